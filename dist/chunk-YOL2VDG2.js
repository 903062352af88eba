import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/common/same-items.ts
function sameItems(a, b) {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

export {
  sameItems
};
