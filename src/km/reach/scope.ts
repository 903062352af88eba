import type { Entry } from '../forms/form-table.ts';
import { List, Sym, type Term } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import { W, WordSet } from '../terms/words.ts';
import { QUANTIFIER_FORMS } from './vocabulary.ts';

/** A variable that stands for the values of an expression, within those outside it. */
export interface Binding {
  readonly variable: Term;
  readonly source: Term;
  readonly outer: Scope;
}

export type Scope = Binding | undefined;

const PLACEHOLDERS = new WordSet('Self SubSelf It It2 TheValue TheValues TheSituation');

/** True for a word that KM replaces by a value before it evaluates the text around it. */
export function isPlaceholder(term: Term): boolean {
  return term instanceof Sym && (term.isVariable || PLACEHOLDERS.has(term));
}

/** KM quirk: it replaces a variable in all the text at once, so the outermost binding is the one that counts. */
export function bindingOf(variable: Term, scope: Scope): Binding | undefined {
  let found: Binding | undefined;
  for (let each = scope; each; each = each.outer) if (each.variable === variable) found = each;
  return found;
}

/** How a form binds a variable: the parts after `source` are in `inner`. */
export interface Binder {
  readonly source: number;
  readonly inner: Scope;
}

/** For a quantifier, and for `((?x == …) and …)`. */
export function binderOf({ form, tokens }: Entry, parts: Values, outer: Scope): Binder | undefined {
  if (QUANTIFIER_FORMS.has(form)) {
    if (tokens[1] === 'name') return { source: 1, inner: { variable: parts[0], source: parts[1], outer } };
    const variable = form.pattern.includes('2') ? W.It2 : W.It;
    return { source: 0, inner: { variable, source: parts[0], outer } };
  }
  const [first] = parts;
  if (!form.pattern.startsWith('<expr> and ') || !(first instanceof List) || first.items.length !== 3) return undefined;
  const [variable, operator, source] = first.items;
  const binds = operator === W.equate && isVariable(variable) && !isVariable(source);
  return binds ? { source: 0, inner: { variable, source, outer } } : undefined;
}

function isVariable(term: Term): boolean {
  return term instanceof Sym && term.isVariable;
}
