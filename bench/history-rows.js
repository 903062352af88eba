import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from './measure.js';
import { once } from './once.js';

// The row of `history`, and that of the cold query which it is held against.

const CHANGING_EVERY = 40;
/** A prime, so that its multiples are spread over all the files. */
const STRIDE = 389;

const nameIn = (text) => /^\(([\w-]+) has/m.exec(text)?.[1] ?? 'Thing';
const appended = (text, form) => `${text}\n${form}\n`;
const withComment = (text, n) => `;; Reviewed in pass ${n}.\n${text}`;

/** Each gives the new text of a file. One that finds nothing to replace gives the old text. */
const REWRITES = [
  withComment,
  (text) => text.replace(/(?<=^[^;\n]*\(a )[A-Z][\w-]*(?=\))/m, 'Entity'),
  (text, n) => appended(text, `(${nameIn(text)} has (description ("As of pass ${n}.")))`),
  (text, n) => text.replace(/(?<=^[^;\n"]*)"([a-z ]+)"/m, `"$1 ${n}"`),
  (text, n) => appended(text, `(every ${nameIn(text)} has (text-def-head ("a thing of pass ${n}")))`),
  (text) => text.replace(/^\([\w-]+ has \(wn16-synset[^]*?^\)\)\)\)\n/m, ''),
  (text, n) => appended(text, `(*Example${n} has (instance-of (${nameIn(text)})))`),
];

/** What each commit writes: maps from a path in the KB's folder to its text, or to undefined for a deletion. */
function commitsTo(original, count, { file, rule }) {
  const names = [...original.keys()];
  const texts = new Map(original);
  const pick = (n) => names[(n * STRIDE) % names.length];
  const rewrite = (n, name = pick(n)) => {
    // Only a class can have rules or instances, and most files of slots have a name in lower case.
    const kinds = /^[A-Z]|^kb/.test(name) ? REWRITES : REWRITES.slice(0, 4);
    const text = kinds[n % kinds.length](texts.get(name), n);
    return [name, text === texts.get(name) ? withComment(text, n) : text];
  };
  const broken = Math.floor(count / 2);
  const editsOf = (n) => {
    if (n === broken) return [[pick(n), appended(texts.get(pick(n)), '(every Thing has')]];
    if (n === broken + 1) return [[pick(broken), texts.get(pick(broken)).replace('(every Thing has\n', '')]];
    if (n % CHANGING_EVERY === 1) return [rewrite(n), [file, appended(texts.get(file), rule(n))]];
    if (n % 20 === 3) return [['README.md', `Pass ${n}.\n`]];
    if (n % 20 === 7) return [[`${pick(n)}-${n}.km`, `(Kind${n} has (superclasses (Entity)))\n`]];
    if (n % 60 === 17) return [[`${pick(n - 10)}-${n - 10}.km`, undefined]];
    if (n % 10 === 5) return [rewrite(n), rewrite(n + 1, pick(3 * n)), rewrite(n + 2, pick(7 * n))];
    return [rewrite(n, n % 25 === 0 ? names[0] : pick(n))];
  };
  return Array.from({ length: count }, (_, n) => {
    const edits = new Map(editsOf(n));
    for (const [name, text] of edits) texts.set(name, text);
    return edits;
  });
}

/** A copy of the KB in a repository of its own, with so many commits after the first. */
function repository(workspace, kb, count, question) {
  const names = readdirSync(kb).filter((name) => name.endsWith('.km'));
  const original = new Map(names.sort().map((name) => [name, readFileSync(join(kb, name), 'latin1')]));
  const data = (text) => `data ${text.length}\n${text}\n`;
  const stream = [original, ...commitsTo(original, count, question)].flatMap((edits, n) => [
    `commit refs/heads/main\ncommitter bench <> ${1e9 + 3600 * n} +0000\n${data(`Pass ${n}`)}`,
    ...[...edits].map(([name, text]) =>
      text === undefined ? `D kb/${name}\n` : `M 644 inline kb/${name}\n${data(text)}`,
    ),
  ]);
  const folder = workspace.folder('history');
  const streamFile = join(workspace.dir, 'history.stream');
  writeFileSync(streamFile, stream.join(''), 'latin1');
  runCommand('git -C', [folder, 'init', '--quiet', '--initial-branch=main']);
  runCommand('sh -c', ['git -C "$0" fast-import --quiet < "$1"', folder, streamFile]);
  runCommand('git -C', [folder, 'reset', '--quiet', '--hard']);
  return join(folder, 'kb');
}

/**
 * `question` has the `forms` to ask, and a `file` to which `rule(n)` can be added to change their answer.
 * With `partOfCold`, the target is that part of a cold query for each commit.
 */
export function historyRows(workspace, { name, kb, commits, question, partOfCold }) {
  const copy = once(() => repository(workspace, kb(), commits, question));
  const ask = (command) => () => [command, '--kb', copy(), ...question.forms];
  const base = { name: `${name}-eval`, args: ask('eval') };
  const target = partOfCold && { base, within: commits * partOfCold };
  return [base, { name: `${name}-history`, args: ask('history'), ...target, megabytes: 1024 }];
}
