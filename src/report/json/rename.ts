import type { RenameReport } from '../../features/rename/index.ts';
import { type JsonReport, pick } from './writer.ts';

export function jsonRename({ from, to, inverse, isWritten, files, left, problems }: RenameReport): JsonReport {
  return {
    summary: { files: files.length, places: files.reduce((sum, { count }) => sum + count, 0), left: left.length },
    from,
    to,
    inverse,
    written: isWritten,
    files: files.map(({ file, count, edits }) => ({
      file,
      places: count,
      edits: edits.map((edit) => pick(edit, 'line', 'column', 'endLine', 'endColumn', 'text')),
    })),
    left,
    problems,
  };
}
