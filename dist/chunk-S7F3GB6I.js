import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  finish,
  inquire,
  question
} from "./chunk-GBSWNLSR.js";
import {
  statementsOf
} from "./chunk-5B6AQNDQ.js";
import {
  agree,
  answerOf,
  errorName,
  ranAway
} from "./chunk-5F4W7LK4.js";
import {
  ANY_NUMBER,
  EMPTY,
  INSTANCES,
  INSTANCE_OF,
  NEW_SITUATION,
  NEXT_SITUATION,
  SUBJECT,
  THING,
  about,
  anInstance,
  asked,
  canBeWritten,
  classesIn,
  countsIn,
  distinct,
  distinctBy,
  fillingsFor,
  form,
  headOf,
  interleaved,
  isMadeUp,
  isNamedInstance,
  isTag,
  meeting,
  namesIn,
  numberTerm,
  operatorOf,
  pair,
  partsOf,
  readDescription,
  readPair,
  readSlot,
  scriptOf,
  sketchOf,
  slotOf,
  stepsOf,
  valuesOf,
  withClasses,
  withValues,
  withoutOrphans
} from "./chunk-SAO5D23Z.js";
import {
  isLispFile,
  stemOf
} from "./chunk-UJW3WINH.js";
import {
  List,
  NIL,
  QUOTE,
  Sym,
  groupBy,
  isNumber,
  isSetting,
  itemsOf,
  list,
  nameOf,
  printTerm,
  rangeOf,
  readForms,
  sameTerm,
  sym,
  toDouble,
  verbNamed
} from "./chunk-ZNX6LSGB.js";

// src/scenario/aims/loading-forms.ts
function shapesLoading(body) {
  return /^(reload-kb|reset-kb|symbol-renaming-table)$/.test(headOf(body)) || loadOptionsOf(body) !== "";
}
function loadOptionsOf(body) {
  const [, , ...words] = /^(re)?load-(newest-)?kb$/.test(headOf(body)) ? itemsOf(body) : [];
  const isSilent = (word) => /^:(verbose|silentp)$/i.test(nameOf(word));
  return words.flatMap((word, at) => isSilent(word) || isSilent(words[at - 1]) ? [] : printTerm(word)).join(" ");
}
function isBlindEdit(statements, changes) {
  if (changes.isEmpty || !statements.some(({ body }) => shapesLoading(body))) return false;
  const ways = new Set(statements.map(({ body }) => `${headOf(body)} ${loadOptionsOf(body)}`));
  const namesOtherFile = statements.length === 2 && ways.size === 1 && /load-/.test(headOf(statements[0].body));
  return !namesOtherFile;
}
function renamingsIn(sources) {
  const renamings = /* @__PURE__ */ new Map();
  for (const source of sources.filter(({ text }) => /:with-morphism|symbol-renaming-table/i.test(text))) {
    const parts = partsOf([...readForms(source, () => {
    })].map(({ term }) => term));
    for (const [from, , to] of parts.filter((part) => operatorOf(part) === "->").map(itemsOf)) {
      if (from instanceof Sym && to instanceof Sym)
        renamings.set(from, [.../* @__PURE__ */ new Set([...renamings.get(from) ?? [], to])]);
    }
  }
  return renamings;
}
function asLoaded(statement, renamings = /* @__PURE__ */ new Map()) {
  const { frame, slot } = statement;
  const namesFor2 = (name) => [...(name && renamings.get(name)) ?? [], name];
  return namesFor2(frame).flatMap(
    (owner) => namesFor2(slot).map(
      (link) => owner === frame && link === slot ? statement : { ...statement, owner: owner ?? statement.owner, frame: owner, slot: link }
    )
  );
}

// src/scenario/spots.ts
function spotsOf(before, after) {
  if (before === void 0 || after === void 0 || sameTerm(before.body, after.body)) {
    return [before, after].flatMap((statement) => statement ? [{ statement, terms: [statement.body], way: [] }] : []);
  }
  const spots = [];
  const compare = (older, newer, ways) => {
    const down = (index) => [
      [...ways[0], { list: older, index }],
      [...ways[1], { list: newer, index }]
    ];
    for (const { start, gone, come } of differingRuns(older.items, newer.items)) {
      const [olderWay, newerWay] = down(start);
      if (gone.length === 1 && come.length === 1 && areKin(gone[0], come[0])) {
        compare(gone[0], come[0], [olderWay, newerWay]);
      } else {
        spots.push({ statement: before, terms: gone, way: olderWay }, { statement: after, terms: come, way: newerWay });
      }
    }
  };
  if (before.body instanceof List && after.body instanceof List) compare(before.body, after.body, [[], []]);
  return spots;
}
function areKin(a, b) {
  if (!(a instanceof List && b instanceof List) || a === NIL || b === NIL) return false;
  return a.items.length === b.items.length || sameTerm(a.items[0], b.items[0]) || a.items[0] instanceof List;
}
function differingRuns(older, newer) {
  if (older.length === newer.length) {
    const differing = [...older.keys()].filter((index) => !sameTerm(older[index], newer[index]));
    return differing.map((start2) => ({ start: start2, gone: [older[start2]], come: [newer[start2]] }));
  }
  const shorter = Math.min(older.length, newer.length);
  let start = 0;
  while (start < shorter && sameTerm(older[start], newer[start])) start++;
  let tail = 0;
  while (start + tail < shorter && sameTerm(older[older.length - 1 - tail], newer[newer.length - 1 - tail])) tail++;
  return [{ start, gone: older.slice(start, older.length - tail), come: newer.slice(start, newer.length - tail) }];
}
var [THEN_AT, ELSE_AT] = [3, 5];
function isComputed(term) {
  if (!(term instanceof List) || term.source === void 0) return false;
  return /^(if|the\d?|forall|allof|oneof|theoneof|not|has-value)/.test(headOf(term)) || isOperation(term);
}
function isOperation(term) {
  return /^([-+*/^=<>]|[<>/]=|and|or|isa|includes)$/.test(operatorOf(term));
}
function isLispCall(term, { list: holder, index }) {
  const isCode = /^(IF|WHEN|UNLESS|AND|OR|PROGN)$/.test(headOf(holder)) && index > 0;
  return isCode && term instanceof List && term.source !== void 0;
}
function gateAt(turn) {
  const { list: holder, index } = turn;
  if (headOf(holder) === "if" && index >= THEN_AT) {
    return { expression: holder, outcome: index < ELSE_AT - 1 ? "held" : "failed" };
  }
  const next = holder.items[index];
  return isComputed(next) || isLispCall(next, turn) ? { expression: next, outcome: "entered" } : void 0;
}
function gatesBefore({ way }) {
  const isKeptAsText = ({ list: holder, index }) => headOf(holder) === ":triple" && index === THEN_AT && readDescription(holder.items[index] ?? NIL) !== void 0;
  const end = way.findIndex((turn) => headOf(turn.list) === "QUOTE" || isKeptAsText(turn));
  return way.slice(0, end < 0 ? void 0 : end).flatMap((turn) => gateAt(turn) ?? []);
}
function gatesWithin({ terms }) {
  return partsOf(terms).flatMap((part) => {
    if (!(part instanceof List) || headOf(part) !== "if") return [];
    const branches = part.items.length > ELSE_AT ? ["held", "failed"] : ["held"];
    return branches.map((outcome) => ({ expression: part, outcome }));
  });
}
function liesIn({ source, offset }, range) {
  return source === range.source && offset >= range.offset && offset < range.end;
}

