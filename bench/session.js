import { runBareNode, runBeside, runKmTest, runMutants, runPeer, runSaves, summarize } from './measure.js';

/** Measures rows. Work that two rows share, such as the peer's run of one file, is measured once. */
export class Session {
  /** From a row, or from a file of the peer's, to its runs so far. */
  #runs = new Map();

  constructor(options) {
    this.options = options;
  }

  #ownSide(row, cli = this.options.cli) {
    const { runs } = this.options;
    if (row.commands) {
      const kbs = row.kbs();
      return { key: row, times: kbs.length, run: (turn) => runBeside(cli, kbs[turn](), row.commands) };
    }
    if (row.each) {
      const all = row.each();
      return { key: row, times: all.length, run: (turn) => runKmTest(cli, all[turn], row.statuses) };
    }
    if (row.measured) return { key: row, times: 1, run: () => row.measured(cli) };
    const args = row.args();
    if (row.saves) return { key: row, times: 1, run: () => runSaves(cli, row.saves(), args) };
    if (row.mutates) return { key: row, times: 1, run: () => runMutants(cli, args) };
    return { key: row, times: runs, run: () => runKmTest(cli, args, row.statuses) };
  }

  /** What the row's time is compared with, if anything. */
  #otherSide(row) {
    const { baseline, peer, peerRuns, runs } = this.options;
    if (row.paired) return baseline && { ...this.#ownSide(row, baseline), key: `${row.name} before` };
    if (row.base) return this.#ownSide(row.base);
    if (row.within) return { key: 'node', times: runs, run: runBareNode };
    if (row.peer === undefined || peer === undefined) return undefined;
    const file = row.peer();
    return { key: file, times: peerRuns, run: () => runPeer(peer, file) };
  }

  /** The two sides take turns, so that a change in the machine's load falls on both. */
  measure(row) {
    const sides = [this.#ownSide(row), this.#otherSide(row)].filter((side) => side !== undefined);
    for (const { key } of sides) if (!this.#runs.has(key)) this.#runs.set(key, []);
    const unfinished = () => sides.filter(({ key, times }) => this.#runs.get(key).length < times);
    while (unfinished().length > 0) {
      for (const { key, run } of unfinished()) {
        const runs = this.#runs.get(key);
        runs.push(run(runs.length));
      }
    }
    const [own, other] = sides.map(({ key }) => summarize(this.#runs.get(key)));
    const seconds = row.atMost ? Math.max(...this.#runs.get(row).map((run) => run.seconds)) : own.seconds;
    return { ...own, seconds, otherSeconds: other?.seconds };
  }
}
