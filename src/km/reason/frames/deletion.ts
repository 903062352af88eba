import { Frame } from '../../store/frame.ts';
import { KmError } from '../../syntax/problem.ts';
import type { Term } from '../../syntax/term.ts';
import { isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { W } from '../../terms/words.ts';
import { unlistDefinition } from '../classify/definitions.ts';
import type { Reasoner } from '../reasoner.ts';
import { localLayersOf } from '../situations/situation-links.ts';
import { leaveContext } from './context.ts';
import { removeInverses } from './facts.ts';

/** Removes all that is stored on the frame, and the inverse links to it. */
export function deleteFrame(km: Reasoner, term: Term): void {
  const { store } = km;
  const name = store.resolve(term);
  if (!isFrame(name) || !store.isKnown(name))
    throw new KmError('no-value', `Cannot delete ${show(name)}, which is not a frame of the KB.`);
  unlistDefinition(km, name, store.read(name, W.instanceOf, W.Global, 'ownDefinition'), 'definedInstances');
  unlistDefinition(km, name, store.read(name, W.instanceOf, W.Global, 'memberDefinition'), 'definedClasses');
  for (const layer of [W.Global, ...localLayersOf(km, [name])]) {
    for (const facet of ['own', 'ownDefinition'] as const) {
      for (const { slot, values } of store.fillers(name, layer, facet)) removeInverses(km, name, slot, values, layer);
    }
  }
  leaveContext(km, name);
  store.replaceRecord(new Frame(name));
}
