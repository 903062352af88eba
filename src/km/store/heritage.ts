import type { List, Sym } from '../syntax/term.ts';
import { concat, NONE, type Values } from '../terms/term-lists.ts';
import { Aspect } from './reads.ts';
import type { SlotInfo } from './slots.ts';
import type { Store } from './store.ts';
import type { Lineage } from './taxonomy.ts';

/** What some classes say about one slot. `Self` is not yet replaced. */
export interface ClassRules {
  /** The sets that give values: under `inherit-with-overrides`, only the most specific ones. */
  readonly sets: readonly List[];
  readonly allSets: readonly List[];
  /** From all sets, overridden or not. */
  readonly constraints: Values;
}

export interface CachedRules {
  readonly info: SlotInfo;
  readonly ofInstance: ClassRules;
  ofDescription: ClassRules | undefined;
}

/** A cache of the rules and prototypes that an instance of some classes inherits. A new rule or superclass ends it. */
export class Heritage {
  readonly bySlot = new Map<Sym, CachedRules>();
  /** For each slot that has rules, the classes that give them, in the order of the lineage. */
  readonly givers = new Map<Sym, Sym[]>();
  readonly prototypes: Sym[] = [];
  readonly version: number;
  /** The turn of the read log in which its reads were last noted. */
  notedAt = 0;

  constructor(store: Store, lineage: Lineage) {
    this.version = store.caches.rules;
    for (const name of lineage.classes) {
      const frame = store.find(name);
      if (frame === undefined) continue;
      this.prototypes.push(...(frame.extras.scopedPrototypes ?? NONE));
      for (const { slot } of concat(frame.member, frame.memberDefinition)) {
        const givers = this.givers.get(slot);
        if (givers === undefined) this.givers.set(slot, [name]);
        else if (givers.at(-1) !== name) givers.push(name);
      }
    }
  }
}

export function heritageOf(store: Store, lineage: Lineage): Heritage {
  if (lineage.heritage?.version !== store.caches.rules) lineage.heritage = new Heritage(store, lineage);
  const { heritage } = lineage;
  const { reads } = store;
  if (reads !== undefined && heritage.notedAt !== reads.turn) {
    heritage.notedAt = reads.turn;
    for (const name of lineage.classes) reads.note(name, Aspect.standing | Aspect.rules | Aspect.definition);
  }
  return heritage;
}
