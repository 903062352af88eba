import { getOrMake } from '../../../common/collections.ts';
import { type Condition, type Limits, type SlotTypes, summarize, TURNED_ROUND } from '../../../index/index.ts';
import {
  type Form,
  type FormOf,
  formOf,
  infix,
  isNothing,
  isNumber,
  isPlaceholder,
  kindOf,
  List,
  NIL,
  namesIn,
  printTerm,
  type Rule,
  Sym,
  substitute,
  type Term,
  W,
} from '../../../km/index.ts';
import { canAllBeMet, type Literal, NEGATED, type Relation } from './literals.ts';

/** Literals that can all be met. The conditions so far allow any one of a list of these. */
type World = readonly Literal[];

/** How many rules deep a slot is replaced by its rule, and how many tests one question may take apart. */
const DEEPEST = 3;
const MOST_STEPS = 3000;

/**
 * Tells from their text that some conditions in a class's rules cannot all go as they say. It knows bounds, constants,
 * classes and constraints, and looks into a slot that one rule decides. In any doubt, they can.
 */
export class Guards {
  /** The constraints that the last question ran into. */
  readonly constraints = new Set<Rule>();
  /** The rules that it looked into. */
  readonly consulted = new Set<Rule>();
  private readonly limiting = new Map<string, { readonly limits: Limits; readonly rules: readonly Rule[] }>();
  private steps = 0;

  constructor(
    private readonly types: SlotTypes,
    private readonly className: Sym,
  ) {}

  canAllHold(conditions: readonly Condition[]): boolean {
    this.steps = 0;
    this.constraints.clear();
    this.consulted.clear();
    const start: World = [{ subject: W.Self.name, relation: 'isa', value: this.className }];
    const assumeIn = (worlds: World[], { test, holds }: Condition): World[] =>
      worlds.flatMap((world) => this.assume(world, test, holds, 0));
    return conditions.reduce(assumeIn, [start]).length > 0;
  }

  /** The one rule that gives the path its value, whichever instance of the class `Self` is. */
  ruleFor(path: Term): Rule | undefined {
    const { usage, vocabulary } = this.types;
    const { slot, frame, className } = this.slotAt(path) ?? {};
    if (!slot || !frame || !className || !this.types.isPlain(slot)) return undefined;
    if (usage.writersOf(slot).length + vocabulary.holders.of(slot).length > 0) return undefined;
    const kinds = [className, ...vocabulary.descendantsOf(className, Infinity)];
    const [rule, other] = usage.rulesFor(slot).filter((each) => {
      const givesValue = usage.roleOf(each) !== 'limits' || formOf(each.expression).word === ':default';
      return givesValue && kinds.some((kind) => this.types.mayBe([kind], each.frame));
    });
    const isSure = rule && !other && usage.roleOf(rule) === 'calculates' && vocabulary.isUnder(className, rule.frame);
    if (!isSure) return undefined;
    this.consulted.add(rule);
    const expression = substitute(rule.expression, W.Self, frame);
    return { kind: rule.kind, frame: rule.frame, slot, expression, span: rule.span };
  }

  private assume(world: World, test: Term, holds: boolean, depth: number): World[] {
    if (++this.steps > MOST_STEPS) return [world];
    if (isConstant(test)) return isNothing(test) === holds ? [] : [world];
    const form = formOf(test);
    if (form.kind === 'group' || form.word === 'has-value') return this.assume(world, form.operand, holds, depth);
    if (form.word === 'not') return this.assume(world, form.operand, !holds, depth);
    if (form.kind === 'connective') return this.assumeChain(world, form, 0, holds, depth);
    if (form.kind === 'conditional') {
      return this.outcomes(world, test, depth).flatMap(([each, value]) => this.assume(each, value, holds, depth));
    }
    if (!this.isPure(test)) return [world];
    if (form.kind === 'comparison' && form.margin === undefined)
      return this.assumeComparison(world, form, holds, depth);
    if (form.word === 'isa' && form.className instanceof Sym) {
      return this.add(world, form.frame, holds ? 'isa' : 'is-no', form.className);
    }
    const rule = depth < DEEPEST ? this.ruleFor(test) : undefined;
    const worlds = this.add(world, test, holds ? 'some' : 'none');
    return rule ? worlds.flatMap((each) => this.assume(each, rule.expression, holds, depth + 1)) : worlds;
  }

  /** KM reads `(a and b or c)` as `(a and (b or c))`. */
  private assumeChain(world: World, form: FormOf<'connective'>, at: number, holds: boolean, depth: number): World[] {
    const operand = form.operands[at];
    if (at === form.operands.length - 1) return this.assume(world, operand, holds, depth);
    const goesOnIf = form.keywords[at] === W.and;
    const ended = holds === goesOnIf ? [] : this.assume(world, operand, !goesOnIf, depth);
    const goingOn = this.assume(world, operand, goesOnIf, depth);
    return [...ended, ...goingOn.flatMap((each) => this.assumeChain(each, form, at + 1, holds, depth))];
  }

