import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport
} from "./chunk-J4I7326F.js";
import {
  streamOutput
} from "./chunk-FLFO2FFG.js";
import {
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  readProject,
  readRun
} from "./chunk-7JJYPK57.js";
import {
  Sessions
} from "./chunk-FZUFCNHZ.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  displayPath,
  realPath,
  stat
} from "./chunk-UJW3WINH.js";

// src/watch/file-watcher.ts
import { watch } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var POLL_MILLISECONDS = 250;
var IDLE_FACTOR = 20;
var QUIET_MILLISECONDS = 20;
var MAX_LOOKS = 50;
var CLOCK_TICK_MILLISECONDS = 20;
var FOLDER_STAMP = "folder";
var FileWatcher = class {
  /** `findInputs` is asked at every look. It should find the files by the very code that a run uses. */
  constructor(findInputs) {
    this.findInputs = findInputs;
    /** A run that stopped early has not read all that it needs, so what was watched once stays watched. */
    this.paths = /* @__PURE__ */ new Set();
    /** As of the start of the last run, so that a save during it is not missed. */
    this.stamps = /* @__PURE__ */ new Map();
    this.inputs = "";
  }
  /** Takes the inputs as they are for those of the next run. To be called before the first. */
  async mark() {
    this.inputs = await this.currentInputs();
    this.stamps = stampsOf(this.paths);
  }
  /** Adds the absolute paths that only running could tell. One that was saved after the run `started` counts as changed. */
  add(paths, started) {
    const added = [...new Set(paths)].filter((path) => !this.paths.has(path));
    for (const path of added) this.paths.add(path);
    const now = Date.now();
    const isNewer = ({ ctimeMs }) => ctimeMs > started - CLOCK_TICK_MILLISECONDS && ctimeMs <= now;
    const stamps = stampsOf(added, (stats) => isNewer(stats) ? "saved during the run" : stamp(stats));
    this.stamps = new Map([...stamps, ...this.stamps]);
  }
  /** Gives the absolute paths that have changed, come or gone. There are none if only the choice among them differs. */
  async nextChange() {
    for (; ; ) {
      await this.firstDifference();
      await this.quiet();
      const { stamps, inputs } = this;
      await this.mark();
      const changed = differences(stamps, this.stamps);
      if (changed.length > 0 || inputs !== this.inputs) return changed;
    }
  }
  async firstDifference() {
    for (; ; ) {
      const folders = [...this.stamps].map(([path, stamp2]) => stamp2 === FOLDER_STAMP ? path : dirname(path));
      const alarm = new Alarm(new Set(folders));
      try {
        const before = performance.now();
        if (differences(this.stamps, stampsOf(this.paths)).length > 0) return;
        if (await this.currentInputs() !== this.inputs) return;
        await alarm.wait(Math.max(POLL_MILLISECONDS, IDLE_FACTOR * (performance.now() - before)));
      } finally {
        alarm.close();
      }
    }
  }
  async quiet() {
    let last = stampsOf(this.paths);
    for (let looks = 0; looks < MAX_LOOKS; looks++) {
      await sleep(QUIET_MILLISECONDS);
      const next = stampsOf(this.paths);
      if (differences(last, next).length === 0) return;
      last = next;
    }
  }
  async currentInputs() {
    const inputs = await this.findInputs();
    for (const path of inputs.paths) this.paths.add(path);
    return JSON.stringify(inputs);
  }
};
var Alarm = class {
  constructor(folders) {
    this.rung = new AbortController();
    this.watchers = [];
    const ring = () => this.rung.abort();
    for (const folder of folders) {
      try {
        this.watchers.push(watch(realPath(folder), ring).on("error", ring));
      } catch {
      }
    }
  }
  async wait(milliseconds) {
    await sleep(milliseconds, void 0, { signal: this.rung.signal }).catch(() => sleep(QUIET_MILLISECONDS / 4));
  }
  close() {
    for (const watcher of this.watchers) watcher.close();
  }
};
function stamp({ ino, size, mtimeMs, ctimeMs }) {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
function stampsOf(paths, stampOf = stamp) {
  const stamps = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const stats = stat(path);
    if (stats) stamps.set(path, stats.isDirectory() ? FOLDER_STAMP : stampOf(stats));
  }
  return stamps;
}
function differences(before, after) {
  return [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file));
}

// src/watch/run-inputs.ts
async function runInputs(paths, options, cwd) {
  const project = await readProject(cwd);
  const { dependencies, refusals, warnings } = await readRun(paths, options, cwd);
  const read = [...project.dependencies, ...dependencies.keys(), ...[...dependencies.values()].flat()];
  return { paths: [...new Set(read)], facts: [[...dependencies.values()], refusals, warnings] };
}

// src/cli/jobs/watch-and-report.ts
function watchAndReport(paths, options, reporting) {
  const stderr = streamOutput(process.stderr);
  const sessions = new Sessions({ staysWarm: true });
  return repeatOnChange(
    () => runInputs(paths, options, process.cwd()),
    async () => {
      const { dependencies, summary } = await runAndReport(paths, { ...options, sessions }, reporting);
      const { reused = 0, tests, skipped } = summary;
      const note = `Ran ${counted(tests - skipped - reused, "test")}, and reused ${reused} that no change has touched.`;
      stderr.write(`${stderr.style.dim(note)}
`);
      return Object.values(dependencies).flat();
    }
  );
}
async function repeatOnChange(findInputs, job) {
  const stderr = streamOutput(process.stderr);
  const watcher = new FileWatcher(findInputs);
  await watcher.mark();
  for (; ; ) {
    const started = Date.now();
    watcher.add(await job(), started);
    await awaitSave(watcher, stderr, process.cwd());
  }
}
async function awaitSave(watcher, stderr, cwd) {
  stderr.write(`
${stderr.style.dim("Watching for changes. Ctrl-C ends it.")}
`);
  const [first, ...rest] = await watcher.nextChange();
  const name = first === void 0 ? "which files are read" : printable(displayPath(first, cwd));
  const others = rest.length > 0 ? ` and ${counted(rest.length, "other")}` : "";
  stderr.write(`
${stderr.style.bold(`Changed: ${name}${others}`)}
`);
}

export {
  runInputs,
  watchAndReport,
  repeatOnChange
};
