import { parseArgs } from 'node:util';
import type { InferredOptionTypes } from 'yargs';
import { DEFAULT_TIMEOUT, type RunOptions } from '../features/run/options.ts';
import { commandNames } from './command.ts';
import type { Reporting } from './jobs/run-and-report.ts';
import {
  jobsOption,
  listOption,
  maxStepsOption,
  parsePercentage,
  reporterOption,
  shardOption,
  strictOption,
  timeoutOption,
  valueOption,
} from './options.ts';

export const runFlags = {
  update: { type: 'boolean', alias: 'u', describe: 'Write the actual answer over each wrong or missing one' },
  interactive: { type: 'boolean', describe: 'With --update: show each change, and ask' },
  watch: { type: 'boolean', describe: 'Run again whatever a saved file affects' },
  grep: valueOption('Run only the tests whose name holds this text', String),
  bail: { type: 'boolean', describe: 'Stop at the first failed test' },
  strict: strictOption,
  kb: listOption('The KB of the specs and .km suites that name none, in place of the kb of km-test.yaml; repeatable'),
  reporter: reporterOption,
  jobs: jobsOption,
  shard: shardOption,
  timeout: timeoutOption(`Seconds that one test may take (default: ${DEFAULT_TIMEOUT})`),
  'max-steps': maxStepsOption('Evaluation steps that one test may take'),
  coverage: { type: 'boolean', describe: 'Show which rules the tests use' },
  lcov: valueOption('Write coverage to this file, as lcov', String),
  'min-coverage': valueOption('Fail if the tests use less than this percentage of the rules', (text) =>
    parsePercentage('--min-coverage', text),
  ),
} as const;

export type RunArgs = InferredOptionTypes<typeof runFlags> & { readonly paths?: string[] };

export function runSettings(args: RunArgs): { paths: string[]; options: RunOptions; reporting: Reporting } {
  const { paths = [], kb, grep, bail, strict, jobs, shard, timeout, update, coverage, lcov, reporter } = args;
  return {
    paths,
    options: { kb, grep, bail, strict, jobs, shard, timeout, update, coverage, maxSteps: args['max-steps'] },
    reporting: { reporters: reporter, lcov, minCoverage: args['min-coverage'] },
  };
}

/** The arguments of a plain run: one that has no mistake in them, asks nothing, and ends. Otherwise undefined. */
export function plainArguments(args: string[]): RunArgs | undefined {
  const flags = Object.entries(runFlags);
  const options = Object.fromEntries(
    flags.map(([name, flag]) => [
      name,
      { type: flag.type, multiple: flag.type === 'string', ...('alias' in flag && { short: flag.alias }) },
    ]),
  );
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (values.watch || values.interactive || commandNames.some((name) => name === positionals[0])) return undefined;
    const given = flags.map(([name, flag]) => {
      const value = values[name];
      return [name, value !== undefined && 'coerce' in flag ? flag.coerce(value as string[]) : value];
    });
    return { ...Object.fromEntries(given), paths: positionals };
  } catch {
    return undefined;
  }
}
