import { KmError } from '../../syntax/problem.ts';
import { list, NIL, type Sym, type Term } from '../../syntax/term.ts';
import { pairOf } from '../../terms/descriptions.ts';
import { firstArgument, isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { isa } from '../frames/classes.ts';
import { REQUIRED, type Reasoner } from '../reasoner.ts';

/**
 * Evaluates `body` in the situation or theory that `where` gives, or with no body, moves there for good.
 * `kind` is `Situation` or `Theory`.
 */
export function enter(km: Reasoner, where: Term, body: Term = NIL, kind: Sym = W.Situation): Values {
  const value = km.single(where);
  const place = kind === W.Situation ? firstArgument(value) : value;
  if (kind === W.Situation && where !== W.Global) km.store.set('inSituationsMode', true);
  if (place === km.state.situation) return body === NIL ? [place] : km.evaluate(body);
  if (km.inPrototypeMode) {
    throw new KmError('prototype', 'Prototype mode allows no situation or theory.', {
      fix: 'Call (end-prototype) first.',
    });
  }
  if (!isFrame(place) || !isa(km, place, kind)) throw new KmError('situation', `${show(where)} is not a ${kind.name}.`);
  if (body !== NIL) return km.visit(place, () => km.evaluate(body));
  km.store.set('situation', place);
  return [place];
}

export function makeSituation(km: Reasoner): Term {
  return km.single(list([W.a, W.Situation, W.with, pairOf({ slot: W.supersituations, values: [W.Global] })]), REQUIRED);
}

/** Makes `next`, or a new situation, the one that follows the current one through the action. */
export function linkNextSituation(km: Reasoner, action: Term, next: Term | undefined): Term {
  const link = pairOf({ slot: W.prevSituation, values: [list([W.args, km.state.situation, action])] });
  const membership = pairOf({ slot: W.instanceOf, values: [W.Situation] });
  return km.single(list([next ?? makeSituation(km), W.alsoHas, membership, link]), REQUIRED);
}

/** KM quirk: an instance of a subclass of `Theory` is refused here, though `in-theory` takes it. */
export function setTheoryVisible(km: Reasoner, theory: Term, isVisible: boolean): void {
  if (!km.isTheory(theory) && !isa(km, theory, W.Situation)) {
    throw new KmError('situation', `${show(theory)} is not a Theory.`);
  }
  const { visibleTheories } = km.state;
  if (visibleTheories.includes(theory) === isVisible) return;
  km.marks.clearAll();
  km.store.set(
    'visibleTheories',
    isVisible ? [theory, ...visibleTheories] : visibleTheories.filter((t) => t !== theory),
  );
}
