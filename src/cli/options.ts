import type { Shard } from '../features/run/options.ts';
import { pageReporters, type ReporterName, testReporters } from '../report/output.ts';
import { UsageError } from './command.ts';

/** yargs gives a list for a flag that is repeated. */
type Given = string | string[];

interface ValueOption<Value> {
  readonly type: 'string';
  readonly requiresArg: true;
  readonly describe: string;
  readonly coerce: (given: Given) => Value;
}

export interface ReporterChoice<Name extends string = ReporterName> {
  readonly name: Name;
  /** Standard output, if absent. */
  readonly file?: string;
}

/** A flag that takes one value. If it is repeated, the last one counts. */
export function valueOption<Value>(describe: string, parse: (text: string) => Value): ValueOption<Value> {
  const coerce = (given: Given): Value => parse(typeof given === 'string' ? given : given[given.length - 1]);
  return { type: 'string', requiresArg: true, describe, coerce };
}

/** A repeatable flag. Unlike one of yargs' arrays, it never swallows the arguments that follow it. */
export function listOption(describe: string): ValueOption<string[]> {
  return { type: 'string', requiresArg: true, describe, coerce: (given) => [given].flat() };
}

function numberParser(wanted: string, accepts: (value: number) => boolean): (name: string, text: string) => number {
  return (name, text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (!Number.isFinite(value) || !accepts(value)) throw new UsageError(`${name} takes ${wanted}, not "${text}".`);
    return value;
  };
}

const parseCount = numberParser('a whole number from 1', (value) => Number.isSafeInteger(value) && value >= 1);
const parseSeconds = numberParser('a number of seconds above 0', (value) => value > 0);
export const parsePercentage = numberParser('a percentage from 0 to 100', (value) => value >= 0 && value <= 100);

export function parseShard(name: string, text: string): Shard {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  const index = Number(match?.[1]);
  const count = Number(match?.[2]);
  if (match === null || index < 1 || index > count) {
    throw new UsageError(`${name} takes I/N with I from 1 to N, such as 2/4, not "${text}".`);
  }
  return { index, count };
}

function parseReporter<Name extends string>(text: string, names: readonly Name[]): ReporterChoice<Name> {
  const [given, ...rest] = text.split('=');
  const name = names.find((known) => known === given);
  if (name === undefined) throw new UsageError(`There is no reporter "${given}". Use ${names.join(', ')}.`);
  if (rest.length === 0) return { name };
  const file = rest.join('=');
  if (file === '') throw new UsageError(`--reporter ${text} lacks the name of a file.`);
  return { name, file };
}

export function reporterOptionFor<Name extends string>(names: readonly Name[]): ValueOption<ReporterChoice<Name>[]> {
  return {
    ...listOption(`NAME or NAME=FILE, repeatable: ${names.join(', ')}`),
    coerce: (given) => [given].flat().map((text) => parseReporter(text, names)),
  };
}

export const reporterOption = reporterOptionFor(pageReporters.names);
export const lintReporterOption = reporterOptionFor(testReporters.names);

export const pathsPositional = {
  type: 'string',
  array: true,
  describe: 'Specs, suites, or folders of them',
  defaultDescription: 'the specs of km-test.yaml, else specs/, else .',
} as const;

export const kbPositional = {
  type: 'string',
  array: true,
  describe: 'Files, folders or globs',
  defaultDescription: 'the kb of km-test.yaml',
} as const;

export const strictOption = { type: 'boolean', describe: 'Fail on a warning too' } as const;

export const jobsOption = valueOption('Use this many threads', (text) => parseCount('--jobs', text));

export const shardOption = valueOption('I/N: do only part I of N', (text) => parseShard('--shard', text));

export const timeoutOption = (describe: string): ValueOption<number> =>
  valueOption(describe, (text) => parseSeconds('--timeout', text));

export const maxStepsOption = (describe: string): ValueOption<number> =>
  valueOption(describe, (text) => parseCount('--max-steps', text));
