import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/common/unicode-escape.ts
function unicodeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export {
  unicodeEscape
};
