// Approaches to what a class says about its instances: rules and definitions.

import type { Scope } from '../../index/statements/scopes.ts';
import type { Statement } from '../../index/statements/statements.ts';
import { itemsOf, NIL, nameOf, Sym, type Term, verbNamed } from '../../km/index.ts';
import { type Approach, question, type Step } from '../aim.ts';
import { meeting } from '../fillings.ts';
import {
  anInstance,
  form,
  INSTANCE_OF,
  isTag,
  NEW_SITUATION,
  NEXT_SITUATION,
  namesIn,
  operatorOf,
  partsOf,
  readDescription,
  readPair,
  slotOf,
  THING,
} from '../forms.ts';
import type { Guide } from '../guide.ts';
import { about, EMPTY, type Scenario, SUBJECT, withValues } from '../scenario.ts';
import type { Spot, Turn } from '../spots.ts';

/** Where in a slot's expressions an edit lies. */
export interface Inside {
  /** Through the descriptions that hold it: the slot that leads on from each, and the class that it describes. */
  readonly path: readonly { readonly className: Sym; readonly slot: Sym }[];
  /** The slots of the descriptions in the edited part, and beside it. */
  readonly leaves: readonly Sym[];
  readonly hasTags: boolean;
  readonly hasLowerBound: boolean;
}

const MOST_SUBCLASSES = 4;
const MOST_LEAVES = 8;
/** Only under this setting does KM make the values that a lower bound asks for. */
const PADDING = form('SETQ', '*MAX-PADDING-INSTANCES*', 20);

function describedSlots(terms: readonly Term[]): Sym[] {
  return partsOf(terms).flatMap((part) => {
    const pairs = readDescription(part)?.pairs ?? (verbNamed(operatorOf(part)) ? itemsOf(part).slice(2) : []);
    return pairs.flatMap((each) => readPair(each)?.slot ?? []);
  });
}

function pathTo(way: readonly Turn[]): Inside['path'] {
  return way.flatMap(({ list: holder, index }) => {
    const className = readDescription(holder)?.className;
    const slot = readPair(holder.items[index] ?? NIL)?.slot;
    return className && slot ? [{ className, slot }] : [];
  });
}

export function insideOf(spots: readonly Pick<Spot, 'terms' | 'way'>[]): Inside {
  const paths = spots.map(({ way }) => pathTo(way));
  const path = paths.reduce((longest, each) => (each.length > longest.length ? each : longest), []);
  const edited = spots.flatMap(({ terms }) => terms);
  const holders = spots.flatMap(({ way }) => way.map((turn) => turn.list));
  const around = holders.filter((holder) => readDescription(holder) || verbNamed(operatorOf(holder))).reverse();
  const pairs = edited.flatMap((term) => readPair(term)?.slot ?? []);
  const slots = [
    ...paths.flatMap((each) => each.at(-1)?.slot ?? []),
    ...pairs,
    ...describedSlots([...edited, ...around]),
  ];
  const near = partsOf([...edited, ...spots.flatMap(({ way }) => way.at(-1)?.list.items[0] ?? [])]);
  return {
    path,
    leaves: [...new Set(slots)].slice(0, MOST_LEAVES),
    hasTags: near.some(isTag),
    hasLowerBound: near.some((part) => /^(at-least|exactly)$/.test(nameOf(part))),
  };
}

/** From an instance through one of its slots to the edit. */
export function walkTo(start: Term, steps: readonly Step[], { path, leaves }: Inside): Approach['walk'] {
  const slots = [...steps.map(({ slot }) => slot), ...path.map(({ slot }) => slot)];
  const classes = [...steps.slice(0, -1).map(({ className }) => className), ...path.map(({ className }) => className)];
  return { start, path: slots.map((slot, index) => ({ slot, className: classes[index] })), leaves };
}

/** The ways into the situation or theory that holds a statement, or else the usual ones. */
export function settingsFor(scopes: readonly Scope[]): Term[][] {
  const scope = scopes.findLast(({ kind }) => kind !== 'prototype');
  if (scope?.name === undefined) return [[], [NEW_SITUATION]];
  const { kind, name } = scope;
  if (kind === 'theory') return [[form('see-theory', name)], [form('in-theory', name)], []];
  if (kind === 'situation') return [[form('in-situation', name)], [form('in-situation', name), NEXT_SITUATION]];
  return name instanceof Sym ? [[form('in-situation', anInstance(name))]] : [];
}

