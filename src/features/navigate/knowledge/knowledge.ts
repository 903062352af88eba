import { closureOf, getOrMake, groupBy, indexBy } from '../../../common/collections.ts';
import type { FileIndex, KbIndex, Statement, Vocabulary } from '../../../index/index.ts';
import {
  BUILT_IN_INVERSES,
  classesInName,
  list,
  type NameKind,
  printTerm,
  SLOTS,
  Sym,
  sym,
  type Term,
  W,
} from '../../../km/index.ts';
import { kindOfName } from '../../where/index.ts';
import { type EarlierForms, NO_FORMS } from './earlier-forms.ts';
import { classUnified, isRule, type Mention, mentionsIn, slotStatementsIn } from './mentions.ts';

const A_PROTOTYPE = sym('a-prototype');

/** What the text says at one place: all of a KB, and the forms that a suite adds to it there. It serves one request. */
export class Knowledge {
  private readonly ofSuite: ReadonlyMap<Sym, readonly Mention[]>;
  private readonly lineages = new Map<Sym, ReadonlySet<Sym>>();
  private readonly parents = new Map<Sym, readonly Sym[]>();
  private readonly rules = new Map<Sym, readonly Statement[]>();
  private describing?: ReadonlyMap<Sym, readonly FileIndex[]>;
  private readonly holders = new Map<Sym, readonly FileIndex[]>();
  private readonly inherited = new Map<string, ReadonlyMap<Sym | undefined, Statement[]>>();
  private readonly mentions = new Map<Sym, readonly Mention[]>();

  constructor(
    readonly kb: KbIndex,
    readonly earlier: EarlierForms = NO_FORMS,
  ) {
    this.ofSuite = mentionsIn(earlier.statements);
  }

  get vocabulary(): Vocabulary {
    return this.kb.types.vocabulary;
  }

  /** The files and passages that have the name. */
  textsWith(name: Sym): FileIndex[] {
    return [...this.filesWith(name), ...this.earlier.texts.filter(({ names }) => names.has(name))];
  }

  /** The statements of those files, and all that the suite adds. */
  statementsNear(name: Sym): (readonly Statement[])[] {
    return [...this.filesWith(name).map(({ statements }) => statements), this.earlier.statements];
  }

  /** The KB's, and then the suite's. */
  mentionsOf(name: Sym): readonly Mention[] {
    return getOrMake(this.mentions, name, () => this.mentionsAmong(this.filesWith(name), name));
  }

  /** Those that give the frame, or its instances, a slot. */
  statementsAbout(name: Sym): Statement[] {
    return slotStatementsIn(this.mentionsOf(name));
  }

  /** The rules of the class itself: those of an `every`, its definition, and the slots of its prototypes. */
  rulesOf(className: Sym): readonly Statement[] {
    return getOrMake(this.rules, className, () => {
      // Hundreds of files may name a class, and few have its rules.
      this.describing ??= indexBy(this.kb.files, ({ declarations }) => declarations.described);
      const files = new Set([...(this.describing.get(className) ?? []), ...this.filesWith(A_PROTOTYPE)]);
      return slotStatementsIn(this.mentionsAmong([...files], className)).filter(isRule);
    });
  }

  /** The rules for the slot that an instance of the classes has, nearest first. */
  rulesApplying(slot: Sym, classes: readonly Sym[]): readonly Statement[] {
    const rules = (): Statement[] => this.ancestryOf(classes).flatMap((name) => this.rulesOf(name));
    const bySlot = getOrMake(this.inherited, printTerm(list(classes)), () => groupBy(rules(), (rule) => rule.slot));
    return bySlot.get(slot) ?? [];
  }

  statementsSetting(slot: Sym): Statement[] {
    return this.mentionsOf(slot).flatMap(({ standing, statement }) => (standing === 'sets' ? statement : []));
  }

  kindOf(name: Sym): NameKind | undefined {
    if (SLOTS.implicit.has(name) || this.added(name, W.instanceOf).includes(W.Slot)) return 'slot';
    let kind = kindOfName(name, this.kb.declarations);
    for (const { declarations } of this.earlier.texts) {
      if (kind === undefined || kind === 'instance') kind = kindOfName(name, declarations) ?? kind;
    }
    return kind;
  }

  parentsOf(className: Sym): readonly Sym[] {
    const { parents, definitionBases } = this.vocabulary;
    return getOrMake(this.parents, className, () =>
      distinct(parents.of(className), definitionBases.of(className), this.added(className, W.superclasses)),
    );
  }

  childrenOf(className: Sym): Sym[] {
    return distinct(this.vocabulary.children.of(className), this.added(className, W.subclasses));
  }

  /** The direct ones that have a name. */
  instancesOf(className: Sym): Sym[] {
    const unified = [...this.ofSuite].flatMap(([name, mentions]) =>
      mentions.some((each) => classUnified(each) === className) ? name : [],
    );
    return distinct(this.added(className, W.instances), unified, this.vocabulary.namedInstances.of(className));
  }

