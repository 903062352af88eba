export { type Allowance, allowanceFor, allowancesIn, unusedAllowanceWarning } from './allowances.ts';
export { absolute, compareNumbers, single, subtract, toDouble, withinTolerance } from './arithmetic.ts';
export { sameTerm } from './equality.ts';
export { NameIndex, nearestName } from './nearest-name.ts';
export { formatNumber, parseNumber } from './number-text.ts';
export { type PrintOptions, printTerm } from './printer.ts';
export { isError, isLimit, KmError, type Problem, type ProblemCode, placeAt } from './problem.ts';
export { itemSpan, itemSpans, rangeOf, textIn, textWith } from './ranges.ts';
export { isIncomplete, type ReadForm, type ReadOptions, readForms, readTerm } from './reader.ts';
export { type Reading, readAll, untilNil } from './reading.ts';
export { blockCommentEnd } from './scanner.ts';
export { type Location, type Range, Source, type Span } from './source.ts';
export {
  Float,
  isNumber,
  itemsOf,
  type KmNumber,
  List,
  list,
  NIL,
  nameOf,
  QUOTE,
  Ratio,
  Sym,
  startsWith,
  sym,
  type Term,
  UNQUOTE,
} from './term.ts';
export { givesValues, type Verb, verbNamed } from './verbs.ts';
