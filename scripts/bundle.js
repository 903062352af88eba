// Usage: node scripts/bundle.js [--out FOLDER] [--no-types]
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { compileProduct } from './compile.js';
import { writeDeclarations } from './declarations.js';
import { licenceNotices } from './licence-notices.js';
import { root } from './project.js';

const { values } = parseArgs({ options: { out: { type: 'string' }, 'no-types': { type: 'boolean' } } });
const dist = join(root, 'dist');
const outdir = resolve(values.out ?? dist);

// Only dist/ is known to hold nothing but our output.
if (outdir === dist) rmSync(dist, { recursive: true, force: true });
const inputs = await compileProduct(outdir);
chmodSync(join(outdir, 'cli.js'), 0o755);
writeFileSync(join(outdir, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(inputs));
if (!values['no-types']) writeDeclarations(outdir);
