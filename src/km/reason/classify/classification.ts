import type { DefinitionKey } from '../../store/caches.ts';
import type { Extras, Facet } from '../../store/frame.ts';
import { Aspect } from '../../store/reads.ts';
import { unwrap } from '../../syntax/equality.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, type Sym, type Term } from '../../syntax/term.ts';
import { topLevelConstraints } from '../../terms/chains.ts';
import {
  bindSelfInFillers,
  classDescription,
  existential,
  type Filler,
  pairOf,
  readFillers,
} from '../../terms/descriptions.ts';
import { noted } from '../../terms/notes.ts';
import { infix, isAnonymous, isConstraint, isFrame, isHeaded, quoted } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { includes, NONE } from '../../terms/term-lists.ts';
import { substitute } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { brokenByValue } from '../constraints/constraint-tests.ts';
import { runAssertions } from '../frames/assertion.ts';
import { classesOf, isa, isInstance, lineageOf } from '../frames/classes.ts';
import { addValue } from '../frames/facts.ts';
import { recordReason } from '../frames/reasons.ts';
import type { Reasoner } from '../reasoner.ts';

const isDistinctness = (slot: Sym): boolean => slot === W.distinct;

/**
 * Tries an instance against the definitions listed under its classes, until none is newly met.
 * `changed` are the slots that gave cause, if they are known.
 */
export function classify(km: Reasoner, instance: Term, changed?: readonly Sym[]): void {
  const { state } = km;
  if (!state.hasDefinitions || !state.classifies || !isFrame(instance)) return;
  if (changed?.every(isDistinctness)) return;
  if (km.isParticipant(instance) && !km.inPrototypeMode) return;
  const outer = km.classifying;
  if (outer === instance || (outer !== undefined && !state.recursiveClassification)) return;
  km.classifying = instance;
  try {
    let cause = changed;
    while (isInstance(km, instance) && meetsNewDefinition(km, instance, cause)) {
      km.meter.step();
      cause = undefined;
    }
  } finally {
    km.classifying = outer;
  }
}

function meetsNewDefinition(km: Reasoner, instance: Sym, changed: readonly Sym[] | undefined): boolean {
  const { classes } = lineageOf(km, instance);
  for (let i = 0; i < classes.length; i++) {
    const extras = km.store.peek(classes[i])?.extras;
    if (extras === undefined || !(extras.definedClasses || extras.definedInstances || extras.scopedPrototypes))
      continue;
    if (meetsOneOf(km, instance, extras, changed)) return true;
  }
  return false;
}

function meetsOneOf(km: Reasoner, instance: Sym, extras: Extras, changed: readonly Sym[] | undefined): boolean {
  const { definedClasses, definedInstances, scopedPrototypes } = extras;
  return (
    (definedClasses !== undefined && joinsDefinedClass(km, instance, definedClasses, changed)) ||
    definedInstances?.some((named) => turnsOutToBe(km, instance, named, changed)) ||
    (km.state.classifiesByPrototype && scopedPrototypes?.some((root) => fallsInScope(km, instance, root))) ||
    false
  );
}

const MANY_DEFINITIONS = 32;

function keyOf(km: Reasoner, defined: Sym): DefinitionKey | undefined {
  const first = km.store.fillers(defined, W.Global, 'memberDefinition').find(({ slot }) => slot !== W.instanceOf);
  const value = first?.values.length === 1 ? unwrap(first.values[0]) : undefined;
  const isName = isFrame(value) && !value.isAnonymous && !value.isVariable && value !== W.Self;
  return first && isName ? { slot: first.slot, value } : undefined;
}

function keysOf(km: Reasoner, classes: readonly Sym[]): readonly (DefinitionKey | undefined)[] {
  const { caches, reads } = km.store;
  if (reads !== undefined) for (const name of classes) reads.note(name, Aspect.standing | Aspect.allDefinition);
  const keys = caches.definitionKeys.get(classes) ?? classes.map((name) => keyOf(km, name));
  caches.definitionKeys.set(classes, keys);
  return keys;
}

