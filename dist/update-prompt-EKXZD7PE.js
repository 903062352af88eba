import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyUpdate
} from "./chunk-DX4MVHSY.js";
import "./chunk-RJF6UR35.js";
import {
  streamOutput
} from "./chunk-YAH6QA2T.js";
import "./chunk-GLDKKYBG.js";
import "./chunk-5DLQET7I.js";
import "./chunk-TFV2DZ5T.js";
import {
  writeBlocks
} from "./chunk-XSNC45HL.js";
import "./chunk-XQT3CCVE.js";
import "./chunk-GD4RDQBG.js";
import "./chunk-UT3NI62M.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/update-prompt.ts
import { createInterface } from "node:readline";
var replies = [
  [/^(a|accept|y|yes)$/, "accept"],
  [/^(s|skip|n|no)$/, "skip"],
  [/^(A|all|accept[ -]all)$/, "accept-all"],
  [/^(q|quit)$/, "quit"]
];
function updatePrompt() {
  const output = streamOutput(process.stderr);
  const input = createInterface({ input: process.stdin });
  const lines = input[Symbol.asyncIterator]();
  async function ask(proposal) {
    writeBlocks(output, [prettyUpdate("UPDATE?", proposal, output.style)]);
    for (; ; ) {
      output.write("[a]ccept, [s]kip, accept [A]ll, [q]uit? ");
      const line = await lines.next();
      output.write("\n");
      if (line.done) return "quit";
      const reply = replies.find(([pattern]) => pattern.test(line.value.trim()));
      if (reply) return reply[1];
    }
  }
  return { ask, close: () => input.close() };
}
export {
  updatePrompt
};
