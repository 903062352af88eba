import { SLOTS } from '../grammar/built-in-slots.ts';
import { type Sym, sym } from '../syntax/term.ts';
import { W } from '../terms/words.ts';
import type { Facet } from './frame.ts';

/** Dependency tracking: the ways in which an evaluation can read a name, as bit flags. */
export const Aspect = {
  /** All that is kept under the name apart from slots: whether it is known, what it was unified with, and the like. */
  standing: 1,
  /** Some of its own slots, of its rules, or of its definition. Which ones, `slot` tells. */
  facts: 2,
  rules: 4,
  definition: 8,
  /** The same, but all the slots at once, in their order. */
  allFacts: 16,
  allRules: 32,
  allDefinition: 64,
  /** A slot of this name was read, on some frame. */
  slot: 128,
  /** As a Lisp function, variable or type, or for its property list. */
  lisp: 256,
  /** Its instances or its subclasses. Nearly all work reads some class's, and `facts` would then stand for every class's. */
  below: 512,
  allBelow: 4096,
} as const;

/** Stands for the list of frames that `(the Class)` chooses from. No reader gives this name without bars. */
export const CONTEXT = sym('the context');

function aspectOf(facet: Facet): number {
  if (facet === 'member') return Aspect.rules;
  return facet === 'memberDefinition' ? Aspect.definition : Aspect.facts;
}

/** What reading this one slot of a frame looks at. */
export function aspectOfSlot(slot: Sym, facet: Facet): number {
  return facet === 'own' && (slot === W.instances || slot === W.subclasses) ? Aspect.below : aspectOf(facet);
}

/** From `facts`, `rules`, `definition` or `below` to the aspect that covers all their slots. */
export function whole(aspect: number): number {
  return aspect << 3;
}

/** What going through all the slots of one facet looks at. */
export function aspectOfAll(facet: Facet): number {
  return whole(facet === 'own' ? Aspect.facts | Aspect.below : aspectOf(facet));
}

/**
 * The read set of an evaluation, as an over-approximation. Frames and slots are noted apart, so reading the `parts` of
 * `Car` and the `color` of `Van` counts as reading both slots of both. All of KM's settings always count as read.
 */
export interface Reads {
  /** The sum of the aspects of each name. */
  readonly aspects: ReadonlyMap<Sym, number>;
  /** The work went through all the frames. */
  readonly isTotal: boolean;
}

/** What several pieces of work looked at between them. */
export function joinReads(all: readonly Reads[]): Reads {
  const aspects = new Map<Sym, number>();
  for (const reads of all) {
    for (const [name, aspect] of reads.aspects) aspects.set(name, aspect | (aspects.get(name) ?? 0));
  }
  return { aspects, isTotal: all.some(({ isTotal }) => isTotal) };
}

/** Slots that cached lineages and slot declarations stand for. Nearly all work reads them. */
const ALWAYS_READ = [W.superclasses, W.instanceOf, ...SLOTS.behaviour.members];

/** Gathers the reads of one piece of work after another. A cache that is hit must note the reads that filled it. */
export class ReadLog {
  /** Counts the pieces of work, so that a cache can tell whether it has noted its reads for this one. */
  turn = 0;
  /** The store's clock when this piece of work began. */
  startedAt = 0;
  private byId = new Uint16Array(0);
  private names: Sym[] = [];
  private isTotal = false;

  start(time: number): void {
    this.startedAt = time;
    this.turn++;
    for (const { id } of this.names) this.byId[id] = 0;
    this.names = [];
    this.isTotal = false;
    for (const slot of ALWAYS_READ) this.note(slot, Aspect.slot);
  }

  note(name: Sym, aspect: number): void {
    const { id } = name;
    if (id >= this.byId.length) this.grow(id);
    const known = this.byId[id];
    if (known === 0) this.names.push(name);
    this.byId[id] = known | aspect;
  }

  noteAll(): void {
    this.isTotal = true;
  }

  /** What has been noted since the start. */
  reads(): Reads {
    const aspects = new Map<Sym, number>();
    for (const name of this.names) aspects.set(name, this.byId[name.id]);
    return { aspects, isTotal: this.isTotal };
  }

  private grow(id: number): void {
    const larger = new Uint16Array(2 * id + 1024);
    larger.set(this.byId);
    this.byId = larger;
  }
}

export function hasReadLisp({ aspects }: Reads, name: Sym): boolean {
  return ((aspects.get(name) ?? 0) & Aspect.lisp) !== 0;
}

/** Whether it looked at any of the slots that the frame has, or gives its instances. */
export function hasReadFrame({ aspects }: Reads, name: Sym): boolean {
  return ((aspects.get(name) ?? 0) & ~(Aspect.standing | Aspect.slot | Aspect.lisp)) !== 0;
}

export function hasReadSlot({ aspects }: Reads, name: Sym): boolean {
  return ((aspects.get(name) ?? 0) & Aspect.slot) !== 0;
}
