import { expandInstances } from '../reason/prototypes/prototypes.ts';
import { enter } from '../reason/situations/situations.ts';
import { KmError, type Problem } from '../syntax/problem.ts';
import type { ReadForm } from '../syntax/reader.ts';
import { type Reading, readForLoading, replay } from '../syntax/reading.ts';
import { Source, type Span } from '../syntax/source.ts';
import { itemsOf, List, Sym, startsWith, sym, type Term } from '../syntax/term.ts';
import { matchPattern } from '../terms/patterns.ts';
import { isQuoted } from '../terms/shapes.ts';
import { show } from '../terms/show.ts';
import type { Values } from '../terms/term-lists.ts';
import { replaceNames, Trait } from '../terms/traits.ts';
import { W } from '../terms/words.ts';
import { isFatal, recover } from './failure.ts';
import { printValues } from './families/text-forms.ts';
import type { Machine } from './machine.ts';
import { written } from './printing/rule-text.ts';
import { evaluateTopLevel } from './top-level.ts';

const RENAMING_TABLE = sym('symbol-renaming-table');
const ARROW = sym('->');
const SAVED = '<saved ';

export interface LoadOptions {
  /** Names to read as others, here and in the files that this one loads. */
  readonly renaming?: ReadonlyMap<Term, Term>;
  /** If given, only forms that fit one of them are evaluated. */
  readonly patterns?: Values;
  readonly expandsInstances?: boolean;
  /** Prints each form and its answer. */
  readonly isVerbose?: boolean;
  /** The file as it has been read already. */
  readonly reading?: Iterable<Reading[number]>;
  /** An earlier part of the file has been loaded. */
  readonly isResumed?: boolean;
}

/** Gives the items of a reading while they are being loaded, and stops where the end of a file would change nothing. */
export class FilePart implements Iterable<Reading[number]> {
  /** A fatal error ends the whole file. */
  end: number;

  constructor(
    private readonly km: Machine,
    private readonly reading: Reading,
    private readonly start: number,
    private readonly least: number,
  ) {
    this.end = reading.length;
  }

  *[Symbol.iterator](): Iterator<Reading[number]> {
    const { km, reading, start } = this;
    let isRenaming = false;
    for (let next = start; next < reading.length; next++) {
      const isAtRest = km.state.situation === W.Global && km.state.installsInverses && !km.marks.mayHaveAny;
      if (next > start && next >= start + this.least && isAtRest && !isRenaming) {
        this.end = next;
        return;
      }
      const item = reading[next];
      isRenaming ||= 'term' in item && startsWith(item.term, RENAMING_TABLE);
      yield item;
    }
  }
}

/** Reads `((Old -> New) …)`. */
export function readRenaming(table: Term): Map<Term, Term> {
  if (isQuoted(table)) return readRenaming(table.items[1]);
  const rows = (table instanceof List ? table.items : [table]).map((row): [Term, Term] => {
    const [from, arrow, to, extra] = itemsOf(row);
    if (from instanceof Sym && arrow === ARROW && to !== undefined && extra === undefined) return [from, to];
    throw new KmError('malformed', `${show(row)} is not of the form (Old -> New).`);
  });
  return new Map(rows.reverse());
}

/** What a KB saved to memory, or else what the host has. */
export function findFile(km: Machine, name: string): Source | undefined {
  const saved = km.savedFiles.get(name);
  // A KB picks the name of what it saves, so that must be no file for a report to quote, and no place to load from.
  if (saved) return new Source(`${SAVED}${name}>`, saved.text);
  const from = km.place?.source.file;
  return km.host.readFile?.(name, from?.startsWith(SAVED) ? undefined : from);
}

export function formsOf(km: Machine, source: Source, reading?: LoadOptions['reading']): Iterable<ReadForm> {
  const report = (problem: Problem): void => {
    if (km.loadReporter === undefined) {
      const code = problem.code === 'top-level-nil' ? problem.code : 'syntax';
      throw new KmError(code, problem.message, { fix: problem.fix, span: spanOf(problem, source) });
    }
    km.loadReporter.problem(problem);
  };
  return reading ? replay(reading, report) : readForLoading(source, report);
}

/** A span that gives the problem's line, column and excerpt again. */
function spanOf({ line, excerpt }: Problem, source: Source): Span {
  return excerpt
    ? { source: new Source(source.file, excerpt.text, line), offset: excerpt.caret }
    : { source, offset: 0 };
}

/** Evaluates the file's forms in order. Without a reporter it stops at the first error; the forms before it stay. */
export function loadSource(km: Machine, source: Source, options: LoadOptions = {}): void {
  if (km.openFiles.includes(source.file)) {
    throw new KmError('file', `${source.file} loads itself: ${[...km.openFiles, source.file].join(' loads ')}.`);
  }
  const { place, renaming } = km;
  if (!options.isResumed) km.store.journal.setSpared(km, 'charactersLoaded', km.charactersLoaded + source.text.length);
  km.openFiles.push(source.file);
  km.renaming = options.renaming ?? renaming;
  try {
    km.store.journal.withHistory(false, () => {
      km.unclassified = [];
      km.store.set('installsInverses', true);
      if (km.state.situation !== W.Global) enter(km, W.Global);
      loadForms(km, source, options);
      km.marks.clearAll();
    });
  } finally {
    km.openFiles.pop();
    km.place = place;
    km.renaming = renaming;
  }
}

function loadForms(km: Machine, source: Source, options: LoadOptions): void {
  const { patterns, expandsInstances, isVerbose, reading } = options;
  const { depth } = km.goals;
  let { renaming } = km;
  const rename = (name: Sym): Term => renaming?.get(name) ?? name;
  for (const form of formsOf(km, source, reading)) {
    km.place = form.span;
    const { writtenFacts } = km.state;
    try {
      km.meter.step();
      const term = renaming ? replaceNames(form.term, Trait.any, rename) : form.term;
      if (startsWith(term, RENAMING_TABLE) && term.items.length === 2) renaming = readRenaming(term.items[1]);
      else if (patterns?.some((pattern) => matchPattern(term, pattern)) ?? true) {
        if (isVerbose) km.print(`KM> ${written(term)}\n`);
        const values = evaluateTopLevel(km, term);
        if (isVerbose) printValues(km, values);
        if (expandsInstances || km.inPrototypeMode) expandInstances(km, values);
      }
    } catch (thrown) {
      const error = recover(km, thrown, depth);
      if (km.loadReporter === undefined || isFatal(error)) throw error;
      if (!form.isCutShort) km.loadReporter.failure(form, error);
    }
    if (km.loadReporter === undefined) continue;
    km.loadReporter.loaded(writtenFacts);
    if (km.passedError) km.loadReporter.failure(form, km.passedError);
    km.passedError = undefined;
  }
}
