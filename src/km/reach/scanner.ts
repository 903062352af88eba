import { FUNCTION, List, NIL, Sym, type Term } from '../syntax/term.ts';
import { liftNotes } from '../terms/notes.ts';
import { isFrame, isHeaded, isNothing, operatorOf } from '../terms/shapes.ts';
import type { Values } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';
import type { Exits, Nodes } from './graph.ts';
import type { KbText } from './kb-text.ts';
import { textInEscape } from './lisp-escapes.ts';
import { type Parsed, parse } from './parse.ts';
import { binderOf, isPlaceholder, type Scope } from './scope.ts';
import { SlotNames } from './slot-names.ts';
import {
  ACTION_FORMS,
  ACTION_SLOTS,
  CONFINED_FORMS,
  DECLARING_SLOTS,
  DESCENDING_SLOTS,
  LISTING_SLOTS,
} from './vocabulary.ts';

/** The parts of forms in which a name is only compared with others. Nothing that is kept under it is read. */
const ONLY_COMPARED = new Map([
  ['<expr> = <expr>', [0, 1]],
  ['<expr> /= <expr>', [0, 1]],
  ['<expr> includes <expr>', [0, 1]],
  ['<expr> isa <expr>', [1]],
  ['<expr> subsumes <expr>', [0]],
  ['the <class> <slot> of <expr>', [0]],
]);

/** Tells what evaluating an expression may do, as if it took all its branches. Quoted text counts as evaluated. */
export class Scanner {
  readonly slotNames: SlotNames;

  constructor(
    private readonly nodes: Nodes,
    private readonly kb: KbText,
  ) {
    this.slotNames = new SlotNames(nodes, kb);
  }

  scanAll(expressions: Values, scope: Scope, exits: Exits): void {
    for (const expression of expressions) this.scan(expression, scope, exits);
  }

  /** For values that may be stored on a slot: that matters further if its values, or its inverse's, are taken for slots. */
  scanStored(slot: Sym, values: Values, scope: Scope, exits: Exits, { isLinkedBack = false }): void {
    exits.linkIf(this.nodes.of('slotsFrom', slot), (more) => {
      for (const value of values) this.slotNames.askAll(value, scope, more);
    });
    if (!isLinkedBack && !values.every(isNothing))
      exits.meetChangeIf(this.nodes.of('slotsFrom', this.kb.inverseOf(slot)));
  }

  private scan(expression: Term, scope: Scope, exits: Exits): void {
    if (expression instanceof Sym && !isPlaceholder(expression)) exits.link(this.nodes.of('hold', expression));
    if (!(expression instanceof List) || expression === NIL) return;
    if (expression.items[0] === FUNCTION) return this.scanLisp(expression.items[1], scope, exits);
    const parsed = parse(expression);
    if (parsed === undefined) this.scanFormless(expression, scope, exits);
    else if (CONFINED_FORMS.has(parsed.entry.form)) this.scanForm(parsed, scope, exits);
    else exits.meetChange();
  }

  private scanForm({ entry, parts, roles }: Parsed, scope: Scope, exits: Exits): void {
    const { form, tokens } = entry;
    if (tokens[0] === W.triple) return this.scanTriple(parts, scope, exits);
    if (form.pattern.startsWith('set-filter ')) return this.scanLisp(parts[0], scope, exits);
    if (form.pattern === 'the <slot> of <expr>' && this.scanListing(parts, exits)) return;
    if (/^(every|the|thelast) <class>$/.test(form.pattern)) return this.scanSearch(parts[0], exits);
    if (ACTION_FORMS.has(form)) {
      exits.link(this.nodes.action);
      for (const slot of ACTION_SLOTS.members) exits.link(this.nodes.of('ask', slot));
    }
    const binder = binderOf(entry, parts, scope);
    for (const [i, part] of parts.entries()) {
      const here = binder && i > binder.source ? binder.inner : scope;
      if (ONLY_COMPARED.get(form.pattern)?.includes(i) && part instanceof Sym && !this.kb.hasNewStanding(part))
        continue;
      if (roles[i] === 'slot') this.scanSlot(part, here, exits);
      else if (roles[i] === 'filler') this.scanFiller(part, here, exits);
      else if (roles[i] === 'exprs' && part instanceof List) this.scanAll(part.items, here, exits);
      else this.scan(part, here, exits);
    }
  }

  /** `(the all-instances of Class)`, with the class written out. Gives false for anything else. */
  private scanListing([slot, className]: Values, exits: Exits): boolean {
    if (!LISTING_SLOTS.has(slot) || !isFrame(slot) || !isFrame(className) || isPlaceholder(className)) return false;
    exits.link(this.nodes.of('ask', slot));
    exits.link(this.nodes.of('hold', className));
    exits.link(this.nodes.of('list', className));
    return true;
  }

  private scanSearch(className: Term, exits: Exits): void {
    if (isFrame(className) && !isPlaceholder(className)) exits.link(this.nodes.of('search', className));
    else exits.meetChange();
  }

  private scanSlot(slot: Term, scope: Scope, exits: Exits): void {
    if (slot instanceof Sym && !isPlaceholder(slot)) {
      if (DESCENDING_SLOTS.has(slot)) exits.meetChange();
      else exits.link(this.nodes.of('ask', slot));
    } else if (slot instanceof List && operatorOf(slot) === W.star) {
      this.scanSlot(slot.items[0], scope, exits);
    } else {
      this.scan(slot, scope, exits);
      this.slotNames.askAll(slot, scope, exits);
    }
  }

  private scanFiller(filler: Term, scope: Scope, exits: Exits): void {
    const [slot, values] = filler instanceof List ? filler.items : [];
    if (slot === undefined || values === undefined) return exits.meetChange();
    const written = values instanceof List ? values.items : [values];
    this.scanAll(written, scope, exits);
    this.scanWrite(slot, written, scope, exits);
  }

  private scanWrite(slot: Term, values: Values, scope: Scope, exits: Exits): void {
    this.scanSlot(slot, scope, exits);
    if (DECLARING_SLOTS.has(slot)) exits.meetChange();
    else if (slot instanceof Sym && !isPlaceholder(slot)) this.scanStored(slot, values, scope, exits, {});
    else exits.link(this.nodes.computedWrite);
  }

  private scanTriple([frame, slot, value]: Values, scope: Scope, exits: Exits): void {
    this.scanAll([frame, slot, value], scope, exits);
    exits.linkIf(this.nodes.action, (more) => {
      if (this.kb.isOperator(slot)) more.meetChange();
      this.scanWrite(slot, [value], scope, more);
      // What an action deletes is denied on the inverse slot too.
      if (isFrame(slot)) more.link(this.nodes.of('ask', this.kb.inverseOf(slot)));
    });
  }

  /** Extra parentheses, an operator of the KB's Lisp, the short path `(frame slot)`, or an error. */
  private scanFormless(expression: List, scope: Scope, exits: Exits): void {
    const { items } = expression;
    this.scanAll(items, scope, exits);
    if (this.kb.mayGetForm(expression)) exits.meetChange();
    else if (items.length === 2 && items[1] instanceof Sym) this.scanSlot(items[1], scope, exits);
  }

  private scanLisp(code: Term, scope: Scope, exits: Exits): void {
    const texts = textInEscape(isHeaded(code, FUNCTION) ? code.items[1] : code, (name) => this.kb.isLispFunction(name));
    if (texts === undefined) exits.meetChange();
    else this.scanAll(texts.map(liftNotes), scope, exits);
  }
}
