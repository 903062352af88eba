export { auditKb } from './audit-kb.ts';
export { AuditPool } from './audit-pool.ts';
export { newProblems } from './new-problems.ts';
export { type AuditOptions, DEFAULT_MAX_STEPS } from './options.ts';
export * from './results.ts';
export { isUnchecked } from './verdicts.ts';
