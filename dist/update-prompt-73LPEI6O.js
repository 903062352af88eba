import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyUpdate
} from "./chunk-ID5PLPON.js";
import "./chunk-D3KCD275.js";
import {
  streamOutput
} from "./chunk-FLFO2FFG.js";
import "./chunk-4H3OXDX3.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-7JJYPK57.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/jobs/update-prompt.ts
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
