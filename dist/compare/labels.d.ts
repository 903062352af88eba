import { type KbView, Sym, type Term } from '../km/index.ts';
/** From labels to the names that KM gave the individuals. */
export type Bindings = ReadonlyMap<Sym, Sym>;
/** What the labels of one test mean so far. */
export declare class Labels {
    readonly kb: KbView;
    /** True for a name that is written in a file of the KB. */
    private readonly isInKbFile;
    private readonly names;
    /** The first label that each name was given, and how many names had one before it. */
    private readonly taken;
    private readonly retired;
    /** For each stem, from a number that is not free to a higher one. None in between is free either. */
    private readonly skips;
    constructor(kb: KbView, 
    /** True for a name that is written in a file of the KB. */
    isInKbFile?: (name: Sym) => boolean);
    nameOf(label: Sym): Sym | undefined;
    isTaken(name: Sym): boolean;
    bind(bindings: Iterable<readonly [label: Sym, name: Sym]>): void;
    /** Each of these stands for itself from now on. */
    addLiterals(names: Iterable<Sym>): void;
    /** True if the KB was told this name, as opposed to making it up. */
    isLiteral(name: Sym): boolean;
    /** The oldest label of the individual that the name stands for. Unification can give one individual several. */
    labelOf(name: Sym): Sym | undefined;
    /** A number has no frame to keep them in. A deleted frame has lost them, and is still known if it is built in. */
    private keepsAliases;
    /** The lowest number, from `start` on, that makes with the stem a label that is neither bound nor retired. */
    firstFreeNumber(stem: string, start: number): number;
    /** Keeps these from being given out from now on. An expected answer may still bind them. */
    retire(labels: readonly Sym[]): void;
    private isFree;
    /** The form as KM must see it. Its other anonymous names become literals, unless they rely on the name counter. */
    substitute(form: Term): Term;
    private replace;
    private unknownLabel;
}
export declare function numberedLabel(stem: string, number: number): Sym;
