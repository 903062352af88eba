import { firstOfEach, getOrMake } from '../../../common/collections.ts';
import { isPlainName, printTerm, SLOTS, type Sym, withoutStar } from '../../../km/index.ts';
import type { KbText, ProjectIndex, SuiteText } from '../../project-index/index.ts';
import { Knowledge } from '../knowledge/knowledge.ts';
import { bestOf, mentionsIn, rangeOfMention } from '../knowledge/mentions.ts';
import { keyOf, placeOf } from '../places.ts';
import type { FoundSymbol, OutlineSymbol } from '../results.ts';
import { kindOfSymbol, testsIn } from './outline.ts';

const MOST_SYMBOLS = 100;

interface Match {
  readonly name: string;
  readonly distance: number;
  /** Only the few that are kept need their places. */
  readonly symbols: () => FoundSymbol[];
}

/**
 * The names of a project's KBs, each at its definition, and its tests. Those that have the query's letters in order
 * count.
 */
export function findSymbols(project: ProjectIndex, query: string): FoundSymbol[] {
  const letters = query.trim().toLowerCase();
  const matches = [
    ...project.kbs.flatMap((kb) => namesMatching(letters, kb)),
    ...project.suites.flatMap(({ suite }) => testsMatching(letters, suite)),
  ];
  if (letters) matches.sort((a, b) => a.distance - b.distance || a.name.length - b.name.length);
  const found = new Map<string, FoundSymbol>();
  for (const { symbols } of matches) {
    if (found.size >= MOST_SYMBOLS) break;
    for (const symbol of symbols()) found.set(keyOf(symbol), symbol);
  }
  return [...found.values()].slice(0, MOST_SYMBOLS);
}

function namesMatching(letters: string, { index }: KbText): Match[] {
  const knowledge = new Knowledge(index);
  const names = new Set<Sym>();
  for (const { statements } of index.files) for (const name of mentionsIn(statements).keys()) names.add(name);
  return [...names].flatMap((name) => {
    const distance = distanceOf(letters, name.name);
    const isOwn = name.isTag || (isPlainName(name) && !SLOTS.builtIn.has(name));
    return isOwn && distance !== undefined
      ? { name: name.name, distance, symbols: () => symbolsOf(name, knowledge) }
      : [];
  });
}

/** The name where it is defined, and each `every` of a class that is defined elsewhere. */
function symbolsOf(name: Sym, knowledge: Knowledge): FoundSymbol[] {
  const mentions = knowledge.mentionsOf(name);
  const [best] = bestOf(mentions);
  if (best.standing === 'holds') return [];
  const kind = kindOfSymbol(name, best.statement, knowledge);
  const classes = kind === 'class' ? knowledge.parentsOf(name) : kind === 'instance' ? knowledge.classesOf(name) : [];
  const detail = classes.map((each) => printTerm(each)).join(' ') || undefined;
  const rules = mentions.filter(({ standing, statement }) => standing === 'describes' && statement.isAboutInstances);
  const others = firstOfEach(rules, ({ statement }) => statement.form.span.source).filter(
    ({ statement }) => statement.form !== best.statement.form,
  );
  const text = printTerm(name);
  return [
    { name: text, kind, detail, ...placeOf(rangeOfMention(best)) },
    ...others.map((each): FoundSymbol => ({ name: `every ${text}`, kind: 'rule', ...placeOf(rangeOfMention(each)) })),
  ];
}

const knownTests = new WeakMap<SuiteText, readonly OutlineSymbol[]>();

function testsMatching(letters: string, suite: SuiteText): Match[] {
  return getOrMake(knownTests, suite, () => testsIn(suite)).flatMap(({ name, kind, nameExtent }) => {
    const distance = distanceOf(letters, name);
    const symbols = (): FoundSymbol[] => [{ name, kind, file: suite.source.file, ...nameExtent }];
    return distance === undefined ? [] : { name, distance, symbols };
  });
}

/**
 * From 0 for the whole name, through its start and a part of it, to letters that lie apart. Undefined if it lacks some.
 */
function distanceOf(letters: string, name: string): number | undefined {
  const lower = name.toLowerCase();
  const bare = withoutStar(lower);
  if (lower === letters || bare === letters) return 0;
  if (lower.startsWith(letters) || bare.startsWith(letters)) return 1;
  if (lower.includes(letters)) return 2;
  let [at, jumps] = [0, 0];
  for (const letter of letters) {
    const found = lower.indexOf(letter, at);
    if (found < 0) return undefined;
    if (found > at && /[\p{L}\p{N}]/u.test(lower[found - 1])) jumps++;
    at = found + letter.length;
  }
  return 3 + jumps;
}
