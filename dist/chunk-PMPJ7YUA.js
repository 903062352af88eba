import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  INVALID_SPEC,
  MAX_PARTS,
  SpecError
} from "./chunk-K5YUWO3A.js";
import {
  answerText,
  readAnswer,
  readValues
} from "./chunk-76IEFO3L.js";
import {
  unicodeEscape
} from "./chunk-GK4654RV.js";
import {
  List,
  Source,
  nearestName,
  readForms,
  sym
} from "./chunk-BY4KAFQZ.js";

// src/spec/km-suite.ts
import { basename } from "node:path";
function parseKmSuite(source) {
  const forms = [];
  for (const form of readForms(source, (problem) => forms.push({ problem }))) forms.push(form);
  if (forms.length === 0) return [];
  const file = basename(source.file);
  const startsOf = (nameOf) => forms.flatMap((form, index) => {
    if (!("term" in form && form.term instanceof List) || form.term.items.length > 2) return [];
    const { line } = source.locate(form.span.offset);
    const name = nameOf(form.term, line);
    return name === void 0 ? [] : [{ name, line, index }];
  });
  let starts = startsOf(printedName);
  if (starts.length === 0)
    starts = startsOf((term, line) => isCall(term, "reset-kb") ? `${file}:${line}` : void 0);
  if (starts.length === 0) starts = [{ name: file, line: 1, index: 0 }];
  return starts.map(({ name, line, index }, position) => ({
    name,
    line,
    forms: forms.slice(position === 0 ? 0 : index, starts[position + 1]?.index)
  }));
}
function isCall(term, name) {
  return term instanceof List && term.items[0] === sym(name);
}
function printedName(term) {
  return isCall(term, "print") && typeof term.items[1] === "string" ? term.items[1] : void 0;
}

