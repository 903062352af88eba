import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  failAll
} from "./chunk-HHM5LOAX.js";
import "./chunk-PJHY3TFN.js";
import {
  StackOverflow
} from "./chunk-QUZ5V6DW.js";
import "./chunk-LXO247DJ.js";
import "./chunk-NXIYV2NM.js";
import "./chunk-5GH5G2LK.js";
import "./chunk-GK4654RV.js";
import "./chunk-HPUHTQIN.js";
import {
  serveTasks
} from "./chunk-4N5UHQZS.js";
import "./chunk-PGNE4OZX.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import "./chunk-HXAFTLVT.js";
import "./chunk-Z4JKDUNB.js";

// src/run/run-worker.ts
import { workerData } from "node:worker_threads";
var settings = workerData;
var executor = new Executor(settings);
serveTasks((task) => {
  try {
    return executor.execute(task);
  } catch (error) {
    if (!(error instanceof StackOverflow)) throw error;
    const message = "The evaluation went too deep: a rule may be calling itself without end.";
    return failAll(settings.fixtures[task.suite].file, task.work, { ...error.problem, code: "depth-limit", message });
  }
});
