import { itemsOf, nameOf, printTerm, Sym, type Term } from '../../km/index.ts';

/** A situation, theory or prototype that a form stands in. */
export interface Scope {
  /** `every-situation`: each situation of a class. */
  readonly kind: 'situation' | 'every-situation' | 'theory' | 'prototype';
  /** The expression that names it or, for `every-situation` and `prototype`, its class. Absent for a new situation. */
  readonly name?: Term;
  /** The form that opens it. */
  readonly opener: Term;
}

const NAMED = new Map<string, Scope['kind']>([
  ['in-situation', 'situation'],
  ['in-every-situation', 'every-situation'],
  ['in-theory', 'theory'],
]);
const MAKES_SITUATION = new Set(['new-situation', 'next-situation', 'do-and-next', 'try-do-and-next']);
const RETURNS_TO_GLOBAL = /^(global-situation|end-(situation|theory|prototype)|reset-kb|(re|fast)?load-kb)$/;

/** For `(in-situation S form)` and its kin: the scope, and the form that stands in it. */
export function unwrap(form: Term): { readonly scope: Scope; readonly inner: Term } | undefined {
  const items = itemsOf(form);
  const kind = NAMED.get(nameOf(items[0]));
  if (kind === undefined || items.length !== 3) return undefined;
  return { scope: { kind, name: items[1], opener: form }, inner: items[2] };
}

/** The scope that a file is in once this top-level form has run, as far as its text tells. Undefined is the global one. */
export function scopeAfter(form: Term, before: Scope | undefined): Scope | undefined {
  const items = itemsOf(form);
  const head = nameOf(items[0]);
  const name = items.at(1);
  if (head === 'a-prototype' && name instanceof Sym) return { kind: 'prototype', name, opener: form };
  if (MAKES_SITUATION.has(head)) return { kind: 'situation', opener: form };
  if (RETURNS_TO_GLOBAL.test(head)) return undefined;
  const kind = NAMED.get(head);
  if (kind === undefined || items.length !== 2) return before;
  return nameOf(name) === '*Global' ? undefined : { kind, name, opener: form };
}

/** Such as ` in situation *Noon`, innermost first. A situation without a name has no words. */
export function scopeWords(scopes: readonly Scope[]): string {
  const words = scopes.map(({ kind, name }) => {
    if (name === undefined) return '';
    return ` in ${kind === 'prototype' ? 'the prototype of' : kind.replace('-', ' ')} ${printTerm(name)}`;
  });
  return words.reverse().join('');
}
