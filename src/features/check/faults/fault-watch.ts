import { groupBy } from '../../../common/collections.ts';
import { limitsOf, type SlotTypes } from '../../../index/index.ts';
import {
  formOf,
  isLimit,
  isNumber,
  List,
  type Problem,
  printTerm,
  type Rule,
  SLOTS,
  type SlotSources,
  type Span,
  Sym,
  type Term,
  toDouble,
  W,
} from '../../../km/index.ts';
import { InputWatch } from '../../../search/cases/input-watch.ts';
import { INFINITY } from '../../../search/cases/validity.ts';

/** Something that went wrong in evaluation, traced to the text that is to be mended. */
export interface Fault {
  /** `clash`: rules disagree. `breach`: a rule's value breaks a constraint. `zero`: a division by zero. */
  readonly kind: 'clash' | 'breach' | 'zero' | 'other';
  /** The same for one cause, whichever question meets it. */
  readonly key: string;
  readonly at: Span;
  /** The slot that it is in, and the rules that took part, that at `at` first. */
  readonly slot: Sym | undefined;
  readonly rules: readonly Rule[];
  /** The direct classes of the frame whose slot that is. */
  readonly classes: readonly Sym[];
  /** Absent for a division by zero, which KM answers. */
  readonly error?: Problem;
  /** For that, the division as it was evaluated. */
  readonly division?: List;
  /** And the constraint that lets the divisor be 0, if that is what `at` is. */
  readonly bound?: Rule;
}

/** One slot of one frame, as it is worked out. */
interface Computation {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly depth: number;
  readonly used: Rule[];
  readonly gave: Map<Rule, readonly Term[]>;
}

/** Watches one script, and says what is to blame if it goes wrong. */
export class FaultWatch extends InputWatch {
  private readonly goals: List[] = [];
  private open: Computation[] = [];
  private done: Computation[] = [];
  /** The rules of add-lists that the script has used. */
  private readonly effects = new Set<Rule>();
  private lastValue: Term | undefined;
  /** The input whose 0 is that of the last goal that gave 0, if that only passed it on or multiplied it. */
  private zeroInput: { readonly classes: readonly Sym[]; readonly slot: Sym } | undefined;
  private zero: Fault | undefined;
  /** It divided by an input of 0 that has no bound. That is no valid case, since being divided by stands in for one. */
  hasZeroForDivisor = false;

  constructor(private readonly types: SlotTypes) {
    super();
  }

  /** To be called before each script. */
  begin(): void {
    [this.zero, this.hasZeroForDivisor] = [undefined, false];
    this.effects.clear();
  }

  override goalEntered(goal: List, depth: number): void {
    super.goalEntered(goal, depth);
    this.closeTo(depth);
    if (depth === 0) this.done = [];
    while (this.goals.length <= depth) this.goals.push(goal);
  }

