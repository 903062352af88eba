import type { Statement } from '../index/index.ts';
import {
  descriptionOf,
  type Form,
  formOf,
  itemsOf,
  kindOf,
  List,
  NIL,
  type Range,
  sameTerm,
  startsWith,
  sym,
  type Term,
} from '../km/index.ts';

/** A list on the way down to a hunk, and the index of the item that leads on. */
export interface Ancestor {
  readonly list: List;
  readonly index: number;
}

/** Some terms, and the way to them. */
export interface Fragment {
  /** Empty where the other version has something that this one lacks. */
  readonly terms: readonly Term[];
  /** From the statement's body down to the list that holds the terms. */
  readonly ancestors: readonly Ancestor[];
}

/** The part of a statement, in one version, that an edit is about: the `20`, where `(x > 20)` becomes `(x > 30)`. */
export interface Hunk extends Fragment {
  readonly statement: Statement;
  /** What evaluation must do to get to the terms, outermost first. */
  readonly branches: readonly Branch[];
}

function hunkAt(statement: Statement, terms: readonly Term[], ancestors: readonly Ancestor[] = []): Hunk {
  return { statement, terms, ancestors, branches: branchesOn(ancestors) };
}

/** The smallest parts in which two versions of a statement differ. With only one version, all of that. */
export function hunksOf(before: Statement | undefined, after: Statement | undefined): Hunk[] {
  if (before === undefined || after === undefined || sameTerm(before.body, after.body)) {
    return [before, after].flatMap((statement) => (statement ? [hunkAt(statement, [statement.body])] : []));
  }
  const hunks: Hunk[] = [];
  const compare = (older: List, newer: List, toOlder: readonly Ancestor[], toNewer: readonly Ancestor[]): void => {
    for (const { start, gone, come } of differingRuns(older.items, newer.items)) {
      const olderAncestors = [...toOlder, { list: older, index: start }];
      const newerAncestors = [...toNewer, { list: newer, index: start }];
      if (gone.length === 1 && come.length === 1 && areKin(gone[0], come[0])) {
        compare(gone[0] as List, come[0] as List, olderAncestors, newerAncestors);
      } else {
        hunks.push(hunkAt(before, gone, olderAncestors), hunkAt(after, come, newerAncestors));
      }
    }
  };
  if (before.body instanceof List && after.body instanceof List) compare(before.body, after.body, [], []);
  return hunks;
}

/** Two lists that are worth comparing item by item. */
function areKin(a: Term, b: Term): boolean {
  if (!(a instanceof List && b instanceof List) || a === NIL || b === NIL) return false;
  return a.items.length === b.items.length || sameTerm(a.items[0], b.items[0]) || a.items[0] instanceof List;
}

function differingRuns(
  older: readonly Term[],
  newer: readonly Term[],
): { start: number; gone: Term[]; come: Term[] }[] {
  if (older.length === newer.length) {
    const differing = [...older.keys()].filter((index) => !sameTerm(older[index], newer[index]));
    return differing.map((start) => ({ start, gone: [older[start]], come: [newer[start]] }));
  }
  const shorter = Math.min(older.length, newer.length);
  let start = 0;
  while (start < shorter && sameTerm(older[start], newer[start])) start++;
  let tail = 0;
  while (start + tail < shorter && sameTerm(older[older.length - 1 - tail], newer[newer.length - 1 - tail])) tail++;
  return [{ start, gone: older.slice(start, older.length - tail), come: newer.slice(start, newer.length - tail) }];
}

/**
 * A control dependency of a hunk. To get to `*Heavy` in `(if heavy then *Heavy else *Light)`, evaluation must have
 * `entered` the `if`, and its test must have `held`.
 */
export interface Branch {
  readonly expression: List;
  /** `true` and `false` are those of a comparison. */
  readonly outcome: 'held' | 'failed' | 'entered' | 'true' | 'false';
}

/** The Lisp forms all of whose arguments are code. The engine reports each such argument that it evaluates. */
const LISP_CONTROL = ['IF', 'WHEN', 'UNLESS', 'AND', 'OR', 'PROGN'].map(sym);

