// The Lisp in KM text, and what a piece of Lisp defines. km/lisp/references.ts is the one walk over Lisp.
import { getOrMake } from '../common/collections.ts';
import {
  formOf,
  isLispVariable,
  isSetting,
  kindOf,
  type LispReference,
  List,
  lispReferencesIn,
  list,
  type ReadForm,
  Sym,
  sym,
  type Term,
  wordsOf,
} from '../km/index.ts';

/** Every list of a KB is tested, and this rules most out at once. */
const LISP_WORDS = new Set<Term>(wordsOf('lisp').flatMap((word) => [sym(word), sym(word.toUpperCase())]));
const DEFINES = new Set<LispReference['kind']>(['function', 'macro', 'variable']);

/** The code that a KM form runs: `(F 1)` for `(eval '(F 1))`, and `(SETQ *X* 1)` for `(setq *X* 1)`. */
export function codeOf(term: Term): Term | undefined {
  if (!(term instanceof List && LISP_WORDS.has(term.items[0])) || kindOf(term) !== 'lisp') return undefined;
  const { word, code = [] } = formOf(term);
  return word === 'eval' ? (formOf(code[0]).quoted ?? code[0]) : list([sym(word.toUpperCase()), ...code], term);
}

/** The Lisp in a KM form, and each name that stands where an infix operator would. */
interface LispInKm {
  readonly code: readonly ReadForm[];
  readonly operators: readonly Sym[];
}

const lispByForm = new WeakMap<ReadForm, LispInKm>();

export function lispInKm(form: ReadForm): LispInKm {
  return getOrMake(lispByForm, form, () => {
    const code: ReadForm[] = [];
    const operators = new Set<Sym>();
    const visit = (part: Term): void => {
      if (!(part instanceof List)) return;
      const term = codeOf(part);
      if (term !== undefined) code.push({ ...form, term });
      else if (part.items[1] instanceof Sym) operators.add(part.items[1]);
      part.items.forEach(visit);
    };
    visit(form.term);
    return { code, operators: [...operators] };
  });
}

/** `term` is a form of a Lisp file, or a KM form that runs Lisp. */
function referencesOf(term: Term): LispReference[] {
  return lispReferencesIn(codeOf(term) ?? term, () => false);
}

/** What the form itself defines or sets, as in `(defun NAME …)` and `(setq NAME …)`. */
export function definitionIn(term: Term): LispReference | undefined {
  const [first] = referencesOf(term);
  return first && (DEFINES.has(first.kind) || first.kind === 'assign') ? first : undefined;
}

/** True for the definition of a function or a macro. */
export function definesCode(term: Term): boolean {
  const kind = definitionIn(term)?.kind;
  return kind === 'function' || kind === 'macro';
}

/** The names that it defines, and the global variables that it sets or adds to, at any depth. */
export function definedBy(term: Term): Sym[] {
  const defines = ({ kind, name }: LispReference): boolean =>
    DEFINES.has(kind) || (isLispVariable(name) && (kind === 'assign' || (kind === 'alter' && !isSetting(name))));
  return referencesOf(term).flatMap((each) => (defines(each) ? [each.name] : []));
}

/** The expressions that the code sets the variable to. */
export function valuesGiven(variable: Sym, code: Term): Term[] {
  return referencesOf(code).flatMap(({ name, value }) => (name === variable && value !== undefined ? [value] : []));
}
