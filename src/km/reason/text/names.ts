import { formatNumber } from '../../syntax/number-text.ts';
import { isNumber, list, NIL, Sym, type Term } from '../../syntax/term.ts';
import { isAnonymous, isFrame, isTriple, unpack } from '../../terms/shapes.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { classesOf } from '../frames/classes.ts';
import type { Reasoner } from '../reasoner.ts';

/** `a`, `a and b`, `a, b, and c`: the values with the words between them. */
export function andify(values: Values): Values {
  if (values.length === 2) return [values[0], ' and ', values[1]];
  return values.flatMap((value, i) => (i === 0 ? [value] : [i === values.length - 1 ? ', and ' : ', ', value]));
}

/** What a value is called in generated text: its `name`, or else one made from its symbol or class. */
export function nameOf(km: Reasoner, value: Term): Term {
  if (typeof value === 'string') return value;
  if (isNumber(value)) return formatNumber(value);
  if (isTriple(value)) {
    const [frame, slot] = [nameOf(km, value.items[1]), nameOf(km, value.items[2])];
    const names = unpack(value.items[3]).map((filler) => nameOf(km, filler));
    return list([W.seq, frame, slot, names.length > 1 ? list([W.seq, ...andify(names)]) : (names[0] ?? NIL)]);
  }
  const [given] = km.ask(value, W.name);
  if (given !== undefined) return given;
  if (isFrame(value) && isAnonymous(value)) return list([W.seq, 'the', nameOf(km, classesOf(km, value)[0])]);
  return value instanceof Sym ? value.name.replace(/^[*:]/, '').toLowerCase() : value;
}
