import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Problem } from '../km/index.ts';
import {
  type Output,
  type Renderers,
  type ReporterName,
  type ReporterSet,
  testReporters,
  writeBlocks,
} from '../report/output.ts';
import { prettyProblems } from '../report/problem-text.ts';
import { plain } from '../report/terminal.ts';
import { UsageError } from './command.ts';
import type { Inputs } from './input-files.ts';
import type { ReporterChoice } from './options.ts';
import { refuseHarmfulTargets, type Target } from './report-targets.ts';
import { styleOf, write } from './standard-streams.ts';

export interface OpenOutput<Name extends string = ReporterName> extends ReporterChoice<Name> {
  readonly output: Output;
}

export function streamOutput(stream: NodeJS.WriteStream): Output {
  return { write: (text) => write(stream, text), style: styleOf(stream) };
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
export async function openOutputsFor<Name extends string>(
  { piped }: ReporterSet<Name>,
  choices: readonly ReporterChoice<Name>[] | undefined = [],
  inputs: Inputs,
  otherTargets: readonly Target[] = [],
): Promise<OpenOutput<Name | 'pretty' | 'github'>[]> {
  refuseSharedStandardOutput(choices);
  const targets = choices.flatMap(({ name, file }) => (file === undefined ? [] : { file, flag: `--reporter ${name}` }));
  await refuseHarmfulTargets([...targets, ...otherTargets], inputs);
  return withDefaults(choices, piped).map((choice) => ({
    ...choice,
    output: choice.file === undefined ? streamOutput(process.stdout) : fileOutput(choice.file),
  }));
}

/** The same, for lint. */
export function openOutputs(
  choices: readonly ReporterChoice[] | undefined,
  inputs: Inputs,
  otherTargets?: readonly Target[],
): Promise<OpenOutput[]> {
  return openOutputsFor<ReporterName>(testReporters, choices, inputs, otherTargets);
}

export function render<Result, Name extends string>(
  outputs: readonly OpenOutput<Name>[],
  renderers: Renderers<Result, Name>,
  result: Result,
): void {
  for (const { name, output } of outputs) renderers[name](result, output);
}

/** Says on standard error why the work could not be done, unless standard output has told a person already. */
export function explainRefusal(outputs: readonly OpenOutput<string>[], problems: readonly Problem[]): void {
  if (outputs.some(({ name, file }) => name === 'pretty' && file === undefined)) return;
  const stderr = streamOutput(process.stderr);
  writeBlocks(stderr, prettyProblems(problems, stderr.style));
}

/** Standard output always gets a full report. Annotations come unasked only beside a report that was not asked for. */
function withDefaults<Name extends string>(
  choices: readonly ReporterChoice<Name>[],
  piped: Name,
): readonly ReporterChoice<Name | 'pretty' | 'github'>[] {
  if (choices.some(({ name, file }) => file === undefined && name !== 'github')) return choices;
  const github = choices.find(({ name }) => name === 'github');
  const name = process.stdout.isTTY || (github && !github.file) ? 'pretty' : piped;
  const all: ReporterChoice<Name | 'pretty' | 'github'>[] = [{ name }, ...choices];
  if (!github && process.env.GITHUB_ACTIONS === 'true') all.push({ name: 'github' });
  return all;
}

function refuseSharedStandardOutput(choices: readonly ReporterChoice<string>[]): void {
  const [first, second] = choices.flatMap(({ name, file }) => (file === undefined && name !== 'github' ? name : []));
  if (second === undefined) return;
  throw new UsageError(`Both ${first} and ${second} would write to standard output. Use --reporter ${second}=FILE.`);
}
