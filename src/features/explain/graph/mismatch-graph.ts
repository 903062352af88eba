import { answerLines, type DiffLine, type Labels } from '../../../compare/index.ts';
import { descriptionOf, type Engine, isAnonymous, printTerm, Sym, type Term, termsIn } from '../../../km/index.ts';
import type { Trace } from '../trace.ts';
import { gatherGraph } from './gather.ts';
import { type Fact, type Instance, type InstanceGraph, type Link, readablePart } from './graph.ts';
import { type Asked, withScene } from './scene.ts';
import { ScenePair } from './scene-pair.ts';

/** How an answer differs from what a test expects. A diff with no `unexpected` is of printed output. */
export interface Mismatch extends Asked {
  readonly unexpected?: readonly Term[];
  readonly diff?: readonly DiffLine[];
}

/**
 * The instances that the trace's last form involved, under KM's own names. Values that should not be there are marked as new.
 * The missing ones are added as gone, in the words of the diff.
 */
export function graphOfLast(
  engine: Engine,
  trace: Trace,
  mismatch: Mismatch,
  labels?: Labels,
): InstanceGraph | undefined {
  return withScene(engine, trace, mismatch, (scene) => {
    const pair = ScenePair.workedOut(scene, scene);
    const graph = gatherGraph(pair);
    const { kb } = scene;
    const { error, unexpected } = mismatch;
    const textOf = (value: Term): string => printTerm(value instanceof Sym ? kb.resolve(value) : value);
    const ids = new Map(graph.instances.map(({ title, id }) => [title, id]));
    const asked = scene.asked.find(({ isAnswer }) => isAnswer);
    const holders = new Set(asked?.holders.map((holder) => ids.get(textOf(holder))));
    const slot = asked && printTerm(asked.slot);
    const wrong = new Set(error ? answerLines({ values: [], error }) : unexpected?.map(textOf));
    const wrongIds = new Set([...wrong].map((text) => ids.get(text)));

    const markFact = (fact: Fact): Fact =>
      fact.slot === slot && wrong.has(fact.value) ? { ...fact, mark: 'new' } : fact;
    const instances = graph.instances.map(
      (each): Instance => ({
        ...each,
        facts: holders.has(each.id) ? each.facts.map(markFact) : each.facts,
        mark: each.isInAnswer && wrongIds.has(each.id) && !holders.has(each.id) ? 'new' : 'same',
      }),
    );
    const isWrong = ({ from, to }: Link): boolean =>
      (holders.has(from) && wrongIds.has(to)) ||
      (asked !== undefined &&
        kb.slotManner(asked.slot).inverse === asked.slot &&
        holders.has(to) &&
        wrongIds.has(from));
    const links = graph.links.map(
      (link): Link => (link.slot === slot && isWrong(link) ? { ...link, mark: 'new' } : link),
    );

    // With several holders, nothing says which of them lacks a value.
    const position = holders.size === 1 ? instances.findIndex(({ id }) => holders.has(id)) : -1;
    if (slot === undefined || position < 0) return readablePart({ ...graph, instances, links });
    const holder = instances[position];
    const lacking: Fact[] = [];
    for (const [index, text] of missingIn(mismatch).entries()) {
      const [term] = termsIn(text);
      const known = term instanceof Sym ? (isAnonymous(term) ? labels?.nameOf(term) : term) : undefined;
      const existing = known && ids.get(textOf(known));
      if (existing === undefined && !isAnonymous(term) && descriptionOf(term) === undefined) {
        lacking.push({ slot, value: text, mark: 'gone' });
        continue;
      }
      const id = existing ?? `missing ${index}`;
      if (!existing) instances.push({ id, title: text, facts: [], isInAnswer: false, parent: holder.id, mark: 'gone' });
      links.push({ from: holder.id, slot, to: id, mark: 'gone' });
    }
    instances[position] = { ...holder, facts: [...lacking, ...holder.facts] };
    return readablePart({ ...graph, instances, links });
  });
}

/** A value that came in the wrong place is in the diff twice, and is not missing. */
function missingIn({ unexpected, diff = [] }: Mismatch): string[] {
  const came = new Set(diff.filter(({ kind }) => kind === 'unexpected').map(({ text }) => text));
  return unexpected
    ? diff.filter(({ kind, text }) => kind === 'missing' && !came.has(text)).map(({ text }) => text)
    : [];
}
