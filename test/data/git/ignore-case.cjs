// Preloaded, it makes Node find any name in any case under the folder IGNORE_CASE_IN, as macOS and Windows do.
const fs = require('node:fs');
const { basename, dirname, join } = require('node:path');

const { existsSync, readdirSync } = fs;

function respelled(path) {
  if (typeof path !== 'string' || !path.startsWith(process.env.IGNORE_CASE_IN) || existsSync(path)) return path;
  const folder = respelled(dirname(path));
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return join(folder, names.find((name) => name.toLowerCase() === basename(path).toLowerCase()) ?? basename(path));
}

function ignoringCase(original) {
  return (path, ...rest) => original(respelled(path), ...rest);
}

for (const name of ['statSync', 'lstatSync', 'readdirSync', 'openSync']) fs[name] = ignoringCase(fs[name]);
fs.realpathSync.native = ignoringCase(fs.realpathSync.native);
require('node:module').syncBuiltinESMExports();
