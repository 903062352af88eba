import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  StackOverflow
} from "./chunk-YK42LS4T.js";
import {
  failAll
} from "./chunk-YR4OOC4L.js";
import "./chunk-UEB4LC27.js";
import "./chunk-BFMFSY4B.js";
import "./chunk-4BIGLZRO.js";
import "./chunk-RZIVNDGJ.js";
import {
  serveTasks
} from "./chunk-YBHCUGIB.js";
import "./chunk-OQJ3TMPM.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import "./chunk-GLQCL7WT.js";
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
