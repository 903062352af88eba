import { secondsSince } from '../../../common/seconds-since.ts';
import { counted } from '../../../common/text.ts';
import {
  type Budget,
  type Problem,
  printTerm,
  type ReadForm,
  readScript,
  type Sym,
  type Term,
} from '../../../km/index.ts';
import type { Claim } from '../../../search/claims/claim.ts';
import { searchClaim } from '../../../search/claims/search-claim.ts';
import { formsOf, type KmText, type StepTest, type Claim as WrittenClaim } from '../../../spec/index.ts';
import { runScript, type ScriptForm } from '../../../workspace/script.ts';
import { AllowKeys } from '../checks/allowances.ts';
import { type Mismatch, reported, underBlame } from '../checks/blame.ts';
import { unchecked } from '../checks/unchecked.ts';
import { errorFailure, stepResult, testResult } from '../checks/verdict.ts';
import type { StepFailure } from '../results.ts';
import type { RuleLog } from '../rule-log.ts';
import type { Session } from '../sessions/session.ts';
import type { TaskResult } from '../task.ts';
import { type ClaimMistake, idleness, mistakeInForms, mistakeInHead, noCase, strayMistake } from './claim-mistakes.ts';
import { ComparedValues } from './compared-values.ts';

/** For one form of one case, unless a limit is given. Far more than an honest one takes. */
const STEPS_PER_FORM = 300_000;
const COUNTEREXAMPLE = '<counterexample>';

/** Puts a claim to valid cases. `log` hears of the rules and branches that were used by those which met its assumptions. */
export function runClaim(
  session: Session,
  file: string,
  test: StepTest,
  written: WrittenClaim,
  log?: RuleLog,
): TaskResult {
  const start = performance.now();
  const run = new ClaimRun(session, file, test, written);
  const failure = run.failure(log);
  const [{ line, forms }] = test.steps;
  const result = testResult(file, test, [stepResult(line, forms.text.trim(), failure)], secondsSince(start));
  return { tests: [{ ...result, cases: run.cases }], problems: failure ? [] : run.allowed.unusedWarnings() };
}

/** For a counterexample, and the error that it ends in if any. */
export function claimFinding(error: Problem | undefined, { hasLapsed = false } = {}): Mismatch {
  if (error) return { ...errorFailure(unplaced(error)), message: 'The claim ends in an error.' };
  const lapse = hasLapsed ? ' Its assumptions were true before the last actions.' : '';
  return { kind: 'mismatch', message: `The claim is false.${lapse}` };
}

/** Read from their text, since only a fact that was read is known to have been stated. */
export function counterexampleForms(steps: readonly string[]): Term[] {
  return steps.flatMap((text) => readScript(text, COUNTEREXAMPLE).forms.map(({ term }) => term));
}

/** The text of a counterexample is in no file. */
function unplaced(error: Problem): Problem {
  const { severity, code, message, fix, file, lispName } = error;
  const related = error.related?.filter((each) => each.file !== COUNTEREXAMPLE);
  return {
    ...(file === COUNTEREXAMPLE ? { severity, code, message, fix, lispName } : error),
    ...(related && { related }),
  };
}

class ClaimRun {
  cases = 0;
  private readonly claim: Claim;
  readonly allowed: AllowKeys;
  private readonly lines = new Map<ScriptForm, number>();

  constructor(
    private readonly session: Session,
    private readonly file: string,
    private readonly test: StepTest,
    { forAll, assume, after }: WrittenClaim,
  ) {
    this.allowed = new AllowKeys(file, test);
    if (session.engine.kb.errorsSwitchedOff()) this.allowed.useAll('errors-off');
    const formOf = (text: KmText): ReadForm => {
      const [form] = formsOf(text, file).forms;
      this.lines.set(form, text.line).set(form.term, text.line);
      return form;
    };
    const nameOf = (text: KmText): Sym => formOf(text).term as Sym;
    this.claim = {
      forAll: new Map(forAll.map(({ name, className }) => [nameOf(name), nameOf(className)])),
      assume: assume.map(formOf),
      holds: formOf(test.steps[0].forms),
      after: after.map(nameOf),
    };
  }

