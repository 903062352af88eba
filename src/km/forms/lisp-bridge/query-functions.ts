// KM's functions that evaluate, or that change the KB.

import { outsideSubset } from '../../lisp/errors.ts';
import { takes } from '../../lisp/operator.ts';
import { truth, Unknown } from '../../lisp/values.ts';
import { classify } from '../../reason/classify/classification.ts';
import { matches } from '../../reason/classify/subsumption.ts';
import { removeValue } from '../../reason/frames/facts.ts';
import { clonePrototype } from '../../reason/prototypes/prototypes.ts';
import { type Demand, OPTIONAL, REQUIRED } from '../../reason/reasoner.ts';
import { enter, makeSituation } from '../../reason/situations/situations.ts';
import { slotOfValues } from '../../reason/slots/slot-query.ts';
import { Snapshot } from '../../store/snapshot.ts';
import { sameTerm } from '../../syntax/equality.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, sym, type Term } from '../../syntax/term.ts';
import { liftNotes, plain } from '../../terms/notes.ts';
import { show } from '../../terms/show.ts';
import { W } from '../../terms/words.ts';
import { addStop, undo } from '../families/history-forms.ts';
import type { Machine } from '../machine.ts';
import {
  type InterfaceRow,
  type InterfaceTable,
  nameIn,
  type Options,
  situationIn,
  takesKeywords,
} from './interface-row.ts';
import { readVariable, SPY_LOG, writeVariable } from './variables.ts';

const QUERY_KEYWORDS = ['fail-mode', 'reset-statistics', 'target', 'rewritep'];

function demandIn(options: Options): Demand {
  return options['fail-mode'] === sym('ERROR') ? REQUIRED : OPTIONAL;
}

function query(ask: (km: Machine, expression: Term, demand: Demand) => Term): InterfaceRow {
  return takesKeywords(1, 1, QUERY_KEYWORDS, (km, [text], options) =>
    plain(ask(km, liftNotes(text), demandIn(options))),
  );
}

const values = query((km, expression, demand) => list(km.evaluate(expression, demand)));
const oneValue = query((km, expression, demand) => km.single(expression, demand));

export const queryFunctions: InterfaceTable = {
  KM: values,
  KM0: values,
  'KM-INT': values,
  'KM-UNIQUE': oneValue,
  'KM-UNIQUE0': oneValue,
  'KM-UNIQUE-INT': oneValue,
  'KM-SLOTVALS': takesKeywords(2, 2, ['fail-mode'], (km, [frame, slot], options) => {
    if (demandIn(options).required) throw outsideSubset('KM-SLOTVALS with :FAIL-MODE ERROR');
    return frame === NIL ? NIL : plain(list(slotOfValues(km, nameIn(slot), [km.store.resolve(frame)])));
  }),
  IS0: takes(2, 2, (km, [value, description]) => truth(matches(km, value, liftNotes(description)))),
  CLASSIFY: takesKeywords(
    1,
    1,
    ['slots-that-changed', 'slot-of-interest'],
    (km, [instance], { 'slots-that-changed': changed }) => {
      classify(km, km.store.resolve(instance), changed instanceof List ? changed.items.map(nameIn) : undefined);
      return NIL;
    },
  ),
  CLONE: takesKeywords(1, 1, ['including-extra-slots', 'without-bookkeeping'], (km, [prototype]) => [
    clonePrototype(km, km.store.resolve(prototype)),
    new Unknown('the second value of CLONE'),
  ]),
  'IN-SITUATION': takes(1, 3, (km, [where, body = NIL, isTheory = NIL]) =>
    plain(list(enter(km, where, liftNotes(body), isTheory === NIL ? W.Situation : W.Theory))),
  ),
  'NEW-SITUATION': takes(0, 0, (km) => list(enter(km, makeSituation(km)))),
  'DELETE-VAL': takes(3, 5, (km, [frame, slot, value, dropsInverse, situation]) => {
    if (dropsInverse === NIL) throw outsideSubset('DELETE-VAL that keeps the inverse');
    km.visit(situationIn(km, situation), () =>
      removeValue(km, nameIn(km.store.resolve(frame)), nameIn(slot), km.store.resolve(value)),
    );
    return W.T;
  }),
  'KM-SETQ': takes(2, 2, (km, [name, value]) => {
    const old = readVariable(km, nameIn(name));
    if (old === undefined) throw new KmError('lisp', `KM-SETQ needs ${show(name)} to have a value already.`);
    writeVariable(km, nameIn(name), value, 'undoable');
    // KM quirk: it answers T if the value is the same.
    return sameTerm(old, value) ? W.T : value;
  }),
  'INSPECT-SILENT-SPY-LOG': takes(0, 0, (km) => readVariable(km, SPY_LOG) ?? NIL),
  'CLEAR-SILENT-SPY-LOG': takes(0, 0, (km) => {
    writeVariable(km, SPY_LOG, NIL);
    return NIL;
  }),
  'SET-CHECKPOINT': takes(0, 1, (km, [label = W.T]) => truth(addStop(km, label))),
  UNDO: takes(0, 1, (km, [label]) => undo(km, label)),
  'GET-KB': takes(0, 0, (km) => new Snapshot(km.store)),
  'PUT-KB': takesKeywords(1, 1, ['unintern-symbols'], (km, [snapshot]) => {
    if (!(snapshot instanceof Snapshot)) {
      throw new KmError('lisp', `PUT-KB needs what GET-KB gave, and not ${show(snapshot)}.`);
    }
    snapshot.restore(km.store);
    return W.T;
  }),
};
