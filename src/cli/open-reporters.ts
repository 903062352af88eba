import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Problem } from '../km/index.ts';
import type { Output, Reporter } from '../report/output.ts';
import type { ReporterName, Reporters } from '../report/reporters.ts';
import { plain } from '../report/terminal.ts';
import { UsageError } from './command.ts';
import type { InputPaths } from './input-files.ts';
import type { ReporterChoice } from './options.ts';
import { type ReportTarget, refuseHarmfulTargets } from './report-targets.ts';
import { showProblems, streamOutput } from './standard-streams.ts';

/** The chosen reporters, as one. */
export interface OpenReporters<Result> extends Required<Reporter<Result>> {
  has(name: ReporterName): boolean;
  /** Says on standard error why the work could not be done, unless standard output has told a person already. */
  explainRefusal(problems: readonly Problem[]): void;
}

/** Makes the file at once, so that a bad name is found before the work and no old report outlives a failed run. */
export function fileOutput(file: string): Output {
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      throw new UsageError(`Cannot write ${file}: ${(error as Error).message}`);
    }
  };
  attempt(() => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
  });
  return { write: (text) => attempt(() => appendFileSync(file, text)), style: plain };
}

/** Touches no file until all are known to be fit to write, `otherTargets` among them. */
export function openReporters<Result>(
  table: Reporters<Result>,
  choices: readonly ReporterChoice[] | undefined = [],
  inputs: InputPaths,
  otherTargets: readonly ReportTarget[] = [],
): OpenReporters<Result> {
  refuseSharedStandardOutput(choices);
  const targets = choices.flatMap(({ name, file }) => (file === undefined ? [] : { file, flag: `--reporter ${name}` }));
  refuseHarmfulTargets([...targets, ...otherTargets], inputs);
  const all = withDefaults(choices, table.tap ? 'tap' : 'pretty');
  const reporters = all.flatMap(
    ({ name, file }) => table[name]?.(file === undefined ? streamOutput(process.stdout) : fileOutput(file)) ?? [],
  );
  return {
    has: (wanted) => all.some(({ name }) => name === wanted),
    problem: (problem) => reporters.forEach((reporter) => reporter.problem?.(problem)),
    test: (test) => reporters.forEach((reporter) => reporter.test?.(test)),
    async end(result) {
      for (const reporter of reporters) await reporter.end(result);
    },
    explainRefusal(problems) {
      if (!all.some(({ name, file }) => name === 'pretty' && file === undefined)) showProblems(problems);
    },
  };
}

/**
 * Standard output always gets a full report, which is `piped` where that is no terminal.
 * Annotations come unasked only beside a report that was not asked for.
 */
function withDefaults(choices: readonly ReporterChoice[], piped: ReporterName): readonly ReporterChoice[] {
  if (choices.some(({ name, file }) => file === undefined && name !== 'github')) return choices;
  const github = choices.find(({ name }) => name === 'github');
  const name = process.stdout.isTTY || (github && !github.file) ? 'pretty' : piped;
  const all: ReporterChoice[] = [{ name }, ...choices];
  if (!github && process.env.GITHUB_ACTIONS === 'true') all.push({ name: 'github' });
  return all;
}

function refuseSharedStandardOutput(choices: readonly ReporterChoice[]): void {
  const [first, second] = choices.flatMap(({ name, file }) => (file === undefined && name !== 'github' ? name : []));
  if (second === undefined) return;
  throw new UsageError(`Both ${first} and ${second} would write to standard output. Use --reporter ${second}=FILE.`);
}
