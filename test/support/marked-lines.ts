import type { Test } from 'tap';
import type { Problem } from '../../src/km/index.ts';

/** The comments of the form `; error: text` in a data file, which say what must be reported on their line. */
export function markedLines(text: string, mark: string): { line: number; text: string }[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((content, index) =>
      [...content.matchAll(new RegExp(`[;,] ${mark}\\b:? ?(.*?)(?=, (?:error|warning|read)\\b|$)`, 'g'))].map(
        (found) => ({ line: index + 1, text: found[1] }),
      ),
    );
}

/** The problems of this severity are at the marked lines, and have the marks' texts, in which ` … ` stands for a gap. */
export function checkMarks(t: Test, problems: readonly Problem[], text: string, severity: string): void {
  const found = problems.filter((problem) => problem.severity === severity);
  const marks = markedLines(text, severity);
  t.same(
    found.map(({ line }) => line),
    marks.map(({ line }) => line),
    `the lines of the ${severity}s`,
  );
  for (const [index, { code, message, fix, line }] of found.entries()) {
    const said = `${code} ${message} ${fix}`;
    t.ok(
      marks[index]?.text.split(' … ').every((part) => said.includes(part)),
      `line ${line}`,
      { said },
    );
  }
}
