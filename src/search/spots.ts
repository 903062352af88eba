import type { Statement } from '../index/statements/statements.ts';
import { List, NIL, type Range, type Span, sameTerm, type Term } from '../km/index.ts';
import { headOf, operatorOf, partsOf, readDescription } from './forms.ts';

/** A list on the way down to a spot, and the index of the item that leads on. */
export interface Turn {
  readonly list: List;
  readonly index: number;
}

/** The part of a statement, in one version, that an edit is about. */
export interface Spot {
  readonly statement: Statement;
  /** Empty where the other version has something that this one lacks. */
  readonly terms: readonly Term[];
  /** From the statement's body down to the list that holds the terms. */
  readonly way: readonly Turn[];
}

/** The smallest parts in which two versions of a statement differ. With only one version, all of that. */
export function spotsOf(before: Statement | undefined, after: Statement | undefined): Spot[] {
  if (before === undefined || after === undefined || sameTerm(before.body, after.body)) {
    return [before, after].flatMap((statement) => (statement ? [{ statement, terms: [statement.body], way: [] }] : []));
  }
  const spots: Spot[] = [];
  const compare = (older: List, newer: List, ways: readonly [readonly Turn[], readonly Turn[]]): void => {
    const down = (index: number): [Turn[], Turn[]] => [
      [...ways[0], { list: older, index }],
      [...ways[1], { list: newer, index }],
    ];
    for (const { start, gone, come } of differingRuns(older.items, newer.items)) {
      const [olderWay, newerWay] = down(start);
      if (gone.length === 1 && come.length === 1 && areKin(gone[0], come[0])) {
        compare(gone[0] as List, come[0] as List, [olderWay, newerWay]);
      } else {
        spots.push({ statement: before, terms: gone, way: olderWay }, { statement: after, terms: come, way: newerWay });
      }
    }
  };
  if (before.body instanceof List && after.body instanceof List) compare(before.body, after.body, [[], []]);
  return spots;
}

/** Two lists that are worth comparing item by item. */
function areKin(a: Term, b: Term): boolean {
  if (!(a instanceof List && b instanceof List) || a === NIL || b === NIL) return false;
  return a.items.length === b.items.length || sameTerm(a.items[0], b.items[0]) || a.items[0] instanceof List;
}

interface Run {
  readonly start: number;
  readonly gone: readonly Term[];
  readonly come: readonly Term[];
}

function differingRuns(older: readonly Term[], newer: readonly Term[]): Run[] {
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

/** Something that evaluation must do to get to a spot: take a branch of an `if`, or enter an expression. */
export interface Gate {
  readonly expression: List;
  readonly outcome: 'held' | 'failed' | 'entered';
}

const [THEN_AT, ELSE_AT] = [3, 5];

/** True for a list that is run as a goal of its own. A constraint, a constant structure or a description may not be. */
export function isComputed(term: Term | undefined): term is List {
  if (!(term instanceof List) || term.source === undefined) return false;
  return /^(if|the\d?|forall|allof|oneof|theoneof|not|has-value)/.test(headOf(term)) || isOperation(term);
}

function isOperation(term: List): boolean {
  return /^([-+*/^=<>]|[<>/]=|and|or|isa|includes)$/.test(operatorOf(term));
}

/** Lisp forms have their words in upper case, and every one that is evaluated is heard of. */
function isLispCall(term: Term | undefined, { list: holder, index }: Turn): term is List {
  const isCode = /^(IF|WHEN|UNLESS|AND|OR|PROGN)$/.test(headOf(holder)) && index > 0;
  return isCode && term instanceof List && term.source !== undefined;
}

function gateAt(turn: Turn): Gate | undefined {
  const { list: holder, index } = turn;
  if (headOf(holder) === 'if' && index >= THEN_AT) {
    return { expression: holder, outcome: index < ELSE_AT - 1 ? 'held' : 'failed' };
  }
  const next = holder.items[index];
  return isComputed(next) || isLispCall(next, turn) ? { expression: next, outcome: 'entered' } : undefined;
}

/** The gates on the way to the spot, outermost first. Text that is quoted, or is a triple's description, is never run. */
export function gatesBefore({ way }: Spot): Gate[] {
  const isKeptAsText = ({ list: holder, index }: Turn): boolean =>
    headOf(holder) === ':triple' && index === THEN_AT && readDescription(holder.items[index] ?? NIL) !== undefined;
  const end = way.findIndex((turn) => headOf(turn.list) === 'QUOTE' || isKeptAsText(turn));
  return way.slice(0, end < 0 ? undefined : end).flatMap((turn) => gateAt(turn) ?? []);
}

/** The branches within the spot. It has been tried whole only once each has been taken. */
export function gatesWithin({ terms }: Spot): Gate[] {
  return partsOf(terms).flatMap((part): Gate[] => {
    if (!(part instanceof List) || headOf(part) !== 'if') return [];
    const branches = part.items.length > ELSE_AT ? (['held', 'failed'] as const) : (['held'] as const);
    return branches.map((outcome) => ({ expression: part, outcome }));
  });
}

export function liesIn({ source, offset }: Span, range: Range): boolean {
  return source === range.source && offset >= range.offset && offset < range.end;
}
