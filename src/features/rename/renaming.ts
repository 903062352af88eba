// Which names change, and whether their new ones are free.

import { definedBy, type KbIndex, type Reference, Speller } from '../../index/index.ts';
import { Refusal, refusal } from '../../kb/refusal.ts';
import {
  builtInLispNames,
  kindOf,
  mayBeSlot,
  placeAt,
  printTerm,
  type Range,
  type Sym,
  usualInverse,
  W,
} from '../../km/index.ts';
import type { Scope } from './scope.ts';
import { cannotRename, specialKindOf } from './spelling.ts';

export interface Renaming {
  readonly from: Sym;
  readonly to: Sym;
  /** It is a slot and no class, so no instance is named after it. */
  readonly isOnlySlot: boolean;
  /** From old to new: the name itself, and then any inverse that follows it. */
  readonly names: ReadonlyMap<Sym, Sym>;
}

/** Throws `Refusal` unless the files have the name, as one of KM and not of Lisp. */
export function checkKnown(name: Sym, scope: Scope): void {
  const isInverse = (): boolean =>
    isSlot(name, scope) && has(usualInverse(name), scope) && !declaresInverse(usualInverse(name), scope);
  if (!has(name, scope) && !isInverse()) {
    const known = scope.files.flatMap((file) => file.namesWith('')).filter((each) => !specialKindOf(each));
    const nearest = new Speller<'any'>(() => known).nearest('any', name);
    const message = `Neither the KB nor its tests have the name ${printTerm(name)}.`;
    throw refusal('unknown-name', message, nearest && `Did you mean ${printTerm(nearest)}?`);
  }
  const references = referencesTo(name, scope);
  const inCode = references.find(({ role }) => role === 'other');
  if (inCode === undefined) return;
  const isLisps = name.name === name.name.toUpperCase() && /\p{L}/u.test(name.name);
  const isDefined = [...new Set(references.map(({ form }) => form))].some(({ term }) => definedBy(term).includes(name));
  if (references.every(({ role }) => role === 'other') && (isLisps || isDefined) && name.isFrame) {
    throw cannotRename(`${printTerm(name)} cannot be renamed: it is a name of Lisp, and no class, slot or instance.`);
  }
  if (!builtInLispNames().has(name.name)) return;
  const message = `${printTerm(name)} is also an operator of Lisp, and here it may be either.`;
  throw refusalAt(inCode.range, message, 'Rename it by hand.');
}

/** Throws `Refusal` if a new name is taken. */
export function renamingOf(from: Sym, to: Sym, scope: Scope): Renaming {
  refuseIfTaken(to, `${printTerm(to)} is taken.`, scope);
  const [oldInverse, newInverse] = [usualInverse(from), usualInverse(to)];
  const [wanted, inverse] = [printTerm(to), printTerm(newInverse)];
  if (isSlot(newInverse, scope) && !declaresInverse(newInverse, scope)) {
    refuseIfTaken(newInverse, `${wanted} is taken: it is the inverse of the slot ${inverse}.`, scope);
  }
  const hasInverse = isSlot(from, scope);
  const renaming = { from, to, isOnlySlot: hasInverse && !isClass(from, scope), names: new Map([[from, to]]) };
  if (!hasInverse) return renaming;
  // Where both declare their inverses, the likeness of the two names means nothing to KM.
  const hasOwn = declaresInverse(from, scope);
  if (hasOwn && (!has(oldInverse, scope) || declaresInverse(oldInverse, scope))) return renaming;
  const alike = scope.files.flatMap((file) => file.namesWith(from.name));
  const isLinked = (name: Sym): boolean => [from, oldInverse].includes(usualInverse(name));
  for (const slot of [from, ...alike.filter(isLinked)]) refuseOddInverse(slot, 'Rename it by hand.');
  refuseOddInverse(to, 'Choose another name.');
  refuseIfTaken(newInverse, `The inverse of ${wanted} would be ${inverse}, which is taken.`, scope);
  renaming.names.set(oldInverse, newInverse);
  return renaming;
}

/** As that of `result`, which is KM's own, or that of `part-of-of`, which has another. */
function refuseOddInverse(slot: Sym, fix: string): void {
  const inverse = usualInverse(slot);
  const back = usualInverse(inverse);
  const what = back === slot ? specialKindOf(inverse) : `the inverse of ${printTerm(back)}`;
  if (what === undefined) return;
  throw cannotRename(
    `The inverse of ${printTerm(slot)} is ${printTerm(inverse)} by its spelling, and that is ${what}.`,
    fix,
  );
}

export function has(name: Sym, { files }: Scope): boolean {
  return files.some((file) => file.holds(name));
}

function refuseIfTaken(name: Sym, message: string, scope: Scope): void {
  if (has(name, scope)) throw refusalAt(referencesTo(name, scope).at(0)?.range, message, 'Choose another name.');
}

function refusalAt(range: Range | undefined, message: string, fix: string): Refusal {
  return new Refusal([{ severity: 'error', code: 'rename', message, fix, ...placeAt(range) }]);
}

function referencesTo(name: Sym, { files }: Scope): Reference[] {
  return files.flatMap((file) =>
    file.holds(name) ? file.passages.flatMap(({ index }) => index.referencesTo([name])) : [],
  );
}

/** A slot that is used only in Lisp, or in a linear path, shows by its inverse alone. */
function isSlot(name: Sym, scope: Scope): boolean {
  if (!mayBeSlot(name) || !name.isFrame) return false;
  const kbs = scope.kbs.map(({ index }) => index.declarations);
  if (kbs.some((declared) => declared.isSlot(name))) return true;
  const both = [name, usualInverse(name)];
  if (both.some((each) => referencesTo(each, scope).some(({ role }) => role === 'slot'))) return true;
  const isOther = isClass(name, scope) || kbs.some((declared) => declared.instances.has(name));
  return !isOther && both.every((each) => has(each, scope));
}

function isClass(name: Sym, scope: Scope): boolean {
  const isDeclared = scope.kbs.some(({ index }) => index.declarations.isClass(name));
  return isDeclared || referencesTo(name, scope).some(({ role }) => role === 'class');
}

/** In every KB that has the slot. */
function declaresInverse(slot: Sym, { kbs }: Scope): boolean {
  const users = kbs.filter(({ index }) => index.files.some((file) => file.holds(slot)));
  return users.length > 0 && users.every(({ index }) => declaresInverseInTime(slot, index));
}

/** A fact that loads ahead of the declaration is still stored under the inverse that the spelling gives. */
function declaresInverseInTime(slot: Sym, kb: KbIndex): boolean {
  if (kb.declarations.linked(new Set([slot]), W.inverse).length === 0) return false;
  const declaring = new Set(kb.statementsWith(slot).flatMap((each) => (each.slot === W.inverse ? each.form : [])));
  const uses = kb.files.flatMap((file) => file.referencesTo([slot, usualInverse(slot)]));
  const facts = new Set(
    uses.flatMap(({ filler, form }) => (filler === 'asserts' && kindOf(form.term) !== 'rule' ? form : [])),
  );
  const first = kb.forms().find((form) => declaring.has(form) || facts.has(form));
  return first === undefined || declaring.has(first);
}
