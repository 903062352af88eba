import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

// A row has a name, km-test's arguments, the exit statuses that show the work was done, and up to two targets:
// `megabytes` of peak memory, and a time. The time is `faster` than the peer on the file `peer`, or `within` a multiple
// of the row `base`, or of Node's own start-up if it names none. Files are made by functions, so only when needed.
// A row with `saves` runs under --watch, and its time is that from a save to the report.
// A row that `mutates` gives the time of one mutant, on one thread, with its witness and its share of the start.

/** Each shape, the size at which it is raced against the peer, and how many times that size it must also manage. */
const SCALING = [
  ['deep-taxonomy', 500, 10],
  ['wide-slot', 10_000, 10],
  ['growing-slot', 150, 10],
  ['set-unification', 500, 10],
  ['situation-chain', 150, 10],
  // Its stored answers grow with the square of its size.
  ['transitive-closure', 500, 4],
  ['classification', 300, 10],
  ['many-facts', 100_000, 10],
];

function once(make) {
  let made;
  return () => (made ??= make());
}

function race(name, file, faster, megabytes) {
  return { name, args: () => [file()], peer: file, faster, megabytes };
}

function sampledEdits(shared) {
  const all = JSON.parse(readFileSync(join(shared, 'kb/edits/sampled.json'), 'utf8'));
  return all.filter(({ kb }) => kb.length === 1).map((edit) => ({ ...edit, file: edit.file.replace('core/', '') }));
}

/** Edits that make the first modules of the generated library other ones. */
function moduleEdits(kb) {
  const modules = [...readFileSync(join(kb, 'kb.km'), 'latin1').matchAll(/(?<=\(a )Module\d+/g)].slice(0, 3);
  return modules.map(({ 0: name, index }) => ({ file: 'kb.km', offset: index, length: name.length, new: '{}0' }));
}

function libraryRows(workspace, { name, kb, sweep, step, edit, edits, shard }) {
  const oneQuery = once(() => workspace.spec('one-query', [kb()], [[step]]));
  const audit = () => ['audit', workspace.edited(kb(), edit), '--base', kb()];
  const project = once(() => workspace.project(`${name}-watch`, kb(), sweep()));
  const saves = once(() => workspace.saves(name, project().kb, edits()));
  const cold = race(`${name}-sweep`, sweep, 4, 500);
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
    { name: `${name}-audit`, args: audit, statuses: [1], peer: sweep, faster: 1, megabytes: 1024 },
  ];
}

/** The Component Library, and KM's own suite. */
function realRows(workspace, shared) {
  const at = (path) => () => join(shared, path);
  return [
    ...libraryRows(workspace, {
      name: 'core',
      kb: at('kb/clib/core'),
      sweep: at('conformance/clib/core-sweep.spec.yaml'),
      step: ['(the superclasses of Move)', '(Action)'],
      edit: { file: 'Obtain.km', from: '(superclasses (Receive))', to: '(superclasses (Transfer))' },
      edits: () => sampledEdits(shared),
      shard: '1/20',
    }),
    race('SME-bio-sweep', at('conformance/clib/SME-bio-sweep.spec.yaml'), 10, 1024),
    // A few of its forms call the original's internal Lisp functions, and fail here.
    { ...race('test-suite', at('kb/third-party/km-upstream/test-suite.km'), 1.5, 250), statuses: [0, 1] },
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
      edit: { file: 'kb.km', from: '(a Module3 ', to: '(a Module4 ' },
      edits: () => moduleEdits(dirname(sweep())),
      shard: '1/4',
    }),
    { name: 'own-suite', args: () => [join(import.meta.dirname, '../fixtures/test-suite.km')], megabytes: 250 },
  ];
}

export function allRows(workspace, { shared, generator, scale }) {
  const scaled = (size) => Math.max(4, Math.round(size * scale));
  const scaling = SCALING.flatMap(([shape, size, factor]) => {
    const spec = (n) => once(() => workspace.shape(shape, n, generator));
    const base = race(shape, spec(scaled(size)), 10, 500);
    const large = spec(scaled(size) * factor);
    return [base, { name: `${shape}-x${factor}`, args: () => [large()], base, within: 15, megabytes: 2048 }];
  });
  return [
    { name: 'start-up', args: () => [workspace.spec('start-up', [], [[['(1 + 1)', '(2)']]])], within: 2.5 },
    ...(shared === undefined ? standInRows(workspace, scaled) : realRows(workspace, shared)),
    ...scaling,
    { name: 'deep-recursion', args: () => [workspace.shape('deep-recursion', scaled(5000))] },
  ];
}
