import { clearContext, findInContext, lastInContext } from '../../reason/frames/context.ts';
import { buildInstance } from '../../reason/frames/lifecycle.ts';
import { noteFacts } from '../../reason/frames/written-facts.ts';
import { expandInstances } from '../../reason/prototypes/prototypes.ts';
import { type Demand, REQUIRED } from '../../reason/reasoner.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import { existential, type Filler, pairOf, readFillers, valuesFor, withFiller } from '../../terms/descriptions.ts';
import { isAnonymous, isConstraint, isFrame, TRUE, truth, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinctLast, NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, effect, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

/** In prototype mode nothing waits: every path is evaluated as soon as it is asserted. */
export function settlePrototype(km: Machine): void {
  if (km.inPrototypeMode) km.evaluate(list([W.evaluatePaths]));
}

function isTag(term: Term): boolean {
  if (startsWith(term, W.set)) return term.items.slice(1).every(isTag);
  return !(term instanceof List) || isConstraint(term);
}

function tagFiller(slot: Sym, tag: Term): Filler {
  if (isTag(tag)) return { slot, values: unpack(tag) };
  throw new KmError('malformed', `${show(tag)} cannot be a tag.`, { fix: 'Use a string, a name or a set of them.' });
}

function make(km: Machine, className: Term, fillers: readonly Filler[], { target }: Demand): Values {
  const instance = buildInstance(km, className, fillers, { target });
  settlePrototype(km);
  return [instance];
}

const instanceOf: Action = (km, [classes, ...pairs]) => {
  const fillers = readFillers(pairs);
  const [first = NIL, ...others] = km.evaluate(classes);
  const all = distinctLast([...others, ...valuesFor(fillers, W.instanceOf)]);
  if (first === NIL && all.length === 0) return NONE;
  const instance = buildInstance(km, first, others.length > 0 ? withFiller(fillers, W.instanceOf, all) : fillers);
  noteFacts(km, instance, fillers, 'add');
  return [instance];
};

const every: Action = (km, [className, ...pairs]) => findInContext(km, existential({ className, pairs }));

const theOne: Action = (km, [className, ...pairs], _, whole) => {
  const found = km.evaluate(list([W.every, className, W.with, ...pairs]));
  if (found.length === 1) return found;
  if (found.length === 0) {
    const fix = km.taxonomy.isClass(className)
      ? `Make one first, or write (every ${show(className)}) for however many there are.`
      : `${show(className)} is no class. For all instances of a class, write (the all-instances of Class).`;
    throw new KmError('no-value', `Nothing in the context fits ${show(whole)}.`, { fix });
  }
  throw new KmError('wrong-count', `More than one instance in the context fits ${show(whole)}: ${show(found)}.`);
};

function findOrMake(km: Machine, [className, ...pairs]: Values): Values {
  const found = km.single(list([W.every, className, W.with, ...pairs]));
  if (found !== NIL) return [found];
  const made = km.evaluate(list([W.a, className, W.with, ...pairs]), REQUIRED);
  expandInstances(km, made);
  return made;
}

/** `(the+ Wheel parts of x)` is `(the+ Wheel with (parts-of (x)))`. */
function findOrMakeValue(km: Machine, [className, slot, frames]: Values): Values {
  if (!isFrame(slot)) throw new KmError('wrong-type', `${show(slot)} is not the name of a slot.`);
  return findOrMake(km, [className, pairOf({ slot: km.slots.info(slot).inverse, values: [frames] })]);
}

export const instanceForms: Handler[] = [
  on('a _', (km, [className], { target }) => [buildInstance(km, className, NONE, { target })]),
  on('a _ with _', (km, [className, ...pairs], demand) => make(km, className, readFillers(pairs), demand)),
  ...[W.called, W.uniquelyCalled].flatMap((slot) => [
    on(`a _ ${slot.name} _`, (km, [className, tag], { target }) => [
      buildInstance(km, className, [tagFiller(slot, tag)], { target }),
    ]),
    on(`a _ ${slot.name} _ with _`, (km, [className, tag, ...pairs], demand) =>
      make(km, className, [tagFiller(slot, tag), ...readFillers(pairs)], demand),
    ),
  ]),
  on('an instance of _', instanceOf, { restated: 1 }),
  on('an instance of _ with _', instanceOf),
  on('every _', every, { restated: 1 }),
  on('every _ with _', every),
  on('the _', theOne, { restated: 1 }),
  on('the _ with _', theOne),
  // KM first restates `a+` as `the+`.
  ...['the+', 'a+'].flatMap((word, extra) => [
    on(`${word} _ of _`, (km, parts) => findOrMakeValue(km, [W.Thing, ...parts]), { restated: extra + 1 }),
    on(`${word} _ _ of _`, findOrMakeValue, { restated: extra + 1 }),
    on(`${word} _`, findOrMake, { restated: extra + 1 }),
    on(`${word} _ with _`, findOrMake, { restated: extra }),
  ]),
  on('thelast', (km, [className]) => {
    const last = lastInContext(km, className);
    return last === undefined ? NONE : [last];
  }),
  effect('new-context', TRUE, clearContext),
  on('anonymous-instancep', (km, [expression]) => truth(isAnonymous(km.single(expression, REQUIRED)))),
];
