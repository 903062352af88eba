import type { WhyResult } from '../features/explain/results.ts';
import { isError, type Problem, textIn } from '../km/index.ts';
import { type Output, writeBlocks } from '../report/output.ts';
import { prettyProblems } from '../report/problem-text.ts';
import { withoutWorkflowCommands } from '../report/terminal.ts';
import { WorkerPool } from '../threads/worker-pool.ts';
import { readScript } from '../workspace/script.ts';
import { INPUT, type Reply, type Request, type Service, type Setup, type WhyRequest } from './protocol.ts';

export interface Streams {
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Evaluates typed text and prints the results. The engine has a thread of its own, so that a query can be stopped. */
export class Evaluator {
  /** True once anything has given an error. */
  hasFailed = false;
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));
  private readonly pool: WorkerPool<Request, unknown>;

  constructor(
    setup: Omit<Setup, 'interrupt'>,
    private readonly streams: Streams,
  ) {
    const data: Setup = { ...setup, interrupt: this.stop };
    this.pool = new WorkerPool(new URL('./repl-worker.js', import.meta.url), { size: 1, data });
  }

  call<Method extends keyof Service>(method: Method, argument = ''): Promise<ReturnType<Service[Method]>> {
    return this.pool.run({ method, argument }) as Promise<ReturnType<Service[Method]>>;
  }

  async load(): Promise<void> {
    this.report(await this.call('load'));
  }

  /** Evaluates each form of the text. If the text has a mistake, it evaluates none. */
  async evaluate(text: string): Promise<void> {
    const { forms, problems } = readScript(text, INPUT);
    this.report(problems);
    if (problems.some(isError)) return;
    Atomics.store(this.stop, 0, 0);
    for (const { span } of forms) {
      this.print(await this.call('evaluate', textIn(span)).catch((error) => this.restart(error)));
      if (Atomics.load(this.stop, 0) !== 0) return;
    }
  }

  /** Evaluates the forms, if there are any, and explains the last answer. It prints nothing. */
  async why(request: WhyRequest): Promise<WhyResult> {
    Atomics.store(this.stop, 0, 0);
    try {
      return await this.call('why', JSON.stringify(request));
    } catch (cause) {
      const { error } = await this.restart(cause as Error);
      return { ...request, why: [], problems: error ? [error] : [], exitCode: 1 };
    }
  }

  /** Stops the form that is running, and those typed with it. The KB stays. */
  interrupt(): void {
    Atomics.store(this.stop, 0, 1);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private print(reply: Reply): void {
    const output = reply.output === '' || reply.output.endsWith('\n') ? reply.output : `${reply.output}\n`;
    const text = reply.answer === undefined ? output : `${output}${reply.answer}\n`;
    this.streams.stdout.write(process.env.GITHUB_ACTIONS ? withoutWorkflowCommands(text) : text);
    if (reply.error) this.report([reply.error]);
  }

  private async restart(cause: Error): Promise<Reply> {
    await this.load();
    const message = `The engine stopped: ${cause.message.replace(/\.$/, '')}. It has started again from the KB's files.`;
    return { output: '', error: { severity: 'error', code: 'internal', message } };
  }

  report(problems: readonly Problem[]): void {
    const { stderr } = this.streams;
    writeBlocks(stderr, prettyProblems(problems, stderr.style));
    this.hasFailed ||= problems.some(isError);
  }
}
