import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import t from 'tap';
import {
  definedBy,
  differenceBetween,
  fileIndex,
  findEdits,
  KbIndex,
  Speller,
  type Statement,
  statementsOf,
} from '../src/index/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import {
  Item,
  itemSpans,
  List,
  type Node,
  printTerm,
  type Range,
  rangeOf,
  readTerm,
  Source,
  sym,
  type Term,
  walk,
} from '../src/km/index.ts';
import { checkProperty } from './support/property.ts';
import { kbText } from './support/random-km.ts';
import { Sandbox } from './support/sandbox.ts';

const textIn = ({ source, offset, end }: Range): string => source.text.slice(offset, end);
const index = (text: string, file = 'kb.km'): readonly Statement[] => statementsOf(new Source(file, text));
const shown = (term: Term | undefined): string => (term === undefined ? '-' : printTerm(term));

t.test('a range holds the text of its item, and no more', async (t) => {
  const items = (term: Term): string[] => itemSpans(term as List).map(textIn);
  const texts = ['a', '1.50', '"b ) c"', '|d e|', '()', "'(f)", '(g ; )\n h)'];
  t.same(items(readTerm(`( ${texts.join(' #| x |# ')} )`)), texts);
  t.same(items(readTerm("'x")), ["'", 'x']);
  t.same(items(readTerm('(a . (b c))')), ['a', 'b', 'c']);
  t.same(items(readTerm('(a #+no-such b c)')), ['a', 'c']);
  const [, template] = (readTerm('`(a ,b ,@(c d) e)') as List).items;
  t.same(items(template), ['a', ',b', ',@(c d)', 'e']);
  const lists = (template as List).items.filter((item) => item instanceof List);
  t.same(lists.flatMap((each) => rangeOf(each) ?? []).map(textIn), [',b', ',@(c d)']);
});

t.test('a statement for each slot, with its values', async (t) => {
  const statements = index(`(every Car also-has (parts ((a Door) [Why] 4.0)) (mass ()))
    ((the owner of *Car) has (pets (((*Rex) && (*Tom)))))
    (every Van has-definition (instance-of (Car)))`);
  t.same(
    statements.map((each) => [
      each.kind,
      each.verb?.name,
      shown(each.owner),
      textIn(each.range),
      each.values.map(({ range }) => textIn(range)),
    ]),
    [
      ['rule', 'also-has', 'Car', '(parts ((a Door) [Why] 4.0))', ['(a Door)', '4.0']],
      ['rule', 'also-has', 'Car', '(mass ())', []],
      ['fact', 'has', '(the owner of *Car)', '(pets (((*Rex) && (*Tom))))', ['((*Rex) && (*Tom))']],
      ['definition', 'has-definition', 'Van', '(instance-of (Car))', ['Car']],
    ],
  );
});

t.test('a statement knows what it stands in', async (t) => {
  const fact = (slot: string): string => `(*A has (${slot} (1)))`;
  const text = `${fact('z')} (in-situation *S) ${fact('b')} (in-theory *T ${fact('c')}) (new-situation) ${fact('d')}
    (global-situation) (in-every-situation Situation ${fact('e')})
    (a-prototype Car with (f (1))) ${fact('g')} (end-prototype) ${fact('h')}`;
  const facts = index(text).filter(({ slot }) => slot);
  t.same(
    facts.map(({ subject, scopes }) => [subject, ...scopes.map(({ kind, name }) => `${kind} ${shown(name)}`)]),
    [
      ['the z of *A'],
      ['the b of *A in situation *S', 'situation *S'],
      ['the c of *A in theory *T in situation *S', 'situation *S', 'theory *T'],
      ['the d of *A', 'situation -'],
      ['the e of *A in every situation Situation', 'every-situation Situation'],
      ['the f of the prototype of Car', 'prototype Car'],
      ['the g of *A in the prototype of Car', 'prototype Car'],
      ['the h of *A'],
    ],
  );
});

t.test('a Lisp definition has its name', async (t) => {
  const statements = index('(defun twice (x) (* 2 x)) (defvar *rate* 2) (print twice)', 'a.lisp');
  t.same(
    statements.map(({ defines }) => shown(defines)),
    ['TWICE', '*RATE*', '-'],
  );
});

t.test('edits between two versions', async (t) => {
  const base = new Source('kb.km', '(*A has (x (1 (2 + 3))) (y (1)))');
  const head = new Source('kb.km', '(*A has ; now with z\n (x (1 (2 + 4))) (z (1)))');
  const edited = findEdits([base], [head]);
  t.same(
    edited.map(({ kind }) => kind),
    ['changed', 'added', 'removed'],
  );
  const changes = edited.flatMap((edit) => (edit.kind === 'changed' ? differenceBetween(edit.before, edit.after) : []));
  t.same(
    changes.map(({ gone, come, offset }) => [gone.map(shown), come.map(shown), head.text[offset]]),
    [[['(2 + 3)'], ['(2 + 4)'], '4']],
  );
});

