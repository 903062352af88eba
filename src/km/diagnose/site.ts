import { type Form } from '../grammar/form.ts';
import type { Item } from '../grammar/item.ts';
import { formOfItems } from '../grammar/item.ts';
import { isReservedWord } from '../grammar/names.ts';
import { bindingOf } from '../grammar/scope.ts';
import type { FillerItems, Place } from '../grammar/walk.ts';
import type { Problem, ProblemCode } from '../syntax/problem.ts';
import { Sym, startsWith } from '../syntax/term.ts';
import { W } from '../terms/words.ts';
import type { RecoveringWalker } from './check-form.ts';

/** What the rest of the KB says, as far as it decides whether an expression is valid. */
export interface KbContext {
  isSlot(name: Sym): boolean;
  /** True for an infix operator that Lisp has registered. */
  isOperator?(name: Sym): boolean;
  /** True if `*LINEAR-PATHS*` is on. */
  readonly linearPaths?: boolean;
}

/** A place that is being checked. It reports a mistake there, and lets the walk go on into what was meant. */
export class Site {
  constructor(
    private readonly checker: RecoveringWalker,
    readonly place: Place,
    /** The place of what is inside, but for its role. */
    private readonly inner: Place = place,
  ) {}

  get context(): KbContext {
    return this.checker.context;
  }

  /** True outside any form, or in nothing but extra parentheses. */
  get isTop(): boolean {
    let { parent } = this.place;
    while (parent?.form.kind === 'group') parent = parent.parent;
    return parent === undefined && this.place.role === 'expression';
  }

  /** True among the values of a slot. */
  get isValue(): boolean {
    return this.place.role === 'value';
  }

  report(problem: Problem): void {
    this.checker.problems.push(problem);
  }

  error(at: Item, code: ProblemCode, message: string, fix: string, replacement?: string): void {
    const isLatent = code === 'malformed' && this.isKeptAsText;
    const severity = isLatent ? 'warning' : 'error';
    this.report(at.problem(severity, isLatent ? 'malformed-description' : code, message, fix, replacement));
  }

  /** KM keeps the `(a …)` of a `:triple` as it is written, so a slot of the wrong shape may never matter there. */
  private get isKeptAsText(): boolean {
    for (let node = this.inner.parent; node; node = node.parent) {
      if (node.part === 'value' && startsWith(node.item.term, W.a)) return true;
    }
    return false;
  }

  /** True for a reserved word that no quantifier around it will replace. */
  isReserved({ term }: Item): boolean {
    return isReservedWord(term) && bindingOf(term, this.inner.scope) === undefined;
  }

  visit(item: Item, role: Place['role'] = 'expression'): void {
    this.checker.visit(item, { ...this.inner, part: undefined, role });
  }

  /** Goes on as if `whole` were a list of these items. */
  visitAs(whole: Item, items: readonly Item[]): void {
    this.checker.visit(whole.withChildren(items), this.place);
  }

  visitFiller(item: Item, filler: FillerItems): void {
    this.checker.visitFiller(item, filler, this.place);
  }
}

/** True if a list of these items would be a form of KM. */
export function isForm(items: readonly Item[], context: KbContext): boolean {
  const form = formOfItems(items);
  return form.kind !== 'atom' && form.kind !== 'unknown' && !endsInMistake(form, context);
}

/** True for a chain such as `(x and y z)`, whose rest is no expression. */
export function endsInMistake({ parts }: Form<Item>, context: KbContext): boolean {
  const last = parts.at(-1)?.value;
  if (!last?.isBare) return false;
  const items = last.children();
  const operator = items[1].term;
  return !(items.length === 3 && operator instanceof Sym && context.isOperator?.(operator)) && !isForm(items, context);
}
