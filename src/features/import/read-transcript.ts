import { stripVTControlCharacters } from 'node:util';
import { blockCommentEnd, nameOf, type ReadForm, readScript } from '../../km/index.ts';
import { endOfBalanced, isBlankOrComment, type Line, type Omission, omission, textOf } from './lines.ts';
import { type PrintedReply, readReply } from './read-reply.ts';

/** A form that was typed at the prompt, and what KM said to it. */
export interface Exchange {
  readonly line: number;
  /** The name between the prompt's square brackets. */
  readonly situation?: string;
  readonly form: ReadForm;
  readonly reply: PrintedReply;
}

/** A prompt and the lines up to the next one. Its first line is what follows the prompt. */
interface Turn {
  readonly isKm: boolean;
  readonly situation?: string;
  readonly lines: Line[];
}

const KM_PROMPT = /^\s*(?:(?:\[([^\]]*)\]|\{[^}]*\})?\s*KM ?>\s?)+/;
/** Those of Allegro, LispWorks, SLIME and CLISP, and SBCL's where it starts KM. */
const LISP_PROMPT = /^\s*(?:(?:[A-Z-]*USER|KM)(?:\(\d+\):| \d+ >)|[A-Z-]*USER>|\[\d+\]>|\*(?= \(km\)))/;
/** What is left of a prompt in front of a comment that was added later. */
const BEFORE_COMMENT = /^\s*\[[^\]]*\]\s*(?=;)/;
const CONTINUATION_PROMPT = /(?<=^|\n)\.\.\. /g;
const NO_REPLY = readReply([]);

/** Every line is part of an exchange, a comment or an omission. */
export function readTranscript(text: string): { exchanges: Exchange[]; omissions: Omission[] } {
  const exchanges: Exchange[] = [];
  const omissions: Omission[] = [];
  const turns = turnsOf(text);
  for (let turn = turns.shift(); turn !== undefined; turn = turns.shift()) {
    if (turn.isKm) readTurn(turn);
    else omitOutside(turn.lines);
  }
  return { exchanges, omissions };

  function omitOutside(lines: readonly Line[]): void {
    const said = lines.filter((line) => !isBlankOrComment(line) && !/^\s*\(km\)\s*$/i.test(line.text));
    omissions.push(...omission(said, 'This is not at the KM> prompt.'));
  }

  function lose(lines: readonly Line[], reason: string): void {
    const said = lines.filter((line) => !isBlankOrComment(line));
    omissions.push(...omission(said, reason, { isLoss: true }));
  }

  function readTurn({ situation, lines }: Turn): void {
    const start = lines.findIndex((line) => !isBlankOrComment(line));
    if (start < 0) return;
    const end = endOfBalanced(lines, start);
    if (end === undefined) return lose(lines, 'The form is never closed.');
    const { forms, problems } = readScript(textOf(lines.slice(start, end)).replace(CONTINUATION_PROMPT, ''));
    if (problems.length > 0) return lose(lines, `The form cannot be read: ${problems[0].message}`);
    if (forms.length === 0) return readTurn({ isKm: true, situation, lines: lines.slice(end) });
    const below = lines.slice(end);
    if (/^(q|:q|:quit)$/.test(nameOf(forms[0].term))) return omitOutside(below);
    if (nameOf(forms[0].term).startsWith(':')) return lose(lines, 'This is a command of the prompt, and not KM.');
    const replies = repliesTo(forms, below);
    if (start > 0 && replies[0].hasStatistics && replies[0].answer === undefined && !replies[0].isError) {
      return lose(lines, 'The transcript has an answer here, but not what was typed.');
    }
    for (const [index, form] of forms.entries()) {
      const line = lines[start].number + form.span.source.locate(form.span.offset).line - 1;
      exchanges.push({ line, situation: index === 0 ? situation : undefined, form, reply: replies[index] });
    }
  }

  /** KM answers each further form of a line after a prompt at which nothing is typed. */
  function repliesTo(forms: readonly ReadForm[], below: readonly Line[]): PrintedReply[] {
    const further = turns.slice(0, forms.length - 1).filter(({ isKm, lines }) => isKm && lines[0].text.trim() === '');
    if (further.length === forms.length - 1) {
      return [below, ...turns.splice(0, further.length).map(({ lines }) => lines)].map(readReply);
    }
    lose(below, 'The line above has several forms, and it is not clear which of them gave this.');
    return forms.map(() => NO_REPLY);
  }
}

function turnsOf(text: string): Turn[] {
  const turns: Turn[] = [{ isKm: false, lines: [] }];
  for (const { number, text: line } of linesOf(text)) {
    const km = KM_PROMPT.exec(line);
    const prompt = km ?? LISP_PROMPT.exec(line);
    if (prompt) turns.push({ isKm: km !== null, situation: km?.[1], lines: [] });
    const rest = prompt ? line.slice(prompt[0].length) : line.replace(BEFORE_COMMENT, '');
    turns[turns.length - 1].lines.push({ number, text: rest });
  }
  return turns;
}

/** A terminal's log has colours, and text from a web page has spaces that do not break. */
function linesOf(text: string): Line[] {
  const plain = stripVTControlCharacters(text).replace(/\r*\n|\r/g, '\n');
  const withPlainSpaces = (line: string): string => line.replace(/"[^"]*"|\u00a0/g, (part) => part.trim() || ' ');
  const lines = withoutBlockComments(plain).split('\n');
  return lines.map((line, index) => ({ number: index + 1, text: withPlainSpaces(line) }));
}

/** Only those that start a line, since one that follows a name is KM's remark on it. Their line ends stay. */
function withoutBlockComments(text: string): string {
  let kept = '';
  let from = 0;
  for (const { 0: opening, index } of text.matchAll(/^[^\S\n]*#\|(?!")/gm)) {
    const end = index < from ? -1 : blockCommentEnd(text, index + opening.length - 2);
    if (end < 0) continue;
    kept += text.slice(from, index) + text.slice(index, end).replace(/[^\n]/g, '');
    from = end;
  }
  return kept + text.slice(from);
}
