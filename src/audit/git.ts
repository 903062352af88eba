import { spawnSync } from 'node:child_process';
import { badBase } from './refusal.ts';

// No command that changes the working tree or the index is ever run.

export interface GitOutput {
  readonly ok: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

export function tryGit(folder: string, args: readonly string[], input?: string): GitOutput {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0' };
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: folder, env, input, maxBuffer: Infinity });
  if (error) throw badBase(`An audit against a revision needs git, which did not start: ${error.message}.`);
  return { ok: status === 0, stdout, stderr: stderr.toString().trim() };
}

function git(folder: string, args: readonly string[], input?: string): Buffer {
  const { ok, stdout, stderr } = tryGit(folder, args, input);
  if (!ok) throw badBase(`The base cannot be read. git ${args[0]} said: ${stderr}`);
  return stdout;
}

/** The commit that a revision names, if the repository has it. */
export function commitOf(folder: string, revision: string): string | undefined {
  const ask = (name: string): string =>
    tryGit(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', name]).stdout.toString().trim();
  // In two steps, because a suffix would become part of a search such as `:/message`.
  const object = ask(revision);
  return (/^[\da-f]+$/.test(object) && ask(`${object}^{commit}`)) || undefined;
}

export function isShallow(folder: string): boolean {
  return tryGit(folder, ['rev-parse', '--is-shallow-repository']).stdout.toString().trim() === 'true';
}

/** The output of a command that was given `-z`. */
export function gitFields(folder: string, args: readonly string[]): string[] {
  return git(folder, args).toString().split('\0').slice(0, -1);
}

/** The contents of each object, read in one call. */
export function readObjects(repository: string, ids: readonly string[]): Buffer[] {
  if (ids.length === 0) return [];
  const output = git(repository, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
  let position = 0;
  return ids.map((id) => {
    const start = output.indexOf('\n', position) + 1;
    const size = Number(output.toString('latin1', position, start).split(' ')[2]);
    if (Number.isNaN(size)) throw badBase(`The base cannot be read: git lacks the object ${id}.`);
    position = start + size + 1;
    return output.subarray(start, start + size);
  });
}
