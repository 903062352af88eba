import { forTarget, REQUIRED } from '../../reason/reasoner.ts';
import { RELATED_TRIAL, TRIAL } from '../../reason/unify/compatibility.ts';
import { expressionsCanUnify, unifyChain, unifyExpressions } from '../../reason/unify/unify-expressions.ts';
import { unifySetChain } from '../../reason/unify/unify-sets.ts';
import { KmError } from '../../syntax/problem.ts';
import { NIL } from '../../syntax/term.ts';
import { identical } from '../../terms/notes.ts';
import { infix, isFrame, TRUE, truth } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { NONE } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on } from '../handler.ts';

const values: Action = (km, _, { target }, whole) => [unifyChain(km, whole, target)];
const sets: Action = (km, _, { target }, whole) => unifySetChain(km, whole, forTarget(target));

export const unificationForms: Handler[] = [
  ...['&', '&!', '=='].map((word) => on(word, values)),
  ...['&&', '&&!', '==='].map((word) => on(word, sets)),
  on('&?', (km, [x, y]) => truth(expressionsCanUnify(km, x, y, TRIAL))),
  on('&+?', (km, [x, y]) => truth(expressionsCanUnify(km, x, y, RELATED_TRIAL))),
  on('&+', (km, [x, y], { required, target }) => [
    unifyExpressions(km, x, y, { related: true, eager: false, required }, target) ?? NIL,
  ]),
  on('&+!', (km, [x, y], { target }) => {
    if (km.evaluate(infix(x, W.canUnifyRelated, y), forTarget(target)).length === 0) return NONE;
    return km.evaluate(infix(x, W.unifyEagerly, y), { required: true, target, restated: false });
  }),
  on('/==', (km, [x, y]) => {
    const a = km.single(x, REQUIRED);
    const b = km.single(y, REQUIRED);
    if (identical(a, b)) {
      throw new KmError('constraint', `${show(x)} must differ from ${show(y)}, but both are ${show(a)}.`);
    }
    const [frame, other] = isFrame(a) ? [a, b] : [b, a];
    return isFrame(frame) ? km.assert(frame, W.distinct, [other]) : TRUE;
  }),
];
