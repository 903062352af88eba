import { groupBy } from '../../../common/collections.ts';
import { findEdits, type KbIndex, kindDeclaredBy, namesOf, type Statement } from '../../../index/index.ts';
import { hasOwnMeaning, lexemesOf, printTerm, Sym, sym, usualInverse, W, withOtherClass } from '../../../km/index.ts';
import { type Names, renameInPrinted } from './rewrite.ts';

/** Statements that differ only in names are compared each with each, up to this many. Beyond it, in order. */
const MOST_ALIKE = 50;

/** A frame that has another name in the new version. */
export interface Pair {
  readonly from: Sym;
  readonly to: Sym;
}

export interface FoundRename extends Pair {
  /** The pair itself, and what goes with it: a slot's inverse, and the saved instances that are named after a class. */
  readonly names: Names;
}

export type Texts = Readonly<Record<'base' | 'head', KbIndex>>;

/** The consistent renames. With the new names put in, the base means what it did. */
export function findRenames(texts: Texts): FoundRename[] {
  if (!texts.base.isWhole || !texts.head.isWhole) return [];
  const taken = new Set<Sym>();
  let renames: FoundRename[] = [];
  for (const pair of likelyPairs(texts)) {
    if (taken.has(pair.from) || taken.has(pair.to)) continue;
    const names = namesGoingWith(pair, texts);
    const all = [...(names ?? [])].flat();
    if (names === undefined || all.some((name) => taken.has(name))) continue;
    for (const name of all) taken.add(name);
    renames.push({ ...pair, names });
  }
  // Statements that were equal under a pair that falls are no evidence for the others.
  for (let count = Infinity; renames.length < count; ) {
    count = renames.length;
    const names = allNames(renames);
    renames = renames.filter((rename) => isBorneOut(rename, names, texts));
  }
  return renames;
}

export function allNames(renames: readonly FoundRename[]): Names {
  return new Map(renames.flatMap(({ names }) => [...names]));
}

export function declarationsOf(name: Sym, text: KbIndex): Statement[] {
  const declares = ({ frame, kind, slot }: Statement): boolean =>
    frame === name && kind !== 'rule' && kindDeclaredBy(slot) !== undefined;
  return text.statementsWith(name).filter(declares);
}

/** The statements that an edit took out of the base, and those that it put into the new version. */
export function editedStatements({ base, head }: Texts): Record<'before' | 'after', Statement[]> {
  const edited = findEdits([...base.sources.values()], [...head.sources.values()]);
  const before = edited.flatMap((edit) => ('before' in edit ? [edit.before] : []));
  const after = edited.flatMap((edit) => ('after' in edit ? [edit.after] : []));
  return { before, after };
}

/** Declared frames that only one version has, and that stand at the same places. The likeliest pairs come first. */
function likelyPairs({ base, head }: Texts): Pair[] {
  const { before, after } = editedStatements({ base, head });
  const gone = declaredOnlyIn(before, base, head);
  const come = gone.size === 0 ? gone : declaredOnlyIn(after, head, base);
  if (come.size === 0) return [];

  const newer = groupBy(patternsOf(after, base), ({ shape }) => shape);
  const votes = new Map<string, Pair & { weight: number }>();
  const vote = (olderWords: readonly string[], newerWords: readonly string[], weight: number): void => {
    for (const [index, word] of olderWords.entries()) {
      const [from, to] = [gone.get(word), come.get(newerWords[index])];
      const key = `${word} ${newerWords[index]}`;
      if (from && to) votes.set(key, { from, to, weight: weight + (votes.get(key)?.weight ?? 0) });
    }
  };
  for (const [shape, older] of groupBy(patternsOf(before, head), (pattern) => pattern.shape)) {
    const alike = newer.get(shape) ?? [];
    const weight = 1 / Math.max(older.length, alike.length);
    for (const [index, { blanks }] of older.entries()) {
      // Where nothing else tells them apart, they have most likely kept their order.
      if (index < alike.length) vote(blanks, alike[index].blanks, weight / MOST_ALIKE);
      if (alike.length <= MOST_ALIKE) for (const other of alike) vote(blanks, other.blanks, weight);
    }
  }
  return [...votes.values()].sort((a, b) => b.weight - a.weight).map(({ from, to }) => ({ from, to }));
}

