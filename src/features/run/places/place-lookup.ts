import { groupBy } from '../../../common/collections.ts';
import { clip, counted, splitLines } from '../../../common/text.ts';
import { KbIndex } from '../../../index/index.ts';
import { displayPath, textIfReadable } from '../../../kb/disk/files.ts';
import { realPath } from '../../../kb/disk/real-paths.ts';
import { DiskFiles } from '../../../kb/files/disk-files.ts';
import { textsInMemory } from '../../../kb/files/kb-files.ts';
import { hasKbName, hasSuiteName } from '../../../kb/paths/file-names.ts';
import { Refusal, refusal } from '../../../kb/refusal.ts';
import { Source } from '../../../km/index.ts';
import { parseKmSuite, type TestHead } from '../../../spec/index.ts';
import { purposeOf } from '../checks/idle-forms.ts';
import { idleKmSuite } from '../checks/idle-suites.ts';
import { findSuites } from '../find-suites.ts';
import type { RunOptions } from '../options.ts';
import { readRun } from '../read-run.ts';
import type { Suite } from '../read-suite.ts';
import { entriesAt, nearestTo, type OutlineEntry, outlineOf, stepsAt, testCasesIn } from './outline.ts';
import type { Place } from './place.ts';

const LONGEST_NAME = 60;

/** A test that a place means. */
export interface Target extends Pick<OutlineEntry, 'name' | 'line' | 'index'> {
  readonly suite: Suite;
  /** The positions of its steps that are at the place. None if the place means the test as a whole. */
  readonly steps: readonly number[];
}

/** For a test of the target's suite. */
export function isMeantBy({ name, line }: Target, test: Pick<TestHead, 'name' | 'line'>): boolean {
  return line === test.line && (name ?? test.name) === test.name;
}

/** A place, and the suites that have to be read to find its tests. Its methods throw `Refusal`. */
export class PlaceLookup {
  /** Absolute. */
  readonly suites: readonly string[];
  private readonly path: string;
  /** Present for a place in a KB: the test cases that are there. */
  private readonly testCases: readonly OutlineEntry[] | undefined;

  constructor(
    private readonly place: Place,
    private readonly options: RunOptions,
    private readonly cwd: string,
  ) {
    const { files, roots, problems } = findSuites([place.file], cwd, {}, textsInMemory(options.files));
    [this.path] = roots;
    const kbOutline = this.kbOutline();
    if (kbOutline === undefined && problems.length > 0) throw new Refusal(problems);
    if (kbOutline === undefined && files[0] !== this.path) {
      throw refusal('file', `${place.file} is not one file, so it has no line ${place.line}.`, 'Name the spec itself.');
    }
    this.testCases = kbOutline && this.entriesIn(kbOutline);
    this.suites = this.testCases ? this.specsThatRun(this.testCases) : files;
  }

  /** None for a suite that could not be read, which has problems of its own. */
  targetsIn(suites: readonly Suite[]): Target[] {
    const paths = new Set(this.suites.map((path) => realPath(path)));
    return suites.flatMap((suite) => {
      if (!paths.has(realPath(suite.path))) return [];
      const asker = this.testCases && 'spec' in suite ? suite.spec.testCases : undefined;
      return (this.testCases ?? this.entriesIn(outlineOf(suite))).map((entry) => {
        const { name, line, index } = entry;
        return { suite, name, line: asker?.line ?? line, index, steps: stepsAt(entry, this.place) };
      });
    });
  }

  private get text(): string {
    return textsInMemory(this.options.files).get(this.path) ?? textIfReadable(this.path);
  }

  /** Undefined unless the file is part of a KB, and no suite. A report places a failed test case in such a file. */
  private kbOutline(): OutlineEntry[] | undefined {
    const text = hasKbName(this.path) && !hasSuiteName(this.path) ? this.text : '';
    if (text === '') return undefined;
    const source = new Source(displayPath(this.path, this.cwd), text);
    const testCases = testCasesIn(source);
    if (entriesAt(testCases, this.place).length > 0) return testCases;
    // Any `.km` file can be run as a suite, so a line of a KB that a reason names would otherwise pass as a test.
    const tests = parseKmSuite(source);
    const checks = tests.some(({ forms }) =>
      forms.some((form) => 'problem' in form || purposeOf(form.term) === 'test'),
    );
    if (tests.length === 0 || checks) return undefined;
    const isIdle = idleKmSuite(source.file, tests) !== undefined;
    return isIdle || testCases.length > 0 || this.suitesThatLoad([]).length > 0 ? testCases : undefined;
  }

  private entriesIn(outline: readonly OutlineEntry[]): OutlineEntry[] {
    const entries = entriesAt(outline, this.place);
    if (entries.length > 0) return entries;
    const { line } = this.place;
    const file = displayPath(this.path, this.cwd);
    const lines = splitLines(this.text.replace(/\r?\n$/, '')).length;
    const fault =
      line === 0 ? ': lines count from 1' : line > lines ? `: the file has only ${counted(lines, 'line')}` : '';
    const nearest = nearestTo(outline, line).map(
      ({ name = 'test-cases', own }) => `${file}:${own.line} (${clip(name, LONGEST_NAME)})`,
    );
    const fix =
      nearest.length === 0
        ? 'This file has no tests. Give a line of a spec or a suite, such as the one after FAIL in a report.'
        : `The nearest ${nearest.length === 1 ? 'test is' : 'tests are'} at ${nearest.join(' and ')}.`;
    throw refusal('no-tests', `There is no test at ${file}:${line}${fault}.`, fix);
  }

  /** The project's specs are tried first, and then any others below the working directory. */
  private specsThatRun([{ name }]: readonly OutlineEntry[]): string[] {
    for (const paths of [[], ['.']]) {
      const found = this.suitesThatLoad(paths).filter((suite) => 'spec' in suite && suite.spec.testCases);
      if (found.length > 0) return found.map((suite) => suite.path);
    }
    const fix = 'Write test-cases: true in a spec whose KB loads this file.';
    throw refusal('no-tests', `No spec runs the test-case of ${name}, in ${displayPath(this.path, this.cwd)}.`, fix);
  }

  private suitesThatLoad(paths: readonly string[]): Suite[] {
    const { cwd, options } = this;
    const [path, files] = [realPath(this.path), options.files ?? new DiskFiles(cwd)];
    const { suites } = readRun(paths, { kb: options.kb, files }, cwd);
    return [...groupBy(suites, ({ kb }) => kb.join('\0')).values()]
      .filter(([{ kb }]) => [...new KbIndex(files, kb).sources.keys()].some((each) => realPath(each) === path))
      .flat();
  }
}
