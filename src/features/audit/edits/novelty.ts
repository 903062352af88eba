// What an edit only adds: classes, slots and instances of which the base says nothing, and so can give no answer about.

import { closureOf, groupBy } from '../../../common/collections.ts';
import type { Statement, Vocabulary } from '../../../index/index.ts';
import { descriptionOf, fillersIn, namesIn, SLOTS, Sym, subterms, W } from '../../../km/index.ts';
import type { Witness } from '../../../search/pair-runner.ts';
import type { Script } from '../../../search/scenario.ts';
import type { AuditEdit } from '../causes/audit-edits.ts';

export class Novelty {
  /** The classes to which a rule has moved up from all of their subclasses. */
  private readonly hoistedTo: ReadonlySet<Sym>;
  /** A rule has moved between each and all of its subclasses, and it is an action or is split by a partition. */
  private readonly abstract: ReadonlySet<Sym>;
  private readonly newRules: ReadonlyMap<Sym | undefined, readonly Statement[]>;

  constructor(
    private readonly vocabulary: Vocabulary,
    edits: readonly AuditEdit[],
    /** A base with no files is likelier a wrong path than a new KB. Nothing was compared, so nothing passes as new. */
    private readonly hasBase: boolean,
  ) {
    const added = edits.flatMap(({ before, after }) => (!before && after?.kind === 'rule' ? [after] : []));
    const removed = edits.flatMap(({ before, after }) => (!after && before?.kind === 'rule' ? [before] : []));
    /** Those of the rules that each subclass has among the others. */
    const sharedOut = (rules: readonly Statement[], others: readonly Statement[]): Statement[] => {
      const bySlot = groupBy(others, ({ slot }) => slot);
      return rules.filter(({ frame, slot }) => {
        const children = frame ? vocabulary.children.of(frame) : [];
        return children.length > 1 && children.every((child) => bySlot.get(slot)?.some((each) => each.frame === child));
      });
    };
    const isAbstract = ({ frame, slot }: Statement): boolean =>
      SLOTS.actionList.has(slot) || (frame !== undefined && vocabulary.isPartitioned(frame));
    const hoisted = sharedOut(added, removed);
    this.hoistedTo = new Set(hoisted.flatMap(({ frame }) => frame ?? []));
    this.abstract = new Set(
      [...hoisted, ...sharedOut(removed, added)].filter(isAbstract).flatMap(({ frame }) => frame ?? []),
    );
    this.newRules = groupBy(
      added.filter(({ slot }) => slot && this.isNew(slot)),
      ({ slot }) => slot,
    );
  }

  /**
   * True if the base has no answer to lose: the query has a new name, or an individual is of a new class or is a new
   * instance. A new slot among the inputs does not count, since the base can be given any slot.
   */
  isAddition({ steps, query, before }: Witness): boolean {
    const { vocabulary } = this;
    const isFrame = (name: Sym): boolean => vocabulary.isClass(name) || vocabulary.classesOf(name).length > 0;
    const names = [...namesIn([...steps, query])];
    if ([...namesIn([query]), ...names.filter(isFrame)].some((name) => this.isNew(name))) return true;
    const hadNoAnswer = before.values.length === 0 && (before.error?.code ?? 'no-value') === 'no-value';
    return hadNoAnswer && names.some((name) => this.hoistedTo.has(name));
  }

  /** True if it makes a direct instance of a class that the edits show is meant to have none. It is then no valid case. */
  isOfAbstractClass({ steps, query }: Witness): boolean {
    const made = subterms([...steps, query]).flatMap((term) => [
      descriptionOf(term)?.className,
      ...fillersIn(term).flatMap(({ slot, values }) => (slot === W.instanceOf ? values : [])),
    ]);
    return made.some((name) => name instanceof Sym && this.abstract.has(name));
  }

  private isNew(name: Sym): boolean {
    return this.hasBase && this.vocabulary.isNew(name);
  }

  /** True for a difference that fails an audit. */
  isChange(witness: Witness): boolean {
    return !this.isAddition(witness) && !this.isOfAbstractClass(witness);
  }

  /** It is a new statement, and its frame or its slot is a new name. */
  isAboutNewName(edit: AuditEdit): boolean {
    return this.newNameIn(edit) !== undefined;
  }

  newNameIn({ before, after }: AuditEdit): Sym | undefined {
    const names = before || !after ? [] : [after.frame, after.prototype, after.slot];
    return names.find((name) => name !== undefined && !name.isAnonymous && this.isNew(name));
  }

  /** It is about a new name, and ties that to no old class, slot or instance in a way that could change its answers. */
  isSelfContained(edit: AuditEdit): boolean {
    const { vocabulary } = this;
    if (!this.isAboutNewName(edit)) return false;
    const { kind, frame, slot, prototype, body } = edit.statements[0];
    const isOld = (name: Sym): boolean => !this.isNew(name);
    if (kind === 'definition') return false;
    if (slot && !isOld(slot)) {
      const { inverse } = vocabulary.mannerOf(slot);
      return !(vocabulary.isSlot(inverse) && isOld(inverse));
    }
    const linksDown = slot === W.subclasses || slot === W.instances || slot === W.members || SLOTS.holdsSlots.has(slot);
    if (linksDown && [...namesIn([body])].some(isOld)) return false;
    const owner = prototype ?? frame;
    const below = owner ? [owner, ...vocabulary.descendantsOf(owner, Infinity)] : [];
    const hasOldMembers = (name: Sym): boolean =>
      isOld(name) || vocabulary.definitionBases.of(name).length > 0 || vocabulary.namedInstances.of(name).some(isOld);
    return !below.some(hasOldMembers);
  }

  /** The rules for new slots that the edited statement reads, directly or through each other. They are part of the edit. */
  helpersOf({ after }: AuditEdit): Statement[] {
    const helpersIn = ({ body }: Statement): Statement[] =>
      [...namesIn([body])].flatMap((name) => this.newRules.get(name) ?? []);
    return after ? [...closureOf(helpersIn(after), helpersIn)].filter((helper) => helper !== after) : [];
  }

  /** The names in its text that the base lacks, and the class that it moves a rule up to. */
  newNamesIn({ after }: AuditEdit): Sym[] {
    const names = after ? [...namesIn([after.body]), ...(after.frame ? [after.frame] : [])] : [];
    return names.filter((name) => this.isNew(name) || (this.hoistedTo.has(name) && !this.abstract.has(name)));
  }

  /** False for an edit that an answer about a new name merely passes through. */
  mayAdd(edit: AuditEdit, { steps, query }: Script): boolean {
    const named = namesIn([...steps, query]);
    return this.isAboutNewName(edit) || this.newNamesIn(edit).some((name) => named.has(name));
  }
}
