import { NIL, sym } from '../../syntax/term.ts';
import { asCharacter, asString } from '../arguments.ts';
import { wrongType } from '../errors.ts';
import { formatText, withKmQuotes } from '../format/format.ts';
import type { Interpreter } from '../interpreter.ts';
import { textOrSelf } from '../marshaller.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { LastingStream, TextStream } from '../text-stream.ts';
import { T, truth, type Value } from '../values.ts';
import { valueText } from '../write-value.ts';

function asStream(value: Value | undefined, lisp: Interpreter): TextStream {
  const stream =
    value === undefined || value === NIL || value === T ? lisp.globals.get(sym('*STANDARD-OUTPUT*')) : value;
  if (stream === T) return lisp.standardOutput;
  if (stream instanceof TextStream) return stream;
  throw wrongType(stream, 'a stream');
}

/** Writes its first argument to an optional stream, and answers with it. */
function writer(text: (value: Value, lisp: Interpreter) => string): Builtin {
  return takes(1, 2, ([value, stream], lisp) => {
    asStream(stream, lisp).write(text(value, lisp));
    return value;
  });
}

function format([destination, control, ...args]: readonly Value[], lisp: Interpreter): Value | string {
  if (destination === NIL) return formatText(asString(control), args, lisp);
  const stream = asStream(destination, lisp);
  stream.write(formatText(asString(control), args, lisp, stream.column));
  return NIL;
}

const readableText: Builtin = takes(1, 1, ([value], lisp) => valueText(value, 'prin1', lisp));
const flush: Builtin = takes(0, 1, () => NIL);

export const outputFunctions: Table<Builtin> = {
  FORMAT: takes(2, ANY, format),
  'KM-FORMAT': takes(2, ANY, (args, lisp) => {
    const quoted = args.slice(2).map((arg) => lisp.heap.fromTerm(withKmQuotes(lisp.heap.toTerm(arg, textOrSelf))));
    return format([args[0], args[1], ...quoted], lisp);
  }),
  PRINC: writer((value, lisp) => valueText(value, 'princ', lisp)),
  PRIN1: writer((value, lisp) => valueText(value, 'prin1', lisp)),
  PRINT: writer((value, lisp) => `\n${valueText(value, 'prin1', lisp)} `),
  'WRITE-STRING': writer(asString),
  'WRITE-LINE': writer((value) => `${asString(value)}\n`),
  'WRITE-CHAR': writer(asCharacter),
  TERPRI: takes(0, 1, ([stream = T], lisp) => format([stream === NIL ? T : stream, lisp.heap.string('~%')], lisp)),
  'FRESH-LINE': takes(0, 1, ([destination], lisp) => {
    const stream = asStream(destination, lisp);
    const wasInLine = stream.column > 0;
    stream.freshLine();
    return truth(wasInLine);
  }),
  'FORCE-OUTPUT': flush,
  'FINISH-OUTPUT': flush,
  'PRINC-TO-STRING': takes(1, 1, ([value], lisp) => valueText(value, 'princ', lisp)),
  'PRIN1-TO-STRING': readableText,
  'WRITE-TO-STRING': readableText,
  'MAKE-STRING-OUTPUT-STREAM': takes(0, 0, (_, { heap }) => {
    heap.allocate(2);
    return new LastingStream(heap);
  }),
  'GET-OUTPUT-STREAM-STRING': takes(1, 1, ([destination], lisp) => {
    const stream = asStream(destination, lisp);
    const { text } = stream;
    lisp.heap.set(stream, 'text', '');
    return text;
  }),
};