function subjects(className: Sym, settings: readonly Term[][], guide: Guide): Scenario[] {
  const classes = [className, ...guide.descendantsOf(className, MOST_SUBCLASSES)];
  return classes.flatMap((name) => settings.map((setting) => about([name], setting)));
}

export function approachToRule(
  className: Sym,
  slot: Sym,
  scopes: readonly Scope[],
  inside: Inside,
  guide: Guide,
): Approach {
  const settings = settingsFor(scopes);
  const padded = inside.hasLowerBound ? [about([className], [PADDING, ...settings[0]])] : [];
  return {
    seeds: [...subjects(className, settings, guide), ...padded],
    questions: [],
    walk: walkTo(SUBJECT, [{ slot }], inside),
    asksWhy: inside.hasTags,
  };
}

export function ruleApproaches({ frame, slot, scopes }: Statement, inside: Inside, guide: Guide): Approach[] {
  return frame && slot ? [approachToRule(frame, slot, scopes, inside, guide)] : [];
}

/** A scenario whose subject has all that the pairs of a definition or a description ask for. */
export function meetingAll(start: Scenario, pairs: readonly Term[]): Scenario {
  return pairs.reduce((scenario: Scenario, each) => {
    const found = readPair(each);
    return found && found.slot !== INSTANCE_OF
      ? withValues(scenario, SUBJECT, found.slot, meeting(found.values))
      : scenario;
  }, start);
}

/** The pairs of the definition that a statement is part of, and the classes that it starts from. */
function definitionOf({ form: { term }, body }: Statement): { pairs: Term[]; parents: Sym[] } {
  const definition = partsOf([term]).find((part) => itemsOf(part).some((item) => itemsOf(item)[1] === body));
  const pairs = itemsOf(definition).filter(readPair);
  const classes = pairs.map(readPair).find((each) => each?.slot === INSTANCE_OF)?.values;
  return { pairs, parents: [...namesIn(classes ?? [THING])] };
}

/** Instances that meet both a definition and one of its rivals. */
export function rivalryApproach(statement: Statement, rivals: readonly Statement[]): Approach {
  const own = definitionOf(statement);
  const seeds = rivals.map(definitionOf).flatMap(({ pairs, parents }) => {
    const start = about([...new Set([...own.parents, ...parents])]);
    // Where both speak of one slot, either's value may do for both.
    return [meetingAll(start, [...own.pairs, ...pairs]), meetingAll(start, [...pairs, ...own.pairs])];
  });
  const questions = [question(slotOf(INSTANCE_OF, SUBJECT))];
  const slots = [own, ...rivals.map(definitionOf)].flatMap(({ pairs }) =>
    pairs.flatMap((each) => readPair(each)?.slot ?? []),
  );
  const inputs = [...new Set(slots)].filter((slot) => slot !== INSTANCE_OF).map((slot) => ({ frame: SUBJECT, slot }));
  return { seeds, questions, inputs };
}

export function definitionApproaches(statement: Statement, inside: Inside, guide: Guide): Approach[] {
  const { frame, slot, scopes, isAboutInstances } = statement;
  const { pairs, parents } = definitionOf(statement);
  if (frame === undefined || slot === undefined || pairs.length === 0) return [];
  const found = pairs.flatMap((each) => readPair(each) ?? []);
  const seeds = settingsFor(scopes).map((setting) => meetingAll(about(parents, setting), pairs));
  const inputs = found.filter((each) => each.slot !== INSTANCE_OF).map((each) => ({ frame: SUBJECT, slot: each.slot }));
  if (!isAboutInstances) {
    const anonymous = seeds.map((seed) => ({ ...seed, isAnonymous: true }));
    return [
      { seeds: anonymous, questions: [question(SUBJECT)], inputs },
      { seeds: [EMPTY], questions: [], walk: walkTo(frame, [{ slot }], inside), isDirect: true },
    ];
  }
  // What a definition asks of an instance, it also gives to every member of the class.
  return [
    { seeds, questions: [question(slotOf(INSTANCE_OF, SUBJECT))], inputs },
    approachToRule(frame, slot, scopes, inside, guide),
  ];
}
