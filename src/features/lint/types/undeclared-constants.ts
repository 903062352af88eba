import { groupBy } from '../../../common/collections.ts';
import {
  constantsIn,
  type Declarations,
  differInDigits,
  isKnown,
  isOneSlipFrom,
  type KbTypes,
  Speller,
} from '../../../index/index.ts';
import {
  hasOwnMeaning,
  isNamedInstance,
  isPlainName,
  nearestName,
  type Problem,
  printTerm,
  type Sym,
  sym,
  W,
  withOtherStar,
} from '../../../km/index.ts';
import { FEW_USES } from '../undeclared-names.ts';
import { type ConstantUse, membersOf, type Purpose } from './constant-uses.ts';
import { anyOf } from './wording.ts';

/** Finds the names that stand as values, and are declared nowhere. To KM a misspelt one is just another value. */
export class UndeclaredConstants {
  private readonly declared: Declarations;
  private readonly speller: Speller<'instance'>;
  /** The classes that list their instances, as an enumeration does. */
  private readonly listing: ReadonlySet<Sym | undefined>;

  constructor(private readonly kb: KbTypes) {
    const { declared, vocabulary } = kb;
    this.declared = declared;
    this.speller = new Speller(() =>
      [...declared.instances].filter((name) => isNamedInstance(name) && vocabulary.classesOf(name).length > 0),
    );
    this.listing = new Set(declared.links.filter(([, slot]) => slot === W.instances).map(([frame]) => frame));
  }

  among(all: readonly ConstantUse[]): Problem[] {
    return [...groupBy(all, ({ constant }) => constant)].flatMap(([name, uses]) => {
      if (typeof name === 'string' || this.isDeclared(name)) return [];
      const found = uses.flatMap((use) => this.undeclaredWarning(name, use, uses) ?? []);
      return uses.length > FEW_USES ? found.slice(0, 1) : found;
    });
  }

  isDeclared(name: Sym): boolean {
    const { instances, classes, described, slots, unclear } = this.declared;
    return hasOwnMeaning(name) || [instances, classes, described, slots, unclear].some((names) => names.has(name));
  }

  private undeclaredWarning(name: Sym, use: ConstantUse, uses: readonly ConstantUse[]): Problem | undefined {
    const { item, wanted = [], rule } = use;
    const warning = (fix: string, meant?: Sym): Problem =>
      item.problem(
        'warning',
        'undeclared-instance',
        `${item.text} is declared nowhere.`,
        fix,
        meant && printTerm(meant),
      );
    const listed: Sym[] = constantsIn(wanted).filter(isPlainName);
    if (listed.includes(name)) return undefined;
    const members = [...listed.filter((each) => this.isDeclared(each)), ...membersOf(wanted, this.kb)];
    const isEnumeration = wanted.some(({ className }) => this.listing.has(className));
    // A fact may bring in an individual by its name alone, and so may a form of its own.
    const isClosed = !this.declared.frames.has(name) && (isEnumeration || rule !== undefined);
    const meant = (isClosed ? nearestOf(name, members) : undefined) ?? this.slipFor(name, use, uses);
    if (meant) return warning(`Did you mean ${printTerm(meant)}?`, meant);
    const namesake = withOtherStar(name);
    if (use.use === 'compared' && uses.length === 1 && isKnown(wanted) && this.kb.overlap.isClassName(namesake)) {
      const isOfClass = wanted.some(({ className }) => className && this.kb.vocabulary.isUnder(namesake, className));
      if (isOfClass) return warning(`To test for the class, write (… isa ${printTerm(namesake)}).`);
    }
    const className = wanted.find((each) => membersOf([each], this.kb).length > 1)?.className;
    if (!isClosed || className === undefined) return undefined;
    const declaration = `(${item.text} has (instance-of (${printTerm(className)})))`;
    return warning(`Write ${anyOf(members.map((each) => printTerm(each)))}, or declare it: ${declaration}.`);
  }

  /** A declared name that it is one slip from, unless the KB uses it as if it were meant. */
  private slipFor(name: Sym, { wanted = [], rule }: ConstantUse, uses: readonly ConstantUse[]): Sym | undefined {
    const { frames } = this.declared;
    const isAt = (purpose: Purpose['use']): boolean => uses.some(({ use }) => use === purpose);
    if (uses.length > (frames.has(name) ? 1 : FEW_USES) || (isAt('given') && isAt('compared'))) return undefined;
    const nearest = this.speller.nearest('instance', name);
    if (nearest === undefined || !isNamedInstance(name) || !isOneSlipFrom(name.name, nearest.name)) return undefined;
    // Individuals have names as close as *Ann and *Anne.
    const differAtEnd = name.name.startsWith(nearest.name.slice(0, -1)) || nearest.name.startsWith(name.name);
    if (frames.has(nearest) && (frames.has(name) || (differAtEnd && rule === undefined))) return undefined;
    return !isKnown(wanted) || this.kb.overlap.meet([{ constant: nearest }], wanted) ? nearest : undefined;
  }
}

function nearestOf(name: Sym, members: readonly Sym[]): Sym | undefined {
  const others = members.filter((each) => !differInDigits(name, each));
  const nearest = nearestName(
    name.name,
    others.map((each) => each.name),
  );
  return nearest === undefined ? undefined : sym(nearest);
}
