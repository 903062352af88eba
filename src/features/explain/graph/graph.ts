// Everything here is plain data.

/** `gone`: only the old version has it, or a test expected it in vain. `new`: only the new one has it, or it was not expected. */
export type Mark = 'same' | 'gone' | 'new';

/** A value that is no instance, such as a number or a class. */
export interface Fact {
  readonly slot: string;
  readonly value: string;
  readonly mark: Mark;
}

export interface Instance {
  /** Its name, or else the path by which it was reached, so that it is the same in two versions of a KB. */
  readonly id: string;
  /** Its name or label, or such as `a Car`. */
  readonly title: string;
  readonly facts: readonly Fact[];
  readonly isInAnswer: boolean;
  /** The instance from which it was first reached. */
  readonly parent?: string;
  readonly mark: Mark;
}

/** A slot whose value is an instance. It stands for its inverse too. */
export interface Link {
  readonly from: string;
  readonly slot: string;
  readonly to: string;
  readonly mark: Mark;
}

/** The instances that a question involved, as far as KM has worked them out. */
export interface InstanceGraph {
  /** Those nearest to the question first. */
  readonly instances: readonly Instance[];
  readonly links: readonly Link[];
  /** How many more instances there were. */
  readonly omitted: number;
}

const MOST_INSTANCES = 14;
const MOST_LINKS = 30;

/** One graph of two, with what only one of them has marked. */
export function compareGraphs(before: InstanceGraph, after: InstanceGraph): InstanceGraph {
  const older = new Map(before.instances.map((instance) => [instance.id, instance]));
  const instances = compared(before.instances, after.instances, ({ id }) => id).map((instance) => {
    const old = older.get(instance.id);
    if (instance.mark !== 'same' || old === undefined) return instance;
    return { ...instance, facts: compared(old.facts, instance.facts, ({ slot, value }) => `${slot} ${value}`) };
  });
  return { instances, links: compared(before.links, after.links, linkKey), omitted: 0 };
}

export function linkKey({ from, slot, to }: Link): string {
  return JSON.stringify([from, slot, to]);
}

function compared<Item extends { readonly mark: Mark }>(
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const oldKeys = new Set(before.map(keyOf));
  const newKeys = new Set(after.map(keyOf));
  const gone = before.filter((item) => !newKeys.has(keyOf(item))).map((item): Item => ({ ...item, mark: 'gone' }));
  const present = after.map((item): Item => (oldKeys.has(keyOf(item)) ? item : { ...item, mark: 'new' }));
  return [...gone, ...present];
}

/** As much as a person can take in: what is marked, then the answer, each with the path to it. Undefined if it is empty. */
export function readablePart({ instances, links }: InstanceGraph): InstanceGraph | undefined {
  if (instances.length === 0) return undefined;
  const byId = new Map(instances.map((instance) => [instance.id, instance]));
  const kept = new Set<string>();
  const pathTo = (id: string | undefined): string[] =>
    id === undefined || kept.has(id) ? [] : [id, ...pathTo(byId.get(id)?.parent)];
  for (const { id } of byInterest(instances)) {
    const path = pathTo(id);
    if (kept.size + path.length > MOST_INSTANCES) continue;
    for (const each of path) kept.add(each);
  }
  const between = links.filter(({ from, to }) => kept.has(from) && kept.has(to));
  const unmarked = between.filter(({ mark }) => mark === 'same');
  const dropped = new Set(unmarked.slice(Math.max(MOST_INSTANCES, MOST_LINKS - (between.length - unmarked.length))));
  return {
    instances: instances.filter(({ id }) => kept.has(id)),
    links: between.filter((link) => !dropped.has(link)).slice(0, 2 * MOST_LINKS),
    omitted: instances.length - kept.size,
  };
}

/** What is gone and what is new take turns, so that neither crowds the other out. */
function byInterest(instances: readonly Instance[]): Instance[] {
  const seen = { same: 0, gone: 0, new: 0 };
  const rankOf = ({ mark, facts, isInAnswer }: Instance): number => {
    if (mark !== 'same' || facts.some((fact) => fact.mark !== 'same')) return seen[mark]++;
    return isInAnswer ? instances.length : instances.length + 1;
  };
  const ranked = instances.map((instance) => ({ instance, rank: rankOf(instance) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ instance }) => instance);
}
