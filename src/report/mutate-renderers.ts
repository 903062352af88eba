import type { MutateResult } from '../features/mutate/results.ts';
import { writeGithubMutate } from './github/mutate.ts';
import { writeHtmlMutate } from './html/mutate.ts';
import { writeJsonMutate } from './json/mutate.ts';
import type { MutateReporterName, Renderers } from './output.ts';
import { writePrettyMutate } from './pretty/mutate.ts';

export const mutateRenderers: Renderers<MutateResult, MutateReporterName> = {
  pretty: writePrettyMutate,
  json: writeJsonMutate,
  github: writeGithubMutate,
  html: writeHtmlMutate,
};
