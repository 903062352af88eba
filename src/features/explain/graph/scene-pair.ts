import { closureOf, getOrMake, groupBy } from '../../../common/collections.ts';
import { type Answer, answerOf, sameAnswer, showAnswer } from '../../../compare/index.ts';
import { type Problem, Sym, type Term } from '../../../km/index.ts';
import type { Mark } from './graph.ts';
import { Pairing } from './pairing.ts';
import type { Content, Scene } from './scene.ts';

const MAX_DEPTH = 8;
/** Each round of questions may bring instances to light, whose slots need another. */
const MOST_ROUNDS = 12;
const MOST_QUESTIONS = 300;
const MOST_COMPARISONS = 2500;

/** One thing in two versions, of which either may lack it. */
export interface Both<Item> {
  readonly before?: Item;
  readonly after?: Item;
}

export type Side = keyof Both<unknown>;

export interface Individual extends Both<Sym> {
  readonly depth: number;
  /** The one from which it was first reached. */
  readonly parent?: Individual;
  readonly slots: Map<Sym, Filling[]>;
}

/** A value of a slot, or the error that it gives. */
export interface Filling {
  /** As the new version has it, unless it is gone. */
  readonly value?: Term;
  readonly error?: Problem;
  readonly mark: Mark;
}

const SIDES = ['before', 'after'] as const;
const NOTHING: Content = { values: [] };

/**
 * The instances that a query involved in two versions, or in one if that is given twice. KM works out a slot only when it is
 * asked, so a value that one version lacks says nothing until that version has been asked. What stays open is left out.
 */
export class ScenePair {
  /** Absent for one version. */
  readonly pairing: Pairing | undefined;
  /** Those nearest to the query first. */
  readonly individuals: readonly Individual[];
  private readonly reached = { before: new Map<Sym, Individual>(), after: new Map<Sym, Individual>() };
  private readonly open: (readonly [Scene, frame: Sym, slot: Sym])[] = [];

  static workedOut(before: Scene, after: Scene): ScenePair {
    let pair = new ScenePair({ before, after });
    for (let round = 0, left = MOST_QUESTIONS; round < MOST_ROUNDS && left > 0 && pair.open.length > 0; round++) {
      for (const [scene, frame, slot] of pair.open) {
        if (left > 0 && !scene.hasTried(frame, slot)) {
          scene.workOut(frame, slot);
          left--;
        }
      }
      pair = new ScenePair({ before, after });
    }
    return pair;
  }

  private constructor(readonly scenes: Required<Both<Scene>>) {
    const { before, after } = scenes;
    this.pairing = before === after ? undefined : new Pairing(before, after);
    const roots = SIDES.flatMap((side) => scenes[side].roots.flatMap((name) => this.meet(side, name) ?? []));
    this.individuals = [...closureOf(roots, (individual) => this.visit(individual))];
    for (const [old, now] of this.pairing?.replacements ?? []) {
      if (!this.reached.before.has(old) || !this.reached.after.has(now)) continue;
      this.askForParts([before, old], [after, now]);
      this.askForParts([after, now], [before, old]);
    }
  }

  /** An instance that hangs on one of the two is not marked before the other has been asked for its like. */
  private askForParts([scene, frame]: [Scene, Sym], [other, otherFrame]: [Scene, Sym]): void {
    for (const [slot, { values }] of scene.slotsOf(frame)) {
      const isOpen = scene.generatedIn(values).length > 0 && !other.hasTried(otherFrame, slot);
      if (isOpen) this.open.push([other, otherFrame, slot]);
    }
  }

  /** The individual that has a box for this value, if any does. */
  individualOf({ value, mark }: Filling): Individual | undefined {
    return value instanceof Sym ? this.reached[sideOf(mark)].get(value) : undefined;
  }

  hasBox({ value, mark }: Filling): boolean {
    if (!(value instanceof Sym)) return false;
    const names = this.namesOf(sideOf(mark), value);
    return SIDES.some((side) => names[side] !== undefined && this.scenes[side].hasBox(names[side]));
  }

