import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { kbHost, loadKb } from '../src/kb/load-kb.ts';
import { createEngine, list, printTerm, readTerm } from '../src/km/index.ts';
import { markedLines } from './support/marked-lines.ts';
import { root, Sandbox } from './support/sandbox.ts';

interface Case {
  readonly name: string;
  readonly files: Record<string, string>;
  readonly answers?: Record<string, string>;
}

const cases = parse(readFileSync(join(root, 'test/data/loading/cases.yaml'), 'utf8')) as Case[];

for (const { name, files, answers = {} } of cases) {
  t.test(name, async (t) => {
    const box = new Sandbox(t, files);
    const disk = new DiskFiles(box.dir);
    const engine = createEngine(kbHost(disk));
    const problems = loadKb(engine, disk, [box.path('main.km')]);
    const marks = Object.entries(files).flatMap(([file, text]) =>
      markedLines(text, 'error').map((mark) => ({ file, ...mark })),
    );
    t.same(
      problems.map(({ file, line, severity }) => `${file}:${line} ${severity}`),
      marks.map(({ file, line }) => `${file}:${line} error`),
    );
    for (const [index, { code, message, fix }] of problems.entries()) {
      t.match(`${code} ${message} ${fix}`, marks[index]?.text);
    }
    for (const [query, answer] of Object.entries(answers)) {
      t.equal(printTerm(list(engine.evaluate(readTerm(query)).values)), answer, query);
    }
  });
}
