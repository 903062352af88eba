import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/common/counted.ts
function counted(count, noun, plural = `${noun}s`) {
  return `${count} ${count === 1 ? noun : plural}`;
}

export {
  counted
};
