import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  withoutWorkflowCommands
} from "./chunk-5Q2BSNO2.js";
import {
  INPUT
} from "./chunk-HFPGVPFN.js";
import {
  WorkerPool
} from "./chunk-SDQJY7LQ.js";
import {
  Source,
  isError,
  readForms,
  textIn
} from "./chunk-ZNX6LSGB.js";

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
    for (const { span } of forms) {
      this.print(await this.call("evaluate", textIn(span)).catch((error) => this.restart(error)));
      if (Atomics.load(this.stop, 0) !== 0) return;
    }
  }
  /** Evaluates the forms, if there are any, and explains the last answer. It prints nothing. */
  async why(request) {
    Atomics.store(this.stop, 0, 0);
    try {
      return await this.call("why", JSON.stringify(request));
    } catch (cause) {
      const { error } = await this.restart(cause);
      return { ...request, why: [], problems: error ? [error] : [], exitCode: 1 };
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
    const text = reply.answer === void 0 ? output : `${output}${reply.answer}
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

export {
  Evaluator
};
