import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/report/output.ts
var testReporters = { names: ["pretty", "tap", "json", "junit", "github"], piped: "tap" };
var pageReporters = { ...testReporters, names: [...testReporters.names, "html"] };
var whyReporters = { names: ["pretty", "json", "html"], piped: "pretty" };
var mutateReporters = { names: ["pretty", "json", "github", "html"], piped: "pretty" };
function writeBlocks(output, blocks) {
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}
`);
  output.write(texts.join("\n"));
}

export {
  testReporters,
  pageReporters,
  whyReporters,
  mutateReporters,
  writeBlocks
};
