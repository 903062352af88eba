import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  chooseKb,
  openProject
} from "./chunk-VJK7NB2J.js";
import {
  prettyProblems,
  streamOutput
} from "./chunk-TGRCHUJB.js";
import {
  clearProgress,
  showProgress,
  writeBlocks
} from "./chunk-VDUGFT2X.js";
import "./chunk-TFV2DZ5T.js";
import {
  withoutWorkflowCommands
} from "./chunk-CTAIKFG3.js";
import "./chunk-OUA2LZMD.js";
import "./chunk-C6Z2FITY.js";
import {
  INPUT
} from "./chunk-HFPGVPFN.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-SWAG62FE.js";
import "./chunk-GK4654RV.js";
import "./chunk-CH722KQD.js";
import {
  WorkerPool
} from "./chunk-4N5UHQZS.js";
import "./chunk-BJUZWNTA.js";
import "./chunk-4NSKLWXB.js";
import {
  Source,
  isError,
  readForms
} from "./chunk-SXN2OPOF.js";
import "./chunk-Z4JKDUNB.js";

// src/repl/evaluator.ts
var Evaluator = class {
  constructor(setup, streams) {
    this.streams = streams;
    /** True once anything has given an error. */
    this.hasFailed = false;
    this.stop = new Int32Array(new SharedArrayBuffer(4));
    const data = { ...setup, interrupt: this.stop };
    this.pool = new WorkerPool(new URL("./repl-worker.js", import.meta.url), { size: 1, data });
  }
  call(method, argument = "") {
    return this.pool.run({ method, argument });
  }
  async load() {
    this.report(await this.call("load"));
  }
  /** Evaluates each form of the text. If the text has a mistake, it evaluates none. */
  async evaluate(text) {
    const problems = [];
    const forms = [...readForms(new Source(INPUT, text), (problem) => problems.push(problem))];
    this.report(problems);
    if (problems.some(isError)) return;
    Atomics.store(this.stop, 0, 0);
    for (const { span, end } of forms) {
      this.print(await this.call("evaluate", text.slice(span.offset, end)).catch((error) => this.restart(error)));
      if (Atomics.load(this.stop, 0) !== 0) return;
    }
  }
  /** Stops the form that is running, and those typed with it. The KB stays. */
  interrupt() {
    Atomics.store(this.stop, 0, 1);
  }
  close() {
    return this.pool.close();
  }
  print(reply) {
    const output = reply.output === "" || reply.output.endsWith("\n") ? reply.output : `${reply.output}
`;
    const text = reply.error ? output : `${output}${reply.answer}
`;
    this.streams.stdout.write(process.env.GITHUB_ACTIONS ? withoutWorkflowCommands(text) : text);
    if (reply.error) this.report([reply.error]);
  }
  async restart(cause) {
    await this.load();
    const message = `The engine stopped: ${cause.message.replace(/\.$/, "")}. It has started again from the KB's files.`;
    return { output: "", error: { severity: "error", code: "internal", message } };
  }
  report(problems) {
    const { stderr } = this.streams;
    writeBlocks(stderr, prettyProblems(problems, stderr.style));
    this.hasFailed ||= problems.some(isError);
  }
};

// src/cli/with-evaluator.ts
async function withEvaluator({ kb, timeout, defaultTimeout, maxSteps, isRecorded }, use) {
  const streams = { stdout: streamOutput(process.stdout), stderr: streamOutput(process.stderr) };
  const project = await openProject();
  const { files, warnings } = chooseKb(kb, project);
  const settings = {
    cwd: process.cwd(),
    files,
    seconds: timeout ?? project.timeout ?? defaultTimeout,
    maxSteps: maxSteps ?? project.maxSteps,
    isRecorded
  };
  const evaluator = new Evaluator(settings, streams);
  try {
    evaluator.report(warnings);
    showProgress("Loading\u2026");
    await evaluator.load();
    clearProgress();
    return await use(evaluator, streams) ? 0 : 1;
  } finally {
    await evaluator.close();
  }
}
export {
  withEvaluator
};
