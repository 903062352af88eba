import { resolve } from 'node:path';
import { groupBy } from '../../../common/collections.ts';
import { realPath } from '../../../kb/disk/real-paths.ts';
import { asRefusal } from '../../../kb/refusal.ts';
import type { Problem } from '../../../km/index.ts';
import { findSuites } from '../find-suites.ts';
import type { RunOptions } from '../options.ts';
import { type RunReading, readRun } from '../read-run.ts';
import { placeIn } from './place.ts';
import { isMeantBy, PlaceLookup, type Target } from './place-lookup.ts';

export interface PlacedReading extends RunReading {
  /** The paths as they were given, with the suites of each place in its stead. */
  readonly paths: readonly string[];
  readonly targets: readonly Target[];
}

/** As `readRun`, for paths that may be places. Of a suite that only places name, its `options` pick just their tests. */
export function readPlaces(given: readonly string[], options: RunOptions, cwd: string): PlacedReading {
  const places = given.map((path) => placeIn(path, cwd));
  const plain = given.filter((_, index) => places[index] === undefined);
  if (plain.length === given.length) return { ...readRun(given, options, cwd), paths: given, targets: [] };

  const refusals: Problem[] = [];
  const attempt = <Item>(work: () => Item[]): Item[] => {
    try {
      return work();
    } catch (error) {
      refusals.push(...asRefusal(error).problems);
      return [];
    }
  };
  const lookups = places.map((place) => place && attempt(() => [new PlaceLookup(place, options, cwd)]));
  const paths = given.flatMap((path, index) => lookups[index]?.flatMap(({ suites }) => suites) ?? path);
  const found = lookups.flatMap((each) => each ?? []);

  const whole = new Set(plain.length > 0 ? findSuites(plain, cwd).files.map((path) => realPath(path)) : []);
  const isWhole = (path: string): boolean => whole.has(realPath(path));
  // A reading must know that it is partial, and yet the targets come from its suites.
  let wanted = new Map<string, Target[]>();
  const picks: RunOptions['picks'] = (test, suite) => {
    const isMeant = wanted.get(suite)?.some((target) => isMeantBy(target, test));
    return (isMeant || isWhole(suite)) && options.picks?.(test, suite) !== false;
  };
  const narrow = found.every(({ suites }) => suites.every(isWhole)) ? options : { ...options, picks };
  const reading = paths.length > 0 ? readRun(paths, narrow, cwd) : emptyReading(options, cwd);
  const targets = found.flatMap((lookup) => attempt(() => lookup.targetsIn(reading.suites)));
  wanted = groupBy(targets, ({ suite }) => suite.path);

  // A watcher must see the save that gives a refused place a test.
  const refused = places.flatMap((place, index) => (place && lookups[index]?.length === 0 ? place.file : []));
  const dependencies = new Map([...refused.map((file) => [resolve(cwd, file), []] as const), ...reading.dependencies]);
  return { ...reading, refusals: [...refusals, ...reading.refusals], dependencies, paths, targets };
}

/** No paths would mean all the specs. */
function emptyReading(options: RunOptions, cwd: string): RunReading {
  const nothing = { suites: [], scopes: [], refusals: [], warnings: [], dependencies: new Map<string, string[]>() };
  return { start: performance.now(), cwd, options, measuresCoverage: false, ...nothing };
}
