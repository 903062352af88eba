import { isLispFile } from '../../kb/paths/file-names.ts';
import {
  itemSpans,
  itemsOf,
  List,
  nameOf,
  printTerm,
  type Range,
  type ReadForm,
  rangeOf,
  readForms,
  type Source,
  Sym,
  type Term,
  type Verb,
  verbNamed,
} from '../../km/index.ts';
import { type Scope, scopeAfter, scopeWords, unwrap } from './scopes.ts';

const DEFINERS = /^(def(un|macro|var|parameter|constant)|setq)$/i;
const SET_OPERATOR = /^(&&!?|===)$/;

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
  readonly scopes: readonly Scope[];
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

/** What the file says, in order. Forms that cannot be read are left out. */
export function statementsOf(source: Source): Statement[] {
  const isLisp = isLispFile(source.file);
  const forms = [...readForms(source, () => {}, { foldCase: isLisp })];
  if (isLisp) return forms.map((form) => wholeForm('lisp', form.term, { form, scopes: [] }));
  let current: Scope | undefined;
  return forms.flatMap((form) => {
    const next = scopeAfter(form.term, current);
    // The forms that open and close a prototype are part of it. One that changes the situation is in none.
    const scope = next === current ? current : [next, current].find((each) => each?.kind === 'prototype');
    current = next;
    const prototype = scope?.kind === 'prototype' && scope.name instanceof Sym ? scope.name : undefined;
    return statementsIn(form.term, { form, scopes: scope ? [scope] : [], prototype });
  });
}

/** What a form says, if it stands in the place of the one that holds `neighbour`. */
export function statementsLike(neighbour: Statement, form: ReadForm): Statement[] {
  const { scopes, prototype } = neighbour;
  const around = scopes.slice(0, scopes.length - wrappingsOf(neighbour.form.term));
  return statementsIn(form.term, { form, scopes: around, prototype });
}

function wrappingsOf(term: Term): number {
  const wrapped = unwrap(term);
  return wrapped ? 1 + wrappingsOf(wrapped.inner) : 0;
}

function statementsIn(term: Term, setting: Setting): Statement[] {
  const wrapped = unwrap(term);
  if (wrapped) return statementsIn(wrapped.inner, { ...setting, scopes: [...setting.scopes, wrapped.scope] });

  const items = itemsOf(term);
  const isAboutInstances = nameOf(items[0]) === 'every';
  const opensPrototype = nameOf(items[0]) === 'a-prototype' && nameOf(items[2]) === 'with';
  const [owner, word, ...fillers] = isAboutInstances || opensPrototype ? items.slice(1) : items;
  const verb = verbNamed(nameOf(word));
  if (!(opensPrototype || verb) || fillers.length === 0 || !fillers.every(isFiller)) {
    return [wholeForm('form', term, setting)];
  }
  const kind = kindOf(verb, { isAboutInstances });
  const article = { definition: 'the definition of ', rule: 'every ', fact: '' }[kind];
  const where = scopeWords(setting.scopes);
  const whose = opensPrototype ? where.slice(' in '.length) : `${article}${printTerm(owner)}${where}`;
  const ownership = verb && { verb, owner, frame: owner instanceof Sym ? owner : undefined, isAboutInstances };
  return fillers.map((filler) => {
    const [slot, body] = filler.items;
    const subject = `the ${printTerm(slot)} of ${whose}`;
    const range = rangeOf(filler) ?? setting.form.span;
    const key = `${subject} ${nameOf(word)} ${printTerm(body)}`;
    return { ...setting, ...ownership, kind, subject, key, slot, values: valuesIn(body, range), body, range };
  });
}

function kindOf(verb: Verb | undefined, { isAboutInstances = false }): 'fact' | 'rule' | 'definition' {
  if (verb?.defines) return 'definition';
  return isAboutInstances ? 'rule' : 'fact';
}

/** `((a) && (b))` is one expression, and not a list of three. */
function valuesIn(body: List, around: Range): Written[] {
  if (SET_OPERATOR.test(nameOf(body.items[1]))) return [{ term: body, range: rangeOf(body) ?? around }];
  const ranges = itemSpans(body);
  const values = body.items.map((term, index) => ({ term, range: ranges[index] }));
  return values.filter(({ term }) => !(term instanceof Sym && term.isTag));
}

function wholeForm(kind: 'form' | 'lisp', body: Term, setting: Setting): Statement {
  const items = itemsOf(body);
  const [head, name] = items;
  const opening = items.slice(0, 2).map((item) => (item instanceof List ? '(…)' : printTerm(item)));
  if (items.length > 2) opening.push('…');
  const where = scopeWords(setting.scopes);
  return {
    ...setting,
    kind,
    subject: `the form ${items.length === 0 ? printTerm(body) : `(${opening.join(' ')})`}${where}`,
    key: printTerm(body) + where,
    defines: DEFINERS.test(nameOf(head)) && name instanceof Sym ? name : undefined,
    values: [],
    body,
    range: setting.form.span,
  };
}

function isFiller(term: Term): term is List & { readonly items: readonly [Sym, List] } {
  const [slot, values, extra] = itemsOf(term);
  return slot instanceof Sym && values instanceof List && extra === undefined;
}
