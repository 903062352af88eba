import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/project/project.ts
import { basename } from "node:path";
var PROJECT_FILE = "km-test.yaml";
var PROJECT_FILES = [PROJECT_FILE, "km-test.yml"];
function isProjectFile(path) {
  return PROJECT_FILES.includes(basename(path));
}
function placedAt(problem, { file, line }) {
  return { ...problem, file, line, column: 1 };
}

export {
  PROJECT_FILE,
  PROJECT_FILES,
  isProjectFile,
  placedAt
};
