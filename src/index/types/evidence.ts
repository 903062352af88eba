import { closureOf } from '../../common/collections.ts';
import { isNothing, isNumber, List, type Sym, type Term, W } from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { Treatment } from './rule-summary.ts';
import type { Asked, Usage, UseIn } from './usage.ts';

export type ValueKind = 'number' | 'string' | 'name';

/** Slots are peers through long chains, and the far ones say little. */
const MOST_PEERS = 40;
const MOST_CONSTANTS = 200;

/** All that declarations, rules and facts show about one slot's values. */
export class Evidence {
  readonly uses: readonly UseIn[];
  /** The classes that its declaration, or its inverse's, gives the values. */
  readonly range: readonly Sym[];
  /** What rules compare it with or give it. */
  readonly compared: readonly Term[];
  /** Those, and the values that instances and tests give it. */
  readonly constants: readonly Term[];
  /** The classes that rules test its values for, or give them. */
  readonly classes: readonly Sym[];
  readonly asked: readonly Asked[];

  constructor(
    readonly slot: Sym,
    vocabulary: Vocabulary,
    usage: Usage,
    examples: readonly Term[],
  ) {
    this.range = vocabulary.classesAt(slot, 'range').filter((name) => name !== W.Thing);
    this.uses = usage.usesOf(slot);
    this.asked = usage.askedOf(slot);
    this.compared = plainAmong(this.uses.flatMap((use) => (use.as === 'values' ? [use.constant] : [])));
    this.constants = plainAmong([...this.compared, ...vocabulary.examples.of(slot), ...examples]);
    this.classes = this.uses.flatMap((use) => {
      if (use.as === 'member') return [use.className];
      return use.as === 'peer' && use.other.root === W.Self && use.other.slots.length === 0 ? [use.rule.frame] : [];
    });
  }

  has(treatment: Treatment): boolean {
    return this.uses.some(({ as }) => as === treatment);
  }

  /** What its values are, by this slot's own evidence. A declaration counts for more than any use. */
  get kind(): ValueKind | undefined {
    const byClass = [this.range, this.classes].map((classes) => classes.map(kindOfMembers).at(0));
    if (byClass[0]) return byClass[0];
    if (this.has('number') || this.constants.some(isNumber)) return 'number';
    if (this.constants.some((constant) => typeof constant === 'string')) return 'string';
    return byClass[1] ?? (this.asked.length + this.constants.length > 0 ? 'name' : undefined);
  }
}

export function kindOfValue(value: Term): ValueKind {
  return isNumber(value) ? 'number' : typeof value === 'string' ? 'string' : 'name';
}

export function kindOfMembers(className: Sym): ValueKind {
  if (className === W.Number || className === W.Integer) return 'number';
  return className === W.String ? 'string' : 'name';
}

function plainAmong(terms: readonly Term[]): Term[] {
  return [...new Set(terms)].filter((term) => !(term instanceof List || isNothing(term))).slice(0, MOST_CONSTANTS);
}

/** The slot's evidence, and then that of the slots which are of a kind with it, nearest first. */
export function withPeers(slot: Sym, evidenceOf: (slot: Sym) => Evidence): Evidence[] {
  let count = 0;
  const peersOf = (name: Sym): Sym[] =>
    ++count > MOST_PEERS
      ? []
      : evidenceOf(name).uses.flatMap((use) => (use.as === 'peer' ? use.other.slots.slice(-1) : []));
  return [...closureOf([slot], peersOf)].slice(0, MOST_PEERS).map(evidenceOf);
}
