import { unwrap } from '../../syntax/equality.ts';
import { List, list, NIL, startsWith, type Term } from '../../syntax/term.ts';
import { operandsOf } from '../../terms/chains.ts';
import { plain } from '../../terms/notes.ts';
import {
  infix,
  isAnonymous,
  isExistential,
  isNothing,
  isStructure,
  isTriple,
  operatorOf,
  pack,
  unpack,
} from '../../terms/shapes.ts';
import { W } from '../../terms/words.ts';
import { hasOrigin } from '../frames/reasons.ts';
import { forTarget, OPTIONAL, type Reasoner, type Target } from '../reasoner.ts';
import { TRIAL, type UnifyMode } from './compatibility.ts';
import { canUnifyWithUnit, unifyWithUnit } from './unify-description.ts';
import { cannotUnify, canUnify, unifyValues } from './unify-instances.ts';
import { checkJoiners, checkNotPrototypes, unifySets } from './unify-sets.ts';

/** `(x & y & …)`, from left to right. Gives NIL if there is no value. */
export function unifyChain(km: Reasoner, chain: List, target: Target | undefined): Term {
  checkJoiners(chain);
  const joiner = chain.items[1];
  const mode = { related: false, eager: joiner === W.unifyEagerly, required: true };
  const operand = (term: Term): Term =>
    term instanceof List && operatorOf(term) === joiner ? unifyChain(km, term, target) : term;
  const [first, ...rest] = operandsOf(chain);
  return rest.reduce(
    (unified, next) => unifyExpressions(km, unified, operand(next), mode, target) ?? NIL,
    operand(first),
  );
}

/** The one value that both expressions stand for: NIL if neither has any, undefined if they clash. */
export function unifyExpressions(
  km: Reasoner,
  x: Term,
  y: Term,
  mode: UnifyMode,
  target: Target | undefined,
): Term | undefined {
  checkNotPrototypes(km, [x, y]);
  const demand = forTarget(target);
  if (x === NIL) return km.single(y, demand);
  if (y === NIL || km.equality.equal(x, y)) return km.single(x, demand);
  // KM quirk: two different triples fail to unify without an error.
  if (isTriple(x) && isTriple(y)) return undefined;
  if (isStructure(x) || isStructure(y)) {
    const unified = unifyWithStructure(km, plain(x), plain(y), mode);
    if (unified !== undefined) for (const side of [x, y]) km.observeRule(side, [unified]);
    return unified;
  }
  const [other, unit] = isExistential(y) ? [x, y] : [y, x];
  if (isExistential(unit)) {
    const instance = km.single(other, demand);
    return instance === NIL ? km.single(unit, demand) : unifyWithUnit(km, instance, unit, mode, target);
  }
  if (hasOrigin(km, x, unwrap(y))) return x;
  const a = km.single(x, demand);
  const b = km.single(y, demand);
  if (a === NIL || b === NIL) return a === NIL ? b : a;
  return isStructure(a) || isStructure(b) ? unifyExpressions(km, a, b, mode, target) : unifyValues(km, a, b, mode);
}

function unifyWithStructure(km: Reasoner, x: Term, y: Term, mode: UnifyMode): Term | undefined {
  const failure = (): undefined => (mode.required ? cannotUnify(km, x, y) : undefined);
  if (isStructure(x) && isStructure(y)) return unifyParts(km, x, y, mode) ?? failure();
  const isLeft = isStructure(x);
  const structure = (isLeft ? x : y) as List;
  const value = km.single(isLeft ? y : x);
  // KM quirk: from here on, `&+` and `&!` act as `&`.
  const plainMode = { ...TRIAL, required: mode.required };
  const again = (other: Term): Term | undefined =>
    isLeft
      ? unifyExpressions(km, structure, other, plainMode, undefined)
      : unifyExpressions(km, other, structure, plainMode, undefined);
  if (isStructure(value)) return again(value);
  if (value === NIL) return km.single(structure);
  if (isAnonymous(value)) {
    const whole = km.single(structure);
    return isLeft ? unifyValues(km, whole, value, plainMode) : unifyValues(km, value, whole, plainMode);
  }
  return startsWith(structure, W.args) ? again(list([W.args, value])) : failure();
}

/** Part by part. The parts of the longer one that have no counterpart are kept as they are. */
function unifyParts(km: Reasoner, x: List, y: List, mode: UnifyMode): Term | undefined {
  const [kind] = x.items;
  if (kind !== y.items[0] || kind === W.triple) return undefined;
  const longer = x.items.length >= y.items.length ? x : y;
  const pairs = longer.items.slice(1).map((_, i) => [x.items[i + 1], y.items[i + 1]] as const);
  const hasSet = (a: Term | undefined, b: Term | undefined): boolean => startsWith(a, W.set) || startsWith(b, W.set);
  const test = mode.related ? W.canUnifyRelated : W.canUnify;
  if (!pairs.every(([a, b]) => hasSet(a, b) || km.holds(infix(a ?? NIL, test, b ?? NIL)))) return undefined;
  const parts: Term[] = [kind];
  for (const [a, b] of pairs) {
    let part: Term | undefined = a ?? b;
    if (a !== undefined && b !== undefined) {
      part = hasSet(a, b)
        ? pack(unifySets(km, unpack(a), unpack(b), mode.eager, OPTIONAL))
        : unifyExpressions(km, a, b, mode, undefined);
      if (part === undefined && (isNothing(a) || isNothing(b))) part = NIL;
    }
    // Each pair fitted by itself, so an earlier one has bound something. That cannot be taken back.
    if (part === undefined) return cannotUnify(km, x, y);
    parts.push(part);
  }
  return list(parts);
}

/** `(x &? y)`. A side with no value fits anything. */
export function expressionsCanUnify(km: Reasoner, x: Term, y: Term, mode: UnifyMode): boolean {
  if (!mode.related && (x === NIL || y === NIL)) return true;
  const [other, unit] = isExistential(y) || !isExistential(x) ? [x, y] : [y, x];
  const value = km.single(other);
  if (value === NIL) return true;
  return isExistential(unit) ? canUnifyWithUnit(km, value, unit, mode) : canUnify(km, value, km.single(unit), mode);
}
