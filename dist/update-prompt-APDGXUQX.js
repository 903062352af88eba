import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyUpdate
} from "./chunk-XXBUAH7V.js";
import "./chunk-MIWTNDK2.js";
import {
  streamOutput
} from "./chunk-QSL4HI2U.js";
import "./chunk-Z4D3SXY5.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-QK5TGUQD.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-NXIYV2NM.js";
import "./chunk-5GH5G2LK.js";
import "./chunk-GK4654RV.js";
import "./chunk-PGNE4OZX.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import "./chunk-HXAFTLVT.js";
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
