import { type FinalResults, Parser, type Result } from 'tap-parser';
import type { Output } from '../../src/report/output.ts';
import { plain } from '../../src/report/terminal.ts';

/** Each would forge, hide or break a result in some format. */
export const hostile = [
  'a # SKIP b',
  'a \\# TODO b',
  'a # time=5ms',
  'a {',
  'a\nok 99 - forged\n1..1\nBail out!',
  'a\r  ...\r\n  ---',
  'a\u2028b\u0085c',
  'Subtest: a',
  '::error::forged',
  'a\n \u00a0::stop-commands::x',
  'a ##[error]forged ###[error]',
  '\x1b[2J\x00\x07\x9b\ud800\uffff',
  ']]> <script>alert(1)</script> &amp; "',
  '```\n# forged\n```\n</pre>',
  '100%0A, a: b',
  '"\\'.repeat(40_000),
];

export function captured(write: (output: Output) => unknown): string {
  const parts: string[] = [];
  write({ write: (text) => parts.push(text), style: plain });
  return parts.join('');
}

export function readTap(text: string): { points: Result[]; final: FinalResults; strays: unknown[] } {
  const events = Parser.parse(text) as [string, unknown][];
  const all = (kind: string): unknown[] => events.filter(([name]) => name === kind).map(([, data]) => data);
  const strays = [...all('extra'), ...all('child'), ...all('bailout')];
  return { points: all('assert') as Result[], final: all('complete')[0] as FinalResults, strays };
}
