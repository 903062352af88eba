import { List, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import type { Filler } from '../../terms/descriptions.ts';
import { isAnonymous, isConstraint, isFrame } from '../../terms/shapes.ts';
import { includes, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { isa } from '../frames/classes.ts';
import type { Reasoner } from '../reasoner.ts';

// Testing a definition computes slots. So it is first held against those that are computed already, and one that
// they contradict is never tested. Which slots get computed shows in later answers, so this is no mere shortcut.

/** A name needs itself among the values, or an instance that may turn out to be it. Any other expression needs a value. */
function cannotBeAmong(wanted: Term, values: Values): boolean {
  const isName = !(wanted instanceof List) && !isAnonymous(wanted);
  if (isName) return !includes(values, wanted) && !values.some(isAnonymous);
  return values.length === 0 && !isConstraint(wanted);
}

/** A slot that holds classes contradicts nothing, as a class stands for others too. */
function contradicts(km: Reasoner, instance: Sym, { slot, values: wanted }: Filler): boolean {
  if (!km.isDone(instance, slot) || km.slots.info(slot).dropsImplied) return false;
  const values = km.stored(instance, slot);
  return wanted.some((term) => cannotBeAmong(term, values));
}

/** True if the filler is a lone `(a Class …)`, and the computed slot has a lone frame of another class. */
function hasOtherClass(km: Reasoner, instance: Sym, { slot, values: wanted }: Filler): boolean {
  const [unit] = wanted;
  if (wanted.length !== 1 || !startsWith(unit, W.a) || !km.isDone(instance, slot)) return false;
  const values = km.stored(instance, slot);
  return values.length === 1 && isFrame(values[0]) && !isa(km, values[0], unit.items[1]);
}

/** True if what is already computed of the instance contradicts the definition. */
export function isRuledOut(km: Reasoner, instance: Sym, definition: readonly Filler[]): boolean {
  for (const filler of definition) if (contradicts(km, instance, filler)) return true;
  // KM quirk: the class of a value counts only on the slot that follows a leading `instance-of`.
  return definition.length > 1 && definition[0].slot === W.instanceOf && hasOtherClass(km, instance, definition[1]);
}
