import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { Linter, lintVersion } from '../src/features/lint/index.ts';
import { fileIndex, KbIndex } from '../src/index/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { withTexts } from '../src/kb/files/kb-files.ts';
import { KeptFiles } from '../src/kb/files/kept-files.ts';
import { type Problem, Source } from '../src/km/index.ts';
import { checkProperty } from './support/property.ts';
import { root, Sandbox } from './support/sandbox.ts';

const { dir } = new Sandbox(t, {});
/** These are there, but not listed. */
const [LOADED, NEARBY] = ['loaded.km', 'nearby.lisp'];

type Texts = Map<string, string>;

/** A KB as an editor holds it. */
class OpenKb {
  private readonly files = new KeptFiles(new DiskFiles(dir));
  private readonly linter = new Linter();
  private previous?: KbIndex;

  constructor(readonly texts: Texts) {}

  index(): KbIndex {
    this.files.overlay(this.overlay);
    return (this.previous = new KbIndex(this.files, this.paths, this.previous));
  }

  warm(): Problem[] {
    return this.linter.lint(this.index(), () => [join(dir, NEARBY)]);
  }

  cold(): Problem[] {
    return lintVersion(withTexts(new DiskFiles(dir), this.overlay), this.paths, () => [join(dir, NEARBY)]).problems;
  }

  private get overlay(): Texts {
    return new Map([...this.texts].map(([name, text]) => [join(dir, name), text]));
  }

  private get paths(): string[] {
    return [...this.texts.keys()].filter((name) => name !== LOADED && name !== NEARBY).map((name) => join(dir, name));
  }
}

function dataFile(name: string): string {
  return readFileSync(join(root, 'test/data', name), 'utf8');
}

/** The forms of one data file, dealt out to several, so that each file depends on the others. */
function dealtOut(name: string): Texts {
  const forms = dataFile(name).split(/^(?=\()/m);
  const share = (hand: number): string => forms.filter((_, index) => index % 4 === hand).join('');
  return new Map([
    ['a.km', `${share(0)}\n(load-kb "${LOADED}")\n(every Car has (range (#'(LAMBDA () (FAR 1)))))\n`],
    [LOADED, share(1)],
    ['b.km', share(2)],
    ['c.km', share(3)],
    ['own.lisp', '(defun far (x) (farther x))\n'],
    [
      NEARBY,
      "(defun farther (x) x)\n(defun gulf (a b) (lost a b))\n(push '(|gulf| gulf) *user-defined-infix-operators*)\n",
    ],
  ]);
}

const KBS = [
  ...['types', 'constants', 'declarations', 'stars', 'cycles', 'allowed', 'expressions'].map(
    (name) => `lint/${name}.km`,
  ),
  ...['payroll', 'irrigation'].map((name) => `layered/${name}.km`),
].map(dealtOut);
const KEYS = ['', '(', ')', ' ', 'x', '*', '"', ';', '\n', "'", '1'];
const LINES = [
  '(reset-kb)',
  'NIL',
  `(load-kb "${LOADED}")`,
  '(load-kb "own.lisp")',
  '(load-kb "absent.km")',
  '(SETQ *LINEAR-PATHS* T)',
  "(SETQ *USER-DEFINED-INFIX-OPERATORS* '((gulf MAX)))",
  '(every Car has (margin ((1 gulf 2))))',
  '(defun farther (x) x)',
  '; km-test allow out-of-range: it is meant',
];

/** `pick` chooses one of some items. */
type Edit = (texts: Texts, pick: <Item>(items: readonly Item[]) => Item, first: Texts) => unknown;

/** Puts something in the place of one match in one file. */
function replacing(pattern: RegExp, choices: (all: string) => readonly string[]): Edit {
  return (texts, pick) => {
    const [name, text] = pick([...texts]);
    const match = pick([...text.matchAll(pattern)]);
    const replacement = pick(choices([...texts.values()].join('\n'))) ?? '';
    if (match) texts.set(name, text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length));
  };
}

/** Puts another match of the pattern in the place of one. */
function swapping(pattern: RegExp): Edit {
  return replacing(pattern, (all) => all.match(pattern) ?? []);
}

