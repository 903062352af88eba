import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { PATTERNS } from '../src/km/grammar/patterns.ts';
import {
  formOf,
  Item,
  isConstraint,
  isStructure,
  kindOf,
  list,
  type Node,
  placeAt,
  printTerm,
  readForms,
  readTerm,
  Source,
  sym,
  type Term,
  UNQUOTE,
  verbNamed,
  walk,
  wordsOf,
} from '../src/km/index.ts';
import { liftNotes } from '../src/km/terms/notes.ts';
import { specTexts } from './support/recorded-specs.ts';
import { root } from './support/sandbox.ts';

const cases: Record<string, { form: string; nodes: string }> = parse(
  readFileSync(join(root, 'test/data/grammar.yaml'), 'utf8'),
);

function nodesIn(text: string): Node[] {
  const nodes: Node[] = [];
  for (const form of readForms(new Source('kb.km', text), () => {})) walk(Item.of(form), (node) => nodes.push(node));
  return nodes;
}

function lineOf({ item, role, form, part, parent, scope, isQuoted }: Node): string {
  const notes = isQuoted ? ['quoted'] : [];
  for (let each = scope; each; each = each.outer) notes.push(printTerm(each.variable));
  const words = [role, form.kind !== 'atom' && form.kind, part, item.written, notes.length > 0 && `{${notes.join()}}`];
  let indent = '';
  for (let above = parent; above; above = above.parent) indent += '  ';
  return `${indent}${words.filter(Boolean).join(' ')}\n`;
}

t.test('the walk gives roles and scopes', async (t) => {
  for (const [name, { form, nodes }] of Object.entries(cases)) t.equal(nodesIn(form).map(lineOf).join(''), nodes, name);
});

t.test('a long chain takes no stack', async (t) => {
  t.equal(nodesIn(`(0${' + 1'.repeat(50_000)})`).length, 50_002);
});

t.test('for every node of the recorded tests', async (t) => {
  // The reader makes a name of a mark such as `#,`, whose text is no term. A `#:name` is another each time that it is read.
  const nodes = specTexts('specs/language')
    .flatMap(({ setup, tests }) => [setup, ...tests].flatMap(nodesIn))
    .filter(({ item }) => item.term !== UNQUOTE && !item.written.startsWith('#:'));
  const failing = (holds: (node: Node) => boolean) =>
    nodes
      .filter((node) => !holds(node))
      .map(({ item }) => item.written)
      .slice(0, 3);
  t.ok(nodes.length > 30_000, `there are ${nodes.length}`);
  t.same(
    failing(({ item }) => printTerm(readTerm(item.written)) === item.text),
    [],
    'its range holds its text',
  );
  t.same(
    failing(({ item }) => kindOf(item.term) === item.form().kind),
    [],
    'the quick way to its kind is right',
  );
  t.same(
    failing(({ item: { term } }) => formOf(liftNotes(term)).word === formOf(term).word),
    [],
    'it has the same form once the engine has taken its tags out',
  );
  t.same(
    failing(({ item: { range, isBare } }) => {
      const start = range && { source: range.source, offset: range.offset };
      return isBare || JSON.stringify(placeAt(start)) === JSON.stringify(placeAt(range));
    }),
    [],
    'a problem that knows only its start finds its end',
  );
});

t.test("the evaluator's quick tests of a form's first word agree with the grammar", async (t) => {
  const words = [...new Set(PATTERNS.map(({ word }) => word))];
  const heading = (test: (term: Term) => boolean) => words.filter((word) => test(list([sym(word)])));
  t.same(heading(isConstraint), wordsOf('constraint'));
  t.same(
    heading(isStructure),
    [...wordsOf('collection'), ...wordsOf('triple')].filter((word) => word !== ':set'),
  );
  t.same(words.filter(verbNamed), wordsOf('fact'));
});
