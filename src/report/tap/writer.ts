import { unicodeEscape } from '../../common/text.ts';
import type { Problem } from '../../km/index.ts';
import { jsonText, problemJson } from '../json/writer.ts';
import type { Output } from '../output.ts';
import { prettyProblem } from '../problem-text.ts';
import { plain, printable, printableLines } from '../terminal.ts';

/** `prove` cannot read a quoted string of tens of thousands of characters, but reads a block of any size. */
const LONGEST_QUOTED = 10_000;

/** Lines to show as they are, in a YAML block. The first must not start with a space. */
export class TapBlock {
  constructor(readonly lines: readonly string[]) {}
}

export interface TapPoint {
  readonly ok: boolean;
  readonly name: string;
  readonly directive?: 'SKIP' | 'TODO';
  readonly reason?: string;
  /** Numbers, strings, blocks, objects and lists of objects or of strings. */
  readonly diagnostics?: object;
}

/** Writes the part of TAP that `prove` and tap-parser both read. Hence version 13: `prove` refuses 14. */
export class TapWriter {
  private count = 0;

  constructor(private readonly output: Output) {
    output.write('TAP version 13\n');
  }

  point({ ok, name, directive, reason, diagnostics }: TapPoint): void {
    const why = reason ? ` ${escapeTap(reason)}` : '';
    const mark = directive ? ` # ${directive}${why}` : '';
    this.count++;
    const yaml = diagnostics ? ['---', ...yamlLines(diagnostics), '...'].map(nested) : [];
    this.write([`${ok ? 'ok' : 'not ok'} ${this.count} - ${escapeTap(name)}${mark}`, ...yaml]);
  }

  /** An error is a failed point, so that a reader fails the run as km-test does. A warning is a comment. */
  problem(problem: Problem): void {
    const lines = prettyProblem(problem, plain);
    if (problem.severity === 'warning') return this.comment(lines);
    const excerpt = problem.excerpt && new TapBlock(lines);
    this.point({ ok: false, name: lines[0], diagnostics: { ...problemJson(problem), excerpt } });
  }

  comment(lines: readonly string[]): void {
    this.write(lines.map((line) => `# ${printable(line).replace(/^Subtest/, ' $&')}`.trimEnd()));
  }

  end(): void {
    this.write([`1..${this.count}`]);
  }

  bailOut(reason: string): void {
    this.write([`Bail out! ${escapeTap(reason)}`]);
  }

  private write(lines: readonly string[]): void {
    this.output.write(`${lines.join('\n')}\n`);
  }
}

/** To tap-parser, a last `{` would open a subtest. */
function escapeTap(text: string): string {
  return text.trim().replace(/\{$/, unicodeEscape).split('#').map(printable).join('#').replace(/[\\#]/g, '\\$&');
}

function nested(line: string): string {
  return `  ${line}`;
}

function yamlLines(fields: object): string[] {
  return Object.entries(fields).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    if (value instanceof TapBlock) return blockLines(key, value.lines);
    if (Array.isArray(value)) return value.length === 0 ? [] : [`${key}:`, ...value.flatMap(itemLines).map(nested)];
    if (typeof value === 'object' && value !== null) return [`${key}:`, ...yamlLines(value).map(nested)];
    const text = jsonText(value);
    return typeof value === 'string' && text.length > LONGEST_QUOTED
      ? blockLines(key, printableLines(value.trimStart()))
      : [`${key}: ${text}`];
  });
}

function blockLines(key: string, lines: readonly string[]): string[] {
  return [`${key}: |`, ...lines.map(nested)];
}

function itemLines(item: object | string): string[] {
  // `prove` takes an item with a colon and a space in it for a mapping, quoted or not.
  if (typeof item === 'string') return [`- ${jsonText(item).replace(/:(?=\s)/g, unicodeEscape)}`];
  const [first, ...rest] = yamlLines(item);
  return [`- ${first}`, ...rest.map(nested)];
}
