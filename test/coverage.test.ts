import t from 'tap';
import { coverageTable } from '../src/report/coverage/coverage-table.ts';
import { lcovText } from '../src/report/coverage/lcov-text.ts';
import type { RuleHits } from '../src/run/results.ts';
import { needs } from './support/needs.ts';
import { Sandbox } from './support/sandbox.ts';

const rule = (file: string, line: number, hits: number): RuleHits => ({ file, line, column: 1, hits });
const rules = [
  ...[2, 0, 0, 0].map((hits, index) => rule('kb/car.km', index + 1, hits)),
  rule('kb/car.km', 6, 3),
  rule('kb/car.km', 6, 0),
  rule('kb/van.km', 1, 1),
];

t.test('the table gives each line on which an uncovered rule starts', async (t) => {
  t.strictSame(coverageTable(rules).split('\n'), [
    'File       Covered  Rules      %  Uncovered lines',
    'kb/car.km        2      6   33.3  2-4, 6',
    'kb/van.km        1      1  100.0',
    'All files        3      7   42.8',
    '',
  ]);
  t.match(coverageTable([]), /All files +0 +0 +100\.0/);
  const nearlyAll = Array.from({ length: 5000 }, (_, index) => rule('a.km', index + 1, index));
  t.match(coverageTable(nearlyAll), /All files +4999 +5000 +99\.9/);
});

t.test('in lcov, rules that share a line are its branches', async (t) => {
  t.strictSame(
    lcovText(rules)
      .split('end_of_record\n')
      .map((record) => record.replaceAll('\n', ' ')),
    [
      'TN: SF:kb/car.km BRDA:6,0,0,3 BRDA:6,0,1,0 BRF:2 BRH:1 DA:1,2 DA:2,0 DA:3,0 DA:4,0 DA:6,3 LF:5 LH:2 ',
      'TN: SF:kb/van.km DA:1,1 LF:1 LH:1 ',
      '',
    ],
  );
});

t.test('genhtml renders it', needs('genhtml'), async (t) => {
  const source = ';\n'.repeat(6);
  const box = new Sandbox(t, { 'kb/car.km': source, 'kb/van.km': source, 'lcov.info': lcovText(rules) });
  const rendered = box.spawn('genhtml', ['--branch-coverage', '--output-directory', 'html', 'lcov.info']);
  t.match(rendered, { status: 0, stdout: /3 of 6 lines[\s\S]*1 of 2 branches/ });
});
