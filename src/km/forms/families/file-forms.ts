import { getOrMake } from '../../../common/collections.ts';
import { resetKb } from '../../store/snapshot.ts';
import { KmError } from '../../syntax/problem.ts';
import type { Source } from '../../syntax/source.ts';
import { List, NIL, nameOf, type Sym, type Term } from '../../syntax/term.ts';
import { pairOf } from '../../terms/descriptions.ts';
import { infix, isFrame, TRUE } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinct, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { DONE, effect, type Handler } from '../handler.ts';
import { findFile, formsOf, loadSource, readRenaming } from '../loader.ts';
import type { Machine } from '../machine.ts';
import { kbText, SAVED_KB_HEADING } from '../printing/kb-text.ts';

// The arguments of these commands are Lisp forms, as in the original.

const LOAD_KEYS = [':verbose', ':with-morphism', ':eval-instances', ':load-patterns'];
const SAVE_KEYS = [':reset-kb', ':include-explanationsp'];
const FAST_SAVE_KEYS = [':reset-kb', ':compile'];

type Options = ReadonlyMap<string, Term>;

function fileName(km: Machine, argument: Term): string {
  const name = typeof argument === 'string' ? argument : km.lisp.evaluate(argument);
  if (typeof name === 'string') return name;
  throw new KmError('wrong-type', `${show(name)} is not the name of a file.`, { fix: 'Put it in double quotes.' });
}

/** KM's `t` does for Lisp's, but its `nil` does not. */
function optionValue(km: Machine, written: Term): Term {
  if (written === W.nil) throw new KmError('malformed', 'An option cannot be nil.', { fix: 'Write NIL.' });
  return written === W.t ? W.T : km.lisp.evaluate(written);
}

/** A key may be written as it is listed, or in upper case. Of two that are the same, the first counts. */
function readOptions(km: Machine, args: Values, keys: readonly string[]): Options {
  const options = new Map<string, Term>();
  for (let i = 0; i < args.length; i += 2) {
    const written = nameOf(args[i]);
    const key = keys.find((each) => written === each || written === each.toUpperCase());
    if (key === undefined || i + 1 === args.length) {
      throw new KmError('malformed', `${show(args[i])} is not an option of this with a value.`, {
        fix: `Its options are ${keys.join(', ')}.`,
      });
    }
    const value = optionValue(km, args[i + 1]);
    if (!options.has(key)) options.set(key, value);
  }
  return options;
}

function given(options: Options, key: string): Term | undefined {
  return options.get(key) === NIL ? undefined : options.get(key);
}

