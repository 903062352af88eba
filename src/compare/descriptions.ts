import { brief, type List, NIL, type Problem, placeAt, sym, type Term, walkForm } from '../km/index.ts';
import { CompareError } from './compare-error.ts';
import type { Context } from './comparison.ts';
import type { Wildcard } from './shape.ts';

/** Stands for a value that `(a Class with …)` describes. What cannot be checked throws `CompareError`, then or later. */
export function describedValue(description: List, { engine, labels }: Context): Wildcard {
  const [flaw] = flawsIn(description);
  if (flaw) throw CompareError.from(flaw);
  const form = labels.substitute(description);
  const verdicts = new Map<Term, boolean>();
  const judge = (value: Term): boolean => {
    const { fits, error } = engine.describes(form, value);
    if (error)
      throw CompareError.from({ ...error, message: `${brief(description)} could not be checked: ${error.message}` });
    verdicts.set(value, fits);
    return fits;
  };
  return { accepts: (value) => verdicts.get(value) ?? judge(value) };
}

/** KM meets these only on an instance of the right class, or takes them to hold of any. */
function flawsIn(description: List): Problem[] {
  const { span } = description;
  if (span === undefined) return [];
  const flaws: Problem[] = [];
  walkForm(
    { term: description, span, end: span.offset },
    { isSlot: () => true },
    {
      problem(problem) {
        if (problem.code === 'malformed') flaws.push(problem);
      },
      writtenSlot({ slot, values }) {
        if (!values.every(({ term }) => isNothing(term))) return;
        flaws.push({
          severity: 'error',
          code: 'malformed',
          message: `(${slot.name} NIL) in a description holds of every instance, so it checks nothing.`,
          fix: `For a slot with no value, write (${slot.name} ((exactly 0 Thing))).`,
          ...placeAt(slot.span),
        });
      },
    },
  );
  return flaws;
}

export function isNothing(term: Term): boolean {
  return term === NIL || term === sym('nil');
}