  /** The class and those above it, nearest first, without `Thing`. */
  lineageOf(className: Sym): ReadonlySet<Sym> {
    return getOrMake(this.lineages, className, () =>
      closureOf([className], (name) => this.parentsOf(name).filter((parent) => parent !== W.Thing)),
    );
  }

  /** The classes and those above them, nearest first, and `Thing` last. */
  ancestryOf(classes: readonly Sym[]): Sym[] {
    const above = closureOf(classes, (name) => this.parentsOf(name));
    return [...[...above].filter((name) => name !== W.Thing), W.Thing];
  }

  isUnder(subclass: Sym, superclass: Sym): boolean {
    return superclass === W.Thing || this.lineageOf(subclass).has(superclass);
  }

  /** One of the classes is under one of the others, or above it. */
  areInLine(classes: readonly Sym[], others: readonly Sym[]): boolean {
    return classes.some((one) => others.some((other) => this.isUnder(one, other) || this.isUnder(other, one)));
  }

  /** Without `Thing`, and without any class that another of them is under. */
  narrowest(classes: readonly Sym[]): Sym[] {
    const all = distinct(classes).filter((name) => name !== W.Thing);
    return all.filter((name) => !all.some((other) => this.isStrictlyUnder(other, name)));
  }

  /** Without `Thing`, and without any class that is under another of them. */
  widest(classes: readonly Sym[]): Sym[] {
    const all = new Set(classes.filter((name) => name !== W.Thing));
    const isCovered = (name: Sym): boolean =>
      [...this.lineageOf(name)].some((other) => all.has(other) && this.isStrictlyUnder(name, other));
    return [...all].filter((name) => !isCovered(name));
  }

  /** The direct classes of a constant, of a named instance, or of a label such as `_Car1`. Empty if nothing says. */
  classesOf(value: Term): Sym[] {
    const stated = this.kb.types.overlap.classesOf({ constant: value });
    if (!(value instanceof Sym)) return [...stated];
    const classes = distinct(stated, this.added(value, W.instanceOf));
    if (classes.length > 0) return classes;
    const unified = this.mentionsAmong(this.filesWith(W.equate), value).flatMap((each) => classUnified(each) ?? []);
    return unified.length > 0 || !value.isAnonymous ? unified : this.classesNamedBy(value);
  }

  /** `Car` for `_Car1` and `_ProtoCar1`, if the text has that name. */
  classesNamedBy(label: Sym): Sym[] {
    const isKnown = (name: Sym): boolean => this.kb.declarations.isClass(name) || this.textsWith(name).length > 0;
    return classesInName(label).map(sym).filter(isKnown).slice(0, 1);
  }

  inverseOf(slot: Sym): Sym {
    return this.added(slot, W.inverse).at(0) ?? this.vocabulary.mannerOf(slot).inverse;
  }

  /** What the slot itself is declared to have. */
  declared(slot: Sym, property: 'domain' | 'range' | 'cardinality' | 'subslots'): readonly Sym[] {
    const added = this.added(slot, W[property]);
    return added.length > 0 ? distinct(this.vocabulary[property].of(slot), added) : this.vocabulary[property].of(slot);
  }

  /** The slot's declared domain or range, or else its inverse's other end. Empty if it is `Thing`. */
  classesAt(slot: Sym, end: 'domain' | 'range'): readonly Sym[] {
    const own = this.declared(slot, end);
    const classes = own.length > 0 ? own : this.declared(this.inverseOf(slot), end === 'domain' ? 'range' : 'domain');
    return classes.includes(W.Thing) ? [] : classes;
  }

  private filesWith(name: Sym): readonly FileIndex[] {
    return getOrMake(this.holders, name, () => this.kb.files.filter(({ names }) => names.has(name)));
  }

  private mentionsAmong(files: readonly FileIndex[], name: Sym): Mention[] {
    const found: Mention[] = [];
    for (const mentions of [...files.map(({ statements }) => mentionsIn(statements)), this.ofSuite]) {
      for (const mention of mentions.get(name) ?? []) found.push(mention);
    }
    return found;
  }

  /** Two classes of a loop in the taxonomy are each under the other. */
  private isStrictlyUnder(subclass: Sym, superclass: Sym): boolean {
    return this.isUnder(subclass, superclass) && !this.isUnder(superclass, subclass);
  }

  /** The names that the suite's facts give the frame in one of KM's own slots, from either end. */
  private added(frame: Sym, slot: Sym): Sym[] {
    const mentions = this.ofSuite.get(frame);
    if (mentions === undefined) return [];
    return mentions.flatMap(({ standing, statement }) => {
      if (statement.kind !== 'fact' || standing === 'sets') return [];
      if (standing === 'lists' || standing === 'holds') {
        return statement.slot === BUILT_IN_INVERSES.get(slot) ? (statement.frame ?? []) : [];
      }
      return statement.slot === slot ? statement.values.flatMap(({ term }) => (term instanceof Sym ? term : [])) : [];
    });
  }
}

function distinct(...lists: (readonly Sym[])[]): Sym[] {
  return [...new Set(lists.flat())];
}
