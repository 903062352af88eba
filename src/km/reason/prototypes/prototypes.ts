import { SLOTS } from '../../grammar/built-in-slots.ts';
import type { SlotInfo } from '../../store/slots.ts';
import { KmError } from '../../syntax/problem.ts';
import { list, type Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import { type Filler, valuesFor } from '../../terms/descriptions.ts';
import { infix, isAnonymous, isConstraint, isFrame, isLiteral } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { NONE, type Values, without } from '../../terms/term-lists.ts';
import { replaceInEach, Trait } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { classify, fallsInScope } from '../classify/classification.ts';
import { assertFillers } from '../frames/assertion.ts';
import { classesOf, isa } from '../frames/classes.ts';
import { contextFrames } from '../frames/context.ts';
import { addValue, putValues } from '../frames/facts.ts';
import { newName } from '../frames/lifecycle.ts';
import { addReason } from '../frames/reasons.ts';
import { REQUIRED, type Reasoner } from '../reasoner.ts';
import { prototypesFor, visibleLayers } from '../slots/rule-sets.ts';
import { sourcesOf } from './clone-overlap.ts';
import { prototypeRulesOf } from './prototype-rules.ts';

const UNIFYING_CLONE = sym('unifying-a-clone-of');
const MAX_EXPANSION_ROUNDS = 100;

function isRoot(km: Reasoner, term: Term): term is Sym {
  return km.store.count(term, W.prototypeOf) > 0;
}

function saysSomethingAbout(km: Reasoner, root: Sym, info: SlotInfo): boolean {
  const slots = [info.slot, ...km.slots.related(info.slot, W.subslots)].filter(isFrame);
  const layers = visibleLayers(km, info, km.home(root, info.slot));
  return layers.some((layer) => slots.some((slot) => km.store.count(root, slot, layer) > 0));
}

/** KM quirk: an instance of the root's class always qualifies, whatever the scope says. */
function applies(km: Reasoner, root: Sym, instance: Sym, info: SlotInfo | undefined): boolean {
  if (root === instance || root === km.state.prototype || !isRoot(km, root)) return false;
  if (info && !saysSomethingAbout(km, root, info)) return false;
  if (sourcesOf(km, instance, W.cloneBuiltFrom).has(root)) return false;
  if (km.taxonomy.mostSpecific(km.store.read(root, W.instanceOf)).some((name) => isa(km, instance, name))) return true;
  return km.state.classifiesByPrototype && fallsInScope(km, instance, root);
}

/** Clones each prototype that applies, and has something to say about the slot if one is given, into the instance. */
export function applyPrototypes(km: Reasoner, instance: Sym, info?: SlotInfo): void {
  const listed = prototypesFor(km, instance);
  if (listed.length === 0) return;
  km.with('usesPrototypes', km.state.recursivePrototypes, () => {
    for (const root of listed.filter((candidate) => applies(km, candidate, instance, info))) {
      if (!sourcesOf(km, instance, W.cloneBuiltFrom).has(root)) unifyWithClone(km, instance, root);
    }
  });
}

function unifyWithClone(km: Reasoner, instance: Sym, root: Sym): void {
  km.goals.within(list([UNIFYING_CLONE, root]), 'uncounted', () => {
    const clone = km.single(list([W.clone, root]));
    const outer = km.overlappingPrototype;
    if (sourcesOf(km, instance).has(root)) km.overlappingPrototype = root;
    try {
      km.evaluate(infix(instance, km.state.unifiesPrototypesEagerly ? W.unifyEagerly : W.unify, clone), REQUIRED);
    } finally {
      km.overlappingPrototype = outer;
    }
  });
}

function copiedFillers(km: Reasoner, node: Sym, copies: ReadonlyMap<Term, Sym>): Filler[] {
  const rename = (name: Sym): Term => copies.get(name) ?? name;
  return km.store.unresolvedFillers(node).flatMap(({ slot, values }): readonly Filler[] => {
    if (km.state.unclonableSlots.includes(slot)) return NONE;
    const kept = SLOTS.cloneLink.has(slot) ? values.filter((value) => !copies.has(value)) : values;
    return kept.length === 0 ? NONE : [{ slot, values: replaceInEach(kept, Trait.anonymous, rename) }];
  });
}

/** Copies a prototype's anonymous participants under new names, and gives the copy of the root. */
export function clonePrototype(km: Reasoner, root: Term): Term {
  if (!isRoot(km, root)) throw new KmError('prototype', `${show(root)} is not a prototype, and cannot be cloned.`);
  if (km.state.inSituationsMode && km.state.situation === W.Global) {
    throw new KmError('prototype', 'Once situations are in use, a prototype cannot be cloned in the global one.', {
      fix: 'Enter a situation first, with (new-situation).',
    });
  }
  // KM quirk: cloning does not follow unifications, so a part that has been unified away is copied as a bare Thing.
  const nodes = valuesFor(km.store.unresolvedFillers(root), W.participants).filter(isFrame);
  const classOf = (node: Sym): Sym => (km.store.resolve(node) === node ? classesOf(km, node)[0] : W.Thing);
  const copies = new Map<Sym, Sym>();
  for (const node of nodes) copies.set(node, node.isAnonymous ? newName(km, classOf(node)) : node);
  const rootCopy = copies.get(root);
  if (rootCopy === undefined) {
    throw new KmError('prototype', `The prototype ${root.name} is not among its own participants.`);
  }
  const built = [...copies]
    .filter(([node]) => isAnonymous(node))
    .map(([node, copy]) => ({ node, copy, fillers: copiedFillers(km, node, copies) }));
  km.with('classifies', false, () => {
    for (const { node, copy, fillers } of built) {
      assertFillers(km, copy, fillers);
      addReason(km, copy, { copiedFrom: node, root, copies });
      if (km.inPrototypeMode) addValue(km, copy, W.participantOf, km.state.prototype, W.Global);
    }
  });
  if (km.observer) observeClone(km, copies);
  for (const [node, copy] of [...copies].reverse()) addValue(km, copy, W.clonedFrom, node);
  addValue(km, rootCopy, W.cloneBuiltFrom, root);
  km.with('inherits', false, () =>
    km.with('usesPrototypes', false, () =>
      km.with('recursiveClassification', true, () => {
        for (const { copy } of built) classify(km, copy);
      }),
    ),
  );
  return rootCopy;
}

function observeClone(km: Reasoner, copies: ReadonlyMap<Sym, Sym>): void {
  for (const node of copies.keys()) {
    for (const rule of prototypeRulesOf(km).get(node) ?? NONE) {
      km.observer?.ruleUsed?.(rule);
      km.observer?.ruleGave?.(
        rule,
        replaceInEach([rule.expression], Trait.anonymous, (name) => copies.get(name) ?? name),
      );
    }
  }
}

/** Evaluates what the instances store, and then what the instances that this makes store, until there are no more. */
export function expandInstances(km: Reasoner, start: Values): void {
  let instances = start.filter(isFrame);
  for (let round = 0; instances.length > 0; round++) {
    if (round >= MAX_EXPANSION_ROUNDS) {
      const message = `Still making instances after ${MAX_EXPANSION_ROUNDS} rounds of evaluating paths.`;
      throw new KmError('prototype', message);
    }
    const before = contextFrames(km);
    for (const instance of instances) {
      for (const { slot, values } of km.store.fillers(instance, km.state.situation)) {
        if (values.some((value) => !isLiteral(value) && !isConstraint(value))) km.ask(instance, slot);
      }
    }
    if (km.state.usesPrototypes && !km.inPrototypeMode) {
      for (const instance of km.store.resolveAll(instances).filter(isFrame)) applyPrototypes(km, instance);
      for (const instance of instances) classify(km, instance);
    } else for (const instance of instances) evaluateExclusions(km, instance);
    instances = without(contextFrames(km), before).filter(isFrame);
  }
}

/** In a prototype, `(<> path)` must name its value now: the path would lead elsewhere in a copy. */
function evaluateExclusions(km: Reasoner, instance: Sym): void {
  for (const { slot, values } of km.store.fillers(instance, km.state.situation)) {
    const evaluated = values.map((value) =>
      startsWith(value, W.never) && value.items.length === 2
        ? list([W.never, km.single(value.items[1], REQUIRED)])
        : value,
    );
    putValues(km, instance, slot, evaluated, km.home(instance, slot), 'one-way');
  }
}
