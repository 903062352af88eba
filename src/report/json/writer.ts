import { unicodeEscape } from '../../common/unicode-escape.ts';
import type { Problem } from '../../km/index.ts';
import type { Output } from '../output.ts';
import { messageWithFix } from '../wording.ts';

/** JSON that reads back exactly, yet holds nothing that a terminal, a CI log or a YAML reader would act on. */
export function jsonText(value: unknown, indentation = 0): string {
  return JSON.stringify(value, null, indentation).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|(?<=##)\[/g,
    unicodeEscape,
  );
}

export function writeJson(output: Output, fields: object): void {
  output.write(`${jsonText({ version: 1, ...fields }, 2)}\n`);
}

export function problemJson(problem: Problem): object {
  const { file, line, column, endLine, endColumn, severity, code, replacement, related } = problem;
  return {
    file,
    line,
    column,
    endLine,
    endColumn,
    severity,
    code,
    message: messageWithFix(problem),
    replacement,
    related,
  };
}
