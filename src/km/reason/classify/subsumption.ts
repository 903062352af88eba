import { unwrap } from '../../syntax/equality.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, Sym, type Term } from '../../syntax/term.ts';
import { constraintsIn, splitValues } from '../../terms/chains.ts';
import {
  classDescription,
  type Description,
  existential,
  type Filler,
  fillersWithSelf,
  instanceDescription,
  readFillers,
} from '../../terms/descriptions.ts';
import { identical, plain } from '../../terms/notes.ts';
import {
  headOf,
  infix,
  isConstraint,
  isExistential,
  isFrame,
  isQuoted,
  isStructure,
  isTriple,
  quoted,
  unpack,
} from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { identicalLists, includes, isSubset, type Values, without } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { areKnownToMeet } from '../constraints/constraint-tests.ts';
import { isa, isInstance } from '../frames/classes.ts';
import { REQUIRED, type Reasoner } from '../reasoner.ts';
import { allSupersituations } from '../situations/situation-links.ts';

/** What each `?x` of a description has matched. A variable keeps its first match: there is no backtracking. */
type Bindings = ReadonlyMap<Term, Term>;
const UNBOUND: Bindings = new Map();
const ANY_CLASS = quoted(list([W.a, W.Class]));

/** True if the value is known to be what the expression describes. The slots that this needs are computed. */
export function matches(km: Reasoner, value: Term, expression: Term): boolean {
  return match(km, value, expression, UNBOUND) !== undefined;
}

function match(km: Reasoner, value: Term, expression: Term, bindings: Bindings): Bindings | undefined {
  if (isStructure(value) && isStructure(expression) && value.items[0] === expression.items[0]) {
    if (value.items.length === expression.items.length) return matchParts(km, value, expression, bindings);
  }
  const description = instanceDescription(expression);
  if (description) {
    const className = description.className === W.Self ? value : description.className;
    if (!isa(km, value, className)) return undefined;
    let found: Bindings | undefined = bindings;
    for (const filler of fillersWithSelf(readFillers(description.pairs), value)) {
      found &&= matchSlot(km, value, filler, found);
    }
    return found;
  }
  if (isConstraint(expression)) return areKnownToMeet(km, [value], [expression], undefined) ? bindings : undefined;
  const definite = km.single(expression);
  return definite !== NIL && identical(definite, value) ? bindings : undefined;
}

function matchParts(km: Reasoner, value: List, pattern: List, bindings: Bindings): Bindings | undefined {
  let found: Bindings | undefined = bindings;
  for (let i = 1; i < value.items.length && found; i++) {
    const before: Bindings = found;
    const choices = isTriple(value) && i === 3 ? unpack(value.items[i]) : [value.items[i]];
    found = undefined;
    for (const choice of choices) found ??= match(km, choice, plain(pattern.items[i]), before);
  }
  return found;
}

function matchSlot(
  km: Reasoner,
  frame: Term,
  { slot, values: wanted }: Filler,
  bindings: Bindings,
): Bindings | undefined {
  if (!isFrame(frame))
    throw new KmError('wrong-type', `${show(frame)} is not a frame, and has no ${slot.name} to match.`);
  const { situation, visibleTheories } = km.state;
  const layers = [situation, ...allSupersituations(km, situation), ...visibleTheories.filter(isFrame)];
  if (layers.some((layer) => identicalLists(wanted, km.store.read(frame, slot, layer)))) return bindings;
  const actual = km.isOutOfBounds(slot) ? [] : km.ask(frame, slot);
  if (wanted.filter((term) => !isConstraint(term)).length > actual.length) return undefined;
  if (slot === W.instanceOf) return km.taxonomy.subsumesAll(wanted, actual) ? bindings : undefined;
  const info = km.slots.info(slot);
  const isIncomplete =
    km.stored(frame, slot).includes(W.incomplete) || km.store.read(frame, slot).includes(W.incomplete);
  if (!areKnownToMeet(km, actual, constraintsIn(wanted), info, isIncomplete)) return undefined;
  return matchValues(km, info.isSingleValued ? splitValues(wanted.slice(0, 1)) : wanted, actual, bindings);
}

