import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  spellingQuestions
} from "./chunk-X3Z5K67R.js";
import {
  LoadedVersion
} from "./chunk-4J5XZY2L.js";
import "./chunk-YNUPRLGC.js";
import {
  answerOf
} from "./chunk-5F4W7LK4.js";
import "./chunk-NJUKVG4S.js";
import "./chunk-QMGHSDYJ.js";
import "./chunk-34CKSWJY.js";
import "./chunk-SAO5D23Z.js";
import "./chunk-A4W3NRG4.js";
import {
  serveTasks
} from "./chunk-SDQJY7LQ.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  readTerm,
  sym
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/audit/renames/rename-worker.ts
import { workerData } from "node:worker_threads";
var { versions, cwd, maxSteps } = workerData;
var loaded = {};
function load(name) {
  loaded[name] ??= new LoadedVersion(versions[name], cwd, { maxSteps, like: Object.values(loaded).at(0) });
  return loaded[name];
}
serveTasks((job) => {
  if ("newNames" in job) return spellingQuestions(load("head").view(), job.newNames.map(sym));
  const version = load(job.version);
  const { values, error } = answerOf(version.evaluateAll(job.forms.map((form) => readTerm(form))), version.engine.kb);
  return { values, error };
});
