import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  isLispFile,
  unreadable
} from "./chunk-UJW3WINH.js";
import {
  KmError
} from "./chunk-ZNX6LSGB.js";

// src/kb/load-kb.ts
import { resolve } from "node:path";

// src/common/memory-guard.ts
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
var ALLOWANCE = 600 * 2 ** 20;
var BYTES_PER_CHARACTER = 64;
var SAFE_SHARE = 0.55;
var SLACK = 1.15;
var mostCharacters = 0;
var collectGarbage;
function liveBytes() {
  if (collectGarbage === void 0) {
    setFlagsFromString("--expose-gc");
    collectGarbage = runInNewContext("gc");
  }
  collectGarbage();
  return getHeapStatistics().used_heap_size;
}
function memoryGuard({ sharesHeap = false } = {}) {
  const atStart = getHeapStatistics();
  const ceiling = SAFE_SHARE * atStart.heap_size_limit;
  return (charactersLoaded) => {
    mostCharacters = Math.max(mostCharacters, charactersLoaded);
    const allowed = atStart.used_heap_size + ALLOWANCE + BYTES_PER_CHARACTER * mostCharacters;
    const limit = sharesHeap ? ceiling : Math.min(allowed, ceiling);
    return getHeapStatistics().used_heap_size > SLACK * limit && liveBytes() > limit;
  };
}

// src/kb/load-kb.ts
var DEFAULT_LOAD_SECONDS = 30;
function lookUp(files, name, from, { isTrusted } = {}) {
  let search = { tried: [] };
  try {
    search = files.find(name, from);
    const { path } = search;
    if (path === void 0) return { name, from, ...search };
    if (!isTrusted?.(path)) files.checkReach(path, from && resolve(files.cwd, from));
    return { name, from, ...search, source: files.read(path) };
  } catch (error) {
    if (!(error instanceof KmError)) throw error;
    return { name, from, ...search, error };
  }
}
function kbHost(files, options = {}) {
  return {
    isOutOfMemory: memoryGuard({ sharesHeap: options.sharesHeap }),
    readFile(name, from) {
      const lookup = lookUp(typeof files === "function" ? files() : files, name, from, options);
      options.onLookup?.(lookup);
      if (lookup.error) throw lookup.error;
      return lookup.source;
    }
  };
}
function loadFile(engine, files, path, options = {}) {
  let source;
  try {
    source = files.read(path);
  } catch (error) {
    return [unreadable(error, path, files.cwd)];
  }
  options.onRead?.(source, path);
  return loadText(engine, source, options);
}
function loadText(engine, source, options) {
  engine.setBudget({ seconds: options.seconds ?? DEFAULT_LOAD_SECONDS });
  const problems = isLispFile(source.file) ? engine.loadLisp(source) : engine.load(source, options.reading);
  engine.setBudget({});
  return problems;
}
function loadKb(engine, files, paths, options) {
  files.expect(paths);
  return paths.flatMap((path) => loadFile(engine, files, path, options));
}

export {
  lookUp,
  kbHost,
  loadText,
  loadKb
};
