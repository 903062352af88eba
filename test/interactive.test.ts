import { spawn } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import t from 'tap';
import { garage, garageKb, garageSpec, withMotor } from './support/garage.ts';
import { needs } from './support/needs.ts';
import { cleanEnv, cli, Sandbox } from './support/sandbox.ts';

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
  const tmux = (...args: string[]): string =>
    sandbox.spawn('tmux', ['-f', '/dev/null', '-S', 'socket', ...args], { env: { HOME: sandbox.dir } }).stdout;

  async function type(keys: string[], wanted: RegExp, message: string): Promise<void> {
    tmux('send-keys', ...keys);
    const screen = (): string => tmux('capture-pane', '-p').trimEnd();
    for (let tries = 0; tries < 600 && !wanted.test(screen()); tries++) await sleep(50);
    t.match(screen(), wanted, message);
  }

  tmux('new-session', '-d', '-x', '120', '-y', '50', process.execPath, cli, 'repl', '--kb', 'kb');
  try {
    await type([], /KM>$/, 'a prompt');
    await type(['Up', 'Enter'], /\(42\)\nKM>$/, 'history from an earlier session');
    await type(['(the wheel-c'], /wheel-c$/, 'typing');
    await type(['Tab'], /wheel-count$/, 'completion');
    await type(['Enter'], /\n\.\.\.$/, 'a form goes on');
    await type(['of (a Car))', 'Enter'], /\(4\)\nKM>$/, 'and ends');
    await type(['(*Mine has (age (3)))', 'Enter'], /\(\*Mine\)\nKM>$/, 'an assertion');
    await type(["#'(LAMBDA () (LOOP))", 'Enter'], /\(LOOP\)\)$/, 'an endless query');
    await type(['C-c'], /interrupted[\s\S]*KM>$/, 'Ctrl-C stops it');
    await type(['(the age of *Mine)', 'Enter'], /\(3\)\nKM>$/, 'and the KB is kept');
    await type(['(a Car', 'Enter'], /\n\.\.\.$/, 'an unfinished form');
    await type(['C-c'], /\^C\nKM>$/, 'Ctrl-C drops it');
    t.match(sandbox.read('.km-test-history'), '(the age of *Mine)');
  } finally {
    tmux('kill-server');
  }
});
