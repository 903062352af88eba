import { instanceDescription, readFillers } from '../store/descriptions.ts';
import { isExistential, isFrame, pack } from '../store/shapes.ts';
import { show } from '../store/show.ts';
import type { Values } from '../store/term-lists.ts';
import { W } from '../store/words.ts';
import { KmError } from '../syntax/problem.ts';
import { type List, list } from '../syntax/term.ts';
import { isa } from './classes.ts';
import { contextFrames } from './context.ts';
import type { Reasoner } from './reasoner.ts';
import { matches } from './subsumption.ts';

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
