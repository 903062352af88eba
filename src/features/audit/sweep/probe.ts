import { existential, type KbView, type Sym, slotQuery, type Term, W } from '../../../km/index.ts';

/** One of the sweep's questions: a slot of a frame or, `onInstance`, of a new instance of that class. */
export interface Probe {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly onInstance: boolean;
}

/** A class's questions are about a new instance of it, which turns out to have these classes. */
export interface Sample {
  readonly instance?: Sym;
  readonly classes: readonly Sym[];
}

/** How much a version says about a frame. With `named`, it is neither a class nor an instance of one. */
export const STANDINGS = ['absent', 'named', 'placed'] as const;
export type Standing = (typeof STANDINGS)[number];

export function standingOf(frame: Sym, kb: KbView): Standing {
  if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, W.instanceOf).length > 0) return 'placed';
  return kb.knows(frame) ? 'named' : 'absent';
}

export function queryOf({ frame, slot, onInstance }: Probe): Term {
  return slotQuery(slot, onInstance ? existential({ className: frame, pairs: [] }) : frame);
}

export function keyOf({ slot, onInstance }: Probe): string {
  return `${Number(onInstance)}${slot.name}`;
}

/** The questions that one version gives rise to about a frame. */
export function probesOf(frame: Sym, kb: KbView, { classes }: Sample): Probe[] {
  if (standingOf(frame, kb) === 'absent') return [];
  const probes = (slots: readonly Sym[], { onInstance = false }): Probe[] =>
    [...new Set(slots)].map((slot) => ({ frame, slot, onInstance }));
  if (!kb.isClass(frame)) return probes([W.instanceOf, ...kb.ownSlots(frame), ...inheritedSlots(frame, kb)], {});
  const slots = [...new Set([frame, ...classes])].flatMap((name) => kb.memberSlots(name));
  return [...probes([W.superclasses], {}), ...probes([W.instanceOf, ...slots], { onInstance: true })];
}

/** Rules for every Thing are not meant for slots, although KM counts a slot as one. */
function inheritedSlots(instance: Sym, kb: KbView): Sym[] {
  const slots = kb.classesOf(instance).flatMap((name) => kb.memberSlots(name));
  const general = kb.isSlot(instance) ? kb.memberSlots(W.Thing) : [];
  return slots.filter((slot) => !general.includes(slot));
}
