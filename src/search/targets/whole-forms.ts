// Approaches to a form that gives no frame a slot: Lisp, a comment, an instance that is made while loading, a setting.

import { closureOf, groupBy } from '../../common/collections.ts';
import type { Vocabulary } from '../../index/index.ts';
import { definedBy, definesCode, type Statement } from '../../index/index.ts';
import {
  type DescriptionView,
  descriptionOf,
  formOf,
  isNamedInstance,
  isSetting,
  itemsOf,
  kindOf,
  List,
  list,
  namesIn,
  quoted,
  type Rule,
  Sym,
  subterms,
  sym,
  type Term,
  W,
  type Word,
} from '../../km/index.ts';
import { distinctBy, form, slotOf } from '../forms.ts';
import type { Ancestor, Fragment, Hunk } from '../hunks.ts';
import { about, EMPTY } from '../scenario.ts';
import type { Approach, Target } from '../target.ts';
import { partitionApproach, prototypeApproaches } from './facts.ts';
import { isBlindEdit } from './loading-forms.ts';
import { approachToRule, classifying, type Inside, insideOf, meetingAll, settingsFor } from './rules.ts';
import type { TargetContext } from './target-of-edit.ts';

type Found = Pick<Target, 'approaches' | 'obstacle'> & { readonly relatedRules?: readonly Term[] };

const MOST_RULES = 12;
const ACTS_ON_LOAD = 'It acts while the KB loads, and no scenario shows what it does there.';
/** Loading evaluates these. They bear on answers only through other statements, which have verdicts of their own. */
const ONLY_LOADS: readonly Word[] = ['showme', 'end-situation', 'end-theory', 'global-situation'];

export function targetOfForm(statements: readonly Statement[], hunks: readonly Hunk[], context: TargetContext): Found {
  const [{ body, prototype }] = statements;
  const { kind, word, tag, args = [] } = formOf(body);
  if (word === 'comment' && tag instanceof Sym) {
    const { approaches, relatedRules } = throughRules(new Set([tag]), context);
    return { approaches: [...approaches.slice(0, 1), asking([form('show-comment', tag)])], relatedRules };
  }
  if (isSettingForm(body)) return targetOfSetting(statements, context);
  if (isLispStatement(statements[0])) return targetOfLisp(statements, context);
  if (prototype !== undefined) return { approaches: statements.flatMap((each) => wholePrototype(each, context)) };
  const descriptions = statements.flatMap((each) => descriptionOf(each.body) ?? []);
  if (descriptions.length > 0) return { approaches: madeInstance(descriptions, insideOf(hunks)) };
  if (word === 'explanation') return { approaches: [asking([form('get-justification', args[0])])] };
  if (isBlindEdit(statements, context.changes)) return throughOtherRules(context);
  if (kind === 'output' || kind === 'load' || ONLY_LOADS.includes(word) || context.changes.isEmpty)
    return { approaches: [asking([form('curr-situation')])] };
  if (statements.some(statesRulesWithin)) return { ...throughOtherRules(context), obstacle: ACTS_ON_LOAD };
  // The form may assert something from within, or do an action. Its effect then shows on the frames that it names.
  const names = [...namesIn(statements.map((each) => each.body))];
  const slots = names.filter((name) => context.vocabulary.isSlot(name));
  const queries = names.filter(isNamedInstance).flatMap((frame) => slots.map((slot) => slotOf(slot, frame)));
  const seeds = settingsFor(statements[0].scopes).map((setting) => ({ ...EMPTY, setting }));
  const approaches = queries.length === 0 ? [] : [{ ...asking(queries), seeds }];
  return { approaches, obstacle: ACTS_ON_LOAD };
}

export function isLispStatement({ kind, body }: Statement): boolean {
  const { word } = formOf(body);
  return kind === 'lisp' || word === 'setq' || word === 'eval';
}

/** True for a form such as `(if … then (every Car has …))`, whose text does not tell which rules are loaded. */
export function statesRulesWithin({ kind, body }: Statement): boolean {
  return kind === 'form' && subterms(itemsOf(body)).some((term) => kindOf(term) === 'rule');
}

