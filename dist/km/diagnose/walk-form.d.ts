import type { Findings, KbContext, Position } from './findings.ts';
import { type PlacedTerm } from './item.ts';
/** Checks a top-level form and every expression in it, and evaluates nothing. */
export declare function walkForm(form: PlacedTerm, context: KbContext, findings: Findings, position?: Position): void;
