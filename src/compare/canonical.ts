import { type KbView, type Sym, stemOf, type Term, withoutTrailingDigits } from '../km/index.ts';
import { classText } from './claims.ts';
import { colourNumbers, hashText, paint, refine } from './colours.ts';
import { type Bindings, type Labels, numberedLabel } from './labels.ts';
import { byKey, type Naming, render, type SortKey, sortWithin, toTerm } from './render.ts';
import { constant, type Side, sideOf, type Unknown, unknownsIn } from './shape.ts';

/** A label that is held back may come free later. A longer run of them is given up, or every step would walk it again. */
const MOST_PASSED = 100;

export interface CanonicalOptions {
  /** Keeps the values in the order in which they came. */
  readonly ordered?: boolean;
  /** Labels for instances that have none yet. */
  readonly preferred?: Bindings;
  /** True for a label that must not be given out. */
  readonly isReserved?: (label: Sym) => boolean;
}

export interface CanonicalValue {
  /** Its place in the answer as that came. */
  readonly position: number;
  readonly text: string;
  /** The value with labels in its strings. */
  readonly term: Term;
  readonly key: SortKey;
}

/** The values in their canonical order and text. New instances are given labels, but nothing is bound. */
export function canonicalValues(values: readonly Term[], labels: Labels, options?: CanonicalOptions): CanonicalValue[] {
  return canonicalAnswer(values, labels, options).values;
}

/** The same, and what each label in them stands for. */
export function canonicalAnswer(
  values: readonly Term[],
  labels: Labels,
  { ordered = false, preferred = new Map(), isReserved = () => false }: CanonicalOptions = {},
): { values: CanonicalValue[]; bindings: Bindings } {
  const { kb } = labels;
  const labelOf = new Map([...preferred].map(([label, name]) => [name, label]));
  const verbatim = new Set<Sym>();
  const side = sideOf(values, {
    known(name) {
      const label = labelOf.get(name) ?? labels.labelOf(name);
      if (label !== undefined) labelOf.set(name, label);
      return label && constant(name, label);
    },
    isName(word) {
      const isGenerated = kb.isGenerated(word);
      if (!isGenerated) verbatim.add(word);
      return isGenerated;
    },
  });
  const { shapes, unknowns } = side;
  const positions = new Map(shapes.map((shape, position) => [shape, position]));
  const stems = new Map(unknowns.map((unknown) => [unknown.name, stemFor(unknown, kb)]));
  const sort = (): SortKey[] => {
    const keys = shapes.map((shape) => sortWithin(shape, (name) => labelOf.get(name)?.name ?? `_${stems.get(name)}~`));
    return ordered ? keys : keys.sort(byKey);
  };

  if (stems.size > 0) {
    colourByStructure(side, kb);
    const isUnavailable = (label: Sym): boolean =>
      preferred.has(label) || verbatim.has(label) || (kb.knows(label) && !kb.isGenerated(label)) || isReserved(label);
    const nextLabel = labelMaker(labels, isUnavailable);
    for (const { name } of sort().flatMap(({ shape }) => unknownsIn(shape))) {
      if (!labelOf.has(name)) labelOf.set(name, nextLabel(stems.get(name) ?? ''));
    }
  }
  const naming: Naming = {
    label: (name) => labelOf.get(name) ?? name,
    comment: (name) => commentFor(naming.label(name), name, kb),
  };
  const canonical = sort().map((key) => ({
    position: positions.get(key.shape) ?? 0,
    text: render(key.shape, naming),
    term: toTerm(key.shape, naming),
    key,
  }));
  return { values: canonical, bindings: new Map([...labelOf].map(([name, label]) => [label, name])) };
}

/** So that values that read alike, but share instances differently, are numbered the same in whatever order they come. */
function colourByStructure({ shapes, unknowns, parts }: Side, kb: KbView): void {
  for (const unknown of unknowns) unknown.colour = hashText(classText(kb.classesOf(unknown.name)));
  colourNumbers(shapes, 0);
  for (const shape of shapes) paint(shape);
  refine(shapes, unknowns, parts);
}

function stemFor({ name, isValue }: Unknown, kb: KbView): string {
  if (!isValue) return stemOf(name);
  const [first = 'Thing'] = kb
    .classesOf(name)
    .map((each) => each.name)
    .sort();
  return withoutTrailingDigits(first);
}

/** Gives out, for each stem, the lowest labels that are neither bound nor `isUnavailable`. */
function labelMaker(labels: Labels, isUnavailable: (label: Sym) => boolean): (stem: string) => Sym {
  const lastGiven = new Map<string, number>();
  return (stem) => {
    const passed: Sym[] = [];
    let number = labels.firstFreeNumber(stem, (lastGiven.get(stem) ?? 0) + 1);
    while (isUnavailable(numberedLabel(stem, number))) {
      passed.push(numberedLabel(stem, number));
      number = labels.firstFreeNumber(stem, number + 1);
    }
    if (passed.length > MOST_PASSED) labels.retire(passed);
    lastGiven.set(stem, number);
    return numberedLabel(stem, number);
  };
}

function commentFor(label: Sym, name: Sym, kb: KbView): string {
  const classes = classText(kb.classesOf(name));
  return stemOf(label) === classes ? '' : ` #|"a ${classes}"|#`;
}
