import {
  descriptionOf,
  fillerOf,
  formOf,
  NIL,
  namesIn,
  Sym,
  slotAskedBy,
  subterms,
  type Term,
  W,
} from '../../../km/index.ts';
import type { Script } from '../../../search/scenario.ts';
import type { Probe } from './probe.ts';

/** The frame and the slot that a witness is about, as far as its text tells. `className` is its subject's, if known. */
export function probeIn({ steps, query }: Script, className?: Term): Probe {
  const parts = subterms([query]);
  const innermost = parts.findLast(slotAskedBy) ?? NIL;
  const slot = slotAskedBy(innermost) ?? W.instanceOf;
  if (className instanceof Sym) return { frame: className, slot, onInstance: true };
  const holder = formOf(innermost).frames;
  const declaration = steps.map(formOf).find(({ word, frame }) => word === 'has' && frame && frame === holder);
  const classes = declaration?.fillers?.map(fillerOf).find((filler) => filler?.slot === W.instanceOf)?.values ?? [];
  const [frame] = [...namesIn(classes), ...parts.flatMap((part) => descriptionOf(part)?.className ?? [])];
  if (frame) return { frame, slot, onInstance: true };
  return { frame: holder instanceof Sym ? holder : W.Thing, slot, onInstance: false };
}
