import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import "./chunk-ZGJKAXMG.js";
import {
  runSpecs
} from "./chunk-ERMNSASJ.js";
import {
  expandKb,
  missingKb
} from "./chunk-7JJYPK57.js";
import "./chunk-FZUFCNHZ.js";
import "./chunk-SMWGCY74.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-34CKSWJY.js";
import "./chunk-SAO5D23Z.js";
import {
  kbHost,
  loadKb
} from "./chunk-A4W3NRG4.js";
import "./chunk-SDQJY7LQ.js";
import {
  DiskFiles,
  besideListed
} from "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  KmError,
  List,
  NIL,
  Ratio,
  Source,
  Sym,
  createEngine,
  formatNumber,
  isError,
  isNumber,
  list,
  parseNumber,
  printTerm,
  readForms,
  sym,
  toDouble
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/library/values.ts
function toValue(term) {
  if (term instanceof Sym) return { name: term.name };
  if (term instanceof List) return term.items.map(toValue);
  if (typeof term !== "object") return term;
  if (term instanceof Ratio) return toDouble(term);
  return isNumber(term) ? Number(formatNumber(term).replace("d", "e")) : printTerm(term);
}
function toTerm(result) {
  if (result === true) return sym("t");
  if (result === false || result === void 0 || result === null) return NIL;
  if (typeof result === "string") return result;
  if (typeof result === "object") return "name" in result ? sym(result.name) : list(result.map(toTerm));
  const number = parseNumber(String(result));
  if (number === void 0) throw new TypeError(`KM has no number ${result}.`);
  return number;
}

// src/library/engine.ts
var KmProblemsError = class extends Error {
  constructor(problems) {
    super(
      problems.map(({ file, line, column, message }) => [file, line, column, ` ${message}`].filter(Boolean).join(":").trim()).join("\n")
    );
    this.problems = problems;
    this.name = "KmProblemsError";
  }
};
function check(problems) {
  const errors = problems.filter(isError).map((problem) => problem.code === "stack-overflow" ? { ...problem, code: "depth-limit" } : problem);
  if (errors.length > 0) throw new KmProblemsError(errors);
}
function ask(core, query) {
  const problems = [];
  const forms = [...readForms(new Source("<query>", query), (problem) => problems.push(problem))];
  check(problems);
  let values = [];
  let output = "";
  for (const { term, span } of forms) {
    const outcome = core.evaluate(term, { span });
    if (outcome.error) check([outcome.error]);
    values = outcome.values;
    output += outcome.output;
  }
  return { values: values.map(toValue), text: printTerm(list(values)), output };
}
function createEngine2({ cwd = process.cwd(), timeout = DEFAULT_TIMEOUT, maxSteps } = {}) {
  const disk = new DiskFiles(cwd);
  const listed = [];
  const isTrusted = (path) => besideListed(listed, cwd)(path);
  const core = createEngine(kbHost(disk, { sharesHeap: true, isTrusted }));
  return {
    load(...paths) {
      const { files, missing } = expandKb(paths, cwd);
      check(missing.map((pattern) => missingKb(pattern, cwd)));
      listed.push(...files);
      check(loadKb(core, disk, files, { seconds: timeout }));
    },
    loadText(text, file = "<text>") {
      core.setBudget({ seconds: timeout });
      check(core.load(new Source(file, text)));
    },
    ask(query) {
      core.setBudget({ seconds: timeout, maxSteps });
      return ask(core, query);
    },
    checkpoint: () => core.checkpoint(),
    rollback: (checkpoint) => core.rollback(checkpoint),
    define(name, procedure) {
      const call = (args) => {
        try {
          return toTerm(procedure(...args.map(toValue)));
        } catch (error) {
          throw new KmError(
            "lisp",
            `The procedure ${name} failed: ${error instanceof Error ? error.message : String(error)}`
          );
        }
      };
      for (const spelling of /* @__PURE__ */ new Set([name, name.toUpperCase()])) core.define(spelling, call);
    }
  };
}
export {
  KmProblemsError,
  createEngine2 as createEngine,
  runSpecs
};
