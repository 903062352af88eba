import { isKnown, outwardsFrom, type Possible } from '../../../index/index.ts';
import { type Item, isNamedInstance, isPlainName, type Node, type Sym } from '../../../km/index.ts';
import type { KbAround } from '../kb-around.ts';

/** What a form does with a constant. */
export interface Purpose {
  readonly slot?: Sym;
  readonly use: 'given' | 'compared';
  /** What the types allow there. Empty if they do not tell. */
  readonly wanted: readonly Possible[];
}

export interface ConstantUse extends Partial<Purpose> {
  readonly constant: Sym | string;
  readonly item: Item;
  /** The outermost `(slot (values))` that holds it, if that is a rule. */
  readonly rule?: Item;
}

/** Gathers one form's uses of strings and of names as values. */
export class ConstantUses {
  private readonly uses = new Map<Item, ConstantUse>();

  get all(): ConstantUse[] {
    return [...this.uses.values()];
  }

  /** Ignores a node that is no such constant, or that has been noted. */
  note(node: Node, purpose?: Purpose): void {
    const { item } = node;
    const constant = item.term;
    const isValue = purpose !== undefined && (typeof constant === 'string' || isPlainName(constant));
    if (!(isNamedInstance(constant) || isValue) || this.uses.has(item)) return;
    const outermost = outwardsFrom(node).findLast(({ filler }) => filler);
    const rule = outermost?.parent?.form.kind === 'rule' ? outermost.item : undefined;
    this.uses.set(item, { constant, item, rule, ...purpose });
  }
}

/** The named instances of the classes. */
export function membersOf(values: readonly Possible[], { vocabulary }: Pick<KbAround, 'vocabulary'>): Sym[] {
  return (isKnown(values) ? values : []).flatMap(({ className }) =>
    className ? vocabulary.namedInstancesUnder(className) : [],
  );
}
