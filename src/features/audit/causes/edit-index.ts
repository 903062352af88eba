import type { Sym } from '../../../km/index.ts';
import type { AuditEdit } from './audit-edits.ts';
import { dependenceKeys } from './dependence.ts';
import type { Trace } from './trace.ts';

/** Narrows the edits to those that a question may depend on, so that many edits do not each meet every change. */
export class EditIndex {
  private readonly byKey = new Map<string, number[]>();
  /** The edits that any question may depend on. */
  private readonly general: number[] = [];

  constructor(
    private readonly edits: readonly AuditEdit[],
    inversesOf: (slot: Sym) => readonly Sym[],
  ) {
    for (const [position, { statements }] of edits.entries()) {
      for (const statement of statements) {
        const keys = dependenceKeys(statement, inversesOf);
        if (keys === undefined) this.general.push(position);
        for (const key of keys ?? []) {
          const positions = this.byKey.get(key) ?? [];
          positions.push(position);
          this.byKey.set(key, positions);
        }
      }
    }
  }

  /** In the order of the edits. It holds every edit for which `dependsOn` is true. */
  candidates(traces: readonly Trace[]): AuditEdit[] {
    const keyed = traces.flatMap((trace) => trace.keys()).flatMap((key) => this.byKey.get(key) ?? []);
    const positions = [...new Set([...this.general, ...keyed])].sort((a, b) => a - b);
    return positions.map((position) => this.edits[position]);
  }
}
