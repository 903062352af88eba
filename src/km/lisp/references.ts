// What a piece of Lisp code names, found from its text alone.
import {
  BACKQUOTE,
  COMMA,
  COMMA_AT,
  FUNCTION,
  itemsOf,
  List,
  NIL,
  nameOf,
  QUOTE,
  Sym,
  startsWith,
  sym,
  type Term,
} from '../syntax/term.ts';

type Definition = 'function' | 'macro' | 'variable';

export interface Reference {
  /**
   * `mention` is a name that may be called: it is quoted, or stands where a macro decides what it means.
   * `datum` is one that only heads a list in quoted data, and so is seldom a function.
   * `assign` gives a global variable a new value, and `alter` changes the one that it has.
   * `special` heads a list that is no call, such as `LET` or `QUOTE`.
   */
  readonly kind: 'call' | 'mention' | 'datum' | 'read' | 'assign' | 'alter' | 'special' | Definition;
  readonly name: Sym;
  /** The innermost list around it. */
  readonly at: List;
  /** It is in the body of a definition, so that evaluating the code does not reach it. */
  readonly isDeferred: boolean;
  /** For a `call`: the function is put into a template, as `,#'name`, and is not run there. */
  readonly isOnlyNamed?: boolean;
  /** For an `assign` or a `variable`: the expression that gives the value. */
  readonly value?: Term;
}

interface Context {
  readonly at: List;
  readonly variables: readonly Term[];
  readonly functions: readonly Term[];
  readonly isOnlyNamed?: boolean;
  /** Quoted lists are most likely code here: in a macro, or under `eval`. */
  readonly quotesCode?: boolean;
  readonly isDeferred: boolean;
}

const LAMBDA = sym('LAMBDA');
const GET = sym('GET');
/** Stands for a property of symbols, or another place, that the text does not name. */
export const ANY_PROPERTY = sym('any property');
const TAKES_NO_CODE = /^(DECLARE|DECLAIM|GO|IN-PACKAGE|DEFPACKAGE|DEFINE-CONDITION|DEFCLASS|DEFTYPE)$/;
const LOOKS_LIKE_MACRO = /^(WITH-|DO-|DEF)|-(BIND|CASE)$/;
/** The argument that is the place, or that holds it. */
const ALTERED_ARGUMENT = new Map(
  Object.entries({ PUSH: 1, PUSHNEW: 1, POP: 0, INCF: 0, DECF: 0, REMF: 0, NCONC: 0, REMHASH: 1, CLRHASH: 0 }),
);
const HOLDER_ARGUMENT = new Map(Object.entries({ GETHASH: 1, NTH: 1, ASSOC: 1 }));
const TAKES_FUNCTION = /^(FUNCALL|APPLY|MAPC(AR|AN)?|SOME|EVERY|REDUCE|(REMOVE|FIND|MEMBER)-IF(-NOT)?)$/;

/** `isMacro` knows the macros that the program defines. Local variables and functions are left out. */
export function referencesIn(code: Term, isMacro: (name: Sym) => boolean): Reference[] {
  const walker = new Walker(isMacro);
  walker.code(code, { at: NIL, variables: [], functions: [], isDeferred: false });
  return walker.found;
}

/** A property of symbols counts as a variable. */
function propertyIn(key: Term | undefined): Sym {
  return startsWith(key, QUOTE) ? sym(`the property ${nameOf(key.items[1])}`) : ANY_PROPERTY;
}

export function isProperty(name: Sym): boolean {
  return name === ANY_PROPERTY || name.name.startsWith('the property ');
}

function namesIn(pattern: Term): Term[] {
  return pattern instanceof List ? pattern.items.flatMap(namesIn) : [pattern];
}

function withVariables(context: Context, names: readonly Term[]): Context {
  return { ...context, variables: [...context.variables, ...names] };
}

class Walker {
  readonly found: Reference[] = [];

  constructor(private readonly isMacro: (name: Sym) => boolean) {}

  code(code: Term | undefined, outer: Context): void {
    if (!(code instanceof List)) return this.note('read', code, outer);
    const context = { ...outer, at: code };
    const [head, ...args] = code.items;
    if (!(head instanceof Sym)) return this.body(code.items, context);
    if (this.isMacro(head)) {
      this.note('call', head, context);
      for (const arg of args) this.macroArgument(arg, context);
    } else if (
      this.definition(head.name, args, context) ||
      this.binding(head.name, args, context) ||
      this.special(head, args, context)
    ) {
      this.found.push({ kind: 'special', name: head, at: code, isDeferred: context.isDeferred });
    } else this.call(head, args, context);
  }

