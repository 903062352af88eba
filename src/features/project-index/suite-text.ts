import { getOrMake } from '../../common/collections.ts';
import { type FileIndex, fileIndex } from '../../index/index.ts';
import { isYamlFile } from '../../kb/paths/file-names.ts';
import type { Source } from '../../km/index.ts';
import { type Passage, parseKmSuite, type SpecText, specTextOf, suiteTestExtent } from '../../spec/index.ts';

export interface IndexedPassage extends Passage {
  readonly index: FileIndex;
}

/** What the text of a spec or a `.km` suite shows, even if it is half typed. */
export interface SuiteText extends SpecText {
  readonly source: Source;
  /** A `.km` suite is one. */
  readonly passages: readonly IndexedPassage[];
  /** For each `load-kb` in it, the names that it may mean. */
  readonly loads: readonly (readonly string[])[];
}

const known = new WeakMap<Source, SuiteText>();

export function suiteTextOf(source: Source): SuiteText {
  return getOrMake(known, source, () => {
    const text = isYamlFile(source.file) ? specTextOf(source) : kmSuiteText(source);
    const passages = text.passages.map(indexed);
    const calls = passages.flatMap(({ index, role }) => (role === 'forms' ? index.calls : []));
    const loads = calls.filter(({ action }) => action === 'load').map(({ names }) => names);
    return { ...text, source, passages, loads };
  });
}

/** All of a KM or Lisp file. */
export function wholeText(index: FileIndex): IndexedPassage {
  return { source: index.source, start: 0, role: 'forms', index };
}

function indexed(passage: Passage): IndexedPassage {
  return { ...passage, index: fileIndex(passage.source, false) };
}

function kmSuiteText(source: Source): SpecText {
  const tests = parseKmSuite(source).map((test) => ({ name: test.name, extent: suiteTestExtent(test).own }));
  return { passages: [{ source, start: 0, role: 'forms' }], tests };
}