/** The owners of these statements that `own` declares and `other` never mentions, by their printed names. */
function declaredOnlyIn(statements: readonly Statement[], own: KbIndex, other: KbIndex): Map<string, Sym> {
  const frames = statements.flatMap(({ frame, slot }) => (frame && kindDeclaredBy(slot) ? [frame] : []));
  const only = [...new Set(frames)].filter(
    (name) => !name.isAnonymous && !hasOwnMeaning(name) && !other.has(name) && declarationsOf(name, own).length > 0,
  );
  return new Map(only.map((name) => [printTerm(name), name]));
}

/** Each statement as a shape, with a blank for each name that the other version lacks. */
function patternsOf(statements: readonly Statement[], other: KbIndex): { shape: string; blanks: string[] }[] {
  return statements.map((statement) => {
    const lacking = namesOf(statement).filter((name) => !other.has(name));
    const printed = new Set(lacking.map((name) => printTerm(name)));
    const words = lexemesOf(statement.key);
    const shape = words.map((word) => (printed.has(word) ? '?' : word)).join(' ');
    return { shape, blanks: words.filter((word) => printed.has(word)) };
  });
}

/** Undefined if a use of the inverse was missed, or the new name's inverse was already in use. */
function namesGoingWith({ from, to }: Pair, { base, head }: Texts): Names | undefined {
  const [impliedOld, impliedNew] = [usualInverse(from), usualInverse(to)];
  const declared = declaredInverse(from, base);
  if (declared !== impliedOld && head.has(impliedOld)) return undefined;
  if (declared !== impliedNew && base.has(impliedNew)) return undefined;

  const companions: Pair[] = [
    { from: declared ?? impliedOld, to: (declared && declaredInverse(to, head)) ?? impliedNew },
    ...savedInstances({ from, to }, { base, head }),
  ];
  const isFree = (pair: Pair): boolean =>
    !head.has(pair.from) && !base.has(pair.to) && !hasOwnMeaning(pair.from) && !hasOwnMeaning(pair.to);
  // A slot that is its own inverse is its own companion, and then the pair wins.
  return new Map([...companions.filter(isFree), { from, to }].map((pair) => [pair.from, pair.to]));
}

function declaredInverse(slot: Sym, text: KbIndex): Sym | undefined {
  const links = text.statementsWith(slot).filter((each) => each.kind === 'fact' && each.slot === W.inverse);
  const ends = links.map(({ frame, values }) => (frame === slot ? values[0]?.term : frame));
  return ends.find((end) => end instanceof Sym);
}

function savedInstances({ from, to }: Pair, { base, head }: Texts): Pair[] {
  return base.statementsWith(from).flatMap(({ frame }) => {
    const label = frame && withOtherClass(frame.name, from.name, to.name);
    return frame && label && head.has(sym(label)) ? [{ from: frame, to: sym(label) }] : [];
  });
}

/**
 * True if the two frames are declared by the same slot, and most of what is said with either name is said with the other.
 * Otherwise one frame was deleted and another added.
 */
function isBorneOut({ from, to }: Pair, names: Names, { base, head }: Texts): boolean {
  const declaringSlots = new Set(declarationsOf(from, base).map(({ slot }) => slot));
  if (!declarationsOf(to, head).some(({ slot }) => declaringSlots.has(slot))) return false;
  const older = base.statementsWith(from).map(({ key }) => renameInPrinted(key, names));
  const newer = head.statementsWith(to).map(({ key }) => key);
  const said = new Set(newer);
  return 2 * older.filter((key) => said.has(key)).length > Math.max(older.length, newer.length);
}
