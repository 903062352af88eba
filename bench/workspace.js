import { chmodSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from './measure.js';
import { shapes } from './shapes.js';

/** A temporary folder for the KBs and specs that the benchmark makes. Each method gives the path of what it wrote. */
export class Workspace {
  dir = mkdtempSync(join(tmpdir(), 'km-test-bench-'));

  folder(name) {
    const path = join(this.dir, name);
    mkdirSync(path, { recursive: true });
    return path;
  }

  /** `tests` is a list of tests, each a list of [query, answer]. */
  spec(file, kb, tests) {
    const lines = tests.flatMap((steps) => [
      '  - steps:',
      ...steps.flatMap(([query, answer]) => [`      - query: ${query}`, `        expect: ${answer}`]),
    ]);
    const path = join(this.dir, `${file}.spec.yaml`);
    writeFileSync(path, [`kb: ${JSON.stringify(kb)}`, 'tests:', ...lines, ''].join('\n'));
    return path;
  }

  /** The spec of a shape. Its KB is `kb.km`, in the same folder. */
  shape(name, size, generator) {
    const folder = `${name}-${size}`;
    const path = this.folder(folder);
    if (generator !== undefined) {
      runCommand(generator, [name, String(size), path]);
      return join(path, `${name}.spec.yaml`);
    }
    const { kb, tests } = shapes[name](size);
    writeFileSync(join(path, 'kb.km'), `${kb.join('\n')}\n`);
    return this.spec(join(folder, name), ['kb.km'], tests);
  }

  /** A copy of a KB's folder in which one piece of one file is replaced. */
  edited(kb, { file, from, to }) {
    const copy = this.folder('edited');
    cpSync(kb, copy, { recursive: true });
    const text = readFileSync(join(copy, file), 'latin1');
    if (!text.includes(from)) throw new Error(`${file} does not hold ${from}`);
    rmSync(join(copy, file));
    writeFileSync(join(copy, file), text.replace(from, to), 'latin1');
    return copy;
  }

  /** A copy of a KB's folder that can be written to, and beside it a copy of a spec that names it. */
  project(name, kb, spec) {
    const copy = join(this.folder(name), 'kb');
    cpSync(kb, copy, { recursive: true });
    for (const file of ['.', ...readdirSync(copy, { recursive: true })]) chmodSync(join(copy, file), 0o755);
    const path = join(this.dir, name, 'sweep.spec.yaml');
    writeFileSync(path, readFileSync(spec, 'utf8').replace(/^kb:.*(\n +- .*)*/m, 'kb: kb'));
    return { kb: copy, spec: path };
  }

  /** A file of edits to a KB's folder, for time-saves.js. In `new`, `{}` stands for the old text. */
  saves(name, kb, edits) {
    const placed = edits.map(({ file, offset, length, new: text }) => {
      const path = join(kb, file);
      const old = readFileSync(path, 'latin1').slice(offset, offset + length);
      return { path, offset, length, text: text.replaceAll('{}', () => old) };
    });
    const path = join(this.dir, `${name}.json`);
    writeFileSync(path, JSON.stringify(placed));
    return path;
  }

  remove() {
    rmSync(this.dir, { recursive: true, force: true });
  }
}
