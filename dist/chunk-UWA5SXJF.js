import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  messageWithFix
} from "./chunk-4H3OXDX3.js";
import {
  unicodeEscape
} from "./chunk-FABSRBXC.js";

// src/report/json/writer.ts
function jsonText(value, indentation = 0) {
  return JSON.stringify(value, null, indentation).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|(?<=##)\[/g,
    unicodeEscape
  );
}
function writeJson(output, fields) {
  output.write(`${jsonText({ version: 1, ...fields }, 2)}
`);
}
function problemJson(problem) {
  const { file, line, column, severity, code, related } = problem;
  return { file, line, column, severity, code, message: messageWithFix(problem), related };
}

export {
  jsonText,
  writeJson,
  problemJson
};
