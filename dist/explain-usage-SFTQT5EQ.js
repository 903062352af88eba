import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  yargs_default
} from "./chunk-TPARVS5E.js";
import {
  misspeltCommand
} from "./chunk-TDMCZKA6.js";
import "./chunk-TW53VKA3.js";
import {
  nearestName
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/explain-usage.ts
var WANTED = {
  forms: "Give a form to evaluate, in quotes: '(the parts of (a Car))'.",
  base: "Say what to compare with: --base HEAD, another git revision, or a folder."
};
async function explainUsage(complaint, args, commands) {
  const [first = ""] = args;
  const named = commands.find(({ usage }) => usage.split(" ")[0] === first);
  const command = named ?? commands.find(({ usage }) => usage.startsWith("$0"));
  let explanation = misspeltCommand(first) ?? missing(complaint, command);
  explanation ??= complaint + await flagHint(complaint, command);
  return `${explanation}
See km-test ${named ? `${first} ` : ""}--help.`;
}
function missing(complaint, command) {
  const name = complaint.startsWith("Not enough non-option") ? /<(\w+)/.exec(command?.usage ?? "")?.[1] : /^Missing required argument: (\w+)$/.exec(complaint)?.[1];
  return name && WANTED[name];
}
async function flagHint(complaint, command) {
  const unknown = /^Unknown arguments?: ([\w-]+)/.exec(complaint)?.[1];
  if (unknown === void 0 || command === void 0) return "";
  const help = await command.options(yargs_default([])).getHelp();
  const nearest = nearestName(unknown, help.match(/(?<=--)[a-z-]+/g) ?? []);
  return nearest === void 0 ? "" : `. Did you mean --${nearest}?`;
}
export {
  explainUsage
};
