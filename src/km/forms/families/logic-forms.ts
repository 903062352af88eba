import { covers, is, subsumes } from '../../reason/classify/subsumption.ts';
import { isa } from '../../reason/frames/classes.ts';
import { type Demand, REQUIRED, restated, untargeted } from '../../reason/reasoner.ts';
import { unifyChain } from '../../reason/unify/unify-expressions.ts';
import { KmError } from '../../syntax/problem.ts';
import { isNumber, List, list, NIL, QUOTE, Sym, sym, type Term, UNQUOTE } from '../../syntax/term.ts';
import { plain, rebuilt } from '../../terms/notes.ts';
import { isFrame, isQuoted, pack, TRUE, truth } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { gather, includes, isSubset, NONE, type Values } from '../../terms/term-lists.ts';
import { hasTrait, substitute, Trait } from '../../terms/traits.ts';
import { W, WordSet } from '../../terms/words.ts';
import { type Action, effect, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

const FALSE_WORDS = new WordSet('f F');
const STRAY_NAME = sym('YY');

/** Gives `evaluate` the `y and z` of `(x and y and z)`. KM keeps a lone `y` in a list, which is a goal of its own. */
export function withRest(km: Machine, whole: List, evaluate: (rest: Term) => Values): Values {
  const { items } = whole;
  return items.length === 3 ? km.restating(1, () => evaluate(items[2])) : evaluate(list(items.slice(2), whole));
}

function isVariable(term: Term): term is Sym {
  return term instanceof Sym && term.isVariable;
}

/** `((?x == expression) and …)` puts the expression's values in the place of `?x`, and goes on even if it has none. */
const and: Action = (km, [first], _, whole) => {
  const goOn = (variable?: Sym, value: Term = NIL): Values =>
    withRest(km, whole, (rest) => km.evaluate(variable ? substitute(rest, variable, value) : rest));
  if (!(first instanceof List && first.items.length === 3 && first.items[1] === W.equate)) {
    return km.holds(first) ? goOn() : NONE;
  }
  const [left, , right] = first.items;
  if (isVariable(left) && isVariable(right)) return goOn(right, left);
  const [variable, expression] = isVariable(left) ? [left, right] : [right, left];
  if (isVariable(variable)) return goOn(variable, pack(km.evaluate(expression)));
  // KM quirk: with no variable, the right side is passed over, and the left is unified with the name YY.
  unifyChain(km, list([left, W.equate, STRAY_NAME], first), undefined);
  return goOn();
};

const or: Action = (km, [first], _, whole) => {
  const values = km.goals.has(first) ? NONE : km.evaluate(first);
  return values.length > 0 ? values : withRest(km, whole, (rest) => km.evaluate(rest));
};

// KM quirk: any value counts as true, `f` too.
const conditional: Action = (km, [test, consequent, alternative = NIL], demand, whole) => {
  const holds = km.holds(test);
  km.observer?.branchTaken?.(whole, holds);
  return km.evaluate(holds ? consequent : alternative, untargeted(demand));
};

function areEqual(km: Machine, x: Term, y: Term, demand: Demand): boolean {
  const left = km.evaluate(x, untargeted(demand));
  const right = km.evaluate(y, untargeted(demand));
  km.observer?.compared?.(left.map(plain), right.map(plain), km.goals.depth - 1);
  return km.equality.sameSet(km.store.resolveAll(left), right);
}

function isMember(km: Machine, instanceExpression: Term, classExpression: Term): Values {
  const [instance, className] = [instanceExpression, classExpression].map((expression) => {
    const value = km.single(expression);
    if (value === NIL) {
      throw new KmError('no-value', `isa needs a value on each side, but ${show(expression)} has none.`);
    }
    return value;
  });
  if (isFrame(className)) km.observer?.classUsed?.(className);
  return truth(isFrame(className) ? isa(km, instance, className) : covers(km, className, instance));
}

function subsumption(km: Machine, generalExpression: Term, specificExpression: Term): Values {
  const specific = km.evaluate(specificExpression);
  if (specific.length === 0) return TRUE;
  const general = km.evaluate(generalExpression);
  return truth(general.length > 0 && subsumes(km, general, specific));
}

/** Replaces each `#,x` by the values of x. */
function fillUnquotes(km: Machine, term: Term): Term {
  if (!(term instanceof List) || !hasTrait(term, Trait.unquote)) return term;
  if (term.items[0] === UNQUOTE && term.items.length === 2) return pack(km.evaluate(term.items[1]));
  return rebuilt(
    term,
    term.items.map((item) => fillUnquotes(km, item)),
  );
}

export const logicForms: Handler[] = [
  on('if _ then _', conditional, { restated: 1 }),
  on('if _ then _ else _', conditional),
  on('and', and),
  on('or', or),
  on('not', (km, [expression]) => truth(!km.holds(expression))),
  on('has-value', (km, [expression]) => truth(km.holds(expression))),
  on('exists', (km, [expression]) => {
    km.warn('exists is the old name of has-value');
    return km.restating(1, () => truth(km.holds(expression)));
  }),
  on('numberp', (km, [expression]) => truth(isNumber(km.single(expression)))),
  on('_ = _', (km, [x, y], demand) => truth(areEqual(km, x, y, demand))),
  on('/=', (km, [x, y], demand) => truth(!areEqual(km, x, y, demand))),
  on('includes', (km, [whole, part]) => {
    const values = km.evaluate(whole);
    const value = km.single(part);
    return truth(includes(km.store.resolveAll(values), value));
  }),
  on('is-superset-of', (km, [whole, part]) => {
    const values = km.evaluate(whole);
    const wanted = km.evaluate(part);
    return truth(isSubset(wanted, km.store.resolveAll(values)));
  }),
  on('isa', (km, [instance, className]) => isMember(km, instance, className)),
  on('is-covered-by', (km, [instance, className]) => isMember(km, instance, className), { restated: 2 }),
  on('covers', (km, [className, instance]) => isMember(km, instance, className), { restated: 1 }),
  on('subsumes', (km, [general, specific]) => subsumption(km, general, specific)),
  on('is-subsumed-by', (km, [specific, general]) => subsumption(km, general, specific), { restated: 1 }),
  on('is', (km, [x, y]) => {
    const value = km.single(x);
    const description = value === NIL ? NIL : km.single(y);
    return truth(description !== NIL && is(km, value, description));
  }),
  on('the-class', (km, _, __, whole) => [fillUnquotes(km, list(whole.items, whole))]),
  on('QUOTE', (km, [body], _, whole) => {
    const filled = fillUnquotes(km, body);
    return filled === NIL ? NONE : [list([QUOTE, filled], whole)];
  }),
  on('evaluate', (km, [expression], demand) =>
    gather(km.evaluate(expression, restated(demand)), (value) => {
      if (isQuoted(value)) return km.evaluate(value.items[1], demand.required ? REQUIRED : undefined);
      if (FALSE_WORDS.has(value)) return NONE;
      throw new KmError('wrong-type', `Only a quoted expression can be evaluated, and ${show(value)} is none.`);
    }),
  ),
  on('ignore', () => NONE),
  effect('ignore-result', NONE, (km, [expression]) => km.evaluate(expression)),
];
