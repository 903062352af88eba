import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Test } from 'tap';
import { type Files, root, Sandbox } from './sandbox.ts';

export const AUDIT = ['audit', 'kb', '--base', 'base'];

export function cars(t: Test, files: Files = {}): Sandbox {
  const sandbox = new Sandbox(t);
  cpSync(join(root, 'test/data/pages'), sandbox.dir, { recursive: true });
  sandbox.write(files);
  return sandbox;
}

/** Runs the command, which leaves its page in page.html. */
export function pageOf(sandbox: Sandbox, args: readonly string[]): string {
  sandbox.kmTest([...args, '--reporter', 'html=page.html']);
  return sandbox.read('page.html');
}
