// Holds the shortcuts of `history` to the slow way: a cold load and a query at every commit.
import fc from 'fast-check';
import t from 'tap';
import { type Answer, answerOf, sameAnswer, showAnswer } from '../src/compare/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { type KbFiles, withTexts } from '../src/kb/files/kb-files.ts';
import { isError, isLimit, termsIn } from '../src/km/index.ts';
import { Follower } from '../src/workspace/follower.ts';
import { Workspace } from '../src/workspace/workspace.ts';
import { walked } from './support/history.ts';
import { checkProperty } from './support/property.ts';
import { lispStatement, statement, testText } from './support/random-km.ts';
import { type PlannedCommit, Repository } from './support/repository.ts';
import { SHALLOW, transcript } from './support/transcript.ts';

/** The statements of each file. The KB is those of `order` that it has. Only `load-kb` reaches part.km. */
interface Version {
  readonly files: ReadonlyMap<string, readonly string[]>;
  readonly order: readonly string[];
  /** This file ends in a form that is never closed. */
  readonly broken?: string;
}

type Edit = (version: Version) => Version;

const FOLDER = '/no such folder';
const LISTED = ['0.lisp', 'a.km', 'b.km', 'c.km', 'd.km', 'e.km'];
const kmFile = fc.constantFrom(...LISTED.slice(1), 'part.km');
const line = fc.oneof(
  { arbitrary: fc.tuple(kmFile, statement), weight: 20 },
  { arbitrary: fc.tuple(fc.constant('0.lisp'), lispStatement), weight: 3 },
  fc.tuple(fc.constantFrom('a.km', 'd.km'), fc.constant('(load-kb "part.km")')),
);

function rewriting(file: string, change: (lines: readonly string[]) => readonly string[]): Edit {
  return (version) => ({ ...version, files: new Map(version.files).set(file, change(version.files.get(file) ?? [])) });
}

/** With no new name, the file is deleted. */
function moving(from: string, to?: string): Edit {
  return (version) => {
    const files = new Map(version.files);
    const lines = files.get(from);
    if (from !== 'part.km') files.delete(from);
    return { ...version, files: to && lines ? files.set(to, lines) : files };
  };
}

const addition = fc
  .tuple(line, fc.nat(3))
  .map(([[file, text], at]) => rewriting(file, (all) => all.toSpliced(at, 0, text)));
const edit: fc.Arbitrary<Edit> = fc.oneof(
  { arbitrary: addition, weight: 5 },
  { arbitrary: line.map(([file, text]) => rewriting(file, (all) => [...all.slice(1), text])), weight: 4 },
  {
    arbitrary: fc.tuple(kmFile, fc.nat(2)).map(([file, at]) => rewriting(file, (all) => all.toSpliced(at, 1))),
    weight: 3,
  },
  kmFile.map((file) => rewriting(file, (all) => all.toReversed())),
  fc.tuple(kmFile, fc.constantFrom(undefined, ...LISTED.slice(1))).map(([from, to]) => moving(from, to)),
  fc.shuffledSubarray(LISTED, { minLength: 5 }).map((order) => (version: Version) => ({ ...version, order })),
  kmFile.map((broken) => (version: Version) => ({ ...version, broken })),
);

/** Each version mends what the one before it broke. */
const versions = fc
  .tuple(
    fc.array(addition, { minLength: 8, maxLength: 14 }),
    fc.array(fc.array(edit, { maxLength: 2 }), { minLength: 6, maxLength: 12 }),
  )
  .map(([first, commits]) => {
    let version: Version = { files: new Map([['part.km', []]]), order: LISTED };
    return [first, ...commits].map((edits) => {
      version = edits.reduce((sofar, each) => each(sofar), { ...version, broken: undefined } as Version);
      return version;
    });
  });

function textsOf({ files, broken }: Version): [string, string][] {
  return [...files].map(([name, lines]) => [name, [...lines, ...(name === broken ? ['(Car has'] : [])].join('\n')]);
}

