// Approaches to what a class says about its instances: rules and definitions.

import type { Enclosure, Statement, Vocabulary } from '../../index/index.ts';
import {
  anInstance,
  descriptionOf,
  type Filler,
  fillerOf,
  fillersIn,
  formOf,
  itemsOf,
  kindOf,
  list,
  NIL,
  namesIn,
  Sym,
  subterms,
  sym,
  type Term,
  W,
} from '../../km/index.ts';
import { form, NEW_SITUATION, NEXT_SITUATION, slotOf } from '../forms.ts';
import type { Ancestor, Fragment } from '../hunks.ts';
import { meeting } from '../local/candidates.ts';
import { about, EMPTY, type Scenario, SUBJECT, withValues } from '../scenario.ts';
import type { Approach, Step } from '../target.ts';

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
const PADDING = list([sym('SETQ'), sym('*MAX-PADDING-INSTANCES*'), 20]);
const LOWER_BOUNDS = new Set<Term>([sym('at-least'), W.exactly]);

function pathTo(ancestors: readonly Ancestor[]): Inside['path'] {
  return ancestors.flatMap(({ list: holder, index }) => {
    const className = descriptionOf(holder)?.className;
    const slot = fillerOf(holder.items[index] ?? NIL)?.slot;
    return className && slot ? [{ className, slot }] : [];
  });
}

export function insideOf(hunks: readonly Fragment[]): Inside {
  const paths = hunks.map(({ ancestors }) => pathTo(ancestors));
  const path = paths.reduce((longest, each) => (each.length > longest.length ? each : longest), []);
  const edited = hunks.flatMap(({ terms }) => terms);
  const holders = hunks.flatMap(({ ancestors }) => ancestors.map((ancestor) => ancestor.list));
  const around = holders.filter((holder) => formOf(holder).fillers).reverse();
  const fillers = [
    ...edited.flatMap((term) => fillerOf(term) ?? []),
    ...subterms([...edited, ...around]).flatMap(fillersIn),
  ];
  const slots = [...paths.flatMap((each) => each.slice(-1)), ...fillers].map(({ slot }) => slot);
  const tagged = [...subterms(edited), ...hunks.flatMap(({ ancestors }) => ancestors.at(-1)?.list ?? [])].filter(
    (term) => kindOf(term) === 'instance',
  );
  for (const tag of [W.called, W.uniquelyCalled])
    if (tagged.some((term) => itemsOf(term).includes(tag))) slots.unshift(tag);
  const near = subterms([...edited, ...hunks.flatMap(({ ancestors }) => ancestors.at(-1)?.list.items[0] ?? [])]);
  return {
    path,
    leaves: [...new Set(slots)].slice(0, MOST_LEAVES),
    hasTags: near.some((term) => term instanceof Sym && term.isTag),
    hasLowerBound: near.some((term) => LOWER_BOUNDS.has(term)),
  };
}

/** From an instance through one of its slots to the edit. */
export function walkTo(start: Term, steps: readonly Step[], { path, leaves }: Inside): Approach['walk'] {
  const slots = [...steps.map(({ slot }) => slot), ...path.map(({ slot }) => slot)];
  const classes = [...steps.slice(0, -1).map(({ className }) => className), ...path.map(({ className }) => className)];
  return { start, path: slots.map((slot, index) => ({ slot, className: classes[index] })), leaves };
}

/** The ways into the situation or theory that holds a statement, or else the usual ones. */
export function settingsFor(scopes: readonly Enclosure[]): Term[][] {
  const scope = scopes.findLast(({ kind }) => kind !== 'prototype');
  if (scope?.name === undefined) return [[], [NEW_SITUATION]];
  const { kind, name } = scope;
  if (kind === 'theory') return [[form('see-theory', name)], [form('in-theory', name)], []];
  if (kind === 'situation') return [[form('in-situation', name)], [form('in-situation', name), NEXT_SITUATION]];
  return name instanceof Sym ? [[form('in-situation', anInstance(name))]] : [];
}

export function approachToRule(
  className: Sym,
  slot: Sym,
  scopes: readonly Enclosure[],
  inside: Inside,
  vocabulary: Vocabulary,
): Approach {
  const settings = settingsFor(scopes);
  const padded = inside.hasLowerBound ? [about([className], [PADDING, ...settings[0]])] : [];
  const classes = [className, ...vocabulary.descendantsOf(className, MOST_SUBCLASSES)];
  const seeds = classes.flatMap((name) => settings.map((setting) => about([name], setting)));
  return { seeds: [...seeds, ...padded], walk: walkTo(SUBJECT, [{ slot }], inside), asksWhy: inside.hasTags };
}

/** A scenario whose subject has all that the fillers of a definition or a description ask for. */
export function meetingAll(start: Scenario, fillers: readonly Filler[]): Scenario {
  return fillers
    .filter(({ slot }) => slot !== W.instanceOf)
    .reduce((scenario, { slot, values }) => withValues(scenario, SUBJECT, slot, meeting(values)), start);
}

/** Asks for the classes of the subject, and varies the slots of the fillers. */
export function classifying(seeds: readonly Scenario[], fillers: readonly Filler[]): Approach {
  const slots = new Set(fillers.map(({ slot }) => slot).filter((slot) => slot !== W.instanceOf));
  const inputs = [...slots].map((slot) => ({ frame: SUBJECT, slot }));
  return { seeds, queries: [slotOf(W.instanceOf, SUBJECT)], inputs };
}

/** The fillers of the definition that a statement is part of, and the classes that it starts from. */
function definitionOf({ form: { term }, body }: Statement): { fillers: Filler[]; parents: Sym[] } {
  const groups = subterms([term]).map(fillersIn);
  const fillers = groups.find((group) => group.some(({ written }) => written === body)) ?? [];
  const classes = fillers.find(({ slot }) => slot === W.instanceOf)?.values;
  return { fillers, parents: [...namesIn(classes ?? [W.Thing])] };
}

/** Instances that meet both a definition and one of its rivals. */
export function rivalryApproach(statement: Statement, rivals: readonly Statement[]): Approach {
  const [own, ...others] = [statement, ...rivals].map(definitionOf);
  const seeds = others.flatMap(({ fillers, parents }) => {
    const start = about([...new Set([...own.parents, ...parents])]);
    // Where both speak of one slot, either's value may do for both.
    return [meetingAll(start, [...own.fillers, ...fillers]), meetingAll(start, [...fillers, ...own.fillers])];
  });
  return classifying(seeds, [...own.fillers, ...others.flatMap(({ fillers }) => fillers)]);
}

export function definitionApproaches(statement: Statement, inside: Inside, vocabulary: Vocabulary): Approach[] {
  const { frame, slot, scopes, isAboutInstances } = statement;
  const { fillers, parents } = definitionOf(statement);
  if (frame === undefined || slot === undefined || fillers.length === 0) return [];
  const seeds = settingsFor(scopes).map((setting) => meetingAll(about(parents, setting), fillers));
  const approach = classifying(seeds, fillers);
  if (!isAboutInstances) {
    const anonymous = seeds.map((seed) => ({ ...seed, isAnonymous: true }));
    return [
      { ...approach, seeds: anonymous, queries: [SUBJECT] },
      { seeds: [EMPTY], walk: walkTo(frame, [{ slot }], inside), isDirect: true },
    ];
  }
  // What a definition asks of an instance, it also gives to every member of the class.
  return [approach, approachToRule(frame, slot, scopes, inside, vocabulary)];
}
