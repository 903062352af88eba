import { type Demand, forTarget, REQUIRED, restated } from '../../reason/reasoner.ts';
import { isComparison } from '../../reason/situations/propositions.ts';
import { KmError } from '../../syntax/problem.ts';
import { list, NIL, startsWith, type Term } from '../../syntax/term.ts';
import { plain } from '../../terms/notes.ts';
import { isConstraint, isExistential, isSlotQuery, isStructure, pack, slotQuery } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { gather, NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

/** An element with several values becomes a `:set`, and one with none a NIL. */
const structure: Action = (km, elements, _, whole) =>
  elements.length === 0 ? NONE : [list([whole.items[0], ...elements.map((element) => pack(km.evaluate(element)))])];

/** The value stays unevaluated where the triple is a claim to be tested or asserted later. */
const triple: Action = (km, [frameExpression, slotExpression, valueExpression]) => {
  const slot = isComparison(km, slotExpression) ? slotExpression : km.single(slotExpression, REQUIRED);
  const compares = isComparison(km, slot);
  const frame = compares && isSlotQuery(frameExpression) ? frameExpression : km.single(frameExpression, REQUIRED);
  const written = plain(valueExpression);
  const value =
    compares || isConstraint(written) || isExistential(written) ? written : pack(km.evaluate(valueExpression));
  return [list([W.triple, frame, slot, value])];
};

/** A plain value is its own first element. */
function elementsAt(km: Machine, position: number, collections: Term, demand: Demand): Values {
  const elements = km.evaluate(collections, restated(demand)).map((value) => {
    if (isStructure(value)) return value.items[position] ?? NIL;
    return position === 1 ? value : NIL;
  });
  return km.evaluate(pack(elements));
}

function positionOf(km: Machine, expression: Term): number {
  const position = km.single(expression, REQUIRED);
  if (typeof position === 'number' && position >= 1) return position;
  throw new KmError('wrong-type', `A position must be a whole number from 1 up, and ${show(position)} is not.`);
}

const append: Action = (km, parts) => {
  const operands = parts.map((part) => km.single(part));
  const [hasSequence, hasBag] = [W.seq, W.bag].map((kind) => operands.some((operand) => startsWith(operand, kind)));
  if (hasSequence && hasBag) throw new KmError('wrong-type', `Cannot append a sequence and a bag: ${show(operands)}.`);
  const elements = operands.flatMap((operand): Values => {
    if (startsWith(operand, W.seq) || startsWith(operand, W.bag)) return operand.items.slice(1);
    return operand === NIL ? NONE : [operand];
  });
  return [list([hasBag ? W.bag : W.seq, ...elements])];
};

export const collectionForms: Handler[] = [
  on(':set', (km, members, { target }) => {
    const demand = forTarget(target);
    return gather(members, (member) => km.evaluate(member, demand));
  }),
  ...[':seq', ':bag', ':args', ':function', ':pair'].map((word) => on(word, structure)),
  on(':triple', triple),
  ...[1, 2, 3].flatMap((n) => [
    on(`the${n} of _`, (km, [collections], demand) => elementsAt(km, n, collections, demand)),
    on(`the${n} _ of _`, (km, [slot, x], demand) => elementsAt(km, n, slotQuery(slot, x), demand), { restated: 1 }),
  ]),
  on('theN', (km, [position, collections], demand) => elementsAt(km, positionOf(km, position), collections, demand)),
  on('theNth', (km, [position, values], demand) => {
    const index = positionOf(km, position) - 1;
    return km.evaluate(values, restated(demand)).slice(index, index + 1);
  }),
  on('append', append),
  on('reverse', (km, [expression], demand) => {
    const sequence = km.single(expression, restated(demand));
    if (startsWith(sequence, W.seq)) return [list([W.seq, ...sequence.items.slice(1).reverse()])];
    if (sequence === NIL) return NONE;
    throw new KmError('wrong-type', `Only a sequence can be reversed, and ${show(sequence)} is none.`);
  }),
];
