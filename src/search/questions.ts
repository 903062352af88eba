import { formOf, isNamedInstance, isStructure, SLOTS, Sym, slotAskedBy, subterms, type Term, W } from '../km/index.ts';
import { distinct, form, slotOf } from './forms.ts';
import { type Question, type Scenario, SUBJECT } from './scenario.ts';
import { type Approach, question, type Step } from './target.ts';

/** Gives one question after another, and is told the values of each: those of the version that had more. */
export type Inquiry = Generator<Question, void, readonly Term[]>;

export const MOST_QUESTIONS = 60;
const MOST_INDIVIDUALS_ASKED = 4;

function isInstance(value: Term): boolean {
  return value instanceof Sym && (value.isAnonymous || isNamedInstance(value));
}

/** Queries for what stands inside the pairs, sequences and other structures of an answer. */
function openings(query: Term, values: readonly Term[]): Term[] {
  const opened = values.flatMap((value) => {
    if (!isStructure(value) || !subterms([value]).some(isInstance)) return [];
    const { word } = formOf(value);
    if (word === ':seq' || word === ':bag') return [slotOf(W.elements, query)];
    return [form('the1', W.of, query), form(word === ':triple' ? 'the3' : 'the2', W.of, query)];
  });
  return distinct(opened);
}

class Walker {
  /** The deepest question that had an answer. Asking it sets off all that the edited part does. */
  last: Term | undefined;

  constructor(private readonly leaves: readonly Sym[]) {}

  *follow(from: Term, path: readonly Step[]): Inquiry {
    const [step, ...rest] = path;
    const query = slotOf(step.slot, from);
    const values = yield question(query);
    if (values.length === 0) return;
    this.last = query;
    const narrows = step.className !== undefined && values.length > 1 && values.every(isInstance);
    yield* this.lookInto(narrows ? slotOf(step.slot, from, step.className) : query, values, rest);
  }

  *lookInto(query: Term, values: readonly Term[], path: readonly Step[], depth = 0): Inquiry {
    if (values.some(isInstance)) {
      if (path.length > 0) yield* this.follow(query, path);
      else yield* this.askLeaves(query, values);
    }
    if (depth > 1 || path.length + this.leaves.length === 0) return;
    for (const opened of openings(query, values)) yield* this.lookInto(opened, yield question(opened), path, depth + 1);
  }

  private *askLeaves(query: Term, values: readonly Term[]): Inquiry {
    const answered: { leaf: Sym; inner: readonly Term[] }[] = [];
    for (const leaf of this.leaves) {
      const inner = yield question(slotOf(leaf, query));
      if (inner.length > 0) answered.push({ leaf, inner });
    }
    // Between them several instances may have the same values as before, and each have another's.
    if (values.length > 1 && answered.length > 0) {
      yield question(form('forall', query, form(':seq', W.It, ...answered.map(({ leaf }) => slotOf(leaf, W.It)))));
    }
    for (const { leaf } of answered.filter(({ inner }) => inner.some(isInstance)).slice(0, 2)) {
      for (const next of this.leaves) yield question(slotOf(next, slotOf(leaf, query)));
    }
  }
}

/** Which fillers an answer came from, where that does not show in the answer itself. */
function* tellApart(start: Term, path: readonly Step[], leaves: readonly Sym[]): Inquiry {
  const last = path.at(-1);
  if (last === undefined || path.length < 2) return;
  const holders = path.slice(0, -1).reduce<Term>((from, { slot }) => slotOf(slot, from), start);
  const slots = [...new Set([last.slot, ...leaves])];
  if ((yield question(holders)).length < 2) return;
  yield question(form('forall', holders, form(':seq', W.It, ...slots.map((slot) => slotOf(slot, W.It)))));
}

export function* inquire({ queries = [], walk, asksWhy }: Approach, scenario: Scenario): Inquiry {
  for (const query of queries) yield question(query);
  if (walk === undefined) return;
  const { start, path, leaves } = walk;
  const walker = new Walker(leaves);
  if (path.length > 0) yield* walker.follow(start, path);
  else yield* walker.lookInto(start, yield question(start), []);
  if (walker.last === undefined) return;
  yield* tellApart(start, path, leaves);
  const before = [walker.last];
  if (asksWhy) yield question(form('get-justification'), before);
  // A rule may also act on the instances that it is given, as a constraint does.
  const fillers = [...scenario.individuals.keys()].filter((name) => name !== SUBJECT);
  for (const individual of fillers.slice(0, MOST_INDIVIDUALS_ASKED)) {
    for (const slot of [W.instanceOf, ...leaves]) yield question(slotOf(slot, individual), before);
  }
}

/** If the query asks for one of an action's four lists: questions about what doing it does to the triples there. */
export function questionsOfDoing({ query }: Question, triples: readonly Term[]): Question[] {
  const action = formOf(query).frames;
  if (!SLOTS.actionList.has(slotAskedBy(query)) || !(action instanceof Sym)) return [];
  const facts = triples.flatMap((triple) => {
    const { kind, frame, slot } = formOf(triple);
    return kind === 'triple' && isNamedInstance(frame) && slot instanceof Sym ? [slotOf(slot, frame)] : [];
  });
  const done = [form('do-and-next', action)];
  return [question(form('try-do', action)), ...distinct(facts).map((fact) => question(fact, done))];
}
