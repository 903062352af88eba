import { clip, counted } from '../common/text.ts';
import { omittedFrom, type WhyNode } from '../features/explain/index.ts';
import type { RuleSource, Update } from '../features/run/index.ts';
import { prettyDiff } from './diff-text.ts';
import type { Failure } from './failures.ts';
import { prettyProblem } from './problem-text.ts';
import { indent, printable, printableLines, type Style } from './terminal.ts';
import { atMost, lineText, placeText } from './wording.ts';

const SOURCES_SHOWN = 10;

const sourceHeadings: Record<RuleSource['role'], string> = {
  gave: 'Rules that gave the unexpected values:',
  tried: 'Rules that were tried:',
};

/** All that there is to say of a failure but its place and its test's name. Every format shows this text. */
export function failureDetails(failure: Failure, style: Style, command = whyCommand(failure)): string[] {
  const { query, message, error, sources = [], why = [] } = failure;
  return [
    ...(query === undefined ? [] : queryLines(query, style)),
    ...(error && message.includes(error.message) ? [] : printableLines(message)),
    ...(error ? prettyProblem(error, style) : []),
    ...answerLines(failure, style),
    ...counterexampleLines(failure),
    ...(why.length > 0
      ? ['Why:', ...indent([...whyLines(why, style), ...cutLines(why, command, style)])]
      : [...sourceLines(sources, 'gave', style), ...sourceLines(sources, 'tried', style)]),
  ];
}

export function prettyFailure(failure: Failure, style: Style): string[] {
  const label = failure.kind === 'needs-lisp' ? style.yellow('NEEDS-LISP') : style.red('FAIL');
  return [heading(label, failure, style), ...indent(failureDetails(failure, style))];
}

export function prettyUpdate(label: string, update: Update, style: Style): string[] {
  const diff = update.diff.length > 0 ? update.diff : [{ kind: 'unexpected' as const, text: update.after }];
  return [
    heading(style.cyan(label), update, style),
    ...indent([...queryLines(update.query, style), ...prettyDiff(diff, style)]),
  ];
}

function heading(label: string, about: Failure | Update, style: Style): string {
  return `${label} ${style.bold(printable(lineText(about)))} ${printable(about.test)}`;
}

export function queryLines(query: string, style: Style): string[] {
  const [first, ...rest] = printableLines(query);
  return [`${style.dim('KM>')} ${first}`, ...indent(rest, 4)];
}

function answerLines({ diff, expected, actual, message }: Failure, style: Style): string[] {
  if (diff?.some(({ kind }) => kind !== 'same')) return prettyDiff(diff, style);
  if (message === `The answer is ${actual}.`) return [];
  return [
    ...(expected === undefined ? [] : printableLines(`expected: ${expected}`)),
    ...(actual === undefined ? [] : printableLines(`actual:   ${actual}`)),
  ];
}

/** Its steps have no prompt before them, so that they can be pasted at one. */
export function counterexampleLines({ counterexample }: Pick<Failure, 'counterexample'>): string[] {
  const { steps = [], values = [] } = counterexample ?? {};
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [title, ...indent(lines.flatMap((line) => printableLines(line)))] : [];
  return [
    ...section('Counterexample:', steps),
    ...section(
      'Compared:',
      values.map(({ expression, value }) => `${expression} is ${value}`),
    ),
  ];
}

function sourceLines(sources: readonly RuleSource[], role: RuleSource['role'], style: Style): string[] {
  const all = sources.filter((source) => source.role === role);
  if (all.length === 0) return [];
  const lines = all.map((source) => `${printable(lineText(source))} ${style.dim(printable(clip(source.rule, 100)))}`);
  return [sourceHeadings[role], ...indent(atMost(lines, SOURCES_SHOWN))];
}

/** For a failure whose reason was cut: the command that gives all of it. */
export function whyCommand({ file, line, why = [] }: Pick<Failure, 'file' | 'line' | 'why'>): string | undefined {
  if (omittedFrom(why) === 0) return undefined;
  const place = lineText({ file, line });
  return `km-test why ${/^[\w./:@+-]+$/.test(place) ? place : `'${place.replaceAll("'", "'\\''")}'`}`;
}

function cutLines(why: readonly WhyNode[], command: string | undefined, style: Style): string[] {
  const count = omittedFrom(why);
  return count === 0
    ? []
    : [style.dim(printable(`… ${counted(count, 'more reason')} left out. To see all, run ${command}`))];
}

/** A line for each node, with its place at the end and its reasons indented below it. */
export function whyLines(nodes: readonly WhyNode[], style: Style): string[] {
  return nodes.flatMap(({ text, file, line, children, omitted }) => {
    const place = file === undefined ? '' : ` ${style.dim(`(${printable(placeText({ file, line }))})`)}`;
    const cut = omitted ? ` ${style.dim(`[+${omitted}]`)}` : '';
    return [`${printable(text)}${place}${cut}`, ...indent(whyLines(children, style))];
  });
}
