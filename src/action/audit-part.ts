import { auditAndReport } from '../cli/commands/audit.ts';
import { showProblems } from '../cli/standard-streams.ts';
import { unmatched } from '../common/collections.ts';
import { type AuditOptions, type AuditResult, newProblems } from '../features/audit/index.ts';
import { newFindings } from '../features/check/index.ts';
import { lintVersion } from '../features/lint/index.ts';
import { strictly } from '../features/run/index.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { openFiles } from '../kb/files/open-files.ts';
import { refuseIfAny } from '../kb/refusal.ts';
import { type Version, type Versions } from '../kb/versions/version.ts';
import { isError, type Problem } from '../km/index.ts';
import { findKb, type Project } from '../project/index.ts';
import { versionsOf } from '../project/project-versions.ts';
import type { AuditReport } from '../report/audit-text.ts';
import { problemAnnotation } from '../report/github/annotations.ts';
import { githubAudit } from '../report/github/audit.ts';
import { opening } from '../report/github/markdown.ts';
import { problemSections } from '../report/github/publish.ts';
import { Workspace } from '../workspace/workspace.ts';
import { withExpectedErrors } from './expected-errors.ts';
import { failsJob } from './fail-on.ts';
import { type Inputs, reportersFor } from './inputs.ts';
import { lacksBase, notDone, type Part, refused } from './part.ts';

const TITLE = 'km-test audit';

export interface AuditPart extends Part {
  /** Absent if there was no audit. */
  readonly result?: AuditReport;
}

export interface AuditRequest {
  /** With none, the project's. */
  readonly kb: readonly string[];
  readonly inputs: Inputs;
  readonly project: Project;
}

export async function auditPart(request: AuditRequest, getBase: () => string | undefined): Promise<AuditPart> {
  const { kb, inputs } = request;
  const { shard, failOn, strict, auditGates } = inputs;
  try {
    const base = getBase();
    if (base === undefined) {
      const gate = auditGates.at(0) ?? (strict && 'strict');
      return gate ? lacksBase(TITLE, gate) : loadOnly(request);
    }
    const options = { base, shard, strict, fetch: true };
    const result = await auditAndReport(kb, options, {
      reporters: reportersFor(inputs, 'audit'),
      review: (found) => reviewed(found, request, options),
    });
    const report = githubAudit(result);
    if (result.exitCode === 2) return { status: 2, report };
    return { status: failsJob(result, failOn) ? 1 : 0, report, result };
  } catch (error) {
    return refused(TITLE, error);
  }
}

async function reviewed(result: AuditResult, request: AuditRequest, options: AuditOptions): Promise<AuditReport> {
  const { kb, inputs, project } = request;
  const versions = versionsOf(kb, project, options, process.cwd());
  const ignored = new Set(project.ignore?.map(({ text }) => text));
  const toReport = (found: readonly Problem[]): Problem[] =>
    found.filter(({ code }) => !ignored.has(code)).map((problem) => (inputs.strict ? strictly(problem) : problem));
  const checked = await newFindings(versions, process.cwd(), { shard: inputs.shard, maxSteps: project.maxSteps });
  const { changes, check } = withExpectedErrors({ changes: result.changes, check: checked }, versions, inputs.paths);
  return {
    ...result,
    changes,
    lint: toReport(newLintFindings(versions, result.problems)),
    check: toReport(check),
  };
}

/** With nothing to compare it with, a KB must still load. */
function loadOnly({ kb, project }: AuditRequest): Part {
  const cwd = process.cwd();
  const { files, problems } = findKb(kb, project, cwd);
  refuseIfAny([...project.problems, ...problems]);
  const errors = new Workspace(new DiskFiles(cwd), files).problems.filter(isError);
  if (errors.length === 0) {
    return notDone(TITLE, 0, 'The KB loads. There was no audit, as this event has no base and none was given.');
  }
  showProblems(errors, [], process.stdout);
  const summary = [opening('failed', TITLE, 'The KB does not load.'), ...problemSections(errors)];
  return { status: 1, report: { annotations: errors.map(problemAnnotation), summary } };
}

/** What lint finds in the new version and not in the base, less what is `known` already. */
function newLintFindings({ base, head }: Versions, known: readonly Problem[]): Problem[] {
  const findings = ({ origin, paths }: Version): Problem[] =>
    lintVersion(openFiles(origin, process.cwd()), paths).problems;
  const found = newProblems(findings(base), findings(head));
  return unmatched(found, known, ({ file, line, code }) => `${file}:${line} ${code}`);
}
