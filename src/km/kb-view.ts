import type { KbView } from './api.ts';
import { isKnownSlot } from './forms/formless.ts';
import { settingValues } from './forms/lisp-bridge/variables.ts';
import type { Machine } from './forms/machine.ts';
import { BUILT_IN_FRAMES } from './grammar/built-in-frames.ts';
import { SLOTS } from './grammar/built-in-slots.ts';
import { classesOf } from './reason/frames/classes.ts';
import { reasonsFor } from './reason/frames/reasons.ts';
import { factsWrittenOn } from './reason/frames/written-facts.ts';
import { prototypeRulesOf } from './reason/prototypes/prototype-rules.ts';
import { IGNORE } from './reason/reasoner.ts';
import { localLayersOf } from './reason/situations/situation-links.ts';
import { visibleLayers } from './reason/slots/rule-sets.ts';
import { separationOf } from './reason/unify/partitions.ts';
import { type Facet, newestFirst } from './store/frame.ts';
import { KmError } from './syntax/problem.ts';
import type { Rule, Sym } from './syntax/term.ts';
import { withoutConstraints } from './terms/chains.ts';
import { plain } from './terms/notes.ts';
import { isFrame } from './terms/shapes.ts';
import { NONE } from './terms/term-lists.ts';
import { W } from './terms/words.ts';

function slotsOf(km: Machine, frame: Sym, facet: Facet): Sym[] {
  return km.store.fillers(frame, W.Global, facet).map(({ slot }) => slot);
}

/** The classes may be expressions still, or be projected from an earlier situation. Working them out leaves no trace. */
function currentClasses(km: Machine, name: Sym): readonly Sym[] {
  const isPlain = !km.state.instanceOfIsFluent && km.store.read(name, W.instanceOf).every(isFrame);
  if (isPlain) return classesOf(km, name);
  try {
    return km.store.journal.tentatively(() => classesOf(km, name));
  } catch (error) {
    if (!(error instanceof KmError)) throw error;
    km.goals.unwindTo(0);
    return [W.Thing];
  }
}

function memberSlots(km: Machine, className: Sym): Sym[] {
  const slots = km.taxonomy
    .lineage([className])
    .classes.flatMap((name) => [
      ...slotsOf(km, name, 'member'),
      ...slotsOf(km, name, 'memberDefinition'),
      ...(km.store.peek(name)?.extras.scopedPrototypes ?? NONE).flatMap((root) => slotsOf(km, root, 'own')),
    ]);
  return [...new Set(slots)].filter(
    (slot) => !SLOTS.plain.has(slot) && slot !== W.prototypeOf && slot !== W.prototypeScope,
  );
}

function factsOf(km: Machine, name: Sym): ReturnType<KbView['factsOf']> {
  const layers = [...new Set([W.Global, km.state.situation])];
  return layers
    .flatMap((layer) => km.store.fillers(name, layer))
    .filter(({ slot }) => !SLOTS.plain.has(slot))
    .map(({ slot, values }) => ({ slot, values: withoutConstraints(values).map(plain) }));
}

function slotsInOtherSituations(km: Machine, name: Sym): Sym[] {
  const others = localLayersOf(km, [name]).filter((situation) => situation !== km.state.situation);
  return [...new Set(others.flatMap((situation) => km.store.fillers(name, situation).map(({ slot }) => slot)))];
}

function rulesOn({ state }: Machine, isWanted: (slot: Sym) => boolean): Rule[] {
  return newestFirst(state.rules)
    .filter(({ slot }) => isWanted(slot))
    .reverse();
}

/** A link to a supersituation may be an expression still. */
function sees(km: Machine, slot: Sym, from: Sym, there: Sym): boolean {
  const [home, layer] = [from, there].map((name) => {
    const situation = km.store.resolve(name);
    return km.home(W.Thing, slot, isFrame(situation) ? situation : name);
  });
  if (layer === home || layer === W.Global) return true;
  return km.store.journal.tentatively(() => visibleLayers(km, km.slots.info(slot), home).includes(layer));
}

export function viewOf(km: Machine): KbView {
  const { store, taxonomy } = km;
  return {
    frames: () => store.frameNames(),
    knows: (name) => store.isKnown(name),
    isBuiltIn: (name) => BUILT_IN_FRAMES.has(name),
    isClass: (name) => taxonomy.isClass(name),
    isSlot: (name) => taxonomy.subsumesAll([W.Slot], currentClasses(km, name)),
    isUsedAsSlot: (name) => isKnownSlot(km, name),
    commentsNames: () => km.state.commentsNames,
    errorsSwitchedOff: () => (km.state.onError === IGNORE ? km.state.onErrorOrigin : undefined),
    isGenerated: (name) => store.peek(name)?.isGenerated ?? false,
    resolve: (name) => store.resolve(name),
    aliasesOf: (name) => store.peek(name)?.aliases ?? NONE,
    classesOf: (name) => (isFrame(name) ? [...taxonomy.mostSpecific(currentClasses(km, name))] : []),
    superclassesOf: (name) => taxonomy.superclassesOf(name),
    classesNarrowedBy: (name) =>
      store.read(name, W.instanceOf, W.Global, 'memberDefinition').map(plain).filter(isFrame),
    settings: () => settingValues(km),
    isSubclass: (subclass, superclass) => taxonomy.isSubclass(subclass, superclass),
    tagsOf: (name) => withoutConstraints(km.tagsOf(name)),
    ownSlots: (name) => slotsOf(km, name, 'own'),
    storedValues: (name, slot) => store.read(name, slot).map(plain),
    factsOf: (name) => factsOf(km, name),
    slotsInOtherSituations: (name) => slotsInOtherSituations(km, name),
    situation: () => km.state.situation,
    slotManner: (slot) => km.slots.info(slot),
    writtenFacts: (name) => factsWrittenOn(km, name),
    storedReasons: (name, slot, value, situation) => reasonsFor(km, name, slot, value, situation),
    separation: (left, right) => separationOf(km, left, right),
    memberSlots: (className) => memberSlots(km, className),
    rules: () => [...rulesOn(km, (slot) => !SLOTS.plain.has(slot)), ...[...prototypeRulesOf(km).values()].flat()],
    rulesFor: (slot) => rulesOn(km, (each) => each === slot),
    sees: (slot, from, there) => sees(km, slot, from, there),
  };
}
