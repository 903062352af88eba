import { closureOf } from '../../../common/collections.ts';
import type { Sym, Term } from '../../syntax/term.ts';
import { infix, isFrame, pack } from '../../terms/shapes.ts';
import { concat, distinct, includes, isSubset, NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { forTarget, type Reasoner } from '../reasoner.ts';
import { areCompatible, partyOf, RELATED_TRIAL } from '../unify/compatibility.ts';

// A slot that appends would get everything twice from a prototype that is partly there already.
// So its values that are copies of the same prototype node are unified after all.

const SCORE_PER_SHARED_SOURCE = 100;

function likeness(km: Reasoner, a: Sym, b: Sym, roots: Values): number | undefined {
  const sourcesA = sourcesOf(km, a);
  const sourcesB = sourcesOf(km, b);
  const shared = sharedSources(sourcesA, sourcesB);
  const isFromRoots = (sources: Iterable<Term>): boolean => rootsOf(km, sources).some((root) => roots.includes(root));
  if (shared.length === 0 || !isFromRoots(sourcesA) || !isFromRoots(sourcesB)) return undefined;
  const [classesA, classesB] = [a, b].map((value) => km.store.read(value, W.instanceOf).filter(isFrame));
  if (!km.taxonomy.subsumesAll(classesA, classesB) && !km.taxonomy.subsumesAll(classesB, classesA)) return undefined;
  const [aboveA, aboveB] = [classesA, classesB].map((classes) => {
    const parents = km.taxonomy.mostSpecific(classes).flatMap((name) => km.taxonomy.superclassesOf(name));
    return km.taxonomy.lineage(parents).classes;
  });
  if (!isSubset(aboveA, aboveB) && !isSubset(aboveB, aboveA)) return undefined;
  const [linksA, linksB] = [a, b].map((value) =>
    distinct(km.store.fillers(value, km.state.situation).flatMap((f) => f.values)),
  );
  const sharedLinks = linksA.filter(
    (link) => includes(linksB, link) || linksB.some((other) => km.goals.isPending(link, other)),
  );
  return SCORE_PER_SHARED_SOURCE * shared.length + sharedLinks.length;
}

function canPair(km: Reasoner, a: Sym, b: Sym): boolean {
  const isLocked = km.store.count(a, W.lockedInstanceOf) + km.store.count(b, W.lockedInstanceOf) > 0;
  return (
    (!isLocked || areCompatible(km, partyOf(km, a), partyOf(km, b), RELATED_TRIAL)) && km.holds(infix(a, W.canUnify, b))
  );
}

export function appendOverlapping(
  km: Reasoner,
  left: Term,
  right: Term,
  slot: Sym,
  ofLeft: Values,
  ofRight: Values,
): Values {
  const directSources = concat(km.store.read(left, W.clonedFrom), km.store.read(right, W.clonedFrom));
  const overlaps = rootsOf(km, directSources).some((root) => root === km.overlappingPrototype);
  const sourcesLeft = sourcesOf(km, left);
  const sourcesRight = sourcesOf(km, right);
  if (!overlaps || rootsOf(km, sharedSources(sourcesLeft, sourcesRight)).length === 0) return concat(ofLeft, ofRight);

  const roots = sharedSources(new Set(rootsOf(km, sourcesLeft)), new Set(rootsOf(km, sourcesRight)));
  const unmatched = (values: Values, others: Values): Sym[] =>
    values
      .filter(isFrame)
      .filter((value) => !others.some((other) => other === value || km.goals.isPending(value, other)));
  const candidates = unmatched(ofRight, ofLeft);
  const pairs = unmatched(ofLeft, ofRight)
    .flatMap((a) => candidates.map((b) => ({ a, b, score: likeness(km, a, b, roots) ?? -1 })))
    .filter(({ score }) => score >= 0)
    .sort((x, y) => y.score - x.score);
  const partners = new Map<Term, Term>();
  const taken = new Set<Term>();
  for (const { a, b } of pairs) {
    if (partners.has(a) || taken.has(b) || !canPair(km, a, b)) continue;
    partners.set(a, b);
    taken.add(b);
  }
  if (partners.size === 0) return concat(ofLeft, ofRight);
  const unified = ofLeft.map((a) => {
    const b = partners.get(a);
    return b === undefined ? a : infix(a, W.unifyEagerly, b);
  });
  return km.evaluate(
    pack([...unified, ...ofRight.filter((b) => !taken.has(b))]),
    forTarget({ frame: undefined, slot }),
  );
}

const NO_SOURCES: ReadonlySet<Term> = new Set();

/** All that `link`, `cloned-from` or `clone-built-from`, leads to from the instance, through copies of copies. */
export function sourcesOf(km: Reasoner, instance: Term, link: Sym = W.clonedFrom): ReadonlySet<Term> {
  const direct = km.store.read(instance, link);
  return direct.length === 0 ? NO_SOURCES : closureOf(direct, (source) => km.store.read(source, link));
}

export function sharedSources(a: ReadonlySet<Term>, b: ReadonlySet<Term>): Values {
  return a.size === 0 || b.size === 0 ? NONE : [...a].filter((source) => b.has(source));
}

/** The prototypes that these nodes are part of. */
function rootsOf(km: Reasoner, nodes: Iterable<Term>): Values {
  return [...nodes].flatMap((node) => km.store.read(node, W.participantOf));
}
