import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  placeAt
} from "./chunk-BY4KAFQZ.js";

// src/spec/spec-error.ts
var INVALID_SPEC = "invalid-spec";
var SpecError = class extends Error {
  constructor(offset, message, fix) {
    super(message);
    this.offset = offset;
    this.fix = fix;
  }
  toProblem(source) {
    const { message, fix, offset } = this;
    return { severity: "error", code: INVALID_SPEC, message, fix, ...placeAt({ source, offset }) };
  }
};

// src/spec/yaml-node.ts
var MAX_PARTS = 4e5;

export {
  INVALID_SPEC,
  SpecError,
  MAX_PARTS
};
