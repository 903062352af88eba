import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  placeAt
} from "./chunk-LWR24DPP.js";

// src/spec/yaml-node.ts
var MAX_PARTS = 4e5;
function entryOf({ entries }, key) {
  return entries.find((entry) => entry.key.value === key);
}
function isAliased({ key, value }) {
  return value.start < key.start;
}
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

export {
  MAX_PARTS,
  entryOf,
  isAliased,
  INVALID_SPEC,
  SpecError
};
