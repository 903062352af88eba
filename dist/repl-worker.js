import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  INPUT
} from "./chunk-HFPGVPFN.js";
import {
  fileCalls
} from "./chunk-WGEWI5I5.js";
import {
  layOutAnswer
} from "./chunk-SWAG62FE.js";
import "./chunk-GK4654RV.js";
import {
  serveTasks
} from "./chunk-4N5UHQZS.js";
import {
  kbHost,
  loadKb
} from "./chunk-KXUTWPV5.js";
import {
  CompareError,
  Comparison,
  DiskFiles,
  Labels,
  anonymousNames,
  canonicalOutput,
  canonicalValues,
  displayPath,
  objectionToLink,
  objectionToSaving,
  readAnswer,
  realPath,
  reasonFor,
  stemOf
} from "./chunk-BJUZWNTA.js";
import "./chunk-4NSKLWXB.js";
import {
  KmError,
  Source,
  createEngine,
  list,
  printTerm,
  readForms
} from "./chunk-SXN2OPOF.js";
import "./chunk-Z4JKDUNB.js";

// src/repl/repl-worker.ts
import { workerData } from "node:worker_threads";

// src/repl/prompt-host.ts
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
var PromptHost = class {
  constructor(files) {
    /** What was saved here holds nothing of anyone else's, so it may be loaded again. */
    this.saved = /* @__PURE__ */ new Set();
    const isTrusted = (path) => this.isTyped("load", path) || this.saved.has(realPath(path));
    this.reading = kbHost(files, { isTrusted });
    this.cwd = files.cwd;
  }
  readFile(name, from) {
    return this.reading.readFile?.(name, from);
  }
  isOutOfMemory(charactersLoaded) {
    return this.reading.isOutOfMemory?.(charactersLoaded) ?? false;
  }
  writeFile(name, text) {
    const { cwd } = this;
    const path = resolve(cwd, name);
    const refusal = (reason) => `Cannot write ${displayPath(path, cwd)}: ${reason}.`;
    const objection = this.isTyped("save", path) ? objectionToLink(path, cwd) : objectionToSaving(path, cwd);
    if (objection) throw new KmError("file", refusal(objection.reason), { fix: objection.fix });
    try {
      writeFileSync(path, text);
    } catch (error) {
      throw new KmError("file", refusal(reasonFor(error)));
    }
    this.saved.add(realPath(path));
  }
  isTyped(action, path) {
    const calls = this.typed === void 0 ? [] : fileCalls(this.typed);
    return calls.some((call) => call.action === action && call.names.some((name) => resolve(this.cwd, name) === path));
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
    this.host = new PromptHost(disk);
    this.engine = createEngine(this.host);
    this.transcript = isRecorded ? new Transcript(this.engine) : void 0;
    return loadKb(this.engine, disk, files);
  }
  evaluate(form) {
    const { seconds, maxSteps, interrupt } = this.setup;
    const [{ term, span }] = readForms(new Source(INPUT, form), () => {
    });
    this.engine.setBudget({ seconds, maxSteps, interrupted: () => Atomics.load(interrupt, 0) !== 0 });
    this.host.typed = term;
    const outcome = this.engine.evaluate(term, { span });
    const { values, output, error } = outcome;
    if (error?.code === "stack-overflow") throw new Error(error.message);
    this.transcript?.add(form, term, outcome);
    return error ? { output, error } : { output, answer: printAnswer(values, this.engine.kb) };
  }
  complete(prefix) {
    const { kb } = this.engine;
    const frames = kb.frames();
    const slots = [...kb.rules().map(({ slot }) => slot), ...frames.flatMap((frame) => kb.ownSlots(frame))];
    const names = new Set([...frames, ...slots].map(({ name }) => name));
    return [...names].filter((name) => name.startsWith(prefix)).sort();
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
