import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/common/without-label-numbers.ts
function withoutLabelNumbers(text) {
  return text.replaceAll(/_[^\s()]*/g, (label) => label.replaceAll(/\d+/g, ""));
}

export {
  withoutLabelNumbers
};
