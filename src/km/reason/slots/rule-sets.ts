import { type CachedRules, type ClassRules, heritageOf } from '../../store/heritage.ts';
import { Aspect } from '../../store/reads.ts';
import type { SlotInfo } from '../../store/slots.ts';
import { type Lineage, refuseStrays } from '../../store/taxonomy.ts';
import { List, type Sym, type Term } from '../../syntax/term.ts';
import { constraintsInSets, splitSets, splitValues } from '../../terms/chains.ts';
import { isConstraint, isFrame } from '../../terms/shapes.ts';
import { concat, distinct, distinctLast, gather, NONE } from '../../terms/term-lists.ts';
import { hasTrait, Trait, withSelf } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { lineageOf } from '../frames/classes.ts';
import type { Reasoner } from '../reasoner.ts';
import { allSupersituations, ONLY_GLOBAL } from '../situations/situation-links.ts';

// Collects the expressions that bear on a slot, without evaluating them. Each set is a list of expressions.

export const NO_RULES: ClassRules = { sets: NONE, allSets: NONE, constraints: NONE };

/** The prototypes whose scopes name one of the instance's classes, in the order of trial. */
export function prototypesFor(km: Reasoner, instance: Term): readonly Sym[] {
  return km.store.mayHavePrototypes ? heritageOf(km.store, lineageOf(km, instance)).prototypes : NONE;
}

export function setsWithSelf(sets: readonly List[], self: Term): readonly List[] {
  return withSelf(sets, self) as readonly List[];
}

/** The layers that are searched for a slot in `situation`, nearest first. */
export function visibleLayers(km: Reasoner, info: SlotInfo, situation: Sym): readonly Sym[] {
  const isLocal = situation !== W.Global && info.isFluent;
  const situations = isLocal ? [situation, ...allSupersituations(km, situation)] : ONLY_GLOBAL;
  return concat(situations, km.state.visibleTheories.filter(isFrame));
}

function setsOfClass(km: Reasoner, name: Sym, info: SlotInfo, layers: readonly Sym[]): readonly List[] {
  const sets = gather(layers, (layer) => {
    const rules = km.store.read(name, info.slot, layer, 'member');
    const defining = km.store.read(name, info.slot, layer, 'memberDefinition');
    if (!info.isSingleValued) return concat(splitSets(rules), splitSets(defining));
    return distinct(splitValues(concat(rules, defining))).map((rule) => new List([rule]));
  });
  return distinctLast(sets);
}

/** Each branch upwards ends at the first class with a rule that is not a constraint. */
function mostSpecificSets(
  km: Reasoner,
  classes: readonly Sym[],
  setsOf: (name: Sym) => readonly List[],
): readonly List[] {
  const found: List[] = [];
  climb(km, classes, (name) => {
    const sets = setsOf(name);
    if (sets.every((set) => set.items.every(isConstraint))) return true;
    found.push(...sets);
    return false;
  });
  return found;
}

/** Visits classes depth first and once each, going above a class only if `visit` says so. */
function climb(km: Reasoner, start: readonly Sym[], visit: (name: Sym) => boolean): void {
  const seen = new Set<Sym>();
  const ahead = start.toReversed();
  for (let name = ahead.pop(); name; name = ahead.pop()) {
    if (seen.has(name)) continue;
    seen.add(name);
    if (visit(name)) ahead.push(...km.taxonomy.superclassesOf(name).toReversed());
  }
}

function collect(
  km: Reasoner,
  direct: readonly Sym[],
  all: readonly Sym[],
  info: SlotInfo,
  layers: readonly Sym[],
): ClassRules {
  const setsOf = (name: Sym): readonly List[] => setsOfClass(km, name, info, layers);
  const allSets = distinct(gather(all, setsOf));
  if (allSets.length === 0 && !info.overrides) return NO_RULES;
  const sets = info.overrides ? distinct(mostSpecificSets(km, direct, setsOf)) : allSets;
  return { sets, allSets, constraints: constraintsInSets(allSets) };
}

/** Rules in a situation or theory depend on where the slot is asked for, and so are collected each time. */
function hasCachedRules({ store }: Reasoner, { slot }: SlotInfo): boolean {
  return store.takesShortcuts && !store.locallyRuledSlots.has(slot);
}

