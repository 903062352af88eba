import { getBooleanInput, getInput, getMultilineInput } from '@actions/core';
import { UsageError } from '../cli/command.ts';
import { parsePercentage, parseShard } from '../cli/options.ts';
import type { Shard } from '../run/options.ts';

export interface Inputs {
  readonly paths: readonly string[];
  readonly workingDirectory: string;
  readonly shard?: Shard;
  readonly minCoverage?: number;
  readonly audit: readonly string[];
  readonly base?: string;
  readonly failOnChange: boolean;
  readonly strict: boolean;
}

export function readInputs(): Inputs {
  return {
    paths: list('paths'),
    workingDirectory: getInput('working-directory') || '.',
    shard: optional('shard', parseShard),
    minCoverage: optional('min-coverage', parsePercentage),
    audit: list('audit'),
    base: getInput('base') || undefined,
    failOnChange: optional('fail-on-change', parseBoolean) ?? false,
    strict: optional('strict', parseBoolean) ?? false,
  };
}

function list(name: string): string[] {
  return getMultilineInput(name).filter((line) => line !== '');
}

function optional<Value>(name: string, parse: (name: string, text: string) => Value): Value | undefined {
  const text = getInput(name);
  return text === '' ? undefined : parse(name, text);
}

function parseBoolean(name: string, text: string): boolean {
  try {
    return getBooleanInput(name);
  } catch {
    throw new UsageError(`${name} takes true or false, not "${text}".`);
  }
}
