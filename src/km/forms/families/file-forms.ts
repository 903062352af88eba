import { resetKb } from '../../store/snapshot.ts';
import { KmError } from '../../syntax/problem.ts';
import type { Source } from '../../syntax/source.ts';
import { List, NIL, Sym, type Term } from '../../syntax/term.ts';
import { pairOf } from '../../terms/descriptions.ts';
import { infix, isFrame, isNothing, TRUE } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinct, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, command, type Form } from '../form-table.ts';
import { findFile, formsOf, type LoadOptions, loadSource, readRenaming } from '../loader.ts';
import type { Machine } from '../machine.ts';
import { kbText } from '../printing/kb-text.ts';
import { DONE } from './setting-forms.ts';

// The arguments of these commands are Lisp forms, as in the original.

const LOAD_KEYS = [
  ':verbose',
  ':with-morphism',
  ':eval-instances',
  ':load-patterns',
  ':reset-kb',
  ':force-fkm',
  ':silentp',
];
const SAVE_KEYS = [':reset-kb', ':include-explanationsp', ':compile'];

function fileName(km: Machine, argument: Term): string {
  const name = typeof argument === 'string' ? argument : km.lisp.evaluate(argument);
  if (typeof name === 'string') return name;
  throw new KmError('wrong-type', `${show(name)} is not the name of a file.`, { fix: 'Put it in double quotes.' });
}

/** KM's `nil` and `t` do for Lisp's. */
function optionValue(km: Machine, written: Term): Term {
  if (isNothing(written)) return NIL;
  return written === W.t ? W.T : km.lisp.evaluate(written);
}

function readOptions(km: Machine, args: Values, keys: readonly string[]): Map<string, Term> {
  const options = new Map<string, Term>();
  for (let i = 0; i < args.length; i += 2) {
    const key = args[i];
    const value = args[i + 1];
    if (!(key instanceof Sym && keys.includes(key.name.toLowerCase())) || value === undefined) {
      throw new KmError('malformed', `${show(key)} is not an option with a value.`, {
        fix: `The options are ${keys.join(', ')}.`,
      });
    }
    options.set(key.name.toLowerCase(), optionValue(km, value));
  }
  return options;
}

function requireFile(km: Machine, ...names: string[]): Source {
  let source: Source | undefined;
  for (const name of names) source ??= findFile(km, name);
  if (source === undefined) throw new KmError('file', `There is no file ${names.join(' or ')}.`);
  if (/^\s*(\((RESET-KB|IN-PACKAGE :KM)\)\s*)*\(PUT-LIST /.test(source.text)) {
    throw new KmError('unsupported', `${source.file} is a dump of the original's Lisp tables.`, {
      fix: 'Save the KB with save-kb instead.',
    });
  }
  return source;
}

function loadOptions(options: ReadonlyMap<string, Term>): LoadOptions {
  const given = (key: string): Term | undefined => (options.get(key) === NIL ? undefined : options.get(key));
  const morphism = given(':with-morphism');
  const patterns = given(':load-patterns');
  return {
    renaming: morphism === undefined ? undefined : readRenaming(morphism),
    patterns: patterns instanceof List ? patterns.items : undefined,
    expandsInstances: given(':eval-instances') !== undefined,
    isVerbose: given(':verbose') !== undefined,
  };
}

function loading({ resets }: { resets: boolean }, namesFor = (name: string): string[] => [name]): Action {
  return (km, [file, ...args]) => {
    const options = readOptions(km, args, LOAD_KEYS);
    const name = fileName(km, file);
    const source = requireFile(km, ...namesFor(name));
    if (resets || (options.get(':reset-kb') ?? NIL) !== NIL) resetKb(km.store);
    km.print(`Loading ${name}...\n`);
    loadSource(km, source, loadOptions(options));
    km.print(`${name} loaded!\n`);
    return TRUE;
  };
}

function savedText(km: Machine, args: Values): string {
  const options = readOptions(km, args, SAVE_KEYS);
  return kbText(km, {
    resets: options.get(':reset-kb') !== NIL,
    hasExplanations: options.get(':include-explanationsp') !== NIL,
  });
}

export function saveText(km: Machine, name: string, text: string): void {
  if (km.host.writeFile) km.host.writeFile(name, text);
  else km.store.journal.withHistory(false, () => km.store.journal.setEntry(km.savedFiles, name, text));
}

const save: Action = (km, [file, ...args]) => {
  const name = fileName(km, file);
  saveText(km, name, savedText(km, args));
  km.print(`${name} saved!\n`);
  return TRUE;
};

/** The values of one frame's slot are asserted together, as one set. */
const loadTriples: Action = (km, [file]) => {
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
    const slots = slotsByFrame.get(holder) ?? new Map<Sym, Term[]>();
    slotsByFrame.set(holder, slots);
    const values = slots.get(link);
    if (values) values.push(filler);
    else slots.set(link, [filler]);
  }
  for (const [frame, slots] of slotsByFrame) {
    for (const [slot, values] of slots) km.evaluate(infix(frame, W.has, pairOf({ slot, values: distinct(values) })));
  }
  return DONE;
};

export const fileForms: Form[] = [
  command('load-kb <raw> <raw...>', loading({ resets: false })),
  command('reload-kb <raw> <raw...>', loading({ resets: true })),
  command('fastload-kb <raw> <raw...>', loading({ resets: false })),
  command(
    'load-newest-kb <raw> <raw...>',
    loading({ resets: false }, (name) => ['.km', '.fkm'].map((end) => name.replace(/(\.\w+)?$/, end))),
  ),
  command('load-triples <raw>', loadTriples),
  ...['save-kb', 'fastsave-kb', 'faslsave-kb'].map((word) => command(`${word} <raw> <raw...>`, save)),
  command('write-kb <raw...>', (km, args) => {
    km.print(savedText(km, args));
    return TRUE;
  }),
];
