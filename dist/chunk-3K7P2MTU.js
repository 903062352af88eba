import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  problemJson,
  writeJson
} from "./chunk-UWA5SXJF.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  ROLES
} from "./chunk-NMMBPSKP.js";

// src/report/where-renderers.ts
var HEADINGS = { declared: "Declared", rules: "Rules", facts: "Facts", used: "Used" };
var KINDS = { class: "a class", slot: "a slot", instance: "an instance", lisp: "defined in Lisp" };
function writePrettyWhere(found, output) {
  const { bold, cyan } = output.style;
  const sections = ROLES.filter((role) => found[role].length > 0).map((role) => {
    const rows = found[role].map(({ file, line, subject }) => ({ place: printable(`${file}:${line}`), subject }));
    const width = rows.reduce((widest, { place }) => Math.max(widest, place.length), 0);
    const lines = rows.map(({ place, subject }) => `  ${cyan(place.padEnd(width))}  ${printable(subject)}`);
    return [bold(HEADINGS[role]), ...lines];
  });
  if (sections.length > 0 || found.builtIn) writeBlocks(output, [[printable(headline(found))], ...sections]);
}
function writeJsonWhere({ problems, ...found }, output) {
  const summary = Object.fromEntries(ROLES.map((role) => [role, found[role].length]));
  writeJson(output, { summary, ...found, problems: problems.map(problemJson) });
}
function headline({ name, kind, builtIn, declared }) {
  if (kind === void 0) return declared.length > 0 ? `${name} is a frame.` : `${name} is declared nowhere.`;
  if (builtIn) return `${name} is ${KINDS[kind]}, built into KM.`;
  return `${name} is ${KINDS[kind]}${declared.length > 0 ? "" : ", declared nowhere"}.`;
}

export {
  writePrettyWhere,
  writeJsonWhere
};