t.test('every action that moves on, and every load, changes the scope of what follows', async (t) => {
  const scopeAfter = (form: string): string[] | undefined =>
    index(`(in-theory *T) ${form} (*A has (x (1)))`)
      .at(-1)
      ?.scopes.map(({ kind }) => kind);
  t.same(scopeAfter('(do-concurrently-and-next (a Go))'), ['situation']);
  t.same(scopeAfter('(LOAD-NEWEST-KB "a")'), []);
  t.same(scopeAfter('(do (a Go))'), ['theory']);
});

t.test('what Lisp defines, at any depth', async (t) => {
  const defined = (text: string): string[] => definedBy(readTerm(text)).map(shown);
  t.same(defined('(LET ((N 0)) (DEFUN F (X) (SETQ N X *LAST* X)) (PUSH 1 *TABLE*))'), ['F', '*LAST*', '*TABLE*']);
  t.same(defined("(eval '(DEFVAR *RATE* 2))"), ['*RATE*']);
  t.same(defined('(setq *RATE* 3)'), ['*RATE*']);
});

t.test('the name at an offset, with its role', async (t) => {
  const text = `; Car
    (every Van has (|my parts| ((the Wheel spare of *Depot) [Why] "Car" (every Tyre with (size (4))))))
    (*Depot has (instance-of (Place)) (f (#'(LAMBDA () (G)))))`;
  const file = fileIndex(new Source('kb.km', text));
  const found = text.split('').map((_, offset) => file.referenceAt(offset));
  const lines = found.map((each) => each && `${textIn(each.range)}: ${each.filler ?? each.role}`);
  const expected = `every: other, Van: class, has: other, |my parts|: asserts, the: other, Wheel: class, spare: slot, of: other,
    *Depot: frame, [Why]: other, Tyre: class, with: other, size: tests, instance-of: asserts, Place: class, f: asserts,
    #': other, LAMBDA: other, G: other`;
  t.same([...new Set(lines)], [undefined, ...expected.split(/,\s+/)]);
  const depots = file.referencesTo([sym('*Depot')]);
  t.equal(depots.length, 2);
  t.equal(found.filter((each) => each?.name === sym('*Depot')).length, 2 * '*Depot'.length, 'each of its characters');
  t.same(file.referencesTo([sym('Car')]), []);
  t.equal(fileIndex(file.source), file, 'a source is indexed once');
});

t.test("a KB's index is the merge of its files', in the order of loading", async (t) => {
  const texts = {
    'main.km': '(color has (instance-of (Property))) (load-kb "old.lisp") (load-triples "t.km") (last-form)',
    'old.lisp': '(Property has (superclasses (Slot))) (load-kb "main.km")',
    't.km': '(*A color *Red)',
  };
  const { dir } = new Sandbox(t, texts);
  const kb = new KbIndex(new DiskFiles(dir), [join(dir, 'main.km')]);
  t.same(
    kb.forms().map(({ span }) => span.source.file),
    ['main.km', 'main.km', 'old.lisp', 'old.lisp', 'main.km', 'main.km'],
  );
  t.match(kb.problems, [{ file: 'old.lisp', message: 'main.km loads itself.' }]);
  t.ok(kb.declarations.slots.has(sym('color')) && kb.has(sym('*Red')) && kb.isWhole);
});

t.test('the name that was meant', async (t) => {
  const known = { class: ['Engine', 'Gate1'], slot: ['parts', 'last', 'superclasses'], instance: ['*Red', 'Rex'] };
  const speller = new Speller((kind) => known[kind].map(sym));
  const cases = [
    ['class', 'Enigne', 'Engine'],
    ['slot', 'Enigne', '-'],
    ['class', 'Gate2', 'Gate1'],
    ['instance', 'Red', '*Red'],
    ['slot', 'prats-of', 'parts-of'],
    ['slot', 'list', '-'],
    ['slot', 'superclass', 'superclasses'],
  ] as const;
  for (const [kind, name, meant] of cases) t.equal(shown(speller.nearest(kind, sym(name))), meant, `${kind} ${name}`);
});

t.test('declarations, which skip most expressions, have every slot that a whole walk meets', async (t) => {
  const agrees = (text: string): boolean => {
    const { forms, declarations } = fileIndex(new Source('kb.km', text));
    const met = new Set<Term>();
    const visitor = ({ filler, form }: Node): boolean => {
      if (filler) met.add(filler.slot.term);
      return form.kind !== 'quote';
    };
    for (const form of forms) walk(Item.of(form), visitor);
    return isDeepStrictEqual([...met], [...declarations.usedSlots]);
  };
  checkProperty(t, fc.property(kbText, agrees), { runs: 100 });
});
