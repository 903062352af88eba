import { itemsOf, NIL, Sym, type Term } from '../../../km/index.ts';
import { readSlot } from '../../../search/fillings.ts';
import { INSTANCE_OF, namesIn, operatorOf, partsOf, readDescription, readPair, THING } from '../../../search/forms.ts';
import type { Script } from '../../../search/scenario.ts';
import type { Probe } from './probe.ts';

/** The frame and the slot that a witness is about, as far as its text tells. `className` is its subject's, if known. */
export function probeIn({ steps, query }: Script, className?: Term): Probe {
  const innermost = partsOf([query]).findLast((part) => readSlot(part) !== undefined);
  const slot = readSlot(innermost ?? NIL) ?? INSTANCE_OF;
  if (className instanceof Sym) return { frame: className, slot, onInstance: true };
  const holder = itemsOf(innermost).at(-1);
  const declaration = steps.find((step) => itemsOf(step)[0] === holder && operatorOf(step) === 'has');
  const classes = itemsOf(declaration).flatMap((item) => (readPair(item)?.slot === INSTANCE_OF ? namesIn([item]) : []));
  const described = partsOf([query]).flatMap((part) => readDescription(part)?.className ?? []);
  const [, declared = described.at(0)] = classes.flatMap((names) => [...names]);
  if (declared) return { frame: declared, slot, onInstance: true };
  return { frame: holder instanceof Sym ? holder : THING, slot, onInstance: false };
}
