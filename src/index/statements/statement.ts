import {
  type Form,
  fillerOf,
  formOf,
  Item,
  itemsOf,
  kindOf,
  List,
  printTerm,
  type Range,
  type ReadForm,
  rangeOf,
  Sym,
  subterms,
  type Term,
  type Verb,
  verbNamed,
} from '../../km/index.ts';
import { definitionIn } from '../lisp.ts';
import { type Enclosure, scopeAfter, scopeWithin, scopeWords } from './scopes.ts';

/** A term, and the text that it was read from. */
export interface Written {
  readonly term: Term;
  readonly range: Range;
}

/** The least that a file can say: what one form gives one slot of one frame, or else a whole form. */
export interface Statement {
  /** `lisp`: a form of a Lisp file. `form`: any other that gives no slots. */
  readonly kind: 'fact' | 'rule' | 'definition' | 'form' | 'lisp';
  /** Such as `the parts of every Car`. A statement that is edited keeps its subject. */
  readonly subject: string;
  /** Equal for statements that say the same, however they are laid out. */
  readonly key: string;
  /** Absent for a whole form, and for the slots that `a-prototype` gives. */
  readonly verb?: Verb;
  /** The name or expression before the verb. */
  readonly owner?: Term;
  /** The owner, if it is a name. */
  readonly frame?: Sym;
  /** It starts with `every`, so it speaks of the owner's instances. */
  readonly isAboutInstances?: boolean;
  readonly slot?: Sym;
  /** The slot's expressions, without their comment tags. */
  readonly values: readonly Written[];
  /** The Lisp function, macro or variable that it defines or sets. */
  readonly defines?: Sym;
  /** What it stands in, outermost first. None in the global situation. */
  readonly scopes: readonly Enclosure[];
  /** The class whose prototype is being built. */
  readonly prototype?: Sym;
  /** The slot's list of expressions, or the whole form within any `in-situation`. */
  readonly body: Term;
  /** Its `(slot (values))`, or else the top-level form. */
  readonly range: Range;
  /** The top-level form, which the statements of its other slots share. */
  readonly form: ReadForm;
}

type Setting = Pick<Statement, 'form' | 'scopes' | 'prototype'>;

/** What the top-level forms of a KM file say, in order. */
export function statementsIn(forms: readonly ReadForm[]): Statement[] {
  let current: Enclosure | undefined;
  return forms.flatMap((form) => {
    const next = scopeAfter(form.term, current);
    // The forms that open and close a prototype are part of it. One that changes the situation is in none.
    const scope = next === current ? current : [next, current].find((each) => each?.kind === 'prototype');
    current = next;
    const prototype = scope?.kind === 'prototype' && scope.name instanceof Sym ? scope.name : undefined;
    return split(form.term, { form, scopes: scope ? [scope] : [], prototype });
  });
}

export function lispStatement(form: ReadForm): Statement {
  return wholeForm('lisp', form.term, { form, scopes: [] });
}

/** What a form says, if it stands in the place of the one that holds `neighbour`. */
export function statementsLike(neighbour: Statement, form: ReadForm): Statement[] {
  const { scopes, prototype } = neighbour;
  const outside = scopes.filter(({ opener }) => kindOf(opener) !== 'scoped');
  return split(form.term, { form, scopes: outside, prototype });
}

/** Every name in it, those of its scopes too, as often as it has each. */
export function namesOf({ scopes, owner, slot, body }: Statement): Sym[] {
  const terms = [...scopes.map(({ name }) => name), owner, slot, body].filter((term) => term !== undefined);
  return subterms(terms).filter((term) => term instanceof Sym);
}

function split(term: Term, setting: Setting): Statement[] {
  const form = formOf(term);
  // A comment tag outside the slots would be in no slot's key, so an edit of it would go unseen.
  const hasTag = form.parts.length + form.keywords.length < itemsOf(term).length;
  if (form.kind === 'scoped' && !hasTag) {
    return split(form.body, { ...setting, scopes: [...setting.scopes, scopeWithin(form, term)] });
  }
  const givesSlots = form.kind === 'fact' || form.kind === 'rule' || form.word === 'a-prototype';
  const statements = givesSlots && !hasTag ? slotStatements(form, setting) : [];
  return statements.length > 0 ? statements : [wholeForm('form', term, setting)];
}

/** None if a slot is malformed. */
function slotStatements(form: Form, setting: Setting): Statement[] {
  const { word, frame, className, fillers = [] } = form;
  const [verb, owner, isAboutInstances] = [verbNamed(word), frame ?? className, form.kind === 'rule'];
  if (owner === undefined) return [];
  const kind = verb?.defines ? 'definition' : isAboutInstances ? 'rule' : 'fact';
  const article = { definition: 'the definition of ', rule: 'every ', fact: '' }[kind];
  const where = scopeWords(setting.scopes);
  const whose = verb ? `${article}${printTerm(owner)}${where}` : where.slice(' in '.length);
  const ownership = verb && { verb, owner, frame: owner instanceof Sym ? owner : undefined, isAboutInstances };
  const statements: Statement[] = [];
  for (const filler of fillers) {
    const { slot, written: body } = fillerOf(filler) ?? {};
    if (!(slot && body && filler instanceof List)) return [];
    const subject = `the ${printTerm(slot)} of ${whose}`;
    const range = rangeOf(filler) ?? setting.form.span;
    const key = `${subject} ${word} ${printTerm(body)}`;
    const values = Item.of({ term: body })
      .children()
      .map((value) => ({ term: value.term, range: value.range ?? range }));
    statements.push({ ...setting, ...ownership, kind, subject, key, slot, values, body, range });
  }
  return statements;
}

function wholeForm(kind: 'form' | 'lisp', body: Term, setting: Setting): Statement {
  const items = itemsOf(body);
  const opening = items.slice(0, 2).map((item) => (item instanceof List ? '(…)' : printTerm(item)));
  if (items.length > 2) opening.push('…');
  const where = scopeWords(setting.scopes);
  return {
    ...setting,
    kind,
    subject: `the form ${items.length === 0 ? printTerm(body) : `(${opening.join(' ')})`}${where}`,
    key: printTerm(body) + where,
    defines: kind === 'lisp' || kindOf(body) === 'lisp' ? definitionIn(body)?.name : undefined,
    values: [],
    body,
    range: setting.form.span,
  };
}
