import fc from 'fast-check';
import type { Test } from 'tap';

interface Search {
  readonly seed?: number;
  /** How many cases the usual quick run tries. PROPERTY_RUNS=N puts N in its place, for a deeper search. */
  readonly runs?: number;
  readonly name?: string;
}

/** Gives the number of cases that were tried. */
export function checkProperty<Inputs>(t: Test, property: fc.IProperty<Inputs>, search: Search): number {
  return report(t, fc.check(property, parametersOf(search)), search);
}

export async function checkAsyncProperty<Inputs>(
  t: Test,
  property: fc.IAsyncProperty<Inputs>,
  search: Search,
): Promise<number> {
  return report(t, await fc.check(property, parametersOf(search)), search);
}

/** Random cases for a test that must have them all at once. */
export function sampleOf<Case>(arbitrary: fc.Arbitrary<Case>, search: Search): Case[] {
  return fc.sample(arbitrary, parametersOf(search));
}

function parametersOf({ seed = 1, runs = 100 }: Search): { seed: number; numRuns: number } {
  return { seed, numRuns: Number(process.env.PROPERTY_RUNS ?? runs) };
}

function report<Inputs>(t: Test, details: fc.RunDetails<Inputs>, { name = 'no counterexample' }: Search): number {
  t.equal(fc.defaultReportMessage(details), undefined, name, { cause: String(details.errorInstance) });
  return details.numRuns;
}
