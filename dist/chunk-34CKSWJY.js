import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  kbHost,
  loadText,
  lookUp
} from "./chunk-A4W3NRG4.js";
import {
  besideListed,
  isLispFile,
  unreadable
} from "./chunk-UJW3WINH.js";
import {
  NO_CHANGES,
  changesBetween,
  createEngine,
  isLimit,
  readAll
} from "./chunk-ZNX6LSGB.js";

// src/workspace/workspace.ts
var Workspace = class {
  /** `paths` are absolute, and in the order of loading. */
  constructor(files, paths, options = {}) {
    this.files = files;
    this.options = options;
    /** The times that `load-kb` has asked for a file since the KB was loaded, or `reset`. */
    this.lookups = [];
    /** The times that it did while the KB was loaded. */
    this.lookupsOfLoad = [];
    this.problems = [];
    /** Every text that was loaded, those that `load-kb` asked for included, in order. */
    this.sources = [];
    this.loaded = [];
    this.isTrusted = besideListed(paths, files.cwd);
    this.engine = createEngine(
      kbHost(() => this.files, {
        isTrusted: (path) => this.isTrusted(path),
        onLookup: (lookup) => this.lookups.push(lookup)
      })
    );
    files.expect(paths);
    const known = new Map(options.like?.loaded.map((file) => [file.path, file]));
    for (const path of paths) this.load(this.read(path, known.get(path)));
    this.start = this.finishLoad();
  }
  /** The listed files that could be read, in order. */
  get listed() {
    return this.loaded.flatMap(({ source, reading }) => source ? [{ source, reading }] : []);
  }
  /** Takes back all that has been done with the engine since the KB was loaded. */
  reset() {
    this.engine.rollback(this.start);
    this.lookups = [];
  }
  /** What the loaded KB holds. This resets the engine. */
  contents() {
    this.reset();
    this.contentsAtStart ??= this.engine.contents();
    return this.contentsAtStart;
  }
  /** Like `reload`, and says what came to differ. */
  follow(files, paths) {
    const before = this.contents();
    const oldSources = this.sources;
    this.reload(files, paths);
    const after = this.contents();
    return {
      changes: after === before ? NO_CHANGES : changesBetween(before, after),
      gone: textsOnlyIn(oldSources, this.sources),
      arrived: textsOnlyIn(this.sources, oldSources)
    };
  }
  /** Brings the KB to what these files hold: rolls back to before the first that differs, and loads on from there. */
  reload(files, paths) {
    if (!this.options.followsEdits) throw new TypeError("This workspace was not made to follow edits.");
    this.unpatch();
    this.reset();
    this.files = files;
    this.isTrusted = besideListed(paths, files.cwd);
    files.expect(paths);
    const known = new Map(this.loaded.map((file) => [file.path, file]));
    const listed = paths.map((path) => this.read(path, known.get(path)));
    let kept = 0;
    while (kept < this.loaded.length && this.stillHolds(this.loaded[kept], listed[kept])) kept++;
    if (kept === listed.length && kept === this.loaded.length) return;
    this.engine.rollback(this.loaded[kept]?.before ?? this.start);
    this.loaded.length = kept;
    for (const file of listed.slice(kept)) this.load(file);
    this.start = this.finishLoad();
  }
  /** Brings the KB to what `files` hold, by the patch that a `Patcher` gave for `edited`. It replaces any earlier patch. */
  patch(files, edited, patch) {
    this.unpatch();
    this.reset();
    this.unpatched = { start: this.start, sources: this.sources };
    this.files = files;
    this.engine.applyPatch(patch);
    this.sources = this.sources.map((source) => source.file === edited.file ? edited : source);
    this.contentsAtStart = void 0;
    this.start = this.engine.checkpoint();
  }
  unpatch() {
    if (this.unpatched === void 0) return;
    this.start = this.unpatched.start;
    this.sources = this.unpatched.sources;
    this.unpatched = void 0;
    this.contentsAtStart = void 0;
  }
  /** A file whose text is as it was keeps its terms. */
  read(path, known) {
    try {
      const source = this.files.read(path);
      if (known?.source?.text === source.text) return { path, source: known.source, reading: known.reading };
      const keepsTerms = (this.options.followsEdits || this.options.keepsTerms) && !isLispFile(path);
      return { path, source, reading: keepsTerms ? readAll(source) : void 0 };
    } catch (error) {
      return { path, problem: unreadable(error, path, this.files.cwd) };
    }
  }
  /** True if loading the file again, at the same point, is sure to go as it did. */
  stillHolds(loaded, now) {
    if (loaded.source === void 0 || loaded.source !== now?.source) return false;
    if (loaded.problems.some(isLimit)) return false;
    return loaded.lookups.every((lookup) => {
      const again = lookUp(this.files, lookup.name, lookup.from, { isTrusted: this.isTrusted });
      return again.path === lookup.path && again.source?.text === lookup.source?.text && !again.error && !lookup.error;
    });
  }
  load(file) {
    const { source, reading, problem } = file;
    const { seconds, followsEdits } = this.options;
    const before = followsEdits ? this.engine.checkpoint() : void 0;
    const problems = source ? loadText(this.engine, source, { seconds, reading }) : [];
    this.loaded.push({ ...file, before, problems: problem ? [problem] : problems, lookups: this.lookups });
    this.lookups = [];
  }
  finishLoad() {
    const { loaded } = this;
    this.problems = loaded.flatMap(({ problems }) => problems);
    this.lookupsOfLoad = loaded.flatMap(({ lookups }) => lookups);
    this.sources = loaded.flatMap((file) => [file, ...file.lookups]).flatMap(({ source }) => source ?? []);
    this.contentsAtStart = void 0;
    return this.engine.checkpoint();
  }
};
function textsOnlyIn(sources, others) {
  const texts = new Map(others.map(({ file, text }) => [file, text]));
  return sources.filter(({ file, text }) => texts.get(file) !== text);
}

export {
  Workspace
};
