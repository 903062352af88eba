import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findKb
} from "./chunk-LGY2LFTA.js";
import {
  INPUT
} from "./chunk-HFPGVPFN.js";
import {
  WorkerPool
} from "./chunk-YBHCUGIB.js";
import "./chunk-KPLFTICV.js";
import {
  streamOutput
} from "./chunk-D4GHTHNW.js";
import {
  prettyProblems
} from "./chunk-EG55K5JL.js";
import {
  clearProgress,
  showProgress
} from "./chunk-2IU2X4D7.js";
import {
  writeBlocks
} from "./chunk-XSNC45HL.js";
import {
  withoutWorkflowCommands
} from "./chunk-FSRV62RG.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CH722KQD.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import {
  Source,
  isError,
  readForms
} from "./chunk-BY4KAFQZ.js";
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
async function withEvaluator({ kb, ...limits }, use) {
  const streams = { stdout: streamOutput(process.stdout), stderr: streamOutput(process.stderr) };
  const evaluator = new Evaluator({ cwd: process.cwd(), files: findKb(kb).files, ...limits }, streams);
  try {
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
