import { instancesOf, type KbTypes, kindOfMembers, type Possible } from '../../../index/index.ts';
import { printTerm, type Sym } from '../../../km/index.ts';
import type { KbAround } from '../kb-around.ts';

/** Slots to follow in turn. */
export type Way = readonly Sym[];

/** A slot that a way may take. */
export interface Step {
  readonly slot: Sym;
  readonly isSingleValued: boolean;
  readonly domain: readonly Possible[];
}

/** With more ways than this to a class of individuals, the types do not tell what was meant. */
const MOST_WAYS = 3;

/** Finds the slots that lead from the values that an expression has to those that are needed of it. */
export class MissingSteps {
  constructor(private readonly kb: KbAround) {}

  /** The likeliest ways, of at most one or two slots. */
  between(from: readonly Possible[], wanted: readonly Possible[], most: number, avoiding: Way): Way[] {
    const { vocabulary, slots, overlap } = this.kb;
    const classes = wanted.flatMap((value) => overlap.classesOf(value)).map((className) => ({ className }));
    const isPlain = (values: readonly Possible[]): boolean =>
      values.some((value) => overlap.classesOf(value).some((name) => kindOfMembers(name) !== 'name'));
    if (isPlain(from)) return [];
    const isSingle = ({ isSingleValued }: Step): boolean => isSingleValued;
    const usable = this.kb.allSteps().filter(({ slot }) => !avoiding.includes(slot));
    const stepsFrom = (owners: readonly Possible[], among: readonly Step[]): Step[] => {
      const areAmong = this.testFor(owners);
      return among.filter(({ domain }) => areAmong(domain));
    };
    // From one kind of Employee to another, it is more likely that the slot is wrong, unless a step leads just there.
    const above = from.flatMap((value) => overlap.classesOf(value)).flatMap((name) => [...vocabulary.lineageOf(name)]);
    const areKin = this.areAmong(classes, instancesOf(above));
    const isWanted = ({ className }: Possible): boolean => classes.some((each) => each.className === className);
    const arrives = ({ slot }: Step): boolean =>
      areKin ? slots.rangeOf(slot).every(isWanted) : this.areAmong(slots.rangeOf(slot), classes);
    const mayArrive = ({ slot }: Step): boolean => !areKin && this.areAmong(classes, slots.rangeOf(slot));
    const firsts = stepsFrom(from, usable);
    const lasts = most > 1 ? usable.filter((step) => isSingle(step) && arrives(step)) : [];
    const tiers = [
      firsts.filter((step) => arrives(step) && isSingle(step)).map(({ slot }) => [slot]),
      firsts.filter((step) => arrives(step) || mayArrive(step)).map(({ slot }) => [slot]),
      firsts
        .filter(isSingle)
        .flatMap(({ slot }) => stepsFrom(slots.rangeOf(slot), lasts).map((last) => [slot, last.slot])),
    ];
    const ways = tiers.find(({ length }) => length > 0) ?? [];
    return ways.length > MOST_WAYS && !isPlain(wanted) ? [] : ways;
  }

  /** Each of the values is surely of one of the classes. `Thing` does not count. */
  areAmong(values: readonly Possible[], classes: readonly Possible[]): boolean {
    return this.testFor(values)(classes);
  }

  /** `areAmong`, for the same values and many lists of classes. */
  private testFor(values: readonly Possible[]): (classes: readonly Possible[]) => boolean {
    const { vocabulary, overlap } = this.kb;
    const lineages = values.map((value) => overlap.classesOf(value).map((name) => vocabulary.lineageOf(name)));
    return (classes) =>
      lineages.length > 0 &&
      lineages.every((ofValue) =>
        classes.some(({ className }) => className && ofValue.some((each) => each.has(className))),
      );
  }
}

/** The declared slots and their inverses. An inverse that the KB does not name is a likely step only if it leads to one frame. */
export function stepsIn({ declared, vocabulary, slots }: KbTypes): Step[] {
  const all = new Set([...declared.slots].flatMap((slot) => [slot, vocabulary.mannerOf(slot).inverse]));
  return [...all]
    .map((slot) => ({ slot, isSingleValued: vocabulary.mannerOf(slot).isSingleValued, domain: slots.domainOf(slot) }))
    .filter(({ slot, isSingleValued }) => declared.slots.has(slot) || isSingleValued);
}

/** `(the age of (the holder of Self))`, for `holder` and `age` from `Self`. */
export function pathAlong(way: Way, start: string): string {
  return way.reduce((inner, slot) => `(the ${printTerm(slot)} of ${inner})`, start);
}
