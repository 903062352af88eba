import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { auditRows, lispAuditRow } from './audit-rows.js';
import { editorRows } from './editor-rows.js';
import { historyRows } from './history-rows.js';
import { layeredRows } from './layered-rows.js';
import { once } from './once.js';
import { layoutRows, suiteRow } from './suite-rows.js';

// A row has a name, km-test's arguments, the exit statuses that show the work was done, and up to two targets:
// `megabytes` of peak memory, and a time. The time is `faster` than the peer on the file `peer`, or `within` a multiple
// of the row `base`, or of Node's own start-up if it names none. Files are made by functions, so only when needed.
// A row with `saves` runs under --watch, and its time is that from a save to the report.
// A row with `each` in the place of `args` runs once for each list of arguments, and its time is their median.
// A row with `atMost` has that many seconds for its target, and its time is that of its slowest run.
// A row that is `paired` takes turns with the baseline, an older bundle that does the same work.
// A row with `commands` runs them all beside each of its `kbs`, and takes their time together.
// A row that is `measured` takes its figures from that function, once.
// A row that `mutates` gives the time of one mutant, on one thread, with its witness and its share of the start.

/** Each shape, the size at which it races the peer, the multiple of that size that it must manage, and any higher lead than 10. */
const SCALING = [
  ['deep-taxonomy', 500, 10],
  ['wide-slot', 10_000, 10],
  ['growing-slot', 150, 10],
  ['set-unification', 500, 10],
  ['situation-chain', 150, 10],
  // Its stored answers grow with the square of its size.
  ['transitive-closure', 500, 4],
  ['classification', 300, 10, 15],
  ['many-facts', 100_000, 10],
];

function race(name, file, faster, megabytes) {
  return { name, args: () => [file()], peer: file, faster, megabytes };
}

function sampledEdits(shared) {
  const all = JSON.parse(readFileSync(join(shared, 'kb/edits/sampled.json'), 'utf8'));
  return all.filter(({ kb }) => kb.length === 1).map((edit) => ({ ...edit, file: edit.file.replace('core/', '') }));
}

/** Leaves out each edit that overlaps an earlier one. */
function apart(edits) {
  const overlap = (a, b) => a.file === b.file && a.offset < b.offset + b.length && b.offset < a.offset + a.length;
  return edits.filter((edit, index) => !edits.slice(0, index).some((earlier) => overlap(edit, earlier)));
}

