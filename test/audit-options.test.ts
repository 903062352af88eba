import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import t from 'tap';
import { cleanEnv, cli, Sandbox } from './support/sandbox.ts';

const post = (bound: number, stamps: number): string =>
  `(every Parcel has (band ((if ((the weight of Self) > ${bound}) then *Heavy else *Light))))
(every Letter has (stamps (${stamps})))
`;

function audit(box: Sandbox, ...flags: string[]) {
  const { status, stdout } = box.kmTest(['audit', 'kb', '--base=old', '--reporter=json', ...flags]);
  return { status, ...JSON.parse(stdout) };
}

t.test('--only leaves the other edits not reached, and says that the audit is partial', async (t) => {
  const box = new Sandbox(t, { 'old/a.km': post(20, 1), 'kb/a.km': post(30, 2) });
  t.has(audit(box, '--only=Letter'), {
    status: 1,
    partial: { only: ['Letter'] },
    summary: { changed: 1, edits: 2, notReached: 1 },
    edits: [{ verdict: 'not-reached' }, { verdict: 'changed' }],
  });
});

t.test('--watch audits again after each save, and recovers from a bad one', async (t) => {
  const box = new Sandbox(t, { 'old/a.km': post(20, 1), 'kb/a.km': post(20, 1) });
  const args = [cli, 'audit', 'kb', '--base=old', '--watch', '--reporter=pretty'];
  const child = spawn(process.execPath, args, { cwd: box.dir, env: cleanEnv(), stdio: 'pipe' });
  const giveUp = setTimeout(() => child.kill(), 60_000);
  t.teardown(() => {
    clearTimeout(giveUp);
    child.kill();
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function sees(wanted: RegExp): Promise<boolean> {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (wanted.test(line.value)) return true;
    }
    return false;
  }

  t.ok(await sees(/No answer changed/));
  box.write({ 'kb/a.km': post(30, 1) });
  t.ok(await sees(/\+ \*Light/));
  box.write({ 'kb/a.km': '(every Parcel has' });
  t.ok(await sees(/error\[syntax]/));
  box.write({ 'kb/a.km': post(20, 2) });
  t.ok(await sees(/changed the stamps of every Letter/));
});
