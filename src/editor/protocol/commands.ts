import { type Command, MessageType, type ServerCapabilities } from 'vscode-languageserver/node';
import { refusal } from '../../kb/refusal.ts';
import type { LiveProject } from '../live-project.ts';
import type { LiveProjects } from '../live-projects.ts';
import type { Verdict } from '../test-service.ts';
import { TextChange } from '../text-change.ts';
import { type Client, pathOf, rangeOf } from './client.ts';
import { orRefuse } from './requests.ts';

/** The test at a line of a file. */
interface Target {
  readonly project: LiveProject;
  readonly path: string;
  /** From 1. */
  readonly line: number;
}

const COMMANDS = { run, accept, explain };

type Name = keyof typeof COMMANDS;

/** `line` is the protocol's, from 0. */
export function testCommand(name: Name, title: string, uri: string, line: number): Command {
  return { title, command: `km-test.${name}`, arguments: [{ uri, line }] };
}

/** What can be done with a test. Each gives the text that it shows, if any. */
export function serveCommands(client: Client, projects: LiveProjects): ServerCapabilities {
  const byId = new Map(Object.entries(COMMANDS).map(([name, work]) => [`km-test.${name}`, work]));
  client.connection.onExecuteCommand(({ command, arguments: [argument] = [] }) =>
    orRefuse(async () => {
      const work = byId.get(command);
      if (work === undefined) throw refusal('usage', `There is no command ${command}.`);
      if (work === run && !argument) return runAll(client, projects);
      return work(await targetOf(argument, projects), client);
    }),
  );
  return { executeCommandProvider: { commands: [...byId.keys()] } };
}

async function targetOf(argument: unknown, projects: LiveProjects): Promise<Target> {
  const { uri, line } = (argument ?? {}) as { uri?: unknown; line?: unknown };
  const path = typeof uri === 'string' ? pathOf(uri) : undefined;
  if (path === undefined || typeof line !== 'number' || !Number.isInteger(line) || line < 0) {
    throw refusal('usage', 'This command takes the uri of a file, and a line of it.');
  }
  const project = await projects.projectOf(path);
  if (project === undefined) throw refusal('usage', 'This file is in no project that is open.');
  return { project, path, line: line + 1 };
}

async function run({ project, path, line }: Target, client: Client): Promise<string> {
  return told([await project.command((tests, turn) => tests.call('runAfresh', turn, [`${path}:${line}`]))], client);
}

async function runAll(client: Client, projects: LiveProjects): Promise<string> {
  const verdicts: Verdict[] = [];
  for (const project of await projects.settled()) {
    const suites = await project.ask('suites');
    if (suites.length > 0) verdicts.push(await project.command((tests, turn) => tests.call('runAfresh', turn, suites)));
  }
  if (verdicts.length === 0) throw refusal('no-tests', 'No tests were found.', 'km-test init writes a first spec.');
  return told(verdicts, client);
}

function told(verdicts: readonly Verdict[], client: Client): string {
  const text = verdicts.map((each) => each.text).join('\n');
  client.show(verdicts.some(({ hasFailed }) => hasFailed) ? MessageType.Error : MessageType.Info, text);
  return text;
}

/** The editor makes the edit, so that it can be undone, and is saved only when the user says. */
async function accept({ project, path, line }: Target, client: Client): Promise<null> {
  const document = client.open.get(path);
  if (document === undefined) throw refusal('usage', 'Open the spec first.');
  const [before, { uri, version }] = [document.getText(), document];
  const after = await project.command((tests, turn) => tests.call('accept', turn, path, line));
  if (client.open.get(path)?.version !== version) throw refusal('update', 'The spec has changed meanwhile.');
  const change = new TextChange(before, after);
  const edit = client.workspaceEdit([{ uri, edits: [{ range: rangeOf(change.extent), newText: change.text }] }]);
  const { applied, failureReason } = await client.connection.workspace.applyEdit({ label: 'Accept the answer', edit });
  if (!applied) throw refusal('update', 'The editor did not take the edit.', failureReason);
  return null;
}

async function explain({ project, path, line }: Target, client: Client): Promise<string> {
  const { title, text } = await project.command((tests, turn) => tests.call('explain', turn, path, line));
  client.showText(title, text, project.home.folder);
  return text;
}
