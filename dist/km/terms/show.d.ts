import { type Term } from '../syntax/term.ts';
/** A term for a message, cut short if it is long. */
export declare function show(term: Term | readonly Term[]): string;
