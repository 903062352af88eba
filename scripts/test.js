// Usage: npm test                        every test/*.test.ts, a file on each core
//        npm test -- test/NAME.test.ts   these files, with all of their output
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { root, run } from './project.js';

if (!existsSync(join(root, 'node_modules'))) run('npm ci --include=dev', [], { shell: true });
const { compileProduct } = await import('./compile.js');
const { compileTests } = await import('./compile-tests.js');
const { Parser } = await import('tap-parser');

const TIMEOUT_SECONDS = 600;
const env = { TAP_TIMEOUT: String(TIMEOUT_SECONDS), ...process.env };

/** Gives Node's arguments for each file. */
async function compileInto(name, files) {
  const outdir = join(root, '.build', name);
  rmSync(outdir, { recursive: true, force: true });
  const [compiled] = await Promise.all([compileTests(files, outdir), compileProduct(outdir)]);
  return compiled.map((file) => ['--enable-source-maps', file]);
}

async function runOne(file) {
  const [args] = await compileInto(basename(file, '.ts'), [resolve(file)]);
  run(process.execPath, args, { env });
}

/**
 * Prints TAP, with a point for each file and the whole output of one that fails. tap's own command is not used, since it
 * puts its loaders into every process and worker thread, which adds half a second to each.
 */
async function runAll() {
  const names = readdirSync(join(root, 'test')).filter((name) => name.endsWith('.test.ts'));
  const files = names.map((name) => join('test', name));
  const waiting = (await compileInto('all', files)).entries();
  const failed = [];
  const total = { pass: 0, fail: 0, skip: 0 };
  let finished = 0;
  async function work() {
    for (const [index, args] of waiting) {
      const { isOk, output, seconds } = await runFile(args, total);
      if (!isOk) failed.push(files[index]);
      if (!isOk) console.log(`# Subtest: ${files[index]}\n${output.trimEnd().replace(/^/gm, '    ')}`);
      finished++;
      console.log(`${isOk ? 'ok' : 'not ok'} ${finished} - ${files[index]} # time=${seconds.toFixed(1)}s`);
      if (isOk) for (const [line] of output.matchAll(/ok .* # SKIP.*/g)) console.log(`# ${line}`);
    }
  }
  console.log(`TAP version 14\n1..${files.length}`);
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(
    `# { total: ${total.pass + total.fail + total.skip}, pass: ${total.pass}, fail: ${total.fail}, skip: ${total.skip} }`,
  );
  console.log(failed.length === 0 ? '# All passed.' : `# Failed: ${failed.join(' ')}`);
  process.exitCode = failed.length === 0 ? 0 : 1;
}

/** A file passes if it ends well, and its TAP is complete, with at least one test. Its assertions are added to `total`. */
function runFile(args, total) {
  const start = performance.now();
  const options = { cwd: root, env, timeout: TIMEOUT_SECONDS * 1000, killSignal: 'SIGKILL', maxBuffer: 2 ** 28 };
  return new Promise((done) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      const parser = new Parser({}, ({ ok, count }) => {
        const output = `${stdout}${stderr}${error?.signal ? `Ended by ${error.signal}.` : ''}`;
        done({ isOk: !error && ok && count > 0, output, seconds: (performance.now() - start) / 1000 });
      });
      for (const outcome of Object.keys(total)) parser.on(outcome, () => total[outcome]++);
      parser.end(stdout);
    });
  });
}

const files = process.argv.slice(2);
if (files.length === 0) await runAll();
for (const file of files) await runOne(file);
