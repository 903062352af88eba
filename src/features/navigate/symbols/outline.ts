import { groupBy } from '../../../common/collections.ts';
import { clip, splitLines, squeeze } from '../../../common/text.ts';
import { definesCode, type Statement } from '../../../index/index.ts';
import { brief, itemsOf, kindByConvention, printTerm, type Range, type Sym } from '../../../km/index.ts';
import { type Extent, extentOf } from '../../../spec/index.ts';
import type { ProjectIndex, SuiteText } from '../../project-index/index.ts';
import { subjectsOf } from '../../where/index.ts';
import { Knowledge } from '../knowledge/knowledge.ts';
import { slotRange, subjectRange } from '../places.ts';
import type { OutlineSymbol, SymbolKind } from '../results.ts';

const LONGEST_DETAIL = 60;

/** The frames, rules and Lisp definitions of a file, in order, with their slots. For a suite, its tests. */
export function symbolsIn(project: ProjectIndex, path: string): OutlineSymbol[] {
  const file = project.fileAt(path);
  if (file === undefined) return [];
  if (file.suite) return testsIn(file.suite);
  const knowledge = new Knowledge(file.kb.index);
  const statements = file.passages.flatMap(({ index }) => index.statements);
  return [...groupBy(statements, ({ form }) => form).values()].flatMap((own) => symbolOf(own, knowledge) ?? []);
}

/** The statements are those of one form. */
function symbolOf(statements: readonly Statement[], knowledge: Knowledge): OutlineSymbol | undefined {
  const [first] = statements;
  const { form, owner, frame, verb, slot, isAboutInstances, scopes } = first;
  const subject = owner === undefined ? subjectsOf(first).at(-1) : frame;
  const named = owner ?? subject;
  // Within a prototype, every form has that class for a subject.
  const isOnlyWithin = slot === undefined && subject === first.prototype && scopes.at(-1)?.opener !== form.term;
  if (named === undefined || isOnlyWithin) return undefined;
  const isPrototype = owner === undefined && subject === first.prototype;
  const article = isAboutInstances ? 'every ' : isPrototype ? 'a-prototype ' : '';
  const where = scopes.flatMap(({ kind, name }) => (name && kind !== 'prototype' ? `in ${brief(name, 30)}` : []));
  const detail = [...(verb && verb.name !== 'has' ? [verb.name] : []), ...where].join(' ');
  return {
    name: article + squeeze(brief(named, LONGEST_DETAIL)),
    kind: article ? 'rule' : subject ? kindOfSymbol(subject, first, knowledge) : 'instance',
    detail: detail || undefined,
    extent: extentOf(form.span),
    nameExtent: extentOf(subject ? subjectRange(first, subject) : startOf(form.span)),
    children: statements.flatMap((each) => (each.slot ? slotSymbol(each.slot, each) : [])),
  };
}

function slotSymbol(slot: Sym, statement: Statement): OutlineSymbol {
  const values = itemsOf(statement.body).slice(0, LONGEST_DETAIL);
  const detail = clip(squeeze(values.map((value) => printTerm(value)).join(' ')), LONGEST_DETAIL);
  const [extent, nameExtent] = [statement.range, slotRange(statement)].map(extentOf);
  return { name: printTerm(slot), kind: 'slot', detail: detail || undefined, extent, nameExtent, children: [] };
}

function startOf(range: Range): Range {
  return { ...range, end: range.offset };
}

/** `statement` is one that has the name. */
export function kindOfSymbol(name: Sym, { defines, body }: Statement, knowledge: Knowledge): SymbolKind {
  if (defines === name) return definesCode(body) ? 'function' : 'variable';
  return name.isTag ? 'tag' : (knowledge.kindOf(name) ?? kindByConvention(name) ?? 'instance');
}

/** A test's name is its first line. */
export function testsIn({ tests, source }: SuiteText): OutlineSymbol[] {
  const lines = splitLines(source.text);
  // A form that cannot be read runs to the end of its line.
  const endOf = (line: number): number => lines[line - 1].length + 1;
  return tests.map(({ name, extent: written }) => {
    const extent: Extent = { ...written, endColumn: Math.min(written.endColumn, endOf(written.endLine)) };
    const { line, column } = extent;
    const nameExtent = line === extent.endLine ? extent : { line, column, endLine: line, endColumn: endOf(line) };
    return { name: squeeze(name) || `line ${line}`, kind: 'test', extent, nameExtent, children: [] };
  });
}
