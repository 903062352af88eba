import { AuditTeam } from '../../features/audit/audit-team.ts';
import { type AuditOptions, type AuditResult, auditKb } from '../../features/audit/index.ts';
import { SpecDraft } from '../../features/run/index.ts';
import { auditInputs } from '../../features/watch/audit-inputs.ts';
import { readProject } from '../../project/index.ts';
import { auditRenderers } from '../../report/audit-renderers.ts';
import type { AuditReport } from '../../report/audit-text.ts';
import { type PageReporterName, pageReporters } from '../../report/output.ts';
import { requireKb } from '../kb-argument.ts';
import type { ReporterChoice } from '../options.ts';
import { startProgress } from '../progress.ts';
import { explainRefusal, openOutputsFor } from '../reporters.ts';
import { saveChanges } from './save-changes.ts';
import { repeatOnChange } from './watch-and-report.ts';

export interface AuditReporting {
  readonly reporters?: readonly ReporterChoice<PageReporterName>[];
  /** The spec to add the witnesses to. If one of them cannot be saved, the status is 2. */
  readonly save?: string;
  /** Adds to the result what only the Action looks for, before it is reported. */
  readonly review?: (result: AuditResult) => Promise<AuditReport>;
}

export async function auditAndReport(
  kb: readonly string[],
  options: AuditOptions,
  { reporters, save, review }: AuditReporting = {},
): Promise<AuditReport> {
  requireKb(kb, await readProject(process.cwd()), 'audit');
  const spec = save === undefined ? undefined : await SpecDraft.open(save, { kb });
  const outputs = await openOutputsFor<PageReporterName>(pageReporters, reporters, { kb, base: options.base });
  const page = outputs.some(({ name }) => name === 'html') ? await import('../../report/html/audit.ts') : undefined;
  const progress = startProgress('Loading both versions…');
  const result = await auditKb(kb, {
    ...options,
    illustrate: page?.changesToDraw,
    onProgress: ({ done, probes, changed }) =>
      progress.update(`${Math.floor(100 * done)}%: ${probes} questions asked, ${changed} changed`),
  }).finally(() => progress.end());
  const report: AuditReport = result.exitCode === 2 || !review ? result : await review(result);
  for (const { name, output } of outputs) {
    const write = name === 'html' ? page?.writeHtmlAudit : auditRenderers[name];
    write?.(report, output);
  }
  if (result.exitCode === 2) {
    explainRefusal(outputs, result.problems);
    return report;
  }
  const isSaved = spec === undefined || (await saveChanges(spec, result.changes, options.jobs));
  return isSaved ? report : { ...report, exitCode: 2 };
}

/** Goes on until a signal ends the process. */
export function watchAudits(kb: readonly string[], options: AuditOptions, reporting: AuditReporting): Promise<never> {
  const team = new AuditTeam({ staysWarm: true });
  return repeatOnChange(auditInputs(kb, options.base, process.cwd()), async () => {
    const { dependencies = [] } = await auditAndReport(kb, { ...options, team }, reporting);
    return dependencies;
  });
}
