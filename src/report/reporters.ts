// Which reporters each kind of result takes. The values of `--reporter` are the keys of these tables.

import type { WhyResult } from '../features/explain/index.ts';
import type { HistoryResult } from '../features/history/index.ts';
import type { RenameReport } from '../features/rename/index.ts';
import type { Whereabouts } from '../features/where/index.ts';
import type { AuditReport } from './audit-text.ts';
import { githubAudit } from './github/audit.ts';
import { githubLint } from './github/lint.ts';
import { githubMutate } from './github/mutate.ts';
import { type GitHubReport, publishToGitHub } from './github/publish.ts';
import { githubRun } from './github/run.ts';
import type * as Pages from './html/index.ts';
import { jsonHistory } from './json/history.ts';
import { jsonAudit, jsonLint, jsonMutate, jsonRun, jsonWhere, jsonWhy, type MutateReport } from './json/index.ts';
import { jsonRename } from './json/rename.ts';
import { type JsonReport, jsonDocument } from './json/writer.ts';
import { junitAudit, junitLint, junitRun } from './junit/index.ts';
import { type JunitCase, junitXml } from './junit/writer.ts';
import type { LintReport } from './lint-text.ts';
import { type Blocks, type Output, type Reporter, writeBlocks } from './output.ts';
import { prettyHistory } from './pretty/history.ts';
import { prettyAudit, prettyLint, prettyWhere, prettyWhy } from './pretty/index.ts';
import { prettyMutate } from './pretty/mutate.ts';
import { prettyRename } from './pretty/rename.ts';
import { prettyRun } from './pretty/run.ts';
import { asOneResult, type RunReport } from './run-text.ts';
import { tapRun, writeTapAudit, writeTapLint } from './tap/index.ts';
import type { Style } from './terminal.ts';

export type ReporterName = 'pretty' | 'tap' | 'json' | 'junit' | 'github' | 'html';

type Open<Result> = (output: Output) => Reporter<Result>;

export type Reporters<Result> = { readonly [Name in ReporterName]?: Open<Result> };

export const runReporters = {
  pretty: prettyRun,
  tap: tapRun,
  json: json((report: RunReport) => jsonRun(asOneResult(report))),
  junit: junit((report: RunReport) => junitRun(asOneResult(report))),
  github: github(githubRunAndMutation),
  html: html((pages) => (report: RunReport) => pages.htmlRun(asOneResult(report))),
} satisfies Reporters<RunReport>;

export const auditReporters = {
  pretty: pretty(prettyAudit),
  tap: atEnd(writeTapAudit),
  json: json(jsonAudit),
  junit: junit(junitAudit),
  github: github(githubAudit),
  html: html((pages) => pages.htmlAudit),
} satisfies Reporters<AuditReport>;

export const lintReporters = {
  pretty: pretty(prettyLint),
  tap: atEnd(writeTapLint),
  json: json(jsonLint),
  junit: junit(junitLint),
  github: github(githubLint),
} satisfies Reporters<LintReport>;

export const mutateReporters = {
  pretty: pretty(prettyMutate),
  json: json(jsonMutate),
  github: github(githubMutate),
  html: html((pages) => pages.htmlMutate),
} satisfies Reporters<MutateReport>;

export const whyReporters = {
  pretty: pretty(prettyWhy),
  json: json(jsonWhy),
  html: html((pages) => pages.htmlWhy),
} satisfies Reporters<WhyResult>;

export const whereReporters = {
  pretty: pretty(prettyWhere),
  json: json(jsonWhere),
} satisfies Reporters<Whereabouts>;

export const renameReporters = {
  pretty: pretty(prettyRename),
  json: json(jsonRename),
} satisfies Reporters<RenameReport>;

export const historyReporters = {
  pretty: pretty(prettyHistory),
  json: json(jsonHistory),
} satisfies Reporters<HistoryResult>;

function githubRunAndMutation({ mutation, ...run }: RunReport): GitHubReport[] {
  if (mutation === undefined) return [githubRun(run)];
  return [githubRun(run, undefined, { mayTick: mutation.exitCode === 0 }), githubMutate(mutation)];
}

/** A reporter that writes nothing until it has the whole result. */
function atEnd<Result>(write: (result: Result, output: Output) => void | Promise<void>): Open<Result> {
  return (output) => ({ end: (result) => write(result, output) });
}

function pretty<Result>(blocksOf: (result: Result, style: Style) => Blocks): Open<Result> {
  return atEnd((result, output) => writeBlocks(output, blocksOf(result, output.style)));
}

function json<Result>(reportOf: (result: Result) => JsonReport): Open<Result> {
  return atEnd((result, output) => output.write(jsonDocument(reportOf(result))));
}

function junit<Result>(casesOf: (result: Result) => JunitCase[]): Open<Result> {
  return atEnd((result, output) => output.write(junitXml(casesOf(result))));
}

function github<Result>(reportOf: (result: Result) => GitHubReport | GitHubReport[]): Open<Result> {
  return atEnd((result, output) => publishToGitHub(output, [reportOf(result)].flat()));
}

/** The pages' code is large, and is loaded only to write one. */
function html<Result>(pageIn: (pages: typeof Pages) => (result: Result) => string): Open<Result> {
  return atEnd(async (result, output) => output.write(pageIn(await import('./html/index.ts'))(result)));
}
