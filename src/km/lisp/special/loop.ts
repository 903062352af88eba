import { add, compareNumbers } from '../../syntax/arithmetic.ts';
import { List, NIL, Sym, sym, type Term } from '../../syntax/term.ts';
import { asInteger, asNumber } from '../arguments.ts';
import { variableName } from '../code.ts';
import { checkType, declareType } from '../declarations.ts';
import type { Interpreter } from '../interpreter.ts';
import { type Binding, Exit, type Frame, type Scope } from '../scope.ts';
import { zeroOf } from '../types.ts';
import { type Cons, type Result, T, type Value } from '../values.ts';
import { matchPattern, startDriver, typesIn } from './loop-drivers.ts';
import { LoopWords } from './loop-words.ts';

/** One clause's part in a pass: nothing to go on, 'finish' to run the epilogue, or what to return at once. */
type Action = () => undefined | 'finish' | { readonly result: Result };

interface Accumulator {
  value: Value;
  last?: Cons;
  /** Some clause has given it a value. */
  hasStarted?: boolean;
  isBorrowed?: boolean;
}

const ACCUMULATIONS = ['COLLECT', 'APPEND', 'NCONC', 'SUM', 'COUNT', 'MAXIMIZE', 'MINIMIZE'];
const GERUNDS = ['COLLECTING', 'APPENDING', 'NCONCING', 'SUMMING', 'COUNTING', 'MAXIMIZING', 'MINIMIZING'];
const IT = sym('IT');
/** The block that `loop-finish` leaves. */
export const LOOP_BODY = sym('the body of a LOOP');

export function runLoop(args: readonly Term[], lisp: Interpreter, scope: Scope): Result {
  const isSimple = args.every((arg) => arg instanceof List);
  const words = new LoopWords(isSimple ? [sym('DO'), ...args] : args);
  const name = words.accept('NAMED') ? words.next() : NIL;
  return lisp.block(name, scope, (outer) => {
    const body: Binding = { namespace: 'block', name: LOOP_BODY, value: NIL, outer };
    return lisp.within(isSimple ? outer : body, (frame) => new Loop(words, frame, lisp).run(body));
  });
}

function perform(actions: readonly Action[]): ReturnType<Action> {
  for (const action of actions) {
    const outcome = action();
    if (outcome !== undefined) return outcome;
  }
  return undefined;
}

/** One run of an extended `loop`. Its variables are bound as its clauses are read. */
class Loop {
  private readonly prologue: Term[] = [];
  private readonly actions: Action[] = [];
  /** The index of the first action that neither steps a variable nor tests for the end. */
  private bodyStart: number | undefined;
  private readonly epilogue: Term[] = [];
  /** By the variable after `into`. The loop's own result has none. */
  private readonly accumulators = new Map<Sym | undefined, Accumulator>();
  /** The value of the last test, which `it` stands for. */
  private tested: Value = NIL;

  constructor(
    private readonly words: LoopWords,
    private readonly frame: Frame,
    private readonly lisp: Interpreter,
  ) {}

  /** `loop-finish` may leave `body` only while the passes run, and so not from a `with` or a `finally`. */
  run(body: Binding): Result {
    while (!this.words.isDone) this.readClause();
    let outcome: ReturnType<Action>;
    try {
      body.value = T;
      this.lisp.runBody(this.prologue, this.frame.scope);
      while (outcome === undefined) {
        this.lisp.host.step();
        outcome = perform(this.actions);
      }
    } catch (thrown) {
      if (!(thrown instanceof Exit && thrown.target === body)) throw thrown;
      outcome = 'finish';
    } finally {
      body.value = NIL;
    }
    if (outcome !== 'finish') return outcome.result;
    this.lisp.runBody(this.epilogue, this.frame.scope);
    return this.accumulators.get(undefined)?.value ?? NIL;
  }

  private evaluate(code: Term): Value {
    return this.lisp.evaluate(code, this.frame.scope);
  }

  private readClause(): void {
    const { words, actions } = this;
    if (words.accept('WITH')) this.readWith();
    else if (words.accept('FOR', 'AS')) actions.push(this.readFor());
    else if (words.accept('INITIALLY')) this.prologue.push(...words.forms());
    else if (words.accept('FINALLY')) this.epilogue.push(...words.forms());
    else if (words.accept('REPEAT')) {
      let left = Number(asInteger(this.evaluate(words.next())));
      // Wherever it is written, it is tested before the body.
      actions.splice(this.bodyStart ?? actions.length, 0, () => (--left < 0 ? 'finish' : undefined));
    } else {
      const endTest = this.readEndTest();
      if (endTest === undefined) this.bodyStart ??= actions.length;
      actions.push(endTest ?? this.readAction());
    }
  }

  private readWith(): void {
    const pairs: [Sym, Value][] = [];
    const types: [Term, Term][] = [];
    do {
      const pattern = this.words.next();
      const type = this.words.acceptType();
      const zero = zeroOf(type);
      const hasValue = this.words.accept('=') !== undefined;
      if (hasValue) pairs.push(...matchPattern(pattern, this.evaluate(this.words.next())));
      else for (const [name] of matchPattern(pattern, NIL)) pairs.push([name, zero ?? NIL]);
      if (type !== undefined && (hasValue || zero !== undefined)) types.push(...typesIn(pattern, type));
    } while (this.words.accept('AND'));
    for (const [name, value] of pairs) this.frame.bind(name, value);
    for (const [name, type] of types) if (name instanceof Sym) declareType(name, type, this.frame, this.lisp);
  }

