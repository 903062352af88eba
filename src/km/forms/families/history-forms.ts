import { clearContext } from '../../reason/frames/context.ts';
import { eraseFrame } from '../../reason/frames/lifecycle.ts';
import { Frame } from '../../store/frame.ts';
import { resetKb, Snapshot } from '../../store/snapshot.ts';
import { sameTerm } from '../../syntax/equality.ts';
import { KmError } from '../../syntax/problem.ts';
import { NIL, type Term } from '../../syntax/term.ts';
import { TRUE } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { DONE, effect, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

/** A point that `undo` can return to. */
class Stop {
  constructor(readonly label: Term) {}
}

/** False, and no stop is added, unless logging is on. */
export function addStop(km: Machine, label: Term): boolean {
  return km.store.journal.addStop(new Stop(label));
}

/** Goes back to the last stop, or the last with this label, and gives its label. NIL if there is none. */
export function undo(km: Machine, label: Term = NIL): Term {
  const stop = km.store.journal.undoTo(
    (found) => found instanceof Stop && (label === NIL || sameTerm(found.label, label)),
  );
  if (!(stop instanceof Stop)) return NIL;
  km.marks.clearAll();
  return stop.label;
}

export function keepingKb<T>(km: Machine, body: () => T): T {
  const { journal } = km.store;
  return journal.withHistory(true, () => {
    const stop = {};
    journal.addStop(stop);
    try {
      return body();
    } finally {
      journal.undoTo((found) => found === stop);
      km.marks.clearAll();
    }
  });
}

/** Deletes the anonymous instances made since the creations checkpoint, but for those that an older name now stands for. */
function undoCreations(km: Machine): Values {
  const { store, state } = km;
  const stop = state.creationsStop;
  if (stop === undefined || store.journal.isKeepingHistory) {
    km.print('Creations can be undone only after (set-creations-checkpoint), and while (start-logging) is off.\n');
    return NONE;
  }
  const isNew = (frame: Frame | undefined): boolean => (frame?.knownAt ?? 0) > stop.at;
  const made = store.allRecords().filter((frame) => isNew(frame) && frame.name.isAnonymous);
  const unwanted = made.filter((frame) => frame.aliases.every((alias) => isNew(store.peek(alias))));
  for (const { name, binding } of unwanted) if (binding === undefined) eraseFrame(km, name);
  for (const { name, binding } of unwanted) if (binding !== undefined) store.replaceRecord(new Frame(name));
  store.set('nameCounter', stop.nameCounter);
  clearContext(km);
  return DONE;
}

export const historyForms: Handler[] = [
  effect('reset-kb', DONE, (km) => resetKb(km.store)),
  effect('store-kb', TRUE, (km) => km.store.journal.setSpared(km, 'storedKb', new Snapshot(km.store))),
  on('restore-kb', (km) => {
    if (km.storedKb === undefined) km.print('There is no stored KB to restore.\n');
    km.storedKb?.restore(km.store);
    return km.storedKb ? TRUE : NONE;
  }),
  effect('start-logging', DONE, (km) => km.store.journal.keepHistory(true)),
  effect('stop-logging', DONE, (km) => {
    km.store.journal.keepHistory(false);
    km.store.journal.forgetHistory();
  }),
  effect('checkpoint', TRUE, (km, [label = W.T]) => {
    if (label === NIL) throw new KmError('malformed', 'A checkpoint cannot be called NIL.');
    addStop(km, label);
  }),
  on('set-checkpoint', (km, [label]) =>
    addStop(km, label === undefined ? W.T : km.lisp.evaluate(label)) ? DONE : NONE,
  ),
  on('undo', (km) => {
    const label = undo(km);
    km.print(label === NIL ? 'There is nothing to undo.\n' : `Took back ${show(label)}.\n`);
    return label === NIL ? NONE : TRUE;
  }),
  on('start-creations-logging', () => DONE),
  effect('stop-creations-logging', DONE, (km) => km.store.setSpared('creationsStop', undefined)),
  effect('set-creations-checkpoint', DONE, (km) =>
    km.store.setSpared('creationsStop', { nameCounter: km.state.nameCounter, at: km.store.tick() }),
  ),
  on('undo-creations', undoCreations),
];
