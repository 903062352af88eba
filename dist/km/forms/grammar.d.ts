import { type List, type Sym } from '../syntax/term.ts';
import { FormTable } from './form-table.ts';
export declare const FORMS: FormTable;
/** `expression-list` is a side of `&&`; `slot-values` is a `(slot (values))`; a `raw` item is not evaluated as KM. */
export type Role = 'expression' | 'expression-list' | 'class' | 'slot' | 'slot-values' | 'name' | 'raw';
export interface ParsedForm {
    readonly pattern: string;
    /** One for each item that is not a word of the pattern. */
    readonly parts: readonly {
        readonly role: Role;
        readonly index: number;
    }[];
}
/** Says what each item of the list is, without evaluating it. A list of one item that is no form stands for that item. */
export declare function parseForm(expression: List): ParsedForm | undefined;
export declare function nearestForm(expression: List): string | undefined;
/** True for a name that KM treats in a way of its own, so that no other name can stand for it. */
export declare function hasOwnMeaning(name: Sym): boolean;
export declare function isReservedWord(name: Sym): boolean;