  private assumeComparison(world: World, form: FormOf<'comparison'>, holds: boolean, depth: number): World[] {
    const { left, right, word } = form;
    const relation = holds ? word : NEGATED[word];
    // What equals a constant has a value, so its rule's own test has held.
    const valued = relation === '=' && !isNothing(right) && isConstant(right) && !isConstant(left);
    return (valued ? this.assume(world, left, true, depth) : [world])
      .flatMap((each) => this.relate(each, left, relation, right))
      .flatMap((each) => this.outcomes(each, left, depth))
      .flatMap(([each, a]) =>
        this.outcomes(each, right, depth).flatMap(([last, b]) => this.relate(last, a, relation, b)),
      );
  }

  /** What the expression may come to, each with the world in which it does. */
  private outcomes(world: World, term: Term, depth: number): [World, Term][] {
    const { kind, test, consequent, alternative = NIL } = formOf(term);
    if (++this.steps > MOST_STEPS) return [[world, term]];
    if (kind === 'conditional') {
      return [consequent, alternative].flatMap((branch, index) =>
        this.assume(world, test, index === 0, depth).flatMap((each) => this.outcomes(each, branch, depth)),
      );
    }
    const { expression } = (depth < DEEPEST && this.ruleFor(term)) || {};
    const decides = expression !== undefined && (isConstant(expression) || kindOf(expression) === 'conditional');
    return decides ? this.outcomes(world, expression, depth + 1) : [[world, term]];
  }

  private relate(world: World, a: Term, relation: Relation, b: Term): World[] {
    if (isConstant(a) && !isConstant(b)) return this.relate(world, b, TURNED_ROUND[relation], a);
    const isEquality = relation === '=' || relation === '/=';
    if (isNothing(b)) {
      const isEmpty = relation === '=';
      return isEquality ? this.assume(world, a, !isEmpty, DEEPEST) : [];
    }
    if (isConstant(a)) {
      if (isNothing(a)) return relation === '/=' ? [world] : [];
      const literals: Literal[] = [
        { subject: '', relation: '=', value: a },
        { subject: '', relation, value: b },
      ];
      return canAllBeMet(literals, undefined, this.types.vocabulary) ? [world] : [];
    }
    if (isConstant(b)) return isEquality || isNumber(b) ? this.add(world, a, relation, b) : [world];
    const isTurned = printTerm(a) > printTerm(b);
    const difference = isTurned ? infix(b, W.minus, a) : infix(a, W.minus, b);
    return this.add(world, difference, isTurned ? TURNED_ROUND[relation] : relation, 0);
  }

  private add(world: World, term: Term, relation: Literal['relation'], value?: Term): World[] {
    const subject = printTerm(term);
    const added = [...world, { subject, relation, value }];
    const literals = added.filter((literal) => literal.subject === subject);
    const { vocabulary } = this.types;
    if (!canAllBeMet(literals, undefined, vocabulary)) return [];
    const { limits, rules } = getOrMake(this.limiting, subject, () => this.limitsAt(term));
    if (canAllBeMet(literals, limits, vocabulary)) return [added];
    for (const rule of rules) this.constraints.add(rule);
    return [];
  }

  private limitsAt(term: Term): { limits: Limits; rules: readonly Rule[] } {
    const { slot = W.nil, className } = this.slotAt(term) ?? {};
    const classes = className ? [className] : [];
    return { limits: this.types.limitsOf(classes, slot), rules: this.types.limitingRules(classes, slot) };
  }

  /** For a path: its last slot, what that is asked of, and the class that this is sure to have. */
  private slotAt(term: Term): { slot: Sym; frame: Term; className: Sym | undefined } | undefined {
    const { kind, className, slot, frames }: Form = formOf(term);
    if (kind !== 'path' || className !== undefined || !(slot instanceof Sym)) return undefined;
    if (frames === W.Self) return { slot, frame: frames, className: this.className };
    const holder = this.slotAt(frames);
    const input = holder?.className && this.types.of([holder.className], holder.slot).input;
    const classes = input?.values.kind === 'instance' && input.most === 1 ? input.values.classes : [];
    return { slot, frame: frames, className: classes.length === 1 ? classes[0] : undefined };
  }

  /** The same text has the same value wherever it stands in the rule. A `?x` may be bound anew. */
  private isPure(expression: Term): boolean {
    const hasVariable = [...namesIn([expression])].some(({ isVariable }) => isVariable);
    return !hasVariable && summarize({ slot: W.nil, expression }).isCalculation;
  }
}

function isConstant(term: Term): boolean {
  return isNothing(term) || !(term instanceof List || term === W.Self || isPlaceholder(term));
}
