import { firstOfEach } from '../../common/collections.ts';
import { fileCalls } from '../../index/index.ts';
import { lookUp } from '../../kb/load-kb.ts';
import { hasOwnMeaning, isPlaceholder, type Range, Sym } from '../../km/index.ts';
import type { ProjectIndex } from '../project-index/index.ts';
import { binderOf } from './binders.ts';
import { type Cursor, cursorAt, formWithKeyword } from './cursor.ts';
import type { Knowledge } from './knowledge/knowledge.ts';
import { bestOf, isDeclaration, rangeOfMention } from './knowledge/mentions.ts';
import { keyOf, placeOf } from './places.ts';
import type { Place } from './results.ts';

/**
 * Where the name at the cursor is declared, or else first given a rule or a fact. For the string of a load, the file.
 */
export function definitionsAt(project: ProjectIndex, file: string, offset: number): Place[] {
  const cursor = cursorAt(project, file, offset);
  return firstOfEach(cursor ? rangesAt(cursor, project).map(placeOf) : [], keyOf);
}

function rangesAt(cursor: Cursor, project: ProjectIndex): Range[] {
  const { term, nearest, knowledge } = cursor;
  if (typeof term === 'string') return fileLoaded(cursor, project);
  if (!(term instanceof Sym) || formWithKeyword(cursor)) return [];
  if (isPlaceholder(term)) {
    const range = nearest && binderOf(term, nearest)?.range;
    return range ? [range] : [];
  }
  if (hasOwnMeaning(term)) return declarationsOf(term, knowledge);
  const isLabel = term.isAnonymous && declarationsOf(term, knowledge).length === 0;
  const [className] = isLabel ? knowledge.classesNamedBy(term) : [];
  return definitionsOf(className ?? term, knowledge);
}

function definitionsOf(name: Sym, knowledge: Knowledge): Range[] {
  const names = knowledge.kindOf(name) === 'slot' ? [name, knowledge.inverseOf(name)] : [name];
  for (const find of [declarationsOf, firstStatementOf, firstFillerOf]) {
    for (const each of names) {
      const ranges = find(each, knowledge);
      if (ranges.length > 0) return ranges;
    }
  }
  return [];
}

/** The name, in each form that declares it. One that is about the name is better than one that lists it. */
function declarationsOf(name: Sym, knowledge: Knowledge): Range[] {
  const mentions = bestOf(knowledge.mentionsOf(name).filter(isDeclaration));
  return firstOfEach(mentions, ({ statement }) => statement.form).map(rangeOfMention);
}

function firstStatementOf(name: Sym, knowledge: Knowledge): Range[] {
  return bestOf(knowledge.mentionsOf(name)).slice(0, 1).map(rangeOfMention);
}

/** For a slot that only descriptions give values, as in `(a Car with (color (*Red)))`. */
function firstFillerOf(slot: Sym, knowledge: Knowledge): Range[] {
  for (const text of knowledge.textsWith(slot)) {
    const filler = text.referencesTo([slot]).find((each) => each.filler === 'asserts');
    if (filler) return [filler.range];
  }
  return [];
}

function fileLoaded({ around, term, file }: Cursor, project: ProjectIndex): Range[] {
  const call = around?.at === 1 ? fileCalls(around.list.term).find((each) => each.call.items[1] === term) : undefined;
  const isTrusted = (path: string): boolean => file.kb.index.sources.has(path);
  const names = call?.action === 'load' ? call.names : [];
  const found = names.flatMap((name) => lookUp(project.files, name, file.source.file, { isTrusted }).source ?? []);
  return found.slice(0, 1).map((source) => ({ source, offset: 0, end: 0 }));
}
