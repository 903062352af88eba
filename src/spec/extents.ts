import type { Range, Source } from '../km/index.ts';
import type { SuiteForm, SuiteTest } from './km-suite.ts';
import { entryOf, valueUnder, type YamlMap, type YamlNode } from './yaml-node.ts';

/** The text that something takes up in its file. `endColumn` is just past it. */
export interface Extent {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface TestExtent {
  /** For a row, only the row. For an alias, only the alias. */
  readonly own: Extent;
  /** For a row: all of its table. The rows share this one object. */
  readonly table?: Extent;
  /** For each step that has a text of its own. An alias may put that outside the test. */
  readonly steps: readonly (Extent | undefined)[];
}

export interface SpecExtents {
  /** In the order of the spec's `tests`. */
  readonly tests: readonly TestExtent[];
  readonly testCases?: Extent;
}

export function extentOf({ source, offset, end }: Range): Extent {
  const [first, last] = [source.locate(offset), source.locate(end)];
  return { line: first.line, column: first.column, endLine: last.line, endColumn: last.column };
}

export type Position = Pick<Extent, 'line' | 'column'>;

export function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}

export function endOf({ endLine: line, endColumn: column }: Extent): Position {
  return { line, column };
}

/** For a spec that has no mistake. */
export function specExtents(root: YamlMap, source: Source): SpecExtents {
  const tests = itemsUnder(root, 'tests', source).flatMap(({ node, extent }): TestExtent[] => {
    const steps = itemsUnder(node, 'steps', source).map((step) => step.extent);
    const rows = itemsUnder(node, 'each', source);
    return rows.length === 0
      ? [{ own: extent, steps }]
      : rows.map((row) => ({ own: row.extent, table: extent, steps }));
  });
  const entry = entryOf(root, 'test-cases');
  return { tests, testCases: entry && extentOf({ source, offset: entry.key.start, end: entry.end }) };
}

export function itemsUnder(map: YamlNode, key: string, source: Source): { node: YamlNode; extent: Extent }[] {
  const list = valueUnder(map, key);
  if (list?.kind !== 'list') return [];
  return list.items.map((node, index) => {
    const { start, end } = list.aliases?.get(index) ?? node;
    return { node, extent: extentOf({ source, offset: dashBefore(source.text, start), end }) };
  });
}

/** An item's dash, and its anchor, may have a line to themselves. With no dash, the item's own start. */
function dashBefore(text: string, start: number): number {
  const before = text.slice(Math.max(0, start - 200), start);
  const lead = /(?<=^ *)-(?: +&\S+)?(?:\s+#.*)*\s+(?![\s\S])/m.exec(before);
  return start - (lead?.[0].length ?? 0);
}

export function suiteTestExtent({ line, forms }: SuiteTest): TestExtent {
  const steps = forms.map((form) => formExtent(form, line));
  const start = line < steps[0].line ? { line, column: 1 } : steps[0];
  return { own: { ...steps[steps.length - 1], line: start.line, column: start.column }, steps };
}

function formExtent(form: SuiteForm, testLine: number): Extent {
  if ('span' in form) return extentOf(form.span);
  const { line = testLine, column = 1, endLine = line, endColumn = Infinity } = form.problem;
  return { line, column, endLine, endColumn };
}
