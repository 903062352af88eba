import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/repl/protocol.ts
var INPUT = "<input>";

export {
  INPUT
};
