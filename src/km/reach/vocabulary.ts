// What the engine looks at by itself, beyond the names that a question and the KB's text give it.

import { BUILT_IN_CLASSES, BUILT_IN_INSTANCES } from '../grammar/built-in-frames.ts';
import { SLOTS } from '../grammar/built-in-slots.ts';
import { sym } from '../syntax/term.ts';
import { syms, W, WordSet } from '../terms/words.ts';

/** Any evaluation may come by these: most are the classes of data. */
export const ALWAYS_HELD = new WordSet('Quoted-Expression', BUILT_IN_CLASSES, BUILT_IN_INSTANCES);

/** Any evaluation may read these, of any frame that it has. */
export const ALWAYS_ASKED = new WordSet(
  `instance-of locked-instance-of superclasses member-of subslots inverse2 inverse3 inverse12 block-projection-for
  name called uniquely-called == /== < > assertions slots-to-opportunistically-evaluate aggregation-function element-type
  supersituations prev-situation next-situation before-situation after-situation
  prototypes prototype-of prototype-scope prototype-participants prototype-participant-of cloned-from clone-built-from`,
  SLOTS.behaviour,
);

/** Writing one of these alters how slots behave, or which of them are asked. */
export const DECLARING_SLOTS = new WordSet(
  'subslots superslots inverse2 inverse3 inverse12 aggregation-function slots-to-opportunistically-evaluate',
  SLOTS.behaviour,
);

/** Reading or writing a slot goes on to the slots that its declaration names on these. */
export const SLOT_RELATIONS = syms('subslots inverse2 inverse3 inverse12');

/** The engine works out each of these from other slots. */
export const IMPLIED_SLOTS = new Map([
  [W.domain, [W.range]],
  [W.range, [W.domain]],
  [sym('all-superslots'), [W.superslots]],
]);

/** What doing an action or a script reads. */
export const ACTION_SLOTS = new WordSet('actions', SLOTS.actionList);
