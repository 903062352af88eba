import { resolve } from 'node:path';
import type { ServerCapabilities } from 'vscode-languageserver/node';
import { refusal } from '../../kb/refusal.ts';
import { blocksText } from '../../report/output.ts';
import { prettyMentions } from '../../report/pretty/rename.ts';
import { prettyProblems } from '../../report/problem-text.ts';
import { plain } from '../../report/terminal.ts';
import type { LiveProjects } from '../live-projects.ts';
import { type Client, rangeOf } from './client.ts';
import { atCursor } from './requests.ts';

/** The editor makes the edits, as one that can be undone. */
export function serveRename(client: Client, projects: LiveProjects): ServerCapabilities {
  client.connection.onPrepareRename(
    atCursor(projects, async (project, cursor) => {
      const target = await project.ask('renameTarget', cursor);
      return target && { range: rangeOf(target.extent), placeholder: target.name };
    }),
  );
  client.connection.onRenameRequest(
    atCursor(projects, async (project, cursor, { newName }) => {
      const { revision } = projects;
      // The edits of a file that is not open must fit it as it is now, and the watcher may not have seen a change yet.
      projects.readDiskAgain();
      await projects.settled();
      const { from, files, left, problems } = await project.ask('rename', cursor, newName);
      if (projects.revision !== revision) throw refusal('rename', 'The text has changed meanwhile.', 'Rename again.');
      const { folder } = project.home;
      const text = blocksText([...prettyProblems(problems, plain), ...prettyMentions(left, plain)]);
      if (text !== '') client.showText(`Where ${from} is left`, text, folder);
      return client.workspaceEdit(
        files.map(({ file, edits }) => ({
          uri: client.uriOf(resolve(folder, file)),
          edits: edits.map((edit) => ({ range: rangeOf(edit), newText: edit.text })),
        })),
      );
    }),
  );
  return {
    renameProvider: client.capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  };
}
