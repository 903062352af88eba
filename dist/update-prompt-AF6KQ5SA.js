import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyUpdate
} from "./chunk-6XTU3PVB.js";
import "./chunk-D3KCD275.js";
import {
  streamOutput
} from "./chunk-QVGETDCG.js";
import "./chunk-UYCXVVIO.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-ELPUGHKP.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-UDDE7D5J.js";
import "./chunk-23LAIHTP.js";
import "./chunk-FABSRBXC.js";
import "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import "./chunk-LWR24DPP.js";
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
