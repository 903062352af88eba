import { restated } from '../../reason/reasoner.ts';
import { andify, makePhrase, makeSentence } from '../../reason/text/text.ts';
import { KmError } from '../../syntax/problem.ts';
import { list } from '../../syntax/term.ts';
import { plain } from '../../terms/notes.ts';
import { isNothing, TRUE } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

/** KM quirk: each argument arrives as its list of values, so `~a` of 5 is `(5)`. */
function formatting({ readably }: { readably: boolean }): Action {
  return (km, [destination, control, ...expressions]) => {
    if ((destination !== W.t && !isNothing(destination)) || typeof control !== 'string') {
      const message = `format needs t or nil and then a string, but got ${show([destination, control])}.`;
      throw new KmError('malformed', message);
    }
    const args = expressions.map((expression) => plain(list(km.evaluate(expression))));
    const text = km.lisp.format(control, args, { readably });
    if (destination !== W.t) return [text];
    km.print(text);
    return TRUE;
  };
}

export function printValues(km: Machine, values: Values): Values {
  km.print(km.lisp.format('~a~%', [plain(list(values))], { readably: true }));
  return values;
}

export const textForms: Handler[] = [
  on('make-sentence', (km, [text]) => [makeSentence(km, km.evaluate(text))]),
  on('make-phrase', (km, [text]) => [makePhrase(km, km.evaluate(text))]),
  on('andify', (km, [values], demand) => [list([W.seq, ...andify(km.evaluate(values, restated(demand)))])]),
  on('pluralize', () => {
    throw new KmError('unsupported', 'KM 2.5.45 no longer has pluralize.', {
      fix: 'Write (:seq … "nospace" "s").',
      isKmsError: true,
    });
  }),
  on('print', (km, [expression]) => printValues(km, km.evaluate(expression))),
  on('format', formatting({ readably: false })),
  on('km-format', formatting({ readably: true })),
];
