import { matches } from '../../reason/classify/subsumption.ts';
import { allInstances, classesOf, isa, lineageOf } from '../../reason/frames/classes.ts';
import { removeValue } from '../../reason/frames/facts.ts';
import { OPTIONAL, REQUIRED } from '../../reason/reasoner.ts';
import { capitalize } from '../../reason/text/punctuation.ts';
import { makePhrase, makeSentence } from '../../reason/text/text.ts';
import { Snapshot } from '../../store/snapshot.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, Sym, sym, type Term } from '../../syntax/term.ts';
import { splitValues } from '../../terms/chains.ts';
import { liftNotes, plain } from '../../terms/notes.ts';
import { matchPattern } from '../../terms/patterns.ts';
import { isAnonymous, isFrame, pack, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { addStop, undo } from '../families/history-forms.ts';
import type { Machine } from '../machine.ts';
import { inverseOf, readFact, reasonsOfFact } from '../printing/justification.ts';
import { ruleAround, withWrittenNotes } from '../printing/rule-text.ts';
import { writeVariable } from './variables.ts';

// The functions of KM that Lisp code in a KB may call.

export type InterfaceFunction = (km: Machine, args: Values) => Term;

const FAIL_MODE = sym(':FAIL-MODE');
const ERROR = sym('ERROR');

const lispBoolean = (holds: boolean): Term => (holds ? W.T : NIL);

function demandIn(args: Values): typeof OPTIONAL {
  const index = args.indexOf(FAIL_MODE, 1);
  return index > 0 && args[index + 1] === ERROR ? REQUIRED : OPTIONAL;
}

function nameIn(term: Term | undefined): Sym {
  if (term instanceof Sym) return term;
  throw new KmError('lisp', `${show(term ?? NIL)} is not a name.`);
}

function itemsIn(term: Term | undefined): Values {
  if (term instanceof List) return term.items;
  throw new KmError('lisp', `${show(term ?? NIL)} is not a list.`);
}

function matched(parts: Term[] | undefined): Term {
  if (parts === undefined) return NIL;
  return parts.length === 0 ? W.T : list(parts);
}

const values: InterfaceFunction = (km, args) => plain(list(km.evaluate(liftNotes(args[0] ?? NIL), demandIn(args))));
const oneValue: InterfaceFunction = (km, args) => plain(km.single(liftNotes(args[0] ?? NIL), demandIn(args)));

const FUNCTIONS: Record<string, InterfaceFunction> = {
  KM: values,
  KM0: values,
  'KM-INT': values,
  'KM-UNIQUE': oneValue,
  'KM-UNIQUE0': oneValue,
  'KM-UNIQUE-INT': oneValue,
  'KM-SETQ': (km, [name, value = NIL]) => {
    writeVariable(km, nameIn(name), value, 'undoable');
    return value;
  },
  'MAKE-PHRASE': (km, [text = NIL]) => makePhrase(km, [text]),
  'MAKE-SENTENCE': (km, [text = NIL]) => makeSentence(km, [text]),
  CAPITALIZE: (_, [text = NIL]) => capitalize(typeof text === 'string' ? text : nameIn(text).name),
  CLASSP: (km, [name = NIL]) => lispBoolean(km.taxonomy.isClass(name)),
  'KB-OBJECTP': (_, [term]) => lispBoolean(isFrame(term)),
  'ANONYMOUS-INSTANCEP': (km, [term = NIL]) => lispBoolean(isAnonymous(km.store.resolve(term))),
  ISA: (km, [value = NIL, name = NIL]) => (isa(km, value, name) ? value : NIL),
  'IS-SUBCLASS-OF': (km, [below = NIL, above = NIL]) => (km.taxonomy.isSubclass(below, above) ? below : NIL),
  'IMMEDIATE-CLASSES': (km, [value = NIL]) => list(classesOf(km, value)),
  'ALL-CLASSES': (km, [value = NIL]) => list(lineageOf(km, value).classes),
  'ALL-SUPERCLASSES': (km, [name]) =>
    list(km.taxonomy.lineage([nameIn(name)]).classes.filter((above) => above !== name)),
  'ALL-SUBCLASSES': (km, [name]) => list(km.taxonomy.descendantsOf(nameIn(name))),
  SLOTP: (km, [name = NIL]) => lispBoolean(isFrame(name) && isa(km, name, W.Slot)),
  'ALL-INSTANCES': (km, [name]) =>
    list(allInstances(km, nameIn(name)).filter((instance) => !km.isParticipant(instance))),
  'INVERT-SLOT': (km, [slot]) => km.slots.info(nameIn(slot)).inverse,
  'CURR-SITUATION': (km) => km.state.situation,
  DEREFERENCE: (km, [term = NIL]) => km.store.resolve(term),
  'GET-VALS': (km, [frame, slot]) => plain(list(km.stored(nameIn(frame), nameIn(slot)))),
  'DELETE-VAL': (km, [frame, slot, value = NIL]) => {
    removeValue(km, nameIn(km.store.resolve(frame ?? NIL)), nameIn(slot), km.store.resolve(value));
    return W.T;
  },
  'VALS-TO-VAL': (_, [terms]) => pack(itemsIn(terms)),
  'VAL-TO-VALS': (_, [term = NIL]) => list(unpack(term)),
  'UN-ANDIFY': (_, [terms]) => list(splitValues(itemsIn(terms))),
  MINIMATCH: (_, [term = NIL, pattern = NIL]) => matched(matchPattern(term, pattern)),
  'FIND-PATTERN': (_, [terms, pattern = NIL]) =>
    matched(
      itemsIn(terms)
        .map((term) => matchPattern(term, pattern))
        .find(Boolean),
    ),
  IS0: (km, [value = NIL, description = NIL]) => lispBoolean(matches(km, value, liftNotes(description))),
  'GET-EXPLANATIONS': (km, [frame = NIL, slot, value = NIL]) => {
    const fact = readFact(km.store.resolve(list([W.triple, frame, nameIn(slot), value])));
    const entries = [fact, inverseOf(km, fact)].flatMap((side) => {
      const reasons = reasonsOfFact(km, side).map((reason) => withWrittenNotes(reason, side.frame));
      return reasons.length === 0 ? [] : [list([side.frame, side.slot, side.value, list(reasons)])];
    });
    return list(entries);
  },
  'BUILD-RULE': (_, [written = NIL]) => {
    const reason = liftNotes(written);
    return reason instanceof List ? plain(ruleAround(reason)) : reason;
  },
  'SET-CHECKPOINT': (km, [label = W.T]) => lispBoolean(addStop(km, label)),
  UNDO: (km, [label]) => undo(km, label),
  'GET-KB': (km) => new Snapshot(km.store),
  'PUT-KB': (km, [snapshot = NIL]) => {
    if (!(snapshot instanceof Snapshot)) {
      throw new KmError('lisp', `PUT-KB needs what GET-KB gave, and not ${show(snapshot)}.`);
    }
    snapshot.restore(km.store);
    return W.T;
  },
};

export const LISP_INTERFACE = new Map(Object.entries(FUNCTIONS).map(([name, run]) => [sym(name), run]));