// src/scenario/aims/rules.ts
var MOST_SUBCLASSES = 4;
var MOST_LEAVES = 8;
var PADDING = form("SETQ", "*MAX-PADDING-INSTANCES*", 20);
function describedSlots(terms) {
  return partsOf(terms).flatMap((part) => {
    const pairs = readDescription(part)?.pairs ?? (verbNamed(operatorOf(part)) ? itemsOf(part).slice(2) : []);
    return pairs.flatMap((each) => readPair(each)?.slot ?? []);
  });
}
function pathTo(way) {
  return way.flatMap(({ list: holder, index }) => {
    const className = readDescription(holder)?.className;
    const slot = readPair(holder.items[index] ?? NIL)?.slot;
    return className && slot ? [{ className, slot }] : [];
  });
}
function insideOf(spots) {
  const paths = spots.map(({ way }) => pathTo(way));
  const path = paths.reduce((longest, each) => each.length > longest.length ? each : longest, []);
  const edited = spots.flatMap(({ terms }) => terms);
  const holders = spots.flatMap(({ way }) => way.map((turn) => turn.list));
  const around = holders.filter((holder) => readDescription(holder) || verbNamed(operatorOf(holder))).reverse();
  const pairs = edited.flatMap((term) => readPair(term)?.slot ?? []);
  const slots = [
    ...paths.flatMap((each) => each.at(-1)?.slot ?? []),
    ...pairs,
    ...describedSlots([...edited, ...around])
  ];
  const near = partsOf([...edited, ...spots.flatMap(({ way }) => way.at(-1)?.list.items[0] ?? [])]);
  return {
    path,
    leaves: [...new Set(slots)].slice(0, MOST_LEAVES),
    hasTags: near.some(isTag),
    hasLowerBound: near.some((part) => /^(at-least|exactly)$/.test(nameOf(part)))
  };
}
function walkTo(start, steps, { path, leaves }) {
  const slots = [...steps.map(({ slot }) => slot), ...path.map(({ slot }) => slot)];
  const classes = [...steps.slice(0, -1).map(({ className }) => className), ...path.map(({ className }) => className)];
  return { start, path: slots.map((slot, index) => ({ slot, className: classes[index] })), leaves };
}
function settingsFor(scopes) {
  const scope = scopes.findLast(({ kind: kind2 }) => kind2 !== "prototype");
  if (scope?.name === void 0) return [[], [NEW_SITUATION]];
  const { kind, name } = scope;
  if (kind === "theory") return [[form("see-theory", name)], [form("in-theory", name)], []];
  if (kind === "situation") return [[form("in-situation", name)], [form("in-situation", name), NEXT_SITUATION]];
  return name instanceof Sym ? [[form("in-situation", anInstance(name))]] : [];
}
function subjects(className, settings, guide) {
  const classes = [className, ...guide.descendantsOf(className, MOST_SUBCLASSES)];
  return classes.flatMap((name) => settings.map((setting) => about([name], setting)));
}
function approachToRule(className, slot, scopes, inside, guide) {
  const settings = settingsFor(scopes);
  const padded = inside.hasLowerBound ? [about([className], [PADDING, ...settings[0]])] : [];
  return {
    seeds: [...subjects(className, settings, guide), ...padded],
    questions: [],
    walk: walkTo(SUBJECT, [{ slot }], inside),
    asksWhy: inside.hasTags
  };
}
function ruleApproaches({ frame, slot, scopes }, inside, guide) {
  return frame && slot ? [approachToRule(frame, slot, scopes, inside, guide)] : [];
}
function meetingAll(start, pairs) {
  return pairs.reduce((scenario, each) => {
    const found = readPair(each);
    return found && found.slot !== INSTANCE_OF ? withValues(scenario, SUBJECT, found.slot, meeting(found.values)) : scenario;
  }, start);
}
function definitionOf({ form: { term }, body }) {
  const definition = partsOf([term]).find((part) => itemsOf(part).some((item) => itemsOf(item)[1] === body));
  const pairs = itemsOf(definition).filter(readPair);
  const classes = pairs.map(readPair).find((each) => each?.slot === INSTANCE_OF)?.values;
  return { pairs, parents: [...namesIn(classes ?? [THING])] };
}
function rivalryApproach(statement, rivals) {
  const own = definitionOf(statement);
  const seeds = rivals.map(definitionOf).flatMap(({ pairs, parents }) => {
    const start = about([.../* @__PURE__ */ new Set([...own.parents, ...parents])]);
    return [meetingAll(start, [...own.pairs, ...pairs]), meetingAll(start, [...pairs, ...own.pairs])];
  });
  const questions = [question(slotOf(INSTANCE_OF, SUBJECT))];
  const slots = [own, ...rivals.map(definitionOf)].flatMap(
    ({ pairs }) => pairs.flatMap((each) => readPair(each)?.slot ?? [])
  );
  const inputs = [...new Set(slots)].filter((slot) => slot !== INSTANCE_OF).map((slot) => ({ frame: SUBJECT, slot }));
  return { seeds, questions, inputs };
}
function definitionApproaches(statement, inside, guide) {
  const { frame, slot, scopes, isAboutInstances } = statement;
  const { pairs, parents } = definitionOf(statement);
  if (frame === void 0 || slot === void 0 || pairs.length === 0) return [];
  const found = pairs.flatMap((each) => readPair(each) ?? []);
  const seeds = settingsFor(scopes).map((setting) => meetingAll(about(parents, setting), pairs));
  const inputs = found.filter((each) => each.slot !== INSTANCE_OF).map((each) => ({ frame: SUBJECT, slot: each.slot }));
  if (!isAboutInstances) {
    const anonymous = seeds.map((seed) => ({ ...seed, isAnonymous: true }));
    return [
      { seeds: anonymous, questions: [question(SUBJECT)], inputs },
      { seeds: [EMPTY], questions: [], walk: walkTo(frame, [{ slot }], inside), isDirect: true }
    ];
  }
  return [
    { seeds, questions: [question(slotOf(INSTANCE_OF, SUBJECT))], inputs },
    approachToRule(frame, slot, scopes, inside, guide)
  ];
}

