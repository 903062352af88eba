export type { SpecContent } from './edit-spec.ts';
export { type Extent, extentOf, suiteTestExtent, type TestExtent } from './extents.ts';
export { parseKmSuite, type SuiteForm, type SuiteTest } from './km-suite.ts';
export { expectedOf, formsOf } from './km-text.ts';
export { newTo } from './known-tests.ts';
export { type NewStep, type NewTest, rowsOf, testLines, withReplaced, withTests } from './new-tests.ts';
export { type ParsedSpec, parseSpec } from './parse-spec.ts';
export type { Passage } from './passages.ts';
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
