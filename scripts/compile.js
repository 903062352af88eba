import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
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
  logLevel: 'warning',
};

// yaml's build for Node reads an environment variable at every token, and cannot be tree-shaken. This one is the same code.
const alias = { yaml: './node_modules/yaml/browser/index.js' };

// Some packages are CommonJS inside, and call `require` for Node's own modules.
const provideRequire =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";

/** Each `worker.ts` or `*-worker.ts` under src/ is a thread's entry point. */
function workers() {
  return readdirSync(join(root, 'src'), { recursive: true })
    .filter((path) => /(^|-)worker\.ts$/.test(basename(path)))
    .map((path) => [basename(path, '.ts'), join('src', path)]);
}

/** Leaves each `import()` to find a bundle of the same name beside it. */
const importBundles = {
  name: 'import-bundles',
  setup(bundler) {
    bundler.onResolve({ filter: /\.ts$/ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: path.replace(/\.ts$/, '.js'), external: true } : undefined,
    );
  },
};

/**
 * Bundles the product into one flat folder, so that any chunk finds a worker beside itself.
 * What is imported with `import()` gets a chunk of its own. Gives the paths of all the inputs.
 */
export async function compileProduct(outdir) {
  const split = { splitting: true, banner: { js: provideRequire } };
  const shared = { main: 'src/cli/main.ts', action: 'src/action/main.ts', index: 'src/index.ts' };
  const bundles = [
    { entryPoints: { cli: 'src/cli/bin.ts' }, plugins: [importBundles] },
    // Sharing code with the rest would cut this into some thirty chunks, each of which takes a millisecond to load.
    // Parsing it is the largest part of start-up, so it is minified too.
    { entryPoints: ['src/cli/plain-main.ts'], chunkNames: 'plain-[name]-[hash]', minify: true, ...split },
    { entryPoints: { ...shared, ...Object.fromEntries(workers()) }, ...split },
  ];
  const results = await Promise.all(
    bundles.map((bundle) => build({ ...common, ...bundle, outdir, alias, legalComments: 'none', metafile: true })),
  );
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
  writeViewer(outdir);
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
