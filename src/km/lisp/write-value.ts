import { uninternedName } from '../syntax/foreign-literals.ts';
import { printTerm } from '../syntax/printer.ts';
import { Float, NIL, type Sym, sym } from '../syntax/term.ts';
import { bareName } from './code.ts';
import { outsideSubset } from './errors.ts';
import { deeper, type Heap } from './heap.ts';
import { type Interpreter } from './interpreter.ts';
import { TextStream } from './text-stream.ts';
import { Cons, known, LispArray, Structure, type Value } from './values.ts';

/** `prin1` writes what the reader could read again, and `princ` what is meant for people. */
export type Printer = 'prin1' | 'princ';

/** Defined once the program has said how to print some structure. */
export const PRINT_OBJECT = sym('PRINT-OBJECT');

/** What Lisp writes when the pretty printer is off. */
export function valueText(value: Value, printer: Printer, { heap, globals }: Interpreter): string {
  const readably = printer === 'prin1';
  const out = new TextStream(heap);
  const writeAll = (open: string, items: readonly Value[], depth: number, tail: Value = NIL): void => {
    out.write(open);
    items.forEach((item, index) => {
      if (index > 0) out.write(' ');
      write(item, deeper(depth));
    });
    if (tail === NIL) out.write(')');
    else writeAll(' . ', [tail], depth);
  };
  const write = (item: Value, depth: number): void => {
    if (item instanceof Cons) {
      const [items, tail] = heap.itemsAndTail(item);
      writeAll('(', items, depth, tail);
    } else if (item instanceof LispArray) {
      const { items, dimensions } = item;
      if (dimensions) writeAll(`#${dimensions.length}A(`, rows(items, dimensions, heap), depth);
      else writeAll('#(', items, depth);
    } else if (item instanceof Structure) {
      if (globals.functionNamed(PRINT_OBJECT)) throw outsideSubset('PRINT-OBJECT');
      out.write(`#S(${item.type}`);
      item.slots.forEach((slot, index) => {
        out.write(` :${slot.name} `);
        write(item.items[index], deeper(depth));
      });
      out.write(')');
    } else if (isSubnormal(item)) throw outsideSubset('printing of floats that are too small to be normalized');
    else out.write(printTerm(known(item), { readably, name: readably ? readableName : bareName }));
  };
  write(value, 0);
  return out.text;
}

/** SBCL prints more digits of such a float than it has. */
function isSubnormal(value: Value): boolean {
  return value instanceof Float && value.value !== 0 && Math.abs(value.value) < 2 ** (value.isDouble ? -1022 : -126);
}

/** Lisp's own reader would fold a name that has lower case. */
function readableName(name: Sym): string | undefined {
  const bare = uninternedName(name);
  if (bare !== undefined) return `#:${printTerm(sym(bare), { name: readableName })}`;
  if (!/\p{Ll}/u.test(name.name)) return undefined;
  return `${name.isKeyword ? ':' : ''}|${bareName(name).replace(/[|\\]/g, '\\$&')}|`;
}

function rows(items: readonly Value[], [count, ...inner]: readonly number[], heap: Heap): readonly Value[] {
  if (inner.length === 0) return items;
  const size = items.length / count;
  return Array.from({ length: count }, (_, row) =>
    heap.list(rows(items.slice(row * size, (row + 1) * size), inner, heap)),
  );
}