// src/scenario/aims/facts.ts
var [MEMBERS, PARTICIPANT_OF, PROTOTYPE_OF, SCOPE] = [
  "members",
  "prototype-participant-of",
  "prototype-of",
  "prototype-scope"
].map(sym);
var BOOKKEEPING = /^(prototype|clone|has-(built-)?clones|instance-of$)/;
var SITUATION = sym("Situation");
var MOST_MEMBERS = 8;
function factApproaches(statement, inside, terrain) {
  const { owner, frame, slot, scopes, values } = statement;
  if (slot === void 0) return [];
  const kb = terrain.viewOf(statement);
  const nodes = prototypeNodesOf(statement, kb);
  if (nodes.length > 0) return nodes.flatMap((node) => prototypeApproaches(node, slot, inside, kb));
  if (owner === void 0) return [];
  const names = [...namesIn(values.map(({ term }) => term))];
  const settings = [...settingsFor(scopes), ...unnamedSituations(statement, kb)].map((setting) => ({
    ...EMPTY,
    setting
  }));
  const direct = { seeds: settings, questions: [], walk: walkTo(owner, [{ slot }], inside), isDirect: true };
  if (slot === MEMBERS) return [partitionApproach(names), direct];
  if (frame && kb.isSlot(frame) && kb.isBuiltIn(slot) && slot !== INSTANCE_OF)
    return [slotApproach(frame, names, terrain.guide), direct];
  return [{ ...direct, asksWhy: inside.hasTags }];
}
function unnamedSituations({ scopes }, kb) {
  if (!scopes.some(({ kind, name }) => kind === "situation" && name === void 0)) return [];
  const all = slotOf(INSTANCES, SITUATION);
  return kb.storedValues(SITUATION, INSTANCES).map((_, at) => [form("in-situation", form("theNth", at + 1, "of", all))]);
}
function partitionApproach(members) {
  const pairs = members.flatMap((first, index) => {
    const others = members.length > MOST_MEMBERS ? members.slice(index + 1, index + 2) : members.slice(index + 1);
    return others.map((second) => form(anInstance(first), "&?", anInstance(second)));
  });
  return { seeds: [EMPTY], questions: pairs.map((query) => question(query)), isDirect: true };
}
function slotApproach(slot, named, guide) {
  const [holder = THING] = guide.domainOf(slot);
  const [filler = THING] = guide.rangeOf(slot);
  const related = named.filter((name) => /^[a-z]/.test(name.name) && name.name !== "t");
  const given = (classes, link, count) => withValues(about(classes), SUBJECT, link, Array(count).fill(anInstance(filler)));
  const one = given([holder], slot, 1);
  const [value] = valuesOf(one, SUBJECT, slot);
  const seeds = [
    one,
    given([holder], slot, 2),
    { ...one, setting: [NEW_SITUATION], actions: [NEXT_SITUATION] },
    { ...one, setting: [NEW_SITUATION], actions: [NEW_SITUATION] },
    { ...one, actions: [form("*Another", "has", pair(slot, [value]))] },
    ...related.map((other) => given([holder], other, 1)),
    ...guide.giversOf(slot).slice(0, MOST_MEMBERS).flatMap((name) => [about([name]), given([name], slot, 1)])
  ];
  const inverses = [sym(`${slot.name}-of`), ...related];
  const queries = [
    ...[slot, ...related].map((each) => slotOf(each, SUBJECT)),
    ...inverses.map((each) => slotOf(each, value))
  ];
  return { seeds, questions: queries.map((query) => question(query)), isDirect: true, isFixed: true };
}
function prototypeNodesOf({ frame, prototype, range }, kb) {
  const named = frame?.isAnonymous ? kb.resolve(frame) : void 0;
  if (named instanceof Sym && kb.storedValues(named, PARTICIPANT_OF).length > 0) return [named];
  if (prototype === void 0) return [];
  const written = kb.rules().filter(({ kind, span }) => kind === "prototype" && span && liesIn(span, range));
  const roots = kb.storedValues(prototype, sym("prototypes"));
  const nodes = written.length > 0 ? written.map((rule) => kb.resolve(rule.frame)) : roots;
  return [...new Set(nodes)].filter((node) => node instanceof Sym);
}
function prototypeApproaches(node, slot, inside, kb) {
  const [root] = kb.storedValues(node, PARTICIPANT_OF);
  const path = root instanceof Sym ? pathBetween(root, node, kb) : void 0;
  if (!(root instanceof Sym) || path === void 0) return [];
  const classes = [...namesIn(kb.storedValues(root, PROTOTYPE_OF)), ...kb.classesOf(root)].slice(0, 1);
  const scopes = kb.storedValues(root, SCOPE).flatMap((scope) => readDescription(scope) ?? []);
  const seeds = settingsFor([]).flatMap((setting) => [
    about(classes, setting),
    ...scopes.map(({ className, pairs }) => meetingAll(about([className], setting), pairs))
  ]);
  const leaves = [...inside.leaves, ...kb.ownSlots(node).filter(({ name }) => !BOOKKEEPING.test(name))];
  const steps = BOOKKEEPING.test(slot.name) ? path : [...path, { slot }];
  const walk = walkTo(SUBJECT, steps, { ...inside, leaves: [...new Set(leaves)] });
  const linked = [...namesIn(kb.storedValues(node, slot))].filter(({ isAnonymous }) => isAnonymous);
  const others = linked.slice(0, MOST_MEMBERS).map((other) => pathBetween(root, other, kb, { node, slot }));
  const questions = others.flatMap((other) => other ? [form(along(steps), "is-superset-of", along(other))] : []);
  return [
    { seeds, questions: [], walk, isDirect: steps === path, isFixed: steps === path },
    { seeds, questions: questions.map((each) => question(each)) }
  ];
}
function along(path) {
  return path.reduce((from, { slot, className }) => slotOf(slot, from, className), SUBJECT);
}
function pathBetween(root, goal, kb, avoided) {
  const paths = /* @__PURE__ */ new Map([[root, []]]);
  for (const [node, path] of paths) {
    if (node === goal) return path;
    for (const slot of kb.ownSlots(node).filter(({ name }) => !BOOKKEEPING.test(name))) {
      if (node === avoided?.node && slot === avoided.slot) continue;
      for (const next of namesIn(kb.storedValues(node, slot))) {
        if (next.isAnonymous && !paths.has(next))
          paths.set(next, [...path, { slot, className: kb.classesOf(next)[0] }]);
      }
    }
  }
  return void 0;
}

