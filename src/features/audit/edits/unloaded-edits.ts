// Edits to text that the KB did not take in while it loaded. That no answer differs says nothing of these.

import { unmatched } from '../../../common/collections.ts';
import type { Statement } from '../../../index/index.ts';
import {
  isError,
  isLimit,
  lexemesOf,
  type Problem,
  type Range,
  readForms,
  type Source,
  textIn,
} from '../../../km/index.ts';
import { type AuditEdit, findAuditEdits } from '../causes/audit-edits.ts';
import type { LoadedVersion } from '../versions/loaded-version.ts';

/** Those in files that a rule, or a branch that was not taken, would load. */
export function editsInLateFiles(older: readonly Source[], newer: readonly Source[], base: LoadedVersion): AuditEdit[] {
  const obstacle = 'The KB does not load its file until some question calls for it, and none that did showed a change.';
  return findAuditEdits(older, newer, { base }).map((edit) => ({ ...edit, obstacle }));
}

/** Those in text that neither version can read. `oldErrors` are the new version's that the base has too. */
export function editsInUnreadText(
  base: LoadedVersion,
  head: LoadedVersion,
  oldErrors: readonly Problem[],
): AuditEdit[] {
  const wording = (range: Range): string => lexemesOf(textIn(range)).join(' ');
  const before = unreadIn(base.sources, base.problems.filter(isError));
  const after = unreadIn(head.sources, oldErrors).filter((range) => wording(range) !== '');
  return unmatched(after, before, wording).map((range) => {
    const error = oldErrors.find((each) => isOnLinesOf(range, each));
    const { file, line } = range.source.locate(range.offset);
    const subject = 'a form, which cannot be read';
    const cause = { file, line: error?.line ?? line, kind: 'changed', subject } as const;
    return { statements: [], range, cause, obstacle: `Neither version can read it: ${error?.message}` };
  });
}

/** Why an edited statement of the new version may not have taken effect, if there is a reason. */
export function loadObstacle({ form }: Statement, problems: readonly Problem[]): string | undefined {
  const errors = problems.filter(isError);
  const own = errors.find((error) => isOnLinesOf(form.span, error));
  if (own) return `Its form does not load: ${own.message}`;
  const fatal = errors.find((error) => isLimit(error) || error.code === 'internal');
  return fatal && `The load was cut short: ${fatal.message}`;
}

/** The stretches between forms that hold one of the errors. */
function unreadIn(sources: readonly Source[], errors: readonly Problem[]): Range[] {
  const files = new Set(errors.map(({ file }) => file));
  return sources
    .filter(({ file }) => files.has(file))
    .flatMap((source) => {
      const spans = [...readForms(source, () => {})].map(({ span }) => span);
      const ends = [...spans.map(({ offset }) => offset), source.text.length];
      return ends.map((end, index) => ({ source, offset: index === 0 ? 0 : spans[index - 1].end, end }));
    })
    .filter((range) => errors.some((error) => isOnLinesOf(range, error)));
}

/** An error with no line is about its whole file. */
function isOnLinesOf({ source, offset, end }: Range, { file, line }: Problem): boolean {
  if (file !== source.file) return false;
  return line === undefined || (line >= source.locate(offset).line && line <= source.locate(end).line);
}
