import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/cli/command.ts
var commandNames = [
  "audit",
  "mutate",
  "lint",
  "eval",
  "repl",
  "init",
  "why",
  "where",
  "import",
  "completion",
  "help"
];
function defineCommand(command) {
  return command;
}
var UsageError = class extends Error {
};

export {
  commandNames,
  defineCommand,
  UsageError
};
