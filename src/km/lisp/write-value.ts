import { printTerm } from '../syntax/printer.ts';
import { NIL, type Sym } from '../syntax/term.ts';
import { bareName } from './code.ts';
import { deeper, type Heap } from './heap.ts';
import { TextStream } from './text-stream.ts';
import { Cons, LispArray, Structure, type Value } from './values.ts';

/** `prin1` writes what the reader could read again, and `princ` what is meant for people. */
export type Printer = 'prin1' | 'princ';

/** What Lisp writes when the pretty printer is off. */
export function valueText(value: Value, printer: Printer, heap: Heap): string {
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
      const conses = heap.conses(item);
      const items = conses.map((cons) => cons.car);
      writeAll('(', items, depth, conses[conses.length - 1].cdr);
    } else if (item instanceof LispArray) {
      const { items, dimensions } = item;
      if (dimensions) writeAll(`#${dimensions.length}A(`, rows(items, dimensions, heap), depth);
      else writeAll('#(', items, depth);
    } else if (item instanceof Structure) {
      out.write(`#S(${item.type}`);
      item.slots.forEach((slot, index) => {
        out.write(` :${slot.name} `);
        write(item.items[index], deeper(depth));
      });
      out.write(')');
    } else out.write(printTerm(item, { readably, name: readably ? barredIfLowerCase : undefined }));
  };
  write(value, 0);
  return out.text;
}

/** Lisp's own reader would fold such a name. */
function barredIfLowerCase(name: Sym): string | undefined {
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
