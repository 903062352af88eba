import { groupBy } from '../common/collections.ts';
import { editSpec, type SpecContent } from './edit-spec.ts';
import { applyEdits } from './edits.ts';
import { soleColumnIn } from './placeholders.ts';
import type { StepTest } from './suite.ts';
import { type ValueStyle, yamlValue } from './yaml-value.ts';

/** Its keys are written in the order that they have here. */
export interface NewStep
  extends Readonly<Partial<Record<'do' | 'query' | 'expect' | 'output' | 'error' | 'allow', string>>> {
  readonly tolerance?: number;
}

export interface NewTest {
  readonly name?: string;
  readonly steps: readonly NewStep[];
  /** The rows of a table. Each cell is KM text. */
  readonly each?: readonly Readonly<Record<string, string>>[];
}

/** How many tests it is when read: one for each row. */
export function rowsOf({ each }: NewTest): number {
  return each?.length ?? 1;
}

/** The spec with tests after its last. Undefined if its `tests` is laid out so that lines cannot be added, as in `[a, b]`. */
export function withTests(old: SpecContent, tests: readonly NewTest[]): SpecContent | undefined {
  if (tests.length === 0) return old;
  const { length } = old.spec.tests;
  const content = editSpec(
    old.bytes,
    (text, style) => appendItems(text, (margin) => tests.flatMap((test) => testLines(test, margin, style))),
    (readBack) => ({ ...old.spec, tests: [...old.spec.tests, ...readBack.tests.slice(length)] }),
  );
  return content?.spec.tests.length === tests.reduce((sum, test) => sum + rowsOf(test), length) ? content : undefined;
}

/**
 * The spec with other tests, or none, in the place of each of these. A row stands for its whole table.
 * Undefined if that would change any other test, as when a YAML anchor is in one of these.
 */
export function withReplaced(
  old: SpecContent,
  replacements: ReadonlyMap<StepTest, readonly NewTest[]>,
): SpecContent | undefined {
  if (replacements.size === 0) return old;
  const lineOf = (test: StepTest): number => (test.table ?? test).line;
  const byLine = new Map([...replacements].map(([test, tests]) => [lineOf(test), tests]));
  const edit = (text: string, style: ValueStyle): string => {
    const lines = linesOf(text);
    let offset = 0;
    const starts = [0, ...lines.map(({ length }) => (offset += length))];
    const edits = [...byLine].map(([line, tests]) => {
      const { first, end, margin } = itemAround(lines, line - 1);
      const written = tests.flatMap((test) => testLines(test, margin, style)).map((each) => `${each}\n`);
      return { start: starts[first], end: starts[end], text: written.join('') };
    });
    return applyEdits(text, edits);
  };
  return editSpec(old.bytes, edit, ({ tests: readBack }) => {
    const tests: StepTest[] = [];
    for (const [line, rows] of groupBy(old.spec.tests, lineOf)) {
      const count = byLine.get(line)?.reduce((sum, test) => sum + rowsOf(test), 0);
      tests.push(...(count === undefined ? rows : readBack.slice(tests.length, tests.length + count)));
    }
    return { ...old.spec, tests };
  });
}

/** With their line ends. */
function linesOf(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/** The lines of the list item whose first key is on this one, less the comments and blank lines that follow it. */
function itemAround(lines: readonly string[], line: number): { first: number; end: number; margin: number } {
  let first = line;
  while (first > 0 && !/^ *-(\s|$)/.test(lines[first])) first--;
  const margin = lines[first].indexOf('-');
  let end = first + 1;
  for (let next = end; next < lines.length; next++) {
    if (/^\s*(#|$)/.test(lines[next])) continue;
    if (lines[next].search(/\S/) <= margin) break;
    end = next + 1;
  }
  return { first, end, margin };
}

/** Puts lines after the last item of `tests`, in the file's own indentation. */
function appendItems(text: string, linesAt: (margin: number) => string[]): string {
  const lines = linesOf(text);
  const insert = (line: number, added: readonly string[]): string => {
    const before = lines.slice(0, line).join('');
    const inserted = `${/[\r\n]$/.test(before) ? '' : '\n'}${added.join('\n')}\n`;
    return applyEdits(lines.join(''), [{ start: before.length, end: before.length, text: inserted }]);
  };
  const key = lines.findIndex((line) => /^(["']?)tests\1\s*:/.test(line));
  if (key < 0) return insert(lines.length, ['tests:', ...linesAt(2)]);
  // An empty list, `tests: []`, loses its brackets.
  lines[key] = lines[key].replace(/(?<=^[^:]*:) *\[ *\]/, '');
  const nextKey = lines.findIndex((line, index) => index > key && /^(?!-\s)[^\s#]/.test(line));
  const items = lines.slice(key + 1, nextKey < 0 ? undefined : nextKey);
  const margin = items.map((line) => line.search(/(?<=^ *)-\s/)).find((column) => column >= 0) ?? 2;
  return insert(key + 2 + items.findLastIndex((line) => !/^(#|\s*$)/.test(line)), linesAt(margin));
}

/** One item of `tests`, with its dash after `margin` spaces. */
export function testLines({ name, steps, each = [] }: NewTest, margin: number, style: ValueStyle = {}): string[] {
  const entries = (step: NewStep | { name?: string }, column: number): string[] =>
    Object.entries(step).flatMap(([key, value]: [string, string | number | undefined]) => {
      if (typeof value === 'number') return `${key}: ${value}`;
      if (value && soleColumnIn(value)) return `${key}: ${value}`;
      return value ? `${key}: ${yamlValue(value, column + 4, style)}` : [];
    });
  const head = entries({ name }, margin);
  const cellOf = (text: string): string =>
    /^-?\d+(\.\d+|\/\d+)?$/.test(text) ? text : yamlValue(text, 0, { ...style, inFlow: true });
  const rows = each.map(
    (row) =>
      `{ ${Object.entries(row)
        .map(([column, text]) => `${column}: ${cellOf(text)}`)
        .join(', ')} }`,
  );
  const table =
    rows.length === 0 ? [] : [`${' '.repeat(margin + 2)}each:`, ...rows.flatMap((row) => item([row], margin + 4))];
  if (steps.length === 1) return [...item([...head, ...entries(steps[0], margin)], margin), ...table];
  return [
    ...item([...head, 'steps:'], margin),
    ...steps.flatMap((step) => item(entries(step, margin + 4), margin + 4)),
    ...table,
  ];
}

function item(entries: readonly string[], margin: number): string[] {
  return entries.map((entry, index) => `${' '.repeat(margin)}${index === 0 ? '-' : ' '} ${entry}`);
}
