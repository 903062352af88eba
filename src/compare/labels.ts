import { getOrMake } from '../common/collections.ts';
import {
  formOf,
  givesValues,
  isAnonymous,
  type KbView,
  List,
  list,
  Sym,
  sym,
  type Term,
  withoutTrailingDigits,
} from '../km/index.ts';
import { CompareError } from './compare-error.ts';
import { anonymousNames } from './names.ts';

const LISTED_LABELS = 20;

/** From labels to the names that KM gave the individuals. */
export type Bindings = ReadonlyMap<Sym, Sym>;

/** What the part of a form that holds a name does. */
type Role = 'question' | 'assertion';

/** What the labels of one test mean so far. */
export class Labels {
  private readonly names = new Map<Sym, Sym>();
  /** The first label that each name was given, and how many names had one before it. */
  private readonly taken = new Map<Sym, { readonly label: Sym; readonly rank: number }>();
  private readonly retired = new Set<Sym>();
  /** For each stem, from a number that is not free to a higher one. None in between is free either. */
  private readonly skips = new Map<string, Map<number, number>>();

  constructor(
    readonly kb: KbView,
    /** True for a name that is written in a file of the KB. */
    private readonly isInKbFile: (name: Sym) => boolean = () => false,
  ) {}

  nameOf(label: Sym): Sym | undefined {
    return this.names.get(label);
  }

  isTaken(name: Sym): boolean {
    return this.taken.has(name);
  }

  bind(bindings: Iterable<readonly [label: Sym, name: Sym]>): void {
    for (const [label, name] of bindings) {
      this.names.set(label, name);
      if (!this.taken.has(name)) this.taken.set(name, { label, rank: this.taken.size });
    }
  }

  /** Each of these stands for itself from now on. */
  addLiterals(names: Iterable<Sym>): void {
    for (const name of names) this.bind([[name, name]]);
  }

  /** True if the KB was told this name, as opposed to making it up. */
  isLiteral(name: Sym): boolean {
    return (this.kb.knows(name) && !this.kb.isGenerated(name)) || this.isInKbFile(name);
  }

  /** The oldest label of the individual that the name stands for. Unification can give one individual several. */
  labelOf(name: Sym): Sym | undefined {
    const individual = this.kb.resolve(name);
    const names = this.keepsAliases(individual)
      ? [individual, ...this.kb.aliasesOf(individual)]
      : [...this.taken.keys()];
    const labelled = names.filter((each) => this.taken.has(each) && this.kb.resolve(each) === individual);
    const [oldest] = labelled.flatMap((each) => this.taken.get(each) ?? []).sort((a, b) => a.rank - b.rank);
    return oldest?.label;
  }

  /** A number has no frame to keep them in. A deleted frame has lost them, and is still known if it is built in. */
  private keepsAliases(individual: Term): individual is Sym {
    return individual instanceof Sym && this.kb.knows(individual) && !this.kb.isBuiltIn(individual);
  }

  /** The lowest number, from `start` on, that makes with the stem a label that is neither bound nor retired. */
  firstFreeNumber(stem: string, start: number): number {
    const skips = getOrMake(this.skips, stem, () => new Map<number, number>());
    const passed: number[] = [];
    let number = start;
    while (!this.isFree(numberedLabel(stem, number))) {
      passed.push(number);
      number = skips.get(number) ?? number + 1;
    }
    for (const each of passed) skips.set(each, number);
    return number;
  }

  /** Keeps these from being given out from now on. An expected answer may still bind them. */
  retire(labels: readonly Sym[]): void {
    for (const label of labels) this.retired.add(label);
  }

  private isFree(label: Sym): boolean {
    return !this.names.has(label) && !this.retired.has(label);
  }

  /** The form as KM must see it. Its other anonymous names become literals, unless they rely on the name counter. */
  substitute(form: Term): Term {
    if (anonymousNames([form]).size === 0) return form;
    const unknown = new Map<Sym, Role>();
    const result = this.replace(form, 'question', unknown);
    if (unknown.size === 0) return result;
    for (const [name, role] of unknown) {
      if (role === 'question' && withoutTrailingDigits(name.name) !== name.name && !this.isLiteral(name))
        throw this.unknownLabel(name);
    }
    this.addLiterals(unknown.keys());
    return result;
  }

  private replace(term: Term, within: Role, unknown: Map<Sym, Role>): Term {
    if (term instanceof List) {
      const role = within === 'assertion' || isAssertion(term) ? 'assertion' : 'question';
      let items: Term[] | undefined;
      for (let index = 0; index < term.items.length; index++) {
        const replaced = this.replace(term.items[index], role, unknown);
        if (replaced === term.items[index]) continue;
        items ??= term.items.slice();
        items[index] = replaced;
      }
      return items ? list(items, term) : term;
    }
    if (!isAnonymous(term)) return term;
    const name = this.names.get(term);
    if (name === undefined && unknown.get(term) !== 'assertion') unknown.set(term, within);
    return name ?? term;
  }

  private unknownLabel({ name }: Sym): CompareError {
    const known = [...this.names.keys()].map((label) => label.name);
    const more = known.length > LISTED_LABELS ? ` and ${known.length - LISTED_LABELS} more` : '';
    const listed =
      known.length === 0 ? 'No label is known yet' : `Known labels: ${known.slice(0, LISTED_LABELS).join(', ')}${more}`;
    const message = `${name} is an unknown label. ${listed}.`;
    const fix = `Name it first in the expect or includes of an earlier step of this test.`;
    return new CompareError('unknown-label', message, fix);
  }
}

export function numberedLabel(stem: string, number: number): Sym {
  return sym(`_${stem}${number}`);
}

function isAssertion(term: Term): boolean {
  const { word } = formOf(term);
  return givesValues(word) || word === '==' || word === 'assert' || word === 'in-every-situation';
}
