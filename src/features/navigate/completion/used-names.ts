import { sameItems } from '../../../common/collections.ts';
import type { FileIndex } from '../../../index/index.ts';
import type { KbFiles } from '../../../kb/files/kb-files.ts';
import { hasOwnMeaning, isNamedInstance, isPlainName, type NameKind, type Sym, type Term } from '../../../km/index.ts';
import type { Cursor } from '../cursor.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { type Counts, sumOf, tallyOf, type Use } from './tally.ts';

const AS_NAME: readonly Use[] = ['class', 'slot', 'frame'];
const GROUPS = { class: 'classes', slot: 'slots', instance: 'instances' } as const;

/** For each project, the last sum. While one file is typed in, the others stay the same. */
const lastSums = new WeakMap<KbFiles, { readonly files: readonly FileIndex[]; readonly counts: Counts }>();

function keptSumOf(files: readonly FileIndex[], project: KbFiles): Counts {
  const last = lastSums.get(project);
  const counts = last && sameItems(last.files, files) ? last.counts : sumOf(files);
  lastSums.set(project, { files, counts });
  return counts;
}

/** The names that can be offered. KM needs no declarations, so they are all that the text uses. */
export class UsedNames {
  private readonly knowledge: Knowledge;
  /** In the cursor's own file or test, and in the rest of the KB. */
  private readonly near: Counts;
  private readonly far: Counts;
  /** The word at the cursor, if the index has it. It is no name, unless it stands somewhere else too. */
  private readonly typed: Term | undefined;

  constructor({ knowledge, file, passage, term, isWhole }: Cursor) {
    const { kb, earlier } = knowledge;
    this.knowledge = knowledge;
    this.near = sumOf(file.suite ? [...new Set([...earlier.texts, passage.index])] : [passage.index]);
    this.far = keptSumOf(
      kb.files.filter((each) => each !== passage.index),
      kb.from,
    );
    this.typed = isWhole ? term : undefined;
  }

  countOf(name: Sym, uses = AS_NAME): number {
    return countIn(this.near, name, uses) + countIn(this.far, name, uses);
  }

  /** The constants that rules and descriptions give the slot, on classes that pass the test. */
  givenTo(slot: Sym, passes: (className: Sym) => boolean): Term[] {
    const described = this.knowledge.textsWith(slot).flatMap((text) => tallyOf(text).described.get(slot) ?? []);
    return described.flatMap(({ className, constant }) => (passes(className) ? [constant] : []));
  }

  isUnfinished(name: Term): boolean {
    return name === this.typed && isPlainName(name) && !hasOwnMeaning(name) && this.countOf(name) <= 1;
  }

  /** Those that pass the test, the most used first. A test's own come before the KB's, and KM's own last. */
  of(kind: NameKind, passes: (name: Sym) => boolean = () => true): Sym[] {
    const { knowledge, near, far } = this;
    const names = new Set<Sym>();
    for (const counts of [near, far]) {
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
    const rankOf = (name: Sym): number =>
      hasOwnMeaning(name) ? 2 : knowledge.earlier.texts.some((text) => text.names.has(name)) ? 0 : 1;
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
