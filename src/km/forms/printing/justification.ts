import { classesOf } from '../../reason/frames/classes.ts';
import { reasonsFor } from '../../reason/frames/reasons.ts';
import { type Proposition, tripleOf } from '../../reason/situations/propositions.ts';
import { SUBSLOT_TAG } from '../../reason/slots/slot-values.ts';
import { makePhrase } from '../../reason/text/text.ts';
import { KmError } from '../../syntax/problem.ts';
import { type CommentTag, type List, list, NIL, type Term } from '../../syntax/term.ts';
import { sameTag, tagsIn } from '../../terms/notes.ts';
import { isFrame, isTriple, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinctLast, includes, NONE, type Values } from '../../terms/term-lists.ts';
import { replaceInEach, Trait, withSelf } from '../../terms/traits.ts';
import { syms, W } from '../../terms/words.ts';
import type { Machine } from '../machine.ts';
import { ruleAround, written } from './rule-text.ts';

const MAX_DEPTH = 20;
const [VALUE1, THE_SLOT, VALUE2, THE_SUBSLOT, ADDED_AT] = syms('Value1 TheSlot Value2 TheSubslot added-at');
const SUBSLOT_COMMENT: Values = [
  '',
  list([W.seq, 'The', THE_SUBSLOT, 'of', VALUE1, '=', VALUE2, ', and', THE_SUBSLOT, 'is a subslot of', THE_SLOT]),
  list([W.triple, VALUE1, THE_SUBSLOT, VALUE2]),
];

export type Fact = Proposition;

type Role = 'entry' | 'exit' | 'leaf';
/** Makes one line of a justification from its text. */
export type LineFormat = (role: Role, text: string, depth: number) => string;

const INDENTED: LineFormat = (_, text, depth) => '  '.repeat(depth) + text;

export function inverseOf(km: Machine, { frame, slot, value }: Fact): Fact {
  return { frame: value, slot: km.slots.info(slot).inverse, value: frame };
}

export function reasonsOfFact(km: Machine, { frame, slot, value }: Fact): readonly List[] {
  return reasonsFor(km, frame, slot, value, km.state.situation);
}

export function readFact(term: Term): Fact {
  if (isTriple(term) && isFrame(term.items[2])) {
    return { frame: term.items[1], slot: term.items[2], value: term.items[3] };
  }
  throw new KmError('wrong-type', `${show(term)} is not a fact to explain.`, {
    fix: 'Write (:triple frame slot value).',
  });
}

/** One fact for each value of the triple. The value `*` stands for all that the slot has. */
export function factsIn(km: Machine, triple: Term): Fact[] {
  readFact(triple);
  const { frame, slot, value } = readFact(km.single(triple));
  return (value === W.star ? km.ask(frame, slot) : unpack(value)).map((each) => ({ frame, slot, value: each }));
}

/** The exit text, the entry text and the supporting triples of a tag. */
export function commentOf(km: Machine, { name, self }: CommentTag): Values {
  return name === SUBSLOT_TAG ? SUBSLOT_COMMENT : withSelf(km.store.peek(name)?.extras.comment ?? NONE, self);
}

/** Tells, line by line, why the facts hold, in the words of the comments on the rules that gave them. */
export function justify(
  km: Machine,
  facts: readonly Fact[],
  layout = INDENTED,
  open: Values = NONE,
  depth = 0,
): string[] {
  if (depth > MAX_DEPTH) return [];
  const nowOpen = [...facts.map(tripleOf), ...open];
  return facts.flatMap((fact) => {
    if (includes(open, tripleOf(fact))) return NONE;
    return (
      fromComments(km, fact, layout, nowOpen, depth) ??
      fromComments(km, inverseOf(km, fact), layout, nowOpen, depth) ??
      asLeaf(km, fact, layout, depth)
    );
  });
}

function statement(km: Machine, { frame, slot, value }: Fact): string {
  return `The ${slot.name} of ${makePhrase(km, [frame])} = ${makePhrase(km, [value])}`;
}

// KM quirk: every tag in the rule's text counts, so both branches of an `if` are told.
function fromComments(km: Machine, fact: Fact, layout: LineFormat, open: Values, depth: number): string[] | undefined {
  const all = reasonsOfFact(km, fact).flatMap(tagsIn);
  const tags = all.filter((tag, i) => all.findIndex((other) => sameTag(tag, other)) === i);
  if (tags.length === 0) return undefined;
  const heading = km.state.justifiesWithBecause ? [INDENTED('entry', `${statement(km, fact)} because:`, depth)] : [];
  const body = tags.flatMap((tag) => {
    const meanings = new Map<Term, Term>([
      [VALUE1, fact.frame],
      [THE_SLOT, fact.slot],
      [VALUE2, fact.value],
      [THE_SUBSLOT, tag.subslot ?? NIL],
    ]);
    const [exit = NIL, entry = NIL, support = NIL] = replaceInEach(
      commentOf(km, tag),
      Trait.any,
      (name) => meanings.get(name) ?? name,
    );
    const line = (role: Role, text: Term): string[] =>
      text === NIL ? [] : [layout(role, makePhrase(km, km.evaluate(text)), depth)];
    const opening = line('entry', entry);
    const supporting = km
      .evaluate(support)
      .flatMap((triple) => justify(km, factsIn(km, triple), layout, open, depth + 1));
    return [...opening, ...supporting, ...line('exit', exit)];
  });
  return [...heading, ...body];
}

/** What `*DEVELOPER-MODE*` says of a fact that has no comment. */
function rulesText(fact: Fact, reasons: readonly List[], margin: string): string {
  const rules = reasons.map((reason) => `${margin}  ${written(ruleAround(reason))}\n`).join('');
  return `\n${margin}subgoal ${written(tripleOf(fact))}: Computed from:${rules ? `\n${rules}` : ' (unrecorded!)'}`;
}

/** The classes whose prototype a reason was copied from, or at which it says that it was added. */
function sourceClasses(km: Machine, { items: [kind, source = NIL] }: List): Values {
  if (kind === W.clonedFrom) return km.store.read(source, W.prototypeOf);
  return kind === ADDED_AT ? [source] : NONE;
}

/** Under `*JUSTIFY-LEAVES*`, states a fact that has no comment, from the side of the class that it came from. */
function asLeaf(km: Machine, fact: Fact, layout: LineFormat, depth: number): readonly string[] {
  const { justifiesLeaves, justifiesWithRules } = km.state;
  if (!justifiesWithRules && (!justifiesLeaves || fact.slot === W.instanceOf)) return NONE;
  const inverse = inverseOf(km, fact);
  if (justifiesWithRules) {
    const reasons = [fact, inverse].flatMap((side) => reasonsOfFact(km, side));
    return [rulesText(fact, reasons, '  '.repeat(depth))];
  }
  const sourcesOf = (side: Fact): Values =>
    km.taxonomy.mostSpecific(reasonsOfFact(km, side).flatMap((reason) => sourceClasses(km, reason)));
  const sources = distinctLast([fact, inverse].flatMap(sourcesOf));
  const isSource = (term: Term): boolean => classesOf(km, term).some((name) => sources.includes(name));
  const shown = !isSource(fact.frame) && isSource(fact.value) ? inverse : fact;
  const origin = sources.length > 0 ? ` (from ${sources.map(show).join(', ')})` : '';
  return [layout('leaf', `${statement(km, shown)}.${origin}`, depth)];
}
