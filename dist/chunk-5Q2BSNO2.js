import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  unicodeEscape
} from "./chunk-FABSRBXC.js";

// src/report/terminal.ts
function styleWith(paint) {
  return {
    bold: paint(1, 22),
    dim: paint(2, 22),
    red: paint(31, 39),
    green: paint(32, 39),
    yellow: paint(33, 39),
    cyan: paint(36, 39)
  };
}
var plain = styleWith(() => (text) => text);
var coloured = styleWith((on, off) => (text) => `\x1B[${on}m${text}\x1B[${off}m`);
var unsafe = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
function withoutWorkflowCommands(text) {
  return text.replaceAll("##[", "##\\[").replace(/^([^\S\r\n]*):(?=:)/gm, "$1\\:");
}
function printable(text) {
  return withoutWorkflowCommands(splitLines(text).join(" ").replaceAll("	", " ").replace(unsafe, unicodeEscape));
}
function printableLines(text) {
  return splitLines(text.trimEnd()).map(printable);
}
function splitLines(text) {
  return text.split(/\r\n?|\n/);
}
function indent(lines, by = 2) {
  return lines.map((line) => line && " ".repeat(by) + line);
}

export {
  plain,
  coloured,
  withoutWorkflowCommands,
  printable,
  printableLines,
  indent
};
