/** A name stays interned for the life of its thread, though it was only half typed. */
const MOST_EDITS = 3000;
/** What a runaway rule or a huge paste took is not given back while a thread is idle. */
const SPARE_BYTES = 100 * 2 ** 20;

/** Says when a project's threads are to be replaced, so that a day of typing does not grow the server. */
export class Wear {
  edits = 0;
  private leastBytes = Infinity;

  constructor(private readonly mostEdits = MOST_EDITS) {}

  /** To be asked each time that all the work is done. After true, it counts afresh. */
  isDue(bytes = process.memoryUsage.rss()): boolean {
    this.leastBytes = Math.min(this.leastBytes, bytes);
    const isDue = this.edits >= this.mostEdits || bytes > 2 * this.leastBytes + SPARE_BYTES;
    if (isDue) [this.edits, this.leastBytes] = [0, Infinity];
    return isDue;
  }
}
