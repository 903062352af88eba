import { parse } from 'node:path';
import { groupBy } from '../../../common/collections.ts';
import { type Source, subterms, type Term } from '../../../km/index.ts';
import { isBuiltIn, Program, sourceOf, type Unit, usesIn } from './program.ts';

/**
 * The files of `units`, each after those that it needs in order to load. Of two that define the same function the
 * later one wins, so they keep the order in which a form of `scripts`, such as a `defsystem`, lists them.
 */
export function inLoadOrder(units: readonly Unit[], program: Program, scripts: readonly Unit[]): Source[] {
  const unitsByFile = groupBy(units, sourceOf);
  const listings = scripts.map(({ form }) => stemsIn(form.term)).filter((stems) => stems.length > 1);
  const isListedBefore = (first: Source, second: Source): boolean => {
    const [a, b] = [parse(first.file).name, parse(second.file).name];
    const listing = listings.find((stems) => stems.includes(a) && stems.includes(b)) ?? [];
    return listing.indexOf(a) < listing.indexOf(b);
  };
  const order: Source[] = [];
  const seen = new Set<Source>();
  const place = (file: Source): void => {
    const ofFile = unitsByFile.get(file);
    if (ofFile === undefined || seen.has(file)) return;
    seen.add(file);
    const rivals = [...rivalsOf(ofFile, program)];
    const earlier = rivals.filter((rival) => isListedBefore(rival, file));
    const later = rivals.filter((rival) => isListedBefore(file, rival));
    for (const other of [...neededToLoad(ofFile, program), ...earlier]) if (!later.includes(other)) place(other);
    order.push(file);
  };
  for (const file of unitsByFile.keys()) place(file);
  return order;
}

/** Each string in the code, taken for a file's name, without folders or ending. */
function stemsIn(code: Term): string[] {
  return subterms([code]).flatMap((term) => (typeof term === 'string' ? [parse(term).name] : []));
}

function neededToLoad(units: readonly Unit[], program: Program): Source[] {
  const uses = units
    .flatMap((unit) => usesIn(unit, { atLoad: true }))
    .filter(({ reference }) => reference?.kind !== 'mention' && reference?.kind !== 'datum');
  // `#'name` needs the function to be there, and a call needs all that it leads to. The file's own definitions come first.
  const own = new Program(units);
  const named = uses.filter(({ need }) => !isBuiltIn(need) && own.definersOf(need).length === 0);
  const calls = own.reachableFrom(uses.filter(({ reference }) => !reference?.isOnlyNamed)).unmet;
  const providers = named.flatMap(({ need }) => program.providersOf(need));
  return [...providers, ...program.reachableFrom(calls).units].map(sourceOf);
}

/** The files that define a function which these units define. */
function rivalsOf(units: readonly Unit[], program: Program): Set<Source> {
  const defined = units
    .flatMap((unit) => unit.references)
    .filter(({ kind }) => kind === 'function' || kind === 'macro');
  return new Set(defined.flatMap(({ name }) => program.providersOf({ space: 'function', name }).map(sourceOf)));
}
