import { getOrMake } from '../../../common/collections.ts';
import { type FileIndex, type KbIndex, useAt } from '../../../index/index.ts';
import {
  hasOwnMeaning,
  Item,
  isNamedInstance,
  isPlainName,
  type NameKind,
  type Node,
  type Sym,
  sym,
  type Term,
  walk,
} from '../../../km/index.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';

const ROLES = ['class', 'slot', 'frame', 'word'] as const;

/** How often each name stands as a class, as a slot, as any other frame, and as the word of a form. */
type Counts = Readonly<Record<(typeof ROLES)[number], Map<Sym, number>>>;

const GROUPS = { class: 'classes', slot: 'slots', instance: 'instances' } as const;
const known = new WeakMap<FileIndex | KbIndex, Counts>();

function countsIn(file: FileIndex): Counts {
  return getOrMake(known, file, () => {
    const counts = sumOf([]);
    const note = (node: Node): void => {
      const use = useAt(node);
      if (node.form.word) add(counts.word, sym(node.form.word), 1);
      else if (use && use.role !== 'other' && isPlainName(use.name)) add(counts[use.role], use.name, 1);
    };
    if (!file.isLisp) for (const form of file.forms) walk(Item.of(form), note);
    return counts;
  });
}

function sumOf(all: readonly Counts[]): Counts {
  const sum: Counts = { class: new Map(), slot: new Map(), frame: new Map(), word: new Map() };
  for (const counts of all) for (const role of ROLES) counts[role].forEach((n, name) => add(sum[role], name, n));
  return sum;
}

function add(counts: Map<Sym, number>, name: Sym, count: number): void {
  counts.set(name, (counts.get(name) ?? 0) + count);
}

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
    this.ofSuite = sumOf(earlier.texts.map(countsIn));
    this.ofKb = getOrMake(known, kb, () => sumOf(kb.files.map(countsIn)));
  }

  countOf(name: Sym): number {
    return countIn(this.ofSuite, name) + countIn(this.ofKb, name);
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
    const isOfKind = (name: Sym): boolean => isPlainName(name) && (knowledge.kindOf(name) ?? kind) === kind;
    const rankOf = (name: Sym): number => (hasOwnMeaning(name) ? 2 : countIn(ofSuite, name) > 0 ? 0 : 1);
    return [...names]
      .filter((name) => passes(name) && isOfKind(name) && !this.isUnfinished(name))
      .map((name) => ({ name, rank: rankOf(name), count: this.countOf(name) }))
      .sort((a, b) => a.rank - b.rank || b.count - a.count)
      .map(({ name }) => name);
  }
}

function countIn(counts: Counts, name: Sym): number {
  return ROLES.reduce((sum, role) => sum + (counts[role].get(name) ?? 0), 0);
}
