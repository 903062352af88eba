import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/common/clip.ts
function clip(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}

// src/common/unicode-escape.ts
function unicodeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export {
  clip,
  unicodeEscape
};
