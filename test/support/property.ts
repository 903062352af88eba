import fc from 'fast-check';
import type { Test } from 'tap';

/** PROPERTY_RUNS=N gives every property N runs, for a deeper search than the usual quick one. */
export function checkProperty<Inputs>(t: Test, property: fc.IProperty<Inputs>, { seed = 1, runs = 100 }): void {
  const details = fc.check(property, { seed, numRuns: Number(process.env.PROPERTY_RUNS ?? runs) });
  t.equal(fc.defaultReportMessage(details), undefined, 'no counterexample', { cause: String(details.errorInstance) });
}
