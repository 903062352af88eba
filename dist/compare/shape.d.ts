import { type KmNumber, Sym, type Term } from '../km/index.ts';
import type { Claim } from './claims.ts';
/** A label that is still free, or an instance that no label has taken. */
export interface Unknown {
    readonly name: Sym;
    /** A label has claims and an instance has traits. */
    claims: readonly Claim[];
    traits: readonly string[];
    /** False if it occurs only inside strings. */
    isValue: boolean;
    occurrences: number;
    colour: number;
    partner?: Unknown;
}
/** Stands for any value that it accepts, and for the same one wherever it occurs. */
export interface Wildcard {
    accepts(value: Term): boolean;
    value?: Term;
}
interface Part {
    readonly term: Term;
    /** A hash that two shapes share if they can match. */
    colour: number;
}
export interface Group extends Part {
    /** A `set` lacks its head, `:set` or `:bag`. A `text` is a string, cut around the names in it. */
    readonly kind: 'list' | 'set' | 'text';
    readonly items: Shape[];
    readonly unknowns: boolean;
    readonly wildcards: boolean;
}
/** A value, reduced to what comparing needs. */
export type Shape = (Part & {
    readonly kind: 'constant';
    readonly key: Sym | string;
}) | (Part & {
    readonly kind: 'number';
    readonly value: KmNumber;
}) | (Part & {
    readonly kind: 'unknown';
    readonly unknown: Unknown;
}) | (Part & {
    readonly kind: 'wildcard';
    readonly wildcard: Wildcard;
}) | Group;
export declare function isGroup(shape: Shape): shape is Group;
export declare function hasUnknowns(shape: Shape): boolean;
export declare function hasWildcards(shape: Shape): boolean;
export declare function unknownsIn(shape: Shape, found?: Unknown[]): Unknown[];
/** What `term` counts as when it is compared: `value`. */
export declare function constant(term: Term, value?: Term): Shape;
export declare function group(kind: Group['kind'], term: Term, items: Shape[]): Group;
/** How one side of a comparison reads its anonymous names. */
export interface Reading {
    /** The shape of a name whose meaning is settled, or undefined for an unknown. */
    known(name: Sym): Shape | undefined;
    /** True if this word of a string is a name, and not mere text. */
    isName(word: Sym): boolean;
}
/** Turns the values of one side into shapes. Throws `CompareError` for an answer that is too large. */
export declare class ShapeBuilder {
    private readonly reading;
    readonly unknowns: Map<Sym, Unknown>;
    parts: number;
    constructor(reading: Reading);
    build(term: Term, depth?: number): Shape;
    private name;
    private text;
}
export {};
