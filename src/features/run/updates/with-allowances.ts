import type { NewStep } from '../../../spec/index.ts';
import type { TestResult } from '../results.ts';

/**
 * For a test that records what KM did, and is no one's guess. Each step that its run found to check nothing gets an
 * `allow`, which shows the reviewer the doubt. Gives the same test if there is none.
 */
export function withAllowances<Test extends { readonly steps: readonly NewStep[] }>(
  test: Test,
  result: TestResult,
): Test {
  const codes = result.steps.map(({ failure }) => (failure?.kind === 'unchecked' ? failure.error?.code : undefined));
  if (codes.every((code) => code === undefined)) return test;
  return { ...test, steps: test.steps.map((step, index) => (codes[index] ? { ...step, allow: codes[index] } : step)) };
}
