import { Sym, type Term } from '../syntax/term.ts';
import type { DoneMark, Frame, Layer } from './frame.ts';
import type { State } from './state.ts';
import type { Store } from './store.ts';

function without(marks: DoneMark | undefined, unwanted: DoneMark): DoneMark | undefined {
  if (marks === undefined || marks === unwanted) return unwanted.next;
  return { slot: marks.slot, at: marks.at, next: without(marks.next, unwanted) };
}

function findMark(layer: Layer | undefined, slot: Sym, after: number): DoneMark | undefined {
  for (let mark = layer?.marks; mark && mark.at > after; mark = mark.next) if (mark.slot === slot) return mark;
  return undefined;
}

/** Later than any tick, and still a small integer. */
const FOR_EVER = 2 ** 30 - 1;

function marksValidAfter(frame: Frame, { marksClearedAt }: State): number {
  return marksClearedAt > frame.marksSparedUntil
    ? Math.max(frame.marksClearedAt, marksClearedAt)
    : frame.marksClearedAt;
}

/**
 * For the copy of a frame in a stored KB. Says whether it has marks.
 * KM quirk: they come back with the KB, and `clearAll` spares them until the frame gets another.
 */
export function keepMarks(copy: Frame, state: State): boolean {
  const after = marksValidAfter(copy, state);
  const layers = [copy, ...(copy.layers?.values() ?? [])];
  const hasMarks = layers.some(({ marks }) => marks !== undefined && marks.at > after);
  copy.marksClearedAt = after;
  copy.marksSparedUntil = hasMarks ? FOR_EVER : 0;
  return hasMarks;
}

/**
 * Memoization: once `(the parts of *Car)` has been computed, the slot is marked done, and what it stores is the answer.
 * KM quirk: no dependencies are tracked. Marks go only when one of the `clear` methods is called.
 */
export class DoneMarks {
  constructor(private readonly store: Store) {}

  /** False only if it is certain that nothing is marked. */
  get mayHaveAny(): boolean {
    return this.store.state.hasMarks || this.store.mayHaveRestoredMarks;
  }

  private validAfter(frame: Frame): number {
    return marksValidAfter(frame, this.store.state);
  }

  has(name: Term, slot: Sym, situation: Sym): boolean {
    const frame = name instanceof Sym ? this.store.peek(name) : undefined;
    if (frame === undefined) return false;
    return findMark(this.store.layerOf(frame, situation), slot, this.validAfter(frame)) !== undefined;
  }

  add(name: Sym, slot: Sym, situation: Sym): void {
    const frame = this.store.record(name);
    const layer = this.store.openLayer(frame, situation);
    const after = this.validAfter(frame);
    if (findMark(layer, slot, after)) return;
    if (frame.marksSparedUntil === FOR_EVER) this.store.journal.setSpared(frame, 'marksSparedUntil', this.store.tick());
    const next = layer.marks && layer.marks.at > after ? layer.marks : undefined;
    this.store.journal.setSpared(layer, 'marks', { slot, at: this.store.tick(), next });
    this.store.journal.raise(this.store.state, 'hasMarks');
  }

  clearAll(): void {
    if (!this.store.state.hasMarks) return;
    this.store.journal.setSpared(this.store.state, 'marksClearedAt', this.store.tick());
    this.store.journal.setSpared(this.store.state, 'hasMarks', false);
  }

  clearFrame(name: Term): void {
    const frame = name instanceof Sym && this.mayHaveAny ? this.store.peek(name) : undefined;
    if (frame?.marks || frame?.layers) this.store.journal.setSpared(frame, 'marksClearedAt', this.store.tick());
  }

  /** In the given situations, or else in all. */
  clearSlot(name: Sym, slot: Sym, situations?: () => Iterable<Sym>): void {
    const frame = this.mayHaveAny ? this.store.peek(name) : undefined;
    if (frame === undefined) return;
    if (situations === undefined) {
      this.remove(frame, frame, slot);
      if (frame.layers) for (const layer of frame.layers.values()) this.remove(frame, layer, slot);
    } else if (frame.layers) {
      for (const situation of situations()) this.remove(frame, this.store.layerOf(frame, situation), slot);
    }
  }

  private remove(frame: Frame, layer: Layer | undefined, slot: Sym): void {
    const found = findMark(layer, slot, this.validAfter(frame));
    if (layer && found) this.store.journal.setSpared(layer, 'marks', without(layer.marks, found));
  }
}
