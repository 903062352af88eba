import { type Reference, referencesIn } from '../lisp/references.ts';
import { QUOTE, Sym, startsWith, sym, type Term } from '../syntax/term.ts';
import { plain } from '../terms/notes.ts';
import { isQuoted } from '../terms/shapes.ts';
import { W, WordSet } from '../terms/words.ts';

const QUERIES = new WordSet('KM KM0 KM-INT KM-UNIQUE KM-UNIQUE0 KM-UNIQUE-INT');
const LAMBDA = sym('LAMBDA');

/** These evaluate their arguments, and can make neither a name nor an expression. */
const HARMLESS = new WordSet(`IF WHEN UNLESS AND OR NOT NULL PROGN EQ EQL EQUAL = /= < <= > >= + - * / ABS MIN MAX
  FIRST SECOND THIRD NTH LENGTH ATOM LISTP CONSP SYMBOLP NUMBERP STRINGP
  STRING STRING= STRING-UPCASE STRING-DOWNCASE CHAR SUBSEQ`);
const ITEM_OF_LIST = /^CA[AD]{0,3}R$/;

/**
 * The KM text that a `#'` escape holds, if that is all of the KB that it can look at. So it is for one that calls only
 * harmless functions, those that no Lisp defines, and KM on quoted text. Otherwise undefined.
 */
export function textInEscape(code: Term, isDefined: (name: Sym) => boolean): Term[] | undefined {
  const bare = plain(code);
  if (bare instanceof Sym) return isDefined(bare) ? undefined : [];
  if (!startsWith(bare, LAMBDA)) return undefined;
  const texts: Term[] = [];
  const isConfined = ({ kind, name, at }: Reference): boolean => {
    const [operator, ...operands] = at.items;
    if (kind === 'special' && name === QUOTE) texts.push(...operands);
    if (operator === QUOTE) return true;
    if (kind !== 'call') return kind === 'special' ? at === bare : kind === 'read' && name === W.T;
    if (QUERIES.has(name)) return operator === name && isQuoted(operands[0]);
    return HARMLESS.has(name) || ITEM_OF_LIST.test(name.name) || !isDefined(name);
  };
  return referencesIn(bare, () => false).every(isConfined) ? texts : undefined;
}
