import { closureOf } from '../../../common/collections.ts';
import { SlotTypes, type Statement, Vocabulary } from '../../../index/index.ts';
import {
  descriptionOf,
  formOf,
  isConstraint,
  isNothing,
  type KbView,
  List,
  namesIn,
  type Rule,
  SLOTS,
  type Sym,
  sym,
  type Term,
  textIn,
  usualInverse,
  W,
} from '../../../km/index.ts';
import type { Mutation } from './mutant.ts';

/** Under these, KM holds values to a slot's domain and range. */
const CHECKING = ['*SLOT-CHECKING-ENABLED*', '*CHECK-KB*', '*COERCE-UNDECLARED-SLOTS*'].map(sym);

/** The slot that the statement declares, if it is such as `(age has (range (Number)))`. */
export function slotDeclaredBy({ kind, frame, slot }: Statement, kb: KbView): Sym | undefined {
  if (kind !== 'fact' || frame === undefined) return undefined;
  return SLOTS.declaresSlot.has(slot) || (slot === W.instanceOf && kb.isSlot(frame)) ? frame : undefined;
}

function isType(term: Term): boolean {
  return formOf(term).word === 'must-be-a' && descriptionOf(term)?.fillers.length === 0;
}

/** Tells which slips in a declaration a rule's answer can depend on. */
export class Declarations {
  private readonly types: SlotTypes;
  /** The names in expressions, and the slots of definitions. */
  private readonly read = new Set<Sym>();
  /** The classes that give their instances some value. */
  private readonly withRules: ReadonlySet<Sym>;
  private readonly statedInSituations = new Set<Sym | undefined>();
  private readonly isChecking: boolean;

  constructor(
    statements: readonly Statement[],
    private readonly kb: KbView,
  ) {
    this.types = new SlotTypes(new Vocabulary([kb]));
    const giving = kb.rules().filter(({ kind, expression }) => kind !== 'prototype' && !isConstraint(expression));
    this.withRules = new Set([
      ...giving.map(({ frame }) => frame),
      ...statements.flatMap(({ prototype }) => prototype ?? []),
    ]);
    for (const { kind, slot, values, body, scopes } of statements) {
      const terms = slot ? values.map(({ term }) => term).filter((term) => !isType(term)) : [body];
      namesIn(
        [
          ...terms.filter((term) => term instanceof List),
          ...(kind === 'definition' && slot && slot !== W.instanceOf ? [slot] : []),
        ],
        this.read,
      );
      if (scopes.some((scope) => scope.kind === 'situation')) this.statedInSituations.add(slot);
    }
    const settings = kb.settings();
    this.isChecking = CHECKING.some((name) => !isNothing(settings.get(name) ?? W.nil));
  }

  /** True for any edit of a statement that is no declaration. */
  canMatter(edit: Mutation, statement: Statement): boolean {
    const slot = slotDeclaredBy(statement, this.kb);
    const property = statement.slot;
    if (slot === undefined || property === undefined)
      return !this.onlyTypesInput(edit, statement) && !this.onlyListsInstance(statement);
    const { inverse } = this.kb.slotManner(slot);
    const named = [...namesIn([statement.body])];
    if (property === W.instanceOf) return named.some((name) => this.read.has(name));
    if (this.read.has(property) || this.read.has(usualInverse(property))) return true;
    if (property === W.domain || property === W.range)
      return this.isChecking && [slot, inverse].some((each) => this.isUsed(each));
    if (property === W.inverse) return this.isUsed(inverse);
    if (property === W.fluentStatus) return [slot, inverse].some((each) => this.changesOverTime(each));
    if (edit.operator !== 'other-cardinality')
      return [slot, ...(SLOTS.holdsSlots.has(property) ? named : [])].some((each) => this.isUsed(each));
    const [before, after] = [textIn(edit), edit.replacement.trim()];
    const [side, isToOne] = before.at(-1) === after.at(-1) ? [inverse, after[0] === '1'] : [slot, after.at(-1) === '1'];
    return isToOne ? this.isUsed(side) : this.canGetTwoValues(side);
  }

  /** A bare `must-be-a`, on an input that rules calculate with, is a range by another name: every valid case meets it. */
  private onlyTypesInput({ offset, end }: Mutation, { kind, frame, slot, values }: Statement): boolean {
    const { types } = this;
    const edited = values.filter(({ range }) => range.offset < end && range.end > offset);
    if (kind !== 'rule' || !frame || !slot || !(edited.length > 0 ? edited : values).every(({ term }) => isType(term)))
      return false;
    const isCalculatedWith = types.usage.rulesNaming(slot).some((rule) => types.usage.roleOf(rule) === 'calculates');
    return isCalculatedWith && types.isPlain(slot) && types.of([frame], slot).input !== undefined;
  }

  /** It gives a named instance a class that no rule asks about or gives anything, as an enumeration does. */
  private onlyListsInstance({ kind, frame, slot, body, prototype }: Statement): boolean {
    const { vocabulary } = this.types;
    if (kind !== 'fact' || prototype || !frame || frame.isAnonymous || (slot !== W.instanceOf && slot !== W.instances))
      return false;
    const classes = [...namesIn([slot === W.instances ? frame : body])].flatMap((name) => [
      ...vocabulary.lineageOf(name),
    ]);
    const matters = (name: Sym): boolean =>
      this.read.has(name) || this.withRules.has(name) || (name !== W.Thing && this.kb.isBuiltIn(name));
    return !classes.some(matters) && !SLOTS.listsClasses.members.some((each) => this.read.has(each));
  }

  private isUsed(slot: Sym): boolean {
    return this.read.has(slot) || this.giversOf(slot).length > 0;
  }

  private giversOf(slot: Sym): Rule[] {
    return this.types.usage.rulesFor(slot).filter(({ expression }) => !isConstraint(expression));
  }

  /** KM unifies those of a single-valued slot, and an action's new value takes the old one's place. */
  private canGetTwoValues(slot: Sym): boolean {
    const { usage, vocabulary } = this.types;
    const givers = this.giversOf(slot);
    const { overrides } = this.kb.slotManner(slot);
    const meet = (one: Rule, other: Rule): boolean =>
      one.frame === other.frame ||
      (!overrides &&
        [one.frame, ...vocabulary.descendantsOf(one.frame, Infinity)].some((name) =>
          vocabulary.isUnder(name, other.frame),
        ));
    return (
      usage.writersOf(slot).length > 0 ||
      givers.some((one) => usage.roleOf(one) === 'builds' || givers.some((other) => other !== one && meet(one, other)))
    );
  }

  /** It is state, or is worked out from some. */
  private changesOverTime(slot: Sym): boolean {
    const { usage } = this.types;
    const readBy = (name: Sym): Sym[] =>
      this.giversOf(name).flatMap((rule) => usage.summaryOf(rule).reads.flatMap(({ slots }) => slots));
    const isState = (name: Sym): boolean =>
      usage.writersOf(name).length > 0 ||
      (this.isUsed(name) &&
        (this.statedInSituations.has(name) || this.kb.storedValues(name, W.fluentStatus).includes(W.InertialFluent)));
    return [...closureOf([slot], readBy)].some(isState);
  }
}
