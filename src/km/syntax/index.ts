export { absolute, compareNumbers, single, subtract, toDouble, withinTolerance } from './arithmetic.ts';
export { type DecodedText, decodeText, type Encoding, encodeText, isBinary } from './decode.ts';
export { sameTerm } from './equality.ts';
export { NameIndex, nearestName } from './nearest-name.ts';
export { formatNumber, parseNumber } from './number-text.ts';
export { type PrintOptions, printTerm } from './printer.ts';
export { isError, isLimit, KmError, type Problem, placeAt } from './problem.ts';
export { isIncomplete, itemSpan, itemSpans, type ReadForm, type ReadOptions, readForms, readTerm } from './reader.ts';
export { type Location, Source, type Span } from './source.ts';
export {
  Float,
  isNumber,
  type KmNumber,
  List,
  list,
  NIL,
  QUOTE,
  Ratio,
  Sym,
  startsWith,
  sym,
  type Term,
} from './term.ts';
