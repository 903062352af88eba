import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  unmatched
} from "./chunk-5K3ESROZ.js";
import {
  withoutLabelNumbers
} from "./chunk-VTXAPXAR.js";
import {
  readRun
} from "./chunk-YTH2IKSO.js";
import {
  agree,
  answerOf,
  errorName,
  ownLabel,
  question,
  showAnswer,
  shrink
} from "./chunk-W6D55L2H.js";
import {
  wantedIn
} from "./chunk-QUZ5V6DW.js";
import {
  EMPTY,
  INSTANCE_OF,
  NEW_SITUATION,
  Sketch,
  THING,
  Trace,
  anInstance,
  brief,
  compareGraphs,
  distinctBy,
  explainLast,
  form,
  headOf,
  labelIn,
  namesIn,
  printedValues,
  readablePart,
  scenarioFrom,
  scriptOf,
  slotOf
} from "./chunk-LXO247DJ.js";
import {
  openFiles
} from "./chunk-TRAAN4U7.js";
import {
  Labels
} from "./chunk-PGNE4OZX.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  Source,
  Sym,
  isLimit,
  itemsOf,
  joinReads,
  list,
  readForms,
  readTerm,
  sym
} from "./chunk-HXAFTLVT.js";

// src/audit/arrange-changes.ts
function arrangeChanges(findings) {
  const origins = /* @__PURE__ */ new Map();
  const byWitness = groupBy(findings, ({ change }) => [...change.steps, change.query].join("\n"));
  return [...byWitness.values()].map(merged).toSorted((a, b) => a.above.length - b.above.length).map(({ change, above, distance }) => {
    const way = wayOf(change);
    const inheritedFrom = above.map((name) => origins.get(`${name} ${way}`)).find(Boolean);
    origins.set(`${change.frame} ${way}`, inheritedFrom ?? change.frame);
    return { change: inheritedFrom === void 0 ? change : { ...change, inheritedFrom }, distance };
  }).sort((a, b) => a.distance === b.distance ? 0 : a.distance - b.distance).map(({ change }) => change);
}
function wayOf({ frame, slot, kind, wholeFrame, diff, causes }) {
  const values = diff.filter((line) => line.kind !== "same").map((line) => `${line.kind} ${withoutLabelNumbers(line.text.replaceAll(`_${frame}1`, "Self"))}`);
  return JSON.stringify([slot, kind, wholeFrame, values.sort(), causes[0]]);
}
function merged([first, ...others]) {
  const causes = [first, ...others].flatMap(({ change }) => change.causes);
  const distinct = new Map(causes.map((cause) => [causeKey(cause), cause]));
  return { ...first, change: { ...first.change, causes: [...distinct.values()] } };
}
function causeKey(cause) {
  return JSON.stringify(cause);
}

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
    for (const form2 of [...steps, query]) {
      if (outcome.error) break;
      trace.nextForm();
      outcome = engine.evaluate(form2);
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
async function withIllustrations(result, chosen, team) {
  const wanted = new Set(chosen);
  const changes = result.changes.map(
    async (change) => wanted.has(change) ? { ...change, ...await team.run("illustrate", change) } : change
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

// src/audit/known-tests.ts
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

// src/audit/probe.ts
var SUPERCLASSES = sym("superclasses");
var STANDINGS = ["absent", "named", "placed"];
function standingOf(frame, kb) {
  if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, INSTANCE_OF).length > 0) return "placed";
  return kb.knows(frame) ? "named" : "absent";
}
function queryOf({ frame, slot, onInstance }) {
  return slotOf(slot, onInstance ? anInstance(frame) : frame);
}
function keyOf({ slot, onInstance }) {
  return `${Number(onInstance)}${slot.name}`;
}
function probesOf(frame, kb, { classes }) {
  if (standingOf(frame, kb) === "absent") return [];
  const probes = (slots2, { onInstance = false }) => [...new Set(slots2)].map((slot) => ({ frame, slot, onInstance }));
  if (!kb.isClass(frame)) return probes([INSTANCE_OF, ...kb.ownSlots(frame), ...inheritedSlots(frame, kb)], {});
  const slots = [.../* @__PURE__ */ new Set([frame, ...classes])].flatMap((name) => kb.memberSlots(name));
  return [...probes([SUPERCLASSES], {}), ...probes([INSTANCE_OF, ...slots], { onInstance: true })];
}
function inheritedSlots(instance, kb) {
  const slots = kb.classesOf(instance).flatMap((name) => kb.memberSlots(name));
  const general = kb.isSlot(instance) ? kb.memberSlots(THING) : [];
  return slots.filter((slot) => !general.includes(slot));
}

// src/audit/sweep.ts
var ALL = void 0;
var Sweep = class {
  constructor(base, head, options) {
    this.base = base;
    this.head = head;
    this.options = options;
    this.surveys = /* @__PURE__ */ new Map();
  }
  /** To be called when the base itself has changed. */
  forget(changesOfBase) {
    for (const [frame, { reads }] of this.surveys) {
      if (changesOfBase.touch(reads)) this.surveys.delete(frame);
    }
  }
  /** `changes` are those between the two versions. */
  differencesIn(frame, changes, tally) {
    const kept = this.surveys.get(frame);
    if (kept && !changes.touch(kept.reads)) {
      addTo(tally, kept.tally);
      return [];
    }
    const touched = this.options.asksEverything ? ALL : this.screen(frame, changes, tally);
    return touched?.size === 0 ? [] : this.compare(frame, touched, tally);
  }
  /** Asks the base, and counts the questions that the changes do not touch. Gives the keys of the others. */
  screen(frame, changes, tally) {
    const { base } = this;
    const { engine, fileRequests } = base;
    base.reset();
    const opening = engine.track(() => {
      const error = base.enterSituation();
      const isClass = engine.kb.isClass(frame);
      const sample2 = isClass ? sampleOf(frame, base) : NO_SAMPLE;
      return { isAskable: !error && (!isClass || sample2.instance !== void 0), sample: sample2 };
    });
    const { isAskable, sample } = opening.result;
    if (!isAskable || changes.touch(opening.reads)) return ALL;
    base.enterSituation();
    const listing = engine.track(() => probesOf(frame, engine.kb, sample).filter(this.options.wants));
    const { result: probes } = listing;
    if (sample.instance) sampleOf(frame, base);
    const withSample = engine.checkpoint();
    const hasOtherProbes = changes.touch(listing.reads);
    const touched = new Set(hasOtherProbes ? this.probesOfHead(frame, probes).map(keyOf) : []);
    const reads = [opening.reads, listing.reads];
    const whole = newTally();
    const spared = newTally();
    for (const probe of probes.toSorted((a, b) => Number(b.onInstance) - Number(a.onInstance))) {
      if (probe.onInstance) base.returnTo(withSample);
      else base.enterSituation();
      const subject = probe.onInstance && sample.instance ? sample.instance : frame;
      const asked = engine.track(() => engine.evaluate(slotOf(probe.slot, subject)).error);
      count(whole, asked.result, asked.result);
      if (changes.touch(asked.reads)) touched.add(keyOf(probe));
      if (!touched.has(keyOf(probe))) count(spared, asked.result, asked.result);
      if (this.options.staysWarm) reads.push(asked.reads);
    }
    if (base.fileRequests > fileRequests) return ALL;
    addTo(tally, spared);
    if (this.options.staysWarm) this.surveys.set(frame, { tally: whole, reads: joinReads(reads) });
    return touched;
  }
  /** The questions that only one of the versions gives rise to. */
  probesOfHead(frame, ofBase) {
    const { head } = this;
    const sample = head.view().isClass(frame) ? sampleOf(frame, head) : NO_SAMPLE;
    head.enterSituation();
    const ofHead = probesOf(frame, head.engine.kb, sample);
    return [...unmatched(ofHead, ofBase, keyOf), ...unmatched(ofBase, ofHead, keyOf)];
  }
  /** Puts these questions, or else all, to both versions. */
  compare(frame, keys, tally) {
    const { base, head } = this;
    const isClass = [base, head].some((version) => version.view().isClass(frame));
    const [ofBase, ofHead] = [base, head].map((version) => {
      const sample = isClass ? sampleOf(frame, version) : NO_SAMPLE;
      version.enterSituation();
      const { kb } = version.engine;
      const probes2 = new Map(probesOf(frame, kb, sample).map((probe) => [keyOf(probe), probe]));
      return { sample, probes: probes2, rank: STANDINGS.indexOf(standingOf(frame, kb)) };
    });
    const probes = [...new Map([...ofBase.probes, ...ofHead.probes])].filter(([key, probe]) => (keys?.has(key) ?? true) && this.options.wants(probe)).sort(([a], [b]) => a < b ? -1 : 1);
    const isWholeFrame = ofBase.rank !== ofHead.rank;
    const found = probes.flatMap(([key, probe]) => {
      const before = ask(base, probe, ofBase.sample, { isInSituation: true });
      const after = ask(head, probe, ofHead.sample, { isInSituation: true });
      count(tally, before.error, after.error);
      const kind = isWholeFrame ? kindOf({ isInBase: ofBase.rank > ofHead.rank, isInHead: ofHead.rank > ofBase.rank }) : kindOf({ isInBase: ofBase.probes.has(key), isInHead: ofHead.probes.has(key) });
      const isSame = agree(before, after, probe.onInstance ? [ownLabel(frame)] : []);
      return isSame && !isWholeFrame ? [] : [{ probe, before, after, kind, isSame }];
    });
    return found.flatMap(({ probe, before, after, kind, isSame }) => {
      const witness = isSame ? this.fromAbove(probe) : this.simplest(probe, { before, after });
      return witness ? [{ ...witness, about: probe, kind, ...isWholeFrame && { wholeFrame: true } }] : [];
    });
  }
  /** The new situation is a step of the witness only if the answers need it. */
  simplest(probe, { before, after }) {
    const isNeedless = (version, answer) => {
      const sample = probe.onInstance ? sampleOf(probe.frame, version, { isInSituation: false }) : NO_SAMPLE;
      return showAnswer(ask(version, probe, sample, { isInSituation: false })) === showAnswer(answer);
    };
    const steps = isNeedless(this.base, before) && isNeedless(this.head, after) ? [] : [NEW_SITUATION];
    return { steps, query: queryOf(probe), before, after };
  }
  /** KM takes a name that it does not know for a Thing, so a frame just under Thing shows only from above. */
  fromAbove({ frame, slot, onInstance }) {
    if (onInstance || slot !== SUPERCLASSES && slot !== INSTANCE_OF) return void 0;
    if (![this.base, this.head].some((each) => each.view().storedValues(frame, slot).length > 0)) return void 0;
    const query = form(slotOf(sym(slot === SUPERCLASSES ? "subclasses" : "instances"), THING), "includes", frame);
    const [before, after] = [this.base, this.head].map((each) => answerOf(each.evaluateAll([query]), each.engine.kb));
    return agree(before, after) ? void 0 : { steps: [], query, before, after };
  }
};
var NO_SAMPLE = { classes: [] };
function kindOf({ isInBase, isInHead }) {
  if (isInBase === isInHead) return "changed";
  return isInHead ? "added" : "removed";
}
function sampleOf(className, version, { isInSituation = true } = {}) {
  const making = anInstance(className);
  const [instance] = (isInSituation ? version.evaluateInSituation(making) : version.evaluateAll([making])).values;
  return instance instanceof Sym ? { instance, classes: version.engine.kb.classesOf(instance) } : NO_SAMPLE;
}
function ask(version, probe, { instance }, { isInSituation = true }) {
  const query = queryOf(probe);
  const outcome = isInSituation ? version.evaluateInSituation(query) : version.evaluateAll([query]);
  const labels = new Labels(version.engine.kb);
  if (probe.onInstance && instance?.isAnonymous) labels.bind([[ownLabel(probe.frame), instance]]);
  return answerOf(outcome, version.engine.kb, labels);
}
function newTally() {
  return { probes: 0, runaway: 0, unchecked: [] };
}
function count(tally, before, after) {
  tally.probes++;
  if (isLimit(before) || isLimit(after)) tally.runaway++;
  if (before && after) tally.unchecked.push(errorName(after));
}
function addTo(tally, { probes, runaway, unchecked }) {
  tally.probes += probes;
  tally.runaway += runaway;
  for (const error of unchecked) tally.unchecked.push(error);
}

export {
  arrangeChanges,
  causeKey,
  illustrate,
  withIllustrations,
  editedTexts,
  readTests,
  knownTests,
  witnessIn,
  SeedFinder,
  SUPERCLASSES,
  standingOf,
  Sweep,
  newTally,
  addTo
};
