import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { getBooleanInput, getInput, getMultilineInput } from '@actions/core';
import { UsageError } from '../cli/command.ts';
import { parsePercentage, parseShard, type ReporterChoice } from '../cli/options.ts';
import { PROJECT_FILE, type Project } from '../project/index.ts';
import type { Shard } from '../threads/shard.ts';
import { type Condition, DEFAULT_CONDITIONS, parseConditions } from './fail-on.ts';

export interface Inputs {
  readonly paths: readonly string[];
  readonly workingDirectory: string;
  readonly shard?: Shard;
  readonly minCoverage?: number;
  readonly minMutationScore?: number;
  /** The KB to audit. `true` is the project's, and `false` is no audit. Absent if the workflow does not say. */
  readonly audit?: readonly string[] | boolean;
  readonly base?: string;
  /** With those that `fail-on-change` and `strict` add. */
  readonly failOn: readonly Condition[];
  /** The names of the inputs that ask for something that only an audit can check. */
  readonly auditGates: readonly string[];
  readonly strict: boolean;
  /** The folder for the pages of the tests, the audit and the mutants. */
  readonly htmlFolder?: string;
  /** The folder for the JSON reports of the tests and the mutants. */
  readonly jsonFolder?: string;
  /** The reports of shards to join, in the place of any other work. */
  readonly merge: readonly string[];
}

export function readInputs(): Inputs {
  const named = optional('fail-on', parseConditions);
  const failsOnChange = optional('fail-on-change', parseBoolean) ?? false;
  const strict = optional('strict', parseBoolean) ?? false;
  const failOn = [...(named ?? DEFAULT_CONDITIONS)];
  if (failsOnChange) failOn.push('change');
  if (strict) failOn.push('new-error', 'not-reached');
  const merge = list('merge');
  if (merge.length > 0) refuseWorkBesideMerge(failsOnChange);
  const jsonFolder = getInput('json-folder') || undefined;
  // Only a shard's report can be merged, so all of the work is one shard.
  const whole = jsonFolder !== undefined && merge.length === 0 ? { index: 1, count: 1 } : undefined;
  return {
    paths: list('paths'),
    workingDirectory: getInput('working-directory') || '.',
    shard: optional('shard', parseShard) ?? whole,
    minCoverage: optional('min-coverage', parsePercentage),
    minMutationScore: optional('min-mutation-score', parsePercentage),
    audit: auditInput(),
    base: getInput('base') || undefined,
    failOn,
    auditGates: [...(named?.length ? ['fail-on'] : []), ...(failsOnChange ? ['fail-on-change'] : [])],
    strict,
    htmlFolder: getInput('html-folder') || undefined,
    jsonFolder,
    merge,
  };
}

function refuseWorkBesideMerge(failsOnChange: boolean): void {
  const given = ['paths', 'shard', 'base', 'fail-on'].filter((name) => getInput(name) !== '');
  const [idle] = [...given, ...(auditInput() ? ['audit'] : []), ...(failsOnChange ? ['fail-on-change'] : [])];
  if (idle) throw new UsageError(`merge only joins reports, so ${idle} would do nothing. Give it to the shards.`);
}

/** The log, and the files that the workflow wants. Each shard's JSON has a name of its own, so that all fit in one folder. */
export function reportersFor(
  { htmlFolder, jsonFolder, shard }: Inputs,
  part: 'tests' | 'audit' | 'mutants',
): ReporterChoice[] {
  const choices: ReporterChoice[] = [{ name: 'pretty' }];
  if (htmlFolder !== undefined) choices.push({ name: 'html', file: join(htmlFolder, `${part}.html`) });
  if (jsonFolder !== undefined && part !== 'audit') {
    choices.push({ name: 'json', file: join(jsonFolder, shard ? `${part}-${shard.index}.json` : `${part}.json`) });
  }
  return choices;
}

/** A path that exists is never a truth value. */
function auditInput(): Inputs['audit'] {
  const lines = list('audit');
  if (lines.length === 0) return undefined;
  const text = lines.join('\n');
  const isTruthValue = /^(true|false)$/i.test(text) && !existsSync(join(getInput('working-directory'), text));
  return isTruthValue ? text.toLowerCase() === 'true' : lines;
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

/**
 * The KB to audit: an empty list for the project's, and undefined for no audit.
 * Throws `UsageError` if the workflow sets a gate that nothing would check.
 */
export function kbToAudit(inputs: Inputs, project: Project): readonly string[] | undefined {
  const { audit, auditGates, base, minMutationScore } = inputs;
  if (typeof audit === 'object') return audit;
  // The audit reports what is wrong with a project file, which may well list a KB.
  if (audit !== false && (project.kb !== undefined || project.problems.length > 0)) return [];
  if (audit === true) throw new UsageError(`audit: true means the KB of ${PROJECT_FILE}, and no such file lists one.`);

  const [idle] = base !== undefined && minMutationScore === undefined ? [...auditGates, 'base'] : auditGates;
  if (idle === undefined) return undefined;
  throw new UsageError(
    audit === false
      ? `${idle} needs an audit, and audit is false. Remove one of the two.`
      : `${idle} needs a KB to audit. Name one in the input audit, or in ${PROJECT_FILE}.`,
  );
}
