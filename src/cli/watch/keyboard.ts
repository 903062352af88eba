import { createInterface, emitKeypressEvents, type Key } from 'node:readline';
import { PassThrough } from 'node:stream';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** What the terminal would send, if it were not in raw mode. */
const SIGNALS_OF_KEYS: Readonly<Record<string, NodeJS.Signals | undefined>> =
  process.platform === 'win32' ? { '\x03': 'SIGINT' } : { '\x03': 'SIGINT', '\x1a': 'SIGTSTP', '\x1c': 'SIGQUIT' };

/** Ctrl-D, which also stands for a terminal that has gone. */
export const END_OF_INPUT = '\x04';

/**
 * The keys of the terminal that is standard input. It is in raw mode only within `listening`. A run keeps this thread busy,
 * so Ctrl-C and Ctrl-Z must then be the terminal's own, and a prompt may need the input.
 */
export class Keyboard {
  private readonly waiting: Key[] = [];
  private arrival = new AbortController();

  async listening<Result>(work: () => Promise<Result>): Promise<Result> {
    this.take();
    try {
      return await work();
    } finally {
      this.release();
    }
  }

  /** Aborted as soon as `next` has a key to give. */
  get pressed(): AbortSignal {
    return this.arrival.signal;
  }

  async next(): Promise<Key> {
    for (;;) {
      const key = this.waiting.shift();
      if (this.waiting.length === 0) this.arrival = new AbortController();
      if (key) return key;
      await new Promise((resolve) => this.pressed.addEventListener('abort', resolve));
    }
  }

  /** Reads a line, with the usual editing keys. Undefined after Escape. */
  async ask(prompt: string): Promise<string | undefined> {
    const editor = createInterface({ input: new PassThrough(), output: process.stderr, terminal: true, prompt });
    editor.prompt();
    for (;;) {
      const key = await this.next();
      const isEntered = key.name === 'return' || key.name === 'enter';
      if (isEntered || key.name === 'escape' || key.sequence === END_OF_INPUT) {
        editor.close();
        process.stderr.write('\n');
        return isEntered ? editor.line : undefined;
      }
      editor.write(key.sequence?.startsWith('\x1b') ? '' : (key.sequence ?? ''), key);
    }
  }

  private take(): void {
    const { stdin } = process;
    emitKeypressEvents(stdin);
    stdin.on('keypress', this.onKey).on('end', this.onEnd).on('error', this.onEnd);
    // Node puts the terminal back on some signals only, and on none that has ever had a listener.
    for (const signal of ENDING_SIGNALS) process.on(signal, this.onSignal);
    process.on('SIGCONT', this.onContinue);
    stdin.setRawMode(true).resume();
  }

  private release(): void {
    const { stdin } = process;
    stdin.setRawMode(false).pause();
    stdin.off('keypress', this.onKey).off('end', this.onEnd).off('error', this.onEnd);
    for (const signal of ENDING_SIGNALS) process.off(signal, this.onSignal);
    process.off('SIGCONT', this.onContinue);
  }

  private readonly onKey = (_text: string | undefined, key: Key): void => {
    const signal = SIGNALS_OF_KEYS[key.sequence ?? ''];
    // The whole job is to stop, with the npm or the pipe that this is part of.
    if (signal) return this.raise(signal, signal === 'SIGTSTP' ? 0 : process.pid);
    this.waiting.push(key);
    this.arrival.abort();
  };

  private readonly onEnd = (): void => this.onKey(undefined, { sequence: END_OF_INPUT });

  private readonly onSignal = (signal: NodeJS.Signals): void => this.raise(signal, process.pid);

  /** A shell sets the terminal's modes when a job stops, without Node's knowing. */
  private readonly onContinue = (): void => void process.stdin.setRawMode(false).setRawMode(true);

  /** Returns only if the process was stopped, and has been continued. */
  private raise(signal: NodeJS.Signals, pid: number): void {
    this.release();
    process.kill(pid, signal);
    if (signal === 'SIGTSTP') this.take();
  }
}
