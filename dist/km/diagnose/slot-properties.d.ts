import type { Problem } from '../syntax/problem.ts';
import type { WrittenSlot } from './findings.ts';
/** The mistake in a slot's `cardinality` or `fluent-status`, which must be one of KM's few. */
export declare function slotPropertyProblem({ owner, slot, values }: WrittenSlot): Problem | undefined;
