export { editPassage, writtenEnd } from './edit-passage.ts';
export type { SpecContent } from './edit-spec.ts';
export { applyEdits, type Offsets, type TextEdit } from './edits.ts';
export { type Extent, endOf, extentOf, isBefore, type Position, suiteTestExtent, type TestExtent } from './extents.ts';
export { parseKmSuite, type SuiteForm, type SuiteTest } from './km-suite.ts';
export { expectedOf, formsOf, termsOf } from './km-text.ts';
export { newTo } from './known-tests.ts';
export { OPAQUE } from './mask-km.ts';
export { type NewStep, type NewTest, rowsOf, testLines, withReplaced, withTests } from './new-tests.ts';
export { type ParsedSpec, parseSpec } from './parse-spec.ts';
export type { NamePart, Passage, Prose } from './passages.ts';
export { isColumnName } from './placeholders.ts';
export { reviseSpec } from './revise-spec.ts';
export { canRewrite, type Recording, type Rewrite } from './rewrite.ts';
export { type SpecText, specTextOf, type WrittenTest } from './spec-text.ts';
export type {
  Allow,
  AllowedCode,
  Claim,
  KmText,
  Spec,
  Step,
  StepTest,
  Table,
  TestCases,
  TestHead,
  Values,
} from './suite.ts';
export { inlineYamlValue, layOutAnswer } from './yaml-value.ts';
