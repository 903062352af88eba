import { addReason, hasOrigin, reasonsOf, type StatedReason } from '../../reason/frames/reasons.ts';
import { newestFirst, stackOf } from '../../store/frame.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import { isTag, liftNotes, plain } from '../../terms/notes.ts';
import { isFrame, isSlotQuery, isValue, TRUE, truth } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, DONE, effect, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';
import {
  commentOf,
  type Fact,
  factsIn,
  inverseOf,
  justify,
  readFact,
  reasonsOfFact,
} from '../printing/justification.ts';
import { ruleAround, written } from '../printing/rule-text.ts';

function tagNamed(term: Term): Sym {
  if (isTag(term)) return term;
  throw new KmError('malformed', `${show(term)} is not a comment tag.`, { fix: 'Write its name in brackets: [Tag].' });
}

/** The facts of the last `(the slot of …)` that was asked at the top level. `preamble` introduces it in the output. */
function lastFacts(km: Machine, preamble: string): readonly Fact[] {
  const { lastQuestion, lastAnswer } = km.state;
  const slot = isSlotQuery(lastQuestion) ? lastQuestion.items[1] : undefined;
  if (lastAnswer.length === 0 || !isSlotQuery(lastQuestion) || !isFrame(slot)) {
    km.print('There is no last answer to explain.\n');
    return NONE;
  }
  const frames = km.evaluate(lastQuestion.items[3]);
  km.print(`${preamble}${written(lastQuestion)} = ${written(list(lastAnswer))}...\n\n`);
  return frames.flatMap((frame) => lastAnswer.map((value) => ({ frame, slot, value })));
}

function justification(km: Machine, triple: Term | undefined): string[] {
  const { lastQuestion } = km.state;
  const facts =
    triple === undefined ? lastFacts(km, "I'll assume you're asking me to justify:\n   ") : factsIn(km, triple);
  const lines = justify(km, facts);
  km.store.setSpared('lastQuestion', lastQuestion);
  return lines;
}

function heading({ frame, slot, value }: Fact, situation: Sym): string {
  return `(:triple ${[frame, slot, value].map(written).join(' ')} [in ${situation.name}]) because:\n`;
}

function printRules(km: Machine, fact: Fact): void {
  const sides = [fact, inverseOf(km, fact)].filter((side) => reasonsOfFact(km, side).length > 0);
  if (sides.length === 0) km.print(`${heading(fact, km.state.situation)}  (no explanation available)\n`);
  for (const side of sides) {
    km.print(heading(side, km.state.situation));
    for (const reason of reasonsOfFact(km, side)) {
      const comments = (reason.note?.tags ?? NONE).filter((tag) => !tag.subslot).map((tag) => commentOf(km, tag));
      for (const [label, index] of [
        ['ENTRY', 1],
        ['EXIT', 0],
      ] as const) {
        const texts = comments.map((parts) => parts[index] ?? NIL).filter((text) => text !== NIL);
        if (texts.length > 0) km.print(`   ${label} TEXT: ${written(list(texts))}\n`);
      }
      km.print(`   RULE: ${written(ruleAround(reason))}\n`);
    }
    km.print('\n');
  }
}

const why: Action = (km, [triple]) => {
  const facts =
    triple === undefined ? lastFacts(km, "I'll assume you're asking me:\nWhy ") : [readFact(km.store.resolve(triple))];
  for (const fact of facts) printRules(km, fact);
  return truth(facts.length > 0);
};

/** A saved KB holds very many of these and few are ever read, so each is kept as it was written. */
class WrittenReason implements StatedReason {
  readonly situation = W.Global;

  constructor(
    readonly slot: Sym,
    private readonly value: Term,
    private readonly text: List,
  ) {}

  get values(): Values {
    return [this.value];
  }

  get expression(): List {
    return liftNotes(this.text) as List;
  }
}

/** A set of one rule stands for that rule, and a set of values explains nothing. */
function soleRuleIn(set: List): Term | undefined {
  const members = set.items.slice(1);
  if (members.length === 1) return startsWith(members[0], W.set) ? soleRuleIn(members[0]) : members[0];
  const bare = members.map((member) => plain(liftNotes(member)));
  if (!bare.includes(NIL) && bare.every(isValue)) return undefined;
  throw new KmError('malformed', `${show(set)} holds several rules, and cannot be one reason.`, {
    fix: 'List each rule as a reason of its own.',
  });
}

/** Only adds to the record: it evaluates and asserts nothing. */
const explanation: Action = (km, [triple, reasons]) => {
  const { frame, slot, value } = readFact(triple);
  if (!(reasons instanceof List)) throw new KmError('malformed', `${show(reasons)} is not a list of reasons.`);
  for (const given of km.state.recordsReasons === NIL ? NONE : reasons.items) {
    const reason = startsWith(given, W.set) ? soleRuleIn(given) : given;
    if (reason instanceof List) addReason(km, frame, new WrittenReason(slot, value, reason));
  }
  return TRUE;
};

function explainAll(km: Machine): void {
  for (const { name, binding } of km.store.allRecords()) {
    for (const { slot, values, expression, situation } of binding === undefined ? reasonsOf(km, name) : NONE) {
      for (const value of km.store.resolveAll(values)) {
        km.print(`\n${heading({ frame: name, slot, value }, situation)}   ${written(ruleAround(expression))}\n`);
      }
    }
  }
}

/** Spares the global situation. */
function clearExplanations(km: Machine): void {
  for (const frame of km.store.allRecords()) {
    const kept = newestFirst(frame.reasons).filter(
      (reason) => reason.slot === undefined || reason.situation === W.Global,
    );
    km.store.journal.setSpared(frame, 'reasons', stackOf(kept));
  }
}

function recordFor(km: Machine, slots: Term): Values {
  km.store.setSpared('recordsReasons', slots);
  return slots instanceof List ? slots.items : [slots];
}

export const explanationForms: Handler[] = [
  on('comment', (km, [tag, ...texts]) => {
    const name = tagNamed(tag);
    km.store.journal.withHistory(false, () => {
      km.store.makeKnown(name);
      km.store.setExtras(name, { comment: texts });
    });
    return texts;
  }),
  on('show-comment', (km, [tag]) => km.store.peek(tagNamed(tag))?.extras.comment ?? NONE),
  on('why', why),
  effect('justify', TRUE, (km, [triple]) => {
    for (const line of justification(km, triple)) km.print(`${line}\n`);
  }),
  on('get-justification', (km, [triple]) => [justification(km, triple).join('\n')]),
  on('explanation', explanation),
  on('explained-by', (km, [instance, unit]) => {
    const origins = hasOrigin(km, instance, unit) ? (km.store.find(instance)?.origins ?? NONE) : NONE;
    const first = origins.findIndex((origin) => written(km.store.resolve(origin)) === written(unit));
    return first < 0 ? origins : origins.slice(first);
  }),
  on('explanations', (km, [slots]) => {
    const wanted = slots === undefined ? NIL : km.lisp.evaluate(slots);
    return recordFor(km, wanted instanceof List && wanted !== NIL ? wanted : W.T);
  }),
  on('no-explanations', (km) => recordFor(km, NIL)),
  effect('explain-all', DONE, explainAll),
  effect('clear-explanations', DONE, clearExplanations),
];