const EDITS: readonly Edit[] = [
  replacing(/(?:)/g, () => KEYS),
  replacing(/[^]/g, () => KEYS),
  replacing(/^/gm, () => LINES.map((line) => `${line}\n`)),
  replacing(/^\(.*\n/gm, () => ['']),
  swapping(/^\(.*\n/gm),
  swapping(/(?<=[ (])[A-Z][\w-]+/g),
  swapping(/(?<=\(|the )[a-z][\w-]+/g),
  swapping(/\*[\w-]+|"[^"]*"|(?<=[ (])[\d.]+/g),
  swapping(/(?<=then |else )[^ ()]+/g),
  swapping(/\((domain|range|cardinality|superclasses|instance-of|instances|inverse) \([^()]*\)\)/g),
  swapping(/\((must-be-a|possible-values|the|a) [^()]*\)/g),
  (texts, pick) => texts.size > 1 && texts.delete(pick([...texts.keys()])),
  (texts, pick, first) => texts.set(...pick([...first])),
];

t.test('after any edits, the findings are those of a cold lint', async (t) => {
  const step = fc.record({
    edit: fc.nat(EDITS.length - 1),
    choices: fc.noBias(fc.array(fc.nat(), { minLength: 3, maxLength: 3 })),
    // A keystroke may cancel the lint of the one before, at any stage.
    asked: fc.constantFrom('lint', 'lint', 'lint', 'types', 'nothing'),
  });
  const steps = fc.array(step, { minLength: 12, maxLength: 30 });
  const property = fc.property(fc.nat(KBS.length - 1), steps, (at, steps) => {
    const kb = new OpenKb(new Map(KBS[at]));
    kb.warm();
    for (const { edit, choices, asked } of steps) {
      let picks = 0;
      EDITS[edit](kb.texts, (items) => items[choices[picks++] % items.length], KBS[at]);
      if (asked === 'lint') deepStrictEqual(kb.warm(), kb.cold());
      else if (asked === 'nothing') kb.index();
      else
        deepStrictEqual(
          ruleSources(kb.index()).filter(({ file, text }) => kb.texts.get(file) !== text),
          [],
        );
    }
  });
  checkProperty(t, property, { runs: 30 });
});

function ruleSources({ types }: KbIndex): Source[] {
  return types.vocabulary.rules.flatMap(({ span }) => span?.source ?? []);
}

/** The text of one file, and the versions of another, each with the codes that the first must then get. */
const FAR_REACHING: Record<string, [text: string, ...versions: [text: string, codes: string][]]> = {
  'what a rule gives': [
    '(every Car has (cheap (((the band of Self) = *Low))))',
    ['(every Car has (band ((if (1 > 2) then *Low else *High))))', ''],
    ['(every Car has (band ((if (1 > 2) then *Mid else *High))))', 'impossible-comparison'],
    ['(every Car has (band ((:default (if (1 > 2) then *Mid else *High)))))', ''],
    ['(every Car has (band ((possible-values *Mid *High))))', 'impossible-comparison'],
    ['(every Car has (band ((possible-values *Low *High))))', ''],
  ],
  'what a description gives, and whether all can be read': [
    '(every Car has (band ((if (1 > 2) then *Mid else *High))) (cheap (((the band of Self) = *Low))))',
    ['(every Fleet has (cars ((a Car with (band (*Low))))))', ''],
    ['(every Fleet has (cars ((a Car with (band (*Top))))))', 'impossible-comparison'],
    ['(a Car with (band (*Top)))', 'impossible-comparison'],
    ['(a Car with (band (*Top)))\n(a', ''],
  ],
  'which slots there are': [
    '(Car has (subclasses (Van))) (Driver has (superclasses (Thing))) (Car has (superclasses (Thing)))' +
      '(age has (domain (Driver))) (every Van has (age-of-driver ((the age of Self))))',
    ['', 'out-of-domain'],
    ['(driver has (domain (Car)) (range (Driver)))', 'missing-step'],
  ],
  'which classes are of slots': [
    '(size has (instance-of (Property))) (every Car has (big ((Self size))))',
    ['(Property has (superclasses (Thing)))', 'unknown-form'],
    ['(Property has (superclasses (Slot)))', 'short-path'],
  ],
};

for (const [name, [text, ...versions]] of Object.entries(FAR_REACHING)) {
  t.test(`an edit reaches another file by ${name}`, async (t) => {
    const kb = new OpenKb(new Map([['reader.km', text]]));
    for (const [edited, codes] of versions) {
      kb.texts.set('edited.km', edited);
      const problems = kb.warm();
      t.same(problems, kb.cold());
      const ofReader = problems.filter(({ file, code }) => file === 'reader.km' && code !== 'undeclared-slot');
      t.equal(ofReader.map(({ code }) => code).join(' '), codes, edited);
    }
  });
}

t.test('an edit checks again only its own file, and the forms whose answers it changes', async (t) => {
  // Each file has a finding, which is a new object if its form was checked again.
  const textOf = (n: number): string =>
    `(Part${n} has (superclasses (Thing)))\n(size${n} has (instance-of (Slot)) (range (Number)))\n` +
    `(every Part${n} has (size${n} (((the size${n + 1} of Self) + 1) (an Thing))))`;
  const kb = new OpenKb(new Map(Array.from({ length: 40 }, (_, n) => [`${n}.km`, textOf(n)])));
  let last = kb.warm();
  const checkedAfter = (old: string, text: string): unknown[] => {
    kb.texts.set('7.km', textOf(7).replace(old, text));
    const before = new Set(last);
    last = kb.warm();
    return last.filter((each) => each.code === 'unknown-form' && !before.has(each)).map(({ file }) => file);
  };
  const { lastingTypes } = kb.index().parts[0];
  t.same(checkedAfter('+ 1', '+ 12'), ['7.km']);
  t.equal(kb.index().parts[0].lastingTypes, lastingTypes, 'and an edit within a rule makes no new types');
  t.same(checkedAfter('Number', 'String'), ['6.km', '7.km']);
  t.same(checkedAfter('Number', 'String'), []);
});

t.test('half-typed text never makes lint throw', async (t) => {
  const linter = new Linter();
  const kb = new OpenKb(new Map([['a.km', '(age has (instance-of (Slot)) (domain (Driver)) (range (Number)))']]));
  const texts = ['expressions', 'slot-shapes', 'bars', 'operators', 'settings'].map((name) =>
    dataFile(`lint/${name}.km`),
  );
  const forms = texts.flatMap((text) => text.replace(/ *;.*/g, '').split(/^(?=\()/m));
  // To say where a long form lacks a parenthesis takes long, so only its start is typed.
  for (const form of forms.map((each) => each.slice(0, 150))) {
    for (let length = 0; length <= form.length; length++) {
      // An editor may close each parenthesis as it is typed.
      const typed = form.slice(0, length);
      const text = `${typed}${')'.repeat(Math.max(0, typed.split('(').length - typed.split(')').length))}\n${typed}`;
      kb.texts.set('b.km', text);
      kb.warm();
      linter.lintOnTop(kb.index(), [fileIndex(new Source('suite.km', text))]);
    }
  }
  t.same(kb.warm(), kb.cold());
});
