export { type CheckOptions, type CheckResult, checkKb, checkVersion } from './check-kb.ts';
export { newFindings } from './new-findings.ts';
