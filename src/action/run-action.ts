import { statSync } from 'node:fs';
import { setOutput } from '@actions/core';
import type { AuditResult } from '../audit/index.ts';
import { asRefusal } from '../audit/refusal.ts';
import { auditAndReport } from '../cli/audit-and-report.ts';
import { type ExitStatus, UsageError } from '../cli/command.ts';
import { streamOutput } from '../cli/reporters.ts';
import { runAndReport } from '../cli/run-and-report.ts';
import { History } from '../kb/git/index.ts';
import { isError } from '../km/index.ts';
import { PROJECT_FILE, type Project, readProject } from '../project/index.ts';
import type { Annotation } from '../report/github/annotations.ts';
import { githubAudit } from '../report/github/audit.ts';
import { markdownText } from '../report/github/markdown.ts';
import { type GitHubReport, publishToGitHub } from '../report/github/publish.ts';
import { githubRun } from '../report/github/run.ts';
import { findSuites } from '../run/index.ts';
import { auditBase } from './audit-base.ts';
import { type Inputs, readInputs } from './inputs.ts';

const log = [{ name: 'pretty' }] as const;

interface Part {
  readonly status: ExitStatus;
  readonly report: GitHubReport;
  readonly outputs?: Partial<Record<'passed' | 'failed' | 'changed', number>>;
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
  const audit = plan && (await runAudit(inputs, plan));
  const outputs = { passed: 0, failed: 0, changed: 0, ...tests?.outputs, ...audit?.outputs };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);

  const parts = [tests, audit].filter((part) => part !== undefined);
  publishToGitHub(
    streamOutput(process.stdout),
    parts.map(({ report }) => report),
  );
  return Math.max(0, ...parts.map(({ status }) => status)) as ExitStatus;
}

function enter(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`The working-directory ${folder} is not a folder. Has actions/checkout run?`);
  }
  process.chdir(folder);
}

/** An audit needs no specs. */
function expectsTests({ paths, minCoverage }: Inputs, project: Project): boolean {
  if (paths.length > 0 || minCoverage !== undefined) return true;
  if (project.specs !== undefined || project.minCoverage !== undefined) return true;
  return findSuites([], process.cwd()).files.length > 0;
}

function planAudit(
  { audit, base, failOnChange }: Inputs,
  project: Project,
  { hasTests }: { hasTests: boolean },
): AuditPlan | undefined {
  if (audit === false) return undefined;
  if (typeof audit === 'object') return { kb: audit, isAdvice: false };
  if (audit === true && project.kb === undefined && project.problems.length === 0) {
    throw new UsageError(`audit: true means the KB of ${PROJECT_FILE}, and no such file lists one.`);
  }
  if (audit === true) return { kb: [], isAdvice: false };
  if (project.kb === undefined) return undefined;
  const isAskedFor = failOnChange || base !== undefined;
  return { kb: [], isAdvice: hasTests && !isAskedFor };
}

async function runTests({ paths, shard, minCoverage, strict }: Inputs): Promise<Part> {
  const report = await runAndReport(paths, { shard, strict }, { reporters: log, minCoverage });
  const { passed, failed } = report.summary;
  return { status: report.exitCode, report: githubRun(report), outputs: { passed, failed } };
}

async function runAudit(inputs: Inputs, { kb, isAdvice }: AuditPlan): Promise<Part> {
  const part = await auditPart(kb, inputs);
  if (!isAdvice) return part;
  const annotations = part.report.annotations.map((annotation) =>
    annotation.level === 'error' ? { ...annotation, level: 'warning' as const } : annotation,
  );
  return { ...part, status: 0, report: { ...part.report, annotations } };
}

async function auditPart(kb: readonly string[], { base: given, shard, failOnChange, strict }: Inputs): Promise<Part> {
  let base: string | undefined;
  try {
    base = auditBase(given);
  } catch (error) {
    // What the tests found must still be published.
    const [{ message, fix }] = asRefusal(error).problems;
    return noAudit(2, fix === undefined ? message : `${message}\n${fix}`);
  }
  if (base === undefined)
    return noAudit(0, 'There was no audit: this is not a pull request or a merge queue, and no base was given.');

  const result = await auditAndReport(kb, { base, shard, strict, fetch: true }, log);
  const isExcused = result.exitCode === 1 && !failOnChange && !result.problems.some(isError);
  const outputs = { changed: result.summary.changed };
  const { annotations, summary } = githubAudit(result);
  const report = { annotations: [...annotations, ...sameCommitNotices(result)], summary };
  return { status: isExcused ? 0 : result.exitCode, report, outputs };
}

/** As on a push to the branch that is the base. An earlier step may have edited the checkout, so this is no error. */
function sameCommitNotices({ comparison, changes }: AuditResult): Annotation[] {
  if (comparison === undefined || changes.length > 0) return [];
  const newer = comparison.head?.commit ?? new History(process.cwd()).commitOf('HEAD');
  if (comparison.base !== newer) return [];
  const message = `${comparison.name} already holds this commit, so the audit compared the commit with itself.`;
  return [{ level: 'notice', title: 'km-test audit', message }];
}

function noAudit(status: 0 | 2, message: string): Part {
  const annotation = { level: status === 0 ? 'notice' : 'error', title: 'km-test audit', message } as const;
  return { status, report: { annotations: [annotation], summary: [{ markdown: markdownText(message) }] } };
}
