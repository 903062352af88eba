// The misspelt names in text that runs on top of a KB. Such text may use any name that the KB does, declared or not.

import { getOrMake, groupBy } from '../../common/collections.ts';
import { type Declarations, isOneSlipFrom, isSureMisspelling, Speller } from '../../index/index.ts';
import {
  BUILT_IN_CLASSES,
  isNamedInstance,
  type Problem,
  printTerm,
  type Sym,
  usualInverse,
  withOtherStar,
} from '../../km/index.ts';
import { type NameUses, namesUsedAs, type Role, type Suspect } from './undeclared-names.ts';

const GROUPS = {
  class: ['classes', 'described'],
  slot: ['slots', 'usedSlots'],
  frame: ['instances', 'frames'],
} as const;
/** With its star. */
const SHORT_NAME = 4;
const KINDS = { class: 'class', slot: 'slot', frame: 'instance' } as const;

/** The names that some text declares, and those that its `forms` use. Each set is made when it is first needed. */
export class KnownNames {
  private readonly byRole = new Map<Role, ReadonlySet<Sym>>();
  private readonly speller = new Speller((role: Role) =>
    [...this.namesAs(role)].filter((name) => (role === 'frame' ? isNamedInstance(name) : !BUILT_IN_CLASSES.has(name))),
  );

  constructor(
    private readonly declared: Declarations,
    private readonly forms: readonly NameUses[] = [],
  ) {}

  has(role: Role, name: Sym): boolean {
    if (role === 'slot') return [name, usualInverse(name)].some((each) => this.namesAs(role).has(each));
    return this.namesAs('class').has(name) || this.namesAs('frame').has(name);
  }

  meantBy(role: Role, name: Sym): Sym | undefined {
    const nearest = this.speller.nearest(role, name);
    if (nearest === undefined || nearest === withOtherStar(name)) return nearest;
    // Individuals have names that are closer to each other than those of classes and slots.
    const isSlip = isNamedInstance(name) && name.name.length > SHORT_NAME && isOneSlipFrom(name.name, nearest.name);
    return (role !== 'frame' || isSlip) && isSureMisspelling(name, nearest) ? nearest : undefined;
  }

  private namesAs(role: Role): ReadonlySet<Sym> {
    const { declared, forms } = this;
    return getOrMake(
      this.byRole,
      role,
      () => new Set([...GROUPS[role].flatMap((group) => [...declared[group]]), ...namesUsedAs(role, forms)]),
    );
  }
}

/** `own` is what the texts declare. */
export function misspeltNames(suspects: readonly Suspect[], own: Declarations, inKb: KnownNames): Problem[] {
  const inTexts = new KnownNames(own);
  return [...groupBy(suspects, ({ role, name }) => `${role} ${name.name}`).values()].flatMap((uses) => {
    const [{ role, name }] = uses;
    if (inKb.has(role, name) || isMadeBy(uses, own)) return [];
    // One test may have the class `Hat`, and another the instance `*Hat`.
    const mayBeOwn = !inTexts.has(role, name) && !inTexts.has(role, withOtherStar(name));
    const meant = inKb.meantBy(role, name) ?? (mayBeOwn ? inTexts.meantBy(role, name) : undefined);
    return meant ? uses.map((use) => warning(use, meant)) : [];
  });
}

/** A class needs a rule, an instance a form of its own, and a slot must be both given and asked for. */
function isMadeBy(uses: readonly Suspect[], { described, frames, instances, usedSlots }: Declarations): boolean {
  const [{ role, name }] = uses;
  if (role !== 'slot') return [described, frames, instances].some((names) => names.has(name));
  const isGiven = usedSlots.has(name) || usedSlots.has(usualInverse(name));
  return isGiven && uses.some(({ isGiven }) => !isGiven);
}

function warning({ role, item }: Suspect, meant: Sym): Problem {
  const [kind, text] = [KINDS[role], printTerm(meant)];
  const message = `The ${kind} ${item.text} is declared nowhere.`;
  return item.problem('warning', `undeclared-${kind}`, message, `Did you mean ${text}?`, text);
}
