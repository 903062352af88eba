import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  StackOverflow,
  failAll
} from "./chunk-DAGGFWVI.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-NDSZGMW3.js";
import "./chunk-SWAG62FE.js";
import "./chunk-GK4654RV.js";
import {
  serveTasks
} from "./chunk-4N5UHQZS.js";
import "./chunk-KXUTWPV5.js";
import "./chunk-BJUZWNTA.js";
import "./chunk-4NSKLWXB.js";
import "./chunk-SXN2OPOF.js";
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
