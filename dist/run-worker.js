import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  StackOverflow
} from "./chunk-H3KHWZXD.js";
import {
  failAll
} from "./chunk-YR4OOC4L.js";
import "./chunk-VHPROZ3Z.js";
import "./chunk-II7TEIIY.js";
import "./chunk-J3FUJPUM.js";
import "./chunk-XADK4GDF.js";
import {
  serveTasks
} from "./chunk-YBHCUGIB.js";
import "./chunk-RGN74L4I.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-UT5G7B4B.js";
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
