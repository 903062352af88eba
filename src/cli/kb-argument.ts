import { refuseIfAny } from '../kb/refusal.ts';
import { type FoundKb, findKb, PROJECT_FILE, type Project, readProject } from '../project/index.ts';
import { UsageError } from './command.ts';

/** The project that the working directory is in. Throws `Refusal` if its file has a mistake. */
export function openProject(): Project {
  const project = readProject(process.cwd());
  refuseIfAny(project.problems);
  return project;
}

/** The files of the KB that is named on the command line, or else of the project's. Throws `Refusal`. */
export function chooseKb(named: readonly string[], project: Project): FoundKb {
  const found = findKb(named, project, process.cwd());
  refuseIfAny(found.problems);
  return found;
}

/** For a command that can do nothing without a KB. A broken project file may well list one. */
export function requireKb(named: readonly string[], project: Project, command: string): void {
  if (named.length > 0 || project.kb !== undefined || project.problems.length > 0) return;
  const advice = 'Name the KB: a file, a folder or a glob.';
  throw new UsageError(`No ${PROJECT_FILE} lists a KB. ${advice}\nSee km-test ${command} --help.`);
}
