import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import t, { type Test } from 'tap';
import { codeBlocks, commandsOf, outputPattern } from './support/examples.ts';
import { bundle, cli, root, Sandbox } from './support/sandbox.ts';

const pages = [
  ...readdirSync(root).filter((name) => name.endsWith('.md')),
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));

/** `km-test` and `node dist/cli.js` run the fresh bundle, which takes its output for a terminal without colour. */
const shellSetUp = `
exec 2>&1
km-test() { command node --import 'data:text/javascript,process.stdout.isTTY=true' "$CLI" "$@"; }
node() { if [[ $1 == dist/cli.js ]]; then km-test "\${@:2}"; else command node "$@"; fi; }
`;

/** A git repository with the project's examples, in which `import … from 'km-test'` works. */
function exampleProject(t: Test): Sandbox {
  const sandbox = new Sandbox(t, {
    '.gitignore': 'node_modules/\n',
    'node_modules/km-test/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/km-test/index.js': `export * from ${JSON.stringify(join(bundle, 'index.js'))};`,
  });
  for (const folder of ['fixtures', 'specs']) cpSync(join(root, folder), sandbox.path(folder), { recursive: true });
  sandbox.git('init', '--quiet', '--initial-branch=main');
  sandbox.git('config', 'user.name', 'test');
  sandbox.git('config', 'user.email', 'test@example.com');
  sandbox.git('add', '.');
  sandbox.git('commit', '--quiet', '--message=Start');
  return sandbox;
}

for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = codeBlocks(text);

  t.test(page, async (t) => {
    const links = [...text.matchAll(/\]\((?!\w+:)([^)#\s]+)[^)]*\)/g)].map((match) => match[1]);
    const broken = links.filter((link) => !existsSync(join(root, dirname(page), link)));
    t.same(broken, [], 'its links lead to files');
    if (!blocks.some(({ language }) => language === 'console')) return;

    const sandbox = exampleProject(t);
    for (const { language, file, body } of blocks) {
      if (file !== undefined) sandbox.write({ [file]: body });
      if (language !== 'console') continue;
      for (const { command, output } of commandsOf(body)) {
        const { stdout } = sandbox.spawn('bash', ['-c', shellSetUp + command], { env: { CLI: cli, NO_COLOR: '1' } });
        if (outputPattern(output).test(stdout)) t.pass(command);
        else t.equal(stdout, output, command);
      }
    }
  });
}
