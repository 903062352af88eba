import { groupBy } from '../common/collections.ts';
import { clip, counted } from '../common/text.ts';
import { isError, type Problem } from '../km/index.ts';
import { indent, printable, printableLines, type Style } from './terminal.ts';
import { atMost, placeText } from './wording.ts';

const EXCERPT_WIDTH = 110;
const MOST_BLOCKS = 500;
const MOST_PLACES = 100;
const THE_REST = '--reporter json lists them all';

/** A block of lines for each problem. A repeat adds only its place to the first one's block. A flood is cut short. */
export function prettyProblems(problems: readonly Problem[], style: Style): string[][] {
  const keyOf = ({ severity, code, message, fix, related }: Problem): string =>
    JSON.stringify([severity, code, message, fix, related]);
  const groups = [...groupBy(problems, keyOf).values()];
  const rank = ([{ severity }]: Problem[]): number => Number(severity !== 'error');
  const hidden = new Set(groups.toSorted((a, b) => rank(a) - rank(b)).slice(MOST_BLOCKS));
  const blocks = groups.filter((group) => !hidden.has(group)).map((group) => groupLines(group, style));
  if (hidden.size === 0) return blocks;
  return [...blocks, [`Not shown: ${problemTally([...hidden].flat())}. ${THE_REST}.`]];
}

function groupLines([first, ...repeats]: readonly Problem[], style: Style): string[] {
  const all = repeats.map((repeat) => `also at ${printable(placeText(repeat))}`);
  const places = atMost(all, MOST_PLACES, (count) => `and at ${counted(count, 'more place')}: ${THE_REST}`);
  return [...prettyProblem(first, style), ...places.map((place) => style.dim(`  ${place}`))];
}

export function prettyProblem(problem: Problem, style: Style): string[] {
  const { severity, code, fix, related = [] } = problem;
  const place = placeText(problem);
  const paint = severity === 'error' ? style.red : style.yellow;
  const label = paint(`${severity}[${code}]`);
  const [headline, ...more] = printableLines(problem.message);
  return [
    `${place && `${style.bold(printable(place))}: `}${label}: ${headline}`,
    ...indent([
      ...more,
      ...excerptLines(problem, style),
      ...related.map((each) => printable([placeText(each), each.note].filter(Boolean).join(': '))),
      ...witnessLines(problem, style),
      ...(fix === undefined ? [] : printableLines(`fix: ${fix}`).map(style.cyan)),
    ]),
  ];
}

function witnessLines({ witness }: Problem, style: Style): string[] {
  const forms = witness ? [...witness.steps, witness.query] : [];
  return forms.flatMap((form) =>
    printableLines(form).map((line, index) => `${index === 0 ? style.dim('KM>') : '   '} ${line}`),
  );
}

function excerptLines({ excerpt, line }: Problem, style: Style): string[] {
  if (excerpt === undefined) return [];
  const start = excerpt.caret < EXCERPT_WIDTH - 20 ? 0 : excerpt.caret - 40;
  const before = (start > 0 ? '…' : '') + excerpt.text.slice(start, excerpt.caret);
  const text = clip(before + excerpt.text.slice(excerpt.caret), EXCERPT_WIDTH);
  const number = String(line ?? '');
  return [
    `${style.dim(`${number} |`)} ${printable(text)}`,
    `${style.dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(printable(before).length)}${style.red('^')}`,
  ];
}

export function countProblems(problems: readonly Problem[]): { errors: number; warnings: number } {
  const errors = problems.filter(isError).length;
  return { errors, warnings: problems.length - errors };
}

/** `2 errors, 1 warning` */
export function problemTally(problems: readonly Problem[]): string {
  const { errors, warnings } = countProblems(problems);
  return `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
}
