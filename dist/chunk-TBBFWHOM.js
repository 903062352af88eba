import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport
} from "./chunk-GOPHIX5J.js";
import {
  streamOutput
} from "./chunk-QVGETDCG.js";
import {
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  expandKb,
  findSuites,
  readProject
} from "./chunk-ELPUGHKP.js";
import {
  Sessions
} from "./chunk-W45OMG5J.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  displayPath,
  stat
} from "./chunk-SGE3VUYG.js";

// src/watch/file-watcher.ts
import { watch } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var POLL_MILLISECONDS = 250;
var QUIET_MILLISECONDS = 20;
var MAX_LOOKS = 50;
var CLOCK_TICK_MILLISECONDS = 20;
var FileWatcher = class {
  /** `findOthers` lists further files that count, such as the suites that a folder holds now. */
  constructor(findOthers = async () => []) {
    this.findOthers = findOthers;
    /** A run that stopped early has not read all that it needs, so what was watched once stays watched. */
    this.paths = /* @__PURE__ */ new Set();
    /** As of the start of the last run, so that a save during it is not missed. */
    this.stamps = /* @__PURE__ */ new Map();
  }
  /** Adds the absolute paths that a run has read. One that was saved after the run `started` counts as changed. */
  add(paths, started) {
    const added = [...new Set(paths)].filter((path) => !this.paths.has(path));
    for (const path of added) this.paths.add(path);
    const now = Date.now();
    const isNewer = ({ ctimeMs }) => ctimeMs > started - CLOCK_TICK_MILLISECONDS && ctimeMs <= now;
    const stamps = stampsOf(added, (stats) => isNewer(stats) ? "saved during the run" : stamp(stats));
    this.stamps = new Map([...stamps, ...this.stamps]);
  }
  /** Gives the absolute paths of the files that have changed, come or gone. */
  async nextChange() {
    for (; ; ) {
      const alarm = new Alarm(new Set([...this.stamps.keys()].map(dirname)));
      const before = performance.now();
      let stamps = await this.look();
      if (differences(this.stamps, stamps).length === 0) {
        await alarm.wait(Math.max(POLL_MILLISECONDS, 10 * (performance.now() - before)));
        stamps = await this.look();
      }
      alarm.close();
      if (differences(this.stamps, stamps).length === 0) continue;
      stamps = await this.settled(stamps);
      const changed = differences(this.stamps, stamps);
      this.stamps = stamps;
      if (changed.length > 0) return changed;
    }
  }
  async settled(first) {
    let last = first;
    for (let looks = 0; looks < MAX_LOOKS; looks++) {
      await sleep(QUIET_MILLISECONDS);
      const next = await this.look();
      if (differences(last, next).length === 0) break;
      last = next;
    }
    return last;
  }
  async look() {
    return stampsOf([...this.paths, ...await this.findOthers()], stamp);
  }
};
var Alarm = class {
  constructor(folders) {
    this.rung = new AbortController();
    this.watchers = [];
    for (const folder of folders) {
      try {
        this.watchers.push(watch(folder, () => this.rung.abort()).on("error", () => this.rung.abort()));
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
function stampsOf(paths, stampOf) {
  const stamps = /* @__PURE__ */ new Map();
  const add = (path) => {
    const stats = stamps.has(path) ? void 0 : stat(path);
    if (stats?.isFile()) stamps.set(path, stampOf(stats));
    else if (stats?.isDirectory())
      expandKb([path], path).files.filter((file) => file !== path).forEach(add);
  };
  paths.forEach(add);
  return stamps;
}
function differences(before, after) {
  return [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file));
}

// src/cli/jobs/watch-and-report.ts
async function watchAndReport(paths, options, reporting) {
  const cwd = process.cwd();
  const stderr = streamOutput(process.stderr);
  const watcher = new FileWatcher(async () => findSuites(paths, cwd, await readProject(cwd)).files);
  const sessions = new Sessions({ staysWarm: true });
  for (; ; ) {
    const started = Date.now();
    const { dependencies, summary } = await runAndReport(paths, { ...options, sessions }, reporting);
    watcher.add(Object.values(dependencies).flat(), started);
    const { reused = 0, tests, skipped } = summary;
    const note = `Ran ${counted(tests - skipped - reused, "test")}, and reused ${reused} that no change has touched.`;
    stderr.write(`${stderr.style.dim(note)}
`);
    await awaitSave(watcher, stderr, cwd);
  }
}
async function awaitSave(watcher, stderr, cwd) {
  stderr.write(`
${stderr.style.dim("Watching for changes. Ctrl-C ends it.")}
`);
  const changed = await watcher.nextChange();
  const others = changed.length > 1 ? ` and ${counted(changed.length - 1, "other")}` : "";
  stderr.write(`
${stderr.style.bold(`Changed: ${printable(displayPath(changed[0], cwd))}${others}`)}
`);
}

export {
  FileWatcher,
  watchAndReport,
  awaitSave
};
