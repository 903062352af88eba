import { chmodSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from './measure.js';
import { shapes } from './shapes.js';

/** In an edit's `new`, `{}` stands for the old text. */
function placed(kb, { file, offset, length, new: text }) {
  const path = join(kb, file);
  const old = readFileSync(path, 'latin1').slice(offset, offset + length);
  return { path, offset, length, text: text.replaceAll('{}', () => old) };
}

/** The last go first, so that the others keep their places. */
function makeEdits(kb, edits) {
  for (const edit of edits.toSorted((a, b) => b.offset - a.offset)) {
    const { path, offset, length, text } = placed(kb, edit);
    const old = readFileSync(path, 'latin1');
    writeFileSync(path, old.slice(0, offset) + text + old.slice(offset + length), 'latin1');
  }
}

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

  /** A folder that holds a KB of one file. */
  kb(name, text) {
    const path = this.folder(name);
    writeFileSync(join(path, 'kb.km'), `${text}\n`);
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
    this.kb(folder, kb.join('\n'));
    return this.spec(join(folder, name), ['kb.km'], tests);
  }

  /** A copy of a KB's folder that can be written to, in a folder of its own. */
  copy(kb) {
    const copy = join(mkdtempSync(join(this.dir, 'copy-')), 'kb');
    cpSync(kb, copy, { recursive: true });
    for (const file of ['.', ...readdirSync(copy, { recursive: true })]) chmodSync(join(copy, file), 0o755);
    return copy;
  }

  edited(kb, edits) {
    const copy = this.copy(kb);
    makeEdits(copy, edits);
    return copy;
  }

  /** The same, in a new git repository whose one commit holds the KB as it was. */
  editedSinceCommit(kb, edits) {
    const copy = this.copy(kb);
    const git = (...args) => runCommand('git -c user.name=bench -c user.email= -C', [copy, ...args]);
    git('init', '--quiet');
    git('add', '.');
    git('commit', '--quiet', '--message', 'The base');
    makeEdits(copy, edits);
    return copy;
  }

  /** A copy in which a class has another name. */
  renamed(kb, name) {
    const copy = this.copy(kb);
    const uses = new RegExp(`(?<![\\w*-])${name}(?![\\w-])`, 'g');
    for (const file of readdirSync(copy).filter((each) => each.endsWith('.km'))) {
      const path = join(copy, file);
      writeFileSync(path, readFileSync(path, 'latin1').replace(uses, `Renamed-${name}`), 'latin1');
    }
    return copy;
  }

  /** A copy of a KB's folder, and beside it a copy of a spec that names it. */
  project(kb, spec) {
    const copy = this.copy(kb);
    const path = join(copy, '../sweep.spec.yaml');
    writeFileSync(path, readFileSync(spec, 'utf8').replace(/^kb:.*(\n +- .*)*/m, 'kb: kb'));
    return { kb: copy, spec: path };
  }

  /** A file of edits to a KB's folder, for time-saves.js. */
  saves(name, kb, edits) {
    const path = join(this.dir, `${name}.json`);
    writeFileSync(path, JSON.stringify(edits.map((edit) => placed(kb, edit))));
    return path;
  }

  remove() {
    rmSync(this.dir, { recursive: true, force: true });
  }
}
