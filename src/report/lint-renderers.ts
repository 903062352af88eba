import { writeGithubLint } from './github/lint.ts';
import { writeJsonLint } from './json/lint.ts';
import { writeJunitLint } from './junit/lint.ts';
import type { LintReport } from './lint-text.ts';
import type { Renderers } from './output.ts';
import { writePrettyLint } from './pretty/lint.ts';
import { writeTapLint } from './tap/lint.ts';

export const lintRenderers: Renderers<LintReport> = {
  pretty: writePrettyLint,
  tap: writeTapLint,
  json: writeJsonLint,
  junit: writeJunitLint,
  github: writeGithubLint,
};
