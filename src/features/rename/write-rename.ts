import { resolve } from 'node:path';
import { series } from '../../common/text.ts';
import { decodeText, encodeLike } from '../../kb/disk/encoding.ts';
import { displayPath, readBytes, reasonFor } from '../../kb/disk/files.ts';
import { type Replacement, replaceFiles } from '../../kb/disk/replace-file.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { type Refusal, refusal } from '../../kb/refusal.ts';
import { applyEdits } from '../../spec/index.ts';
import type { FileEdits, RenamePlan } from './results.ts';

const CHANGED = 'it has changed since it was read';

/** Writes all of the plan's files or none. `files` must have kept the texts that it was made from. Throws `Refusal`. */
export async function writeRename(plan: RenamePlan, files: KbFiles, { isDryRun = false } = {}): Promise<void> {
  const replacements = plan.files.map((each) => replacementFor(each, plan, files));
  const failure = isDryRun ? undefined : await replaceFiles(replacements);
  if (failure === undefined) return;
  const [file, ...unrestored] = [failure.path, ...failure.unrestored].map((path) => displayPath(path, files.cwd));
  const reason = failure.error === undefined ? CHANGED : reasonFor(failure.error);
  if (unrestored.length === 0) throw cannotWrite(file, reason);
  const message = `Cannot write ${file}: ${reason}. These files have the new name, and could not be put back: ${series(unrestored)}.`;
  throw refusal('not-saved', message, 'Restore them from version control.');
}

function replacementFor({ file, edits }: FileEdits, { to }: RenamePlan, files: KbFiles): Replacement {
  const path = resolve(files.cwd, file);
  const [text, before] = [files.textAt(path), readBytes(path, files.cwd)];
  if (decodeText(before).text !== text) throw cannotWrite(file, CHANGED);
  const after = encodeLike(before, applyEdits(text, edits));
  if (after === undefined)
    throw cannotWrite(file, `it is in Latin-1, which cannot hold ${to}`, 'Save it as UTF-8 first.');
  return { path, before, after };
}

function cannotWrite(file: string, reason: string, fix?: string): Refusal {
  return refusal('not-saved', `Cannot write ${file}: ${reason}. No file was changed.`, fix);
}
