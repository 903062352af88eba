import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  isLispFile,
  readSource,
  stat,
  unreadable
} from "./chunk-KPLFTICV.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";

// src/run/load-kb.ts
import { dirname, resolve } from "node:path";
function fileHost(cwd, onRead) {
  return {
    readFile(name, from) {
      const folders = from === void 0 ? [cwd] : [dirname(resolve(cwd, from)), cwd];
      const path = folders.flatMap((folder) => [resolve(folder, name), resolve(folder, name.replaceAll("\\", "/"))]).find((candidate) => stat(candidate)?.isFile());
      if (path === void 0) return void 0;
      const source = readSource(path, cwd);
      onRead?.(source, path);
      return source;
    }
  };
}
function loadKb(engine, files, cwd, { seconds = DEFAULT_TIMEOUT, onRead } = {}) {
  const problems = files.flatMap((path) => {
    let source;
    try {
      source = readSource(path, cwd);
    } catch (error) {
      return unreadable(error, path, cwd);
    }
    onRead?.(source, path);
    engine.setBudget({ seconds });
    return isLispFile(path) ? engine.loadLisp(source) : engine.load(source);
  });
  engine.setBudget({});
  return problems;
}

export {
  fileHost,
  loadKb
};
