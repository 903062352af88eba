import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Test } from 'tap';

/** Tests are compiled into .build/NAME/, beside a fresh bundle of the product. */
export const bundle = import.meta.dirname;
export const root = join(bundle, '..', '..');
export const cli = join(bundle, 'cli.js');

export type Files = Readonly<Record<string, string | Uint8Array>>;

export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface SpawnOptions {
  readonly input?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Relative to the sandbox. */
  readonly cwd?: string;
}

/**
 * A child's environment, without what tap, npm, git, a CI service or a colour setting put in ours. No child uses the
 * network, and reading extra certificates would double the time that Node takes to start.
 */
export function cleanEnv(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const foreign =
    /^(NODE_(OPTIONS|V8_COVERAGE|EXTRA_CA_CERTS)|_?TAP|GITHUB_|GIT_|INPUT_|npm_(package|lifecycle)|(NO|FORCE)_COLOR)/;
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreign.test(name))), ...extra };
}

/** A temporary folder, outside any git repository, that goes when the test ends. */
export class Sandbox {
  readonly dir = realpathSync(mkdtempSync(join(tmpdir(), 'km-test-')));

  constructor(t: Test, files: Files = {}) {
    t.teardown(() => rmSync(this.dir, { recursive: true, force: true }));
    this.write(files);
  }

  path(file: string): string {
    return join(this.dir, file);
  }

  write(files: Files): void {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), content);
    }
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  kmTest(args: readonly string[], options?: SpawnOptions): Finished {
    return this.spawn(process.execPath, [cli, ...args], options);
  }

  /** Throws if git fails. */
  git(...args: string[]): string {
    const settings = [
      'user.name=test',
      'user.email=test@example.com',
      'commit.gpgsign=false',
      'maintenance.auto=false',
    ];
    const { status, stdout, stderr } = this.spawn('git', [...settings.flatMap((each) => ['-c', each]), ...args]);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`);
    return stdout.trim();
  }

  spawn(program: string, args: readonly string[], { input = '', env, cwd = '.' }: SpawnOptions = {}): Finished {
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: this.path(cwd),
      env: cleanEnv(env),
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 300_000,
    });
    if (error) throw error;
    return { status, stdout, stderr };
  }
}
