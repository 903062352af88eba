import { formOf, List, readScript } from '../../km/index.ts';
import { endOfBalanced, isBlankOrComment, type Line, textOf, tidyText } from './lines.ts';

/** What stands between a form and the next prompt. */
export interface PrintedReply {
  /** KM text. */
  readonly answer?: string;
  readonly isError: boolean;
  /** It ends with KM's statistics, so there must have been an answer. */
  readonly hasStatistics: boolean;
  /** What comes ahead of the answer, less KM's running commentary. */
  readonly printed: readonly Line[];
  /** What comes after the answer. */
  readonly stray: readonly Line[];
}

const STATISTICS = /^\s*\(\d+ inferences and \d+ KB accesses\b/;
const ERROR = /^\s*ERROR!|\(WARNING: Errors occurred/;
const COMMENTARY = /^\s*(\(COMMENT:|\(Tracing of KM|Resetting KM\b)/;
const STARTS_ANSWER = /^\s*(\(|(NIL|nil)\s*(;|$))/;

export function readReply(lines: readonly Line[]): PrintedReply {
  const statistics = lines.findIndex(({ text }) => STATISTICS.test(text));
  const hasStatistics = statistics >= 0;
  const body = hasStatistics ? lines.slice(0, statistics) : lines;
  const afterStatistics = hasStatistics ? lines.slice(statistics + 1) : [];
  const isError = body.some(({ text }) => !/^\s*;/.test(text) && ERROR.test(text));
  const blocks = blocksOf(body).filter(([{ text }]) => !COMMENTARY.test(text));
  // The statistics follow the answer at once. Without them, someone may have written notes below it.
  const last = blocks.findLastIndex(([line]) => !isBlankOrComment(line));
  const at = hasStatistics ? last : blocks.findLastIndex((block) => answerIn(block) !== undefined);
  const { answer, before } = at < 0 ? { answer: undefined, before: [] } : splitAnswer(blocks[at]);
  const printed = at < 0 ? blocks.flat() : [...blocks.slice(0, at).flat(), ...before];
  const stray = [...(at < 0 ? [] : blocks.slice(at + 1).flat()), ...afterStatistics];
  return {
    answer,
    isError,
    hasStatistics,
    printed: printed.filter(({ text }) => hasStatistics || !/^\s*;/.test(text)),
    stray: stray.filter((line) => !isBlankOrComment(line)),
  };
}

/** Each is a line, or the lines of one expression. */
function blocksOf(lines: readonly Line[]): Line[][] {
  const blocks: Line[][] = [];
  for (let start = 0; start < lines.length; ) {
    const end = (STARTS_ANSWER.test(lines[start].text) && endOfBalanced(lines, start)) || start + 1;
    blocks.push(lines.slice(start, end));
    start = end;
  }
  return blocks;
}

/** Output that does not end its line has the answer right behind it. */
function splitAnswer(block: readonly Line[]): { answer?: string; before: readonly Line[] } {
  const whole = answerIn(block);
  if (whole !== undefined) return { answer: whole, before: [] };
  const [{ number, text }, ...rest] = block;
  for (const { index } of text.matchAll(/\(|NIL\s*$/g)) {
    const answer = answerIn([{ number, text: text.slice(index) }, ...rest]);
    if (answer !== undefined) return { answer, before: [{ number, text: text.slice(0, index) }] };
  }
  return { before: block };
}

/** A frame, as `showme` prints it, is no answer. */
function answerIn(block: readonly Line[]): string | undefined {
  if (!STARTS_ANSWER.test(block[0].text)) return undefined;
  const { forms, problems } = readScript(textOf(block));
  if (problems.length > 0 || forms.length !== 1) return undefined;
  const { kind, word, fillers } = formOf(forms[0].term);
  const isFrame = word === 'in-situation' || ((kind === 'fact' || kind === 'rule') && fillers[0] instanceof List);
  return isFrame ? undefined : tidyText(forms[0]);
}
