import type { Problem } from '../km/index.ts';
import { type Settings } from '../project/index.ts';
export declare const SUITE_NAMES = "*.spec.yaml, *.spec.yml, *.test.km or test-suite.km";
export interface FoundSuites {
    /** Absolute paths. */
    readonly files: string[];
    readonly problems: Problem[];
}
/** The specs and `.km` suites that the paths name. With none: the project's, or else specs/, or else `cwd`. */
export declare function findSuites(paths: readonly string[], cwd: string, { specs }?: Settings): FoundSuites;
