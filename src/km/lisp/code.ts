// Takes Lisp code apart and puts it together.
import { uninternedName } from '../syntax/foreign-literals.ts';
import { List, list, NIL, Sym, startsWith, sym, type Term } from '../syntax/term.ts';
import { malformed } from './errors.ts';

const SETF = sym('SETF');

export function itemsOf(code: Term | undefined, expected = 'a list'): readonly Term[] {
  if (code instanceof List) return code.items;
  throw malformed(code, expected);
}

export function variableName(code: Term | undefined): Sym {
  if (code instanceof Sym && !code.isKeyword && code.name !== 'T') return code;
  throw malformed(code, 'the name of a variable');
}

/** A name, or `(SETF name)`. */
export function functionName(code: Term | undefined): Sym {
  if (code instanceof Sym) return code;
  if (startsWith(code, SETF) && code.items[1] instanceof Sym) return setterName(code.items[1]);
  throw malformed(code, 'the name of a function');
}

export function setterName(getter: Sym): Sym {
  return sym(`(SETF ${getter.name})`);
}

/** `name`, `(name)` or `(name initial more)`, as the name and what follows it. */
export function bindingParts(code: Term): [name: Sym, initial: Term, more: Term | undefined] {
  const [name, initial = NIL, more] = code instanceof List ? code.items : [code];
  return [variableName(name), initial, more];
}

export function form(operator: string, ...args: readonly Term[]): List {
  return list([sym(operator), ...args]);
}

export function progn(body: readonly Term[]): List {
  return list([sym('PROGN'), ...body]);
}

/** The name of a symbol, without the colon of a keyword or the `#:` of one in no package. */
export function bareName(name: Sym): string {
  return name.isKeyword ? name.name.slice(1) : (uninternedName(name) ?? name.name);
}
