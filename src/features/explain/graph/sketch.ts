import type { DiffLine, Labels } from '../../../compare/index.ts';
import {
  formOf,
  isNamedInstance,
  type KbView,
  type Outcome,
  printTerm,
  slotAskedBy,
  type Term,
} from '../../../km/index.ts';
import { wantedIn } from '../goals.ts';
import { type Asked, Gathering, type GatherOptions, makesInstance } from './gather.ts';
import { type Fact, type Instance, type InstanceGraph, type Link, readablePart } from './graph.ts';

/** How an answer differs from what a test expects. */
export interface Mismatch {
  readonly unexpected?: readonly Term[];
  readonly diff?: readonly DiffLine[];
}

/** Keeps the last question in mind, so that its instances can be gathered while the engine is as that left it. */
export class Sketch {
  private last: Asked | undefined;

  constructor(private readonly kb: KbView) {}

  watch<Result extends Pick<Outcome, 'values'>>(query: Term, evaluate: () => Result): Result {
    const made = this.kb.watchNewFrames();
    const outcome = evaluate();
    this.last = { query, values: outcome.values, made };
    return outcome;
  }

  /** All of it, with nothing marked. */
  wholeGraph(options: GatherOptions): InstanceGraph {
    return this.last ? new Gathering(this.kb, this.last, options).graph : { instances: [], links: [], omitted: 0 };
  }

  /** With the values that should not be there marked as new, and the missing ones added as gone. */
  failureGraph({ unexpected = [], diff = [] }: Mismatch, labels?: Labels): InstanceGraph | undefined {
    if (this.last === undefined) return undefined;
    const { query, values, made } = this.last;
    this.last = undefined;
    // A `(left = right)` that fails has no values, so the unexpected ones stand in for them.
    const gathering = new Gathering(
      this.kb,
      { query, values: values.length > 0 ? values : unexpected, made },
      { labels },
    );
    const { graph } = gathering;
    const asked = askedSlot(query, gathering);
    const wrongIds = new Set(unexpected.map((value) => gathering.idOf(value)));
    const wrongTexts = new Set(unexpected.map((value) => printTerm(value)));
    const missing = diff.filter(({ kind }) => kind === 'missing').map(({ text }) => text);
    const elsewhere = new Map(
      graph.instances.flatMap(({ id, title, isInAnswer }) => (isInAnswer ? [] : [[title, id]])),
    );
    const isInstance = (text: string): boolean =>
      elsewhere.has(text) ||
      wantedIn(text).some((term) => makesInstance(term) || (isNamedInstance(term) && [...wrongIds].some(Boolean)));

    const markFacts = ({ id, facts }: Instance): readonly Fact[] => {
      if (asked === undefined || id !== asked.holder) return facts;
      const { slot } = asked;
      const lacking = missing.filter((text) => !isInstance(text)).map((value): Fact => ({ slot, value, mark: 'gone' }));
      const isWrong = (fact: Fact): boolean => fact.slot === slot && wrongTexts.has(fact.value);
      return [...lacking, ...facts.map((fact): Fact => (isWrong(fact) ? { ...fact, mark: 'new' } : fact))];
    };
    const instances = graph.instances.map(
      (each): Instance => ({ ...each, facts: markFacts(each), mark: wrongIds.has(each.id) ? 'new' : 'same' }),
    );
    const isWrongLink = ({ from, slot, to }: Link): boolean =>
      slot === asked?.slot && wrongIds.has(to) && from === (asked.holder ?? from);
    const links = graph.links.map((link): Link => (isWrongLink(link) ? { ...link, mark: 'new' } : link));
    if (asked?.holder === undefined) return readablePart({ ...graph, instances, links });
    for (const [index, title] of missing.filter(isInstance).entries()) {
      const id = elsewhere.get(title) ?? `(missing ${index})`;
      if (!elsewhere.has(title)) {
        instances.push({ id, title, facts: [], isInAnswer: false, parent: asked.holder, mark: 'gone' });
      }
      links.push({ from: asked.holder, slot: asked.slot, to: id, mark: 'gone' });
    }
    return readablePart({ ...graph, instances, links });
  }
}

/** Without a sketch, the failure as it is. */
export function withGraph<Failure extends Mismatch>(failure: Failure, sketch?: Sketch, labels?: Labels): Failure {
  return sketch ? { ...failure, graph: sketch.failureGraph(failure, labels) } : failure;
}

/** For `(the slot of holder)`, alone or on the left of `=`. The holder is an instance's id, where that is certain. */
function askedSlot(query: Term, gathering: Gathering): { slot: string; holder?: string } | undefined {
  const form = formOf(query);
  const path = form.word === '=' ? form.left : query;
  const slot = slotAskedBy(path);
  return slot && { slot: printTerm(slot), holder: holderOf(formOf(path).frames, gathering) };
}

function holderOf(term: Term | undefined, gathering: Gathering): string | undefined {
  if (term === undefined) return undefined;
  const { instances, links } = gathering.graph;
  if (makesInstance(term)) return instances.find(({ id, parent }) => !parent && id.startsWith(' '))?.id;
  const slot = slotAskedBy(term);
  if (slot === undefined) return gathering.idOf(term);
  const owner = holderOf(formOf(term).frames, gathering);
  const values = links.filter((link) => link.from === owner && link.slot === printTerm(slot));
  return values.length === 1 ? values[0].to : undefined;
}
