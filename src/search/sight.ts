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
import type { Input } from './aim.ts';
import { isMadeUp } from './scenario.ts';
import { type Gate, liesIn, type Spot } from './spots.ts';

/** A slot that evaluation read, which a scenario could give a value. */
export interface Need extends Input {
  /** What it had. */
  readonly values: readonly Term[];
  /** The expressions that were being evaluated, innermost first. */
  readonly around: readonly Term[];
  /** 0: the edited statement read it. 1: a rule that the statement set off did. 2: any other. */
  readonly distance: number;
}

/** Where in a version's text the work of a search lies. It gives each place a number. */
export class Field {
  private readonly sources = new Map<Source, number>();
  private readonly near: readonly Range[];
  private readonly statementOfRule = new Map<Rule, Statement | undefined>();

  constructor(
    readonly spots: readonly Spot[],
    leads: readonly Term[] = [],
  ) {
    const rangeOfStatement = ({ statement }: Spot): Range =>
      statement.kind === 'definition' ? statement.form.span : statement.range;
    this.near = [
      ...spots.map(rangeOfStatement),
      ...leads.flatMap((lead) => (lead instanceof List && rangeOf(lead)) || []),
    ];
  }

  isNear(expression: List): boolean {
    return this.near.some((range) => liesIn(expression, range));
  }

  statementAt(span: Span | undefined): Statement | undefined {
    return span && this.spots.find(({ statement }) => liesIn(span, statement.range))?.statement;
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
const GATE_OUTCOMES = { entered: 0, held: 1, failed: 2 } as const;
/** The outcomes that follow count a goal's values, and then tell how far apart a comparison's sides are. */
const [FIRST_COUNT, MOST_COUNTED, NO_GAP, WIDEST_GAP] = [3, 4, 16, 4];
const GOALS_AROUND = 8;
const MOST_NEEDS = 60;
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

/** What watching one scenario showed, in both versions together. */
export class Sight implements Observer {
  /** What happened in or near the edited statement, and elsewhere. */
  readonly near = new Set<number | string>();
  readonly far = new Set<number | string>();
  readonly needs = new Map<string, Need>();
  /** For each comparison of two numbers near the edit, the left less the right. */
  readonly gaps = new Map<number, number>();
  /** What other values were compared with there. */
  readonly comparands = new Set<Term>();
  private readonly touched = new Set<Statement>();
  private readonly goals: List[] = [];

  /** `inputs` are slots that lead to the edit, though it does not read them itself. */
  constructor(
    private readonly field: Field,
    private readonly inputs: readonly Input[] = [],
  ) {}

  goalEntered(goal: List, depth: number): void {
    this.closeTo(depth);
    // KM opens a few goals without a word, and the one within stands for them.
    while (this.goals.length <= depth) this.goals.push(goal);
    this.entered(goal);
  }

  private closeTo(depth: number): void {
    if (this.goals.length > depth) this.goals.length = depth;
  }

  lispEntered(code: List): void {
    this.entered(code);
    for (const { statement } of this.field.spots) {
      const isNamed = statement.defines !== undefined && code.items.includes(statement.defines);
      if (isNamed && !DEFINES_CODE.some((definer) => startsWith(statement.body, definer))) this.touch(statement);
    }
  }

  private entered(expression: List): void {
    if (expression.source === undefined || !this.note(expression, GATE_OUTCOMES.entered)) return;
    this.touch(this.field.statementAt(expression.span));
  }

  goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    this.closeTo(depth);
    if (goal.source) this.note(goal, FIRST_COUNT + Math.min(values.length, MOST_COUNTED));
    const form = formOf(goal);
    const searched = searchedClass(form);
    if (searched instanceof Sym) this.noteNeed(goal, { frame: searched, slot: W.instances }, []);
    this.noteRead(goal, form, values);
  }

  /** To be called after an error. A slot whose rule failed may do better with a value of its own. */
  noteUnfinished(): void {
    for (let goal = this.goals.pop(); goal; goal = this.goals.pop()) this.noteRead(goal, formOf(goal), []);
  }

  private noteRead(goal: List, { kind, className, slot, frames: frame }: Form, values: readonly Term[]): void {
    const isRead = kind === 'path' && className === undefined && slot instanceof Sym && frame instanceof Sym;
    if (isRead && !frame.isAnonymous && isInput(slot)) this.noteNeed(goal, { frame, slot }, values);
  }

  private noteNeed(goal: List, input: Input, values: readonly Term[]): void {
    if (values.length > 0 && !isMadeUp(input.frame)) return;
    const open = [...this.goals, goal].reverse();
    const distance = this.distanceOf(open);
    const key = `${input.frame.name} ${input.slot.name}`;
    const known = this.needs.get(key);
    if (known ? known.distance <= distance : distance > 0 && this.needs.size >= MOST_NEEDS) return;
    this.needs.set(key, { ...input, values, around: open.slice(0, GOALS_AROUND), distance });
    (distance < 2 ? this.near : this.far).add(`${input.slot.name} ${Math.min(values.length, 2)}`);
  }

  /** `open` are the goals that led to a read, innermost first. */
  private distanceOf(open: readonly List[]): number {
    let hasPassedRule = false;
    for (const goal of open) {
      if (this.field.isNear(goal)) return hasPassedRule ? 1 : 0;
      if (goal.source !== undefined) hasPassedRule = true;
      else if (this.inputs.some(({ slot }) => slot === slotAskedBy(goal))) return 1;
      else if (isMatchByEngine(formOf(goal))) return 2;
    }
    return hasPassedRule ? 2 : 0;
  }

  branchTaken(conditional: List, holds: boolean): void {
    this.note(conditional, holds ? GATE_OUTCOMES.held : GATE_OUTCOMES.failed);
  }

  compared(left: readonly Term[], right: readonly Term[], depth: number): void {
    const comparison = this.goals[depth];
    if (comparison === undefined || !this.goals.some((goal) => this.field.isNear(goal))) return;
    const [a] = left;
    const [b] = right;
    if (!isNumber(a) || !isNumber(b)) {
      for (const value of [...left, ...right]) this.comparands.add(value);
      return;
    }
    const gap = toDouble(a) - toDouble(b);
    const key = this.field.key(comparison, NO_GAP);
    if (!this.gaps.has(key)) this.gaps.set(key, gap);
    this.near.add(key + Math.sign(gap) * Math.min(Math.ceil(Math.abs(gap)), WIDEST_GAP));
  }

  rejected(rejection: Rejection): void {
    const subject = rejection.kind === 'definition' ? rejection.defined.name : '';
    this.far.add(`${rejection.kind} ${subject}`);
  }

  ruleUsed(rule: Rule): void {
    const statement = this.field.statementOf(rule);
    if (statement) this.near.add(statement.key);
    this.touch(statement);
  }

  touch(statement: Statement | undefined): void {
    if (statement) this.touched.add(statement);
  }

  hasPassed({ expression, outcome }: Gate): boolean {
    return this.near.has(this.field.key(expression, GATE_OUTCOMES[outcome]));
  }

  hasReached(spot: Spot): boolean {
    return this.touched.has(spot.statement) && spot.gates.every((gate) => this.hasPassed(gate));
  }

  hasTouched(statement: Statement): boolean {
    return this.touched.has(statement);
  }

  /** Says whether it happened near the edit. */
  private note(expression: List, outcome: number): boolean {
    const isNear = this.field.isNear(expression);
    (isNear ? this.near : this.far).add(this.field.key(expression, outcome));
    return isNear;
  }
}
