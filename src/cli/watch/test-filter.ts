import { resolve } from 'node:path';
import { counted, series } from '../../common/text.ts';
import { Bookmarks, placeIn, type RunOptions, readPlaces, type TestResult } from '../../features/run/index.ts';
import { displayPath } from '../../kb/disk/files.ts';

/** Which tests `--watch` runs. The places and the `--grep` of the command line are its first state. */
export class TestFilter {
  private readonly cwd = process.cwd();
  private bookmarks: Bookmarks;
  private name: string;
  private file = '';
  private failed: ReadonlySet<string> | undefined;

  constructor(
    paths: readonly string[],
    private readonly given: RunOptions,
  ) {
    this.bookmarks = new Bookmarks(paths, this.cwd);
    this.name = given.grep ?? '';
  }

  get paths(): string[] {
    return this.bookmarks.paths();
  }

  get options(): RunOptions {
    const { name, failed, given } = this;
    const file = this.file.replaceAll('\\', '/').toLowerCase();
    if (name === (given.grep ?? '') && file === '' && failed === undefined) return given;
    const picks: RunOptions['picks'] = (test, suite) =>
      displayPath(suite, this.cwd).toLowerCase().includes(file) && (failed?.has(keyOf(suite, test.name)) ?? true);
    return name || file || failed ? { ...given, grep: name || undefined, picks } : { ...given, grep: undefined };
  }

  /** Such as `the name has "wheel"`. Undefined if every test is run. */
  get description(): string | undefined {
    const { name, file, failed } = this;
    const places = this.paths.filter((path) => placeIn(path, this.cwd));
    const parts = [
      places.length > 0 && `at ${series(places)}`,
      name && `name has "${name}"`,
      file && `file has "${file}"`,
      failed && `${counted(failed.size, 'test')} that failed`,
    ];
    return parts.filter(Boolean).join(', ') || undefined;
  }

  /** Each place gives way to its whole suite. */
  clear(): void {
    const { paths } = readPlaces(this.paths, this.given, this.cwd);
    // No paths would mean specs that were never named.
    if (paths.length > 0) this.bookmarks = new Bookmarks(paths, this.cwd);
    this.name = '';
    this.byFile('');
  }

  byName(text: string): void {
    this.name = text;
    this.failed = undefined;
  }

  byFile(text: string): void {
    this.file = text;
    this.failed = undefined;
  }

  toFailed(tests: readonly TestResult[]): void {
    this.failed = new Set(tests.map(({ spec, file, name }) => keyOf(resolve(this.cwd, spec ?? file), name)));
  }
}

/** A test stays the same one when its line moves. */
function keyOf(suite: string, name: string): string {
  return `${suite}\n${name}`;
}
