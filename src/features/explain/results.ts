import type { Problem } from '../../km/index.ts';
import type { InstanceGraph } from './graph/graph.ts';

// Everything here is plain data. Paths are relative to the working directory, with `/`.

/** One step of an explanation. Its children say why it holds, and a node with none is a deciding fact. */
export interface WhyNode {
  /** A sentence on one line. */
  readonly text: string;
  /** Where the rule or fact is written, if it is written in a file. */
  readonly file?: string;
  readonly line?: number;
  readonly children: readonly WhyNode[];
  /** What decided is that the KB lacks something. The place is then only where that was missed. */
  readonly absent?: true;
  /** How many nodes were cut below this one. On the last root, it also counts the roots that were cut after it. */
  readonly omitted?: number;
}

/** What `km-test why` found. */
export interface WhyResult {
  /** The forms, as they were given. The last is the one that is explained. */
  readonly forms: readonly string[];
  /** The value that was asked after, under `--missing`. */
  readonly missing?: string;
  /** The last form's answer. Absent if a form failed, or the KB did not load. */
  readonly answer?: string;
  readonly why: readonly WhyNode[];
  /** @internal The instances that the last form involved, for a page to draw. */
  readonly graph?: InstanceGraph;
  /** Faults of the KB and of the command line, and the error that a form ended in. */
  readonly problems: readonly Problem[];
  /** 0: there is an answer. 1: a form failed, or the KB has an error. 2: it could not be done as asked. */
  readonly exitCode: 0 | 1 | 2;
}
