import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  coloured,
  plain,
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  clip
} from "./chunk-FABSRBXC.js";

// src/cli/standard-streams.ts
var PIPE_CLOSED = 141;
function endWhenPipeCloses() {
  process.stdout.on("error", onWriteError);
  process.stderr.on("error", onWriteError);
}
function onWriteError(error) {
  if (error.code === "EPIPE") process.exit(process.exitCode ?? PIPE_CLOSED);
  process.stderr.write(`km-test: cannot write its output: ${error.message}
`);
  process.exit(2);
}
function write(stream, text) {
  clearProgress();
  stream.write(text);
  if (stream.errored) onWriteError(stream.errored);
}
function styleOf(stream) {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return plain;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY && TERM !== "dumb";
  return wanted ? coloured : plain;
}
var REDRAW_MILLISECONDS = 100;
var shown = "";
var shownAt = 0;
function canRedraw() {
  return process.stderr.isTTY && process.env.TERM !== "dumb";
}
function showProgress(text) {
  const { stderr } = process;
  if (!canRedraw()) return;
  if (shown && performance.now() - shownAt < REDRAW_MILLISECONDS) return;
  const line = clip(printable(text), (stderr.columns || 80) - 1);
  stderr.write(`\r${line.padEnd(shown.length)}`);
  shown = line;
  shownAt = performance.now();
}
function clearProgress() {
  if (shown) process.stderr.write(`\r${" ".repeat(shown.length)}\r`);
  shown = "";
}

export {
  endWhenPipeCloses,
  write,
  styleOf,
  canRedraw,
  showProgress,
  clearProgress
};
