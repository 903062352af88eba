import { BUILT_IN_FRAMES } from '../../grammar/built-in-frames.ts';
import { KmError } from '../../syntax/problem.ts';
import type { Sym } from '../../syntax/term.ts';
import { isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { isa } from '../frames/classes.ts';
import { addValue } from '../frames/facts.ts';
import type { Reasoner } from '../reasoner.ts';
import { areCompatible, partyOf, TRIAL } from '../unify/compatibility.ts';

/** Under `(checkkbon)`: says what the slot's declaration lacks. */
export function warnAboutSlot(km: Reasoner, slot: Sym): void {
  if (BUILT_IN_FRAMES.has(slot)) return;
  if (!km.store.isKnown(slot) && !km.store.isKnown(km.slots.info(slot).inverse)) {
    km.warn(`the slot ${slot.name} is not declared`);
    return;
  }
  for (const end of [W.domain, W.range]) {
    if (km.slots.classesAt(slot, end).length === 0) km.warn(`the slot ${slot.name} has no ${end.name}`);
  }
}

/** A frame outside the domain or range gets a warning. It is an error only if a partition keeps it out. */
function checkEnd(km: Reasoner, slot: Sym, end: Sym, frames: Values): void {
  const classes = km.slots.classesAt(slot, end).filter(isFrame);
  for (const frame of classes.length === 0 ? [] : frames.filter(isFrame)) {
    if (classes.some((name) => isa(km, frame, name))) continue;
    const claim = `in the ${end.name} of ${slot.name}, ${show(classes)}`;
    if (classes.some((name) => areCompatible(km, partyOf(km, frame), { classes: [name] }, TRIAL))) {
      km.warn(`${frame.name} is not known to be ${claim}`);
    } else km.complain(new KmError('constraint', `${frame.name} cannot be ${claim}.`));
  }
}

/** Runs before values are stored, while `*SLOT-CHECKING-ENABLED*` or `*COERCE-UNDECLARED-SLOTS*` is on. */
export function checkStore(km: Reasoner, frame: Sym, slot: Sym, values: Values): void {
  if (km.state.checksSlots) {
    checkEnd(km, slot, W.domain, [frame]);
    checkEnd(km, slot, W.range, values);
  }
  if (km.state.coercesSlots && !isa(km, slot, W.Slot)) addValue(km, slot, W.instanceOf, W.Slot, W.Global);
}
