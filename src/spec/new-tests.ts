import { editSpec, type SpecContent } from './edit-spec.ts';
import { applyEdits } from './edits.ts';
import { type ValueStyle, yamlValue } from './yaml-value.ts';

/** Its keys are written in the order that they have here. */
export interface NewStep
  extends Readonly<Partial<Record<'do' | 'query' | 'expect' | 'output' | 'error' | 'allow', string>>> {
  readonly tolerance?: number;
}

export interface NewTest {
  readonly name?: string;
  readonly steps: readonly NewStep[];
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
  return content?.spec.tests.length === length + tests.length ? content : undefined;
}

/** Puts lines after the last item of `tests`, in the file's own indentation. */
function appendItems(text: string, linesAt: (margin: number) => string[]): string {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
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
export function testLines({ name, steps }: NewTest, margin: number, style: ValueStyle = {}): string[] {
  const entries = (step: NewStep | { name?: string }, column: number): string[] =>
    Object.entries(step).flatMap(([key, value]: [string, string | number | undefined]) => {
      if (typeof value === 'number') return `${key}: ${value}`;
      return value ? `${key}: ${yamlValue(value, column + 4, style)}` : [];
    });
  const head = entries({ name }, margin);
  if (steps.length === 1) return item([...head, ...entries(steps[0], margin)], margin);
  return [
    ...item([...head, 'steps:'], margin),
    ...steps.flatMap((step) => item(entries(step, margin + 4), margin + 4)),
  ];
}

function item(entries: readonly string[], margin: number): string[] {
  return entries.map((entry, index) => `${' '.repeat(margin)}${index === 0 ? '-' : ' '} ${entry}`);
}
