// Forms that decide what other forms load to: load-kb with options, a renaming table, a reset.

import type { Statement } from '../../index/statements/statements.ts';
import { type Changes, itemsOf, nameOf, printTerm, readForms, type Source, Sym, type Term } from '../../km/index.ts';
import { headOf, operatorOf, partsOf } from '../forms.ts';

/** True for a form that has others loaded as they are not written, or throws away those before it. */
export function shapesLoading(body: Term): boolean {
  return /^(reload-kb|reset-kb|symbol-renaming-table)$/.test(headOf(body)) || loadOptionsOf(body) !== '';
}

/** The options that bear on what is loaded, as text. */
function loadOptionsOf(body: Term): string {
  const [, , ...words] = /^(re)?load-(newest-)?kb$/.test(headOf(body)) ? itemsOf(body) : [];
  const isSilent = (word: Term | undefined): boolean => /^:(verbose|silentp)$/i.test(nameOf(word));
  return words.flatMap((word, at) => (isSilent(word) || isSilent(words[at - 1]) ? [] : printTerm(word))).join(' ');
}

/** True if the edit may change what other statements load to, although they are as they were. */
export function isBlindEdit(statements: readonly Statement[], changes: Changes): boolean {
  if (changes.isEmpty || !statements.some(({ body }) => shapesLoading(body))) return false;
  const ways = new Set(statements.map(({ body }) => `${headOf(body)} ${loadOptionsOf(body)}`));
  const namesOtherFile = statements.length === 2 && ways.size === 1 && /load-/.test(headOf(statements[0].body));
  return !namesOtherFile;
}

/** For each name that some morphism or renaming table has loaded as another: those others. */
export function renamingsIn(sources: readonly Source[]): Map<Sym, Sym[]> {
  const renamings = new Map<Sym, Sym[]>();
  for (const source of sources.filter(({ text }) => /:with-morphism|symbol-renaming-table/i.test(text))) {
    const parts = partsOf([...readForms(source, () => {})].map(({ term }) => term));
    for (const [from, , to] of parts.filter((part) => operatorOf(part) === '->').map(itemsOf)) {
      if (from instanceof Sym && to instanceof Sym)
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
