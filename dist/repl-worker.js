import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findName
} from "./chunk-VYDWILVU.js";
import "./chunk-NMMBPSKP.js";
import {
  INPUT
} from "./chunk-HFPGVPFN.js";
import "./chunk-T7JEQSCY.js";
import "./chunk-5B6AQNDQ.js";
import {
  Sketch,
  Trace,
  explainLast,
  readablePart
} from "./chunk-6UNULBTD.js";
import {
  layOutAnswer
} from "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import {
  fileCalls
} from "./chunk-QMGHSDYJ.js";
import "./chunk-SAO5D23Z.js";
import {
  kbHost,
  loadKb
} from "./chunk-A4W3NRG4.js";
import {
  serveTasks
} from "./chunk-SDQJY7LQ.js";
import {
  CompareError,
  Comparison,
  DiskFiles,
  Labels,
  anonymousNames,
  besideListed,
  canonicalOutput,
  canonicalValues,
  displayPath,
  isLink,
  objectionToLink,
  readAnswer,
  realPath,
  reasonFor,
  stemOf
} from "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  KmError,
  Source,
  createEngine,
  isError,
  list,
  printTerm,
  readForms,
  textIn
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/repl/repl-worker.ts
import { workerData } from "node:worker_threads";

// src/repl/prompt-host.ts
import { existsSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
var PromptHost = class {
  /** `listed` are the files of the KB. */
  constructor(files, listed) {
    /** What was saved here holds nothing of anyone else's, so it may be loaded again. */
    this.saved = /* @__PURE__ */ new Set();
    const isOfKb = besideListed(listed, files.cwd);
    const isTrusted = (path) => this.isTyped("load", path) || this.saved.has(realPath(path)) || isOfKb(path);
    this.reading = kbHost(files, { isTrusted });
    this.cwd = files.cwd;
  }
  readFile(name, from) {
    return this.reading.readFile?.(name, from);
  }
  isOutOfMemory(charactersLoaded) {
    return this.reading.isOutOfMemory?.(charactersLoaded) ?? false;
  }
  /** False for a save that the user did not type, which is then kept in memory. */
  writeFile(name, text) {
    const { cwd } = this;
    const path = resolve(cwd, name);
    const refusal = (reason, fix) => new KmError("file", `Cannot write ${displayPath(path, cwd)}: ${reason}.`, { fix });
    if (!this.isTyped("save", path)) {
      const isComputed = ({ command, names }) => command.endsWith("save-kb") && names.length === 0;
      if (!this.typedCalls.some(isComputed)) return false;
      throw refusal("its name is computed", "Type the name itself in the save, in quotes.");
    }
    if (isLink(path) && !existsSync(path)) throw refusal("it is a link that leads nowhere", "Save to its target.");
    const objection = objectionToLink(path, cwd);
    if (objection) throw refusal(objection.reason, "Save to its real path.");
    try {
      writeFileSync(path, text);
    } catch (error) {
      throw refusal(reasonFor(error));
    }
    this.saved.add(realPath(path));
    return true;
  }
  get typedCalls() {
    return this.typed === void 0 ? [] : fileCalls(this.typed);
  }
  isTyped(action, path) {
    const isMeant = (name) => resolve(this.cwd, name) === path;
    return this.typedCalls.some((call) => call.action === action && call.names.some(isMeant));
  }
};

// src/repl/transcript.ts
var Transcript = class {
  constructor(engine) {
    this.engine = engine;
    this.steps = [];
    this.labels = new Labels(engine.kb);
  }
  add(typed, form, outcome) {
    this.lastTests = void 0;
    try {
      if (!outcome.error) this.addStep(typed, form, outcome);
    } catch (error) {
      if (!(error instanceof CompareError)) throw error;
      this.steps.push({ do: typed });
    }
  }
  addStep(typed, form, outcome) {
    const usesLabels = [...anonymousNames([form])].some((name) => this.engine.kb.isGenerated(name));
    const query = usesLabels ? this.withLabels(form) : typed;
    const { step, isBinding } = this.checkedStep(query, outcome, this.labels);
    this.steps.push(isBinding ? { query, expect: step.expect } : { do: query });
    const alone = usesLabels ? void 0 : this.checkedStep(query, outcome, new Labels(this.engine.kb)).step;
    this.lastTests = { alone, last: step };
  }
  /** The last query by itself, and then after all that came before it. */
  tests() {
    if (this.lastTests === void 0) return [];
    const { alone, last } = this.lastTests;
    return [...alone ? [[alone]] : [], [...this.steps.slice(0, -1), last]];
  }
  withLabels(form) {
    return printTerm(form, {
      name: (name) => name.isAnonymous ? this.labels.labelOf(name)?.name : void 0
    });
  }
  /** Binds the new labels of the answer, as the step will when it runs. */
  checkedStep(query, { values, output }, labels) {
    const expect = layOutAnswer(canonicalValues(values, labels).map(({ text }) => text));
    const expected = readAnswer(new Source(INPUT, expect), () => {
    });
    const bindings = new Comparison(expected, values, { engine: this.engine, labels }).match() ?? /* @__PURE__ */ new Map();
    labels.bind(bindings);
    const step = { query, expect, output: output.trim() ? canonicalOutput(output, labels) : void 0 };
    return { step, isBinding: bindings.size > 0 };
  }
};

// src/repl/engine-service.ts
var EngineService = class {
  constructor(setup) {
    this.setup = setup;
  }
  load() {
    const { cwd, files, isRecorded } = this.setup;
    const disk = new DiskFiles(cwd);
    this.host = new PromptHost(disk, files);
    this.engine = createEngine(this.host);
    this.transcript = isRecorded ? new Transcript(this.engine) : void 0;
    this.trace = new Trace(this.engine.kb);
    this.last = void 0;
    const problems = loadKb(this.engine, disk, files);
    if (isRecorded) this.engine.observe(this.trace);
    return problems;
  }
  evaluate(form) {
    const [{ term, span }] = readForms(new Source(INPUT, form), () => {
    });
    this.startClock();
    this.trace.nextForm();
    this.host.typed = term;
    const evaluate = () => this.engine.evaluate(term, { span });
    const outcome = this.sketch ? this.sketch.watch(term, evaluate) : evaluate();
    const { values, output, error } = outcome;
    if (error?.code === "stack-overflow") throw new Error(error.message);
    this.transcript?.add(form, term, outcome);
    const answer = printAnswer(values, this.engine.kb);
    const reply = error ? { output, error, ...error.code === "short-path" && { answer } } : { output, answer };
    this.last = { form, reply };
    return reply;
  }
  why(request) {
    const { forms, missing, gathersGraph } = JSON.parse(request);
    const problems = [];
    const read = (text) => [
      ...readForms(new Source(INPUT, text), (problem) => problems.push(problem))
    ];
    const texts = forms.flatMap((text) => read(text).map(({ span }) => textIn(span)));
    const wanted = missing === void 0 ? [] : read(missing).map(({ term }) => term);
    const refuse = (message) => problems.push({ severity: "error", code: "usage", message });
    if (missing !== void 0 && wanted.length !== 1 && problems.length === 0) refuse("--missing takes one value.");
    if (texts.length === 0 && this.last === void 0 && problems.length === 0) refuse("There is no form to explain.");
    if (problems.some(isError)) return { forms, missing, why: [], problems, exitCode: 2 };
    this.engine.observe(this.trace);
    this.sketch = gathersGraph ? new Sketch(this.engine.kb) : void 0;
    for (const text of texts) if (this.evaluate(text).error) break;
    const { form = "", reply = { output: "", answer: "NIL" } } = this.last ?? {};
    const graph = this.sketch && readablePart(this.sketch.wholeGraph({ keepsNames: true }));
    const asked = { forms: texts.length > 0 ? texts : [form], missing, ...graph && { graph } };
    this.startClock();
    const why = explainLast(this.engine, this.trace, { missing: wanted, error: reply.error });
    if (reply.error) return { ...asked, why, problems: [...problems, reply.error], exitCode: 1 };
    return { ...asked, answer: reply.answer, why, problems, exitCode: 0 };
  }
  startClock() {
    const { seconds, maxSteps, interrupt } = this.setup;
    this.engine.setBudget({ seconds, maxSteps, interrupted: () => Atomics.load(interrupt, 0) !== 0 });
  }
  complete(prefix) {
    const { kb } = this.engine;
    const frames = kb.frames();
    const slots = [...kb.rules().map(({ slot }) => slot), ...frames.flatMap((frame) => kb.ownSlots(frame))];
    const names = new Set([...frames, ...slots].map(({ name }) => name));
    return [...names].filter((name) => name.startsWith(prefix)).sort();
  }
  where(name) {
    return findName(name, this.setup.files, this.setup.cwd);
  }
  tests() {
    return this.transcript?.tests() ?? [];
  }
};
function printAnswer(values, kb) {
  const name = (each) => {
    const remark = each.isAnonymous && kb.commentsNames() && remarkOn(each, kb);
    return remark ? `${printTerm(each)} #|${remark}|#` : void 0;
  };
  return printTerm(list(values), { name });
}
function remarkOn(instance, kb) {
  const tags = kb.tagsOf(instance);
  if (tags.length > 0) return tags.map((tag) => printTerm(tag)).join(" ");
  const classes = kb.classesOf(instance).map(({ name }) => name).join("&");
  const stem = stemOf(instance);
  return classes === stem || classes === stem.replace(/^(Proto|Some)/, "") ? void 0 : `"a ${classes}"`;
}

// src/repl/repl-worker.ts
var service = new EngineService(workerData);
serveTasks(({ method, argument }) => service[method](argument));
