import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/report/output.ts
var reporterNames = ["pretty", "tap", "json", "junit", "github"];
function writeBlocks(output, blocks) {
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}
`);
  output.write(texts.join("\n"));
}

export {
  reporterNames,
  writeBlocks
};
