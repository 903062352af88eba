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
  readonly id: string;
  /** Its name or label. */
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
  /** The slots that the query asks for. */
  readonly asked?: readonly string[];
}

const MOST_INSTANCES = 14;
const MOST_LINKS = 30;

export function linkKey({ from, slot, to }: Link): string {
  return JSON.stringify([from, slot, to]);
}

/** Calls `reword` on the text of all but what is gone, the instances in their order. */
export function rewordedGraph(graph: InstanceGraph, reword: (text: string) => string): InstanceGraph {
  const instances = graph.instances.map((each) => ({
    ...each,
    title: each.mark === 'gone' ? each.title : reword(each.title),
    facts: each.facts.map((fact) => (fact.mark === 'gone' ? fact : { ...fact, value: reword(fact.value) })),
  }));
  return { ...graph, instances };
}

/** As much as a person can take in: what is marked, then the answer, each with the path to it. Undefined if it is empty. */
export function readablePart(graph: InstanceGraph): InstanceGraph | undefined {
  const { instances, links, asked = [] } = graph;
  if (instances.length === 0) return undefined;
  const byId = new Map(instances.map((instance) => [instance.id, instance]));
  const kept = new Set<string>();
  const pathTo = (id: string | undefined): string[] =>
    id === undefined || kept.has(id) ? [] : [id, ...pathTo(byId.get(id)?.parent)];
  for (const { id } of byInterest(graph)) {
    const path = pathTo(id);
    if (kept.size + path.length > MOST_INSTANCES) continue;
    for (const each of path) kept.add(each);
  }
  const between = links.filter(({ from, to }) => kept.has(from) && kept.has(to));
  const unmarked = between.filter(({ slot, mark }) => mark === 'same' && !asked.includes(slot));
  const dropped = new Set(unmarked.slice(Math.max(MOST_INSTANCES, MOST_LINKS - (between.length - unmarked.length))));
  return {
    instances: instances.filter(({ id }) => kept.has(id)),
    links: between.filter((link) => !dropped.has(link)).slice(0, 2 * MOST_LINKS),
    omitted: instances.length - kept.size,
    asked,
  };
}

/** First the one that was asked about. What is gone and what is new take turns, so that neither crowds the other out. */
function byInterest({ instances, links }: InstanceGraph): Instance[] {
  const seen = { same: 0, gone: 0, new: 0 };
  const linked = new Set(links.flatMap(({ from, to, mark }) => (mark === 'same' ? [] : [from, to])));
  const rankOf = ({ id, mark, facts, isInAnswer }: Instance, index: number): number => {
    if (index === 0) return -1;
    if (mark !== 'same' || linked.has(id) || facts.some((fact) => fact.mark !== 'same')) return seen[mark]++;
    return isInAnswer ? instances.length : instances.length + 1;
  };
  const ranked = instances.map((instance, index) => ({ instance, rank: rankOf(instance, index) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ instance }) => instance);
}
