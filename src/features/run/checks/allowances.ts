// The two ways to say that a finding is meant: the key `allow` in a spec, and a comment in KM text.

import {
  allowanceFor,
  allowancesIn,
  type KbView,
  type Problem,
  placeAt,
  type Source,
  type Span,
  unusedAllowanceWarning,
} from '../../../km/index.ts';
import type { Allow, AllowedCode, StepTest, TestHead } from '../../../spec/index.ts';
import { type Mistake, type Unchecked, unchecked } from './unchecked.ts';

/** These are about the run or the mark, and so are known to be needed from the test's head alone. */
const MARK_OF: Partial<Record<AllowedCode, 'skip' | 'todo'>> = { 'all-skipped': 'skip', 'stale-todo': 'todo' };

/** Those of the test, and then those of its steps. */
export function allowsIn(test: TestHead | StepTest): Allow[] {
  return [test, ...('steps' in test ? test.steps : [])].flatMap(({ allow = [] }) => allow);
}

export function hasAllow(test: TestHead | StepTest, code: AllowedCode): boolean {
  return allowsIn(test).some((each) => each.code === code);
}

/** The `allow` keys of one test, and which of them a run of it has needed. */
export class AllowKeys {
  private readonly used = new Set<Allow>();

  constructor(
    private readonly file: string,
    private readonly test: StepTest,
  ) {}

  /** The finding as it is to be reported, or undefined if that step or its test allows it. */
  filter(problem: Unchecked, step: number): Unchecked | undefined {
    const { steps, allow = [] } = this.test;
    const found = [...(steps[step].allow ?? []), ...allow].find(({ code }) => code === problem.code);
    if (found === undefined) return { ...problem, fix: `${problem.fix} If it is meant, add allow: ${problem.code}.` };
    this.used.add(found);
    return undefined;
  }

  useAll(code: AllowedCode): void {
    for (const each of allowsIn(this.test)) if (each.code === code) this.used.add(each);
  }

  /** For a test that has passed. */
  unusedWarnings(): Problem[] {
    const { file, test } = this;
    const isNeeded = (allow: Allow): boolean => {
      const mark = MARK_OF[allow.code];
      return mark ? test[mark] !== undefined : this.used.has(allow);
    };
    return allowsIn(test)
      .filter((allow) => !isNeeded(allow))
      .map(({ code, line }) => {
        const message = `There is no ${code} to allow here.`;
        return { severity: 'warning', code: 'unused-allow', message, fix: 'Remove it.', file, line, column: 1 };
      });
  }
}

/** Comments `; km-test allow CODE: the reason`, each as the warning that it gets if no task of the run uses it. */
export interface CommentUse {
  readonly seen: readonly Problem[];
  readonly used: readonly Problem[];
}

/** Notes the comments that a session meets, and those that it needs. */
export class AllowComments {
  /** How many findings they have allowed in all. */
  uses = 0;
  private seen: Problem[] = [];
  private used: Problem[] = [];

  /** Each comment with one of these codes is to allow something. */
  expect(sources: readonly Source[], codes: readonly Unchecked['code'][]): void {
    const found = sources.flatMap(allowancesIn).filter(({ code }) => codes.some((each) => each === code));
    this.seen.push(...found.map(unusedAllowanceWarning));
  }

  /** The finding as it is to be reported, or undefined if a comment in its source allows it. */
  filter(problem: Unchecked, source: Source | undefined): Unchecked | undefined {
    const allowance = source && allowanceFor(source, problem.line, problem.code);
    const hint = `If it is meant, put ; km-test allow ${problem.code}: REASON above it.`;
    if (allowance === undefined) return { ...problem, fix: `${problem.fix} ${hint}` };
    this.uses++;
    this.used.push(unusedAllowanceWarning(allowance));
    return undefined;
  }

  /** Like `filter`, for a mistake in the form at `span`. */
  cannotFail(mistake: Mistake, { source, offset }: Span): Unchecked | undefined {
    return this.filter(unchecked('cannot-fail', source.locate(offset), mistake), source);
  }

  /** Defined if the engine now passes over errors, and no comment allows that. It is placed at the form that did it. */
  errorsOff(kb: KbView): Unchecked | undefined {
    const origin = kb.errorsSwitchedOff();
    if (origin === undefined) return undefined;
    const message = '*ON-ERROR* is left at IGNORE, so no error after this point is reported.';
    const fix = "Remove this, or put (SETQ *ON-ERROR* 'ABORT) after the forms that need it.";
    const problem: Unchecked = { severity: 'error', code: 'errors-off', message, fix, ...placeAt(origin.span) };
    return this.filter(problem, origin.span?.source);
  }

  /** What was noted since the last call. */
  take(): CommentUse {
    const { seen, used } = this;
    this.seen = [];
    this.used = [];
    return { seen, used };
  }
}
