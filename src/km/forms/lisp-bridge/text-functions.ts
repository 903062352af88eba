// KM's functions that make text, give reasons, or take expressions apart.

import { outsideSubset } from '../../lisp/errors.ts';
import { takes } from '../../lisp/operator.ts';
import { reasonsFor } from '../../reason/frames/reasons.ts';
import { capitalize } from '../../reason/text/punctuation.ts';
import { andify, makePhrase, nameOf } from '../../reason/text/text.ts';
import { List, list, NIL, type Sym, sym, type Term } from '../../syntax/term.ts';
import { splitValues } from '../../terms/chains.ts';
import { liftNotes, plain } from '../../terms/notes.ts';
import { matchPattern } from '../../terms/patterns.ts';
import { isFrame, isSlotQuery, pack, unpack } from '../../terms/shapes.ts';
import { W } from '../../terms/words.ts';
import type { Machine } from '../machine.ts';
import { frameText, wholeView } from '../printing/frame-text.ts';
import { commentOf, type Fact, factsIn, inverseOf, justify, type LineFormat } from '../printing/justification.ts';
import { ruleAround, withMarks, withWrittenNotes } from '../printing/rule-text.ts';
import { type InterfaceTable, itemsIn, nameIn, situationIn, takesKeywords } from './interface-row.ts';

const XML_ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

const asXml: LineFormat = (role, text) => {
  const escaped = text.replace(/[&<>"']/g, (character) => XML_ESCAPES[character]);
  if (role === 'leaf') return `<explanation><leaf>${escaped}</leaf></explanation>`;
  return role === 'entry' ? `<explanation><call>${escaped}</call>` : `<exit>${escaped}</exit></explanation>`;
};

function matched(parts: Term[] | undefined): Term {
  if (parts === undefined) return NIL;
  return parts.length === 0 ? W.T : list(parts);
}

function textIn(term: Term): string {
  return typeof term === 'string' ? term : nameIn(term).name;
}

function factIn(km: Machine, [frame, slot, value]: readonly Term[]): Fact {
  return { frame: km.store.resolve(frame), slot: nameIn(slot), value: km.store.resolve(value) };
}

/** `(frame slot value reasons)`, or NIL if the fact has no reasons in this direction. */
function explanationOf(km: Machine, { frame, slot, value }: Fact, situation: Sym): Term {
  const reasons = reasonsFor(km, frame, slot, value, situation).map((reason) => withWrittenNotes(reason, frame));
  return reasons.length === 0 ? NIL : list([frame, slot, value, list(reasons)]);
}

/** The exit texts and the entry texts of the expression's tags, its rule, the path down to it, and the expression. */
function commentsOn(km: Machine, written: Term): Term[] | Term {
  const expression = liftNotes(written);
  if (!(expression instanceof List)) return NIL;
  const comments = (expression.note?.tags ?? []).map((tag) => commentOf(km, tag));
  const texts = (index: number): Term =>
    list(comments.map((comment) => comment[index] ?? NIL).filter((text) => text !== NIL));
  const tagged = (term: Term): Term => withMarks(term, { paths: false });
  return [texts(0), texts(1), tagged(ruleAround(expression)), expression.note?.path ?? NIL, tagged(expression)];
}

/** The facts that the last answer stated. */
function lastFacts(km: Machine): Fact[] {
  const { lastQuestion, lastAnswer } = km.state;
  if (!isSlotQuery(lastQuestion)) return [];
  const slot = nameIn(lastQuestion.items[1]);
  return km.evaluate(lastQuestion.items[3]).flatMap((frame) => lastAnswer.map((value) => ({ frame, slot, value })));
}

export const textFunctions: InterfaceTable = {
  'KM-NAME': takesKeywords(1, 1, ['htmlify'], (km, [value]) =>
    value === NIL ? 'nil' : plain(nameOf(km, km.store.resolve(value))),
  ),
  'MAKE-PHRASE': takesKeywords(1, 1, ['htmlify'], (km, [text]) => makePhrase(km, [text])),
  'MAKE-SENTENCE': takesKeywords(
    1,
    1,
    ['capitalize', 'terminator', 'htmlify'],
    (km, [text], { capitalize: isCapitalized = W.T, terminator = '.' }) => {
      const phrase = makePhrase(km, [text]);
      const ending = textIn(terminator);
      const sentence = phrase === '' || phrase.endsWith(ending) ? phrase : phrase + ending;
      return isCapitalized === NIL ? sentence : capitalize(sentence);
    },
  ),
  CAPITALIZE: takes(1, 1, (_, [text]) => capitalize(textIn(text))),
  ANDIFY: takes(1, 1, (_, [terms]) => list(andify(itemsIn(terms)))),
  SHOWME: takes(1, 4, (km, [expression, situations, theories, stream = W.T]) => {
    if (stream !== W.T) throw outsideSubset('SHOWME with a stream');
    if (situations === undefined) return list(km.evaluate(list([sym('showme'), expression])));
    const frames = km.evaluate(expression);
    const view = {
      situations: itemsIn(situations).map(nameIn),
      theories: theories === undefined ? wholeView(km).theories : itemsIn(theories).map(nameIn),
    };
    for (const frame of frames.filter(isFrame)) km.print(frameText(km, frame, view));
    return list(frames);
  }),
  'GET-EXPLANATIONS0': takes(3, 4, (km, args) => explanationOf(km, factIn(km, args), situationIn(km, args[3]))),
  'GET-EXPLANATIONS': takes(3, 4, (km, args) => {
    const fact = factIn(km, args);
    const entries = [fact, inverseOf(km, fact)].map((side) => explanationOf(km, side, situationIn(km, args[3])));
    return list(entries.filter((entry) => entry !== NIL));
  }),
  'GET-COMMENTS': takes(1, 1, (km, [expression]) => commentsOn(km, expression)),
  'GET-JUSTIFICATION': takesKeywords(
    0,
    0,
    ['triple', 'situation', 'format', 'tab', 'depth'],
    (km, _, { triple = NIL, situation, format = sym('XML'), tab = 0, depth = 0 }) =>
      km.visit(situationIn(km, situation), () => {
        if (depth !== 0) throw outsideSubset('GET-JUSTIFICATION with :DEPTH');
        const facts = triple === NIL ? lastFacts(km) : factsIn(km, triple);
        if (format === sym('XML'))
          return list(['<explanation-structure>', ...justify(km, facts, asXml), '</explanation-structure>']);
        return list(justify(km, facts).map((line) => ' '.repeat(Number(tab)) + line));
      }),
  ),
  'BUILD-RULE': takes(1, 1, (_, [written]) => {
    const reason = liftNotes(written);
    return reason instanceof List ? plain(ruleAround(reason)) : reason;
  }),
  'VALS-TO-VAL': takes(1, 1, (_, [terms]) => pack(itemsIn(terms))),
  'VAL-TO-VALS': takes(1, 1, (_, [term]) => list(unpack(term))),
  'UN-ANDIFY': takes(1, 1, (_, [terms]) => list(splitValues(itemsIn(terms)))),
  MINIMATCH: takes(2, 2, (_, [term, pattern]) => matched(matchPattern(term, pattern))),
  'FIND-PATTERN': takes(2, 2, (_, [terms, pattern]) => {
    const matches = itemsIn(terms).map((term) => matchPattern(term, pattern));
    return matched(matches.find(Boolean));
  }),
};
