// What one rule reads, and what its text shows about the values that it reads.

import {
  descriptionOf,
  type Form,
  formOf,
  Item,
  isNumber,
  kindOf,
  type Node,
  type Rule,
  type Scope,
  SLOTS,
  Sym,
  type Term,
  W,
  walk,
} from '../../km/index.ts';
import {
  addendsOf,
  asTerm,
  extended,
  guardOf,
  type Path,
  passesOn,
  pathsIn,
  type Source,
  sourcesOf,
} from './sources.ts';

/**
 * - `number`, `text`, `structure`: it is calculated with, put in a sentence, or taken apart.
 * - `divisor`, `signed`, `fraction`: it is divided by, or has its sign or its fraction taken off.
 * - `test`: the rule asks whether it has a value at all.
 * - `collection`: its values are taken all together.
 */
export type Treatment = 'number' | 'text' | 'structure' | 'divisor' | 'signed' | 'fraction' | 'test' | 'collection';

export type Use = { readonly path: Path } & (
  | { readonly as: Treatment }
  /** It is compared with the constant or given it, or a sum that it is a `term` of is, or its `count` is. */
  | { readonly as: 'values' | 'term' | 'count'; readonly constant: Term }
  /** Its values are tested for the class or given it; a chain of its values ends at that class. */
  | { readonly as: 'member' | 'end'; readonly className: Sym }
  /** The two are compared, added or exchanged, and so are of one type. */
  | { readonly as: 'peer'; readonly other: Path }
  /** The other is subtracted from it. */
  | { readonly as: 'exceeds'; readonly other: Path }
);

export interface RuleSummary {
  /** What it may read, on any branch. */
  readonly reads: readonly Path[];
  /** The paths whose values may be its own. */
  readonly gives: readonly Path[];
  /** What an add-list or a del-list writes. */
  readonly writes: readonly Path[];
  readonly uses: readonly Use[];
  /** The classes whose instances it goes through. */
  readonly listed: readonly Sym[];
  /** It only works out values from those of slots: it builds and unifies nothing, and calls no Lisp. */
  readonly isCalculation: boolean;
}

export function summarize({ slot, expression }: Pick<Rule, 'slot' | 'expression'>): RuleSummary {
  return new Summary(slot, expression);
}

function isCalculating(form: Form): boolean {
  switch (form.kind) {
    case 'path':
      return form.slot instanceof Sym && (passesOn(form.slot) || !isKeptByKm(form.slot));
    case 'triple':
      return form.slot instanceof Sym && (isInequality(form.slot) || !isKeptByKm(form.slot));
    case 'predicate':
      return ['not', 'has-value', 'exists', 'numberp', 'includes', 'is-superset-of'].includes(form.word);
    case 'atom':
    case 'group':
    case 'conditional':
    case 'connective':
    case 'comparison':
    case 'membership':
    case 'quantifier':
    case 'arithmetic':
    case 'collection':
    case 'text':
      return true;
    case 'selection':
      return form.tag === undefined;
    case 'instance':
    case 'search':
    case 'class-description':
    case 'fact':
    case 'rule':
    case 'unification':
    case 'set-unification':
    case 'constraint':
    case 'wrapper':
    case 'quote':
    case 'situation':
    case 'scoped':
    case 'action':
    case 'output':
    case 'inspection':
    case 'annotation':
    case 'load':
    case 'save':
    case 'setting':
    case 'upkeep':
    case 'lisp':
    case 'unknown':
      return false;
  }
}

/** The class whose instances a form goes through, as `(every Car)` and `(the all-instances of Car)` do. */
export function classListedBy({ kind, word, className, slot, frames }: Form): Term | undefined {
  if (kind === 'search') return word === 'every' || word === 'thelast' ? className : undefined;
  return kind === 'path' && SLOTS.listsInstances.has(slot) && className === undefined ? frames : undefined;
}

/** KM gives the slot a meaning of its own. */
export function isKeptByKm(slot: Sym): boolean {
  return SLOTS.builtIn.has(slot) || SLOTS.implicit.has(slot);
}

/** The class that `Self` must be of, if the node is to be evaluated. */
function guardAround({ part, parent }: Node): Sym | undefined {
  if (parent === undefined) return undefined;
  return (part === 'consequent' ? guardOf(formOf(parent.item.term)) : undefined) ?? guardAround(parent);
}

