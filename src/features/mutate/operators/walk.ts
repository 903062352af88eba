import type { Statement } from '../../../index/statements/statements.ts';
import { List, list, nameOf, parseForm, type OldRole as Role, Sym } from '../../../km/index.ts';
import { atomEdits, classEdits, slotEdits } from './atoms.ts';
import { dropValue, formEdits, negated } from './forms.ts';
import type { Edit, Operator } from './mutant.ts';
import { drop, type Piece, piecesIn } from './piece.ts';
import type { Form, Site, Use } from './site.ts';
import { isWorthDropping, plainValueEdits } from './slot-facts.ts';

const SET_OPERATOR = /^(&&!?|===)$/;
const QUANTIFIER = /^(forall|allof|oneof|theoneof)\S*?(2?) (?!<name>)/;
const BEFORE_CONDITION = /^(if|where|must|constraint|set-constraint)$/;
const COMPARISON = /^([<>]=?)$/;
const COUNT = /^(at-least|at-most|exactly) /;
const QUOTES = /^(QUOTE|UNQUOTE)$/;
/** Forms that only print, or that hold something other than KM. */
const NO_KNOWLEDGE = /^(FUNCTION|print|format|comment|ignore|show\S*|explanation|explained-by) /;

const DROPS: Partial<Record<Statement['kind'], Operator>> = {
  rule: 'drop-rule',
  fact: 'drop-fact',
  definition: 'drop-definition-part',
};

/** Whose slot a `(slot (values))` is. Empty in a description. */
type Owner = Partial<Pick<Statement, 'kind' | 'frame'>>;

/** Goes through an expression by the grammar's roles, and gathers the edits of each part. */
export class Walk {
  constructor(
    private readonly site: Site,
    readonly edits: Edit[] = [],
  ) {}

  /** A `(slot (values))`. */
  filler(piece: Piece, { kind, frame }: Owner = {}): void {
    const [slot, body] = piecesIn(piece);
    if (!(slot?.term instanceof Sym && body?.term instanceof List)) return;
    if (this.site.documentation.isNeverKnowledge(slot.term)) return;
    const { name } = slot.term;
    const values = piecesIn(body);
    if (values.length === 0) return;

    const special = specialDrop(name);
    // A definition that names no class does not load.
    const isNeeded = kind === 'definition' && name === 'instance-of';
    if (!isNeeded && isWorthDropping(frame, name, values)) {
      const operator = name === 'superclasses' ? special : kind && DROPS[kind];
      this.edits.push(drop(piece, operator ?? 'drop-slot'));
    }
    // Plain values under another slot tell no more than their dropping does.
    const isPlain = (kind === 'fact' || kind === 'rule') && !values.some(({ term }) => term instanceof List);
    if (!isPlain && !(kind && this.site.isBulk)) this.add(slotEdits(slot, this.site));
    if (isSetExpression(values)) {
      this.expression(body, 'value');
      return;
    }

    const stated = { kind, frame, slot: name, written: new Set(values.map(({ term }) => term)) };
    for (const value of values) {
      const operator = special ?? (kind === 'definition' ? 'drop-definition-part' : undefined);
      if (values.length > 1) this.edits.push(operator ? drop(value, operator) : dropValue(value));
      if (value.term instanceof List) this.expression(value, 'value');
      else this.add(plainValueEdits(value, stated, this.site));
    }
  }

  expression(piece: Piece, use: Use): void {
    if (!(piece.term instanceof List)) {
      if (use === 'condition') this.edits.push(negated(piece));
      this.add(atomEdits(piece, this.site, use));
      return;
    }
    const items = piecesIn(piece);
    if (QUOTES.test(nameOf(items[0]?.term))) {
      if (items[1]?.term instanceof List) this.expression(items[1], 'value');
      return;
    }
    const parsed = items.length === 0 ? undefined : parseForm(list(items.map(({ term }) => term)));
    if (parsed === undefined) {
      this.formless(piece, items, use);
      return;
    }
    const { pattern, parts } = parsed;
    if (NO_KNOWLEDGE.test(pattern)) return;
    const operands = parts.map(({ index }) => items[index]);
    const isOperand = new Set(operands);
    const form = { whole: piece, pattern, items, operands, words: items.filter((item) => !isOperand.has(item)) };
    this.add(formEdits(form, this.site, use));

    const inner = this.within(pattern);
    for (const { role, index } of parts) {
      // A quantifier does not bind its variable in the set that it goes through.
      const walk = index === 1 ? this : inner;
      walk.part(form, index, role, useOf(form, index, use));
    }
  }

  part({ items, pattern }: Form, index: number, role: Role, use: Use): void {
    const piece = items[index];
    const before = nameOf(items[index - 1]?.term);
    const isList = piece.term instanceof List;
    if (role === 'slot-values') this.filler(piece);
    else if (role === 'expression-list' && isList) this.expressionList(piece);
    else if (role === 'slot' && !isList) this.add(slotEdits(piece, this.site));
    else if ((role === 'class' || before === 'isa') && !isList) this.add(classEdits(piece, this.site));
    else if (role === 'raw' && COUNT.test(pattern)) this.countEdits(piece);
    else if (role === 'raw' && typeof piece.term === 'string') this.add(atomEdits(piece, this.site, 'value'));
    else if (role !== 'raw' && role !== 'name') this.expression(piece, use);
  }

  private countEdits(count: Piece): void {
    const edits = atomEdits(count, this.site, 'bound');
    this.add(edits.filter(({ replacement }) => !replacement.startsWith('-')));
  }

  /** A side of `&&`. */
  private expressionList(piece: Piece): void {
    const values = piecesIn(piece);
    if (isSetExpression(values)) {
      this.expression(piece, 'value');
      return;
    }
    for (const value of values) {
      this.edits.push(dropValue(value));
      this.expression(value, 'value');
    }
  }

  /** A linear path, or an operator that Lisp defines, whose name stays. */
  private formless(piece: Piece, items: readonly Piece[], use: Use): void {
    if (use === 'condition') this.edits.push(negated(piece));
    for (const [index, item] of items.entries()) {
      const isOperator = index === 1 && item.term instanceof Sym && !this.site.standIns.isSlot(item.term);
      if (!isOperator) this.expression(item, 'value');
    }
  }

  private within(pattern: string): Walk {
    const suffix = QUANTIFIER.exec(pattern)?.[2];
    if (suffix === undefined) return this;
    return new Walk({ ...this.site, variables: [...this.site.variables, `It${suffix}`] }, this.edits);
  }

  private add(edits: readonly Edit[]): void {
    for (const edit of edits) this.edits.push(edit);
  }
}

function specialDrop(slot: string): Operator | undefined {
  if (slot === 'superclasses') return 'drop-superclass';
  return slot === 'members' ? 'drop-member' : undefined;
}

/** `((a) && (b))` is one expression, and not a list of three. */
function isSetExpression(values: readonly Piece[]): boolean {
  return SET_OPERATOR.test(nameOf(values[1]?.term));
}

function useOf({ pattern, items }: Form, index: number, outer: Use): Use {
  if (pattern === '<expr>') return outer;
  const before = nameOf(items[index - 1]?.term);
  const beside = [before, nameOf(items[index + 1]?.term)];
  if (before === 'not') return 'negated';
  if (beside.some((word) => COMPARISON.test(word))) return 'bound';
  return BEFORE_CONDITION.test(before) ? 'condition' : 'value';
}
