import { byName, getOrMake } from '../common/collections.ts';
import { definesCode, type Statement } from '../index/index.ts';
import {
  isNumber,
  List,
  list,
  namesIn,
  type Observer,
  printTerm,
  type Range,
  type Rejection,
  type Rule,
  rangeOf,
  type Source,
  type Span,
  type Term,
  toDouble,
} from '../km/index.ts';
import type { Case } from './cases/case.ts';
import type { Feedback } from './cases/oracle.ts';
import { type Branch, branchesWithin, type Hunk, liesIn } from './hunks.ts';

const OUTCOMES = 32;
/** A goal that gave no value is `false`. The outcomes that follow `true` count its further values. */
const BRANCH_OUTCOMES = { entered: 0, held: 1, failed: 2, false: 3, true: 4 } as const;
/** Those around `NO_GAP` tell how far apart a comparison's sides are. */
const [MOST_COUNTED, NO_GAP, WIDEST_GAP] = [4, 16, 4];

/** The text that counts as near the edit, in both versions. It also numbers each place, for coverage. */
export class TargetRegion {
  private readonly sources: Map<Source, number>;
  private readonly near: readonly Range[];
  private readonly edited = new Map<number, boolean>();
  private readonly statementOfRule = new Map<Rule, Statement | undefined>();

  /** It gives each place the same key as the region that it is `like`. */
  constructor(
    readonly hunks: readonly Hunk[],
    relatedRules: readonly Term[] = [],
    like?: TargetRegion,
  ) {
    this.sources = like?.sources ?? new Map<Source, number>();
    const rangeOfStatement = ({ statement }: Hunk): Range =>
      statement.kind === 'definition' ? statement.form.span : statement.range;
    this.near = [
      ...hunks.map(rangeOfStatement),
      ...relatedRules.flatMap((rule) => (rule instanceof List && rangeOf(rule)) || []),
    ];
  }

  isNear(expression: List): boolean {
    return this.near.some((range) => liesIn(expression, range));
  }

  /** True for a comparison that holds an edit, lies within one, or is near and reads an edited fact. */
  isEdited(comparison: List): boolean {
    return getOrMake(this.edited, this.key(comparison, 0), () => {
      const isIt = ({ expression, outcome }: Branch): boolean =>
        outcome === 'true' && expression.offset === comparison.offset && expression.source === comparison.source;
      const readsFact = ({ statement: { kind, slot } }: Hunk): boolean =>
        kind === 'fact' && slot !== undefined && this.isNear(comparison) && namesIn([comparison]).has(slot);
      return this.hunks.some((hunk) => readsFact(hunk) || branchesWithin(hunk).some(isIt));
    });
  }

  statementAt(span: Span | undefined): Statement | undefined {
    return span && this.hunks.find(({ statement }) => liesIn(span, statement.range))?.statement;
  }

  statementOf(rule: Rule): Statement | undefined {
    if (!this.statementOfRule.has(rule)) this.statementOfRule.set(rule, this.statementAt(rule.span));
    return this.statementOfRule.get(rule);
  }

  /** One number for each place and each of up to `OUTCOMES` things that can happen there. */
  key({ source, offset }: Pick<List, 'source' | 'offset'>, outcome: number): number {
    if (source && !this.sources.has(source)) this.sources.set(source, this.sources.size + 1);
    return (((source && this.sources.get(source)) ?? 0) * 2 ** 28 + offset) * OUTCOMES + outcome;
  }
}

/** What one scenario covered, in both versions together. */
export class BranchTrace implements Observer, Feedback {
  readonly near = new Set<number | string>();
  readonly far = new Set<number | string>();
  readonly gaps = new Map<number, number>();
  readonly aims = new Set<number>();
  /** The edited statements of which some part was evaluated. */
  readonly touched = new Set<Statement>();
  /** The open goals, outermost first. */
  protected readonly goals: List[] = [];

  /** With `isBrief`, what is far counts only for its branches, comparisons and empty answers. That is quicker. */
  constructor(
    protected readonly region: TargetRegion,
    private readonly isBrief = false,
  ) {}

