import {
  CompletionItemKind,
  type CompletionList,
  type DocumentSymbol,
  type Location,
  MarkupKind,
  type ServerCapabilities,
  SymbolKind,
} from 'vscode-languageserver/node';
import { firstOfEach } from '../../common/collections.ts';
import type * as navigate from '../../features/navigate/index.ts';
import type { LiveProject } from '../live-project.ts';
import type { LiveProjects } from '../live-projects.ts';
import { type Client, pathOf, rangeOf } from './client.ts';
import { hoverText } from './hover-text.ts';
import { atCursor } from './requests.ts';

const SYMBOL_KINDS: Record<navigate.SymbolKind, SymbolKind> = {
  class: SymbolKind.Class,
  slot: SymbolKind.Property,
  instance: SymbolKind.Object,
  rule: SymbolKind.Struct,
  function: SymbolKind.Function,
  variable: SymbolKind.Variable,
  tag: SymbolKind.Key,
  test: SymbolKind.Method,
};

const COMPLETION_KINDS: Record<navigate.CompletionKind, CompletionItemKind> = {
  class: CompletionItemKind.Class,
  slot: CompletionItemKind.Property,
  instance: CompletionItemKind.EnumMember,
  value: CompletionItemKind.Value,
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
};

/** Definition, references, hover, completion and symbols. */
export function serveNavigation(client: Client, projects: LiveProjects): ServerCapabilities {
  const { connection } = client;
  const located = (places: readonly navigate.Place[], { home }: LiveProject): Location[] =>
    places.map((place) => client.locationOf(place, home.folder));

  connection.onDefinition(
    atCursor(projects, async (project, at) => located(await project.ask('definitions', at), project)),
  );
  connection.onReferences(
    atCursor(projects, async (project, at, { context }) =>
      located(await project.ask('references', at, context.includeDeclaration), project),
    ),
  );
  connection.onHover(
    atCursor(projects, async (project, at) => {
      const hover = await project.ask('hover', at);
      const formats = client.capabilities.textDocument?.hover?.contentFormat;
      const uriOf = (place: navigate.Place): string => client.locationOf(place, project.home.folder).uri;
      const hasMarkdown = formats?.includes(MarkupKind.Markdown);
      return (
        hover && { range: rangeOf(hover.extent), contents: hoverText(hover.blocks, hasMarkdown ? uriOf : undefined) }
      );
    }),
  );
  connection.onCompletion(
    atCursor(projects, async (project, at) => {
      const found = await project.ask('completions', at);
      return found && completionList(found);
    }),
  );
  connection.onDocumentSymbol(async ({ textDocument }) => {
    const path = pathOf(textDocument.uri);
    const symbols = path && (await (await projects.projectOf(path))?.ask('symbolsIn', path));
    return symbols ? symbols.map(documentSymbol) : null;
  });
  connection.onWorkspaceSymbol(async ({ query }) => {
    const found = (await projects.settled()).map(async (project) =>
      (await project.ask('findSymbols', query)).map(({ name, kind, detail, ...place }) => ({
        name,
        kind: SYMBOL_KINDS[kind],
        containerName: detail,
        location: client.locationOf(place, project.home.folder),
      })),
    );
    return firstOfEach((await Promise.all(found)).flat(), (symbol) => JSON.stringify(symbol));
  });

  return {
    definitionProvider: true,
    referencesProvider: true,
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['*'] },
    documentSymbolProvider: { label: 'KM' },
    workspaceSymbolProvider: true,
  };
}

function completionList({ extent, items, isIncomplete }: navigate.Completions): CompletionList {
  return {
    isIncomplete,
    items: items.map(({ label, kind, detail }, rank) => ({
      label,
      kind: COMPLETION_KINDS[kind],
      detail,
      sortText: String(rank).padStart(5, '0'),
      textEdit: { range: rangeOf(extent), newText: label },
    })),
  };
}

function documentSymbol({ name, kind, detail, extent, nameExtent, children }: navigate.OutlineSymbol): DocumentSymbol {
  const ranges = { range: rangeOf(extent), selectionRange: rangeOf(nameExtent) };
  return { name, kind: SYMBOL_KINDS[kind], detail, ...ranges, children: children.map(documentSymbol) };
}
