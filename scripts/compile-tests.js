import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { common } from './compile.js';

/** Compiles tests into the folder that holds the product, and gives their paths. */
export async function compileTests(files, outdir) {
  await build({
    ...common,
    entryPoints: files,
    outdir,
    inject: ['test/support/tune.ts'],
    packages: 'external',
    sourcemap: true,
    sourcesContent: false,
  });
  return files.map((file) => join(outdir, `${basename(file, '.ts')}.js`));
}
