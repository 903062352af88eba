import type { Extras, Facet } from '../../store/frame.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import { topLevelConstraints } from '../../terms/chains.ts';
import { classDescription, existential, fillersWithSelf, pairOf, readFillers } from '../../terms/descriptions.ts';
import { noted } from '../../terms/notes.ts';
import { infix, isFrame, quoted } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { includes, NONE } from '../../terms/term-lists.ts';
import { substitute } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { brokenByValue } from '../constraints/constraint-tests.ts';
import { runAssertions } from '../frames/assertion.ts';
import { classesOf, isa, isInstance, lineageOf } from '../frames/classes.ts';
import { addValue } from '../frames/facts.ts';
import { recordNewClass } from '../frames/reasons.ts';
import type { Reasoner } from '../reasoner.ts';
import { type ComputedNames, computedNames, keysWorthTesting } from './definition-keys.ts';
import { isRuledOut } from './screening.ts';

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
    if (extras === undefined || !(extras.definedClasses || extras.definedInstances || extras.scopedPrototypes)) {
      continue;
    }
    if (meetsOneOf(km, instance, extras, changed)) return true;
  }
  return false;
}

function meetsOneOf(km: Reasoner, instance: Sym, extras: Extras, changed: readonly Sym[] | undefined): boolean {
  const { definedClasses, definedInstances = NONE, scopedPrototypes = NONE } = extras;
  if (definedClasses !== undefined && joinsDefinedClass(km, instance, definedClasses, changed)) return true;
  for (const named of definedInstances) if (turnsOutToBe(km, instance, named, changed)) return true;
  if (!km.state.classifiesByPrototype) return false;
  // KM quirk: a scope counts only once the KB has some `prototype-of`.
  if (!km.store.hasPrototypeRoots) return false;
  for (const root of scopedPrototypes) if (fallsInScope(km, instance, root)) return true;
  return false;
}

function joinsDefinedClass(
  km: Reasoner,
  instance: Sym,
  classes: readonly Sym[],
  changed: readonly Sym[] | undefined,
): boolean {
  const keys = keysWorthTesting(km, classes);
  let known: ComputedNames | undefined;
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

function joinsClass(km: Reasoner, instance: Sym, defined: Sym, changed: readonly Sym[] | undefined): boolean {
  km.observer?.classUsed?.(defined);
  const local = km.inLocalSituation ? km.store.fillers(defined, km.state.situation, 'memberDefinition') : NONE;
  if (isRuledOut(km, instance, [...km.store.fillers(defined, W.Global, 'memberDefinition'), ...local])) {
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
  const fillers = fillersWithSelf(km.store.fillers(defined, W.Global, facet), instance);
  if (!km.state.indirectClassification && changed && !fillers.some(({ slot }) => changed.includes(slot))) {
    return undefined;
  }
  const pairs = fillers.map(pairOf);
  if (!km.holds(infix(instance, W.is, quoted(existential({ className: W.Thing, pairs }))))) {
    km.observer?.rejected?.({ kind: 'definition', instance, defined });
    return undefined;
  }
  if (km.observer) for (const { values } of fillers) for (const value of values) km.observeRule(value, [defined]);
  return pairs;
}

function addClass(km: Reasoner, unresolved: Sym, className: Sym, pairs: readonly Term[], scope?: List): void {
  const instance = km.store.resolve(unresolved);
  if (!isFrame(instance)) return;
  const situation = km.taxonomy.isTimeless(className) ? W.Global : km.home(instance, W.instanceOf);
  addValue(km, instance, W.instanceOf, className, situation);
  const definition = substitute(
    noted([W.every, className, W.hasDefinition, ...pairs], scope, {}),
    W.Self,
    instance,
  ) as List;
  recordNewClass(km, instance, className, definition);
  runAssertions(km, instance, NONE);
  km.marks.clearFrame(instance);
}

function turnsOutToBe(km: Reasoner, unresolved: Sym, named: Sym, changed: readonly Sym[] | undefined): boolean {
  const instance = km.store.resolve(unresolved);
  if (instance === km.store.resolve(named) || !metDefinition(km, instance, named, 'ownDefinition', changed)) {
    return false;
  }
  if (!km.holds(infix(instance, W.unify, named))) {
    const message = `${show(instance)} meets the definition of ${named.name}, but cannot be unified with it.`;
    throw new KmError('unification', message);
  }
  km.marks.clearFrame(instance);
  return km.store.resolve(instance) === km.store.resolve(named);
}

/** If the instance meets a `(the-class …)` scope of the prototype, gives it the classes of the prototype's root. */
export function fallsInScope(km: Reasoner, instance: Sym, root: Sym): boolean {
  const scopes = km.store.read(root, W.prototypeScope).filter((scope) => startsWith(scope, W.theClass));
  if (scopes.length === 0) return false;
  const classes = km.taxonomy.mostSpecific<Sym>(km.store.read(root, W.instanceOf).filter(isFrame));
  if (classes.length === 0 || classes.some((name) => isa(km, instance, name))) return false;
  for (const written of scopes) {
    if (joinsByScope(km, instance, substitute(written, root, W.Self), classes)) return true;
  }
  return false;
}

function joinsByScope(km: Reasoner, instance: Sym, scope: Term, classes: readonly Sym[]): boolean {
  const description = classDescription(scope);
  if (description === undefined || includes(classes, description.className)) return false;
  if (isRuledOut(km, instance, readFillers(description.pairs))) return false;
  if (km.taxonomy.separatingPartition(classesOf(km, instance), classes) !== undefined) return false;
  return km.goals.within(infix(instance, W.isa, classes[0]), 'uncounted', () => {
    if (!km.holds(infix(instance, W.isa, scope))) return false;
    const pairs = [pairOf({ slot: W.instanceOf, values: [description.className] }), ...description.pairs];
    for (const name of classes) addClass(km, instance, name, pairs, scope as List);
    return true;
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
