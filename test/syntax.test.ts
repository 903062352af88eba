import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import editDistance from 'damerau-levenshtein';
import fc from 'fast-check';
import t from 'tap';
import { float, toFloat } from '../src/km/syntax/arithmetic.ts';
import { Character } from '../src/km/syntax/foreign-literals.ts';
import {
  isIncomplete,
  itemSpans,
  List,
  list,
  NameIndex,
  nearestName,
  type Problem,
  parseNumber,
  printTerm,
  type ReadForm,
  readForms,
  readTerm,
  Source,
  sameTerm,
  single,
  sym,
  type Term,
  toDouble,
  withinTolerance,
} from '../src/km/syntax/index.ts';
import { integer, rational } from '../src/km/syntax/rational.ts';
import { markedLines } from './support/marked-lines.ts';
import { checkProperty } from './support/property.ts';
import { root } from './support/sandbox.ts';

function readAll(text: string, foldCase = false): { forms: ReadForm[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const forms = [...readForms(new Source('kb.km', text), (problem) => problems.push(problem), { foldCase })];
  return { forms, problems };
}

const folder = join(root, 'test/data/syntax');
for (const file of readdirSync(folder)) {
  t.test(`${file} gives its marked errors and forms, with LF or CRLF`, async (t) => {
    for (const lineEnd of ['\n', '\r\n']) {
      const text = readFileSync(join(folder, file), 'utf8').replace(/\r?\n/g, lineEnd);
      const { forms, problems } = readAll(text);
      const errors = markedLines(text, 'error');
      t.same(
        problems.map(({ line }) => line),
        errors.map(({ line }) => line),
      );
      for (const [index, { message, fix }] of problems.entries()) t.match(`${message} ${fix}`, errors[index]?.text);
      t.same(
        forms.map(({ span }) => span.source.locate(span.offset).line),
        markedLines(text, 'read').map(({ line }) => line),
      );
    }
  });
}

t.test('text is read as Lisp reads it', async (t) => {
  const asKm = [
    ['(a  |b|c big\\ box |12| 1+2 3D 1-to-N a#b nil NIL ())', '(a bc |big box| |12| 1+2 3D 1-to-N a#b nil NIL NIL)'],
    ["('a #'b #,c `(d ,e ,@f) it's #$g CL-USER::h :|i j|)", "('a #'b #,c `(d ,e ,@f) it 's g h :|i j|)"],
    ['(1 #| 2 #| 3 |# |# ; 4\n "a\\nb\\"" "c\r\nd")', '(1 "anb\\"" "c\r\nd")'],
    ['((a . (b)) (a . NIL))', '((a b) (a))'],
  ];
  for (const [text, printed] of asKm) t.equal(printTerm(readTerm(text)), printed);
  const lisp = '(km::Foo |Bar| #$(the x #ty) z #+sbcl 1 #-sbcl 2 #+(or allegro (not sbcl)) (3) (a . b))';
  t.equal(printTerm(readTerm(lisp, { foldCase: true })), '(FOO Bar (the x Y) Z 1 (A . B))');
  t.equal(printTerm(readTerm('(:set "a" |b c| #\\d)'), { readably: false }), '(set a b c d)');
  t.equal(printTerm(readTerm('(a b)'), { name: ({ name }) => (name === 'b' ? 'c' : undefined) }), '(a c)');
  for (const text of ['', 'a b', '(a', '(a . b)', 'KM::h']) t.throws(() => readTerm(text), { code: 'syntax' });
});

t.test('places and comments', async (t) => {
  const offsets = (text: string): number[] => itemSpans(readTerm(text) as List).map(({ offset }) => offset);
  t.same(offsets('( a #|b|# "c" \'(d) ; e\n 1)'), [2, 10, 14, 24]);
  t.same(offsets("#' (a)"), [0, 3]);
  t.same(itemSpans(list([1])), []);
  const comments: string[] = [];
  readTerm('(#|x|# _Pet1 #|"a Cat"|# (b) #|y|#) #|z|#', {
    onComment: (text, previous) => comments.push(`${previous === undefined ? '' : printTerm(previous)}=${text}`),
  });
  t.same(comments, ['=x', '_Pet1="a Cat"', '(b)=y', '(_Pet1 (b))=z']);
  t.same(['(a', '"a', '#| a', "'", '|a', '(a) (b'].map(isIncomplete), Array(6).fill(true));
  t.same(['', '(a)', ')', '(a)) (', '; ('].map(isIncomplete), Array(5).fill(false));
});

t.test('limits', async (t) => {
  const nested = (depth: number): string => `${'('.repeat(depth)}a${')'.repeat(depth)}`;
  t.equal(printTerm(readTerm(nested(1000))), nested(1000));
  const tooDeep = readAll(`${nested(100_000)}\n(a)`);
  t.match([tooDeep.problems, tooDeep.forms.length], [[{ message: /1000 deep/, column: 1001 }], 1]);
  t.equal(printTerm(readTerm('9'.repeat(29_000))).length, 29_000);
  t.throws(() => readTerm('9'.repeat(31_000)), /30000 digits/);
  t.equal(readAll('(a has (b (c))\n'.repeat(3000)).problems.length, 3000);
});

t.test("numbers are equal by KM's rule", async (t) => {
  const areEqual = (pair: string): boolean => {
    const [a, b] = pair.split(' ').map((text) => parseNumber(text) ?? 0);
    return withinTolerance(a, b, single(0.0001));
  };
  for (const pair of ['1 1.0', '4.99999 5', '1/3 0.33333', '0 0.0', '1e-9 1.00001e-9']) t.ok(areEqual(pair), pair);
  for (const pair of ['499999 500000', '0.00001 0.00002', '0 1e-30', '1000 1000.001', '3e38 -3e38'])
    t.notOk(areEqual(pair), pair);
});

t.test('nearestName', async (t) => {
  const names = ['Be-Contained', 'Be-Confined', 'color', 'colors', 'of', 'tests'];
  const nearest = ['Be-Contianed', 'colour', 'COLOR', 'test', 'if', 'weight'].map((name) => nearestName(name, names));
  t.same(nearest, ['Be-Contained', 'color', 'color', 'tests', undefined, undefined]);
});

t.test('an index of names suggests what measuring each name does', async (t) => {
  const name = fc.string({ unit: fc.constantFrom('a', 'b', 'c', 'A', '-', '1'), maxLength: 13, size: 'max' });
  const agrees = fc.property(name, fc.array(name, { maxLength: 60, size: 'max' }), (typed, others) => {
    const known = [...others, ...others.map((each) => typed.slice(0, 4) + each.slice(0, 3) + typed.slice(6))];
    const slips = (each: string): number => editDistance(typed.toLowerCase(), each.toLowerCase()).steps;
    const allowed = [3, 7, 11].filter((length) => typed.length >= length).length;
    const close = known.filter((each) => each !== typed && slips(each) <= allowed);
    const [nearest] = close.sort().sort((a, b) => slips(a) - slips(b));
    return new NameIndex(known).nearest(typed) === nearest && nearestName(typed, known) === nearest;
  });
  checkProperty(t, agrees, { runs: 1000 });
});

function property<Input>(name: string, input: fc.Arbitrary<Input>, holds: (input: Input) => boolean): void {
  checkProperty(t, fc.property(input, holds), { runs: 1000, name });
}

const PIECES = [
  ...'()()(())"|\\#\'`,@.:; \n\r\t+-/019edaé'.split(''),
  '#|',
  '|#',
  '#\\',
  '#+',
  'NIL',
  '\n(x has ',
  ' with ',
];
const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: 'max' });
const finite = { noNaN: true, noDefaultInfinity: true };
const { term } = fc.letrec<{ term: Term }>((recur) => ({
  term: fc.oneof(
    { depthSize: 'small' },
    fc
      .string({ unit: fc.constantFrom(...PIECES), maxLength: 4 })
      .filter((name) => name !== 'NIL')
      .map(sym),
    awkwardText,
    fc.bigInt().map(integer),
    fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([top, bottom]) => rational(top, bottom)),
    fc.float(finite).map(single),
    fc.double(finite).map((value) => float(value, true)),
    fc.constantFrom(...PIECES.filter((piece) => piece.length === 1)).map((text) => Character.of(text)),
    fc.array(recur('term'), { maxLength: 5 }).map((items) => list(items)),
    fc
      .tuple(fc.constantFrom('QUOTE', 'FUNCTION', 'UNQUOTE', 'BACKQUOTE', 'COMMA', 'COMMA-AT').map(sym), recur('term'))
      .map((items) => list(items)),
  ),
}));

