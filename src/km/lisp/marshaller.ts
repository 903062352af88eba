// Marshals code and values between KM and Lisp. To KM a string is only its text. To Lisp it is an object with an
// identity, so `(eq "a" "a")` is false.

import { getOrMake } from '../../common/collections.ts';
import { DOT, UnreadableName } from '../syntax/foreign-literals.ts';
import { printTerm } from '../syntax/printer.ts';
import { KmError } from '../syntax/problem.ts';
import { itemSpan, textIn } from '../syntax/ranges.ts';
import type { Source } from '../syntax/source.ts';
import { itemsOf, List, type Term } from '../syntax/term.ts';
import { LispError, wrongType } from './errors.ts';
import type { Heap } from './heap.ts';
import { Complex, known, LispString, type Value } from './values.ts';

function mapItems(code: List, change: (item: Term, index: number) => Term): List {
  let items: Term[] | undefined;
  for (const [index, item] of code.items.entries()) {
    const changed = change(item, index);
    if (changed === item) continue;
    items ??= [...code.items];
    items[index] = changed;
  }
  return items ? new List(items, code.source, code.offset, code.note) : code;
}

/** What Lisp's reader makes of a term: each of its strings is a new object. */
export function asRead(term: Term): Term {
  if (typeof term === 'string') return new LispString(term);
  return term instanceof List ? mapItems(term, asRead) : term;
}

/** Throws if SBCL's reader would have refused the text of the term. */
export function checkReadable(term: Term): void {
  if (term instanceof UnreadableName) {
    const message = `${term.token} names a package that is not there, or a name that its package does not export.`;
    const fix = 'Remove the prefix, or put the form behind #-sbcl.';
    throw new KmError('needs-lisp', message, { lispName: term.token, fix });
  }
  for (const item of itemsOf(term)) checkReadable(item);
}

export function textOrSelf(atom: Value): Term {
  return atom instanceof LispString ? atom.text : atom;
}

export class Marshaller {
  private readonly codes = new WeakMap<List, List>();
  /** By place and text. Undefined where KM put the string in. */
  private readonly literals = new WeakMap<Source, Map<string, LispString | undefined>>();

  constructor(private readonly heap: Heap) {}

  /** Code from KM text. A string that is written in it is one object, in every copy that KM makes of the code. */
  codeFromKm(code: Term): Term {
    if (!(code instanceof List)) return this.heap.fromTerm(code);
    let made = this.codes.get(code);
    if (made === undefined) {
      made = mapItems(code, (item, index) =>
        typeof item === 'string' ? this.stringAt(code, index, item) : this.codeFromKm(item),
      );
      if (made !== code) this.codes.set(code, made);
    }
    return made;
  }

  private stringAt(code: List, index: number, text: string): LispString {
    const { source, offset } = code;
    if (source === undefined) return new LispString(text, true);
    const literals = getOrMake(this.literals, source, () => new Map<string, LispString | undefined>());
    const key = `${offset} ${index} ${text}`;
    if (!literals.has(key)) {
      const span = itemSpan(code, index);
      literals.set(key, span && textIn(span) === printTerm(text) ? new LispString(text) : undefined);
    }
    return literals.get(key) ?? new LispString(text, true);
  }

  /** A value that KM only shows. */
  answer(value: Value): Term {
    return this.heap.toTerm(value, atomForKm);
  }

  /** A value that KM may keep, and give back. */
  toKm(value: Value): Term {
    return this.heap.toTerm(value, (atom) => {
      if (atom instanceof LispString && !atom.isShared) {
        this.heap.onRollback(() => Object.assign(atom, { isShared: false }));
        atom.isShared = true;
      }
      return atomForKm(atom);
    });
  }
}

function atomForKm(atom: Value): Term {
  if (atom instanceof Complex) throw wrongType(atom, 'a real number');
  if (atom === DOT) {
    const message = 'Lisp gave KM a dotted pair, which KM crashes on.';
    throw new LispError(message, 'TYPE-ERROR', 'Make it with LIST, not CONS.');
  }
  return atom instanceof LispString ? atom.text : known(atom);
}
