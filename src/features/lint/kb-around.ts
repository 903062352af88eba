// All that the check of one form may ask about the rest of the KB.

import {
  ClassOverlap,
  type Declarations,
  type Doubt,
  type KbTypes,
  type SlotSignatures,
  type Vocabulary,
} from '../../index/index.ts';
import { Sym } from '../../km/index.ts';
import type { AnswerLog } from './answer-log.ts';
import { type Step, stepsIn } from './types/missing-steps.ts';

const GROUPS = ['frames', 'classes', 'slots', 'instances', 'described', 'usedSlots', 'unclear'] as const;

type Group = (typeof GROUPS)[number];

export interface DeclaredNames
  extends Pick<Declarations, 'isSlot' | 'isClass' | 'isOperator' | 'linearPaths'>,
    Record<Group, Pick<ReadonlySet<Sym>, 'has'>> {}

export interface KbAround {
  readonly declared: DeclaredNames;
  readonly allSteps: () => readonly Step[];
  readonly vocabulary: Pick<
    Vocabulary,
    | 'isClass'
    | 'isSlot'
    | 'classesOf'
    | 'lineageOf'
    | 'isUnder'
    | 'areDisjoint'
    | 'ownDisjointParentsOf'
    | 'namedInstancesUnder'
    | 'mannerOf'
  > & { readonly cardinality: Pick<Vocabulary['cardinality'], 'of'> };
  readonly overlap: ClassOverlap;
  readonly slots: Pick<SlotSignatures, 'domainOf' | 'rangeOf' | 'boundsOf'>;
  readonly written: Pick<KbTypes['written'], 'has'>;
}

/** Each answer goes through the log, so a check cannot read anything that the log does not know of. */
export function loggedBy<Item, Result>(log: AnswerLog<KbTypes, Item, Result>): KbAround {
  const about = <Value>(ask: (kb: KbTypes, name: Sym) => Value): ((name: Sym) => Value) => log.question(ask);
  const groupsOf = about(({ declared }, name) =>
    GROUPS.reduce((bits, group, at) => (declared[group].has(name) ? bits | (1 << at) : bits), 0),
  );
  const hasLinearPaths = log.question(({ declared }) => declared.linearPaths);
  const isClass = about(({ vocabulary }, name) => vocabulary.isClass(name));
  const classesOf = about(({ vocabulary }, name) => vocabulary.classesOf(name));
  const vocabulary: KbAround['vocabulary'] = {
    isClass: (name): name is Sym & { isClass: true } => name instanceof Sym && isClass(name),
    isSlot: about(({ vocabulary }, name) => vocabulary.isSlot(name)),
    classesOf: (name) => (name instanceof Sym ? classesOf(name) : []),
    lineageOf: about(({ vocabulary }, name) => vocabulary.lineageOf(name)),
    isUnder: log.question(({ vocabulary }, a: Sym, b: Sym) => vocabulary.isUnder(a, b), keyOf),
    areDisjoint: log.question(({ vocabulary }, a: Sym, b: Sym) => vocabulary.areDisjoint(a, b), keyOf),
    ownDisjointParentsOf: about(({ vocabulary }, name) => vocabulary.ownDisjointParentsOf(name)),
    namedInstancesUnder: about(({ vocabulary }, name) => vocabulary.namedInstancesUnder(name)),
    mannerOf: about(({ vocabulary }, slot) => vocabulary.mannerOf(slot)),
    cardinality: { of: about(({ vocabulary }, slot) => vocabulary.cardinality.of(slot)) },
  };
  const mayExist = log.question(
    ({ overlap }, a: Sym, b: Sym, doubt: Doubt) => overlap.common.mayExist(a, b, doubt),
    (a, b, doubt) => `${keyOf(a, b)} ${doubt}`,
  );
  return {
    declared: {
      ...groupsBy((_, at) => (name) => (groupsOf(name) & (1 << at)) !== 0),
      isSlot: about(({ declared }, name) => declared.isSlot(name)),
      isClass: about(({ declared }, name) => declared.isClass(name)),
      isOperator: about(({ declared }, name) => declared.isOperator(name)),
      get linearPaths() {
        return hasLinearPaths();
      },
    },
    allSteps: log.question(stepsIn),
    vocabulary,
    overlap: new ClassOverlap(vocabulary, { mayExist }),
    slots: {
      domainOf: about(({ slots }, slot) => slots.domainOf(slot)),
      rangeOf: about(({ slots }, slot) => slots.rangeOf(slot)),
      boundsOf: log.question(
        ({ slots }, slot: Sym, owners: readonly (readonly Sym[])[]) => slots.boundsOf(slot, owners),
        (slot, owners) => `${slot.id}:${owners.map((classes) => keyOf(...classes)).join()}`,
      ),
    },
    written: { has: about(({ written }, slot) => written.has(slot)) },
  };
}

/** What either declares. */
export function declaredInEither(a: DeclaredNames, b: DeclaredNames): DeclaredNames {
  return {
    ...groupsBy((group) => (name) => a[group].has(name) || b[group].has(name)),
    isSlot: (name) => a.isSlot(name) || b.isSlot(name),
    isClass: (name) => a.isClass(name) || b.isClass(name),
    isOperator: (name) => a.isOperator(name) || b.isOperator(name),
    linearPaths: a.linearPaths || b.linearPaths,
  };
}

function groupsBy(testFor: (group: Group, at: number) => (name: Sym) => boolean): Pick<DeclaredNames, Group> {
  const entries = GROUPS.map((group, at) => [group, { has: testFor(group, at) }]);
  return Object.fromEntries(entries) as Pick<DeclaredNames, Group>;
}

function keyOf(...names: readonly Sym[]): string {
  return names.reduce((key, { id }) => `${key} ${id}`, '');
}
