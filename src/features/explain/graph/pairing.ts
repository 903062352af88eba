import { byName, closureOf, groupBy, unmatched } from '../../../common/collections.ts';
import { classText, withoutLabelNumbers } from '../../../compare/index.ts';
import { descriptionOf, printTerm, Sym, stemOf, type Term } from '../../../km/index.ts';
import type { Scene } from './scene.ts';

const MOST_TRAITS = 300;
/** Among more unlike siblings than this allows, the rest are paired in order. */
const MOST_COMPARISONS = 10_000;
const MOST_REPLACED = 3;
const MOST_REPLACEMENTS = 30;

type Pair = readonly [before: Sym, after: Sym];

/**
 * Which generated instance of one version is which of the other. As when answers are compared, an instance can only be one
 * of the same classes, and its place in a set means nothing. Among such siblings it is the one whose slots are most alike.
 */
export class Pairing {
  /** An instance that is gone, and one of another class in its place. What hangs on them may still be the same. */
  readonly replacements: Pair[] = [];
  private readonly unsettled: (readonly [older: Sym[], newer: Sym[]])[] = [];
  private readonly forward = new Map<Sym, Sym>();
  private readonly backward = new Map<Sym, Sym>();
  private readonly answers: readonly [ReadonlySet<Sym>, ReadonlySet<Sym>];

  constructor(
    private readonly before: Scene,
    private readonly after: Scene,
  ) {
    this.answers = [new Set(before.inAnswer), new Set(after.inAnswer)];
    const ofQuery = [...before.goals].toReversed().flatMap(([position, { expression, values = [] }]) => {
      const others = after.goals.get(position)?.values ?? [];
      return this.pair(values, others, { isOneThing: descriptionOf(expression)?.word === 'a' });
    });
    const named = [...before.roots, ...after.roots].filter((name) => !name.isAnonymous);
    const starts = [
      ...ofQuery,
      ...this.pair(before.inAnswer, after.inAnswer),
      ...named.map((name): Pair => [name, name]),
    ];
    const pairParts = ([old, now]: Pair): Pair[] =>
      [...before.slotsOf(old)].flatMap(([slot, { values }]) =>
        this.pair(values, after.slotsOf(now).get(slot)?.values ?? []),
      );
    closureOf(starts, pairParts);
    // The loop also meets the slots that it adds.
    for (const [older, newer] of this.unsettled) {
      const gone = older.filter((name) => !this.forward.has(name)).slice(0, MOST_REPLACED);
      const come = newer.filter((name) => !this.backward.has(name)).slice(0, MOST_REPLACED);
      for (const pair of gone.flatMap((old) => come.map((now): Pair => [old, now]))) {
        if (this.replacements.some(([old, now]) => old === pair[0] && now === pair[1])) continue;
        this.replacements.push(pair);
        closureOf([pair], pairParts);
      }
      if (this.replacements.length > MOST_REPLACEMENTS) break;
    }
  }

  /** What the new version calls a frame of the old one. A name that was not generated is the same in both. */
  afterOf(name: Sym): Sym | undefined {
    return this.before.kb.isGenerated(name) ? this.forward.get(name) : name;
  }

  beforeOf(name: Sym): Sym | undefined {
    return this.after.kb.isGenerated(name) ? this.backward.get(name) : name;
  }

  /** Gives the pairs that it has made. `isOneThing`: both come from one `(a Class)` in the query, whatever they became. */
  private pair(older: readonly Term[], newer: readonly Term[], { isOneThing = false } = {}): Pair[] {
    const made: Pair[] = [];
    const pairBy = (keyOf: (scene: Scene, name: Sym) => string | Sym): void => {
      const free = (scene: Scene, values: readonly Term[], partners: Map<Sym, Sym>): Map<string | Sym, Sym[]> =>
        groupBy(new Set(scene.generatedIn(values).filter((name) => !partners.has(name))), (name) => keyOf(scene, name));
      const candidates = free(this.after, newer, this.backward);
      for (const [key, group] of free(this.before, older, this.forward)) {
        if (typeof key === 'string') made.push(...this.pairMostAlike(group, candidates.get(key) ?? []));
      }
    };
    pairBy(({ kb }, name) => (isOneThing ? '' : classText(kb.classesOf(name))));
    // One that was made alike and classified otherwise is still the same. In the answer the diff shows two, and so must this.
    pairBy((scene, name) => (this.answers[Number(scene === this.after)].has(name) ? name : stemOf(name)));
    const left = [this.before.generatedIn(older), this.after.generatedIn(newer)] as const;
    if (left[0].some((name) => !this.forward.has(name))) this.unsettled.push(left);
    return made;
  }

  private pairMostAlike(older: readonly Sym[], newer: readonly Sym[]): Pair[] {
    const made: Pair[] = [];
    const join = (old: Sym, now: Sym | undefined): void => {
      if (now === undefined || this.forward.has(old) || this.backward.has(now)) return;
      this.forward.set(old, now);
      this.backward.set(now, old);
      made.push([old, now]);
    };
    if (older.length * newer.length > 1) {
      const oldTraits = older.map((name) => ({ name, traits: this.traitsOf(this.before, name) }));
      const newTraits = newer.map((name) => ({ name, traits: this.traitsOf(this.after, name) }));
      const twins = groupBy(newTraits.toReversed(), ({ traits }) => traits.join('\n'));
      for (const { name, traits } of oldTraits) join(name, twins.get(traits.join('\n'))?.pop()?.name);
      const oldLeft = oldTraits.filter(({ name }) => !this.forward.has(name));
      const newLeft = newTraits.filter(({ name }) => !this.backward.has(name));
      const choices = (oldLeft.length * newLeft.length > MOST_COMPARISONS ? [] : oldLeft).flatMap((old) =>
        newLeft.map((now) => ({ old, now, distance: distanceBetween(old.traits, now.traits) })),
      );
      for (const { old, now } of choices.sort((a, b) => a.distance - b.distance)) join(old.name, now.name);
    }
    const rest = newer.filter((name) => !this.backward.has(name));
    for (const [index, old] of older.filter((name) => !this.forward.has(name)).entries()) join(old, rest[index]);
    return made;
  }

  /** Each value that can be reached from the instance, after its path. A path ends at whatever has a partner already. */
  private traitsOf(scene: Scene, start: Sym): string[] {
    const traits: string[] = [];
    const waiting = [{ name: start, path: '', above: [start] }];
    for (const { name, path, above } of waiting) {
      if (traits.length > MOST_TRAITS) break;
      for (const [slot, { values }] of [...scene.slotsOf(name)].sort(([a], [b]) => byName(a, b))) {
        for (const value of values) {
          const way = `${path} ${slot.name}`;
          const isGenerated = value instanceof Sym && scene.kb.isGenerated(value);
          const known = isGenerated ? this.sharedName(scene, value) : withoutLabelNumbers(printTerm(value));
          traits.push(`${way} ${known ?? classText(scene.kb.classesOf(value as Sym))}`);
          if (isGenerated && !known && !above.includes(value))
            waiting.push({ name: value, path: way, above: [...above, value] });
        }
      }
    }
    return traits.sort();
  }

  private sharedName(scene: Scene, name: Sym): string | undefined {
    if (scene === this.before) return this.forward.get(name)?.name;
    return this.backward.has(name) ? name.name : undefined;
  }
}

function distanceBetween(a: readonly string[], b: readonly string[]): number {
  return unmatched(a, b, String).length + unmatched(b, a, String).length;
}
