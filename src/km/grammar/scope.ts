// Which words stand for a value where: `Self` in a rule, `It` in a quantifier, `?x` after `(?x == …) and`.
import { Sym, type Term } from '../syntax/term.ts';
import { W } from '../terms/words.ts';
import { type Form, formOf, type Part } from './form.ts';
import type { Item } from './item.ts';

/** A list of the variables that are bound, innermost first. */
export interface Scope {
  readonly variable: Term;
  /** The expression whose values it takes. Absent where KM supplies the value, as for `Self`. */
  readonly source?: Term;
  readonly outer: Scope | undefined;
}

/** KM quirk: it replaces a variable in all the text at once, so the outermost binding is the one that counts. */
export function bindingOf(variable: Term, scope: Scope | undefined): Scope | undefined {
  let found: Scope | undefined;
  for (let each = scope; each; each = each.outer) if (each.variable === variable) found = each;
  return found;
}

/** For `(?x == expression)`, either way round, which binds `?x` in what follows an `and`. */
export function equationOf(term: Term): { readonly variable: Sym; readonly source: Term } | undefined {
  const form = formOf(term);
  if (form.word !== '==') return undefined;
  const [left, right] = form.operands;
  if (right instanceof Sym && right.isVariable) return { variable: right, source: left };
  return left instanceof Sym && left.isVariable ? { variable: left, source: right } : undefined;
}

/** The scope of the form's part at `index`. `before` is that of the part before it, or for the first, the form's own. */
export function scopeOfPart(form: Form<Item>, index: number, before: Scope | undefined): Scope | undefined {
  const previous: Part<Item> | undefined = form.parts[index - 1];
  const bound = (variable: Term, source?: Term): Scope => ({ variable, source, outer: before });
  if (form.kind === 'quantifier' && previous?.name === 'members') {
    return bound(form.variable?.term ?? (form.word.endsWith('2') ? W.It2 : W.It), form.members.term);
  }
  if (form.kind === 'connective' && previous && form.keywords[index - 1].term === W.and) {
    const equation = equationOf(previous.value.term);
    return equation ? bound(equation.variable, equation.source) : before;
  }
  if (form.parts[index].role === 'filler') return previous?.role === 'filler' ? before : bound(W.Self);
  if (form.word === 'constraint') return bound(W.TheValue);
  if (form.word === 'set-constraint') return bound(W.TheValues);
  return form.word === 'in-every-situation' && previous ? bound(W.TheSituation) : before;
}
