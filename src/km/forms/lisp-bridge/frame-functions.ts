// KM's functions that look at frames, slots and the taxonomy, and evaluate nothing.

import { outsideSubset } from '../../lisp/errors.ts';
import { takes } from '../../lisp/operator.ts';
import { truth } from '../../lisp/values.ts';
import { allInstances, classesOf, isa, isInstance, lineageOf } from '../../reason/frames/classes.ts';
import type { Facet } from '../../store/frame.ts';
import { list, NIL, type Sym, sym, type Term } from '../../syntax/term.ts';
import { pairOf } from '../../terms/descriptions.ts';
import { plain } from '../../terms/notes.ts';
import { isAnonymous, isFrame, isStructure } from '../../terms/shapes.ts';
import { distinct, type Values } from '../../terms/term-lists.ts';
import { syms, W, WordSet } from '../../terms/words.ts';
import { constraintsOn } from '../families/constraint-forms.ts';
import type { Machine } from '../machine.ts';
import { withMarks } from '../printing/rule-text.ts';
import {
  type InterfaceRow,
  type InterfaceTable,
  itemsIn,
  nameIn,
  situationIn,
  takesKeywords,
} from './interface-row.ts';

const OWN_PROPERTIES = sym('OWN-PROPERTIES');
const FACETS = new Map<Term, Facet>([
  [OWN_PROPERTIES, 'own'],
  [sym('MEMBER-PROPERTIES'), 'member'],
  [sym('OWN-DEFINITION'), 'ownDefinition'],
  [sym('MEMBER-DEFINITION'), 'memberDefinition'],
]);
const STRUCTURE_WORDS = syms(':seq :bag :args :triple :pair :function');
const STORE_KEYWORDS = ['facet', 'situation', 'dereferencep'];

/** KM quirk: Lisp sees the marks that say where each part of a rule was written. */
function asStored(term: Term): Term {
  return withMarks(term, { paths: true });
}

/** The store gives each name as it is after unification, and keeps no other. */
function checkResolved(km: Machine, dereferences: Term | undefined): void {
  if (dereferences === NIL && km.state.boundBits !== 0) throw outsideSubset(':DEREFERENCEP NIL after a unification');
}

/** In the original, these give the lists that the KB holds. */
export const GIVE_KB_LISTS = new WordSet(
  'GET-VALS GET-SLOTSVALS IMMEDIATE-SUPERCLASSES IMMEDIATE-SUBCLASSES DOMAINS-OF RANGES-OF',
);

const instanceOf: InterfaceRow = takes(2, 3, (km, [value, name, situation]) => {
  const classes = classesOf(km, value, situationIn(km, situation));
  return classes.some((each) => km.taxonomy.isSubclass(each, name)) ? value : NIL;
});

/** One end of a slot, which is the other end of its inverse. */
function slotEnd(near: Sym, far: Sym): InterfaceRow {
  return takes(1, 1, (km, [slot]) => {
    const declared = km.store.read(slot, near);
    return plain(list(declared.length > 0 ? declared : km.store.read(km.slots.info(nameIn(slot)).inverse, far)));
  });
}

/** KM quirk: a slot that is reached in two ways is listed twice. */
function subslotsOf(km: Machine, slot: Term, above: Values): Values {
  km.meter.step();
  const direct = km.store.read(slot, W.subslots).filter((each) => !above.includes(each));
  return [...direct, ...direct.flatMap((each) => subslotsOf(km, each, [...above, each]))];
}

function instancesOf(km: Machine, name: Sym): Values {
  return allInstances(km, name).filter((instance) => !km.isParticipant(instance));
}