function joinsDefinedClass(
  km: Reasoner,
  instance: Sym,
  classes: readonly Sym[],
  changed: readonly Sym[] | undefined,
): boolean {
  const skipsByKey = classes.length > MANY_DEFINITIONS && km.store.takesShortcuts && !km.observer;
  const keys = skipsByKey ? keysOf(km, classes) : NONE;
  // Testing a definition whose key a computed slot lacks would fail, and do nothing else. That saves most of the work.
  let known: { slot: Sym; names: ReadonlySet<Term> } | undefined;
  for (let i = 0; i < classes.length; i++) {
    const key = i < keys.length ? keys[i] : undefined;
    if (key !== undefined) {
      if (known?.slot !== key.slot) known = computedNames(km, instance, key.slot);
      if (known && !known.names.has(key.value)) continue;
    }
    if (joinsClass(km, instance, classes[i], changed)) return true;
    known = undefined;
  }
  return false;
}

function computedNames(km: Reasoner, instance: Sym, slot: Sym): { slot: Sym; names: ReadonlySet<Term> } | undefined {
  const values = km.isDone(instance, slot) ? km.stored(instance, slot) : undefined;
  return values && !values.some((value) => value instanceof List) ? { slot, names: new Set(values) } : undefined;
}

function joinsClass(km: Reasoner, instance: Sym, defined: Sym, changed: readonly Sym[] | undefined): boolean {
  km.observer?.classUsed?.(defined);
  const local = km.inLocalSituation ? km.store.fillers(defined, km.state.situation, 'memberDefinition') : NONE;
  if (!mightHave(km, instance, [...km.store.fillers(defined, W.Global, 'memberDefinition'), ...local])) {
    km.observer?.rejected?.({ kind: 'definition', instance, defined });
    return false;
  }
  if (isa(km, instance, defined)) return false;
  const constraints = topLevelConstraints(km.store.read(instance, W.instanceOf));
  if (brokenByValue(km, defined, constraints, km.slots.info(W.instanceOf), 'could') !== undefined) return false;
  if (km.taxonomy.separatingPartition(classesOf(km, instance), [defined]) !== undefined) return false;
  const definition = metDefinition(km, instance, defined, 'memberDefinition', changed);
  if (definition === undefined) return false;
  const pairs = km.store.fillers(defined, W.Global, 'member').map(pairOf);
  if (!km.holds(infix(instance, W.canUnify, list([W.a, defined, W.with, ...pairs])))) return false;
  addClass(km, instance, defined, definition);
  return true;
}

/** The definition's `(slot (values))` pairs, if the instance meets it. */
function metDefinition(
  km: Reasoner,
  instance: Term,
  defined: Sym,
  facet: Facet,
  changed: readonly Sym[] | undefined,
): List[] | undefined {
  const fillers = bindSelfInFillers(km.store.fillers(defined, W.Global, facet), instance);
  if (!km.state.indirectClassification && changed && !fillers.some(({ slot }) => changed.includes(slot)))
    return undefined;
  const pairs = fillers.map(pairOf);
  if (!km.holds(infix(instance, W.is, quoted(existential({ className: W.Thing, pairs }))))) {
    km.observer?.rejected?.({ kind: 'definition', instance, defined });
    return undefined;
  }
  if (km.observer) for (const { values } of fillers) for (const value of values) km.observeRule(value, [defined]);
  return pairs;
}

