import { instancesOf, kindOfMembers, type Possible } from '../../../index/index.ts';
import { printTerm, type Sym } from '../../../km/index.ts';
import type { KbAround } from '../kb-around.ts';

/** Slots to follow in turn. */
export type Way = readonly Sym[];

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
    const declared = this.kb.declaredSlots();
    const all = new Set([...declared].flatMap((slot) => [slot, vocabulary.mannerOf(slot).inverse]));
    const isSingle = (slot: Sym): boolean => vocabulary.mannerOf(slot).isSingleValued;
    // An inverse that the KB does not name is a likely step only if it leads to one frame.
    const usable = [...all].filter((slot) => !avoiding.includes(slot) && (declared.has(slot) || isSingle(slot)));
    const stepsFrom = (owners: readonly Possible[], among: readonly Sym[]): Sym[] =>
      among.filter((slot) => this.areAmong(owners, slots.domainOf(slot)));
    // From one kind of Employee to another, it is more likely that the slot is wrong, unless a step leads just there.
    const above = from.flatMap((value) => overlap.classesOf(value)).flatMap((name) => [...vocabulary.lineageOf(name)]);
    const areKin = this.areAmong(classes, instancesOf(above));
    const isWanted = ({ className }: Possible): boolean => classes.some((each) => each.className === className);
    const arrives = (slot: Sym): boolean =>
      areKin ? slots.rangeOf(slot).every(isWanted) : this.areAmong(slots.rangeOf(slot), classes);
    const mayArrive = (slot: Sym): boolean => !areKin && this.areAmong(classes, slots.rangeOf(slot));
    const firsts = stepsFrom(from, usable);
    const lasts = most > 1 ? usable.filter((slot) => isSingle(slot) && arrives(slot)) : [];
    const tiers = [
      firsts.filter((slot) => arrives(slot) && isSingle(slot)).map((slot) => [slot]),
      firsts.filter((slot) => arrives(slot) || mayArrive(slot)).map((slot) => [slot]),
      firsts.filter(isSingle).flatMap((first) => stepsFrom(slots.rangeOf(first), lasts).map((last) => [first, last])),
    ];
    const ways = tiers.find(({ length }) => length > 0) ?? [];
    return ways.length > MOST_WAYS && !isPlain(wanted) ? [] : ways;
  }

  /** Each of the values is surely of one of the classes. `Thing` does not count. */
  areAmong(values: readonly Possible[], classes: readonly Possible[]): boolean {
    const { vocabulary, overlap } = this.kb;
    const isAmong = (name: Sym): boolean =>
      classes.some(({ className }) => className && vocabulary.lineageOf(name).has(className));
    return values.length > 0 && values.every((value) => overlap.classesOf(value).some(isAmong));
  }
}

/** `(the age of (the holder of Self))`, for `holder` and `age` from `Self`. */
export function pathAlong(way: Way, start: string): string {
  return way.reduce((inner, slot) => `(the ${printTerm(slot)} of ${inner})`, start);
}