  override goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    super.goalLeft(goal, depth, values);
    const [value] = values;
    const [, operator, divisor] = goal.items;
    if (operator === W.divide && value === INFINITY && isZero(divisor instanceof List ? this.lastValue : divisor)) {
      this.zero ??= this.divisionByZero(goal, divisor instanceof List ? divisor : undefined);
    }
    if (isZero(value) && operator !== W.star) this.noteZero(goal);
    this.lastValue = value;
    this.closeTo(depth);
  }

  slotComputed({ frame, slot }: SlotSources): void {
    this.open.push({ frame, slot, depth: this.goals.length - 1, used: [], gave: new Map() });
  }

  ruleUsed(rule: Rule): void {
    this.computing(rule)?.used.push(rule);
    if (rule.slot === W.addList) this.effects.add(rule);
  }

  ruleGave(rule: Rule, values: readonly Term[]): void {
    if (values.length > 0) this.computing(rule)?.gave.set(rule, values);
  }

  /** Of the last form, which ended in `error` if one is given. Undefined if nothing in the KB is to blame. */
  fault(error: Problem | undefined): Fault | undefined {
    if (error === undefined || this.zero) return this.zero;
    const innermost = this.open.at(-1);
    const givers = (computation: Computation | undefined): Rule[] =>
      [...(computation?.gave.keys() ?? [])].filter(({ span }) => span);
    const crowded = this.done.findLast(({ gave }) => gave.size > 0);
    const clashing = error.code === 'wrong-count' ? crowded : error.code === 'unification' ? innermost : undefined;
    if (clashing && givers(clashing).length > 1 && this.disagree(clashing)) {
      return this.blame('clash', clashing, givers(clashing), error);
    }
    if (error.code === 'constraint' && innermost && givers(innermost).length > 0) {
      return this.blame('breach', innermost, givers(innermost), error);
    }
    const writers = error.code === 'constraint' && innermost ? this.types.usage.writersOf(innermost.slot) : [];
    if (innermost && writers.length > 0) {
      return this.blame(
        'breach',
        innermost,
        writers.filter((rule) => this.effects.has(rule)),
        error,
      );
    }
    const at = (isLimit(error) ? this.recurring() : undefined) ?? this.goals.findLast(({ span }) => span)?.span;
    const fix = error.code === 'wrong-count' ? this.fixForDefault() : undefined;
    return (
      at && {
        ...this.within(innermost),
        kind: 'other',
        key: keyOf(error.code, at),
        at,
        error: fix ? { ...error, fix } : error,
      }
    );
  }

  /** The first rule of those that are open again and again. A limit is met at any point of the round. */
  private recurring(): Span | undefined {
    const rounds = groupBy(
      this.open.flatMap(({ used }) => used.at(-1)?.span ?? []),
      (span) => keyOf('', span),
    );
    return [...rounds.values()]
      .flatMap((spans) => (spans.length > 2 ? spans[0] : []))
      .sort((a, b) => a.offset - b.offset)
      .at(0);
  }

  private fixForDefault(): string | undefined {
    const { frame, slot } = this.done.at(-1) ?? {};
    if (!frame || !slot || !this.types.limitsOf(this.classes.get(frame) ?? [], slot).hasDefault) return undefined;
    return `KM adds a default to a stated value, unless the slot can have only one: (${printTerm(slot)} has (cardinality (N-to-1))).`;
  }

  private noteZero(goal: List): void {
    const { kind, slot, frames } = formOf(goal);
    if (kind === 'path' && frames instanceof List && !SLOTS.builtIn.has(slot)) return;
    const classes =
      frames instanceof Sym && !this.types.vocabulary.mentions(frames) ? this.classes.get(frames) : undefined;
    const input = classes && slot instanceof Sym ? this.types.of(classes, slot).input : undefined;
    this.zeroInput = input && !input.state && classes && slot instanceof Sym ? { classes, slot } : undefined;
  }

  /** If a constraint lets just that 0 in, as `(TheValue >= 0)` does, it is the one to mend. */
  private divisionByZero(division: List, divisor: List | undefined): Fault | undefined {
    const { classes, slot } = (divisor && this.zeroInput) ?? {};
    const bounds = classes && slot ? this.types.limitingRules(classes, slot) : [];
    const leastOf = ({ expression }: Rule): number => limitsOf([expression]).least;
    this.hasZeroForDivisor ||= slot !== undefined && bounds.every((rule) => leastOf(rule) === -Infinity);
    const bound = bounds.find((rule) => leastOf(rule) === 0);
    const at = bound?.span ?? divisor?.span ?? division.span;
    return at && { ...this.within(this.open.at(-1)), kind: 'zero', key: keyOf('zero', at), at, division, bound };
  }

  /** The rule of the lowest class is the one to mend, or else the last to be written. */
  private blame(kind: Fault['kind'], computation: Computation, givers: Rule[], error: Problem): Fault | undefined {
    const { vocabulary } = this.types;
    const isLowest = ({ frame }: Rule): boolean =>
      !givers.some((other) => other.frame !== frame && vocabulary.isUnder(other.frame, frame));
    const [rule] = givers.filter(isLowest).sort((a, b) => vocabulary.rules.indexOf(b) - vocabulary.rules.indexOf(a));
    const rules = [rule, ...givers.filter((each) => each !== rule)];
    const at = rule?.span;
    return at && { ...this.within(computation), kind, key: keyOf(kind, at), at, rules, error };
  }

  private disagree({ gave }: Computation): boolean {
    return new Set([...gave.values()].map((values) => values.map((value) => printTerm(value)).join())).size > 1;
  }

  private within(computation: Computation | undefined): Pick<Fault, 'slot' | 'rules' | 'classes'> {
    const classes = (computation && this.classes.get(computation.frame)) ?? [];
    return { slot: computation?.slot, rules: computation?.used.slice(-1) ?? [], classes };
  }

  private computing(rule: Rule): Computation | undefined {
    return this.open.findLast(({ slot }) => slot === rule.slot);
  }

  private closeTo(depth: number): void {
    while (this.goals.length > depth) this.goals.pop();
    for (let last = this.open.at(-1); last && last.depth >= depth; last = this.open.at(-1)) {
      this.done.push(last);
      this.open.pop();
    }
  }
}

function isZero(value: Term | undefined): boolean {
  return isNumber(value) && toDouble(value) === 0;
}

function keyOf(kind: string, { source, offset }: Span): string {
  return `${kind} ${source.file}:${offset}`;
}
