import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { parse } from 'yaml';
import { splitLines } from '../src/common/text.ts';
import {
  completionsAt,
  definitionsAt,
  findSymbols,
  type HoverBlock,
  hoverAt,
  type OutlineSymbol,
  type Place,
  referencesAt,
  symbolsIn,
} from '../src/features/navigate/index.ts';
import { lineForName, linesForWord } from '../src/features/navigate/manual.ts';
import { type ProjectIndex, ProjectReader } from '../src/features/project-index/index.ts';
import { lexemesOf, PATTERNS, SLOTS } from '../src/km/index.ts';
import type { Extent } from '../src/spec/index.ts';
import { checkProperty } from './support/property.ts';
import { root } from './support/sandbox.ts';

const data = join(root, 'test/data/navigate');
const folder = join(data, 'project');
const CURSOR = '‸';
const EMOJI = '#|🚗|# ';

interface Case {
  readonly text: string;
  readonly file?: string;
}

function casesIn<Expected>(name: string): (Case & Expected)[] {
  return parse(readFileSync(join(data, name), 'utf8'));
}

/** One reader serves all the cases, as it does all the edits of a day. */
const reader = new ProjectReader(folder);

function typed({ text, file = 'draft.km' }: Case): [project: ProjectIndex, file: string, offset: number] {
  const path = join(folder, file);
  return [reader.read(new Map([[path, text.replace(CURSOR, '')]]), [path]), file, text.indexOf(CURSOR)];
}

/** The case as it is, and with CRLF. KM text then also has an emoji ahead of it, and `shift` says how wide that is. */
function spellings(each: Case): (Case & { readonly shift: number })[] {
  const lead = each.file ? '' : EMOJI;
  const odd = { ...each, text: lead + each.text.replaceAll('\n', '\r\n'), shift: lead.length };
  return [{ ...each, shift: 0 }, odd];
}

function textAt(project: ProjectIndex, { file, line, column, endColumn }: Place): string {
  return splitLines(project.fileAt(file)?.source.text ?? '')[line - 1].slice(column - 1, endColumn - 1);
}

t.test('completions', async (t) => {
  type Expected = Partial<Record<'all' | 'first' | 'has' | 'lacks', string[]>> & { word?: string; incomplete?: true };
  for (const each of casesIn<Expected>('completions.yaml')) {
    const { text, all, first = [], has = [], lacks = [], word, incomplete } = each;
    const open = lexemesOf(text).reduce((sum, lexeme) => sum + Number(lexeme === '(') - Number(lexeme === ')'), 0);
    const endings =
      each.file || text.includes('\n') ? [''] : ['', '\n(Lake has (superclasses (Thing)))', ')'.repeat(open)];
    for (const spelling of endings.flatMap((ending) => spellings({ ...each, text: text + ending }))) {
      const [project, file, offset] = typed(spelling);
      const { items, extent, isIncomplete } = completionsAt(project, file, offset);
      const labels = items.map(({ label }) => label);
      const found = {
        labels: all ? labels : labels.slice(0, first.length),
        has: labels.filter((label) => has.includes(label)),
        lacks: labels.filter((label) => lacks.includes(label)),
        word: word && textAt(project, { file, ...extent }),
        incomplete: incomplete && isIncomplete,
      };
      const name = JSON.stringify(spelling.text);
      t.strictSame(found, { labels: all ?? first, has, lacks: [], word, incomplete }, name, { all: labels.join(' ') });
    }
  }
});

t.test('a long list of completions is cut, and says so', async (t) => {
  const classes = Array.from({ length: 150 }, (_, n) => `(Kind${n} has (superclasses (Thing)))\n`).join('');
  const [many, few] = ['Kind', 'Kind14'].map((word) => completionsAt(...typed({ text: `${classes}(a ${word}‸` })));
  t.same([many.items.length, many.isIncomplete, few.items.length, few.isIncomplete], [100, true, 11, false]);
  t.same(few.items[0], { label: 'Kind14', kind: 'class', detail: 'Thing' });
  t.equal(findSymbols(typed({ text: classes })[0], 'kind').length, 100);
});

t.test('definitions and references', async (t) => {
  const requests = {
    definitions: definitionsAt,
    references: (...at: ReturnType<typeof typed>) => referencesAt(...at, { includesDeclaration: true }),
    uses: (...at: ReturnType<typeof typed>) => referencesAt(...at, { includesDeclaration: false }),
  };
  for (const each of casesIn<Partial<Record<keyof typeof requests, string[]>>>('places.yaml')) {
    for (const { shift, ...spelling } of spellings(each)) {
      const at = typed(spelling);
      const shown = (place: Place): string => {
        const column = place.column - (place.file === 'draft.km' ? shift : 0);
        return `${place.file}:${place.line}:${column} ${textAt(at[0], place)}`;
      };
      for (const name of ['definitions', 'references', 'uses'] as const) {
        if (each[name]) t.strictSame(requests[name](...at).map(shown), each[name], `${name}: ${spelling.text}`);
      }
    }
  }
});

function linesOf(block: HoverBlock): string[] {
  if (block.kind !== 'list') return splitLines(block.text);
  const items = block.items.map(({ code, note, place }) =>
    [`  ${code}`, note, place && `${place.file}:${place.line}`].filter(Boolean).join(' · '),
  );
  return [`${block.title}:`, ...items, ...(block.more > 0 ? [`  and ${block.more} more`] : [])];
}

