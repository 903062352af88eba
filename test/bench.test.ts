import { join } from 'node:path';
import t, { type Test } from 'tap';
import { cli, type Finished, root, Sandbox } from './support/sandbox.ts';

// Checks that the benchmark works, on tiny KBs. No verdict here depends on how fast the machine is.

function bench(t: Test, ...args: string[]): Finished {
  const options = ['--cli', cli, '--runs', '1', '--scale', '0.001'];
  return new Sandbox(t).spawn(process.execPath, [join(root, 'bench/run.js'), ...options, ...args]);
}

/** The first and the last cell of each row. */
function verdicts({ stdout }: Finished): string[] {
  return [...stdout.matchAll(/^\| ([a-z]\S+) .*\| (.+?) +\|$/gm)].map(([, name, verdict]) => `${name}: ${verdict}`);
}

t.test('each generated KB gives the answers of its spec', async (t) => {
  const names = bench(t, '--list').stdout.split('\n');
  // The KBs of layered-suite do not shrink, and generated.test.ts has their suites.
  const rows = names.filter((name) => /^(?!start-up|layered-suite)\D+$/.test(name));
  const finished = bench(t, ...rows);
  t.equal(finished.stderr, '');
  t.notMatch(finished.stdout, 'NO: failed', 'whether a time is met is not for a test to say');
  t.equal(verdicts(finished).length, rows.length);
});

t.test('a race is judged by the time that the peer reports', async (t) => {
  const race = (seconds: number): Finished => bench(t, 'wide-slot', '--peer', `echo '{"seconds": ${seconds}}'; :`);
  const [won, lost] = [race(1e6), race(1e-6)];
  t.same([won.status, verdicts(won)], [0, ['wide-slot: yes']]);
  t.same([lost.status, verdicts(lost)], [1, ['wide-slot: NO: time']]);
});

t.test('a process that fails gives no figure', async (t) => {
  const finished = bench(t, 'wide-slot', '--peer', 'false');
  t.same([finished.status, verdicts(finished)], [1, ['wide-slot: NO: failed']]);
  t.match(bench(t, 'wid'), { status: 2, stderr: /no row is called wid/ });
});
