import type { HostFunction, LispHost } from '../../lisp/lisp-host.ts';
import { type List, Sym, type Term } from '../../syntax/term.ts';
import type { Machine } from '../machine.ts';
/** The name of every operator that Lisp code has without defining it. */
export declare function builtInLispNames(): Set<string>;
/** What the Lisp sandbox may reach of one engine. */
export declare class SandboxHost implements LispHost {
    private readonly km;
    /** Procedures that the engine's user defined in TypeScript. */
    readonly procedures: Map<Sym, HostFunction>;
    /** Lisp calls that are open. */
    depth: number;
    constructor(km: Machine);
    step(code?: List): void;
    enter(): void;
    leave(): void;
    print(text: string): void;
    variable(name: Sym): Term | undefined;
    setVariable(name: Sym, value: Term | undefined): void;
    isSetting(name: Sym): boolean;
    noteRead(name: Sym): void;
    onRollback(undo: () => void): void;
    hostFunction(name: Sym): HostFunction | undefined;
    isKmFunction({ name }: Sym): boolean;
    steersKm({ name }: Sym): boolean;
    givesKbLists(name: Sym): boolean;
    capture(body: () => void): string;
    private runCommand;
    keepingKb<T>(body: () => T): T;
}
