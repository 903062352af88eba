import { type Comparison, isDescription, isNothing, stemOf } from '../../../compare/index.ts';
import {
  brief,
  isReservedWord,
  type KbView,
  List,
  NameIndex,
  printTerm,
  Sym,
  sym,
  type Term,
} from '../../../km/index.ts';
import { differInDigits, spellingHint } from './speller.ts';
import type { Slip } from './unchecked.ts';

// An `excludes` passes when nothing matches it, so a slip in it makes a test that can never fail.

/** What a list starts with if it can be a value: a structure's keyword, a quote, a class description. */
const VALUE_HEAD = /^(:\w+|quote|function|the-class)$/i;

/** For an `excludes` that has passed: why the first of its values that cannot match what was meant cannot. */
export function slipInExcludes(comparison: Comparison): Slip | undefined {
  const { values, actual, context } = comparison;
  const word = values.find((value) => value instanceof Sym && isReservedWord(value));
  if (word !== undefined) {
    const fix =
      word === sym('an')
        ? 'Start a description with "a", as in (a Engine).'
        : 'List the values themselves, or describe one as (a Class with …). Other expressions are not evaluated.';
    return { message: `This excludes the word ${printTerm(word)}, which is never a value.`, fix };
  }
  const answer = new AnswerOutline(actual, context.labels.kb);
  for (const value of values) {
    const isLabel = value instanceof Sym && value.isAnonymous;
    if (isLabel && (context.labels.nameOf(value) || comparison.expected.comments.has(value))) continue;
    const fix = isLabel ? answer.fixForClass(sym(stemOf(value))) : fixFor(value, answer);
    if (fix !== undefined) return { message: `Excluding ${brief(value)} checks nothing here.`, fix };
  }
  return undefined;
}

function fixFor(value: Term, answer: AnswerOutline): string | undefined {
  if (isNothing(value)) return 'NIL is never a value of an answer. Use count, or includes.';
  if (isDescription(value)) return answer.fixForDescription(value);
  if (value instanceof List) {
    if (!isPlainList(value) || answer.hasPlainList) return undefined;
    return 'No value is a plain list. Remove its parentheses, or describe an instance as (a Class with …).';
  }
  const meant = answer.inOtherNotation(value);
  if (meant !== undefined) {
    const hasStrayQuotes = typeof value === 'string' && !meant.startsWith('"');
    return `The answer has ${meant}. ${hasStrayQuotes ? 'Double quotes make a KM string: remove them.' : 'Write that.'}`;
  }
  return value instanceof Sym ? answer.fixForName(value) : undefined;
}

function isPlainList(term: Term): boolean {
  if (!(term instanceof List)) return false;
  const [head] = term.items;
  return !(head instanceof Sym && VALUE_HEAD.test(head.name));
}

/** What an excluded value may have been meant for. A name that the KB has is never taken for a misspelling. */
class AnswerOutline {
  /** Only Lisp can give one. */
  readonly hasPlainList: boolean;
  private readonly byBareText = new Map<string, Term>();
  private readonly classes = new Set<Sym>();
  private readonly instances: Sym[];
  private readonly spellings = new Map<'value' | 'class' | 'slot', NameIndex>();

  constructor(
    private readonly values: readonly Term[],
    private readonly kb: KbView,
  ) {
    for (const value of values) if (!(value instanceof List)) this.byBareText.set(bareText(value), value);
    this.hasPlainList = values.some(isPlainList);
    this.instances = values.filter((value) => value instanceof Sym).filter(({ name }) => /^[*_]/.test(name));
    for (const instance of this.instances) for (const direct of kb.classesOf(instance)) this.classes.add(direct);
    for (const each of this.classes) for (const above of kb.superclassesOf(each)) this.classes.add(above);
  }

  /** The value of the answer that differs only in quotes, case or a star. */
  inOtherNotation(value: Term): string | undefined {
    const meant = this.byBareText.get(bareText(value));
    if (meant === undefined) return undefined;
    const areBothReal = meant instanceof Sym && value instanceof Sym && this.kb.knows(value);
    const areBothText = typeof meant === 'string' && typeof value === 'string';
    return areBothReal || areBothText ? undefined : printTerm(meant);
  }

  fixForName(name: Sym): string | undefined {
    const hasOnlyInstances = this.values.length > 0 && this.instances.length === this.values.length;
    if (this.classes.has(name) || (hasOnlyInstances && /^\p{Lu}/u.test(name.name) && this.kb.isClass(name))) {
      return `${name.name} is the class itself. For any instance of it, write (a ${name.name}).`;
    }
    return this.misspelling('value', name, () => this.values.filter((value) => value instanceof Sym));
  }

  fixForClass(name: Sym): string | undefined {
    return this.classes.has(name) ? undefined : this.misspelling('class', name, () => [...this.classes]);
  }

  fixForDescription({ items: [, className, ...rest] }: List): string | undefined {
    const slotsInAnswer = (): Sym[] => [
      ...this.instances.flatMap((instance) => this.kb.ownSlots(instance)),
      ...[...this.classes].flatMap((each) => this.kb.memberSlots(each)),
    ];
    let fix = this.fixForClass(className as Sym);
    for (const pair of rest) {
      const slot = pair instanceof List ? pair.items[0] : undefined;
      if (slot instanceof Sym && !this.kb.isUsedAsSlot(slot)) fix ??= this.misspelling('slot', slot, slotsInAnswer);
    }
    return fix;
  }

  private misspelling(kind: 'value' | 'class' | 'slot', name: Sym, candidates: () => Sym[]): string | undefined {
    if (this.kb.knows(name)) return undefined;
    const index = this.spellings.get(kind) ?? new NameIndex(new Set(candidates().map((each) => each.name)));
    this.spellings.set(kind, index);
    const nearest = index.nearest(name.name);
    if (nearest === undefined || differInDigits(name.name, nearest)) return undefined;
    return spellingHint(kind, name.name, nearest);
  }
}

function bareText(value: Term): string {
  const text = typeof value === 'string' ? value : printTerm(value);
  const bare = text.replace(/^\*/, '').toLowerCase();
  return bare === 'true' ? 't' : bare;
}