export const frameFunctions: InterfaceTable = {
  'GET-VALS': takesKeywords(
    2,
    2,
    STORE_KEYWORDS,
    (km, [frame, slot], { facet = OWN_PROPERTIES, situation, dereferencep }) => {
      checkResolved(km, dereferencep);
      const layer = situation === undefined ? km.home(frame, nameIn(slot)) : situationIn(km, situation);
      const kind = FACETS.get(facet);
      return kind ? asStored(list(km.store.read(nameIn(frame), nameIn(slot), layer, kind))) : NIL;
    },
  ),
  'GET-SLOTSVALS': takesKeywords(
    1,
    1,
    STORE_KEYWORDS,
    (km, [frame], { facet = OWN_PROPERTIES, situation, dereferencep }) => {
      checkResolved(km, dereferencep);
      const kind = FACETS.get(facet);
      return kind ? asStored(list(km.store.fillers(frame, situationIn(km, situation), kind).map(pairOf))) : NIL;
    },
  ),
  'COLLECT-CONSTRAINTS-ON-INSTANCE': takesKeywords(
    2,
    2,
    ['situation', 'retain-commentsp', 'ignore-prototypes'],
    (km, [frame, slot], { situation }) =>
      km.visit(situationIn(km, situation), () =>
        list(constraintsOn(km, nameIn(km.store.resolve(frame)), km.slots.info(nameIn(slot)))),
      ),
  ),
  DEREFERENCE: takes(1, 1, (km, [term]) => km.store.resolve(term)),
  'KNOWN-FRAME': takes(1, 1, (km, [name]) => truth(km.store.isKnown(nameIn(name)))),
  'KB-OBJECTP': takes(1, 1, (_, [term]) => truth(isFrame(term))),
  'ANONYMOUS-INSTANCEP': takes(1, 1, (km, [term]) => truth(isAnonymous(km.store.resolve(term)))),
  'NAMED-INSTANCEP': takes(1, 1, (km, [term]) => truth(!isAnonymous(km.store.resolve(term)))),
  'IS-AN-INSTANCE': takes(1, 1, (km, [value]) => {
    // KM quirk: true is whichever list the test ended on.
    if (isStructure(value))
      return list(STRUCTURE_WORDS.slice(STRUCTURE_WORDS.findIndex((word) => word === value.items[0])));
    const classes = isFrame(value) && !isAnonymous(value) ? km.stored(value, W.instanceOf) : [];
    return classes.length > 0 ? plain(list(classes)) : truth(isInstance(km, value));
  }),
  ISA: instanceOf,
  'INSTANCE-OF': instanceOf,
  'IMMEDIATE-CLASSES': takesKeywords(1, 1, ['situation', 'enforce-constraints'], (km, [value], { situation }) =>
    list(classesOf(km, value, situationIn(km, situation))),
  ),
  'ALL-CLASSES': takes(1, 1, (km, [value]) => list(lineageOf(km, value).classes)),
  'ALL-INSTANCES': takes(1, 1, (km, [name]) => list(instancesOf(km, nameIn(name)))),
  CLASSP: takes(1, 1, (km, [name]) => truth(km.taxonomy.isClass(name))),
  'IS-SUBCLASS-OF': takesKeywords(2, 2, ['path-so-far'], (km, [below, above]) =>
    km.taxonomy.isSubclass(below, above) ? below : NIL,
  ),
  'IMMEDIATE-SUPERCLASSES': takes(1, 1, (km, [name]) => list(km.taxonomy.superclassesOf(name))),
  'IMMEDIATE-SUBCLASSES': takes(1, 1, (km, [name]) => list(km.taxonomy.subclassesOf(nameIn(name)))),
  'ALL-SUPERCLASSES': takes(1, 1, (km, [name]) =>
    list(km.taxonomy.lineage([nameIn(name)]).classes.filter((above) => above !== name)),
  ),
  'ALL-SUBCLASSES': takes(1, 1, (km, [name]) => list(km.taxonomy.descendantsOf(nameIn(name)))),
  'REMOVE-SUBSUMERS': takes(1, 1, (km, [classes]) => list(km.taxonomy.mostSpecific(itemsIn(classes)))),
  'REMOVE-SUBSUMEES': takes(1, 1, (km, [classes]) => list(km.taxonomy.mostGeneral(itemsIn(classes)))),
  SLOTP: takes(1, 1, (km, [name]) => truth(isFrame(name) && isa(km, name, W.Slot))),
  'INVERT-SLOT': takes(1, 1, (km, [slot]) => km.slots.info(nameIn(slot)).inverse),
  'DOMAINS-OF': slotEnd(W.domain, W.range),
  'RANGES-OF': slotEnd(W.range, W.domain),
  'ALL-SUBSLOTS': takes(1, 1, (km, [slot]) => list(subslotsOf(km, slot, [slot]))),
  'CURR-SITUATION': takes(0, 0, (km) => km.state.situation),
  'ALL-SITUATIONS': takes(0, 0, (km) =>
    km.visit(W.Global, () => list(distinct([W.Global, ...instancesOf(km, W.Situation)]))),
  ),
};
