import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  failAll
} from "./chunk-W45OMG5J.js";
import "./chunk-PJHY3TFN.js";
import {
  StackOverflow
} from "./chunk-JITKOFIG.js";
import "./chunk-F46SSEVU.js";
import "./chunk-UDDE7D5J.js";
import "./chunk-23LAIHTP.js";
import "./chunk-FABSRBXC.js";
import "./chunk-GVM5XKL6.js";
import {
  serveTasks
} from "./chunk-SDQJY7LQ.js";
import "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import "./chunk-LWR24DPP.js";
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
