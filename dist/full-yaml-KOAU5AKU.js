import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  require_dist
} from "./chunk-4EYFQJY3.js";
import {
  MAX_PARTS,
  SpecError
} from "./chunk-2S2PD5DM.js";
import "./chunk-ZNX6LSGB.js";
import {
  __toESM
} from "./chunk-Z4JKDUNB.js";

// src/spec/full-yaml.ts
var import_yaml = __toESM(require_dist(), 1);
var MAX_ALIASED = 16e6;
var MAX_DEPTH = 32;
var STYLES = {
  PLAIN: "plain",
  QUOTE_SINGLE: "single",
  QUOTE_DOUBLE: "double",
  BLOCK_LITERAL: "literal",
  BLOCK_FOLDED: "folded"
};
function readFullYaml(masked, original) {
  refuseIfHuge(masked);
  const { errors, contents } = (0, import_yaml.parseDocument)(masked, { schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  if (errors.length > 0) throw explain(errors[0], original);
  return new Converter(original).convert(contents, 0, 0);
}
var Converter = class {
  constructor(original) {
    this.original = original;
    this.anchors = /* @__PURE__ */ new Map();
    this.aliased = 0;
  }
  /** An absent value is placed at `fallback`. */
  convert(parsed, fallback, depth) {
    if (parsed === null) return { kind: "scalar", style: "empty", start: fallback, end: fallback, value: "" };
    const [start] = parsed.range;
    if (depth > MAX_DEPTH) throw tooDeep(start);
    if ((0, import_yaml.isAlias)(parsed)) return this.alias(parsed.source, start, parsed.range[1]);
    if (parsed.tag !== void 0 && parsed.tag !== "tag:yaml.org,2002:str") {
      throw new SpecError(start, `YAML takes ${parsed.tag} for a tag.`, "Put the value in single quotes.");
    }
    const aliasedBefore = this.aliased;
    const node = this.content(parsed, fallback, depth);
    if (parsed.anchor === void 0) return node;
    const shared = { ...node, isShared: true };
    this.anchors.set(parsed.anchor, { node: shared, size: node.end - node.start + this.aliased - aliasedBefore });
    return shared;
  }
  content(parsed, at, depth) {
    const [start, valueEnd] = parsed.range;
    if ((0, import_yaml.isScalar)(parsed)) {
      const raw = this.original.slice(start, valueEnd).trimEnd();
      if (raw === "") return this.convert(null, parsed.anchor === void 0 ? at : start, depth);
      const style = STYLES[parsed.type ?? "PLAIN"];
      return { kind: "scalar", style, start, end: start + raw.length, value: style === "plain" ? raw : parsed.source };
    }
    if ((0, import_yaml.isMap)(parsed)) {
      const entries = parsed.items.map(({ key, value }) => this.entry(key, value, start, depth + 1));
      const end2 = parsed.flow ? valueEnd : entries[entries.length - 1].end;
      return merged({ kind: "map", start, end: end2, entries, ...parsed.flow && { isFlow: true } });
    }
    const items = parsed.items.map((item) => this.convert(item, item.range[0], depth + 1));
    const end = parsed.flow ? valueEnd : endOf(parsed.items[items.length - 1], items[items.length - 1]);
    return { kind: "list", start, end, items };
  }
  entry(parsedKey, parsedValue, at, depth) {
    const key = this.convert(parsedKey, at, depth);
    if (key.kind !== "scalar") throw new SpecError(key.start, "A key must be a word.", "Write it as key: value.");
    const colon = /^\s*:/.exec(this.original.slice(key.end, key.end + 100));
    const value = this.convert(parsedValue, key.end + (colon?.[0].length ?? 0), depth);
    return { key, value, end: endOf(parsedValue, value) };
  }
  /** With no such anchor, it is a KM name like `*Red`, or a glob. */
  alias(name, start, end) {
    const anchor = this.anchors.get(name);
    if (anchor === void 0) return { kind: "scalar", style: "plain", start, end, value: `*${name}` };
    this.aliased += anchor.size + 1;
    if (this.aliased <= MAX_ALIASED) return anchor.node;
    const message = `Aliases repeat more than ${MAX_ALIASED / 1e6} MB of text.`;
    throw new SpecError(start, message, "Use fewer aliases, or move what they share to setup.");
  }
};
function merged(map) {
  const isMerge = ({ key }) => key.style === "plain" && key.value === "<<";
  if (!map.entries.some(isMerge)) return map;
  const entries = map.entries.filter((entry) => !isMerge(entry));
  const taken = new Set(entries.map(({ key }) => key.value));
  for (const { key, value } of map.entries.filter(isMerge)) {
    for (const source of value.kind === "list" ? value.items : [value]) {
      if (source.kind !== "map") {
        throw new SpecError(key.start, '"<<" takes keys from a map.', "Give it the alias of one, as in <<: *base.");
      }
      const added = source.entries.filter((entry) => !taken.has(entry.key.value));
      for (const entry of added) taken.add(entry.key.value);
      entries.push(...added.map((entry) => ({ ...entry, value: { ...entry.value, isShared: true } })));
    }
  }
  return { ...map, entries, isShared: true };
}
function endOf(parsed, node) {
  return (0, import_yaml.isAlias)(parsed) ? parsed.range[1] : node.end;
}
function refuseIfHuge(masked) {
  let parts = 0;
  let depth = 0;
  for (const { 0: mark, index } of masked.matchAll(/[[\]{},]|[-:?](?=\s)/g)) {
    if (mark === "[" || mark === "{") depth++;
    else if (mark === "]" || mark === "}") depth--;
    if (depth > 1e3) throw tooDeep(index);
    parts++;
    if (parts > MAX_PARTS) {
      const message = `This spec has more than ${MAX_PARTS.toLocaleString("en")} YAML keys and items.`;
      throw new SpecError(index, message, "Split it into several specs.");
    }
  }
}
function tooDeep(offset) {
  return new SpecError(offset, `The YAML is nested more than ${MAX_DEPTH} deep.`, "Write KM text in parentheses.");
}
function explain({ code, message, pos: [offset] }, original) {
  const line = original.slice(original.lastIndexOf("\n", offset - 1) + 1, offset + 1);
  if (code === "TAB_AS_INDENT" || /^[ -]*\t/.test(line)) {
    return new SpecError(offset, "YAML does not allow tabs for indentation.", "Indent with spaces.");
  }
  if (code === "MULTIPLE_DOCS") {
    return new SpecError(
      offset,
      "This file must be one YAML document.",
      "Remove this ---, or move the rest to its own file."
    );
  }
  if (code === "RESOURCE_EXHAUSTION") return tooDeep(offset);
  return new SpecError(
    offset,
    `This is not valid YAML: ${message.replace(/\.$/, "")}.`,
    'Line up the keys of each test and step, and put text that holds ": " or starts with a symbol in single quotes.'
  );
}
export {
  readFullYaml
};
