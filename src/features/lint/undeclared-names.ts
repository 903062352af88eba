// Names that are declared nowhere. To KM each is just another frame, about which nothing is known.

import { gathered, groupBy } from '../../common/collections.ts';
import { type Declarations, TEST_CASE, useAt } from '../../index/index.ts';
import {
  type Item,
  isLispVariable,
  isNamedInstance,
  isPlainName,
  kindByConvention,
  type Node,
  type Problem,
  printTerm,
  SLOTS,
  type Sym,
  usualInverse,
  W,
  withOtherStar,
} from '../../km/index.ts';
import type { DeclaredNames } from './kb-around.ts';

/** A name that is used more often than this is no typing mistake. It is reported once, at most. */
export const FEW_USES = 4;
/** A KB means to declare its slots if it has done so for all but a few, for half, or for this many. */
const MANY_SLOTS = 20;
/** Each search passes over all the declared names. After this many comparisons, no more names are suggested. */
const MAX_COMPARISONS = 1_000_000;

export type Role = 'class' | 'slot' | 'frame';

/** A use of a name that is declared nowhere. A frame may lack a star, as `Dozen` does for `*Dozen`. */
export interface Suspect {
  readonly role: Role;
  readonly name: Sym;
  readonly item: Item;
  /** It is the slot of a `(slot (values))` that asserts them. */
  readonly isGiven?: boolean;
}

/** What one form does with names. */
export interface NameUses {
  readonly used: Readonly<Record<Role, readonly Sym[]>>;
  readonly suspects: readonly Suspect[];
}

export function nameUsesIn(nodes: readonly Node[], declared: DeclaredNames): NameUses {
  const used = { class: new Set<Sym>(), slot: new Set<Sym>(), frame: new Set<Sym>() };
  const suspects: Suspect[] = [];
  for (const node of nodes) {
    const use = useAt(node);
    if (use === undefined) continue;
    const { name, role, filler } = use;
    if (role === 'other' || !isPlainName(name) || name === W.SubSelf) continue;
    used[role].add(name);
    if (isSuspect(name, role, declared)) suspects.push({ role, name, item: node.item, isGiven: filler === 'asserts' });
  }
  return { used: { class: [...used.class], slot: [...used.slot], frame: [...used.frame] }, suspects };
}

export function namesUsedAs(role: Role, forms: readonly NameUses[]): Set<Sym> {
  const names = new Set<Sym>();
  for (const { used } of forms) for (const name of used[role]) names.add(name);
  return names;
}

function isSuspect(name: Sym, role: Role, declared: DeclaredNames): boolean {
  if (role === 'frame') return mayLackStar(name, declared);
  if (isDeclared(role, name, declared) || isLispVariable(name)) return false;
  // `(a *Car)` has a star too many.
  return !isNamedInstance(name) || (role === 'class' && declared.isClass(withOtherStar(name)));
}

function isDeclared(kind: 'class' | 'slot', name: Sym, { classes, frames, slots }: DeclaredNames): boolean {
  const isSlot = (each: Sym): boolean =>
    slots.has(each) || frames.has(each) || SLOTS.implicit.has(each) || each === TEST_CASE;
  return kind === 'class' ? classes.has(name) || frames.has(name) : isSlot(name) || isSlot(usualInverse(name));
}

/** A form of its own does not declare it, since that form may be the mistake. */
function mayLackStar(name: Sym, declared: DeclaredNames): boolean {
  const { classes, described, frames, instances, slots, usedSlots, unclear } = declared;
  const groups = [classes, described, instances, slots, usedSlots, unclear];
  if (isNamedInstance(name) || groups.some((each) => each.has(name))) return false;
  return kindByConvention(name) === 'class' || frames.has(withOtherStar(name));
}

/** For all the forms of a KB. */
export function undeclaredNames(forms: readonly NameUses[], declared: Declarations): Problem[] {
  const { classes, described, slots } = declared;
  let comparisons = 0;
  const nearestTo = (kind: 'class' | 'described' | 'slot', name: Sym): Sym | undefined => {
    if (comparisons > MAX_COMPARISONS) return undefined;
    comparisons += kind === 'slot' ? slots.size : classes.size + described.size;
    return declared.nearest(kind, name);
  };
  const suspects = groupBy(
    gathered(forms, (form) => form.suspects),
    ({ role, name }) => (role === 'frame' || isNamedInstance(name) ? 'star' : role),
  );
  const [asClasses, asSlots] = (['class', 'slot'] as const).map((role) =>
    groupBy(suspects.get(role) ?? [], ({ name }) => name),
  );
  const ofClasses = [...asClasses].flatMap(([name, uses]) => {
    const nearest = nearestTo(described.has(name) ? 'class' : 'described', name);
    // An `every` is enough to bring a class into being, unless its name looks misspelt.
    return described.has(name) && nearest === undefined ? [] : undeclaredWarnings('class', uses, nearest);
  });
  const [own, undeclared] = [slots.size - SLOTS.builtIn.members.length, asSlots.size];
  const declaresSlots = own > 0 && (undeclared <= FEW_USES || own >= Math.min(undeclared, MANY_SLOTS));
  const ofSlots = [...asSlots].flatMap(([name, uses]) => {
    const nearest = nearestTo('slot', name);
    // KM does not ask for a slot to be declared, and some KBs declare only the few that need it.
    const isLeft = nearest === undefined && (!declaresSlots || uses.length > FEW_USES);
    return isLeft ? [] : undeclaredWarnings('slot', uses, nearest);
  });
  const frames = namesUsedAs('frame', forms);
  const isUsedAsClass = (name: Sym): boolean => forms.some(({ used }) => used.class.includes(name));
  const ofStars = (suspects.get('star') ?? []).filter(
    ({ role, name }) => role === 'class' || (frames.has(withOtherStar(name)) && !isUsedAsClass(name)),
  );
  return [...ofClasses, ...ofSlots, ...ofStars.map(starWarning)];
}

function starWarning({ role, name, item }: Suspect): Problem {
  const [code, meant] = [
    role === 'class' ? 'undeclared-class' : 'undeclared-instance',
    printTerm(withOtherStar(name)),
  ] as const;
  return item.problem('warning', code, `${item.text} is declared nowhere.`, `Did you mean ${meant}?`, meant);
}

/** For the uses of one name. */
function undeclaredWarnings(kind: 'class' | 'slot', uses: readonly Suspect[], nearest: Sym | undefined): Problem[] {
  const [[{ item: first }], count] = [uses, uses.length];
  const { text } = first;
  const isCommon = count > FEW_USES;
  const message = `The ${kind} ${text} is ${isCommon ? `used ${count} times, but ` : ''}declared nowhere.`;
  const declaration = `(${text} has ${kind === 'class' ? '(superclasses (Thing))' : '(instance-of (Slot))'})`;
  const meant = nearest && printTerm(nearest);
  const fix = meant ? `Did you mean ${meant}? If not, declare it: ${declaration}.` : `Declare it: ${declaration}.`;
  // One edit would not mend the other uses.
  if (isCommon) return [first.problem('warning', `undeclared-${kind}`, message, fix)];
  return uses.map(({ item }) => item.problem('warning', `undeclared-${kind}`, message, fix, meant));
}
