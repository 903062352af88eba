import { type Declarations, type NameUse, Speller, TEST_CASE } from '../../index/index.ts';
import {
  type Item,
  isLispVariable,
  isNamedInstance,
  isPlainName,
  kindByConvention,
  type Problem,
  printTerm,
  SLOTS,
  type Sym,
  usualInverse,
  W,
  withOtherStar,
} from '../../km/index.ts';

/** A name that is used more often than this is no typing mistake. It is reported once, at most. */
export const FEW_USES = 4;
/** A KB means to declare its slots if it has done so for all but a few, for half, or for this many. */
const MANY_SLOTS = 20;
/** Each search passes over all the declared names. After this many comparisons, no more names are suggested. */
const MAX_COMPARISONS = 1_000_000;

/** Only the first few are kept, since each holds on to all the items around it. */
interface Uses {
  count: number;
  readonly first: Item[];
}

/** Gathers the uses of names that are declared nowhere. To KM each is just another frame, about which nothing is known. */
export class UndeclaredNames {
  private readonly uses = { class: new Map<Sym, Uses>(), slot: new Map<Sym, Uses>() };
  private readonly usedAs = { class: new Set<Sym>(), frame: new Set<Sym>() };
  /** These may have a star too many, as in `(a *Car)`, or lack one, as `Dozen` for `*Dozen`. */
  private readonly starCandidates: { kind: 'class' | 'instance'; name: Sym; item: Item }[] = [];
  private readonly speller: Speller<'class' | 'described' | 'slot'>;
  private readonly misspelt = new Set<Sym>();
  private comparisons = 0;

  constructor(private readonly declared: Declarations) {
    const { classes, described, slots } = declared;
    this.speller = new Speller(
      (kind) => ({ class: classes, described: [...classes, ...described], slot: slots })[kind],
    );
  }

  add({ name, role }: NameUse, item: Item): void {
    if (role === 'other' || !isPlainName(name) || name === W.SubSelf) return;
    const { declared } = this;
    if (role !== 'slot') this.usedAs[role].add(name);
    if (role === 'frame') {
      if (this.mayLackStar(name)) this.starCandidates.push({ kind: 'instance', name, item });
    } else if (this.isDeclared(role, name) || isLispVariable(name)) return;
    else if (!isNamedInstance(name)) {
      const uses = this.uses[role].get(name) ?? { count: 0, first: [] };
      this.uses[role].set(name, uses);
      if (++uses.count <= FEW_USES) uses.first.push(item);
    } else if (role === 'class' && declared.isClass(withOtherStar(name))) {
      this.starCandidates.push({ kind: 'class', name, item });
    }
  }

  problems(): Problem[] {
    const { described, slots } = this.declared;
    const ofClasses = [...this.uses.class].flatMap(([name, uses]) => {
      const nearest = this.nearest(described.has(name) ? 'class' : 'described', name);
      if (nearest) this.misspelt.add(name);
      // An `every` is enough to bring a class into being, unless its name looks misspelt.
      return described.has(name) && nearest === undefined ? [] : warnings('class', uses, nearest);
    });
    const [own, undeclared] = [slots.size - SLOTS.builtIn.members.length, this.uses.slot.size];
    const declaresSlots = own > 0 && (undeclared <= FEW_USES || own >= Math.min(undeclared, MANY_SLOTS));
    const ofSlots = [...this.uses.slot].flatMap(([name, uses]) => {
      const nearest = this.nearest('slot', name);
      // KM does not ask for a slot to be declared, and some KBs declare only the few that need it.
      return nearest === undefined && (!declaresSlots || uses.count > FEW_USES) ? [] : warnings('slot', uses, nearest);
    });
    const ofStars = this.starCandidates.flatMap(({ kind, name, item }) => {
      const meant = withOtherStar(name);
      if (kind === 'instance' && (!this.usedAs.frame.has(meant) || this.usedAs.class.has(name))) return [];
      const [message, text] = [`${item.text} is declared nowhere.`, printTerm(meant)];
      return item.problem('warning', `undeclared-${kind}`, message, `Did you mean ${text}?`, text);
    });
    return [...ofClasses, ...ofSlots, ...ofStars];
  }

  /** The KB declares the class, and that is no mistake. Call `problems` first. */
  isSoundClass(name: Sym): boolean {
    return this.declared.isClass(name) && !this.declared.unclear.has(name) && !this.misspelt.has(name);
  }

  private isDeclared(kind: 'class' | 'slot', name: Sym): boolean {
    const { classes, frames, slots } = this.declared;
    const isSlot = (each: Sym): boolean =>
      slots.has(each) || frames.has(each) || SLOTS.implicit.has(each) || each === TEST_CASE;
    return kind === 'class' ? classes.has(name) || frames.has(name) : isSlot(name) || isSlot(usualInverse(name));
  }

  /** A form of its own does not declare it, since that form may be the mistake. */
  private mayLackStar(name: Sym): boolean {
    const { classes, described, frames, instances, slots, usedSlots, unclear } = this.declared;
    const groups = [classes, described, instances, slots, usedSlots, unclear];
    if (isNamedInstance(name) || groups.some((each) => each.has(name))) return false;
    return kindByConvention(name) === 'class' || frames.has(withOtherStar(name));
  }

  private nearest(kind: 'class' | 'described' | 'slot', name: Sym): Sym | undefined {
    const { classes, described, slots } = this.declared;
    if (this.comparisons > MAX_COMPARISONS) return undefined;
    this.comparisons += kind === 'slot' ? slots.size : classes.size + described.size;
    return this.speller.nearest(kind, name);
  }
}

function warnings(kind: 'class' | 'slot', { count, first }: Uses, nearest: Sym | undefined): Problem[] {
  const [{ text }] = first;
  const isCommon = count > FEW_USES;
  const message = `The ${kind} ${text} is ${isCommon ? `used ${count} times, but ` : ''}declared nowhere.`;
  const declaration = `(${text} has ${kind === 'class' ? '(superclasses (Thing))' : '(instance-of (Slot))'})`;
  const meant = nearest && printTerm(nearest);
  const fix = meant ? `Did you mean ${meant}? If not, declare it: ${declaration}.` : `Declare it: ${declaration}.`;
  // One edit would not mend the other uses.
  if (isCommon) return [first[0].problem('warning', `undeclared-${kind}`, message, fix)];
  return first.map((use) => use.problem('warning', `undeclared-${kind}`, message, fix, meant));
}
