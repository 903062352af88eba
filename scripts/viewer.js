// The viewer of mutation reports comes ready built, and without the notices of what it is built from.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

const FOLDER = 'node_modules/mutation-testing-elements';
const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n').trim();

/** Its own licence, and those of its parts. */
export function viewerNotices() {
  const { name, version, license } = JSON.parse(read(`${FOLDER}/package.json`));
  const parts = read('scripts/viewer-notices.txt');
  if (!parts.startsWith(`${name} ${version} `)) {
    throw new Error(`Check scripts/viewer-notices.txt against what ${name} ${version} is built from.`);
  }
  return `${name} ${version} (${license})\n\n${read(`${FOLDER}/LICENSE`)}\n\n${parts}\n`;
}

/** Writes the script that each HTML report of mutants holds. A report is a copy of it, so the notices go with it. */
export function writeViewer(outdir) {
  const notices = viewerNotices();
  const script = `/*\n${notices}*/\n${read(`${FOLDER}/dist/mutation-test-elements.js`)}\n`;
  if (notices.includes('*/') || /<\/?script/i.test(script)) {
    throw new Error('The viewer can no longer stand inside a script element as it is.');
  }
  writeFileSync(join(outdir, 'mutation-viewer.js'), script);
}
