import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import { isConstraint, isFrame, pack, slotQuery } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { includes, NONE, type Values } from '../../terms/term-lists.ts';
import { syms, W } from '../../terms/words.ts';
import { REQUIRED, type Reasoner } from '../reasoner.ts';
import {
  couldBeFalse,
  couldBeTrue,
  isComparison,
  isTrue,
  makeFalse,
  makeTrue,
  type Proposition,
  readProposition,
  tripleOf,
} from './propositions.ts';
import { enter, linkNextSituation } from './situations.ts';

const [PRECONDITION_FOR, RESULT_OF] = syms('precondition-for result-of');
const [FIRST_SUBEVENT, NEXT_EVENT, NEXT_EVENT_TEST, EVALUATE] = syms(
  'first-subevent next-event next-event-test evaluate',
);

export interface ActionOptions {
  /** Makes the resulting situation the current one. */
  readonly movesOn?: boolean;
  /** `try-do`: gives up on a precondition that is not known to hold, where `do` assumes it. */
  readonly isCautious?: boolean;
  /** The situation to result in, instead of a new one. */
  readonly next?: Term;
}

function propositionsOn(km: Reasoner, action: Term, slot: Sym): Proposition[] {
  const propositions = km.ask(action, slot).map(readProposition);
  const denied =
    slot === W.ncsList || slot === W.delList ? propositions.find(({ value }) => isConstraint(value)) : undefined;
  if (denied) {
    const message = `The ${slot.name} of ${show(action)} cannot deny the constraint ${show(denied.value)}.`;
    throw new KmError('malformed', message);
  }
  return propositions;
}

/** Gives the resulting situation, or NIL if the action cannot be done. With no action, time just moves on. */
export function performAction(km: Reasoner, expression: Term, { movesOn, isCautious, next }: ActionOptions): Term {
  if (km.state.situation === W.Global) return NIL;
  return km.with('classifies', false, () => {
    const before = km.state.situation;
    const action = km.single(expression);
    if (action !== NIL && !meetPreconditions(km, action, { isCautious })) return NIL;
    const after = linkNextSituation(km, action, next);
    const applyEffects = action === NIL ? undefined : effectsOf(km, action);
    enter(km, after);
    applyEffects?.();
    const result = km.state.situation;
    if (!movesOn) enter(km, before);
    return result;
  });
}

function refuse(km: Reasoner, action: Term, why: string, propositions: readonly Proposition[]): boolean {
  const triples = propositions.map(tripleOf);
  for (const triple of triples) km.observer?.rejected?.({ kind: 'precondition', action, triple, reason: why });
  if (triples.length > 0) km.print(`${show(action)} cannot be done, as ${why}: ${triples.map(show).join(' ')}\n`);
  return triples.length > 0;
}

function meetPreconditions(km: Reasoner, action: Term, { isCautious }: ActionOptions): boolean {
  const needed = propositionsOn(km, action, W.pcsList);
  const barred = propositionsOn(km, action, W.ncsList);
  // Computing the slots first brings in their projected values, which the tests below would not see.
  for (const { frame, slot } of [...needed, ...barred]) {
    if (isComparison(km, slot)) km.evaluate(frame);
    else km.ask(frame, slot);
  }
  const impossible = needed.filter((proposition) => !couldBeTrue(km, proposition));
  const unavoidable = barred.filter((proposition) => !couldBeFalse(km, proposition));
  if (refuse(km, action, 'this cannot hold', impossible) || refuse(km, action, 'this holds', unavoidable)) return false;
  const unmet = needed.filter((proposition) => !isTrue(km, proposition));
  if (isCautious && refuse(km, action, 'this is not known to hold', unmet)) return false;
  for (const proposition of barred) makeFalse(km, proposition);
  for (const proposition of unmet) makeTrue(km, proposition, list([PRECONDITION_FOR, action]));
  if (barred.length + unmet.length > 0) km.marks.clearFrame(action);
  return true;
}

/** Works the effects out here, and gives a function that asserts them, to be called in the next situation. */
function effectsOf(km: Reasoner, action: Term): () => void {
  const evaluated = (proposition: Proposition): Proposition => {
    const { frame, slot, value } = proposition;
    if (!(value instanceof List) || isComparison(km, slot)) return proposition;
    return { frame: km.single(frame, REQUIRED), slot, value: pack(km.evaluate(value)) };
  };
  const adds = propositionsOn(km, action, W.addList);
  const deletes = propositionsOn(km, action, W.delList);
  const added = adds.map(evaluated);
  const deleted = deletes.map(evaluated);
  const displaced = added.flatMap((proposition) => displacedBy(km, proposition));
  return () => {
    for (const proposition of deleted) makeFalse(km, proposition);
    for (const proposition of [...displaced, ...added]) makeTrue(km, proposition, list([RESULT_OF, action]));
  };
}

/** A new value on a single-valued slot ends the old one, whose inverse link must not be projected. */
function displacedBy(km: Reasoner, { frame, slot, value }: Proposition): readonly Proposition[] {
  const info = km.slots.info(slot);
  if (!info.isSingleValued || isConstraint(value)) return NONE;
  if (startsWith(value, W.set)) {
    throw new KmError('wrong-count', `${slot.name} has room for one value, but an action adds ${show(value)}.`);
  }
  const old = km.ask(frame, slot).filter((other) => other !== value && isFrame(other));
  return old.map((other) => ({ frame: other, slot: info.inverse, value: list([W.never, frame]) }));
}

/** Does the plan's first subevent and then each `next-event`, and gives the last situation. */
export function doPlan(km: Reasoner, plan: Term): Values {
  let event = km.single(slotQuery(FIRST_SUBEVENT, plan), REQUIRED);
  while (event !== NIL) {
    if (performAction(km, event, { movesOn: true }) === NIL) {
      throw new KmError('situation', `The event ${show(event)} of the plan cannot be done.`);
    }
    event = eventAfter(km, event);
  }
  return [km.state.situation];
}

/** With a `next-event-test`, each next event is `(:args result event)`, and the test's result chooses. */
function eventAfter(km: Reasoner, event: Term): Term {
  const links = km.ask(event, NEXT_EVENT);
  const test = km.single(slotQuery(NEXT_EVENT_TEST, event));
  const branches = links.filter((link) => startsWith(link, W.args));
  if (branches.length !== (test === NIL ? 0 : links.length)) {
    const message = `${show(event)} needs a next-event-test exactly if its next events are (:args result event).`;
    throw new KmError('malformed', message);
  }
  const result = test === NIL ? NIL : km.single(list([EVALUATE, test]));
  const chosen =
    test === NIL ? links : branches.filter(({ items }) => includes([result], items[1])).map(({ items }) => items[2]);
  if (chosen.length > 1) {
    throw new KmError('wrong-count', `${show(event)} has more than one next event: ${show(chosen)}.`);
  }
  return chosen[0] ?? NIL;
}
