import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  canRedraw,
  clearProgress,
  showProgress,
  write
} from "./chunk-UJML3GBQ.js";
import {
  printable
} from "./chunk-5Q2BSNO2.js";

// src/cli/progress.ts
var LOG_SECONDS = 10;
function startProgress(first) {
  if (!canRedraw()) return logProgress(first, (line) => write(process.stderr, line));
  showProgress(first);
  return { update: showProgress, end: clearProgress };
}
function logProgress(first, writeLine) {
  let latest = first;
  let seconds = 0;
  const timer = setInterval(() => {
    seconds += LOG_SECONDS;
    writeLine(`km-test: after ${seconds} s: ${printable(latest)}
`);
  }, LOG_SECONDS * 1e3);
  return {
    update(text) {
      latest = text;
    },
    end: () => clearInterval(timer)
  };
}

export {
  startProgress
};
