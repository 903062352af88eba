import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  tryDraft
} from "./chunk-B4RFUAEC.js";
import {
  writePrettyWhere
} from "./chunk-3K7P2MTU.js";
import {
  whyRenderers
} from "./chunk-HIX3ZBV7.js";
import {
  failuresOf
} from "./chunk-VVSCZPZF.js";
import "./chunk-UWA5SXJF.js";
import {
  kbLines,
  withAllowances
} from "./chunk-WBP3PRAI.js";
import "./chunk-ID5PLPON.js";
import "./chunk-D3KCD275.js";
import "./chunk-4H3OXDX3.js";
import "./chunk-CQ3UNKJU.js";
import {
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  storeFile
} from "./chunk-ERMNSASJ.js";
import "./chunk-7JJYPK57.js";
import "./chunk-NMMBPSKP.js";
import {
  INPUT
} from "./chunk-HFPGVPFN.js";
import "./chunk-FZUFCNHZ.js";
import "./chunk-SMWGCY74.js";
import "./chunk-HSKU3QZG.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import {
  onlyAddsTests,
  parseSpec,
  withTests
} from "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-34CKSWJY.js";
import "./chunk-SAO5D23Z.js";
import "./chunk-A4W3NRG4.js";
import "./chunk-SDQJY7LQ.js";
import {
  readBytes,
  squeeze,
  stat
} from "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  Source,
  decodeText,
  isIncomplete,
  readForms
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/repl/repl.ts
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

// src/repl/save-test.ts
async function saveTest({ path, name, kb, candidates }) {
  if (!/\.ya?ml$/.test(path)) throw new Error(`${path} is not a spec. Give a name such as specs/car.spec.yaml.`);
  if (candidates.length === 0) throw new Error("There is no answer to save. Ask a query first.");
  const before = stat(path) && readBytes(path, process.cwd());
  const oldBytes = before ?? Buffer.from([...kbLines(kb, path), "tests:", ""].join("\n"));
  const { spec, problems } = await parseSpec(new Source(path, decodeText(oldBytes).text));
  if (spec === void 0) throw new Error(`${path}:${problems[0].line}: ${problems[0].message}`);
  async function attempt(steps) {
    const title = name ?? squeeze(steps.at(-1)?.query ?? "");
    const { bytes, line } = withTests(oldBytes, [{ name: name || steps.length > 1 ? title : void 0, steps }]);
    const { result } = await tryDraft(path, decodeText(bytes).text, { grep: title });
    return { bytes, added: result.tests.find((test) => test.line === line && test.name === title) };
  }
  let reason = "";
  for (const steps of candidates) {
    let { bytes, added } = await attempt(steps);
    const leadUp = { steps: steps.slice(0, -1) };
    const allowing = added ? withAllowances(leadUp, added) : leadUp;
    if (allowing !== leadUp) ({ bytes, added } = await attempt([...allowing.steps, ...steps.slice(-1)]));
    if (added?.status === "passed") {
      const isHarmless = await onlyAddsTests(spec, decodeText(bytes).text, 1);
      if (!isHarmless) throw new Error(`A new test would change the others in ${path}.`);
      await storeFile(path, before, bytes);
      return `Saved a test of ${counted(steps.length, "step")} at ${path}:${added.line}.`;
    }
    reason = added ? failuresOf(added)[0].message : 'Its "tests" must be a list with a dash before each test.';
  }
  throw new Error(`The test would not pass in ${path}, so it was not saved. ${reason}`);
}

