import type { KbView, List, Observer, Rejection, Rule, SlotSources, Sym, Term } from '../../km/index.ts';

/** Beyond this many goals, only those near the top are kept. */
const MAX_GOALS = 300_000;
const SHALLOW = 8;

/** An expression that was evaluated, and all that happened on the way to its values. */
export interface Goal {
  readonly expression: List;
  readonly situation: Sym;
  /** Rises with each goal that is entered. */
  readonly order: number;
  readonly parent: Goal | undefined;
  readonly children: Goal[];
  /** Absent if an error ended it. */
  values?: readonly Term[];
  /** On an `if`: whether its test held. */
  held?: boolean;
  /** On a comparison: the values of its two sides. */
  sides?: readonly [readonly Term[], readonly Term[]];
  rejections?: Rejection[];
  /** On `(the slot of frame)`, unless the slot is built in. */
  readsSlot?: boolean;
  /** The same, unless the slot had been computed before. */
  sources?: SlotSources;
  /** What rules gave while the slot was computed. */
  ruleValues?: { readonly rule: Rule; readonly values: readonly Term[] }[];
  /** Some of its goals were not kept. */
  isPartial?: boolean;
}

export type Computation = Goal & { readonly sources: SlotSources };

export function isComputation(goal: Goal): goal is Computation {
  return goal.sources !== undefined;
}

/** The expressions that the slot was computed from: the frame's own, and then those of its classes. */
export function sourcesOf({ sources }: Computation): Term[] {
  return [...sources.own, ...sources.inherited];
}

/** Keeps the tree of goals. It only listens: explanations are made from it afterwards, for the few that need one. */
export class Trace implements Observer {
  /** The goal of the last top-level form, unless that was a name, a number or a command. */
  root: Goal | undefined = undefined;
  /** True while an explanation asks questions of its own. */
  protected isAside = false;
  private readonly open: Goal[] = [];
  private computations: Computation[] = [];
  /** The actions that were not done, as a precondition stood in the way. */
  readonly refused = new Map<Goal, Term>();
  private count = 0;
  private entered = 0;
  /** True while the innermost open goal is one that is not kept. */
  private isUnkept = false;

  constructor(protected readonly kb: KbView) {}

  /** To be called before each top-level form. */
  nextForm(): void {
    if (!this.isAside && this.count > MAX_GOALS / 2) this.clear();
    this.root = undefined;
    this.open.length = 0;
    this.isUnkept = false;
  }

  /** Forgets the forms so far. */
  clear(): void {
    this.computations = [];
    this.refused.clear();
    this.count = 0;
  }

  /** Forgets whatever `work` evaluates, once it is done. */
  aside<Result>(work: () => Result): Result {
    const { root, count } = this;
    const { length } = this.computations;
    this.isAside = true;
    this.count = 0;
    try {
      return work();
    } finally {
      this.isAside = false;
      this.root = root;
      this.count = count;
      this.computations.length = length;
    }
  }

  /** The finished computations of a slot, newest first. */
  computationsOf(frame: Sym, slot: Sym): Computation[] {
    const wanted = this.kb.resolve(frame);
    return this.computations
      .filter(({ sources, values }) => sources.slot === slot && values && this.kb.resolve(sources.frame) === wanted)
      .reverse();
  }

  private get current(): Goal | undefined {
    return this.isUnkept ? undefined : this.open.at(-1);
  }

  goalEntered(expression: List, depth: number): void {
    const { open } = this;
    if (open.length > depth) open.length = depth;
    const parent = open.at(-1);
    if (this.count >= MAX_GOALS && depth > SHALLOW) {
      if (parent) parent.isPartial = true;
      this.isUnkept = true;
      return;
    }
    const goal: Goal = { expression, situation: this.kb.situation(), order: this.entered++, parent, children: [] };
    this.isUnkept = false;
    this.count++;
    parent?.children.push(goal);
    this.root ??= goal;
    // The engine opens some goals without a word, and their work counts as their caller's.
    while (parent && open.length < depth) open.push(parent);
    open.push(goal);
  }

  goalLeft(expression: List, depth: number, values: readonly Term[]): void {
    const { open } = this;
    const goal = open[depth];
    if (goal?.expression !== expression) {
      if (depth <= Math.max(open.length, SHALLOW + 1)) this.isUnkept = false;
      return;
    }
    goal.values = values;
    open.length = depth;
    this.isUnkept = false;
  }

  ruleGave(rule: Rule, values: readonly Term[]): void {
    const goal = this.isUnkept ? undefined : this.open.findLast(isComputation);
    if (goal === undefined) return;
    goal.ruleValues ??= [];
    goal.ruleValues.push({ rule, values });
  }

  branchTaken(_: List, holds: boolean): void {
    if (this.current) this.current.held = holds;
  }

  compared(left: readonly Term[], right: readonly Term[], depth: number): void {
    const goal = this.open[depth];
    if (goal && !this.isUnkept) goal.sides = [left, right];
  }

  rejected(rejection: Rejection): void {
    const goal = this.current;
    if (goal === undefined) return;
    goal.rejections ??= [];
    goal.rejections.push(rejection);
    if (rejection.kind === 'precondition' && !this.isAside) this.refused.set(goal, rejection.action);
  }

  slotRead(_: Sym, slot: Sym): void {
    const goal = this.current;
    if (goal?.expression.items.includes(slot)) goal.readsSlot = true;
  }

  slotComputed(sources: SlotSources): void {
    const goal = this.current;
    if (goal === undefined || !goal.expression.items.includes(sources.slot)) return;
    this.computations.push(Object.assign(goal, { sources }));
  }
}
