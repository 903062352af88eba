import { answerLines } from '../../../compare/index.ts';
import { type KbView, looksLikeInverse, printTerm, type Sym, W } from '../../../km/index.ts';
import { type Fact, type Instance, type InstanceGraph, type Link, linkKey, type Mark } from './graph.ts';
import { type Filling, type Individual, type ScenePair, type Side, sideOf } from './scene-pair.ts';

const MOST_FACTS = 200;

/** Puts labels in the place of the generated names in some text about the version of this KB. */
export type Naming = (kb: KbView, text: string) => string;

/** All of the individuals, as plain data. Without a naming they go by KM's own names. */
export function gatherGraph(pair: ScenePair, naming: Naming = (_, text) => text): InstanceGraph {
  const { scenes, individuals } = pair;
  const askedSlots = new Set([...scenes.after.asked, ...scenes.before.asked].map(({ slot }) => slot));
  const answers = { before: new Set(scenes.before.inAnswer), after: new Set(scenes.after.inAnswer) };
  const ids = new Map(individuals.map((individual, index) => [individual, String(index)]));
  const idOf = (individual: Individual): string => ids.get(individual) ?? '';
  const links = new Map<string, Link>();

  /** Of a slot and its inverse, the one that the query asks for, or else the one that does not end in `-of`. */
  const readsBetter = (slot: Sym, other: Sym): boolean => {
    const rank = (each: Sym): number => (askedSlots.has(each) ? 0 : 1 + Number(looksLikeInverse(each)));
    return rank(slot) === rank(other) ? slot.name < other.name : rank(slot) < rank(other);
  };

  const addLink = (holder: string, slot: Sym, value: string, mark: Mark): void => {
    const { inverse } = scenes[sideOf(mark)].kb.slotManner(slot);
    const isTurned = slot === inverse ? Number(value) < Number(holder) : readsBetter(inverse, slot);
    const link: Link = isTurned
      ? { from: value, slot: printTerm(inverse), to: holder, mark }
      : { from: holder, slot: printTerm(slot), to: value, mark };
    if (!isTurned || !links.has(linkKey(link))) links.set(linkKey(link), link);
  };

  const instanceOf = (individual: Individual): Instance => {
    const { before, after, parent, slots } = individual;
    const mark = before && after ? 'same' : after ? 'new' : 'gone';
    const side = sideOf(mark);
    const frame = individual[side] as Sym;
    const asked = new Set(scenes[side].askedOf(frame).map(({ slot }) => slot));
    const facts: Fact[] = [];
    for (const [slot, fillings] of slots) {
      // A box that only one version has is marked as a whole.
      const factOf = (filling: Filling): Fact => ({
        slot: printTerm(slot),
        value: naming(scenes[sideOf(filling.mark)].kb, textOf(filling)),
        mark: mark === 'same' ? filling.mark : 'same',
      });
      if (fillings.length === 0 && asked.has(slot)) facts.push({ slot: printTerm(slot), value: 'NIL', mark: 'same' });
      for (const filling of fillings) {
        const other = pair.individualOf(filling);
        if (other) addLink(idOf(individual), slot, idOf(other), filling.mark);
        else if (asked.has(slot) || !pair.hasBox(filling)) facts.push(factOf(filling));
      }
    }
    const isKept = (fact: Fact, index: number): boolean => index < MOST_FACTS || fact.mark !== 'same';
    return {
      id: idOf(individual),
      title: naming(scenes[side].kb, printTerm(frame)),
      facts: [...classFacts(pair, individual), ...facts.filter(isKept)],
      isInAnswer: answers[side].has(frame) || (before !== undefined && answers.before.has(before)),
      parent: parent && idOf(parent),
      mark,
    };
  };

  const instances = individuals.map(instanceOf);
  return { instances, links: [...links.values()], omitted: 0, asked: [...askedSlots].map((slot) => printTerm(slot)) };
}

function textOf({ value, error }: Filling): string {
  return value === undefined ? answerLines({ values: [], error })[0] : printTerm(value);
}

function classFacts({ scenes }: ScenePair, individual: Individual): Fact[] {
  const classesIn = (side: Side): Sym[] | undefined => {
    const { kb } = scenes[side];
    const frame = individual[side];
    return frame && (kb.isClass(frame) ? [] : kb.classesOf(frame));
  };
  const old = classesIn('before') ?? classesIn('after') ?? [];
  const now = classesIn('after') ?? old;
  return [...new Set([...old, ...now])].map((name) => ({
    slot: W.instanceOf.name,
    value: printTerm(name),
    mark: !now.includes(name) ? 'gone' : old.includes(name) ? 'same' : 'new',
  }));
}
