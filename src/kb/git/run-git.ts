import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { enclosingRepository } from '../../common/repository-root.ts';
import { isWithin, realPath } from '../disk/real-paths.ts';
import { GitError } from './git-error.ts';

// No command that changes the working tree, the index or a branch is ever run.

/** git sets these for a hook. They describe one folder, and mislead in any other. */
const LOCATING_VARIABLE =
  /^GIT_(DIR|COMMON_DIR|(IMPLICIT_)?WORK_TREE|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES)$/;

export interface GitOptions {
  readonly input?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export interface GitOutput {
  readonly ok: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/** `folder` is in a working tree, or is the store of a submodule that has none. */
export function tryGit(folder: string, args: readonly string[], { input, env }: GitOptions = {}): GitOutput {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: folder,
    env: { ...environmentFor(realPath(folder)), GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...env },
    input,
    maxBuffer: Infinity,
  });
  if (error && status === null) {
    throw new GitError(`Reading a revision needs git, which did not start: ${error.message}.`);
  }
  return { ok: status === 0, stdout, stderr: stderr.toString().trim() };
}

export function git(folder: string, args: readonly string[], options?: GitOptions): Buffer {
  const { ok, stdout, stderr } = tryGit(folder, args, options);
  if (!ok) throw new GitError(`The revision cannot be read. git ${args[0]} said: ${stderr}`);
  return stdout;
}

/** What a command prints, which is nothing if it fails. */
export function gitText(folder: string, args: readonly string[], options?: GitOptions): string {
  const { ok, stdout } = tryGit(folder, args, options);
  return ok ? stdout.toString().trim() : '';
}

/** The output of a command that was given `-z`. */
export function gitFields(folder: string, args: readonly string[], options?: GitOptions): string[] {
  return git(folder, args, options).toString().split('\0').slice(0, -1);
}

/** The path of something in the repository's own store, such as `shallow`. */
export function gitPath(folder: string, name: string): string {
  return resolve(realPath(folder), gitText(folder, ['rev-parse', '--git-path', name]));
}

function environmentFor(folder: string): NodeJS.ProcessEnv {
  const neutral = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATING_VARIABLE.test(name)));
  if (isStore(folder)) return { ...neutral, GIT_DIR: folder, GIT_WORK_TREE: folder };
  const top = enclosingRepository(folder);
  if (top === undefined) return { ...process.env, ...inheritedLocation() };
  // A container job does not run as the owner of its own checkout, which git then opens only if it is named.
  return isJobCheckout(top) ? { ...neutral, GIT_DIR: join(top, '.git'), GIT_WORK_TREE: top } : neutral;
}

function isStore(folder: string): boolean {
  return /[\\/]\.git[\\/](worktrees[\\/].+[\\/])?modules[\\/]/.test(folder) && existsSync(join(folder, 'HEAD'));
}

/** A working tree with no .git of its own is known only from the environment. */
function inheritedLocation(): NodeJS.ProcessEnv {
  const { GIT_DIR: store, GIT_WORK_TREE: tree } = process.env;
  return { GIT_DIR: store && resolve(store), GIT_WORK_TREE: tree && resolve(tree) };
}

function isJobCheckout(top: string): boolean {
  const { GITHUB_ACTIONS: isJob, GITHUB_WORKSPACE: workspace } = process.env;
  return isJob === 'true' && !!workspace && isWithin(realPath(resolve(workspace)), top);
}