  /** Clauses that `and` joins step in parallel. */
  private readFor(): Action {
    const clauses = [startDriver(this.words, this.frame, this.lisp)];
    while (this.words.accept('AND')) clauses.push(startDriver(this.words, this.frame, this.lisp));
    for (const [name, value] of clauses.flatMap(({ variables }) => variables)) this.frame.bind(name, value);
    return () => {
      const advances = clauses.map(({ driver }) => driver());
      for (const { assignments, ends } of advances) {
        for (const [name, value] of assignments) this.lisp.assign(name, value, this.frame.scope);
        if (ends) return 'finish';
      }
      return undefined;
    };
  }

  private readEndTest(): Action | undefined {
    const word = this.words.accept('WHILE', 'UNTIL', 'ALWAYS', 'NEVER', 'THEREIS');
    if (word === undefined) return undefined;
    const test = this.words.next();
    if (word === 'ALWAYS' || word === 'NEVER') this.accumulators.set(undefined, { value: T });
    const goesOnIfTrue = word === 'WHILE' || word === 'ALWAYS';
    return () => {
      const value = this.evaluate(test);
      if ((value !== NIL) === goesOnIfTrue) return undefined;
      if (word === 'WHILE' || word === 'UNTIL') return 'finish';
      return { result: word === 'THEREIS' ? value : NIL };
    };
  }

  private readAction({ inCondition = false } = {}): Action {
    const word = this.words.expect('DO', 'DOING', 'RETURN', 'IF', 'WHEN', 'UNLESS', ...ACCUMULATIONS, ...GERUNDS);
    if (word === 'DO' || word === 'DOING') {
      const body = this.words.forms();
      return () => {
        this.lisp.runBody(body, this.frame.scope);
        return undefined;
      };
    }
    const code = this.words.next();
    const isIt = inCondition && code === IT;
    if (word === 'RETURN') return () => ({ result: isIt ? this.tested : this.lisp.run(code, this.frame.scope) });
    if (word === 'IF' || word === 'WHEN' || word === 'UNLESS') return this.readCondition(code, word !== 'UNLESS');
    const kind = ACCUMULATIONS[GERUNDS.indexOf(word)] ?? word;
    return this.readAccumulation(kind, () => (isIt ? this.tested : this.evaluate(code)));
  }

  private readCondition(test: Term, wanted: boolean): Action {
    const readBranch = (): Action[] => {
      const branch = [this.readAction({ inCondition: true })];
      while (this.words.accept('AND')) branch.push(this.readAction({ inCondition: true }));
      return branch;
    };
    const yes = readBranch();
    const no = this.words.accept('ELSE') ? readBranch() : [];
    this.words.accept('END');
    return () => {
      this.tested = this.evaluate(test);
      return perform((this.tested !== NIL) === wanted ? yes : no);
    };
  }

  private readAccumulation(kind: string, next: () => Value): Action {
    const into = this.words.accept('INTO') ? variableName(this.words.next()) : undefined;
    const type = this.words.acceptType();
    const zero = zeroOf(type) ?? 0;
    const isList = kind === 'COLLECT' || kind === 'APPEND' || kind === 'NCONC';
    const total: Accumulator = this.accumulators.get(into) ?? { value: isList ? NIL : zero };
    if (into && !this.accumulators.has(into)) this.frame.bind(into, total.value);
    this.accumulators.set(into, total);
    return () => {
      const value = next();
      if (kind === 'NCONC') this.join(total, value);
      else if (isList) {
        for (const item of kind === 'COLLECT' ? [value] : this.lisp.heap.items(value)) this.append(total, item);
      } else if (kind === 'SUM' || kind === 'COUNT') {
        const sum = asNumber(into ? this.evaluate(into) : total.value);
        total.value = add(sum, kind === 'SUM' ? asNumber(value) : Number(value !== NIL));
      } else {
        const order = compareNumbers(asNumber(value), asNumber(total.value));
        if (!total.hasStarted || order === (kind === 'MAXIMIZE' ? 1 : -1)) total.value = value;
      }
      if (type !== undefined) checkType(total.value, type, into ?? `The result of this LOOP`, this.lisp);
      total.hasStarted = true;
      if (into) this.lisp.assign(into, total.value, this.frame.scope);
      return undefined;
    };
  }

  private join(total: Accumulator, items: Value): void {
    if (total.last) this.lisp.heap.relink([total.last], items);
    else total.value = items;
    total.isBorrowed = true;
    total.last = this.lisp.heap.conses(items).at(-1) ?? total.last;
  }

  private append(total: Accumulator, item: Value): void {
    const cons = this.lisp.heap.cons(item, NIL);
    // A cons that NCONC has joined on is not the loop's own, so its change must be logged.
    if (total.isBorrowed) this.join(total, cons);
    else if (total.last) total.last.cdr = cons;
    else total.value = cons;
    total.last = cons;
  }
}
