import { groupBy, unmatched } from '../../common/collections.ts';
import { itemSpan, itemsOf, List, printTerm, type Source, sameTerm, type Term } from '../../km/index.ts';
import { statementsOf } from '../file-index.ts';
import type { Statement } from './statement.ts';

/** What became of one statement. `before` is in the older version, and `after` in the newer. */
export type Edit =
  | { readonly kind: 'added'; readonly after: Statement }
  | { readonly kind: 'removed'; readonly before: Statement }
  | { readonly kind: 'changed'; readonly before: Statement; readonly after: Statement };

/** The part of a changed statement that differs. */
export interface EditedPart {
  /** The expressions that only the older version has, and those that only the newer has. All, if only their order changed. */
  readonly gone: readonly Term[];
  readonly come: readonly Term[];
  /** Where the newer version's text first departs from the older. */
  readonly offset: number;
}

/**
 * How two versions of a KB's files differ in what they say: in the newer version's order, and then what was removed.
 * Layout, comments and order make no edit.
 */
export function findEdits(base: readonly Source[], head: readonly Source[]): Edit[] {
  // Most files are the same in both, and their texts need not be part of a key.
  const texts = new Map(base.map(({ file, text }) => [file, text]));
  const identity = ({ file, text }: Source): string => (texts.get(file) === text ? file : `${file}\n${text}`);
  const older = unmatched(base, head, identity).flatMap(statementsOf);
  const newer = unmatched(head, base, identity).flatMap(statementsOf);
  const keyOf = ({ key }: Statement): string => key;
  const keyInFile = ({ range, key }: Statement): string => `${range.source.file}\n${key}`;
  // Of several copies of a statement, those that stayed in their file are the ones that were kept.
  const left = unmatched(older, newer, keyInFile);
  const arrived = unmatched(newer, older, keyInFile);
  const removed = groupBy(unmatched(left, arrived, keyOf), ({ subject }) => subject);
  const added = unmatched(arrived, left, keyOf);

  const edited = added.map((after): Edit => {
    const before = removed.get(after.subject)?.shift();
    return before ? { kind: 'changed', before, after } : { kind: 'added', after };
  });
  const lost = [...removed.values()].flat().map((before): Edit => ({ kind: 'removed', before }));
  return [...edited, ...lost];
}

/** Narrows a change down to the smallest expressions that hold all of it. */
export function differenceBetween(before: Statement, after: Statement): EditedPart {
  const offset = firstDifference(before.body, after.body) ?? after.range.offset;
  const [older, newer] = narrowed(before.body, after.body);
  const isSlotsList = after.slot !== undefined && newer === after.body;
  if (!isSlotsList) return { gone: [older], come: [newer], offset };
  const printed = (term: Term): string => printTerm(term);
  const gone = unmatched(itemsOf(older), itemsOf(newer), printed);
  const come = unmatched(itemsOf(newer), itemsOf(older), printed);
  const isReordered = gone.length + come.length === 0;
  return isReordered ? { gone: itemsOf(older), come: itemsOf(newer), offset } : { gone, come, offset };
}

/** The smallest pair of lists that holds all the difference. */
function narrowed(a: Term, b: Term): [Term, Term] {
  const left = itemsOf(a);
  const right = itemsOf(b);
  if (left.length !== right.length) return [a, b];
  const differing = [...left.keys()].filter((at) => !sameTerm(left[at], right[at]));
  const [at] = differing;
  const goesOn = differing.length === 1 && itemsOf(left[at]).length > 1 && itemsOf(right[at]).length > 1;
  return goesOn ? narrowed(left[at], right[at]) : [a, b];
}

/** The offset in `b` at which it first departs from `a`. */
function firstDifference(a: Term, b: Term): number | undefined {
  if (!(a instanceof List && b instanceof List)) return undefined;
  const at = b.items.findIndex((item, index) => index >= a.items.length || !sameTerm(item, a.items[index]));
  if (at < 0) return b.span?.offset;
  const isInside = a.items.length === b.items.length;
  return (isInside ? firstDifference(a.items[at], b.items[at]) : undefined) ?? itemSpan(b, at)?.offset;
}
