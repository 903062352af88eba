// The labels of a renamed class, and the comments in which labels give their classes.

import { groupBy, partitionPoint } from '../../common/collections.ts';
import { type Location, type Sym, sym, withoutTrailingDigits } from '../../km/index.ts';
import type { Extent, Offsets } from '../../spec/index.ts';
import type { IndexedPassage } from '../project-index/index.ts';
import type { InstanceNames } from './instance-names.ts';
import { isAnswer, type Word } from './mentions.ts';
import { type Change, renamed } from './name-edits.ts';
import type { Regions } from './regions.ts';
import type { Renaming } from './renaming.ts';
import type { TextFile } from './text-file.ts';

/** What may stand ahead of a class in `#|"a Car&Pet"|#`, and what after it. A quote may have YAML's backslash. */
const BEFORE_CLASS = /(?:^#\|\s*(?:\\?")?(?:an? )?|&\s*)$/;
const AFTER_CLASS = /^\s*(?:&|(?:\\?")?\s*\|#)/;

export interface LabelContext {
  readonly renaming: Renaming;
  readonly instances: InstanceNames;
  readonly regions: Regions;
  readonly words: readonly Word[];
  /** In a spec: each test, or each row of a table. A label means one thing in each. */
  readonly tests: readonly Extent[];
}

/** One place where an anonymous name stands. */
interface Use extends Offsets {
  readonly name: Sym;
  readonly passage?: IndexedPassage;
  /** It is in a string or an output, where there is no room for a comment. */
  readonly isInText?: boolean;
  /** Its `#| |#` in an answer. */
  readonly comment?: Offsets;
  readonly change: (to: Sym) => Change;
}

export function labelChanges(file: TextFile, context: LabelContext): Change[] {
  const { renaming, instances, words, regions, tests } = context;
  if (renaming.isSlot) return [];
  const { from, to } = renaming;
  const { text } = file.source;
  const classesIn = ({ start, end }: Offsets): Word[] =>
    words
      .slice(
        partitionPoint(words, (word) => word.start < start),
        partitionPoint(words, (word) => word.start < end),
      )
      .filter(
        (word) =>
          word.text === from.name &&
          BEFORE_CLASS.test(text.slice(start, word.start)) &&
          AFTER_CLASS.test(text.slice(word.end, end)),
      );
  const uses = [...usesInKm(file, context), ...usesInText(words, regions)].sort((a, b) => a.start - b.start);
  const ofEachLabel = groupBy(uses, ({ name, start }) => `${testAt(file.source.locate(start), tests)} ${name.name}`);
  return [...ofEachLabel.values()].flatMap((same) => {
    const isCommented = same.some(({ comment }) => comment && classesIn(comment).length > 0);
    const name = instances.newNameOf(same[0].name, isCommented);
    // A new label says its class. Once an answer has bound it, or a form has brought it in, it says no more.
    const bound = same.findIndex(({ passage }) => passage?.key !== 'excludes');
    return same.flatMap((use, index): Change[] => {
      const { comment, passage } = use;
      const isNew =
        name !== undefined &&
        (bound < 0 || index <= bound) &&
        !use.isInText &&
        passage !== undefined &&
        isAnswer(passage);
      const own = name ? use.change(name) : undefined;
      if (own && isNew && comment === undefined && endsInDigit(to))
        return [{ ...own, text: `${own.text} ${commentOn(to)}` }];
      const isSpare = own && isNew && comment && endsInDigit(from) && !endsInDigit(to);
      if (isSpare && text.slice(use.end, comment.end).replaceAll('\\"', '"') === ` ${commentOn(from)}`)
        return [{ ...own, end: comment.end }];
      const classes = (comment ? classesIn(comment) : []).map(({ start, end }) => ({
        start,
        end,
        text: to.name,
        passage,
      }));
      return own && name !== use.name ? [own, ...classes] : classes;
    });
  });
}

/** Those that may be named after the class, and in a spec any that has a comment. */
function usesInKm(file: TextFile, { renaming, regions }: LabelContext): Use[] {
  const stem = withoutTrailingDigits(renaming.from.name);
  const part = sym(stem);
  return file.passages.flatMap((passage) => {
    if (!passage.index.mayHold(part)) return [];
    const hasComments = isAnswer(passage) && passage.source.text.includes('#|');
    const names = [...passage.index.names].filter(
      ({ name, isAnonymous }) => isAnonymous && (hasComments || name.includes(stem)),
    );
    return passage.index.referencesTo(names).map((reference): Use => {
      const change = (to: Sym): Change => renamed(reference, to, passage, file);
      const { start, end } = change(reference.name);
      const comment = hasComments ? commentAfter(reference.range.end, passage, regions, file) : undefined;
      return { name: reference.name, start, end, passage, comment, change };
    });
  });
}

function commentAfter(
  offset: number,
  passage: IndexedPassage,
  regions: Regions,
  { source }: TextFile,
): Offsets | undefined {
  const { text } = passage.source;
  let at = offset;
  while (/\s/.test(text.charAt(at))) at++;
  const region = text.startsWith('#|', at) ? regions.at(passage.start + at) : undefined;
  return region && { start: region.start, end: source.text.lastIndexOf('|#', region.end - 2) + 2 };
}

/** In an expected string or output, a name that KM generated is a label too. */
function usesInText(words: readonly Word[], regions: Regions): Use[] {
  return words.flatMap(({ text, start, end }) => {
    const region = text[0] === '_' ? regions.at(start) : undefined;
    const passage = region?.kind === 'string' && isAnswer(region.passage) ? region.passage : undefined;
    if (passage === undefined && !(region?.kind === 'prose' && region.key === 'output')) return [];
    const change = ({ name }: Sym): Change => ({ start, end, text: name, passage });
    return { name: sym(text), start, end, passage, isInText: true, change };
  });
}

/** The index of the test or row that holds the place. The text between two of them has one of its own. */
function testAt({ line, column }: Location, tests: readonly Extent[]): number {
  const isPast = (otherLine: number, otherColumn: number): boolean =>
    line > otherLine || (line === otherLine && column >= otherColumn);
  const index = partitionPoint(tests, (test) => isPast(test.line, test.column)) - 1;
  return index >= 0 && isPast(tests[index].endLine, tests[index].endColumn) ? index + 0.5 : index;
}

function endsInDigit({ name }: Sym): boolean {
  return withoutTrailingDigits(name) !== name;
}

function commentOn({ name }: Sym): string {
  return `#|"a ${name}"|#`;
}
