import { CARDINALITIES, FLUENT_STATUSES } from '../grammar/built-in-frames.ts';
import { BUILT_IN_INVERSES, SLOTS } from '../grammar/built-in-slots.ts';
import { usualInverse } from '../grammar/names.ts';
import { KmError } from '../syntax/problem.ts';
import type { Span } from '../syntax/source.ts';
import { Sym, sym, type Term } from '../syntax/term.ts';
import { show } from '../terms/show.ts';
import type { Values } from '../terms/term-lists.ts';
import { syms, W } from '../terms/words.ts';
import { newestFirst } from './frame.ts';
import { Aspect } from './reads.ts';
import type { Store } from './store.ts';

const [ONE_TO_MANY, MANY_TO_ONE, MANY_TO_MANY] = syms('1-to-N N-to-1 N-to-N');
const NOW_EXISTS = sym('nowexists');
const BLOCK_PROJECTION = sym('block-projection-for');
const IGNORES_INVERSES = sym('ignore-inverses');
const APPENDS = sym('combine-values-by-appending');
const DROPS_SUBSUMERS = sym('remove-subsumers');
const DROPS_SUBSUMEES = sym('remove-subsumees');
const OVERRIDES = sym('inherit-with-overrides');
const OVERRIDES_SIMPLY = sym('simple-inherit-with-overrides');
const SKIPS_CACHE = sym('dont-cache-values');

/** How a slot behaves, by its declaration and its inverse's. A bad declaration is an error only when it matters. */
export class SlotInfo {
  readonly inverse: Sym;
  readonly recordsInverses: boolean;
  readonly appends: boolean;
  readonly keepsMostSpecific: boolean;
  readonly keepsMostGeneral: boolean;
  /** One of those two: the values are classes, and some imply others. */
  readonly dropsImplied: boolean;
  readonly overrides: boolean;
  readonly overridesSimply: boolean;
  readonly cachesValues: boolean;
  /** Stored in the global situation, whatever the current situation or theory. */
  readonly isUniversal: boolean;
  private readonly badInverse: Values | undefined;
  private single: boolean | undefined = undefined;
  private status: Term | undefined = undefined;

  constructor(
    private readonly store: Store,
    readonly slot: Sym,
    public version: number,
  ) {
    const declares = (property: Sym): boolean => store.count(slot, property) > 0;
    const builtIn = BUILT_IN_INVERSES.get(slot);
    const inverses = builtIn ? [builtIn] : store.read(slot, W.inverse);
    this.inverse = inverses[0] instanceof Sym ? inverses[0] : usualInverse(slot);
    this.badInverse = inverses.some((name) => name !== this.inverse) ? inverses : undefined;
    this.recordsInverses = !SLOTS.withoutInverse.has(slot) && !declares(IGNORES_INVERSES);
    this.appends = SLOTS.appending.has(slot) || declares(APPENDS);
    this.keepsMostSpecific = store.state.mostSpecificSlots.includes(slot) || declares(DROPS_SUBSUMERS);
    this.keepsMostGeneral = store.state.mostGeneralSlots.includes(slot) || declares(DROPS_SUBSUMEES);
    this.dropsImplied = this.keepsMostSpecific || this.keepsMostGeneral;
    this.overridesSimply = declares(OVERRIDES_SIMPLY);
    this.overrides = this.overridesSimply || declares(OVERRIDES);
    this.cachesValues = !declares(SKIPS_CACHE);
    this.isUniversal = this.builtInStatus() === W.NonFluent;
  }

  /** True if the declarations that have changed since were those of other slots. */
  isCurrent(): boolean {
    const { store, version } = this;
    const declaredAt = (name: Sym): number => store.find(name)?.declaredAt ?? 0;
    return Math.max(store.caches.allSlotsChangedAt, declaredAt(this.slot), declaredAt(this.inverse)) <= version;
  }

  /** The inverse, to write to. Throws if the declared one is not a single name. */
  checkedInverse(): Sym {
    if (this.badInverse === undefined) return this.inverse;
    throw new KmError('malformed', `The inverse of ${this.slot.name} is ${show(this.badInverse)}.`, {
      fix: 'Give it the name of one slot.',
      span: this.lastWritten([this.slot], W.inverse),
    });
  }

  get isSingleValued(): boolean {
    return this.single ?? this.checkCardinality();
  }

  /** Throws if the declared cardinality is none of KM's. Otherwise says whether it allows only one value. */
  checkCardinality(): boolean {
    this.single ??= this.cardinality().name.endsWith('-to-1');
    return this.single;
  }

  get isFluent(): boolean {
    return (this.status ?? this.findStatus()) !== W.NonFluent;
  }

  /** Keeps its value from one situation to the next. */
  get isInertial(): boolean {
    return (this.status ?? this.findStatus()) === W.InertialFluent;
  }