// src/repl/repl.ts
var HELP = `Type KM forms, over as many lines as they need. Tab completes a name, and Ctrl-C stops a query.
  :save SPEC [NAME]  Add the last query and its answer to a spec, as a test
  :where NAME        List where the KB's files declare a name, give it rules, and use it
  :why [FORM]        Explain the last answer, or this form's; add --missing VALUE to ask why that is not in it
  :reload            Start again from the KB's files
  :help              Show this
  :quit              Leave, as do q and Ctrl-D
`;
var Repl = class {
  constructor(evaluator, kb, streams) {
    this.evaluator = evaluator;
    this.kb = kb;
    this.streams = streams;
    this.isTerminal = process.stdin.isTTY === true && process.stdout.isTTY === true;
    /** The lines of a form that is not complete yet. */
    this.pending = "";
    this.isBusy = false;
    this.isClosed = false;
    this.input = createInterface({
      input: process.stdin,
      crlfDelay: Number.POSITIVE_INFINITY,
      ...this.isTerminal && {
        output: process.stdout,
        history: readHistory(),
        historySize: 1e3,
        completer: (line, done) => {
          void this.complete(line).then((result) => done(null, result));
        }
      }
    });
    this.input.on("history", writeHistory);
    this.input.on("SIGINT", () => this.interrupt());
    this.input.on("close", () => {
      this.isClosed = true;
    });
  }
  /** Gives false if piped input had an error. Mistakes at a terminal are part of the work. */
  async run() {
    if (this.isTerminal) this.streams.stdout.write("Type :help for help.\n");
    this.prompt();
    for await (const line of this.input) {
      if (this.pending === "" && /^\s*(q|:q|:quit)\s*$/.test(line)) break;
      this.isBusy = true;
      await this.take(line);
      this.isBusy = false;
      this.prompt();
    }
    if (this.isTerminal && this.isClosed) this.streams.stdout.write("\n");
    this.input.close();
    await this.evaluator.evaluate(this.pending);
    return this.isTerminal || !this.evaluator.hasFailed;
  }
  async take(line) {
    const command = this.pending === "" ? /^\s*:(\S+)\s*(.*?)\s*$/.exec(line) : null;
    if (command) return this.obey(command[1], command[2]).catch((error) => this.complain(error.message));
    const text = `${this.pending}${line}
`;
    this.pending = isIncomplete(text) ? text : "";
    if (this.pending === "") await this.evaluator.evaluate(text);
  }
  async obey(command, rest) {
    if (command === "help") return this.streams.stdout.write(HELP);
    if (command === "reload") return this.evaluator.load();
    if (command === "why") return this.why(rest);
    if (command === "where") return this.where(rest);
    if (command !== "save") throw new Error(`There is no command :${command}. Try :help.`);
    const [, quoted, bare, name] = /^(?:"([^"]+)"|(\S+))\s*(.+)?$/.exec(rest) ?? [];
    const path = quoted ?? bare;
    if (path === void 0) throw new Error("Name the spec: :save specs/car.spec.yaml [NAME OF THE TEST]");
    const candidates = await this.evaluator.call("tests");
    this.streams.stderr.write(`${printable(await saveTest({ path, name, kb: this.kb, candidates }))}
`);
  }
  async why(rest) {
    const [form, missing] = splitMissing(rest);
    const result = await this.evaluator.why({ forms: [form], missing });
    const isRepeat = form === "" && result.exitCode !== 2;
    if (!isRepeat) this.evaluator.report(result.problems);
    whyRenderers.pretty({ ...result, problems: [] }, this.streams.stdout);
  }
  async where(name) {
    if (!/^\S+$/.test(name)) throw new Error("Give one name: :where Car");
    const found = await this.evaluator.call("where", name);
    writePrettyWhere(found, this.streams.stdout);
    this.evaluator.report(found.problems);
  }
  complain(message) {
    const { stderr } = this.streams;
    stderr.write(`${stderr.style.red("error")}: ${printable(message)}
`);
    this.evaluator.hasFailed = true;
  }
  async complete(line) {
    const word = line.split(/[\s()'"]/).at(-1) ?? "";
    if (word === "" || this.isBusy) return [[], word];
    return [await this.evaluator.call("complete", word), word];
  }
  interrupt() {
    if (this.isBusy) return this.evaluator.interrupt();
    this.pending = "";
    this.input.write(null, { ctrl: true, name: "e" });
    this.streams.stdout.write("^C\n");
    this.input.write(null, { ctrl: true, name: "u" });
    this.prompt();
  }
  prompt() {
    if (!this.isTerminal || this.isClosed) return;
    this.input.setPrompt(this.pending === "" ? "KM> " : "... ");
    this.input.prompt(true);
  }
};
function splitMissing(text) {
  const flag = /(?:^|\s)--missing(?:\s|=|$)/.exec(text);
  if (flag === null) return [text];
  const after = text.slice(flag.index + flag[0].length);
  const [value] = readForms(new Source(INPUT, after), () => {
  });
  const end = value?.span.end ?? after.length;
  return [`${text.slice(0, flag.index)} ${after.slice(end)}`.trim(), after.slice(0, end)];
}
var historyFile = () => join(homedir(), ".km-test-history");
function readHistory() {
  try {
    return readFileSync(historyFile(), "utf8").split("\n").filter(Boolean);
  } catch {
    return [];
  }
}
function writeHistory(lines) {
  try {
    writeFileSync(historyFile(), `${lines.join("\n")}
`, { mode: 384 });
  } catch {
  }
}
export {
  Repl
};
