import {
  formOf,
  type Kind,
  List,
  type Observer,
  printTerm,
  type Rejection,
  SLOTS,
  type SlotSources,
  type Source,
  Sym,
  type Term,
} from '../../../km/index.ts';

/** The forms that answer only yes or no. */
export const TESTS: readonly Kind[] = ['comparison', 'membership', 'predicate'];

/** A slot that a rule read, and what it found. */
interface Reading {
  readonly slot: Sym;
  /** The slot, or the class that its values were picked by and then the slot. */
  readonly name: string;
  readonly values: readonly Term[];
  /** The one value is how many the slot has. */
  readonly isCount: boolean;
  /** The innermost test that it was read for. */
  readonly test?: { holds?: boolean };
}

interface Open {
  readonly goal: List;
  readonly test: { holds?: boolean };
}

/** Watches one question, for the values that its own rule read. What other rules read to work those out is left out. */
export class Decision implements Observer {
  private readonly open: Open[] = [];
  private readonly computed = new Set<Sym>();
  private readonly read: Reading[] = [];

  /** `sources` are the KB's. */
  constructor(private readonly sources: ReadonlySet<Source | undefined>) {}

  goalEntered(goal: List, depth: number): void {
    this.open.length = depth;
    this.open[depth] = { goal, test: {} };
  }

  goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    const own = this.open[depth];
    if (own === undefined || !this.sources.has(goal.source)) return;
    own.test.holds = values.length > 0;
    const path = pathReadBy(goal);
    const outer = this.open.slice(0, depth).filter((each) => this.sources.has(each.goal.source));
    if (path === undefined || outer.some((each) => each.goal.offset !== goal.offset && pathReadBy(each.goal))) return;
    const isCondition = outer.some((each) => isTestOf(each.goal, goal));
    const test = isCondition ? own.test : outer.findLast((each) => TESTS.includes(formOf(each.goal).kind))?.test;
    this.read.push({ ...path, values, isCount: formOf(goal).slot !== path.slot, test });
  }

  slotComputed({ slot, inherited }: SlotSources): void {
    if (inherited.length > 0) this.computed.add(slot);
  }

  /** A precondition that only states a fact has read nothing that would explain it. */
  rejected(rejection: Rejection): void {
    const { slot } = rejection.kind === 'precondition' ? formOf(rejection.triple) : {};
    if (!(slot instanceof Sym) || this.computed.has(slot)) return;
    this.read.push({ slot, name: `fitting ${slot.name}`, values: [], isCount: false, test: { holds: false } });
  }

  /** Those that were tested come first, the last of them ahead, since it decided. */
  facts(): Reading[] {
    return [...this.read.filter(({ test }) => test).reverse(), ...this.read.filter(({ test }) => !test)];
  }
}

/** For `(the age of …)` and `(the number of (the exits of …))`. KM's other slots, such as `sum`, only work on what is read. */
function pathReadBy(goal: Term): Pick<Reading, 'slot' | 'name'> | undefined {
  const { kind, className, slot, frames } = formOf(goal);
  if (kind !== 'path' || !(slot instanceof Sym)) return undefined;
  if (SLOTS.counting.has(slot)) return pathReadBy(frames);
  if (SLOTS.builtIn.has(slot) || SLOTS.packing.has(slot)) return undefined;
  return { slot, name: className === undefined ? slot.name : `${printTerm(className)} ${slot.name}` };
}

function isTestOf(outer: List, { offset, source }: List): boolean {
  const { test } = formOf(outer);
  return test instanceof List && test.offset === offset && test.source === source;
}