/** Each description takes the first value that fits it, and that value is then used up. */
function matchValues(km: Reasoner, wanted: Values, actual: Values, initial: Bindings): Bindings | undefined {
  let bindings = initial;
  let free = actual;
  for (const [i, written] of wanted.entries()) {
    if (identicalLists(wanted.slice(i), free)) break;
    const { variable, expression } = readVariable(written);
    const known = variable && bindings.get(variable);
    let taken: Term | undefined;
    if (known !== undefined) {
      if (!includes(free, known) || (expression && !matchValues(km, [expression], [known], UNBOUND))) return undefined;
      taken = known;
    } else if (expression === undefined) {
      if (free.length === 0) return undefined;
      taken = free[0];
    } else if (isExistential(expression) || isStructure(expression)) {
      // KM tries every value, and each trial may compute slots.
      const trials = free.map((value) => match(km, value, expression, bindings));
      const index = trials.findIndex((trial) => trial !== undefined);
      if (index < 0) return undefined;
      bindings = trials[index] ?? bindings;
      taken = free[index];
    } else {
      const values = km.evaluate(expression);
      if (!isSubset(values, free)) return undefined;
      if (variable && values.length !== 1) {
        const message = `${variable.name} must stand for one value, but ${show(expression)} has ${values.length}.`;
        throw new KmError('wrong-count', message);
      }
      if (variable) bindings = new Map(bindings).set(variable, values[0]);
      continue;
    }
    if (variable && known === undefined) bindings = new Map(bindings).set(variable, taken);
    free = without(free, [taken]);
  }
  return bindings;
}

/** Reads `?x`, `(?x == expression)` or a plain expression. */
function readVariable(written: Term): { variable?: Sym; expression?: Term } {
  if (written instanceof Sym && written.isVariable) return { variable: written };
  const head = headOf(written);
  if (!(head instanceof Sym && head.isVariable && written instanceof List)) return { expression: written };
  if (written.items.length === 3 && written.items[1] === W.equate) {
    return { variable: head, expression: written.items[2] };
  }
  throw new KmError('malformed', `${show(written)} is not of the form (?x == expression).`, { span: written.span });
}

/** The body of `'(a …)` or `'(:triple …)`. Any other quoted list is an error. */
function quotedInstance(term: Term): Term | undefined {
  const body = isQuoted(term) ? unwrap(term.items[1]) : undefined;
  if (!(body instanceof List)) return undefined;
  if (isExistential(body) || isTriple(body)) return body;
  throw new KmError('wrong-type', `${show(term)} does not describe an instance.`, { fix: "Write '(a Class with …)." });
}

/** `(x is y)`, where either may be a quoted description. */
export function is(km: Reasoner, x: Term, y: Term): boolean {
  if (identical(y, ANY_CLASS)) {
    if (x instanceof Sym || classDescription(x)) return true;
    throw new KmError('wrong-type', `${show(x)} is not a class.`);
  }
  const specific = quotedInstance(x);
  const general = quotedInstance(y);
  if (specific === undefined) return general === undefined ? km.holds(infix(x, W.equals, y)) : matches(km, x, general);
  if (general === undefined) {
    throw new KmError('wrong-type', `Cannot tell whether the description ${show(x)} is ${show(y)}.`);
  }
  const { unclassified } = km;
  try {
    return km.store.journal.tentatively(() => km.holds(infix(km.single(specific, REQUIRED), W.is, y)));
  } finally {
    km.unclassified = unclassified;
    km.goals.restoreKeys();
  }
}

function describedClass(values: Values): Description | undefined {
  if (values.length !== 1) return undefined;
  return isFrame(values[0]) ? { className: values[0], pairs: [] } : classDescription(values[0]);
}

/** `(class covers instance)`, where the class may be a description or a set of instances. */
export function covers(km: Reasoner, general: Term, instance: Term): boolean {
  const description = describedClass([general]);
  if (description) return km.holds(infix(instance, W.is, quoted(existential(description))));
  return quotedInstance(instance) ? km.holds(infix(general, W.is, instance)) : identical(general, instance);
}

export function subsumes(km: Reasoner, general: Values, specific: Values): boolean {
  const above = describedClass(general);
  const below = describedClass(specific);
  if (above && below) return is(km, quoted(existential(below)), quoted(existential(above)));
  if (above) return specific.every((value) => km.holds(infix(value, W.is, quoted(existential(above)))));
  if (below) {
    const message = `Cannot tell whether the set ${show(general)} subsumes the class ${show(specific[0])}.`;
    throw new KmError('wrong-type', message);
  }
  return isSubset(specific, km.store.resolveAll(general));
}

/**
 * True if `general` adds nothing to `specific`: each of its expressions is there already, or describes one that is.
 * KM quirk: a `general` that is too long to pass is tried all the same, which may compute slots.
 */
export function addsNothing(km: Reasoner, general: Values, specific: Values): boolean {
  const free = specific.slice();
  for (const expression of general) {
    let index = free.findIndex((other) => identical(expression, other));
    if (index < 0 && isExistential(expression)) {
      index = free.findIndex((other) => {
        if (isInstance(km, other)) return matches(km, other, expression);
        return isExistential(other) && is(km, quoted(other), quoted(expression));
      });
    }
    if (index < 0) return false;
    free.splice(index, 1);
  }
  return true;
}
