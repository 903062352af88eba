import { closureOf } from '../../../common/collections.ts';
import { isKeptByKm, type Statement } from '../../../index/index.ts';
import { list, printTerm, type Sym, sym, usualInverse, W } from '../../../km/index.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { isDeclaration, isRule } from '../knowledge/mentions.ts';
import { inferredDomain, inferredRange, ownerOf } from '../knowledge/slot-use.ts';
import { lineForName } from '../manual.ts';
import { placeOf } from '../places.ts';
import type { HoverBlock, HoverItem } from '../results.ts';
import { code, fillerItem, listed, manualBlocks, named, noteOn, oneLine, prose } from './blocks.ts';
import { isOverridden } from './class-hover.ts';

const MOST_RULES = 8;
const MOST_FACTS = 4;

/** `owners` are the classes at hand, whose rules come first. */
export function slotHover(slot: Sym, owners: readonly Sym[], knowledge: Knowledge): HoverBlock[] {
  const applying = owners.length > 0 ? knowledge.rulesApplying(slot, owners) : [];
  const ruleItem = (rule: Statement): HoverItem => {
    const owner = rule.owner ?? ownerOf(rule)[0];
    const isHidden = applying.includes(rule) && isOverridden(rule, applying, knowledge);
    const note = `${isRule(rule) ? 'every ' : ''}${oneLine(owner)}${isHidden ? ', overridden' : ''}`;
    return rule.slot === slot
      ? { code: oneLine(rule.body), note: noteOn(rule, note), place: placeOf(rule.range) }
      : fillerItem(rule, note);
  };
  const own = listed(`Rules for ${named(owners, 'or')}`, applying, MOST_RULES, ruleItem);
  const line = isKeptByKm(slot) ? lineForName(slot) : undefined;
  if (line) return [...manualBlocks([line]), ...own];

  const inverse = knowledge.inverseOf(slot);
  const below = closureOf([slot], (each) => knowledge.declared(each, 'subslots'));
  const setting = [...new Set([...below, inverse])].flatMap((each) => knowledge.statementsSetting(each));
  const others = setting.filter((each) => isRule(each) && each.values.length > 0 && !applying.includes(each));
  const facts = setting.filter((each) => !isRule(each) && each.values.length > 0);
  const isDeclared = (name: Sym): boolean => knowledge.mentionsOf(name).some(isDeclaration);
  const undeclared = isDeclared(inverse)
    ? `The inverse of the slot ${printTerm(inverse)}.`
    : 'A slot that is not declared.';
  return [
    code(printTerm(slot)),
    prose(isDeclared(slot) ? 'A slot.' : undeclared),
    ...listed('Type', typeOf(slot, inverse, knowledge), Infinity, (item) => item),
    ...own,
    ...listed(own.length > 0 ? 'Other rules' : 'Rules', others, own.length > 0 ? MOST_FACTS : MOST_RULES, ruleItem),
    ...listed('Facts', facts, MOST_FACTS, ruleItem),
  ];
}

const FURTHER = [W.superslots, W.subslots, W.fluentStatus, sym('inherit-with-overrides')];

/** Each part says where it comes from: the slot's declaration, its inverse's, the rules and facts, or KM's default. */
function typeOf(slot: Sym, inverse: Sym, knowledge: Knowledge): HoverItem[] {
  const stated = (name: Sym, property: Sym): Statement[] =>
    knowledge.statementsAbout(name).filter((each) => each.slot === property && each.values.length > 0);
  const declared = (property: Sym): HoverItem[] => stated(slot, property).map((each) => fillerItem(each, 'declared'));
  const part = (property: Sym, opposite: Sym, mirrored: readonly Sym[], otherwise: () => HoverItem[]): HoverItem[] => {
    const [own, [ofInverse]] = [declared(property), stated(inverse, opposite)];
    if (own.length > 0) return own;
    if (ofInverse === undefined || mirrored.length === 0) return otherwise();
    return [{ ...said(property, mirrored, `declared on ${printTerm(inverse)}`), place: placeOf(ofInverse.range) }];
  };
  const inferred = (property: Sym, classes: readonly Sym[]): HoverItem[] => [
    classes.length > 0 ? said(property, classes, 'inferred') : said(property, [W.Thing], 'by default'),
  ];
  const turned = knowledge.declared(inverse, 'cardinality').map(({ name }) => sym(name.split('-').reverse().join('-')));
  return [
    ...part(W.domain, W.range, knowledge.declared(inverse, 'range'), () =>
      inferred(W.domain, inferredDomain(slot, knowledge)),
    ),
    ...part(W.range, W.domain, knowledge.declared(inverse, 'domain'), () =>
      inferred(W.range, inferredRange(slot, knowledge)),
    ),
    ...part(W.cardinality, W.cardinality, turned, () => [said(W.cardinality, [sym('N-to-N')], 'by default')]),
    ...part(W.inverse, W.inverse, [inverse], () => [said(W.inverse, [usualInverse(slot)], 'by default')]),
    ...FURTHER.flatMap(declared),
  ];
}

function said(property: Sym, values: readonly Sym[], note: string): HoverItem {
  return { code: oneLine(list([property, list(values)])), note };
}
