import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport,
  wantsCoverage
} from "./chunk-W2DP5AWV.js";
import "./chunk-ZFU366XI.js";
import "./chunk-6N57KD5F.js";
import "./chunk-OQ26HSHY.js";
import "./chunk-CFUDBKLZ.js";
import "./chunk-HUGI2UWF.js";
import "./chunk-IEZD3XTI.js";
import {
  findSuites
} from "./chunk-FEOZ6DJW.js";
import "./chunk-EKNOJZAJ.js";
import "./chunk-YR4OOC4L.js";
import "./chunk-PMPJ7YUA.js";
import "./chunk-K5YUWO3A.js";
import "./chunk-6WISAEZS.js";
import "./chunk-76IEFO3L.js";
import "./chunk-YBHCUGIB.js";
import {
  displayPath,
  expandKb
} from "./chunk-KPLFTICV.js";
import "./chunk-Z3CO5CFL.js";
import {
  streamOutput
} from "./chunk-D4GHTHNW.js";
import "./chunk-EG55K5JL.js";
import "./chunk-2IU2X4D7.js";
import "./chunk-XSNC45HL.js";
import {
  printable
} from "./chunk-FSRV62RG.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CH722KQD.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import "./chunk-BY4KAFQZ.js";
import "./chunk-Z4JKDUNB.js";

// src/watch/suite-watcher.ts
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
var POLL_MILLISECONDS = 200;
var CLOCK_TICK_MILLISECONDS = 20;
var SuiteWatcher = class {
  constructor(paths, cwd) {
    this.paths = paths;
    this.cwd = cwd;
    this.watched = /* @__PURE__ */ new Map();
  }
  /** Notes what each suite of a run has read. A file that was saved after the run `started` counts as changed. */
  record(dependencies, started) {
    const now = Date.now();
    const isNewer = ({ ctimeMs }) => ctimeMs > started - CLOCK_TICK_MILLISECONDS && ctimeMs <= now;
    const stampsOf = stamper((stats) => isNewer(stats) ? "saved during the run" : stamp(stats));
    for (const [suite, paths] of Object.entries(dependencies)) {
      const known = this.watched.get(suite);
      const added = paths.filter((path) => !known?.dependencies.has(path));
      this.watched.set(suite, {
        dependencies: /* @__PURE__ */ new Set([...known?.dependencies ?? [], ...added]),
        stamps: new Map([...stampsOf(added), ...known?.stamps ?? []])
      });
    }
  }
  /** Waits for a change that lasts, since a save or a checkout comes in several steps. */
  async nextChange() {
    for (; ; ) {
      const before = performance.now();
      if (this.poll().changed.length > 0) {
        await sleep(POLL_MILLISECONDS / 2);
        const change = this.poll();
        for (const suite of change.gone) this.watched.delete(suite);
        for (const suite of change.suites) this.settle(suite);
        if (change.changed.length > 0) return change;
      }
      await sleep(Math.max(POLL_MILLISECONDS, 10 * (performance.now() - before)));
    }
  }
  /** Stamps are taken before the run, so that a save during it is not missed. */
  settle(suite) {
    const dependencies = this.watched.get(suite)?.dependencies ?? /* @__PURE__ */ new Set([suite]);
    this.watched.set(suite, { dependencies, stamps: stamper(stamp)(dependencies) });
  }
  poll() {
    const stampsOf = stamper(stamp);
    const found = findSuites(this.paths, this.cwd).files;
    const gone = [...this.watched.keys()].filter((suite) => !found.includes(suite));
    const changed = new Set(gone);
    const suites = found.filter((suite) => {
      const known = this.watched.get(suite);
      const files = known ? differences(known.stamps, stampsOf(known.dependencies)) : [suite];
      for (const file of files) changed.add(file);
      return files.length > 0;
    });
    return { changed: [...changed], suites, gone };
  }
};
function stamp({ ino, size, mtimeMs, ctimeMs }) {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
function stamper(stampOf) {
  const seen = /* @__PURE__ */ new Map();
  function look(path) {
    try {
      const stats = statSync(path);
      return stats.isDirectory() ? expandKb([path], path).files.flatMap(entries) : [[path, stampOf(stats)]];
    } catch {
      return [];
    }
  }
  function entries(path) {
    const found = seen.get(path) ?? look(path);
    seen.set(path, found);
    return found;
  }
  return (paths) => new Map([...paths].flatMap(entries));
}
function differences(before, after) {
  return [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file));
}

// src/cli/watch-and-report.ts
async function watchAndReport(paths, options, reporting) {
  const cwd = process.cwd();
  const stderr = streamOutput(process.stderr);
  const watcher = new SuiteWatcher(paths, cwd);
  const needsAll = options.grep !== void 0 || options.shard !== void 0 || wantsCoverage(options, reporting);
  for (let chosen = paths; ; ) {
    const started = Date.now();
    const { dependencies } = await runAndReport(chosen, options, reporting);
    watcher.record(dependencies, started);
    stderr.write(`
${stderr.style.dim("Watching for changes. Ctrl-C ends it.")}
`);
    const { changed, suites } = await watcher.nextChange();
    const others = changed.length > 1 ? ` and ${counted(changed.length - 1, "other")}` : "";
    stderr.write(`
${stderr.style.bold(`Changed: ${printable(displayPath(changed[0], cwd))}${others}`)}
`);
    chosen = needsAll || suites.length === 0 ? paths : suites;
  }
}
export {
  watchAndReport
};
