import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type CompleterResult, createInterface, type Interface } from 'node:readline';
import { asRefusal, refusal } from '../kb/refusal.ts';
import { isIncomplete, readForms, Source } from '../km/index.ts';
import { writeBlocks } from '../report/output.ts';
import { prettyWhere, prettyWhy } from '../report/pretty/index.ts';
import { arrivalLines, prettyStepWhy } from '../report/step-why.ts';
import { printable } from '../report/terminal.ts';
import type { EngineThread, Streams } from './evaluator.ts';
import { INPUT } from './protocol.ts';
import { saveTest } from './save-test.ts';

const HELP = `Type KM forms, over as many lines as they need. Tab completes a name, and Ctrl-C stops a query.
  :save SPEC [NAME]  Add the last query and its answer to a spec, as a test
  :where NAME        List where the KB's files declare a name, give it rules, and use it
  :why [FORM]        Explain the last answer, or this form's; add --missing VALUE to ask why that is not in it
  :reload            Start again from the KB's files; under --at, in that step's state
  :help              Show this
  :quit              Leave, as do q and Ctrl-D
`;

/** The `KM>` prompt. With piped input it prints only results. */
export class Repl {
  private readonly isTerminal = process.stdin.isTTY === true && process.stdout.isTTY === true;
  private readonly input: Interface;
  /** The lines of a form that is not complete yet. */
  private pending = '';
  private isBusy = false;
  private isClosed = false;

  constructor(
    private readonly evaluator: EngineThread,
    private readonly kb: readonly string[],
    private readonly streams: Streams,
  ) {
    this.input = createInterface({
      input: process.stdin,
      crlfDelay: Number.POSITIVE_INFINITY,
      ...(this.isTerminal && {
        output: process.stdout,
        history: readHistory(),
        historySize: 1000,
        completer: (line: string, done: (error: null, result: CompleterResult) => void) => {
          void this.complete(line).then((result) => done(null, result));
        },
      }),
    });
    this.input.on('history', writeHistory);
    this.input.on('SIGINT', () => this.interrupt());
    this.input.on('close', () => {
      this.isClosed = true;
    });
  }

  /** Gives false if piped input had an error. Mistakes at a terminal are part of the work. */
  async run(): Promise<boolean> {
    // Lines that come before there is a reader are lost.
    const lines = this.input[Symbol.asyncIterator]();
    await this.sayWhere();
    if (this.isTerminal) this.streams.stdout.write('Type :help for help.\n');
    this.prompt();
    for await (const line of lines) {
      if (this.pending === '' && /^\s*(q|:q|:quit)\s*$/.test(line)) break;
      this.isBusy = true;
      await this.take(line);
      this.isBusy = false;
      this.prompt();
    }
    if (this.isTerminal && this.isClosed) this.streams.stdout.write('\n');
    this.input.close();
    await this.evaluator.evaluate(this.pending);
    return this.isTerminal || !this.evaluator.hasFailed;
  }

  private async take(line: string): Promise<void> {
    const command = this.pending === '' ? /^\s*:(\S+)\s*(.*?)\s*$/.exec(line) : null;
    if (command) return this.obey(command[1], command[2]).catch((error: Error) => this.complain(error.message));
    const text = `${this.pending}${line}\n`;
    this.pending = isIncomplete(text) ? text : '';
    if (this.pending === '') await this.evaluator.evaluate(text);
  }

