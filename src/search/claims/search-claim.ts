import { Vocabulary } from '../../index/index.ts';
import { type Engine, namesIn, type Problem, Sym, subterms, type Term } from '../../km/index.ts';
import type { Case, Goal } from '../cases/case.ts';
import { CaseRunner, type CaseRunnerOptions } from '../cases/case-runner.ts';
import { explore } from '../cases/explore.ts';
import { CaseGenerator } from '../cases/generator.ts';
import { doing } from '../cases/scenario-of.ts';
import { Random } from '../random.ts';
import type { RuleUse } from '../rule-use.ts';
import { SUBJECT } from '../scenario.ts';
import type { Claim } from './claim.ts';
import { goalsOf, type StrayRead, strayReadIn, typesFor } from './claim-goals.ts';
import { ClaimOracle } from './claim-oracle.ts';
import { ClaimTally } from './claim-tally.ts';

/** For all the cases of one claim. */
const BUDGET = { cases: 20_000, steps: 450_000, patience: 2500 };
/** A goal that gives no case in so many draws reads more than a case can state. */
const SAMPLES = 5;

export interface ClaimOptions extends Omit<CaseRunnerOptions, 'names'> {
  readonly seed?: number;
  /** Is given the rules and branches of the cases that count. */
  readonly use?: RuleUse;
}

export interface ClaimResult {
  readonly tally: ClaimTally;
  /** If present, no case was tried. */
  readonly stray?: StrayRead;
  /** The forms that make the smallest case found in which the assumptions are true, and `holds` is not. */
  readonly counterexample?: readonly Term[];
  /** Under `after`: they were true before its last actions, and are no longer. */
  readonly hasLapsed?: boolean;
  /** A limit that ended the search, and the forms that make the case which met it. */
  readonly cutShort?: { readonly error: Problem; readonly steps: readonly Term[] };
}

/** Looks for a counterexample among the valid cases, from the state that the engine is in. It leaves the engine in another. */
export function searchClaim(engine: Engine, claim: Claim, options: ClaimOptions): ClaimResult {
  const vocabulary = new Vocabulary([engine.kb]);
  const types = typesFor(claim, vocabulary);
  const { goals, names } = goalsOf(claim, types);
  const forms = [...claim.assume, claim.holds].map(({ term }) => term);
  const tally = new ClaimTally(claim, vocabulary, options.use);
  const stray = strayReadIn(claim, types);
  if (stray) return { tally, stray };
  const words = new Set(subterms(forms));
  const focus = { has: (term: Term) => words.has(term) || (term instanceof Sym && tally.undone.has(term)) };
  const generator = new CaseGenerator(types, new Random(options.seed), focus);
  const runner = new CaseRunner(engine, generator, { ...options, names });
  const oracle = new ClaimOracle(claim, runner, types, tally, BUDGET.steps);
  const feasible = goals.map((goal) => withinReach(goal, generator));
  const { failing } = explore(feasible, generator, oracle, BUDGET.cases, {
    patience: BUDGET.patience,
    keepsSmall: true,
  });

  const plainSteps = (whole: Case): Term[] => [...runner.worldOf(whole), ...whole.draft.run.map(doing)];
  const stepsOf = (whole: Case): Term[] => {
    const plain = plainSteps(whole);
    // With no `for-all`, a case has a subject of which nothing is said.
    const [idle, other] = plain.filter((step) => namesIn([step]).has(SUBJECT));
    return runner
      .presented(whole, forms)
      .filter((_, index) => index < plain.length && (other || plain[index] !== idle));
  };
  if (failing) {
    const shows = (steps: readonly Term[]): boolean => {
      const { values, error } = runner.run([...steps, claim.holds]);
      return values.length === 0 || error !== undefined;
    };
    // An assumption can have an effect, and generated text can depend on a name.
    const [readable, assumptions] = [stepsOf(failing.judged), forms.slice(0, -1)];
    const counterexample = [readable, [...readable, ...assumptions]].find(shows) ?? [
      ...plainSteps(failing.judged),
      ...assumptions,
    ];
    return { tally, counterexample, hasLapsed: failing.failure.hasLapsed };
  }
  const { cutShort } = oracle;
  return { tally, cutShort: cutShort && { error: cutShort.error, steps: stepsOf(cutShort.judged) } };
}

/** Where the rules lead to most of a large KB, the cases have only what the assumptions ask for. */
function withinReach(goal: Goal, generator: CaseGenerator): Goal {
  for (let count = 0; count < SAMPLES; count++) if (generator.fresh(goal)) return goal;
  return { ...goal, reads: goal.premises?.map(({ path }) => path) };
}
