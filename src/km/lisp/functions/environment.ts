// The clock and file names. Neither looks outside the sandbox, so every run goes the same way.
import { NIL } from '../../syntax/term.ts';
import { asString, keywords } from '../arguments.ts';
import { type Builtin, type Table, takes } from '../operator.ts';
import { MultipleValues, Unknown } from '../values.ts';

const TIME = new Unknown('the time at which KM runs', 0);
const DECODED_TIME = new MultipleValues(Array.from({ length: 9 }, () => new Unknown(TIME.what)));

function partOfFileName(part: 'name' | 'type'): Builtin {
  return takes(1, 3, ([path, ...options]) => {
    keywords(options, ['case']);
    const file = asString(path).slice(asString(path).lastIndexOf('/') + 1);
    const dot = file.lastIndexOf('.');
    if (part === 'type') return dot > 0 ? file.slice(dot + 1) : NIL;
    return dot > 0 ? file.slice(0, dot) : file || NIL;
  });
}

export const environmentFunctions: Table<Builtin> = {
  'GET-UNIVERSAL-TIME': takes(0, 0, () => TIME),
  'GET-DECODED-TIME': takes(0, 0, () => DECODED_TIME),
  'GET-INTERNAL-RUN-TIME': takes(0, 0, () => TIME),
  'GET-INTERNAL-REAL-TIME': takes(0, 0, () => TIME),
  'PATHNAME-NAME': partOfFileName('name'),
  'PATHNAME-TYPE': partOfFileName('type'),
};
