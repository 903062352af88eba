import { getOrMake } from '../../../common/collections.ts';
import type { KbIndex } from '../../../index/index.ts';
import { hasOwnMeaning, isNamedInstance, isPlainName, type NameKind, type Sym, type Term } from '../../../km/index.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { type Counts, sumOf, tallyOf, type Use } from './tally.ts';

const AS_NAME: readonly Use[] = ['class', 'slot', 'frame'];
const GROUPS = { class: 'classes', slot: 'slots', instance: 'instances' } as const;

const sums = new WeakMap<KbIndex, Counts>();

/** The names that can be offered. KM needs no declarations, so they are all that the text uses. */
export class UsedNames {
  private readonly ofSuite: Counts;
  private readonly ofKb: Counts;

  /** `typed` is the word at the cursor, if the index has it. It is no name, unless it stands somewhere else too. */
  constructor(
    private readonly knowledge: Knowledge,
    private readonly typed: Term | undefined,
  ) {
    const { kb, earlier } = knowledge;
    this.ofSuite = sumOf(earlier.texts);
    this.ofKb = getOrMake(sums, kb, () => sumOf(kb.files));
  }

  countOf(name: Sym, uses = AS_NAME): number {
    return countIn(this.ofSuite, name, uses) + countIn(this.ofKb, name, uses);
  }

  /** The constants that rules and descriptions give the slot, on classes that pass the test. */
  givenTo(slot: Sym, passes: (className: Sym) => boolean): Term[] {
    const described = this.knowledge.textsWith(slot).flatMap((text) => tallyOf(text).described.get(slot) ?? []);
    return described.flatMap(({ className, constant }) => (passes(className) ? [constant] : []));
  }

  isUnfinished(name: Term): boolean {
    return name === this.typed && isPlainName(name) && !hasOwnMeaning(name) && this.countOf(name) <= 1;
  }

  /** Those that pass the test, the most used first. The suite's come before the KB's, and KM's own last. */
  of(kind: NameKind, passes: (name: Sym) => boolean = () => true): Sym[] {
    const { knowledge, ofSuite, ofKb } = this;
    const names = new Set<Sym>();
    for (const counts of [ofSuite, ofKb]) {
      for (const name of counts[kind === 'instance' ? 'frame' : kind].keys()) {
        if (kind !== 'instance' || isNamedInstance(name)) names.add(name);
      }
    }
    for (const { declarations } of [...knowledge.earlier.texts, knowledge.kb]) {
      for (const name of declarations[GROUPS[kind]]) names.add(name);
    }
    const declared = knowledge.kb.declarations[GROUPS[kind]];
    const isOfKind = (name: Sym): boolean =>
      isPlainName(name) && ((declared.has(name) && kind !== 'instance') || (knowledge.kindOf(name) ?? kind) === kind);
    const rankOf = (name: Sym): number => (hasOwnMeaning(name) ? 2 : countIn(ofSuite, name, AS_NAME) > 0 ? 0 : 1);
    return [...names]
      .filter((name) => passes(name) && isOfKind(name) && !this.isUnfinished(name))
      .map((name) => ({ name, rank: rankOf(name), count: this.countOf(name) }))
      .sort((a, b) => a.rank - b.rank || b.count - a.count)
      .map(({ name }) => name);
  }
}

function countIn(counts: Counts, name: Sym, uses: readonly Use[]): number {
  return uses.reduce((sum, use) => sum + (counts[use].get(name) ?? 0), 0);
}
