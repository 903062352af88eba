export { isCall, parseKmSuite, type SuiteForm, type SuiteTest } from './km-suite.ts';
export { expectedOf, formsOf } from './km-text.ts';
export { type NewStep, type NewTest, onlyAddsTests, testLines, withTests } from './new-tests.ts';
export { type ParsedSpec, parseSpec } from './parse-spec.ts';
export { meaningOf, reviseSpec } from './revise-spec.ts';
export { canRewrite, type Recording, type Rewrite } from './rewrite.ts';
export type { Allow, AllowedCode, KmText, Spec, Step, StepTest, TestCases, TestHead, Values } from './suite.ts';
export { inlineYamlValue, layOutAnswer, yamlValue } from './yaml-value.ts';
