import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  openSpec,
  saveWitnesses
} from "./chunk-YBYQPAUH.js";
import {
  kbLines
} from "./chunk-WBP3PRAI.js";
import {
  byEveryCause,
  foldChanges,
  isNewError
} from "./chunk-UBFBS3GR.js";
import {
  write
} from "./chunk-UJML3GBQ.js";
import {
  UsageError
} from "./chunk-TW53VKA3.js";
import {
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";

// src/cli/jobs/save-changes.ts
var TESTS_OF_AN_EDIT = 10;
var REFUSALS_LISTED = 10;
function specToSaveIn(path, kb) {
  return openSpec(path, kbLines(kb, path)).catch(refuse);
}
async function saveChanges(file, changes, jobs) {
  if (changes.length === 0) {
    write(process.stderr, `There is no witness to save in ${printable(file.path)}.
`);
    return true;
  }
  const chosen = chooseWitnesses(changes);
  const isRunaway = ({ answer }) => "error" in answer && answer.error === "step-limit";
  const saved = await saveWitnesses(
    file,
    chosen.filter((test) => !isRunaway(test)),
    { jobs }
  ).catch(refuse);
  const runaways = chosen.filter(isRunaway).map(({ name }) => ({ name, reason: "It runs away, so it has no answer." }));
  const refused = [...runaways, ...saved.refused];
  for (const line of savedLines({ ...saved, refused }, file.path)) write(process.stderr, `${printable(line)}
`);
  return refused.length === 0;
}
function chooseWitnesses(changes) {
  const typical = byEveryCause(changes).flatMap((group) => foldChanges(group.changes).slice(0, TESTS_OF_AN_EDIT));
  const newErrors = changes.filter((change) => isNewError(change) && change.inheritedFrom === void 0);
  return [.../* @__PURE__ */ new Set([...typical.map(({ change }) => change), ...newErrors])].map(testOf);
}
function testOf({ steps, query, before, after, error, causes }) {
  const name = causes.length === 0 ? query : `${causes[0].subject}, as seen in ${query}`;
  return { name, steps, query, answer: error ? { error: error.code } : { expect: after }, unlike: before };
}
function savedLines({ added, known, refused, failing }, path) {
  const already = known === 0 ? "" : `, which had ${counted(known, "witness", "witnesses")} already`;
  const lines = [`Saved ${counted(added, "test")} in ${path}${already}.`];
  for (const { name, reason } of refused.slice(0, REFUSALS_LISTED)) lines.push(`Not saved: ${name}. ${reason}`);
  if (refused.length > REFUSALS_LISTED) lines.push(`Not saved: ${refused.length - REFUSALS_LISTED} more.`);
  if (failing > 0) {
    lines.push(
      `It has ${counted(failing, "earlier test")} failing. To take the new answers, run km-test --update ${path}`
    );
  }
  return lines;
}
function refuse(error) {
  throw new UsageError(error.message);
}

export {
  specToSaveIn,
  saveChanges
};
