import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  failAll
} from "./chunk-FZUFCNHZ.js";
import {
  StackOverflow
} from "./chunk-SMWGCY74.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-34CKSWJY.js";
import "./chunk-SAO5D23Z.js";
import "./chunk-A4W3NRG4.js";
import {
  serveTasks
} from "./chunk-SDQJY7LQ.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import "./chunk-ZNX6LSGB.js";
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
