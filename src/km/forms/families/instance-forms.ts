import { clearContext, findInContext, lastInContext } from '../../reason/frames/context.ts';
import { buildInstance } from '../../reason/frames/lifecycle.ts';
import { expandInstances } from '../../reason/prototypes/prototypes.ts';
import { type Demand, REQUIRED } from '../../reason/reasoner.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, type Sym, type Term } from '../../syntax/term.ts';
import { existential, type Filler, pairOf, readFillers, valuesFor, withFiller } from '../../terms/descriptions.ts';
import { isAnonymous, isConstraint, isFrame, isHeaded, TRUE, truth, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinctLast, NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on, restating } from '../handler.ts';
import type { Machine } from '../machine.ts';

/** In prototype mode nothing waits: every path is evaluated as soon as it is asserted. */
export function settlePrototype(km: Machine): void {
  if (km.inPrototypeMode) km.evaluate(list([W.evaluatePaths]));
}

function isTag(term: Term): boolean {
  if (isHeaded(term, W.set)) return term.items.slice(1).every(isTag);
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
  return [buildInstance(km, first, others.length > 0 ? withFiller(fillers, W.instanceOf, all) : fillers)];
};

const every: Action = (km, [className, ...pairs]) => findInContext(km, existential({ className, pairs }));

function everyOf(km: Machine, className: Term, pairs: Values): Values {
  return km.evaluate(list([W.every, className, W.with, ...pairs]));
}

const theOne: Action = (km, [className, ...pairs], _, whole) => {
  const found = everyOf(km, className, pairs);
  if (found.length === 1) return found;
  if (found.length === 0) {
    const fix = km.taxonomy.isClass(className)
      ? `Make one first, or write (every ${show(className)}) for however many there are.`
      : `${show(className)} is no class. For all instances of a class, write (the all-instances of Class).`;
    throw new KmError('no-value', `Nothing in the context fits ${show(whole)}.`, { fix });
  }
  throw new KmError('wrong-count', `More than one instance in the context fits ${show(whole)}: ${show(found)}.`);
};

function findOrMake(km: Machine, className: Term, pairs: Values): Values {
  const found = km.single(list([W.every, className, W.with, ...pairs]));
  if (found !== NIL) return [found];
  const made = km.evaluate(list([W.a, className, W.with, ...pairs]), REQUIRED);
  expandInstances(km, made);
  return made;
}

function findOrMakeValue(km: Machine, className: Term, slot: Term, frames: Term): Values {
  if (!isFrame(slot)) throw new KmError('wrong-type', `${show(slot)} is not the name of a slot.`);
  return findOrMake(km, className, [pairOf({ slot: km.slots.info(slot).inverse, values: [frames] })]);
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
  on('an instance of _', restating(instanceOf)),
  on('an instance of _ with _', instanceOf),
  on('every _', restating(every)),
  on('every _ with _', every),
  on('the _', restating(theOne)),
  on('the _ with _', theOne),
  ...['the+', 'a+'].flatMap((word, restated) => [
    on(
      `${word} _ of _`,
      restating((km, [slot, frames]) => findOrMakeValue(km, W.Thing, slot, frames), restated + 1),
    ),
    on(
      `${word} _ _ of _`,
      restating((km, [className, slot, frames]) => findOrMakeValue(km, className, slot, frames), restated + 1),
    ),
    on(
      `${word} _`,
      restating((km, [className]) => findOrMake(km, className, NONE), restated + 1),
    ),
    on(
      `${word} _ with _`,
      restating((km, [className, ...pairs]) => findOrMake(km, className, pairs), restated),
    ),
  ]),
  on('thelast _', (km, [className]) => {
    const last = lastInContext(km, className);
    return last === undefined ? NONE : [last];
  }),
  on('new-context', (km) => {
    clearContext(km);
    return TRUE;
  }),
  on('anonymous-instancep _', (km, [expression]) => truth(isAnonymous(km.single(expression, REQUIRED)))),
];
