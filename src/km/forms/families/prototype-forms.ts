import { clearContext, contextFrames } from '../../reason/frames/context.ts';
import { addValue } from '../../reason/frames/facts.ts';
import { buildInstance } from '../../reason/frames/lifecycle.ts';
import { clonePrototype, expandInstances } from '../../reason/prototypes/prototypes.ts';
import { REQUIRED } from '../../reason/reasoner.ts';
import { enter } from '../../reason/situations/situations.ts';
import { KmError } from '../../syntax/problem.ts';
import { list, NIL } from '../../syntax/term.ts';
import { readFillers } from '../../terms/descriptions.ts';
import { TRUE } from '../../terms/shapes.ts';
import { W } from '../../terms/words.ts';
import { type Action, effect, type Handler, on } from '../handler.ts';

const startPrototype: Action = (km, [className, ...pairs], _, whole) => {
  if (km.inPrototypeMode) {
    throw new KmError('prototype', 'A prototype is being built already.', { fix: 'Call (end-prototype) first.' });
  }
  if (km.state.situation !== W.Global) {
    throw new KmError('prototype', 'A prototype can be built only in the global situation.', {
      fix: 'Call (global-situation) first.',
    });
  }
  const scope = pairs.length === 0 ? className : list([W.theClass, className, W.with, ...pairs]);
  const fillers = [
    { slot: W.prototypeOf, values: [className] },
    { slot: W.prototypeScope, values: [scope] },
    ...readFillers(pairs),
  ];
  clearContext(km);
  const root = buildInstance(km, className, fillers, { isPrototypeRoot: true });
  km.store.set('prototype', root);
  addValue(km, root, W.participants, root);
  km.store.setExtras(root, { prototypeText: [whole] });
  return [root];
};

export const prototypeForms: Handler[] = [
  on('a-prototype _', startPrototype, { restated: 1 }),
  on('a-prototype _ with _', startPrototype),
  effect('end-prototype', TRUE, (km) => {
    km.store.set('prototype', NIL);
    enter(km, W.Global);
    clearContext(km);
  }),
  on('clone', (km, [prototype]) => [clonePrototype(km, km.single(prototype, REQUIRED))]),
  effect('evaluate-paths', TRUE, (km) => expandInstances(km, contextFrames(km))),
];
