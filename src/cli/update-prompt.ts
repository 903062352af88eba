import { createInterface } from 'node:readline';
import type { Update, UpdateChoice } from '../features/run/index.ts';
import { prettyUpdate } from '../report/failure-text.ts';
import { writeBlocks } from '../report/output.ts';
import { streamOutput } from './standard-streams.ts';

export interface UpdatePrompt {
  readonly ask: (proposal: Update) => Promise<UpdateChoice>;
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
  const input = createInterface({ input: process.stdin });
  const lines = input[Symbol.asyncIterator]();

  async function ask(proposal: Update): Promise<UpdateChoice> {
    writeBlocks(output, [prettyUpdate('UPDATE?', proposal, output.style)]);
    for (;;) {
      output.write('[a]ccept, [s]kip, accept [A]ll, [q]uit? ');
      const line = await lines.next();
      output.write('\n');
      if (line.done) return 'quit';
      const reply = replies.find(([pattern]) => pattern.test(line.value.trim()));
      if (reply) return reply[1];
    }
  }

  return { ask, close: () => input.close() };
}
