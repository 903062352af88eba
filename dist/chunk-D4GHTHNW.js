import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyProblems
} from "./chunk-EG55K5JL.js";
import {
  styleOf,
  write
} from "./chunk-2IU2X4D7.js";
import {
  writeBlocks
} from "./chunk-XSNC45HL.js";
import {
  plain
} from "./chunk-FSRV62RG.js";
import {
  UsageError
} from "./chunk-TFV2DZ5T.js";

// src/cli/reporters.ts
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
function streamOutput(stream) {
  return { write: (text) => write(stream, text), style: styleOf(stream) };
}
function fileOutput(file) {
  const attempt = (action) => {
    try {
      action();
    } catch (error) {
      throw new UsageError(`Cannot write ${file}: ${error.message}`);
    }
  };
  attempt(() => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, "");
  });
  return { write: (text) => attempt(() => appendFileSync(file, text)), style: plain };
}
function openOutputs(choices = []) {
  refuseSharedOutputs(choices);
  return withDefaults(choices).map((choice) => ({
    ...choice,
    output: choice.file === void 0 ? streamOutput(process.stdout) : fileOutput(choice.file)
  }));
}
function render(outputs, renderers, result) {
  for (const { name, output } of outputs) renderers[name](result, output);
}
function explainRefusal(outputs, problems) {
  if (outputs.some(({ name, file }) => name === "pretty" && file === void 0)) return;
  const stderr = streamOutput(process.stderr);
  writeBlocks(stderr, prettyProblems(problems, stderr.style));
}
function withDefaults(choices) {
  if (choices.some(({ name: name2, file }) => file === void 0 && name2 !== "github")) return choices;
  const github = choices.find(({ name: name2 }) => name2 === "github");
  const name = process.stdout.isTTY || github && !github.file ? "pretty" : "tap";
  const annotate = !github && process.env.GITHUB_ACTIONS === "true";
  return [{ name }, ...choices, ...annotate ? [{ name: "github" }] : []];
}
function refuseSharedOutputs(choices) {
  const writers = /* @__PURE__ */ new Map();
  for (const { name, file } of choices) {
    if (name === "github" && file === void 0) continue;
    const target = file === void 0 ? "standard output" : resolve(file);
    const other = writers.get(target);
    if (other !== void 0) {
      throw new UsageError(`Both ${other} and ${name} would write to ${file ?? target}. Use --reporter ${name}=FILE.`);
    }
    writers.set(target, name);
  }
}

export {
  streamOutput,
  fileOutput,
  openOutputs,
  render,
  explainRefusal
};
