import { LSPErrorCodes, ResponseError, type TextDocumentPositionParams } from 'vscode-languageserver/node';
import { Refusal } from '../../kb/refusal.ts';
import { lineText, messageWithFix } from '../../report/wording.ts';
import type { LiveProject } from '../live-project.ts';
import type { LiveProjects } from '../live-projects.ts';
import type { Cursor } from '../text-service.ts';
import { pathOf, withoutLinks } from './client.ts';

/** The handler of a request about a position. It gives null for a file that is in no project. */
export function atCursor<Params extends TextDocumentPositionParams, Answer>(
  projects: LiveProjects,
  answer: (project: LiveProject, cursor: Cursor, params: Params) => Promise<Answer | undefined>,
): (params: Params) => Promise<Answer | null> {
  return (params) =>
    orRefuse(async () => {
      const { textDocument, position } = params;
      const path = pathOf(textDocument.uri);
      const project = path === undefined ? undefined : await projects.projectOf(path);
      if (path === undefined || project === undefined) return null;
      return (await answer(project, { path, line: position.line + 1, column: position.character + 1 }, params)) ?? null;
    });
}

/** Gives a refusal to the editor as the request's error, which it shows. */
export async function orRefuse<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const lines = error.problems.map((each) => [lineText(each), messageWithFix(each)].filter(Boolean).join(': '));
    throw new ResponseError(LSPErrorCodes.RequestFailed, withoutLinks(lines.join('\n')));
  }
}
