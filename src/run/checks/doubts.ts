import { Comparison, type Context, type Expected, idleExpressionIn, isDescription } from '../../compare/index.ts';
import {
  brief,
  type KbView,
  type List,
  type Outcome,
  type Problem,
  type ReadForm,
  type Term,
  walkForm,
} from '../../km/index.ts';
import { expectedOf, formsOf, type Step } from '../../spec/index.ts';
import { type Slip, slipInExcludes } from './idle-excludes.ts';
import type { UncheckedWarning } from './unchecked.ts';
import { warning } from './warnings.ts';

/** These say what km-test cannot do. The user's own KM may have the function or the command, and give no error. */
const OUR_REFUSALS = new Set(['needs-lisp', 'unsupported']);

interface StepSetting {
  readonly file: string;
  /** A spec with no KB tests KM itself, and so may mean the forms that it writes badly. */
  readonly hasKb: boolean;
  readonly context: Context;
}

/** For a step that has just passed: a warning, if it cannot have checked what was meant. */
export function doubtOf(
  step: Step,
  { values, error }: Pick<Outcome, 'values' | 'error'>,
  setting: StepSetting,
): UncheckedWarning | undefined {
  const { file, context } = setting;
  const place = { file, line: step.line };
  const wrongError = step.error === true && error && slipInError(step, error, setting);
  if (wrongError) return warning('unchecked-error', place, wrongError);
  const wanted = [step.expect, step.includes].flatMap((each) => (each ? descriptionsIn(expectedOf(each, file)) : []));
  const slip =
    slipInDescriptions(wanted, values, context) ??
    (step.excludes && slipInExcludes(new Comparison(expectedOf(step.excludes, file), values, context)));
  return slip && warning('cannot-fail', place, slip);
}

function slipInError(step: Step, error: Problem, { file, hasKb, context }: StepSetting): Slip | undefined {
  const fix = `${error.fix ?? ''} If this is the error that you mean, write error: ${error.code}.`.trim();
  if (OUR_REFUSALS.has(error.code)) {
    return { message: `This step passes on an error that KM itself may not give: ${error.message}`, fix };
  }
  if (!(hasKb && showsInText(error, formsOf(step.forms, file).forms, context.labels.kb))) return undefined;
  return { message: `This step passes on a mistake in its own text: ${error.message}`, fix };
}

function showsInText(error: Problem, forms: readonly ReadForm[], kb: KbView): boolean {
  const codes = new Set<string>();
  for (const form of forms) {
    walkForm(form, { isSlot: (name) => kb.isUsedAsSlot(name) }, { problem: ({ code }) => codes.add(code) });
  }
  return codes.has(error.code);
}

function descriptionsIn({ values, asDescription }: Expected): List[] {
  return asDescription ? [asDescription] : values.filter(isDescription);
}

function slipInDescriptions(wanted: readonly List[], values: readonly Term[], context: Context): Slip | undefined {
  for (const description of wanted) {
    const idle = idleExpressionIn(description, values, context);
    if (idle === undefined) continue;
    const fix = 'Check its spelling. For a slot with no value, write (exactly 0 Thing).';
    return { message: `${brief(idle)} has no value here, so in a description it checks nothing.`, fix };
  }
  return undefined;
}
