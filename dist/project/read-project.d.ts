import { type Project } from './project.ts';
/** Gives the text of the file at an absolute path, or undefined if there is none. Throws `KmError` if it is unreadable. */
export type TextReader = (path: string, cwd: string) => string | undefined;
/** The project that `cwd` is in, or else `from`. Bad input shows in its `problems`, and is never thrown. */
export declare function readProject(cwd: string, readText?: TextReader, from?: string): Promise<Project>;
