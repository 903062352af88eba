import { DEFAULT_TIMEOUT } from '../features/run/index.ts';
import type { ReporterName, Reporters } from '../report/reporters.ts';
import type { Shard } from '../threads/shard.ts';
import { UsageError } from './command.ts';

/** yargs gives a list for a flag that is repeated. */
type Given = string | string[];

interface ValueOption<Value> {
  readonly type: 'string';
  readonly requiresArg: true;
  readonly describe: string;
  readonly coerce: (given: Given) => Value;
}

export interface ReporterChoice {
  readonly name: ReporterName;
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
const parseSeed = numberParser('a whole number from 0', (value) => Number.isSafeInteger(value) && value >= 0);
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

export function reporterOption<Result>(reporters: Reporters<Result>): ValueOption<ReporterChoice[]> {
  const names = Object.keys(reporters).join(', ');
  const isKnown = (name: string): name is ReporterName => Object.hasOwn(reporters, name);
  const parse = (text: string): ReporterChoice => {
    const [name, file] = text.split(/=(.*)/s);
    if (!isKnown(name)) throw new UsageError(`There is no reporter "${name}". Use ${names}.`);
    if (file === '') throw new UsageError(`--reporter ${text} lacks the name of a file.`);
    return { name, file };
  };
  return { ...listOption(`NAME or NAME=FILE, repeatable: ${names}`), coerce: (given) => [given].flat().map(parse) };
}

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

export const formsPositional = { type: 'string', array: true, demandOption: true, describe: 'KM text' } as const;

/** `what` says what the KB is for. */
export function kbOption(what = 'A file, folder or glob to load'): ValueOption<string[]> {
  return listOption(`${what}, in place of the kb of km-test.yaml; repeatable`);
}

export const defaultKbOption = kbOption('The KB of the specs and .km suites that name none');

export const shareOptions = {
  jobs: valueOption('Use this many threads', (text) => parseCount('--jobs', text)),
  shard: valueOption('I/N: do only part I of N', (text) => parseShard('--shard', text)),
};

export const seedOption = valueOption('Put claims to other cases than those of seed 1', (text) =>
  parseSeed('--seed', text),
);

export const lcovOption = valueOption('Write coverage to this file, as lcov', String);

export const minCoverageOption = valueOption('Fail if the tests use less than this percentage of the rules', (text) =>
  parsePercentage('--min-coverage', text),
);

export const minScoreOption = valueOption('Fail if the specs kill less than this percentage of the mutants', (text) =>
  parsePercentage('--min-score', text),
);

export function maxStepsOption(unit: string): ValueOption<number> {
  return valueOption(`Evaluation steps that one ${unit} may take`, (text) => parseCount('--max-steps', text));
}

/** The limits on one test or form. */
export function limitOptions(
  unit: string,
  byDefault = `${DEFAULT_TIMEOUT}`,
): Record<'timeout' | 'max-steps', ValueOption<number>> {
  const describe = `Seconds that one ${unit} may take (default: ${byDefault})`;
  return {
    timeout: valueOption(describe, (text) => parseSeconds('--timeout', text)),
    'max-steps': maxStepsOption(unit),
  };
}
