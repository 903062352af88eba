import type { Statement } from '../../../index/index.ts';
import { BUILT_IN_CLASSES, isConstraint, printTerm, type Sym, W } from '../../../km/index.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { bestOf, rangeOfMention } from '../knowledge/mentions.ts';
import { ownerOf } from '../knowledge/slot-use.ts';
import { placeOf } from '../places.ts';
import type { HoverBlock, HoverItem } from '../results.ts';
import { code, fillerItem, listed, named, prose } from './blocks.ts';

const MOST_RULES = 12;
const MOST_SLOTS = 8;

export function classHover(className: Sym, knowledge: Knowledge): HoverBlock[] {
  const parents = knowledge.parentsOf(className);
  const ancestry = knowledge.ancestryOf([className]);
  const further = ancestry.filter((name) => name !== className && name !== W.Thing && !parents.includes(name));
  const [children, instances] = [knowledge.childrenOf(className), knowledge.instancesOf(className)];
  const article = BUILT_IN_CLASSES.has(className) ? "One of KM's own classes" : 'A class';
  const place =
    parents.length > 0 ? ` under ${named(parents)}` : className === W.Thing ? '' : ' with no declared superclass';
  // A definition says which instances are of its own class, and gives nothing to those of others.
  const rules = ancestry.flatMap((name) =>
    knowledge
      .rulesOf(name)
      .filter(({ kind, values }) => values.length > 0 && (name === className || kind !== 'definition')),
  );
  const ruleItem = (rule: Statement): HoverItem => {
    const from = ownerOf(rule).flatMap((name) => (name === className ? [] : `from ${printTerm(name)}`));
    return fillerItem(rule, [...from, ...(isOverridden(rule, rules, knowledge) ? ['overridden'] : [])].join(', '));
  };
  return [
    code(printTerm(className)),
    prose(
      `${article}${place}${further.length > 0 ? `, and so under ${named(further)}` : ''}.`,
      children.length > 0 && `Subclasses: ${named(children)}.`,
      instances.length > 0 && `Instances: ${named(instances)}.`,
    ),
    ...listed('Rules', rules, MOST_RULES, ruleItem),
    ...listed('Slots with no rule', slotsWithoutRule(ancestry, rules, knowledge), MOST_SLOTS, ({ slot, home }) =>
      slotItem(slot, home === className ? undefined : home, knowledge),
    ),
  ];
}

/** Under `inherit-with-overrides`, a nearer class among the rules' has values of its own. Constraints hide nothing. */
export function isOverridden(rule: Statement, rules: readonly Statement[], knowledge: Knowledge): boolean {
  const { slot, frame } = rule;
  const givesValues = ({ kind, values }: Statement): boolean =>
    kind === 'rule' && values.some(({ term }) => !isConstraint(term));
  if (!(slot && frame && knowledge.vocabulary.mannerOf(slot).overrides && givesValues(rule))) return false;
  const isNearer = (other: Statement): boolean =>
    other.frame !== undefined && other.frame !== frame && knowledge.isUnder(other.frame, frame);
  return rules.some((other) => other.slot === slot && givesValues(other) && isNearer(other));
}

/** Those whose own declaration has one of the classes for its domain, nearest first. */
function slotsWithoutRule(
  ancestry: readonly Sym[],
  rules: readonly Statement[],
  knowledge: Knowledge,
): { slot: Sym; home: Sym }[] {
  const seen = new Set(rules.map(({ slot }) => slot));
  const isNew = (slot: Sym): boolean => !seen.has(slot) && Boolean(seen.add(slot));
  return ancestry.slice(0, -1).flatMap((home) =>
    knowledge.mentionsOf(home).flatMap(({ standing, statement: { slot, frame } }) => {
      return standing === 'holds' && slot === W.domain && frame && isNew(frame) ? { slot: frame, home } : [];
    }),
  );
}

function slotItem(slot: Sym, home: Sym | undefined, knowledge: Knowledge): HoverItem {
  const range = knowledge.classesAt(slot, 'range');
  const notes = [range.length > 0 && named(range, 'or'), home && `from ${printTerm(home)}`].filter(Boolean);
  const [declaration] = bestOf(knowledge.mentionsOf(slot));
  return { code: printTerm(slot), note: notes.join(', ') || undefined, place: placeOf(rangeOfMention(declaration)) };
}
