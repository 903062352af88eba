import { type KbView, Sym, type Term } from '../km/index.ts';
/** From labels to the names that KM gave the individuals. */
export type Bindings = ReadonlyMap<Sym, Sym>;
/** What the labels of one test mean so far. */
export declare class Labels {
    readonly kb: KbView;
    /** True for a name that is written in a file of the KB. */
    private readonly isInKbFile;
    private readonly names;
    private readonly taken;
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
    /** The oldest label of each individual that has any. Unification can give one individual several. */
    byIndividual(): Map<Term, Sym>;
    /** The form as KM must see it. Its other anonymous names become literals, unless they rely on the name counter. */
    substitute(form: Term): Term;
    private replace;
    private unknownLabel;
}
