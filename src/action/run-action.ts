import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import type { AuditResult } from '../audit/index.ts';
import { type ExitStatus, UsageError } from '../cli/command.ts';
import { auditAndReport } from '../cli/jobs/audit-and-report.ts';
import { runAndReport } from '../cli/jobs/run-and-report.ts';
import type { ReporterChoice } from '../cli/options.ts';
import { streamOutput } from '../cli/reporters.ts';
import { History } from '../kb/git/index.ts';
import { asRefusal } from '../kb/refusal.ts';
import { PROJECT_FILE, type Project, readProject } from '../project/index.ts';
import type { AuditReport } from '../report/audit-text.ts';
import type { Annotation } from '../report/github/annotations.ts';
import { githubAudit } from '../report/github/audit.ts';
import { markdownText } from '../report/github/markdown.ts';
import { type GitHubReport, publishToGitHub } from '../report/github/publish.ts';
import { githubRun } from '../report/github/run.ts';
import type { PageReporterName, RunReport } from '../report/output.ts';
import { findSuites } from '../run/index.ts';
import { auditBase } from './audit-base.ts';
import { failsJob } from './fail-on.ts';
import { type Inputs, readInputs } from './inputs.ts';
import { mutateEdits } from './mutate-edits.ts';
import { newLintFindings } from './new-lint.ts';

interface AuditPart {
  readonly status: ExitStatus;
  readonly report: GitHubReport;
  /** Absent if there was no audit. */
  readonly result?: AuditReport;
}

interface AuditPlan {
  /** With none, the project's. */
  readonly kb: readonly string[];
  /** The workflow did not ask for it, so it cannot fail the job: adding a project file must not break a workflow. */
  readonly isAdvice: boolean;
}

export async function runAction(): Promise<ExitStatus> {
  const inputs = readInputs();
  enter(inputs.workingDirectory);
  const project = await readProject(process.cwd());
  const hasTests = expectsTests(inputs, project);
  const plan = planAudit(inputs, project, { hasTests });
  const tests = hasTests || plan === undefined ? await runTests(inputs) : undefined;
  const audit = plan && (await runAudit(inputs, project, plan));
  const mutation = await mutateEdits(inputs, tests);
  setOutput('passed', tests?.summary.passed ?? 0);
  setOutput('failed', tests?.summary.failed ?? 0);
  setOutput('changed', audit?.result?.summary.changed ?? 0);
  setOutput('not-reached', audit?.result?.summary.notReached ?? 0);
  if (mutation?.score !== undefined) setOutput('mutation-score', mutation.score);

  const reports = [tests && githubRun(tests, audit?.result), audit?.report, mutation?.report];
  publishToGitHub(
    streamOutput(process.stdout),
    reports.filter((report) => report !== undefined),
  );
  return Math.max(tests?.exitCode ?? 0, audit?.status ?? 0, mutation?.status ?? 0) as ExitStatus;
}

function enter(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`The working-directory ${folder} is not a folder. Has actions/checkout run?`);
  }
  process.chdir(folder);
}

/** An audit needs no specs. */
function expectsTests({ paths, minCoverage, minMutationScore }: Inputs, project: Project): boolean {
  if (paths.length > 0 || minCoverage !== undefined || minMutationScore !== undefined) return true;
  if (project.specs !== undefined || project.minCoverage !== undefined) return true;
  return findSuites([], process.cwd()).files.length > 0;
}

function planAudit(
  { audit, base, failOn, needsAudit }: Inputs,
  project: Project,
  { hasTests }: { hasTests: boolean },
): AuditPlan | undefined {
  if (audit === false) return undefined;
  if (typeof audit === 'object') return { kb: audit, isAdvice: false };
  if (audit === true && project.kb === undefined && project.problems.length === 0) {
    throw new UsageError(`audit: true means the KB of ${PROJECT_FILE}, and no such file lists one.`);
  }
  if (audit === true) return { kb: [], isAdvice: false };
  if (needsAudit && project.kb === undefined && project.problems.length === 0) {
    throw new UsageError(`fail-on needs a KB to audit. Name one in the input audit, or in ${PROJECT_FILE}.`);
  }
  if (project.kb === undefined) return undefined;
  const isAskedFor = failOn.length > 0 || base !== undefined;
  return { kb: [], isAdvice: hasTests && !isAskedFor };
}

function reportersFor({ htmlFolder }: Inputs, page: string): ReporterChoice<PageReporterName>[] {
  const log = { name: 'pretty' } as const;
  return htmlFolder === undefined ? [log] : [log, { name: 'html', file: join(htmlFolder, page) }];
}

function runTests(inputs: Inputs): Promise<RunReport> {
  const { paths, shard, minCoverage, strict } = inputs;
  return runAndReport(paths, { shard, strict }, { reporters: reportersFor(inputs, 'tests.html'), minCoverage });
}

async function runAudit(inputs: Inputs, project: Project, { kb, isAdvice }: AuditPlan): Promise<AuditPart> {
  const part = await auditPart(kb, inputs, project).catch(refusedAudit);
  if (!isAdvice) return part;
  const annotations = part.report.annotations.map((annotation) =>
    annotation.level === 'error' ? { ...annotation, level: 'warning' as const } : annotation,
  );
  return { ...part, status: 0, report: { ...part.report, annotations } };
}

async function auditPart(kb: readonly string[], inputs: Inputs, project: Project): Promise<AuditPart> {
  const { shard, failOn, strict } = inputs;
  const base = auditBase(inputs.base);
  if (base === undefined) {
    return noAudit(0, 'There was no audit: this is not a pull request or a merge queue, and no base was given.');
  }
  const options = { base, shard, strict, fetch: true };
  const review = async (found: AuditResult): Promise<AuditReport> => ({
    ...found,
    lint: await newLintFindings({ kb, project, options }, found.problems),
  });
  const result = await auditAndReport(kb, options, { reporters: reportersFor(inputs, 'audit.html'), review });
  const { annotations, summary } = githubAudit(result);
  const report = { annotations: [...annotations, ...sameCommitNotices(result)], summary };
  if (result.exitCode === 2) return { status: 2, report };
  return { status: failsJob(result, failOn) ? 1 : 0, report, result };
}

/** What the tests found must still be published. */
function refusedAudit(error: unknown): AuditPart {
  const [{ message, fix }] = asRefusal(error).problems;
  return noAudit(2, fix === undefined ? message : `${message}\n${fix}`);
}

/** As on a push to the branch that is the base. An earlier step may have edited the checkout, so this is no error. */
function sameCommitNotices({ comparison, changes }: AuditResult): Annotation[] {
  if (comparison === undefined || changes.length > 0) return [];
  const newer = comparison.head?.commit ?? new History(process.cwd()).commitOf('HEAD');
  if (comparison.base !== newer) return [];
  const message = `${comparison.name} already holds this commit, so the audit compared the commit with itself.`;
  return [{ level: 'notice', title: 'km-test audit', message }];
}

function noAudit(status: 0 | 2, message: string): AuditPart {
  const annotation = { level: status === 0 ? 'notice' : 'error', title: 'km-test audit', message } as const;
  return { status, report: { annotations: [annotation], summary: [{ markdown: markdownText(message) }] } };
}
