import { SLOTS } from '../../grammar/built-in-slots.ts';
import { newestFirst, stackOf } from '../../store/frame.ts';
import { Aspect, CONTEXT } from '../../store/reads.ts';
import { KmError } from '../../syntax/problem.ts';
import { type List, list, Sym, type Term } from '../../syntax/term.ts';
import { instanceDescription, readFillers } from '../../terms/descriptions.ts';
import { isExistential, isFrame, pack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { matches } from '../classify/subsumption.ts';
import type { Reasoner } from '../reasoner.ts';
import { isa } from './classes.ts';

// The context, which the manual calls the object stack, holds the frames that `(the Class)` and `(every Class)` choose from.

function isSlot(km: Reasoner, name: Sym): boolean {
  return SLOTS.builtIn.has(name) || km.store.read(name, W.instanceOf).some((c) => km.taxonomy.isSubclass(c, W.Slot));
}

/** KM quirk: a name enters before anything is stored about it, so a new class or slot enters too. */
export function enterContext(km: Reasoner, name: Term): void {
  if (!isFrame(name) || name === W.t) return;
  const frame = km.store.record(name);
  if (frame.context === km.state.contextNumber) return;
  if (km.store.isKnown(name) && (km.taxonomy.isClass(name) || isSlot(km, name))) return;
  km.store.journal.set(frame, 'context', km.state.contextNumber);
  km.store.set('context', { top: name, below: km.state.context });
}

export function leaveContext(km: Reasoner, name: Sym): void {
  const stays = newestFirst(km.state.context).filter((other) => km.store.resolve(other) !== name);
  km.store.set('context', stackOf(stays));
}

export function clearContext(km: Reasoner): void {
  km.store.set('context', undefined);
  km.store.set('contextNumber', km.store.tick() + 1);
}

/** Newest first. An instance that has had several names is there once for each. */
export function contextFrames(km: Reasoner): Values {
  km.store.reads?.note(CONTEXT, Aspect.standing);
  return km.store.resolveAll(newestFirst(km.state.context));
}

/** The newest of a class. If that was made during the work being tracked, the older frames have not been looked at. */
export function lastInContext(km: Reasoner, className: Term): Term | undefined {
  const { store } = km;
  const names = newestFirst(km.state.context);
  const frames = store.resolveAll(names);
  // KM quirk: an instance that was unified with a number or a structure has lost its classes.
  const at = frames.findIndex((frame) => (isFrame(frame) ? isa(km, frame, className) : className === W.Thing));
  const record = store.reads && at >= 0 && names[at] instanceof Sym ? store.peek(names[at]) : undefined;
  const isNew = record?.isGenerated && record.knownAt > (store.reads?.startedAt ?? 0);
  if (!isNew) store.reads?.note(CONTEXT, Aspect.standing);
  return frames[at];
}

/** The frames in the context that `(a Class with …)` describes, newest first. */
export function findInContext(km: Reasoner, unit: List): Values {
  const description = instanceDescription(unit);
  if (description === undefined || !isFrame(description.className)) {
    throw new KmError('malformed', `${show(unit.items[1])} is not the name of a class.`);
  }
  const { className } = description;
  // The instance sought may not have been made yet. Asking its neighbours for it brings it into the context.
  for (const { slot, values } of readFillers(description.pairs)) {
    const { inverse } = km.slots.info(slot);
    for (const value of values) {
      const found = (isExistential(value) ? findInContext(km, value) : km.evaluate(value)).filter(isFrame);
      const neighbours = isExistential(value) || found.length === 0 ? found : [pack(found)];
      for (const neighbour of neighbours) km.evaluate(list([W.the, className, inverse, W.of, neighbour]));
    }
  }
  return contextFrames(km)
    .filter((frame) => isa(km, frame, className))
    .filter((frame) => matches(km, frame, unit));
}