/** True for a path that gives what a slot holds, and not an aggregate or a bag of that. */
function asksSlot(term: Term | undefined): boolean {
  const form = formOf(term);
  return form.kind === 'path' && !passesOn(form.slot);
}

function isInequality(slot: Term): boolean {
  return slot === W.less || slot === W.greater;
}

class Summary implements RuleSummary {
  readonly reads: Path[] = [];
  readonly gives: Path[];
  readonly writes: Path[] = [];
  readonly uses: Use[] = [];
  readonly listed: Sym[] = [];
  isCalculation = true;
  private readonly own: Path;
  private scope: Scope | undefined;

  constructor(
    private readonly slot: Sym,
    expression: Term,
  ) {
    this.own = { root: W.Self, slots: [slot] };
    const given = this.sources([expression]);
    this.gives = pathsIn(given.filter(({ kind }) => kind === 'values'));
    if (kindOf(expression) === 'arithmetic') this.uses.push({ as: 'number', path: this.own });
    this.relate([{ kind: 'values', path: this.own }], given);
    const className = descriptionOf(expression)?.className;
    if (className) this.uses.push({ as: 'member', path: this.own, className });
    walk(Item.of({ term: expression }), (node) => this.visit(node));
  }

  private visit(node: Node): boolean {
    const {
      item: { term },
      role,
      scope,
      isQuoted,
    } = node;
    if (isQuoted || role === 'lisp' || role === 'data') return false;
    if (role === 'filler' || role === 'set' || role === 'slot') return true;
    const form = formOf(term);
    this.scope = scope;
    const listed = classListedBy(form);
    if (listed instanceof Sym) this.listed.push(listed);
    else this.isCalculation &&= isCalculating(form);
    if (role === 'condition') this.tested(term);
    if (form.kind === 'path') this.visitPath(node, form.slot, form);
    else if (form.kind === 'conditional') this.visitConditional(form);
    else if (form.kind === 'triple') this.visitTriple(form.frame, form.slot, form.value);
    else if (form.kind === 'arithmetic') this.visitArithmetic(form);
    else if (form.kind === 'comparison') this.compare(form.left, form.right, form.word !== '=' && form.word !== '/=');
    else if (form.kind === 'membership') this.classed([form.frame], form.className);
    else if (form.kind === 'quantifier') this.visitQuantifier(form);
    else if (form.kind === 'text') this.treat([form.operand], 'text');
    else if (form.kind === 'selection') this.visitSelection(form);
    else if (form.kind === 'predicate') this.visitPredicate(form);
    else if (form.kind === 'connective') {
      for (const operand of form.word === 'or' ? form.operands.slice(0, -1) : form.operands) this.tested(operand);
    }
    return true;
  }

  private visitPath(node: Node, slot: Term, { frames, className }: Form): void {
    const { term } = node.item;
    if (!passesOn(slot) && !SLOTS.ofCollection.has(slot)) {
      const guard = guardAround(node);
      this.reads.push(...pathsIn(this.sources([term])).map((path) => (guard ? { ...path, guard } : path)));
      if (className === undefined) return;
      this.classed([term], className);
      this.treat([term], 'collection');
    } else if (SLOTS.ofCollection.has(slot)) this.treat([frames], 'structure');
    else if (SLOTS.mathFunction.has(slot)) {
      this.treat([frames], 'number');
      const treatment = slot === W.abs ? 'signed' : slot === W.floor && 'fraction';
      if (treatment && kindOf(frames) === 'path') this.treat([frames], treatment);
    } else if (SLOTS.bagAggregate.has(slot)) {
      this.treat([frames], 'number');
      const sources = this.sources([frames]);
      this.relate(sources, sources);
      // `(the sum of (the marks of Self))` needs a slot that holds a bag.
      if (asksSlot(frames)) this.treat([frames], slot === W.min || slot === W.max ? 'collection' : 'structure');
    } else if (kindOf(frames) === 'path') this.treat([frames], 'collection');
  }

  /** In `(if (Self isa Building) then Self else (the site of (the inside of Self)))`, a chain ends at a Building. */
  private visitConditional(form: Form): void {
    const className = guardOf(form);
    if (className === undefined || form.consequent !== W.Self) return;
    const steps = pathsIn(this.sources([form.alternative])).filter(
      ({ slots }) => slots.length === 2 && slots[1] === this.slot,
    );
    for (const { root, slots } of steps) this.uses.push({ as: 'end', path: { root, slots: [slots[0]] }, className });
  }

