import type { Problem } from '../km/index.ts';
export declare const SUITE_NAMES = "*.spec.yaml, *.spec.yml, *.test.km or test-suite.km";
/** The absolute paths of the specs and `.km` suites that the paths name. With none: specs/, or else `cwd`. */
export declare function findSuites(paths: readonly string[], cwd: string): {
    files: string[];
    problems: Problem[];
};
