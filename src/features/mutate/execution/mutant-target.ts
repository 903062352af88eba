// What the search is to ask about a mutant. A test of the answer must pin what the KB does, and not read its text back.

import { firstOfEach, groupBy } from '../../../common/collections.ts';
import type { SlotTypes, Statement } from '../../../index/index.ts';
import {
  anInstance,
  isConstraint,
  type KbView,
  namesIn,
  type Rule,
  SLOTS,
  type Sym,
  sym,
  W,
} from '../../../km/index.ts';
import type { Goal } from '../../../search/cases/case.ts';
import { slotOf } from '../../../search/forms.ts';
import { EMPTY } from '../../../search/scenario.ts';
import type { Target } from '../../../search/target.ts';
import { type TargetContext, targetOfEdit } from '../../../search/targets/target-of-edit.ts';
import { slotDeclaredBy } from '../operators/declarations.ts';
import type { Mutant, Operator } from '../operators/mutant.ts';

/** These may make up a name. */
const RENAMING: readonly Operator[] = ['other-inverse', 'other-constant'];
const LINKS = [W.superclasses, W.subclasses, W.instanceOf, W.instances];
const MOST_GOALS = 10;
const MOST_QUERIES = 40;

export interface MutantTarget extends Target {
  /** The mutant is of a declaration or of a link in the taxonomy, and shows only through other rules. */
  readonly isIndirect?: boolean;
}

/** A rule to ask, and the class or the instance to ask it of. */
interface Asking {
  readonly rule: Rule;
  readonly frame: Sym;
}

/** `edited` is what the mutant makes of its statement, and `mutated` the KB that holds that. */
export function mutantTarget(
  mutant: Mutant,
  edited: Statement | undefined,
  context: TargetContext,
  mutated: KbView,
): MutantTarget {
  const { statement } = mutant;
  const { types } = context;
  const original = context.viewOf(statement);
  const target = targetOfEdit(statement, edited, context);
  const declared = slotDeclaredBy(statement, original);
  if (declared) return throughRules(target, askingOfSlot(declared, statement, types), types, original);
  const isLink =
    statement.kind === 'fact' && statement.prototype === undefined && LINKS.some((slot) => slot === statement.slot);
  if (!isLink || statement.frame === undefined || statement.frame.isAnonymous) return target;
  const names = namesIn([statement.frame, statement.body, edited?.body ?? W.nil]);
  return throughRules(
    target,
    [...names].flatMap((name) => askingOfLink(name, types, [original, mutated])),
    types,
    original,
  );
}

/** The rules that give the slot, the fullest first, and those that read it. */
function askingOfSlot(slot: Sym, { body }: Statement, { usage, vocabulary }: SlotTypes): Asking[] {
  const slots = [
    slot,
    vocabulary.mannerOf(slot).inverse,
    ...[...namesIn([body])].filter((name) => vocabulary.isSlot(name)),
  ];
  const givers = [
    ...groupBy(
      slots.flatMap((each) => usage.rulesFor(each)),
      ({ frame }) => frame,
    ).values(),
  ];
  const rules = [
    ...givers.sort((a, b) => b.length - a.length).flat(),
    ...slots.flatMap((each) => usage.rulesNaming(each)),
  ];
  return rules.map((rule) => ({ rule, frame: rule.frame }));
}

/** The rules of each class that the frame is under in one version alone, and those that name such a class. */
function askingOfLink(frame: Sym, { usage, vocabulary }: SlotTypes, versions: readonly KbView[]): Asking[] {
  const [before, after] = versions.map((kb) => {
    const above = new Set(versions[0].isClass(frame) ? kb.superclassesOf(frame) : kb.classesOf(frame));
    for (const name of above) for (const parent of kb.superclassesOf(name)) above.add(parent);
    return above;
  });
  const changed = new Set([...before, ...after].filter((name) => before.has(name) !== after.has(name)));
  if (changed.size === 0) return [];
  // That a named instance lacks what other classes have is no news.
  const isAsked = ({ frame: holder }: Rule): boolean =>
    changed.has(holder) && (before.has(holder) || vocabulary.isClass(frame));
  const inherited = vocabulary.rules.filter(isAsked).map((rule) => ({ rule, frame }));
  const readers = [frame, ...changed].flatMap((name) => usage.rulesNaming(name));
  return [...inherited, ...readers.map((rule) => ({ rule, frame: rule.frame }))];
}

/** A rule that calculates is put to valid cases, and any other is asked of a bare instance. */
function throughRules(target: Target, all: readonly Asking[], types: SlotTypes, kb: KbView): MutantTarget {
  const { usage } = types;
  const giving = all.filter(({ rule }) => rule.kind === 'every' && !isConstraint(rule.expression));
  const askings = firstOfEach(giving, ({ rule, frame }) => `${frame.name} ${rule.slot.name}`);
  const needsCase = ({ rule }: Asking): boolean =>
    types.isPlain(rule.slot) && (usage.summaryOf(rule).reads.length > 0 || SLOTS.actionList.has(rule.slot));
  const typed = askings.filter((asking) => needsCase(asking) && kb.isClass(asking.frame)).slice(0, MOST_GOALS);
  const goals = typed.map(
    ({ rule, frame }): Goal => ({ className: frame, slot: rule.slot, isExact: frame !== rule.frame, weight: 1 }),
  );
  const queries = askings
    .filter((asking) => !needsCase(asking))
    .slice(0, MOST_QUERIES)
    .map(({ rule, frame }) => slotOf(rule.slot, kb.isClass(frame) ? anInstance(frame) : frame));
  return {
    ...target,
    isIndirect: true,
    goals,
    readers: typed.map(({ rule }) => rule.expression),
    approaches: queries.length > 0 ? [{ seeds: [EMPTY], queries, isFixed: true, isDirect: true }] : [],
  };
}

/** The name that only the mutant has, if any. A test that used it would pin nothing of the KB. */
export function nameMadeUpBy({ operator, replacement }: Mutant, { vocabulary }: SlotTypes): Sym | undefined {
  const name = RENAMING.includes(operator) ? sym(replacement.trim()) : undefined;
  return name && !vocabulary.mentions(name) ? name : undefined;
}