  goalEntered(goal: List, depth: number): void {
    this.closeTo(depth);
    // KM opens a few goals without telling the observer. The one within them takes their places in the stack.
    while (this.goals.length <= depth) this.goals.push(goal);
    this.entered(goal);
  }

  private closeTo(depth: number): void {
    while (this.goals.length > depth) this.goals.pop();
  }

  lispEntered(code: List): void {
    this.entered(code);
    for (const { statement } of this.region.hunks) {
      const isNamed = statement.defines !== undefined && code.items.includes(statement.defines);
      if (isNamed && !definesCode(statement.body)) this.touch(statement);
    }
  }

  private entered(expression: List): void {
    if (expression.source === undefined || !this.note(expression, BRANCH_OUTCOMES.entered)) return;
    this.touch(this.region.statementAt(expression.span));
  }

  goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    this.closeTo(depth);
    if (goal.source === undefined) return;
    if (values.length > 1) this.note(goal, BRANCH_OUTCOMES.false + Math.min(values.length, MOST_COUNTED));
    this.note(goal, values.length === 0 ? BRANCH_OUTCOMES.false : BRANCH_OUTCOMES.true);
  }

  branchTaken(conditional: List, holds: boolean): void {
    this.note(conditional, holds ? BRANCH_OUTCOMES.held : BRANCH_OUTCOMES.failed);
  }

  compared([a]: readonly Term[], [b]: readonly Term[], depth: number): void {
    const comparison = this.goals[depth];
    if (comparison === undefined || !isNumber(a) || !isNumber(b) || !this.isUnderTarget()) return;
    const gap = toDouble(a) - toDouble(b);
    const key = this.region.key(comparison, NO_GAP);
    this.noteGap(comparison, key, gap);
    this.featuresOf(comparison).add(key + Math.sign(gap) * Math.min(Math.ceil(Math.abs(gap)), WIDEST_GAP));
  }

  protected noteGap(comparison: List, key: number, gap: number): void {
    if (!this.gaps.has(key)) this.gaps.set(key, gap);
    if (this.region.isEdited(comparison)) this.aims.add(key);
  }

  /** Where the distance between a comparison's sides is noted. */
  protected featuresOf(comparison: List): Set<number | string> {
    return this.region.isNear(comparison) ? this.near : this.far;
  }

  protected isUnderTarget(): boolean {
    return this.goals.some((goal) => this.region.isNear(goal));
  }

  rejected(rejection: Rejection): void {
    const subject = rejection.kind === 'definition' ? rejection.defined.name : '';
    this.far.add(`${rejection.kind} ${subject}`);
  }

  ruleUsed(rule: Rule): void {
    const statement = this.region.statementOf(rule);
    if (statement) this.near.add(statement.key);
    this.touch(statement);
  }

  /** What the case's run covered, and which kinds of action it has, guide the search towards other states. */
  noteRun({ draft }: Case, ofRun: BranchTrace, kindsAre: 'near' | 'far' = 'near'): void {
    for (const feature of [...ofRun.near, ...ofRun.far]) this.far.add(typeof feature === 'number' ? -feature : feature);
    const kinds = draft.run.flatMap((action) => draft.individuals.get(action)?.classes ?? []);
    this[kindsAre].add(printTerm(list([...new Set(kinds)].sort(byName))));
  }

  touch(statement: Statement | undefined): void {
    if (statement) this.touched.add(statement);
  }

  hasPassed({ expression, outcome }: Branch): boolean {
    return this.near.has(this.region.key(expression, BRANCH_OUTCOMES[outcome]));
  }

  hasReached(hunk: Hunk): boolean {
    return this.touched.has(hunk.statement) && hunk.branches.every((branch) => this.hasPassed(branch));
  }

  hasReachedEdit(): boolean {
    return this.region.hunks.some((hunk) => this.hasReached(hunk));
  }

  /** Says whether it happened near the edit. */
  private note(expression: List, outcome: number): boolean {
    const isNear = this.region.isNear(expression);
    const isRoutine = outcome === BRANCH_OUTCOMES.entered || outcome === BRANCH_OUTCOMES.true;
    if (isNear || !(this.isBrief && isRoutine))
      (isNear ? this.near : this.far).add(this.region.key(expression, outcome));
    return isNear;
  }
}
