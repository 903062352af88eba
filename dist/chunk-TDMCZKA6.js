import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  commandNames
} from "./chunk-TW53VKA3.js";
import {
  nearestName
} from "./chunk-ZNX6LSGB.js";

// src/cli/misspelt-command.ts
function misspeltCommand(word) {
  const isCandidate = /^\w+$/.test(word) && !commandNames.some((name) => name === word);
  const meant = isCandidate ? nearestName(word, commandNames) : void 0;
  return meant && `There is no command ${word}. Did you mean ${meant}?`;
}

export {
  misspeltCommand
};
