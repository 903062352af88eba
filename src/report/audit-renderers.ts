import type { AuditReport } from './audit-text.ts';
import { writeGithubAudit } from './github/audit.ts';
import { writeJsonAudit } from './json/audit.ts';
import { writeJunitAudit } from './junit/audit.ts';
import type { Renderers } from './output.ts';
import { writePrettyAudit } from './pretty/audit.ts';
import { writeTapAudit } from './tap/audit.ts';

export const auditRenderers: Renderers<AuditReport> = {
  pretty: writePrettyAudit,
  tap: writeTapAudit,
  json: writeJsonAudit,
  junit: writeJunitAudit,
  github: writeGithubAudit,
};
