import { BUILT_IN_FRAMES } from '../../grammar/built-in-frames.ts';
import { isa } from '../../reason/frames/classes.ts';
import { clearContext, contextFrames } from '../../reason/frames/context.ts';
import { removeValue } from '../../reason/frames/facts.ts';
import { eraseFrame } from '../../reason/frames/lifecycle.ts';
import { enter } from '../../reason/situations/situations.ts';
import { FACETS } from '../../store/frame.ts';
import { FUNCTION, List, type Sym, type Term } from '../../syntax/term.ts';
import type { Filler } from '../../terms/descriptions.ts';
import { isFrame, isQuoted, TRUE } from '../../terms/shapes.ts';
import { NONE, type Values, without } from '../../terms/term-lists.ts';
import { RESERVED, W, WordSet } from '../../terms/words.ts';
import { DONE, effect, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';
import { wholeView } from '../printing/frame-text.ts';
import { byName } from '../printing/taxonomy-text.ts';
import { LISP_DATA } from './setting-forms.ts';

/** Neither reserved nor built in, and yet in no need of a declaration. */
const OTHER_WORDS = new WordSet('TheValue TheValues Self * UNQUOTE');

/** Newest first, as KM lists them. */
function framesOf(km: Machine): Sym[] {
  return km.store.frameNames().reverse();
}

/** Removes each superclass link that others imply, and gives the classes that had one. */
export function cleanTaxonomy(km: Machine): Values {
  km.print('Removing redundant superclasses...\nRemoving redundant subclasses...\nComputing subclasses of Thing...\n');
  const changed = new Set<Term>();
  for (const slot of [W.superclasses, W.subclasses]) {
    for (const name of framesOf(km)) {
      const links = km.store.read(name, slot);
      const needed = slot === W.superclasses ? km.taxonomy.mostSpecific(links) : km.taxonomy.mostGeneral(links);
      for (const redundant of without(links, needed)) {
        removeValue(km, name, slot, redundant);
        changed.add(slot === W.superclasses ? name : redundant);
      }
    }
  }
  return [...changed];
}

function allFillers(km: Machine, name: Sym, layers: readonly Sym[]): Filler[] {
  return layers.flatMap((layer) => FACETS.flatMap((facet) => km.store.fillers(name, layer, facet)));
}

function storedTerms(km: Machine, name: Sym): Values {
  const layers = [W.Global, ...(km.store.peek(name)?.layers?.keys() ?? NONE)];
  return allFillers(km, name, layers).flatMap(({ slot, values }) => [slot, ...values]);
}

function namesIn(term: Term): Values {
  if (!(term instanceof List)) return [term];
  return isQuoted(term) || term.items[0] === FUNCTION ? NONE : term.items.flatMap(namesIn);
}

function scanKb(km: Machine): void {
  const frames = framesOf(km);
  const report = (title: string, names: Values): void => {
    if (names.length === 0) return;
    const lines = byName(names).map(({ name }) => `   ${name}\n`);
    km.print(`${title}:\n${lines.join('')}`);
  };
  const used = [...new Set(frames.flatMap((name) => storedTerms(km, name).flatMap(namesIn)))].filter(isFrame);
  const isDeclared = (name: Sym): boolean => km.store.isKnown(name) || km.store.isKnown(km.slots.info(name).inverse);
  report(
    'Used but never declared',
    used.filter((name) => !isDeclared(name) && !name.isVariable && !RESERVED.has(name) && !OTHER_WORDS.has(name)),
  );
  const message = 'Declared with neither instance-of nor superclasses';
  report(
    message,
    frames.filter((name) => lacks(km, name, [W.instanceOf, W.superclasses])),
  );
}

function lacks(km: Machine, name: Sym, slots: readonly Sym[]): boolean {
  return !BUILT_IN_FRAMES.has(name) && slots.every((slot) => km.store.count(name, slot) === 0);
}

/** Each fact between named frames counts a half at each end, and each rule one. */
function kbSize(km: Machine): Values {
  const named = framesOf(km).filter((name) => !name.isAnonymous);
  const weight = (term: Term): number => {
    if (!(term instanceof List)) return 0;
    return term.items.reduce<number>((sum, item) => sum + weight(item), term.note?.path ? 1 : 0);
  };
  const layers = Object.values(wholeView(km)).flat();
  const values = named.flatMap((name) => allFillers(km, name, layers)).flatMap((filler) => filler.values);
  return [Math.floor(values.reduce<number>((sum, value) => sum + (isFrame(value) ? 0.5 : weight(value)), 0))];
}

function clearSituations(km: Machine): void {
  const { store } = km;
  store.journal.forgetHistory();
  store.journal.withHistory(false, () => {
    enter(km, W.Global);
    const situations = framesOf(km).filter((name) => name !== W.Global && isa(km, name, W.Situation));
    for (const situation of situations) eraseFrame(km, situation);
    for (const frame of store.allRecords()) {
      const kept = [...(frame.layers ?? NONE)].filter(([layer]) => !situations.includes(layer));
      if (frame.layers) store.journal.set(frame, 'layers', new Map(kept));
    }
    store.set('inSituationsMode', false);
  });
}

export const maintenanceForms: Handler[] = [
  effect('reset-done', DONE, (km) => km.marks.clearAll()),
  effect('clear-evaluation-cache', TRUE, (km) => {
    for (const frame of km.store.allRecords()) km.store.journal.set(frame, 'origins', NONE);
  }),
  on('clear-obj-stack', (km) => {
    const wasEmpty = contextFrames(km).length === 0;
    clearContext(km);
    return wasEmpty ? DONE : NONE;
  }),
  effect('clear-situations', DONE, clearSituations),
  on('clean-taxonomy', cleanTaxonomy),
  effect('install-all-subclasses', NONE, (km) => km.print('install-all-subclasses is now called clean-taxonomy.\n')),
  // Unified names are resolved whenever they are read, so only the side effect on the undo log is left to do.
  on('dereference-kb', (km) => {
    km.store.journal.forgetHistory();
    // KM answers with the frames whose Lisp data it has rewritten.
    return km.store.state.boundBits === 0 ? NONE : LISP_DATA;
  }),
  on('orphans', (km) =>
    framesOf(km).filter((name) => lacks(km, name, [W.superclasses, W.subclasses, W.instances, W.instanceOf])),
  ),
  effect('scan-kb', TRUE, scanKb),
  on('kb-size', kbSize),
];
