import { dirname } from 'node:path';
import type { Project } from './project.ts';
import { readProject } from './read-project.ts';

/** The projects that one command meets, with each folder looked at once. Paths are absolute. */
export class Projects {
  private readonly byFolder = new Map<string, Promise<Project>>();

  constructor(readonly cwd: string) {}

  around(folder: string): Promise<Project> {
    const project = this.byFolder.get(folder) ?? readProject(this.cwd, undefined, folder);
    this.byFolder.set(folder, project);
    return project;
  }

  /** That of the project file nearest above a spec or suite. With none there, that of the working directory. */
  async ofSuite(path: string): Promise<Project> {
    const nearest = await this.around(dirname(path));
    if (nearest.path !== undefined) return nearest;
    const home = await this.around(this.cwd);
    return { ...home, dependencies: [...new Set([...nearest.dependencies, ...home.dependencies])] };
  }
}
