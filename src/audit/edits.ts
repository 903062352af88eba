import { groupBy } from '../common/group-by.ts';
import { itemSpan, List, type Problem, printTerm, type Source, sameTerm, type Term } from '../km/index.ts';
import type { Cause } from './results.ts';
import { itemsOf, type Statement, statementsOf } from './statements.ts';
import { unmatched } from './unmatched.ts';

export interface Edit {
  /** The statement in each version that has it. */
  readonly statements: readonly Statement[];
  readonly cause: Cause;
}

export interface Edits {
  readonly edited: readonly Edit[];
  /** Statements that say what they did, from another file or after another neighbour. KM's answers can depend on that. */
  readonly moved: readonly Edit[];
}

/** How the files differ in what they say. `errors` are the load errors that the base does not have. */
export function findEdits(base: readonly Source[], head: readonly Source[], errors: readonly Problem[]): Edits {
  const identity = ({ file, text }: Source): string => `${file}\n${text}`;
  const before = unmatched(base, head, identity).flatMap(statementsOf);
  const after = unmatched(head, base, identity).flatMap(statementsOf);
  // Of several copies of a statement, those that stayed in their file are the ones that were kept.
  const inFile = ({ source, key }: Statement): string => `${source.file}\n${key}`;
  const [left, arrived] = [unmatched(before, after, inFile), unmatched(after, before, inFile)];
  const removed = groupBy(unmatched(left, arrived, keyOf), ({ subject }) => subject);
  const added = unmatched(arrived, left, keyOf);

  const edited = added.map((statement): Edit => {
    const old = removed.get(statement.subject)?.shift();
    return old ? change(old, statement) : { statements: [statement], cause: causeAt(statement, 'added') };
  });
  const lost = [...removed.values()].flat().map((statement): Edit => {
    const cause = unreadable(statement, head, errors) ?? causeAt(statement, 'removed');
    return { statements: [statement], cause };
  });
  return { edited: [...edited, ...lost], moved: moves(before, after, new Set(added)) };
}

function keyOf({ key }: Statement): string {
  return key;
}

function causeAt({ source, offset, subject, body, slot }: Statement, kind: Cause['kind']): Cause {
  const text = textOf(slot ? itemsOf(body) : [body]);
  const side = { added: { after: text }, removed: { before: text }, changed: {}, moved: {} }[kind];
  return { file: source.file, line: source.locate(offset).line, kind, subject, ...side };
}

function textOf(terms: readonly Term[]): string | undefined {
  return terms.length === 0 ? undefined : terms.map((term) => printTerm(term)).join(' ');
}

function change(old: Statement, statement: Statement): Edit {
  const [before, after] = narrowed(old.body, statement.body);
  const isSlotsList = statement.slot !== undefined && after === statement.body;
  const only = (a: Term, b: Term): readonly Term[] => (isSlotsList ? unmatched(itemsOf(a), itemsOf(b), printed) : [a]);
  const [gone, come] = [only(before, after), only(after, before)];
  const isReordered = gone.length + come.length === 0;
  const cause: Cause = {
    ...causeAt(statement, 'changed'),
    line: statement.source.locate(firstDifference(old.body, statement.body) ?? statement.offset).line,
    before: textOf(isReordered ? itemsOf(before) : gone),
    after: textOf(isReordered ? itemsOf(after) : come),
  };
  return { statements: [old, statement], cause };
}

function printed(term: Term): string {
  return printTerm(term);
}

/** The smallest pair of lists that holds all the difference. */
function narrowed(a: Term, b: Term): [Term, Term] {
  const [left, right] = [itemsOf(a), itemsOf(b)];
  const differing = left.length === right.length ? [...left.keys()].filter((at) => !sameTerm(left[at], right[at])) : [];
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

/** A statement whose form was not deleted, but is now lost to a mistake: that mistake is the edit. */
function unreadable(statement: Statement, head: readonly Source[], errors: readonly Problem[]): Cause | undefined {
  const { source, start, end } = statement;
  const form = source.text.slice(start, end);
  const opening = form.split(/[\r\n]/, 1)[0].replace(/\)*\s*$/, '');
  const now = head.find(({ file }) => file === source.file);
  const at = now?.text.indexOf(opening) ?? -1;
  if (now === undefined || at < 0) return undefined;
  const [first, last] = [at, Math.min(at + form.length, now.text.length)].map((offset) => now.locate(offset).line);
  const error = errors.find(({ file, line = 0 }) => file === source.file && line >= first && line <= last + 1);
  if (error?.line === undefined) return undefined;
  return { file: source.file, line: error.line, kind: 'changed', subject: 'a form, which no longer loads' };
}

function moves(before: readonly Statement[], after: readonly Statement[], added: ReadonlySet<Statement>): Edit[] {
  const setting = ({ source, key }: Statement, index: number, all: readonly Statement[]): string =>
    `${source.file}\n${key}\n${all[index - 1]?.source === source ? all[index - 1].key : ''}`;
  const settled = new Set(before.map(setting));
  return after
    .filter((statement, index) => !added.has(statement) && !settled.has(setting(statement, index, after)))
    .map((statement) => ({ statements: [statement], cause: causeAt(statement, 'moved') }));
}