function listOf({ files, order }: Version): string[] {
  return order.filter((name) => files.has(name));
}

function opened(version: Version): [files: KbFiles, paths: string[]] {
  const texts = new Map(textsOf(version).map(([name, text]) => [`${FOLDER}/${name}`, text]));
  return [withTexts(new DiskFiles(FOLDER), texts), listOf(version).map((name) => `${FOLDER}/${name}`)];
}

/** Undefined if it does not load. */
function loadedCold(version: Version): Workspace | undefined {
  const cold = new Workspace(...opened(version), { maxSteps: SHALLOW });
  fc.pre(!cold.problems.some(isLimit));
  return cold.problems.some(isError) ? undefined : cold;
}

t.test('a follower gives in each version what a cold load gives, step for step', async (t) => {
  const count = { spared: 0, changed: 0, broken: 0 };
  const property = fc.property(versions, testText, (all, test) => {
    const expected = all.map(loadedCold).map((cold) => cold && transcript(cold.engine, test).join('\n'));
    const warm = new Workspace(new DiskFiles(FOLDER), [], { followsEdits: true, maxSteps: SHALLOW });
    const follower = new Follower(warm, () => transcript(warm.engine, test).join('\n'));
    for (const [index, version] of all.entries()) {
      const { loaded } = follower.counts;
      const followed = follower.follow(...opened(version));
      const seen = 'result' in followed ? followed.result : undefined;
      if (seen !== expected[index]) throw new Error(`${seen} is not ${expected[index]} in ${String(textsOf(version))}`);
      if (seen === undefined) count.broken++;
      else if (index > 0 && seen !== expected[index - 1]) count.changed++;
      else if (loaded === follower.counts.loaded && String(textsOf(version)) !== String(textsOf(all[index - 1])))
        count.spared++;
    }
  });
  const runs = checkProperty(t, property, { seed: 5, runs: 300 });
  t.ok(
    Object.values(count).every((each) => each > runs / 3),
    'each outcome was put to the test',
    count,
  );
});

function commitsOf(all: readonly Version[]): PlannedCommit[] {
  const none = Object.fromEntries([...LISTED, 'part.km'].map((name) => [name, null]));
  const commits = all.map((version, index) => ({
    subject: String(index),
    files: { ...none, ...Object.fromEntries(textsOf(version)), 'km-test.yaml': `kb: [${listOf(version).join(', ')}]` },
  }));
  return [{ subject: 'before the KB', files: { 'README.md': '' } }, ...commits];
}

t.test('history lists the commits that a cold load at every commit would', async (t) => {
  const count = { skipped: 0, changed: 0, broken: 0 };
  const property = fc.property(versions, fc.array(testText, { minLength: 3, maxLength: 3 }), (all, questions) => {
    fc.pre(all.every((version) => listOf(version).length > 0));
    const colds = all.map(loadedCold);
    const repository = new Repository(t);
    repository.commitAll(commitsOf(all));
    for (const question of questions) {
      let last: Answer | undefined;
      const expected = colds.flatMap((cold, index) => {
        if (cold === undefined) return `${index} does not load`;
        const before = last;
        last = answerOf(cold.run(termsIn(question), { budget: { maxSteps: SHALLOW } }), cold.engine.kb);
        return before && !sameAnswer(before, last) ? `${index} ${showAnswer(before)} ${showAnswer(last)}` : [];
      });
      const { commits, summary } = walked(repository, [question], { kb: [] }).result();
      const found = commits.map(
        (each) => `${each.subject} ${each.kind === 'changed' ? `${each.before} ${each.after}` : 'does not load'}`,
      );
      if (String(found) !== String(expected.reverse())) throw new Error(`${String(found)} is not ${String(expected)}`);
      for (const key of ['skipped', 'changed', 'broken'] as const) count[key] += summary[key];
    }
  });
  const runs = checkProperty(t, property, { seed: 5, runs: 10 });
  t.ok(
    Object.values(count).every((each) => each > runs / 3),
    'each outcome was put to the test',
    count,
  );
});
