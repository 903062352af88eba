import { SLOTS } from '../../grammar/built-in-slots.ts';
import { isa } from '../../reason/frames/classes.ts';
import { type Demand, OPTIONAL, REQUIRED, restated, untargeted } from '../../reason/reasoner.ts';
import { slotOfValues } from '../../reason/slots/slot-query.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, Sym, type Term } from '../../syntax/term.ts';
import { isClassDescription, isValue, operatorOf, pack, slotQuery, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, identicalLists, isSubset, type Values, without } from '../../terms/term-lists.ts';
import { RESERVED, W } from '../../terms/words.ts';
import { type Action, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

/** `(slot * depth)` */
function isRepeated(slot: Term): slot is List {
  return operatorOf(slot) === W.star;
}

/** Breadth first. KM quirk: only the last step's values are held back, so a long enough cycle gives the start again. */
function followRepeatedly(km: Machine, { items: [slot, , given] }: List, start: Values): Values {
  const depth = given === undefined || given === NIL ? km.state.searchDepth : given;
  if (start.length > 0 && (typeof depth !== 'number' || depth < 1)) {
    throw new KmError('malformed', `The depth in (${show(slot)} * ${show(depth)}) must be a whole number from 1 up.`);
  }
  const found = new Set<Term>();
  let previous = start;
  let frontier = start;
  for (let level = 0; frontier.length > 0 && level < Number(depth); level++) {
    const reached = without(km.ask(pack(frontier), slot), previous).filter((value) => !found.has(value));
    const novel = reached.some((value) => value instanceof List) ? without(reached, [...found]) : reached;
    for (const value of novel) found.add(value);
    previous = frontier;
    frontier = novel;
  }
  return [...found];
}

function needsNoEvaluation(term: Term): boolean {
  return term instanceof List ? term === NIL || isClassDescription(term) : !RESERVED.has(term);
}

/** `(the slot of frames)`. Frames that have to be worked out are asked about in a goal of their own. */
function followSlot(km: Machine, slot: Term, frames: Term, demand: Demand): Values {
  if (isRepeated(slot)) return followRepeatedly(km, slot, km.evaluate(frames, untargeted(demand)));
  if (slot instanceof List) return km.evaluate(slotQuery(km.single(slot, REQUIRED), frames), untargeted(demand));
  if (!(slot instanceof Sym)) throw new KmError('wrong-type', `${show(slot)} is not the name of a slot.`);
  const inner = demand.required && !SLOTS.aggregate.has(slot) ? REQUIRED : OPTIONAL;
  const written = unpack(frames);
  const values = written.every(needsNoEvaluation)
    ? km.equality.distinct(written)
    : km.evaluate(frames, inner, 'allow-repeat');
  if (km.goals.depth === 1) km.store.setSpared('lastQuestion', slotQuery(slot, pack(values)));
  const found = identicalLists(values, written)
    ? slotOfValues(km, slot, values)
    : km.evaluate(slotQuery(slot, pack(values)), inner);
  return found.every(isValue) ? found : found.filter(isValue);
}

function ofClass(km: Machine, values: Values, className: Term): Values {
  return className === W.star ? values : values.filter((value) => isa(km, value, className));
}

/** `(frame slot Class slot Class …)` */
export function followLinearPath(km: Machine, path: List, demand: Demand): Values {
  const { items } = path;
  const last = items[items.length - 1];
  const before = items.length === 2 ? items[0] : list(items.slice(0, -1), path);
  if (items.length % 2 === 1) return ofClass(km, km.evaluate(before, untargeted(demand)), last);
  return followSlot(km, last, before, demand);
}

function hasTags(km: Machine, value: Term, tags: Values): boolean {
  return isSubset(tags, concat(km.ask(value, W.called), km.ask(value, W.uniquelyCalled)));
}

const tagged: Action = (km, [expression, tag]) =>
  km.evaluate(expression).filter((value) => hasTags(km, value, unpack(tag)));

export const pathForms: Handler[] = [
  on('the _ of _', (km, parts, demand) => followSlot(km, parts[0], parts[1], demand)),
  on('the _ _ of _', (km, [className, slot, frames], demand, whole) => {
    const required = demand.required && !SLOTS.aggregate.has(slot);
    const query = list([W.the, slot, W.of, frames], whole);
    return ofClass(km, km.evaluate(query, required === demand.required ? restated(demand) : OPTIONAL), className);
  }),
  on('called', tagged),
  on('uniquely-called', tagged, { restated: 1 }),
];
