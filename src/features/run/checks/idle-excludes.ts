import { closureOf } from '../../../common/collections.ts';
import { type Comparison, isDescription } from '../../../compare/index.ts';
import { didYouMean, differInDigits, Speller } from '../../../index/index.ts';
import {
  brief,
  descriptionOf,
  isAnonymous,
  isNamedInstance,
  isNothing,
  isReservedWord,
  isStructure,
  type KbView,
  kindByConvention,
  kindOf,
  List,
  printTerm,
  Sym,
  stemOf,
  sym,
  type Term,
  W,
  withoutStar,
} from '../../../km/index.ts';
import { accentHint } from './speller.ts';
import type { Mistake } from './unchecked.ts';

// An `excludes` passes when nothing matches it, so a mistake in it makes a test that can never fail.

/** For an `excludes` that has passed: why the first of its values that cannot match what was meant cannot. */
export function mistakeInExcludes(comparison: Comparison): Mistake | undefined {
  const { values, actual, context } = comparison;
  const word = values.find((value) => value instanceof Sym && isReservedWord(value));
  if (word !== undefined) {
    const fix =
      word === W.an
        ? 'Start a description with "a", as in (a Engine).'
        : 'List the values themselves, or describe one as (a Class with …). Other expressions are not evaluated.';
    return { message: `This excludes the word ${printTerm(word)}, which is never a value.`, fix };
  }
  const answer = new AnswerOutline(actual, context.labels.kb);
  for (const value of values) {
    const isLabel = isAnonymous(value);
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
    const fix = hasStrayQuotes ? 'Double quotes make a KM string: remove them.' : accentHint(printTerm(value), [meant]);
    return `The answer has ${meant}. ${fix ?? 'Write that.'}`;
  }
  return value instanceof Sym ? answer.fixForName(value) : undefined;
}

/** A list that KM has no value like: it is no structure, set, quote, function or class description. */
function isPlainList(term: Term): boolean {
  const kind = kindOf(term);
  const isValue = kind === 'collection' || kind === 'quote' || kind === 'lisp' || kind === 'class-description';
  return term instanceof List && !isValue && !isStructure(term);
}

type Kind = 'value' | 'class' | 'slot';

/** What an excluded value may have been meant for. A name that the KB has is never taken for a misspelling. */
class AnswerOutline {
  /** Only Lisp can give one. */
  readonly hasPlainList: boolean;
  private readonly byBareText = new Map<string, Term>();
  private readonly classes: Set<Sym>;
  private readonly instances: Sym[];
  private readonly speller = new Speller<Kind>((kind) => this.namesOf(kind));

  constructor(
    private readonly values: readonly Term[],
    private readonly kb: KbView,
  ) {
    for (const value of values) if (!(value instanceof List)) this.byBareText.set(bareText(value), value);
    this.hasPlainList = values.some(isPlainList);
    this.instances = values.filter((each): each is Sym => isAnonymous(each) || isNamedInstance(each));
    const direct = this.instances.flatMap((instance) => kb.classesOf(instance));
    this.classes = closureOf(direct, (each) => kb.superclassesOf(each));
  }

  /** The value of the answer that differs only in quotes, case or a star. */
  inOtherNotation(value: Term): string | undefined {
    const meant = this.byBareText.get(bareText(value));
    if (meant === undefined) return undefined;
    const areBothReal = meant instanceof Sym && value instanceof Sym && this.kb.knows(value);
    const areBothText = typeof meant === 'string' && typeof value === 'string';
    const looksAlike = accentHint(printTerm(value), [printTerm(meant)]) !== undefined;
    return (areBothReal || areBothText) && !looksAlike ? undefined : printTerm(meant);
  }

  fixForName(name: Sym): string | undefined {
    const hasOnlyInstances = this.values.length > 0 && this.instances.length === this.values.length;
    if (this.classes.has(name) || (hasOnlyInstances && kindByConvention(name) === 'class' && this.kb.isClass(name))) {
      return `${name.name} is the class itself. For any instance of it, write (a ${name.name}).`;
    }
    return this.misspelling('value', name);
  }

  fixForClass(name: Sym): string | undefined {
    return this.classes.has(name) ? undefined : this.misspelling('class', name);
  }

  fixForDescription(description: List): string | undefined {
    const { className, fillers = [] } = descriptionOf(description) ?? {};
    let fix = className && this.fixForClass(className);
    for (const { slot } of fillers) if (!this.kb.isUsedAsSlot(slot)) fix ??= this.misspelling('slot', slot);
    return fix;
  }

  private misspelling(kind: Kind, name: Sym): string | undefined {
    const nearest = this.kb.knows(name) ? undefined : this.speller.nearest(kind, name);
    return nearest && !differInDigits(name, nearest) ? didYouMean(kind, name, nearest) : undefined;
  }

  private namesOf(kind: Kind): Iterable<Sym> {
    const { classes, instances, kb } = this;
    if (kind !== 'slot') return kind === 'class' ? classes : this.values.filter((value) => value instanceof Sym);
    return [...instances.flatMap((each) => kb.ownSlots(each)), ...[...classes].flatMap((each) => kb.memberSlots(each))];
  }
}

function bareText(value: Term): string {
  const text = typeof value === 'string' ? value : printTerm(value);
  const bare = withoutStar(text).toLowerCase().normalize();
  return bare === 'true' ? 't' : bare;
}