  cardinality(): Sym {
    if (SLOTS.builtIn.has(this.slot)) return SLOTS.singleValued.has(this.slot) ? MANY_TO_ONE : MANY_TO_MANY;
    const own = this.declared(this.slot, W.cardinality, CARDINALITIES.members);
    if (own) return own;
    const mirrored = this.declared(this.inverse, W.cardinality, CARDINALITIES.members);
    if (mirrored === MANY_TO_ONE) return ONE_TO_MANY;
    return mirrored === ONE_TO_MANY ? MANY_TO_ONE : (mirrored ?? this.store.state.defaultCardinality);
  }

  /** Undefined where the KB's default applies. */
  declaredStatus(): Sym | undefined {
    const builtIn = this.builtInStatus();
    if (builtIn) return builtIn;
    const own = this.declared(this.slot, W.fluentStatus, FLUENT_STATUSES.members);
    const mirrored = this.declared(this.inverse, W.fluentStatus, FLUENT_STATUSES.members);
    if (own && mirrored && own !== mirrored) {
      const message = `${this.slot.name} is a ${own.name}, but its inverse ${this.inverse.name} is a ${mirrored.name}.`;
      const span = this.lastWritten([this.slot, this.inverse], W.fluentStatus);
      throw new KmError('malformed', message, { fix: 'Give a slot and its inverse the same fluent-status.', span });
    }
    return own ?? mirrored;
  }

  private findStatus(): Term {
    this.status = this.declaredStatus() ?? this.store.state.defaultFluentStatus;
    return this.status;
  }

  private builtInStatus(): Sym | undefined {
    const { slot } = this;
    if (!SLOTS.builtIn.has(slot)) return undefined;
    const isMembership = slot === W.instanceOf || slot === W.instances;
    if (slot === NOW_EXISTS || (isMembership && this.store.state.instanceOfIsFluent)) return W.InertialFluent;
    return SLOTS.actionList.has(slot) || slot === BLOCK_PROJECTION ? W.Fluent : W.NonFluent;
  }

  private declared(slot: Sym, property: Sym, allowed: readonly Sym[]): Sym | undefined {
    const values = this.store.read(slot, property);
    if (values.length === 0) return undefined;
    const value = values.length === 1 ? allowed.find((name) => name === values[0]) : undefined;
    if (value) return value;
    const { message, fix } = badDeclaration(slot, property, values, allowed);
    throw new KmError('malformed', message, { fix, span: this.lastWritten([slot], property) });
  }

  private lastWritten(slots: readonly Sym[], property: Sym): Span | undefined {
    return newestFirst(this.store.state.writtenFacts)
      .flatMap(({ frame, fillers }) => (slots.includes(frame) ? fillers : []))
      .find(({ slot }) => slot === property)?.written?.span;
  }
}

export function badDeclaration(
  slot: Term,
  property: Sym,
  values: Values,
  allowed: readonly Sym[],
): { message: string; fix: string } {
  return {
    message: `The ${property.name} of ${show(slot)} is ${show(values)}.`,
    fix: `Give it one of ${allowed.map((name) => name.name).join(', ')}.`,
  };
}

export class Slots {
  constructor(private readonly store: Store) {}

  info(slot: Sym): SlotInfo {
    const { caches, reads } = this.store;
    const cached = caches.slotInfos.get(slot);
    const info = cached !== undefined && cached.version === caches.slots ? cached : this.refresh(slot, cached);
    if (reads !== undefined) {
      reads.note(slot, Aspect.standing | Aspect.facts);
      reads.note(info.inverse, Aspect.standing | Aspect.facts);
    }
    return info;
  }

  private refresh(slot: Sym, old: SlotInfo | undefined): SlotInfo {
    const { caches } = this.store;
    if (old?.isCurrent()) {
      old.version = caches.slots;
      return old;
    }
    const info = new SlotInfo(this.store, slot, caches.slots);
    caches.slotInfos.set(slot, info);
    return info;
  }

  /** `end` is `domain` or `range`. If the slot declares none, it mirrors its inverse. */
  classesAt(slot: Sym, end: Sym): Values {
    const own = this.store.read(slot, end);
    return own.length > 0 ? own : this.store.read(this.info(slot).inverse, end === W.domain ? W.range : W.domain);
  }

  /** All that `link`, `subslots` or `superslots`, leads to from the slot. */
  related(slot: Term, link: Sym, seen = new Set<Term>()): Values {
    if (this.store.count(slot, link) === 0) return this.store.read(slot, link);
    const direct = this.store.read(slot, link).filter((other) => !seen.has(other));
    for (const other of direct) seen.add(other);
    return [...direct, ...direct.flatMap((other) => this.related(other, link, seen))];
  }
}