  private namesOf(side: Side, name: Sym): Both<Sym> {
    if (this.pairing === undefined) return { before: name, after: name };
    const known = (other: Side, partner: Sym | undefined): Sym | undefined =>
      partner && (this.scenes[other].kb.knows(partner) || this.scenes[other].hasBox(partner)) ? partner : undefined;
    if (side === 'before') return { before: name, after: known('after', this.pairing.afterOf(name)) };
    return { before: known('before', this.pairing.beforeOf(name)), after: name };
  }

  /** Undefined if it was reached before. */
  private meet(side: Side, name: Sym, parent?: Individual): Individual | undefined {
    if (this.reached[side].has(name)) return undefined;
    const individual = { ...this.namesOf(side, name), depth: parent ? parent.depth + 1 : 0, parent, slots: new Map() };
    for (const each of SIDES) if (individual[each]) this.reached[each].set(individual[each], individual);
    return individual;
  }

  /** Gives the individuals that it is the first to reach. */
  private visit(individual: Individual): Individual[] {
    const { before, after, depth } = individual;
    const sides = SIDES.flatMap((side) => (individual[side] ? [[this.scenes[side], individual[side]] as const] : []));
    const ask = (slot: Sym): void => {
      for (const [scene, frame] of sides) if (!scene.hasTried(frame, slot)) this.open.push([scene, frame, slot]);
    };
    for (const slot of sides.flatMap(([scene, frame]) => scene.carriedSlots(frame))) ask(slot);
    for (const slot of new Set(sides.flatMap(([scene, frame]) => [...scene.slotsOf(frame).keys()]))) {
      const [old, now] = SIDES.map(
        (side) => (individual[side] && this.scenes[side].slotsOf(individual[side]).get(slot)) ?? NOTHING,
      );
      const fillings = this.compared(old, now);
      const isKnown = sides.length === 1 || (old.isWorkedOut && now.isWorkedOut);
      if (!isKnown && fillings.some(({ mark }) => mark !== 'same')) ask(slot);
      individual.slots.set(slot, isKnown ? fillings : fillings.filter(({ mark }) => mark === 'same'));
    }
    // A named instance that was only met on the way may be linked to half of the KB.
    if (depth > 0 && !((after ?? before)?.isAnonymous && depth < MAX_DEPTH)) return [];
    return [...individual.slots.values()]
      .flat()
      .filter((filling) => this.hasBox(filling))
      .flatMap(({ value, mark }) => this.meet(sideOf(mark), value as Sym, individual) ?? []);
  }

  /** What is gone comes first. */
  private compared(old: Content, now: Content): Filling[] {
    const fillingsOf = ({ values, error }: Content, mark: Mark): Filling[] =>
      error ? [{ error, mark }] : values.map((value) => ({ value, mark }));
    const { pairing } = this;
    if (pairing === undefined) return fillingsOf(now, 'same');
    const answers = new Map<Filling, Answer>();
    const answerIn = (filling: Filling): Answer =>
      getOrMake(answers, filling, () => {
        const { value, error, mark } = filling;
        return answerOf({ values: value === undefined ? [] : [value], error }, this.scenes[sideOf(mark)].kb);
      });
    const keyOf = (filling: Filling): unknown => {
      const { value, mark } = filling;
      if (!(value instanceof Sym)) return showAnswer(answerIn(filling));
      return mark === 'gone' ? (pairing.afterOf(value) ?? filling) : value;
    };
    const older = groupBy(fillingsOf(old, 'gone'), keyOf);
    const newer = fillingsOf(now, 'new');
    const kept = new Set(newer.filter((filling) => older.get(keyOf(filling))?.pop()));
    const gone = new Set([...older.values()].flat());
    // Such as 1 and 1.0, which read differently and are one answer.
    const isPlain = ({ value }: Filling): boolean => !(value instanceof Sym);
    const left = newer.filter((filling) => !kept.has(filling) && isPlain(filling));
    for (const filling of left.length * gone.size > MOST_COMPARISONS ? [] : left) {
      const twin = [...gone].find((other) => isPlain(other) && sameAnswer(answerIn(other), answerIn(filling)));
      if (twin && gone.delete(twin)) kept.add(filling);
    }
    return [...gone, ...newer.map((filling): Filling => (kept.has(filling) ? { ...filling, mark: 'same' } : filling))];
  }
}

/** The version that a filling with this mark is taken from. */
export function sideOf(mark: Mark): Side {
  return mark === 'gone' ? 'before' : 'after';
}