/** An approach to each rule that only one of the versions has. */
function throughOtherRules({ vocabulary, changes }: TargetContext): Found {
  const differing = vocabulary.rules.filter(({ frame, slot }) => changes.hasRules(frame, slot));
  const groups = groupBy(differing, ({ frame, slot }) => `${slot.name} ${frame.name}`);
  const bySlot = [...groups.values()].slice(0, MOST_RULES);
  const approaches = bySlot.flatMap(([rule]) => approachThrough(rule, [], vocabulary));
  return { approaches, relatedRules: bySlot.flat().map(({ expression }) => expression) };
}

function asking(queries: readonly Term[]): Approach {
  return { seeds: [EMPTY], queries, isDirect: true, isFixed: true };
}

/** `(a Class with …)` at the top level. */
function madeInstance(descriptions: readonly DescriptionView[], inside: Inside): Approach[] {
  const fillers = descriptions.flatMap((each) => each.fillers);
  const members = fillers.filter(({ slot }) => slot === W.members).flatMap(({ values }) => values);
  const start = slotOf(W.allInstances, descriptions[0].className);
  const path = inside.path.map(({ slot }, index) => ({ slot, className: inside.path[index + 1]?.className }));
  const leaves = [...new Set([...inside.leaves, ...fillers.map(({ slot }) => slot)])];
  if (members.length > 0) return [partitionApproach([...namesIn(members)])];
  return [{ seeds: [EMPTY], walk: { start, path, leaves }, isDirect: true }];
}

/** A form such as `((the Engine) == (the source of (the Car)))` can change any node of its prototype. */
function wholePrototype(statement: Statement, context: TargetContext): Approach[] {
  const kb = context.viewOf(statement);
  const roots = statement.prototype ? kb.storedValues(statement.prototype, W.prototypes) : [];
  const nodes = namesIn(roots.flatMap((root) => (root instanceof Sym ? kb.storedValues(root, W.participants) : [])));
  const approaches = [...nodes].flatMap((node) => prototypeApproaches(node, W.instanceOf, insideOf([]), kb));
  return approaches.slice(0, MOST_RULES).map((each) => ({ ...each, isDirect: true }));
}

/** The way down to each mention of one of the names. */
function mentionsIn(term: Term, names: ReadonlySet<Sym>, ancestors: readonly Ancestor[] = []): Fragment[] {
  if (!(term instanceof List)) return term instanceof Sym && names.has(term) ? [{ terms: [term], ancestors }] : [];
  return term.items.flatMap((item, index) => mentionsIn(item, names, [...ancestors, { list: term, index }]));
}

function approachThrough(rule: Rule, hunks: readonly Fragment[], vocabulary: Vocabulary): Approach[] {
  const { kind, frame, slot } = rule;
  if (kind === 'every') return [approachToRule(frame, slot, [], insideOf(hunks), vocabulary)];
  if (kind === 'prototype') return [];
  const parts = vocabulary.rules.filter((other) => other.kind === kind && other.frame === frame);
  const fillers = [...parts, rule].map((each) => ({ slot: each.slot, values: [each.expression] }));
  const seeds = vocabulary.definitionBases.of(frame).map((parent) => meetingAll(about([parent]), fillers));
  return [classifying(seeds, fillers.slice(-1))];
}

/** An approach to each rule that holds one of the names, those that hold an earlier name first. */
export function throughRules(names: ReadonlySet<Sym>, { vocabulary }: TargetContext): Found {
  if (names.size === 0) return { approaches: [] };
  const ranks = new Map([...names].map((name, rank) => [name, rank]));
  const users = vocabulary.rules.flatMap((rule) => {
    const hunks = rule.kind === 'prototype' ? [] : mentionsIn(rule.expression, names);
    const rank = Math.min(...hunks.map(({ terms }) => ranks.get(terms[0] as Sym) ?? Infinity));
    return hunks.length === 0 ? [] : [{ rule, hunks, rank }];
  });
  users.sort((a, b) => a.rank - b.rank);
  const chosen = distinctBy(users, ({ rule }) => list([rule.frame, rule.slot, rule.expression])).slice(0, MOST_RULES);
  const approaches = chosen.flatMap(({ rule, hunks }) => approachThrough(rule, hunks, vocabulary));
  return { approaches, relatedRules: chosen.map(({ rule }) => rule.expression) };
}

