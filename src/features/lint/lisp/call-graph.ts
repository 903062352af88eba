import { builtInLispNames, kmVariables, type LispReference, type Sym } from '../../../km/index.ts';
import { keyOf, type Need, needOf, type Program, sourceOf, type Unit } from './program.ts';

/** A need, and the place that has it. An infix operator has no such place. */
export interface Use {
  readonly need: Need;
  readonly unit?: Unit;
  readonly reference?: LispReference;
}

export interface Reachable {
  /** The forms of the program that the starting points can lead to. */
  readonly units: ReadonlySet<Unit>;
  /** One use of each name that neither the program nor km-test provides: a call, if there is one. */
  readonly unmet: readonly Use[];
}

let builtIns: ReadonlySet<string> | undefined;

export function isBuiltIn(need: Need): boolean {
  builtIns ??= new Set([
    ...[...builtInLispNames()].map((name) => `function ${name}`),
    ...kmVariables().map((name) => keyOf({ space: 'variable', name })),
  ]);
  return builtIns.has(keyOf(need));
}

/** With `atLoad`, only those that loading the unit meets. */
export function usesIn(unit: Unit, { atLoad = false } = {}): Use[] {
  return unit.references.flatMap((reference) => {
    const need = atLoad && reference.isDeferred ? undefined : needOf(reference);
    return need ? [{ need, unit, reference }] : [];
  });
}

export function operatorUses(operators: Iterable<Sym>): Use[] {
  return [...operators].map((name) => ({ need: { space: 'operator', name } }));
}

export function reachableFrom(program: Program, start: readonly Use[]): Reachable {
  const units = new Set<Unit>();
  const unmet = new Map<string, Use>();
  const uses = [...start];
  for (const use of uses) {
    const { need } = use;
    // Every file may set one of KM's variables, and none is needed for that.
    if (need.space === 'variable' && isBuiltIn(need)) continue;
    const providers = program.providersOf(need);
    // A word in a table is taken for a function only if its own file has one of that name.
    if (use.reference?.kind === 'datum' && !providers.some((unit) => use.unit && sourceOf(unit) === sourceOf(use.unit)))
      continue;
    if (
      program.definersOf(need).length === 0 &&
      !isBuiltIn(need) &&
      unmet.get(keyOf(need))?.reference?.kind !== 'call'
    ) {
      unmet.set(keyOf(need), use);
    }
    for (const unit of providers.filter((each) => !units.has(each))) {
      units.add(unit);
      for (const further of usesIn(unit)) uses.push(further);
    }
  }
  return { units, unmet: [...unmet.values()] };
}