t.test('hovers', async (t) => {
  for (const each of casesIn<{ hover: string | null }>('hovers.yaml')) {
    for (const spelling of spellings(each)) {
      const [project, file, offset] = typed(spelling);
      const hover = hoverAt(project, file, offset);
      const text = hover?.blocks.flatMap(linesOf).join('\n');
      t.equal(text, each.hover?.trimEnd(), spelling.text);
      const word = /[^\s(]*‸[^\s)]*/.exec(each.text)?.[0].replace(CURSOR, '');
      if (hover) t.equal(textAt(project, { file, ...hover.extent }), word);
    }
  }
});

t.test('the manual has a line, which stands alone, for every form and every slot of KM', async (t) => {
  const forms = PATTERNS.map((pattern) => [pattern.word, linesForWord(pattern.word, pattern).at(0)] as const);
  const slots = SLOTS.builtIn.members.map((slot) => [slot.name, lineForName(slot)] as const);
  const faulty = [...forms, ...slots].filter(([, line]) => !line || /^The same|`|\]\(/.test(line.meaning));
  t.same(faulty, []);
});

t.test('symbols', async (t) => {
  for (const each of casesIn<{ query?: string; symbols: string }>('symbols.yaml')) {
    const [project, file] = typed({ file: each.file, text: each.text ?? '' });
    const shown = (
      { kind, name, detail }: Omit<OutlineSymbol, 'children' | 'extent' | 'nameExtent'>,
      at: Place,
    ): string =>
      [kind, name, detail, `${at.file}:${at.line} ${textAt(project, at)}`.trim()].filter(Boolean).join(' · ');
    const tree = (symbol: OutlineSymbol): string[] => [
      shown(symbol, { file, ...symbol.nameExtent }),
      ...symbol.children.flatMap(tree).map((line) => `  ${line}`),
    ];
    const lines =
      each.query === undefined
        ? symbolsIn(project, file).flatMap(tree)
        : findSymbols(project, each.query).map((symbol) => shown(symbol, symbol));
    t.equal(lines.join('\n'), each.symbols.trimEnd(), each.query ?? file);
  }
});

t.test('no text and no offset makes a request fail, or gives a place that its file lacks', async (t) => {
  const samples = [
    ...readdirSync(folder).flatMap((name) => (name === 'km-test.yaml' ? [] : join(folder, name))),
    ...['fixtures/coffee-bar.km', 'fixtures/test-suite.km', 'specs/coffee-bar.spec.yaml'].map((name) =>
      join(root, name),
    ),
    ...['specs/canal-lock-claims.spec.yaml', 'test/data/layered/library.km'].map((name) => join(root, name)),
  ].map((path) => ({
    file: path.endsWith('.yaml')
      ? 'new.spec.yaml'
      : path.endsWith('suite.km')
        ? 'new.test.km'
        : path.endsWith('.lisp')
          ? 'tax.lisp'
          : 'draft.km',
    text: readFileSync(path, 'utf8').slice(0, 4000),
  }));
  const noise = fc.constantFrom(
    '',
    '',
    '',
    '(',
    ')',
    '()',
    '"',
    '|',
    '#|',
    "#'",
    '#+',
    "'",
    ',',
    '\\',
    ' . ',
    '\r\n',
    '\r',
    '🚗',
    ';',
  );
  const share = fc.integer({ min: 0, max: 4000 });
  const cuts = fc.tuple(
    fc.constantFrom(...samples),
    share,
    fc.oneof(fc.nat(30), share),
    noise,
    fc.integer({ min: -9, max: 9 }),
  );
  const property = fc.property(cuts, ([{ file, text: whole }, at, length, put, step]) => {
    const cut = Math.floor((at * whole.length) / 4000);
    const [project] = typed({ file, text: whole.slice(0, cut) + put + whole.slice(cut + length) });
    const inOrder = (...points: [line: number, column: number][]): boolean =>
      points.slice(1).every(([line, column], n) => (line - points[n][0] || column - points[n][1]) >= 0);
    const isInFile = ({ line, column, endLine, endColumn, ...place }: Extent & { file?: string }): boolean => {
      const lines = splitLines(project.fileAt(place.file ?? file)?.source.text ?? '');
      const isThere = (line: number, column: number): boolean => column >= 1 && column <= lines[line - 1]?.length + 1;
      return isThere(line, column) && isThere(endLine, endColumn) && inOrder([line, column], [endLine, endColumn]);
    };
    const isSound = ({ name, extent: outer, nameExtent: inner, children }: OutlineSymbol): boolean =>
      name.trim() !== '' &&
      isInFile(outer) &&
      inOrder(
        [outer.line, outer.column],
        [inner.line, inner.column],
        [inner.endLine, inner.endColumn],
        [outer.endLine, outer.endColumn],
      ) &&
      children.every(isSound);
    const extentsAt = (offset: number): Extent[] => {
      const hover = structuredClone(hoverAt(project, file, offset));
      const listed = hover?.blocks.flatMap((block) => (block.kind === 'list' ? block.items : [])) ?? [];
      return [
        structuredClone(completionsAt(project, file, offset)).extent,
        ...(hover ? [hover.extent] : []),
        ...listed.flatMap(({ place }) => place ?? []),
        ...definitionsAt(project, file, offset),
        ...referencesAt(project, file, offset, { includesDeclaration: step > 0 }),
      ];
    };
    const extents = [...[cut, cut + put.length, cut + step].flatMap(extentsAt), ...findSymbols(project, put)];
    return extents.every(isInFile) && symbolsIn(project, file).every(isSound);
  });
  checkProperty(t, property, { runs: 300 });
});
