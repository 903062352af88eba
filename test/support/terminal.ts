import { setTimeout as sleep } from 'node:timers/promises';
import type { Test } from 'tap';
import type { Sandbox } from './sandbox.ts';

/** A program in a real terminal, whose tmux server has its socket in the sandbox. */
export class Terminal {
  constructor(
    private readonly t: Test,
    private readonly sandbox: Sandbox,
    command: readonly string[],
  ) {
    this.tmux('new-session', '-d', '-x', '120', '-y', '50', ...command);
  }

  /** Presses the keys, in tmux's names, and waits until the screen matches. */
  async type(keys: readonly string[], wanted: RegExp, message: string): Promise<void> {
    this.tmux('send-keys', ...keys);
    const screen = (): string => this.tmux('capture-pane', '-p', '-J').replace(/ +$/gm, '').trimEnd();
    for (let tries = 0; tries < 600 && !wanted.test(screen()); tries++) await sleep(50);
    this.t.match(screen(), wanted, message);
  }

  close(): void {
    this.tmux('kill-server');
  }

  private tmux(...args: string[]): string {
    const { sandbox } = this;
    return sandbox.spawn('tmux', ['-f', '/dev/null', '-S', 'socket', ...args], { env: { HOME: sandbox.dir } }).stdout;
  }
}
