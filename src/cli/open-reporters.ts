import type { Problem } from '../km/index.ts';
import type { Output, Reporter } from '../report/output.ts';
import type { ReporterName, Reporters } from '../report/reporters.ts';
import { UsageError } from './command.ts';
import type { InputPaths } from './input-files.ts';
import type { ReporterChoice } from './options.ts';
import { fileOutput, pageOutput } from './report-files.ts';
import { type ReportTarget, refuseHarmfulTargets } from './report-targets.ts';
import { showProblems, streamOutput } from './standard-streams.ts';

/** The chosen reporters, as one. */
export interface OpenReporters<Result> extends Required<Reporter<Result>> {
  has(name: ReporterName): boolean;
  /** Says on standard error why the work could not be done, unless standard output has told a person already. */
  explainRefusal(problems: readonly Problem[]): void;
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
  const reporters = all.flatMap((choice) => table[choice.name]?.(outputOf(choice)) ?? []);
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

function outputOf({ name, file }: ReporterChoice): Output {
  if (file === undefined) return streamOutput(process.stdout);
  return name === 'html' ? pageOutput(file) : fileOutput(file);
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
