import { SLOTS } from '../../grammar/built-in-slots.ts';
import type { ClassRules } from '../../store/heritage.ts';
import type { SlotInfo } from '../../store/slots.ts';
import { List, list, NIL, type Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import {
  chain,
  constraintsIn,
  constraintsInSets,
  findInChains,
  joinValues,
  mergeExpression,
} from '../../terms/chains.ts';
import { instanceDescription } from '../../terms/descriptions.ts';
import { noted } from '../../terms/notes.ts';
import { headOf, infix, isFrame, pack, slotQuery } from '../../terms/shapes.ts';
import { concat, distinct, distinctLast, gather, identicalLists, NONE, type Values } from '../../terms/term-lists.ts';
import { withSelf } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { fitToConstraints, fitToSetConstraints } from '../constraints/constraint-enforcement.ts';
import { allowsOnlyOne, areKnownToMeet, brokenByValue, brokenConstraint } from '../constraints/constraint-tests.ts';
import { putValues, reopenSlot } from '../frames/facts.ts';
import { recordReason } from '../frames/reasons.ts';
import { applyPrototypes } from '../prototypes/prototypes.ts';
import { type Demand, forTarget, REQUIRED, type Reasoner } from '../reasoner.ts';
import { noteIfSettled, valuesBefore } from '../situations/projection.ts';
import { previousSituation } from '../situations/situation-links.ts';
import { TRIAL } from '../unify/compatibility.ts';
import { unifyValues } from '../unify/unify-instances.ts';
import { inheritedRules, NO_RULES, ownSets, setsWithSelf } from './rule-sets.ts';
import { slotSources } from './slot-sources.ts';

export const SUBSLOT_TAG = sym('[subslot-reasoning]');

/** Computes a slot from all its sources, stores the result and marks the slot done. */
export function computeSlot(km: Reasoner, asked: Sym, info: SlotInfo): Values {
  const usesPrototypes = km.state.usesPrototypes && !km.inPrototypeMode && !km.isParticipant(asked);
  if (usesPrototypes && !SLOTS.prototypeLink.has(info.slot)) applyPrototypes(km, asked, info);
  const frame = km.store.resolve(asked);
  if (!isFrame(frame)) return km.ask(frame, info.slot);
  const home = km.home(frame, info.slot);
  const own = ownSets(km, frame, info, home);
  const rules = inheritedRules(km, frame, info);
  km.observer?.slotComputed?.(slotSources(km, frame, info, own, rules));
  const plain = rules === NO_RULES && km.store.takesShortcuts ? plainValues(km, frame, info, own, home) : undefined;
  return plain ?? new SlotComputation(km, frame, info, own, rules).run(asked);
}

function isLoneAtom(values: Values): boolean {
  return values.length === 1 && !(values[0] instanceof List) && values[0] !== W.incomplete;
}

/** Most slots have no source but what the frame stores, and that is nothing or one name. Undefined for all others. */
function plainValues(km: Reasoner, frame: Sym, info: SlotInfo, own: readonly List[], home: Sym): Values | undefined {
  const { slot } = info;
  if (own.length > 1 || km.store.count(slot, W.subslots) > 0) return undefined;
  const { situation, checksSlots, coercesSlots, keepsContextActive } = km.state;
  if (checksSlots || coercesSlots || keepsContextActive) return undefined;
  if (situation !== W.Global && info.isInertial && isInChain(km, situation)) return undefined;
  const stored = own.length === 0 ? NONE : km.store.read(frame, slot, home);
  const isPlain = own.length === 0 || (own[0].items === stored && isLoneAtom(stored));
  if (!isPlain) return undefined;
  info.checkCardinality();
  if (info.cachesValues) km.markDone(frame, slot, home);
  return stored;
}

function isInChain({ store }: Reasoner, situation: Sym): boolean {
  return store.count(situation, W.prevSituation) + store.count(situation, W.nextSituation) > 0;
}

/** The steps run in KM's order, as each sees what the earlier ones stored. */
class SlotComputation {
  readonly slot: Sym;
  private readonly demand: Demand;
  private readonly inherits: boolean;

  private readonly inherited: readonly List[];
  private readonly constraints: Values;

  constructor(
    private readonly km: Reasoner,
    readonly frame: Sym,
    private readonly info: SlotInfo,
    private readonly own: readonly List[],
    rules: ClassRules,
  ) {
    this.slot = info.slot;
    this.demand = forTarget({ frame, slot: info.slot });
    this.constraints = concat(withSelf(rules.constraints, frame), constraintsInSets(this.own));
    const inherits = km.state.inherits && !km.inPrototypeMode;
    this.inherited = inherits ? this.prepare(setsWithSelf(rules.sets, frame)) : NONE;
    this.inherits = inherits && !this.isCutOff();
  }

  private isCutOff(): boolean {
    return this.km.state.obeysNoInheritance && this.constraints.some((c) => startsWith(c, W.noInheritance));
  }

  private prepare(inherited: readonly List[]): readonly List[] {
    if (inherited.length === 0) return inherited;
    const isTimeless = this.own.length === 0 && this.km.inLocalSituation && !this.info.isFluent;
    const madeGlobally = isTimeless ? inherited.map((set) => this.madeGlobally(set)) : NONE;
    const sets = concat(inherited, madeGlobally);
    return this.info.appends ? [list(gather(sets, (set) => set.items))] : sets;
  }

  /** The value of a non-fluent holds in all situations, so a unit that mentions a fluent is made in the global one. */
  private madeGlobally(set: List): List {
    const { km } = this;
    const items = set.items.map((expression) => {
      const slots = (instanceDescription(expression)?.pairs ?? NONE).map(headOf);
      if (expression instanceof List && expression.note?.wraps) return expression;
      const mentionsFluent = slots.some((slot) => isFrame(slot) && km.slots.info(slot).isFluent);
      return mentionsFluent ? km.single(list([W.inSituation, W.Global, expression]), REQUIRED) : expression;
    });
    return list(items);
  }

  run(asked: Sym): Values {
    const { km, info } = this;
    const projects = km.inLocalSituation && info.isInertial;
    const before = projects ? km.stored(this.frame, this.slot) : NONE;
    const previous = projects ? previousSituation(km, km.state.situation) : undefined;
    const projected = previous ? this.projectedFrom(previous) : NONE;
    const fromSubslots = this.fromSubslots(asked);
    const own = this.fromOwnSets();
    const ownConstraints = constraintsIn(withSelf(km.stored(this.frame, this.slot), this.frame));

    let values = this.storeLocalValues(info.isSingleValued ? NONE : projected, fromSubslots, own);
    const sets = this.withDefaults(values);
    if (this.inherits && sets.length > 0) values = this.inherit(values, sets);
    if (previous && info.isSingleValued && projected.length > 0) {
      values = this.projectOne(projected[0], values, previous);
    }
    if (this.constraints.length > 0 && (values.length > 0 || km.state.maxPadding !== 0)) {
      values = fitToConstraints(km, values, this.constraints, this);
    }
    values = km.taxonomy.keptBy(info, values);
    this.finish(values, ownConstraints);
    if (projects) noteIfSettled(km, this.frame, info, before, values);
    return values;
  }

  private projectedFrom(previous: Sym): Values {
    const { km, frame, info } = this;
    const before = valuesBefore(km, frame, info, previous);
    const constraints = km.store.resolveAll(this.constraints);
    const kept = before.filter((value) => brokenByValue(km, value, constraints, info, 'could') === undefined);
    if (!info.isSingleValued) recordReason(km, this.demand.target, kept, list([W.projectedFrom, previous]));
    return kept;
  }

  /** A single value carries over if it fits what is known here. If it does not, it is dropped without an error. */
  private projectOne(projected: Term, values: Values, previous: Sym): Values {
    const unified =
      values.length === 0 || identicalLists([projected], values)
        ? projected
        : unifyValues(this.km, projected, values[0], TRIAL);
    if (unified === undefined) return values;
    recordReason(this.km, this.demand.target, [unified], list([W.projectedFrom, previous]));
    return [unified];
  }

  private fromSubslots(asked: Sym): Values {
    const subslots = this.km.store.read(this.slot, W.subslots);
    if (subslots.length === 0 || this.isCutOff()) return NONE;
    const queries = subslots.map((subslot) => {
      if (!isFrame(subslot)) return slotQuery(subslot, asked);
      return noted([W.the, subslot, W.of, asked], undefined, { tags: [{ name: SUBSLOT_TAG, self: W.Self, subslot }] });
    });
    return this.km.evaluate(pack(queries), this.demand);
  }

  private fromOwnSets(): Values {
    const { own } = this;
    if (own.length === 0) return NONE;
    const { items } = own[0];
    // KM quirk: a lone atom is not evaluated, so a stored `nil` or `?x` comes back as a value.
    if (own.length === 1 && isLoneAtom(items) && items[0] === this.km.store.resolve(items[0])) return items;
    return this.km.evaluate(this.joined(own), this.demand);
  }

  private joined(sets: readonly List[]): Term {
    if (!this.info.appends || distinct(sets).length < 2) return mergeExpression(sets, this.info);
    return pack(this.km.equality.distinct(gather(distinct(sets), (set) => set.items)));
  }

  /** From here on the frame's own expressions are gone, and a rule that loops back to this slot sees these values. */
  private storeLocalValues(projected: Values, fromSubslots: Values, own: Values): Values {
    const { km } = this;
    let values = own;
    if (projected.length + fromSubslots.length > 0) {
      const sets = distinctLast([projected, fromSubslots, own].filter((set) => set.length > 0).map((set) => list(set)));
      values = sets.length === 1 ? sets[0].items : km.evaluate(this.joined(sets), this.demand);
      if (sets.length === 1 && !this.info.cachesValues) return values;
    } else if (own.length === 0 || !this.info.cachesValues) return own;
    values = fitToSetConstraints(km, values, this.constraints.filter(allowsOnlyOne), this);
    if (this.info.cachesValues) putValues(km, this.frame, this.slot, values);
    return values;
  }

  /** The inherited sets, after the frame's own defaults, with each default replaced by those of its values that fit. */
  private withDefaults(values: Values): readonly List[] {
    const sets = concat(gather(this.own, defaultsIn), this.inherited);
    if (!sets.some(hasDefault)) return sets;
    return sets.map((set) =>
      list(gather(set.items, (term) => (startsWith(term, W.default) ? this.fitting(term, values) : [term]))),
    );
  }

  private fitting(fallback: List, values: Values): Values {
    const { km, info } = this;
    const offered = km.evaluate(fallback.items[1] ?? NIL);
    const clashes =
      info.isSingleValued &&
      values.length > 0 &&
      offered.length > 0 &&
      !km.holds(infix(values[0], W.canUnify, offered[0]));
    const fits = clashes
      ? NONE
      : offered.filter((value) => brokenConstraint(km, [...values, value], this.constraints, info) === undefined);
    km.observeRule(fallback, fits);
    return fits;
  }

  private inherit(local: Values, sets: readonly List[]): Values {
    const { km, info, frame, slot } = this;
    const mergedWith = (values: Values): Values =>
      km.evaluate(mergeExpression(values.length > 0 ? [list(values), ...sets] : sets, info), this.demand);
    let values: Values;
    if (local.length === 0 || !info.overrides) values = mergedWith(local);
    else values = info.overridesSimply ? local : this.mergeIfPossible(local, sets);
    // KM quirk: a rule whose text mentions this very slot runs a second time, and no more than that.
    if (values.length === 0 || !info.cachesValues || !sets.some((set) => mentions(set, slot, frame))) return values;
    putValues(km, frame, slot, values);
    return mergedWith(values);
  }

  private mergeIfPossible(local: Values, sets: readonly List[]): Values {
    const { km, info, demand } = this;
    const values = km.evaluate(info.isSingleValued ? chain(local, W.unify) : pack(local), demand);
    if (info.isSingleValued) {
      const inherited = mergeExpression(sets, info);
      return km.holds(infix(list(values), W.canUnify, inherited))
        ? km.evaluate(infix(list(values), W.unify, inherited), demand)
        : values;
    }
    const merged = km.evaluate(mergeExpression([list(values), ...sets], info), demand);
    return areKnownToMeet(km, merged, this.constraints, info) ? merged : values;
  }

  private finish(values: Values, ownConstraints: Values): void {
    const { km, frame, slot, info } = this;
    const all = concat(values, ownConstraints);
    const stored = ownConstraints.length > 0 && info.isSingleValued ? joinValues(all) : all;
    const home = km.home(frame, slot);
    if (info.cachesValues) putValues(km, frame, slot, stored, home);
    if (home !== W.Global && !identicalLists(stored, km.store.read(frame, slot, home))) {
      reopenSlot(km, frame, slot, home);
    }
    if (info.cachesValues) km.markDone(frame, slot);
  }
}

function isDefault(term: Term): boolean {
  return startsWith(term, W.default);
}

function hasDefault(set: List): boolean {
  return set.items.some(isDefault);
}

function defaultsIn(set: List): readonly List[] {
  const found = findInChains(set.items, isDefault);
  return found.length > 0 ? [list(found)] : NONE;
}

/** True if the text holds `slot of frame`, whatever the parentheses around the frame. */
function mentions(term: List, slot: Sym, frame: Sym): boolean {
  const { items } = term;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item === slot && items[i + 1] === W.of) {
      let next: Term | undefined = items[i + 2];
      while (next instanceof List) next = next.items[0];
      if (next === frame) return true;
    }
    if (item instanceof List && mentions(item, slot, frame)) return true;
  }
  return false;
}
