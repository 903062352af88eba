import { Unknown } from '../../lisp/values.ts';
import type { State } from '../../store/state.ts';
import { KmError } from '../../syntax/problem.ts';
import { TRUE } from '../../terms/shapes.ts';
import { NONE, type Values } from '../../terms/term-lists.ts';
import { DONE, effect, type Handler, on } from '../handler.ts';

/** What a command answers that hands back one of its own tables in the original. No text reads as it. */
export const LISP_DATA: Values = [new Unknown('the table that this command answers with')];
const VERSION = [2, 5, 45];

type Switch = { [K in keyof State]: State[K] extends boolean ? K : never }[keyof State];

function switching(word: string, keys: readonly Switch[], to: 'on' | 'off', answer = DONE): Handler {
  return effect(word, answer, (km) => {
    for (const key of keys) km.store.set(key, to === 'on');
  });
}

function unsupported(word: string, why: string): Handler {
  return on(word, () => {
    throw new KmError('unsupported', `${word} has no meaning here: ${why}.`);
  });
}

function saying(word: string, text: string, answer = DONE): Handler {
  return effect(word, answer, (km) => km.print(`${text}\n`));
}

function isLater(wanted: readonly number[]): boolean {
  const index = wanted.findIndex((part, i) => part !== VERSION[i]);
  return index >= 0 && wanted[index] > (VERSION[index] ?? -1);
}

export const settingForms: Handler[] = [
  switching('fail-noisily', ['failsNoisily'], 'on'),
  switching('fail-quietly', ['failsNoisily'], 'off'),
  switching('enable-classification', ['classifies', 'classifiesByPrototype'], 'on', TRUE),
  switching('disable-classification', ['classifies', 'classifiesByPrototype'], 'off', TRUE),
  switching('enable-installing-inverses', ['installsInverses'], 'on', TRUE),
  switching('disable-installing-inverses', ['installsInverses'], 'off', TRUE),
  switching('enable-slot-checking', ['checksSlots'], 'on'),
  switching('disable-slot-checking', ['checksSlots'], 'off'),
  switching('sanity-checks', ['runsSanityChecks'], 'on', TRUE),
  switching('no-sanity-checks', ['runsSanityChecks'], 'off', TRUE),
  switching('instance-of-is-fluent', ['instanceOfIsFluent', 'saysInstanceOfIsFluent'], 'on', LISP_DATA),
  switching('instance-of-is-nonfluent', ['instanceOfIsFluent', 'saysInstanceOfIsFluent'], 'off', LISP_DATA),
  switching('checkkbon', ['checksKb'], 'on'),
  on('checkkboff', (km) => {
    const wasOn = km.state.checksKb;
    km.store.set('checksKb', false);
    return wasOn ? NONE : DONE;
  }),
  saying('comments', 'km-test makes no running comments. To follow an evaluation, use (trace).'),
  on('nocomments', () => DONE),
  saying('version', `km-test, which answers as KM ${VERSION.join('.')} by Peter Clark and Bruce Porter does.`),
  saying('license', 'km-test is free software under the MIT licence.', NONE),
  on('requires-km-version', (_, [version]) => {
    if (typeof version !== 'string' || !/^\d+(\.\d+)*$/.test(version)) {
      throw new KmError('malformed', 'requires-km-version needs a string such as "2.5".');
    }
    if (!isLater(version.split('.').map(Number))) return TRUE;
    const message = `This KB needs KM ${version}, and km-test answers as KM ${VERSION.join('.')}.`;
    throw new KmError('unsupported', message, { isKmsError: true });
  }),
  ...['trace-to-file-on', 'trace-to-file-off', 't2f-on', 't2f-off'].map((word) =>
    unsupported(word, 'a trace is part of the output'),
  ),
  ...['catch-explanations', 'show-explanations', 'show-explanations-xml'].map((word) =>
    unsupported(word, 'use (justify) or (why)'),
  ),
];
