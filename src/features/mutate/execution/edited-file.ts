import { type Statement, statementsLike } from '../../../index/index.ts';
import { type ReadForm, readForms, Source, textWith } from '../../../km/index.ts';
import type { ReadFile } from '../../../workspace/patcher.ts';
import { type Mutant } from '../operators/index.ts';

/** The mutant's file. Only the edited form is read anew, and the others keep their terms from `original`. */
export function editedFile(mutant: Mutant, original: ReadFile | undefined): ReadFile {
  const source = new Source(mutant.source.file, textWith(mutant, mutant.replacement));
  const forms = editedForms(mutant, source);
  const { offset } = mutant.statement.form.span;
  const reading = original?.reading?.flatMap((item) =>
    'term' in item && item.span.offset === offset ? forms : [item],
  );
  return { source, reading };
}

/** What the mutant makes of its statement and of no other. `source` holds the mutant's text. */
export function editedStatement(mutant: Mutant, source: Source): Statement | undefined {
  const { statement } = mutant;
  const now = editedForms(mutant, source).flatMap((form) => statementsLike(statement, form));
  const before = statementsLike(statement, statement.form);
  // A form that loses its only slot is still a form.
  const hasLostSlot = statement.slot !== undefined && now[0]?.slot === undefined;
  if (now.length < before.length || hasLostSlot) return undefined;
  return now[before.findIndex(({ range }) => range.offset === statement.range.offset)];
}

/** One, or none if the mutant drops the form. */
function editedForms({ statement, offset, end, replacement }: Mutant, source: Source): ReadForm[] {
  const { span } = statement.form;
  const newEnd = span.end + replacement.length - (end - offset);
  const [form] = readForms(source, () => {}, { from: span.offset });
  return form && form.span.offset < newEnd ? [form] : [];
}
