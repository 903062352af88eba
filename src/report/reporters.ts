// Which reporters each kind of result takes. The values of `--reporter` are the keys of these tables.
import type { WhyResult } from '../features/explain/results.ts';
import type { MutateResult } from '../features/mutate/results.ts';
import type { Whereabouts } from '../features/where/find-name.ts';
import type { AuditReport } from './audit-text.ts';
import { githubAudit } from './github/audit.ts';
import { githubLint } from './github/lint.ts';
import { githubMutate } from './github/mutate.ts';
import { type GitHubReport, publishToGitHub } from './github/publish.ts';
import { githubRun } from './github/run.ts';
import type * as Pages from './html/index.ts';
import { jsonAudit } from './json/audit.ts';
import { jsonLint } from './json/lint.ts';
import { jsonMutate } from './json/mutate.ts';
import { jsonRun } from './json/run.ts';
import { jsonWhere } from './json/where.ts';
import { jsonWhy } from './json/why.ts';
import { writeJson } from './json/writer.ts';
import { junitAudit } from './junit/audit.ts';
import { junitLint } from './junit/lint.ts';
import { junitRun } from './junit/run.ts';
import { type JunitCase, junitXml } from './junit/writer.ts';
import type { LintReport } from './lint-text.ts';
import type { Output, Reporter, RunReport } from './output.ts';
import { writePrettyAudit } from './pretty/audit.ts';
import { writePrettyLint } from './pretty/lint.ts';
import { writePrettyMutate } from './pretty/mutate.ts';
import { prettyRun } from './pretty/run.ts';
import { writePrettyWhere } from './pretty/where.ts';
import { writePrettyWhy } from './pretty/why.ts';
import { writeTapAudit } from './tap/audit.ts';
import { writeTapLint } from './tap/lint.ts';
import { tapRun } from './tap/run.ts';

export type ReporterName = 'pretty' | 'tap' | 'json' | 'junit' | 'github' | 'html';

type Open<Result> = (output: Output) => Reporter<Result>;
type Write<Result> = (result: Result, output: Output) => void | Promise<void>;

export type Reporters<Result> = { readonly [Name in ReporterName]?: Open<Result> };

export const runReporters = {
  pretty: prettyRun,
  tap: tapRun,
  json: json(jsonRun),
  junit: junit(junitRun),
  github: github<RunReport>(githubRun),
  html: html((pages) => pages.writeHtmlRun),
} satisfies Reporters<RunReport>;

export const auditReporters = {
  pretty: atEnd(writePrettyAudit),
  tap: atEnd(writeTapAudit),
  json: json(jsonAudit),
  junit: junit(junitAudit),
  github: github(githubAudit),
  html: html((pages) => pages.writeHtmlAudit),
} satisfies Reporters<AuditReport>;

export const lintReporters = {
  pretty: atEnd(writePrettyLint),
  tap: atEnd(writeTapLint),
  json: json(jsonLint),
  junit: junit(junitLint),
  github: github(githubLint),
} satisfies Reporters<LintReport>;

export const mutateReporters = {
  pretty: atEnd(writePrettyMutate),
  json: json(jsonMutate),
  github: github(githubMutate),
  html: html((pages) => pages.writeHtmlMutate),
} satisfies Reporters<MutateResult>;

export const whyReporters = {
  pretty: atEnd(writePrettyWhy),
  json: json(jsonWhy),
  html: html((pages) => pages.writeHtmlWhy),
} satisfies Reporters<WhyResult>;

export const whereReporters = {
  pretty: atEnd(writePrettyWhere),
  json: json(jsonWhere),
} satisfies Reporters<Whereabouts>;

/** A reporter that writes nothing until it has the whole result. */
function atEnd<Result>(write: Write<Result>): Open<Result> {
  return (output) => ({ end: (result) => write(result, output) });
}

function json<Result>(fieldsOf: (result: Result) => object): Open<Result> {
  return atEnd((result, output) => writeJson(output, fieldsOf(result)));
}

function junit<Result>(casesOf: (result: Result) => JunitCase[]): Open<Result> {
  return atEnd((result, output) => output.write(junitXml(casesOf(result))));
}

function github<Result>(reportOf: (result: Result) => GitHubReport): Open<Result> {
  return atEnd((result, output) => publishToGitHub(output, [reportOf(result)]));
}

/** The pages' code is large, and is loaded only to write one. */
function html<Result>(writerIn: (pages: typeof Pages) => Write<Result>): Open<Result> {
  return atEnd(async (result, output) => writerIn(await import('./html/index.ts'))(result, output));
}
