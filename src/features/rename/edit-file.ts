import { firstOfEach, groupBy } from '../../common/collections.ts';
import { Refusal, refuseIfAny } from '../../kb/refusal.ts';
import { List, list, printTerm, readForms, Source, type Sym, sym, type Term } from '../../km/index.ts';
import { applyEdits, editPassage, extentOf, type ParsedSpec, parseSpec, termsOf } from '../../spec/index.ts';
import type { InstanceNames } from './instance-names.ts';
import { labelChanges } from './label-edits.ts';
import { mentionsAmong, type Word, wordsIn } from './mentions.ts';
import { type Change, renamed, renamedParts } from './name-edits.ts';
import { Regions } from './regions.ts';
import type { Renaming } from './renaming.ts';
import type { FileEdits, Mention } from './results.ts';
import type { TextFile } from './text-file.ts';

/** The edits of one file, and what they leave. Throws `Refusal` if it is an invalid spec, or cannot take the new name. */
export function editFile(
  file: TextFile,
  renaming: Renaming,
  instances: InstanceNames,
): FileEdits & { left: Mention[] } {
  const { source } = file;
  const { names } = renaming;
  const spec = file.isSpec ? parseSpec(source) : undefined;
  refuseIfAny(spec?.problems ?? []);
  const words = wordsIn(file, [...names.keys()]);
  const regions = new Regions(words.length > 0 || file.isSpec ? file : { passages: [] });
  const tests =
    spec
      ?.extents()
      .tests.map(({ own }) => own)
      .sort((a, b) => a.line - b.line || a.column - b.column) ?? [];
  const all = [
    ...file.passages.flatMap((passage) =>
      passage.index
        .referencesTo([...names.keys()])
        .map((each) => renamed(each, names.get(each.name) ?? each.name, passage, file)),
    ),
    ...renamedParts(file, names),
    ...labelChanges(file, { renaming, instances, regions, words, tests }),
  ];
  const changes = firstOfEach(all, ({ start }) => start).sort((a, b) => a.start - b.start);
  const edits = [...groupBy(changes, ({ passage }) => passage)]
    .flatMap(([passage, some]) => (passage ? editPassage(passage, some, source.text) : some))
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, text }) => ({ ...extentOf({ source, offset: start, end }), start, end, text }));
  if (edits.length > 0 || [...names.keys()].some((name) => file.holds(name))) {
    checkMeaning(file, spec, new Source(source.file, applyEdits(source.text, edits)), renaming);
  }
  const isOld = (word: string): boolean =>
    (names.get(sym(word))?.name ?? instances.newNameOf(sym(word), false)?.name ?? word) !== word;
  const left = mentionsAmong(untouched(words, changes), file, regions, isOld);
  return { file: source.file, count: changes.length, edits, left };
}

/** Both lists are in order. */
function untouched(words: readonly Word[], changes: readonly Change[]): Word[] {
  let next = 0;
  return words.filter(({ start, end }) => {
    while (next < changes.length && changes[next].end <= start) next++;
    return next === changes.length || changes[next].start >= end;
  });
}

/** Reads the new text back, and throws `Refusal` unless it has the old forms with the new names. */
function checkMeaning(
  file: TextFile,
  spec: ParsedSpec | undefined,
  edited: Source,
  { names, from, to }: Renaming,
): void {
  const termsIn = (source: Source, parsed: ParsedSpec | undefined): Term[] => {
    if (parsed) return parsed.spec ? termsOf(parsed.spec, source.file) : [];
    return [...readForms(source, () => {}, { foldCase: file.isLisp })].map(({ term }) => term);
  };
  const before = termsIn(file.source, spec).map((term) => outline(term, names));
  const after = termsIn(edited, spec && parseSpec(edited)).map((term) => outline(term, new Map()));
  if (before.length === after.length && before.every((each, index) => each === after[index])) return;
  const [old, wanted] = [printTerm(from), printTerm(to)];
  const [part] = file.suite?.nameParts ?? [];
  const why = part
    ? {
        message: `A table here puts names together from parts, so ${old} cannot become ${wanted}.`,
        fix: 'Give whole names in its cells.',
        ...part.cell.source.locate(0),
      }
    : {
        message: `${wanted} cannot be written in each place of ${old} here.`,
        fix: 'Choose a name of letters, digits and hyphens.',
      };
  throw new Refusal([{ severity: 'error', code: 'rename', file: edited.file, ...why }]);
}

/** Labels and strings are left out: a label's new name depends on its test, and a string may hold one. */
function outline(term: Term, names: ReadonlyMap<Sym, Sym>): string {
  const name = (each: Sym): string => (each.isAnonymous ? '_' : JSON.stringify((names.get(each) ?? each).name));
  return printTerm(withoutStrings(term), { name });
}

function withoutStrings(term: Term): Term {
  return typeof term === 'string' ? '' : term instanceof List ? list(term.items.map(withoutStrings)) : term;
}