/** True for a form that is run as a goal of its own. A constraint, a constant structure or a description may not be. */
function isComputed(form: Form): boolean {
  switch (form.kind) {
    case 'path':
    case 'search':
    case 'conditional':
    case 'connective':
    case 'comparison':
    case 'membership':
    case 'predicate':
    case 'quantifier':
    case 'arithmetic':
      return true;
    case 'selection':
      return form.frames !== undefined && form.tag === undefined;
    case 'instance':
    case 'class-description':
    case 'fact':
    case 'rule':
    case 'unification':
    case 'set-unification':
    case 'constraint':
    case 'collection':
    case 'triple':
    case 'wrapper':
    case 'quote':
    case 'situation':
    case 'scoped':
    case 'action':
    case 'text':
    case 'output':
    case 'inspection':
    case 'annotation':
    case 'load':
    case 'save':
    case 'setting':
    case 'upkeep':
    case 'lisp':
    case 'atom':
    case 'group':
    case 'unknown':
      return false;
  }
}

/** Text that is quoted, or is a description in a triple, is never run, so the branches end there. */
function branchesOn(ancestors: readonly Ancestor[]): Branch[] {
  const branches: Branch[] = [];
  for (const { list: holder, index } of ancestors) {
    const form = formOf(holder);
    const next = holder.items[index] ?? NIL;
    if (form.kind === 'quote' || (form.kind === 'triple' && next === form.value && descriptionOf(next))) break;
    const thenAt = form.kind === 'conditional' ? holder.items.indexOf(form.keywords[1]) : Infinity;
    if (form.kind === 'conditional' && index > thenAt) {
      const isConsequent = index <= holder.items.indexOf(form.consequent, thenAt);
      branches.push({ expression: holder, outcome: isConsequent ? 'held' : 'failed' });
    } else if (next instanceof List && next.source !== undefined && !form.fillers?.includes(next)) {
      const isLispCall = index > 0 && LISP_CONTROL.some((operator) => startsWith(holder, operator));
      if (isLispCall || isComputed(formOf(next))) branches.push({ expression: next, outcome: 'entered' });
    }
  }
  return branches;
}

/**
 * The hunk has been tried whole only once each of these has been taken: both ways of an `if` within it, each operand of
 * an `and` or an `or`, the body of a quantifier, and both sides of a comparison that holds the hunk or lies within it.
 */
export function branchesWithin({ terms, ancestors }: Hunk): Branch[] {
  const taking = (outcomes: readonly Branch['outcome'][], parts: readonly (Term | undefined)[]): Branch[] =>
    parts.flatMap((expression) =>
      expression instanceof List && expression.source && isComputed(formOf(expression))
        ? outcomes.map((outcome) => ({ expression, outcome }))
        : [],
    );
  // KM enforces a constraint without an answer to show for it, and runs nothing that is quoted.
  const isUnseen = (term: Term): boolean => ['constraint', 'quote'].includes(kindOf(term));
  const inside = (term: Term): Branch[] => {
    if (isUnseen(term)) return [];
    const { kind, alternative, operands = [], filter, body, test } = formOf(term);
    const own = [
      kind === 'conditional' ? taking(alternative === undefined ? ['held'] : ['held', 'failed'], [term]) : [],
      kind === 'comparison' ? taking(['true', 'false'], [term]) : [],
      kind === 'connective' ? taking(['entered'], operands) : [],
      kind === 'quantifier' ? taking(['entered'], [filter, body, test]) : [],
    ];
    return [...own.flat(), ...itemsOf(term).flatMap(inside)];
  };
  const holders = ancestors.map(({ list }) => list);
  if (holders.some(isUnseen)) return [];
  const comparison = holders.findLast((holder) => kindOf(holder) === 'comparison');
  return [...taking(['true', 'false'], [comparison]), ...terms.flatMap(inside)];
}

export function liesIn({ source, offset }: Pick<List, 'source' | 'offset'>, range: Range): boolean {
  return source === range.source && offset >= range.offset && offset < range.end;
}
