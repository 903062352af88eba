import type { SlotTypes } from '../../index/index.ts';
import type { List, Problem, Sym, Term } from '../../km/index.ts';
import { ValidityWatch } from './validity.ts';

/** Tells whether the last form's outcome is the KB's doing, or comes of an input that the case does not state. */
export class InputWatch extends ValidityWatch {
  readonly slotsRead = new Set<Sym>();
  /** The empty slots that no goal has made up for, as `(… or 0)` does. */
  private unanswered: typeof this.empty = [];
  /** For each open goal, how many of those there were when it was entered. */
  private readonly marks: number[] = [];
  /** For each open goal, the depth of the innermost around it that stands in a text. */
  private readonly written: number[] = [];
  /** That of the innermost open goal. */
  private depth = 0;

  override goalEntered(goal: List, depth: number): void {
    super.goalEntered(goal, depth);
    if (depth === 0) {
      this.unanswered = [];
      this.slotsRead.clear();
    }
    this.marks[depth] = this.unanswered.length;
    // KM restates `(the max of (the x of y))` as a goal of its own, which has only the values.
    this.written[depth] = goal.source || depth === 0 ? depth : this.written[depth - 1];
    this.depth = depth;
  }

  override slotRead(frame: Sym, slot: Sym, classes: readonly Sym[]): void {
    super.slotRead(frame, slot, classes);
    this.slotsRead.add(slot);
  }

  override goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    const { length } = this.empty;
    super.goalLeft(goal, depth, values);
    if (this.empty.length > length) this.unanswered.push(this.empty[length]);
    else if (values.length > 0 && this.unanswered.length > this.marks[depth])
      this.unanswered.length = this.marks[depth];
    this.depth = depth - 1;
  }

  get hasReadEmptySlot(): boolean {
    return this.empty.length > 0;
  }

  /** True if an input was asked for and had no value. */
  hasReadInput(types: SlotTypes): boolean {
    return this.empty.some(({ frame, slot }) => types.of(this.classes.get(frame) ?? [], slot).input !== undefined);
  }

  /**
   * True if a needed input was empty, or a slot that only subclasses work out, or if `error` is for want of any input.
   * A slot that no rule gives to a class with no subclass is a gap in the KB, and no fault of the case.
   */
  wantsInput(types: SlotTypes, error: Problem | undefined): boolean {
    const mayBeForWant = error !== undefined && error.code !== 'unification' && error.code !== 'constraint';
    const lacked = mayBeForWant ? this.unanswered.slice(this.marks[this.written[this.depth]]) : [];
    return this.empty.some((empty) => {
      const { frame, slot } = empty;
      const classes = this.classes.get(frame) ?? [];
      const { input, isComputed } = types.of(classes, slot);
      if (input) return input.state !== 'empty' && (lacked.includes(empty) || types.isNeeded(classes, slot));
      const isBelow = (name: Sym): boolean => classes.some((each) => types.vocabulary.isUnder(name, each));
      const isForSubclasses = !isComputed && types.usage.rulesFor(slot).some((rule) => isBelow(rule.frame));
      return isForSubclasses && (lacked.includes(empty) || types.isNeeded(classes, slot));
    });
  }
}
