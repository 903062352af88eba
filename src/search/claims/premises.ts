// Reads bounds and links out of a claim's assumptions, so that few cases need be discarded.

import { groupBy } from '../../common/collections.ts';
import { conjunctsOf, isAtom, type Path, type SlotTypes } from '../../index/index.ts';
import {
  type Form,
  formOf,
  isNamedInstance,
  isNumber,
  list,
  namesIn,
  printTerm,
  SLOTS,
  Sym,
  substitute,
  type Term,
  toDouble,
  W,
} from '../../km/index.ts';
import type { Premise } from '../cases/case.ts';
import { form, replaced } from '../forms.ts';

/** One for each path, the shortest first. An assumption that says nothing of this kind is still tested on each case. */
export function premisesOf(assumptions: readonly Term[], types: SlotTypes): Premise[] {
  const byPath = groupBy(assumptions.flatMap(premisesIn), ({ path }) => printTerm(list([path.root, ...path.slots])));
  const merged = [...byPath.values()].map(
    (alike): Premise => ({
      path: alike[0].path,
      constraints: alike.flatMap(({ constraints }) => constraints),
      members: alike.flatMap(({ members }) => members),
      sameAs: alike.find(({ sameAs }) => sameAs)?.sameAs,
    }),
  );
  return merged
    .map((premise) => ({ ...premise, needsRun: comesWithOthers(premise, types) }))
    .sort((a, b) => a.path.slots.length - b.path.slots.length);
}

/** True if an action that may bring it about also gives some slot its first value. */
function comesWithOthers({ path, constraints }: Premise, types: SlotTypes): boolean {
  const { usage } = types;
  const slot = path.slots[path.slots.length - 1];
  const named = [...namesIn(constraints)].filter(isNamedInstance);
  const adding = usage.writersOf(slot).filter((rule) => rule.slot === W.addList);
  const writers =
    named.length > 0
      ? adding.filter(({ expression }) => named.some((name) => namesIn([expression]).has(name)))
      : adding;
  const startsEmpty = (name: Sym): boolean => types.narrowed([], name, []).state === 'empty';
  if (named.length === 0 && !startsEmpty(slot)) return false;
  const effects = usage.rulesFor(W.addList).filter(({ frame }) => writers.some((rule) => rule.frame === frame));
  const written = effects.flatMap((rule) => usage.summaryOf(rule).writes.flatMap(({ slots }) => slots.slice(-1)));
  return written.some((other) => other !== slot && startsEmpty(other));
}

function premisesIn(assumption: Term): Premise[] {
  return conjunctsOf(assumption).flatMap((test) => {
    const parts = formOf(test);
    const { kind, word, operand, frame, className, left, right, members, filter, variable = W.It } = parts;
    if (kind === 'path' || word === 'has-value') return constrained(operand ?? test, form('at-least', 1, W.Thing));
    if (word === 'isa' && className instanceof Sym) return constrained(frame, form('must-be-a', className));
    if (word === 'allof' && parts.test !== undefined && filter === undefined && variable instanceof Sym) {
      // What is said of each member is said of the path that gives them.
      return premisesIn(substitute(parts.test, variable, members));
    }
    if (word === 'includes') return included(left, right);
    return kind === 'comparison' && parts.margin === undefined ? compared(test, parts) : [];
  });
}

function included(whole: Term, part: Term): Premise[] {
  const { word, elements = [] } = formOf(whole);
  if (word === ':set' && elements.every(isAtom)) return constrained(part, form('possible-values', ...elements));
  const path = pathOf(whole);
  return path && isAtom(part) ? [{ path, constraints: [], members: [part] }] : [];
}

function compared(test: Term, { word, left = W.nil, right = W.nil }: Form): Premise[] {
  return [
    [left, right],
    [right, left],
  ].flatMap(([side, other]): Premise[] => {
    const [own, same] = [side, other].map(shiftedPathOf);
    if (own && same && word === '=') {
      return [
        { path: own.path, constraints: [], members: [], sameAs: { path: same.path, plus: same.plus - own.plus } },
      ];
    }
    if (isNumber(other)) return constrained(side, form('constraint', replaced(test, new Map([[side, W.TheValue]]))));
    if (!isAtom(other)) return [];
    return word === '=' ? constrained(side, form('possible-values', other)) : constrained(side, form('<>', other));
  });
}

function constrained(term: Term, constraint: Term): Premise[] {
  const path = pathOf(term);
  return path ? [{ path, constraints: [constraint], members: [] }] : [];
}

/** For a path, and for one with a number added or taken away. */
function shiftedPathOf(term: Term): Premise['sameAs'] {
  const { word, operands = [] } = formOf(term);
  const [first, amount] = operands;
  const isShifted = (word === '+' || word === '-') && operands.length === 2 && isNumber(amount);
  const path = pathOf(isShifted ? first : term);
  return path && { path, plus: isShifted ? toDouble(amount) * (word === '+' ? 1 : -1) : 0 };
}

/** For `(the age of (the holder of *P))`, and for nothing that counts, sums or picks. */
function pathOf(term: Term): Path | undefined {
  const { kind, className, slot, frames } = formOf(term);
  if (kind !== 'path' || className !== undefined || !(slot instanceof Sym) || SLOTS.builtIn.has(slot)) return undefined;
  const before = isNamedInstance(frames) ? { root: frames, slots: [] } : pathOf(frames);
  return before && { root: before.root, slots: [...before.slots, slot] };
}