property('a printed term reads back the same', term, (each) => sameTerm(readTerm(printTerm(each)), each));

property(
  'valid forms are never flagged, however they are laid out',
  fc.tuple(fc.array(term), fc.infiniteStream(fc.constantFrom(' ', '\n', '\n  ', '\r\n\t'))),
  ([terms, gaps]) => {
    const layOut = (each: Term): string =>
      each instanceof List
        ? `(${each.items.map((item) => layOut(item) + gaps.next().value).join('')})`
        : printTerm(each);
    const { forms, problems } = readAll(terms.map((each) => gaps.next().value + layOut(each)).join(''));
    return problems.length === 0 && sameTerm(list(forms.map((form) => form.term)), list(terms));
  },
);

property(
  'any text gives forms, or errors with a place and a fix',
  fc.tuple(awkwardText, fc.boolean()),
  ([text, foldCase]) => {
    const { forms, problems } = readAll(text, foldCase);
    const lines = text.split(/\r\n?|\n/).length;
    const isPlaced = ({ line = 0, column = 0, fix }: Problem): boolean =>
      line >= 1 && line <= lines && column >= 1 && fix !== undefined;
    const readsAgain = ({ term, span }: ReadForm): boolean =>
      sameTerm(readAll(text.slice(span.offset, span.end), foldCase).forms[0].term, term);
    return problems.every(isPlaced) && forms.every(readsAgain);
  },
);

property(
  'a ratio becomes the nearest float',
  fc.tuple(fc.integer(), fc.integer({ min: 1 })),
  ([top, bottom]) => toDouble(toFloat(rational(BigInt(top), BigInt(bottom)), true)) === top / bottom,
);
