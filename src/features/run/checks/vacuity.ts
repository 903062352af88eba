import { Comparison, type Context, type Expected, idleExpressionIn, isDescription } from '../../../compare/index.ts';
import {
  brief,
  checkForm,
  Item,
  type KbView,
  type Outcome,
  type Problem,
  type ReadForm,
  type Sym,
  type Term,
} from '../../../km/index.ts';
import { expectedOf, formsOf, type Step, type StepTest } from '../../../spec/index.ts';
import { mistakeInExcludes } from './idle-excludes.ts';
import { isBlank, mistakeInQuantifiers, purposeOf } from './idle-forms.ts';
import { type Mistake, type Unchecked, unchecked } from './unchecked.ts';

/** These say what km-test cannot do. The user's own KM may have the function or the command, and give no error. */
const OUR_REFUSALS = new Set(['needs-lisp', 'unsupported']);

export interface StepSetting {
  readonly file: string;
  readonly test: StepTest;
  /** A spec with no KB tests KM itself, and so may mean the forms that it writes badly. */
  readonly hasKb: boolean;
  readonly hasSetup: boolean;
  /** Its `expect` is about to be replaced. */
  readonly isMended: boolean;
  readonly context: Context;
}

export interface StepOutcome extends Pick<Outcome, 'values' | 'error' | 'output'> {
  /** For the first of its forms that is an action, and was not done. */
  readonly idleAction?: Mistake;
}

/** For a step that has just passed: an error if the pass is vacuous, and so cannot have checked what was meant. */
export function vacuityOf(step: Step, outcome: StepOutcome, setting: StepSetting): Unchecked | undefined {
  const place = { file: setting.file, line: step.line };
  const { error } = outcome;
  if (error) {
    const wrongError = step.error === true && mistakeInError(step, error, setting);
    return wrongError ? unchecked('unchecked-error', place, wrongError) : undefined;
  }
  const mistake = step.kind === 'do' ? mistakeInDo(step, outcome, setting) : mistakeInQuery(step, outcome, setting);
  return mistake && unchecked('cannot-fail', place, mistake);
}

/** A `do` checks only that its forms give no error. That is not what was meant of a question. */
function mistakeInDo(step: Step, { idleAction }: StepOutcome, { file, test }: StepSetting): Mistake | undefined {
  if (step.output !== undefined || step.unrecorded.length > 0) return undefined;
  const termsOf = ({ forms }: Step): Term[] => formsOf(forms, file).forms.map(({ term }) => term);
  const terms = termsOf(step);
  const isLast = step === test.steps.at(-1);
  const question =
    terms.find((term) => purposeOf(term) === 'test') ??
    terms.slice(-1).find((term) => isLast && purposeOf(term) === 'question');
  const fix = 'Write a "query", and say what to expect.';
  if (question !== undefined) return { message: `${brief(question)} is a question, but "do" accepts any answer.`, fix };
  const isEmpty = isLast && test.steps.every((each) => termsOf(each).length === 0);
  return isEmpty ? { message: 'This test evaluates nothing.', fix } : idleAction;
}

function mistakeInQuery(step: Step, { values }: StepOutcome, setting: StepSetting): Mistake | undefined {
  const { file, test, hasKb, hasSetup, isMended, context } = setting;
  const hasFixture = hasKb || hasSetup || test.steps.some(({ kind }) => kind === 'do');
  const [{ term }] = formsOf(step.forms, file).forms;
  return (
    (step.expect && !isMended ? mistakeInDescriptions(expectedOf(step.expect, file), values, context) : undefined) ??
    (step.includes && mistakeInDescriptions(expectedOf(step.includes, file), values, context)) ??
    (step.excludes && mistakeInExcludes(new Comparison(expectedOf(step.excludes, file), values, context))) ??
    (hasFixture && isBlank(values)
      ? mistakeInQuantifiers(context.labels.substitute(term), values, context.engine)
      : undefined)
  );
}

function mistakeInError(step: Step, error: Problem, { file, hasKb, context }: StepSetting): Mistake | undefined {
  const fix = `${error.fix ?? ''} To expect this very error, write error: ${error.code}.`.trim();
  if (OUR_REFUSALS.has(error.code) && !error.isKmsError) {
    return { message: `This step passes on an error that KM itself may not give: ${error.message}`, fix };
  }
  // The manual teaches the short path, so it is no mistake.
  if (!hasKb || error.code === 'short-path') return undefined;
  if (!showsInText(error, formsOf(step.forms, file).forms, context.labels.kb)) return undefined;
  return { message: `This step passes on a mistake in its own text: ${error.message}`, fix };
}

function showsInText(error: Problem, forms: readonly ReadForm[], kb: KbView): boolean {
  const context = { isSlot: (name: Sym) => kb.isUsedAsSlot(name) };
  // An operator that nothing defines has one code in the text, and another when it is evaluated.
  const isSame = ({ code }: Problem): boolean =>
    code === error.code || (code === 'unknown-operator' && error.code === 'needs-lisp');
  return forms.some((form) => checkForm(Item.of(form), { context }).some(isSame));
}

function mistakeInDescriptions(expected: Expected, values: readonly Term[], context: Context): Mistake | undefined {
  for (const description of expected.asDescription ? [expected.asDescription] : expected.values.filter(isDescription)) {
    const idle = idleExpressionIn(description, values, context);
    if (idle === undefined) continue;
    const fix = 'Check its spelling. For a slot with no value, write (exactly 0 Thing).';
    return { message: `${brief(idle)} has no value here, so in a description it checks nothing.`, fix };
  }
  return undefined;
}
