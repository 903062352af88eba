import { dirname } from 'node:path';
import type { Project } from './project.ts';
import { readProject } from './read-project.ts';

/** The projects that one command meets, with each folder looked at once. Paths are absolute. */
export class Projects {
  private readonly byFolder = new Map<string, Project>();

  constructor(readonly cwd: string) {}

  around(folder: string): Project {
    const project = this.byFolder.get(folder) ?? readProject(this.cwd, undefined, folder);
    this.byFolder.set(folder, project);
    return project;
  }

  /** That of the project file nearest above a spec or suite. With none there, that of the working directory. */
  ofSuite(path: string): Project {
    const nearest = this.around(dirname(path));
    if (nearest.path !== undefined) return nearest;
    const home = this.around(this.cwd);
    return { ...home, dependencies: [...new Set([...nearest.dependencies, ...home.dependencies])] };
  }
}
