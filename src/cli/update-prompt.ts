import { createInterface, type Interface } from 'node:readline';
import type { Update, UpdateChoice } from '../features/run/index.ts';
import { prettyUpdate } from '../report/failure-text.ts';
import { writeBlocks } from '../report/output.ts';
import { streamOutput } from './standard-streams.ts';

export interface UpdatePrompt {
  readonly ask: (proposal: Update) => Promise<UpdateChoice>;
  /** Lets go of standard input, until the next question. */
  close(): void;
}

const replies: [RegExp, UpdateChoice][] = [
  [/^(a|accept|y|yes)$/, 'accept'],
  [/^(s|skip|n|no)$/, 'skip'],
  [/^(A|all|accept[ -]all)$/, 'accept-all'],
  [/^(q|quit)$/, 'quit'],
];

/** Asks on standard error, which leaves standard output to the reporter. The end of the input means quit. */
export function updatePrompt(): UpdatePrompt {
  const output = streamOutput(process.stderr);
  let reader: { readonly input: Interface; readonly lines: AsyncIterator<string> } | undefined;

  function nextLine(): Promise<IteratorResult<string>> {
    if (reader === undefined) {
      const input = createInterface({ input: process.stdin });
      reader = { input, lines: input[Symbol.asyncIterator]() };
    }
    return reader.lines.next();
  }

  function close(): void {
    reader?.input.close();
    reader = undefined;
  }

  async function ask(proposal: Update): Promise<UpdateChoice> {
    writeBlocks(output, [prettyUpdate('UPDATE?', proposal, output.style)]);
    for (;;) {
      output.write('[a]ccept, [s]kip, accept [A]ll, [q]uit? ');
      const line = await nextLine();
      output.write('\n');
      if (line.done) return 'quit';
      const reply = replies.find(([pattern]) => pattern.test(line.value.trim()));
      if (reply) return reply[1];
    }
  }

  return { ask, close };
}
