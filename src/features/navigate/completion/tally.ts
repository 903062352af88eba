import { getOrMake } from '../../../common/collections.ts';
import { type FileIndex, isAtom, useAt } from '../../../index/index.ts';
import { Item, isPlaceholder, isPlainName, type Node, Sym, type Term, walk } from '../../../km/index.ts';

/** A name is counted as a class, a slot or any other frame; or as a keyword, of a top-level form or of an inner one. */
const USES = ['class', 'slot', 'frame', 'top-keyword', 'keyword'] as const;
export type Use = (typeof USES)[number];
export type Counts = Readonly<Record<Use, Map<Sym, number>>>;

/** `*Red` and `Car`, for the `color` of `(a Car with (color (*Red)))`. */
interface Described {
  readonly className: Sym;
  readonly constant: Term;
}

/** How one file or passage uses names, at any depth. */
interface Tally {
  readonly counts: Counts;
  /** By slot. */
  readonly described: ReadonlyMap<Sym, readonly Described[]>;
}

const known = new WeakMap<FileIndex, Tally>();

export function tallyOf(file: FileIndex): Tally {
  return getOrMake(known, file, () => {
    const [counts, described] = [sumOf([]), new Map<Sym, Described[]>()];
    const note = (node: Node): void => {
      const { form, filler, parent } = node;
      const use = useAt(node);
      if (use && use.role !== 'other' && isPlainName(use.name)) add(counts[use.role], use.name, 1);
      for (const { term } of form.keywords)
        if (term instanceof Sym) add(counts[parent ? 'keyword' : 'top-keyword'], term, 1);
      const [slot, className] = [filler?.slot.term, parent?.form.className?.term];
      if (!(filler && slot instanceof Sym && className instanceof Sym)) return;
      for (const { term: constant } of filler.values) {
        if (isAtom(constant) && !isPlaceholder(constant))
          getOrMake(described, slot, () => []).push({ className, constant });
      }
    };
    if (!file.isLisp) for (const form of file.forms) walk(Item.of(form), note);
    return { counts, described };
  });
}

export function sumOf(files: readonly FileIndex[]): Counts {
  const sum: Counts = {
    class: new Map(),
    slot: new Map(),
    frame: new Map(),
    'top-keyword': new Map(),
    keyword: new Map(),
  };
  for (const { counts } of files.map(tallyOf)) {
    for (const use of USES) counts[use].forEach((count, name) => add(sum[use], name, count));
  }
  return sum;
}

function add(counts: Map<Sym, number>, name: Sym, count: number): void {
  counts.set(name, (counts.get(name) ?? 0) + count);
}
