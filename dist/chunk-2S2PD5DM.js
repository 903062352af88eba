import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  placeAt
} from "./chunk-ZNX6LSGB.js";

// src/spec/yaml-node.ts
var MAX_PARTS = 4e5;
function entryOf({ entries }, key) {
  return entries.find((entry) => entry.key.value === key);
}
function isNull(node) {
  if (node?.kind !== "scalar") return false;
  return node.style === "empty" || node.style === "plain" && /^(null|Null|NULL|~)$/.test(node.value);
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
  isNull,
  isAliased,
  INVALID_SPEC,
  SpecError
};
