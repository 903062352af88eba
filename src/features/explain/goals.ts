import {
  anInstance,
  type DescriptionView,
  descriptionOf,
  type Form,
  formOf,
  isAnonymous,
  List,
  Sym,
  sameTerm,
  startsWith,
  stemOf,
  sym,
  type Term,
  termsIn,
  W,
  withoutNotes,
} from '../../km/index.ts';
import type { Goal } from './trace.ts';

// What explanations need to know of forms, and ways around the tree of goals.

/**
 * How the values of a form come from the goals below it, and so which of those an explanation follows.
 * - `states`: from none. Its own text is the reason, as in `(a Car)`.
 * - `selects`: each is the value of some goal, as in `(:set x y)`, so only the goals that gave it matter.
 * - `unifies`: it merges its operands' values, and its other goals only check constraints.
 * - `computes`: from all of them, as in `(x + y)`.
 */
export function flowOf({ kind, word }: Form): 'states' | 'selects' | 'unifies' | 'computes' {
  switch (kind) {
    case 'fact':
    case 'rule':
      return 'states';
    case 'instance':
    case 'action':
      return word === 'an' || word === 'assert' ? 'computes' : 'states';
    case 'path':
    case 'quantifier':
    case 'scoped':
    case 'group':
      return 'selects';
    case 'search':
    case 'collection':
    case 'connective':
      return word === 'the' || word === ':set' || word === 'or' ? 'selects' : 'computes';
    case 'unification':
    case 'set-unification':
      return 'unifies';
    case 'predicate':
      return word === '&?' || word === '&+?' ? 'unifies' : 'computes';
    case 'annotation':
    case 'arithmetic':
    case 'atom':
    case 'class-description':
    case 'comparison':
    case 'conditional':
    case 'constraint':
    case 'inspection':
    case 'lisp':
    case 'load':
    case 'membership':
    case 'output':
    case 'quote':
    case 'save':
    case 'selection':
    case 'setting':
    case 'situation':
    case 'text':
    case 'triple':
    case 'unknown':
    case 'upkeep':
    case 'wrapper':
      return 'computes';
  }
}

/** The parts of `(the slot of frames)`, with no class before the slot. */
export function pathOf(term: Term): { slot: Sym; frames: Term } | undefined {
  const form = formOf(term);
  const isPlain = form.kind === 'path' && form.className === undefined;
  return isPlain && form.slot instanceof Sym ? { slot: form.slot, frames: form.frames } : undefined;
}

/** A slot of a frame, as it is seen from a situation. */
export interface SlotAt {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly situation: Sym;
}

/** One value of one slot. */
export type Fact = SlotAt & { readonly value: Term };

/** A slot that lacks the wanted value or, with none wanted, any value. */
export type Gap = SlotAt & { readonly wanted: Term | undefined };

/** The slot that the goal read or computed, unless that is built in. */
export function slotReadBy({ expression, sources, readsSlot, situation }: Goal): SlotAt | undefined {
  const path = readsSlot ? pathOf(expression) : undefined;
  const [frame, slot] = sources ? [sources.frame, sources.slot] : [path?.frames, path?.slot];
  return frame instanceof Sym && slot ? { frame, slot, situation } : undefined;
}

/** The slots that an expression read itself, without those that their rules read in turn. */
export function readsIn(goal: Goal): { at: SlotAt; read: Goal }[] {
  const at = slotReadBy(goal);
  if (at === undefined) return goal.children.flatMap(readsIn);
  return goal.values ? [{ at, read: goal }] : [];
}

export function unquoted(term: Term): Term {
  const bare = withoutNotes(term);
  return formOf(bare).quoted ?? bare;
}

/** What `(a Class …)`, `(must-be-a Class …)` and their kin ask for, quoted or not. */
export function describedBy(term: Term): DescriptionView | undefined {
  const description = term instanceof List ? descriptionOf(unquoted(term)) : undefined;
  return description?.word === 'mustnt-be-a' ? undefined : description;
}

/** The value in a line of a diff. A label stands for any instance of the class that it is named after. */
export function wantedIn(text: string): Term[] {
  return termsIn(text).map((term) => (isAnonymous(term) ? anInstance(sym(stemOf(term))) : term));
}

/** The expression in `(:default expression)`. KM also accepts more than one, which is no form, and uses the first. */
export function defaultIn(source: Term): Term | undefined {
  return startsWith(source, W.default) ? source.items[1] : undefined;
}

/** True for a name, a number or a string, which a rule keeps in a list for the sake of its note. */
export function isAtom(term: Term): boolean {
  return !(withoutNotes(term) instanceof List);
}

/** The goal in which an operand was evaluated. There is none for a name or a number. */
export function operandGoal(goal: Goal, operand: Term | undefined): Goal | undefined {
  return operand === undefined ? undefined : goal.children.find(({ expression }) => sameTerm(expression, operand));
}

/** The first value of an operand. */
export function operandValue(goal: Goal, operand: Term): Term {
  return operandGoal(goal, operand)?.values?.[0] ?? operand;
}

/** True if it ended with no value. */
export function isEmpty(goal: Goal | undefined): boolean {
  return goal?.values?.length === 0;
}

function onlyJoins({ expression }: Goal): boolean {
  const { kind, word } = formOf(expression);
  return kind === 'unification' || kind === 'set-unification' || kind === 'group' || word === ':set';
}

/** The goals below a slot's, looking through those that only merge the values of its sources. */
export function contributions(goal: Goal): Goal[] {
  return goal.children.flatMap((child) => (onlyJoins(child) ? [child, ...contributions(child)] : [child]));
}

/** The goal in which one of a slot's expressions was last evaluated. */
export function sourceGoal(goal: Goal, source: Term): Goal | undefined {
  const written = withoutNotes(source);
  if (!(written instanceof List)) return undefined;
  return contributions(goal).findLast(({ expression }) =>
    expression.source && written.source ? isSamePlace(expression, written) : sameTerm(expression, written),
  );
}

/** True for two copies of one expression in a text. */
export function isSamePlace(a: List, b: List): boolean {
  return a.source !== undefined && a.source === b.source && a.offset === b.offset;
}

/** The top-level form that the goal is part of. */
export function rootOf(goal: Goal): Goal {
  let root = goal;
  while (root.parent) root = root.parent;
  return root;
}

/** The goal and all below it, each before its children. */
export function* subtree(goal: Goal): Generator<Goal> {
  const ahead = [goal];
  for (let next = ahead.pop(); next; next = ahead.pop()) {
    yield next;
    for (const child of next.children.toReversed()) ahead.push(child);
  }
}