/** Undefined if no class of the lineage has a rule for the slot. */
function cached(km: Reasoner, lineage: Lineage, info: SlotInfo): CachedRules | undefined {
  const { givers, bySlot } = heritageOf(km.store, lineage);
  km.store.reads?.note(info.slot, Aspect.slot);
  const classes = givers.get(info.slot);
  if (classes === undefined) return undefined;
  let entry = bySlot.get(info.slot);
  if (entry?.info !== info) {
    entry = { info, ofInstance: collect(km, lineage.direct, classes, info, ONLY_GLOBAL), ofDescription: undefined };
    bySlot.set(info.slot, entry);
  }
  return entry;
}

/** The rules that the frame inherits for the slot, in the order in which KM merges them. */
export function inheritedRules(km: Reasoner, frame: Term, info: SlotInfo): ClassRules {
  const lineage = lineageOf(km, frame);
  if (km.store.mayHaveStrayClasses)
    refuseStrays(km.store.read(frame, W.instanceOf).filter((term) => !(term instanceof List)));
  if (km.observer && isFrame(frame)) km.observer.slotRead?.(frame, info.slot, lineage.direct);
  if (hasCachedRules(km, info)) return cached(km, lineage, info)?.ofInstance ?? NO_RULES;
  return collect(km, lineage.direct, lineage.classes, info, visibleLayers(km, info, km.home(frame, info.slot)));
}

/**
 * The rules that `(a Class)` would inherit, for a check that makes no instance. So sets that mention `Self` are left out.
 * KM quirk: so are the rules of `Thing`.
 */
export function describedRules(km: Reasoner, classes: readonly Sym[], info: SlotInfo): ClassRules {
  const find = (layers: readonly Sym[]): ClassRules => {
    const all: Sym[] = [];
    climb(km, classes, (name) => {
      if (name !== W.Thing) all.push(name);
      return name !== W.Thing;
    });
    const rules = collect(km, classes, all, info, layers);
    const selfless = (sets: readonly List[]): readonly List[] => sets.filter((set) => !hasTrait(set, Trait.self));
    const allSets = selfless(rules.allSets);
    return { sets: selfless(rules.sets), allSets, constraints: constraintsInSets(allSets) };
  };
  if (km.observer) for (const name of classes) km.observer.slotRead?.(name, info.slot, classes);
  if (!hasCachedRules(km, info)) return find(visibleLayers(km, info, km.state.situation));
  const entry = cached(km, km.taxonomy.lineage(classes), info);
  if (entry === undefined) return NO_RULES;
  entry.ofDescription ??= find(ONLY_GLOBAL);
  return entry.ofDescription;
}

function storedSets(km: Reasoner, frame: Term, slot: Sym, layer: Sym): readonly List[] {
  const own = km.store.read(frame, slot, layer);
  return splitSets(own.length > 0 ? own : km.store.read(frame, slot, layer, 'ownDefinition'));
}

/** What the frame itself stores in supersituations and visible theories. They lend their text; it runs here. */
export function lentSets(km: Reasoner, frame: Term, info: SlotInfo, home: Sym): readonly List[] {
  const isLocal = home !== W.Global;
  if (!isLocal && km.state.visibleTheories.length === 0) return NONE;
  // A clone's global values are those of its first situation. Later ones get them by projection.
  const isProjected = isLocal && info.isInertial && km.store.count(home, W.prevSituation) > 0;
  if (isProjected && km.store.count(frame, W.clonedFrom) > 0) return NONE;
  const above = isLocal && info.isFluent ? allSupersituations(km, home) : NONE;
  const { visibleTheories } = km.state;
  const layers = visibleTheories.length > 0 ? [...above, ...visibleTheories.filter(isFrame)] : above;
  if (layers.length === 1) return distinct(storedSets(km, frame, info.slot, layers[0]));
  return distinct(gather(layers, (layer) => storedSets(km, frame, info.slot, layer)));
}

export function ownSets(km: Reasoner, frame: Sym, info: SlotInfo, home: Sym): readonly List[] {
  return setsWithSelf(concat(storedSets(km, frame, info.slot, home), lentSets(km, frame, info, home)), frame);
}
