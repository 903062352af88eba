import { indexBy } from '../../../common/index-by.ts';
import type { Sym } from '../../../km/index.ts';
import type { AuditEdit } from './audit-edits.ts';
import { dependenceKeys } from './dependence.ts';
import type { Trace } from './trace.ts';

/** The key of the edits that any question may depend on. */
const ANY = '';

/** Narrows the edits to those that a question may depend on, so that many edits do not each meet every change. */
export class EditIndex {
  private readonly byKey: ReadonlyMap<string, readonly number[]>;

  constructor(
    private readonly edits: readonly AuditEdit[],
    inversesOf: (slot: Sym) => readonly Sym[],
  ) {
    this.byKey = indexBy(edits.keys(), (position) =>
      edits[position].statements.flatMap((statement) => dependenceKeys(statement, inversesOf) ?? ANY),
    );
  }

  /** In the order of the edits. It holds every edit for which `dependsOn` is true. */
  candidates(traces: readonly Trace[]): AuditEdit[] {
    const keys = [ANY, ...traces.flatMap((trace) => trace.keys())];
    const positions = [...new Set(keys.flatMap((key) => this.byKey.get(key) ?? []))].sort((a, b) => a - b);
    return positions.map((position) => this.edits[position]);
  }
}