  private body(forms: readonly Term[], context: Context): void {
    for (const form of forms) this.code(form, context);
  }

  private note(kind: Reference['kind'], name: Term | undefined, context: Context, value?: Term): void {
    if (!(name instanceof Sym) || name.isKeyword) return;
    const locals = kind === 'call' || kind === 'mention' || kind === 'datum' ? context.functions : context.variables;
    const isDefinition = kind === 'function' || kind === 'macro' || kind === 'variable';
    if (isDefinition || !locals.includes(name)) {
      const { at, isDeferred, isOnlyNamed } = context;
      this.found.push({ kind, name, at, isDeferred, isOnlyNamed, value });
    }
  }

  /** False if the operator defines nothing. */
  private definition(operator: string, [name, ...rest]: readonly Term[], context: Context): boolean {
    if (/^DEF(UN|MACRO|METHOD|GENERIC)$/.test(operator)) {
      this.note(operator === 'DEFMACRO' ? 'macro' : 'function', name instanceof List ? name.items[1] : name, context);
      if (operator === 'DEFUN' || operator === 'DEFMACRO') {
        this.lambda(rest, { ...context, isDeferred: true, quotesCode: operator === 'DEFMACRO' });
      }
    } else if (/^DEF(VAR|PARAMETER|CONSTANT)$/.test(operator)) {
      this.note('variable', name, context, rest[0]);
      this.code(rest[0], context);
    } else if (operator === 'DEFSTRUCT') {
      for (const each of structureFunctions(name, rest)) this.note('function', each, context);
    } else return false;
    return true;
  }

  /** False if the operator binds nothing. */
  private binding(operator: string, args: readonly Term[], context: Context): boolean {
    const [first = NIL, ...rest] = args;
    if (/^(LAMBDA|LET\*?|PROG\*?)$/.test(operator)) this.lambda(args, context);
    else if (/^DO\*?$/.test(operator)) this.lambda([first, ...itemsOf(rest[0]), ...rest.slice(1)], context);
    else if (/^(DOLIST|DOTIMES|WITH-OUTPUT-TO-STRING)$/.test(operator)) {
      this.body([...itemsOf(first).slice(1), ...rest], withVariables(context, itemsOf(first).slice(0, 1)));
    } else if (/^(MULTIPLE-VALUE|DESTRUCTURING)-BIND$/.test(operator)) {
      this.body(rest, withVariables(context, namesIn(first)));
    } else if (/^(FLET|LABELS|MACROLET)$/.test(operator)) {
      const locals = itemsOf(first).map(itemsOf);
      const inner = { ...context, functions: [...context.functions, ...locals.map(([name]) => name)] };
      for (const local of locals) this.lambda(local.slice(1), operator === 'LABELS' ? inner : context);
      if (operator === 'MACROLET') for (const form of rest) this.macroArgument(form, inner);
      else this.body(rest, inner);
    } else if (operator === 'LOOP') this.loop(args, context);
    else return false;
    return true;
  }

  private lambda([parameters, ...body]: readonly Term[], context: Context): void {
    let inner = context;
    for (const parameter of itemsOf(parameters)) {
      const [name = NIL, ...codes] = parameter instanceof List ? parameter.items : [parameter];
      this.code(codes[0], inner);
      inner = withVariables(inner, [...namesIn(name), ...codes.slice(1).filter((code) => code instanceof Sym)]);
      this.body(codes.slice(1), inner);
    }
    this.body(body, inner);
  }

  private loop(words: readonly Term[], context: Context): void {
    const isBound = (index: number): boolean => {
      const before = nameOf(words[index - 1]).replace(/^:/, '');
      return /^(FOR|AS|WITH|INTO|USING|OF-TYPE|AND)$/.test(before);
    };
    const bound = words.filter((_, index) => isBound(index)).flatMap(namesIn);
    const codes = words.filter((_, index) => !isBound(index));
    this.body(codes, withVariables(context, bound));
  }

