import { unicodeEscape } from '../../common/text.ts';
import type { Problem } from '../../km/index.ts';
import { messageWithFix } from '../wording.ts';

/** JSON that reads back exactly, yet holds nothing that a terminal, a CI log or a YAML reader would act on. */
export function jsonText(value: unknown, indentation = 0): string {
  return JSON.stringify(value, null, indentation).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|(?<=##)\[/g,
    unicodeEscape,
  );
}

export interface JsonReport {
  readonly problems: readonly Problem[];
  readonly [field: string]: unknown;
}

export function jsonDocument(report: JsonReport): string {
  return `${jsonText({ version: 1, ...report, problems: report.problems.map(problemJson) }, 2)}\n`;
}

export function problemJson(problem: Problem): object {
  const head = pick(problem, 'file', 'line', 'column', 'endLine', 'endColumn', 'severity', 'code');
  return { ...head, message: messageWithFix(problem), ...pick(problem, 'replacement', 'related', 'witness') };
}

/** These fields, in this order. What the docs do not list must stay out of a report. */
export function pick<Value>(value: Value, ...keys: (keyof Value)[]): object {
  return Object.fromEntries(keys.map((key) => [key, value[key]]));
}
