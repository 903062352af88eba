import { SLOTS } from '../grammar/built-in-slots.ts';
import type { Sym, Term } from '../syntax/term.ts';
import { replaceInEach, Trait } from '../terms/traits.ts';
import { NameTable, W } from '../terms/words.ts';
import { Cell, type Facet, type Frame } from './frame.ts';
import type { Journal } from './journal.ts';
import { SettledSlots } from './settled-slots.ts';
import type { SlotInfo } from './slots.ts';
import type { Lineage } from './taxonomy.ts';

/** A named value that a definition asks for before anything else. */
export interface DefinitionKey {
  readonly slot: Sym;
  readonly value: Sym;
}

/**
 * The caches, which are not in the undo log, and the version counters that invalidate them. An entry is valid while
 * its counter is unchanged. Only this class moves one, and only upwards, even on rollback, so none is ever reused.
 */
export class Caches {
  /** Of what unified names stand for. It keys `Cell.resolved` and the partners of open unifications. */
  bindings = 1;
  /** Of superclass links. It keys `lineages`. */
  taxonomy = 1;
  /** Of the slots' declarations. It keys `slotInfos`. */
  slots = 1;
  /** The version of the slots that the last change to all of them began. */
  allSlotsChangedAt = 1;
  /** Of rules, definitions and the scopes of prototypes. It keys each lineage's heritage, and `definitionKeys`. */
  rules = 1;

  /** By the class, or by the ids of several. */
  readonly lineages = new Map<Sym | string, Lineage>();
  readonly slotInfos = new NameTable<SlotInfo>();
  /** For a long list of defined classes, the key of each. */
  readonly definitionKeys = new Map<readonly Sym[], readonly (DefinitionKey | undefined)[]>();
  readonly settled: SettledSlots;

  constructor(
    journal: Journal,
    private readonly recordOf: (name: Sym) => Frame,
  ) {
    this.settled = new SettledSlots(() => `${journal.stamp} ${this.bindings} ${this.slots}`);
  }

  /** The class is part of a lineage that is about to be cached. */
  noteInLineage(name: Sym): void {
    this.recordOf(name).inLineageAt = this.taxonomy;
  }

  cellChanged(frame: Frame, facet: Facet, cell: Cell): void {
    cell.resolvedAt = 0;
    if (cell.slot === W.instanceOf) frame.plainClasses = undefined;
    if (facet !== 'own') {
      this.rulesChanged();
      replaceInEach(cell.values, Trait.anonymous, this.noteInRules);
    } else if (SLOTS.behaviour.has(cell.slot)) {
      this.slots++;
      frame.declaredAt = this.slots;
    } else if (cell.slot === W.superclasses && frame.inLineageAt === this.taxonomy) {
      this.taxonomyChanged();
    }
  }

  private readonly noteInRules = (name: Sym): Term => {
    this.recordOf(name).mayBeInRules = true;
    return name;
  };

  /** Cached rules and lineages hold resolved names. */
  bindingChanged(frame: Frame): void {
    this.bindings++;
    if (frame.mayBeInRules) this.rulesChanged();
    if (frame.inLineageAt === this.taxonomy) this.taxonomyChanged();
  }

  rulesChanged(): void {
    this.rules++;
    if (this.definitionKeys.size > 0) this.definitionKeys.clear();
  }

  allSlotsChanged(): void {
    this.slots++;
    this.allSlotsChangedAt = this.slots;
  }

  private taxonomyChanged(): void {
    this.taxonomy++;
    this.lineages.clear();
  }

  dropAll(): void {
    this.bindings++;
    this.taxonomyChanged();
    this.allSlotsChanged();
    this.rulesChanged();
  }
}
