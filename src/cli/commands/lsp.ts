import { boundGarbage } from '../bound-garbage.ts';
import { defineCommand } from '../command.ts';
import { RELEASE } from '../release.ts';

export const lspCommand = defineCommand({
  usage: 'lsp',
  summary: 'Start the language server, for an editor',

  options: (parser) =>
    parser
      .options({
        stdio: { type: 'boolean', describe: 'Talk over standard input and output, which is the only way' },
        clientProcessId: { type: 'number', describe: 'End when this process does' },
      })
      .example('$0 lsp --stdio', 'The command to give an editor'),

  async run() {
    // It stays all day, beside an editor.
    boundGarbage(70);
    const { serveEditor } = await import('../../editor/index.ts');
    return serveEditor(RELEASE);
  },
});
