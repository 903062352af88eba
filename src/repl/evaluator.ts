import type { StepWhy } from '../features/run/index.ts';
import { asRefusal } from '../kb/refusal.ts';
import { isError, type Problem, readScript, textIn } from '../km/index.ts';
import { type Output, writeBlocks } from '../report/output.ts';
import { prettyProblems } from '../report/problem-text.ts';
import { withoutWorkflowCommands } from '../report/terminal.ts';
import { WorkerPool } from '../threads/worker-pool.ts';
import type { EngineService } from './engine-service.ts';
import { INPUT, type Reply, type Setup, type WhyRequest } from './protocol.ts';

export interface Streams {
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Evaluates typed text and prints the results. The engine has a thread of its own, so that a query can be stopped. */
export class EngineThread extends WorkerPool<EngineService, Setup> {
  /** True once anything has given an error. */
  hasFailed = false;
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));

  constructor(
    setup: Omit<Setup, 'interrupt'>,
    private readonly streams: Streams,
  ) {
    super(new URL('./repl-worker.js', import.meta.url), 1);
    this.setUp({ ...setup, interrupt: this.stop });
  }

  /** Starts again from the KB's files as they are now. */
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
  async why(request: WhyRequest): Promise<StepWhy> {
    Atomics.store(this.stop, 0, 0);
    try {
      return await this.call('why', request);
    } catch (cause) {
      const { error } = await this.restart(cause);
      return { ...request, why: [], problems: error ? [error] : [], exitCode: 1 };
    }
  }

  /** Stops the form that is running, and those typed with it. The KB stays. */
  interrupt(): void {
    Atomics.store(this.stop, 0, 1);
  }

  private print(reply: Reply): void {
    const output = reply.output === '' || reply.output.endsWith('\n') ? reply.output : `${reply.output}\n`;
    const text = reply.answer === undefined ? output : `${output}${reply.answer}\n`;
    this.streams.stdout.write(process.env.GITHUB_ACTIONS ? withoutWorkflowCommands(text) : text);
    if (reply.error) this.report([reply.error]);
  }

  private async restart(cause: unknown): Promise<Reply> {
    const reason = asRefusal(cause).message.replace(/\.$/, '');
    await this.load();
    const message = `The engine stopped: ${reason}. It has started again from the KB's files.`;
    return { output: '', error: { severity: 'error', code: 'internal', message } };
  }

  report(problems: readonly Problem[]): void {
    const { stderr } = this.streams;
    writeBlocks(stderr, prettyProblems(problems, stderr.style));
    this.hasFailed ||= problems.some(isError);
  }
}
