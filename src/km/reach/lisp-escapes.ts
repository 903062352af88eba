import { List, NIL, QUOTE, Sym, type Term } from '../syntax/term.ts';
import { plain } from '../terms/notes.ts';
import { isQuoted } from '../terms/shapes.ts';
import { WordSet } from '../terms/words.ts';

const QUERIES = new WordSet('KM KM0 KM-INT KM-UNIQUE KM-UNIQUE0 KM-UNIQUE-INT');
const LAMBDA = new WordSet('LAMBDA');
const CONSTANTS = new WordSet('T');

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
  if (!(bare instanceof List && LAMBDA.has(bare.items[0]) && bare.items[1] instanceof List)) return undefined;
  const parameters = bare.items[1].items;
  const texts: Term[] = [];
  const isConfined = (form: Term): boolean => {
    if (form instanceof Sym) return form.isKeyword || CONSTANTS.has(form) || parameters.includes(form);
    if (!(form instanceof List) || form === NIL) return true;
    const [operator, ...operands] = form.items;
    if (operator === QUOTE) texts.push(...operands);
    else if (!(operator instanceof Sym) || (QUERIES.has(operator) && !isQuoted(operands[0]))) return false;
    else if (
      isDefined(operator) &&
      !HARMLESS.has(operator) &&
      !ITEM_OF_LIST.test(operator.name) &&
      !QUERIES.has(operator)
    )
      return false;
    return operator === QUOTE || operands.every(isConfined);
  };
  return parameters.every((each) => each instanceof Sym) && bare.items.slice(2).every(isConfined) ? texts : undefined;
}
