import { writeFileSync } from 'node:fs';
import { counted } from '../common/counted.ts';
import { kbLines, tryDraft } from '../init/draft.ts';
import { type DecodedText, decodeText, encodeText, Source } from '../km/index.ts';
import { failuresOf } from '../report/failures.ts';
import { readBytes, stat } from '../run/files.ts';
import { replaceFile } from '../run/replace-file.ts';
import { inlineYamlValue, parseSpec, yamlValue } from '../spec/index.ts';
import type { SavedStep } from './protocol.ts';

export interface SaveRequest {
  readonly path: string;
  readonly name?: string;
  /** The KB that a new spec names. */
  readonly kb: readonly string[];
  /** The first of these that passes in the spec is saved. */
  readonly candidates: readonly (readonly SavedStep[])[];
}

/** Appends a test to a spec, which it makes if need be. Says what it did, or throws the reason why it did not. */
export async function saveTest({ path, name, kb, candidates }: SaveRequest): Promise<string> {
  if (!/\.ya?ml$/.test(path)) throw new Error(`${path} is not a spec. Give a name such as specs/car.spec.yaml.`);
  if (candidates.length === 0) throw new Error('There is no answer to save. Ask a query first.');
  const before = stat(path) && readBytes(path, process.cwd());
  const old: DecodedText = decodeText(before ?? Buffer.from([...kbLines(kb, path), 'tests:', ''].join('\n')));
  const [problem] = (await parseSpec(new Source(path, old.text))).problems;
  if (problem) throw new Error(`${path}:${problem.line}: ${problem.message}`);

  let reason = '';
  for (const steps of candidates) {
    const title = name ?? steps.at(-1)?.query?.replace(/\s+/g, ' ') ?? '';
    const { text, line } = appendTest(old.text, (margin) =>
      testLines(name || steps.length > 1 ? title : undefined, steps, margin),
    );
    const { result } = await tryDraft(path, text, { grep: title });
    const added = result.tests.find((test) => test.line === line && test.name === title);
    if (added?.status === 'passed') {
      const bytes = encodeText({ ...old, text });
      if (!before) writeFileSync(path, bytes, { flag: 'wx' });
      else if (!replaceFile(path, before, bytes)) throw new Error(`${path} changed meanwhile, so it was left alone.`);
      return `Saved a test of ${counted(steps.length, 'step')} at ${path}:${line}.`;
    }
    reason = added ? failuresOf(added)[0].message : 'Its "tests" must be a list with a dash before each test.';
  }
  throw new Error(`The test would not pass in ${path}, so it was not saved. ${reason}`);
}

/** Puts lines after the last item of `tests`, in the file's own indentation and line ends. */
function appendTest(text: string, linesAt: (margin: number) => string[]): { text: string; line: number } {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const lines = text.split(/(?<=\n|\r(?!\n))/).map((line) => (/[\r\n]$/.test(line) ? line : line + newline));
  let key = lines.findIndex((line) => /^(["']?)tests\1\s*:/.test(line));
  if (key < 0) key = lines.push(`tests:${newline}`) - 1;
  lines[key] = lines[key].replace(/: *\[ *\]/, ':');
  const next = lines.findIndex((line, index) => index > key && /^(?!-\s)[^\s#]/.test(line));
  const items = lines.slice(key + 1, next < 0 ? undefined : next);
  const margin = items.map((line) => line.search(/(?<=^ *)-\s/)).find((column) => column >= 0) ?? 2;
  const end = key + 2 + items.findLastIndex((line) => !/^(#|\s*$)/.test(line));
  lines.splice(end, 0, `${linesAt(margin).join('\n')}\n`.replaceAll('\n', newline));
  return { text: lines.join(''), line: end + 1 };
}

function testLines(name: string | undefined, steps: readonly SavedStep[], margin: number): string[] {
  const head = name === undefined ? [] : [`name: ${inlineYamlValue(name, false)}`];
  if (steps.length === 1) return item([...head, ...entries(steps[0], margin)], margin);
  return [
    ...item([...head, 'steps:'], margin),
    ...steps.flatMap((step) => item(entries(step, margin + 4), margin + 4)),
  ];
}

function entries(step: SavedStep, margin: number): string[] {
  return Object.entries(step).flatMap(([key, text]) => (text ? `${key}: ${yamlValue(text, margin + 4)}` : []));
}

function item(entries: readonly string[], margin: number): string[] {
  return entries.map((entry, index) => `${' '.repeat(margin)}${index === 0 ? '-' : ' '} ${entry}`);
}
