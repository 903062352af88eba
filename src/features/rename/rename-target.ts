import { printTerm } from '../../km/index.ts';
import { type Extent, extentOf } from '../../spec/index.ts';
import type { ProjectIndex } from '../project-index/index.ts';
import { placeOf } from './name-edits.ts';
import { checkKnown } from './renaming.ts';
import { cannotRename, checkOldName } from './spelling.ts';
import { TextFile } from './text-file.ts';

/** The name that `offset` is in or just past, as KM text. Throws `Refusal` if it is one that cannot be renamed. */
export function renameTargetAt(
  project: ProjectIndex,
  file: string,
  offset: number,
): { name: string; extent: Extent } | undefined {
  const found = project.fileAt(file);
  const passage = found?.passages.findLast(({ start }) => start <= offset);
  if (found === undefined || passage === undefined) return undefined;
  const { index, start } = passage;
  const reference = index.referenceAt(offset - start) ?? index.referenceAt(offset - start - 1);
  // The reader gives `'x` a head, which is no word of the text.
  if (
    reference === undefined ||
    /^(#?['`,]|#\()/.test(index.source.text.slice(reference.range.offset, reference.range.end + 1))
  )
    return undefined;
  const name = printTerm(reference.name);
  if (passage.hasColumns && name.includes('$'))
    throw cannotRename(`${name} cannot be renamed: it stands for a table's cells.`);
  checkOldName(reference.name);
  const own = new TextFile(found.path, found.source, found.suite);
  const others = [...found.kb.index.sources].map(([path, source]) => new TextFile(path, source));
  checkKnown(reference.name, { kbs: [found.kb], files: [own, ...others] });
  const place = placeOf(reference, passage, own);
  return { name, extent: extentOf({ source: found.source, offset: place.start, end: place.end }) };
}
