import { type Sym, type Term } from '../../syntax/term.ts';
import type { Machine } from '../machine.ts';
/** The goals that matched a pattern of `*SILENT-SPYPOINTS*`, newest first. */
export declare const SPY_LOG: Sym;
/** Those whose value Lisp can read. */
export declare function kmVariables(): Sym[];
export declare function isKmVariable(name: Sym): boolean;
export declare function readVariable(km: Machine, name: Sym): Term | undefined;
/** `undo` takes back the change only if it is `undoable`, which a plain `SETQ` is not. */
export declare function writeVariable(km: Machine, name: Sym, value: Term | undefined, change?: 'undoable' | 'lasting'): void;
export declare function savedVariables(km: Machine): [Sym, Term][];
export declare function isSetting(name: Sym): boolean;
export declare function settingValues(km: Machine): Map<Sym, Term>;
