import { clip } from '../../common/clip.ts';
import type { TestResult } from '../run/index.ts';

const LONGEST = 160;

/** Why each failed test failed, by its name, as one line that is safe in a YAML comment. */
export function todoReasons(tests: readonly TestResult[]): Map<string, string> {
  return new Map(tests.filter(({ status }) => status === 'failed').map((test) => [test.name, oneLine(reasonOf(test))]));
}

function reasonOf({ steps, error, file }: TestResult): string {
  const step = steps.find(({ failure }) => failure !== undefined);
  if (step?.failure === undefined) return error?.message ?? 'It did not run.';
  const { actual = 'NIL', expected, error: thrown } = step.failure;
  const contrast = expected === undefined ? '' : `, not ${expected},`;
  const cause = thrown?.message ?? `The answer is ${actual}${contrast} in ${step.query}`;
  return `${file}:${step.line}: ${cause}`;
}

function oneLine(text: string): string {
  return clip(text.replace(/[\s\p{C}]+/gu, ' '), LONGEST);
}
