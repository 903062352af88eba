// Approaches to what a statement says about one frame: an instance, a class, a slot, a partition or a prototype's node.

import type { InputType, SlotTypes, Statement } from '../../index/index.ts';
import {
  anInstance,
  descriptionOf,
  infix,
  type KbView,
  namesIn,
  SLOTS,
  Sym,
  sym,
  type Term,
  usualInverse,
  W,
} from '../../km/index.ts';
import { sampleNumbers } from '../cases/numbers.ts';
import { assertion, form, NEW_SITUATION, NEXT_SITUATION, slotOf } from '../forms.ts';
import { liesIn } from '../hunks.ts';
import { ANY_NUMBER, about, EMPTY, type Scenario, SUBJECT, valuesOf, withValues } from '../scenario.ts';
import type { Approach, Step } from '../target.ts';
import { type Inside, meetingAll, settingsFor, walkTo } from './rules.ts';
import type { TargetContext } from './target-of-edit.ts';

const MOST_MEMBERS = 8;

export function factApproaches(statement: Statement, inside: Inside, context: TargetContext): Approach[] {
  const { owner, frame, slot, scopes, values } = statement;
  if (slot === undefined) return [];
  const kb = context.viewOf(statement);
  const nodes = prototypeNodesOf(statement, kb);
  if (nodes.length > 0) return nodes.flatMap((node) => prototypeApproaches(node, slot, inside, kb));
  if (owner === undefined) return [];
  const names = [...namesIn(values.map(({ term }) => term))];
  const seeds = [...settingsFor(scopes), ...unnamedSituations(statement, kb)].map((setting) => ({ ...EMPTY, setting }));
  const direct: Approach = { seeds, walk: walkTo(owner, [{ slot }], inside), isDirect: true };
  if (slot === W.members) return [partitionApproach(names), direct];
  if (frame && kb.isSlot(frame) && kb.isBuiltIn(slot) && slot !== W.instanceOf)
    return [slotApproach(frame, SLOTS.holdsSlots.has(slot) ? names : [], context.types), direct];
  return [{ ...direct, asksWhy: inside.hasTags }];
}

/** For a fact that follows a `(new-situation)` or the like: a way into each situation that the KB has made. */
function unnamedSituations({ scopes }: Statement, kb: KbView): Term[][] {
  if (!scopes.some(({ kind, name }) => kind === 'situation' && name === undefined)) return [];
  const all = slotOf(W.instances, W.Situation);
  const situations = kb.storedValues(W.Situation, W.instances);
  return situations.map((_, at) => [form('in-situation', form('theNth', at + 1, W.of, all))]);
}

/** Whether an instance of one member can be of another, or must be of some. */
export function partitionApproach(members: readonly Sym[]): Approach {
  const pairs = members.flatMap((first, index) => {
    const others = members.length > MOST_MEMBERS ? members.slice(index + 1, index + 2) : members.slice(index + 1);
    return others.map((second) => infix(anInstance(first), W.canUnify, anInstance(second)));
  });
  return { seeds: [EMPTY], queries: pairs, isDirect: true };
}

/** Shows what a slot's declaration does: to two values, to the inverse, to subslots, to rules, and over time. */
function slotApproach(slot: Sym, related: readonly Sym[], types: SlotTypes): Approach {
  const { vocabulary } = types;
  const [holder = W.Thing] = vocabulary.domain.of(slot);
  const fillers = twoValuesOf(types.of([holder], slot).input?.values, vocabulary.range.of(slot));
  const given = (classes: readonly Sym[], link: Sym, count: number): Scenario =>
    withValues(about(classes), SUBJECT, link, fillers.slice(0, count));
  const one = given([holder], slot, 1);
  const [value] = valuesOf(one, SUBJECT, slot);
  const givers = vocabulary.givers.of(slot).slice(0, MOST_MEMBERS);
  const seeds = [
    one,
    given([holder], slot, 2),
    { ...one, setting: [NEW_SITUATION], actions: [NEXT_SITUATION] },
    { ...one, setting: [NEW_SITUATION], actions: [NEW_SITUATION] },
    { ...one, actions: [assertion(sym('*Another'), [{ slot, values: [value] }])] },
    ...related.map((other) => given([holder], other, 1)),
    ...givers.flatMap((name) => [about([name]), given([name], slot, 1)]),
  ];
  const inverses = [usualInverse(slot), ...related];
  const queries = [
    ...[slot, ...related].map((each) => slotOf(each, SUBJECT)),
    ...(value instanceof Sym ? inverses.map((each) => slotOf(each, value)) : []),
  ];
  return { seeds, queries, isDirect: true, isFixed: true };
}

