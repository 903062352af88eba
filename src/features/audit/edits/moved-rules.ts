import { closureOf, groupBy } from '../../../common/collections.ts';
import { series } from '../../../common/text.ts';
import type { Vocabulary } from '../../../index/index.ts';
import { printTerm, type Sym } from '../../../km/index.ts';
import type { AuditEdit } from '../causes/audit-edits.ts';

/** An edit that only takes expressions from a rule, or only gives it some. */
interface Half {
  readonly edit: AuditEdit;
  readonly frame: Sym;
  readonly slot: Sym;
  readonly text: string;
  readonly isRemoval: boolean;
}

/** The edits that together move a rule, each with what is moved: `the state from every Damage to every Impair`. */
export function movedRules(edits: readonly AuditEdit[], vocabulary: Vocabulary): Map<AuditEdit, string> {
  const moves = new Map<AuditEdit, string>();
  for (const alike of groupBy(edits.flatMap(halfOf), ({ slot, text }) => `${slot.name} ${text}`).values()) {
    const isCounterpart = (a: Half, b: Half): boolean =>
      // Many classes may have one rule by chance, so among several only those above or below each other count.
      a.isRemoval !== b.isRemoval && (alike.length === 2 || vocabulary.areInLine(a.frame, b.frame));
    const open = new Set(alike);
    for (const first of open) {
      const halves = [...closureOf([first], (half) => alike.filter((other) => isCounterpart(half, other)))];
      for (const half of halves) open.delete(half);
      if (halves.length > 1) for (const { edit } of halves) moves.set(edit, subjectOf(halves));
    }
  }
  return moves;
}

function halfOf(edit: AuditEdit): Half[] {
  const { before, after } = edit.cause;
  const { kind, frame, slot } = edit.statements.at(0) ?? {};
  const text = before ?? after;
  if (kind !== 'rule' || !frame || !slot || !text || (before && after)) return [];
  return [{ edit, frame, slot, text, isRemoval: after === undefined }];
}

function subjectOf(halves: readonly Half[]): string {
  const classes = (isRemoval: boolean): string =>
    series([...new Set(halves.filter((half) => half.isRemoval === isRemoval).map(({ frame }) => printTerm(frame)))]);
  const [from, to] = [classes(true), classes(false)];
  return `the ${printTerm(halves[0].slot)} ${from === to ? `of every ${to}` : `from every ${from} to every ${to}`}`;
}
