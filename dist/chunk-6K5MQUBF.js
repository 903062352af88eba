import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/report/wording.ts
function placeText({ file, line, column }) {
  return [file, line, column].filter((part) => part !== void 0).join(":");
}
function messageWithFix({ message, fix }) {
  if (fix === void 0) return message;
  return `${message}${/[.?!]$/.test(message) ? "" : "."} ${fix}`;
}
function clip(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}

export {
  placeText,
  messageWithFix,
  clip
};
