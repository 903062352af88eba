import { type Demand, forTarget, REQUIRED, restated } from '../../reason/reasoner.ts';
import { isComparison } from '../../reason/situations/propositions.ts';
import { KmError } from '../../syntax/problem.ts';
import { list, NIL, type Term } from '../../syntax/term.ts';
import { plain } from '../../terms/notes.ts';
import {
  isConstraint,
  isExistential,
  isHeaded,
  isSlotQuery,
  isStructure,
  pack,
  slotQuery,
} from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { gather, NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on, restating } from '../handler.ts';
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
  const [hasSequence, hasBag] = [W.seq, W.bag].map((kind) => operands.some((operand) => isHeaded(operand, kind)));
  if (hasSequence && hasBag) throw new KmError('wrong-type', `Cannot append a sequence and a bag: ${show(operands)}.`);
  const elements = operands.flatMap((operand): Values => {
    if (isHeaded(operand, W.seq) || isHeaded(operand, W.bag)) return operand.items.slice(1);
    return operand === NIL ? NONE : [operand];
  });
  return [list([hasBag ? W.bag : W.seq, ...elements])];
};

export const collectionForms: Handler[] = [
  on(':set _', (km, members, { target }) => {
    const demand = forTarget(target);
    return gather(members, (member) => km.evaluate(member, demand));
  }),
  ...[':seq', ':bag', ':args', ':function', ':pair'].map((word) => on(word, structure)),
  on(':triple _ _ _', triple),
  ...[1, 2, 3].flatMap((position) => [
    on(`the${position} of _`, (km, [collections], demand) => elementsAt(km, position, collections, demand)),
    on(
      `the${position} _ of _`,
      restating((km, [slot, frames], demand) => elementsAt(km, position, slotQuery(slot, frames), demand)),
    ),
  ]),
  on('theN _ of _', (km, [position, collections], demand) =>
    elementsAt(km, positionOf(km, position), collections, demand),
  ),
  on('theNth _ of _', (km, [position, values], demand) => {
    const index = positionOf(km, position) - 1;
    return km.evaluate(values, restated(demand)).slice(index, index + 1);
  }),
  on('_ append _', append),
  on('reverse _', (km, [expression], demand) => {
    const sequence = km.single(expression, restated(demand));
    if (isHeaded(sequence, W.seq)) return [list([W.seq, ...sequence.items.slice(1).reverse()])];
    if (sequence === NIL) return NONE;
    throw new KmError('wrong-type', `Only a sequence can be reversed, and ${show(sequence)} is none.`);
  }),
];