/** Sketches of two different values that fit a slot. */
function twoValuesOf(type: InputType['values'] | undefined, [range = W.Thing]: readonly Sym[]): readonly Term[] {
  if (type?.kind === 'number') return sampleNumbers(type);
  if (type?.kind === 'constant' && type.constants.length > 0) return type.constants.slice(0, 2);
  if (range === W.Number || range === W.Integer) return [ANY_NUMBER, ANY_NUMBER];
  return range === W.String ? ['one', 'two'] : [anInstance(range), anInstance(range)];
}

/** The participants that a statement speaks of. One made in prototype mode has a generated name, which its rules know. */
function prototypeNodesOf({ frame, prototype, range }: Statement, kb: KbView): Sym[] {
  const named = frame?.isAnonymous ? kb.resolve(frame) : undefined;
  if (named instanceof Sym && kb.storedValues(named, W.participantOf).length > 0) return [named];
  if (prototype === undefined) return [];
  const written = kb.rules().filter(({ kind, span }) => kind === 'prototype' && span && liesIn(span, range));
  const roots = kb.storedValues(prototype, W.prototypes);
  const nodes = written.length > 0 ? written.map((rule) => kb.resolve(rule.frame)) : roots;
  return [...new Set(nodes)].filter((node) => node instanceof Sym);
}

export function prototypeApproaches(node: Sym, slot: Sym, inside: Inside, kb: KbView): Approach[] {
  const [root] = kb.storedValues(node, W.participantOf);
  const path = root instanceof Sym ? pathBetween(root, node, kb) : undefined;
  if (!(root instanceof Sym) || path === undefined) return [];
  const classes = [...namesIn(kb.storedValues(root, W.prototypeOf)), ...kb.classesOf(root)].slice(0, 1);
  const scopes = kb.storedValues(root, W.prototypeScope).flatMap((scope) => descriptionOf(scope) ?? []);
  const seeds = settingsFor([]).flatMap((setting) => [
    about(classes, setting),
    ...scopes.map(({ className, fillers }) => meetingAll(about([className], setting), fillers)),
  ]);
  // Asking for a slot that the prototype has is what copies it into the instance.
  const leaves = [...inside.leaves, ...kb.ownSlots(node).filter(isKnowledge)];
  const steps = isKnowledge(slot) ? [...path, { slot }] : path;
  const walk = walkTo(SUBJECT, steps, { ...inside, leaves: [...new Set(leaves)] });
  // Two nodes of one class look alike. Which one a link leads to shows beside the other ways to it.
  const linked = [...namesIn(kb.storedValues(node, slot))].filter(({ isAnonymous }) => isAnonymous);
  const others = linked.slice(0, MOST_MEMBERS).map((other) => pathBetween(root, other, kb, { node, slot }));
  const queries = others.flatMap((other) => (other ? infix(along(steps), sym('is-superset-of'), along(other)) : []));
  return [
    { seeds, walk, isDirect: steps === path, isFixed: steps === path },
    { seeds, queries },
  ];
}

/** False for the slots by which KM keeps track of a prototype. They lead to every node, but not in a copy. */
function isKnowledge(slot: Sym): boolean {
  return slot !== W.instanceOf && !SLOTS.prototypeLink.has(slot);
}

function along(path: readonly Step[]): Term {
  return path.reduce<Term>((from, { slot, className }) => slotOf(slot, from, className), SUBJECT);
}

/** The shortest way through stored values, other than by the `avoided` link. */
function pathBetween(root: Sym, goal: Sym, kb: KbView, avoided?: { node: Sym; slot: Sym }): Step[] | undefined {
  const paths = new Map<Sym, Step[]>([[root, []]]);
  for (const [node, path] of paths) {
    if (node === goal) return path;
    for (const slot of kb.ownSlots(node).filter(isKnowledge)) {
      if (node === avoided?.node && slot === avoided.slot) continue;
      for (const next of namesIn(kb.storedValues(node, slot))) {
        if (next.isAnonymous && !paths.has(next))
          paths.set(next, [...path, { slot, className: kb.classesOf(next)[0] }]);
      }
    }
  }
  return undefined;
}
