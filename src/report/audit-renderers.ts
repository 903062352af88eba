import type { AuditResult, Change } from '../audit/results.ts';
import { githubAudit } from './audit-github.ts';
import { byNearestCause } from './audit-groups.ts';
import { auditSummary, causeHeading, groupLines } from './audit-text.ts';
import { publishToGitHub } from './github.ts';
import { problemJson, writeJson } from './json.ts';
import { type JunitCase, junitXml, problemCase } from './junit-xml.ts';
import { type Renderers, writeBlocks } from './output.ts';
import { prettyProblems } from './pretty-problems.ts';
import { TapWriter } from './tap-writer.ts';
import { indent, printable } from './terminal.ts';
import { clip } from './wording.ts';

export const auditRenderers: Renderers<AuditResult> = {
  pretty(result, output) {
    const { style } = output;
    const [headline, ...rest] = auditSummary(result).map(printable);
    const paint = result.exitCode === 0 ? style.green : style.red;
    writeBlocks(output, [
      result.exitCode === 2 ? [] : [style.bold(paint(headline)), ...rest],
      ...prettyProblems(result.problems, style),
      ...byNearestCause(result.changes).map((group) => [
        style.bold(printable(causeHeading(group.cause))),
        ...indent(groupLines(group, style)),
      ]),
    ]);
  },

  tap(result, output) {
    const tap = new TapWriter(output);
    const summary = auditSummary(result);
    if (result.exitCode !== 2) tap.comment(summary);
    for (const problem of result.problems) tap.problem(problem);
    for (const { cause, changes } of byNearestCause(result.changes)) {
      tap.comment([causeHeading(cause)]);
      for (const change of changes) tap.point({ ok: false, name: change.query, diagnostics: changeJson(change) });
    }
    if (result.exitCode === 0) tap.point({ ok: true, name: summary[0] });
    tap.end();
  },

  json({ summary, changes, unchecked, problems }, output) {
    writeJson(output, { summary, changes: changes.map(changeJson), unchecked, problems: problems.map(problemJson) });
  },

  junit(result, output) {
    const { changes, problems, exitCode, seconds } = result;
    const outcome = { element: 'system-out', lines: auditSummary(result) } as const;
    const passed: JunitCase[] = exitCode === 0 ? [{ file: 'km-test', name: 'audit', seconds, outcome }] : [];
    output.write(junitXml([...passed, ...problems.map(problemCase), ...changes.map(changeCase)]));
  },

  github(result, output) {
    publishToGitHub(output, [githubAudit(result)]);
  },
};

function changeJson({ frame, slot, kind, query, before, after, error, causes, inheritedFrom }: Change): object {
  return { frame, slot, kind, query, before, after, error: error && problemJson(error), causes, inheritedFrom };
}

function changeCase({ query, kind, before, after, causes }: Change): JunitCase {
  const cause = causes.at(0);
  return {
    file: cause?.file ?? 'km-test',
    line: cause?.line,
    name: query,
    outcome: {
      element: 'failure',
      type: kind,
      message: `was ${clip(before, 100)}, is now ${clip(after, 100)}`,
      lines: [`before: ${before}`, `after: ${after}`, ...causes.map(causeHeading)],
    },
  };
}
