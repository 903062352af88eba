import type { FileIndex, KbIndex } from '../../index/index.ts';
import { isPlaceholder, isReservedWord, type Range, Sym } from '../../km/index.ts';
import type { ProjectIndex } from '../project-index/index.ts';
import { binderOf } from './binders.ts';
import { type Cursor, cursorAt, formWithKeyword } from './cursor.ts';
import { bestOf, isDeclaration, mentionsIn, rangeOfMention } from './knowledge/mentions.ts';
import { keyOf, placeOf } from './places.ts';
import type { Place } from './results.ts';

/**
 * Each place where the name at the cursor stands: in the KBs that hold the file, and then in the suites that run on
 * them.
 */
export function referencesAt(
  project: ProjectIndex,
  file: string,
  offset: number,
  { includesDeclaration }: { readonly includesDeclaration: boolean },
): Place[] {
  const cursor = cursorAt(project, file, offset);
  const name = cursor?.term;
  if (!(cursor && name instanceof Sym) || formWithKeyword(cursor)) return [];
  if (isPlaceholder(name)) return usesOfVariable(name, cursor, includesDeclaration).map(placeOf);
  if (isReservedWord(name) && cursor.node === undefined) return [];

  const texts = textsAround(name, cursor, project).filter((text) => text.holds(name));
  const places = texts.flatMap((text) => text.referencesTo([name])).map(({ range }) => placeOf(range));
  // A form that is half typed is in no index.
  const here = placeOf(cursor.word);
  if (!cursor.isWhole && !places.map(keyOf).includes(keyOf(here))) places.push(here);
  if (includesDeclaration) return places;
  const mentions = texts.flatMap(({ statements }) => mentionsIn(statements).get(name) ?? []);
  const declared = new Set(bestOf(mentions.filter(isDeclaration)).map((each) => keyOf(placeOf(rangeOfMention(each)))));
  return places.filter((place) => !declared.has(keyOf(place)));
}

function usesOfVariable(variable: Sym, { tree, nearest }: Cursor, includesBinder: boolean): Range[] {
  const binderAt = (node: typeof nearest): number | undefined => node && binderOf(variable, node)?.range?.offset;
  const binder = binderAt(nearest);
  const uses = tree.nodes.filter((node) => node.item.term === variable && binderAt(node) === binder);
  return uses.flatMap(({ item: { range } }) => (range && (includesBinder || range.offset !== binder) ? range : []));
}

/** From a suite, the name leads to the files of its KB that have it. If none does, it is the suite's own. */
function textsAround(name: Sym, { file }: Cursor, project: ProjectIndex): FileIndex[] {
  const { sources, files } = file.kb.index;
  const holding = new Set(file.suite ? files.filter(({ names }) => names.has(name)).map(({ source }) => source) : []);
  const seeds = file.suite ? [...sources].flatMap(([path, source]) => (holding.has(source) ? path : [])) : [file.path];
  const isAround = (kb: KbIndex): boolean => seeds.some((path) => kb.sources.has(path));
  const kbs = project.kbs.filter(({ index }) => isAround(index));
  const suites = project.suites.filter(({ path, kb }) => path === file.path || kbs.includes(kb));
  const passages = suites.flatMap(({ passages }) => passages.map(({ index }) => index));
  return [...new Set([...kbs.flatMap(({ index }) => index.files), ...passages])];
}
