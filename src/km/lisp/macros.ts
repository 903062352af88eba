import { list, NIL, nameOf, sym, type Term } from '../syntax/term.ts';
import { form, itemsOf, progn } from './code.ts';
import { splitBody } from './declarations.ts';
import { LispError, outsideSubset } from './errors.ts';
import { ANY, type Macro, type Table, takes } from './operator.ts';
import { LOOP_BODY } from './special/loop.ts';

function prog(binder: string): Macro {
  return takes(1, ANY, ([bindings, ...body]) => {
    const [declarations, forms] = splitBody(body);
    return form('BLOCK', NIL, form(binder, bindings, ...declarations, form('TAGBODY', ...forms)));
  });
}

/** A file is loaded as source, and never compiled. */
const isNow = (situation: Term): boolean => /^(:EXECUTE|EVAL)$/.test(nameOf(situation));

export const macros: Table<Macro> = {
  LAMBDA: takes(1, ANY, (definition) => form('FUNCTION', form('LAMBDA', ...definition))),
  WHEN: takes(1, ANY, ([test, ...body]) => form('IF', test, progn(body))),
  UNLESS: takes(1, ANY, ([test, ...body]) => form('IF', test, NIL, progn(body))),
  RETURN: takes(0, 1, ([value = NIL]) => form('RETURN-FROM', NIL, value)),
  PROG1: takes(1, ANY, (body) => form('VALUES', form('MULTIPLE-VALUE-PROG1', ...body))),
  PROG2: takes(2, ANY, ([first, ...body]) => progn([first, form('PROG1', ...body)])),
  PROG: prog('LET'),
  'PROG*': prog('LET*'),
  'LOOP-FINISH': takes(0, 0, () => form('RETURN-FROM', LOOP_BODY)),
  // Allegro's. The test's own budget is the only limit, so that a slow machine gives the same answer.
  'WITH-TIMEOUT': takes(1, ANY, ([, ...body]) => progn(body)),
  LOCALLY: takes(0, ANY, (body) => form('LET', NIL, ...body)),
  TIME: takes(1, 1, progn),
  'EVAL-WHEN': takes(1, ANY, ([situations, ...body]) => (itemsOf(situations).some(isNow) ? progn(body) : NIL)),
  'NTH-VALUE': takes(2, 2, ([index, values]) => form('NTH', index, form('MULTIPLE-VALUE-LIST', values))),
  'MULTIPLE-VALUE-LIST': takes(1, 1, ([values]) => form('MULTIPLE-VALUE-CALL', form('FUNCTION', sym('LIST')), values)),
  'MULTIPLE-VALUE-SETQ': takes(2, 2, ([names, values]) =>
    form('VALUES', form('SETF', form('VALUES', ...itemsOf(names)), values)),
  ),
  ASSERT: takes(1, ANY, ([test, , ...report]) => {
    const reason = report.length > 0 ? report : ['The assertion ~S failed.', form('QUOTE', test)];
    return form('UNLESS', test, form('ERROR', ...reason));
  }),
  'CHECK-TYPE': takes(2, 3, ([place, type]) => form('ETYPECASE', place, list([type, NIL]))),
  'WITH-OUTPUT-TO-STRING': takes(1, ANY, ([spec, ...body]) => {
    const [stream = NIL, target = NIL] = itemsOf(spec);
    if (target !== NIL) throw outsideSubset('WITH-OUTPUT-TO-STRING into a given string');
    const bindings = list([list([stream, form('MAKE-STRING-OUTPUT-STREAM')])]);
    return form('LET', bindings, ...body, form('GET-OUTPUT-STREAM-STRING', stream));
  }),
  DECLARE: takes(0, ANY, () => {
    throw new LispError('This DECLARE is not at the start of a body.', 'PROGRAM-ERROR', 'Move it there.');
  }),
};
