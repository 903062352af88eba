import { knownSituations, knownTheories } from '../../reason/situations/situation-links.ts';
import { FACETS, type Facet } from '../../store/frame.ts';
import { printTerm } from '../../syntax/printer.ts';
import { List, list, NIL, type Sym, startsWith, sym, type Term, UNQUOTE } from '../../syntax/term.ts';
import { splitSets } from '../../terms/chains.ts';
import type { Filler } from '../../terms/descriptions.ts';
import { withWrittenTags } from '../../terms/notes.ts';
import { isQuoted } from '../../terms/shapes.ts';
import { NONE } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import type { Machine } from '../machine.ts';

// Frames as KM text that would assert them again.

const EMPTY_LIST = sym('()');
const OPENINGS: Record<Facet, [string, string]> = {
  own: ['', 'has'],
  member: ['every ', 'has'],
  ownDefinition: ['', 'has-definition'],
  memberDefinition: ['every ', 'has-definition'],
};

function mapTerms(term: Term, replace: (term: Term) => Term | undefined): Term {
  return replace(term) ?? (term instanceof List ? list(term.items.map((item) => mapTerms(item, replace))) : term);
}

export function termText(term: Term): string {
  const shown = mapTerms(withWrittenTags(term), (part) => (part === NIL ? EMPTY_LIST : undefined));
  return printTerm(shown, { name: (name) => (name === EMPTY_LIST ? name.name : undefined) });
}

/** One `has` form, a slot to a line, inside the form that enters its situation or theory. */
export function assertionText(km: Machine, frame: Sym, facet: Facet, layer: Sym, fillers: readonly Filler[]): string {
  const [prefix, verb] = OPENINGS[facet];
  const margin = layer === W.Global ? '' : '  ';
  const lines = fillers.map(({ slot, values }) => {
    const opening = `\n${margin}  (${termText(slot)} (`;
    return `${opening}${values.map(termText).join(`\n${' '.repeat(opening.length - 1)}`)}))`;
  });
  const text = `${margin}(${prefix}${termText(frame)} ${verb} ${lines.join('')})`;
  return layer === W.Global
    ? `${text}\n\n`
    : `(${km.isTheory(layer) ? 'in-theory' : 'in-situation'} ${termText(layer)}\n${text})\n\n`;
}

function layerText(km: Machine, frame: Sym, layer: Sym): string {
  const texts = FACETS.map((facet) => {
    const fillers = km.store
      .fillers(frame, layer, facet)
      .filter(({ slot }) => slot !== W.assertions)
      .map(({ slot, values }) => ({ slot, values: km.equality.distinct(values) }));
    return fillers.length === 0 ? '' : assertionText(km, frame, facet, layer, fillers);
  });
  return texts.join('');
}

function prototypeText(km: Machine, className: Sym): string {
  const texts = km.store.read(className, W.prototypes).map((root) => {
    const forms = km.store.resolveAll(km.store.find(root)?.extras.prototypeText ?? NONE);
    return `\n;;; Prototype ${termText(root)} defined by:\n${forms.map((form) => `${termText(form)}\n`).join('')}`;
  });
  return texts.length === 0 ? '' : `#|${texts.join('')}|#\n\n`;
}

function everySituationText(km: Machine, className: Sym): string {
  if (!km.taxonomy.isSubclass(className, W.Situation)) return '';
  const asWritten = (part: Term): Term | undefined => {
    if (startsWith(part, UNQUOTE) && part.items[1] === W.Self) return W.TheSituation;
    return part === W.SubSelf ? W.Self : undefined;
  };
  return splitSets(km.store.read(className, W.assertions, W.Global, 'member'))
    .flatMap((set) => set.items.filter(isQuoted))
    .map(
      ({ items }) =>
        `(in-every-situation ${termText(className)}\n  ${termText(mapTerms(withWrittenTags(items[1]), asWritten))})\n\n`,
    )
    .join('');
}

/** The layers to show, if not all. */
export interface View {
  readonly situations: readonly Sym[];
  readonly theories: readonly Sym[];
}

export function wholeView(km: Machine): View {
  return { situations: knownSituations(km), theories: knownTheories(km) };
}

/** Empty if the frame stores nothing in these layers. */
export function frameText(km: Machine, frame: Sym, { situations, theories }: View): string {
  const inLayers = (layers: readonly Sym[]): string => {
    const used = layers.filter((layer) => km.store.peek(frame)?.layers?.has(layer));
    return used.map((layer) => layerText(km, frame, layer)).join('');
  };
  const global = situations.includes(W.Global) ? layerText(km, frame, W.Global) : '';
  return global + prototypeText(km, frame) + inLayers(theories) + everySituationText(km, frame) + inLayers(situations);
}
