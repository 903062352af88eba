import { closureOf, firstOfEach, getOrMake, indexBy } from '../../common/collections.ts';
import {
  descriptionOf,
  formOf,
  isConstraint,
  list,
  namesIn,
  printTerm,
  type Rule,
  SLOTS,
  type Sym,
  W,
} from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { type RuleSummary, summarize, type Use } from './rule-summary.ts';
import type { Path } from './sources.ts';

/** A use, and the rule that makes it. */
export type UseIn = Use & { readonly rule: Rule };

/** A slot that a rule asks of another's values. */
export interface Asked {
  readonly slot: Sym;
  readonly rule: Rule;
}

/**
 * What a rule does for its slot:
 * - `limits`: it is a constraint, a default, or a plain `(a Class)`. The slot is still an input.
 * - `calculates`: it works the value out from other slots, or is a constant.
 * - `builds`: it makes or unifies instances, calls Lisp, or the like.
 */
export type RuleRole = 'limits' | 'calculates' | 'builds';

/** How a KB's rules use its slots. A rule is summarized only once something asks about a name that it holds. */
export class Usage {
  private readonly byName: ReadonlyMap<Sym, readonly Rule[]>;
  private readonly bySlot: ReadonlyMap<Sym, readonly Rule[]>;
  private readonly summaries = new Map<Rule, RuleSummary>();
  private readonly distinct = new WeakMap<readonly Rule[], readonly Rule[]>();
  private readonly uses = new Map<Sym, readonly UseIn[]>();

  constructor(private readonly vocabulary: Vocabulary) {
    const { rules } = vocabulary;
    this.bySlot = indexBy(rules, ({ slot }) => [slot]);
    this.byName = indexBy(rules, ({ kind, expression }) => (kind === 'prototype' ? [] : namesIn([expression])));
  }

  summaryOf(rule: Rule): RuleSummary {
    return getOrMake(this.summaries, rule, () => summarize(rule));
  }

  rulesFor(slot: Sym): readonly Rule[] {
    return this.withoutCopies(this.bySlot.get(slot));
  }

  /** The rules whose expression holds the name. */
  rulesNaming(name: Sym): readonly Rule[] {
    return this.withoutCopies(this.byName.get(name));
  }

  roleOf(rule: Rule): RuleRole {
    const { kind, expression } = rule;
    if (kind === 'prototype') return 'builds';
    if (kind === 'definition' || isConstraint(expression) || formOf(expression).word === ':default') return 'limits';
    const description = descriptionOf(expression);
    if (description?.word === 'a') return description.fillers.length === 0 ? 'limits' : 'builds';
    return this.isCalculation(this.summaryOf(rule)) ? 'calculates' : 'builds';
  }

  /** A class that has named instances is taken for a table. Those of any other could be of a scenario's making. */
  isCalculation({ isCalculation, listed }: RuleSummary): boolean {
    const { vocabulary } = this;
    const isTable = (name: Sym): boolean =>
      [name, ...vocabulary.children.of(name)].some((each) => vocabulary.namedInstances.of(each).length > 1);
    return isCalculation && listed.every(isTable);
  }

  /** The uses of every path that goes through the slot. */
  usesThrough(slot: Sym): readonly UseIn[] {
    return getOrMake(this.uses, slot, () =>
      this.rulesAbout(slot).flatMap((rule) =>
        this.summaryOf(rule).uses.flatMap((use) => (use.path.slots.includes(slot) ? { ...use, rule } : [])),
      ),
    );
  }

  /** The uses of the slot's own values. */
  usesOf(slot: Sym): UseIn[] {
    return this.usesThrough(slot).filter(({ path }) => path.slots.at(-1) === slot);
  }

  askedOf(slot: Sym): Asked[] {
    return this.rulesAbout(slot).flatMap((rule) =>
      this.pathsOf(rule).flatMap(({ slots }) =>
        slots.flatMap((asked, index) => (slots[index - 1] === slot ? { slot: asked, rule } : [])),
      ),
    );
  }

  /** The classes whose rules read the slot on `Self`. */
  classesReading(slot: Sym): Sym[] {
    const readsOnSelf = ({ root, slots }: Path): boolean => root === W.Self && slots[0] === slot;
    return this.rulesNaming(slot).flatMap((rule) => (this.pathsOf(rule).some(readsOnSelf) ? rule.frame : []));
  }

  /** The slots whose values rules ask for this one, as `holder` for `age`. */
  stepsTo(slot: Sym): Sym[] {
    const paths = this.rulesNaming(slot).flatMap((rule) => this.pathsOf(rule));
    return paths.flatMap(({ slots }) => slots.filter((_, index) => slots[index + 1] === slot));
  }

  /** True for `celsius`, if it comes from the `fahrenheit` of the same instance and that from it. Either may be stated. */
  isCircular(slot: Sym): boolean {
    const readOnSelf = (name: Sym): Sym[] =>
      this.rulesFor(name).flatMap((rule) => {
        const reads = this.roleOf(rule) === 'calculates' ? this.summaryOf(rule).reads : [];
        return reads.flatMap(({ root, slots }) => (root === W.Self && slots.length === 1 ? slots : []));
      });
    return closureOf(readOnSelf(slot), readOnSelf).has(slot);
  }

  /** The add-lists and del-lists that write the slot. */
  writersOf(slot: Sym): Rule[] {
    return this.rulesNaming(slot).filter(
      (rule) =>
        SLOTS.actionList.has(rule.slot) && this.summaryOf(rule).writes.some(({ slots }) => slots.at(-1) === slot),
    );
  }

  /** Two versions have most of their rules in common. */
  private withoutCopies(rules: readonly Rule[] = []): readonly Rule[] {
    const keyOf = ({ kind, frame, slot, expression }: Rule): string => printTerm(list([kind, frame, slot, expression]));
    return getOrMake(this.distinct, rules, () => firstOfEach(rules, keyOf));
  }

  private pathsOf(rule: Rule): Path[] {
    const { reads, writes } = this.summaryOf(rule);
    return [...reads, ...writes];
  }

  private rulesAbout(slot: Sym): Rule[] {
    return [...new Set([...this.rulesFor(slot).filter(({ kind }) => kind !== 'prototype'), ...this.rulesNaming(slot)])];
  }
}
