import type { Project } from './project.ts';
/** The projects that one command meets, with each folder looked at once. Paths are absolute. */
export declare class Projects {
    readonly cwd: string;
    private readonly byFolder;
    constructor(cwd: string);
    around(folder: string): Promise<Project>;
    /** That of the project file nearest above a spec or suite. With none there, that of the working directory. */
    ofSuite(path: string): Promise<Project>;
}
