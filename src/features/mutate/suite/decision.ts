import {
  formOf,
  List,
  type Observer,
  type Rejection,
  SLOTS,
  type Source,
  Sym,
  sym,
  type Term,
} from '../../../km/index.ts';

/** A slot that a rule read, and what it found. */
interface Fact {
  readonly slot: Sym;
  readonly values: readonly Term[];
  /** The one value is how many the slot has. */
  readonly isCount: boolean;
  readonly isTested: boolean;
}

/** Watches one question, for the values that its own rule read. What other rules read to work those out is left out. */
export class Decision implements Observer {
  private readonly goals: List[] = [];
  private readonly read: Fact[] = [];

  /** `sources` are the KB's. */
  constructor(private readonly sources: ReadonlySet<Source | undefined>) {}

  goalEntered(goal: List, depth: number): void {
    this.goals.length = depth;
    this.goals[depth] = goal;
  }

  goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    const outer = this.goals.slice(0, depth).filter((each) => this.sources.has(each.source));
    const slot = this.sources.has(goal.source) ? slotReadBy(goal) : undefined;
    if (slot === undefined || outer.some((each) => each.offset !== goal.offset && slotReadBy(each))) return;
    const tests = ['comparison', 'membership', 'predicate'];
    const isTested = outer.some((each) => tests.includes(formOf(each).kind) || isTestOf(each, goal));
    this.read.push({ slot, values, isCount: formOf(goal).slot !== slot, isTested });
  }

  rejected(rejection: Rejection): void {
    const { slot } = rejection.kind === 'precondition' ? formOf(rejection.triple) : {};
    const isExplained = this.read.some(({ isTested }) => isTested);
    if (slot instanceof Sym && !isExplained)
      this.read.push({ slot: sym(`matching ${slot.name}`), values: [], isCount: false, isTested: true });
  }

  /** Those that were tested come first, the last of them ahead, since it decided. */
  facts(): Fact[] {
    return [
      ...this.read.filter(({ isTested }) => isTested).reverse(),
      ...this.read.filter(({ isTested }) => !isTested),
    ];
  }
}

/** For `(the age of …)` and `(the number of (the exits of …))`. KM's other slots, such as `sum`, only work on what is read. */
function slotReadBy(goal: Term): Sym | undefined {
  const { kind, slot, frames } = formOf(goal);
  if (kind !== 'path' || !(slot instanceof Sym)) return undefined;
  if (SLOTS.counting.has(slot)) return slotReadBy(frames);
  return SLOTS.builtIn.has(slot) || SLOTS.packing.has(slot) ? undefined : slot;
}

function isTestOf(outer: List, { offset, source }: List): boolean {
  const { test } = formOf(outer);
  return test instanceof List && test.offset === offset && test.source === source;
}
