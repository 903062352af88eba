import { diffArrays } from 'diff';
import { groupBy } from '../../common/collections.ts';
import type { Lookup } from '../../kb/load-kb.ts';
import { Source } from '../../km/index.ts';
import { statementsOf } from '../file-index.ts';
import { fileCalls } from '../loads.ts';
import type { Statement } from './statement.ts';

/** With more moves than this, it is not worked out which statements stayed. */
const MOST_MOVES = 1000;

/** The texts of a loaded KB. */
export interface Loading {
  /** Each file ahead of those that it loads. */
  readonly sources: readonly Source[];
  readonly lookups: readonly Lookup[];
}

/** The new version's unedited statements that have changed places with some other, in the order of loading. */
export interface Moves {
  /** Those that went to another file, and the fewest others that account for the new order. */
  readonly moved: readonly Statement[];
  /** Those that they went past. */
  readonly passed: readonly Statement[];
}

/** An edit. With both versions of a statement, the one takes the other's place in the order. */
type Rewrite = Readonly<Partial<Record<'before' | 'after', Statement>>>;

/** A file that is the same in both versions, and loads no other, need not be read unless it has changed places. */
type Unit = Statement | Source;

interface Entry {
  readonly unit: Unit;
  /** Equal for a unit and its counterpart in the other version. */
  readonly key: string;
  readonly keyInFile: string;
}

export function findMoves(base: Loading, head: Loading, edits: readonly Rewrite[]): Moves {
  const texts = [base, head].map(({ sources }) => new Map(sources.map(({ file, text }) => [file, text])));
  const loaders = new Set([...base.lookups, ...head.lookups].map(({ from }) => from));
  const isUnit = ({ file }: Source): boolean => !loaders.has(file) && texts[0].get(file) === texts[1].get(file);
  const rewritten = new Map(
    edits.flatMap((edit) => (edit.before && edit.after ? [[edit.before.key, edit.after.key]] : [])),
  );
  const older = unitsOf(base, isUnit).map((unit) => entryOf(unit, rewritten));
  const newer = unitsOf(head, isUnit).map((unit) => entryOf(unit));

  const stayed = commonSubsequence(older, newer);
  const taken = new Set(stayed.values());
  const spare = groupBy(older.filter((entry) => !taken.has(entry)).reverse(), ({ key }) => key);
  const positions = new Map(older.map((entry, position) => [entry, position]));
  const kept = newer.flatMap((entry) => {
    const origin = stayed.get(entry) ?? spare.get(entry.key)?.pop();
    return origin ? [{ entry, was: positions.get(origin) ?? 0 }] : [];
  });
  const displaced = inverted(kept).map(({ entry }) => entry);
  const edited = new Set(rewritten.values());
  const statementsIn = (entries: readonly Entry[]): Statement[] =>
    entries
      .flatMap(({ unit }) => (unit instanceof Source ? statementsOf(unit) : unit))
      .filter(({ key }) => !edited.has(key));
  return {
    moved: statementsIn(displaced.filter((entry) => !stayed.has(entry))),
    passed: statementsIn(displaced.filter((entry) => stayed.has(entry))),
  };
}

function entryOf(unit: Unit, rewritten?: ReadonlyMap<string, string>): Entry {
  if (unit instanceof Source) return { unit, key: `\n${unit.file}`, keyInFile: unit.file };
  const key = rewritten?.get(unit.key) ?? unit.key;
  return { unit, key, keyInFile: `${unit.range.source.file}\n${key}` };
}

/** In the order of loading: a file's units follow the statement that loads it. */
function unitsOf({ sources, lookups }: Loading, isUnit: (source: Source) => boolean): Unit[] {
  const lookupOf = new Map(lookups.map((lookup) => [lookup.source, lookup]));
  const waiting = sources.toReversed();
  const units: Unit[] = [];
  const isNextLoadedBy = ({ kind, body, range }: Statement): boolean => {
    const lookup = lookupOf.get(waiting.at(-1));
    if (lookup?.source === undefined || lookup.from !== range.source.file || kind !== 'form') return false;
    return fileCalls(body).some(({ names }) => names.length === 0 || names.includes(lookup.name));
  };
  const addNext = (): void => {
    const [source] = waiting.splice(-1);
    for (const unit of isUnit(source) ? [source] : statementsOf(source)) {
      units.push(unit);
      if (!(unit instanceof Source) && isNextLoadedBy(unit)) addNext();
    }
  };
  while (waiting.length > 0) addNext();
  return units;
}

/** From each newer entry that has kept its file and its order, to the older one. */
function commonSubsequence(older: readonly Entry[], newer: readonly Entry[]): Map<Entry, Entry> {
  const sharedWith = (entries: readonly Entry[], others: readonly Entry[]): Entry[] => {
    const keys = new Set(others.map(({ keyInFile }) => keyInFile));
    return entries.filter(({ keyInFile }) => keys.has(keyInFile));
  };
  const sides = [sharedWith(older, newer), sharedWith(newer, older)];
  const [before, after] = sides.map((entries) => entries.map(({ keyInFile }) => keyInFile));
  const pairs = new Map<Entry, Entry>();
  const at = [0, 0];
  for (const { added, removed, count } of diffArrays(before, after, { maxEditLength: 2 * MOST_MOVES }) ?? []) {
    for (let step = 0; !added && !removed && step < count; step++)
      pairs.set(sides[1][at[1] + step], sides[0][at[0] + step]);
    if (!added) at[0] += count;
    if (!removed) at[1] += count;
  }
  return pairs;
}

/** The items that follow one that they were ahead of, or are ahead of one that they followed. */
function inverted<Item extends { readonly was: number }>(items: readonly Item[]): Item[] {
  const found = new Set<Item>();
  let latest = -1;
  for (const item of items) {
    if (item.was < latest) found.add(item);
    latest = Math.max(latest, item.was);
  }
  let earliest = Infinity;
  for (const item of items.toReversed()) {
    if (item.was > earliest) found.add(item);
    earliest = Math.min(earliest, item.was);
  }
  return items.filter((item) => found.has(item));
}
