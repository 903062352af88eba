import { type KbView, type Sym, sym } from '../km/index.ts';
import type { LoadedVersion } from './loaded-version.ts';
import { INSTANCE_OF, type Probe, SUPERCLASSES } from './probe.ts';

const THING = sym('Thing');

/** The questions that one version gives rise to about a frame. `classes` are those of a new instance of it. */
export function probesOf(frame: Sym, version: LoadedVersion, classes: readonly Sym[]): Probe[] {
  if (version.standing(frame) === 0) return [];
  const kb = version.view();
  const probes = (slots: readonly Sym[], onInstance: boolean): Probe[] =>
    [...new Set(slots)].map((slot) => ({ frame, slot, onInstance }));
  if (!kb.isClass(frame)) return probes([INSTANCE_OF, ...kb.ownSlots(frame), ...inheritedSlots(frame, kb)], false);
  const slots = [frame, ...classes].flatMap((name) => kb.memberSlots(name));
  return [...probes([SUPERCLASSES], false), ...probes([INSTANCE_OF, ...slots], true)];
}

/** Rules for every Thing are not meant for slots, although KM counts a slot as one. */
function inheritedSlots(instance: Sym, kb: KbView): Sym[] {
  const slots = kb.classesOf(instance).flatMap((name) => kb.memberSlots(name));
  const general = kb.isSlot(instance) ? kb.memberSlots(THING) : [];
  return slots.filter((slot) => !general.includes(slot));
}
