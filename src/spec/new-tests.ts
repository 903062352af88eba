import { decodeText, encodeLike } from '../kb/disk/encoding.ts';
import { Source } from '../km/index.ts';
import { appendTest } from './append-test.ts';
import { joinPieces } from './edits.ts';
import { parseSpec } from './parse-spec.ts';
import { meaningOf } from './revise-spec.ts';
import type { Spec } from './suite.ts';
import { escapedYamlValue, yamlValue } from './yaml-value.ts';

/** Its keys are written in the order that they have here. */
export interface NewStep
  extends Readonly<Partial<Record<'do' | 'query' | 'expect' | 'output' | 'error' | 'allow', string>>> {
  readonly tolerance?: number;
}

export interface NewTest {
  readonly name?: string;
  readonly steps: readonly NewStep[];
}

export interface Extended {
  readonly bytes: Uint8Array;
  /** Where the first new test starts. */
  readonly line: number;
}

type ValueWriter = (text: string, indent: number) => string;

/** A spec with tests added after its last, in one pass. Writes escapes only where the file's encoding needs them. */
export function withTests(old: Uint8Array, tests: readonly NewTest[]): Extended {
  const inAscii: ValueWriter = (text, indent) =>
    /\P{ASCII}/u.test(text) ? escapedYamlValue(text) : yamlValue(text, indent);
  for (const write of [yamlValue, inAscii]) {
    const linesAt = (margin: number): string[] => tests.flatMap((test) => testLines(test, margin, write));
    const { text } = decodeText(old);
    const { pieces, line } = appendTest(text, linesAt);
    const bytes = encodeLike(old, joinPieces(text, pieces));
    if (bytes) return { bytes, line };
  }
  throw new Error('The encoding of the spec cannot hold this test.');
}

/** True if `text` says what `old` does, and then has `count` more tests. */
export async function onlyAddsTests(old: Spec, text: string, count: number): Promise<boolean> {
  const { spec } = await parseSpec(new Source('', text));
  if (spec?.tests.length !== old.tests.length + count) return false;
  return meaningOf({ ...spec, tests: spec.tests.slice(0, old.tests.length) }) === meaningOf(old);
}

/** One item of `tests`, with its dash after `margin` spaces. */
export function testLines({ name, steps }: NewTest, margin: number, write: ValueWriter): string[] {
  const entries = (step: NewStep | { name?: string }, column: number): string[] =>
    Object.entries(step).flatMap(([key, value]: [string, string | number | undefined]) => {
      if (typeof value === 'number') return `${key}: ${value}`;
      return value ? `${key}: ${write(value, column + 4)}` : [];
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
