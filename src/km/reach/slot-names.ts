import { SLOTS } from '../grammar/built-in-slots.ts';
import { List, NIL, Sym, type Term } from '../syntax/term.ts';
import { isFrame } from '../terms/shapes.ts';
import type { Values } from '../terms/term-lists.ts';
import { W, WordSet } from '../terms/words.ts';
import type { Exits, Nodes } from './graph.ts';
import type { KbText } from './kb-text.ts';
import { type Parsed, parse } from './parse.ts';
import { binderOf, bindingOf, isPlaceholder, type Scope } from './scope.ts';
import { LISTING_SLOTS, QUANTIFIER_FORMS } from './vocabulary.ts';

/** Each gives some of the names that it is asked of. For `inverse` that is as good, since a slot comes with its inverse. */
const SELECTING_SLOTS = new WordSet('first second third fourth fifth last elements inverse');
/** These add no value to a slot. */
const VALUELESS = /^(must-be-a|mustnt-be-a|<>|excluded-values|constraint|set-constraint|at-most|no-inheritance)/;
/** These give nothing but the values of their parts, alone or in a structure. */
const GATHERING = /^(<expr> (or|&|append) |<exprs> && |:(set|seq|bag|pair|default) |the[123] of |reverse )/;

/** Works out which slots an expression can name, where it stands in the place of a slot. */
export class SlotNames {
  constructor(
    private readonly nodes: Nodes,
    private readonly kb: KbText,
  ) {}

  /** Adds that every name in the expression's values, at any depth, may be asked. */
  askAll(expression: Term, scope: Scope, exits: Exits): void {
    if (expression instanceof Sym) this.askName(expression, scope, exits);
    if (!(expression instanceof List) || expression === NIL) return;
    const parsed = parse(expression);
    if (parsed) this.askValuesOf(parsed, scope, exits);
    else if (expression.items.length === 1) this.askAll(expression.items[0], scope, exits);
    else if (this.kb.mayGetForm(expression)) exits.meetChange();
    else if (expression.items.length === 2) this.askValuesOfSlot(expression.items.toReversed(), scope, exits);
  }

  private askName(name: Sym, scope: Scope, exits: Exits): void {
    const binding = bindingOf(name, scope);
    if (binding) this.askAll(binding.source, binding.outer, exits);
    // An anonymous instance may be unified with any name.
    else if (isPlaceholder(name) || name.isAnonymous) exits.meetChange();
    else for (const slot of [name, this.kb.inverseOf(name)]) exits.link(this.nodes.of('compute', slot));
  }

  private askValuesOf({ entry, parts, roles }: Parsed, scope: Scope, exits: Exits): void {
    const { pattern } = entry.form;
    const binder = binderOf(entry, parts, scope);
    const last = parts[parts.length - 1];
    if (VALUELESS.test(pattern)) return;
    if (pattern === 'the <slot> of <expr>') this.askValuesOfSlot(parts, scope, exits);
    else if (pattern === 'the <class> <slot> of <expr>') this.askInstancesOf(parts[0], exits);
    else if (/^(forall|<expr> and )/.test(pattern)) this.askAll(last, binder?.inner ?? scope, exits);
    else if (binder && QUANTIFIER_FORMS.has(entry.form) && !pattern.includes('must')) {
      this.askAll(parts[binder.source], scope, exits);
    } else if (pattern.startsWith('if ')) for (const branch of parts.slice(1)) this.askAll(branch, scope, exits);
    else if (GATHERING.test(pattern)) {
      const operands = parts.flatMap((part, i) => (roles[i] === 'exprs' && part instanceof List ? part.items : [part]));
      for (const operand of operands) this.askAll(operand, scope, exits);
    } else exits.meetChange();
  }

  private askValuesOfSlot([slot, frames]: Values, scope: Scope, exits: Exits): void {
    if (SELECTING_SLOTS.has(slot)) this.askAll(frames, scope, exits);
    else if (LISTING_SLOTS.has(slot)) this.askInstancesOf(frames, exits);
    else if (!isFrame(slot) || isPlaceholder(slot) || SLOTS.builtIn.has(slot)) exits.meetChange();
    else exits.link(this.nodes.of('slotsFrom', slot));
  }

  private askInstancesOf(className: Term, exits: Exits): void {
    const isNamed = isFrame(className) && !isPlaceholder(className) && className !== W.star;
    if (isNamed) exits.link(this.nodes.of('askListed', className));
    else exits.meetChange();
  }
}
