import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  messageWithFix,
  placeText
} from "./chunk-4H3OXDX3.js";
import {
  UsageError
} from "./chunk-TW53VKA3.js";
import {
  findKb,
  readProject
} from "./chunk-7JJYPK57.js";
import {
  PROJECT_FILE
} from "./chunk-HSKU3QZG.js";

// src/cli/kb-argument.ts
async function openProject() {
  const project = await readProject(process.cwd());
  refuseIfAny(project.problems);
  return project;
}
function chooseKb(named, project) {
  const found = findKb(named, project, process.cwd());
  refuseIfAny(found.problems);
  return found;
}
function requireKb(named, project, command) {
  if (named.length > 0 || project.kb !== void 0 || project.problems.length > 0) return;
  const advice = "Name the KB: a file, a folder or a glob.";
  throw new UsageError(`No ${PROJECT_FILE} lists a KB. ${advice}
See km-test ${command} --help.`);
}
function refuseIfAny(problems) {
  if (problems.length > 0) throw new UsageError(problems.map(complaint).join("\n"));
}
function complaint(problem) {
  const message = messageWithFix(problem);
  return problem.file === void 0 ? message : `${placeText(problem)}: ${message}`;
}

export {
  openProject,
  chooseKb,
  requireKb,
  refuseIfAny
};
