import { isLispFile } from '../kb/paths/file-names.ts';
import { List, printTerm, readForms, type Source, Sym, type Term } from '../km/index.ts';

const VERBS = /^(has|also-has|now-has|also-hasnt|has-definition|now-has-definition)$/;
const PLACES = new Set(['in-situation', 'in-theory', 'in-every-situation']);

/** The least that a file can say: what one form gives one slot of one frame, or else a whole form. */
export interface Statement {
  readonly kind: 'fact' | 'rule' | 'definition' | 'form' | 'lisp';
  /** Such as `the parts of every Car`. A statement that is edited keeps its subject. */
  readonly subject: string;
  /** Equal for statements that say the same, however they are laid out. */
  readonly key: string;
  /** Absent if an expression stands for the frame. */
  readonly frame?: Sym;
  readonly slot?: Sym;
  /** The class whose prototype is being built. */
  readonly prototype?: Sym;
  /** The slot's expressions, or the whole form. */
  readonly body: Term;
  readonly source: Source;
  readonly offset: number;
  /** The top-level form's range. */
  readonly start: number;
  readonly end: number;
}

type Setting = Pick<Statement, 'source' | 'start' | 'end' | 'prototype'> & { readonly where: string };

/** What the file says, in order. Forms that cannot be read are left out. */
export function statementsOf(source: Source): Statement[] {
  const foldCase = isLispFile(source.file);
  let prototype: Sym | undefined;
  return [...readForms(source, () => {}, { foldCase })].flatMap(({ term, span, end }) => {
    const [head, second] = itemsOf(term);
    if (nameOf(head) === 'a-prototype' && second instanceof Sym) prototype = second;
    const where = prototype ? ` in the prototype of ${printTerm(prototype)}` : '';
    const setting = { source, start: span.offset, end, prototype, where };
    if (nameOf(head) === 'end-prototype') prototype = undefined;
    return foldCase ? [wholeForm('lisp', term, setting)] : statementsIn(term, setting);
  });
}

function statementsIn(form: Term, setting: Setting): Statement[] {
  const items = itemsOf(form);
  const head = nameOf(items[0]);
  if (PLACES.has(head) && items.length > 2) {
    const place = items.slice(0, -1).map((item) => printTerm(item));
    const where = ` ${place.join(' ').replaceAll(/^in-(every-)?/g, (words) => words.replaceAll('-', ' '))}`;
    return statementsIn(items[items.length - 1], { ...setting, where: where + setting.where });
  }
  const opensPrototype = head === 'a-prototype' && nameOf(items[2]) === 'with';
  const [owner, verb, ...fillers] = head === 'every' || opensPrototype ? items.slice(1) : items;
  if (!(opensPrototype || VERBS.test(nameOf(verb))) || fillers.length === 0 || !fillers.every(isFiller)) {
    return [wholeForm('form', form, setting)];
  }
  const kind = nameOf(verb).endsWith('definition') ? 'definition' : head === 'every' ? 'rule' : 'fact';
  const article = { definition: 'the definition of ', rule: 'every ', fact: '' }[kind];
  const { where, ...place } = setting;
  const whose = opensPrototype ? where.slice(' in '.length) : `${article}${printTerm(owner)}${where}`;
  return fillers.map(({ items: [slot, body], offset }) => {
    const subject = `the ${printTerm(slot)} of ${whose}`;
    return {
      ...place,
      kind,
      subject,
      key: `${subject} ${nameOf(verb)} ${printTerm(body)}`,
      frame: owner instanceof Sym && !opensPrototype ? owner : undefined,
      slot: slot as Sym,
      body,
      offset,
    };
  });
}

function wholeForm(kind: 'form' | 'lisp', body: Term, { where, ...place }: Setting): Statement {
  const opening = itemsOf(body).slice(0, 2);
  const words = opening.map((item) => (item instanceof List ? '(…)' : printTerm(item))).join(' ');
  const form = opening.length === 0 ? printTerm(body) : `(${words}${itemsOf(body).length > 2 ? ' …' : ''})`;
  return {
    ...place,
    kind,
    subject: `the form ${form}${where}`,
    key: printTerm(body) + where,
    body,
    offset: place.start,
  };
}

function isFiller(term: Term): term is List {
  const [slot, values, extra] = itemsOf(term);
  return slot instanceof Sym && values instanceof List && extra === undefined;
}

export function itemsOf(term: Term | undefined): readonly Term[] {
  return term instanceof List ? term.items : [];
}

function nameOf(term: Term | undefined): string {
  return term instanceof Sym ? term.name : '';
}
