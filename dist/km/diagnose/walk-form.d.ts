import type { ReadForm } from '../syntax/reader.ts';
import type { Findings, KbContext, Position } from './findings.ts';
/** Checks a top-level form and every expression in it, and evaluates nothing. */
export declare function walkForm(form: ReadForm, context: KbContext, findings: Findings, position?: Position): void;
