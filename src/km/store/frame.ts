import type { Span } from '../syntax/source.ts';
import type { List, Sym, Term } from '../syntax/term.ts';
import { NONE, type Values } from '../terms/term-lists.ts';

/** `has`, `every … has`, `has-definition` and `every … has-definition`. */
export type Facet = 'own' | 'member' | 'ownDefinition' | 'memberDefinition';
export const FACETS: readonly Facet[] = ['ownDefinition', 'own', 'memberDefinition', 'member'];

/** An immutable list that grows at its head, newest first. Logging a change to one costs nothing per item. */
export interface Stack<T> {
  readonly top: T;
  readonly below: Stack<T> | undefined;
}

export function newestFirst<T>(stack: Stack<T> | undefined): T[] {
  const items: T[] = [];
  for (let rest = stack; rest; rest = rest.below) items.push(rest.top);
  return items;
}

export function stackOf<T>(newestFirstItems: readonly T[]): Stack<T> | undefined {
  return newestFirstItems.reduceRight<Stack<T> | undefined>((below, top) => ({ top, below }), undefined);
}

/** Building an index costs about as much as this many searches without one. */
const SEARCHES_PER_INDEX = 64;

/** What one slot of one frame stores. Only the store writes to it. */
export class Cell {
  values: Values = NONE;
  /** False while nobody else holds `values`, so that it can grow in place. */
  isShared = true;
  /** The journal's stamp when the cell was last saved. */
  savedAt = 0;
  /** `values` with unified names replaced, as of a version of the bindings. */
  resolved: Values = NONE;
  resolvedAt = 0;
  /** The names among `values`, once the cell has been searched often. */
  index: Set<Term> | undefined = undefined;
  searches = 0;

  constructor(readonly slot: Sym) {}

  holds(name: Sym): boolean {
    if (++this.searches <= SEARCHES_PER_INDEX) return this.values.includes(name);
    this.index ??= new Set(this.values);
    return this.index.has(name);
  }
}

/** Says that a slot's stored values are complete. It holds only if it is newer than the last clearing. */
export interface DoneMark {
  readonly slot: Sym;
  readonly at: number;
  readonly next: DoneMark | undefined;
}

/** What a frame has in one situation or theory. Cells are in the order in which they were filled; some may be empty. */
export class Layer implements Record<Facet, readonly Cell[]> {
  own: readonly Cell[] = NONE;
  member: readonly Cell[] = NONE;
  ownDefinition: readonly Cell[] = NONE;
  memberDefinition: readonly Cell[] = NONE;
  marks: DoneMark | undefined = undefined;
  /** The `bit` of each slot that has ever had a cell here. Most reads find nothing, and this tells them at once. */
  slotBits = 0;
}

/** The provenance of some values: the expression that gave them, or the prototype node that they were copied from. */
export type Reason =
  | {
      readonly slot: Sym;
      readonly values: Values;
      readonly expression: List;
      readonly situation: Sym;
      /** For a reason that inference found: the name of the frame then, and the time. */
      readonly frame?: Sym;
      readonly at?: number;
    }
  | { readonly slot?: undefined; readonly copiedFrom: Sym; readonly root: Sym; readonly copies: ReadonlyMap<Sym, Sym> };

/** What few frames have. Replaced whole on each change. */
export interface Extras {
  /** What an instance of this class may turn out to be, most specific first. */
  readonly definedClasses?: readonly Sym[];
  readonly definedInstances?: readonly Sym[];
  readonly scopedPrototypes?: readonly Sym[];
  /** The forms that built this prototype. */
  readonly prototypeText?: Values;
  /** The texts of this comment tag. */
  readonly comment?: Values;
  /** Where each superclass was asserted. */
  readonly placements?: Stack<{ readonly superclass: Term; readonly span: Span | undefined }>;
}

/** Every key is here, so that all frames' extras have one shape, which V8 reads fastest. */
const NO_EXTRAS: Extras = {
  definedClasses: undefined,
  definedInstances: undefined,
  scopedPrototypes: undefined,
  prototypeText: undefined,
  comment: undefined,
  placements: undefined,
};

/** All that is kept about one name. The frame is itself its layer in the global situation. */
export class Frame extends Layer {
  layers: Map<Sym, Layer> | undefined = undefined;
  /** What the name has been unified with, as the parent link in union-find. Its own slots are never read again. */
  binding: Term | undefined = undefined;
  boundAt = 0;
  /** The names that were unified into this one. */
  aliases: readonly Sym[] = NONE;
  /** When the KB first said something about the name; 0 if it has not. */
  knownAt = 0;
  isGenerated = false;
  /** Some frame has, or had, a slot of this name. */
  isUsedAsSlot = false;
  /** Equals the context's number while the frame is in it. */
  context = 0;
  marksClearedAt = 0;
  /** Clearing every frame's marks at or before this time has left this frame's alone. */
  marksSparedUntil = 0;
  /** The `(a …)` expressions that made this instance, or that it has been unified with. */
  origins: readonly List[] = NONE;
  reasons: Stack<Reason> | undefined = undefined;
  extras: Extras = NO_EXTRAS;
  /** Some class names, or once named, this one as a superclass. */
  mayHaveSubclasses = false;

  /** Follows the cell of `prototype-participant-of`, and so is not logged. */
  isParticipant = false;

  // These belong to the store's caches.
  /** The global `instance-of`, once it has been found to hold only names of classes. */
  plainClasses: readonly Sym[] | undefined = undefined;
  /** Set for good once a rule holds this anonymous name. */
  mayBeInRules = false;
  /** The version of the taxonomy under which a cached lineage last passed through this class. */
  inLineageAt = 0;
  /** The version of the slots that the last change to this one's declaration began. */
  declaredAt = 0;

  constructor(readonly name: Sym) {
    super();
  }
}

/** Reads a facet by a fixed name, which V8 does much faster than by a computed one. */
export function cellsOf(layer: Layer, facet: Facet): readonly Cell[] {
  if (facet === 'own') return layer.own;
  if (facet === 'member') return layer.member;
  return facet === 'ownDefinition' ? layer.ownDefinition : layer.memberDefinition;
}

/** False for a layer that was opened only to mark a slot as done. */
export function hasCells(layer: Layer | undefined): boolean {
  return layer !== undefined && FACETS.some((facet) => layer[facet].length > 0);
}

function copyLayer<T extends Layer>(from: Layer, to: T): T {
  for (const facet of FACETS) {
    to[facet] = from[facet].map((cell) => Object.assign(new Cell(cell.slot), { values: cell.values.slice() }));
  }
  to.marks = from.marks;
  to.slotBits = from.slotBits;
  return to;
}

export function copyFrame(frame: Frame): Frame {
  const copy = copyLayer(frame, Object.assign(new Frame(frame.name), frame));
  copy.layers =
    frame.layers && new Map([...frame.layers].map(([name, layer]) => [name, copyLayer(layer, new Layer())]));
  return copy;
}
