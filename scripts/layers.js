// A plugin for the linter, which holds the imports of src/ to the layers of docs/architecture.md.
import { dirname, relative, resolve, sep } from 'node:path';

const SOURCE = resolve(import.meta.dirname, '../src');

const BASICS = 'common km';
const KB = `${BASICS} kb index`;
const SHARED = `${KB} workspace threads compare spec project search`;
const FEATURES =
  'audit check explain history import init lint live merge mutate navigate project-index rename run watch where'.replace(
    /\S+/g,
    'features/$&',
  );

/** What each folder may import, beside itself. A folder that is not here may import nothing. */
const ALLOWED = {
  'km/syntax': 'common',
  'km/lisp': 'common km/syntax',
  'km/terms': 'km/syntax',
  'km/grammar': 'km/syntax km/terms',
  'km/store': 'km/syntax km/terms km/grammar',
  'km/reason': 'common km/syntax km/terms km/grammar km/store',
  'km/forms': 'common km/syntax km/terms km/grammar km/store km/reason km/lisp',
  'km/diagnose': 'common km/syntax km/terms km/grammar km/store km/forms',
  'km/changes': 'km/syntax km/terms km/grammar km/store km/reason km/forms km/lisp',
  'km/reach': 'common km/syntax km/terms km/grammar km/store km/forms km/lisp km/changes',
  km: 'km/syntax km/terms km/grammar km/store km/reason km/forms km/lisp km/diagnose km/changes km/reach',

  kb: BASICS,
  index: `${BASICS} kb`,
  threads: `${BASICS} kb`,
  workspace: KB,
  compare: KB,
  spec: `${KB} compare`,
  project: `${KB} spec`,
  search: `${KB} workspace compare`,

  'features/explain': SHARED,
  'features/lint': SHARED,
  'features/where': SHARED,
  'features/check': `${SHARED} features/lint`,
  'features/run': `${SHARED} features/explain`,
  'features/audit': `${SHARED} features/explain features/run`,
  'features/history': `${SHARED} features/run features/audit`,
  'features/import': `${SHARED} features/run`,
  'features/mutate': `${SHARED} features/run features/audit`,
  'features/merge': `${SHARED} features/explain features/run features/mutate`,
  'features/project-index': `${SHARED} features/run features/watch`,
  'features/navigate': `${SHARED} features/where features/project-index`,
  'features/rename': `${SHARED} features/where features/project-index`,
  'features/live': `${SHARED} features/explain features/lint features/run features/project-index`,
  'features/watch': `${SHARED} features/run`,
  'features/init': `${SHARED} features/run features/lint features/mutate`,

  report: `${SHARED} ${FEATURES}`,
  library: `${SHARED} features/run`,
  'index.ts': 'km features/run library',
  repl: `${SHARED} ${FEATURES} report`,
  editor: `${SHARED} ${FEATURES} report`,
  cli: `${SHARED} ${FEATURES} report repl editor`,
  action: `${SHARED} ${FEATURES} report cli`,
};

/** `km/syntax` for km/syntax/term.ts, `km` for km/engine.ts, and `kb` for kb/git/tree.ts. */
function layerOf(path) {
  const [top, inner, ...rest] = relative(SOURCE, path).split(sep);
  return (top === 'km' || top === 'features') && rest.length > 0 ? `${top}/${inner}` : top;
}

function objection(from, to) {
  const [own, other] = [from, to].map(layerOf);
  if (own === other) return undefined;
  if (other === '..')
    return /\.(json|md)$/.test(to)
      ? undefined
      : 'src/ imports nothing from outside it, but for schemas and the manual.';
  const isEntered = other.startsWith('features/') || (other.startsWith('km') && !own.startsWith('km'));
  const entry = other.startsWith('km') ? 'km' : other;
  if (isEntered && to !== resolve(SOURCE, entry, 'index.ts')) return `Import ${entry} by its index.ts alone.`;
  const allowed = ALLOWED[own]?.split(' ') ?? [];
  return allowed.includes(other) ? undefined : `${own} may not import ${other}: see scripts/layers.js.`;
}

const allowList = {
  create(context) {
    const { filename } = context;
    const check = ({ source }) => {
      const name = source?.value;
      if (typeof name !== 'string') return;
      const isEngine = layerOf(filename).startsWith('km');
      const message = name.startsWith('.')
        ? objection(filename, resolve(dirname(filename), name))
        : isEngine && name.startsWith('node:') && 'The engine reaches the machine only through its host.';
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default { meta: { name: 'layers' }, rules: { 'allow-list': allowList } };