/** False if slots that are already computed rule the definition out. */
function mightHave(km: Reasoner, instance: Sym, fillers: readonly Filler[]): boolean {
  for (const { slot, values: wanted } of fillers) {
    if (!km.isDone(instance, slot)) continue;
    const info = km.slots.info(slot);
    if (info.keepsMostSpecific || info.keepsMostGeneral) continue;
    const stored = km.stored(instance, slot);
    if (stored.length === 0 && !wanted.every(isConstraint)) return false;
    const lacks = (value: Term): boolean => !(value instanceof List) && !isAnonymous(value) && !includes(stored, value);
    if (!stored.some(isAnonymous) && wanted.some(lacks)) return false;
  }
  const [first, second] = fillers;
  const unit = first?.slot === W.instanceOf && second?.values.length === 1 ? second.values[0] : undefined;
  if (!isHeaded(unit, W.a) || !km.isDone(instance, second.slot)) return true;
  const stored = km.stored(instance, second.slot);
  return stored.length !== 1 || !isFrame(stored[0]) || isa(km, stored[0], unit.items[1]);
}

function addClass(km: Reasoner, unresolved: Sym, className: Sym, pairs: readonly Term[], scope?: List): void {
  const instance = km.store.resolve(unresolved);
  if (!isFrame(instance)) return;
  const situation = km.taxonomy.isTimeless(className) ? W.Global : km.home(instance, W.instanceOf);
  addValue(km, instance, W.instanceOf, className, situation);
  const definition = substitute(noted([W.every, className, W.hasDefinition, ...pairs], scope, {}), W.Self, instance);
  recordReason(km, { frame: instance, slot: W.instanceOf }, [className], definition);
  runAssertions(km, instance, NONE);
  km.marks.clearFrame(instance);
}

function turnsOutToBe(km: Reasoner, unresolved: Sym, named: Sym, changed: readonly Sym[] | undefined): boolean {
  const instance = km.store.resolve(unresolved);
  if (instance === km.store.resolve(named) || !metDefinition(km, instance, named, 'ownDefinition', changed))
    return false;
  if (!km.holds(infix(instance, W.unify, named))) {
    throw new KmError(
      'unification',
      `${show(instance)} meets the definition of ${named.name}, but cannot be unified with it.`,
    );
  }
  km.marks.clearFrame(instance);
  return km.store.resolve(instance) === km.store.resolve(named);
}

/** If the instance meets a `(the-class …)` scope of the prototype, gives it the classes of the prototype's root. */
export function fallsInScope(km: Reasoner, instance: Sym, root: Sym): boolean {
  const scopes = km.store.read(root, W.prototypeScope).filter((scope) => isHeaded(scope, W.theClass));
  if (scopes.length === 0) return false;
  const classes = km.taxonomy.mostSpecific<Sym>(km.store.read(root, W.instanceOf).filter(isFrame));
  if (classes.length === 0 || classes.some((name) => isa(km, instance, name))) return false;
  return scopes.some((written) => {
    const scope = substitute(written, root, W.Self);
    const description = classDescription(scope);
    if (description === undefined || includes(classes, description.className)) return false;
    if (!mightHave(km, instance, readFillers(description.pairs))) return false;
    if (km.taxonomy.separatingPartition(classesOf(km, instance), classes) !== undefined) return false;
    return km.goals.within(infix(instance, W.isa, classes[0]), () => {
      if (!km.holds(infix(instance, W.isa, scope))) return false;
      const pairs = [pairOf({ slot: W.instanceOf, values: [description.className] }), ...description.pairs];
      for (const name of classes) addClass(km, instance, name, pairs, scope as List);
      return true;
    });
  });
}

/** Classifies the instances that were made for this slot, now that it is stored. */
export function classifyNewValues(km: Reasoner, frame: Sym, slot: Sym): void {
  const waiting = km.unclassified;
  if (waiting.length === 0) return;
  const isDue = ({ target }: (typeof waiting)[number]): boolean => target.frame === frame && target.slot === slot;
  if (!waiting.some(isDue)) return;
  const entries = waiting.slice();
  for (const entry of entries) if (isDue(entry)) classify(km, entry.instance);
  // KM quirk: what was put off while these were classified, and is still waiting, is forgotten.
  km.unclassified = entries.filter((entry) => !isDue(entry));
}
