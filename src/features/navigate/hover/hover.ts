import { withArticle } from '../../../common/text.ts';
import { useAt } from '../../../index/index.ts';
import {
  bindingOf,
  brief,
  CARDINALITIES,
  FLUENT_STATUSES,
  findPattern,
  formOf,
  hasOwnMeaning,
  isPlaceholder,
  isPlainName,
  type Node,
  printTerm,
  Sym,
  W,
} from '../../../km/index.ts';
import { extentOf } from '../../../spec/index.ts';
import type { ProjectIndex } from '../../project-index/index.ts';
import { type Cursor, cursorAt, formWithKeyword } from '../cursor.ts';
import { ClassesAtHand } from '../knowledge/classes-at-hand.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { bestOf, isRule } from '../knowledge/mentions.ts';
import { lineForName, linesForWord } from '../manual.ts';
import type { Hover, HoverBlock } from '../results.ts';
import { code, fillerItem, listed, manualBlocks, named, oneLine, prose } from './blocks.ts';
import { classHover } from './class-hover.ts';
import { slotHover } from './slot-hover.ts';

const MOST_FACTS = 12;
const MOST_FORMS = 4;

/** What the KB or the manual says of the word at the cursor. */
export function hoverAt(project: ProjectIndex, file: string, offset: number): Hover | undefined {
  const cursor = cursorAt(project, file, offset);
  const blocks = cursor?.term instanceof Sym ? blocksFor(cursor.term, cursor) : [];
  return cursor && blocks.length > 0 ? { extent: extentOf(cursor.word), blocks } : undefined;
}

function blocksFor(name: Sym, cursor: Cursor): HoverBlock[] {
  const { node, nearest, tree, knowledge } = cursor;
  const form = formWithKeyword(cursor);
  if (form) return keywordHover(name, form);
  if (isPlaceholder(name)) return nearest ? variableHover(name, nearest, cursor) : [];
  if (cursor.passage.hasColumns && name.name.includes('$')) return [];
  const role = node && useAt(node)?.role;
  // In `(the parts)` the grammar finds a class, so what the KB declares counts for more.
  const kind =
    knowledge.kindOf(name) ?? (isPlainName(name) && (role === 'class' || role === 'slot') ? role : undefined);
  if (kind === 'slot') {
    const asker = role === 'slot' ? node?.parent : undefined;
    return slotHover(name, asker ? new ClassesAtHand(tree, knowledge).ofOwner(asker) : [], knowledge);
  }
  if (kind === 'class') return classHover(name, knowledge);
  const line = lineForName(CARDINALITIES.has(name) ? W.cardinality : FLUENT_STATUSES.has(name) ? W.fluentStatus : name);
  if (line) return manualBlocks([line]);
  const [first] = bestOf(knowledge.mentionsOf(name));
  if (first?.statement.defines === name) return [code(brief(first.statement.body))];
  if (name.isTag) return first?.standing === 'declares' ? tagHover(name, formOf(first.statement.body).args ?? []) : [];
  if ((kind === 'instance' && !hasOwnMeaning(name)) || first?.standing === 'describes')
    return instanceHover(name, knowledge);
  // The head of a form that is misshapen.
  return cursor.passage.index.isLisp ? [] : manualBlocks(linesForWord(name.name).slice(0, MOST_FORMS));
}

/** In a chain such as `(a + b * c)`, each operator has its own line. */
function keywordHover({ name }: Sym, { form, item }: Node): HoverBlock[] {
  const pattern = findPattern(item.children().map(({ term }) => term));
  return manualBlocks(linesForWord(pattern?.rest === 'chain' ? name : form.word, pattern).slice(0, MOST_FORMS));
}

function variableHover(variable: Sym, node: Node, { tree, knowledge }: Cursor): HoverBlock[] {
  const binding = bindingOf(variable, node.scope);
  if (binding === undefined) return [];
  const classes = new ClassesAtHand(tree, knowledge).ofVariable(node, variable);
  return [
    code(printTerm(variable)),
    prose(
      lineForName(variable)?.meaning,
      binding.source !== undefined && `Takes its value from ${oneLine(binding.source)}.`,
      classes.length > 0 ? `Here it is ${withArticle(named(classes, 'or'))}.` : 'Its class is not known here.',
    ),
  ];
}

function tagHover(tag: Sym, parts: readonly unknown[]): HoverBlock[] {
  return [code(printTerm(tag)), prose('A comment tag.', ...parts.filter((part) => typeof part === 'string'))];
}

function instanceHover(instance: Sym, knowledge: Knowledge): HoverBlock[] {
  const classes = knowledge.classesOf(instance);
  const above = knowledge.ancestryOf(classes).filter((name) => name !== W.Thing && !classes.includes(name));
  const facts = knowledge.statementsAbout(instance).filter((each) => !isRule(each) && each.slot !== W.instanceOf);
  const noun = instance.isAnonymous ? 'An anonymous instance' : 'An instance';
  const further = above.length > 0 ? `, and so of ${named(above)}` : '';
  return [
    code(printTerm(instance)),
    prose(classes.length > 0 ? `${noun} of ${named(classes)}${further}.` : `${noun} with no declared class.`),
    ...listed('Facts', facts, MOST_FACTS, (fact) => fillerItem(fact)),
  ];
}
