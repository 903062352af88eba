import { isAbsolute, relative, resolve, sep } from 'node:path';
import { groupBy } from '../../common/collections.ts';
import { repositoryRoot } from '../../common/repository-root.ts';
import { clip } from '../../common/text.ts';
import type { Problem } from '../../km/index.ts';
import { prettyProblem } from '../problem-text.ts';
import { plain, printable, printableLines } from '../terminal.ts';

/** GitHub shows this many annotations of each level for a step, and this much of each. */
const MOST_SHOWN = 10;
const LONGEST_MESSAGE = 4000;

/** `file` is relative to the working directory. */
export interface Annotation extends Pick<Problem, 'file' | 'line' | 'column' | 'endLine' | 'endColumn'> {
  readonly level: 'error' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
  /** It is on an edited line, so others of its level give way to it. */
  readonly isOnEdit?: boolean;
}

export function problemAnnotation(problem: Problem): Annotation {
  const { severity: level, file, line, column, endLine, endColumn, code } = problem;
  const message = prettyProblem(problem, plain).join('\n');
  return { level, file, line, column, endLine, endColumn, title: code, message };
}

/** The workflow commands that make the annotations, one a line. Their paths start at the repository's root. */
export function annotationCommands(annotations: readonly Annotation[]): string {
  const root = repositoryRoot();
  const ranked = annotations.toSorted((a, b) => Number(b.isOnEdit ?? false) - Number(a.isOnEdit ?? false));
  return [...groupBy(ranked, ({ level }) => level).values()]
    .flatMap(withinCap)
    .map((annotation) => `${command(annotation, root)}\n`)
    .join('');
}

function withinCap(annotations: Annotation[]): Annotation[] {
  if (annotations.length <= MOST_SHOWN) return annotations;
  const shown = annotations.slice(0, MOST_SHOWN - 1);
  const last = annotations[shown.length];
  const more = `… and ${annotations.length - MOST_SHOWN} more: see the step summary or the log.`;
  return [...shown, { ...last, message: `${clip(last.message, LONGEST_MESSAGE / 2)}\n\n${more}` }];
}

function command({ level, file, line, column, endLine, endColumn, title, message }: Annotation, root: string): string {
  // GitHub takes an end column only within one line.
  const place = { line, col: column, ...(endLine === line ? { endColumn } : { endLine }) };
  const path = file && relative(root, resolve(file)).replaceAll(sep, '/');
  const inRepository = path && !path.startsWith('../') && !isAbsolute(path);
  const properties = Object.entries({ ...(inRepository && { file: path, ...place }), title: clip(title, 200) })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeCommand(printable(String(value)), /[%:,]/g)}`);
  const text = clip(printableLines(message).join('\n'), LONGEST_MESSAGE);
  return `::${level} ${properties.join(',')}::${escapeCommand(text, /[%\n]/g)}`;
}

function escapeCommand(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