  failure(log: RuleLog | undefined): StepFailure | undefined {
    const { session, claim } = this;
    const mistake = mistakeInHead(claim, session);
    if (mistake) return errorFailure(this.problem(mistake, 'no-cases'));
    const misspelt = this.unlessAllowed(mistakeInForms(claim, session));
    if (misspelt) return errorFailure(misspelt);

    session.engine.observe(undefined);
    session.startClock(this.test.timeout);
    const { tally, stray, counterexample, hasLapsed, cutShort } = searchClaim(session.engine, claim, {
      seed: session.settings.seed,
      use: log,
      budget: () => this.budget(),
      evaluate: (term, place) => session.evaluate(term, place),
    });
    this.cases = tally.cases;
    if (stray) return errorFailure(this.problem(strayMistake(stray), 'no-cases'));
    if (counterexample) return this.refuted(counterexample, { hasLapsed });
    if (cutShort) return this.stopped(cutShort.error, cutShort.steps);
    if (tally.cases === 0) return errorFailure(this.problem(noCase(tally, claim), 'no-cases'));
    const idle = this.unlessAllowed(idleness(tally, claim));
    return idle && errorFailure(idle);
  }

  private budget(): Budget {
    const { maxSteps = STEPS_PER_FORM, secondsLeft, interrupted } = this.session;
    return { maxSteps, seconds: secondsLeft, interrupted };
  }

  /** Runs the case once more, for its reasons. */
  private refuted(steps: readonly Term[], { hasLapsed = false }): StepFailure {
    const { session } = this;
    const { holds } = this.claim;
    if (session.settings.wantsOnlyStatus) return claimFinding(undefined, { hasLapsed });
    const texts = steps.map((step) => printTerm(step));
    return underBlame(session, (blame) => {
      const { engine } = session;
      const compared = new ComparedValues(holds.span.source);
      const evaluate: typeof engine.evaluate = (term, place) => {
        blame.nextStep();
        return session.evaluate(term, place);
      };
      session.startClock(this.test.timeout);
      const { error } = runScript(engine, [...counterexampleForms(texts), holds], {
        observers: [blame, compared],
        evaluate,
      });
      engine.observe(blame);
      const counterexample = { steps: texts, values: compared.values };
      const finding = { ...claimFinding(error, { hasLapsed }), counterexample };
      // The reasons keep KM's own names, which are those at the prompt.
      return reported(finding, [holds.term], blame);
    });
  }

  /** Time runs out in whichever case is at hand. Any other limit is met by that very case. */
  private stopped(error: Problem, steps: readonly Term[]): StepFailure {
    if (error.code !== 'timeout') {
      return { ...errorFailure(error), counterexample: { steps: steps.map((step) => printTerm(step)), values: [] } };
    }
    const message = `${this.session.timeoutMessage} The claim had held in ${counted(this.cases, 'case')}.`;
    return errorFailure(this.problem({ at: this.claim.holds, message, fix: 'Give it a longer timeout.' }, 'timeout'));
  }

  private unlessAllowed(mistake: ClaimMistake | undefined): Problem | undefined {
    if (mistake === undefined) return undefined;
    const { message, fix } = mistake;
    return this.allowed.filter(unchecked('cannot-fail', this.placeOf(mistake), { message, fix }), 0);
  }

  private problem(mistake: ClaimMistake, code: 'no-cases' | 'timeout'): Problem {
    return { severity: 'error', code, message: mistake.message, fix: mistake.fix, ...this.placeOf(mistake), column: 1 };
  }

  private placeOf({ at }: ClaimMistake): { file: string; line: number } {
    return { file: this.file, line: this.lines.get(at) ?? this.test.line };
  }
}