// src/scenario/aims/whole-forms.ts
var MOST_RULES = 12;
var ACTS_ON_LOAD = "It acts while the KB loads, and no scenario shows what it does there.";
var ONLY_LOADS = /^(print|(km-)?format|showme|(re|fast)?load-kb|end-(situation|theory)|global-situation)$/;
function aimAtForm(statements, spots, terrain) {
  const [{ body, prototype }] = statements;
  const [, second] = itemsOf(body);
  if (headOf(body) === "comment" && second instanceof Sym) return aimAtComment(second, terrain);
  if (isSettingForm(body)) return aimAtSetting(statements, terrain);
  if (isLispStatement(statements[0])) return aimAtLisp(statements, terrain);
  if (prototype !== void 0) return { approaches: statements.flatMap((each) => wholePrototype(each, terrain)) };
  const descriptions = statements.flatMap((each) => readDescription(each.body) ?? []);
  if (descriptions.length > 0) return { approaches: madeInstance(descriptions, insideOf(spots)) };
  if (headOf(body) === "explanation" && second !== void 0)
    return { approaches: [asking([form("get-justification", second)])] };
  if (isBlindEdit(statements, terrain.changes)) return throughOtherRules(terrain);
  if (ONLY_LOADS.test(headOf(body)) || terrain.changes.isEmpty)
    return { approaches: [asking([form("curr-situation")])] };
  if (statements.some(statesRulesWithin)) return { ...throughOtherRules(terrain), obstacle: ACTS_ON_LOAD };
  const names = [...namesIn(statements.map((each) => each.body))];
  const slots = names.filter((name) => terrain.guide.isSlot(name));
  const queries = names.filter(isNamedInstance).flatMap((frame) => slots.map((slot) => slotOf(slot, frame)));
  const seeds = settingsFor(statements[0].scopes).map((setting) => ({ ...EMPTY, setting }));
  const approaches = queries.length === 0 ? [] : [{ ...asking(queries), seeds }];
  return { approaches, obstacle: ACTS_ON_LOAD };
}
function isLispStatement({ kind, body }) {
  return kind === "lisp" || /^(setq|eval)$/i.test(headOf(body));
}
function statesRulesWithin({ kind, body }) {
  const isRule = (part) => headOf(part) === "every" && verbNamed(nameOf(itemsOf(part)[2])) !== void 0;
  return kind === "form" && partsOf(itemsOf(body)).some(isRule);
}
function throughOtherRules({ guide, changes }) {
  const differing = guide.rules.filter(({ frame, slot }) => changes.hasRules(frame, slot));
  const bySlot = [...groupBy(differing, ({ frame, slot }) => `${slot.name} ${frame.name}`).values()].slice(
    0,
    MOST_RULES
  );
  const approaches = bySlot.flatMap(([rule]) => approachThrough(rule, [], guide));
  return { approaches, leads: bySlot.flat().map(({ expression }) => expression) };
}
function asking(queries) {
  return { seeds: [EMPTY], questions: queries.map((query) => question(query)), isDirect: true, isFixed: true };
}
function madeInstance(descriptions, inside) {
  const pairs = descriptions.flatMap((each) => each.pairs).flatMap((each) => readPair(each) ?? []);
  const members = pairs.filter(({ slot }) => slot.name === "members").flatMap(({ values }) => values);
  const start = slotOf(sym("all-instances"), descriptions[0].className);
  const path = inside.path.map(({ slot }, index) => ({ slot, className: inside.path[index + 1]?.className }));
  const leaves = [.../* @__PURE__ */ new Set([...inside.leaves, ...pairs.map(({ slot }) => slot)])];
  if (members.length > 0) return [partitionApproach([...namesIn(members)])];
  return [{ seeds: [EMPTY], questions: [], walk: { start, path, leaves }, isDirect: true }];
}
function wholePrototype(statement, terrain) {
  const kb = terrain.viewOf(statement);
  const roots = statement.prototype ? kb.storedValues(statement.prototype, sym("prototypes")) : [];
  const nodes = namesIn(
    roots.flatMap((root) => root instanceof Sym ? kb.storedValues(root, sym("prototype-participants")) : [])
  );
  const approaches = [...nodes].flatMap((node) => prototypeApproaches(node, INSTANCE_OF, insideOf([]), kb));
  return approaches.slice(0, MOST_RULES).map((approach) => ({ ...approach, isDirect: true }));
}
function mentionsIn(term, names, way = []) {
  if (!(term instanceof List)) return term instanceof Sym && names.has(term) ? [{ terms: [term], way }] : [];
  return term.items.flatMap((item, index) => mentionsIn(item, names, [...way, { list: term, index }]));
}
function approachThrough(rule, spots, guide) {
  const { kind, frame, slot, expression } = rule;
  if (kind === "every") return [approachToRule(frame, slot, [], insideOf(spots), guide)];
  if (kind === "prototype") return [];
  const parts = guide.rules.filter((other) => other.kind === kind && other.frame === frame);
  const pairs = [...parts.map((other) => pair(other.slot, [other.expression])), pair(slot, [expression])];
  const seeds = guide.definedFrom(frame).map((parent) => meetingAll(about([parent]), pairs));
  return [{ seeds, questions: [question(slotOf(INSTANCE_OF, SUBJECT))], inputs: [{ frame: SUBJECT, slot }] }];
}
function throughRules(names, { guide }) {
  if (names.size === 0) return { approaches: [] };
  const ranks = new Map([...names].map((name, rank) => [name, rank]));
  const users = guide.rules.flatMap((rule) => {
    const spots = rule.kind === "prototype" ? [] : mentionsIn(rule.expression, names);
    const rank = Math.min(...spots.map(({ terms }) => ranks.get(terms[0]) ?? Infinity));
    return spots.length === 0 ? [] : [{ rule, spots, rank }];
  });
  users.sort((a, b) => a.rank - b.rank);
  const chosen = distinctBy(users, ({ rule }) => list([rule.frame, rule.slot, rule.expression])).slice(0, MOST_RULES);
  const approaches = chosen.flatMap(({ rule, spots }) => approachThrough(rule, spots, guide));
  return { approaches, leads: chosen.map(({ rule }) => rule.expression) };
}
function aimAtComment(tag, terrain) {
  const { approaches, leads } = throughRules(/* @__PURE__ */ new Set([tag]), terrain);
  const direct = asking([form("show-comment", tag)]);
  return { approaches: [...approaches.slice(0, 1), direct], leads };
}
function isSettingForm(body) {
  const [, name] = itemsOf(body);
  if (/^setq$/i.test(headOf(body))) return name instanceof Sym && isSetting(name);
  return /^((dis|en)able-|(no-)?sanity-checks|fail-|checkkb|instance-of-is-|default-fluent-status|(see|hide)-theory)/i.test(
    headOf(body)
  );
}
function settingsSetBy(body, changedSettings2) {
  const [, name] = itemsOf(body);
  return /^setq$/i.test(headOf(body)) ? changedSettings2.filter((each) => each === name) : changedSettings2;
}
function aimAtSetting(statements, { guide, changedSettings: changedSettings2 }) {
  const named = namesIn(statements.map(({ body }) => body));
  const settings = changedSettings2.filter((name) => named.has(name) || !named.has(sym("SETQ")));
  const rules = guide.rules.toSorted(
    (a, b) => Number(b.expression instanceof List) - Number(a.expression instanceof List)
  );
  const sample = distinctBy(rules, ({ frame, slot }) => list([frame, slot])).slice(0, settings.length > 0 ? 4 : 0);
  const approaches = sample.flatMap((rule) => approachThrough(rule, [], guide)).map((each) => ({ ...each, isDirect: true }));
  const direct = asking([
    ...settings.filter(({ name }) => name !== "*ON-ERROR*").map((name) => form("EVAL", list([QUOTE, name]))),
    sym("t")
  ]);
  return { approaches: [...approaches, direct], leads: sample.map(({ expression }) => expression) };
}
function definedBy(code) {
  return partsOf([code]).flatMap((part) => {
    const [, name] = itemsOf(part);
    const defines = /^(def(un|macro|var|parameter|constant)|setq|setf)$/i.test(headOf(part));
    if (!defines || name === void 0) return [];
    const isLocal = /^set/i.test(headOf(part)) && !/^\*.*\*$/.test(nameOf(name));
    return isLocal ? [...namesIn([name])].filter((each) => /^\*.*\*$/.test(each.name)) : [...namesIn([name])];
  });
}
function aimAtLisp(statements, terrain) {
  const affected = new Set(statements.flatMap(({ body }) => definedBy(body)));
  const [first] = affected;
  const all = terrain.lispStatements().map(({ body, frame }) => ({ body, frame, names: namesIn([body]) }));
  const callers = [];
  for (const name of affected) {
    for (const { body, frame, names } of all.filter((each) => each.names.has(name))) {
      const isOperatorList = names.has(sym("*USER-DEFINED-INFIX-OPERATORS*"));
      const operators = isOperatorList ? [...names].filter((each) => each.name !== each.name.toUpperCase()) : [];
      for (const caller of [...definedBy(body), ...operators, ...frame ? [frame] : []]) affected.add(caller);
      if (name === first) callers.push(body);
    }
  }
  const { approaches, leads = [] } = throughRules(affected, terrain);
  const obstacle = first && `No rule uses ${first.name}, directly or through other Lisp.`;
  return { approaches, leads: [...leads, ...callers.slice(0, MOST_RULES)], obstacle };
}

