import { type AuditOptions, type AuditResult, auditKb } from '../audit/index.ts';
import { readProject } from '../project/index.ts';
import { auditRenderers } from '../report/audit-renderers.ts';
import { requireKb } from './kb-argument.ts';
import type { ReporterChoice } from './options.ts';
import { explainRefusal, openOutputs, render } from './reporters.ts';
import { clearProgress, showProgress } from './standard-streams.ts';

export async function auditAndReport(
  kb: readonly string[],
  options: AuditOptions,
  reporters?: readonly ReporterChoice[],
): Promise<AuditResult> {
  requireKb(kb, await readProject(process.cwd()), 'audit');
  const outputs = await openOutputs(reporters, { kb, base: options.base });
  showProgress('Loading both versions…');
  const result = await auditKb(kb, {
    ...options,
    onProgress: ({ done, probes, changed }) =>
      showProgress(`${Math.floor(100 * done)}%: ${probes} questions asked, ${changed} changed`),
  });
  clearProgress();
  render(outputs, auditRenderers, result);
  if (result.exitCode === 2) explainRefusal(outputs, result.problems);
  return result;
}
