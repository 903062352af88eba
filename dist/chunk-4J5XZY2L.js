import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  openFiles
} from "./chunk-NJUKVG4S.js";
import {
  filesLoadedBy
} from "./chunk-QMGHSDYJ.js";
import {
  Workspace
} from "./chunk-34CKSWJY.js";
import {
  NEW_SITUATION
} from "./chunk-SAO5D23Z.js";
import {
  lookUp
} from "./chunk-A4W3NRG4.js";
import {
  GitError,
  besideListed,
  displayPath
} from "./chunk-UJW3WINH.js";

// src/audit/versions/loaded-version.ts
import { resolve } from "node:path";
var LoadedVersion = class {
  constructor({ origin, paths }, cwd, { maxSteps, staysWarm, like }) {
    this.cwd = cwd;
    this.earlierRequests = 0;
    const options = { followsEdits: staysWarm, keepsTerms: like === void 0, like: like?.workspace };
    this.files = openFiles(origin, cwd);
    this.paths = paths;
    this.workspace = new Workspace(this.files, paths, options);
    this.engine = this.workspace.engine;
    this.maxSteps = maxSteps;
    this.frames = this.namedFrames();
  }
  /** Every file that was read, those that `load-kb` asked for included, in order. */
  get sources() {
    return this.workspace.sources;
  }
  get problems() {
    return this.workspace.problems;
  }
  /** The times that `load-kb` asked for a file while the KB was loaded. */
  get lookups() {
    return this.workspace.lookupsOfLoad;
  }
  /** The files that the text names after a `load-kb` which did not run while the KB was loaded. */
  unrunLookups() {
    const asked = new Set(this.lookups.map(({ from, name }) => `${from}
${name}`));
    const isTrusted = besideListed(this.paths, this.cwd);
    const sources = new Map(this.sources.map((source) => [source.file, source]));
    const found = [];
    for (const source of sources.values()) {
      const names = filesLoadedBy(source).flat().filter((name) => !asked.has(`${source.file}
${name}`));
      for (const lookup of names.map((name) => lookUp(this.files, name, source.file, { isTrusted }))) {
        if (lookup.source && sources.has(lookup.source.file)) continue;
        if (lookup.source) sources.set(lookup.source.file, lookup.source);
        found.push(lookup);
      }
    }
    return found;
  }
  /** Where a user would find this version of the file, as an absolute path. */
  placeOf(path) {
    return this.files.placeOf(path);
  }
  /** The same, as reports name it. A source does not know, since two versions share one that has the same text. */
  ownFileOf({ file }) {
    return displayPath(this.placeOf(resolve(this.cwd, file)), this.cwd);
  }
  /** What `load-kb` has read for the present question. */
  get lateSources() {
    return this.workspace.lookups.flatMap(({ source }) => source ?? []);
  }
  /** Counts the times that `load-kb` has looked for a file since the KB was loaded. */
  get fileRequests() {
    return this.earlierRequests + this.workspace.lookups.length;
  }
  /** Why a file that `load-kb` asked for is not to be had. Then this is not the whole version. */
  get unavailable() {
    return unavailableIn(this.workspace.lookupsOfLoad) ?? this.lateError ?? unavailableIn(this.workspace.lookups);
  }
  follow({ origin, paths }) {
    this.reset();
    this.lateError = void 0;
    this.files = openFiles(origin, this.cwd);
    this.paths = paths;
    const { changes } = this.workspace.follow(this.files, paths);
    this.frames = this.namedFrames();
    return changes;
  }
  contents() {
    this.reset();
    return this.workspace.contents();
  }
  reset() {
    this.forgetLookups();
    this.workspace.reset();
    this.inSituation = void 0;
    this.startClock();
  }
  /** The KB as it was loaded. */
  view() {
    this.reset();
    return this.engine.kb;
  }
  /** Goes to the loaded KB and a new situation, where the sweep's questions start. */
  enterSituation() {
    if (this.inSituation === void 0) {
      this.reset();
      const { result: error, reads } = this.engine.track(() => this.engine.evaluate(NEW_SITUATION).error);
      this.inSituation = {
        error,
        reads,
        loadsFiles: this.workspace.lookups.length > 0,
        checkpoint: this.engine.checkpoint()
      };
    }
    this.returnTo(this.inSituation.checkpoint);
    return this.inSituation;
  }
  /** For a checkpoint that was taken after `enterSituation`. */
  returnTo(checkpoint) {
    this.forgetLookups();
    this.engine.rollback(checkpoint);
    this.startClock();
  }
  evaluateInSituation(form) {
    const { error } = this.enterSituation();
    return error ? { values: [], error } : this.engine.evaluate(form);
  }
  /** Runs the forms from a fresh state, and gives what the last one gave, or the first that failed. */
  evaluateAll(forms) {
    this.reset();
    let last = { values: [] };
    for (const form of forms) {
      if (last.error === void 0) last = this.engine.evaluate(form);
    }
    return last;
  }
  /** Gives what follows the steps of one question. */
  startClock() {
    this.engine.setBudget({ maxSteps: this.maxSteps });
  }
  forgetLookups() {
    const { lookups } = this.workspace;
    if (lookups.length === 0) return;
    this.lateError ??= unavailableIn(lookups);
    this.earlierRequests += lookups.length;
    this.workspace.lookups = [];
  }
  namedFrames() {
    return new Set(this.engine.kb.frames().filter((name) => !name.isAnonymous && !name.isTag));
  }
};
function unavailableIn(lookups) {
  return lookups.map(({ error }) => error).find((error) => error instanceof GitError);
}

export {
  LoadedVersion
};