/** In each file that `others` leave alone, an edit that makes the first Entity that a rule asks for a Thing. */
function classEdits(kb, others) {
  const files = readdirSync(kb).filter((file) => file.endsWith('.km') && others.every((edit) => edit.file !== file));
  return files.sort().flatMap((file) => {
    const found = /(?<=^[^;\n]*\((a|must-be-a) )[\w-]*Entity\b/m.exec(readFileSync(join(kb, file), 'latin1'));
    return found ? [{ file, offset: found.index, length: found[0].length, new: 'Thing' }] : [];
  });
}

/** What a spec loads from the Component Library's folders of Lisp, which lie in `folder`. */
function lispFilesOf(spec, folder) {
  const paths = readFileSync(spec, 'utf8').match(/(?<=^ +- \.\.\/clib\/)(tools|databases)\/.*/gm);
  return paths.map((path) => join(folder, path));
}

/** Edits that make the first modules of the generated library other ones. */
function moduleEdits(kb, count = 3) {
  const modules = [...readFileSync(join(kb, 'kb.km'), 'latin1').matchAll(/(?<=\(a )Module\d+/g)].slice(0, count);
  return modules.map(({ 0: name, index }) => ({ file: 'kb.km', offset: index, length: name.length, new: '{}0' }));
}

function libraryRows(workspace, library) {
  const { name, kb, sweep, step, edits, shard } = library;
  const oneQuery = once(() => workspace.spec('one-query', [kb()], [[step]]));
  const project = once(() => workspace.project(kb(), sweep()));
  const saves = once(() => workspace.saves(name, project().kb, edits()));
  const cold = race(`${name}-sweep`, sweep, 5, 500);
  return [
    cold,
    { name: `${name}-watch`, args: () => [project().spec], saves, base: cold, within: 0.2, megabytes: 500 },
    {
      name: `${name}-mutant`,
      args: () => [sweep(), '--shard', shard],
      mutates: true,
      base: cold,
      within: 0.1,
      megabytes: 2048,
    },
    race(`${name}-query`, oneQuery, 1, 150),
    ...auditRows(workspace, library),
    ...historyRows(workspace, library),
    ...editorRows(workspace, library),
  ];
}

/** The Component Library, and KM's own suite. */
function realRows(workspace, shared, lisp) {
  const at = (path) => () => join(shared, path);
  const core = {
    name: 'core',
    kb: at('kb/clib/core'),
    sweep: at('conformance/clib/core-sweep.spec.yaml'),
    step: ['(the superclasses of Move)', '(Action)'],
    edits: () => sampledEdits(shared),
    manyEdits: () => [...apart(core.edits()), ...classEdits(core.kb(), core.edits())].slice(0, 100),
    renamed: 'Move',
    shard: '1/20',
    commits: 200,
    partOfCold: 0.2,
    question: {
      forms: ['(new-situation)', '(the agent of (the subevent of (a Communicate)))'],
      file: 'Communicate.km',
      rule: (n) => `(every Communicate has (subevent ((a Action with (agent (*Helper${n}))))))`,
    },
  };
  const lispFiles = () => lispFilesOf(join(shared, 'conformance/clib-lisp/core-sweep.spec.yaml'), lisp);
  return [
    ...libraryRows(workspace, core),
    ...(lisp === undefined ? [] : [lispAuditRow(workspace, core, lispFiles)]),
    suiteRow(workspace, 'core-suite', () => [core.kb()], { atMost: 600, megabytes: 2048 }),
    { name: 'core-check', args: () => ['check', core.kb()], statuses: [1], atMost: 120, megabytes: 1024 },
    race('SME-bio-sweep', at('conformance/clib/SME-bio-sweep.spec.yaml'), 10, 1024),
    // A few of its forms call the original's internal Lisp functions, and fail here.
    { ...race('test-suite', at('kb/third-party/km-upstream/test-suite.km'), 1, 250), statuses: [0, 1] },
  ];
}

/** A generated library, and the project's own suite. */
function standInRows(workspace, scaled) {
  const sweep = once(() => workspace.shape('library', scaled(2000)));
  return [
    ...libraryRows(workspace, {
      name: 'library',
      kb: () => dirname(sweep()),
      sweep,
      step: ['(the superclasses of Device2)', '(Device1)'],
      renamed: 'Module3',
      edits: () => moduleEdits(dirname(sweep())),
      manyEdits: () => moduleEdits(dirname(sweep()), 100),
      shard: '1/4',
      commits: scaled(200),
      question: {
        forms: ['(the marks of (the parts of (a Device3)))'],
        file: 'kb.km',
        rule: (n) => `(every Device3 has (parts ((a Case with (marks (*Pass${n}))))))`,
      },
    }),
    { name: 'own-suite', args: () => [join(import.meta.dirname, '../fixtures/test-suite.km')], megabytes: 250 },
  ];
}

export function allRows(workspace, { shared, lisp, generator, scale }) {
  const scaled = (size) => Math.max(4, Math.round(size * scale));
  const scaling = SCALING.flatMap(([shape, size, factor, lead = 10]) => {
    const spec = (n) => once(() => workspace.shape(shape, n, generator));
    const base = race(shape, spec(scaled(size)), lead, 500);
    const large = spec(scaled(size) * factor);
    return [base, { name: `${shape}-x${factor}`, args: () => [large()], base, within: 15, megabytes: 2048 }];
  });
  return [
    { name: 'start-up', args: () => [workspace.spec('start-up', [], [[['(1 + 1)', '(2)']]])], within: 2.5 },
    ...(shared === undefined ? standInRows(workspace, scaled) : realRows(workspace, shared, lisp)),
    ...layeredRows(workspace, scale),
    ...layoutRows(workspace, scaled(1500)),
    ...scaling,
    { name: 'deep-recursion', args: () => [workspace.shape('deep-recursion', scaled(5000))] },
  ];
}
