import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  readRun
} from "./chunk-7JJYPK57.js";
import {
  question,
  shrink
} from "./chunk-GBSWNLSR.js";
import {
  wantedIn
} from "./chunk-SMWGCY74.js";
import {
  Sketch,
  Trace,
  brief,
  compareGraphs,
  explainLast,
  labelIn,
  printedValues,
  readablePart
} from "./chunk-6UNULBTD.js";
import {
  errorName
} from "./chunk-5F4W7LK4.js";
import {
  openFiles
} from "./chunk-NJUKVG4S.js";
import {
  EMPTY,
  NEW_SITUATION,
  distinctBy,
  headOf,
  namesIn,
  scenarioFrom,
  scriptOf
} from "./chunk-SAO5D23Z.js";
import {
  Labels
} from "./chunk-UJW3WINH.js";
import {
  Source,
  isLimit,
  itemsOf,
  list,
  readForms,
  readTerm,
  sym
} from "./chunk-ZNX6LSGB.js";

// src/audit/illustrate.ts
import { resolve } from "node:path";
var MOST_REASONS = 40;
function illustrate(change, base, head) {
  const script = { steps: change.steps.map((text) => readTerm(text)), query: readTerm(change.query) };
  const graph = readablePart(compareGraphs(graphIn(base, script), graphIn(head, script)));
  return { graph, why: reasonsIn(head, script, change) };
}
function graphIn(version, { steps, query }) {
  const { engine } = version;
  const sketch = new Sketch(engine.kb);
  if (version.evaluateAll(steps).error === void 0) sketch.watch(query, () => engine.evaluate(query));
  return sketch.wholeGraph({ steps });
}
function reasonsIn(version, { steps, query }, { diff, before }) {
  const { engine } = version;
  const textsOfKind = (kind) => diff.filter((line) => line.kind === kind).map(({ text }) => text);
  const trace = new Trace(engine.kb);
  version.reset();
  engine.observe(trace);
  try {
    let outcome = { values: [] };
    for (const form of [...steps, query]) {
      if (outcome.error) break;
      trace.nextForm();
      outcome = engine.evaluate(form);
    }
    const printed = printedValues(outcome.values, new Labels(engine.kb));
    const came = new Set(textsOfKind("unexpected"));
    const unexpected = outcome.values.filter((value) => came.has(printed.get(value) ?? ""));
    const missing = before.startsWith("error: ") ? [] : textsOfKind("missing").flatMap(wantedIn);
    const why = explainLast(engine, trace, { missing, unexpected, error: outcome.error });
    return withLabels(brief(why, MOST_REASONS), printed);
  } finally {
    engine.observe(void 0);
  }
}
function withLabels(why, printed) {
  const relabel = (name) => labelIn(printed.get(sym(name)) ?? name);
  return why.map((node) => ({
    ...node,
    text: node.text.replace(/(?<![^\s(])_[^\s()]*\d/g, relabel),
    children: withLabels(node.children, printed)
  }));
}
async function withIllustrations(result, chosen, draw) {
  const wanted = new Set(chosen);
  const changes = result.changes.map(
    async (change) => wanted.has(change) ? { ...change, ...await draw(change) } : change
  );
  return { ...result, changes: await Promise.all(changes) };
}
function editedTexts({ edits }, { base, head, cwd }) {
  const removed = edits.filter(({ kind }) => kind === "removed").map(({ file }) => file);
  const present = edits.filter(({ kind }) => kind !== "removed").map(({ file }) => file);
  return { base: textsOf(base, removed, cwd), head: textsOf(head, present, cwd) };
}
function textsOf({ origin }, files, cwd) {
  const version = openFiles(origin, cwd);
  const present = [...new Set(files)].filter((file) => version.has(resolve(cwd, file)));
  return new Map(present.map((file) => [file, version.textAt(resolve(cwd, file))]));
}

// src/audit/sweep/known-tests.ts
var TEST_CASE = sym("test-case");
var MOST_SEEDS = 3;
async function readTests(kb, cwd) {
  const audited = new Set(kb);
  const { suites } = await readRun([], {}, cwd);
  return suites.flatMap((suite) => {
    if (!("spec" in suite) || !suite.kb.some((path) => audited.has(path))) return [];
    const { setup, tests } = suite.spec;
    const run = tests.filter(({ skip }) => !skip);
    return run.map(
      ({ steps }) => [setup, ...steps.map(({ forms }) => forms)].map((each) => each?.text ?? "").join("\n")
    );
  });
}
function testCasesOf(kb) {
  return kb.frames().flatMap((frame) => {
    const [quoted] = kb.storedValues(frame, TEST_CASE);
    return headOf(quoted) === "QUOTE" ? [[NEW_SITUATION, ...itemsOf(itemsOf(quoted)[1])]] : [];
  });
}
function knownTests(texts, versions) {
  const written = texts.map((text) => [...readForms(new Source("", text), () => {
  })].map(({ term }) => term));
  const isLabel = (name) => name.isAnonymous && !versions.some((kb) => kb.knows(name) && !kb.isGenerated(name));
  const tests = [...written, ...versions.toReversed().flatMap(testCasesOf)];
  const usable = tests.map((forms) => forms.filter((each) => ![...namesIn([each])].some(isLabel)));
  return distinctBy(usable, list).filter(({ length }) => length > 0);
}
function witnessIn(test, trial) {
  const witness = trial.firstDifference(test);
  if (witness === void 0) return void 0;
  const first = { scenario: { ...EMPTY, setting: witness.steps }, question: question(witness.query), witness };
  return shrink(first, (scenario, asking) => trial.run(scriptOf(scenario, asking))).witness;
}
var SeedFinder = class {
  constructor(tests) {
    this.byName = /* @__PURE__ */ new Map();
    for (const test of tests) {
      for (const name of namesIn(test)) {
        const named = this.byName.get(name) ?? [];
        named.push(test);
        this.byName.set(name, named);
      }
    }
  }
  approachesTo({ frame, slot, defines }) {
    const subject = frame ?? defines;
    const tests = (subject && this.byName.get(subject)) ?? [];
    return tests.slice(0, MOST_SEEDS).map((test) => {
      const asksSlot = test.findLastIndex((each) => slot !== void 0 && namesIn([each]).has(slot));
      const at = asksSlot < 0 ? test.length - 1 : asksSlot;
      return { seeds: [scenarioFrom(test.slice(0, at))], questions: [question(test[at])] };
    });
  }
};

// src/audit/sweep/tally.ts
function newTally() {
  return { probes: 0, outOfReach: 0, runaway: 0, unchecked: [] };
}
function countAsked(tally, before, after) {
  tally.probes++;
  if (isLimit(before) || isLimit(after)) tally.runaway++;
  if (before && after) tally.unchecked.push(errorName(after));
}
function countLeftOut(tally, count) {
  tally.probes += count;
  tally.outOfReach += count;
}
function addTo(tally, { probes, outOfReach, runaway, unchecked }) {
  tally.probes += probes;
  tally.outOfReach += outOfReach;
  tally.runaway += runaway;
  for (const error of unchecked) tally.unchecked.push(error);
}

export {
  illustrate,
  withIllustrations,
  editedTexts,
  readTests,
  knownTests,
  witnessIn,
  SeedFinder,
  newTally,
  countAsked,
  countLeftOut,
  addTo
};
