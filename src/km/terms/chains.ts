import { KmError } from '../syntax/problem.ts';
import { List, list, NIL, type Sym, type Term } from '../syntax/term.ts';
import { isConstraint, operatorOf, pack, unpack } from './shapes.ts';
import { show } from './show.ts';
import { distinct, gather, NONE, type Values } from './term-lists.ts';
import { W, WordSet } from './words.ts';

// Unification is lazy. A slot keeps what it was told at different times as a chain, `(x & y)` or `((x y) && (z))`,
// which is evaluated only when the slot is asked for.

const STORED_VALUE_JOINERS = new WordSet('& &! &+ ==');
export const VALUE_JOINERS = new WordSet('&+! &+? &?', STORED_VALUE_JOINERS);
export const SET_JOINERS = new WordSet('&& &&! ===');
export const JOINERS = new WordSet('', VALUE_JOINERS, SET_JOINERS);

/** The operands of `(x op y op z)`. */
export function operandsOf(chain: List): Term[] {
  const operands: Term[] = [];
  for (let i = 0; i <= chain.items.length; i += 2) {
    operands.push(chain.items[i] ?? NIL);
    if (i + 1 >= chain.items.length) break;
    if (!JOINERS.has(chain.items[i + 1])) {
      throw new KmError('malformed', `${show(chain)} needs an operator between each two operands.`, {
        span: chain.span,
      });
    }
  }
  return operands;
}

export function chain(operands: Values, joiner: Sym): Term {
  if (operands.length < 2) return operands[0] ?? NIL;
  const items = [operands[0]];
  for (let i = 1; i < operands.length; i++) items.push(joiner, operands[i]);
  return list(items);
}

export function isValueChain(term: Term): boolean {
  return STORED_VALUE_JOINERS.has(operatorOf(term));
}

/** Takes `&` chains apart, to any depth. */
export function splitValues(terms: Values): Values {
  if (!terms.some((term) => term === NIL || isValueChain(term))) return terms;
  return gather(terms, (term) => {
    if (term === NIL) return NONE;
    return term instanceof List && isValueChain(term) ? splitValues(operandsOf(term)) : [term];
  });
}

/** What a single-valued slot stores for these expressions. */
export function joinValues(terms: Values): Values {
  return unpack(chain(terms, W.unify));
}

/** Takes an `&&` chain apart, to any depth. Each set is a list, and none is empty. */
export function splitSets(terms: Values): readonly List[] {
  if (terms.length === 0) return NONE;
  const [first] = terms;
  if (terms.length > 1 || !(first instanceof List) || !SET_JOINERS.has(operatorOf(first))) return [list(terms)];
  return gather(operandsOf(first), (side) => {
    const set = asSet(side, first);
    return set.items.length > 1 || (set !== NIL && !SET_JOINERS.has(operatorOf(set.items[0])))
      ? [set]
      : splitSets(set.items);
  });
}

export function asSet(side: Term, whole: List): List {
  if (side instanceof List) return side;
  throw new KmError('malformed', `Each side of ${show(whole.items[1])} must be a list, but ${show(side)} is not.`, {
    span: whole.span,
    fix: `Write (${show(side)}).`,
  });
}

/** What a multi-valued slot stores for these sets. */
export function joinSets(sets: readonly List[]): Values {
  if (sets.length < 2) return sets[0]?.items ?? NONE;
  return [chain(sets, W.unifySets)];
}

/** How many values a slot has room for. */
export interface Capacity {
  readonly isSingleValued: boolean;
}

export const SINGLE_VALUED: Capacity = { isSingleValued: true };
export const MULTI_VALUED: Capacity = { isSingleValued: false };

/** One expression that unifies the sets, as the values of a single-valued or a multi-valued slot. */
export function mergeExpression(sets: readonly List[], { isSingleValued }: Capacity): Term {
  const different = distinct(sets.includes(NIL) ? sets.filter((set) => set !== NIL) : sets);
  if (different.length < 2) return pack(different[0]?.items ?? NONE);
  if (!isSingleValued) return chain(different, W.unifySets);
  const values = different.map((set) => chain(set.items, W.unify));
  return chain(values, W.unify);
}

/** The expressions that `wanted` accepts, looking inside chains. */
export function findInChains(terms: Values, wanted: (term: Term) => boolean): Values {
  // KM also takes a chain that stands in the place of a set.
  if (terms.length > 2 && JOINERS.has(terms[1])) return findInChains([list(terms)], wanted);
  let found: Term[] | undefined;
  for (const term of terms) {
    if (term instanceof List && JOINERS.has(operatorOf(term))) {
      const operands = operandsOf(term);
      const inner = SET_JOINERS.has(term.items[1])
        ? gather(operands, (side) => (side instanceof List ? findInChains(side.items, wanted) : NONE))
        : findInChains(operands, wanted);
      if (inner.length > 0) found = (found ?? []).concat(inner);
    } else if (wanted(term)) {
      found ??= [];
      found.push(term);
    }
  }
  return found ?? NONE;
}

export function constraintsIn(terms: Values): Values {
  return findInChains(terms, isConstraint);
}

export function constraintsInSets(sets: readonly List[]): Values {
  return sets.length === 0 ? NONE : gather(sets, (set) => constraintsIn(set.items));
}

function topLevel(stored: Values): Values {
  return stored.length === 1 && VALUE_JOINERS.has(operatorOf(stored[0])) ? splitValues(stored) : stored;
}

export function withoutConstraints(stored: Values): Values {
  const terms = topLevel(stored);
  return terms.some(isConstraint) ? terms.filter((term) => !isConstraint(term)) : terms;
}

/** Unlike `constraintsIn`, does not look inside an `&&`. */
export function topLevelConstraints(stored: Values): Values {
  return topLevel(stored).filter(isConstraint);
}
