import type { Expansion } from '../kb/paths/expand-paths.ts';
import type { Problem } from '../km/index.ts';
import { type PathList, type Settings } from './project.ts';
export interface FoundKb extends Pick<Expansion, 'files' | 'roots'> {
    /** If there are any, the files are not to be loaded. */
    readonly problems: readonly Problem[];
    readonly warnings: readonly Problem[];
}
/** The files of the KB that is `named` from `cwd`, or else of the project's. */
export declare function findKb(named: readonly string[], { kb }: Settings, cwd: string): FoundKb;
/** What is wrong with a project's KB, given what its `patternsOf` expand to. */
export declare function listProblems(list: PathList, { files, missing }: {
    readonly files: readonly string[];
    readonly missing: readonly string[];
}, cwd: string): Problem[];
/** The list as it would be typed in `cwd`. */
export declare function patternsOf({ path, entries }: PathList, cwd: string): string[];
/** What to type in the folder `to` for a file, folder or glob that is named from `from`. A leading `!` stays in front. */
export declare function movePattern(pattern: string, from: string, to: string): string;
