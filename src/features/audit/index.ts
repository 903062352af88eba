export { auditKb } from './audit-kb.ts';
export { AuditPool } from './audit-pool.ts';
export type { AuditEdit } from './causes/audit-edits.ts';
export { editsBetween } from './edits-between.ts';
export { newProblems } from './new-problems.ts';
export { type AuditOptions, DEFAULT_MAX_STEPS } from './options.ts';
export * from './results.ts';
export { isUnchecked } from './verdicts.ts';
