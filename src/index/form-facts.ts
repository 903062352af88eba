import {
  type Form,
  givesValues,
  type Item,
  type Node,
  type ReadForm,
  Sym,
  type Term,
  type Verb,
  verbNamed,
} from '../km/index.ts';
import { type Possible, valuesInText } from './types/possible-values.ts';

/** A slot of a top-level `has`, `every` or `(a …)`. */
export interface Assertion {
  readonly kind: Form['kind'];
  /** Absent for `(a …)`. */
  readonly verb: Verb | undefined;
  /** The frame, or the class. */
  readonly owner: Sym;
  readonly slot: Sym;
  readonly values: readonly Term[];
  /** It is the first slot of its `has`, `every` or `(a …)`. The others follow it. */
  readonly isFirst: boolean;
}

/** What one top-level form adds to the types of a KB. It depends on no other text, and so is kept with its file. */
export class FormFacts {
  readonly assertions: Assertion[] = [];
  /** What it gives slots otherwise than by a class's rule: in facts, descriptions, definitions and triples. */
  readonly written: { readonly slot: Sym; readonly values: readonly Possible[] }[] = [];
  /** It is `(reset-kb)`. */
  resets = false;
  private lastHolder?: Term;

  constructor(readonly form: ReadForm) {}

  /** For each node of a walk of the form. */
  add({ filler, form, parent }: Node): void {
    if (parent === undefined && form.word === 'reset-kb') this.resets = true;
    if (form.kind === 'triple') this.write(form.slot.term, [form.value]);
    if (filler === undefined || parent === undefined) return;
    const slot = filler.slot.term;
    const { kind, word, frame, className } = parent.form;
    const isTop = isAtTop(parent);
    const isRule = kind === 'rule' && isTop && !word.endsWith('definition');
    const onlyAsks = kind === 'search' ? !word.endsWith('+') : kind === 'fact' && !givesValues(word);
    if (!isRule && !onlyAsks) this.write(slot, filler.values);
    const [owner, verb] = [(frame ?? className)?.term, verbNamed(word)];
    if (isTop && owner instanceof Sym && slot instanceof Sym && (verb || kind === 'fact' || word === 'a')) {
      const values = filler.values.map(({ term }) => term);
      this.assertions.push({ kind, verb, owner, slot, values, isFirst: parent.item.term !== this.lastHolder });
      this.lastHolder = parent.item.term;
    }
  }

  private write(slot: Term, items: readonly Item[]): void {
    if (!(slot instanceof Sym) || items.length === 0) return;
    this.written.push({ slot, values: items.flatMap(({ term }) => valuesInText(term)) });
  }
}

/** It is a form of the file, or the body of one such as `(in-situation …)`. */
export function isAtTop({ parent }: Node): boolean {
  return parent === undefined || (parent.form.kind === 'scoped' && isAtTop(parent));
}
