import type { List, Sym, Term } from '../syntax/term.ts';

/** Gives its value, or a list of several values. */
export type HostFunction = (args: readonly Term[]) => Term | Term[];

/** All that the sandbox can reach. Its global state lives here, so that rolling the engine back rolls Lisp back too. */
export interface LispHost {
  /** Counts one step, which may be that of a form of code, and throws when a budget is spent. */
  step(code?: List): void;
  /** Bracket each function call; `enter` throws at the depth limit. */
  enter(): void;
  leave(): void;
  print(text: string): void;
  /** Global variables, KM's settings among them. */
  variable(name: Sym): Term | undefined;
  setVariable(name: Sym, value: Term | undefined): void;
  /** True for a variable of KM's own, which always has a value. */
  isKmVariable(name: Sym): boolean;
  /** Records that the running query read the function, type or properties of this name. `variable` records its own. */
  noteRead(name: Sym): void;
  /** Registers how to reverse any other lasting change, such as a `defun` or a write to a hash table. */
  onRollback(undo: () => void): void;
  /** KM's own Lisp interface (`KM0`, `MAKE-PHRASE`, …), and procedures defined in TypeScript. */
  hostFunction(name: Sym): HostFunction | undefined;
  /** True if the original's function gives the very lists that the KB holds, and not copies. */
  givesKbLists(name: Sym): boolean;
  /** Runs `body`, and gives what KM printed meanwhile instead of printing it. */
  capture(body: () => void): string;
  /** Runs `body`, then takes back what it did to the KB. */
  keepingKb<T>(body: () => T): T;
}
