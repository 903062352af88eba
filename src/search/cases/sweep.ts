// The alternating variable method: changes one thing after another, and keeps each change that brings a comparison closer to going the other way.

import { isNumber, type Sym, type Term, toDouble } from '../../km/index.ts';
import type { Entry } from './archive.ts';
import type { Case, Draft, StatedInput } from './case.ts';
import type { CaseGenerator } from './generator.ts';
import { extremesOf, fitted, numberTerm, stepOf } from './numbers.ts';

/** Gives one case after another, and is told what became of each. A case that was discarded has no entry. */
export type Sweep<Result = void> = Generator<Case | undefined, Result, Entry | undefined>;

/** `lost`: the case was not valid, or did not make the comparison as the one before it had. */
type Move = 'closer' | 'same' | 'farther' | 'lost';

const MOST_PASSES = 3;
/** Of the classes, constants or instances that one thing could be. */
const MOST_CHOICES = 4;
const MOST_STRIDES = 8;
const TRIES_PER_ACTION = 3;

/** `from` must have made the comparison. A case with no `distance` has lost what made it worth going on from, and is not kept. */
export function sweep(from: Entry, key: number, generator: CaseGenerator): Sweep {
  return new Sweeper(from, key, generator).run();
}

class Sweeper {
  private gap: number;
  private current: Case;
  private isThere = false;
  /** The inputs that did not move the gap. Another class or another value may yet bring them into play. */
  private readonly idle = new Set<string>();

  constructor(
    { judged, feedback }: Entry,
    private readonly key: number,
    private readonly generator: CaseGenerator,
  ) {
    this.current = judged;
    this.gap = feedback.gaps.get(key) ?? 0;
  }

  *run(): Sweep {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const start = this.current;
      for (const name of start.kinds.keys()) yield* this.changeClass(name);
      for (const className of this.some(start.actions)) yield* this.addAction(className);
      for (const { frame, slot } of this.some(start.inputs, Infinity)) {
        const input = this.current.inputs.find((each) => each.frame === frame && each.slot === slot);
        if (input && !this.idle.has(idOf(input))) yield* this.changeInput(input);
      }
      if (this.current === start) return;
    }
  }

  private *changeClass(name: Sym): Sweep {
    for (const className of this.some(this.generator.otherClasses(this.current, name))) {
      if ((yield* this.move(this.draft.reclass(name, [className]))) === 'closer') this.idle.clear();
    }
  }

  /** An action is often not possible with the inputs that are drawn for it. */
  private *addAction(className: Sym): Sweep {
    for (let count = 0; count < TRIES_PER_ACTION; count++) {
      const draft = this.generator.withAction(this.draft, className);
      if (!draft || (yield* this.move(draft)) === 'closer') return;
    }
  }

  private *changeInput(input: StatedInput): Sweep {
    const { type, values } = input;
    if (type.most > values.length && type.most > 1) {
      yield* this.move(this.generator.resize(this.draft, this.current, input, values.length + 1));
    }
    if (type.values.kind === 'number') return yield* this.changeNumber(input);
    const { values: choices } = type;
    const all = choices.kind === 'constant' ? choices.constants : choices.kind === 'instance' ? choices.named : [];
    for (const value of type.most > 1 ? [] : this.some<Term>(all.filter((each) => !values.includes(each)))) {
      if ((yield* this.move(this.draft.set(input, [value]))) === 'closer') this.idle.clear();
    }
  }

  /** To its bounds and its landmarks, and then by ever longer strides for as long as that helps. */
  private *changeNumber(input: StatedInput): Sweep {
    const { values: type } = input.type;
    const [term, ...others] = input.values;
    if (type.kind !== 'number' || !isNumber(term)) return;
    const setTo = (value: number): Sweep<Move> =>
      this.move(this.draft.set(input, [...new Set([numberTerm(value), ...others])]));
    let value = toDouble(term);
    const moves: Move[] = [];
    for (const [index, each] of extremesOf(type, value, this.generator.random).entries()) {
      if (index >= 2 && moves.every((move) => move === 'same')) break;
      moves.push(yield* setTo(each));
      if (moves[index] === 'closer') value = each;
    }
    if (moves.every((move) => move === 'same')) this.idle.add(idOf(input));
    else if (moves.includes('lost')) {
      // The best value lies short of one that broke an assumption.
      for (const sign of [1, -1]) {
        for (let count = 0, stride = stepOf(type, value); count < MOST_STRIDES; count++, stride *= 2) {
          const next = fitted(type, value + sign * stride);
          if (next === undefined || next === value || (yield* setTo(next)) !== 'closer') break;
          value = next;
        }
      }
    }
  }

  /** A gap of 0 that is no failure is a dead end, as when a payment equals the premium since there is only one. */
  private *move(draft: Draft): Sweep<Move> {
    if (this.isThere) return 'same';
    const entry = yield this.generator.complete(draft);
    const gap = entry?.feedback.gaps.get(this.key);
    if (entry && gap !== undefined && gap * this.gap < 0) this.isThere = true;
    if (entry?.feedback.distance === undefined || gap === undefined) return 'lost';
    if (gap === 0 || (this.gap !== 0 && Math.abs(gap) >= Math.abs(this.gap)))
      return gap === this.gap ? 'same' : 'farther';
    [this.current, this.gap] = [entry.judged, gap];
    return 'closer';
  }

  private get draft(): Draft {
    return this.current.draft.copy();
  }

  /** From some place on, and round. */
  private some<T>(all: readonly T[], most = MOST_CHOICES): T[] {
    const first = this.generator.random.below(all.length);
    return [...all.slice(first), ...all.slice(0, first)].slice(0, most);
  }
}

function idOf({ frame, slot }: StatedInput): string {
  return `${frame.name} ${slot.name}`;
}
