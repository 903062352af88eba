export { auditKb } from './audit-kb.ts';
export type { AuditOptions } from './options.ts';
export type { AuditResult, AuditSummary, Cause, Change, Rename } from './results.ts';
