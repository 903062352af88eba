import { toDouble } from '../km/index.ts';
import { areClose, type Tolerance } from './numbers.ts';
import { hasUnknowns, isGroup, type Shape, type Unknown } from './shape.ts';

// Colours keep matching near-linear: only shapes of one colour are ever tried against each other.
// They never part two shapes that could match, and they depend on nothing but the shapes' content.

/** How many parts may be repainted in all. A long chain needs a round for each link; the search can do without. */
const REFINEMENT_BUDGET = 1_500_000;

/** Gives one colour to all numbers that a chain of near neighbours connects. */
export function colourNumbers(shapes: readonly Shape[], tolerance: Tolerance | undefined): void {
  const numbers: { shape: Shape; value: number }[] = [];
  const collect = (shape: Shape): void => {
    if (shape.kind === 'number') numbers.push({ shape, value: toDouble(shape.value) });
    else if (isGroup(shape)) shape.items.forEach(collect);
  };
  shapes.forEach(collect);
  numbers.sort((a, b) => a.value - b.value || 0);
  let cluster = 0;
  numbers.forEach(({ shape, value }, index) => {
    if (index > 0 && !areClose(numbers[index - 1].value, value, tolerance)) cluster++;
    shape.colour = mix(1, cluster);
  });
}

/** Gives one colour to each label and all the instances that it might take. */
export function colourUnknowns(labels: readonly Unknown[], instances: readonly Unknown[]): void {
  const parents = new Map<string, string>();
  const root = (trait: string): string => {
    let top = trait;
    for (let up = parents.get(top); up !== undefined && up !== top; up = parents.get(top)) top = up;
    parents.set(trait, top);
    return top;
  };
  const join = (traits: readonly string[]): void => {
    for (const trait of traits) parents.set(root(trait), root(traits[0]));
  };
  const claimed = ({ traits }: Unknown): string[] => traits.filter((trait) => parents.has(trait));
  for (const label of labels) join(label.claims[0]);
  for (const instance of instances) join(claimed(instance));
  for (const label of labels) label.colour = hashText(root(label.claims[0][0]));
  for (const instance of instances) instance.colour = hashText(root(claimed(instance)[0] ?? ''));
}

/** Colours a shape from those of its numbers and unknowns. */
export function paint(shape: Shape): number {
  if (shape.kind === 'constant') {
    shape.colour ||= hashText(typeof shape.key === 'string' ? shape.key : shape.key.name);
  } else if (shape.kind === 'unknown') {
    shape.colour = shape.unknown.colour;
  } else if (isGroup(shape)) {
    let colour = shape.kind.length;
    for (const item of shape.items) {
      const ofItem = paint(item);
      colour = shape.kind === 'set' ? (colour + mix(2, ofItem)) | 0 : mix(colour, ofItem);
    }
    shape.colour = mix(3, colour);
  }
  return shape.colour;
}

/**
 * Tells alike unknowns apart by where they occur, round after round until nothing more is learnt.
 * Sound only where every value of one side must be matched by one of the other.
 */
export function refine(shapes: readonly Shape[], unknowns: readonly Unknown[], parts: number): void {
  if (unknowns.every(({ occurrences }) => occurrences === 1)) return;
  const open = shapes.filter(hasUnknowns);
  let colours = 0;
  for (let rounds = Math.max(2, REFINEMENT_BUDGET / parts); rounds > 0; rounds--) {
    const distinct = new Set(unknowns.map(({ colour }) => colour)).size;
    if (distinct <= colours) return;
    colours = distinct;
    for (const shape of open) spread(shape, 0);
    for (const shape of open) paint(shape);
  }
}

function spread(shape: Shape, context: number): void {
  const here = mix(context, shape.colour);
  if (shape.kind === 'unknown') shape.unknown.colour = (shape.unknown.colour + here) | 0;
  else if (isGroup(shape) && shape.unknowns) {
    for (let index = 0; index < shape.items.length; index++) {
      spread(shape.items[index], shape.kind === 'set' ? here : mix(here, index));
    }
  }
}

export function hashText(text: string): number {
  let hash = 4;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

function mix(hash: number, part: number): number {
  const product = Math.imul((Math.imul(hash, 0x01000193) + part + 0x7f4a7c15) | 0, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}
