// Usage: node bench/time-saves.js CLI EDITS.json ARGUMENT...
// Starts km-test with --watch, makes each edit in turn, and prints the median time from a save to the end of its report.
// An edit is { path, offset, length, text }, in bytes. Each is taken back before the next.
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { peakMegabytesOf, summarize } from './measure.js';

const [cli, editsFile, ...args] = process.argv.slice(2);
const child = spawn(process.execPath, [cli, ...args, '--watch'], { stdio: ['ignore', 'ignore', 'pipe'] });
const lines = createInterface({ input: child.stderr })[Symbol.asyncIterator]();

async function endOfReport() {
  for (let line = await lines.next(); !line.done; line = await lines.next()) {
    if (line.value.startsWith('Watching for changes')) return;
  }
  throw new Error('km-test stopped watching');
}

async function save(path, text) {
  await sleep(100);
  const start = performance.now();
  writeFileSync(path, text, 'latin1');
  await endOfReport();
  return { seconds: (performance.now() - start) / 1000 };
}

try {
  await endOfReport();
  const saves = [];
  for (const { path, offset, length, text } of JSON.parse(readFileSync(editsFile, 'utf8'))) {
    const original = readFileSync(path, 'latin1');
    saves.push(await save(path, original.slice(0, offset) + text + original.slice(offset + length)));
    await save(path, original);
  }
  console.log(JSON.stringify({ seconds: summarize(saves).seconds, megabytes: peakMegabytesOf(child.pid) }));
} finally {
  child.kill();
}
