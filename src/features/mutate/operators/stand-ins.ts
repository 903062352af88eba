import { groupBy } from '../../../common/group-by.ts';
import type { Statement } from '../../../index/statements/statements.ts';
import {
  formOf,
  isLispVariable,
  isNamedInstance,
  isNumber,
  isPlainName,
  type KbView,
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

export interface Relative {
  readonly name: Sym;
  readonly operator: Operator;
}

interface Signature {
  readonly domain: string;
  readonly range: string;
}

/** Picks the name that an author might have written in place of another. The choice depends on the KB alone. */
export class StandIns {
  private readonly children = new Map<Sym, Sym[]>();
  private readonly instances: Map<Sym, Sym[]>;
  private readonly signatures = new Map<Sym, Signature>();
  private readonly slots: Sym[];
  private readonly slotsByRange: Map<string, Sym[]>;
  private readonly slotsBySignature: Map<string, Sym[]>;

  constructor(
    statements: readonly Statement[],
    readonly kb: KbView,
    documentation: Documentation,
  ) {
    const frames = sorted(kb.frames().filter((name) => !(kb.isBuiltIn(name) || name.isAnonymous || name.isTag)));
    for (const name of frames.filter((each) => kb.isClass(each))) {
      for (const parent of kb.superclassesOf(name)) {
        const siblings = this.children.get(parent) ?? [];
        siblings.push(name);
        this.children.set(parent, siblings);
      }
    }
    const slots = new Set(frames.filter((name) => kb.isSlot(name)));
    const instances = frames.filter((name) => !(slots.has(name) || kb.isClass(name)));
    this.instances = groupBy(instances, (name) => this.classOf(name));

    const numeric = new Set<Sym>();
    for (const { slot, body, values } of statements) {
      if (slot) slots.add(slot);
      if (slot && values.some(({ term }) => isNumeric(term))) numeric.add(slot);
      for (const asked of subterms([body]).map(slotAskedBy)) if (isPlainName(asked)) slots.add(asked);
    }
    this.slots = sorted([...slots].filter((slot) => !(kb.isBuiltIn(slot) || documentation.isForPeople(slot))));
    for (const slot of slots) {
      const range = this.declared(slot, W.range, W.domain) || (numeric.has(slot) ? 'Number' : '');
      this.signatures.set(slot, { domain: this.declared(slot, W.domain, W.range), range });
    }
    this.slotsByRange = groupBy(this.slots, (slot) => this.signatureOf(slot).range);
    this.slotsBySignature = groupBy(this.slots, (slot) => JSON.stringify(this.signatureOf(slot)));
  }

  /** One parent, one child and one sibling, where there is one that `fits`. */
  relativesOf(name: Sym, fits: (other: Sym) => boolean = () => true): Relative[] {
    if (this.kb.isBuiltIn(name)) {
      const relative = BUILT_IN_RELATIVES.get(name.name);
      return relative && fits(relative.name) ? [relative] : [];
    }
    const declared = sorted(this.kb.superclassesOf(name));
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
    const signature = this.signatureOf(slot);
    const groups = [
      this.slotsBySignature.get(JSON.stringify(signature)),
      this.slotsByRange.get(signature.range),
      this.slots,
    ];
    const neighbours = nearby.filter(
      (other) => other !== slot && this.slots[indexAfter(other, this.slots) - 1] === other,
    );
    const candidates = [...neighbours, ...groups.flatMap((group) => following(slot, group) ?? [])];
    const likeness = (other: Sym): number => {
      const { domain, range } = this.signatureOf(other);
      return (range === signature.range ? 2 : 0) + (domain === signature.domain ? 1 : 0);
    };
    return candidates.sort((a, b) => likeness(b) - likeness(a))[0];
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

  private classOf(name: Sym): Sym {
    return sorted(this.kb.classesOf(name))[0] ?? W.Thing;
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

function sorted(names: readonly Sym[]): Sym[] {
  return [...names].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** How many of the sorted names are not after this one. */
function indexAfter({ name }: Sym, names: readonly Sym[]): number {
  let low = 0;
  let high = names.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (names[middle].name <= name) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The next of the sorted names that fits, going round. */
function following(name: Sym, names: readonly Sym[] = [], fits: (other: Sym) => boolean = () => true): Sym | undefined {
  const start = indexAfter(name, names);
  for (let step = 0; step < names.length; step++) {
    const other = names[(start + step) % names.length];
    if (other !== name && fits(other)) return other;
  }
  return undefined;
}
