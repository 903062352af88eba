import { groupBy } from '../common/group-by.ts';
import { unmatched } from '../common/unmatched.ts';
import { itemsOf, type KbView, printTerm, type Rule, Sym, sym, type Term } from '../km/index.ts';
import type { Probe } from './probe.ts';

const A = sym('a');

/** What a description, `(a Class with (slot values))`, gives one slot. */
interface Detail {
  readonly className: Sym;
  readonly slot: Sym;
  readonly values: Term;
}

/** An edit inside a description changes the instance that it makes, but not its class. These questions look at it. */
export class InnerProbes {
  private readonly rules: readonly Map<Sym, Rule[]>[];

  constructor(versions: readonly KbView[]) {
    this.rules = versions.map((kb) => groupBy(kb.rules(), ({ frame }) => frame));
  }

  /** One step further into the answer, for each detail that the class's own rules give in only one version. */
  within(probe: Probe): Probe[] {
    const [base, head] = this.rules.map((rules) => detailsAt(probe, rules.get(probe.frame) ?? []));
    const edited = [...unmatched(base, head, textOf), ...unmatched(head, base, textOf)];
    return [...groupBy(edited, ({ className, slot }) => `${className.name} ${slot.name}`).values()].map(
      ([{ className, slot }]) => ({ ...probe, inner: [...(probe.inner ?? []), { className, slot }] }),
    );
  }
}

function detailsAt({ slot, onInstance, inner = [] }: Probe, rules: readonly Rule[]): Detail[] {
  let details = rules.filter((rule) => onInstance && rule.slot === slot).flatMap((rule) => detailsIn(rule.expression));
  for (const step of inner) {
    details = details
      .filter((each) => each.className === step.className && each.slot === step.slot)
      .flatMap(({ values }) => detailsIn(values));
  }
  return details;
}

/** Those of the outermost descriptions in an expression. */
function detailsIn(expression: Term): Detail[] {
  const [head, className, , ...fillers] = itemsOf(expression);
  if (head !== A || !(className instanceof Sym)) return itemsOf(expression).flatMap(detailsIn);
  return fillers
    .map(itemsOf)
    .flatMap(([slot, values]) => (slot instanceof Sym && values ? { className, slot, values } : []));
}

function textOf({ className, slot, values }: Detail): string {
  return `${className.name} ${slot.name} ${printTerm(values)}`;
}
