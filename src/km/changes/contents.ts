import type { Evaluator } from '../forms/evaluator.ts';
import { contextFrames } from '../reason/frames/context.ts';
import {
  cellsOf,
  FACETS,
  type Facet,
  type Frame,
  hasCells,
  type Layer,
  newestFirst,
  type Reason,
} from '../store/frame.ts';
import { State } from '../store/state.ts';
import type { Store } from '../store/store.ts';
import { list, type Sym, type Term } from '../syntax/term.ts';
import { concat, NONE, type Values } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';

/** Values, lists of them, and flags: what `isAlike` can compare. */
export type Datum = Term | boolean | undefined | readonly Datum[];

export interface CellContents {
  readonly situation: Sym;
  readonly facet: Facet;
  readonly slot: Sym;
  readonly values: Values;
}

export interface FrameContents {
  readonly standing: Datum;
  /** Those that hold something, in order. */
  readonly cells: readonly CellContents[];
  /** The part of `standing` that leads to other frames: what it is one with, and what may be tried on its instances. */
  readonly listed: Values;
}

/** All that an answer can depend on, as an engine held it at one moment. Later work does not alter it. */
export interface Contents {
  readonly frames: ReadonlyMap<Sym, FrameContents>;
  /** The names of the known frames, oldest first. */
  readonly order: readonly Sym[];
  readonly lisp: ReadonlyMap<Sym, Datum>;
  readonly context: Values;
  /** Undefined if the engine holds what cannot be compared: computed slots, a stored KB, or steps to undo. */
  readonly settings: Datum;
}

/** Where `Contents` has each field of a frame, or why it needs none. A new field does not compile until it is here. */
const FRAME_FIELDS = {
  name: 'key',
  own: 'cells',
  member: 'cells',
  ownDefinition: 'cells',
  memberDefinition: 'cells',
  layers: (frame) => [...(frame.layers ?? NONE)].map(([situation, layer]) => layerStanding(situation, layer)),
  binding: (frame, store) => (frame.binding === undefined ? undefined : store.resolve(frame.binding)),
  boundAt: 'a clock reading, whose order follows from the reasons and the aliases',
  aliases: (frame) => frame.aliases,
  knownAt: (frame) => frame.knownAt > 0,
  isGenerated: (frame) => frame.isGenerated,
  isUsedAsSlot: (frame) => frame.isUsedAsSlot,
  isParticipant: (frame) => frame.isParticipant,
  mayHaveSubclasses: (frame) => frame.mayHaveSubclasses,
  context: (frame, store) => frame.context === store.state.contextNumber,
  origins: (frame) => frame.origins,
  reasons: (frame) => newestFirst(frame.reasons).map(reasonDatum),
  extras: ({ extras }) => [
    extras.definedClasses,
    extras.definedInstances,
    extras.scopedPrototypes,
    extras.prototypeText,
    extras.comment,
  ],
  marks: 'with any marks, no contents are alike',
  marksClearedAt: 'with any marks, no contents are alike',
  marksSparedUntil: 'with any marks, no contents are alike',
  slotBits: 'derived',
  plainClasses: 'derived',
  mayBeInRules: 'derived',
  inLineageAt: 'derived',
  declaredAt: 'derived',
} satisfies Record<keyof Frame, string | ((frame: Frame, store: Store) => Datum)>;

const STANDING = Object.values(FRAME_FIELDS).filter((field) => typeof field !== 'string');

/** The parts of the state that are no settings: clock readings, the context, and what only reports read. */
const NOT_SETTINGS = [
  'context',
  'contextNumber',
  'marksClearedAt',
  'creationsStop',
  'rules',
  'writtenFillers',
  'writtenFacts',
  'onErrorOrigin',
] as const;
type Setting = Exclude<keyof State, (typeof NOT_SETTINGS)[number]>;
const SETTINGS = Object.keys(new State()).filter((key) => !NOT_SETTINGS.some((other) => other === key)) as Setting[];

function layerStanding(situation: Sym, layer: Layer): Datum {
  return [situation, hasCells(layer), layer.own.some((cell) => cell.values.length > 0)];
}

function reasonDatum(reason: Reason): Datum {
  if (reason.slot) return [reason.slot, reason.values, reason.expression, reason.situation];
  return [reason.copiedFrom, reason.root, reason.copies.get(reason.root)];
}

export function frameContents(store: Store, frame: Frame): FrameContents {
  const cells: CellContents[] = [];
  const addCellsOf = (layer: Layer, situation: Sym): void => {
    for (const facet of FACETS) {
      for (const cell of cellsOf(layer, facet)) {
        if (cell.values.length > 0) cells.push({ situation, facet, slot: cell.slot, values: store.valuesIn(cell) });
      }
    }
  };
  addCellsOf(frame, W.Global);
  frame.layers?.forEach(addCellsOf);
  return { standing: STANDING.map((read) => read(frame, store)), cells, listed: listedBy(frame) };
}

function listedBy({ binding, aliases, extras }: Frame): Values {
  const { definedClasses = NONE, definedInstances = NONE, scopedPrototypes = NONE } = extras;
  const tried = concat(concat(definedClasses, definedInstances), scopedPrototypes);
  return concat(concat(aliases, tried), binding === undefined ? NONE : [binding]);
}

function settingsOf(km: Evaluator): Datum {
  const { store, state } = km;
  if (km.marks.mayHaveAny || state.creationsStop || km.storedKb || store.journal.hasHistory) return undefined;
  return [
    SETTINGS.map((key) => (key === 'infixOperators' ? km.lisp.describe(list(state[key])) : state[key])),
    store.mayHavePrototypes,
    store.hasPrototypeRoots,
    store.mayHaveStrayClasses,
    store.mayHaveParticipants,
    [...store.locallyRuledSlots],
    store.journal.isKeepingHistory,
    [...km.savedFiles].map(([name, { text, isFast }]) => [name, text, isFast]),
  ];
}

/** With `only`, the other frames are left out. */
export function contentsOf(km: Evaluator, only?: ReadonlySet<Sym>): Contents {
  const { store } = km;
  const records = only ? [...only].flatMap((name) => store.peek(name) ?? []) : store.everyRecord();
  const frames = new Map<Sym, FrameContents>();
  for (const frame of records) frames.set(frame.name, frameContents(store, frame));
  const known = records.filter(({ knownAt }) => knownAt > 0).sort((a, b) => a.knownAt - b.knownAt);
  return {
    frames,
    order: known.map(({ name }) => name),
    lisp: km.lisp.describeAll(km.variables.keys()),
    context: contextFrames(km),
    settings: settingsOf(km),
  };
}
