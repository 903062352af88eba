import { getOrMake } from '../../common/collections.ts';
import {
  formOf,
  givesValues,
  isConstraint,
  isNothing,
  isPlaceholder,
  type Node,
  Sym,
  type Term,
} from '../../km/index.ts';
import { isAtTop } from '../text-view.ts';
import { ANYTHING, branchesOf, givenByKind, isAtom, type Possible } from './possible-values.ts';

/** What an expression may give, without a look at any other slot. */
export function valuesInText(term: Term): readonly Possible[] {
  if (isNothing(term) || isConstraint(term)) return [];
  if (isAtom(term)) return isPlaceholder(term) ? ANYTHING : [{ constant: term }];
  const form = formOf(term);
  return branchesOf(form)?.flatMap(valuesInText) ?? givenByKind(form) ?? ANYTHING;
}

/** What a KB gives its slots otherwise than by a class's rule: in facts, descriptions, definitions and triples. */
export class WrittenValues {
  private readonly expressions = new Map<Sym, Set<Term>>();
  private readonly values = new Map<Sym, readonly Possible[]>();

  add({ filler, form, parent }: Node): void {
    if (form.kind === 'triple') this.note(form.slot.term, [form.value]);
    if (filler === undefined || parent === undefined) return;
    const { kind, word } = parent.form;
    const isRule = kind === 'rule' && isAtTop(parent) && !word.endsWith('definition');
    const onlyAsks = kind === 'search' ? !word.endsWith('+') : kind === 'fact' && !givesValues(word);
    if (!isRule && !onlyAsks) this.note(filler.slot.term, filler.values);
  }

  has(slot: Sym): boolean {
    return this.expressions.has(slot);
  }

  /** Ask only once all the nodes are in. */
  of(slot: Sym): readonly Possible[] {
    return getOrMake(this.values, slot, () => [...(this.expressions.get(slot) ?? [])].flatMap(valuesInText));
  }

  private note(slot: Term, values: readonly { readonly term: Term }[]): void {
    if (slot instanceof Sym)
      for (const { term } of values) getOrMake(this.expressions, slot, () => new Set()).add(term);
  }
}
