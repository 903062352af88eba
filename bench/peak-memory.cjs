// Preloaded into a measured process. On exit it writes the peak resident size, in kilobytes, to descriptor 3.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));
}
