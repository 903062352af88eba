import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyUpdate
} from "./chunk-ZFU366XI.js";
import "./chunk-6N57KD5F.js";
import {
  streamOutput
} from "./chunk-D4GHTHNW.js";
import "./chunk-EG55K5JL.js";
import "./chunk-2IU2X4D7.js";
import {
  writeBlocks
} from "./chunk-XSNC45HL.js";
import "./chunk-FSRV62RG.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CH722KQD.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import "./chunk-BY4KAFQZ.js";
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
