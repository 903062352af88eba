import { type Budget, type Engine, type Observer, type Outcome, type ReadForm, type Term } from '../km/index.ts';
import { observing } from './observing.ts';

/** A form that comes with its span has its errors placed there, even if it is only a name. */
export type ScriptForm = Term | ReadForm;

/** The values and the error of the last form that ran, and what all of them printed. */
export type ScriptResult = Pick<Outcome, 'values' | 'error' | 'output'>;

export interface ScriptOptions {
  /** For all the forms together. Default: what is left of the budget that the engine has. */
  readonly budget?: Budget;
  readonly observers?: readonly Observer[];
  /** Takes the place of `engine.evaluate`, for a caller that has something to do around each form. */
  readonly evaluate?: Engine['evaluate'];
}

/**
 * Evaluates the forms in order, as the `KM>` prompt would, and stops at the first error. It goes on from the state that
 * the engine is in, and leaves the engine as the last form did. `Workspace.run` first returns to a known state.
 */
export function runScript(engine: Engine, forms: readonly ScriptForm[], options: ScriptOptions = {}): ScriptResult {
  const { budget, observers = [], evaluate = (term, place) => engine.evaluate(term, place) } = options;
  if (budget) engine.setBudget(budget);
  return observing(engine, observers, () => {
    let result: ScriptResult = { values: [], output: '' };
    for (const form of forms) {
      const { values, error, output } = isReadForm(form) ? evaluate(form.term, { span: form.span }) : evaluate(form);
      result = { values, error, output: result.output + output };
      if (error) break;
    }
    return result;
  });
}

export function termOf(form: ScriptForm): Term {
  return isReadForm(form) ? form.term : form;
}

function isReadForm(form: ScriptForm): form is ReadForm {
  return typeof form === 'object' && 'term' in form;
}
