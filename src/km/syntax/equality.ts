import { Float, List, Ratio, Sym, type Term } from './term.ts';

/** The term itself, if it is a list that only carries a note. */
export function unwrap(term: Term): Term {
  return term instanceof List && term.note?.wraps ? unwrap(term.items[0]) : term;
}

/** Structural equality, as Lisp's `equal`: `1` is not `1.0`. Notes make no difference. */
export function sameTerm(left: Term, right: Term): boolean {
  const a = unwrap(left);
  const b = unwrap(right);
  if (a === b) return true;
  if (a instanceof List) return b instanceof List && hashTerm(a) === hashTerm(b) && sameTerms(a.items, b.items);
  if (a instanceof Float) return b instanceof Float && a.value === b.value && a.isDouble === b.isDouble;
  if (a instanceof Ratio) return b instanceof Ratio && a.numerator === b.numerator && a.denominator === b.denominator;
  return false;
}

function sameTerms(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !sameTerm(a[i], b[i])) return false;
  return true;
}

/** Equal for terms that are `sameTerm`, within one process. Always a small integer. */
export function hashTerm(term: Term): number {
  if (term instanceof Sym) return term.id;
  if (term instanceof List) {
    if (term.hash === 0) {
      if (term.note?.wraps) return hashTerm(term.items[0]);
      let hash = 17;
      const { items } = term;
      for (let i = 0; i < items.length; i++) {
        const item = items[i];
        hash = (Math.imul(hash, 0x2c1b3c6d) + (item instanceof Sym ? item.id : hashTerm(item))) | 0;
      }
      term.hash = mix(0, hash) || 1;
    }
    return term.hash;
  }
  if (typeof term === 'number') return mix(3, term | 0);
  if (typeof term !== 'string') return term instanceof Float ? mix(5, (term.value * 1024) | 0) : 7;
  let hash = 11;
  for (let i = 0; i < term.length; i++) hash = mix(hash, term.charCodeAt(i));
  return hash;
}

export function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x2c1b3c6d) + 0x297a2d39;
  return (product ^ (product >>> 15)) & 0x3fffffff;
}
