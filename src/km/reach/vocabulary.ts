// What the engine looks at by itself, beyond the names that a question and the KB's text give it.

import { actionForms } from '../forms/families/action-forms.ts';
import { arithmeticForms } from '../forms/families/arithmetic-forms.ts';
import { assertionForms } from '../forms/families/assertion-forms.ts';
import { collectionForms } from '../forms/families/collection-forms.ts';
import { constraintForms } from '../forms/families/constraint-forms.ts';
import { instanceForms } from '../forms/families/instance-forms.ts';
import { logicForms } from '../forms/families/logic-forms.ts';
import { pathForms } from '../forms/families/path-forms.ts';
import { quantifierForms } from '../forms/families/quantifier-forms.ts';
import { situationForms } from '../forms/families/situation-forms.ts';
import { textForms } from '../forms/families/text-forms.ts';
import { unificationForms } from '../forms/families/unification-forms.ts';
import type { Form } from '../forms/form-table.ts';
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

export const AGGREGATION_FUNCTION = sym('aggregation-function');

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

export const LISTING_SLOTS = new WordSet('instances all-instances full-all-instances');

/** These go down the taxonomy, where one name leads to nearly all. */
export const DESCENDING_SLOTS = new WordSet('subclasses all-subclasses all-prototypes', LISTING_SLOTS);

/** The forms that search by a description, go through the situations, erase a frame, or evaluate a plan's tests. */
const SEARCHING = /^((every|the) <class> with|the\+|a\+|delete|in-every-situation|do-plan)/;

/** The forms that look at nothing but their parts, and what those lead to. A new family is not among them until it is listed. */
export const CONFINED_FORMS: ReadonlySet<Form> = new Set(
  [
    ...actionForms,
    ...arithmeticForms,
    ...assertionForms,
    ...collectionForms,
    ...constraintForms,
    ...instanceForms,
    ...logicForms,
    ...pathForms,
    ...quantifierForms,
    ...situationForms,
    ...textForms,
    ...unificationForms,
  ].filter(({ pattern }) => !SEARCHING.test(pattern)),
);

export const ACTION_FORMS: ReadonlySet<Form> = new Set(actionForms);
export const QUANTIFIER_FORMS: ReadonlySet<Form> = new Set(quantifierForms);
