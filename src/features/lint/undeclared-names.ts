import { type Declarations, inverseName } from '../../index/declarations.ts';
import { type Item, nearestName, type Problem, printTerm, SLOTS, sym } from '../../km/index.ts';

/** Names that stand for something else, or that KM's conventions mark as instances. */
const NOT_DECLARABLE = /^($|[*_?:]|(Sub)?Self$|It2?$|The(Value|Values|Situation)$|nil$)/;
/** Slots that KM computes without counting them among its own, and the one that `test-cases` reads. */
const IMPLICIT_SLOTS = /^(bag2seq|seq2bag|full-all-instances|all-superslots|inverse12|test-case)$/;
/** A name that is used more often than this is no slip of the hand. It is reported once, at most. */
const FEW_USES = 4;
/** Each search passes over all the declared names. After this many comparisons, no more names are suggested. */
const MAX_COMPARISONS = 1_000_000;

/** Only the first few are kept, since each holds on to all the items around it. */
interface Uses {
  count: number;
  readonly first: Item[];
}

/** Gathers the uses of classes and slots that are declared nowhere. */
export class UndeclaredNames {
  private readonly classUses = new Map<string, Uses>();
  private readonly slotUses = new Map<string, Uses>();
  private comparisons = 0;

  constructor(private readonly declared: Declarations) {}

  useClass(item: Item): void {
    const { classes, frames } = this.declared;
    if (!(classes.has(item.name) || frames.has(item.name))) addUse(this.classUses, item);
  }

  useSlot(item: Item): void {
    const { slots, frames } = this.declared;
    const isDeclared = (name: string): boolean => slots.has(name) || frames.has(name) || IMPLICIT_SLOTS.test(name);
    if (!(isDeclared(item.name) || isDeclared(inverseName(item.name)))) addUse(this.slotUses, item);
  }

  problems(): Problem[] {
    const { classes, described, slots } = this.declared;
    const ofClasses = [...this.classUses].flatMap(([name, uses]) => {
      const nearest = this.nearest(name, described.has(name) ? [classes] : [classes, described]);
      // An `every` is enough to bring a class into being, unless its name looks like a slip.
      if (described.has(name) && nearest === undefined) return [];
      return warnings('class', uses, nearest, `(${uses.first[0].text} has (superclasses (Thing)))`);
    });
    const declaresSlots = slots.size > SLOTS.builtIn.members.length;
    // Many a name is one letter away from `log` or `last`.
    const known = [...slots].filter((slot) => slot.length > 6 || !SLOTS.builtIn.has(sym(slot)));
    const inverses = known.map(inverseName);
    const ofSlots = [...this.slotUses].flatMap(([name, uses]) => {
      const nearest = this.nearest(name, name.endsWith('-of') ? [known, inverses] : [known]);
      // KM does not ask for a slot to be declared, and some KBs declare none.
      if (nearest === undefined && (!declaresSlots || uses.count > FEW_USES)) return [];
      return warnings('slot', uses, nearest, `(${uses.first[0].text} has (instance-of (Slot)))`);
    });
    return [...ofClasses, ...ofSlots];
  }

  private nearest(name: string, groups: readonly Iterable<string>[]): string | undefined {
    if (this.comparisons > MAX_COMPARISONS) return undefined;
    const candidates = groups.flatMap((group) => [...group]);
    this.comparisons += candidates.length;
    return nearestName(name, candidates);
  }
}

function addUse(table: Map<string, Uses>, item: Item): void {
  if (NOT_DECLARABLE.test(item.name)) return;
  const uses = table.get(item.name) ?? { count: 0, first: [] };
  table.set(item.name, uses);
  if (++uses.count <= FEW_USES) uses.first.push(item);
}

function warnings(
  kind: 'class' | 'slot',
  { count, first }: Uses,
  nearest: string | undefined,
  declaration: string,
): Problem[] {
  const isCommon = count > FEW_USES;
  const message = `The ${kind} ${first[0].text} is ${isCommon ? `used ${count} times, but ` : ''}declared nowhere.`;
  const fix =
    nearest === undefined
      ? `Declare it: ${declaration}.`
      : `Did you mean ${printTerm(sym(nearest))}? If not, declare it: ${declaration}.`;
  return (isCommon ? first.slice(0, 1) : first).map((use) =>
    use.problem('warning', `undeclared-${kind}`, message, fix),
  );
}