  private visitTriple(frame: Term, slot: Term, value: Term): void {
    if (isInequality(slot)) return this.compare(frame, value, true);
    if (!(slot instanceof Sym)) return;
    const paths = pathsIn(this.sources([frame])).map((path) => extended(path, slot));
    if (this.slot !== W.addList) this.reads.push(...paths);
    if (this.slot === W.addList || this.slot === W.delList) this.writes.push(...paths);
    if (this.slot === W.ncsList) this.uses.push(...paths.map((path): Use => ({ as: 'test', path })));
    if (kindOf(value) === 'arithmetic') this.uses.push(...paths.map((path): Use => ({ as: 'number', path })));
    this.relate(
      paths.map((path) => ({ kind: 'values', path })),
      this.sources([value]),
    );
  }

  private visitArithmetic(form: Form): void {
    const { operands = [], keywords } = form;
    this.treat(operands, 'number');
    this.treat(
      operands.filter((_, index) => keywords[index - 1] === W.divide),
      'divisor',
    );
    const addends = this.sources(addendsOf(form)).map(asTerm);
    this.relate(addends, addends);
    if (operands.length !== 2 || keywords[0] !== W.minus || operands.some((each) => kindOf(each) !== 'path')) return;
    const [[path], [other]] = operands.map((operand) => pathsIn(this.sources([operand])));
    if (path && other) this.uses.push({ as: 'exceeds', path, other });
  }

  private visitQuantifier({ word, members }: Form): void {
    const needsStructure = word.includes('-seq') || word.includes('-bag');
    this.treat([members], needsStructure && asksSlot(members) ? 'structure' : 'collection');
  }

  private visitSelection({ word, tag, frames, operand, operands = [] }: Form): void {
    if (tag === undefined) this.treat([frames, operand, ...operands], word === 'theNth' ? 'collection' : 'structure');
  }

  private visitPredicate({ word, operand, left, right }: Form): void {
    if (operand !== undefined) this.tested(operand);
    if (word !== 'includes' && word !== 'is-superset-of') return;
    this.treat(word === 'includes' ? [left] : [left, right], 'collection');
    this.relate(this.sources([left]), this.sources([right]));
  }

  private compare(left: Term, right: Term, isOfNumbers: boolean): void {
    if (isOfNumbers || [left, right].some((side) => kindOf(side) === 'arithmetic')) this.treat([left, right], 'number');
    this.relate(this.sources([left]), this.sources([right]));
    if (left === W.nil || right === W.nil) this.treat([left, right], 'test');
  }

  private tested(term: Term): void {
    const { kind, word, operands = [], operand } = formOf(term);
    if (kind === 'path') this.treat([term], 'test');
    else if (kind === 'group' && operand !== undefined) this.tested(operand);
    else if (word === 'or') this.tested(operands[operands.length - 1]);
  }

  private classed(terms: readonly Term[], className: Term): void {
    if (!(className instanceof Sym)) return;
    for (const path of pathsIn(this.sources(terms))) this.uses.push({ as: 'member', path, className });
  }

  private treat(terms: readonly (Term | undefined)[], as: Treatment): void {
    for (const path of pathsIn(this.sources(terms))) this.uses.push({ as, path });
  }

  /** Each of the ones is of a kind with each of the others. */
  private relate(ones: readonly Source[], others: readonly Source[]): void {
    for (const one of ones) {
      for (const other of others) {
        this.link(one, other);
        if (ones !== others) this.link(other, one);
      }
    }
  }

  private link(source: Source, other: Source): void {
    if (source.kind === 'constant' || source === other) return;
    const { kind, path } = source;
    if (other.kind === 'constant') {
      if (kind === 'values' || isNumber(other.constant)) this.uses.push({ as: kind, path, constant: other.constant });
    } else if (kind !== 'count') {
      this.uses.push(other.kind === 'count' ? { as: 'number', path } : { as: 'peer', path, other: other.path });
    }
  }

  private sources(terms: readonly (Term | undefined)[]): Source[] {
    return terms.flatMap((term) => (term === undefined ? [] : sourcesOf(term, this.scope, this.own)));
  }
}
