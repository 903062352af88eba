import tap from 'tap';
import { AuditPool } from '../../src/features/audit/audit-pool.ts';
import { type AuditOptions, type AuditResult, auditKb } from '../../src/features/audit/index.ts';

/** Its thread outlasts an audit. It does not stay warm, so each audit loads both versions anew. */
class KeptPool extends AuditPool {
  override async close(): Promise<void> {}

  end(): Promise<void> {
    return super.close();
  }
}

const idle: KeptPool[] = [];
tap.teardown(() => Promise.all(idle.map((pool) => pool.end())));

/** `auditKb` on a thread that an earlier audit started. Starting one takes longer than a small audit does. */
export async function coldAudit(kb: readonly string[], options: AuditOptions): Promise<AuditResult> {
  if (options.pool || options.jobs) return auditKb(kb, options);
  const pool = idle.pop() ?? new KeptPool();
  try {
    return await auditKb(kb, { ...options, pool });
  } finally {
    idle.push(pool);
  }
}
