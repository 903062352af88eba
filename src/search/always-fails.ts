import type { SlotTypes } from '../index/index.ts';
import {
  descriptionOf,
  formOf,
  isLimit,
  NIL,
  type Observer,
  type Problem,
  Sym,
  slotQuery,
  type Term,
} from '../km/index.ts';
import { CaseGenerator } from './cases/generator.ts';
import { scenarioOf } from './cases/scenario-of.ts';
import { ValidityWatch } from './cases/validity.ts';
import { replaced } from './forms.ts';
import { Random } from './random.ts';
import { readableNames } from './readable-names.ts';
import { type Script, SUBJECT, sketchOf, stepsOf } from './scenario.ts';

const CASES_TRIED = 5;
const NOT_OF_KM = new Set<Problem['code']>(['needs-lisp', 'unsupported', 'internal']);

/** Evaluates the forms on the freshly loaded KB, and gives the first error. */
export type ErrorOf = (forms: readonly Term[], observers?: readonly Observer[]) => Problem | undefined;

/** A question that shows a mistake in the KB. */
export interface Failing extends Script {
  readonly error: Problem;
}

/** False if km-test could not give KM's answer, so that the error says nothing of the KB. */
export function isOfKm(error: Pick<Problem, 'code'>): boolean {
  return !NOT_OF_KM.has(error.code) && !isLimit(error);
}

/**
 * Undefined if the question fails only for want of an input. One that lacks an input must fail on each of a few valid
 * cases, with one error. If the missing input hid that error, the result is the question with its inputs.
 */
export function alwaysFails(script: Script, errorOf: ErrorOf, types: SlotTypes): Failing | undefined {
  const defectIn = ({ steps, query }: Script): Failing | undefined => {
    const watch = new ValidityWatch();
    const error = errorOf([...steps, query], [watch]);
    if (error === undefined || !isOfKm(error) || error.code === 'no-value') return undefined;
    return watch.lacksInput(types, { evenIfList: true }) ? undefined : { steps, query, error };
  };
  const direct = defectIn(script);
  const { slot, frames = NIL } = formOf(script.query);
  const className = descriptionOf(frames)?.className;
  if (direct || !(slot instanceof Sym && className instanceof Sym)) return direct;

  const generator = new CaseGenerator(types, new Random());
  let first: Failing | undefined;
  for (let tried = 0; tried < CASES_TRIED; tried++) {
    const whole = generator.fresh({ className, slot, isExact: true, weight: 1 });
    if (whole === undefined) return undefined;
    const scenario = scenarioOf(whole, types);
    const steps = [...script.steps, ...stepsOf(scenario)];
    const failing = defectIn({ steps, query: slotQuery(slot, SUBJECT) });
    if (failing === undefined || errorOf(steps)) return undefined;
    if (first && first.error.code !== failing.error.code) return undefined;
    if (first) continue;
    const shorter = [script.query, slotQuery(slot, sketchOf(scenario, SUBJECT, []))];
    const query = shorter.find((each) => errorOf([...script.steps, each])?.code === failing.error.code);
    const names = readableNames(scenario, [...steps, failing.query], types.vocabulary);
    const named = { steps: steps.map((step) => replaced(step, names)), query: replaced(failing.query, names) };
    first = { ...failing, ...(query ? { steps: script.steps, query } : named) };
  }
  return first;
}
