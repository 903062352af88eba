import { List, Sym } from '../syntax/term.ts';
import { operatorOf } from '../terms/shapes.ts';
import { W } from '../terms/words.ts';
import { ATOM, type Form, kindOf } from './form.ts';
import type { PartName, Role } from './forms.ts';
import type { Item } from './item.ts';
import { type Scope, scopeOfPart } from './scope.ts';

/** Where a term stands. */
export interface Place {
  readonly role: Role;
  /** Which part of its parent's form it is. Absent at the top, and within a filler or a set. */
  readonly part?: PartName;
  readonly parent?: Node;
  readonly scope?: Scope;
  /** It is inside `'…`, at any depth. */
  readonly isQuoted?: boolean;
}

export const TOP: Place = { role: 'expression' };

/** A well-formed `(slot (values))`. */
export interface FillerItems {
  readonly slot: Item;
  /** The list that holds the values. */
  readonly list: Item;
  readonly values: readonly Item[];
}

export interface Node extends Place {
  readonly item: Item;
  /** `atom` also for a list that is not evaluated: a filler, a set, data or Lisp. */
  readonly form: Form<Item>;
  /** With the role `filler`. The parent's form says whose slot it is. */
  readonly filler?: FillerItems;
}

/** Hears of each node before those inside it. If it returns false, those are skipped. */
export type Visitor = (node: Node) => unknown;

/**
 * Visits every term of a KM form, in the order of the text. In `(a Car with (color (*Red)))` those are the whole
 * (an `expression`), `Car` (a `class`), `(color (*Red))` (a `filler`), `color` (a `slot`) and `*Red` (a `value`).
 */
export function walk(item: Item, visitor: Visitor, place: Place = TOP): void {
  new Walker(visitor).visit(item, place);
}

/** The walk itself. What it does with text that does not fit the grammar can be overridden. */
export class Walker {
  constructor(private readonly visitor: Visitor) {}

  visit(item: Item, place: Place): void {
    const { role } = place;
    if (!(item.term instanceof List) || role === 'data' || role === 'lisp' || role === 'variable') {
      this.enter(item, ATOM, place);
    } else if (role === 'filler') this.visitFillers([item], place);
    else if (role === 'set' && kindOf(item.term) !== 'set-unification') this.visitList(item, place, () => 'value');
    // `(slot * depth)` repeats a slot, and is no product.
    else if (role === 'slot' && operatorOf(item.term) === W.star) {
      this.visitList(item, place, (index) => (index === 0 ? 'slot' : 'data'));
    } else this.visitForm(item, item.form(), place);
  }

  protected visitForm(item: Item, form: Form<Item>, place: Place): void {
    const node = this.enter(item, form, place);
    if (node === undefined) return;
    if (form.kind === 'unknown') return this.visitUnknown(node, form.operands);
    const isQuoted = node.isQuoted || form.kind === 'quote';
    let { scope } = node;
    for (const [index, { name, role, value }] of form.parts.entries()) {
      scope = scopeOfPart(form, index, scope);
      const inner = { role: form.kind === 'group' ? node.role : role, part: name, parent: node, scope, isQuoted };
      if (role === 'filler') return this.visitFillers(form.fillers ?? [], inner);
      this.visit(value, inner);
    }
  }

  visitFiller(item: Item, filler: FillerItems, place: Place): void {
    const node = this.enter(item, ATOM, place, filler);
    if (node === undefined) return;
    this.visit(filler.slot, within(node, 'slot'));
    for (const value of filler.values) this.visit(value, within(node, 'value'));
  }

  /** `items` should each be a `(slot (values))`. */
  protected visitFillers(items: readonly Item[], place: Place): void {
    for (const item of items) {
      const [slot, list, extra] = item.children();
      if (slot?.term instanceof Sym && list?.term instanceof List && extra === undefined) {
        this.visitFiller(item, { slot, list, values: list.children() }, place);
      } else this.visit(item, { ...place, role: 'unknown' });
    }
  }

  protected visitUnknown(node: Node, items: readonly Item[]): void {
    for (const item of items) this.visit(item, within(node, item.term instanceof List ? 'expression' : 'unknown'));
  }

  private visitList(item: Item, place: Place, roleAt: (index: number) => Role): void {
    const node = this.enter(item, ATOM, place);
    if (node) for (const [index, child] of item.children().entries()) this.visit(child, within(node, roleAt(index)));
  }

  /** Undefined if the visitor skips what is inside. */
  protected enter(item: Item, form: Form<Item>, place: Place, filler?: FillerItems): Node | undefined {
    const { role, part, parent, scope, isQuoted } = place;
    const node = { item, form, filler, role, part, parent, scope, isQuoted };
    return this.visitor(node) === false ? undefined : node;
  }
}

/** The place of something inside the node that is no part of a form. */
export function within(parent: Node, role: Role): Place {
  return { role, parent, scope: parent.scope, isQuoted: parent.isQuoted };
}
