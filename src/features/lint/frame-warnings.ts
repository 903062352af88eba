// Assertions that KM accepts, but that do not say what their writer most likely meant.

import {
  type FillerItems,
  formOf,
  givesValues,
  type Item,
  kindByConvention,
  List,
  type Node,
  type Problem,
  printTerm,
  Sym,
  W,
} from '../../km/index.ts';
import type { DeclaredNames } from './kb-around.ts';

/** For the node of a `(slot (values))`. */
export function frameWarning({ filler, parent }: Node, declared: DeclaredNames): Problem | undefined {
  if (filler === undefined || parent === undefined) return undefined;
  const { form } = parent;
  if (form.kind === 'rule' && form.word === 'has') return instanceOfUnderEvery(form.className, filler);
  if (form.kind !== 'fact' || !givesValues(form.word) || !(form.frame.term instanceof Sym)) return undefined;
  return missingEvery(form.frame.term, filler, declared) ?? slotAsClass(form.frame.term, filler, declared);
}

function missingEvery(frame: Sym, { slot, values }: FillerItems, declared: DeclaredNames): Problem | undefined {
  const looksLikeClass =
    kindByConvention(frame) === 'class' && !declared.instances.has(frame) && !declared.slots.has(frame);
  if (!(declared.isClass(frame) || looksLikeClass)) return undefined;
  const words = values.map(({ term }) => term instanceof List && formOf(term).word);
  if (!words.includes('a') && !words.includes('must-be-a')) return undefined;
  const message = `This gives ${slot.text} to the class ${printTerm(frame)} itself, and not to its instances.`;
  return slot.problem('warning', 'missing-every', message, `Put this slot in (every ${printTerm(frame)} has …).`);
}

function instanceOfUnderEvery(className: Item, { slot, values }: FillerItems): Problem | undefined {
  const names = slot.term === W.instanceOf ? values.filter(({ term }) => term instanceof Sym) : [];
  if (names.length === 0) return undefined;
  const message = 'KM does not inherit instance-of, so this has no effect.';
  const fix = `Write (${className.text} has (superclasses (${names.map(({ text }) => text).join(' ')}))).`;
  return slot.problem('warning', 'instance-of-under-every', message, fix);
}

function slotAsClass(frame: Sym, { slot, values }: FillerItems, declared: DeclaredNames): Problem | undefined {
  if (slot.term !== W.superclasses) return undefined;
  const { slots, usedSlots, instances } = declared;
  const isUnderSlot = values.some(({ term }) => term === W.Slot);
  const looksLikeSlot = kindByConvention(frame) === 'slot';
  const isMeantAsSlot = isUnderSlot
    ? looksLikeSlot || slots.has(frame) || usedSlots.has(frame)
    : looksLikeSlot && slots.has(frame) && !instances.has(frame);
  if (!isMeantAsSlot) return undefined;
  const message = `This makes ${printTerm(frame)} a class, and not a slot.`;
  const superslot = values.find(({ term }) => !isUnderSlot && term instanceof Sym && slots.has(term));
  const fix = superslot
    ? `Write (instance-of (Slot)) (superslots (${superslot.text})).`
    : `Write (instance-of (${values.map(({ text }) => text).join(' ')})).`;
  return slot.problem('warning', 'slot-as-class', message, fix, superslot ? undefined : W.instanceOf.name);
}