// src/scenario/aims/aim-at.ts
function aimAt(before, after, terrain) {
  const spots = spotsOf(before, after);
  const statements = [after, before].filter((statement2) => statement2 !== void 0);
  const edited = spots.flatMap(({ terms }) => terms);
  const outwards = spots.flatMap(
    ({ way }) => way.map((turn) => turn.list).slice(-2).reverse()
  );
  const own = statements.map(({ kind, slot, body, form: form2 }) => {
    if (kind === "definition") return form2.term;
    return slot ? list([slot, body]) : body;
  });
  const texts = [...edited, ...outwards, ...own];
  const [statement] = statements;
  if (statement.slot === void 0) {
    const { leads = [], ...found } = aimAtForm(statements, spots, terrain);
    return { spots, texts: [...texts, ...leads], leads, ...found };
  }
  const approaches = statements.flatMap((each) => asLoaded(each, terrain.renamings)).flatMap((each) => approachesTo(each, spots, terrain));
  const isReordering = before && after && inOrder(own[0]) === inOrder(own[1]);
  return { spots, texts, leads: [], approaches: joined(approaches), isReordering };
}
function inOrder(term) {
  const found = readPair(term);
  if (found) return `(${found.slot.name} (${found.values.map(inOrder).sort().join(" ")}))`;
  if (!(term instanceof List)) return printTerm(term);
  const pairs = term.items.filter((item) => headOf(term) === ":set" || readPair(item));
  const others = term.items.filter((item) => !pairs.includes(item));
  return `(${[...others.map(inOrder), ...pairs.map(inOrder).sort()].join(" ")})`;
}
function approachesTo(statement, spots, terrain) {
  const inside = insideOf(spots);
  if (statement.kind === "definition") return definitionApproaches(statement, inside, terrain.guide);
  if (statement.kind === "rule") return ruleApproaches(statement, inside, terrain.guide);
  return factApproaches(statement, inside, terrain);
}
function joined(approaches) {
  const askedBy = ({ questions, walk }) => [...questions.map(({ query }) => query), walk?.start ?? NIL, ...(walk?.path ?? []).map(({ slot }) => slot)].map((term) => printTerm(term)).join();
  const all = [
    ...groupBy(
      approaches.filter(({ questions, walk }) => walk ?? questions.length > 0),
      askedBy
    ).values()
  ].map((alike) => ({
    ...alike[0],
    seeds: alike.flatMap(({ seeds }) => seeds)
  }));
  return all.sort((a, b) => Number(a.isDirect === true) - Number(b.isDirect === true));
}
function changedSettings(before, after) {
  const old = before.settings();
  return [...after.settings()].filter(([name, value]) => !sameTerm(value, old.get(name) ?? NIL)).map(([name]) => name);
}
function lispStatementsOf(sources) {
  const mayHoldLisp = ({ file, text }) => isLispFile(file) || /\((setq|eval) |aggregation-function/i.test(text);
  const isLisp = (statement) => isLispStatement(statement) || statement.slot?.name === "aggregation-function";
  return sources.filter(mayHoldLisp).flatMap(statementsOf).filter(isLisp);
}

// src/scenario/trial.ts
function differ(before, after) {
  if (ranAway(before) || ranAway(after) || before.error && after.error) return false;
  return !agree(before, after);
}
var Trial = class {
  constructor(sides, maxSteps) {
    this.sides = sides;
    this.maxSteps = maxSteps;
    this.stepsTaken = 0;
    this.steps = [];
    this.ready = [];
  }
  /** Evaluates the steps from a fresh state. With an error or a witness in the reply, no question can follow. */
  start(steps, observer) {
    for (const side of this.sides) side.reset();
    for (const [index, step] of steps.entries()) {
      this.steps = steps.slice(0, index);
      const reply = this.evaluate(step, observer, { comparesValues: false });
      if (reply.error || reply.witness) return reply;
    }
    this.goOnFrom(steps);
    return { values: [[], []] };
  }
  goOnFrom(steps) {
    this.steps = steps;
    this.ready = this.sides.map(({ engine }) => engine.checkpoint());
  }
  returnToReady() {
    for (const [index, { engine }] of this.sides.entries()) engine.rollback(this.ready[index]);
  }
  /** Asks from the state that the steps left. */
  ask({ before, query }, observer) {
    const { steps } = this;
    this.returnToReady();
    try {
      for (const step of before) {
        const reply = this.evaluate(step, observer, { comparesValues: false });
        if (reply.error || reply.witness) return reply;
        this.steps = [...this.steps, step];
      }
      return this.evaluate(query, observer, { comparesValues: true });
    } finally {
      this.steps = steps;
    }
  }
  /** Evaluates the forms from a fresh state, up to the first that is answered differently. One that fails in both is left out. */
  firstDifference(forms) {
    this.start([]);
    for (const each of forms) {
      const { error, witness } = this.evaluate(each, void 0, { comparesValues: true });
      if (witness) return witness;
      if (error) this.returnToReady();
      else this.goOnFrom([...this.steps, each]);
    }
    return void 0;
  }
  /** Runs a whole script from a fresh state. */
  run({ steps, query }, observer) {
    const started = this.start(steps, observer);
    return started.error || started.witness ? started.witness : this.ask(question(query), observer).witness;
  }
  evaluate(query, observer, { comparesValues = true }) {
    const [older, newer] = this.sides.map(({ engine }) => {
      engine.setBudget({ maxSteps: this.maxSteps });
      engine.observe(observer);
      const outcome = engine.evaluate(query);
      engine.observe(void 0);
      this.stepsTaken += engine.stepsTaken + 1;
      return outcome;
    });
    const values = [older.values, newer.values];
    const error = older.error ?? newer.error;
    if (error === void 0 && !comparesValues) return { values };
    const before = answerOf(older, this.sides[0].engine.kb);
    const after = answerOf(newer, this.sides[1].engine.kb);
    return differ(before, after) ? { values, witness: { steps: this.steps, query, before, after } } : { values, error };
  }
};

// src/scenario/moves.ts
var MOST_FILLINGS = 48;
var MOST_FILLINGS_IF_FULL = 4;
var MOST_FAR_NEEDS = 4;
var MOST_SOLVED = 6;
var SECANT_ROUNDS = 5;
function setTo({ frame, slot }, filling) {
  return (scenario) => isMadeUp(frame) && !scenario.individuals.has(frame) ? void 0 : withValues(scenario, frame, slot, filling);
}
function withFact(scenario, index, value) {
  return { ...scenario, facts: scenario.facts.with(index, { ...scenario.facts[index], value }) };
}
var Mover = class {
  constructor(aim, approach, guide) {
    this.aim = aim;
    this.approach = approach;
    this.guide = guide;
    this.fillings = /* @__PURE__ */ new Map();
  }
  /** The likeliest first. */
  *from(scenario, sight) {
    const needs = this.needsOf(scenario, sight);
    yield* this.fillAll(scenario, needs);
    for (const key of [...sight.gaps.keys()].slice(-MOST_SOLVED).reverse()) yield* solve(scenario, key, sight.gaps);
    for (const move of this.movesFor(scenario, sight)) {
      const next = move(scenario);
      if (next) yield next;
    }
  }
  /** Every single change that is worth making, one of each kind in turn. */
  movesFor(scenario, sight) {
    const needs = this.needsOf(scenario, sight);
    const known = [SUBJECT, ...scenario.facts.map(({ value }) => value), ...sight.comparands].filter(canBeWritten);
    const shared = distinct(known).flatMap(
      (value) => needs.filter(({ distance }) => distance < 2).map((need) => setTo(need, [value]))
    );
    const near = needs.filter(({ distance }) => distance < 2).flatMap(({ around }) => around);
    const parts = partsOf([...this.aim.texts, ...near]);
    return interleaved([
      ...needs.map((need) => this.fillingsOf(need, scenario).map((filling) => setTo(need, filling))),
      this.repetitions(scenario, parts),
      scenario.facts.map(dropping),
      shared,
      this.reclassifications(scenario, needs, parts),
      this.otherSettings()
    ]);
  }
  needsOf(scenario, sight) {
    const seen = [...sight.needs.values()].filter((need) => !(this.aim.isReordering && this.isAsked(need))).sort((a, b) => a.distance - b.distance);
    const far = seen.filter(({ distance }) => distance > 1).slice(0, MOST_FAR_NEEDS);
    const unseen = [...this.approach.inputs ?? [], ...scenario.facts].map(
      ({ frame, slot }) => ({ frame, slot, values: [], around: [], distance: 1 })
    );
    const all = [...seen.filter(({ distance }) => distance < 2), ...far, ...unseen];
    return distinctBy(all, ({ frame, slot }) => list([frame, slot]));
  }
  fillingsOf(need, scenario) {
    const { frame, slot, values, around } = need;
    if (slot === INSTANCES) {
      const pairs = around.slice(0, 1).flatMap(itemsOf).filter(readPair);
      return [
        meeting([anInstance(frame, pairs)]),
        ...this.guide.descendantsOf(frame, 3).map((name) => [anInstance(name)])
      ];
    }
    const key = `${slot.name} ${around.slice(0, 3).map((goal) => goal instanceof List ? goal.offset : 0).join()}`;
    const fillings = this.fillings.get(key) ?? fillingsFor(slot, around, this.aim.texts, this.guide);
    this.fillings.set(key, fillings);
    if (values.length === 0 || valuesOf(scenario, frame, slot).length > 0) return fillings.slice(0, MOST_FILLINGS);
    const names = namesFor(values);
    if (names) return [names, ...fillings.slice(0, MOST_FILLINGS)];
    if (!this.isAsked(need)) return fillings.slice(0, MOST_FILLINGS_IF_FULL);
    const denials = values.slice(0, 2).filter(canBeWritten).map((value) => [form("<>", value)]);
    return [...denials, ...fillings.slice(0, MOST_FILLINGS)];
  }
  /** The question itself read it, and no rule. */
  isAsked({ around, distance }) {
    return distance === 0 && around.every((goal) => !(goal instanceof List) || goal.source === void 0);
  }
  /** Gives every slot that the edit's rules found empty its likeliest value, and then names what they found there. */
  *fillAll(scenario, needs) {
    const open = needs.filter((need) => need.distance < 2 && valuesOf(scenario, need.frame, need.slot).length === 0);
    const empty = open.filter((need) => need.values.length === 0);
    const inner = empty.filter((need) => !this.isAsked(need));
    const unnamed = open.filter((need) => namesFor(need.values) !== void 0 && !this.isAsked(need));
    for (const chosen of [inner, [...inner, ...unnamed], empty]) {
      const moves = chosen.map((need) => setTo(need, this.fillingsOf(need, scenario)[0]));
      yield moves.reduce((filled, move) => move(filled) ?? filled, scenario);
    }
  }
  /** One more like a value that is there, or as many as some count in the text, or one more than that. */
  repetitions(scenario, parts) {
    const counts = [
      .../* @__PURE__ */ new Set([
        2,
        ...countsIn(parts).slice(0, 4).flatMap((count) => [count, count + 1]),
        3
      ])
    ];
    const lastOfSlots = distinctBy(scenario.facts.toReversed(), ({ frame, slot }) => list([frame, slot]));
    const repeated = lastOfSlots.filter(({ value }) => isNumber(value) || value instanceof Sym && isMadeUp(value));
    return repeated.flatMap((fact) => {
      const values = valuesOf(scenario, fact.frame, fact.slot);
      const copy = isNumber(fact.value) ? ANY_NUMBER : sketchOf(scenario, fact.value);
      const plain = readDescription(copy)?.className;
      const more = counts.filter((count) => count > values.length).map((count) => Array(count - values.length).fill(copy));
      return [[copy], ...plain ? [[anInstance(plain)]] : [], ...more].map(
        (added) => setTo(fact, [...values, ...added])
      );
    });
  }
  reclassifications({ individuals }, needs, parts) {
    const named = classesIn(parts, this.guide).slice(0, 8);
    const givers = needs.filter(({ values }) => values.length === 0).map((need) => ({ ...need, givers: this.guide.giversOf(need.slot) }));
    const ofEach = [...individuals].map(([individual, classes]) => {
      const below = classes.flatMap((name) => this.guide.descendantsOf(name, 12));
      const giving = givers.filter(({ frame }) => frame === individual).flatMap((need) => need.givers.slice(0, 3));
      const others = [.../* @__PURE__ */ new Set([...named, ...giving, ...below])].filter((name) => !classes.includes(name));
      const choices = others.map(
        (name) => below.includes(name) || individual !== SUBJECT ? [name] : [...classes, name]
      );
      const both = individual === SUBJECT ? [] : named.map((name) => distinct([...classes, name]));
      return [...choices, ...both].map(
        (choice) => (scenario) => scenario.individuals.has(individual) ? withClasses(scenario, individual, choice) : void 0
      );
    });
    return interleaved(ofEach);
  }
  otherSettings() {
    const entered = this.guide.namedInstancesOf(sym("Situation")).map((name) => form("in-situation", name));
    const seen = this.guide.namedInstancesOf(sym("Theory")).map((name) => form("see-theory", name));
    const later = (scenario) => ({
      ...scenario,
      setting: scenario.setting.length > 0 ? scenario.setting : [NEW_SITUATION],
      actions: [...scenario.actions, NEXT_SITUATION].slice(0, 2)
    });
    const withPast = (scenario) => {
      if (scenario.setting.includes(NEXT_SITUATION) || scenario.isAnonymous) return void 0;
      return { ...scenario, setting: distinct([NEW_SITUATION, ...stepsOf(scenario), NEXT_SITUATION]) };
    };
    const adding = (step) => (scenario) => ({ ...scenario, setting: distinct([...scenario.setting, step]) });
    return [adding(NEW_SITUATION), later, withPast, ...[...entered.slice(0, 3), ...seen.slice(0, 3)].map(adding)];
  }
};
function dropping(fact) {
  return (scenario) => withoutOrphans({ ...scenario, facts: scenario.facts.filter((other) => other !== fact) });
}
function namesFor(values) {
  const anonymous = values.filter((value) => value instanceof Sym && value.isAnonymous);
  return anonymous.length === 0 ? void 0 : anonymous.slice(0, 4).map((name) => anInstance(sym(stemOf(name))));
}
function dialsOf({ facts }) {
  return facts.flatMap(({ value }, index) => {
    if (isNumber(value))
      return [{ value: toDouble(value), turn: (scenario, to) => withFact(scenario, index, numberTerm(to)) }];
    return itemsOf(value).flatMap((item, position) => {
      const turn = (scenario, to) => withFact(scenario, index, list(itemsOf(scenario.facts[index].value).with(position, numberTerm(to))));
      return isNumber(item) ? [{ value: toDouble(item), turn }] : [];
    });
  });
}
function* solve(scenario, key, gaps) {
  const dials = dialsOf(scenario).slice(-MOST_SOLVED).reverse();
  for (const dial of dials) {
    const isExact = yield* closeGap(scenario, dial, key, gaps.get(key));
    if (isExact) return;
  }
  for (const dial of dials.length > 1 ? dials : []) {
    const plain = dials.reduce((turned, other) => other === dial ? turned : other.turn(turned, 1), scenario);
    yield* closeGap(plain, dial, key, (yield plain).get(key));
  }
}
function* closeGap(scenario, dial, key, firstGap) {
  let last = { at: dial.value, gap: firstGap };
  let at = dial.value + 1;
  for (let round = 0; round < SECANT_ROUNDS; round++) {
    const gap = (yield dial.turn(scenario, at)).get(key);
    if (gap === void 0 || last.gap === void 0 || gap === last.gap) break;
    const next = at - gap * (at - last.at) / (gap - last.gap);
    last = { at, gap };
    if (gap === 0 || !Number.isFinite(next)) break;
    at = Number(next.toPrecision(6));
  }
  if (last.at === dial.value) return false;
  const whole = Math.round(last.at);
  for (const beside of [whole, whole + 1, whole - 1]) yield dial.turn(scenario, beside);
  return last.gap === 0 && whole === last.at;
}

// src/scenario/reach.ts
var MAX_GUARD_TEXT = 80;
var Reach = class {
  constructor(spots) {
    /** The scenarios that evaluated the edited part. */
    this.count = 0;
    this.lastCounted = 0;
    this.isTouched = false;
    this.errors = /* @__PURE__ */ new Map();
    this.spots = spots;
    this.unreached = new Set(spots.filter(({ terms }) => terms.length > 0));
    this.closed = new Set([...this.unreached].flatMap((spot) => [...gatesBefore(spot), ...gatesWithin(spot)]));
  }
  /** To be called after each question that had an answer. `scenario` numbers the scenario. */
  note(sight, scenario) {
    for (const gate of this.closed) {
      if (sight.hasPassed(gate)) this.closed.delete(gate);
    }
    this.isTouched ||= this.spots.some(({ statement }) => sight.hasTouched(statement));
    const reached = this.spots.filter((spot) => sight.hasReached(spot));
    for (const spot of reached) this.unreached.delete(spot);
    if (reached.length === 0 || scenario === this.lastCounted) return;
    this.lastCounted = scenario;
    this.count++;
  }
  noteError(error) {
    const { count = 0, error: first = error } = this.errors.get(errorName(error)) ?? {};
    this.errors.set(errorName(error), { error: first, count: count + 1 });
  }
  /** Undefined if all of the edit was evaluated. */
  obstacle({ ranOut }) {
    if (this.count > 0 && this.unreached.size + this.closed.size === 0) return void 0;
    const errors = [...this.errors.values()].sort((a, b) => b.count - a.count).map(({ error }) => error);
    const lispName = errors.find((error) => error.lispName !== void 0)?.lispName;
    if (lispName) return `It needs the Lisp function ${lispName}, which nothing defines.`;
    const [gate] = this.closed;
    const budget = ranOut ? " before the search ran out of steps" : "";
    if (gate && this.isTouched) return `${closedText(gate)}${budget}.`;
    if (errors.length > 0) return `Every scenario that came near it ended in an error: ${errors[0].message}`;
    return `No scenario evaluated it${budget}.`;
  }
};
function closedText({ expression, outcome }) {
  const text = printTerm(outcome === "entered" ? expression : expression.items[1]);
  const brief = text.length > MAX_GUARD_TEXT ? `${text.slice(0, MAX_GUARD_TEXT - 1)}\u2026` : text;
  if (outcome === "entered") return `Evaluation never got to ${brief}`;
  return `The guard ${brief} was never ${outcome === "held" ? "true" : "false"}`;
}

// src/scenario/sight.ts
var Field = class {
  constructor(spots, leads = []) {
    this.spots = spots;
    this.sources = /* @__PURE__ */ new Map();
    this.statementOfRule = /* @__PURE__ */ new Map();
    const rangeOfStatement = ({ statement }) => statement.kind === "definition" ? statement.form.span : statement.range;
    this.near = [
      ...spots.map(rangeOfStatement),
      ...leads.flatMap((lead) => lead instanceof List && rangeOf(lead) || [])
    ];
  }
  isNear({ source, offset }) {
    return this.near.some((range) => range.source === source && offset >= range.offset && offset < range.end);
  }
  statementAt(span) {
    return span && this.spots.find(({ statement }) => liesIn(span, statement.range))?.statement;
  }
  statementOf(rule) {
    if (!this.statementOfRule.has(rule)) this.statementOfRule.set(rule, this.statementAt(rule.span));
    return this.statementOfRule.get(rule);
  }
  /** One number for each place and each of up to `OUTCOMES` things that can happen there. */
  key({ source, offset }, outcome) {
    if (source && !this.sources.has(source)) this.sources.set(source, this.sources.size + 1);
    return (((source && this.sources.get(source)) ?? 0) * 2 ** 28 + offset) * OUTCOMES + outcome;
  }
};
var OUTCOMES = 32;
var GATE_OUTCOMES = { entered: 0, held: 1, failed: 2 };
var [FIRST_COUNT, MOST_COUNTED, NO_GAP, WIDEST_GAP] = [3, 4, 16, 4];
var GOALS_AROUND = 8;
var MOST_NEEDS = 60;
var NO_INPUTS = /^((all-|super|sub).*|instances?(-of)?|classes|elements|assertions|number|.*-length|[=/<>]+|.*situation.*)$/;
function searchedClass(goal) {
  const [head, second, third, fourth] = goal.items.map(nameOf);
  const isSearch = /^(every|thelast)$/.test(head) && (goal.items.length === 2 || third === "with");
  const isListing = head === "the" && /^(all-)?instances$/.test(second) && goal.items.length === 4;
  if (isSearch && second !== "") return sym(second);
  return isListing && fourth !== "" ? sym(fourth) : void 0;
}
var Sight = class {
  /** `inputs` are slots that lead to the edit, though it does not read them itself. */
  constructor(field, inputs = []) {
    this.field = field;
    this.inputs = inputs;
    /** What happened in or near the edited statement, and elsewhere. */
    this.near = /* @__PURE__ */ new Set();
    this.far = /* @__PURE__ */ new Set();
    this.needs = /* @__PURE__ */ new Map();
    /** For each comparison of two numbers near the edit, the left less the right. */
    this.gaps = /* @__PURE__ */ new Map();
    /** What other values were compared with there. */
    this.comparands = /* @__PURE__ */ new Set();
    this.touched = /* @__PURE__ */ new Set();
    this.goals = [];
  }
  goalEntered(goal, depth) {
    this.closeTo(depth);
    while (this.goals.length <= depth) this.goals.push(goal);
    this.entered(goal);
  }
  closeTo(depth) {
    if (this.goals.length > depth) this.goals.length = depth;
  }
  lispEntered(code) {
    this.entered(code);
    for (const { statement } of this.field.spots) {
      const isVariable = statement.defines !== void 0 && !/^def(un|macro)$/i.test(headOf(statement.body));
      if (isVariable && code.items.includes(statement.defines)) this.touch(statement);
    }
  }
  entered(expression) {
    if (expression.source === void 0 || !this.note(expression, GATE_OUTCOMES.entered)) return;
    this.touch(this.field.statementAt(expression.span));
  }
  goalLeft(goal, depth, values) {
    this.closeTo(depth);
    if (goal.source) this.note(goal, FIRST_COUNT + Math.min(values.length, MOST_COUNTED));
    const searched = searchedClass(goal);
    if (searched) this.noteNeed(goal, { frame: searched, slot: INSTANCES }, []);
    this.noteRead(goal, values);
  }
  /** To be called after an error. A slot whose rule failed may do better with a value of its own. */
  noteUnfinished() {
    for (let goal = this.goals.pop(); goal; goal = this.goals.pop()) this.noteRead(goal, []);
  }
  noteRead(goal, values) {
    const [, slot, , frame] = goal.items;
    const isRead = goal.items.length === 4 && slot instanceof Sym && frame instanceof Sym && readSlot(goal) === slot;
    if (isRead && !frame.isAnonymous && !NO_INPUTS.test(slot.name)) this.noteNeed(goal, { frame, slot }, values);
  }
  noteNeed(goal, input, values) {
    if (values.length > 0 && !isMadeUp(input.frame)) return;
    const open = [...this.goals, goal].reverse();
    const distance = this.distanceOf(open);
    const key = `${input.frame.name} ${input.slot.name}`;
    const known = this.needs.get(key);
    if (known ? known.distance <= distance : distance > 0 && this.needs.size >= MOST_NEEDS) return;
    this.needs.set(key, { ...input, values, around: open.slice(0, GOALS_AROUND), distance });
    (distance < 2 ? this.near : this.far).add(`${input.slot.name} ${Math.min(values.length, 2)}`);
  }
  /** `open` are the goals that led to a read, innermost first. */
  distanceOf(open) {
    let hasPassedRule = false;
    for (const goal of open) {
      if (this.field.isNear(goal)) return hasPassedRule ? 1 : 0;
      if (goal.source !== void 0) hasPassedRule = true;
      else if (this.inputs.some(({ slot }) => slot === readSlot(goal))) return 1;
      else if (/^(is|isa|&\+?\?)$/.test(operatorOf(goal))) return 2;
    }
    return hasPassedRule ? 2 : 0;
  }
  branchTaken(conditional, holds) {
    this.note(conditional, holds ? GATE_OUTCOMES.held : GATE_OUTCOMES.failed);
  }
  compared(left, right, depth) {
    const comparison = this.goals[depth];
    if (comparison === void 0 || !this.goals.some((goal) => this.field.isNear(goal))) return;
    const [a] = left;
    const [b] = right;
    if (!isNumber(a) || !isNumber(b)) {
      for (const value of [...left, ...right]) this.comparands.add(value);
      return;
    }
    const gap = toDouble(a) - toDouble(b);
    const key = this.field.key(comparison, NO_GAP);
    if (!this.gaps.has(key)) this.gaps.set(key, gap);
    this.near.add(key + Math.sign(gap) * Math.min(Math.ceil(Math.abs(gap)), WIDEST_GAP));
  }
  rejected(rejection) {
    const subject = rejection.kind === "definition" ? rejection.defined.name : "";
    this.far.add(`${rejection.kind} ${subject}`);
  }
  ruleUsed(rule) {
    const statement = this.field.statementOf(rule);
    if (statement) this.near.add(statement.key);
    this.touch(statement);
  }
  touch(statement) {
    if (statement) this.touched.add(statement);
  }
  hasPassed({ expression, outcome }) {
    return this.near.has(this.field.key(expression, GATE_OUTCOMES[outcome]));
  }
  hasReached(spot) {
    return this.touched.has(spot.statement) && gatesBefore(spot).every((gate) => this.hasPassed(gate));
  }
  hasTouched(statement) {
    return this.touched.has(statement);
  }
  /** Says whether it happened near the edit. */
  note(expression, outcome) {
    const isNear = this.field.isNear(expression);
    (isNear ? this.near : this.far).add(this.field.key(expression, outcome));
    return isNear;
  }
};

// src/scenario/search.ts
var STEPS_PER_FORM = 3e4;
var MOST_QUESTIONS = 60;
var MOST_SLOTS_FILLED = 20;
var PATIENCE = 150;
var MOVES_PER_POINT = 12;
var LOOKS_PAST_ERROR = 30;
var MOST_LACKING_LISP = 60;
var Merit = { foreign: 1, missingLisp: 2, error: 3, answers: 4 };
var NO_GAPS = /* @__PURE__ */ new Map();
function search(sides, aim, guide, options) {
  return new Search(sides, aim, guide, options).run();
}
var Search = class {
  constructor(sides, aim, guide, options) {
    this.aim = aim;
    this.guide = guide;
    this.options = options;
    this.tried = 0;
    this.lackingLisp = 0;
    this.limit = { steps: 0, scenarios: 0 };
    this.ranOut = false;
    this.trial = new Trial(sides, options.isHurried ? Math.min(STEPS_PER_FORM, options.maxSteps) : STEPS_PER_FORM);
    this.field = new Field(aim.spots, aim.leads);
    this.reach = new Reach(aim.spots);
  }
  run() {
    const { aim, options, trial } = this;
    const approaches = [...aim.approaches, ...options.approaches ?? []];
    for (const [index, approach] of approaches.entries()) {
      const share = index === approaches.length - 1 ? 1 : 0.5;
      this.limit = {
        steps: trial.stepsTaken + share * Math.max(0, options.maxSteps - trial.stepsTaken),
        scenarios: this.tried + share * Math.max(0, options.maxScenarios - this.tried)
      };
      this.pursue(approach);
      if ((this.best?.merit ?? 0) >= Merit.error) break;
    }
    const { best } = this;
    const isOwn = best !== void 0 && best.merit > Merit.foreign;
    const finding = best && { ...best, mustReach: isOwn && options.hasRivals && !this.isDirect(best) };
    const obstacle = approaches.length === 0 ? aim.obstacle : void 0;
    return {
      ...finding && finish(finding, trial, this.guide, (scenario, asked2) => this.confirm(scenario, asked2, finding)),
      isDoubtful: !isOwn,
      tried: this.tried,
      reached: this.reach.count,
      obstacle: obstacle ?? this.reach.obstacle({ ranOut: this.ranOut })
    };
  }
  get isOver() {
    if (this.isSatisfied) return true;
    if (this.reach.count === 0 && this.lackingLisp >= MOST_LACKING_LISP) return true;
    const isSpent = this.trial.stepsTaken >= this.limit.steps || this.tried >= this.limit.scenarios;
    if (isSpent) this.ranOut = true;
    return isSpent;
  }
  pursue(approach) {
    const mover = new Mover(this.aim, approach, this.guide);
    const leads = [];
    const known = /* @__PURE__ */ new Set();
    const gapsOfTried = /* @__PURE__ */ new Map();
    const consider = (scenario) => {
      const text = printTerm(list([...stepsOf(scenario), asked(scenario, question(SUBJECT)).query]));
      const earlier = gapsOfTried.get(text);
      if (earlier) return earlier;
      if (isSprawling(scenario)) return NO_GAPS;
      const sight = this.attempt(scenario, approach);
      gapsOfTried.set(text, sight.gaps);
      const sizeBefore = known.size;
      for (const feature of sight.near) known.add(feature);
      const isNearer = known.size > sizeBefore;
      for (const feature of sight.far) known.add(feature);
      if (known.size > sizeBefore || leads.length === 0) {
        const promise = isNearer ? sight.near.size : sight.near.size / 2 - 4;
        leads.push({ scenario, sight, moves: mover.from(scenario, sight), promise, lastGaps: NO_GAPS });
      }
      return sight.gaps;
    };
    for (const [index, seed] of approach.seeds.entries()) {
      if (index === 0 || !this.isOver) consider(seed);
    }
    if (approach.isFixed) return;
    const random = new Random();
    for (let idle = 0; leads.length > 0 && idle < Math.min(PATIENCE, 2 * gapsOfTried.size) && !this.isOver; ) {
      const lead = mostPromising(leads);
      const count = leads.length;
      if (lead === void 0 || this.tried > PATIENCE && random.below(4) === 0) {
        consider(leap(random.pick(leads.slice(-1 - random.below(leads.length))), mover, random));
        idle = leads.length > count || lead ? 0 : idle + 1;
        continue;
      }
      const next = lead.moves?.next(lead.lastGaps);
      lead.promise -= 1 / MOVES_PER_POINT;
      if (next === void 0 || next.done) lead.moves = void 0;
      else lead.lastGaps = consider(next.value);
    }
  }
  /** Runs one scenario, and asks its questions until one is answered differently. */
  attempt(scenario, approach) {
    const { trial } = this;
    const sight = new Sight(this.field, approach.inputs);
    this.tried++;
    const started = trial.start(stepsOf(scenario), sight);
    if (started.witness) this.weigh({ scenario, question: question(NIL), witness: started.witness }, sight);
    if (started.error) this.reach.noteError(started.error);
    sight.noteUnfinished();
    if (started.witness || started.error) return sight;
    const inquiry = inquire(approach, scenario);
    let firstError;
    let next = inquiry.next();
    for (let count = 0; !next.done && count < MOST_QUESTIONS; count++) {
      const { values, error, witness } = trial.ask(asked(scenario, next.value), sight);
      if (approach.isDirect) for (const { statement } of this.aim.spots) sight.touch(statement);
      if (witness && this.weigh({ scenario, question: next.value, witness, values: values.flat() }, sight)) break;
      if (this.options.isHurried && trial.stepsTaken >= this.options.maxSteps) break;
      firstError ??= error;
      sight.noteUnfinished();
      if (firstError === void 0) this.reach.note(sight, this.tried);
      next = inquiry.next(values[0].length > values[1].length ? values[0] : values[1]);
    }
    if (firstError) this.reach.noteError(firstError);
    if (firstError?.code === "needs-lisp") this.lackingLisp++;
    return sight;
  }
  /** Says whether the difference ends the search. */
  weigh(finding, sight) {
    const isOwn = !this.options.hasRivals || this.aim.spots.some((spot) => sight.hasReached(spot));
    const merit = this.meritOf(finding.witness, { isOwn });
    if (merit <= (this.best?.merit ?? 0)) return false;
    this.best = { ...finding, merit, at: this.tried };
    return merit === Merit.answers;
  }
  meritOf({ before, after }, { isOwn }) {
    const error = before.error ?? after.error;
    if (!isOwn) return Merit.foreign;
    if (error === void 0) return Merit.answers;
    return error.code === "needs-lisp" ? Merit.missingLisp : Merit.error;
  }
  /** After an error in one version, the search goes on for a little, in case two answers show the edit better. */
  get isSatisfied() {
    const { merit = 0, at = 0 } = this.best ?? {};
    if (merit === Merit.missingLisp) return this.tried - at >= MOST_LACKING_LISP;
    return merit === Merit.answers || merit === Merit.error && this.tried - at >= LOOKS_PAST_ERROR;
  }
  isDirect({ scenario, question: found }) {
    const sight = new Sight(this.field);
    this.trial.run(scriptOf(scenario, found), sight);
    return !this.aim.spots.some((spot) => sight.hasReached(spot));
  }
  /** The witness that a simpler scenario gives, if it still shows this edit's difference. */
  confirm(scenario, asking2, { mustReach, witness: first }) {
    const sight = mustReach ? new Sight(this.field) : void 0;
    const witness = this.trial.run(scriptOf(scenario, asking2), sight);
    if (witness === void 0 || sight && !this.aim.spots.some((spot) => sight.hasReached(spot))) return void 0;
    const hasError = ({ before, after }) => (before.error ?? after.error) !== void 0;
    return hasError(witness) && !hasError(first) ? void 0 : witness;
  }
};
function isSprawling({ facts }) {
  const slots = groupBy(facts, ({ frame, slot }) => `${frame.name} ${slot.name}`);
  const widest = Math.max(0, ...[...slots.values()].map(({ length }) => length));
  return slots.size > MOST_SLOTS_FILLED + (widest > 4 ? 3 * widest : 0);
}
function mostPromising(leads) {
  let best;
  for (const lead of leads) {
    if (lead.moves && (best === void 0 || lead.promise >= best.promise)) best = lead;
  }
  return best;
}
function leap({ scenario, sight }, mover, random) {
  const moves = mover.movesFor(scenario, sight);
  let next = scenario;
  for (let count = 2 + random.below(3); count > 0; count--) {
    next = moves[random.below(1 + random.below(moves.length))](next) ?? next;
  }
  return next;
}
var Random = class {
  constructor() {
    this.state = 1;
  }
  below(bound) {
    this.state = this.state * 48271 % 2147483647;
    return Math.floor(this.state / 2147483647 * bound);
  }
  pick(items) {
    return items[this.below(items.length)];
  }
};

export {
  spotsOf,
  gatesBefore,
  rivalryApproach,
  shapesLoading,
  isBlindEdit,
  renamingsIn,
  isLispStatement,
  statesRulesWithin,
  throughRules,
  isSettingForm,
  settingsSetBy,
  definedBy,
  aimAt,
  changedSettings,
  lispStatementsOf,
  Field,
  Sight,
  Trial,
  search
};
