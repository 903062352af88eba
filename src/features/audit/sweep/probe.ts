import {
  anInstance,
  descriptionOf,
  fillersIn,
  formOf,
  type KbView,
  NIL,
  namesIn,
  Sym,
  slotAskedBy,
  slotQuery,
  subterms,
  type Term,
  W,
} from '../../../km/index.ts';
import type { Script } from '../../../search/scenario.ts';
import type { LoadedVersion } from '../versions/loaded-version.ts';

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

/** For a frame that is no class. */
export const NO_SAMPLE: Sample = { classes: [] };

/** Makes an instance from a fresh state, and leaves the version with it. The sample has none if that fails. */
export function sampleOf(className: Sym, version: LoadedVersion, { isInSituation = true } = {}): Sample {
  const { values, error } = version.ask(anInstance(className), { isInSituation });
  const instance = error ? undefined : values.at(0);
  return instance instanceof Sym ? { instance, classes: version.engine.kb.classesOf(instance) } : { classes: [] };
}

/** How much a version says about a frame. With `named`, it is neither a class nor an instance of one. */
export const STANDINGS = ['absent', 'named', 'placed'] as const;
export type Standing = (typeof STANDINGS)[number];

export function standingOf(frame: Sym, kb: KbView): Standing {
  if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, W.instanceOf).length > 0) return 'placed';
  return kb.knows(frame) ? 'named' : 'absent';
}

export function queryOf({ frame, slot, onInstance }: Probe): Term {
  return slotQuery(slot, onInstance ? anInstance(frame) : frame);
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

/** The frame and the slot that a witness is about, as far as its text tells. `className` is its subject's, if known. */
export function probeIn({ steps, query }: Script, className?: Term): Probe {
  const parts = subterms([query]);
  const innermost = parts.findLast(slotAskedBy) ?? NIL;
  const slot = slotAskedBy(innermost) ?? W.instanceOf;
  if (className instanceof Sym) return { frame: className, slot, onInstance: true };
  const holder = formOf(innermost).frames;
  // A query that asks for no slot, such as `(do *Move)`, is about an individual that it names.
  const subjects = holder ? [holder] : parts;
  const declaration = steps.find(
    (step) => formOf(step).word === 'has' && subjects.some((each) => each === formOf(step).frame),
  );
  const classes = fillersIn(declaration ?? NIL).find(({ slot }) => slot === W.instanceOf)?.values ?? [];
  const [frame] = [...namesIn(classes), ...parts.flatMap((part) => descriptionOf(part)?.className ?? [])];
  if (frame) return { frame, slot, onInstance: true };
  return { frame: holder instanceof Sym ? holder : W.Thing, slot, onInstance: false };
}
