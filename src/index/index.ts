export { type Declarations, kindDeclaredBy, kindOfValuesOf, mergeDeclarations, TEST_CASE } from './declarations.ts';
export { FileIndex, fileIndex, statementsOf } from './file-index.ts';
export { isAtTop } from './form-facts.ts';
export { KbIndex } from './kb-index.ts';
export { definedBy, definesCode, definitionIn, lispInKm } from './lisp.ts';
export { LoadedSpeller } from './loaded-names.ts';
export { type FileCall, fileCalls } from './loads.ts';
export { type Reference, useAt } from './references.ts';
export { didYouMean, differInDigits, isOneSlipFrom, isSureMisspelling, Speller } from './spelling.ts';
export { differenceBetween, type Edit, findEdits } from './statements/edits.ts';
export { findMoves, type Moves } from './statements/moves.ts';
export type { Enclosure } from './statements/scopes.ts';
export { namesOf, type Statement, statementsLike } from './statements/statement.ts';
export { ClassOverlap } from './types/class-overlap.ts';
export { type Condition, conditionsAround, conjunctsOf } from './types/class-tests.ts';
export type { Doubt } from './types/common-instances.ts';
export { contradictionsIn } from './types/contradictions.ts';
export { kindOfMembers } from './types/evidence.ts';
export { ExpressionTypes, slotAt, takesNumbers } from './types/expression-types.ts';
export { FormTree, outwardsFrom } from './types/form-tree.ts';
export type { InputType } from './types/input-type.ts';
export type { KbTypes } from './types/kb-types.ts';
export { admits, type Limits, limitsOf, TURNED_ROUND } from './types/limits.ts';
export {
  A_NUMBER,
  constantsIn,
  instancesOf,
  isAtom,
  isKnown,
  type Possible,
  valuesInText,
} from './types/possible-values.ts';
export { classListedBy, isKeptByKm, type RuleSummary, summarize } from './types/rule-summary.ts';
export type { Bound, SlotSignatures } from './types/slot-signatures.ts';
export { SlotTypes } from './types/slot-types.ts';
export type { Path } from './types/sources.ts';
export type { InstanceType, NumberType } from './types/value-type.ts';
export { Vocabulary } from './vocabulary.ts';
