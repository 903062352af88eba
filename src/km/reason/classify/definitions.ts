import { KmError } from '../../syntax/problem.ts';
import type { Sym, Term } from '../../syntax/term.ts';
import { classDescription, readFillers, valuesFor } from '../../terms/descriptions.ts';
import { isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinct, distinctLast, NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';

// Each class lists what its instances may turn out to be. The order of a list is the order of trial, and so shows.

const LISTS = { ownDefinition: 'definedInstances', memberDefinition: 'definedClasses' } as const;
export type DefinitionFacet = keyof typeof LISTS;

/**
 * Each class comes before those above it.
 * KM quirk: classes that are unrelated come out reversed, so each new definition turns the order of trial around.
 */
function inOrderOfTrial(km: Reasoner, classes: readonly Sym[]): readonly Sym[] {
  if (classes.every((name) => km.taxonomy.isLeaf(name))) return classes.toReversed();
  const queue = classes.slice();
  const waiting = new Set<Term>(classes);
  const generalFirst: Sym[] = [];
  for (const name of queue) {
    const mustWait = km.taxonomy.lineage([name]).classes.some((above) => above !== name && waiting.has(above));
    if (mustWait) {
      queue.push(name);
    } else {
      waiting.delete(name);
      generalFirst.push(name);
    }
  }
  return generalFirst.reverse();
}

export function listDefinition(km: Reasoner, defined: Sym, parents: readonly Sym[], facet: DefinitionFacet): void {
  const key = LISTS[facet];
  for (const parent of parents) {
    const listed = km.store.peek(parent)?.extras[key] ?? NONE;
    if (!listed.includes(defined)) km.store.setExtras(parent, { [key]: inOrderOfTrial(km, [defined, ...listed]) });
  }
  km.store.set('hasDefinitions', true);
}

export function unlistDefinition(km: Reasoner, defined: Sym, facet: DefinitionFacet): void {
  const key = LISTS[facet];
  for (const parent of km.store.read(defined, W.instanceOf, W.Global, facet).filter(isFrame)) {
    km.store.setExtras(parent, { [key]: km.store.peek(parent)?.extras[key]?.filter((name) => name !== defined) });
  }
}

function classesInScope(scope: Term): Values {
  if (isFrame(scope)) return [scope];
  const description = classDescription(scope);
  if (description === undefined) {
    throw new KmError('prototype', `The prototype-scope ${show(scope)} is neither a class nor (the-class …).`);
  }
  return [description.className, ...valuesFor(readFillers(description.pairs), W.instanceOf)];
}

/** Lists a prototype under the classes of its scopes. One without a scope is never used. */
export function listPrototype(km: Reasoner, root: Sym, scopes: Values): void {
  for (const scope of scopes) {
    for (const parent of classesInScope(scope).filter(isFrame)) {
      const listed = km.store.peek(parent)?.extras.scopedPrototypes ?? NONE;
      if (listed.includes(root)) continue;
      km.store.setExtras(parent, { scopedPrototypes: narrowestScopeFirst(km, [root, ...listed]) });
      if (!isFrame(scope)) km.store.set('hasDefinitions', true);
    }
  }
}

function narrowestScopeFirst(km: Reasoner, roots: readonly Sym[]): readonly Sym[] {
  const scopeClasses = roots.map((root) => {
    const classes = km.store.read(root, W.prototypeScope).map((scope) => classDescription(scope)?.className ?? scope);
    return km.taxonomy.mostSpecific<Sym>(classes.filter(isFrame));
  });
  const classes = inOrderOfTrial(km, distinctLast(scopeClasses.flat()));
  return distinct(classes.flatMap((name) => roots.filter((_, i) => scopeClasses[i].includes(name))));
}
