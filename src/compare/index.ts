export {
  type Answer,
  answerLines,
  answerOf,
  errorName,
  positionsAmong,
  sameAnswer,
  sameError,
  showAnswer,
  toleranceBetween,
} from './answer.ts';
export { type CanonicalValue, canonicalValues } from './canonical.ts';
export { classText, isCoveredBy } from './claims.ts';
export { CompareError, ifComparable } from './compare-error.ts';
export { Comparison, type Context } from './comparison.ts';
export { idleExpressionIn } from './descriptions.ts';
export { type DiffLine, difference, diffLines, intrusion, texts } from './difference.ts';
export { type Expected, isDescription, readAnswer, readValues } from './expected.ts';
export { type Bindings, Labels } from './labels.ts';
export type { Mode } from './match-shapes.ts';
export { anonymousNames, isAnonymous, namesInText, stemOf } from './names.ts';
export { canonicalOutput, diffOutput, matchOutput } from './output.ts';
export { answerText } from './render.ts';
