import { Lisp } from '../lisp/lisp.ts';
import { type Demand } from '../reason/reasoner.ts';
import { type Term } from '../syntax/term.ts';
import { type Values } from '../terms/term-lists.ts';
import { SandboxHost } from './lisp-bridge/sandbox-host.ts';
import { Machine } from './machine.ts';
/** Evaluates expressions: opens a goal for each, runs its form, and tidies the values. */
export declare class Evaluator extends Machine {
    readonly sandbox: SandboxHost;
    private interpreter;
    get lisp(): Lisp;
    /** To be called after each file that the host loads. */
    finishFile(): void;
    evaluate(expression: Term, demand?: Demand): Values;
    evaluateAgain(expression: Term, demand: Demand): Values;
    private evaluateAtom;
    private nothing;
    private evaluateList;
    /** KM quirk: most forms drop the comment tags inside them before they run. `also-has` and `in-theory` are among those. */
    private keepsTags;
    private run;
    /** With a trace, or under an `*ON-ERROR*` that lets a failed goal count as having no value. */
    private runWatched;
    /** Records the expression as the reason for its values. A unification leaves that to its operands. */
    private credit;
    callLisp(fn: Term, args: Values): Term;
    format(control: string, args: Values): string;
}
