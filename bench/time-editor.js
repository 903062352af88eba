// Usage: node bench/time-editor.js CLI FOLDER EDITS.json
// Starts the language server on a project, types each edit in turn, and prints the median time of each kind of answer.
// An edit is as for time-saves.js, and is taken back before the next. Nothing is saved.
import { spawn } from 'node:child_process';
import { EventEmitter, on } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { peakMegabytesOf, summarize } from './measure.js';

/** After so many edits the typist stops for long enough that coverage is measured, which counts towards the memory. */
const EDITS_BETWEEN_PAUSES = 10;
const PAUSE_MILLISECONDS = 6000;

const [cli, folder, editsFile] = process.argv.slice(2);
const child = spawn(process.execPath, [cli, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
const server = createMessageConnection(child.stdout, child.stdin);
const heard = new EventEmitter();
server.onNotification((method, params) => void heard.emit(method, params));
server.listen();

async function next(method, isWanted) {
  for await (const [params] of on(heard, method)) if (isWanted(params)) return params;
}

const endOfTests = () => next('km-test/status', ({ isRunning }) => !isRunning);

let version = 0;
const times = { lint: [], tests: [], hover: [], definition: [], completion: [] };

/** Gives the file its text, and waits for lint's findings and for each of the `others`. */
async function type(uri, text, others = {}) {
  const textDocument = { uri, version: ++version };
  const start = performance.now();
  const linted = next('textDocument/publishDiagnostics', (params) => params.uri === uri && params.version === version);
  void server.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
  const timed = Object.entries(others).map(async ([name, wait]) => {
    await wait(linted);
    times[name].push({ seconds: (performance.now() - start) / 1000 });
  });
  await Promise.all([linted, ...timed]);
}

/** Each request follows a keystroke at once, so its time includes bringing the index up to date. */
async function ask(uri, original, edited) {
  const frame = /^\((?:every +)?([\w*-]+) +has\s*\(/dm.exec(original);
  if (frame === null) return;
  const [name, slot] = [frame.indices[1][0], frame.indices[0][1]];
  const document = TextDocument.create(uri, 'km', 0, original);
  for (const [method, offset] of Object.entries({ hover: name, definition: name, completion: slot })) {
    const params = { textDocument: { uri }, position: document.positionAt(offset) };
    const request = async () => {
      const answer = await server.sendRequest(`textDocument/${method}`, params);
      if (answer === null || (answer.items ?? answer).length === 0) throw new Error(`no ${method} in ${uri}`);
    };
    await type(uri, edited);
    await type(uri, original, { [method]: request });
  }
}

try {
  const capabilities = { experimental: { kmTest: true }, textDocument: { hover: { contentFormat: ['markdown'] } } };
  await server.sendRequest('initialize', { processId: process.pid, rootUri: pathToFileURL(folder).href, capabilities });
  const [{ passed }] = await Promise.all([endOfTests(), server.sendNotification('initialized', {})]);
  if (passed === 0) throw new Error('no test passed');
  for (const [index, { path, offset, length, text }] of JSON.parse(readFileSync(editsFile, 'utf8')).entries()) {
    const [uri, original] = [pathToFileURL(path).href, readFileSync(path, 'latin1')];
    const edited = original.slice(0, offset) + text + original.slice(offset + length);
    const textDocument = { uri, languageId: 'km', version: ++version, text: original };
    await Promise.all([endOfTests(), server.sendNotification('textDocument/didOpen', { textDocument })]);
    if ((index + 1) % EDITS_BETWEEN_PAUSES === 0) await sleep(PAUSE_MILLISECONDS);
    await type(uri, edited, { lint: (linted) => linted, tests: endOfTests });
    await ask(uri, original, edited);
    await type(uri, original);
    await server.sendNotification('textDocument/didClose', { textDocument: { uri } });
  }
  const seconds = Object.entries(times).map(([name, runs]) => [name, summarize(runs).seconds]);
  console.log(JSON.stringify({ seconds: Object.fromEntries(seconds), megabytes: peakMegabytesOf(child.pid) }));
} finally {
  child.kill();
}
