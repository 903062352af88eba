import { SLOTS } from '../../grammar/built-in-slots.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import { withoutConstraints } from '../../terms/chains.ts';
import { checkNotReserved, classDescription } from '../../terms/descriptions.ts';
import { isFrame, isLiteral, isQuoted, isStructure, slotQuery } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, gather, NONE, type Values } from '../../terms/term-lists.ts';
import { W, WordSet } from '../../terms/words.ts';
import { classifyNewValues } from '../classify/classification.ts';
import { putValues } from '../frames/facts.ts';
import type { Reasoner } from '../reasoner.ts';
import { nameOf } from '../text/text.ts';
import { aggregateBag, aggregateList } from './aggregates.ts';
import { readBuiltInSlot } from './built-in-slots.ts';
import { warnAboutSlot } from './slot-checks.ts';
import { computeSlot } from './slot-values.ts';

/** These have only a name and classes. A slot of a `:seq` or a `:bag` is asked of each element. */
const OPAQUE_STRUCTURES = new WordSet(':triple :pair :function');

/** `(the slot of values)`, where the values are already evaluated. */
export function slotOfValues(km: Reasoner, slot: Sym, values: Values): Values {
  checkNotReserved(values);
  const aggregated = aggregateList(km, slot, values);
  if (aggregated) return aggregated;
  return values.length === 1 ? slotOfValue(km, slot, values[0]) : gather(values, (value) => km.ask(value, slot));
}

function slotOfValue(km: Reasoner, slot: Sym, value: Term): Values {
  if (value instanceof List && (OPAQUE_STRUCTURES.has(value.items[0]) || isQuoted(value))) {
    if (slot === W.name) return [nameOf(km, value)];
    return SLOTS.listsClasses.has(slot) ? (readBuiltInSlot(km, value, slot) ?? NONE) : NONE;
  }
  if (SLOTS.bagAggregate.has(slot)) return aggregateBag(km, slot, value);
  if (startsWith(value, W.args)) return km.ask(value.items[1] ?? NIL, slot);
  if (SLOTS.ofCollection.has(slot)) {
    if (!isStructure(value)) {
      throw new KmError('wrong-type', `${show(value)} is no sequence or bag, and has no ${slot.name}.`);
    }
    return slot === W.elements ? spliceSets(value.items.slice(1)) : [value.items.length - 1];
  }
  if (isStructure(value)) {
    return [list([value.items[0], ...gather(value.items.slice(1), (item) => km.ask(item, slot))])];
  }
  if (value instanceof List) {
    const description = classDescription(value);
    if (description && slot === W.instanceOf) return [W.Class];
    if (description && slot === W.superclasses) return [description.className];
  } else {
    const values = readBuiltInSlot(km, value, slot);
    if (values) return values;
    if (isFrame(value)) return slotOfFrame(km, value, slot);
    if (slot === W.name) return [nameOf(km, value)];
  }
  throw new KmError('wrong-type', `${show(slotQuery(slot, value))} asks for a slot of something that is not a frame.`);
}

function spliceSets(items: Values): Values {
  return gather(items, (item) => (startsWith(item, W.set) ? spliceSets(item.items.slice(1)) : [item]));
}

/** For the observer, whose questions must not set any reasoning off. */
function storedClasses(km: Reasoner, frame: Sym): readonly Sym[] {
  const classes = concat(km.store.read(frame, W.instanceOf), km.stored(frame, W.instanceOf)).filter(isFrame);
  return classes.length > 0 ? classes : [W.Thing];
}

/** An ordinary slot: what it stores if it is marked done, and otherwise what can be computed for it. */
export function slotOfFrame(km: Reasoner, frame: Sym, slot: Sym): Values {
  const home = km.home(frame, slot);
  if (km.marks.has(frame, slot, home)) {
    km.observer?.slotRead?.(frame, slot, storedClasses(km, frame));
    return withoutConstraints(km.store.read(frame, slot, home));
  }
  if (km.isOutOfBounds(slot)) {
    const message = `${slot.name} is a fluent, so once situations are in use, the ${slot.name} of ${frame.name} has no value in the global one.`;
    throw new KmError('situation', message, {
      fix: 'Ask within a situation, or declare (fluent-status (*Non-Fluent)).',
    });
  }
  if (km.isParticipant(frame) && !km.inPrototypeMode) {
    km.warn(`${frame.name} is part of a prototype, so its ${slot.name} is only looked up`);
    const stored = withoutConstraints(km.store.read(frame, slot));
    if (stored.every((value) => isLiteral(value))) return stored;
    throw new KmError('prototype', `The ${slot.name} of ${frame.name} cannot be evaluated outside prototype mode.`);
  }
  const values = computeSlot(km, frame, km.slots.info(slot));
  if (km.state.checksKb) warnAboutSlot(km, slot);
  classifyNewValues(km, frame, slot);
  if (values.length > 0 || slot !== W.name) return values;
  const name = nameOf(km, frame);
  putValues(km, frame, slot, [name], W.Global, 'one-way');
  return [name];
}
