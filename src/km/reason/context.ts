import { BUILT_IN_SLOTS } from '../store/built-ins.ts';
import { newestFirst, stackOf } from '../store/frame.ts';
import { isFrame } from '../store/shapes.ts';
import type { Values } from '../store/term-lists.ts';
import { W } from '../store/words.ts';
import type { Sym, Term } from '../syntax/term.ts';
import type { Reasoner } from './reasoner.ts';

// The context, which the manual calls the object stack, holds the frames that `(the Class)` and `(every Class)` choose from.

function isSlot(km: Reasoner, name: Sym): boolean {
  return BUILT_IN_SLOTS.has(name) || km.store.read(name, W.instanceOf).some((c) => km.taxonomy.isSubclass(c, W.Slot));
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
  km.store.metDifference = true;
  km.store.set('context', undefined);
  km.store.set('contextNumber', km.store.tick() + 1);
}

/** Newest first. An instance that has had several names is there once for each. */
export function contextFrames(km: Reasoner): Values {
  km.store.metDifference = true;
  return km.store.resolveAll(newestFirst(km.state.context));
}
