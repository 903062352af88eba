import { fileIndex, TEST_CASE } from '../../../index/index.ts';
import { List, rangeOf, type Source } from '../../../km/index.ts';
import { extentOf, suiteTestExtent, type TestExtent } from '../../../spec/index.ts';
import type { Suite } from '../read-suite.ts';
import { formsIn } from '../test-cases.ts';
import { coversLine, narrowed, type Place } from './place.ts';

/** A test, and where its text is. */
export interface OutlineEntry extends TestExtent {
  /** Absent for the key `test-cases`, which stands for all of them. */
  readonly name?: string;
  readonly line: number;
  /** Among the tests that its suite writes out. Absent for a test case. */
  readonly index?: number;
  /** Where reports place its steps. An alias or a merged key may put those outside it. */
  readonly stepLines?: readonly number[];
}

export function outlineOf(suite: Suite): OutlineEntry[] {
  if (!('spec' in suite)) {
    return suite.tests.map((test, index) => ({ name: test.name, line: test.line, index, ...suiteTestExtent(test) }));
  }
  const { spec } = suite;
  const extents = suite.extents?.();
  if (extents === undefined) return [];
  const tests = spec.tests.map(({ name, line, steps }, index): OutlineEntry => {
    return { name, line, index, stepLines: steps.map((step) => step.line), ...extents.tests[index] };
  });
  const own = spec.testCases && extents.testCases;
  return own ? [...tests, { line: own.line, own, steps: [] }] : tests;
}

/** The `test-case` slots that a file of a KB writes out. */
export function testCasesIn(source: Source): OutlineEntry[] {
  return fileIndex(source).statements.flatMap(({ frame, slot, isAboutInstances, values, range }) => {
    if (slot !== TEST_CASE || frame === undefined || isAboutInstances) return [];
    const ranges = formsIn(values.at(0)?.term)?.map((form) => (form instanceof List ? rangeOf(form) : undefined)) ?? [];
    const own = extentOf(range);
    return { name: frame.name, line: own.line, own, steps: ranges.map((each) => each && extentOf(each)) };
  });
}

/** The tests that the place means. A line of a table that is in no row means every row. */
export function entriesAt(outline: readonly OutlineEntry[], place: Place): OutlineEntry[] {
  const holders = outline.filter(({ own }) => coversLine(own, place));
  const tablesOfRows = new Set(holders.map(({ table }) => table));
  const found = outline.filter(({ own, table, steps, stepLines }) => {
    if (coversLine(own, place) || stepLines?.includes(place.line)) return true;
    if (table && coversLine(table, place)) return !tablesOfRows.has(table);
    return steps.some((step) => step && coversLine(step, place));
  });
  // Where an alias shares the text, a column does not tell its tests apart.
  return found.length === holders.length ? narrowed(found, ({ own }) => own, place) : found;
}

/** The positions of the steps that are written at the place. */
export function stepsAt({ steps, stepLines = [] }: OutlineEntry, place: Place): number[] {
  const written = steps.flatMap((step, index) => (step && coversLine(step, place) ? index : []));
  const reported = stepLines.flatMap((line, index) => (line === place.line ? index : []));
  return written.length > 0 ? narrowed(written, (index) => steps[index], place) : reported;
}

/** The last test that starts above the line, and the first that starts below it. */
export function nearestTo(outline: readonly OutlineEntry[], line: number): OutlineEntry[] {
  const sorted = outline.toSorted((a, b) => a.own.line - b.own.line);
  const nearest = [sorted.findLast(({ own }) => own.line < line), sorted.find(({ own }) => own.line > line)];
  return nearest.filter((entry) => entry !== undefined);
}