function requireFile(km: Machine, name: string): Source {
  const source = findFile(km, name);
  if (source === undefined) throw new KmError('file', `There is no file ${name}.`);
  if (/^\s*(\((RESET-KB|IN-PACKAGE :KM)\)\s*)*\(PUT-LIST /.test(source.text)) {
    throw new KmError('unsupported', `${source.file} is a dump of the original's Lisp tables.`, {
      fix: 'Save the KB with save-kb instead.',
    });
  }
  return source;
}

function loadKb(km: Machine, name: string, options: Options, { resets }: { resets: boolean }): void {
  const source = requireFile(km, name);
  if (km.savedFiles.get(name)?.isFast) {
    throw new KmError('file', `In KM, a fast save writes ${name} as Lisp, which load-kb cannot read.`, {
      fix: 'Load it with fastload-kb.',
    });
  }
  const morphism = given(options, ':with-morphism');
  const patterns = given(options, ':load-patterns');
  const announces = given(options, ':SILENTP') === undefined;
  if (resets) resetKb(km.store);
  if (announces) km.print(`Loading ${name}...\n`);
  loadSource(km, source, {
    renaming: morphism === undefined ? undefined : readRenaming(morphism),
    patterns: patterns instanceof List ? patterns.items : undefined,
    expandsInstances: given(options, ':eval-instances') !== undefined,
    isVerbose: given(options, ':verbose') !== undefined,
  });
  if (announces) km.print(`${name} loaded!\n`);
}

/** KM reads the file as Lisp. Here that stands for what a fast save wrote, and any other KM text is refused. */
function fastLoadKb(km: Machine, name: string, { resets }: { resets: boolean }): void {
  const source = requireFile(km, name);
  const isFast = km.savedFiles.get(name)?.isFast ?? (/\.fkm$/i.test(name) && source.text.startsWith(SAVED_KB_HEADING));
  if (!isFast) {
    throw new KmError('file', `KM reads ${name} as the Lisp that fastsave-kb writes, and it is not that.`, {
      fix: 'Load KM text with load-kb.',
    });
  }
  if (resets) resetKb(km.store);
  loadSource(km, source);
  km.print(`${name} loaded!\n`);
}

/** The two files that `load-newest-kb` chooses between. */
export function slowAndFastNames(name: string): string[] {
  return ['.km', '.fkm'].map((ending) => name.replace(/(\.\w+)?$/, ending));
}

/** The `.km` or the `.fkm` file. One that was saved to memory is newer than one on the disk, and KM gives a tie to the `.fkm`. */
function newestOf(km: Machine, name: string): string {
  const names = slowAndFastNames(name);
  const [slowAt, fastAt] = names.map((each) => km.savedFiles.get(each)?.savedAt ?? 0);
  if (fastAt > slowAt) return names[1];
  if (slowAt > 0 && fastAt === 0) return names[0];
  const found = names.filter((each) => findFile(km, each) !== undefined);
  if (found.length === 1) return found[0];
  if (found.length === 0) throw new KmError('file', `There is no file ${names.join(' or ')}.`);
  const message = `KM chooses between ${names.join(' and ')} by their dates, which a test cannot rely on.`;
  throw new KmError('unsupported', message, { fix: 'Remove one of them, or use load-kb.' });
}

/** A command whose first argument is a file, and whose others are these options. */
function fileCommand(
  word: string,
  keys: readonly string[],
  run: (km: Machine, name: string, options: Options) => void,
): Handler {
  return effect(word, TRUE, (km, [file, ...args]) => {
    const options = readOptions(km, args, keys);
    run(km, fileName(km, file), options);
  });
}

function savedText(km: Machine, options: Options): string {
  return kbText(km, {
    resets: options.get(':reset-kb') !== NIL,
    hasExplanations: options.get(':include-explanationsp') !== NIL,
  });
}

export function saveText(km: Machine, name: string, text: string, isFast = false): void {
  const kept = km.host.writeFile?.(name, text) ? undefined : { text, isFast, savedAt: km.store.tick() };
  km.store.journal.withHistory(false, () => km.store.journal.setEntry(km.savedFiles, name, kept));
}

function saveCommand(word: string, { isFast }: { isFast: boolean }): Handler {
  return fileCommand(word, isFast ? FAST_SAVE_KEYS : SAVE_KEYS, (km, name, options) => {
    saveText(km, name, savedText(km, options), isFast);
    km.print(`${name} saved!\n`);
  });
}

/** The values of one frame's slot are asserted together, as one set. */
function loadTriples(km: Machine, [file]: Values): void {
  const slotsByFrame = new Map<Term, Map<Sym, Term[]>>();
  for (const { term, span } of formsOf(km, requireFile(km, fileName(km, file)))) {
    const [frame, slot, value] = term instanceof List && term.items.length === 3 ? term.items : [];
    if (!isFrame(slot)) {
      throw new KmError('malformed', `${show(term)} is not of the form (frame slot value).`, { span });
    }
    const [holder, link, filler] = isFrame(frame) ? [frame, slot, value] : [value, km.slots.info(slot).inverse, frame];
    if (!isFrame(holder)) {
      km.warn(`${show(term)} has no frame in it, and is left out`);
      continue;
    }
    const slots = getOrMake(slotsByFrame, holder, () => new Map<Sym, Term[]>());
    getOrMake(slots, link, () => []).push(filler);
  }
  for (const [frame, slots] of slotsByFrame) {
    for (const [slot, values] of slots) km.evaluate(infix(frame, W.has, pairOf({ slot, values: distinct(values) })));
  }
}

export const fileForms: Handler[] = [
  fileCommand('load-kb', [...LOAD_KEYS, ':SILENTP', ':PRINT-STATISTICS'], (km, name, options) =>
    loadKb(km, name, options, { resets: false }),
  ),
  fileCommand('reload-kb', LOAD_KEYS, (km, name, options) => loadKb(km, name, options, { resets: true })),
  fileCommand('fastload-kb', [':force-fkm'], (km, name) => fastLoadKb(km, name, { resets: false })),
  fileCommand('load-newest-kb', [...LOAD_KEYS, ':reset-kb'], (km, name, options) => {
    const newest = newestOf(km, name);
    const resets = given(options, ':reset-kb') !== undefined;
    if (newest.endsWith('.fkm')) fastLoadKb(km, newest, { resets });
    else loadKb(km, newest, options, { resets });
  }),
  effect('load-triples', DONE, loadTriples),
  saveCommand('save-kb', { isFast: false }),
  saveCommand('fastsave-kb', { isFast: true }),
  saveCommand('faslsave-kb', { isFast: true }),
  effect('write-kb', TRUE, (km, args) => km.print(savedText(km, readOptions(km, args, SAVE_KEYS)))),
];
