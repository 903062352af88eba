import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  INVALID_SPEC,
  MAX_PARTS,
  SpecError,
  entryOf,
  isAliased,
  isNull
} from "./chunk-2S2PD5DM.js";
import {
  unicodeEscape
} from "./chunk-FABSRBXC.js";
import {
  answerText,
  readAnswer,
  readValues,
  squeeze
} from "./chunk-UJW3WINH.js";
import {
  List,
  Source,
  decodeText,
  encodeText,
  nearestName,
  readForms,
  sym
} from "./chunk-ZNX6LSGB.js";

// src/spec/km-suite.ts
import { basename } from "node:path";
function parseKmSuite(source) {
  const forms = [];
  for (const form of readForms(source, (problem) => forms.push({ problem }))) forms.push(form);
  if (forms.length === 0) return [];
  const starts = testStarts(forms, source);
  return starts.map(({ name, line, index }, position) => ({
    name,
    line,
    forms: forms.slice(position === 0 ? 0 : index, starts[position + 1]?.index)
  }));
}
function testStarts(forms, source) {
  const file = basename(source.file);
  const printed = [];
  const resets = [];
  for (const [index, form] of forms.entries()) {
    if (!("term" in form && form.term instanceof List) || form.term.items.length > 2) continue;
    const { line } = source.locate(form.span.offset);
    const name = printedName(form.term);
    if (name !== void 0) printed.push({ name, line, index });
    if (isCall(form.term, "reset-kb")) resets.push({ name: `${file}:${line}`, line, index });
  }
  if (printed.length > 0) return printed;
  return resets.length > 0 ? resets : [{ name: file, line: 1, index: 0 }];
}
function isCall(term, name) {
  return term instanceof List && term.items[0] === sym(name);
}
function printedName(term) {
  return isCall(term, "print") && typeof term.items[1] === "string" ? term.items[1] : void 0;
}

// src/spec/km-text.ts
var NOTHING = { values: [], comments: /* @__PURE__ */ new Map() };
var formsRead = /* @__PURE__ */ new WeakMap();
var answersRead = /* @__PURE__ */ new WeakMap();
function formsOf(text, file) {
  const forms = formsRead.get(text) ?? readFormsIn(text, file);
  formsRead.set(text, forms);
  return forms;
}
function expectedOf(values, file, onProblem = () => {
}) {
  const expected = answersRead.get(values) ?? readExpected(values, file, onProblem);
  answersRead.set(values, expected);
  return expected;
}
function readFormsIn(text, file) {
  const problems = [];
  const forms = [...readForms(sourceOf(text, file), (problem) => problems.push(problem))];
  return { forms, problems };
}
function readExpected(values, file, onProblem) {
  if (Array.isArray(values)) {
    const sources = values.map((text) => sourceOf(text, file));
    return readValues(sources, onProblem);
  }
  return values.text === "NIL" ? NOTHING : readAnswer(sourceOf(values, file), onProblem);
}
function sourceOf(text, file) {
  return text.indent === 0 ? new Source(file, text.text, text.line, text.column) : new BlockSource(file, text);
}
var BlockSource = class extends Source {
  constructor(file, { text, line, indent }) {
    super(file, text, line);
    this.indent = indent;
  }
  locate(offset) {
    const place = super.locate(offset);
    return { ...place, column: place.column + this.indent };
  }
};

// src/spec/fields.ts
var YES = /^(true|yes|on|y|t|1)$/i;
var NO = /^(false|no|off|n|f|0|nil|null|none|~|)$/i;
var NEVER_QUOTED_FROM_MESSAGE = /^(true|false|yes|no|on|off|null|~)$/i;
var DECIMAL = /^\+?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
var OTHER_BASE = /^0(x[\da-fA-F]+|o[0-7]+)$/;
var Fields = class {
  /** `what` the map is, and an `example` of one, are for messages. */
  constructor(node, keys, what, example) {
    this.node = node;
    this.entries = /* @__PURE__ */ new Map();
    if (node.kind !== "map") {
      throw new SpecError(node.start, `Expected the keys of ${what} here.`, `Write it like this: ${example}`);
    }
    for (const entry of node.entries) {
      const { value: name, start } = entry.key;
      if (!keys.includes(name)) {
        const nearest = nearestName(name, keys);
        const message = `Unknown key "${name}" in ${what}${nearest ? `: did you mean "${nearest}"?` : "."}`;
        throw new SpecError(start, message, `The keys are ${keys.join(", ")}.`);
      }
      if (this.entries.has(name)) {
        const fix = "Remove one, or start a new test or step with a dash.";
        throw new SpecError(start, `The key "${name}" is given twice.`, fix);
      }
      this.entries.set(name, entry);
    }
  }
  has(key) {
    return this.entries.has(key);
  }
  get(key) {
    return this.entries.get(key)?.value;
  }
  /** Where the key stands, or else its map. */
  offsetOf(key) {
    return (this.entries.get(key)?.key ?? this.node).start;
  }
  isBlank(key) {
    const node = this.get(key);
    return node?.kind === "scalar" && node.style === "empty";
  }
  error(key, message, fix) {
    return new SpecError(this.offsetOf(key), message, fix);
  }
  scalar(key, wanted) {
    const node = this.get(key);
    if (node === void 0 || node.kind === "scalar" && node.style !== "empty") return node;
    const fix = node.kind === "scalar" ? "Give it a value, or remove it." : "If this is text, put it in single quotes.";
    throw this.error(key, `"${key}" must be ${wanted}.`, fix);
  }
  text(key) {
    const node = this.unlessBlank(key, "text");
    return node && textOf(node);
  }
  /** For a key at which `null` means no. To YAML, a blank is the same. */
  unlessBlank(key, wanted) {
    return this.isBlank(key) ? void 0 : this.scalar(key, wanted);
  }
  isNull(key) {
    return isNull(this.get(key));
  }
  boolean(key) {
    const node = this.unlessBlank(key, "true or false");
    if (node === void 0) return void 0;
    const value = booleanOf(node);
    if (value === void 0) throw this.error(key, `"${key}" must be true or false.`, `Write ${key}: true.`);
    return value;
  }
  /** `true` or a reason. A no is as good as absent. */
  flag(key) {
    const node = this.unlessBlank(key, "true or text");
    if (node === void 0) return void 0;
    const truth = booleanOf(node);
    if (truth === false) return void 0;
    return truth ?? (textOf(node).trim() || true);
  }
  /** As `flag`, where the text is a part of a message, as `NIL`, `0` or a quoted `"no"` may be. */
  flagOrExcerpt(key) {
    const node = this.unlessBlank(key, "true or text");
    if (node === void 0) return void 0;
    const text = textOf(node).trim();
    const truthWords = node.style === "plain" ? NEVER_QUOTED_FROM_MESSAGE : /^(true|false)$/i;
    if (truthWords.test(text)) return booleanOf(node) ? true : void 0;
    return text === "" ? true : text;
  }
  number(key, wanted, isValid) {
    const node = this.scalar(key, wanted);
    if (node === void 0) return void 0;
    const text = node.value.trim();
    const value = DECIMAL.test(text) || node.style === "plain" && OTHER_BASE.test(text) ? Number(text) : Number.NaN;
    if (Number.isFinite(value) && isValid(value)) return value;
    throw this.error(key, `"${key}" must be ${wanted}, not ${text}.`, `Write it like this: ${key}: 2`);
  }
  /** The items of a list. */
  list(key, example) {
    const node = this.get(key);
    if (node === void 0 || node.kind === "list") return node?.items;
    throw this.error(key, `"${key}" must be a list.`, `Start each item with a dash, like this: - ${example}`);
  }
  /** One scalar, or a list of them. */
  scalars(key, wanted) {
    const node = this.get(key);
    if (node === void 0) return void 0;
    return (node.kind === "list" ? node.items : [node]).map((item2) => {
      if (item2.kind === "scalar" && item2.style !== "empty") return item2;
      const fix = item2.kind === "scalar" ? "Give it a value, or remove it." : "Put this one in single quotes.";
      throw new SpecError(item2.start, `"${key}" must be ${wanted}, or a list of them.`, fix);
    });
  }
};
function textOf({ style, value }) {
  return style === "plain" && value.includes("\n") ? unfold(value) : value;
}
function unfold(text) {
  const lines = text.split("\n");
  return lines.map((line) => line.trim()).join(" ");
}
function booleanOf({ value }) {
  const word = value.trim();
  if (YES.test(word)) return true;
  return NO.test(word) ? false : void 0;
}

