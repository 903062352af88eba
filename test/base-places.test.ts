import t from 'tap';
import { coldAudit } from './support/cold-audit.ts';
import { Sandbox } from './support/sandbox.ts';

t.test('what was removed has its place in the folder or file that is the base', async (t) => {
  const car = '(every Car has (wheels (4)))\n';
  const sofa = '(every Sofa has (legs (4)))\n';
  const box = new Sandbox(t, {
    'old/km-test.yaml': 'kb: kb\n',
    'old/kb/car.km': `${car}(load-kb "sofa.txt")\n`,
    'old/kb/sofa.txt': sofa,
    'new/km-test.yaml': 'kb: kb\n',
    'new/kb/car.km': car.replace('4', '3'),
    'new/earlier.km': car + sofa,
  });
  const places = async (kb: string[], base: string): Promise<string[]> => {
    const { changes } = await coldAudit(kb, { base, cwd: box.path('new') });
    const causes = changes.flatMap(({ causes }) => causes).filter(({ subject }) => subject.includes('every'));
    return [...new Set(causes.map(({ kind, file, line }) => `${kind} ${file}:${line}`))].sort();
  };
  const inFolder = ['changed kb/car.km:1', 'removed ../old/kb/sofa.txt:1'];
  t.strictSame(await places(['kb'], '../old/kb'), inFolder, 'a folder');
  t.strictSame(await places([], '../old'), inFolder, 'a project');
  t.strictSame(await places(['kb/car.km'], 'earlier.km'), ['changed kb/car.km:1', 'removed earlier.km:2'], 'a file');
});
