import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type FileCall, fileCalls } from '../index/index.ts';
import { isLink } from '../kb/disk/entries.ts';
import { displayPath, reasonFor } from '../kb/disk/files.ts';
import { besideListed, objectionToLink } from '../kb/disk/read-access.ts';
import { realPath } from '../kb/disk/real-paths.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { kbHost } from '../kb/load-kb.ts';
import { type Host, KmError, kindOf, type Source, type Term } from '../km/index.ts';

/** The files of `eval` and `repl`. A name that the user typed is trusted, and only a save to such a name is real. */
export class PromptHost implements Host {
  /** The form that is being evaluated, if the user typed it. */
  typed: Term | undefined;
  /** What was saved here holds nothing of anyone else's, so it may be loaded again. */
  private readonly saved = new Set<string>();
  private readonly cwd: string;
  private readonly reading: Host;

  /** `listed` are the files of the KB. */
  constructor(files: KbFiles, listed: readonly string[]) {
    const isOfKb = besideListed(listed, files.cwd);
    const isTrusted = (path: string): boolean =>
      this.isTyped('load', path) || this.saved.has(realPath(path)) || isOfKb(path);
    this.reading = kbHost(files, { isTrusted });
    this.cwd = files.cwd;
  }

  readFile(name: string, from: string | undefined): Source | undefined {
    return this.reading.readFile?.(name, from);
  }

  isOutOfMemory(charactersLoaded: number): boolean {
    return this.reading.isOutOfMemory?.(charactersLoaded) ?? false;
  }

  /** False for a save that the user did not type, which is then kept in memory. */
  writeFile(name: string, text: string): boolean {
    const { cwd } = this;
    const path = resolve(cwd, name);
    const refusal = (reason: string, fix?: string): KmError =>
      new KmError('file', `Cannot write ${displayPath(path, cwd)}: ${reason}.`, { fix });
    if (!this.isTyped('save', path)) {
      const isComputed = ({ call, names }: FileCall): boolean => kindOf(call) === 'save' && names.length === 0;
      if (!this.typedCalls.some(isComputed)) return false;
      throw refusal('its name is computed', 'Type the name itself in the save, in quotes.');
    }
    if (isLink(path) && !existsSync(path)) throw refusal('it is a link that leads nowhere', 'Save to its target.');
    const objection = objectionToLink(path, cwd);
    if (objection) throw refusal(objection.reason, 'Save to its real path.');
    try {
      writeFileSync(path, text);
    } catch (error) {
      throw refusal(reasonFor(error));
    }
    this.saved.add(realPath(path));
    return true;
  }

  private get typedCalls(): FileCall[] {
    return this.typed === undefined ? [] : fileCalls(this.typed);
  }

  private isTyped(action: FileCall['action'], path: string): boolean {
    const isMeant = (name: string): boolean => resolve(this.cwd, name) === path;
    return this.typedCalls.some((call) => call.action === action && call.names.some(isMeant));
  }
}
