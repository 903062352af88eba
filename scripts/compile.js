import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { root } from './project.js';
import { writeViewer } from './viewer.js';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

export const common = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  // The editor shows lines of docs/language.md.
  loader: { '.md': 'text' },
  logLevel: 'warning',
};

const alias = {
  // yaml's build for Node reads an environment variable at every token. This one is the same code as ES modules.
  yaml: './node_modules/yaml/browser/index.js',
  'string-width': './scripts/string-width.js',
};

// Some packages are CommonJS inside, and call `require` for Node's own modules.
const provideRequire =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";

/** Each `worker.ts` or `*-worker.ts` under src/ is a thread's entry point. */
function workers() {
  return readdirSync(join(root, 'src'), { recursive: true })
    .filter((path) => /(^|-)worker\.ts$/.test(basename(path)))
    .map((path) => [basename(path, '.ts'), join('src', path)]);
}

/** What this imports, which is nearly all of km-test, goes in engine.js. */
const ENGINE = 'src/cli/commands/index.ts';

/**
 * esbuild makes a chunk for each set of entry points that share code. That would be dozens, and each takes a millisecond
 * to load. So every entry point is made to import all of `ENGINE`, which then stays in one piece.
 */
function wholeEngine(entryPoints) {
  const paths = new Set(entryPoints.map((path) => join(root, path)));
  return {
    name: 'whole-engine',
    setup(bundler) {
      bundler.onLoad({ filter: /(main|index|worker)\.ts$/ }, ({ path }) => {
        if (!paths.has(path)) return undefined;
        return {
          contents: `${readFileSync(path, 'utf8')}\nimport ${JSON.stringify(join(root, ENGINE))};`,
          loader: 'ts',
        };
      });
    },
  };
}

/** From esbuild's name for each chunk, which holds a hash of its content, to one that says who shares it. */
function stableNames(outputs) {
  const entries = Object.keys(outputs).filter((file) => outputs[file].entryPoint);
  const chunks = Object.keys(outputs).filter((file) => !entries.includes(file));
  const nameOf = (chunk) => {
    if (ENGINE in outputs[chunk].inputs) return 'engine';
    const users = entries.filter((entry) => outputs[entry].imports.some(({ path }) => path === chunk));
    return [
      'shared',
      ...users.map((entry) => basename(entry, '.js').replace('-worker', '')).sort((a, b) => (a < b ? -1 : 1)),
    ].join('-');
  };
  return new Map(chunks.map((chunk) => [basename(chunk), `${nameOf(chunk)}.js`]));
}

/** Bundles the product into one flat folder, so that any file finds a worker beside itself. Gives the paths of the inputs. */
export async function compileProduct(outdir) {
  const entryPoints = {
    cli: 'src/cli/main.ts',
    action: 'src/action/main.ts',
    index: 'src/index.ts',
    html: 'src/report/html/index.ts',
    editor: 'src/editor/index.ts',
    ...Object.fromEntries(workers()),
  };
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints,
    outdir,
    alias,
    splitting: true,
    // Parsing the code is the largest part of start-up.
    minify: true,
    banner: { js: provideRequire },
    plugins: [wholeEngine(Object.values(entryPoints))],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const names = stableNames(metafile.outputs);
  const renamed = (text) => text.replace(/chunk-\w{8}\.js/g, (name) => names.get(name));
  mkdirSync(outdir, { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(join(outdir, renamed(basename(path))), renamed(text));
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
  writeViewer(outdir);
  return Object.keys(metafile.inputs);
}
