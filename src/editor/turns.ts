/** Numbers the pieces of some work, of which only the latest is wanted. Its `cell` can go to another thread. */
export class Turns {
  constructor(readonly cell: Int32Array = new Int32Array(new SharedArrayBuffer(4))) {}

  /** Cancels the one before. */
  next(): number {
    return Atomics.add(this.cell, 0, 1) + 1;
  }

  isOver(turn: number): boolean {
    return Atomics.load(this.cell, 0) !== turn;
  }
}
