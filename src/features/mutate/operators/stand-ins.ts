import { groupBy, indexBy } from '../../../common/collections.ts';
import type { Statement } from '../../../index/index.ts';
import {
  formOf,
  isLispVariable,
  isNamedInstance,
  isNumber,
  isPlainName,
  type KbView,
  List,
  looksLikeInverse,
  printTerm,
  SLOTS,
  Sym,
  slotAskedBy,
  subterms,
  sym,
  type Term,
  usualInverse,
  W,
} from '../../../km/index.ts';
import type { Documentation } from './documentation.ts';
import type { Operator } from './mutant.ts';

/** The other built-in classes say what a frame is for, so changing them is no slip. */
const BUILT_IN_RELATIVES = new Map<string, Relative>([
  ['Integer', { name: sym('Number'), operator: 'class-to-parent' }],
  ['Number', { name: sym('Integer'), operator: 'class-to-child' }],
  ['Exhaustive-Partition', { name: sym('Partition'), operator: 'class-to-parent' }],
]);

interface Relative {
  readonly name: Sym;
  readonly operator: Operator;
}

/** The domain and the range of a slot, as text. Each is empty if it is not known. */
interface Signature {
  readonly domain: string;
  readonly range: string;
}

/**
 * Picks the name that an author might have written in place of another. Of names that are equally like it, the next in
 * the KB's text wins, so the choice does not depend on how any name is spelt.
 */
export class StandIns {
  private readonly children: Map<Sym, Sym[]>;
  private readonly instances: Map<Sym, Sym[]>;
  private readonly signatures = new Map<Sym, Signature>();
  private readonly slots: Sym[];
  private readonly likest = new Map<Sym, Sym | undefined>();

  constructor(
    statements: readonly Statement[],
    readonly kb: KbView,
    private readonly documentation: Documentation,
  ) {
    const terms = subterms([...new Set(statements.map(({ form }) => form.term))]);
    const names = [...new Set(terms)].filter(isPlainName).filter((name) => !kb.isBuiltIn(name));
    const slots = new Set([
      ...statements.flatMap(({ slot }) => slot ?? []),
      ...terms.map((term) => (term instanceof List ? slotAskedBy(term) : undefined)).filter(isPlainName),
      ...names.filter((name) => kb.isSlot(name)),
    ]);
    const numeric = new Set(
      statements.filter(({ values }) => values.some(({ term }) => isNumeric(term))).map(({ slot }) => slot),
    );
    for (const slot of slots) {
      const range = this.declared(slot, W.range, W.domain) || (numeric.has(slot) ? 'Number' : '');
      this.signatures.set(slot, { domain: this.declared(slot, W.domain, W.range), range });
    }
    this.slots = names.filter((name) => this.isStandInSlot(name));

    const frames = names.filter((name) => kb.knows(name));
    this.children = indexBy(frames, (name) => (kb.isClass(name) ? kb.superclassesOf(name) : []));
    const instances = frames.filter((name) => !(kb.isSlot(name) || kb.isClass(name)));
    this.instances = groupBy(instances, (name) => this.classOf(name));
  }

  /** One parent, one child and one sibling, where there is one that `fits`. */
  relativesOf(name: Sym, fits: (other: Sym) => boolean = () => true): Relative[] {
    if (this.kb.isBuiltIn(name)) {
      const relative = BUILT_IN_RELATIVES.get(name.name);
      return relative && fits(relative.name) ? [relative] : [];
    }
    const declared = this.kb.superclassesOf(name);
    const parents = declared.length > 0 ? declared : [W.Thing];
    const siblings = parents.map((parent) => following(name, this.children.get(parent), fits));
    const choices: [Sym | undefined, Operator][] = [
      [parents.find(fits), 'class-to-parent'],
      [this.children.get(name)?.find(fits), 'class-to-child'],
      [siblings.find((sibling) => sibling !== undefined), 'class-to-sibling'],
    ];
    return choices.flatMap(([other, operator]) => (other ? [{ name: other, operator }] : []));
  }

  isSlot(name: Sym): boolean {
    return this.signatures.has(name);
  }

  /** The slot with the likest range and domain. Of equals, one that is written `nearby` wins. */
  slotFor(slot: Sym, nearby: readonly Sym[]): Sym | undefined {
    if (this.kb.isBuiltIn(slot)) return undefined;
    const { domain, range } = this.signatureOf(slot);
    const likeness = (other: Sym): number => {
      const its = this.signatureOf(other);
      return (its.range === range ? 2 : 0) + (its.domain === domain ? 1 : 0);
    };
    const next = (least: number): Sym | undefined => following(slot, this.slots, (other) => likeness(other) >= least);
    const likest = this.likest.get(slot) ?? next(3) ?? next(2) ?? next(1) ?? next(0);
    this.likest.set(slot, likest);
    const neighbours = nearby.filter((other) => other !== slot && this.isStandInSlot(other));
    return [...neighbours, likest ?? []].flat().sort((a, b) => likeness(b) - likeness(a))[0];
  }

  /** Another instance of its class, at best one that is written `nearby`. Failing that, a new name. */
  constantFor(name: Sym, nearby: readonly Sym[], fits: (other: Sym) => boolean = () => true): Sym {
    const className = this.classOf(name);
    const isAlike = (other: Sym): boolean =>
      other !== name &&
      [name, other].every((each) => isNamedInstance(each) || isLispVariable(each)) &&
      fits(other) &&
      !this.kb.isBuiltIn(other) &&
      this.classOf(other) === className;
    const classmates = className === W.Thing ? [] : this.instances.get(className);
    return nearby.find(isAlike) ?? following(name, classmates, fits) ?? this.newName(name);
  }

  newName({ name }: Sym): Sym {
    let number = 2;
    while (this.kb.knows(sym(`${name}-${number}`))) number++;
    return sym(`${name}-${number}`);
  }

  private isStandInSlot(name: Sym): boolean {
    return this.isSlot(name) && !this.kb.isBuiltIn(name) && !this.documentation.isForPeople(name);
  }

  private classOf(name: Sym): Sym {
    return this.kb.classesOf(name)[0] ?? W.Thing;
  }

  private signatureOf(slot: Sym): Signature {
    return this.signatures.get(slot) ?? { domain: '', range: '' };
  }

  /** The slot's `property`, or else the `opposite` property of its inverse. */
  private declared(slot: Sym, property: Sym, opposite: Sym): string {
    const own = this.kb.storedValues(slot, property);
    const [inverse = looksLikeInverse(slot) ? usualInverse(slot) : slot] = this.kb.storedValues(slot, W.inverse);
    const hasInverse = inverse instanceof Sym && inverse !== slot;
    const values = own.length === 0 && hasInverse ? this.kb.storedValues(inverse, opposite) : own;
    return values.map((value) => printTerm(value)).join(' ');
  }
}

function isNumeric(term: Term): boolean {
  const form = formOf(term);
  if (form.kind === 'conditional') return isNumeric(form.consequent);
  return (
    isNumber(term) || form.kind === 'arithmetic' || SLOTS.bagAggregate.has(form.slot) || SLOTS.counting.has(form.slot)
  );
}

/** The next of the names that fits, going round. */
function following(name: Sym, names: readonly Sym[] = [], fits: (other: Sym) => boolean): Sym | undefined {
  const start = names.indexOf(name) + 1;
  for (let step = 0; step < names.length; step++) {
    const other = names[(start + step) % names.length];
    if (other !== name && fits(other)) return other;
  }
  return undefined;
}
