import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { createMessageConnection } from 'vscode-languageserver/node';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { parse } from 'yaml';
import { placesIn } from '../editors/vscode/src/places.ts';
import { type Status, statusText } from '../editors/vscode/src/status.ts';
import { textMateGrammar } from '../editors/vscode/syntax/textmate-grammar.ts';
import { PATTERNS, Sym } from '../src/km/index.ts';
import { garage } from './support/garage.ts';
import { needs } from './support/needs.ts';
import { cleanEnv, root, Sandbox } from './support/sandbox.ts';

const read = (path: string): string => readFileSync(join(root, path), 'utf8');

await oniguruma.loadWASM(readFileSync(join(root, 'node_modules/vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => null });
const grammar = await registry.addGrammar(textmate.parseRawGrammar(JSON.stringify(textMateGrammar), 'km.json'));

/** The text's tokens, by their innermost scope. */
function colours(text: string): Record<string, string> {
  const byScope: Record<string, string> = {};
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (const [index, { startIndex, endIndex, scopes }] of tokens.entries()) {
      const scope = scopes.slice(1).at(-1)?.replace(/\.km$/, '') ?? 'plain';
      const goesOn = tokens[index - 1]?.scopes.at(-1) === scopes.at(-1);
      byScope[scope] = (byScope[scope] ?? '') + (goesOn ? '' : ' ') + line.slice(startIndex, endIndex);
    }
  }
  byScope.plain = byScope.plain?.replace(/[()]/g, ' ') ?? '';
  const tidied = Object.entries(byScope).map(([scope, words]) => [scope, words.trim().replace(/ +/g, ' ')]);
  return Object.fromEntries(tidied.filter(([, words]) => words !== ''));
}

t.test('the TextMate grammar', async (t) => {
  const cases: Record<string, { text: string; tokens: object }> = parse(read('test/data/vscode/colours.yaml'));
  for (const [name, { text, tokens }] of Object.entries(cases)) t.strictSame(colours(text), tokens, name);

  const uncoloured = PATTERNS.map(({ tokens }) => tokens.map((token) => (token instanceof Sym ? token.name : '0')))
    .map((words) => `(${words.join(' ')})`)
    .filter((form) => Object.keys(colours(form)).some((scope) => !/^(keyword\.|constant\.numeric)/.test(scope)));
  t.strictSame(uncoloured, [], "each word of each of KM's forms is a keyword");
});

t.test('the language', async (t) => {
  const { wordPattern, onEnterRules } = JSON.parse(read('editors/vscode/language-configuration.json'));
  const words = "(*Foo '(_Car7 instance-of #$Car ?x :set));".match(new RegExp(wordPattern, 'g'));
  t.strictSame(words, ['*Foo', '_Car7', 'instance-of', 'Car', '?x', ':set'], 'a name is one word');
  const lines = ['(every Car has', '  (parts ((a Wheel with', '  (parts ((a Wheel)))', '; (or not'];
  const indents = lines.map((line) => new RegExp(onEnterRules[0].beforeText).test(line));
  t.strictSame(indents, [true, true, false, false], 'a line that opens a form indents the next');
});

t.test('the status bar has a tick only if tests passed and nothing is wrong', async (t) => {
  const none = { isRunning: false, passed: 0, failed: 0, skipped: 0, todo: 0, errors: 0 };
  for (const [counts, text] of [
    [{ passed: 3, todo: 1 }, '$(check) KM: 3 passed, 1 todo'],
    [{ passed: 3, failed: 2 }, '$(error) KM: 2 failed, 3 passed'],
    [{ passed: 3, errors: 1 }, '$(error) KM: 1 error, 3 passed'],
    [{ skipped: 2 }, '$(circle-slash) KM: 2 skipped'],
    [{}, '$(circle-slash) KM: no tests'],
    [{ isRunning: true }, '$(sync~spin) KM: running'],
    [{ isRunning: true, passed: 3 }, '$(sync~spin) KM: 3 passed'],
  ] as const) {
    t.equal(statusText({ ...none, ...counts }), text);
  }
});

t.test('the places in an explanation are those of files', async (t) => {
  const files = ['cars.km', 'my kb (old)/cars.km', '../a.spec.yaml'];
  const text = '../a.spec.yaml:3:7: "😀 at gone.km:1" (cars.km:4)\nBy a rule. (my kb (old)/cars.km:12)';
  t.strictSame(
    placesIn(text, (file) => files.includes(file)).map(({ start, end, ...rest }) => [text.slice(start, end), rest]),
    [
      ['../a.spec.yaml:3:7', { file: '../a.spec.yaml', line: 3, column: 7 }],
      ['cars.km:4', { file: 'cars.km', line: 4, column: 1 }],
      ['my kb (old)/cars.km:12', { file: 'my kb (old)/cars.km', line: 12, column: 1 }],
    ],
  );
});

t.test('the .vsix', needs('unzip'), async (t) => {
  const sandbox = new Sandbox(t);
  const packed = sandbox.spawn(process.execPath, [join(root, 'scripts/vsix.js'), '--out', 'km-test.vsix']);
  t.has(packed, { status: 0, stderr: '' });
  t.has(sandbox.spawn('unzip', ['-q', 'km-test.vsix']), { status: 0 });

  const { version, main, contributes } = JSON.parse(sandbox.read('extension/package.json'));
  t.equal(version, JSON.parse(read('package.json')).version);
  for (const file of [main, contributes.languages[0].configuration, contributes.grammars[0].path, 'LICENSE.txt']) {
    t.ok(existsSync(sandbox.path(`extension/${file}`)), `holds ${file}`);
  }
  t.strictSame(JSON.parse(sandbox.read(`extension/${contributes.grammars[0].path}`)), textMateGrammar);
  const notices = sandbox.read('extension/THIRD-PARTY-NOTICES.txt');
  for (const name of ['vscode-languageclient', 'yaml']) t.match(notices, `\n${name} `, `has the licence of ${name}`);

  const server = spawn(process.execPath, [sandbox.path('extension/server/cli.js'), 'lsp', '--stdio'], {
    env: cleanEnv(),
  });
  t.teardown(() => void server.kill());
  const connection = createMessageConnection(server.stdout, server.stdin);
  const tested = new Promise((done) => {
    connection.onNotification('km-test/status', (status: Status) => {
      if (!status.isRunning) done(status);
    });
  });
  connection.listen();
  const rootUri = pathToFileURL(new Sandbox(t, garage).dir).href;
  await connection.sendRequest('initialize', { rootUri, capabilities: { experimental: { kmTest: true } } });
  await connection.sendNotification('initialized', {});
  t.has(await tested, { passed: 2, failed: 0, errors: 0 }, 'its server runs the tests of a project');
});
