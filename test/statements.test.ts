import t from 'tap';
import { differenceBetween, findEdits } from '../src/index/statements/edits.ts';
import { type Statement, statementsOf } from '../src/index/statements/statements.ts';
import { itemSpans, List, printTerm, type Range, rangeOf, readTerm, Source, type Term } from '../src/km/index.ts';

const textIn = ({ source, offset, end }: Range): string => source.text.slice(offset, end);
const index = (text: string, file = 'kb.km'): Statement[] => statementsOf(new Source(file, text));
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
    ((the owner of *Car) has (pets ((*Rex) && (*Tom))))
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
      ['fact', 'has', '(the owner of *Car)', '(pets ((*Rex) && (*Tom)))', ['((*Rex) && (*Tom))']],
      ['definition', 'has-definition', 'Van', '(instance-of (Car))', ['Car']],
    ],
  );
});

t.test('a statement knows what it stands in', async (t) => {
  const fact = (slot: string): string => `(*A has (${slot} (1)))`;
  const text = `${fact('a')} (in-situation *S) ${fact('b')} (in-theory *T ${fact('c')}) (new-situation) ${fact('d')}
    (global-situation) (in-every-situation Situation ${fact('e')})
    (a-prototype Car with (f (1))) ${fact('g')} (end-prototype) ${fact('h')}`;
  const facts = index(text).filter(({ slot }) => slot);
  t.same(
    facts.map(({ subject, scopes }) => [subject, ...scopes.map(({ kind, name }) => `${kind} ${shown(name)}`)]),
    [
      ['the a of *A'],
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
