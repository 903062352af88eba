import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { objectionToLink, objectionToSaving, realPath } from '../kb/disk/file-access.ts';
import { displayPath, reasonFor } from '../kb/disk/files.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { kbHost } from '../kb/load-kb.ts';
import { fileCalls } from '../kb/statements/file-calls.ts';
import { type Host, KmError, type Source, type Term } from '../km/index.ts';

/** The files of `eval` and `repl`, where a save is real. A name that the user typed is trusted, and a KB's is not. */
export class PromptHost implements Host {
  /** The form that is being evaluated, if the user typed it. */
  typed: Term | undefined;
  /** What was saved here holds nothing of anyone else's, so it may be loaded again. */
  private readonly saved = new Set<string>();
  private readonly cwd: string;
  private readonly reading: Host;

  constructor(files: KbFiles) {
    const isTrusted = (path: string): boolean => this.isTyped('load', path) || this.saved.has(realPath(path));
    this.reading = kbHost(files, { isTrusted });
    this.cwd = files.cwd;
  }

  readFile(name: string, from: string | undefined): Source | undefined {
    return this.reading.readFile?.(name, from);
  }

  isOutOfMemory(charactersLoaded: number): boolean {
    return this.reading.isOutOfMemory?.(charactersLoaded) ?? false;
  }

  writeFile(name: string, text: string): void {
    const { cwd } = this;
    const path = resolve(cwd, name);
    const refusal = (reason: string): string => `Cannot write ${displayPath(path, cwd)}: ${reason}.`;
    const objection = this.isTyped('save', path) ? objectionToLink(path, cwd) : objectionToSaving(path, cwd);
    if (objection) throw new KmError('file', refusal(objection.reason), { fix: objection.fix });
    try {
      writeFileSync(path, text);
    } catch (error) {
      throw new KmError('file', refusal(reasonFor(error)));
    }
    this.saved.add(realPath(path));
  }

  private isTyped(action: 'load' | 'save', path: string): boolean {
    const calls = this.typed === undefined ? [] : fileCalls(this.typed);
    return calls.some((call) => call.action === action && call.names.some((name) => resolve(this.cwd, name) === path));
  }
}
