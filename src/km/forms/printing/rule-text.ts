import { printTerm } from '../../syntax/printer.ts';
import { List, list, NIL, startsWith, sym, type Term } from '../../syntax/term.ts';
import { plain, withWrittenTags } from '../../terms/notes.ts';
import { headOf } from '../../terms/shapes.ts';
import { W, WordSet } from '../../terms/words.ts';

const WHOLE_REASONS = new WordSet('every cloned-from added-at projected-from');
const NO_PLACE = sym('<location unknown>');

/** A term as KM prints it in a report. */
export function written(term: Term): string {
  return printTerm(withWrittenTags(term));
}

/** The reason inside as much of its `every` form as leads down to it. */
export function ruleAround(reason: List): Term {
  if (WHOLE_REASONS.has(reason.items[0])) return reason;
  const path = reason.note?.path?.items ?? [];
  if (path.length === 0 || path.length % 2 === 1) return list([NO_PLACE, reason]);
  const demands = (slot: Term): boolean => slot instanceof List && slot.items[1] === W.mustBeA;
  const isDemanded = demands(path[path.length - 1]) && startsWith(reason, W.a);
  let rule: Term = isDemanded ? new List([W.mustBeA, ...reason.items.slice(1)], undefined, 0, reason.note) : reason;
  for (let i = path.length - 2; i >= 0; i -= 2) {
    const filler = list([demands(path[i + 1]) ? (headOf(path[i + 1]) ?? NIL) : path[i + 1], list([rule])]);
    if (i === 0) rule = list([W.every, path[i], W.has, filler]);
    else rule = list([demands(path[i - 1]) ? W.mustBeA : W.a, path[i], W.with, filler]);
  }
  return rule;
}

/** The reason as an `explanation` form holds it, with its tags and its path as items. */
export function withWrittenNotes(reason: List, frame: Term): Term {
  const text = withWrittenTags(reason, ({ name, self, subslot }) =>
    list([W.comm, name, self, ...(subslot ? [subslot] : [])]),
  );
  const path = reason.note?.path;
  if (path === undefined) return text;
  const isBare = reason.note?.wraps && reason.note.tags.length === 0;
  return list([
    ...(isBare || !(text instanceof List) ? [text] : text.items),
    list([W.at, frame, ...path.items.map(plain)]),
  ]);
}

/** The term with its tags among its items at every depth, as KM holds them, and with `paths` its paths too. */
export function withMarks(term: Term, { paths }: { paths: boolean }): Term {
  if (!(term instanceof List) || term === NIL) return term;
  const { tags = [], path, wraps, heir = W.Self } = term.note ?? {};
  const items = term.items.map((item) => withMarks(item, { paths }));
  const marks = tags.map(({ name, self }) => list([W.comm, name, self]));
  if (paths && path) marks.push(list([W.at, heir, ...path.items]));
  return wraps && marks.length === 0 ? items[0] : list([...items, ...marks], term);
}
