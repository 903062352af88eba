import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/audit/cause-key.ts
function causeKey(cause) {
  return cause ? JSON.stringify([cause.file, cause.line, cause.kind, cause.subject, cause.before, cause.after]) : "";
}

export {
  causeKey
};
