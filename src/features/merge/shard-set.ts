// Whether some reports are all the shards of one piece of work, each once.

import { groupBy, sameItems } from '../../common/collections.ts';
import { isError, type Problem } from '../../km/index.ts';
import { invalidReport, type MutationPart, type RunPart } from './read-reports.ts';
import type { ShardOrigin } from './stored.ts';

type Part = RunPart | MutationPart;

const MOST_NAMED = 10;
const RUN_ALIKE = 'Run all the shards on the same checkout, with the same km-test and flags. Remove any older report.';

/** What keeps these reports, which are of one command, from being merged. */
export function obstaclesAmong(parts: readonly Part[]): Problem[] {
  const unfinished = parts.flatMap(unfinishedShard);
  if (unfinished.length > 0) return unfinished;
  const strangers = parts.flatMap((part) => stranger(part, parts[0], workDifference(part.shard, parts[0].shard)));
  return strangers.length > 0 ? strangers : [...duplicates(parts), ...gaps(parts)];
}

/** The tests and the mutants may be of different specs and flags, but not of different texts. */
export function obstaclesBetween(mutation: MutationPart, run: RunPart): Problem[] {
  return stranger(mutation, run, checkoutDifference(mutation.shard, run.shard));
}

function unfinishedShard({ file, shard }: Part): Problem[] {
  const { index, count, exitCode, problems } = shard;
  if (index < 1 || index > count) return [invalidReport(file, `There is no shard ${index} of ${count}.`, RUN_ALIKE)];
  if (exitCode !== 2) return [];
  const reason = problems.map((each) => ('problem' in each ? each.problem : each)).find(isError)?.message ?? '';
  const message = `Shard ${index} of ${count} could not do what was asked. ${reason}`.trimEnd();
  return [invalidReport(file, message, 'See its log, mend that, and run it again.')];
}

function stranger({ file }: Part, other: Part, difference: string | undefined): Problem[] {
  if (difference === undefined) return [];
  return [invalidReport(file, `This report does not belong with ${other.file}: ${difference}.`, RUN_ALIKE)];
}

function checkoutDifference(own: ShardOrigin, other: ShardOrigin): string | undefined {
  if (own.release !== other.release) return `it is from km-test ${own.release}, and not ${other.release}`;
  if (own.commit && other.commit && own.commit !== other.commit) {
    return `it is of commit ${own.commit.slice(0, 12)}, and not ${other.commit.slice(0, 12)}`;
  }
  const digests = new Map(other.inputs.map(({ file, digest }) => [file, digest]));
  const edited = own.inputs.find(({ file, digest }) => (digests.get(file) ?? digest) !== digest);
  return edited && `${edited.file} had another text`;
}

function workDifference(own: Part['shard'], other: Part['shard']): string | undefined {
  if (own.count !== other.count) return `it is one of ${own.count} shards, and not of ${other.count}`;
  const [ownFlags, otherFlags] = [own, other].map(({ flags }) => new Map(Object.entries(flags)));
  const flag = [...ownFlags.keys(), ...otherFlags.keys()].find((name) => ownFlags.get(name) !== otherFlags.get(name));
  const [ownFiles, otherFiles] = [own, other].map(({ inputs }) => inputs.map(({ file }) => file));
  const [ownSize, otherSize] = [own, other].map((each) => ('total' in each ? each.total : each.tests.length));
  return (
    checkoutDifference(own, other) ??
    (flag && `they differ in --${flag}`) ??
    (sameItems(ownFiles, otherFiles) ? undefined : 'they read different specs or KB files') ??
    (ownSize === otherSize ? undefined : 'they found different tests')
  );
}

function duplicates(parts: readonly Part[]): Problem[] {
  return [...groupBy(parts, ({ shard }) => shard.index).values()].flatMap(([first, ...repeats]) => {
    const message = `Shard ${first.shard.index} of ${first.shard.count} is in ${first.file} already.`;
    return repeats.map(({ file }) => invalidReport(file, message, 'Give each shard once.'));
  });
}

function gaps(parts: readonly Part[]): Problem[] {
  const { count, command } = parts[0].shard;
  const present = new Set(parts.map(({ shard }) => shard.index));
  const absent = count - present.size;
  if (absent === 0) return [];
  const named: number[] = [];
  for (let index = 1; named.length < Math.min(absent, MOST_NAMED); index++) if (!present.has(index)) named.push(index);
  const which = `${absent === 1 ? 'shard' : 'shards'} ${named.join(', ')}${absent > named.length ? ' and more' : ''}`;
  const message = `There is no report of the ${command === 'run' ? 'tests' : 'mutants'} of ${which} of ${count}.`;
  const fix = 'Check that every shard ran, and that each wrote to a file of its own.';
  return [{ severity: 'error', code: 'missing-shard', message, fix }];
}
