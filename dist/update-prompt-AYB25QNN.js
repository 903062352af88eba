import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyUpdate
} from "./chunk-OWTMY7WS.js";
import {
  streamOutput
} from "./chunk-TGRCHUJB.js";
import {
  writeBlocks
} from "./chunk-VDUGFT2X.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-OUA2LZMD.js";
import "./chunk-C6Z2FITY.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-SWAG62FE.js";
import "./chunk-GK4654RV.js";
import "./chunk-CH722KQD.js";
import "./chunk-BJUZWNTA.js";
import "./chunk-4NSKLWXB.js";
import "./chunk-SXN2OPOF.js";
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