// src/spec/km-text.ts
var NOTHING = { values: [], comments: /* @__PURE__ */ new Map() };
var READ = /* @__PURE__ */ Symbol("read");
function formsOf(text, file) {
  if (text[READ] === void 0) {
    const problems = [];
    text[READ] = { forms: [...readForms(sourceOf(text, file), (problem) => problems.push(problem))], problems };
  }
  return text[READ];
}
function expectedOf(values, file, onProblem = () => {
}) {
  if (Array.isArray(values)) {
    values[READ] ??= readValues(
      values.map((text) => sourceOf(text, file)),
      onProblem
    );
  } else values[READ] ??= values.text === "NIL" ? NOTHING : readAnswer(sourceOf(values, file), onProblem);
  return values[READ];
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
    const node = this.scalar(key, "text");
    return node && textOf(node);
  }
  boolean(key) {
    const node = this.scalar(key, "true or false");
    if (node === void 0) return void 0;
    const value = booleanOf(node);
    if (value === void 0) throw this.error(key, `"${key}" must be true or false.`, `Write ${key}: true.`);
    return value;
  }
  /** `true` or some text. `false` is as good as absent. */
  flag(key) {
    const node = this.scalar(key, "true or text");
    return node && ((booleanOf(node) ?? (textOf(node).trim() || true)) || void 0);
  }
  number(key, wanted, isValid) {
    const text = this.scalar(key, wanted)?.value.trim();
    if (text === void 0) return void 0;
    const value = /^\+?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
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
    return (node.kind === "list" ? node.items : [node]).map((item) => {
      if (item.kind === "scalar" && item.style !== "empty") return item;
      const fix = item.kind === "scalar" ? "Give it a value, or remove it." : "Put this one in single quotes.";
      throw new SpecError(item.start, `"${key}" must be ${wanted}, or a list of them.`, fix);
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
function booleanOf({ style, value }) {
  return style === "plain" && /^(true|false)$/i.test(value) ? value.toLowerCase() === "true" : void 0;
}

// src/spec/keys.ts
var SPEC_KEYS = ["kb", "setup", "tests", "test-cases", "tolerance"];
var TEST_CASES_KEYS = ["todo"];
var ANSWER_KEYS = ["expect", "includes", "excludes", "count", "ordered"];
var STEP_KEYS = ["query", "do", ...ANSWER_KEYS, "output", "tolerance", "error"];
var TEST_KEYS = ["name", "steps", "skip", "todo", "timeout", ...STEP_KEYS];

// src/spec/lines.ts
function withoutLoneReturns(text) {
  return text.replace(/\r(?!\n)/g, "\n");
}
function endOfLine(text, from) {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

// src/spec/mask-km.ts
var VALUE_KEYS = /* @__PURE__ */ new Set(["query", "expect", "includes", "excludes"]);
var KM_KEYS = /* @__PURE__ */ new Set([...VALUE_KEYS, "do", "setup"]);
var TEXT_KEYS = /* @__PURE__ */ new Set(["output", "error"]);
var PROSE_KEYS = /* @__PURE__ */ new Set(["name", "skip", "todo"]);
var OPAQUE = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|#\|[\s\S]*?(?:\|#|$)|;.*|\|[^|]*\|?|\\./g;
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
function maskValue(key, value, anchors) {
  const isPlainYaml = value === "NIL" || value[0] === "(" && !/#|:\s|\n/.test(value);
  if (isPlainYaml || matchAt(BLOCK_HEADER, value, 0)) return void 0;
  const quoted = matchAt(QUOTED, value, 0)?.[0];
  if (quoted?.[0] === '"' && (key === "kb" || VALUE_KEYS.has(key) && isKmString(quoted))) return blot(quoted);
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
var CURLY_QUOTE = /(?<![^\s(])[‘’“”„]/;
function scalarToKm(scalar2, source, mayBeString) {
  const text = read(scalar2, source, mayBeString);
  const endsLine = source.text[scalar2.end] === "\n";
  if (!endsLine && /^[ \t]+#\|/.test(source.text.slice(scalar2.end, scalar2.end + 40))) {
    const fix = "Put the whole value, with its comment, in single quotes.";
    throw new SpecError(scalar2.end + 1, "YAML takes this #| for the start of a YAML comment.", fix);
  }
  if (/[‘’“”„]/.test(text.text) && CURLY_QUOTE.test(text.text.replace(OPAQUE, ""))) {
    const offset = scalar2.start + Math.max(0, source.text.slice(scalar2.start, scalar2.end).search(CURLY_QUOTE));
    throw new SpecError(offset, "Curly quotes are not quotes to KM or to YAML.", `Use straight ones: " or '.`);
  }
  return text;
}
function read({ style, start, end, value }, source, mayBeString) {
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

// src/spec/parse-step.ts
var RECORDED_KEYS = ["expect", "output"];
var CHECK_KEYS = [...RECORDED_KEYS, "includes", "excludes", "count"];
function parseStep(fields, context) {
  const kind = fields.has("do") ? "do" : "query";
  const error = fields.flag("error");
  refuseClashes(fields, error !== void 0);
  const unrecorded = RECORDED_KEYS.filter((key) => fields.isBlank(key));
  if (kind === "query" && error === void 0 && !CHECK_KEYS.some((key) => fields.has(key))) unrecorded.push("expect");
  return {
    line: context.source.locate(fields.offsetOf(kind)).line,
    kind,
    forms: kind === "do" ? parseForms(fields, "do", context) : parseQuery(fields, error !== void 0, context),
    expect: fields.isBlank("expect") ? void 0 : parseValues(fields, "expect", context),
    includes: parseValues(fields, "includes", context),
    excludes: parseValues(fields, "excludes", context),
    count: fields.number("count", "a whole number", Number.isInteger),
    ordered: fields.boolean("ordered"),
    output: fields.isBlank("output") ? void 0 : fields.text("output"),
    tolerance: parseTolerance(fields) ?? context.tolerance,
    error,
    unrecorded
  };
}
function parseTolerance(fields) {
  return fields.number("tolerance", "a number, 0 or more", () => true);
}
function parseForms(fields, key, { source, onProblem }) {
  const texts = (fields.scalars(key, "KM text") ?? []).map((scalar2) => scalarToKm(scalar2, source, false));
  const text = texts.length === 1 ? texts[0] : joinTexts(texts);
  formsOf(text, source.file).problems.forEach(onProblem);
  return text;
}
function joinTexts(texts) {
  const { line, column } = texts.at(0) ?? { line: 1, column: 1 };
  let lastLine = line;
  const parts = texts.map(({ text, line: firstLine }, index) => {
    const breaks = Math.max(firstLine - lastLine, index > 0 && texts[index - 1].text.includes(";") ? 1 : 0);
    lastLine += breaks + text.split("\n").length - 1;
    return (index === 0 ? "" : "\n".repeat(breaks) || " ") + text;
  });
  return { text: parts.join(""), line, column, indent: column - 1 };
}
function refuseClashes(fields, expectsError) {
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
function parseQuery(fields, expectsError, { source, onProblem }) {
  const scalar2 = fields.scalar("query", "one KM expression");
  const text = scalar2 ? scalarToKm(scalar2, source, true) : joinTexts([]);
  const { forms, problems } = formsOf(text, source.file);
  if (!expectsError) problems.forEach(onProblem);
  if (problems.length === 0 && forms.length !== 1) {
    const fix = 'Put parentheses around it. To evaluate several forms, use "do".';
    throw fields.error("query", `A query is one expression, but this has ${forms.length}.`, fix);
  }
  return text;
}
function parseValues(fields, key, { source, onProblem }) {
  const texts = fields.scalars(key, "KM text")?.map((scalar2) => scalarToKm(scalar2, source, true));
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
var NotSimple = class extends Error {
};
function readSimpleYaml(masked, original) {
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
      if (found === null || ++this.parts > MAX_PARTS) throw new NotSimple();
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
      if (++this.parts > MAX_PARTS) throw new NotSimple();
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
      if (found === null || ++this.parts > MAX_PARTS) throw new NotSimple();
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
    if (line === "|" || line === "|-") return this.literal(start, lineEnd + 1, column, line === "|");
    this.goToContent(lineEnd + 1);
    const quoted = line[0] === "'" ? SINGLE_QUOTED.exec(line)?.[1] : void 0;
    if (quoted !== void 0) return scalar("single", start, start + quoted.length + 2, quoted.replaceAll("''", "'"));
    const comment = line.indexOf(" #");
    let end = comment < 0 ? line.length : comment;
    while (line[end - 1] === " ") end--;
    if (!PLAIN_START.test(line) || /: |:$|\t/.test(line.slice(0, end))) throw new NotSimple();
    return scalar("plain", start, start + end, this.original.slice(start, start + end));
  }
  literal(start, contentStart, column, endsInNewline) {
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
    return scalar("literal", start, end, lines.join("\n") + (endsInNewline ? "\n" : ""));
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
      for (this.at = lineStart; this.text[this.at] === " "; ) this.at++;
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
async function readYaml(original) {
  const masked = maskKm(original);
  return readSimpleYaml(masked, original) ?? (await import("./full-yaml-YORKSKMD.js")).readFullYaml(masked, original);
}
var SpecParser = class {
  constructor(source) {
    this.source = source;
    this.problems = [];
    this.places = /* @__PURE__ */ new Map();
  }
  report(error) {
    if (!(error instanceof SpecError)) throw error;
    this.problems.push(blameSpacing(error, this.source).toProblem(this.source));
  }
  spec(root) {
    const fields = new Fields(root, SPEC_KEYS, "a spec", `tests: [{ ${STEP_EXAMPLE} }]`);
    const context = {
      source: this.source,
      tolerance: parseTolerance(fields),
      onProblem: (problem) => this.problems.push({ ...problem, code: INVALID_SPEC })
    };
    const kb = (fields.scalars("kb", "a path") ?? []).map((path) => ({
      pattern: this.path(path),
      line: this.lineAt(path.start)
    }));
    const setup = fields.has("setup") && !fields.isBlank("setup") ? parseForms(fields, "setup", context) : void 0;
    const testCases = this.testCases(fields);
    const nodes = fields.isBlank("tests") ? [] : fields.list("tests", STEP_EXAMPLE);
    if (nodes === void 0 && testCases === void 0) {
      throw fields.error("tests", "This spec has no tests.", 'Add a "tests" list, or test-cases: true.');
    }
    const tests = [];
    for (const node of nodes ?? []) {
      try {
        tests.push(this.test(node, fields.get("tests")?.isShared === true, context));
      } catch (error) {
        this.report(error);
      }
    }
    return { kb, setup, testCases, tests };
  }
  test(node, isShared, context) {
    const fields = new Fields(node, TEST_KEYS, "a test", STEP_EXAMPLE);
    const stepNodes = fields.list("steps", STEP_EXAMPLE);
    const stray = stepNodes && STEP_KEYS.find((key) => fields.has(key));
    if (stray) throw fields.error(stray, `A test with "steps" cannot have "${stray}" too.`, "Move it into a step.");
    if (stepNodes?.length === 0) throw fields.error("steps", "This test has no steps.", `Add one: - ${STEP_EXAMPLE}`);
    const isListShared = isShared || node.isShared || fields.get("steps")?.isShared;
    const steps = (stepNodes?.map((step) => new Fields(step, STEP_KEYS, "a step", STEP_EXAMPLE)) ?? [fields]).map(
      (stepFields) => {
        const step = parseStep(stepFields, context);
        const { node: place } = stepFields;
        if (place.kind === "map" && !place.isShared && !isListShared) this.places.set(step, place);
        return step;
      }
    );
    const named = steps.find(({ kind }) => kind === "query") ?? steps[0];
    return {
      name: fields.text("name")?.trim() || named.forms.text.trim().replace(/\s+/g, " "),
      line: this.lineAt(node.start),
      skip: fields.flag("skip"),
      todo: fields.flag("todo"),
      timeout: fields.number("timeout", "a number of seconds above 0", (seconds) => seconds > 0),
      steps
    };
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
    const names = options.isBlank("todo") ? [] : options.scalars("todo", "the name of a frame") ?? [];
    return { line, todo: names.map((name) => ({ name: textOf(name), line: this.lineAt(name.start) })) };
  }
  /** A backslash in a path is a separator, even between double quotes. */
  path(scalar2) {
    const raw = this.source.text.slice(scalar2.start, scalar2.end);
    if (!raw.startsWith('"')) return textOf(scalar2).trim();
    return raw.slice(1, -1).replace(
      /\\u([\da-f]{4})|\\([\\"/])/gi,
      (_, code, escaped) => code === void 0 ? escaped : String.fromCharCode(Number.parseInt(code, 16))
    );
  }
  lineAt(offset) {
    return this.source.locate(offset).line;
  }
};
function blameSpacing(error, source) {
  const { text, caret } = source.excerpt(error.offset);
  const lineStart = error.offset - caret;
  const lead = /^[ -]*(?:[a-z-]+:)?(?=\u00a0)/.exec(text)?.[0];
  if (lead !== void 0) {
    return new SpecError(lineStart + lead.length, "This is a no-break space.", "Type a plain space instead.");
  }
  const [head = "", key] = /^[ -]*([a-z-]+):(?=\S)/.exec(text) ?? [];
  if (![...SPEC_KEYS, ...TEST_KEYS].some((each) => each === key)) return error;
  return new SpecError(lineStart + head.length, `YAML needs a space after "${key}:".`, "Add one here.");
}

// src/spec/yaml-value.ts
var MAX_ANSWER_WIDTH = 80;
var UNPRINTABLE = new RegExp("[\\0-\\x08\\v-\\x1f\\x7f-\\x9f\\u2028\\u2029\\ufeff\\ufffe\\uffff]|\\p{Surrogate}", "gu");
function yamlValue(text, indent) {
  if (!text.includes("\n") || text.search(UNPRINTABLE) >= 0 || text !== text.trim())
    return inlineYamlValue(text, false);
  const margin = " ".repeat(indent);
  return ["|-", ...text.split("\n").map((line) => line && margin + line)].join("\n");
}
function inlineYamlValue(text, inFlow) {
  if (text.includes("\n") || text.search(UNPRINTABLE) >= 0) {
    return JSON.stringify(text).replace(UNPRINTABLE, unicodeEscape);
  }
  const isPlain = new RegExp("^(\\(.*\\)|\\p{L}(.*[^\\s:])?)$", "u").test(text) && !/:\s|\s#|^(true|false|null)$/i.test(text) && !(inFlow && /[,[\]{}]/.test(text));
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function layOutAnswer(values) {
  const line = answerText(values);
  if (line.length <= MAX_ANSWER_WIDTH || values.length === 1) return line;
  return ["(", ...values.map((value) => `  ${value}`), ")"].join("\n");
}

// src/spec/rewrite.ts
function canRewrite({ place, recording }) {
  const entry = entryOf(place, recording.key);
  const isAlias = entry !== void 0 && entry.value.start < entry.key.start;
  const value = entry?.value;
  const isShared = value?.isShared || value?.kind === "list" && value.items.some((item) => item.isShared);
  return isAlias || !isShared;
}
function rewrite(text, rewrites) {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const lines = withoutLoneReturns(text);
  const edits = rewrites.map((each) => editFor(lines, each)).sort((a, b) => a.start - b.start);
  let copied = 0;
  const pieces = edits.map(({ start, end, text: inserted }) => {
    const piece = text.slice(copied, start) + inserted.replaceAll("\n", newline);
    copied = end;
    return piece;
  });
  return pieces.join("") + text.slice(copied);
}
function editFor(text, { place, recording }) {
  const entry = entryOf(place, recording.key);
  const previous = entry ?? entryOf(place, "query") ?? place.entries[0];
  if (place.isFlow) {
    const value2 = inlineYamlValue(recording.key === "expect" ? answerText(recording.values) : recording.text, true);
    if (entry) return { start: entry.key.end, end: entry.end, text: `: ${value2}` };
    return { start: previous.end, end: previous.end, text: `, ${recording.key}: ${value2}` };
  }
  const column = previous.key.start - text.lastIndexOf("\n", previous.key.start) - 1;
  const end = contentEnd(text, previous.end);
  const indent = Math.max(column + 2, nextIndent(text, end) + 1);
  const value = yamlValue(recording.key === "expect" ? layOutAnswer(recording.values) : recording.text, indent);
  if (entry === void 0) return { start: end, end, text: `
${" ".repeat(column)}${recording.key}: ${value}` };
  const afterColon = text.indexOf(":", entry.key.end) + 1;
  const firstLine = text.slice(afterColon, contentEnd(text, afterColon));
  const isOnOneLine = afterColon + firstLine.length >= entry.end;
  const gap = /^[ \t]+(?=[^\s#])/.exec(firstLine)?.[0] ?? " ";
  const header = isOnOneLine ? "" : /^(?:[ \t]+[|>][-+\d]*)?([ \t]+#(?![|']).*)$/.exec(firstLine)?.[1] ?? "";
  const [first, ...rest] = value.split("\n");
  return { start: afterColon, end, text: [gap + first + header + text.slice(entry.end, end), ...rest].join("\n") };
}
function entryOf({ entries }, key) {
  return entries.find((entry) => entry.key.value === key);
}
function contentEnd(text, from) {
  const end = endOfLine(text, from);
  return text[end - 1] === "\r" ? end - 1 : end;
}
function nextIndent(text, from) {
  const next = /\s*\n( *)\S/y;
  next.lastIndex = from;
  return next.exec(text)?.[1].length ?? 0;
}

export {
  parseKmSuite,
  isCall,
  formsOf,
  expectedOf,
  parseSpec,
  yamlValue,
  inlineYamlValue,
  layOutAnswer,
  canRewrite,
  rewrite
};
