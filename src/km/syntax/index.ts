export { sameTerm } from './equality.ts';
export { KmError, type Problem, placeAt } from './problem.ts';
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