/** True for a form that sets one of KM's own settings: `(SETQ *TOLERANCE* 1)`, `(disable-classification)`. */
export function isSettingForm(body: Term): boolean {
  const { kind, word, code: [name] = [] } = formOf(body);
  return kind === 'setting' || (word === 'setq' && name instanceof Sym && isSetting(name));
}

/** Those of the changed settings that the form may have set. One that is switched off and on again is not among them. */
export function settingsSetBy(body: Term, changedSettings: readonly Sym[]): readonly Sym[] {
  const form = formOf(body);
  return form.word === 'setq' ? changedSettings.filter((each) => each === form.code[0]) : changedSettings;
}

/** A setting may bear on any rule, so some are tried. If none shows it, the setting itself is asked for. */
function targetOfSetting(statements: readonly Statement[], { vocabulary, changedSettings }: TargetContext): Found {
  const settings = [...new Set(statements.flatMap(({ body }) => settingsSetBy(body, changedSettings)))];
  const rules = vocabulary.rules.toSorted(
    (a, b) => Number(b.expression instanceof List) - Number(a.expression instanceof List),
  );
  const sample = distinctBy(rules, ({ frame, slot }) => list([frame, slot])).slice(0, settings.length > 0 ? 4 : 0);
  const approaches = sample
    .flatMap((rule) => approachThrough(rule, [], vocabulary))
    .map((each) => ({ ...each, isDirect: true }));
  // That errors are switched off is an error of its own.
  const direct = asking([
    ...settings.filter(({ name }) => name !== '*ON-ERROR*').map((name) => list([sym('EVAL'), quoted(name)])),
    W.t,
  ]);
  return { approaches: [...approaches, direct], relatedRules: sample.map(({ expression }) => expression) };
}

/** The variables that a call such as `(register "FR" 20)` may change: those that it names, or the functions under it do. */
function variablesUnder(calls: readonly Statement[], lisp: readonly Statement[]): Sym[] {
  const definitions = groupBy(lisp, ({ defines }) => defines);
  const bodiesOf = (name: Sym): Term[] => (definitions.get(name) ?? []).map(({ body }) => body);
  const names = closureOf(namesIn(calls.map(({ body }) => body)), (name) => namesIn(bodiesOf(name)));
  return [...names].filter((name) => bodiesOf(name).some((body) => !definesCode(body)));
}

/** Follows the edited definitions up through their callers, to the rules that use any of them. */
function targetOfLisp(statements: readonly Statement[], context: TargetContext): Found {
  const defined = statements.flatMap(({ body }) => definedBy(body));
  const affected = new Set(defined.length > 0 ? defined : variablesUnder(statements, context.lispStatements()));
  const [first] = affected;
  const all = context.lispStatements().map(({ body, frame }) => ({ body, frame, names: namesIn([body]) }));
  const callers: Term[] = [];
  for (const name of affected) {
    for (const { body, frame, names } of all.filter((each) => each.names.has(name))) {
      // An infix operator is paired with its function in a list, and an aggregation slot names its own.
      const isOperatorList = names.has(W.infixOperators);
      const operators = isOperatorList ? [...names].filter((each) => each.name !== each.name.toUpperCase()) : [];
      for (const caller of [...definedBy(body), ...operators, ...(frame ? [frame] : [])]) affected.add(caller);
      if (name === first) callers.push(body);
    }
  }
  const { approaches, relatedRules = [] } = throughRules(affected, context);
  const obstacle = first && `No rule uses ${first.name}, directly or through other Lisp.`;
  return { approaches, relatedRules: [...relatedRules, ...callers.slice(0, MOST_RULES)], obstacle };
}
