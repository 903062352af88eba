import { byName, getOrMake, groupBy, interleaved } from '../../../common/collections.ts';
import { errorName } from '../../../compare/index.ts';
import { printTerm, sym } from '../../../km/index.ts';
import { alwaysFails, type ErrorOf, type Failing, isOfKm } from '../../../search/always-fails.ts';
import { NEW_SITUATION } from '../../../search/forms.ts';
import type { Script } from '../../../search/scenario.ts';
import { lineage } from '../causes/trace.ts';
import type { UncheckedError, UncheckedQuestion } from '../results.ts';
import type { LoadedVersion } from '../versions/loaded-version.ts';
import type { VersionPair } from '../versions/version-pair.ts';
import { queryOf } from './probe.ts';
import type { FailedProbe } from './tally.ts';

const MOST_EXAMPLES = 3;

/** Sorts the questions that failed in both versions by their error. The order in which they come does not matter. */
export function uncheckedErrors(failed: readonly FailedProbe[], pair: VersionPair): UncheckedError[] {
  const { head } = pair;
  const errorOf: ErrorOf = (forms, observers) => head.run(forms, { observers }).error;
  const questions = inOrder(failed, head).map((probe) => {
    const query = queryOf({ frame: sym(probe.frame), slot: sym(probe.slot), onInstance: probe.onInstance });
    const script = { steps: [NEW_SITUATION], query };
    const failing = isOfKm(probe) ? alwaysFails(script, errorOf, pair.typesOfEach()[1]) : undefined;
    return { script, failing, error: failing ? errorName(failing.error) : probe.error };
  });
  const errors = [...groupBy(questions, ({ error }) => error)].map(([error, alike]): UncheckedError => {
    const failing = alike.flatMap((each) => each.failing ?? []);
    const scripts = failing.length > 0 ? mostTelling(failing, errorOf) : alike.map(({ script }) => script);
    const examples = scripts.slice(0, MOST_EXAMPLES).map((script) => exampleOf(script, error, errorOf));
    return { error, count: alike.length, alwaysFail: failing.length, examples };
  });
  return errors.sort((a, b) => b.alwaysFail - a.alwaysFail || b.count - a.count || (a.error < b.error ? -1 : 1));
}

/** A class comes before the classes and instances that inherit from it. */
function inOrder(probes: readonly FailedProbe[], version: LoadedVersion): FailedProbe[] {
  const kb = version.view();
  const depths = new Map<string, number>();
  return probes
    .map((probe) => {
      const depth = getOrMake(depths, probe.frame, () => lineage(sym(probe.frame), kb).size);
      return { probe, depth, name: `${probe.frame} ${probe.slot} ${probe.onInstance}` };
    })
    .sort((a, b) => a.depth - b.depth || byName(a, b))
    .map(({ probe }) => probe);
}

/** One for each place that errs comes ahead of any second one. A broken slot takes fewer goals than one that reads it. */
function mostTelling(failing: readonly Failing[], errorOf: ErrorOf): Script[] {
  const direct = failing.map((each) => ({ ...each, goals: goalsOf(each, errorOf) })).sort((a, b) => a.goals - b.goals);
  return interleaved([...groupBy(direct, ({ error }) => `${error.file}:${error.line}`).values()]);
}

function goalsOf({ steps, query }: Script, errorOf: ErrorOf): number {
  let goals = 0;
  const goalEntered = (): void => {
    goals++;
  };
  errorOf([...steps, query], [{ goalEntered }]);
  return goals;
}

/** The first step, which is the sweep's new situation, stays only if the error needs it. */
function exampleOf({ steps, query }: Script, name: string, errorOf: ErrorOf): UncheckedQuestion {
  const error = errorOf([...steps.slice(1), query]);
  const needed = error && errorName(error) === name ? steps.slice(1) : steps;
  return { steps: needed.map((step) => printTerm(step)), query: printTerm(query) };
}
