import {
  itemsOf,
  type KbView,
  List,
  list,
  nameOf,
  Sym,
  sameTerm,
  sym,
  type Term,
  withoutNotes,
} from '../../km/index.ts';
import type { Goal } from './trace.ts';

// The shapes of expressions, and ways around the tree of goals.

const JOINERS = new Set(['&', '&!', '&+', '&&', '&&!']);

export const THE = sym('the');
export const OF = sym('of');
export const INSTANCE_OF = sym('instance-of');

export function headOf(term: Term | undefined): string {
  return nameOf(itemsOf(term)[0]);
}

export function operatorOf(term: Term): string {
  return nameOf(itemsOf(term)[1]);
}

export function slotQuery(slot: Sym, frame: Term): List {
  return list([THE, slot, OF, frame]);
}

/** The parts of `(the slot of frames)` or `(frames slot)`. */
export function pathOf({ items }: List): { slot: Sym; frames: Term } | undefined {
  const isLong = items.length === 4 && items[0] === THE && items[2] === OF;
  return isLong && items[1] instanceof Sym ? { slot: items[1], frames: items[3] } : undefined;
}

/** The class of `(a Class …)`, `(must-be-a Class …)` or `(the-class Class …)`, quoted or not, and its `(slot (values))` pairs. */
export function descriptionOf(term: Term): { className: Sym; pairs: readonly Term[] } | undefined {
  const bare = withoutNotes(term);
  if (headOf(bare) === 'QUOTE') return descriptionOf(itemsOf(bare)[1]);
  const [, className, ...rest] = itemsOf(bare);
  const isDescription = ['a', 'must-be-a', 'the-class', 'every'].includes(headOf(bare));
  if (!isDescription || !(className instanceof Sym)) return undefined;
  return { className, pairs: rest.filter((item) => item instanceof List) };
}

/** True for a name, a number or a string, which a rule keeps in a list for the sake of its note. */
export function isAtom(term: Term): boolean {
  return !(withoutNotes(term) instanceof List);
}

/** The goal in which an operand was evaluated. There is none for a name or a number. */
export function operandGoal(goal: Goal, operand: Term | undefined): Goal | undefined {
  return operand === undefined ? undefined : goal.children.find(({ expression }) => sameTerm(expression, operand));
}

export function isEmpty({ values }: Goal): boolean {
  return values?.length === 0;
}

function onlyJoins({ expression }: Goal): boolean {
  return JOINERS.has(operatorOf(expression)) || headOf(expression) === ':set' || expression.items.length === 1;
}

/** The goals below a slot's, looking through those that only merge the values of its sources. */
export function contributions(goal: Goal): Goal[] {
  return goal.children.flatMap((child) => (onlyJoins(child) ? [child, ...contributions(child)] : [child]));
}

/** The goal in which one of a slot's expressions was last evaluated. */
export function sourceGoal(goal: Goal, source: Term): Goal | undefined {
  const written = withoutNotes(source);
  if (!(written instanceof List)) return undefined;
  const isSource = ({ expression }: Goal): boolean =>
    expression.source === undefined || written.source === undefined
      ? sameTerm(expression, written)
      : expression.source === written.source && expression.offset === written.offset;
  return contributions(goal).findLast(isSource);
}

/** The goal and all below it, each before its children. */
export function* subtree(goal: Goal): Generator<Goal> {
  const ahead = [goal];
  for (let next = ahead.pop(); next; next = ahead.pop()) {
    yield next;
    for (const child of next.children.toReversed()) ahead.push(child);
  }
}

/** The situation before this one, and the action that led from it. */
export function stepInto(kb: KbView, situation: Sym): { previous: Sym; action: Sym | undefined } | undefined {
  const [link] = kb.storedValues(situation, sym('prev-situation'));
  const [previous, action] = headOf(link) === ':args' ? itemsOf(link).slice(1) : [link];
  return previous instanceof Sym ? { previous, action: action instanceof Sym ? action : undefined } : undefined;
}

/** True if the expression holds a `(:triple … slot …)` for one of these slots. */
export function hasTriple(expression: Term, slots: readonly Term[]): boolean {
  const items = itemsOf(expression);
  return (headOf(expression) === ':triple' && slots.includes(items[2])) || items.some((item) => hasTriple(item, slots));
}
