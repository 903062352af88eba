import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { decodeText, encodeLike, strayUtf8 } from '../src/kb/disk/encoding.ts';
import { checkProperty } from './support/property.ts';
import { Sandbox } from './support/sandbox.ts';

const bytes = (raw: string): Buffer => Buffer.from(raw, 'latin1');

const KB = '(*Thé has (price ("2 €")))\n';
const SPEC = 'kb: k.km\ntests:\n  - name: le thé\n    query: (the price of *Thé)\n';

t.test('every encoding gives the text, and the same bytes back', async (t) => {
  const text = '(«CAFÉ» has\r\n (a ("CAFÉ\u00a0!" \x93b\x94)))';
  const files = {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
    'Latin-1': bytes(text),
    'Latin-1 after the mark of UTF-8': bytes(`\xef\xbb\xbf${text}`),
    'UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  for (const [name, file] of Object.entries(files)) {
    t.equal(decodeText(file).text, text, name);
    t.strictSame(encodeLike(file, text), file, name);
  }
  for (const added of ['é→', 'Ã©', 'é Ã©']) t.equal(encodeLike(files['Latin-1'], added), undefined, added);
});

t.test('a file that can be read is written back byte for byte', async (t) => {
  const mark = fc.constantFrom('', '\xef\xbb\xbf', '\xff\xfe', '\xfe\xff');
  const piece = fc.constantFrom('a', '\n', '\xc3\xa9', '\xe9', '\x93', '\xe2\x86\x92', '\xef\xbb\xbf', '\xd8', '\0');
  const property = fc.property(mark, fc.string({ unit: piece }), (start, rest) => {
    const file = bytes(start + rest);
    const decoded = decodeText(file);
    return strayUtf8(decoded) !== undefined || encodeLike(file, decoded.text)?.equals(file) === true;
  });
  checkProperty(t, property, { runs: 2000 });
});

t.test('a spec in two encodings is refused, and the command that is given loses nothing', async (t) => {
  // As `--update` of 0.1.0 left a Latin-1 spec: the answer is in UTF-8, and the comment after it is not.
  const mixed = bytes(`${SPEC}    expect: ("2 \xe2\x82\xac") # au café\n`);
  const box = new Sandbox(t, { 'k.km': KB, 'a.spec.yaml': mixed });
  const run = box.kmTest(['--update', '--reporter', 'json']);
  const [problem] = JSON.parse(run.stdout).problems;
  t.equal(run.status, 2);
  t.match(problem, { file: 'a.spec.yaml', line: 5, column: 17, message: 'partly in Latin-1' });
  for (const [args, input] of [
    [['repl', '--kb', 'k.km'], '(1 + 1)\n:save a.spec.yaml\n'],
    [['import', 'session.txt', '--save', 'a.spec.yaml'], ''],
  ] as const) {
    box.write({ 'session.txt': 'KM> (1 + 1)\n(2)\n' });
    t.match(box.kmTest(args, { input }).stderr, 'partly in Latin-1', args[0]);
  }
  t.strictSame(readFileSync(box.path('a.spec.yaml')), mixed, 'nothing has written to it');

  t.equal(box.spawn('sh', ['-c', problem.message.slice(problem.message.indexOf('node -e'))]).status, 0);
  t.strictSame(readFileSync(box.path('a.spec.yaml')), Buffer.from(`${SPEC}    expect: ("2 €") # au café\n`));
  t.match(box.kmTest([]), { status: 0, stdout: '1 test: 1 passed' });
});

t.test('a KB in two encodings is refused, but not as the base of an audit', async (t) => {
  const box = new Sandbox(t, { 'old/k.km': bytes('; 90\xb0\n; caf\xc3\xa9\n(*A has (b (1)))\n') });
  t.match(box.kmTest(['lint', 'old']), { status: 1, stdout: /old\/k\.km:2:6: error\[file\].*partly in Latin-1/ });
  box.write({ 'new/k.km': '; 90°\n; café\n(*A has (b (1)))\n' });
  t.equal(box.kmTest(['audit', 'new', '--base', 'old']).status, 0);
});

t.test('UTF-16 with no mark is refused with its cause', async (t) => {
  const box = new Sandbox(t, { 'a.spec.yaml': Buffer.from(SPEC, 'utf16le'), 'k.km': Buffer.from(KB, 'utf16le') });
  t.match(box.kmTest([]), { status: 2, stdout: 'UTF-16 with no byte order mark' });
  t.match(box.kmTest(['lint', 'k.km']), { status: 1, stdout: 'UTF-16 with no byte order mark' });
});
