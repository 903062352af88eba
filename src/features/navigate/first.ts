import { type Range, Source, type Sym } from '../../km/index.ts';
import { extentOf } from '../../spec/index.ts';
import type { ProjectIndex } from '../project-index/index.ts';
import type { Completions, FoundSymbol, Hover, OutlineSymbol, Place } from './results.ts';

const placeOf = (range: Range): Place => ({ file: range.source.file, ...extentOf(range) });

function nameAt(project: ProjectIndex, file: string, offset: number): { name: Sym; range: Range } | undefined {
  const passage = project.fileAt(file)?.passages.findLast(({ start }) => start <= offset);
  return passage?.index.referenceAt(offset - passage.start) ?? passage?.index.referenceAt(offset - passage.start - 1);
}

export function definitionsAt(project: ProjectIndex, file: string, offset: number): Place[] {
  const name = nameAt(project, file, offset)?.name;
  const own =
    name &&
    project
      .fileAt(file)
      ?.kb.index.statementsWith(name)
      .find(({ frame }) => frame === name);
  return own ? [placeOf(own.form.span)] : [];
}

export function referencesAt(
  project: ProjectIndex,
  file: string,
  offset: number,
  _options: { readonly includesDeclaration: boolean },
): Place[] {
  const name = nameAt(project, file, offset)?.name;
  const files = name ? (project.fileAt(file)?.kb.index.files ?? []) : [];
  return files.flatMap((each) => each.referencesTo(name ? [name] : [])).map(({ range }) => placeOf(range));
}

export function symbolsIn(project: ProjectIndex, file: string): OutlineSymbol[] {
  const tests = project.fileAt(file)?.suite?.tests ?? [];
  return tests.map(({ name, extent }) => ({
    name: name || 'test',
    kind: 'test',
    extent,
    nameExtent: extent,
    children: [],
  }));
}

export function findSymbols(project: ProjectIndex, query: string): FoundSymbol[] {
  return project.suites.flatMap(({ path, source }) =>
    symbolsIn(project, path)
      .filter(({ name }) => name.includes(query))
      .map(({ name, kind, extent }) => ({ name, kind, file: source.file, ...extent })),
  );
}

export function hoverAt(project: ProjectIndex, file: string, offset: number): Hover | undefined {
  const found = nameAt(project, file, offset);
  return found && { extent: extentOf(found.range), blocks: [{ kind: 'code', text: found.name.name }] };
}

export function completionsAt(project: ProjectIndex, file: string, offset: number): Completions {
  const found = project.fileAt(file);
  const classes = [...(found?.kb.index.declarations.classes ?? [])];
  return {
    extent: extentOf({ source: found?.source ?? new Source(file, ''), offset, end: offset }),
    items: classes.slice(0, 100).map(({ name }) => ({ label: name, kind: 'class' })),
    isIncomplete: classes.length > 100,
  };
}
