import { groupBy } from '../../../common/group-by.ts';
import { type LispReference, lispReferencesIn, type ReadForm, type Source, type Sym, W } from '../../../km/index.ts';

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

export function keyOf({ space, name }: Need): string {
  return `${space} ${name.name}`;
}

/** What has to be defined for the reference to work, if anything. */
export function needOf({ kind, name }: LispReference): Need | undefined {
  if (kind === 'call' || kind === 'mention' || kind === 'datum') return { space: 'function', name };
  return kind === 'read' || kind === 'alter' ? { space: 'variable', name } : undefined;
}

export function sourceOf({ form }: Unit): Source {
  return form.span.source;
}

export function unitsOf(forms: readonly ReadForm[], macros: ReadonlySet<Sym>): Unit[] {
  return forms.map((form) => ({ form, references: lispReferencesIn(form.term, (name) => macros.has(name)) }));
}

export function macrosIn(forms: readonly ReadForm[]): Set<Sym> {
  const references = unitsOf(forms, new Set()).flatMap((unit) => unit.references);
  return new Set(references.filter(({ kind }) => kind === 'macro').map(({ name }) => name));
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
  private readonly providers: ReadonlyMap<string, readonly { readonly unit: Unit }[]>;

  constructor(readonly units: readonly Unit[]) {
    const entries = units.flatMap((unit) => provisions(unit).map((need) => ({ key: keyOf(need), unit })));
    this.providers = groupBy(entries, ({ key }) => key);
  }

  /** Those that do more than add to a variable which another has made. */
  definersOf(need: Need): Unit[] {
    const makes = ({ kind, name }: LispReference): boolean =>
      name === need.name && (kind === 'variable' || kind === 'assign');
    return this.providersOf(need).filter((unit) => need.space !== 'variable' || unit.references.some(makes));
  }

  providersOf(need: Need): Unit[] {
    return this.providers.get(keyOf(need))?.map(({ unit }) => unit) ?? [];
  }
}
