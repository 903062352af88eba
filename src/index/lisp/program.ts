import { groupBy } from '../../common/group-by.ts';
import {
  itemsOf,
  List,
  nameOf,
  type ReadForm,
  type Reference,
  referencesIn,
  type Source,
  Sym,
  sym,
  type Term,
} from '../../km/index.ts';

/** A top-level Lisp form, or a piece of Lisp in KM text. */
export interface Unit {
  readonly form: ReadForm;
  readonly references: readonly Reference[];
}

/** Functions, variables and infix operators have their names apart. */
export interface Need {
  readonly space: 'function' | 'variable' | 'operator';
  readonly name: Sym;
}

const OPERATORS = sym('*USER-DEFINED-INFIX-OPERATORS*');

export function keyOf({ space, name }: Need): string {
  return `${space} ${name.name}`;
}

/** What has to be defined for the reference to work, if anything. */
export function needOf({ kind, name }: Reference): Need | undefined {
  if (kind === 'call' || kind === 'mention' || kind === 'datum') return { space: 'function', name };
  return kind === 'read' || kind === 'alter' ? { space: 'variable', name } : undefined;
}

export function sourceOf({ form }: Unit): Source {
  return form.span.source;
}

export function unitsOf(forms: readonly ReadForm[], macros: ReadonlySet<Sym>): Unit[] {
  return forms.map((form) => ({ form, references: referencesIn(form.term, (name) => macros.has(name)) }));
}

export function macrosIn(forms: readonly ReadForm[]): Set<Sym> {
  const references = unitsOf(forms, new Set()).flatMap((unit) => unit.references);
  return new Set(references.filter(({ kind }) => kind === 'macro').map(({ name }) => name));
}

/** The Lisp in KM text, and each name that stands where an infix operator would. */
export function lispInKm(forms: readonly ReadForm[]): { code: ReadForm[]; operators: Set<Sym> } {
  const code: ReadForm[] = [];
  const operators = new Set<Sym>();
  const visit = (term: Term, form: ReadForm): void => {
    if (!(term instanceof List)) return;
    const { items } = term;
    const head = nameOf(items[0]);
    if (head === 'FUNCTION') code.push({ ...form, term });
    else if (head === 'EVAL' || head === 'eval') code.push({ ...form, term: unquoted(items[1] ?? term) });
    else if (/^(SETQ|setq|KEEPING-KB|keeping-kb)$/.test(head)) {
      code.push({ ...form, term: new List([sym(head.toUpperCase()), ...items.slice(1)], term.source, term.offset) });
    } else if (items[1] instanceof Sym) operators.add(items[1]);
    for (const item of items) visit(item, form);
  };
  for (const form of forms) visit(form.term, form);
  return { code, operators };
}

function unquoted(term: Term): Term {
  const [head, operand] = itemsOf(term);
  return nameOf(head) === 'QUOTE' && operand !== undefined ? operand : term;
}

/** What loading the unit defines, or gives a value. */
function provisions({ references }: Unit): Need[] {
  const addsOperators = references.some(
    ({ kind, name }) => name === OPERATORS && (kind === 'assign' || kind === 'alter'),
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
    const makes = ({ kind, name }: Reference): boolean =>
      name === need.name && (kind === 'variable' || kind === 'assign');
    return this.providersOf(need).filter((unit) => need.space !== 'variable' || unit.references.some(makes));
  }

  providersOf(need: Need): Unit[] {
    return this.providers.get(keyOf(need))?.map(({ unit }) => unit) ?? [];
  }
}
