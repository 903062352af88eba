import { classListedBy, isKeptByKm } from '../../index/index.ts';
import { type Form, formOf, isNumber, type List, SLOTS, Sym, slotAskedBy, type Term, W } from '../../km/index.ts';
import { BranchTrace, type TargetRegion } from '../branch-trace.ts';
import { isMadeUp } from '../scenario.ts';
import type { Input } from '../target.ts';

/** A slot that evaluation read, which a scenario could give a value. */
export interface SlotRead extends Input {
  /** What it had. */
  readonly values: readonly Term[];
  /** The expressions that were being evaluated, innermost first. */
  readonly around: readonly List[];
  /** 0: the edited statement read it. 1: a rule that the statement set off did. 2: any other. */
  readonly distance: number;
}

const GOALS_AROUND = 8;
const MOST_READS = 60;

/** KM keeps most of its own slots for itself. A scenario may give a value to these few, and to any slot of the KB. */
function isInput(slot: Sym): boolean {
  return !isKeptByKm(slot) || SLOTS.actionList.has(slot) || slot === W.name || slot === W.members || slot === W.called;
}

/** KM reads slots on its own account too, to classify and to unify. */
function isMatchByEngine({ word }: Form): boolean {
  return word === 'is' || word === 'isa' || word === '&?' || word === '&+?';
}

/** Also notes what the scenario read, and so what could be varied in it. */
export class ReadTrace extends BranchTrace {
  readonly reads = new Map<string, SlotRead>();
  /** What values other than numbers were compared with, near the edit. */
  readonly comparands = new Set<Term>();

  /** `inputs` are slots that lead to the edit, though it does not read them itself. */
  constructor(
    region: TargetRegion,
    private readonly inputs: readonly Input[] = [],
  ) {
    super(region);
  }

  override goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    super.goalLeft(goal, depth, values);
    const form = formOf(goal);
    const searched = classListedBy(form);
    if (searched instanceof Sym) this.noteInput(goal, { frame: searched, slot: W.instances }, []);
    this.noteRead(goal, form, values);
  }

  /** To be called after an error. A slot whose rule failed may do better with a value of its own. */
  noteUnfinished(): void {
    for (let goal = this.goals.pop(); goal; goal = this.goals.pop()) this.noteRead(goal, formOf(goal), []);
  }

  private noteRead(goal: List, { kind, className, slot, frames: frame }: Form, values: readonly Term[]): void {
    const isRead = kind === 'path' && className === undefined && slot instanceof Sym && frame instanceof Sym;
    if (isRead && !frame.isAnonymous && isInput(slot)) this.noteInput(goal, { frame, slot }, values);
  }

  private noteInput(goal: List, input: Input, values: readonly Term[]): void {
    if (values.length > 0 && !isMadeUp(input.frame)) return;
    const open = [...this.goals, goal].reverse();
    const distance = this.distanceOf(open);
    const key = `${input.frame.name} ${input.slot.name}`;
    const known = this.reads.get(key);
    if (known ? known.distance <= distance : distance > 0 && this.reads.size >= MOST_READS) return;
    this.reads.set(key, { ...input, values, around: open.slice(0, GOALS_AROUND), distance });
    (distance < 2 ? this.near : this.far).add(`${input.slot.name} ${Math.min(values.length, 2)}`);
  }

  /** `open` are the goals that led to a read, innermost first. */
  private distanceOf(open: readonly List[]): number {
    let hasPassedRule = false;
    for (const goal of open) {
      if (this.region.isNear(goal)) return hasPassedRule ? 1 : 0;
      if (goal.source !== undefined) hasPassedRule = true;
      else if (this.inputs.some(({ slot }) => slot === slotAskedBy(goal))) return 1;
      else if (isMatchByEngine(formOf(goal))) return 2;
    }
    return hasPassedRule ? 2 : 0;
  }

  /** With no types to go by, every comparison under the edit is worth closing in on. */
  protected override featuresOf(): Set<number | string> {
    return this.near;
  }

  override compared(left: readonly Term[], right: readonly Term[], depth: number): void {
    super.compared(left, right, depth);
    if ((isNumber(left[0]) && isNumber(right[0])) || depth >= this.goals.length || !this.isUnderTarget()) return;
    for (const value of [...left, ...right]) this.comparands.add(value);
  }
}
