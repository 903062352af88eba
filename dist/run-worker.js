import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  StackOverflow
} from "./chunk-6CIV2SJW.js";
import {
  failAll
} from "./chunk-YR4OOC4L.js";
import "./chunk-5VQTKAM4.js";
import "./chunk-C3W5OVJR.js";
import "./chunk-TP6WZHYM.js";
import "./chunk-A4WGFTWL.js";
import {
  serveTasks
} from "./chunk-YBHCUGIB.js";
import "./chunk-X4KZDPT4.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-WRL4LFGP.js";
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
