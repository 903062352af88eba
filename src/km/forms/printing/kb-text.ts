import { reasonsOf } from '../../reason/frames/reasons.ts';
import { printTerm } from '../../syntax/printer.ts';
import { list, type Sym } from '../../syntax/term.ts';
import { isTag } from '../../terms/notes.ts';
import { NONE } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { savedVariables } from '../lisp-bridge/variables.ts';
import type { Machine } from '../machine.ts';
import { assertionText, frameText, termText, wholeView } from './frame-text.ts';
import { withWrittenNotes } from './rule-text.ts';

export const SAVED_KB_HEADING = ';;; A saved knowledge base, for KM 2.5.45.';

export interface SaveOptions {
  readonly resets: boolean;
  readonly hasExplanations: boolean;
}

/** A situation or a theory must be one before anything can be asserted in it, so such frames come first. */
function loadingRank(km: Machine, name: Sym): number {
  const classes = km.store.read(name, W.instanceOf);
  const tests = [W.Slot, W.Theory, W.Situation].flatMap((kind) => [
    km.taxonomy.isSubclass(name, kind),
    kind !== W.Slot && km.taxonomy.subsumesAll([kind], classes),
  ]);
  const rank = [...tests, km.store.count(name, W.prototypeOf) > 0].indexOf(true);
  return rank < 0 ? tests.length + 1 : rank;
}

function explanationsText(km: Machine, frame: Sym): string {
  const forms = reasonsOf(km, frame).flatMap(({ slot, values, expression, situation }) => {
    if (situation !== W.Global) return NONE;
    const reason = printTerm(km.store.resolve(withWrittenNotes(expression, frame)));
    return km.store
      .resolveAll(values)
      .map((value) => `(explanation ${termText(list([W.triple, frame, slot, value]))}\n  (${reason}))\n`);
  });
  return [...new Set(forms.reverse())].join('');
}

/** The whole KB as a file for `load-kb`, here or in the original. Cached values and both ends of each link are written. */
export function kbText(km: Machine, { resets, hasExplanations }: SaveOptions): string {
  const names = km.store
    .allRecords()
    .filter((frame) => frame.binding === undefined)
    .map(({ name }) => ({ name, rank: loadingRank(km, name), key: name.name.toUpperCase() }))
    .sort((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ name }) => name);
  const frames = names.filter((name) => !isTag(name));
  const view = wholeView(km);
  const section = (title: string, texts: readonly string[]): string => `\n;;; ${title}\n\n${texts.join('')}`;
  const placement = (name: Sym): string => {
    const values = km.store.read(name, W.superclasses);
    return values.length === 0 ? '' : assertionText(km, name, 'own', W.Global, [{ slot: W.superclasses, values }]);
  };
  const comment = (tag: Sym): string =>
    `${termText(list([W.comment, tag, ...(km.store.peek(tag)?.extras.comment ?? NONE)]))}\n\n`;
  return [
    `${SAVED_KB_HEADING}\n\n`,
    resets ? '(reset-kb)\n' : '',
    '(disable-slot-checking)\n(disable-classification)\n(disable-installing-inverses)\n',
    section('Taxonomy', frames.map(placement)),
    section(
      'Frames',
      frames.map((name) => frameText(km, name, view) || `(${termText(name)} has)\n\n`),
    ),
    hasExplanations
      ? section(
          'Explanations',
          frames.map((name) => explanationsText(km, name)),
        )
      : '',
    section('Comments', names.filter(isTag).map(comment)),
    '(enable-installing-inverses)\n',
    section(
      'Settings',
      savedVariables(km).map(([name, value]) => `(SETQ ${name.name} '${printTerm(value)})\n`),
    ),
  ].join('');
}
