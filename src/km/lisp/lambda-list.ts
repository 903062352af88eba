import { DOT } from '../syntax/foreign-literals.ts';
import { List, NIL, Sym, sym, type Term } from '../syntax/term.ts';
import { unknownKeyword } from './arguments.ts';
import { bareName, itemsOf, variableName } from './code.ts';
import { LispError, malformed, outsideSubset, wrongArgumentCount } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { ANY } from './operator.ts';
import type { Frame } from './scope.ts';
import { truth, type Value } from './values.ts';

interface Parameter {
  /** A variable, or a lambda list that takes the argument apart. */
  readonly target: Sym | LambdaList;
  readonly initial: Term;
  readonly supplied?: Sym;
  readonly keyword?: Term;
}

type Section = 'required' | 'optional' | 'rest' | 'key' | 'aux';

const SECTIONS = new Map<string, Section>([
  ['&OPTIONAL', 'optional'],
  ['&REST', 'rest'],
  ['&BODY', 'rest'],
  ['&KEY', 'key'],
  ['&AUX', 'aux'],
]);

/** The parameters of a function, a macro or a `destructuring-bind`. */
export class LambdaList {
  private readonly sections: Record<Section, Parameter[]> = { required: [], optional: [], rest: [], key: [], aux: [] };
  private takesKeys = false;
  private allowsOtherKeys = false;

  constructor(
    code: Term | undefined,
    private readonly owner: string,
    /** By variable, the initial forms of optional and keyword parameters that give none themselves. */
    private readonly defaults?: ReadonlyMap<Term, Term>,
  ) {
    let section: Section = 'required';
    for (const item of itemsOf(code, 'a list of parameters')) {
      const marker = item === DOT ? '&REST' : item instanceof Sym && item.name.startsWith('&') && item.name;
      if (!marker) this.sections[section].push(this.parameter(item, section));
      else if (marker === '&ALLOW-OTHER-KEYS') this.allowsOtherKeys = true;
      else {
        const next = SECTIONS.get(marker);
        if (next === undefined) {
          throw marker === marker.toUpperCase() ? outsideSubset(marker) : malformed(item, 'an upper-case name');
        }
        section = next;
        this.takesKeys ||= next === 'key';
      }
    }
  }

  /** The variables at its top level. */
  get names(): Sym[] {
    return Object.values(this.sections).flatMap((all) =>
      all.flatMap(({ target }) => (target instanceof Sym ? target : [])),
    );
  }

  private parameter(code: Term, section: Section): Parameter {
    const hasDefault = code instanceof List && section !== 'required' && section !== 'rest';
    const [head, given, flag] = hasDefault ? code.items : [code];
    const initial = given ?? this.defaults?.get(head) ?? NIL;
    const supplied = flag === undefined ? undefined : variableName(flag);
    if (section !== 'key') return { target: this.target(head), initial, supplied };
    const [keyword, name] = head instanceof List ? head.items : [sym(`:${variableName(head).name}`), head];
    return { target: this.target(name), initial, supplied, keyword };
  }

  private target(code: Term): Sym | LambdaList {
    return code instanceof List ? new LambdaList(code, this.owner) : variableName(code);
  }

  /** `tail` is what follows the dot of a dotted list. */
  bind(args: readonly Value[], frame: Frame, lisp: Interpreter, tail: Value = NIL): void {
    const { required, optional, rest, key, aux } = this.sections;
    const positional = required.length + optional.length;
    const max = rest.length > 0 || this.takesKeys ? ANY : positional;
    if (args.length < required.length || args.length > max || (tail !== NIL && rest.length === 0)) {
      throw wrongArgumentCount(this.owner, args.length, required.length, max);
    }
    for (let i = 0; i < required.length; i++) bindParameter(required[i], args[i], frame, lisp);
    for (let i = 0; i < optional.length; i++) bindParameter(optional[i], args[required.length + i], frame, lisp);
    for (const parameter of rest) bindParameter(parameter, lisp.heap.list(args.slice(positional), tail), frame, lisp);
    if (this.takesKeys) {
      const given = this.keywordArguments(args.slice(positional));
      for (const parameter of key) bindParameter(parameter, given.get(parameter.keyword), frame, lisp);
    }
    for (const parameter of aux) bindParameter(parameter, undefined, frame, lisp);
  }

  destructure(value: Value, frame: Frame, lisp: Interpreter): void {
    const [items, tail] = lisp.heap.itemsAndTail(value);
    this.bind(items, frame, lisp, tail);
  }

  private keywordArguments(args: readonly Value[]): Map<Term | undefined, Value> {
    if (args.length % 2 === 1) throw new LispError(`${this.owner} got a keyword without a value.`, 'PROGRAM-ERROR');
    const known = this.sections.key.map(({ keyword }) => keyword);
    const given = new Map<Term | undefined, Value>();
    for (let i = args.length - 2; i >= 0; i -= 2) {
      if (!this.allowsOtherKeys && !known.includes(args[i])) {
        throw unknownKeyword(
          args[i],
          known.flatMap((keyword) => (keyword instanceof Sym ? bareName(keyword) : [])),
        );
      }
      given.set(args[i], args[i + 1]);
    }
    return given;
  }
}

function bindParameter(parameter: Parameter, given: Value | undefined, frame: Frame, lisp: Interpreter): void {
  const { target, initial, supplied } = parameter;
  const value = given ?? lisp.evaluate(initial, frame.scope);
  if (target instanceof Sym) frame.bind(target, value);
  else target.destructure(value, frame, lisp);
  if (supplied) frame.bind(supplied, truth(given !== undefined));
}
