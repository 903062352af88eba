// What can be said of a rename from the spelling of its names alone.

import { TEST_CASE } from '../../index/index.ts';
import { type Refusal, refusal } from '../../kb/refusal.ts';
import {
  belongsToKm,
  isLispVariable,
  isNamedInstance,
  isPlaceholder,
  isPlainName,
  printTerm,
  readScript,
  Sym,
  withOtherStar,
} from '../../km/index.ts';

export function cannotRename(message: string, fix?: string): Refusal {
  return refusal('rename', message, fix);
}

/** As KM would read it. Throws `Refusal`. */
export function readName(text: string): Sym {
  const { forms, problems } = readScript(text);
  const [{ term, span } = { term: undefined, span: undefined }] = forms;
  if (term instanceof Sym && problems.length === 0 && span?.source.text.slice(span.offset, span.end) === text.trim()) {
    if (!/\p{Cc}/u.test(term.name) && term.name !== '') return term;
  }
  const fix = 'Give one word, such as Car, parts or *Red. Put a name that has spaces between bars: |big box|.';
  throw cannotRename(`${text.trim() === '' ? 'The empty text' : text} is not a name.`, fix);
}

/** Throws `Refusal` unless it is a name that a KB may choose. */
export function checkOldName(name: Sym): void {
  const what = specialKindOf(name);
  if (what === undefined) return;
  const fix = name.isAnonymous ? 'Rename its class, and it will follow.' : undefined;
  throw cannotRename(`${printTerm(name)} cannot be renamed: it is ${what}.`, fix);
}

/** Throws `Refusal` unless KM would take `to` for the same kind of name. */
export function checkNewName(from: Sym, to: Sym): void {
  const [old, wanted] = [printTerm(from), printTerm(to)];
  if (from === to) throw cannotRename(`The new name is the old one, ${old}.`);
  const what = specialKindOf(to);
  if (what) throw cannotRename(`${wanted} cannot be the new name: it is ${what}.`, 'Choose another.');
  if (isTag(from) !== isTag(to)) {
    const fix = 'Only a comment tag is written in square brackets.';
    throw cannotRename(
      `${isTag(from) ? old : wanted} is a comment tag, and ${isTag(from) ? wanted : old} is not.`,
      fix,
    );
  }
  if (isNamedInstance(from) === isNamedInstance(to)) return;
  const [starred, bare] = isNamedInstance(from) ? [old, wanted] : [wanted, old];
  throw cannotRename(
    `Its star makes ${starred} an instance, and ${bare} has none.`,
    `Write ${printTerm(withOtherStar(to))}.`,
  );
}

/** Undefined for a class, a slot, a named instance or a comment tag that is the KB's own. */
export function specialKindOf(name: Sym): string | undefined {
  if (name.isAnonymous) return 'a label, or the name of an anonymous instance';
  if (name.isVariable) return 'a variable';
  if (name.isKeyword) return 'a keyword';
  if (isLispVariable(name)) return 'a Lisp variable';
  if (name === TEST_CASE) return 'the slot that holds the tests of a KB';
  if (belongsToKm(name) || isPlaceholder(name) || !(isPlainName(name) || isTag(name))) return "one of KM's own names";
  return undefined;
}

function isTag({ isTag, isFrame }: Sym): boolean {
  return isTag && !isFrame;
}
