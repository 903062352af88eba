import { type AuditOptions, AuditPool, type AuditResult, auditKb } from '../../features/audit/index.ts';
import { SpecDraft } from '../../features/run/index.ts';
import { auditInputs } from '../../features/watch/index.ts';
import { readProject } from '../../project/index.ts';
import type { AuditReport } from '../../report/audit-text.ts';
import { auditReporters } from '../../report/reporters.ts';
import { defineCommand, type ExitStatus } from '../command.ts';
import { requireKb } from '../kb-argument.ts';
import { openReporters } from '../open-reporters.ts';
import {
  kbPositional,
  listOption,
  maxStepsOption,
  type ReporterChoice,
  reporterOption,
  shareOptions,
  strictOption,
  valueOption,
} from '../options.ts';
import { startProgress } from '../progress.ts';
import { saveChanges } from '../save-changes.ts';
import { repeatOnChange } from '../watch/repeat-on-change.ts';

interface AuditReporting {
  readonly reporters?: readonly ReporterChoice[];
  /** The spec to add the witnesses to. If one of them cannot be saved, the status is 2. */
  readonly save?: string;
  /** Adds to the result what only the Action looks for, before it is reported. */
  readonly review?: (result: AuditResult) => Promise<AuditReport>;
}

/** For one audit. Its worker takes longer to start than a small audit takes. */
const coldPool = new AuditPool();

export const auditCommand = defineCommand({
  usage: 'audit [kb..]',
  summary: 'Say which answers differ between two versions of a KB, and which edit did it',

  options: (parser) =>
    parser
      .positional('kb', kbPositional)
      .options({
        base: { ...valueOption('The git revision, range or folder to compare with', String), demandOption: true },
        only: listOption('Ask only about this class or slot; repeatable'),
        save: valueOption('Add the witnesses to this spec, as tests with the new answers', String),
        'exit-zero': { type: 'boolean', describe: 'Exit with 0 whatever the audit finds' },
        strict: strictOption,
        watch: { type: 'boolean', describe: 'Audit again on every save', conflicts: 'save' },
        reporter: reporterOption(auditReporters),
        ...shareOptions,
        'max-steps': maxStepsOption('question'),
      })
      .example('$0 audit kb --base HEAD', 'What the uncommitted edits change')
      .example('$0 audit kb --base main', 'What this branch changes, since its merge base with main')
      .example('$0 audit kb --base ../old/kb', 'Compare with another folder')
      .example('$0 audit kb --base HEAD --save specs/new.spec.yaml', 'Keep the new answers as tests'),

  prepare(args) {
    if (!args.includes('--watch')) coldPool.warmUp();
  },

  async run(args) {
    const { kb = [], base, only, save, reporter: reporters, strict, jobs, shard, 'max-steps': maxSteps } = args;
    const options = { base, only, strict, jobs, shard, maxSteps };
    const exitCode = args.watch
      ? await watch(kb, options, reporters)
      : (await auditAndReport(kb, { ...options, pool: coldPool }, { reporters, save })).exitCode;
    return args['exit-zero'] && exitCode === 1 ? 0 : exitCode;
  },
});

async function watch(
  kb: readonly string[],
  options: AuditOptions,
  reporters: AuditReporting['reporters'],
): Promise<ExitStatus> {
  const pool = new AuditPool({ staysWarm: true });
  return repeatOnChange({
    inputs: auditInputs(kb, options.base, process.cwd()),
    async run() {
      const { dependencies = [], exitCode } = await auditAndReport(kb, { ...options, pool }, { reporters });
      return { dependencies, exitCode };
    },
    keys: [{ names: ['a', 'r', 'Enter'], does: 'Audit again', press: () => 'Auditing again' }],
  }).finally(() => pool.close());
}

export async function auditAndReport(
  kb: readonly string[],
  options: AuditOptions,
  { reporters: choices, save, review }: AuditReporting,
): Promise<AuditReport> {
  requireKb(kb, readProject(process.cwd()), 'audit');
  const spec = save === undefined ? undefined : SpecDraft.open(save, { kb });
  const reporters = openReporters(auditReporters, choices, { kb, base: options.base });
  const page = reporters.has('html') ? await import('../../report/html/index.ts') : undefined;
  const progress = startProgress('Loading both versions…');
  const result = await auditKb(kb, {
    ...options,
    illustrate: page?.changesToDraw,
    onProgress: ({ done, probes, changed }) =>
      progress.update(`${Math.floor(100 * done)}%: ${probes} questions asked, ${changed} changed`),
  }).finally(() => progress.end());
  const report: AuditReport = result.exitCode === 2 || !review ? result : await review(result);
  await reporters.end(report);
  if (result.exitCode === 2) {
    reporters.explainRefusal(result.problems);
    return report;
  }
  const isSaved =
    spec === undefined || (await saveChanges(spec, [...result.changes, ...result.additions], options.jobs));
  return isSaved ? report : { ...report, exitCode: 2 };
}
