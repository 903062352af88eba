import { toleranceBetween } from '../../../compare/index.ts';
import type { Addition, AddOptions, SpecDraft } from './spec-draft.ts';

/** A scenario, and what the KB answers there now. */
export interface WitnessTest {
  readonly name: string;
  readonly steps: readonly string[];
  readonly query: string;
  /** As a spec would expect it, or the code of an error in the query or in one of the steps. */
  readonly answer: { readonly expect: string } | { readonly error: string };
  /** Another version's answer, on which the test must fail. */
  readonly unlike?: string;
}

/** Adds a test for each scenario that the draft lacks, with a tolerance fine enough to tell its two answers apart. */
export function addWitnesses(
  draft: SpecDraft,
  witnesses: readonly WitnessTest[],
  options: AddOptions,
): Promise<Addition> {
  const tests = witnesses.map(({ name, steps, query, answer, unlike }) => {
    const tolerance =
      unlike && 'expect' in answer ? toleranceBetween(answer.expect, unlike, draft.spec.tolerance) : undefined;
    return { name, steps: [...steps.map((form) => ({ do: form })), { query, ...answer, tolerance }] };
  });
  return draft.add(tests, { ...options, ignoresAnswers: true });
}