// src/spec/lines.ts
function withoutLoneReturns(text) {
  return text.replace(/\r(?!\n)/g, "\n");
}
function endOfLine(text, from) {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}
function contentEnd(text, from) {
  const end = endOfLine(text, from);
  return text[end - 1] === "\r" ? end - 1 : end;
}
function startOfLine(text, offset) {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

// src/spec/mask-km.ts
var VALUE_KEYS = /* @__PURE__ */ new Set(["query", "expect", "includes", "excludes"]);
var KM_KEYS = /* @__PURE__ */ new Set([...VALUE_KEYS, "do", "setup"]);
var PATH_KEYS = /* @__PURE__ */ new Set(["kb", "specs"]);
var TEXT_KEYS = /* @__PURE__ */ new Set(["output", "error"]);
var PROSE_KEYS = /* @__PURE__ */ new Set(["name", "skip", "todo"]);
var OPAQUE = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|#\|[\s\S]*?(?:\|#|$)|;.*|\|[^|]*\|?|\\./g;
var CURLY_QUOTE = /(?<![^\s(])[‘’“”„]/;
var LINE_START = /( *(?:- +)*)(?:([a-z-]+):(?: +|(?=\r?$)))?(?:&(\S+) +(?=\S))?/my;
var BLOCK_HEADER = /[|>][-+\d]*(?:[ \t]+#.*|[ \t]*)$/my;
var QUOTED = /(?:'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*")(?=[ \t]*(?:$|[,}\]])|[ \t]+#)/my;
var YAML_COMMENT = /#(?![|'])/y;
var KM_TOKEN = new RegExp(String.raw`${OPAQUE.source}|\[[^\][\s]*\]|\s#(?![|'])|[(),}\]]`, "g");
function maskKm(text) {
  const pieces = [];
  const anchors = /* @__PURE__ */ new Set();
  let copied = 0;
  let open = { key: "", column: 0 };
  for (let lineStart = 0; lineStart < text.length; ) {
    const [head, lead, key, anchor] = matchAt(LINE_START, text, lineStart) ?? ["", ""];
    const start = lineStart + head.length;
    let end = endOfLine(text, start);
    if (anchor) anchors.add(anchor);
    if (key) open = { key, column: lead.length };
    if (text.slice(start, end).trim() !== "" && !(text[start] === "#" && matchAt(YAML_COMMENT, text, start))) {
      const column = key || !lead.includes("-") ? open.column : lead.lastIndexOf("-");
      const opensFlow = text[start] === "[" || text[start] === "{";
      if (opensFlow) for (const [, name] of text.slice(start, end).matchAll(/[ [{]&([^\s,\]}]+)/g)) anchors.add(name);
      else if (key || KM_KEYS.has(open.key) || TEXT_KEYS.has(open.key)) end = endOfValue(text, end, column);
      const value = text.slice(start, end);
      const mask = opensFlow ? maskComments(value) : maskValue(open.key, value, anchors);
      if (mask !== void 0) {
        pieces.push(text.slice(copied, start), mask);
        copied = start + mask.length;
      }
      if (key) open = { key: "", column };
    }
    lineStart = end + 1;
  }
  return pieces.join("") + text.slice(copied);
}
function isKmString(quoted) {
  return !/^"\s*(\(|\\")/.test(quoted);
}
function hasCurlyQuote(km) {
  return /[‘’“”„]/.test(km) && CURLY_QUOTE.test(km.replace(OPAQUE, ""));
}
function maskValue(key, value, anchors) {
  const isPlainYaml = value === "NIL" || value[0] === "(" && !/#|:\s|\n/.test(value);
  if (isPlainYaml || matchAt(BLOCK_HEADER, value, 0)) return void 0;
  const quoted = matchAt(QUOTED, value, 0)?.[0];
  if (quoted?.[0] === '"' && (PATH_KEYS.has(key) || VALUE_KEYS.has(key) && isKmString(quoted))) return blot(quoted);
  if (quoted !== void 0 || value[0] === "&") return void 0;
  if (PROSE_KEYS.has(key)) return /^\*[^\s,\]}]+,? +[^\s#]/.test(value) ? "x" : void 0;
  const isKmText = TEXT_KEYS.has(key) && /^\*|\s#\|/.test(value);
  if (!isKmText && !KM_KEYS.has(key)) return void 0;
  const km = value.slice(0, isKmText ? value.search(/\s#(?!\|)|$/) : endOfKm(value)).trimEnd();
  return km[0] === "*" && anchors.has(km.slice(1)) ? void 0 : blot(km);
}
function maskComments(line) {
  return line.replace(
    /'[^']*'|"[^"\\]*(?:\\.[^"\\]*)*"?|#\|.*?(?:\|#|$)/g,
    (part) => part[0] === "#" ? blot(part) : part
  );
}
function endOfKm(value) {
  let depth = 0;
  for (const { 0: token, index } of value.matchAll(KM_TOKEN)) {
    if (token === "(") depth++;
    else if (token === ")") depth--;
    else if (depth <= 0 && /^[\s,}\]]/.test(token)) return index;
  }
  return value.length;
}
function endOfValue(text, lineEnd, column) {
  let end = lineEnd;
  for (let lineStart = lineEnd + 1; lineStart < text.length; ) {
    let at = lineStart;
    while (text[at] === " ") at++;
    const isBlank = text[at] === "\n" || text[at] === "\r";
    if (!isBlank && at - lineStart <= column) break;
    lineStart = endOfLine(text, at) + 1;
    if (!isBlank) end = lineStart - 1;
  }
  return end;
}
function blot(text) {
  return text.replace(/[^ \t\r\n]/g, "x");
}
function matchAt(pattern, text, at) {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

// src/spec/scalar-to-km.ts
function scalarToKm(scalar2, source, { mayBeString = false } = {}) {
  const text = read(scalar2, source, { mayBeString });
  const endsLine = source.text[scalar2.end] === "\n";
  if (!endsLine && /^[ \t]+#\|/.test(source.text.slice(scalar2.end, scalar2.end + 40))) {
    const fix = "Put the whole value, with its comment, in single quotes.";
    throw new SpecError(scalar2.end + 1, "YAML takes this #| for the start of a YAML comment.", fix);
  }
  if (hasCurlyQuote(text.text) && /[‘’“”„]/.test(source.text.slice(scalar2.start, scalar2.end))) {
    const offset = scalar2.start + Math.max(0, source.text.slice(scalar2.start, scalar2.end).search(CURLY_QUOTE));
    throw new SpecError(offset, "Curly quotes are not quotes to KM or to YAML.", `Use straight ones: " or '.`);
  }
  return text;
}
function read({ style, start, end, value }, source, { mayBeString }) {
  const at = (offset, text, indent = 0) => {
    const { line, column } = source.locate(offset);
    return { text, line, column: column + indent, indent };
  };
  if (style === "plain") return at(start, foldStrings(value));
  const raw = source.text.slice(start, end);
  if (style === "single") return at(start + 1, foldStrings(raw.slice(1, -1).replaceAll("''", "'")));
  if (style === "double") {
    if (mayBeString && isKmString(raw)) return at(start, foldStrings(raw));
    if (!raw.includes("\n") || !value.includes(";")) return at(start + 1, value);
    throw new SpecError(start, "YAML joins these lines, so a ; comment would hide the rest.", "Use a | block.");
  }
  const contentStart = Math.min(end, endOfLine(source.text, start) + 1);
  const content = source.text.slice(contentStart, end);
  if (style === "folded") return at(contentStart, foldStrings(content));
  const indentOf = (text) => /^ *(?=\S)/m.exec(text)?.[0].length ?? 0;
  return at(contentStart, value.trimEnd(), indentOf(content) - indentOf(value));
}
function foldStrings(text) {
  if (!text.includes("\n")) return text;
  return text.replace(OPAQUE, (part) => part[0] === '"' && part.includes("\n") ? unfold(part) : part);
}

// src/spec/suite.ts
var ALLOWED_CODES = ["all-skipped", "cannot-fail", "errors-off", "stale-todo", "unchecked-error"];
var SPEC_KEYS = ["kb", "setup", "tests", "test-cases", "tolerance"];
var TEST_CASES_KEYS = ["todo"];
var ANSWER_KEYS = ["expect", "includes", "excludes", "count", "ordered"];
var STEP_KEYS = ["query", "do", ...ANSWER_KEYS, "output", "tolerance", "error", "allow"];
var TEST_KEYS = ["name", "steps", "skip", "todo", "timeout", ...STEP_KEYS];

// src/spec/parse-step.ts
var RECORDED_KEYS = ["expect", "output"];
var CHECK_KEYS = [...RECORDED_KEYS, "includes", "excludes", "count"];
function parseStep(fields, context) {
  const kind = fields.has("do") ? "do" : "query";
  const error = fields.flagOrExcerpt("error");
  const expectsError = error !== void 0;
  refuseClashes(fields, { expectsError });
  const unrecorded = RECORDED_KEYS.filter((key) => fields.isBlank(key));
  if (kind === "query" && !expectsError && !CHECK_KEYS.some((key) => fields.has(key))) unrecorded.push("expect");
  return {
    line: context.source.locate(fields.offsetOf(kind)).line,
    kind,
    forms: kind === "do" ? parseForms(fields, "do", context) : parseQuery(fields, context, { expectsError }),
    expect: fields.isBlank("expect") ? void 0 : parseValues(fields, "expect", context),
    includes: parseValues(fields, "includes", context),
    excludes: parseValues(fields, "excludes", context),
    count: fields.number("count", "a whole number", Number.isInteger),
    ordered: fields.boolean("ordered"),
    output: fields.text("output"),
    tolerance: parseTolerance(fields) ?? context.tolerance,
    error,
    unrecorded
  };
}
function parseAllow(fields, source) {
  return fields.scalars("allow", "the code of a finding")?.map(({ value, start }) => {
    const code = ALLOWED_CODES.find((each) => each === value.trim());
    if (code) return { code, line: source.locate(start).line };
    const nearest = nearestName(value, ALLOWED_CODES);
    const message = `"${value}" is no code that a test can allow${nearest ? `: did you mean "${nearest}"?` : "."}`;
    throw new SpecError(start, message, `Give one of ${ALLOWED_CODES.join(", ")}, or a list of them in brackets.`);
  });
}
function parseTolerance(fields) {
  return fields.number("tolerance", "a number, 0 or more", () => true);
}
function parseForms(fields, key, { source, onProblem }) {
  const texts = (fields.scalars(key, "KM text") ?? []).map((scalar2) => scalarToKm(scalar2, source));
  const text = texts.length === 1 ? texts[0] : joinTexts(texts);
  formsOf(text, source.file).problems.forEach(onProblem);
  return text;
}
function joinTexts(texts) {
  const { line, column } = texts.at(0) ?? { line: 1, column: 1 };
  let lastLine = line;
  let joined = "";
  for (const [index, { text, line: firstLine }] of texts.entries()) {
    const mayEndInComment = index > 0 && texts[index - 1].text.includes(";");
    const breaks = Math.max(firstLine - lastLine, mayEndInComment ? 1 : 0);
    if (index > 0) joined += breaks === 0 ? " " : "\n".repeat(breaks);
    joined += text;
    lastLine += breaks + text.split("\n").length - 1;
  }
  return { text: joined, line, column, indent: column - 1 };
}
function refuseClashes(fields, { expectsError }) {
  if (fields.has("query") && fields.has("do")) {
    throw fields.error("do", 'A step has "query" or "do", not both.', 'Make them two items of "steps".');
  }
  if (!fields.has("query") && !fields.has("do")) {
    throw fields.error("query", "There is nothing to run here.", 'Add "query" or "do", or give the test "steps".');
  }
  const check = ANSWER_KEYS.find((key) => fields.has(key));
  if (check && fields.has("do")) {
    throw fields.error(check, `"${check}" needs a query: "do" has no answer.`, 'Change "do" to "query".');
  }
  if (check && expectsError) {
    throw fields.error(check, `A step that expects an error has no answer for "${check}".`, "Remove one of the two.");
  }
}
function parseQuery(fields, { source, onProblem }, { expectsError }) {
  const scalar2 = fields.scalar("query", "one KM expression");
  const text = scalar2 ? scalarToKm(scalar2, source, { mayBeString: true }) : joinTexts([]);
  const { forms, problems } = formsOf(text, source.file);
  if (!expectsError) problems.forEach(onProblem);
  if (problems.length === 0 && forms.length !== 1) {
    const fix = 'Put parentheses around it. To evaluate several forms, use "do".';
    throw fields.error("query", `A query is one expression, but this has ${forms.length}.`, fix);
  }
  return text;
}
function parseValues(fields, key, { source, onProblem }) {
  const texts = fields.scalars(key, "KM text")?.map((scalar2) => scalarToKm(scalar2, source, { mayBeString: true }));
  if (texts === void 0) return void 0;
  const values = fields.get(key)?.kind === "list" ? texts : texts[0];
  let isValid = true;
  const expected = expectedOf(values, source.file, (problem) => {
    isValid = false;
    onProblem(problem);
  });
  if (isValid && key !== "expect" && expected.values.length === 0) {
    throw fields.error(
      key,
      `"${key}" names no value, so it checks nothing.`,
      "For an empty answer, write expect: NIL."
    );
  }
  return values;
}

// src/spec/simple-yaml.ts
var MAX_DEPTH = 8;
var KEY = /([a-z][a-z-]{0,30}):(?: +|(?=\r?\n)|$)/y;
var SINGLE_QUOTED = /^'([^']*(?:''[^']*)*)'(?: +#.*| *)$/;
var FLOW_ITEM = /( *(?:\r?\n *)?)('[^'\r\n]*(?:''[^'\r\n]*)*' *|"[^"\\\r\n]*" *|[^\s'",[\]{}#][^\t\r\n,[\]{}#]*)[,\]]/y;
var PLAIN_START = /^[^\s\-?:,[\]{}#&*!|>'"%@`]/;
var DOUBTFUL = /[^\S \t\r\n]|\r(?!\n)|[^\P{Cc}\t\r\n]/u;
var NotSimple = class extends Error {
};
function readSimpleYaml(masked, original) {
  if (DOUBTFUL.test(original)) return void 0;
  try {
    return new SimpleReader(masked, original).document();
  } catch (error) {
    if (error instanceof NotSimple) return void 0;
    throw error;
  }
}
var SimpleReader = class {
  constructor(text, original) {
    this.text = text;
    this.original = original;
    /** The next thing to read, and its column, which is -1 at the end of the text. */
    this.at = 0;
    this.column = 0;
    this.parts = 0;
  }
  document() {
    this.goToContent(0);
    const root = this.map(0);
    if (this.column >= 0) throw new NotSimple();
    return root;
  }
  map(depth) {
    if (depth > MAX_DEPTH) throw new NotSimple();
    const { at: start, column } = this;
    const entries = [];
    do {
      const found = this.key();
      if (found === null) throw new NotSimple();
      this.countPart();
      const key = scalar("plain", this.at, this.at + found[1].length, found[1]);
      const value = this.value(this.at + found[0].length, key.end + 1, column, depth);
      entries.push({ key, value, end: value.end });
    } while (this.column === column);
    if (this.column > column) throw new NotSimple();
    return { kind: "map", start, end: entries[entries.length - 1].end, entries };
  }
  list(depth) {
    const { at: start, column } = this;
    const items = [];
    while (this.column === column && this.isItem()) {
      this.countPart();
      this.at += 2;
      this.column += 2;
      items.push(this.key() ? this.map(depth + 1) : this.scalar(this.at, column));
    }
    if (this.column > column) throw new NotSimple();
    return { kind: "list", start, end: items[items.length - 1].end, items };
  }
  value(start, afterColon, column, depth) {
    if (this.text[start] === "[") return this.flowList(start, column);
    if (!"#\r\n".includes(this.text.charAt(start))) return this.scalar(start, column);
    this.goToContent(endOfLine(this.text, start) + 1);
    if (this.column >= column && this.isItem()) return this.list(depth);
    return this.column > column ? this.map(depth + 1) : scalar("empty", afterColon, afterColon, "");
  }
  flowList(start, column) {
    const items = [];
    let end = start + 1;
    do {
      FLOW_ITEM.lastIndex = end;
      const found = FLOW_ITEM.exec(this.text);
      if (found === null) throw new NotSimple();
      this.countPart();
      const [whole, lead, raw] = found;
      const lineBreak = lead.indexOf("\n");
      if (lineBreak >= 0 && lead.length - lineBreak - 1 <= column) throw new NotSimple();
      const at = end + lead.length;
      items.push(this.flowScalar(at, raw.trimEnd()));
      end += whole.length;
    } while (this.text[end - 1] === ",");
    const lineEnd = endOfLine(this.text, end);
    if (!/^(?: +#.*| *)\r?$/.test(this.text.slice(end, lineEnd))) throw new NotSimple();
    this.goToContent(lineEnd + 1);
    return { kind: "list", start, end, items };
  }
  flowScalar(start, raw) {
    const end = start + raw.length;
    if (raw[0] === "'") return scalar("single", start, end, raw.slice(1, -1).replaceAll("''", "'"));
    if (raw[0] === '"') return scalar("double", start, end, raw.slice(1, -1));
    if (!PLAIN_START.test(raw) || /:(?: |$)/.test(raw)) throw new NotSimple();
    return scalar("plain", start, end, this.original.slice(start, end));
  }
  scalar(start, column) {
    const lineEnd = endOfLine(this.text, start);
    const line = this.text.slice(start, this.text[lineEnd - 1] === "\r" ? lineEnd - 1 : lineEnd);
    if (line === "|" || line === "|-") return this.literal(start, lineEnd + 1, column, line);
    this.goToContent(lineEnd + 1);
    const quoted = line[0] === "'" ? SINGLE_QUOTED.exec(line)?.[1] : void 0;
    if (quoted !== void 0) return scalar("single", start, start + quoted.length + 2, quoted.replaceAll("''", "'"));
    const comment = line.indexOf(" #");
    let end = comment < 0 ? line.length : comment;
    while (line[end - 1] === " ") end--;
    if (!PLAIN_START.test(line) || /: |:$|\t/.test(line.slice(0, end))) throw new NotSimple();
    return scalar("plain", start, start + end, this.original.slice(start, start + end));
  }
  literal(start, contentStart, column, header) {
    const lines = [];
    let indent = 0;
    let end = 0;
    let lineStart = contentStart;
    for (; lineStart < this.text.length; lineStart = endOfLine(this.text, lineStart) + 1) {
      const line = this.text.slice(lineStart, endOfLine(this.text, lineStart)).replace(/\r$/, "");
      const spaces = line.search(/[^ ]|$/);
      indent ||= spaces;
      if (indent <= column || line !== "" && line.trim() === "") throw new NotSimple();
      if (line !== "" && spaces < indent) break;
      lines.push(line.slice(indent));
      if (line !== "") end = lineStart + line.trimEnd().length;
    }
    if (end === 0) throw new NotSimple();
    while (lines.at(-1) === "") lines.pop();
    this.goToContent(lineStart);
    return scalar("literal", start, end, lines.join("\n") + (header === "|" ? "\n" : ""));
  }
  countPart() {
    this.parts++;
    if (this.parts > MAX_PARTS) throw new NotSimple();
  }
  key() {
    KEY.lastIndex = this.at;
    return KEY.exec(this.text);
  }
  isItem() {
    return this.text.startsWith("- ", this.at);
  }
  goToContent(from) {
    for (let lineStart = from; lineStart < this.text.length; lineStart = endOfLine(this.text, this.at) + 1) {
      this.at = lineStart;
      while (this.text[this.at] === " ") this.at++;
      this.column = this.at - lineStart;
      if (!"#\r\n".includes(this.text.charAt(this.at))) return;
    }
    this.at = this.text.length;
    this.column = -1;
  }
};
function scalar(style, start, end, value) {
  return { kind: "scalar", style, start, end, value };
}

// src/spec/read-yaml.ts
var PATH_LIST = /^(?:kb|specs):.*(?:[\r\n]+[ \t#-].*)*/gm;
var PATH_TOKEN = /(?<=[\s,[])(?:'[^']*(?:''[^']*)*'|"[^"]*"|#.*|!(?=[^\s!]))/g;
async function readYaml(original) {
  const masked = maskExclusions(maskKm(original));
  const simple = readSimpleYaml(masked, original);
  if (simple) return simple;
  const { readFullYaml } = await import("./full-yaml-KOAU5AKU.js");
  return readFullYaml(masked, original);
}
function maskExclusions(text) {
  return text.replace(PATH_LIST, (list) => list.replace(PATH_TOKEN, (token) => token === "!" ? "x" : token));
}
function pathOf(scalar2, source) {
  const raw = source.text.slice(scalar2.start, scalar2.end);
  if (!raw.startsWith('"')) return textOf(scalar2).trim();
  return raw.slice(1, -1).replace(
    /\\u([\da-f]{4})|\\([\\"/])/gi,
    (_, code, escaped) => code === void 0 ? escaped : String.fromCharCode(Number.parseInt(code, 16))
  );
}
function blamePasting(error, source, keys) {
  const fence = source.text.search(/^```/m);
  if (fence >= 0)
    return new SpecError(fence, "This is a Markdown code fence.", "Remove the lines that start with ```.");
  const { text, caret } = source.excerpt(error.offset);
  const lineStart = error.offset - caret;
  const lead = /^[ -]*(?:[a-z-]+:)?(?=\u00a0)/.exec(text)?.[0];
  if (lead !== void 0) {
    return new SpecError(lineStart + lead.length, "This is a no-break space.", "Type a plain space instead.");
  }
  const [head = "", key] = /^[ -]*([a-z-]+):(?=\S)/.exec(text) ?? [];
  if (!keys.includes(key)) return error;
  return new SpecError(lineStart + head.length, `YAML needs a space after "${key}:".`, "Add one here.");
}

// src/spec/parse-spec.ts
var STEP_EXAMPLE = "query: (the parts of (a Car))";
async function parseSpec({ file, text }) {
  const source = new Source(file, withoutLoneReturns(text));
  const parser = new SpecParser(source);
  let spec;
  try {
    spec = parser.spec(await readYaml(source.text));
  } catch (error) {
    parser.report(error);
  }
  const { problems, places } = parser;
  return { spec: problems.length === 0 ? spec : void 0, problems, places };
}
var SpecParser = class {
  constructor(source) {
    this.source = source;
    this.problems = [];
    this.places = /* @__PURE__ */ new Map();
  }
  report(error) {
    if (!(error instanceof SpecError)) throw error;
    this.problems.push(blamePasting(error, this.source, [...SPEC_KEYS, ...TEST_KEYS]).toProblem(this.source));
  }
  spec(root) {
    const fields = new Fields(root, SPEC_KEYS, "a spec", `tests: [{ ${STEP_EXAMPLE} }]`);
    const context = {
      source: this.source,
      tolerance: parseTolerance(fields),
      onProblem: (problem) => this.problems.push({ ...problem, code: INVALID_SPEC })
    };
    const kb = fields.scalars("kb", "a path")?.map((path) => ({
      pattern: pathOf(path, this.source),
      line: this.lineAt(path.start)
    }));
    const setup = fields.has("setup") && !fields.isBlank("setup") ? parseForms(fields, "setup", context) : void 0;
    const testCases = this.testCases(fields);
    if (testCases && root.kind === "map") this.places.set(testCases, root);
    const nodes = fields.isBlank("tests") || testCases && fields.isNull("tests") ? [] : fields.list("tests", STEP_EXAMPLE);
    if (nodes === void 0 && testCases === void 0) {
      throw fields.error("tests", "This spec has no tests.", 'Add a "tests" list, or test-cases: true.');
    }
    const tests = [];
    for (const node of nodes ?? []) {
      try {
        tests.push(this.test(node, context, { isShared: fields.get("tests")?.isShared === true }));
      } catch (error) {
        this.report(error);
      }
    }
    return { kb, setup, tolerance: context.tolerance, testCases, tests };
  }
  test(node, context, { isShared }) {
    const fields = new Fields(node, TEST_KEYS, "a test", STEP_EXAMPLE);
    const stepNodes = fields.list("steps", STEP_EXAMPLE);
    const stray = stepNodes && STEP_KEYS.find((key) => key !== "allow" && fields.has(key));
    if (stray) throw fields.error(stray, `A test with "steps" cannot have "${stray}" too.`, "Move it into a step.");
    if (stepNodes?.length === 0) throw fields.error("steps", "This test has no steps.", `Add one: - ${STEP_EXAMPLE}`);
    const isListShared = isShared || node.isShared || fields.get("steps")?.isShared;
    const fieldsOfSteps = stepNodes?.map((step) => new Fields(step, STEP_KEYS, "a step", STEP_EXAMPLE)) ?? [fields];
    const steps = [];
    for (const stepFields of fieldsOfSteps) {
      const allow = stepNodes && parseAllow(stepFields, this.source);
      const step = { ...parseStep(stepFields, context), ...allow && { allow } };
      const place = stepFields.node;
      if (place.kind === "map" && !place.isShared && !isListShared) this.places.set(step, place);
      steps.push(step);
    }
    const named = steps.find(({ kind }) => kind === "query") ?? steps[0];
    const test = {
      name: fields.text("name")?.trim() || squeeze(named.forms.text),
      line: this.lineAt(node.start),
      skip: fields.flag("skip"),
      todo: fields.flag("todo"),
      timeout: fields.number("timeout", "a number of seconds above 0", (seconds) => seconds > 0),
      allow: parseAllow(fields, this.source),
      steps
    };
    if (node.kind === "map" && !node.isShared && !isShared) this.places.set(test, node);
    return test;
  }
  testCases(fields) {
    const node = fields.get("test-cases");
    if (node === void 0) return void 0;
    const line = this.lineAt(fields.offsetOf("test-cases"));
    const isOn = node.kind === "scalar" ? booleanOf(node) : void 0;
    if (isOn !== void 0) return isOn ? { line, todo: [] } : void 0;
    const options = new Fields(
      node,
      TEST_CASES_KEYS,
      "test-cases",
      "test-cases: true, or test-cases: { todo: [Move] }"
    );
    const names = options.isNull("todo") ? [] : options.scalars("todo", "the name of a frame") ?? [];
    return { line, todo: names.map((name) => ({ name: textOf(name), line: this.lineAt(name.start) })) };
  }
  lineAt(offset) {
    return this.source.locate(offset).line;
  }
};

// src/spec/yaml-value.ts
var MAX_ANSWER_WIDTH = 80;
var UNPRINTABLE = new RegExp("[\\0-\\x08\\v-\\x1f\\x7f-\\x9f\\u2028\\u2029\\ufeff\\ufffe\\uffff]|\\p{Surrogate}", "gu");
function yamlValue(text, indent) {
  const suitsBlock = text.includes("\n") && text === text.trim() && !/[^\S\n]\n/.test(text);
  if (!suitsBlock || text.search(UNPRINTABLE) >= 0 || hasCurlyQuote(text)) return inlineYamlValue(text);
  const margin = " ".repeat(indent);
  return ["|-", ...text.split("\n").map((line) => line && margin + line)].join("\n");
}
function inlineYamlValue(text, { inFlow = false } = {}) {
  if (hasCurlyQuote(text)) return escapedYamlValue(text);
  if (text.includes("\n") || text.search(UNPRINTABLE) >= 0) {
    return JSON.stringify(text).replace(UNPRINTABLE, unicodeEscape);
  }
  const isPlain = new RegExp("^(\\(.*\\)|\\p{L}(.*[^\\s:])?)$", "u").test(text) && !/:\s|\s#|^(true|false|null)$/i.test(text) && !(inFlow && /[,[\]{}]/.test(text));
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function escapedYamlValue(text) {
  return JSON.stringify(text).replace(/[^ -~]/g, unicodeEscape);
}
function layOutAnswer(values) {
  const line = answerText(values);
  if (line.length <= MAX_ANSWER_WIDTH || values.length === 1) return line;
  return ["(", ...values.map((value) => `  ${value}`), ")"].join("\n");
}

// src/spec/edits.ts
function applyEdits(text, edits) {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const result = [];
  let copied = 0;
  for (const { start, end, pieces } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start > copied) result.push({ start: copied, end: start });
    for (const piece of pieces) result.push(typeof piece === "string" ? piece.replaceAll("\n", newline) : piece);
    copied = Math.max(copied, end);
  }
  return [...result, { start: copied, end: text.length }];
}
function joinPieces(text, pieces) {
  return pieces.map((piece) => typeof piece === "string" ? piece : text.slice(piece.start, piece.end)).join("");
}

// src/spec/append-test.ts
function appendTest(text, linesAt) {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const offsetOf = (line) => lines.slice(0, line).join("").length;
  const insertion = (line, added) => {
    const start = offsetOf(line);
    const lacksLineEnd = start === text.length && !/[\r\n]$/.test(text);
    return { start, end: start, pieces: [lacksLineEnd ? "\n" : "", `${added.join("\n")}
`] };
  };
  const key = lines.findIndex((line) => /^(["']?)tests\1\s*:/.test(line));
  if (key < 0) {
    return { pieces: applyEdits(text, [insertion(lines.length, ["tests:", ...linesAt(2)])]), line: lines.length + 2 };
  }
  const next = lines.findIndex((line, index) => index > key && /^(?!-\s)[^\s#]/.test(line));
  const items = lines.slice(key + 1, next < 0 ? void 0 : next);
  const margin = items.map((line) => line.search(/(?<=^ *)-\s/)).find((column) => column >= 0) ?? 2;
  const end = key + 2 + items.findLastIndex((line) => !/^(#|\s*$)/.test(line));
  const edits = [insertion(end, linesAt(margin))];
  const emptyList = /(?<=^[^:]*:) *\[ *\]/.exec(lines[key]);
  if (emptyList) {
    const start = offsetOf(key) + emptyList.index;
    edits.push({ start, end: start + emptyList[0].length, pieces: [] });
  }
  return { pieces: applyEdits(text, edits), line: end + 1 };
}

// src/spec/encode-pieces.ts
var FIRST_NON_ASCII = 128;
function encodePieces(bytes, pieces) {
  const { text, encoding, bom } = decodeText(bytes);
  const start = encodeText({ text: "", encoding, bom }).length;
  const isUtf16 = encoding.startsWith("utf-16");
  const byteAt = isUtf16 ? (offset) => start + 2 * offset : byteOffsets(text, bytes, start);
  const encode = (added) => encoding === "latin1" ? Buffer.from(added, "latin1") : encodeText({ text: added, encoding, bom: false });
  const parts = pieces.map(
    (piece) => typeof piece === "string" ? encode(piece) : bytes.subarray(byteAt(piece.start), byteAt(piece.end))
  );
  const result = Buffer.concat([bytes.subarray(0, byteAt(0)), ...parts, bytes.subarray(byteAt(text.length))]);
  return decodeText(result).text === joinPieces(text, pieces) ? result : void 0;
}
function byteOffsets(text, bytes, start) {
  const offsets = new Uint32Array(text.length + 1);
  let at = start;
  for (let offset = 0; offset < text.length; offset++) {
    if (text.charCodeAt(offset) >= FIRST_NON_ASCII) {
      offsets[offset] = at;
      continue;
    }
    while (bytes[at] >= FIRST_NON_ASCII) at++;
    offsets[offset] = at;
    at++;
  }
  offsets[text.length] = bytes.length;
  return (offset) => offsets[offset];
}

// src/spec/comments.ts
var LABEL = /(?<![^\s(])_[^\s()]+\s*$/;
var LONGEST_LABEL = 200;
function commentsIn(text, entry, { start, end }, { isKm = false } = {}) {
  const scalars = isAliased(entry) ? [] : scalarsOf(entry.value).filter((scalar2) => scalar2.start > entry.key.start);
  const comments = [];
  let from = start;
  for (const scalar2 of scalars) {
    const isBlock = scalar2.style === "literal" || scalar2.style === "folded";
    const bodyStart = isBlock ? contentEnd(text, scalar2.start) : scalar2.start;
    comments.push(yamlComments(text, { start: from, end: bodyStart }));
    if (isKm) comments.push(kmComments(text, scalar2, bodyStart));
    from = Math.max(from, scalar2.end);
  }
  return [...comments.flat(), ...yamlComments(text, { start: from, end })];
}
function scalarsOf(node) {
  if (node.kind === "scalar") return [node];
  return node.kind === "list" ? node.items.flatMap(scalarsOf) : node.entries.flatMap(({ value }) => scalarsOf(value));
}
function yamlComments(text, gap) {
  return [...text.slice(gap.start, gap.end).matchAll(/#[^\r\n]*/g)].map(({ 0: comment, index }) => {
    const start = gap.start + index;
    return { pieces: [{ start, end: start + comment.length }], subject: subjectAt(text, start) };
  });
}
function kmComments(text, scalar2, bodyStart) {
  const raw = text.slice(bodyStart, scalar2.end);
  if (scalar2.style === "double" && !isKmString(raw)) {
    const { value } = scalar2;
    return kmCommentLines(value).map(({ start, end }) => ({ pieces: ["# ", value.slice(start, end)], subject: "" }));
  }
  return kmCommentLines(scalar2.style === "single" ? raw.slice(0, -1) : raw).map(({ start, end }) => ({
    pieces: ["# ", { start: bodyStart + start, end: bodyStart + end }],
    subject: subjectAt(text, bodyStart + start)
  }));
}
function kmCommentLines(km) {
  return [...km.matchAll(OPAQUE)].flatMap(({ 0: part, index }) => {
    const isFreeBlock = part[0] === "#" && !LABEL.test(km.slice(Math.max(0, index - LONGEST_LABEL), index));
    if (part[0] !== ";" && !isFreeBlock) return [];
    return [...part.matchAll(/[^ \t\r\n][^\r\n]*/g)].map((line) => {
      const start = index + line.index;
      return { start, end: start + line[0].length };
    });
  });
}
function subjectAt(text, offset) {
  const before = text.slice(startOfLine(text, offset), offset).trim();
  return before.replace(/^- +|,$/g, "");
}

// src/spec/replace-value.ts
function replaceValue(text, map, entry, { yaml, values }) {
  const start = map.isFlow ? entry.key.end : text.indexOf(":", entry.key.end) + 1;
  const end = map.isFlow ? entry.end : contentEnd(text, entry.end);
  const kept = map.isFlow ? { start, end: start } : keptOnKeyLine(text, entry, start);
  const rest = kept.start >= entry.end ? { start, end: entry.end } : { start: kept.end, end };
  const comments = commentsIn(text, entry, rest, { isKm: values !== void 0 });
  const lineBreak = comments.length === 0 ? "" : `
${" ".repeat(columnOf(text, entry))}`;
  const remaining = new Set(values);
  const moved = comments.flatMap(({ pieces, subject }) => [
    remaining.has(subject) ? `${lineBreak}# ${subject} ` : lineBreak,
    ...pieces
  ]);
  if (map.isFlow) return { start, end, pieces: [`: ${yaml}`, ...moved, lineBreak] };
  const gap = /^[ \t]+(?=[^\s#])/.exec(text.slice(start, end))?.[0] ?? " ";
  const firstLineEnd = contentEnd(yaml, 0);
  return { start, end, pieces: [gap + yaml.slice(0, firstLineEnd), kept, yaml.slice(firstLineEnd), ...moved] };
}
function columnOf(text, { key }) {
  return key.start - startOfLine(text, key.start);
}
function keptOnKeyLine(text, entry, afterColon) {
  const end = contentEnd(text, afterColon);
  if (entry.end <= end) return { start: entry.end, end };
  const comment = /^(?:[ \t]+[|>][-+\d]*)?([ \t]+#(?![|']).*)$/.exec(text.slice(afterColon, end))?.[1];
  return comment === void 0 ? { start: afterColon, end: afterColon } : { start: end - comment.length, end };
}

// src/spec/remove-todo.ts
var COMMA_AHEAD = /((?:\s|#.*$)*), */my;
function isTied(entry) {
  const hasAnchor = (node) => {
    if (node.isShared || node.kind === "scalar") return node.isShared === true;
    return node.kind === "list" ? node.items.some(hasAnchor) : node.entries.some(({ value }) => hasAnchor(value));
  };
  return hasAnchor(entry.value);
}
function removeMark(text, test) {
  const index = test.entries.findIndex(({ key }) => key.value === "todo");
  const ranges = test.entries.map(({ key, end: end2 }) => ({ start: key.start, end: end2 }));
  if (test.isFlow) return removeFromFlow(text, ranges, /* @__PURE__ */ new Set([index]));
  const { start, end } = ranges[index];
  const entry = test.entries[index];
  const comments = commentsIn(text, entry, { start: entry.key.end, end });
  if (comments.length > 0) {
    const lineBreak = `
${" ".repeat(columnOf(text, entry))}`;
    return [{ start, end, pieces: comments.flatMap(({ pieces }) => [lineBreak, ...pieces]).slice(1) }];
  }
  const next = ranges.at(index + 1);
  if (index === 0 && next && text.slice(end, next.start).trim() === "") return [{ start, end: next.start, pieces: [] }];
  return [removal(text, { start, end })];
}
function removeFrames(text, spec, frames) {
  const entry = entryOf(spec, "test-cases");
  const list = entry?.value.kind === "map" ? entryOf(entry.value, "todo")?.value : void 0;
  if (entry === void 0 || list === void 0) return [];
  const items = list.kind === "list" ? list.items : [list];
  const gone = items.flatMap((item2, index) => item2.kind === "scalar" && frames.has(textOf(item2)) ? index : []);
  if (gone.length === items.length) return [replaceValue(text, spec, entry, { yaml: "true" })];
  if (text[list.start] === "[") return removeFromFlow(text, items, new Set(gone));
  return gone.map(
    (index) => removal(text, { start: text.lastIndexOf("-", items[index].start), end: items[index].end })
  );
}
function removeFromFlow(text, members, gone) {
  const lastKept = members.findLastIndex((_, index) => !gone.has(index));
  return [...gone].flatMap((index) => {
    const { start, end } = members[index];
    const comma = commaAfter(text, members[index < lastKept ? index : index - 1].end);
    if (comma.start === end) return [removal(text, { start, end: comma.end })];
    return [{ ...comma, pieces: [] }, text[end] === " " ? { start, end, pieces: [] } : removal(text, { start, end })];
  });
}
function commaAfter(text, from) {
  COMMA_AHEAD.lastIndex = from;
  const [whole = "", gap = ""] = COMMA_AHEAD.exec(text) ?? [];
  return { start: from + gap.length, end: from + whole.length };
}
function removal(text, { start, end }) {
  let before = start;
  while (text[before - 1] === " ") before--;
  let after = end;
  while (text[after] === " " || text[after] === "	") after++;
  const isAlone = text[before - 1] === "\n" && "\r\n".includes(text.charAt(after));
  if (isAlone) return { start: before, end: Math.min(text.length, endOfLine(text, after) + 1), pieces: [] };
  return { start, end: after, pieces: [] };
}

// src/spec/rewrite.ts
function canRewrite({ place, change }) {
  const entry = entryOf(place, change.key);
  if (entry === void 0) return true;
  return isAliased(entry) ? change.key !== "test-cases" : !isTied(entry);
}
function rewrite(text, rewrites, options = {}) {
  const lines = withoutLoneReturns(text);
  const edits = rewrites.flatMap(({ place, change }) => {
    if (change.key === "test-cases") return [];
    return change.key === "todo" ? removeMark(lines, place) : record(lines, place, change, options);
  });
  const frames = new Set(rewrites.flatMap(({ change }) => change.key === "test-cases" ? change.frame : []));
  const root = rewrites.find(({ change }) => change.key === "test-cases")?.place;
  return applyEdits(text, root ? [...edits, ...removeFrames(lines, root, frames)] : edits);
}
function record(text, place, recording, { asciiOnly }) {
  const entry = entryOf(place, recording.key);
  const previous = entry ?? entryOf(place, "query") ?? place.entries[0];
  const values = recording.key === "expect" ? recording.values : void 0;
  const line = recording.key === "expect" ? answerText(recording.values) : recording.text;
  const escaped = asciiOnly && new RegExp("\\P{ASCII}", "u").test(line) ? escapedYamlValue(line) : void 0;
  if (place.isFlow) {
    const yaml2 = escaped ?? inlineYamlValue(line, { inFlow: true });
    if (entry) return replaceValue(text, place, entry, { yaml: yaml2, values });
    return { start: previous.end, end: previous.end, pieces: [`, ${recording.key}: ${yaml2}`] };
  }
  const column = columnOf(text, previous);
  const end = contentEnd(text, previous.end);
  const indent = Math.max(column + 2, nextIndent(text, end) + 1);
  const yaml = escaped ?? yamlValue(values ? layOutAnswer(values) : line, indent);
  if (entry) return replaceValue(text, place, entry, { yaml, values });
  return { start: end, end, pieces: [`
${" ".repeat(column)}${recording.key}: ${yaml}`] };
}
function nextIndent(text, from) {
  const next = /\s*\n( *)\S/y;
  next.lastIndex = from;
  return next.exec(text)?.[1].length ?? 0;
}

// src/spec/revise-spec.ts
var INCIDENTAL = /* @__PURE__ */ new Set(["line", "column", "indent", "unrecorded"]);
async function reviseSpec(stored, rewrites) {
  const { text } = decodeText(stored.bytes);
  const bytes = encodePieces(stored.bytes, rewrite(text, rewrites)) ?? encodePieces(stored.bytes, rewrite(text, rewrites, { asciiOnly: true }));
  if (bytes === void 0) throw new Error("its encoding cannot hold the new text");
  const { spec } = await parseSpec(new Source("", decodeText(bytes).text));
  if (spec === void 0 || meaningOf(spec) !== meaningOf(intended(stored, rewrites, spec))) {
    throw new Error("the new text would not read back as it should, so change it by hand");
  }
  return bytes;
}
function meaningOf(spec) {
  return JSON.stringify(spec, (key, value) => {
    if (INCIDENTAL.has(key)) return void 0;
    return typeof value === "string" ? value.trimEnd() : value;
  });
}
function intended({ spec, places }, rewrites, written) {
  const changes = new Map(rewrites.map(({ place }) => [place, []]));
  for (const { place, change } of rewrites) changes.get(place)?.push(change);
  const changesTo = (part) => changes.get(places.get(part)) ?? [];
  const changedStep = (step, writtenStep) => {
    let result = step;
    for (const change of changesTo(step)) {
      if (change.key === "output") result = { ...result, output: change.text };
      if (change.key !== "expect") continue;
      const line = answerText(change.values);
      const isOneLine = [writtenStep?.expect].flat()[0]?.text === line;
      const text = isOneLine ? line : layOutAnswer(change.values);
      result = { ...result, expect: { text, line: 0, column: 0, indent: 0 } };
    }
    return result;
  };
  const tests = spec.tests.map((test, index) => ({
    ...test,
    todo: changesTo(test).some(({ key }) => key === "todo") ? void 0 : test.todo,
    steps: test.steps.map((step, position) => changedStep(step, written.tests.at(index)?.steps.at(position)))
  }));
  const frames = new Set(rewrites.flatMap(({ change }) => change.key === "test-cases" ? change.frame : []));
  const { testCases } = spec;
  return {
    ...spec,
    tests,
    testCases: testCases && { ...testCases, todo: testCases.todo.filter(({ name }) => !frames.has(name)) }
  };
}

// src/spec/new-tests.ts
function withTests(old, tests) {
  const inAscii = (text, indent) => new RegExp("\\P{ASCII}", "u").test(text) ? escapedYamlValue(text) : yamlValue(text, indent);
  for (const write of [yamlValue, inAscii]) {
    const linesAt = (margin) => tests.flatMap((test) => testLines(test, margin, write));
    const { pieces, line } = appendTest(decodeText(old).text, linesAt);
    const bytes = encodePieces(old, pieces);
    if (bytes) return { bytes, line };
  }
  throw new Error("The encoding of the spec cannot hold this test.");
}
async function onlyAddsTests(old, text, count) {
  const { spec } = await parseSpec(new Source("", text));
  if (spec?.tests.length !== old.tests.length + count) return false;
  return meaningOf({ ...spec, tests: spec.tests.slice(0, old.tests.length) }) === meaningOf(old);
}
function testLines({ name, steps }, margin, write) {
  const entries = (step, column) => Object.entries(step).flatMap(([key, value]) => {
    if (typeof value === "number") return `${key}: ${value}`;
    return value ? `${key}: ${write(value, column + 4)}` : [];
  });
  const head = entries({ name }, margin);
  if (steps.length === 1) return item([...head, ...entries(steps[0], margin)], margin);
  return [
    ...item([...head, "steps:"], margin),
    ...steps.flatMap((step) => item(entries(step, margin + 4), margin + 4))
  ];
}
function item(entries, margin) {
  return entries.map((entry, index) => `${" ".repeat(margin)}${index === 0 ? "-" : " "} ${entry}`);
}

export {
  Fields,
  withoutLoneReturns,
  readYaml,
  pathOf,
  blamePasting,
  parseKmSuite,
  isCall,
  formsOf,
  expectedOf,
  parseSpec,
  yamlValue,
  inlineYamlValue,
  layOutAnswer,
  canRewrite,
  reviseSpec,
  withTests,
  onlyAddsTests,
  testLines
};
