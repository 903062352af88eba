import { spawn } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import t from 'tap';
import { garage, garageKb, garageSpec, withMotor } from './support/garage.ts';
import { needs } from './support/needs.ts';
import { cleanEnv, cli, Sandbox } from './support/sandbox.ts';
import { Terminal } from './support/terminal.ts';

t.test('--watch reports every test after each change', async (t) => {
  const sandbox = new Sandbox(t, { ...garage, 'specs/sum.spec.yaml': 'tests: [{ name: sum, query: 1, expect: 1 }]' });
  const child = spawn(process.execPath, [cli, '--watch'], {
    cwd: sandbox.dir,
    env: cleanEnv(),
    stdio: 'pipe',
  });
  t.teardown(() => void child.kill());
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  /** Waits for a run whose points match. A change may set off a run that sees only a part of it. */
  async function nextRun(wanted: RegExp, message: string): Promise<void> {
    const giveUp = setTimeout(() => child.kill(), 60_000);
    let points: string[] = [];
    let last = '';
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (/^(not )?ok /.test(line.value)) points.push(line.value.replace(/ \d+ -/, ''));
      if (!line.value.startsWith('1..')) continue;
      last = points.join(', ');
      points = [];
      if (wanted.test(last)) break;
    }
    clearTimeout(giveUp);
    t.match(last, wanted, message);
  }

  await nextRun(/^ok parts, ok wheels, ok sum$/, 'at first, everything');

  sandbox.write({ 'kb/car.km~': withMotor });
  renameSync(sandbox.path('kb/car.km~'), sandbox.path('kb/car.km'));
  await nextRun(/^not ok parts, ok wheels, ok sum$/, 'a save by rename');

  sandbox.write({ 'kb/car.km': '(every Car has' });
  await nextRun(/^not ok kb\/car.km:1/, 'a syntax error');

  rmSync(sandbox.path('kb'), { recursive: true });
  await nextRun(/No KB was found/, 'a deleted folder');

  sandbox.write({ 'kb/deeper/other.km': garageKb });
  await nextRun(/^ok parts, ok wheels, ok sum$/, 'a new file');

  sandbox.write({ 'specs/new.spec.yaml': garageSpec.replace('name: parts', 'name: new') });
  await nextRun(/^ok parts, ok wheels, ok new, ok wheels, ok sum$/, 'a new spec');

  rmSync(sandbox.path('specs/new.spec.yaml'));
  await nextRun(/^ok parts, ok wheels, ok sum$/, 'a deleted spec');
});

t.test('the REPL at a terminal', needs('tmux'), async (t) => {
  const sandbox = new Sandbox(t, { ...garage, '.km-test-history': '(40 + 2)\n' });
  const terminal = new Terminal(t, sandbox, [process.execPath, cli, 'repl', '--kb', 'kb']);
  try {
    await terminal.type([], /KM>$/, 'a prompt');
    await terminal.type(['Up', 'Enter'], /\(42\)\nKM>$/, 'history from an earlier session');
    await terminal.type(['(the wheel-c'], /wheel-c$/, 'typing');
    await terminal.type(['Tab'], /wheel-count$/, 'completion');
    await terminal.type(['Enter'], /\n\.\.\.$/, 'a form goes on');
    await terminal.type(['of (a Car))', 'Enter'], /\(4\)\nKM>$/, 'and ends');
    await terminal.type(['(*Mine has (age (3)))', 'Enter'], /\(\*Mine\)\nKM>$/, 'an assertion');
    await terminal.type(["#'(LAMBDA () (LOOP))", 'Enter'], /\(LOOP\)\)$/, 'an endless query');
    await terminal.type(['C-c'], /interrupted[\s\S]*KM>$/, 'Ctrl-C stops it');
    await terminal.type(['(the age of *Mine)', 'Enter'], /\(3\)\nKM>$/, 'and the KB is kept');
    await terminal.type(['(a Car', 'Enter'], /\n\.\.\.$/, 'an unfinished form');
    await terminal.type(['C-c'], /\^C\nKM>$/, 'Ctrl-C drops it');
    t.match(sandbox.read('.km-test-history'), '(the age of *Mine)');
  } finally {
    terminal.close();
  }
});
