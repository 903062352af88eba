import { type Form, formOf, printTerm, Sym, type Term, W } from '../../km/index.ts';

/** A situation, theory or prototype that a form stands in. */
export interface Enclosure {
  /** `every-situation`: each situation of a class. */
  readonly kind: 'situation' | 'every-situation' | 'theory' | 'prototype';
  /** The expression that names it or, for `every-situation` and `prototype`, its class. Absent for a new situation. */
  readonly name?: Term;
  /** The form that opens it. */
  readonly opener: Term;
}

/** For `(in-situation S form)` and its kin: the scope of `form.body`. */
export function scopeWithin(form: Form & { readonly kind: 'scoped' }, opener: Term): Enclosure {
  if (form.word === 'in-every-situation') return { kind: 'every-situation', name: form.className, opener };
  return { kind: form.word === 'in-theory' ? 'theory' : 'situation', name: form.situation, opener };
}

/** The scope that a file is in once this top-level form has run, as far as its text tells. Undefined is the global one. */
export function scopeAfter(opener: Term, before: Enclosure | undefined): Enclosure | undefined {
  const form = formOf(opener);
  const { word, className, situation: name } = form;
  switch (form.kind) {
    case 'instance':
      return word === 'a-prototype' && className instanceof Sym
        ? { kind: 'prototype', name: className, opener }
        : before;
    case 'situation':
      if (word === 'curr-situation') return before;
      if (word === 'new-situation' || word === 'next-situation') return { kind: 'situation', opener };
      if (name === undefined || name === W.Global) return undefined;
      return { kind: word === 'in-theory' ? 'theory' : 'situation', name, opener };
    case 'action': {
      const movesOn = word === 'do-and-next' || word === 'try-do-and-next' || word === 'do-concurrently-and-next';
      return movesOn ? { kind: 'situation', opener } : before;
    }
    case 'load':
      return word === 'load-triples' ? before : undefined;
    case 'upkeep':
      return word === 'end-prototype' || word === 'reset-kb' ? undefined : before;
    case 'annotation':
    case 'arithmetic':
    case 'atom':
    case 'class-description':
    case 'collection':
    case 'comparison':
    case 'conditional':
    case 'connective':
    case 'constraint':
    case 'fact':
    case 'group':
    case 'inspection':
    case 'lisp':
    case 'membership':
    case 'output':
    case 'path':
    case 'predicate':
    case 'quantifier':
    case 'quote':
    case 'rule':
    case 'save':
    case 'scoped':
    case 'search':
    case 'selection':
    case 'set-unification':
    case 'setting':
    case 'text':
    case 'triple':
    case 'unification':
    case 'unknown':
    case 'wrapper':
      return before;
  }
}

/** Such as ` in situation *Noon`, innermost first. A situation without a name has no words. */
export function scopeWords(scopes: readonly Enclosure[]): string {
  const words = scopes.map(({ kind, name }) => {
    if (name === undefined) return '';
    return ` in ${kind === 'prototype' ? 'the prototype of' : kind.replace('-', ' ')} ${printTerm(name)}`;
  });
  return words.reverse().join('');
}
