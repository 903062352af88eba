import t from 'tap';
import { displayPath } from '../src/kb/disk/files.ts';
import { DiskFiles, FolderFiles } from '../src/kb/files/disk-files.ts';
import { GitFiles } from '../src/kb/files/git-files.ts';
import { type KbFiles, withTexts } from '../src/kb/files/kb-files.ts';
import { openFiles } from '../src/kb/files/open-files.ts';
import { commitTree } from '../src/kb/git/index.ts';
import { kbHost, type Lookup, loadKb } from '../src/kb/load-kb.ts';
import { createEngine, list, printTerm, readTerm } from '../src/km/index.ts';
import { Repository } from './support/repository.ts';

const size = (value: number): string => `(*A has (size (${value})))`;

t.test('every source of files loads alike, also after a trip to a worker', async (t) => {
  const main = '(load-kb "part.km") (load-kb "absent.km")';
  const box = new Repository(t, { 'kb/main.km': main, 'kb/part.km': size(1) });
  const tree = commitTree(box.dir, box.commit(), {});
  box.write({ 'kb/part.km': size(2), 'old/main.km': main, 'old/part.km': size(3) });
  const disk = new DiskFiles(box.dir);
  const sources: KbFiles[] = [
    new GitFiles({ kind: 'git', tree }, box.dir),
    disk,
    new FolderFiles({ kind: 'folder', folder: box.path('old'), standsFor: box.path('kb') }, box.dir),
    withTexts(disk, new Map([[box.path('kb/part.km'), size(4)]])),
  ];
  for (const [index, { origin }] of sources.entries()) {
    const files = openFiles(structuredClone(origin), box.dir);
    const lookups: Lookup[] = [];
    const engine = createEngine(kbHost(files, { onLookup: (lookup) => lookups.push(lookup) }));
    const problems = loadKb(engine, files, [box.path('kb/main.km'), box.path('kb/gone.km')]);
    t.equal(printTerm(list(engine.evaluate(readTerm('(the size of *A)')).values)), `(${index + 1})`, origin.kind);
    t.same(
      problems.map(({ file, code }) => `${file} ${code}`),
      ['kb/main.km file', 'kb/gone.km file'],
    );
    t.same(
      lookups.map(({ tried, source }) => [source?.file, ...tried.map((path) => displayPath(path, box.dir))]),
      [
        ['kb/part.km', 'part.km', 'kb/part.km'],
        [undefined, 'absent.km', 'kb/absent.km'],
      ],
    );
  }
});
