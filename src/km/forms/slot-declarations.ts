import { mayBeSlot } from '../grammar/names.ts';
import type { State } from '../store/state.ts';
import { KmError, type Problem } from '../syntax/problem.ts';
import type { Sym } from '../syntax/term.ts';
import type { Filler } from '../terms/descriptions.ts';
import { W } from '../terms/words.ts';
import type { Machine } from './machine.ts';

/** KM finds a bad `cardinality` or `fluent-status` at each use of the slot. A load reports it once, where it is written. */
export class SlotDeclarations {
  private readonly reported = new Set<string>();
  /** A form that loads a file has that file's facts among its own. */
  private readonly seen = new WeakSet<object>();

  constructor(private readonly km: Machine) {}

  /** The mistakes in what has been declared since `before`. */
  check(before: State['writtenFacts']): Problem[] {
    const errors: KmError[] = [];
    for (let facts = this.km.state.writtenFacts; facts && facts !== before; facts = facts.below) {
      const { frame, fillers } = facts.top;
      if (!fillers.some(isChecked) || this.seen.has(facts)) continue;
      this.seen.add(facts);
      errors.push(...fillers.filter(isChecked).flatMap(({ slot }) => this.mistakeIn(frame, slot) ?? []));
    }
    for (const error of errors) this.reported.add(keyOf(error));
    return errors.map((error) => error.toProblem());
  }

  wasReported(error: KmError): boolean {
    return this.reported.has(keyOf(error));
  }

  private mistakeIn(frame: Sym, property: Sym): KmError | undefined {
    if (!mayBeSlot(frame)) return undefined;
    const info = this.km.slots.info(frame);
    try {
      if (property === W.cardinality) info.cardinality();
      else info.declaredStatus();
      return undefined;
    } catch (error) {
      if (error instanceof KmError) return error;
      throw error;
    }
  }
}

function isChecked({ slot }: Filler): boolean {
  return slot === W.cardinality || slot === W.fluentStatus;
}

function keyOf({ message, details: { span } }: KmError): string {
  return `${span?.source.file}:${span?.offset}:${message}`;
}
