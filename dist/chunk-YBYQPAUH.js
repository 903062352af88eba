import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  withAllowances
} from "./chunk-WBP3PRAI.js";
import {
  runDraft,
  storeFile
} from "./chunk-ERMNSASJ.js";
import {
  isProjectFile
} from "./chunk-HSKU3QZG.js";
import {
  onlyAddsTests,
  parseSpec,
  withTests
} from "./chunk-Y5MNOAKK.js";
import {
  isYamlFile,
  readBytes,
  stat,
  toleranceBetween
} from "./chunk-UJW3WINH.js";
import {
  Source,
  decodeText,
  isError,
  printTerm,
  readForms
} from "./chunk-ZNX6LSGB.js";

// src/run/updates/save-witnesses.ts
import { resolve } from "node:path";
async function openSpec(path, head) {
  if (!isYamlFile(path) || isProjectFile(path)) {
    throw new Error(`${path} is not a spec. Give a name such as specs/car.spec.yaml.`);
  }
  const exists = stat(path) !== void 0;
  const bytes = exists ? readBytes(path, process.cwd()) : Buffer.from([...head, "tests:", ""].join("\n"));
  return specFileOf(path, bytes, { exists });
}
async function specFileOf(path, bytes, { exists = false } = {}) {
  const { spec, problems } = await parseSpec(new Source(path, decodeText(bytes).text));
  if (spec === void 0) throw new Error(`${path}:${problems[0].line}: ${problems[0].message}`);
  return { path, exists, bytes, spec };
}
async function saveWitnesses(file, witnesses, options = {}) {
  const { bytes, added, known, refused, failing } = await withWitnesses(file, witnesses, options);
  if (added > 0) await storeFile(file.path, file.exists ? file.bytes : void 0, bytes);
  return { added, known, refused, failing };
}
async function withWitnesses(file, witnesses, options) {
  let tests = newTo(
    file.spec,
    witnesses.map((witness) => testOf(witness, file.spec))
  );
  if (tests.length === 0 && !file.exists)
    return { added: 0, known: 0, refused: [], failing: 0, bytes: file.bytes, tests: [] };
  let trial = await tryTests(file, tests, options);
  const ended = tests.map(
    (test, index) => endedAtError(withAllowances(test, trial.results[index]), trial.results[index])
  );
  if (ended.some((test, index) => test !== tests[index])) {
    tests = newTo(file.spec, ended);
    trial = await tryTests(file, tests, options);
  }
  const { results, failing } = trial;
  const passing = tests.filter((_, index) => results[index].status === "passed");
  const { bytes } = passing.length > 0 ? withTests(file.bytes, passing) : file;
  const refused = results.filter(({ status }) => status !== "passed").map((result) => ({ name: result.name, reason: reasonOf(result) }));
  return {
    added: passing.length,
    known: witnesses.length - tests.length,
    refused,
    failing,
    bytes,
    tests: results.filter(({ status }) => status === "passed")
  };
}
function testOf({ name, steps, query, answer, unlike }, spec) {
  const tolerance = unlike && "expect" in answer ? toleranceBetween(answer.expect, unlike, spec.tolerance) : void 0;
  return { name, steps: [...steps.map((form) => ({ do: form })), { query, ...answer, tolerance }] };
}
function newTo(spec, tests) {
  const scenarios = new Set(
    spec.tests.filter(pinsAnswer).flatMap(({ steps }) => {
      const key = scenarioKey(steps.map(({ forms }) => forms.text));
      return [key, `${key}${steps.at(-1)?.tolerance ?? ""}`];
    })
  );
  const lastCopy = new Map(spec.tests.map(({ name }) => [name, 1]));
  return tests.flatMap((test) => {
    const forms = scenarioKey(test.steps.map((step) => step.do ?? step.query ?? ""));
    const key = `${forms}${test.steps.at(-1)?.tolerance ?? ""}`;
    if (scenarios.has(key)) return [];
    scenarios.add(key);
    let name = test.name;
    let copy = lastCopy.get(name) ?? 1;
    while (lastCopy.has(name)) {
      copy++;
      name = `${test.name} (${copy})`;
    }
    lastCopy.set(name, 1);
    lastCopy.set(test.name, copy);
    return { ...test, name };
  });
}
function pinsAnswer({ skip, todo, steps }) {
  const last = steps.at(-1);
  return !skip && !todo && (last?.expect !== void 0 || last?.error !== void 0);
}
function scenarioKey(texts) {
  const forms = readForms(new Source("", texts.join("\n")), () => {
  });
  return [...forms].map(({ term }) => printTerm(term)).join("\n");
}
async function tryTests(file, tests, options) {
  const { bytes, line } = tests.length === 0 ? { bytes: file.bytes, line: Infinity } : withTests(file.bytes, tests);
  if (!await onlyAddsTests(file.spec, decodeText(bytes).text, tests.length)) {
    throw new Error(`${file.path} was left alone: its "tests" must be a list with a dash before each test.`);
  }
  const run = await runDraft({ path: resolve(file.path), bytes: Buffer.from(bytes) }, options);
  const isNew = (test) => test.spec === void 0 && test.line >= line;
  const results = run.tests.filter(isNew);
  if (results.length !== tests.length) {
    throw new Error(`${file.path} was left alone, as it does not run. ${run.problems.find(isError)?.message ?? ""}`);
  }
  return { results, failing: run.tests.filter((test) => !isNew(test) && test.status === "failed").length };
}
function endedAtError(test, { steps }) {
  const error = test.steps.at(-1)?.error;
  const at = steps.findIndex(({ failure }) => failure !== void 0 && failure.kind !== "unchecked");
  if (error === void 0 || at < 0 || steps[at].failure?.error?.code !== error) return test;
  return { ...test, steps: [...test.steps.slice(0, at), { ...test.steps[at], error }] };
}
function reasonOf({ error, steps }) {
  return (error ?? steps.find(({ failure }) => failure)?.failure)?.message ?? "It did not run.";
}

export {
  openSpec,
  specFileOf,
  saveWitnesses,
  withWitnesses
};
