import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './project.js';
import { viewerNotices } from './viewer.js';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
/** A block comment, or a run of line comments, that starts its line. */
const COMMENT = /^[ \t]*(?:\/\*[\s\S]*?\*\/|\/\/.*(?:\n[ \t]*\/\/.*)*)/gm;
const LEGAL = /^\s*\/[*/]!|@preserve|@license|\bcopyright\b|\b(MIT|ISC|BSD|Apache) licen[cs]e/i;

/**
 * The licences of the packages that the bundler's inputs come from, as one text.
 * Code that a package took from others has a licence file in its folder, or a comment, which the bundles drop.
 */
export function licenceNotices(inputs) {
  const files = [...new Set(inputs)].sort((a, b) => (a < b ? -1 : 1));
  const packageOf = (file) => PACKAGE_FOLDER.exec(file)?.[0];
  const folders = new Set(files.flatMap((file) => packageOf(file) ?? []));
  const notices = [...folders].map((folder) => {
    const own = files.filter((file) => packageOf(file) === folder);
    return notice(folder, own);
  });
  notices.push(`${'='.repeat(80)}\n${viewerNotices()}`);
  return ['The files in this folder include the following packages.\n', ...[...new Set(notices)].sort()].join('\n');
}

function notice(folder, files) {
  const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
  const licences = licenceFiles(folder).map(read);
  if (licences.length === 0) throw new Error(`${name} has no licence file to ship with the bundle`);

  const part = (path, text) => `${'-'.repeat(80)}\nIn ${name}/${posix.relative(folder, path)}:\n\n${text}`;
  const innerFolders = new Set(files.flatMap((file) => foldersBetween(folder, file)));
  const parts = [
    ...[...innerFolders].flatMap(licenceFiles).map((file) => part(file, read(file))),
    ...files.flatMap((file) => legalComments(file).map((comment) => part(file, comment))),
  ];
  return `${'='.repeat(80)}\n${name} ${version} (${license})\n\n${[...licences, ...parts].join('\n\n')}\n`;
}

function licenceFiles(folder) {
  const names = readdirSync(join(root, folder)).filter((name) => /^(licen[cs]e|notice|copying)/i.test(name));
  return names.sort().map((name) => `${folder}/${name}`);
}

function foldersBetween(folder, file) {
  const parent = posix.dirname(file);
  return parent === folder ? [] : [...foldersBetween(folder, parent), parent];
}

function legalComments(file) {
  const comments = read(file).match(COMMENT) ?? [];
  return comments.filter((comment) => LEGAL.test(comment)).map((comment) => comment.trim());
}

function read(path) {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n').trim();
}