  /** False if the operator is a function, or a macro that is not known. */
  private special(head: Sym, args: readonly Term[], context: Context): boolean {
    const operator = head.name;
    const [first = NIL, ...rest] = args;
    if (head === QUOTE || head === BACKQUOTE) this.data(first, context);
    else if (head === FUNCTION) this.functionName(first, context);
    else if (operator === 'EVAL') this.code(first, { ...context, quotesCode: true });
    else if (operator === 'COND') this.body(args.flatMap(itemsOf), context);
    else if (/^[EC]?(TYPE)?CASE$/.test(operator)) {
      this.body([first, ...rest.flatMap((clause) => itemsOf(clause).slice(1))], context);
    } else if (operator === 'HANDLER-CASE') {
      this.code(first, context);
      for (const clause of rest) this.lambda(itemsOf(clause).slice(1), context);
    } else if (/^P?SET[QF]$/.test(operator)) {
      for (const [index, arg] of args.entries()) {
        if (index % 2 === 1) this.code(arg, context);
        else if (arg instanceof List) this.place(arg, context);
        else this.note('assign', arg, context, args[index + 1]);
      }
    } else if (operator === 'MULTIPLE-VALUE-SETQ') {
      for (const name of itemsOf(first)) this.note('assign', name, context);
      this.body(rest, context);
    } else if (/^(THE|BLOCK|RETURN-FROM|EVAL-WHEN|WITH-TIMEOUT)$/.test(operator)) this.body(rest, context);
    else if (operator === 'CHECK-TYPE' || operator === 'ASSERT') this.code(first, context);
    else if (operator === 'VECTOR-LITERAL') this.data(first, context);
    else return TAKES_NO_CODE.test(operator);
    return true;
  }

  private call(head: Sym, args: readonly Term[], context: Context): void {
    this.note('call', head, context);
    if (head === GET) this.note('read', propertyIn(args[1]), context);
    for (const [index, arg] of args.entries()) {
      if (LOOKS_LIKE_MACRO.test(head.name)) this.macroArgument(arg, context);
      else if (index === ALTERED_ARGUMENT.get(head.name)) this.place(arg, context);
      else if (index === 0 && TAKES_FUNCTION.test(head.name) && startsWith(arg, QUOTE)) {
        this.functionName(arg.items[1], context);
      } else this.code(arg, context);
    }
  }

  private functionName(name: Term | undefined, context: Context): void {
    if (startsWith(name, LAMBDA)) this.code(name, context);
    else this.note('call', name, context);
  }

  private place(place: Term, context: Context): void {
    const [head, , key] = itemsOf(place);
    if (head === GET) this.note('alter', propertyIn(key), context);
    else if (head instanceof Sym && this.isMacro(head)) this.note('alter', ANY_PROPERTY, context);
    let holder: Term | undefined = place;
    while (holder instanceof List) holder = holder.items[1 + (HOLDER_ARGUMENT.get(nameOf(holder.items[0])) ?? 0)];
    this.note('alter', holder, context);
    this.code(place, context);
  }

  /** Most likely code, but the macro may take it for anything. */
  private macroArgument(arg: Term, context: Context): void {
    const start = this.found.length;
    this.code(arg, context);
    for (let i = start; i < this.found.length; i++) {
      if (this.found[i].kind === 'call') this.found[i] = { ...this.found[i], kind: 'mention' };
    }
  }

  private data(data: Term, context: Context): void {
    if (!(data instanceof List)) return this.note('mention', data, context);
    const { items } = data;
    if (items[0] === FUNCTION) this.note('mention', items[1], context);
    else this.note(context.quotesCode ? 'mention' : 'datum', items[0] === QUOTE ? items[1] : items[0], context);
    for (const [index, item] of items.entries()) {
      const isFilledIn = items[index - 1] === COMMA || items[index - 1] === COMMA_AT;
      if (isFilledIn && startsWith(item, FUNCTION) && item.items[1] instanceof Sym) {
        this.note('call', item.items[1], { ...context, isOnlyNamed: true });
      } else if (isFilledIn) this.code(item, context);
      else if (item instanceof List) this.data(item, context);
      else if (/^\*.+\*$/.test(nameOf(item))) this.note('read', item, context);
    }
  }
}

function structureFunctions(header: Term | undefined, slots: readonly Term[]): Term[] {
  const [type, ...options] = header instanceof List ? header.items : [header];
  const given = (key: string): Term[] =>
    options.filter((option) => startsWith(option, sym(key))).map((option) => itemsOf(option)[1] ?? NIL);
  const name = nameOf(type);
  const [prefix = `${name}-`] = given(':CONC-NAME').map((text) => (typeof text === 'string' ? text : nameOf(text)));
  const readers = slots.map((slot) => prefix + nameOf(slot instanceof List ? slot.items[0] : slot));
  const usual = [`MAKE-${name}`, `COPY-${name}`, `${name}-P`, ...readers].map(sym);
  return [...usual, ...[':CONSTRUCTOR', ':PREDICATE', ':COPIER'].flatMap(given)];
}
