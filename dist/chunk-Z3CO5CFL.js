import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/run/options.ts
var DEFAULT_TIMEOUT = 30;

export {
  DEFAULT_TIMEOUT
};
