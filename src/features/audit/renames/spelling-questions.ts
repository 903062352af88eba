// Lisp, and the forms that make text, can see how a name is spelled. So a rename can change an answer although every use
// was renamed, and a base that is given the new names has the same fault.

import { Vocabulary } from '../../../index/index.ts';
import {
  anInstance,
  type Filler,
  itemsOf,
  type KbView,
  kindOf,
  namesIn,
  printTerm,
  type Sym,
  slotAskedBy,
  slotQuery,
  subterms,
  type Term,
  W,
} from '../../../km/index.ts';
import type { Change } from '../results.ts';
import { type Probe, probesOf, queryOf } from '../sweep/probe.ts';

const MOST_DESCENDANTS = 50;
const MOST_QUESTIONS = 3000;

export type Question = Pick<Change, 'frame' | 'slot' | 'onInstance' | 'query'>;

/** A rule, or an expression that a named instance holds. */
interface Computation extends Probe {
  readonly expression: Term;
  readonly names: ReadonlySet<Sym>;
}

/** The questions whose answers may depend on how these names are spelled, the likeliest first. */
export function spellingQuestions(kb: KbView, renamed: readonly Sym[]): Question[] {
  const all = computationsIn(kb);
  const operators = itemsOf(kb.settings().get(W.infixOperators)).flatMap((row) => itemsOf(row).slice(0, 1));
  const seers = [W.name, ...namesIn(operators)];
  const direct = all.filter(
    ({ names, expression }) => seers.some((name) => names.has(name)) || subterms([expression]).some(seesSpelling),
  );
  if (direct.length === 0) return [];

  const slots = new Set(direct.map(({ slot }) => slot));
  for (const slot of slots) for (const each of all) if (each.names.has(slot)) slots.add(each.slot);
  const vocabulary = new Vocabulary([kb]);
  const users = all.filter(({ slot, names }) => renamed.some((name) => name === slot || names.has(name)));
  const classes = renamed.flatMap((name) => [name, ...vocabulary.descendantsOf(name, MOST_DESCENDANTS)]);
  const near = new Set([
    ...classes,
    ...classes.flatMap((name) => vocabulary.namedInstances.of(name)),
    ...users.map(({ frame }) => frame),
  ]);
  const probes = [...near]
    .flatMap((frame) => probesOf(frame, kb, { classes: [] }))
    .filter(({ slot }) => slots.has(slot));
  const conclusions = all.filter(
    ({ expression, names }) => holdsText(expression) && direct.some(({ slot }) => names.has(slot)),
  );
  const deciding = [...direct, ...conclusions];
  const asked = [
    ...[...probes, ...deciding].map((probe) => questionOf(probe)),
    ...deciding.flatMap((each) => withInputs(each, renamed, kb).map((query) => questionOf(each, query))),
  ];
  return [...new Map(asked.map((each) => [each.query, each])).values()].slice(0, MOST_QUESTIONS);
}

function computationsIn(kb: KbView): Computation[] {
  const rules = kb.rules().flatMap(({ kind, frame, slot, expression }) => {
    if (kind === 'every') return [{ frame, slot, expression, onInstance: true }];
    const narrowed = kind === 'definition' ? kb.classesNarrowedBy(frame) : [];
    return narrowed.map((parent) => ({ frame: parent, slot: W.instanceOf, expression, onInstance: true }));
  });
  const instances = kb.frames().filter((name) => !name.isAnonymous && !kb.isClass(name));
  const stored = instances.flatMap((frame) =>
    kb
      .ownSlots(frame)
      .flatMap((slot) =>
        kb.storedValues(frame, slot).map((expression) => ({ frame, slot, expression, onInstance: false })),
      ),
  );
  return [...rules, ...stored].map((each) => ({ ...each, names: namesIn([each.expression]) }));
}

function seesSpelling(term: Term): boolean {
  const kind = kindOf(term);
  return kind === 'lisp' || kind === 'text';
}

function holdsText(expression: Term): boolean {
  return subterms([expression]).some((part) => typeof part === 'string');
}

/** The rule's slot on an instance that has a renamed frame in a slot that the rule reads, or a value in a renamed slot. */
function withInputs({ frame, slot, onInstance, expression }: Computation, renamed: readonly Sym[], kb: KbView): Term[] {
  if (!onInstance) return [];
  const read = [...new Set(subterms([expression]).flatMap((part) => slotAskedBy(part) ?? []))].filter(
    (each) => !kb.isBuiltIn(each),
  );
  const inputs = renamed.flatMap((name): Filler[] => {
    if (kb.isUsedAsSlot(name)) return name === slot ? [] : [{ slot: name, values: [1] }];
    const values = kb.isClass(name) ? [anInstance(name), name] : [name];
    return read.flatMap((input) => values.map((value) => ({ slot: input, values: [value] })));
  });
  return inputs.map((input) => slotQuery(slot, anInstance(frame, [input])));
}

export function questionOf(probe: Probe, query = queryOf(probe)): Question {
  const { frame, slot, onInstance } = probe;
  return { frame: printTerm(frame), slot: printTerm(slot), onInstance, query: printTerm(query) };
}
