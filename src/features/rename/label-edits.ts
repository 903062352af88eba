// The labels of a renamed class, and the comments in which labels give their classes.

import { groupBy, partitionPoint } from '../../common/collections.ts';
import { type Location, type Sym, sym, withoutTrailingDigits } from '../../km/index.ts';
import { type Extent, endOf, isBefore, type Offsets } from '../../spec/index.ts';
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
  if (renaming.isOnlySlot) return [];
  const uses = [...usesInKm(file, context), ...usesInText(words, regions)].sort((a, b) => a.start - b.start);
  const ofEachLabel = groupBy(uses, ({ name, start }) => `${testAt(file.source.locate(start), tests)} ${name.name}`);
  return [...ofEachLabel.values()].flatMap((same) => {
    const inComments = same.map((use) => classChanges(use, file, context));
    const name = instances.newNameOf(same[0].name, inComments.flat().length > 0);
    if (name === undefined) return inComments.flat();
    // A new label says its class. Once an answer has bound it, or a form has brought it in, it says no more.
    const bound = same.findIndex(({ passage }) => passage?.key !== 'excludes');
    return same.flatMap((use, index) => {
      const isNew = (bound < 0 || index <= bound) && !use.isInText && isAnswer(use.passage ?? {});
      const whole = isNew ? withDueComment(use, name, file, renaming) : undefined;
      return whole ?? [...(name === use.name ? [] : [use.change(name)]), ...inComments[index]];
    });
  });
}

/** For each place where the label's comment names the class. */
function classChanges({ comment, passage }: Use, { source }: TextFile, { words, renaming }: LabelContext): Change[] {
  if (comment === undefined) return [];
  const [first, last] = [comment.start, comment.end].map((at) => partitionPoint(words, ({ start }) => start < at));
  return words.slice(first, last).flatMap(({ text, start, end }) => {
    const [before, after] = [source.text.slice(comment.start, start), source.text.slice(end, comment.end)];
    const isClass = text === renaming.from.name && BEFORE_CLASS.test(before) && AFTER_CLASS.test(after);
    return isClass ? { start, end, text: renaming.to.name, passage } : [];
  });
}

/** A new label needs a comment if its class ends in a digit. Undefined unless it gains or loses one. */
function withDueComment(use: Use, name: Sym, { source }: TextFile, { from, to }: Renaming): Change | undefined {
  const change = use.change(name);
  if (use.comment === undefined)
    return endsInDigit(to) ? { ...change, text: `${change.text} ${commentOn(to)}` } : undefined;
  const isPlain = source.text.slice(use.end, use.comment.end).replaceAll('\\"', '"') === ` ${commentOn(from)}`;
  return isPlain && endsInDigit(from) && !endsInDigit(to) ? { ...change, end: use.comment.end } : undefined;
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
function testAt(place: Location, tests: readonly Extent[]): number {
  const index = partitionPoint(tests, (test) => !isBefore(place, test)) - 1;
  return index >= 0 && !isBefore(place, endOf(tests[index])) ? index + 0.5 : index;
}

function endsInDigit({ name }: Sym): boolean {
  return withoutTrailingDigits(name) !== name;
}

function commentOn({ name }: Sym): string {
  return `#|"a ${name}"|#`;
}
