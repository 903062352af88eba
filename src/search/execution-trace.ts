import type { Statement } from '../index/index.ts';
import {
  type Form,
  formOf,
  isNumber,
  List,
  type Observer,
  type Range,
  type Rejection,
  type Rule,
  rangeOf,
  SLOTS,
  type Source,
  type Span,
  Sym,
  slotAskedBy,
  startsWith,
  sym,
  type Term,
  toDouble,
  W,
} from '../km/index.ts';
import { type Branch, type Hunk, liesIn } from './hunks.ts';
import { isMadeUp } from './scenario.ts';
import type { Input } from './target.ts';

/** A slot that evaluation read, which a scenario could give a value. */
export interface SlotRead extends Input {
  /** What it had. */
  readonly values: readonly Term[];
  /** The expressions that were being evaluated, innermost first. */
  readonly around: readonly List[];
  /** 0: the edited statement read it. 1: a rule that the statement set off did. 2: any other. */
  readonly distance: number;
}

/** The text that counts as near the edit, in both versions. It also numbers each place, for coverage. */
export class TargetRegion {
  private readonly sources = new Map<Source, number>();
  private readonly near: readonly Range[];
  private readonly statementOfRule = new Map<Rule, Statement | undefined>();

  constructor(
    readonly hunks: readonly Hunk[],
    relatedRules: readonly Term[] = [],
  ) {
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

const OUTCOMES = 32;
const BRANCH_OUTCOMES = { entered: 0, held: 1, failed: 2 } as const;
/** The outcomes that follow count a goal's values, and then tell how far apart a comparison's sides are. */
const [FIRST_COUNT, MOST_COUNTED, NO_GAP, WIDEST_GAP] = [3, 4, 16, 4];
const GOALS_AROUND = 8;
const MOST_READS = 60;
const DEFINES_CODE = [sym('DEFUN'), sym('DEFMACRO')];

/** KM keeps most of its own slots for itself. A scenario may give a value to these few, and to any slot of the KB. */
function isInput(slot: Sym): boolean {
  const isKept = SLOTS.builtIn.has(slot) || SLOTS.implicit.has(slot);
  return !isKept || SLOTS.actionList.has(slot) || slot === W.name || slot === W.members || slot === W.called;
}

/** The class whose instances a goal goes through, as `(every Car)` and `(the all-instances of Car)` do. */
function searchedClass({ kind, word, className, slot, frames }: Form): Term | undefined {
  if (kind === 'search') return word === 'every' || word === 'thelast' ? className : undefined;
  return kind === 'path' && SLOTS.listsInstances.has(slot) && className === undefined ? frames : undefined;
}

/** KM reads slots on its own account too, to classify and to unify. */
function isMatchByEngine({ word }: Form): boolean {
  return word === 'is' || word === 'isa' || word === '&?' || word === '&+?';
}

/** What one scenario covered and read, in both versions together. */
export class ExecutionTrace implements Observer {
  /** Coverage features, such as "this `if` failed" or "this path had two values": near the edit, and elsewhere. */
  readonly near = new Set<number | string>();
  readonly far = new Set<number | string>();
  readonly reads = new Map<string, SlotRead>();
  /** Branch distances: for each comparison of two numbers near the edit, the left less the right. */
  readonly gaps = new Map<number, number>();
  /** What other values were compared with there. */
  readonly comparands = new Set<Term>();
  /** The edited statements of which some part was evaluated. */
  readonly touched = new Set<Statement>();
  private readonly goals: List[] = [];

  /** `inputs` are slots that lead to the edit, though it does not read them itself. */
  constructor(
    private readonly region: TargetRegion,
    private readonly inputs: readonly Input[] = [],
  ) {}

  goalEntered(goal: List, depth: number): void {
    this.closeTo(depth);
    // KM opens a few goals without telling the observer. The one within them takes their places in the stack.
    while (this.goals.length <= depth) this.goals.push(goal);
    this.entered(goal);
  }

  private closeTo(depth: number): void {
    if (this.goals.length > depth) this.goals.length = depth;
  }

  lispEntered(code: List): void {
    this.entered(code);
    for (const { statement } of this.region.hunks) {
      const isNamed = statement.defines !== undefined && code.items.includes(statement.defines);
      if (isNamed && !DEFINES_CODE.some((definer) => startsWith(statement.body, definer))) this.touch(statement);
    }
  }

  private entered(expression: List): void {
    if (expression.source === undefined || !this.note(expression, BRANCH_OUTCOMES.entered)) return;
    this.touch(this.region.statementAt(expression.span));
  }

  goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    this.closeTo(depth);
    if (goal.source) this.note(goal, FIRST_COUNT + Math.min(values.length, MOST_COUNTED));
    const form = formOf(goal);
    const searched = searchedClass(form);
    if (searched instanceof Sym) this.noteInput(goal, { frame: searched, slot: W.instances }, []);
    this.noteRead(goal, form, values);
  }

  /** To be called after an error. A slot whose rule failed may do better with a value of its own. */
  noteUnfinished(): void {
    for (let goal = this.goals.pop(); goal; goal = this.goals.pop()) this.noteRead(goal, formOf(goal), []);
  }

  private noteRead(goal: List, { kind, className, slot, frames: frame }: Form, values: readonly Term[]): void {
    const isRead = kind === 'path' && className === undefined && slot instanceof Sym && frame instanceof Sym;
    if (isRead && !frame.isAnonymous && isInput(slot)) this.noteInput(goal, { frame, slot }, values);
  }

  private noteInput(goal: List, input: Input, values: readonly Term[]): void {
    if (values.length > 0 && !isMadeUp(input.frame)) return;
    const open = [...this.goals, goal].reverse();
    const distance = this.distanceOf(open);
    const key = `${input.frame.name} ${input.slot.name}`;
    const known = this.reads.get(key);
    if (known ? known.distance <= distance : distance > 0 && this.reads.size >= MOST_READS) return;
    this.reads.set(key, { ...input, values, around: open.slice(0, GOALS_AROUND), distance });
    (distance < 2 ? this.near : this.far).add(`${input.slot.name} ${Math.min(values.length, 2)}`);
  }

  /** `open` are the goals that led to a read, innermost first. */
  private distanceOf(open: readonly List[]): number {
    let hasPassedRule = false;
    for (const goal of open) {
      if (this.region.isNear(goal)) return hasPassedRule ? 1 : 0;
      if (goal.source !== undefined) hasPassedRule = true;
      else if (this.inputs.some(({ slot }) => slot === slotAskedBy(goal))) return 1;
      else if (isMatchByEngine(formOf(goal))) return 2;
    }
    return hasPassedRule ? 2 : 0;
  }

  branchTaken(conditional: List, holds: boolean): void {
    this.note(conditional, holds ? BRANCH_OUTCOMES.held : BRANCH_OUTCOMES.failed);
  }

  compared(left: readonly Term[], right: readonly Term[], depth: number): void {
    const comparison = this.goals[depth];
    if (comparison === undefined || !this.goals.some((goal) => this.region.isNear(goal))) return;
    const [a, b] = [left[0], right[0]];
    if (!isNumber(a) || !isNumber(b)) {
      for (const value of [...left, ...right]) this.comparands.add(value);
      return;
    }
    const gap = toDouble(a) - toDouble(b);
    const key = this.region.key(comparison, NO_GAP);
    if (!this.gaps.has(key)) this.gaps.set(key, gap);
    this.near.add(key + Math.sign(gap) * Math.min(Math.ceil(Math.abs(gap)), WIDEST_GAP));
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
    (isNear ? this.near : this.far).add(this.region.key(expression, outcome));
    return isNear;
  }
}
