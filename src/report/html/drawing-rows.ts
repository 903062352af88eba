// The text in a drawing.

import { interleaved } from '../../common/collections.ts';
import { clip, clipAtDifference, sharedStart } from '../../common/text.ts';
import { isErrorLine, withoutLabelNumbers } from '../../compare/index.ts';
import type { Fact, Instance, Mark } from '../../features/explain/index.ts';
import { W } from '../../km/index.ts';
import { printable } from '../terminal.ts';

export interface Row {
  readonly text: string;
  readonly mark: Mark;
  /** It says less than the graph does. */
  readonly isCut: boolean;
  readonly isError?: boolean;
}

export const SIGNS: Record<Mark, string> = { same: '', gone: '− ', new: '+ ' };

const LONGEST_TEXT = 44;
const LONGEST_SLOT = 24;
const MOST_FACTS = 5;
/** Those that are marked or were asked for may take more room. */
const MOST_TELLING_FACTS = 10;

export function labelRow(text: string, mark: Mark): Row {
  const whole = printable(text);
  return { text: SIGNS[mark] + clip(whole, LONGEST_TEXT), mark, isCut: whole.length > LONGEST_TEXT };
}

/** The title, and then the facts. If some must be left out, those of the asked slots and the marked ones stay. */
export function rowsOf({ title, facts, mark }: Instance, asked: readonly string[]): Row[] {
  const classes = facts.filter(({ slot }) => slot === W.instanceOf.name);
  const isInTitle =
    classes.length === 1 && withoutLabelNumbers(title) === `_${classes[0].value}` && !asked.includes(W.instanceOf.name);
  const all = facts.filter((fact) => !(isInTitle && fact === classes[0] && fact.mark === 'same'));
  const byMark = (some: readonly Fact[]): Fact[] =>
    interleaved((['gone', 'new', 'same'] as const).map((each) => some.filter((fact) => fact.mark === each)));
  const ofAsked = all.filter(({ slot }) => asked.includes(slot));
  const marked = all.filter((fact) => fact.mark !== 'same');
  const first = byMark(ofAsked.filter((fact) => fact.mark !== 'same'));
  const shown = new Set(
    [...new Set([...first, ...ofAsked.slice(0, 1), ...byMark(marked)])].slice(0, MOST_TELLING_FACTS),
  );
  for (const fact of [...ofAsked, ...all]) if (shown.size < MOST_FACTS) shown.add(fact);
  const slots = [...new Set([W.instanceOf.name, ...asked, ...all.map(({ slot }) => slot)])];
  const rows = all
    .filter((fact) => shown.has(fact))
    .sort((a, b) => slots.indexOf(a.slot) - slots.indexOf(b.slot))
    .map((fact) => factRow(fact, all));
  if (all.length > shown.size) rows.push({ text: `… ${all.length - shown.size} more`, mark: 'same', isCut: true });
  return [labelRow(title, mark), ...rows];
}

/** A long value is cut around the place where it differs from the one that it replaces, or else from one that stays. */
function factRow({ slot, value, mark }: Fact, all: readonly Fact[]): Row {
  if (slot === W.instanceOf.name) return labelRow(`a ${value}`, mark);
  const [name, whole] = [printable(slot), printable(value)];
  const start = `${clip(name, LONGEST_SLOT)}: `;
  const others = all.filter((other) => mark !== 'same' && other.slot === slot && other.mark !== mark);
  const opposite = others.filter((other) => other.mark !== 'same');
  const [rival = ''] = (opposite.length > 0 ? opposite : others)
    .map((other) => printable(other.value))
    .sort((a, b) => sharedStart(whole, b) - sharedStart(whole, a));
  const text = start + clipAtDifference(whole, rival, LONGEST_TEXT - start.length);
  return { text: SIGNS[mark] + text, mark, isCut: text !== `${name}: ${whole}`, isError: isErrorLine(value) };
}
