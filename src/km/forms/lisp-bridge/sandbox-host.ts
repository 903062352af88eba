import { findPattern, PATTERNS } from '../../grammar/patterns.ts';
import type { HostFunction, LispHost } from '../../lisp/lisp-host.ts';
import { FUNCTIONS, MACROS, SPECIAL_FORMS } from '../../lisp/tables.ts';
import { MAX_DEPTH } from '../../reason/budget.ts';
import { OPTIONAL } from '../../reason/reasoner.ts';
import { Aspect } from '../../store/reads.ts';
import { KmError } from '../../syntax/problem.ts';
import { type List, list, NIL, Sym, type Term } from '../../syntax/term.ts';
import { quoted } from '../../terms/shapes.ts';
import { keepingKb } from '../families/history-forms.ts';
import { runForm } from '../handlers.ts';
import type { Machine } from '../machine.ts';
import { frameFunctions, GIVE_KB_LISTS } from './frame-functions.ts';
import { callRow } from './interface-row.ts';
import { queryFunctions } from './query-functions.ts';
import { textFunctions } from './text-functions.ts';
import { isKmVariable, readVariable, writeVariable } from './variables.ts';

const INTERFACE = new Map(Object.entries({ ...queryFunctions, ...frameFunctions, ...textFunctions }));

/** KM's commands are Lisp functions too. */
const COMMAND_NAMES = new Set(
  PATTERNS.filter(({ isCommand, kind }) => isCommand && kind !== 'lisp').map(({ word }) => word.toUpperCase()),
);

/** The name of every operator that Lisp code has without defining it. */
export function builtInLispNames(): Set<string> {
  return new Set([SPECIAL_FORMS, MACROS, FUNCTIONS, INTERFACE, COMMAND_NAMES].flatMap((table) => [...table.keys()]));
}

/** What the Lisp sandbox may reach of one engine. */
export class SandboxHost implements LispHost {
  /** Procedures that the engine's user defined in TypeScript. */
  readonly procedures = new Map<Sym, HostFunction>();
  /** Lisp calls that are open. */
  depth = 0;

  constructor(private readonly km: Machine) {}

  step(code?: List): void {
    this.km.meter.step();
    if (code) this.km.observer?.lispEntered?.(code);
  }

  enter(): void {
    this.depth++;
    if (this.depth > MAX_DEPTH) {
      throw new KmError('depth-limit', `More than ${MAX_DEPTH} Lisp calls are open at once.`);
    }
  }

  leave(): void {
    this.depth--;
  }

  print(text: string): void {
    this.km.print(text);
  }

  variable(name: Sym): Term | undefined {
    return readVariable(this.km, name);
  }

  setVariable(name: Sym, value: Term | undefined): void {
    writeVariable(this.km, name, value);
  }

  isKmVariable(name: Sym): boolean {
    return isKmVariable(name);
  }

  noteRead(name: Sym): void {
    this.km.store.reads?.note(name, Aspect.lisp);
  }

  onRollback(undo: () => void): void {
    this.km.store.journal.logSpared(undo);
  }

  hostFunction(name: Sym): HostFunction | undefined {
    const procedure = this.procedures.get(name);
    if (procedure) return procedure;
    const row = INTERFACE.get(name.name);
    if (row) return (args) => callRow(this.km, name, row, args);
    return COMMAND_NAMES.has(name.name) ? (args) => this.runCommand(name, args) : undefined;
  }

  givesKbLists(name: Sym): boolean {
    return GIVE_KB_LISTS.has(name);
  }

  capture(body: () => void): string {
    const { km } = this;
    const before = km.output;
    km.output = '';
    try {
      body();
      return km.output;
    } finally {
      km.output = before;
    }
  }

  private runCommand(name: Sym, args: readonly Term[]): Term {
    const call = list([
      name,
      ...args.map((arg) => ((arg instanceof Sym && arg.isKeyword) || typeof arg === 'string' ? arg : quoted(arg))),
    ]);
    const pattern = findPattern(call.items);
    if (pattern === undefined) throw new KmError('lisp', `${name.name} does not take ${args.length} arguments.`);
    const values = runForm(this.km, pattern, call, OPTIONAL);
    if (values.length === 0) return NIL;
    return values.length === 1 ? values[0] : list(values);
  }

  keepingKb<T>(body: () => T): T {
    return keepingKb(this.km, body);
  }
}
