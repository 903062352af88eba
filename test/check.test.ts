// LAYERED=all checks each layered KB whole, as it stands and with each defect. Otherwise only a defect's own slot is evaluated.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { CHECK_CODES, isCheckCode } from '../src/common/codes.ts';
import { type CheckOptions, checkKb } from '../src/features/check/index.ts';
import { statementsOf } from '../src/index/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { isError, type Problem, Source, termsIn } from '../src/km/index.ts';
import { Workspace } from '../src/workspace/workspace.ts';
import { data, isWhole, names, read } from './support/layered.ts';
import { checkMarks } from './support/marked-lines.ts';
import { root, Sandbox } from './support/sandbox.ts';

const folder = join(root, 'test/data/check');

async function findings(path: string, options: CheckOptions = {}): Promise<Problem[]> {
  const { problems } = await checkKb([path], join(path, '..'), { jobs: 1, ...options });
  return problems.filter(({ code }) => !code.startsWith('undeclared-'));
}

function checkWitnesses(t: Test, path: string, problems: readonly Problem[]): void {
  const workspace = new Workspace(new DiskFiles(folder), [path]);
  const idle = problems.filter(({ witness }) => {
    const { values, error } = workspace.run([...(witness?.steps ?? []), witness?.query ?? ''].flatMap(termsIn));
    return witness && !error && values[0] !== 999_999;
  });
  t.strictSame(idle, [], 'each witness ends in an error, or in 999999');
}

for (const file of readdirSync(folder)) {
  t.test(`${file} gives its marked findings`, async (t) => {
    const path = join(folder, file);
    const problems = await findings(path);
    for (const severity of ['error', 'warning']) checkMarks(t, problems, readFileSync(path, 'utf8'), severity);
    checkWitnesses(t, path, problems);
  });
}

const CODES: Record<string, readonly string[]> = {
  'division-by-zero': ['can-fail'],
  'errs-for-input': ['can-fail'],
  'rules-clash': ['always-fails', 'can-fail'],
};

for (const name of names) {
  const { text, defects, brokenAt = [] } = read(name);
  if (isWhole) {
    t.test(`${name}, as it stands`, async (t) => {
      const problems = await findings(join(data, `${name}.km`), { jobs: 2 });
      t.strictSame(
        problems.map(({ line }) => line),
        brokenAt,
      );
    });
  }
  for (const defect of defects) {
    t.test(`${name}: ${defect.name}`, async (t) => {
      const edited = text.replace(defect.old, () => defect.new);
      const path = new Sandbox(t, { 'k.km': edited }).path('k.km');
      const source = new Source('k.km', edited);
      const before = new Set(statementsOf(new Source('k.km', text)).map(({ key }) => key));
      const statements = statementsOf(source).filter(({ key }) => !before.has(key));
      const only = statements.flatMap(
        ({ frame, slot, kind }) => (kind === 'rule' && defect.kind !== 'division-by-zero' ? slot : frame)?.name ?? [],
      );
      const errors = (await findings(path, isWhole ? { jobs: 2 } : { only })).filter(isError);
      const found = errors.filter(({ line }) => line === (defect.foundAt ?? defect.line));
      t.ok(
        found.some(({ code }) => (CODES[defect.kind] ?? [defect.kind]).includes(code)),
        'it is named at its line',
        { errors },
      );
      checkWitnesses(t, path, errors);
    });
  }
}

t.test('the findings are the same on any number of threads, and the shards together have them all', async (t) => {
  const path = join(folder, 'classes.km');
  const whole = await findings(path);
  t.strictSame(await findings(path, { jobs: 3 }), whole);
  const places = (problems: readonly Problem[]): Set<number | undefined> =>
    new Set(problems.flatMap(({ code, line }) => (isCheckCode(code) ? line : [])));
  const shards = await Promise.all([1, 2].map((index) => findings(path, { shard: { index, count: 2 } })));
  t.same(places(shards.flat()), places(whole));
  t.ok(shards.every((shard) => places(shard).size < places(whole).size));
});

t.test('the command', async (t) => {
  const box = new Sandbox(t, {
    'vans.km':
      '(rate has (cardinality (N-to-1)))\n(Van has (superclasses (Car)))\n(every Car has (rate (4)))\n(every Van has (rate (5)))\n(every Boat has (rate (1)))\n',
    'boxes.km':
      '(Crate has (superclasses (Box)))\n(every Box has (units ((constraint (TheValue >= 0)))) (share ((9 / (the units of Self)))))',
    'cut.km': '(every Van has (rate (5))',
    'loop.km':
      '(every Clock has (time ((the next of (a Clock with (tick (((the tick of Self) + 1)))))))\n  (next ((the time of Self))) (tick ((:default 0))))',
  });
  const { status, stdout } = box.kmTest(['check', 'vans.km', '--reporter', 'json']);
  t.equal(status, 1);
  t.has(JSON.parse(stdout), {
    summary: { files: 1, errors: 1, warnings: 0 },
    problems: [{ line: 4, code: 'always-fails', witness: { steps: [], query: '(the rate of (a Van))' } }],
  });
  t.equal(box.kmTest(['check', 'vans.km', '--ignore', 'always-fails']).status, 0);
  t.equal(box.kmTest(['check', 'vans.km', '--only', 'Boat']).status, 0);
  t.match(box.kmTest(['check', 'boxes.km', '--only', 'Crate']), { status: 1, stdout: /divide by zero/ }, 'inherited');
  t.match(box.kmTest(['check', 'boxes.km', '--max-steps', '1']).stdout, /No case could be put to this rule/);
  t.match(box.kmTest(['check', 'vans.km', '--only', 'Vann']), { status: 2, stderr: /Did you mean Van\?/ });
  t.match(box.kmTest(['check', 'cut.km']), { status: 1, stdout: /error\[syntax\]/ });
  t.match(box.kmTest(['check', 'loop.km', '--strict', '--max-steps', '5000']), { status: 1, stdout: /runs? away/ });
});

t.test('the manual has each code', async (t) => {
  const manual = readFileSync(join(root, 'docs/check.md'), 'utf8');
  t.strictSame(
    CHECK_CODES.filter((code) => !manual.includes(`\`${code}\``)),
    [],
  );
});
