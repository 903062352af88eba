import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  openFiles
} from "./chunk-ZGRIALXF.js";
import {
  kbHost,
  loadKb
} from "./chunk-GVM5XKL6.js";
import {
  serveTasks
} from "./chunk-SDQJY7LQ.js";
import {
  CompareError,
  recordAnswer
} from "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import {
  createEngine,
  readTerm
} from "./chunk-LWR24DPP.js";
import "./chunk-Z4JKDUNB.js";

// src/audit/renames/rename-worker.ts
import { workerData } from "node:worker_threads";
var versions = workerData;
var loaded = {};
function load({ origin, paths }) {
  const files = openFiles(origin, versions.cwd);
  const engine = createEngine(kbHost(files));
  loadKb(engine, files, paths);
  return { engine, start: engine.checkpoint() };
}
serveTasks(({ version, forms }) => {
  loaded[version] ??= load(versions[version]);
  const { engine, start } = loaded[version];
  engine.rollback(start);
  engine.setBudget({ maxSteps: versions.maxSteps });
  let values = [];
  for (const form of forms) {
    const outcome = engine.evaluate(readTerm(form));
    if (outcome.error) return { values: [], error: outcome.error };
    values = outcome.values;
  }
  try {
    return { values: recordAnswer(values, engine.kb) };
  } catch (error) {
    if (!(error instanceof CompareError)) throw error;
    return { values: [], error: { severity: "error", code: "size-limit", message: error.message } };
  }
});
