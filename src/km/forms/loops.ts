import { putValues } from '../reason/frames/facts.ts';
import { canonical, UNIFYING } from '../reason/goal-stack.ts';
import type { List, Sym } from '../syntax/term.ts';
import { SET_JOINERS, splitSets, splitValues, VALUE_JOINERS } from '../terms/chains.ts';
import { isFrame, isLiteral, isSlotQuery, operatorOf, pack, TRUE } from '../terms/shapes.ts';
import { includes, NONE, type Values } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';
import type { Machine } from './machine.ts';

/** The best answer to a goal that is being evaluated already. A loop is never an error. */
export function answerInLoop(km: Machine, goal: List): Values {
  km.store.setSpared('metLoop', true);
  const query = canonical(goal);
  if (isSlotQuery(query) && isFrame(query.items[1]) && isFrame(query.items[3])) {
    return storedSoFar(km, query.items[3], query.items[1]);
  }
  const operator = operatorOf(goal);
  if (operator === W.canUnify || operator === W.canUnifyRelated) return TRUE;
  if (VALUE_JOINERS.has(operator)) return splitValues([goal]).filter(isFrame).slice(0, 1);
  if (!SET_JOINERS.has(operator)) return NONE;
  return splitSets([goal]).find((set) => set.items.every(isFrame))?.items ?? NONE;
}

function storedSoFar(km: Machine, frame: Sym, slot: Sym): Values {
  const stored = km.stored(frame, slot);
  if (stored.every((value) => isLiteral(value))) return stored;
  const expression = pack(stored);
  if (km.goals.has(expression)) return NONE;
  const values = km.evaluate(expression);
  // KM quirk: this overwrites the slot's own constraints too.
  if (km.slots.info(slot).cachesValues) putValues(km, frame, slot, values);
  return values;
}

/** Puts off unifying an instance that an open goal is unifying already. Undefined if the goal need not wait. */
export function defer(km: Machine, goal: List): Values | undefined {
  const { goals } = km;
  const blocker = goals.blockerOf(goal);
  if (blocker === undefined) return undefined;
  if (!includes(goals.deferred, goal)) goals.deferred = [goal, ...goals.deferred];
  return [blocker];
}

/** After a unification, takes up those that no longer have to wait. */
export function resumeDeferred(km: Machine, finished: List, hadTarget: boolean): void {
  const { goals } = km;
  if (!UNIFYING.has(operatorOf(finished))) return;
  if (!hadTarget && goals.equatesFrames(finished)) goals.attempted.push(finished);
  for (const waiting of goals.deferred) {
    if (goals.blockerOf(waiting) !== undefined) continue;
    goals.deferred = goals.deferred.filter((other) => other !== waiting);
    if (!includes(goals.attempted, waiting)) km.evaluate(waiting);
  }
}
