import { isa } from '../../reason/frames/classes.ts';
import { type ActionOptions, doPlan, performAction } from '../../reason/situations/actions.ts';
import { isTrue, readProposition } from '../../reason/situations/propositions.ts';
import { enter } from '../../reason/situations/situations.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, NIL, sym, type Term } from '../../syntax/term.ts';
import { truth, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

const ACTIONS = sym('actions');

function checkSituation(km: Machine, next: Term | undefined): void {
  if (next !== undefined && (next instanceof List || !isa(km, next, W.Situation))) {
    throw new KmError('situation', `${show(next)} is not the name of a Situation.`);
  }
}

function performing(options: ActionOptions): Action {
  return (km, [action, next]) => {
    checkSituation(km, next);
    return [performAction(km, action, { ...options, next })];
  };
}

function performingTogether({ movesOn }: { movesOn: boolean }): Action {
  return (km, [expression, given]) => {
    checkSituation(km, given);
    const actions = km.evaluate(expression);
    const next = given ?? performAction(km, actions[0] ?? NIL, {});
    checkSituation(km, actions.length > 1 || movesOn ? next : undefined);
    for (const action of given ? actions : actions.slice(1)) performAction(km, action, { next });
    if (movesOn) enter(km, next);
    return [next];
  };
}

const doScript: Action = (km, [script]) =>
  km.ask(script, ACTIONS).flatMap((action) => km.restating(1, () => [performAction(km, action, { movesOn: true })]));

function holds(km: Machine, triple: Term): boolean {
  return isTrue(km, readProposition(km.single(triple)));
}

function holdsAmongOthers(km: Machine, triple: Term): boolean {
  return km.restating(1, () => truth(holds(km, triple))).length > 0;
}

export const actionForms: Handler[] = [
  on('do', performing({})),
  on('do-and-next', performing({ movesOn: true })),
  on('try-do', performing({ isCautious: true })),
  on('try-do-and-next', performing({ isCautious: true, movesOn: true })),
  on('do-concurrently', performingTogether({ movesOn: false })),
  on('do-concurrently-and-next', performingTogether({ movesOn: true })),
  on('next-situation', (km) => {
    if (km.inLocalSituation) return [performAction(km, NIL, { movesOn: true })];
    throw new KmError('situation', 'Only a situation has a next one.', {
      fix: 'Enter one first, with (new-situation).',
    });
  }),
  on('do-script', doScript, { restated: 2 }),
  on('do-plan', (km, [plan]) => doPlan(km, km.single(plan))),
  on('assert', (km, [triple]) => {
    const { frame, slot, value } = readProposition(km.single(triple));
    return km.assert(frame, slot, unpack(value));
  }),
  on('is-true', (km, [triple]) => truth(holds(km, triple))),
  on('all-true', (km, [triples]) => truth(km.evaluate(triples).every((triple) => holdsAmongOthers(km, triple)))),
  on('some-true', (km, [triples]) => truth(km.evaluate(triples).some((triple) => holdsAmongOthers(km, triple)))),
];
