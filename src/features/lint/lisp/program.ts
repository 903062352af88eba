// The call graph of some Lisp: what each form provides, and what it needs.
import { indexBy } from '../../../common/collections.ts';
import {
  builtInLispNames,
  kmVariables,
  type LispReference,
  type ReadForm,
  type Source,
  type Sym,
  W,
} from '../../../km/index.ts';

/** A top-level Lisp form, or a piece of Lisp in KM text. */
export interface Unit {
  readonly form: ReadForm;
  readonly references: readonly LispReference[];
}

/** Functions, variables and infix operators have their names apart. */
export interface Need {
  readonly space: 'function' | 'variable' | 'operator';
  readonly name: Sym;
}

/** A need, and the place that has it. An infix operator has no such place. */
export interface Use {
  readonly need: Need;
  readonly unit?: Unit;
  readonly reference?: LispReference;
}

function keyOf({ space, name }: Need): string {
  return `${space} ${name.name}`;
}

let builtIns: ReadonlySet<string> | undefined;

export function isBuiltIn(need: Need): boolean {
  builtIns ??= new Set([
    ...[...builtInLispNames()].map((name) => `function ${name}`),
    ...kmVariables().map((name) => keyOf({ space: 'variable', name })),
  ]);
  return builtIns.has(keyOf(need));
}

/** What has to be defined for the reference to work, if anything. */
function needOf({ kind, name }: LispReference): Need | undefined {
  if (kind === 'call' || kind === 'mention' || kind === 'datum') return { space: 'function', name };
  return kind === 'read' || kind === 'alter' ? { space: 'variable', name } : undefined;
}

/** With `atLoad`, only those that loading the unit meets. */
export function usesIn(unit: Unit, { atLoad = false } = {}): Use[] {
  return unit.references.flatMap((reference) => {
    const need = atLoad && reference.isDeferred ? undefined : needOf(reference);
    return need ? [{ need, unit, reference }] : [];
  });
}

export function sourceOf({ form }: Unit): Source {
  return form.span.source;
}

/** What loading the unit defines, or gives a value. */
function provisions({ references }: Unit): Need[] {
  const addsOperators = references.some(
    ({ kind, name }) => name === W.infixOperators && (kind === 'assign' || kind === 'alter'),
  );
  return references.flatMap(({ kind, name, isDeferred }): Need[] => {
    if (kind === 'function' || kind === 'macro') return [{ space: 'function', name }];
    if (isDeferred) return [];
    if (kind === 'variable' || kind === 'assign' || kind === 'alter') return [{ space: 'variable', name }];
    return (kind === 'mention' || kind === 'datum') && addsOperators ? [{ space: 'operator', name }] : [];
  });
}

/** Some Lisp, by what each of its forms provides. */
export class Program {
  private readonly providers: ReadonlyMap<string, readonly Unit[]>;

  constructor(readonly units: readonly Unit[]) {
    this.providers = indexBy(units, (unit) => provisions(unit).map(keyOf));
  }

  /** The infix operators that it may register. */
  get operators(): Sym[] {
    return this.units.flatMap(provisions).flatMap(({ space, name }) => (space === 'operator' ? name : []));
  }

  /** Those that do more than add to a variable which another has made. */
  definersOf(need: Need): Unit[] {
    const makes = ({ kind, name }: LispReference): boolean =>
      name === need.name && (kind === 'variable' || kind === 'assign');
    return this.providersOf(need).filter((unit) => need.space !== 'variable' || unit.references.some(makes));
  }

  providersOf(need: Need): readonly Unit[] {
    return this.providers.get(keyOf(need)) ?? [];
  }

  /**
   * `units` are the forms that the starting points can lead to. `unmet` has one use of each name that neither the program
   * nor km-test provides: a call, if there is one.
   */
  reachableFrom(start: readonly Use[]): { units: Set<Unit>; unmet: Use[] } {
    const units = new Set<Unit>();
    const unmet = new Map<string, Use>();
    const uses = [...start];
    for (const use of uses) {
      const { need, unit: user, reference } = use;
      // Every file may set one of KM's variables, and none is needed for that.
      if (need.space === 'variable' && isBuiltIn(need)) continue;
      const providers = this.providersOf(need);
      // A word in a table is taken for a function only if its own file has one of that name.
      if (reference?.kind === 'datum' && !providers.some((unit) => user && sourceOf(unit) === sourceOf(user))) continue;
      const isUnmet = this.definersOf(need).length === 0 && !isBuiltIn(need);
      if (isUnmet && unmet.get(keyOf(need))?.reference?.kind !== 'call') unmet.set(keyOf(need), use);
      for (const unit of providers.filter((each) => !units.has(each))) {
        units.add(unit);
        for (const further of usesIn(unit)) uses.push(further);
      }
    }
    return { units, unmet: [...unmet.values()] };
  }
}
