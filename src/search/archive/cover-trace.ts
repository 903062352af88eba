import { getOrMake } from '../../common/collections.ts';
import {
  Float,
  formOf,
  isNumber,
  type List,
  printTerm,
  type Rejection,
  type Rule,
  type SlotSources,
  Sym,
  type Term,
  toDouble,
} from '../../km/index.ts';
import { BranchTrace, type TargetRegion } from '../branch-trace.ts';
import { ROUNDING } from '../cases/validity.ts';
import { isMadeUp } from '../scenario.ts';

/** Counts and depths beyond this are alike. */
const MOST_TOLD = 3;
/** As a share of the numbers that are compared. */
const KNIFE_EDGE = 4 * ROUNDING;

/** How a comparison of two numbers went. */
export interface Compared {
  readonly gap: number;
  readonly holds: boolean;
}

/**
 * What one question showed of the rules, as features that a suite is to cover: each way that a test went, each constant and class
 * that a path gave, lists of each length, equal values among a list's members, and each depth of a rule that calls itself.
 */
export class CoverTrace extends BranchTrace {
  readonly features = new Set<string>();
  /** Those in the region's own rules. */
  readonly ownFeatures = new Set<string>();
  /** Those that say how a test went. */
  readonly decisions = new Set<string>();
  /** The first time that each comparison of the region's rules was made, by the key of its gap. */
  readonly comparisons = new Map<number, Compared>();
  /** The slots that rules worked out, in the order in which they were asked. */
  readonly computed: Pick<SlotSources, 'frame' | 'slot'>[] = [];
  /** A float `met` what it was compared with, or `missed` it by so little that the order of operations may have decided. */
  readonly knifeEdges = new Set<'met' | 'missed'>();
  private readonly valuesAt = new Map<number, Map<string, string>>();
  private readonly openGaps = new Map<number, { readonly key: number; readonly gap: number }>();
  private readonly classes = new Map<Term, readonly Sym[]>();
  private reader: Sym | undefined;

  constructor(
    region: TargetRegion,
    private readonly classesOf: (name: Sym) => readonly Sym[],
  ) {
    super(region, true);
  }

  override compared(left: readonly Term[], right: readonly Term[], depth: number): void {
    super.compared(left, right, depth);
    const [[a], [b]] = [left, right];
    if (!isNumber(a) || !isNumber(b) || !(a instanceof Float || b instanceof Float)) return;
    const gap = Math.abs(toDouble(a) - toDouble(b));
    if (gap <= KNIFE_EDGE * Math.abs(toDouble(a))) this.knifeEdges.add(gap === 0 ? 'met' : 'missed');
  }

  slotRead(frame: Sym, _slot: Sym, classes: readonly Sym[]): void {
    this.classes.set(frame, classes);
    this.reader = frame;
  }

  slotComputed({ frame, slot, inherited }: SlotSources): void {
    if (inherited.length > 0) this.computed.push({ frame, slot });
  }

  override ruleUsed(rule: Rule): void {
    super.ruleUsed(rule);
    const { frame, slot, span } = rule;
    const classes = this.reader && this.classes.get(this.reader);
    if (span) this.features.add(`${frame.name} ${slot.name} on ${classes?.map(({ name }) => name).join(' ')}`);
  }

  override branchTaken(conditional: List, holds: boolean): void {
    super.branchTaken(conditional, holds);
    this.decisions.add(this.cover(conditional, `if ${holds}`));
  }

  override rejected(rejection: Rejection): void {
    super.rejected(rejection);
    if (rejection.kind === 'precondition')
      this.cover(rejection.triple, `unmet ${printTerm(formOf(rejection.triple).slot ?? 0)}`);
  }

  override goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    super.goalLeft(goal, depth, values);
    if (goal.source === undefined) return;
    const key = this.region.key(goal, 0);
    const open = this.openGaps.get(key);
    if (open && !this.comparisons.has(open.key))
      this.comparisons.set(open.key, { gap: open.gap, holds: values.length > 0 });
    const { kind, slot } = formOf(goal);
    if (kind === 'conditional') return;
    const level = Math.min(
      this.goals.filter((open) => open.offset === goal.offset && open.source === goal.source).length,
      MOST_TOLD,
    );
    const outcome = this.cover(goal, `${values.length > 0} at depth ${level}`);
    if (kind === 'comparison' || kind === 'membership') this.decisions.add(outcome);
    // A 0 or a 1 hides a slip in what it is multiplied by.
    if (values.some((value) => isNumber(value) && ![0, 1].includes(toDouble(value)))) this.cover(goal, 'a number');
    if (kind !== 'path' || !(slot instanceof Sym)) return;
    const sorts = [Math.min(values.length, MOST_TOLD), ...values.flatMap((value) => this.sortOf(value) ?? [])];
    for (const sort of sorts) this.features.add(`${slot.name} gives ${sort} at depth ${level}`);
    if (values.length === 1) this.noteRepeat(goal, key, values[0]);
  }

  protected override noteGap(comparison: List, key: number, gap: number): void {
    super.noteGap(comparison, key, gap);
    if (!this.region.isNear(comparison)) return;
    this.aims.add(key);
    this.openGaps.set(this.region.key(comparison, 0), { key, gap });
  }

  /** A constant, or the class of an individual. */
  private sortOf(value: Term): string | undefined {
    if (!(value instanceof Sym)) return typeof value === 'string' ? printTerm(value) : undefined;
    if (isMadeUp(value))
      return this.classesOf(value)
        .map(({ name }) => name)
        .join();
    return value.isAnonymous ? undefined : value.name;
  }

  /** A set merges equal values and a bag does not, so both cases matter where a path is asked of several frames. */
  private noteRepeat(goal: List, key: number, value: Term): void {
    if (!this.goals.some((open) => formOf(open).kind === 'quantifier' && open.source === goal.source)) return;
    const byGoal = getOrMake(this.valuesAt, key, () => new Map<string, string>());
    const [asked, given] = [printTerm(goal), printTerm(value)];
    for (const [other, earlier] of byGoal)
      if (other !== asked) this.decisions.add(this.cover(goal, earlier === given ? 'repeated' : 'varied'));
    byGoal.set(asked, given);
  }

  private cover(place: List, what: string): string {
    const feature = `${this.region.key(place, 0)} ${what}`;
    this.features.add(feature);
    if (this.region.isNear(place)) this.ownFeatures.add(feature);
    return feature;
  }
}
