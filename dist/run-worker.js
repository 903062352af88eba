import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  StackOverflow
} from "./chunk-EKNOJZAJ.js";
import {
  failAll
} from "./chunk-YR4OOC4L.js";
import "./chunk-PMPJ7YUA.js";
import "./chunk-K5YUWO3A.js";
import "./chunk-6WISAEZS.js";
import "./chunk-76IEFO3L.js";
import {
  serveTasks
} from "./chunk-YBHCUGIB.js";
import "./chunk-KPLFTICV.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import "./chunk-BY4KAFQZ.js";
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
