// Preloaded, it makes Node refuse every link, as Windows does to most users.
require('node:fs').symlinkSync = () => {
  throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
};
require('node:module').syncBuiltinESMExports();