  private async obey(command: string, rest: string): Promise<void> {
    if (command === 'help') return this.streams.stdout.write(HELP);
    if (command === 'reload') return this.reload();
    if (command === 'why') return this.why(rest);
    if (command === 'where') return this.where(rest);
    if (command !== 'save') throw refusal('usage', `There is no command :${command}. Try :help.`);
    const [, quoted, bare, name] = /^(?:"([^"]+)"|(\S+))\s*(.+)?$/.exec(rest) ?? [];
    const path = quoted ?? bare;
    if (path === undefined) throw refusal('usage', 'Name the spec: :save specs/car.spec.yaml [NAME OF THE TEST]');
    const { candidates, kb = this.kb } = await this.evaluator.call('tests');
    this.streams.stderr.write(`${printable(await saveTest({ path, name, kb, candidates }))}\n`);
  }

  private async reload(): Promise<void> {
    try {
      await this.evaluator.load();
    } catch (error) {
      this.evaluator.report(asRefusal(error).problems);
      throw refusal('usage', 'Nothing was reloaded, and the state is as it was.');
    }
    await this.sayWhere();
  }

  private async sayWhere(): Promise<void> {
    const step = await this.evaluator.call('step');
    const output = this.isTerminal ? this.streams.stdout : this.streams.stderr;
    if (step === 'blocked') output.write('The test cannot start, so no step has been taken. Mend that, and :reload.\n');
    else if (step) writeBlocks(output, [arrivalLines(step, output.style)]);
  }

  private async why(rest: string): Promise<void> {
    const [form, missing] = splitMissing(rest);
    const result = await this.evaluator.why({ forms: [form], missing });
    const { stdout } = this.streams;
    if (result.at) return writeBlocks(stdout, prettyStepWhy(result, stdout.style));
    // Without a form of its own, it explains what has been shown already.
    const isRepeat = form === '' && result.exitCode !== 2;
    if (!isRepeat) this.evaluator.report(result.problems);
    writeBlocks(stdout, prettyWhy({ ...result, problems: [] }, stdout.style));
  }

  private async where(name: string): Promise<void> {
    if (!/^\S+$/.test(name)) throw refusal('usage', 'Give one name: :where Car');
    const found = await this.evaluator.call('where', name);
    writeBlocks(this.streams.stdout, prettyWhere(found, this.streams.stdout.style));
    this.evaluator.report(found.problems);
  }

  private complain(message: string): void {
    const { stderr } = this.streams;
    stderr.write(`${stderr.style.red('error')}: ${printable(message)}\n`);
    this.evaluator.hasFailed = true;
  }

  private async complete(line: string): Promise<CompleterResult> {
    const word = line.split(/[\s()'"]/).at(-1) ?? '';
    // A tab with no word before it is indentation, perhaps in pasted text.
    if (word === '' || this.isBusy) return [[], word];
    return [await this.evaluator.call('complete', word), word];
  }

  private interrupt(): void {
    if (this.isBusy) return this.evaluator.interrupt();
    this.pending = '';
    this.input.write(null, { ctrl: true, name: 'e' });
    this.streams.stdout.write('^C\n');
    this.input.write(null, { ctrl: true, name: 'u' });
    this.prompt();
  }

  private prompt(): void {
    if (!this.isTerminal || this.isClosed) return;
    this.input.setPrompt(this.pending === '' ? 'KM> ' : '... ');
    this.input.prompt(true);
  }
}

/** The form and the value of `FORM --missing VALUE`, or of `--missing VALUE FORM`. */
function splitMissing(text: string): [form: string, missing?: string] {
  const flag = /(?:^|\s)--missing(?:\s|=|$)/.exec(text);
  if (flag === null) return [text];
  const after = text.slice(flag.index + flag[0].length);
  const [value] = readForms(new Source(INPUT, after), () => {});
  const end = value?.span.end ?? after.length;
  return [`${text.slice(0, flag.index)} ${after.slice(end)}`.trim(), after.slice(0, end)];
}

const historyFile = (): string => join(homedir(), '.km-test-history');

/** The lines of earlier sessions, the newest first. */
function readHistory(): string[] {
  try {
    return readFileSync(historyFile(), 'utf8').split('\n').filter(Boolean);
  } catch {
    return [];
  }
}

function writeHistory(lines: readonly string[]): void {
  try {
    writeFileSync(historyFile(), `${lines.join('\n')}\n`, { mode: 0o600 });
  } catch {
    // The prompt works as well under a home folder that is read-only.
  }
}
