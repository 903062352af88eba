// Forms that decide what other forms load to: load-kb with options, a renaming table, a reset.

import { fileIndex, type Statement } from '../../index/index.ts';
import {
  type Changes,
  formOf,
  itemsOf,
  kindOf,
  nameOf,
  printTerm,
  type Source,
  Sym,
  startsWith,
  subterms,
  sym,
  type Term,
} from '../../km/index.ts';

const RENAMING_TABLE = sym('symbol-renaming-table');
const ARROW = sym('->');
const SILENT_OPTIONS = [':verbose', ':silentp'];

/** True for a form that has others loaded as they are not written, or throws away those before it. */
export function shapesLoading(body: Term): boolean {
  const { word } = formOf(body);
  return word === 'reload-kb' || word === 'reset-kb' || startsWith(body, RENAMING_TABLE) || loadOptionsOf(body) !== '';
}

/** The options that bear on what is loaded, as text. */
function loadOptionsOf(body: Term): string {
  const { kind, args = [] } = formOf(body);
  const isSilent = (at: number): boolean => SILENT_OPTIONS.includes(nameOf(args[at]).toLowerCase());
  if (kind !== 'load') return '';
  return args.flatMap((arg, at) => (isSilent(at) || isSilent(at - 1) ? [] : printTerm(arg))).join(' ');
}

/** True if the edit may change what other statements load to, although they are as they were. */
export function isBlindEdit(statements: readonly Statement[], changes: Changes): boolean {
  if (changes.isEmpty || !statements.some(({ body }) => shapesLoading(body))) return false;
  const ways = new Set(statements.map(({ body }) => `${formOf(body).word} ${loadOptionsOf(body)}`));
  const namesOtherFile = statements.length === 2 && ways.size === 1 && kindOf(statements[0].body) === 'load';
  return !namesOtherFile;
}

/** For each name that some morphism or renaming table has loaded as another: those others. */
export function renamingsIn(sources: readonly Source[]): Map<Sym, Sym[]> {
  const renamings = new Map<Sym, Sym[]>();
  for (const source of sources.filter(({ text }) => /:with-morphism|symbol-renaming-table/i.test(text))) {
    const parts = subterms(fileIndex(source).forms.map(({ term }) => term));
    for (const [from, arrow, to] of parts.map(itemsOf)) {
      if (arrow === ARROW && from instanceof Sym && to instanceof Sym)
        renamings.set(from, [...new Set([...(renamings.get(from) ?? []), to])]);
    }
  }
  return renamings;
}

/** The statement about each frame and slot that it may have been loaded for, and last as it is written. */
export function asLoaded(statement: Statement, renamings: ReadonlyMap<Sym, readonly Sym[]> = new Map()): Statement[] {
  const { frame, slot } = statement;
  const namesFor = (name: Sym | undefined): (Sym | undefined)[] => [...((name && renamings.get(name)) ?? []), name];
  return namesFor(frame).flatMap((owner) =>
    namesFor(slot).map((link) =>
      owner === frame && link === slot
        ? statement
        : { ...statement, owner: owner ?? statement.owner, frame: owner, slot: link },
    ),
  );
}
