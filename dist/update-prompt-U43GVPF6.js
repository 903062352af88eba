import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyUpdate
} from "./chunk-5JDCAYOS.js";
import {
  streamOutput
} from "./chunk-LSLC47LS.js";
import {
  writeBlocks
} from "./chunk-VDUGFT2X.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-P5A63KL2.js";
import "./chunk-OT4YVSCL.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-5ORYADSR.js";
import "./chunk-GK4654RV.js";
import "./chunk-CH722KQD.js";
import "./chunk-FVB6LTWQ.js";
import "./chunk-IQKHHGUL.js";
import "./chunk-ANMQKTBK.js";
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
