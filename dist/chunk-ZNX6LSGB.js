import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/km/syntax/term.ts
var NOT_FRAMES = new Set("nil :set :incomplete :seq :bag :args :triple :pair :function".split(" "));
var Sym = class _Sym {
  constructor(name, id) {
    this.name = name;
    this.id = id;
    /** A cache, as on a list. It depends on the name alone. */
    this.traits = 0;
    const first = name[0];
    this.bit = 1 << id % 30;
    this.isAnonymous = first === "_";
    this.isVariable = first === "?";
    this.isKeyword = first === ":";
    this.isTag = first === "[";
    this.isFrame = this.isTag ? !name.endsWith("]") : !NOT_FRAMES.has(name);
  }
  static {
    this.table = /* @__PURE__ */ new Map();
  }
  static intern(name) {
    let found = _Sym.table.get(name);
    if (found === void 0) {
      found = new _Sym(name.length > 12 ? [name[0], name.slice(1)].join("") : name, _Sym.table.size);
      _Sym.table.set(found.name, found);
    }
    return found;
  }
};
function sym(name) {
  return Sym.intern(name);
}
var Ratio = class {
  constructor(numerator, denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }
};
var Float = class {
  constructor(value, isDouble = false) {
    this.value = value;
    this.isDouble = isDouble;
  }
};
var Foreign = class {
};
var List = class {
  constructor(items, source, offset = 0, note) {
    this.items = items;
    this.source = source;
    this.offset = offset;
    this.note = note;
    /** Caches, filled on first use by the modules that own them. 0 means not yet. */
    this.hash = 0;
    this.traits = 0;
    /** How many terms it holds at any depth. Filled with `traits`. */
    this.size = 0;
  }
  get span() {
    return this.source && { source: this.source, offset: this.offset };
  }
};
var NIL = new List([]);
function list(items, at) {
  return items.length === 0 ? NIL : new List(items, at?.source, at?.offset);
}
function isNumber(term) {
  return typeof term === "number" || term instanceof Float || term instanceof Ratio || typeof term === "bigint";
}
function itemsOf(term) {
  return term instanceof List ? term.items : NIL.items;
}
function nameOf(term) {
  return term instanceof Sym ? term.name : "";
}
function startsWith(term, head) {
  return term instanceof List && term.items[0] === head;
}
var QUOTE = sym("QUOTE");
var FUNCTION = sym("FUNCTION");
var UNQUOTE = sym("UNQUOTE");
var BACKQUOTE = sym("BACKQUOTE");
var COMMA = sym("COMMA");
var COMMA_AT = sym("COMMA-AT");

// src/km/syntax/problem.ts
function isError({ severity }) {
  return severity === "error";
}
var LIMIT_CODES = /* @__PURE__ */ new Set([
  "size-limit",
  "step-limit",
  "depth-limit",
  "match-limit",
  "timeout",
  "interrupted",
  "stack-overflow"
]);
function isLimit(error) {
  return error !== void 0 && LIMIT_CODES.has(error.code);
}
var KmError = class extends Error {
  constructor(code2, message, details = {}) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    this.code = code2;
    this.details = details;
    Error.stackTraceLimit = stackTraceLimit;
  }
  toProblem(fallback) {
    const { span = fallback, ...rest } = this.details;
    return { severity: "error", code: this.code, message: this.message, ...placeAt(span), ...rest };
  }
};
function placeAt(span) {
  return span ? { ...span.source.locate(span.offset), excerpt: span.source.excerpt(span.offset) } : {};
}

// src/km/syntax/nearest-name.ts
var MAX_INDEXED_LENGTH = 200;
function nearestName(name, candidates2) {
  const folded = name.toLowerCase();
  let nearest;
  let least = allowedSlips(name);
  for (const candidate of candidates2) {
    if (candidate === name || Math.abs(candidate.length - name.length) > least) continue;
    const distance2 = editDistance(folded, candidate.toLowerCase(), least);
    if (distance2 < least || distance2 === least && (nearest === void 0 || candidate < nearest)) {
      nearest = candidate;
      least = distance2;
    }
  }
  return nearest;
}
var NameIndex = class {
  constructor(candidates2) {
    this.root = { names: [], next: /* @__PURE__ */ new Map() };
    for (const candidate of candidates2) {
      if (candidate.length <= MAX_INDEXED_LENGTH) this.add(candidate);
    }
  }
  nearest(name) {
    if (name.length > MAX_INDEXED_LENGTH) return void 0;
    for (let slips = 0; slips <= allowedSlips(name); slips++) {
      const others2 = this.within(name.toLowerCase(), slips).filter((candidate) => candidate !== name);
      if (others2.length > 0) return others2.sort()[0];
    }
    return void 0;
  }
  add(name) {
    let branch = this.root;
    for (const letter of name.toLowerCase().split("")) {
      const next = branch.next.get(letter) ?? { names: [], next: /* @__PURE__ */ new Map() };
      branch.next.set(letter, next);
      branch = next;
    }
    branch.names.push(name);
  }
  within(folded, slips) {
    const found = [];
    const visit = (branch, distances) => {
      if (distances.least > slips) return;
      if (distances.row[folded.length] <= slips) found.push(...branch.names);
      for (const [letter, next] of branch.next) visit(next, extended(distances, letter, folded));
    };
    visit(this.root, fromEmptyText(folded));
    return found;
  }
};
function allowedSlips({ length: length2 }) {
  return length2 < 3 ? 0 : Math.min(3, Math.max(1, Math.floor((length2 + 1) / 4)));
}
function fromEmptyText(target) {
  return { row: Array.from({ length: target.length + 1 }, (_, j) => j), least: 0, letter: "", above: [] };
}
function extended(before, letter, target) {
  const above = before.row;
  const row = [above[0] + 1];
  let least = row[0];
  for (let j = 1; j <= target.length; j++) {
    row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (letter === target[j - 1] ? 0 : 1));
    const isSwap = j > 1 && letter === target[j - 2] && before.letter === target[j - 1];
    if (isSwap) row[j] = Math.min(row[j], before.above[j - 2] + 1);
    least = Math.min(least, row[j]);
  }
  return { row, least, letter, above };
}
function editDistance(text, target, limit) {
  let distances = fromEmptyText(target);
  for (let i = 0; i < text.length; i++) {
    distances = extended(distances, text[i], target);
    if (distances.least > limit) return distances.least;
  }
  return distances.row[target.length];
}

// src/km/syntax/source.ts
var Source = class {
  constructor(file, text, firstLine = 1, firstColumn = 1) {
    this.file = file;
    this.text = text;
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
    this.lineStarts = void 0;
  }
  locate(offset) {
    const index = this.lineIndex(offset);
    const column = offset - this.starts()[index] + (index === 0 ? this.firstColumn : 1);
    return { file: this.file, line: this.firstLine + index, column };
  }
  /** The line that holds `offset`, without its line end, and the offset's index within it. */
  excerpt(offset) {
    const index = this.lineIndex(offset);
    const starts = this.starts();
    let end = starts[index + 1] ?? this.text.length;
    while (end > starts[index] && "\r\n".includes(this.text[end - 1])) end--;
    return { text: this.text.slice(starts[index], end), caret: offset - starts[index] };
  }
  starts() {
    if (this.lineStarts === void 0) {
      this.lineStarts = [0];
      for (const end of this.text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(end.index + end[0].length);
    }
    return this.lineStarts;
  }
  lineIndex(offset) {
    const starts = this.starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = low + high + 1 >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
};

// src/km/syntax/scanner.ts
var OPEN = 40;
var CLOSE = 41;
var DOUBLE_QUOTE = 34;
var HASH = 35;
var SEMICOLON = 59;
var BACKSLASH = 92;
var BAR = 124;
var TERMINATOR = 1;
var BLANK = 2;
var KINDS = new Uint8Array(128);
for (const [characters, kind] of [
  ["()'\"`,;", TERMINATOR],
  [" 	\n\r\f", BLANK]
]) {
  for (const character of characters) KINDS[character.charCodeAt(0)] = kind;
}
var REST_OF_LINE = /[^\r\n]*/y;
var PLAIN_NAME = /:?[^|\\:()'"`,; \t\n\r\f]+(?![^()'"`,; \t\n\r\f])/y;
function isLineEnd(code2) {
  return code2 === 10 || code2 === 13;
}
function endsToken(code2) {
  return code2 < 128 && KINDS[code2] >= TERMINATOR;
}
function skipBlanks(text, from2) {
  let at = from2;
  while (at < text.length) {
    const code2 = text.charCodeAt(at);
    if (code2 === SEMICOLON) at = endOf(REST_OF_LINE, text, at);
    else if (code2 <= 32 && KINDS[code2] === BLANK) at++;
    else break;
  }
  return at;
}
function plainNameEnd(text, start) {
  return endOf(PLAIN_NAME, text, start);
}
function endOf(pattern, text, start) {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
function quotedEnd(text, start) {
  const delimiter = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code2 = text.charCodeAt(at);
    if (code2 === delimiter) return at + 1;
    if (code2 === BACKSLASH) at++;
  }
  return -1;
}
function blockCommentEnd(text, start) {
  let depth = 0;
  for (let at = start; at < text.length - 1; at++) {
    const code2 = text.charCodeAt(at);
    if (code2 === HASH && text.charCodeAt(at + 1) === BAR) depth++;
    else if (code2 === BAR && text.charCodeAt(at + 1) === HASH) depth--;
    else continue;
    at++;
    if (depth === 0) return at + 1;
  }
  return -1;
}
function tokenEnd(text, start) {
  let at = start;
  while (at >= 0 && at < text.length) {
    const code2 = text.charCodeAt(at);
    if (endsToken(code2)) break;
    at = code2 === BAR ? quotedEnd(text, at) : at + (code2 === BACKSLASH ? 2 : 1);
  }
  return at > text.length ? -1 : at;
}

// src/km/syntax/comments.ts
function* lineComments(text) {
  const opener = /;[^\r\n]*|\\.|#\||["|]/gs;
  for (let match2 = opener.exec(text); match2; match2 = opener.exec(text)) {
    const [token] = match2;
    if (token[0] === ";") yield { start: match2.index, end: opener.lastIndex };
    else if (token[0] !== "\\") {
      const end = token === "#|" ? blockCommentEnd(text, match2.index) : quotedEnd(text, match2.index);
      if (end < 0) return;
      opener.lastIndex = end;
    }
  }
}
function runawayComment(source) {
  const { text } = source;
  if (!/\r(?!\n)/.test(text)) return void 0;
  const formOnSameLine = /\r[ \t\r\f]*[^ \t\r\n\f;]/y;
  for (const { start, end } of lineComments(text)) {
    formOnSameLine.lastIndex = end;
    if (!formOnSameLine.test(text)) continue;
    const message = "This comment ends in a CR with no LF, so KM takes the lines after it for part of it.";
    return new KmError("syntax", message, {
      fix: "Save the file with LF or CRLF line ends.",
      span: { source, offset: start }
    });
  }
  return void 0;
}

// src/km/syntax/verbs.ts
var VERBS = [
  { name: "has", effect: "adds", defines: false },
  { name: "also-has", effect: "adds", defines: false },
  { name: "now-has", effect: "replaces", defines: false },
  { name: "also-hasnt", effect: "removes", defines: false },
  { name: "has-definition", effect: "adds", defines: true },
  { name: "now-has-definition", effect: "replaces", defines: true }
];
var BY_NAME = new Map(VERBS.map((verb) => [verb.name, verb]));
function verbNamed(name) {
  return name === void 0 ? void 0 : BY_NAME.get(name);
}
function givesValues(name) {
  const verb = verbNamed(name);
  return verb !== void 0 && verb.effect !== "removes";
}
function comesBeforeSlots(name) {
  return name === "with" || BY_NAME.has(name);
}

// src/km/syntax/layout.ts
var ANY_VERB = VERBS.map(({ name }) => name).join("|");
var ASSERTION = new RegExp(String.raw`\((?:every\s+)?[^\s()";]+\s+(?:${ANY_VERB})[\s(]`, "y");
var SLOT_PAIR = /\((?!(?:assert|explanation|not|if|print|forall|allof|in-situation|delete|showme)[\s(])[^\s()";]+\s*\(/y;
var TAB = 9;
function matchesAt(pattern, text, offset) {
  pattern.lastIndex = offset;
  return pattern.test(text);
}
function startsAssertion(text, offset) {
  return matchesAt(ASSERTION, text, offset);
}
function startsNextForm(text, start, offset) {
  return text.charCodeAt(offset) === OPEN && !(matchesAt(SLOT_PAIR, text, offset) && startsAssertion(text, start));
}
function nextMarginForm(text, start, from2) {
  const margin = /(?<=[\r\n])\(/g;
  margin.lastIndex = from2;
  for (let found = margin.exec(text); found; found = margin.exec(text)) {
    if (startsNextForm(text, start, found.index)) return found.index;
  }
  return text.length;
}
function layoutOf(text, start) {
  const tokens = [];
  let runaway;
  let balance = 0;
  let column = 0;
  let indent = 0;
  let startsLine = true;
  let measured = Math.max(0, start - 200);
  for (let at = start; ; ) {
    at = skipBlanks(text, at);
    for (; measured < at; measured++) {
      const code3 = text.charCodeAt(measured);
      startsLine ||= isLineEnd(code3);
      column = isLineEnd(code3) ? 0 : code3 === TAB ? column + 8 - column % 8 : column + 1;
    }
    const isOutdented = tokens.length > 0 && startsLine && column <= tokens[0].column && startsNextForm(text, start, at);
    const isOutside = balance <= 0 || balance === 1 && startsLine && startsAssertion(text, start);
    if (at >= text.length || isOutdented || tokens.length > 0 && isOutside && startsAssertion(text, at)) {
      return { tokens, end: at, balance, runaway };
    }
    const code2 = text.charCodeAt(at);
    const kind = text.startsWith("#|", at) ? "comment" : text[at] === '"' ? "string" : "name";
    const end = pieceEnd(text, at, kind);
    if (end < 0 || kind !== "comment" && endsByChance(text, at, end)) runaway ??= { kind, offset: at };
    if (end < 0) return { tokens, end: text.length, balance, runaway };
    const piece = text.slice(at, end);
    if (kind !== "comment" && !/^[#'`,]$/.test(piece)) {
      if (startsLine) indent = column;
      const shape = code2 === OPEN ? "open" : code2 === CLOSE ? "close" : "atom";
      tokens.push({ kind: shape, offset: at, text: piece, column, startsLine, indent, isQuoted: text[at - 1] === "'" });
      balance += Number(code2 === OPEN) - Number(code2 === CLOSE);
      startsLine = false;
    }
    at = end;
  }
}
function pieceEnd(text, at, kind) {
  if (kind === "comment") return blockCommentEnd(text, at);
  if (kind === "string") return quotedEnd(text, at);
  return endsToken(text.charCodeAt(at)) ? at + 1 : tokenEnd(text, at);
}
function endsByChance(text, start, end) {
  if (end - start < 3) return false;
  const inside = text.slice(start, end - 1);
  const firstLineEnd = inside.search(/[\r\n]/);
  if (firstLineEnd < 0) return false;
  if (text[start] !== '"') return inside.includes("|");
  const swallowsCode = inside.slice(0, firstLineEnd).trimEnd().endsWith(")") || /[\r\n]\(/.test(inside);
  const signs = Number(swallowsCode) + Number(/[\s(]/.test(text[end - 2])) + Number(/[^\s)]/.test(text.charAt(end)));
  return signs >= 2;
}

// src/km/syntax/limits.ts
var MAX_NESTING = 1e3;
var MAX_DIGITS = 3e4;
var MAX_BITS = Math.floor(MAX_DIGITS * Math.log2(10));

// src/km/syntax/paren-repair.ts
var EFFORT = 1e6;
var MAX_REPAIRS = 4;
var MISSHAPEN = 6;
var UNUSUAL = 1.5;
var TUPLE_LENGTHS = /* @__PURE__ */ new Map([
  [":pair", 3],
  [":triple", 4]
]);
var KEYWORD = /^(a|an|the|of|with|has|if|then|else|forall|allof|oneof|must-be-a|and|or|:[a-z]+)$/;
function repairParentheses(tokens, balance) {
  const repairs = [];
  for (let left = Math.abs(balance); left > 0; ) {
    const counts = repairs.length === MAX_REPAIRS - 1 || left > 8 ? [left] : Array.from({ length: left }, (_, i) => left - i);
    let best;
    for (const repair of candidates(tokens, repairs, balance > 0, counts)) {
      const cost = judge(tokens, [...repairs, repair]).cost + (repair.count < left ? 1 : 0) + bias(tokens, repair);
      if (best === void 0 || cost < best.cost) best = { repair, cost };
    }
    if (best === void 0) break;
    repairs.push(best.repair);
    left -= best.repair.count;
  }
  return repairs.sort((a, b) => a.index - b.index);
}
function bias(tokens, { action, index }) {
  if (action === "open-before") return 0.75;
  return tokens[index + 1]?.startsLine ?? true ? 0 : 0.5;
}
function candidates(tokens, made, needsClosing, counts) {
  const found = [];
  let run = 0;
  tokens.forEach(({ kind, startsLine }, index) => {
    run = kind === "close" ? startsLine ? 1 : run + 1 : 0;
    if (made.some((repair) => repair.index === index)) return;
    const next = tokens[index + 1];
    const endsRun = next === void 0 || next.startsLine || next.kind !== "close";
    for (const count of counts.toReversed()) {
      if (needsClosing) {
        if (kind !== "open" && endsRun && (run > 0 || next?.kind !== "atom" || next.startsLine))
          found.push({ action: "close-after", index, count });
      } else if (endsRun && run >= count) found.push({ action: "remove", index, count });
      else if (count === 1 && kind !== "close" && (startsLine || kind === "open"))
        found.push({ action: "open-before", index, count });
    }
  });
  const most = Math.max(8, Math.floor(EFFORT / tokens.length));
  if (found.length <= most) return found.reverse();
  const { firstMisshapen = tokens.length } = judge(tokens, made);
  return found.filter(({ index }) => index <= firstMisshapen).slice(-most).reverse();
}
function judge(tokens, repairs) {
  const stack = [];
  let cost = 0;
  let firstMisshapen;
  let hasStarted = false;
  const add2 = (token, isList2, index) => {
    const parent = stack.at(-1);
    if (parent ? isMisshapen(parent, token, isList2) : hasStarted) {
      cost += parent ? MISSHAPEN : 3 * MISSHAPEN;
      firstMisshapen ??= index;
    }
    hasStarted = true;
    if (isList2)
      stack.push({
        token,
        role: parent?.role === "slots" ? "pair" : parent?.role === "pair" ? "values" : "expression",
        length: 0,
        columns: []
      });
    if (parent === void 0) return;
    if (token.startsLine && token !== parent.token) cost += outOfStep(parent, token);
    if (parent.columns.length < 16 && !parent.columns.includes(token.column)) parent.columns.push(token.column);
    if (isUnusual(parent, token)) cost += UNUSUAL;
    if (!isTag(token)) append(parent, token, isList2);
  };
  const close = (token) => {
    const closed = stack.pop();
    if (closed === void 0 || closed.role === "pair" && closed.length < 2) cost += MISSHAPEN;
    else if (endsTooSoon(closed)) cost += UNUSUAL;
    else if (token.startsLine && token.column < closed.token.indent) cost += 0.25;
  };
  tokens.forEach((token, index) => {
    const repair = repairs.find((each) => each.index === index);
    if (repair?.action === "open-before") add2(token, true, index);
    if (token.kind !== "close") add2(token, token.kind === "open", index);
    else if (!repairs.some((each) => each.action === "remove" && index <= each.index && index > each.index - each.count))
      close(token);
    for (let i = 0; repair?.action === "close-after" && i < repair.count; i++) close({ ...token, startsLine: false });
  });
  return { cost, firstMisshapen };
}
function append(parent, token, isList2) {
  if (parent.length++ === 0 && !isList2) parent.head = token.text;
  parent.last = token;
  parent.lastWasList = isList2;
  if (parent.role !== "expression") return;
  if (comesBeforeSlots(token.text)) parent.role = "slots";
  else if (token.text === "of") parent.fullLength ??= parent.length + 1;
  else if (parent.length === 1) parent.fullLength = TUPLE_LENGTHS.get(token.text);
}
function isTag({ text }) {
  return text.startsWith("[");
}
function isUnusual({ role, length: length2, fullLength, head, last }, token) {
  if (isTag(token)) return role === "values" || head === ":set";
  if (token.text === "then") return head !== "if";
  return length2 === fullLength || role === "values" && last?.isQuoted === true && !token.isQuoted;
}
function endsTooSoon({ role, length: length2, fullLength = 0, lastWasList }) {
  if (role === "slots") return !lastWasList;
  return length2 < fullLength || role === "expression" && length2 === 1 && lastWasList === true;
}
function isMisshapen(parent, token, isList2) {
  const { role, length: length2, head = "", lastWasList } = parent;
  if (isTag(token)) return false;
  if (role === "slots") return !isList2;
  if (role === "pair") return length2 > 1 || isList2 === (length2 === 0);
  if (role === "values") return KEYWORD.test(token.text);
  if (parent.token.isQuoted && head === "") return false;
  if (/^(a|must-be-a)$/.test(head)) return isList2 && length2 >= 2;
  if (/^(the|if|)$/.test(head)) return isList2 && lastWasList === true;
  return false;
}
function outOfStep({ token: open, columns }, { column }) {
  if (columns.includes(column)) return 0;
  if (column <= open.indent) return 4;
  return column <= open.column ? 2 : 1;
}

// src/km/syntax/recovery.ts
var WORDING = {
  prefix: ["Nothing follows this mark.", "Remove it, or put an expression after it."],
  string: ["This string is never closed.", 'Add the missing " on this line. A " inside a string is written \\".'],
  comment: [
    "This comment is never closed.",
    "Add |# where it should end. These comments nest, so each #| needs its own."
  ],
  name: ["This name has a | or a \\ that is never closed.", "Add the closing |, or remove this one."],
  "comment-end": ["This |# closes no comment.", "Remove it, or add #| where the comment should start."],
  "stray-close": ["This parenthesis closes nothing.", "Remove this )."],
  unbalanced: ["The parentheses of this form do not balance.", "Give each ( one )."],
  "too-deep": [`Lists nest more than ${MAX_NESTING} deep here.`, "Split the expression up."]
};
function mistake(kind, source, offset) {
  const [message, fix] = WORDING[source.text.startsWith("|#", offset) ? "comment-end" : kind];
  return new KmError("syntax", message, { fix, span: { source, offset } });
}
function recoverFromStop(source, start, { kind, offset }) {
  const { text } = source;
  if (kind === "stray-close") {
    return { errors: [mistake(kind, source, offset)], resumeAt: offset + text.slice(offset).search(/[^\s)]|$/) };
  }
  const layout = layoutOf(text, start);
  if (kind === "too-deep" && layout.end > offset)
    return { errors: [mistake(kind, source, offset)], resumeAt: layout.end };
  if (layout.runaway || layout.balance > 0) return recoverByLayout(source, start, layout);
  return { errors: [mistake("prefix", source, start)], resumeAt: layout.end };
}
function checkEnding(source, start, end) {
  const { text } = source;
  const next = skipComments(text, end);
  const isInMargin = isLineEnd(text.charCodeAt(next - 1));
  if (next >= text.length || (isInMargin ? startsNextForm(text, start, next) : startsAssertion(text, next))) {
    return { checkedTo: end };
  }
  const layout = layoutOf(text, start);
  return layout.balance < 0 ? recoverByLayout(source, start, layout) : { checkedTo: layout.end };
}
function skipComments(text, from2) {
  let at = skipBlanks(text, from2);
  while (text.startsWith("#|", at)) {
    const end = blockCommentEnd(text, at);
    if (end < 0) break;
    at = skipBlanks(text, end);
  }
  return at;
}
function recoverByLayout(source, start, layout) {
  const { tokens, balance, runaway, end } = layout;
  if (runaway) {
    const resumeAt = nextMarginForm(source.text, start, runaway.offset + 1);
    return { errors: [mistake(runaway.kind, source, runaway.offset)], resumeAt };
  }
  const errors = repairParentheses(tokens, balance).map((repair) => explainRepair(repair, source, layout));
  return { errors: errors.length > 0 ? errors : [mistake("unbalanced", source, start)], resumeAt: end };
}
function explainRepair({ action, index, count }, source, { tokens }) {
  const { offset, text } = tokens[index];
  if (action === "close-after") return unclosed(source, tokens[0].offset, offset + text.length, count);
  if (action === "open-before") {
    return new KmError("syntax", "An opening parenthesis is missing, most likely here.", {
      fix: "Add ( here.",
      span: { source, offset }
    });
  }
  const isLast = index === tokens.length - 1;
  const excess = count === 1 ? "one closing parenthesis" : `${count} closing parentheses`;
  return new KmError(
    "syntax",
    isLast ? `This form has ${excess} too many.` : `This form closes too early: it has ${excess} too many, most likely here.`,
    {
      fix: `Remove ${")".repeat(Math.min(count, 20))} here.`,
      span: { source, offset: tokens[index - count + 1].offset }
    }
  );
}
function unclosed(source, start, offset, count) {
  const missing = count === 1 ? "A closing parenthesis is" : `${count} closing parentheses are`;
  return new KmError("syntax", `${missing} missing, most likely here.`, {
    fix: count > 8 ? "Add them here." : `Add ${")".repeat(count)} here.`,
    span: { source, offset },
    related: [{ ...source.locate(start), note: "the form that is never closed" }]
  });
}

// src/km/syntax/name-list.ts
function nameList(text) {
  let names2;
  return (name) => {
    names2 ??= new Set(text.trim().split(/\s+/));
    return names2.has(name);
  };
}

// src/km/syntax/features.ts
var isFeature = nameList(`COMMON-LISP ANSI-CL SBCL UNIX LINUX ELF X86-64 64-BIT LITTLE-ENDIAN IEEE-FLOATING-POINT GENCGC
  PACKAGE-LOCAL-NICKNAMES SB-CORE-COMPRESSION SB-LDB SB-PACKAGE-LOCKS SB-THREAD SB-UNICODE`);
function hasFeature(test2) {
  if (!(test2 instanceof List)) return isFeature(featureName(test2));
  const [operator, ...operands] = test2.items;
  if (featureName(operator) === "AND") return operands.every(hasFeature);
  if (featureName(operator) === "NOT") return !operands.some(hasFeature);
  return operands.some(hasFeature);
}
function featureName(term) {
  return term instanceof Sym ? term.name.replace(/^:/, "") : "";
}

// src/km/syntax/foreign-literals.ts
var CHARACTER_NAMES = {
  Space: " ",
  Newline: "\n",
  Linefeed: "\n",
  Tab: "	",
  Return: "\r",
  Page: "\f",
  Backspace: "\b",
  Rubout: "\x7F",
  Nul: "\0",
  Null: "\0"
};
var Character = class _Character extends Foreign {
  constructor(text) {
    super();
    this.text = text;
  }
  static {
    this.table = /* @__PURE__ */ new Map();
  }
  static of(text) {
    let found = _Character.table.get(text);
    if (found === void 0) {
      found = new _Character(text);
      _Character.table.set(text, found);
    }
    return found;
  }
  /** From what follows `#\`: the character itself, or its name. */
  static parse(token) {
    if (/^.$/su.test(token)) return _Character.of(token);
    const named2 = Object.keys(CHARACTER_NAMES).find((name) => name.toLowerCase() === token.toLowerCase());
    return named2 === void 0 ? void 0 : _Character.of(CHARACTER_NAMES[named2]);
  }
  print(readably) {
    if (!readably) return this.text;
    const name = Object.keys(CHARACTER_NAMES).find((key) => CHARACTER_NAMES[key] === this.text);
    return `#\\${this.text === " " ? " " : name ?? this.text}`;
  }
};
var Dot = class extends Foreign {
  print() {
    return ".";
  }
};
var DOT = new Dot();
var UnreadableName = class _UnreadableName extends Foreign {
  constructor(token) {
    super();
    this.token = token;
  }
  static {
    this.table = /* @__PURE__ */ new Map();
  }
  static of(token) {
    const found = _UnreadableName.table.get(token) ?? new _UnreadableName(token);
    _UnreadableName.table.set(token, found);
    return found;
  }
  print() {
    return this.token;
  }
};
function uninterned(name, serial) {
  return sym(`#:${name} ${serial}`);
}
function uninternedName({ name }) {
  return name.startsWith("#:") ? /^#:(.*) \S+$/s.exec(name)?.[1] : void 0;
}

// src/km/syntax/rational.ts
var MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
var TOO_BIG = 1n << BigInt(MAX_BITS);
var TOO_SMALL = -TOO_BIG;
function numberTooBig() {
  return new KmError("size-limit", `This number would have more than ${MAX_DIGITS} digits.`);
}
function divisionByZero() {
  return new KmError("arithmetic", "Division by zero.");
}
function integer(value) {
  if (value <= MAX_SAFE && value >= -MAX_SAFE) return Number(value);
  if (value >= TOO_BIG || value <= TOO_SMALL) throw numberTooBig();
  return value;
}
function rational(numerator, denominator) {
  if (denominator === 0n) throw divisionByZero();
  const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  const top = integer(numerator / divisor);
  const bottom = integer(denominator / divisor);
  return bottom === 1 ? top : new Ratio(BigInt(top), BigInt(bottom));
}
function greatestCommonDivisor(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}
function fractionOf(n) {
  if (n instanceof Ratio) return [n.numerator, n.denominator];
  if (!(n instanceof Float)) return [BigInt(n), 1n];
  let scaled = n.value;
  let shift = 0n;
  for (; !Number.isInteger(scaled); shift++) scaled *= 2;
  return [BigInt(scaled), 1n << shift];
}
function bitLength(value) {
  const hex = (value < 0n ? -value : value).toString(16);
  return hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}
function nearestFloat([numerator, denominator], isDouble) {
  if (numerator < 0n) return -nearestFloat([-numerator, denominator], isDouble);
  if (numerator === 0n) return 0;
  const over = (exponent) => exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  const estimate = bitLength(numerator) - bitLength(denominator);
  const [high, low] = over(estimate);
  const width = high >= low ? estimate + 1 : estimate;
  const lastBit = isDouble ? Math.max(width - 53, -1074) : Math.max(width - 24, -149);
  const value = Number(roundFraction(over(lastBit))) * 2 ** lastBit;
  return isDouble ? value : Math.fround(value);
}
function floorFraction([numerator, denominator]) {
  const quotient2 = numerator / denominator;
  return numerator % denominator < 0n ? quotient2 - 1n : quotient2;
}
function roundFraction(fraction) {
  const [numerator, denominator] = fraction;
  const below = floorFraction(fraction);
  const excess = 2n * (numerator - below * denominator) - denominator;
  return excess > 0n || excess === 0n && below % 2n !== 0n ? below + 1n : below;
}

// src/km/syntax/locked-names.ts
function isCommonLispName(name) {
  return isStandardOperator(name) || isOtherStandardName(name);
}
function isLockedOperator(name) {
  return isStandardOperator(name) || isSbclOperator(name);
}
function isLockedName(name) {
  return isCommonLispName(name) || isSbclOperator(name) || isOtherSbclName(name);
}
var isStandardOperator = nameList(`
  * + - / /= 1+ 1- < <= = > >= ABORT ABS ACONS ACOS ACOSH ADD-METHOD ADJOIN ADJUST-ARRAY ADJUSTABLE-ARRAY-P
  ALLOCATE-INSTANCE ALPHA-CHAR-P ALPHANUMERICP AND APPEND APPLY APROPOS APROPOS-LIST AREF ARITHMETIC-ERROR-OPERANDS
  ARITHMETIC-ERROR-OPERATION ARRAY-DIMENSION ARRAY-DIMENSIONS ARRAY-DISPLACEMENT ARRAY-ELEMENT-TYPE
  ARRAY-HAS-FILL-POINTER-P ARRAY-IN-BOUNDS-P ARRAY-RANK ARRAY-ROW-MAJOR-INDEX ARRAY-TOTAL-SIZE ARRAYP ASH ASIN ASINH
  ASSERT ASSOC ASSOC-IF ASSOC-IF-NOT ATAN ATANH ATOM BIT BIT-AND BIT-ANDC1 BIT-ANDC2 BIT-EQV BIT-IOR BIT-NAND BIT-NOR
  BIT-NOT BIT-ORC1 BIT-ORC2 BIT-VECTOR-P BIT-XOR BLOCK BOOLE BOTH-CASE-P BOUNDP BREAK BROADCAST-STREAM-STREAMS BUTLAST
  BYTE BYTE-POSITION BYTE-SIZE CAAAAR CAAADR CAAAR CAADAR CAADDR CAADR CAAR CADAAR CADADR CADAR CADDAR CADDDR CADDR
  CADR CALL-METHOD CAR CASE CATCH CCASE CDAAAR CDAADR CDAAR CDADAR CDADDR CDADR CDAR CDDAAR CDDADR CDDAR CDDDAR CDDDDR
  CDDDR CDDR CDR CEILING CELL-ERROR-NAME CERROR CHANGE-CLASS CHAR CHAR-CODE CHAR-DOWNCASE CHAR-EQUAL CHAR-GREATERP
  CHAR-INT CHAR-LESSP CHAR-NAME CHAR-NOT-EQUAL CHAR-NOT-GREATERP CHAR-NOT-LESSP CHAR-UPCASE CHAR/= CHAR< CHAR<= CHAR=
  CHAR> CHAR>= CHARACTER CHARACTERP CHECK-TYPE CIS CLASS-NAME CLASS-OF CLEAR-INPUT CLEAR-OUTPUT CLOSE CLRHASH
  CODE-CHAR COERCE COMPILE COMPILE-FILE COMPILE-FILE-PATHNAME COMPILED-FUNCTION-P COMPILER-MACRO-FUNCTION COMPLEMENT
  COMPLEX COMPLEXP COMPUTE-APPLICABLE-METHODS COMPUTE-RESTARTS CONCATENATE CONCATENATED-STREAM-STREAMS COND CONJUGATE
  CONS CONSP CONSTANTLY CONSTANTP CONTINUE COPY-ALIST COPY-LIST COPY-PPRINT-DISPATCH COPY-READTABLE COPY-SEQ
  COPY-STRUCTURE COPY-SYMBOL COPY-TREE COS COSH COUNT COUNT-IF COUNT-IF-NOT CTYPECASE DECF DECLAIM DECODE-FLOAT
  DECODE-UNIVERSAL-TIME DEFCLASS DEFCONSTANT DEFGENERIC DEFINE-COMPILER-MACRO DEFINE-CONDITION
  DEFINE-METHOD-COMBINATION DEFINE-MODIFY-MACRO DEFINE-SETF-EXPANDER DEFINE-SYMBOL-MACRO DEFMACRO DEFMETHOD DEFPACKAGE
  DEFPARAMETER DEFSETF DEFSTRUCT DEFTYPE DEFUN DEFVAR DELETE DELETE-DUPLICATES DELETE-FILE DELETE-IF DELETE-IF-NOT
  DELETE-PACKAGE DENOMINATOR DEPOSIT-FIELD DESCRIBE DESCRIBE-OBJECT DESTRUCTURING-BIND DIGIT-CHAR DIGIT-CHAR-P
  DIRECTORY DIRECTORY-NAMESTRING DISASSEMBLE DO DO* DO-ALL-SYMBOLS DO-EXTERNAL-SYMBOLS DO-SYMBOLS DOCUMENTATION DOLIST
  DOTIMES DPB DRIBBLE ECASE ECHO-STREAM-INPUT-STREAM ECHO-STREAM-OUTPUT-STREAM ED EIGHTH ELT ENCODE-UNIVERSAL-TIME
  ENDP ENOUGH-NAMESTRING ENSURE-DIRECTORIES-EXIST ENSURE-GENERIC-FUNCTION EQ EQL EQUAL EQUALP ERROR ETYPECASE EVAL
  EVAL-WHEN EVENP EVERY EXP EXPORT EXPT FBOUNDP FCEILING FDEFINITION FFLOOR FIFTH FILE-AUTHOR FILE-ERROR-PATHNAME
  FILE-LENGTH FILE-NAMESTRING FILE-POSITION FILE-STRING-LENGTH FILE-WRITE-DATE FILL FILL-POINTER FIND FIND-ALL-SYMBOLS
  FIND-CLASS FIND-IF FIND-IF-NOT FIND-METHOD FIND-PACKAGE FIND-RESTART FIND-SYMBOL FINISH-OUTPUT FIRST FLET FLOAT
  FLOAT-DIGITS FLOAT-PRECISION FLOAT-RADIX FLOAT-SIGN FLOATP FLOOR FMAKUNBOUND FORCE-OUTPUT FORMAT FORMATTER FOURTH
  FRESH-LINE FROUND FTRUNCATE FUNCALL FUNCTION FUNCTION-KEYWORDS FUNCTION-LAMBDA-EXPRESSION FUNCTIONP GCD GENSYM
  GENTEMP GET GET-DECODED-TIME GET-DISPATCH-MACRO-CHARACTER GET-INTERNAL-REAL-TIME GET-INTERNAL-RUN-TIME
  GET-MACRO-CHARACTER GET-OUTPUT-STREAM-STRING GET-PROPERTIES GET-SETF-EXPANSION GET-UNIVERSAL-TIME GETF GETHASH GO
  GRAPHIC-CHAR-P HANDLER-BIND HANDLER-CASE HASH-TABLE-COUNT HASH-TABLE-P HASH-TABLE-REHASH-SIZE
  HASH-TABLE-REHASH-THRESHOLD HASH-TABLE-SIZE HASH-TABLE-TEST HOST-NAMESTRING IDENTITY IF IGNORE-ERRORS IMAGPART
  IMPORT IN-PACKAGE INCF INITIALIZE-INSTANCE INPUT-STREAM-P INSPECT INTEGER-DECODE-FLOAT INTEGER-LENGTH INTEGERP
  INTERACTIVE-STREAM-P INTERN INTERSECTION INVALID-METHOD-ERROR INVOKE-DEBUGGER INVOKE-RESTART
  INVOKE-RESTART-INTERACTIVELY ISQRT KEYWORDP LABELS LAMBDA LAST LCM LDB LDB-TEST LDIFF LENGTH LET LET*
  LISP-IMPLEMENTATION-TYPE LISP-IMPLEMENTATION-VERSION LIST LIST* LIST-ALL-PACKAGES LIST-LENGTH LISTEN LISTP LOAD
  LOAD-LOGICAL-PATHNAME-TRANSLATIONS LOAD-TIME-VALUE LOCALLY LOG LOGAND LOGANDC1 LOGANDC2 LOGBITP LOGCOUNT LOGEQV
  LOGICAL-PATHNAME LOGICAL-PATHNAME-TRANSLATIONS LOGIOR LOGNAND LOGNOR LOGNOT LOGORC1 LOGORC2 LOGTEST LOGXOR
  LONG-SITE-NAME LOOP LOOP-FINISH LOWER-CASE-P MACHINE-INSTANCE MACHINE-TYPE MACHINE-VERSION MACRO-FUNCTION
  MACROEXPAND MACROEXPAND-1 MACROLET MAKE-ARRAY MAKE-BROADCAST-STREAM MAKE-CONCATENATED-STREAM MAKE-CONDITION
  MAKE-DISPATCH-MACRO-CHARACTER MAKE-ECHO-STREAM MAKE-HASH-TABLE MAKE-INSTANCE MAKE-INSTANCES-OBSOLETE MAKE-LIST
  MAKE-LOAD-FORM MAKE-LOAD-FORM-SAVING-SLOTS MAKE-PACKAGE MAKE-PATHNAME MAKE-RANDOM-STATE MAKE-SEQUENCE MAKE-STRING
  MAKE-STRING-INPUT-STREAM MAKE-STRING-OUTPUT-STREAM MAKE-SYMBOL MAKE-SYNONYM-STREAM MAKE-TWO-WAY-STREAM MAKUNBOUND
  MAP MAP-INTO MAPC MAPCAN MAPCAR MAPCON MAPHASH MAPL MAPLIST MASK-FIELD MAX MEMBER MEMBER-IF MEMBER-IF-NOT MERGE
  MERGE-PATHNAMES METHOD-COMBINATION-ERROR METHOD-QUALIFIERS MIN MINUSP MISMATCH MOD MUFFLE-WARNING
  MULTIPLE-VALUE-BIND MULTIPLE-VALUE-CALL MULTIPLE-VALUE-LIST MULTIPLE-VALUE-PROG1 MULTIPLE-VALUE-SETQ NAME-CHAR
  NAMESTRING NBUTLAST NCONC NINTERSECTION NINTH NO-APPLICABLE-METHOD NO-NEXT-METHOD NOT NOTANY NOTEVERY NRECONC
  NREVERSE NSET-DIFFERENCE NSET-EXCLUSIVE-OR NSTRING-CAPITALIZE NSTRING-DOWNCASE NSTRING-UPCASE NSUBLIS NSUBST
  NSUBST-IF NSUBST-IF-NOT NSUBSTITUTE NSUBSTITUTE-IF NSUBSTITUTE-IF-NOT NTH NTH-VALUE NTHCDR NULL NUMBERP NUMERATOR
  NUNION ODDP OPEN OPEN-STREAM-P OR OUTPUT-STREAM-P PACKAGE-ERROR-PACKAGE PACKAGE-NAME PACKAGE-NICKNAMES
  PACKAGE-SHADOWING-SYMBOLS PACKAGE-USE-LIST PACKAGE-USED-BY-LIST PACKAGEP PAIRLIS PARSE-INTEGER PARSE-NAMESTRING
  PATHNAME PATHNAME-DEVICE PATHNAME-DIRECTORY PATHNAME-HOST PATHNAME-MATCH-P PATHNAME-NAME PATHNAME-TYPE
  PATHNAME-VERSION PATHNAMEP PEEK-CHAR PHASE PLUSP POP POSITION POSITION-IF POSITION-IF-NOT PPRINT PPRINT-DISPATCH
  PPRINT-EXIT-IF-LIST-EXHAUSTED PPRINT-FILL PPRINT-INDENT PPRINT-LINEAR PPRINT-LOGICAL-BLOCK PPRINT-NEWLINE PPRINT-POP
  PPRINT-TAB PPRINT-TABULAR PRIN1 PRIN1-TO-STRING PRINC PRINC-TO-STRING PRINT PRINT-NOT-READABLE-OBJECT PRINT-OBJECT
  PRINT-UNREADABLE-OBJECT PROBE-FILE PROCLAIM PROG PROG* PROG1 PROG2 PROGN PROGV PROVIDE PSETF PSETQ PUSH PUSHNEW
  QUOTE RANDOM RANDOM-STATE-P RASSOC RASSOC-IF RASSOC-IF-NOT RATIONAL RATIONALIZE RATIONALP READ READ-BYTE READ-CHAR
  READ-CHAR-NO-HANG READ-DELIMITED-LIST READ-FROM-STRING READ-LINE READ-PRESERVING-WHITESPACE READ-SEQUENCE
  READTABLE-CASE READTABLEP REALP REALPART REDUCE REINITIALIZE-INSTANCE REM REMF REMHASH REMOVE REMOVE-DUPLICATES
  REMOVE-IF REMOVE-IF-NOT REMOVE-METHOD REMPROP RENAME-FILE RENAME-PACKAGE REPLACE REQUIRE REST RESTART-BIND
  RESTART-CASE RESTART-NAME RETURN RETURN-FROM REVAPPEND REVERSE ROOM ROTATEF ROUND ROW-MAJOR-AREF RPLACA RPLACD SBIT
  SCALE-FLOAT SCHAR SEARCH SECOND SET SET-DIFFERENCE SET-DISPATCH-MACRO-CHARACTER SET-EXCLUSIVE-OR SET-MACRO-CHARACTER
  SET-PPRINT-DISPATCH SET-SYNTAX-FROM-CHAR SETF SETQ SEVENTH SHADOW SHADOWING-IMPORT SHARED-INITIALIZE SHIFTF
  SHORT-SITE-NAME SIGNAL SIGNUM SIMPLE-BIT-VECTOR-P SIMPLE-CONDITION-FORMAT-ARGUMENTS SIMPLE-CONDITION-FORMAT-CONTROL
  SIMPLE-STRING-P SIMPLE-VECTOR-P SIN SINH SIXTH SLEEP SLOT-BOUNDP SLOT-EXISTS-P SLOT-MAKUNBOUND SLOT-MISSING
  SLOT-UNBOUND SLOT-VALUE SOFTWARE-TYPE SOFTWARE-VERSION SOME SORT SPECIAL-OPERATOR-P SQRT STABLE-SORT STANDARD-CHAR-P
  STEP STORE-VALUE STREAM-ELEMENT-TYPE STREAM-ERROR-STREAM STREAM-EXTERNAL-FORMAT STREAMP STRING STRING-CAPITALIZE
  STRING-DOWNCASE STRING-EQUAL STRING-GREATERP STRING-LEFT-TRIM STRING-LESSP STRING-NOT-EQUAL STRING-NOT-GREATERP
  STRING-NOT-LESSP STRING-RIGHT-TRIM STRING-TRIM STRING-UPCASE STRING/= STRING< STRING<= STRING= STRING> STRING>=
  STRINGP SUBLIS SUBSEQ SUBSETP SUBST SUBST-IF SUBST-IF-NOT SUBSTITUTE SUBSTITUTE-IF SUBSTITUTE-IF-NOT SUBTYPEP SVREF
  SXHASH SYMBOL-FUNCTION SYMBOL-MACROLET SYMBOL-NAME SYMBOL-PACKAGE SYMBOL-PLIST SYMBOL-VALUE SYMBOLP
  SYNONYM-STREAM-SYMBOL TAGBODY TAILP TAN TANH TENTH TERPRI THE THIRD THROW TIME TRACE TRANSLATE-LOGICAL-PATHNAME
  TRANSLATE-PATHNAME TREE-EQUAL TRUENAME TRUNCATE TWO-WAY-STREAM-INPUT-STREAM TWO-WAY-STREAM-OUTPUT-STREAM
  TYPE-ERROR-DATUM TYPE-ERROR-EXPECTED-TYPE TYPE-OF TYPECASE TYPEP UNBOUND-SLOT-INSTANCE UNEXPORT UNINTERN UNION
  UNLESS UNREAD-CHAR UNTRACE UNUSE-PACKAGE UNWIND-PROTECT UPDATE-INSTANCE-FOR-DIFFERENT-CLASS
  UPDATE-INSTANCE-FOR-REDEFINED-CLASS UPGRADED-ARRAY-ELEMENT-TYPE UPGRADED-COMPLEX-PART-TYPE UPPER-CASE-P USE-PACKAGE
  USE-VALUE USER-HOMEDIR-PATHNAME VALUES VALUES-LIST VECTOR VECTOR-POP VECTOR-PUSH VECTOR-PUSH-EXTEND VECTORP WARN
  WHEN WILD-PATHNAME-P WITH-ACCESSORS WITH-COMPILATION-UNIT WITH-CONDITION-RESTARTS WITH-HASH-TABLE-ITERATOR
  WITH-INPUT-FROM-STRING WITH-OPEN-FILE WITH-OPEN-STREAM WITH-OUTPUT-TO-STRING WITH-PACKAGE-ITERATOR
  WITH-SIMPLE-RESTART WITH-SLOTS WITH-STANDARD-IO-SYNTAX WRITE WRITE-BYTE WRITE-CHAR WRITE-LINE WRITE-SEQUENCE
  WRITE-STRING WRITE-TO-STRING Y-OR-N-P YES-OR-NO-P ZEROP`);
var isOtherStandardName = nameList(`
  &ALLOW-OTHER-KEYS &AUX &BODY &ENVIRONMENT &KEY &OPTIONAL &REST &WHOLE ** *** *BREAK-ON-SIGNALS*
  *COMPILE-FILE-PATHNAME* *COMPILE-FILE-TRUENAME* *COMPILE-PRINT* *COMPILE-VERBOSE* *DEBUG-IO* *DEBUGGER-HOOK*
  *DEFAULT-PATHNAME-DEFAULTS* *ERROR-OUTPUT* *FEATURES* *GENSYM-COUNTER* *LOAD-PATHNAME* *LOAD-PRINT* *LOAD-TRUENAME*
  *LOAD-VERBOSE* *MACROEXPAND-HOOK* *MODULES* *PACKAGE* *PRINT-ARRAY* *PRINT-BASE* *PRINT-CASE* *PRINT-CIRCLE*
  *PRINT-ESCAPE* *PRINT-GENSYM* *PRINT-LENGTH* *PRINT-LEVEL* *PRINT-LINES* *PRINT-MISER-WIDTH* *PRINT-PPRINT-DISPATCH*
  *PRINT-PRETTY* *PRINT-RADIX* *PRINT-READABLY* *PRINT-RIGHT-MARGIN* *QUERY-IO* *RANDOM-STATE* *READ-BASE*
  *READ-DEFAULT-FLOAT-FORMAT* *READ-EVAL* *READ-SUPPRESS* *READTABLE* *STANDARD-INPUT* *STANDARD-OUTPUT* *TERMINAL-IO*
  *TRACE-OUTPUT* ++ +++ // /// ARITHMETIC-ERROR ARRAY ARRAY-DIMENSION-LIMIT ARRAY-RANK-LIMIT ARRAY-TOTAL-SIZE-LIMIT
  BASE-CHAR BASE-STRING BIGNUM BIT-VECTOR BOOLE-1 BOOLE-2 BOOLE-AND BOOLE-ANDC1 BOOLE-ANDC2 BOOLE-C1 BOOLE-C2
  BOOLE-CLR BOOLE-EQV BOOLE-IOR BOOLE-NAND BOOLE-NOR BOOLE-ORC1 BOOLE-ORC2 BOOLE-SET BOOLE-XOR BOOLEAN
  BROADCAST-STREAM BUILT-IN-CLASS CALL-ARGUMENTS-LIMIT CALL-NEXT-METHOD CELL-ERROR CHAR-CODE-LIMIT CLASS
  COMPILATION-SPEED COMPILED-FUNCTION COMPILER-MACRO CONCATENATED-STREAM CONDITION CONTROL-ERROR DEBUG DECLARATION
  DECLARE DIVISION-BY-ZERO DOUBLE-FLOAT DOUBLE-FLOAT-EPSILON DOUBLE-FLOAT-NEGATIVE-EPSILON DYNAMIC-EXTENT ECHO-STREAM
  END-OF-FILE EXTENDED-CHAR FILE-ERROR FILE-STREAM FIXNUM FLOATING-POINT-INEXACT FLOATING-POINT-INVALID-OPERATION
  FLOATING-POINT-OVERFLOW FLOATING-POINT-UNDERFLOW FTYPE GENERIC-FUNCTION HASH-TABLE IGNORABLE IGNORE INLINE INTEGER
  INTERNAL-TIME-UNITS-PER-SECOND KEYWORD LAMBDA-LIST-KEYWORDS LAMBDA-PARAMETERS-LIMIT LEAST-NEGATIVE-DOUBLE-FLOAT
  LEAST-NEGATIVE-LONG-FLOAT LEAST-NEGATIVE-NORMALIZED-DOUBLE-FLOAT LEAST-NEGATIVE-NORMALIZED-LONG-FLOAT
  LEAST-NEGATIVE-NORMALIZED-SHORT-FLOAT LEAST-NEGATIVE-NORMALIZED-SINGLE-FLOAT LEAST-NEGATIVE-SHORT-FLOAT
  LEAST-NEGATIVE-SINGLE-FLOAT LEAST-POSITIVE-DOUBLE-FLOAT LEAST-POSITIVE-LONG-FLOAT
  LEAST-POSITIVE-NORMALIZED-DOUBLE-FLOAT LEAST-POSITIVE-NORMALIZED-LONG-FLOAT LEAST-POSITIVE-NORMALIZED-SHORT-FLOAT
  LEAST-POSITIVE-NORMALIZED-SINGLE-FLOAT LEAST-POSITIVE-SHORT-FLOAT LEAST-POSITIVE-SINGLE-FLOAT LONG-FLOAT
  LONG-FLOAT-EPSILON LONG-FLOAT-NEGATIVE-EPSILON MAKE-METHOD METHOD METHOD-COMBINATION MOST-NEGATIVE-DOUBLE-FLOAT
  MOST-NEGATIVE-FIXNUM MOST-NEGATIVE-LONG-FLOAT MOST-NEGATIVE-SHORT-FLOAT MOST-NEGATIVE-SINGLE-FLOAT
  MOST-POSITIVE-DOUBLE-FLOAT MOST-POSITIVE-FIXNUM MOST-POSITIVE-LONG-FLOAT MOST-POSITIVE-SHORT-FLOAT
  MOST-POSITIVE-SINGLE-FLOAT MULTIPLE-VALUES-LIMIT NEXT-METHOD-P NIL NOTINLINE NUMBER OPTIMIZE OTHERWISE PACKAGE
  PACKAGE-ERROR PARSE-ERROR PI PRINT-NOT-READABLE PROGRAM-ERROR RANDOM-STATE RATIO READER-ERROR READTABLE REAL RESTART
  SAFETY SATISFIES SEQUENCE SERIOUS-CONDITION SHORT-FLOAT SHORT-FLOAT-EPSILON SHORT-FLOAT-NEGATIVE-EPSILON SIGNED-BYTE
  SIMPLE-ARRAY SIMPLE-BASE-STRING SIMPLE-BIT-VECTOR SIMPLE-CONDITION SIMPLE-ERROR SIMPLE-STRING SIMPLE-TYPE-ERROR
  SIMPLE-VECTOR SIMPLE-WARNING SINGLE-FLOAT SINGLE-FLOAT-EPSILON SINGLE-FLOAT-NEGATIVE-EPSILON SPACE SPECIAL SPEED
  STANDARD STANDARD-CHAR STANDARD-CLASS STANDARD-GENERIC-FUNCTION STANDARD-METHOD STANDARD-OBJECT STORAGE-CONDITION
  STREAM STREAM-ERROR STRING-STREAM STRUCTURE STRUCTURE-CLASS STRUCTURE-OBJECT STYLE-WARNING SYMBOL SYNONYM-STREAM T
  TWO-WAY-STREAM TYPE TYPE-ERROR UNBOUND-SLOT UNBOUND-VARIABLE UNDEFINED-FUNCTION UNSIGNED-BYTE VARIABLE WARNING`);
var isSbclOperator = nameList(`
  %MAKE-SIMD-PACK-256-DOUBLE %MAKE-SIMD-PACK-256-SINGLE %MAKE-SIMD-PACK-256-UB32 %MAKE-SIMD-PACK-256-UB64
  %MAKE-SIMD-PACK-DOUBLE %MAKE-SIMD-PACK-SINGLE %MAKE-SIMD-PACK-UB32 %MAKE-SIMD-PACK-UB64 %SIMD-PACK-256-DOUBLES
  %SIMD-PACK-256-SB16S %SIMD-PACK-256-SB32S %SIMD-PACK-256-SB64S %SIMD-PACK-256-SB8S %SIMD-PACK-256-SINGLES
  %SIMD-PACK-256-UB16S %SIMD-PACK-256-UB32S %SIMD-PACK-256-UB64S %SIMD-PACK-256-UB8S %SIMD-PACK-DOUBLES
  %SIMD-PACK-SB16S %SIMD-PACK-SB32S %SIMD-PACK-SB64S %SIMD-PACK-SB8S %SIMD-PACK-SINGLES %SIMD-PACK-UB16S
  %SIMD-PACK-UB32S %SIMD-PACK-UB64S %SIMD-PACK-UB8S ADD-IMPLEMENTATION-PACKAGE ADD-PACKAGE-LOCAL-NICKNAME ADDR
  ALIEN-CALLABLE-FUNCTION ALIEN-FUNCALL ALIEN-SAP ALIEN-SIZE ARG ARRAY-STORAGE-VECTOR ASSERT-VERSION->= ATOMIC-DECF
  ATOMIC-INCF ATOMIC-POP ATOMIC-PUSH ATOMIC-UPDATE BACKTRACE BACKTRACE-AS-LIST BYTES-CONSED-BETWEEN-GCS
  CALL-WITH-TIMING CANCEL-FINALIZATION CAS CAST COMPARE-AND-SWAP COMPILE-FILE-LINE COMPILE-FILE-POSITION
  DECIMAL-WITH-GROUPED-DIGITS-WIDTH DEFCONSTANT-UNEQL-NAME DEFCONSTANT-UNEQL-NEW-VALUE DEFCONSTANT-UNEQL-OLD-VALUE
  DEFGLOBAL DEFINE-ALIEN-CALLABLE DEFINE-ALIEN-ROUTINE DEFINE-ALIEN-TYPE DEFINE-ALIEN-VARIABLE DEFINE-HASH-TABLE-TEST
  DEFINE-LOAD-TIME-GLOBAL DEFINE-SOURCE-CONTEXT DEFINED-TYPE-NAME-P DELETE-DIRECTORY DEPRECATION-CONDITION-NAME
  DEPRECATION-CONDITION-NAMESPACE DEPRECATION-CONDITION-REPLACEMENTS DEPRECATION-CONDITION-RUNTIME-ERROR
  DEPRECATION-CONDITION-SOFTWARE DEPRECATION-CONDITION-VERSION DEPRECATION-ERROR DEREF DESCRIBE-COMPILER-POLICY
  DISABLE-DEBUGGER DYNAMIC-SPACE-SIZE ENABLE-DEBUGGER EVAL-TLF EXIT EXTERN-ALIEN FINALIZE FLOAT-DENORMALIZED-P
  FLOAT-INFINITY-P FLOAT-NAN-P FLOAT-TRAPPING-NAN-P FOLD-IDENTICAL-CODE FRAME-HAS-DEBUG-TAG-P FREE-ALIEN GC GC-LOGFILE
  GENERATION-AVERAGE-AGE GENERATION-BYTES-ALLOCATED GENERATION-BYTES-CONSED-BETWEEN-GCS
  GENERATION-MINIMUM-AGE-BEFORE-GC GENERATION-NUMBER-OF-GCS GENERATION-NUMBER-OF-GCS-BEFORE-PROMOTION GET-BYTES-CONSED
  GET-CAS-EXPANSION GET-ERRNO GET-TIME-OF-DAY HASH-TABLE-SYNCHRONIZED-P HASH-TABLE-WEAKNESS HEAP-ALLOCATED-P
  IMPLICIT-GENERIC-FUNCTION-NAME INTERACTIVE-EVAL INTERNAL-DEBUG LIST-ALL-TIMERS LIST-BACKTRACE LOAD-1-FOREIGN
  LOAD-FOREIGN LOAD-SHARED-OBJECT LOCK-PACKAGE MAKE-ALIEN MAKE-ALIEN-STRING MAKE-TIMER MAKE-WEAK-POINTER
  MAKE-WEAK-VECTOR MAP-DIRECTORY NAME-CONFLICT NAME-CONFLICT-DATUM NAME-CONFLICT-FUNCTION NAME-CONFLICT-SYMBOLS
  NATIVE-NAMESTRING NATIVE-PATHNAME NULL-ALIEN OCTETS-TO-STRING PACKAGE-IMPLEMENTED-BY-LIST PACKAGE-IMPLEMENTS-LIST
  PACKAGE-LOCAL-NICKNAMES PACKAGE-LOCALLY-NICKNAMED-BY-LIST PACKAGE-LOCK-VIOLATION PACKAGE-LOCKED-ERROR-SYMBOL
  PACKAGE-LOCKED-P PARSE-NATIVE-NAMESTRING POSIX-ENVIRON POSIX-GETENV PRIMITIVE-OBJECT-SIZE PRINT-BACKTRACE
  PRINT-SYMBOL-WITH-PREFIX PRINT-UNREADABLY PROCESS-ALIVE-P PROCESS-CLOSE PROCESS-CORE-DUMPED PROCESS-ERROR
  PROCESS-EXIT-CODE PROCESS-INPUT PROCESS-KILL PROCESS-OUTPUT PROCESS-P PROCESS-PID PROCESS-PLIST PROCESS-PTY
  PROCESS-STATUS PROCESS-STATUS-HOOK PROCESS-WAIT PROFILE QUIT READTABLE-BASE-CHAR-PREFERENCE READTABLE-NORMALIZATION
  REMOVE-IMPLEMENTATION-PACKAGE REMOVE-PACKAGE-LOCAL-NICKNAME REPORT RESET RESTRICT-COMPILER-POLICY RUN-PROGRAM
  SAP-ALIEN SAVE-LISP-AND-DIE SCHEDULE-TIMER SEARCH-ROOTS SEED-RANDOM-STATE SET-MACRO-POLICY SET-SBCL-SOURCE-LOCATION
  SIMD-PACK-256-P SIMD-PACK-P SLOT SPIN-LOOP-HINT STACK-ALLOCATED-P STEP-CONDITION-ARGS STEP-CONDITION-FORM
  STEP-CONDITION-RESULT STEP-CONTINUE STEP-INTO STEP-NEXT STREAM-ADVANCE-TO-COLUMN STREAM-CLEAR-INPUT
  STREAM-CLEAR-OUTPUT STREAM-FILE-POSITION STREAM-FINISH-OUTPUT STREAM-FORCE-OUTPUT STREAM-FRESH-LINE
  STREAM-LINE-COLUMN STREAM-LINE-LENGTH STREAM-LISTEN STREAM-PEEK-CHAR STREAM-READ-BYTE STREAM-READ-CHAR
  STREAM-READ-CHAR-NO-HANG STREAM-READ-LINE STREAM-READ-SEQUENCE STREAM-START-LINE-P STREAM-TERPRI STREAM-UNREAD-CHAR
  STREAM-WRITE-BYTE STREAM-WRITE-CHAR STREAM-WRITE-SEQUENCE STREAM-WRITE-STRING STRING-TO-OCTETS SYMBOL-GLOBAL-VALUE
  TIMER-NAME TIMER-SCHEDULED-P TRULY-THE TYPEXPAND TYPEXPAND-1 TYPEXPAND-ALL UNKNOWN-KEYWORD-ARGUMENT-NAME
  UNLOAD-SHARED-OBJECT UNLOCK-PACKAGE UNPROFILE UNSCHEDULE-TIMER UNWIND-TO-FRAME-AND-CALL VALID-TYPE-SPECIFIER-P VAR
  WAIT-FOR WEAK-POINTER-P WEAK-POINTER-VALUE WEAK-VECTOR-P WITH-ALIEN WITH-CURRENT-SOURCE-FORM WITH-LOCKED-HASH-TABLE
  WITH-TIMEOUT WITH-UNLOCKED-PACKAGES WITHOUT-PACKAGE-LOCKS`);
var isOtherSbclName = nameList(`
  *AFTER-GC-HOOKS* *BACKTRACE-FRAME-COUNT* *BLOCK-COMPILE-DEFAULT* *COMPILE-PROGRESS* *COMPILER-PRINT-VARIABLE-ALIST*
  *CORE-PATHNAME* *DEBUG-BEGINNER-HELP-P* *DEBUG-CONDITION* *DEBUG-HELP-STRING* *DEBUG-PRINT-VARIABLE-ALIST*
  *DEBUG-READTABLE* *DEFAULT-C-STRING-EXTERNAL-FORMAT* *DEFAULT-EXTERNAL-FORMAT* *DERIVE-FUNCTION-TYPES*
  *DISASSEMBLE-ANNOTATE* *ED-FUNCTIONS* *EFFICIENCY-NOTE-COST-THRESHOLD* *EFFICIENCY-NOTE-LIMIT*
  *ENCLOSING-SOURCE-CUTOFF* *EVALUATOR-MODE* *EXIT-HOOKS* *EXIT-TIMEOUT* *FLUSH-DEBUG-ERRORS*
  *FORCIBLY-TERMINATE-THREADS-ON-EXIT* *GC-RUN-TIME* *IN-THE-DEBUGGER* *INIT-HOOKS* *INLINE-EXPANSION-LIMIT*
  *INSPECTED* *INVOKE-DEBUGGER-HOOK* *MAX-TRACE-INDENTATION* *METHOD-FRAME-STYLE* *MODULE-PROVIDER-FUNCTIONS*
  *MUFFLED-WARNINGS* *ON-PACKAGE-VARIANCE* *POSIX-ARGV* *PRINT-VECTOR-LENGTH* *RUNTIME-PATHNAME* *SAVE-HOOKS*
  *STACK-ALLOCATE-DYNAMIC-EXTENT* *STACK-TOP-HINT* *STEPPER-HOOK* *SUPPRESS-PRINT-ERRORS* *SYSINIT-PATHNAME-FUNCTION*
  *TRACE-ENCAPSULATE-DEFAULT* *TRACE-INDENTATION-STEP* *TRACE-REPORT-DEFAULT* *UNDEFINED-WARNING-LIMIT*
  *USERINIT-PATHNAME-FUNCTION* ALIEN ALWAYS-BOUND C-STRING CODE-DELETION-NOTE COMPILER-NOTE CREATE DEFCONSTANT-UNEQL
  DELETE-FILE-ERROR DEPRECATED DEPRECATION-CONDITION DISABLE-PACKAGE-LOCKS DOUBLE DOUBLE-FLOAT-NEGATIVE-INFINITY
  DOUBLE-FLOAT-POSITIVE-INFINITY EARLY-DEPRECATION-WARNING ENABLE-PACKAGE-LOCKS END-BLOCK ENUM FILE-DOES-NOT-EXIST
  FILE-EXISTS FINAL-DEPRECATION-WARNING FREEZE-TYPE FUNDAMENTAL-BINARY-INPUT-STREAM FUNDAMENTAL-BINARY-OUTPUT-STREAM
  FUNDAMENTAL-BINARY-STREAM FUNDAMENTAL-CHARACTER-INPUT-STREAM FUNDAMENTAL-CHARACTER-OUTPUT-STREAM
  FUNDAMENTAL-CHARACTER-STREAM FUNDAMENTAL-INPUT-STREAM FUNDAMENTAL-OUTPUT-STREAM FUNDAMENTAL-STREAM GLOBAL
  IMPLICIT-GENERIC-FUNCTION-WARNING INHIBIT-WARNINGS INT INVALID-FASL LATE-DEPRECATION-WARNING LONG
  LONG-FLOAT-NEGATIVE-INFINITY LONG-FLOAT-POSITIVE-INFINITY LONG-LONG MAYBE-INLINE MOST-POSITIVE-WORD
  MUFFLE-CONDITIONS OFF-T OVERWRITE PACKAGE-DOES-NOT-EXIST PACKAGE-LOCKED-ERROR PURIFY READER-PACKAGE-DOES-NOT-EXIST
  RENAME RESOLVE-CONFLICT RETRY SHORT SHORT-FLOAT-NEGATIVE-INFINITY SHORT-FLOAT-POSITIVE-INFINITY SIGNED SIMD-PACK
  SIMD-PACK-256 SINGLE-FLOAT-NEGATIVE-INFINITY SINGLE-FLOAT-POSITIVE-INFINITY SIZE-T SSIZE-T START-BLOCK
  STEP-CONDITION STEP-FINISHED-CONDITION STEP-FORM-CONDITION STEP-OUT STEP-VALUES-CONDITION STRUCT SUPERSEDE
  SYMBOL-PACKAGE-LOCKED-ERROR SYSTEM-AREA-POINTER TIMEOUT TIMER UNDEFINED-ALIEN-ERROR UNKNOWN-KEYWORD-ARGUMENT
  UNMUFFLE-CONDITIONS UNSIGNED UNSIGNED-CHAR UNSIGNED-INT UNSIGNED-LONG UNSIGNED-LONG-LONG UNSIGNED-SHORT UTF8-STRING
  VOID WEAK-POINTER WORD`);

// src/km/syntax/arithmetic.ts
function isInteger(n) {
  return typeof n === "number" || typeof n === "bigint";
}
function isZero(n) {
  return n instanceof Float ? n.value === 0 : n === 0;
}
function toDouble(n) {
  if (n instanceof Float) return n.value;
  return n instanceof Ratio ? nearestFloat(fractionOf(n), true) : Number(n);
}
function single(n) {
  return float(n, false);
}
function float(n, isDouble) {
  const value = isDouble ? n : Math.fround(n);
  if (Number.isNaN(value)) throw notReal();
  if (!Number.isFinite(value)) {
    const details = isDouble ? {} : { fix: "Use double floats, which are written with a d, as in 1.5d0." };
    throw new KmError("arithmetic", `The result is too large for a ${isDouble ? "double" : "single"} float.`, details);
  }
  return new Float(value, isDouble);
}
function toFloat(n, isDouble) {
  return float(
    n instanceof Float || typeof n === "number" ? toDouble(n) : nearestFloat(fractionOf(n), isDouble),
    isDouble
  );
}
function isDoubleFloat(n) {
  return n instanceof Float && n.isDouble;
}
function notReal() {
  return new KmError("unsupported", "The result is not a real number, and km-test has no complex ones.");
}
function inFloats(a, b, operate) {
  const isDouble = isDoubleFloat(a) || isDoubleFloat(b);
  return float(operate(toFloat(a, isDouble).value, toFloat(b, isDouble).value), isDouble);
}
function add(a, b) {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  if (a instanceof Float || b instanceof Float) return inFloats(a, b, (x, y) => x + y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return rational(p * s + r * q, q * s);
}
function subtract(a, b) {
  return a instanceof Float || b instanceof Float ? inFloats(a, b, (x, y) => x - y) : add(a, negate(b));
}
function multiply(a, b) {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b || 0;
  if (a instanceof Float || b instanceof Float) return inFloats(a, b, (x, y) => x * y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return rational(p * r, q * s);
}
function divide(a, b) {
  if (isZero(b)) throw divisionByZero();
  if (a instanceof Float || b instanceof Float) return inFloats(a, b, (x, y) => x / y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return rational(p * s, q * r);
}
function negate(n) {
  if (n instanceof Float) return new Float(-n.value, n.isDouble);
  if (n instanceof Ratio) return new Ratio(-n.numerator, n.denominator);
  return n === 0 ? 0 : -n;
}
function absolute(n) {
  if (n instanceof Float) return new Float(Math.abs(n.value), n.isDouble);
  return compareNumbers(n, 0) < 0 ? negate(n) : n;
}
function floor(n) {
  return isInteger(n) ? n : integer(floorFraction(fractionOf(n)));
}
function power(base, exponent) {
  if (isZero(base) && exponent instanceof Float && exponent.value === 0) {
    throw new KmError("arithmetic", "Zero to the power 0.0 is undefined.");
  }
  if (isZero(base) && compareNumbers(exponent, 0) < 0) throw divisionByZero();
  if (isInteger(exponent) && !(base instanceof Float)) return exactPower(base, BigInt(exponent));
  return float(toDouble(base) ** toDouble(exponent), isDoubleFloat(base) || isDoubleFloat(exponent));
}
function exactPower(base, exponent) {
  if (exponent === 0n) return 1;
  if (base === 0 || base === 1 || base === -1) return exponent % 2n === 0n ? Math.abs(base) : base;
  const [top, bottom] = fractionOf(base);
  const times = exponent < 0n ? -exponent : exponent;
  if ((Math.max(bitLength(top), bitLength(bottom)) - 1) * Number(times) > MAX_BITS) throw numberTooBig();
  return exponent < 0n ? rational(bottom ** times, top ** times) : rational(top ** times, bottom ** times);
}
function irrational(n, operate) {
  return float(operate(toDouble(n)), isDoubleFloat(n));
}
function squareRoot(n) {
  return irrational(n, Math.sqrt);
}
function exponential(n) {
  return irrational(n, Math.exp);
}
function logarithm(n, base) {
  if (isZero(n)) throw new KmError("arithmetic", "Zero has no logarithm.");
  if (base === void 0) return float(naturalLog(n), isDoubleFloat(n));
  const isDouble = isDoubleFloat(n) || isDoubleFloat(base);
  if (isZero(base)) return float(0, isDouble);
  if (isDoubleFloat(n) && isInteger(base)) {
    return divide(irrational(n, Math.log2), float(Math.log2(Number(base)), true));
  }
  const logOf = (x) => isInteger(x) ? float(naturalLog(x), isDouble) : logarithm(x);
  return divide(logOf(n), logOf(base));
}
function naturalLog(n) {
  const value = toDouble(n);
  if (value !== 0 && value !== Number.POSITIVE_INFINITY) return Math.log(value);
  const [top, bottom] = fractionOf(n).map((part) => {
    const excess = Math.max(0, bitLength(part) - 64);
    return Math.log(Number(part >> BigInt(excess))) + excess * Math.LN2;
  });
  return top - bottom;
}
function compareNumbers(a, b) {
  const x = a instanceof Float ? a.value : a;
  const y = b instanceof Float ? b.value : b;
  if (!(x instanceof Ratio || y instanceof Ratio)) return x < y ? -1 : Number(x > y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return Math.sign(Number(p * s - r * q));
}
function withinTolerance(a, b, tolerance) {
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number" && toDouble(tolerance) < 1) return false;
  try {
    const gap = absolute(subtract(a, b));
    if (compareNumbers(gap, tolerance) > 0) return false;
    const larger = compareNumbers(absolute(a), absolute(b)) < 0 ? b : a;
    return compareNumbers(gap, multiply(absolute(larger), tolerance)) <= 0;
  } catch (error) {
    if (error instanceof KmError) return compareNumbers(a, b) === 0;
    throw error;
  }
}

// src/km/syntax/number-text.ts
var INTEGER = /^([+-]?\d+)\.?$/;
var RATIO = /^([+-]?\d+)\/(\d+)$/;
var FLOAT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:([esfdl])([+-]?\d+))?$/i;
function looksLikeNumber(token) {
  return FLOAT.test(token) || RATIO.test(token);
}
function parseNumber(token) {
  const whole2 = INTEGER.exec(token);
  if (whole2) return token.length < 16 ? Number(whole2[1]) || 0 : integer(parseDigits(whole2[1]));
  const decimal = FLOAT.exec(token);
  if (decimal) {
    const [, sign2, before, after = "", marker2 = "e", exponent = "0"] = decimal;
    const isDouble = "dDlL".includes(marker2);
    const size = readDecimal(before + after, Number(exponent) - after.length, isDouble);
    return float(sign2 === "-" ? -size : size, isDouble);
  }
  const ratio = RATIO.exec(token);
  return ratio ? rational(parseDigits(ratio[1]), parseDigits(ratio[2])) : void 0;
}
function parseDigits(digits) {
  if (digits.length > MAX_DIGITS + 1) throw numberTooBig();
  return BigInt(digits);
}
function readDecimal(digits, exponent, isDouble) {
  const double = Number(`${digits}e${Math.max(-1e9, Math.min(exponent, 1e9))}`);
  const rounded = Math.fround(double);
  if (isDouble || rounded === double) return double;
  const mirrored = 2 * double - rounded;
  if (!Number.isFinite(mirrored) || Math.fround(mirrored) !== mirrored) return rounded;
  const [whole2, scale] = [parseDigits(digits), 10n ** BigInt(Math.abs(exponent))];
  return nearestFloat(exponent < 0 ? [whole2, scale] : [whole2 * scale, 1n], false);
}
function formatNumber(n) {
  if (n instanceof Ratio) return `${n.numerator}/${n.denominator}`;
  if (!(n instanceof Float)) return String(n);
  const sign2 = n.value < 0 || Object.is(n.value, -0) ? "-" : "";
  const { digits, exponent } = shortestDigits(n);
  const size = Math.abs(n.value);
  if (size !== 0 && (size < 1e-3 || size >= 1e7)) {
    return `${sign2}${digits[0]}.${digits.slice(1) || "0"}${n.isDouble ? "d" : "e"}${exponent}`;
  }
  const padded2 = exponent < 0 ? "0".repeat(-exponent) + digits : digits.padEnd(exponent + 2, "0");
  const point = Math.max(exponent, 0) + 1;
  return `${sign2}${padded2.slice(0, point)}.${padded2.slice(point)}${n.isDouble ? "d0" : ""}`;
}
function shortestDigits(n) {
  const size = Math.abs(n.value);
  const fewest = n.isDouble ? size.toExponential().replace(/\.|e.*/g, "").length : 1;
  for (let places = fewest - 1; ; places++) {
    const [mantissa, power2] = size.toExponential(places).split("e");
    const nearest = mantissa.replace(".", "");
    const exponent = Number(power2);
    for (const digits of [nearest, String(BigInt(nearest) + 1n)]) {
      const back = readDecimal(digits, exponent - places, n.isDouble);
      if (digits.length === nearest.length && (n.isDouble ? back : Math.fround(back)) === size)
        return { digits, exponent };
    }
  }
}

// src/km/syntax/token.ts
function isUserPackage(name, knowsKm) {
  return name === "CL-USER" || name === "COMMON-LISP-USER" || knowsKm && name === "KM";
}
function parseToken(token, foldCase, inLispFile) {
  const number = parseNumber(token);
  if (number !== void 0) return number;
  if (token === ".") return DOT;
  if (/^\.+$/.test(token)) {
    throw new KmError("syntax", `${token} is not a name.`, { fix: "Remove it, or turn it into a comment with ;." });
  }
  const parts = splitAtColons(token, foldCase);
  const name = parts[parts.length - 1];
  if (parts.length === 1) return named(name);
  const [home] = parts;
  const isPrefix = parts.length === 2 || parts.length === 3 && parts[1] === "";
  if (isPrefix && (home === "" || home === "KEYWORD")) return sym(`:${name}`);
  const found = isPrefix ? inPackage(home, name, parts.length === 2, inLispFile) : void 0;
  if (found !== void 0) return found;
  if (isPrefix && inLispFile) return UnreadableName.of(token);
  const fix = isUserPackage(home, true) ? "Remove the prefix" : "Remove the colon";
  throw new KmError("syntax", `The name ${token} holds a colon, which KM takes for a Lisp package prefix.`, {
    fix: `${fix}, or write the name as |${parts.join(":")}|.`
  });
}
function named(name) {
  return name === "NIL" ? NIL : sym(name);
}
function inPackage(home, name, mustBeExported, inLispFile) {
  if (home === "CL" || home === "COMMON-LISP") return isCommonLispName(name) ? named(name) : void 0;
  if (isUserPackage(home, inLispFile)) return mustBeExported ? void 0 : named(name);
  if (!inLispFile) return void 0;
  const apart = sym(`${home}::${name}`);
  if (home.startsWith("SB-")) return isLockedName(name) ? named(name) : apart;
  if (home === "SYS" && name === "WITH-TIMEOUT") return sym(name);
  return (home === "SYS" || home === "EXCL") && !mustBeExported ? apart : void 0;
}
function splitAtColons(token, foldCase) {
  const parts = [""];
  let inBars = false;
  for (let at = 0; at < token.length; at++) {
    const character = token[at];
    if (character === "|") inBars = !inBars;
    else if (character === "\\") parts[parts.length - 1] += token[++at];
    else if (character === ":" && !inBars) parts.push("");
    else parts[parts.length - 1] += foldCase && !inBars ? upperCase(character) : character;
  }
  return parts;
}
function upperCase(character) {
  const upper = character.toUpperCase();
  return upper.length === character.length ? upper : character;
}

// src/km/syntax/term-reader.ts
var MARKS = { "'": QUOTE, "`": BACKQUOTE, ",": COMMA, ",@": COMMA_AT, ",.": COMMA_AT };
var RADIXES = { x: /^[\da-f]+$/i, o: /^[0-7]+$/, b: /^[01]+$/ };
var TermReader = class {
  constructor(source, options = {}, position = 0) {
    this.source = source;
    this.options = options;
    this.position = position;
    /** Where the last term began. */
    this.start = 0;
    /** Set when `read` gives nothing, unless the text has simply ended. */
    this.stop = void 0;
    /** The mistakes in the last term that did not stop the reading of it. */
    this.faults = [];
    this.foldCase = false;
    this.previous = void 0;
    /** The items of all the open lists, end to end. */
    this.items = [];
    this.itemCount = 0;
    this.hasDot = false;
    this.uninternedCount = 0;
    /** One entry in each for every open list or prefix. */
    this.prefixes = [];
    this.offsets = [];
    this.firstItems = [];
    this.outerFoldCase = [];
    this.depth = 0;
    this.text = source.text;
    this.inLispFile = options.foldCase ?? false;
  }
  read() {
    const { text } = this;
    this.depth = this.itemCount = this.uninternedCount = 0;
    this.foldCase = this.inLispFile;
    this.stop = void 0;
    this.hasDot = false;
    if (this.faults.length > 0) this.faults = [];
    while (this.stop === void 0) {
      const at = skipBlanks(text, this.position);
      this.position = at;
      if (at >= text.length) return this.depth === 0 ? void 0 : this.halt("unfinished", at);
      if (this.depth === 0) this.start = at;
      let term = this.readPiece(at, text.charCodeAt(at));
      while (term !== void 0) {
        if (this.depth === 0) {
          this.previous = term;
          return term;
        }
        const prefix = this.prefixes[this.depth - 1];
        if (prefix === void 0) {
          this.items[this.itemCount++] = term;
          break;
        }
        term = this.applyPrefix(prefix, term);
      }
    }
    return void 0;
  }
  /** Gives nothing for a piece that only opens something, or is a comment. */
  readPiece(at, code2) {
    if (code2 === OPEN) return this.runsOn(at) ? this.halt("runs-on", at) : this.open(void 0, 1);
    if (code2 === CLOSE) return this.close();
    if (code2 === DOUBLE_QUOTE) return this.readString(at);
    if (code2 === HASH) return this.readHash(at);
    if (endsToken(code2)) return this.readMark(at);
    const mayBeNumber = code2 >= 43 && code2 <= 57;
    return (mayBeNumber || this.foldCase ? void 0 : this.readPlainName(at)) ?? this.readToken(at);
  }
  /** One `has` form cannot be a slot of another. In the margin, it shows that the other was never closed. */
  runsOn(at) {
    const { text, depth } = this;
    if (depth === 0 || depth > 2 || !isLineEnd(text.charCodeAt(at - 1))) return false;
    return startsAssertion(text, at) && startsAssertion(text, this.start);
  }
  open(prefix, width, foldCase = this.foldCase) {
    if (this.depth === MAX_NESTING) return this.halt("too-deep", this.position);
    const level = this.depth++;
    this.prefixes[level] = prefix;
    this.offsets[level] = this.position;
    this.firstItems[level] = this.itemCount;
    this.outerFoldCase[level] = this.foldCase;
    this.foldCase = foldCase;
    this.position += width;
    return void 0;
  }
  close() {
    if (this.depth === 0) return this.halt("stray-close", this.position);
    const level = this.depth - 1;
    if (this.prefixes[level] !== void 0) {
      const mark = this.text.slice(this.offsets[level], this.position).trim().slice(0, 2);
      return this.fault(
        this.offsets[level],
        `Nothing follows this ${mark}`,
        "Remove it, or put an expression after it."
      );
    }
    this.depth = level;
    this.position++;
    const first = this.firstItems[level];
    if (first === this.itemCount) return NIL;
    const items = this.items.slice(first, this.itemCount);
    this.itemCount = first;
    return new List(this.hasDot ? this.joinAtDot(items, level) : items, this.source, this.offsets[level]);
  }
  joinAtDot(items, level) {
    const dot = items.indexOf(DOT);
    if (dot < 0) return items;
    const tail = items[items.length - 1];
    if (dot === 0 || dot !== items.length - 2 || tail === DOT) {
      this.fault(this.offsets[level], "This list has a dot standing alone in it.", 'Remove it, or write it as ".".');
    } else if (!this.inLispFile && (!(tail instanceof List) || tail.items[0] === COMMA)) {
      const fix = "Remove the dot. In Lisp code, make the pair with CONS, or move the code to a .lisp file.";
      this.fault(this.offsets[level], "KM crashes on a form that has a dotted pair anywhere in it.", fix);
    }
    return tail instanceof List ? items.slice(0, Math.max(dot, 1)).concat(tail.items) : items;
  }
  applyPrefix(prefix, term) {
    const level = this.depth - 1;
    if (prefix === "+" || prefix === "-") {
      if (hasFeature(term) === (prefix === "+")) this.depth = level;
      else this.prefixes[level] = "skip";
      return void 0;
    }
    this.depth = level;
    this.foldCase = this.outerFoldCase[level];
    if (prefix === "skip") return void 0;
    return prefix === "case" ? term : new List([prefix, term], this.source, this.offsets[level]);
  }
  readMark(at) {
    const pair = this.text.slice(at, at + 2);
    const mark = pair in MARKS ? pair : pair[0];
    if (mark[0] !== "," || this.isInside(BACKQUOTE)) return this.open(MARKS[mark], mark.length);
    this.position++;
    return this.fault(at, "KM has no use for a comma here.", "Remove it: spaces separate the items of a list.");
  }
  readString(at) {
    const end = quotedEnd(this.text, at);
    if (end < 0) return this.halt("unfinished", at);
    this.position = end;
    const inside = this.text.slice(at + 1, end - 1);
    return inside.includes("\\") ? inside.replace(/\\(.)/gs, "$1") : inside;
  }
  /** The quick way for the usual name. Gives nothing for one that holds an escape or an inner colon. */
  readPlainName(at) {
    const { text } = this;
    const end = plainNameEnd(text, at);
    if (end < 0) return void 0;
    this.position = end;
    const name = text.slice(at, end);
    return name === "NIL" ? NIL : Sym.intern(name);
  }
  readToken(at) {
    const term = this.parse(at, at, (token) => parseToken(token, this.foldCase, this.inLispFile));
    if (term !== DOT) return term;
    this.hasDot = true;
    const inList = this.depth > 0 && this.prefixes[this.depth - 1] === void 0;
    return inList ? DOT : this.fault(at, "A dot cannot stand alone.", "Remove it.");
  }
  /** Parses the token at `at`, whose end is looked for from `from`. */
  parse(at, from2, parser) {
    const end = tokenEnd(this.text, from2);
    if (end < 0) return this.halt("unfinished", at);
    this.position = end;
    try {
      return parser(this.text.slice(at, end));
    } catch (error) {
      if (!(error instanceof KmError)) throw error;
      return this.fault(at, error.message, error.details.fix ?? "Correct it, or put it in double quotes.");
    }
  }
  readHash(at) {
    if (this.text.charCodeAt(at + 1) === BAR) return this.skipComment(at);
    const letter = this.text.charAt(at + 1).toLowerCase();
    switch (letter) {
      case "'":
        return this.open(FUNCTION, 2);
      case ",":
        return this.open(UNQUOTE, 2);
      case "$":
      case "t":
        return this.open("case", 2, letter === "t");
      case "+":
      case "-":
        return this.open(letter, 2);
      case ":":
        return this.parse(at, at + 1, (token) => this.readUninterned(token.slice(2)));
      case "(":
        return this.open(VECTOR_LITERAL, 1);
      case "\\":
        return this.parse(at, at + 1, parseCharacter);
      case ".":
        this.fault(at, "#. is refused, because it runs Lisp while the file is read.", "Write the value itself.");
        return this.open("case", 2);
    }
    const literal = this.foldCase && /^#([pcs]|\d+a)/i.exec(this.text.slice(at, at + 5));
    if (literal) return this.open(sym(literal[0].toUpperCase()), literal[0].length);
    return this.parse(at, at + 1, parseRadixInteger);
  }
  readUninterned(token) {
    const name = parseToken(token, this.foldCase, this.inLispFile);
    return uninterned(name instanceof Sym ? name.name : token, `@${++this.uninternedCount}`);
  }
  skipComment(at) {
    const end = blockCommentEnd(this.text, at);
    if (end < 0) return this.halt("unfinished", at);
    this.position = end;
    if (this.options.onComment) {
      const hasSibling = this.depth > 0 && this.itemCount > this.firstItems[this.depth - 1];
      const sibling = hasSibling ? this.items[this.itemCount - 1] : void 0;
      this.options.onComment(this.text.slice(at + 2, end - 2), this.depth === 0 ? this.previous : sibling);
    }
    return void 0;
  }
  isInside(prefix) {
    return this.depth > 0 && this.prefixes.lastIndexOf(prefix, this.depth - 1) >= 0;
  }
  halt(kind, offset) {
    this.stop = { kind, offset };
    return void 0;
  }
  /** Gives a stand-in for the faulty term, so that reading can go on. Text that `#+` skips has no faults. */
  fault(offset, message, fix) {
    if (!this.isInside("skip")) {
      this.faults.push(new KmError("syntax", message, { fix, span: { source: this.source, offset } }));
    }
    return NIL;
  }
};
var VECTOR_LITERAL = sym("VECTOR-LITERAL");
function parseCharacter(token) {
  const character = Character.parse(token.slice(2));
  if (character === void 0) throw new KmError("syntax", `${token} is not the name of a character.`);
  return character;
}
function parseRadixInteger(token) {
  const letter = token.charAt(1).toLowerCase();
  if (token.length < MAX_DIGITS && RADIXES[letter]?.test(token.slice(2))) return integer(BigInt(`0${token.slice(1)}`));
  const fix = token === "#" ? "Start a comment with ; and not with #." : `Remove the #, or write |${token}|.`;
  throw new KmError("syntax", "A name cannot start with #.", { fix });
}

// src/km/syntax/reader.ts
var MAX_REREAD = 1e8;
function* readForms(source, onProblem, options = {}) {
  const runaway = options.from === void 0 ? runawayComment(source) : void 0;
  if (runaway) onProblem(runaway.toProblem());
  const reader = new TermReader(source, options);
  reader.position = options.from ?? reader.position;
  let checkedTo = 0;
  let reread = 0;
  while (reread < MAX_REREAD) {
    const term = reader.read();
    const { start, stop, position: end } = reader;
    if (term === void 0 && stop === void 0) return;
    const verdict = stop ? recoverFromStop(source, start, stop) : end > checkedTo && checkEnding(source, start, end);
    if (verdict && "errors" in verdict) {
      for (const error of verdict.errors) onProblem(error.toProblem());
      if (options.keepsCutShort && term !== void 0 && reader.faults.length === 0) {
        yield { term, span: { source, offset: start, end }, isCutShort: true };
      }
      reader.position = verdict.resumeAt;
      reread += Math.max(0, (stop?.kind === "unfinished" ? source.text.length : end) - verdict.resumeAt);
      continue;
    }
    if (verdict) checkedTo = verdict.checkedTo;
    for (const fault of reader.faults) onProblem(fault.toProblem());
    if (term !== void 0 && reader.faults.length === 0) yield { term, span: { source, offset: start, end } };
  }
  const details = { fix: "Mend the mistakes above first.", span: { source, offset: reader.position } };
  onProblem(new KmError("syntax", "Too many forms are never closed, so the rest is not read.", details).toProblem());
}
function readTerm(text, options = {}) {
  const source = new Source("<text>", text);
  const refuse2 = ({ message, fix }) => {
    throw new KmError("syntax", message, { fix });
  };
  const forms = [...readForms(source, refuse2, options)];
  if (forms.length !== 1) refuse2({ message: `Expected one expression, but found ${forms.length}.` });
  return forms[0].term;
}
function isIncomplete(text) {
  const reader = new TermReader(new Source("<text>", text));
  while (reader.read() !== void 0) ;
  return reader.stop?.kind === "unfinished";
}

// src/km/syntax/allowances.ts
var MARK = /km-test\s+allow/;
var COMMENT = /^;+\s*km-test\s+allow(?![\w-])([^:]*):?(.*)$/s;
var allowancesBySource = /* @__PURE__ */ new WeakMap();
function allowancesIn(source) {
  let allowances = allowancesBySource.get(source);
  if (allowances === void 0) {
    allowances = MARK.test(source.text) ? [...readAllowances(source)] : [];
    allowancesBySource.set(source, allowances);
  }
  return allowances;
}
function* readAllowances(source) {
  let nextForm = 0;
  for (const { start, end } of lineComments(source.text)) {
    const [, codes, reason] = COMMENT.exec(source.text.slice(start, end)) ?? [];
    if (codes === void 0) continue;
    const { text, caret } = source.excerpt(start);
    const standsAlone = text.slice(0, caret).trim() === "";
    if (standsAlone && nextForm < end) nextForm = skipBlanks(source.text, end);
    const { line } = source.locate(standsAlone ? nextForm : start);
    for (const code2 of codes.split(",")) {
      yield { code: code2.trim(), reason: reason.trim(), line, span: { source, offset: start } };
    }
  }
}
function allowanceFor(source, line, code2) {
  return allowancesIn(source).find((each) => each.line === line && each.code === code2 && each.reason !== "");
}
function unusedAllowanceWarning({ code: code2, reason, line, span }) {
  const isWhole = code2 !== "" && reason !== "";
  return {
    severity: "warning",
    code: "unused-allow",
    message: isWhole ? `There is no ${code2} to allow on line ${line}.` : "This comment allows nothing, as it lacks a code or a reason.",
    fix: isWhole ? "Remove the comment, or put it on the line above the finding." : "Write ; km-test allow CODE: the reason.",
    ...placeAt(span)
  };
}

// src/km/syntax/decode.ts
var UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
var UTF8_SEQUENCE = /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]/g;
var LETTER_AND_PUNCTUATION = /^[\xc6-\xef][\x85\x92-\x94\xa0\xab\xae\xb4\xbb]+$/;
var WORD = /[^ \t\r\n]+/g;
var NOT_ASCII = /[\x80-\uffff]/;
var NOT_TEXT = /[^\t-\r -\uffff]/g;
function decodeText(bytes) {
  const wide = decodeUtf16(bytes);
  if (wide) return wide;
  const bom = bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191;
  const body = bom ? bytes.subarray(3) : bytes;
  try {
    return { text: UTF8.decode(body), encoding: "utf-8", bom };
  } catch {
    const raw = fromCodeUnits(body);
    if (bom || holdsUtf8(raw)) return { ...decodeMixed(raw), encoding: "utf-8", bom };
    return { text: raw, encoding: "latin1", bom };
  }
}
function isBinary(text) {
  if (text.search(NOT_TEXT) < 0) return false;
  let end = text.length;
  while (text[end - 1] === "\0") end--;
  const count = end - text.slice(0, end).replace(NOT_TEXT, "").length;
  return end === 0 || count > Math.max(2, end / 100);
}
function decodeUtf16(bytes) {
  const [first, second, third, fourth] = bytes;
  const bom = first === 255 && second === 254 || first === 254 && second === 255;
  const isLittleEndian = bom ? first === 255 : second === 0;
  const [zeros, letters] = isLittleEndian ? [second + fourth, first * third] : [first + third, second * fourth];
  if (!bom && !(zeros === 0 && letters > 0 && bytes.length % 2 === 0)) return void 0;
  const body = bytes.subarray(bom ? 2 : 0);
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  const units = new Uint16Array(body.length >> 1).map((_, i) => view.getUint16(2 * i, isLittleEndian));
  return { text: fromCodeUnits(units), encoding: isLittleEndian ? "utf-16le" : "utf-16be", bom };
}
function holdsUtf8(raw) {
  for (const [sequence] of raw.matchAll(UTF8_SEQUENCE)) if (!LETTER_AND_PUNCTUATION.test(sequence)) return true;
  return false;
}
function decodeMixed(raw) {
  const spellings = /* @__PURE__ */ new Map();
  const text = raw.replace(WORD, (spelling) => {
    if (!NOT_ASCII.test(spelling)) return spelling;
    const word = spelling.replace(UTF8_SEQUENCE, (sequence) => UTF8.decode(toBytes(sequence)));
    const known2 = spellings.get(word) ?? [];
    known2.push(spelling);
    spellings.set(word, known2);
    return word;
  });
  return { text, spellings };
}
function fromCodeUnits(units) {
  const chunk = 4096;
  let text = "";
  for (let at = 0; at < units.length; at += chunk) text += String.fromCharCode(...units.subarray(at, at + chunk));
  return text;
}
function toBytes(raw) {
  return new Uint8Array(raw.length).map((_, i) => raw.charCodeAt(i));
}
function encodeText({ text, encoding, bom, spellings }) {
  if (spellings) return toBytes((bom ? "\xEF\xBB\xBF" : "") + encodeMixed(text, spellings));
  const whole2 = bom ? `\uFEFF${text}` : text;
  if (encoding === "latin1") return encodeLatin1(whole2) ?? new TextEncoder().encode(whole2);
  if (encoding === "utf-8") return new TextEncoder().encode(whole2);
  const view = new DataView(new ArrayBuffer(2 * whole2.length));
  for (let i = 0; i < whole2.length; i++) view.setUint16(2 * i, whole2.charCodeAt(i), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
function encodeLatin1(text) {
  const bytes = toBytes(text);
  return decodeText(bytes).text === text ? bytes : void 0;
}
function encodeMixed(text, spellings) {
  const uses = /* @__PURE__ */ new Map();
  return text.replace(WORD, (word) => {
    if (!NOT_ASCII.test(word)) return word;
    const earlier = uses.get(word) ?? 0;
    uses.set(word, earlier + 1);
    return spellings.get(word)?.[earlier] ?? fromCodeUnits(new TextEncoder().encode(word));
  });
}

// src/km/syntax/equality.ts
function unwrap(term) {
  return term instanceof List && term.note?.wraps ? unwrap(term.items[0]) : term;
}
function sameTerm(left, right) {
  const a = unwrap(left);
  const b = unwrap(right);
  if (a === b) return true;
  if (a instanceof List) return b instanceof List && hashTerm(a) === hashTerm(b) && sameTerms(a.items, b.items);
  if (a instanceof Float) return b instanceof Float && a.value === b.value && a.isDouble === b.isDouble;
  if (a instanceof Ratio) return b instanceof Ratio && a.numerator === b.numerator && a.denominator === b.denominator;
  return false;
}
function sameTerms(a, b) {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !sameTerm(a[i], b[i])) return false;
  return true;
}
function hashTerm(term) {
  if (term instanceof Sym) return term.id;
  if (term instanceof List) {
    if (term.hash === 0) {
      if (term.note?.wraps) return hashTerm(term.items[0]);
      let hash2 = 17;
      const { items } = term;
      for (let i = 0; i < items.length; i++) {
        const item = items[i];
        hash2 = Math.imul(hash2, 739982445) + (item instanceof Sym ? item.id : hashTerm(item)) | 0;
      }
      term.hash = mix(0, hash2) || 1;
    }
    return term.hash;
  }
  if (typeof term === "number") return mix(3, term | 0);
  if (typeof term !== "string") return term instanceof Float ? mix(5, term.value * 1024 | 0) : 7;
  let hash = 11;
  for (let i = 0; i < term.length; i++) hash = mix(hash, term.charCodeAt(i));
  return hash;
}
function mix(hash, part) {
  const product2 = Math.imul(hash ^ part, 739982445) + 695872825;
  return (product2 ^ product2 >>> 15) & 1073741823;
}

// src/km/syntax/printer.ts
var MARKS2 = /* @__PURE__ */ new Map([
  [QUOTE, "'"],
  [FUNCTION, "#'"],
  [UNQUOTE, "#,"],
  [BACKQUOTE, "`"],
  [COMMA, ","],
  [COMMA_AT, ",@"]
]);
function printTerm(term, options = {}) {
  return print(term, options, false);
}
function print(term, options, inBackquote) {
  const { readably = true } = options;
  if (term instanceof Sym) return options.name?.(term) ?? printName(term, readably);
  if (typeof term === "string") return readably ? `"${term.replace(/["\\]/g, "\\$&")}"` : term;
  if (term instanceof Foreign) return term.print(readably);
  if (!(term instanceof List)) return formatNumber(term);
  const { items } = term;
  if (items.length === 0) return "NIL";
  const mark = items.length === 2 ? MARKS2.get(items[0]) : void 0;
  if (mark !== void 0 && (inBackquote || mark[0] !== ",")) {
    const inside = print(items[1], options, inBackquote || mark === "`");
    return mark + (mark === "," && /^[@.]/.test(inside) ? " " : "") + inside;
  }
  return `(${items.map((item) => print(item, options, inBackquote)).join(" ")})`;
}
function printName({ name, isKeyword }, readably) {
  const bare = isKeyword ? name.slice(1) : name;
  if (!readably) return bare;
  const needsBars = /[ \t\n\r\f()'"`,;|\\:]|^#|^\.*$/.test(bare) || !isKeyword && looksLikeNumber(bare);
  return needsBars ? `${isKeyword ? ":" : ""}|${bare.replace(/[|\\]/g, "\\$&")}|` : name;
}

// src/km/syntax/ranges.ts
var OPENER = /^(\(|#(?=\()|#\d*.|,[@.]|.)/s;
var COMMA2 = /^,[@.]?/;
function textIn({ source, offset, end }) {
  return source.text.slice(offset, end);
}
function textWith({ source, offset, end }, replacement) {
  return source.text.slice(0, offset) + replacement + source.text.slice(end);
}
function rangeOf({ source, offset }) {
  const end = source && readAt(source, offset)?.range.end;
  return source && end !== void 0 ? { source, offset, end } : void 0;
}
function itemSpans({ source, offset, items }) {
  if (source === void 0) return [];
  const opener = OPENER.exec(source.text.slice(offset, offset + 5))?.[0] ?? "";
  let position = offset + opener.length;
  const ranges = opener === "(" ? [] : [{ source, offset, end: position }];
  const reader = new TermReader(source);
  while (ranges.length < items.length) {
    const next = readAt(source, position, reader);
    if (next === void 0) break;
    const { range } = next;
    position = range.end;
    if (textIn(range) === "." && items[ranges.length] !== DOT) {
      const tail = readAt(source, position, reader)?.term;
      return tail instanceof List ? [...ranges, ...itemSpans(tail)] : ranges;
    }
    ranges.push(range);
  }
  return ranges;
}
var knownSpans = /* @__PURE__ */ new WeakMap();
function itemSpan(list2, index) {
  const spans = knownSpans.get(list2) ?? itemSpans(list2);
  knownSpans.set(list2, spans);
  return spans[index];
}
function readAt(source, from2, reader = new TermReader(source)) {
  const start = skipBlanks(source.text, from2);
  const comma = source.text[start] === "," ? COMMA2.exec(source.text.slice(start, start + 2))?.[0] ?? "" : "";
  reader.position = start + comma.length;
  const term = reader.read();
  if (term === void 0) return void 0;
  return { term, range: { source, offset: comma ? start : reader.start, end: reader.position } };
}

// src/km/syntax/reading.ts
function readForLoading(source, onProblem) {
  return untilNil(readForms(source, onProblem, { keepsCutShort: true }), (problem) => {
    if (!allowanceFor(source, problem.line, problem.code)) onProblem(problem);
  });
}
function* untilNil(forms, onProblem) {
  for (const form3 of forms) {
    if (form3.term !== NIL) {
      yield form3;
      continue;
    }
    if (isFollowed(form3.span)) {
      const message = "KM takes this for the end of the file, and loads nothing after it.";
      onProblem({ severity: "error", code: "top-level-nil", message, fix: "Remove it.", ...placeAt(form3.span) });
    }
    return;
  }
}
function isFollowed({ source, end }) {
  const mistakes = [];
  const [next] = readForms(source, (problem) => mistakes.push(problem), { from: end });
  return next !== void 0 || mistakes.length > 0;
}
function readAll(source) {
  const reading = [];
  for (const form3 of readForLoading(source, (problem) => reading.push(problem))) reading.push(form3);
  return reading;
}
function* replay(reading, onProblem) {
  for (const item of reading) {
    if ("term" in item) yield item;
    else onProblem(item);
  }
}

// src/km/terms/words.ts
var W = {
  a: sym("a"),
  an: sym("an"),
  some: sym("some"),
  the: sym("the"),
  of: sym("of"),
  with: sym("with"),
  every: sym("every"),
  has: sym("has"),
  alsoHas: sym("also-has"),
  hasDefinition: sym("has-definition"),
  theClass: sym("the-class"),
  is: sym("is"),
  isa: sym("isa"),
  not: sym("not"),
  clone: sym("clone"),
  evaluatePaths: sym("evaluate-paths"),
  inSituation: sym("in-situation"),
  comment: sym("comment"),
  comm: sym("comm"),
  at: sym("@"),
  star: sym("*"),
  nil: sym("nil"),
  t: sym("t"),
  T: sym("T"),
  Self: sym("Self"),
  SubSelf: sym("SubSelf"),
  It: sym("It"),
  It2: sym("It2"),
  TheValue: sym("TheValue"),
  TheValues: sym("TheValues"),
  TheSituation: sym("TheSituation"),
  set: sym(":set"),
  seq: sym(":seq"),
  bag: sym(":bag"),
  args: sym(":args"),
  pair: sym(":pair"),
  triple: sym(":triple"),
  function: sym(":function"),
  default: sym(":default"),
  incomplete: sym(":incomplete"),
  unify: sym("&"),
  unifyEagerly: sym("&!"),
  unifyRelated: sym("&+"),
  unifyRelatedEagerly: sym("&+!"),
  canUnify: sym("&?"),
  canUnifyRelated: sym("&+?"),
  unifySets: sym("&&"),
  unifySetsEagerly: sym("&&!"),
  equate: sym("=="),
  distinct: sym("/=="),
  equals: sym("="),
  differs: sym("/="),
  less: sym("<"),
  greater: sym(">"),
  mustBeA: sym("must-be-a"),
  never: sym("<>"),
  constraint: sym("constraint"),
  possibleValues: sym("possible-values"),
  atMost: sym("at-most"),
  exactly: sym("exactly"),
  setConstraint: sym("set-constraint"),
  retainExpr: sym("retain-expr"),
  noInheritance: sym("no-inheritance"),
  instanceOf: sym("instance-of"),
  instances: sym("instances"),
  lockedInstanceOf: sym("locked-instance-of"),
  superclasses: sym("superclasses"),
  subclasses: sym("subclasses"),
  subslots: sym("subslots"),
  superslots: sym("superslots"),
  memberOf: sym("member-of"),
  domain: sym("domain"),
  range: sym("range"),
  inverse: sym("inverse"),
  cardinality: sym("cardinality"),
  fluentStatus: sym("fluent-status"),
  called: sym("called"),
  uniquelyCalled: sym("uniquely-called"),
  name: sym("name"),
  assertions: sym("assertions"),
  eagerSlots: sym("slots-to-opportunistically-evaluate"),
  supersituations: sym("supersituations"),
  prevSituation: sym("prev-situation"),
  nextSituation: sym("next-situation"),
  prototypes: sym("prototypes"),
  prototypeOf: sym("prototype-of"),
  prototypeScope: sym("prototype-scope"),
  participants: sym("prototype-participants"),
  participantOf: sym("prototype-participant-of"),
  clonedFrom: sym("cloned-from"),
  cloneBuiltFrom: sym("clone-built-from"),
  projectedFrom: sym("projected-from"),
  Thing: sym("Thing"),
  Class: sym("Class"),
  Slot: sym("Slot"),
  Number: sym("Number"),
  Situation: sym("Situation"),
  Theory: sym("Theory"),
  Global: sym("*Global"),
  Fluent: sym("*Fluent"),
  NonFluent: sym("*Non-Fluent"),
  InertialFluent: sym("*Inertial-Fluent")
};
function syms(names2) {
  return names2.trim().split(/\s+/).map(sym);
}
var WordSet = class {
  constructor(names2, ...others2) {
    this.members = [...names2 ? syms(names2) : [], ...others2.flatMap((other) => other.members)];
    this.flags = new Uint8Array(Math.max(...this.members.map((member) => member.id)) + 1);
    for (const member of this.members) this.flags[member.id] = 1;
  }
  has(term) {
    return term instanceof Sym && term.id < this.flags.length && this.flags[term.id] === 1;
  }
};
var NameTable = class {
  constructor(entries = []) {
    this.entries = [];
    for (const [name, value] of entries) this.set(name, value);
  }
  get(term) {
    return term instanceof Sym && term.id < this.entries.length ? this.entries[term.id] : void 0;
  }
  set({ id }, value) {
    if (id >= this.entries.length) this.entries = this.entries.concat(Array(id + 64).fill(void 0));
    this.entries[id] = value;
  }
};
var RESERVED = new WordSet(`
  a an some the every of with instance a+ the+ thelast the-class the1 the2 the3 theN theNth
  has now-has also-has also-hasnt has-definition now-has-definition delete clone a-prototype evaluate-paths
  must-be-a mustnt-be-a possible-values excluded-values at-least at-most exactly constraint set-constraint set-filter
  <> retain-expr no-inheritance sanity-check constraints-for rules-for
  forall forall2 forall-seq forall-seq2 forall-bag forall-bag2 allof allof2 oneof oneof2 theoneof theoneof2
  in where must It It2 if then else and or not has-value numberp anonymous-instancep fluent-instancep
  is isa are includes is-superset-of covers is-covered-by subsumes is-subsumed-by
  & && &? &+ &+? &+! &! &&! = === /= + - / ^ >= <= append reverse bag seq
  :set :seq :bag :args :triple :pair :function :default quote evaluate ignore-result
  in-situation in-every-situation end-situation curr-situation do do-and-next do-script do-plan new-context
  in-theory end-theory see-theory hide-theory visible-theories
  print format km-format andify make-sentence make-phrase get-justification comm @
  showme showme-here showme-all evaluate-all spy unspy trace untrace`);

// src/km/terms/traits.ts
var Trait = {
  /** Every name and list has this one. */
  any: 1,
  anonymous: 2,
  self: 4,
  /** A word that a quantifier or a constraint replaces: `It`, `?x`, `TheValue`… */
  placeholder: 8,
  unquote: 16,
  /** `a`, `an` or `some`. */
  article: 32,
  /** A note with tags or a path. */
  noted: 64,
  tagged: 128,
  /** A tag or a source mark that is still an item of its list, as it was read. */
  writtenNote: 256,
  /** A note whose heir is still `Self`. */
  heirless: 512
};
var AWAITS_SELF = Trait.self | Trait.heirless;
var PLACEHOLDERS = new WordSet("It It2 TheValue TheValues TheSituation SubSelf");
var ARTICLES = new WordSet("a an some");
var MAX_TERM_SIZE = 1e7;
var FIRST_NAME_BIT = 10;
var NAME_BITS = 20;
function nameBit(name) {
  return 1 << FIRST_NAME_BIT + name.id % NAME_BITS;
}
function nameTraits(name) {
  if (name.isAnonymous) return Trait.any | Trait.anonymous | nameBit(name);
  if (name === W.Self) return Trait.any | Trait.self;
  if (name.isVariable || PLACEHOLDERS.has(name)) return Trait.any | Trait.placeholder;
  if (name.isTag || name === W.comm || name === W.at) return Trait.any | Trait.writtenNote;
  if (name === UNQUOTE) return Trait.any | Trait.unquote;
  return ARTICLES.has(name) ? Trait.any | Trait.article : Trait.any;
}
function findTraits(term) {
  term.traits = term instanceof Sym ? nameTraits(term) : listTraits(term);
  return term.traits;
}
function traitsOf(term) {
  return term instanceof List || term instanceof Sym ? term.traits || findTraits(term) : 0;
}
function listTraits(term) {
  const { items, note } = term;
  let traits = Trait.any;
  let size = items.length;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item instanceof Sym) traits |= item.traits || findTraits(item);
    else if (item instanceof List) {
      traits |= item.traits || findTraits(item);
      size += item.size;
    }
  }
  if (size > MAX_TERM_SIZE) {
    throw new KmError("size-limit", `An expression or a value has more than ${MAX_TERM_SIZE} parts.`);
  }
  term.size = size;
  if (items[0] === COMMA || items[0] === COMMA_AT) return Trait.any;
  if (note === void 0) return traits;
  for (const tag of note.tags) traits |= Trait.noted | Trait.tagged | traitsOf(tag.self);
  if (note.heir !== void 0) traits |= note.heir === W.Self ? Trait.heirless : traitsOf(note.heir);
  return note.path ? traits | Trait.noted : traits;
}
function hasTrait(term, trait) {
  return (traitsOf(term) & trait) !== 0;
}
function replaceNames(term, trait, replace2) {
  if ((traitsOf(term) & trait) === 0) return term;
  return term instanceof List ? replaceInList(term, trait, replace2) : replace2(term);
}
function replaceInList(term, trait, replace2) {
  const items = replaceInEach(term.items, trait, replace2);
  const note = term.note && replaceInNote(term.note, trait, replace2);
  return items === term.items && note === term.note ? term : new List(items, term.source, term.offset, note);
}
function replaceInEach(terms2, trait, replace2) {
  let copy;
  for (let i = 0; i < terms2.length; i++) {
    const term = terms2[i];
    let replaced = term;
    if (term instanceof Sym) {
      if ((term.traits || findTraits(term)) & trait) replaced = replace2(term);
    } else if (term instanceof List && (term.traits || findTraits(term)) & trait) {
      replaced = replaceInList(term, trait, replace2);
    }
    if (replaced === term) continue;
    copy ??= terms2.slice();
    copy[i] = replaced;
  }
  return copy ?? terms2;
}
function replaceInNote(note, trait, replace2) {
  const heir = note.heir === void 0 || note.heir === W.Self ? note.heir : replaceNames(note.heir, trait, replace2);
  return withNames(note, heir, replaceInTags(note.tags, trait, replace2));
}
function replaceInTags(tags, trait, replace2) {
  if (tags.length === 0) return tags;
  const replaced = tags.map((tag) => ({ ...tag, self: replaceNames(tag.self, trait, replace2) }));
  return replaced.every((tag, i) => tag.self === tags[i].self) ? tags : replaced;
}
function withNames(note, heir, tags) {
  if (heir === note.heir && tags === note.tags) return note;
  return { tags, path: note.path, heir, rule: note.rule, wraps: note.wraps };
}
function substitute(term, name, value) {
  const trait = traitsOf(name) & ~Trait.any || Trait.any;
  return replaceNames(term, trait, (found) => found === name ? value : found);
}
function withSelf(terms2, self) {
  let copy;
  for (let i = 0; i < terms2.length; i++) {
    const term = terms2[i];
    if (term !== W.Self && !(term instanceof List && (term.traits || findTraits(term)) & AWAITS_SELF)) continue;
    copy ??= terms2.slice();
    copy[i] = term instanceof List ? listWithSelf(term, self) : self;
  }
  return copy ?? terms2;
}
function listWithSelf(term, self) {
  const note = term.note && noteWithSelf(term.note, self);
  const bound = new List(withSelf(term.items, self), term.source, term.offset, note);
  if ((term.traits & Trait.self) === 0) bound.hash = term.hash;
  if (self instanceof Sym && self !== W.Self) {
    bound.traits = term.traits & ~AWAITS_SELF | traitsOf(self);
    bound.size = term.size;
  }
  return bound;
}
function noteWithSelf(note, self) {
  const tags = note.tags.length > 0 ? replaceInTags(note.tags, Trait.self, () => self) : note.tags;
  return withNames(note, note.heir === W.Self ? self : note.heir, tags);
}

// src/km/terms/notes.ts
var LONE_HEADS = new WordSet(":seq :bag :args :triple :pair :function no-inheritance");
var BLANK2 = { tags: [], path: void 0, heir: void 0, rule: void 0, wraps: false };
function noted(items, at, changes) {
  const old = at?.note ?? BLANK2;
  const { tags = old.tags, path = old.path, heir = old.heir, rule = old.rule } = changes;
  const wraps = items.length === 1 && (tags.length > 0 || path !== void 0) && !LONE_HEADS.has(items[0]);
  return new List(items, at?.source, at?.offset, { tags, path, heir, rule, wraps });
}
function rebuilt(at, items) {
  return at.note ? noted(items, at, {}) : list(items, at);
}
function isTag2(term) {
  return term instanceof Sym && term.isTag && term.name.endsWith("]");
}
function liftNotes(term) {
  if (!(term instanceof List) || !hasTrait(term, Trait.writtenNote) || takesTagsAsData(term)) return term;
  const items = [];
  const tags = [];
  let path;
  for (const item of term.items) {
    if (isTag2(item)) tags.push({ name: item, self: W.Self });
    else if (startsWith(item, W.at)) path = list(item.items.slice(2));
    else if (startsWith(item, W.comm) && isTag2(item.items[1])) tags.push(writtenTag(item.items[1], item));
    else items.push(liftNotes(item));
  }
  if (items.length === 0) return NIL;
  return tags.length > 0 || path ? noted(items, term, { tags, path }) : rebuilt(term, items);
}
function writtenTag(name, { items: [, , self = W.Self, subslot] }) {
  return subslot instanceof Sym ? { name, self, subslot } : { name, self };
}
var TAG_READERS = new WordSet("comment show-comment explanation");
function takesTagsAsData({ items: [head, second] }) {
  return TAG_READERS.has(head) && (isTag2(second) || startsWith(second, W.triple));
}
function readsTags({ items: [head, , body] }) {
  return TAG_READERS.has(head === W.inSituation && body instanceof List ? body.items[0] : head);
}
function withoutInnerTags(form3) {
  const untagged = (term) => term instanceof List && hasTrait(term, Trait.tagged) ? noted(term.items.map(untagged), term, { tags: [] }) : term;
  return form3.items.some((item) => hasTrait(item, Trait.tagged)) ? rebuilt(form3, form3.items.map(untagged)) : form3;
}
function plain(term) {
  if (!(term instanceof List) || !hasTrait(term, Trait.noted)) return term;
  return term.note?.wraps ? plain(term.items[0]) : list(term.items.map(plain), term);
}
function withWrittenTags(term, write = (tag) => tag.name) {
  if (!(term instanceof List) || !hasTrait(term, Trait.tagged)) return plain(term);
  const items = term.items.map((item) => withWrittenTags(item, write));
  const tags = term.note?.tags ?? [];
  return term.note?.wraps && tags.length === 0 ? items[0] : list([...items, ...tags.map(write)], term);
}
function tagsIn(term) {
  if (!(term instanceof List) || !hasTrait(term, Trait.tagged)) return [];
  return [...term.items.flatMap(tagsIn), ...term.note?.tags ?? []];
}
function sameTag(a, b) {
  return a.name === b.name && a.subslot === b.subslot && sameTerm(a.self, b.self);
}
function identical(a, b) {
  return a === b || !(a instanceof Sym) && sameTerm(a, b) && sameNotesThroughout(a, b);
}
function sameNotesThroughout(a, b) {
  if (!hasTrait(a, Trait.noted) && !hasTrait(b, Trait.noted)) return true;
  if (!(a instanceof List && b instanceof List) || !sameNote(a, b)) return false;
  return a.items.every((item, i) => sameNotesThroughout(item, b.items[i]));
}
function sameNote({ note: a = BLANK2 }, { note: b = BLANK2 }) {
  if (a.tags.length !== b.tags.length || !a.tags.every((tag, i) => sameTag(tag, b.tags[i]))) return false;
  return sameTerm(a.heir ?? NIL, b.heir ?? NIL) && sameTerm(a.path ?? NIL, b.path ?? NIL);
}

// src/km/terms/term-lists.ts
var NONE = [];
var SHORT = 16;
var TermBag = class {
  constructor(terms2 = NONE) {
    this.buckets = /* @__PURE__ */ new Map();
    for (const term of terms2) this.add(term);
  }
  has(term) {
    return (this.entry(term)?.count ?? 0) > 0;
  }
  /** True if the bag did not hold the term yet. */
  add(term) {
    const entry = this.entry(term);
    if (entry) {
      entry.count++;
      return entry.count === 1;
    }
    const hash = hashTerm(term);
    this.buckets.set(hash, [...this.buckets.get(hash) ?? NONE, { term, count: 1 }]);
    return true;
  }
  /** Takes one copy out, if there is one. */
  take(term) {
    const entry = this.entry(term);
    if (entry === void 0 || entry.count === 0) return false;
    entry.count--;
    return true;
  }
  entry(term) {
    return this.buckets.get(hashTerm(term))?.find((entry) => identical(entry.term, term));
  }
};
function indexOf(terms2, term) {
  if (term instanceof Sym) return terms2.indexOf(term);
  for (let i = 0; i < terms2.length; i++) if (identical(term, terms2[i])) return i;
  return -1;
}
function includes(terms2, term) {
  return indexOf(terms2, term) >= 0;
}
function identicalLists(a, b) {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!identical(a[i], b[i])) return false;
  return true;
}
function memberTest(terms2, times) {
  if (terms2.length <= SHORT || times <= SHORT) return (term) => includes(terms2, term);
  const bag = new TermBag(terms2);
  return (term) => bag.has(term);
}
function without(terms2, unwanted) {
  if (unwanted.length === 0 || terms2.length === 0) return terms2;
  const isUnwanted = memberTest(unwanted, terms2.length);
  return terms2.filter((term) => !isUnwanted(term));
}
function isSubset(part, whole2) {
  return part.every(memberTest(whole2, part.length));
}
function sameSet(a, b) {
  return isSubset(a, b) && isSubset(b, a);
}
function cancelShared(left, right, mayPair = () => true) {
  if (left.length > SHORT && right.length > SHORT) return cancelByCounting(left, right, mayPair);
  const restOfLeft = [];
  const restOfRight = right.slice();
  for (let position = 0; position < left.length; position++) {
    const term = left[position];
    const index = mayPair(term, position) ? indexOf(restOfRight, term) : -1;
    if (index < 0) restOfLeft.push(term);
    else restOfRight.splice(index, 1);
  }
  return [restOfLeft, restOfRight];
}
function cancelByCounting(left, right, mayPair) {
  const inLeft = new TermBag(left.filter(mayPair));
  const inRight = new TermBag(right);
  const restOfLeft = [];
  const restOfRight = [];
  for (const [position, term] of left.entries()) {
    const isPaired = mayPair(term, position) && inRight.take(term);
    if (!isPaired) restOfLeft.push(term);
  }
  for (const term of right) {
    const isPaired = inLeft.take(term);
    if (!isPaired) restOfRight.push(term);
  }
  return [restOfLeft, restOfRight];
}
function isSubbag(part, whole2) {
  if (part.length > whole2.length) return false;
  if (part.length <= 1) return part.length === 0 || includes(whole2, part[0]);
  if (!includes(whole2, part[0]) || cancelShared(part, whole2)[0].length > 0) return false;
  const expressions = part.slice(1).filter((term) => term instanceof List);
  const shared = new Set(expressions.length > 0 ? whole2 : NONE);
  return expressions.every((expression) => shared.has(expression));
}
function distinct(terms2) {
  if (terms2.length < 2) return terms2;
  const seen = terms2.length > SHORT ? new TermBag() : void 0;
  const kept = [];
  for (const term of terms2) {
    const isNew = seen ? seen.add(term) : !includes(kept, term);
    if (isNew) kept.push(term);
  }
  return kept;
}
function distinctLast(terms2) {
  return terms2.length < 2 ? terms2 : distinct(terms2.toReversed()).toReversed();
}
function concat(a, b) {
  if (a.length === 0) return b;
  return b.length === 0 ? a : [...a, ...b];
}
function gather(items, results2) {
  if (items.length === 1) return results2(items[0]);
  const all = [];
  for (let i = 0; i < items.length; i++) {
    const found = results2(items[i]);
    for (let j = 0; j < found.length; j++) all.push(found[j]);
  }
  return all;
}

// src/km/store/frame.ts
var FACETS = ["ownDefinition", "own", "memberDefinition", "member"];
function newestFirst(stack) {
  const items = [];
  for (let rest = stack; rest; rest = rest.below) items.push(rest.top);
  return items;
}
function stackOf(newestFirstItems) {
  return newestFirstItems.reduceRight((below, top) => ({ top, below }), void 0);
}
var SEARCHES_PER_INDEX = 64;
var Cell = class {
  constructor(slot) {
    this.slot = slot;
    this.values = NONE;
    /** False while nobody else holds `values`, so that it can grow in place. */
    this.isShared = true;
    /** The journal's stamp when the cell was last saved. */
    this.savedAt = 0;
    /** `values` with unified names replaced, as of a version of the bindings. */
    this.resolved = NONE;
    this.resolvedAt = 0;
    /** The names among `values`, once the cell has been searched often. */
    this.index = void 0;
    this.searches = 0;
  }
  holds(name) {
    if (++this.searches <= SEARCHES_PER_INDEX) return this.values.includes(name);
    this.index ??= new Set(this.values);
    return this.index.has(name);
  }
};
var Layer = class {
  constructor() {
    this.own = NONE;
    this.member = NONE;
    this.ownDefinition = NONE;
    this.memberDefinition = NONE;
    this.marks = void 0;
    /** The `bit` of each slot that has ever had a cell here. Most reads find nothing, and this tells them at once. */
    this.slotBits = 0;
  }
};
var NO_EXTRAS = {
  definedClasses: void 0,
  definedInstances: void 0,
  scopedPrototypes: void 0,
  prototypeText: void 0,
  comment: void 0,
  placements: void 0
};
var Frame = class extends Layer {
  constructor(name) {
    super();
    this.name = name;
    this.layers = void 0;
    /** What the name has been unified with. Its own slots are never read again. */
    this.binding = void 0;
    this.boundAt = 0;
    /** The names that were unified into this one. */
    this.aliases = NONE;
    /** When the KB first said something about the name; 0 if it has not. */
    this.knownAt = 0;
    this.isGenerated = false;
    /** Some frame has, or had, a slot of this name. */
    this.isUsedAsSlot = false;
    /** Equals the context's number while the frame is in it. */
    this.context = 0;
    this.marksClearedAt = 0;
    /** Clearing every frame's marks at or before this time has left this frame's alone. */
    this.marksSparedUntil = 0;
    /** The `(a …)` expressions that made this instance, or that it has been unified with. */
    this.origins = NONE;
    this.reasons = void 0;
    this.extras = NO_EXTRAS;
    /** Some class names, or once named, this one as a superclass. */
    this.mayHaveSubclasses = false;
    /** Follows the cell of `prototype-participant-of`, and so is not logged. */
    this.isParticipant = false;
    // These belong to the store's caches.
    /** The global `instance-of`, once it has been found to hold only names of classes. */
    this.plainClasses = void 0;
    /** Set for good once a rule holds this anonymous name. */
    this.mayBeInRules = false;
    /** The version of the taxonomy under which a cached lineage last passed through this class. */
    this.inLineageAt = 0;
    /** The version of the slots that the last change to this one's declaration began. */
    this.declaredAt = 0;
  }
};
function cellsOf(layer, facet) {
  if (facet === "own") return layer.own;
  if (facet === "member") return layer.member;
  return facet === "ownDefinition" ? layer.ownDefinition : layer.memberDefinition;
}
function hasCells(layer) {
  return layer !== void 0 && FACETS.some((facet) => layer[facet].length > 0);
}
function copyLayer(from2, to) {
  for (const facet of FACETS) {
    to[facet] = from2[facet].map((cell) => Object.assign(new Cell(cell.slot), { values: cell.values.slice() }));
  }
  to.marks = from2.marks;
  to.slotBits = from2.slotBits;
  return to;
}
function copyFrame(frame) {
  const copy = copyLayer(frame, Object.assign(new Frame(frame.name), frame));
  copy.layers = frame.layers && new Map([...frame.layers].map(([name, layer]) => [name, copyLayer(layer, new Layer())]));
  return copy;
}

// src/km/store/built-ins.ts
function grouped(text) {
  const table = /* @__PURE__ */ new Map();
  for (const line of text.trim().split("\n")) {
    const [value, names2] = line.split(":");
    for (const name of syms(names2)) table.set(name, sym(value.trim()));
  }
  return table;
}
function paired(text) {
  return new Map(syms(text).map((name, index, all) => [name, all[index ^ 1]]));
}
var BAG_AGGREGATES = new WordSet("min max sum average difference product quotient");
var SET_AGGREGATES = new WordSet("first second third fourth fifth last unification set-unification append number");
var AGGREGATES = new WordSet("", BAG_AGGREGATES, SET_AGGREGATES);
var SLOT_SWITCHES = new WordSet(`cardinality inverse fluent-status ignore-inverses remove-subsumers
  remove-subsumees inherit-with-overrides simple-inherit-with-overrides combine-values-by-appending dont-cache-values`);
var SINGLE_VALUED_SLOTS = new WordSet(
  `aggregation-function inverse2 inverse3 seq-length bag-length after-situation-of prototype-participant-of
  uniquely-called nowexists abs log exp sqrt floor`,
  SLOT_SWITCHES,
  AGGREGATES
);
var SET_AGGREGATION_SLOT = sym("Set-Aggregation-Slot");
var BAG_AGGREGATION_SLOT = sym("Bag-Aggregation-Slot");
var ACTION_LISTS = new WordSet("add-list del-list pcs-list ncs-list");
var BUILT_IN_SLOTS = new WordSet(
  `domain range domain-of range-of fluent-status-of element-type element-type-of elements members member-of
  superclasses subclasses instances instance-of locked-instance-of locked-instances classes subslots superslots
  all-instances all-prototypes all-classes all-superclasses all-subclasses all-supersituations all-subslots
  most-specific most-general supersituations subsituations prev-situation next-situation block-projection-for
  before-situation before-situation-of after-situation assertions slots-to-opportunistically-evaluate
  prototypes prototype-of prototype-scope prototype-participants cloned-from has-clones clone-built-from
  has-built-clones called name == /== < >`,
  SINGLE_VALUED_SLOTS,
  ACTION_LISTS
);
var PLAIN_SLOTS = new WordSet(
  `domain range domain-of range-of arity id inverse2 inverse3 slots-to-opportunistically-evaluate
  superclasses subclasses instances instance-of locked-instances locked-instance-of members member-of
  supersituations subsituations subslots superslots block-projection-for called uniquely-called
  prototypes prototypes-of prototype-participants prototype-participant-of
  clone-built-from has-built-clones cloned-from has-clones`,
  SLOT_SWITCHES
);
var APPENDING_SLOTS = new WordSet("> < /== == prototype-scope", ACTION_LISTS, PLAIN_SLOTS);
var SLOTS_WITHOUT_INVERSES = new WordSet(
  `prototype-scope cardinality aggregation-function inherit-with-overrides simple-inherit-with-overrides called
  uniquely-called arity nowexists block-projection-for remove-subsumers remove-subsumees :incomplete
  combine-values-by-appending dont-cache-values ignore-inverses name ==`,
  ACTION_LISTS
);
var CLONE_LINKS = new WordSet("cloned-from clone-built-from has-clones has-built-clones");
var BUILT_IN_INVERSES = paired(`inverse inverse  inverse2 inverse2  inverse3 inverse3  /== /==
  instances instance-of  locked-instances locked-instance-of  subslots superslots  subclasses superclasses
  subsituations supersituations  next-situation prev-situation  members member-of  prototypes prototype-of
  prototype-participants prototype-participant-of  cloned-from has-clones  clone-built-from has-built-clones`);
var BUILT_IN_SECOND_INVERSES = paired("next-situation after-situation  prev-situation before-situation");
var BUILT_IN_SUPERCLASS = grouped(`
  Thing: Number Sequence Partition Slot Aggregate Class String Boolean Situation Cardinality Fluent-Status
  Thing: Bag Theory Function
  Number: Integer
  Sequence: Pair Triple
  Partition: Exhaustive-Partition
  Slot: Aggregation-Slot
  Aggregation-Slot: Set-Aggregation-Slot Seq-Aggregation-Slot Bag-Aggregation-Slot`);
var BUILT_IN_CLASSES = new WordSet(["Thing", ...[...BUILT_IN_SUPERCLASS.keys()].map((c) => c.name)].join(" "));
var CLASS_OF_CONSTANT = grouped(`
  Boolean: t f
  Fluent-Status: *Fluent *Non-Fluent *Inertial-Fluent
  Situation: *Global`);
var CARDINALITIES = new WordSet("1-to-N 1-to-1 N-to-1 N-to-N");
var FLUENT_STATUSES = new WordSet("*Fluent *Inertial-Fluent *Non-Fluent");
var BUILT_IN_INSTANCES = new WordSet("t f T *Global", CARDINALITIES, FLUENT_STATUSES);
var BUILT_IN_FRAMES = new WordSet("", BUILT_IN_SLOTS, BUILT_IN_CLASSES, BUILT_IN_INSTANCES);
var TIMELESS_CLASSES = syms("Situation Slot Partition Theory");
function builtInClassOf(name) {
  if (!BUILT_IN_FRAMES.has(name)) return void 0;
  if (SET_AGGREGATES.has(name)) return SET_AGGREGATION_SLOT;
  if (BAG_AGGREGATES.has(name)) return BAG_AGGREGATION_SLOT;
  return BUILT_IN_SLOTS.has(name) ? W.Slot : CLASS_OF_CONSTANT.get(name);
}

// src/km/store/reads.ts
var Aspect = {
  /** All that is kept under the name apart from slots: whether it is known, what it was unified with, and the like. */
  standing: 1,
  /** Some of its own slots, of its rules, or of its definition. Which ones, `slot` tells. */
  facts: 2,
  rules: 4,
  definition: 8,
  /** The same, but all the slots at once, in their order. */
  allFacts: 16,
  allRules: 32,
  allDefinition: 64,
  /** A slot of this name was read, on some frame. */
  slot: 128,
  /** As a Lisp function, variable or type, or for its property list. */
  lisp: 256,
  /** Its instances or its subclasses. Nearly all work reads some class's, and `facts` would then stand for every class's. */
  below: 512,
  allBelow: 4096
};
var CONTEXT = sym("the context");
function aspectOf(facet) {
  if (facet === "member") return Aspect.rules;
  return facet === "memberDefinition" ? Aspect.definition : Aspect.facts;
}
function aspectOfSlot(slot, facet) {
  return facet === "own" && (slot === W.instances || slot === W.subclasses) ? Aspect.below : aspectOf(facet);
}
function whole(aspect) {
  return aspect << 3;
}
function aspectOfAll(facet) {
  return whole(facet === "own" ? Aspect.facts | Aspect.below : aspectOf(facet));
}
function joinReads(all) {
  const aspects = /* @__PURE__ */ new Map();
  for (const reads of all) {
    for (const [name, aspect] of reads.aspects) aspects.set(name, aspect | (aspects.get(name) ?? 0));
  }
  return { aspects, isTotal: all.some(({ isTotal }) => isTotal) };
}
var ALWAYS_READ = [W.superclasses, W.instanceOf, ...SLOT_SWITCHES.members];
var ReadLog = class {
  constructor() {
    /** Counts the pieces of work, so that a cache can tell whether it has noted its reads for this one. */
    this.turn = 0;
    /** The store's clock when this piece of work began. */
    this.startedAt = 0;
    this.byId = new Uint16Array(0);
    this.names = [];
    this.isTotal = false;
  }
  start(time) {
    this.startedAt = time;
    this.turn++;
    for (const { id } of this.names) this.byId[id] = 0;
    this.names = [];
    this.isTotal = false;
    for (const slot of ALWAYS_READ) this.note(slot, Aspect.slot);
  }
  note(name, aspect) {
    const { id } = name;
    if (id >= this.byId.length) this.grow(id);
    const known2 = this.byId[id];
    if (known2 === 0) this.names.push(name);
    this.byId[id] = known2 | aspect;
  }
  noteAll() {
    this.isTotal = true;
  }
  /** What has been noted since the start. */
  reads() {
    const aspects = /* @__PURE__ */ new Map();
    for (const name of this.names) aspects.set(name, this.byId[name.id]);
    return { aspects, isTotal: this.isTotal };
  }
  grow(id) {
    const larger = new Uint16Array(2 * id + 1024);
    larger.set(this.byId);
    this.byId = larger;
  }
};
function hasReadLisp({ aspects }, name) {
  return ((aspects.get(name) ?? 0) & Aspect.lisp) !== 0;
}

// src/km/terms/shapes.ts
var STRUCTURES = new WordSet(":seq :bag :args :triple :pair :function");
var VALUE_CONSTRAINTS = new WordSet(
  "must-be-a mustnt-be-a <> possible-values excluded-values constraint no-inheritance retain-expr"
);
var SET_CONSTRAINTS = new WordSet("at-least at-most exactly set-constraint sometimes set-filter");
var CONSTRAINTS = new WordSet("", VALUE_CONSTRAINTS, SET_CONSTRAINTS);
var TRUE = [W.t];
function truth(holds2) {
  return holds2 ? TRUE : NONE;
}
function headOf(term) {
  return term instanceof List ? term.items[0] : void 0;
}
function operatorOf(term) {
  return term instanceof List && term.items.length > 1 ? term.items[1] : void 0;
}
function isHeaded(term, head) {
  return term instanceof List && term.items[0] === head;
}
function isFrame(term) {
  return term instanceof Sym && term.isFrame;
}
function isAnonymous(term) {
  return term instanceof Sym && term.isAnonymous;
}
function isNothing(term) {
  return term === NIL || term === W.nil;
}
function isStructure(term) {
  return term instanceof List && STRUCTURES.has(term.items[0]);
}
function isTriple(term) {
  return isHeaded(term, W.triple) && term.items.length === 4;
}
function isQuoted(term) {
  return isHeaded(term, QUOTE) && term.items.length === 2;
}
function isExistential(term) {
  return term instanceof List && (term.items[0] === W.a || term.items[0] === W.some);
}
function isClassDescription(term) {
  return isHeaded(term, W.theClass) || isQuoted(term) && isHeaded(term.items[1], W.every);
}
function isConstraint(term) {
  return term instanceof List ? CONSTRAINTS.has(term.items[0]) : term === W.incomplete;
}
function isValueConstraint(term) {
  return term instanceof List && VALUE_CONSTRAINTS.has(term.items[0]);
}
function isSetConstraint(term) {
  return term instanceof List && SET_CONSTRAINTS.has(term.items[0]);
}
function isLiteral(term, inStructure = false) {
  if (!(term instanceof List) || term === NIL) return term !== W.star;
  if (isQuoted(term)) return !hasTrait(term, Trait.unquote);
  if (term.items[0] === W.theClass) return true;
  const isSet = inStructure && term.items[0] === W.set;
  if (!(isSet || STRUCTURES.has(term.items[0])) || term.note?.path || term.note?.tags.length) return false;
  for (const item of term.items) if (!isLiteral(item, !isSet)) return false;
  return true;
}
function isValue(term) {
  if (!(term instanceof List) || term === NIL) return true;
  const head = term.items[0];
  return STRUCTURES.has(head) || head === W.set || head === W.theClass || isQuoted(term) || CONSTRAINTS.has(head);
}
function pack(values3) {
  if (values3.length === 1) return values3[0];
  return values3.length === 0 ? NIL : list([W.set, ...values3]);
}
function unpack(term) {
  if (isNothing(term)) return NONE;
  return isHeaded(term, W.set) ? term.items.slice(1) : [term];
}
function firstArgument(term) {
  return isHeaded(term, W.args) ? term.items[1] ?? NIL : term;
}
function slotQuery(slot, frame) {
  return new List([W.the, slot, W.of, frame]);
}
function isSlotQuery(term) {
  return isHeaded(term, W.the) && term.items.length === 4 && term.items[2] === W.of;
}
function infix(left, operator, right) {
  return new List([left, operator, right]);
}
function quoted(term) {
  return new List([QUOTE, term]);
}
var CONTROL_FORMS = new WordSet(`if forall allof oneof theoneof forall-seq forall-bag forall2 allof2 oneof2 theoneof2
  forall-seq2 forall-bag2 :set :seq :bag :args :triple :pair :function`);
var ASSERTING_WORDS = new WordSet("a an some has has-definition now-has == &");
function looksLikeAssertion(form3) {
  if (!(form3 instanceof List)) return false;
  for (const item of form3.items) if (ASSERTING_WORDS.has(item)) return true;
  return isHeaded(form3, W.inSituation) && looksLikeAssertion(form3.items[2]);
}

// src/km/store/settled-slots.ts
var SettledSlots = class {
  /** `era` must change whenever something other than a write to a slot may have changed an answer. */
  constructor(currentEra) {
    this.currentEra = currentEra;
    this.byFrame = /* @__PURE__ */ new Map();
    this.situations = /* @__PURE__ */ new Set();
    this.era = "";
  }
  historyOf(frame, slot) {
    if (this.byFrame.size > 0 && this.era !== this.currentEra()) this.clear();
    return this.byFrame.get(frame)?.get(slot);
  }
  get(frame, slot, situation) {
    return this.historyOf(frame, slot)?.get(situation);
  }
  /** The situation before this one, if there is one, must be settled already. */
  add(frame, slot, situation, values3) {
    const history = this.historyOf(frame, slot) ?? /* @__PURE__ */ new Map();
    const bySlot = this.byFrame.get(frame) ?? /* @__PURE__ */ new Map();
    this.byFrame.set(frame, bySlot.set(slot, history.set(situation, values3)));
    this.situations.add(situation);
    this.era = this.currentEra();
  }
  noteWrite(frame, slot, layer) {
    if (this.byFrame.size === 0) return;
    if ((slot === W.prevSituation || slot === W.supersituations) && this.situations.has(frame)) this.clear();
    const history = this.byFrame.get(frame)?.get(slot);
    if (layer === W.Global || history?.has(layer)) history?.clear();
  }
  clear() {
    this.byFrame.clear();
    this.situations.clear();
  }
};

// src/km/store/caches.ts
var Caches = class {
  constructor(journal, recordOf2) {
    this.recordOf = recordOf2;
    /** Of what unified names stand for. It keys `Cell.resolved` and the partners of open unifications. */
    this.bindings = 1;
    /** Of superclass links. It keys `lineages`. */
    this.taxonomy = 1;
    /** Of the slots' declarations. It keys `slotInfos`. */
    this.slots = 1;
    /** The version of the slots that the last change to all of them began. */
    this.allSlotsChangedAt = 1;
    /** Of rules, definitions and the scopes of prototypes. It keys each lineage's heritage, and `definitionKeys`. */
    this.rules = 1;
    /** By the class, or by the ids of several. */
    this.lineages = /* @__PURE__ */ new Map();
    this.slotInfos = new NameTable();
    /** For a long list of defined classes, the key of each. */
    this.definitionKeys = /* @__PURE__ */ new Map();
    this.noteInRules = (name) => {
      this.recordOf(name).mayBeInRules = true;
      return name;
    };
    this.settled = new SettledSlots(() => `${journal.stamp} ${this.bindings} ${this.slots}`);
  }
  /** The class is part of a lineage that is about to be cached. */
  noteInLineage(name) {
    this.recordOf(name).inLineageAt = this.taxonomy;
  }
  cellChanged(frame, facet, cell) {
    cell.resolvedAt = 0;
    if (cell.slot === W.instanceOf) frame.plainClasses = void 0;
    if (facet !== "own") {
      this.rulesChanged();
      replaceInEach(cell.values, Trait.anonymous, this.noteInRules);
    } else if (SLOT_SWITCHES.has(cell.slot)) {
      this.slots++;
      frame.declaredAt = this.slots;
    } else if (cell.slot === W.superclasses && frame.inLineageAt === this.taxonomy) {
      this.taxonomyChanged();
    }
  }
  /** Cached rules and lineages hold resolved names. */
  bindingChanged(frame) {
    this.bindings++;
    if (frame.mayBeInRules) this.rulesChanged();
    if (frame.inLineageAt === this.taxonomy) this.taxonomyChanged();
  }
  rulesChanged() {
    this.rules++;
    if (this.definitionKeys.size > 0) this.definitionKeys.clear();
  }
  allSlotsChanged() {
    this.slots++;
    this.allSlotsChangedAt = this.slots;
  }
  taxonomyChanged() {
    this.taxonomy++;
    this.lineages.clear();
  }
  dropAll() {
    this.bindings++;
    this.taxonomyChanged();
    this.allSlotsChanged();
    this.rulesChanged();
  }
};

// src/km/store/frame-table.ts
var FrameTable = class {
  constructor() {
    /** By the name's id. It has no holes, so that V8 reads it fastest. */
    this.byId = [];
    this.names = [];
  }
  get({ id }) {
    return id < this.byId.length ? this.byId[id] : void 0;
  }
  /** Takes the place of any record of the same name. */
  put(frame) {
    const { byId } = this;
    const { id } = frame.name;
    while (byId.length <= id) byId.push(void 0);
    if (byId[id] === void 0) this.names.push(frame.name);
    byId[id] = frame;
    return frame;
  }
  all() {
    return this.names.map(({ id }) => this.byId[id]);
  }
  replaceAll(frames) {
    for (const { id } of this.names) this.byId[id] = void 0;
    this.names = [];
    for (const frame of frames) this.put(frame);
  }
};

// src/km/store/journal.ts
var Journal = class {
  constructor() {
    /** Changes whenever a reader might later return to this moment. State saved under one stamp need not be saved again. */
    this.stamp = 1;
    /** A count of writes, as a measure of the memory that evaluation takes. */
    this.writes = 0;
    /** Three items for each change: an object, a key and the old value, or an undo function and two gaps. */
    this.trail = [];
    this.keepsTrail = false;
    this.history = void 0;
    this.keepsHistory = false;
  }
  get isLogging() {
    return this.keepsTrail || this.keepsHistory;
  }
  get isKeepingHistory() {
    return this.keepsHistory;
  }
  get hasHistory() {
    return this.history !== void 0;
  }
  log(undo2) {
    this.logSpared(undo2);
    if (this.keepsHistory) this.remember(undo2, void 0, void 0);
  }
  /** Logs a change that KM's `undo` leaves in place. */
  logSpared(undo2) {
    if (this.keepsTrail) this.trail.push(undo2, void 0, void 0);
  }
  set(target, key, value) {
    const old = target[key];
    if (old === value) return;
    if (this.keepsHistory) this.remember(target, key, old);
    this.writes++;
    if (this.keepsTrail) this.trail.push(target, key, old);
    target[key] = value;
  }
  remember(target, key, old, stop) {
    this.history = { target, key, old, stop, older: this.history };
  }
  setSpared(target, key, value) {
    this.writes++;
    if (this.keepsTrail) this.trail.push(target, key, target[key]);
    target[key] = value;
  }
  /** Sets a flag that only a rollback clears. */
  raise(target, flag2) {
    if (!target[flag2]) this.setSpared(target, flag2, true);
  }
  setEntry(map, key, value) {
    const old = map.get(key);
    this.log(() => this.setEntry(map, key, old));
    if (value === void 0) map.delete(key);
    else map.set(key, value);
  }
  mark() {
    this.keepsTrail = true;
    this.stamp++;
    return { depth: this.trail.length, history: this.history, keepsHistory: this.keepsHistory };
  }
  rollback(mark) {
    this.keepsTrail = false;
    this.keepsHistory = false;
    const { trail } = this;
    for (let i = trail.length - 3; i >= mark.depth; i -= 3) {
      const target = trail[i];
      if (typeof target === "function") target();
      else target[trail[i + 1]] = trail[i + 2];
    }
    trail.length = Math.min(trail.length, mark.depth);
    this.keepsTrail = true;
    this.history = mark.history;
    this.keepHistory(mark.keepsHistory);
  }
  /** Runs `body`, then takes back all that it changed. */
  tentatively(body) {
    const keptTrail = this.keepsTrail;
    const mark = this.mark();
    try {
      return body();
    } finally {
      this.rollback(mark);
      this.keepsTrail = keptTrail;
    }
  }
  keepHistory(on) {
    this.keepsHistory = on;
    this.stamp++;
  }
  /** Runs `body` with the history switched on or off. */
  withHistory(on, body) {
    const before = this.keepsHistory;
    this.keepHistory(on);
    try {
      return body();
    } finally {
      this.keepHistory(before);
    }
  }
  forgetHistory() {
    this.history = void 0;
    this.stamp++;
  }
  /** Returns false, and adds no stop, while no history is kept. */
  addStop(stop) {
    if (!this.keepsHistory) return false;
    this.remember(void 0, void 0, void 0, stop);
    this.stamp++;
    return true;
  }
  /** Reverses the history up to the newest stop that `wanted` accepts, and gives that stop. With none, does nothing. */
  undoTo(wanted) {
    let target = this.history;
    while (target && !(target.stop && wanted(target.stop))) target = target.older;
    if (target === void 0) return void 0;
    this.withHistory(false, () => {
      for (let entry = this.history; entry && entry !== target; entry = entry.older) {
        if (typeof entry.target === "function") entry.target();
        else if (entry.target) this.set(entry.target, entry.key, entry.old);
      }
    });
    this.history = target.older;
    return target.stop;
  }
};

// src/km/store/state.ts
var State = class {
  constructor() {
    // Settings.
    this.recursiveClassification = true;
    this.indirectClassification = true;
    this.classifies = true;
    this.classifiesByPrototype = true;
    this.inherits = true;
    this.usesPrototypes = true;
    this.recursivePrototypes = false;
    this.unifiesPrototypesEagerly = true;
    this.overridesInPrototypes = true;
    this.runsSanityChecks = false;
    this.checksSlots = false;
    this.checksKb = false;
    this.coercesSlots = false;
    this.instanceOfIsFluent = false;
    this.saysInstanceOfIsFluent = false;
    this.linearPaths = false;
    this.projectsCachedOnly = false;
    this.recordsSources = true;
    this.commentsNames = true;
    this.keepsContextActive = false;
    this.justifiesLeaves = false;
    this.justifiesWithRules = false;
    this.justifiesWithBecause = true;
    this.tagsForceUnification = true;
    this.obeysNoInheritance = false;
    this.skipsHeuristics = false;
    this.checksStoredValuesOnly = false;
    this.removesViolators = false;
    this.installsInverses = true;
    this.failsNoisily = false;
    this.maxPadding = 0;
    this.tolerance = single(1e-4);
    this.outputPrecision = 3;
    this.depthLimit = NIL;
    /** `T`, NIL, or the slots to record for. */
    this.recordsReasons = W.T;
    this.defaultFluentStatus = W.Fluent;
    this.defaultCardinality = sym("N-to-N");
    /** How far `(slot *)` goes. */
    this.searchDepth = 5;
    this.onError = sym("ABORT");
    /** The top-level form that last changed `onError`. */
    this.onErrorOrigin = {};
    this.mostSpecificSlots = syms("instance-of classes superclasses member-type");
    this.mostGeneralSlots = syms("subclasses prototype-of domain range");
    this.unclonableSlots = syms(`prototype-participant-of prototype-participants prototype-of prototypes
    prototype-scope locked-instance-of has-clones has-built-clones`);
    this.infixOperators = NONE;
    // The KB's own state.
    this.nameCounter = 0;
    this.situation = W.Global;
    this.inSituationsMode = false;
    this.visibleTheories = NONE;
    /** The prototype being built, or NIL outside prototype mode. */
    this.prototype = NIL;
    this.classesWithAssertions = NONE;
    this.hasDefinitions = false;
    /** The `nameBit` of each name that has been unified. A term that has none of these needs no resolving. */
    this.boundBits = 0;
    /** The frames that `(the Class)` chooses from. */
    this.context = void 0;
    this.contextNumber = 1;
    this.marksClearedAt = 0;
    /** Some slot has been marked as done since then. */
    this.hasMarks = false;
    this.rules = void 0;
    /** What was written about anonymous frames, any of which may turn out to be part of a prototype. */
    this.writtenFillers = void 0;
    /** What `has` and its kin have said, for explanations. */
    this.writtenFacts = void 0;
    // The prompt's state.
    /** A loop leaves slots incomplete, so the next top-level form starts without done marks. */
    this.metLoop = false;
    this.lastQuestion = NIL;
    this.lastAnswer = NONE;
    this.isTracing = false;
    this.spyPoints = NONE;
    /** A goal that fits one of these is logged for Lisp. */
    this.silentSpyPoints = NONE;
    /** The name counter at the creations checkpoint, and the time of it. Undefined while creations are not logged. */
    this.creationsStop = void 0;
  }
};
var RESET_KEYS = [
  "nameCounter",
  "situation",
  "inSituationsMode",
  "visibleTheories",
  "prototype",
  "classesWithAssertions",
  "hasDefinitions",
  "boundBits",
  "context",
  "rules",
  "writtenFillers",
  "writtenFacts",
  "creationsStop",
  "instanceOfIsFluent",
  "saysInstanceOfIsFluent",
  "defaultFluentStatus",
  "maxPadding",
  "classifies",
  "classifiesByPrototype"
];

// src/km/store/store.ts
var SLOT_SETTINGS = /* @__PURE__ */ new Set([
  "instanceOfIsFluent",
  "defaultFluentStatus",
  "defaultCardinality",
  "mostSpecificSlots",
  "mostGeneralSlots"
]);
function findCell(cells, slot) {
  for (let i = 0; i < cells.length; i++) if (cells[i].slot === slot) return cells[i];
  return void 0;
}
var Store = class {
  constructor() {
    this.journal = new Journal();
    this.state = new State();
    this.caches = new Caches(this.journal, (name) => this.record(name));
    /** If not, every answer is worked out the slow way, for tests to hold the quick ways against. */
    this.takesShortcuts = true;
    /** Present while work is being tracked. */
    this.reads = void 0;
    /** The slots for which a class has, or once had, rules in a situation or theory. */
    this.locallyRuledSlots = /* @__PURE__ */ new Set();
    /** A prototype has, or once had, a scope. */
    this.mayHavePrototypes = false;
    /** A frame has, or once had, a `prototype-of`. */
    this.hasPrototypeRoots = false;
    /** A `subclasses` or an `instance-of` has been given something other than a name. */
    this.mayHaveStrayClasses = false;
    /** `restore-kb` has brought back slots that were marked done. */
    this.mayHaveRestoredMarks = false;
    /** A frame is, or once was, part of a prototype. */
    this.mayHaveParticipants = false;
    this.table = new FrameTable();
    this.clock = 0;
    this.resolveName = (name) => {
      const binding = this.peek(name)?.binding;
      return binding === void 0 ? name : this.resolve(binding);
    };
  }
  /** A number above all earlier ones. */
  tick() {
    return ++this.clock;
  }
  set(key, value) {
    if (this.state[key] === value) return;
    if (SLOT_SETTINGS.has(key)) this.setSlotSetting(key, value);
    else this.journal.set(this.state, key, value);
  }
  setSlotSetting(key, value) {
    const old = this.state[key];
    this.journal.log(() => this.setSlotSetting(key, old));
    this.state[key] = value;
    this.caches.allSlotsChanged();
  }
  /** Like `set`, for a change that KM's `undo` leaves in place. */
  setSpared(key, value) {
    if (this.journal.isKeepingHistory) this.journal.withHistory(false, () => this.set(key, value));
    else this.set(key, value);
  }
  /** The record kept under this very name, unified or not. */
  peek(name) {
    if (this.reads !== void 0) this.reads.note(name, Aspect.standing);
    return this.table.get(name);
  }
  /** Like `peek`, but makes a blank record if there is none. A blank record says nothing, so this is not logged. */
  record(name) {
    return this.peek(name) ?? this.table.put(new Frame(name));
  }
  /** The record of what the term now stands for. */
  find(term) {
    let frame = term instanceof Sym ? this.peek(term) : void 0;
    while (frame?.binding !== void 0) frame = frame.binding instanceof Sym ? this.peek(frame.binding) : void 0;
    return frame;
  }
  /** Every known record, those of unified names too, oldest first. */
  allRecords() {
    return this.everyRecord().filter((frame) => frame.knownAt > 0).sort((a, b) => a.knownAt - b.knownAt);
  }
  /** Those of unknown names too, which may hold flags. In no useful order. */
  everyRecord() {
    this.reads?.noteAll();
    return this.table.all();
  }
  isKnown(name) {
    return !!this.peek(name)?.knownAt || BUILT_IN_FRAMES.has(name);
  }
  makeKnown(name) {
    const frame = this.record(name);
    if (frame.knownAt === 0) this.journal.set(frame, "knownAt", this.tick());
  }
  setExtras(name, changes) {
    const frame = this.record(name);
    this.replaceExtras(frame, { ...frame.extras, ...changes });
  }
  replaceExtras(frame, extras) {
    const old = frame.extras;
    if (this.journal.isLogging) this.journal.log(() => this.replaceExtras(frame, old));
    frame.extras = extras;
    if (extras.scopedPrototypes !== old.scopedPrototypes) this.caches.rulesChanged();
  }
  /** Puts another record in the place of the one of the same name. */
  replaceRecord(frame) {
    const old = this.record(frame.name);
    this.journal.log(() => this.replaceRecord(old));
    if (old.mayHaveSubclasses) this.journal.raise(frame, "mayHaveSubclasses");
    frame.mayBeInRules ||= old.mayBeInRules;
    this.table.put(frame);
    this.caches.dropAll();
  }
  replaceAllRecords(frames) {
    const old = this.table.all();
    this.journal.log(() => this.replaceAllRecords(old));
    this.table.replaceAll(frames);
    this.caches.dropAll();
  }
  /** Makes an anonymous name stand for `value` from now on; undefined frees it. */
  bind(name, value, at = this.tick()) {
    const frame = this.record(name);
    const { binding, boundAt } = frame;
    if (this.journal.isLogging) this.journal.log(() => this.bind(name, binding, boundAt));
    frame.binding = value;
    frame.boundAt = at;
    if (value !== void 0) this.setSpared("boundBits", this.state.boundBits | nameBit(name));
    this.caches.bindingChanged(frame);
  }
  /** Replaces each unified name by what it stands for, at any depth. */
  resolve(term) {
    if (term instanceof Sym) return term.isAnonymous ? this.resolveName(term) : term;
    return replaceNames(term, this.state.boundBits, this.resolveName);
  }
  /** What the term stood for at an earlier time. */
  resolveAsOf(term, time) {
    return replaceNames(term, this.state.boundBits, (name) => {
      const frame = this.peek(name);
      return frame?.binding === void 0 || frame.boundAt > time ? name : this.resolveAsOf(frame.binding, time);
    });
  }
  resolveAll(terms2) {
    return replaceInEach(terms2, this.state.boundBits, this.resolveName);
  }
  layerOf(frame, situation) {
    return situation === W.Global ? frame : frame?.layers?.get(situation);
  }
  /** Like `layerOf`, but makes a blank layer if there is none. */
  openLayer(frame, situation) {
    const existing = this.layerOf(frame, situation);
    if (existing) return existing;
    const layers = frame.layers ?? /* @__PURE__ */ new Map();
    if (frame.layers === void 0) this.journal.setSpared(frame, "layers", layers);
    const layer = new Layer();
    layers.set(situation, layer);
    this.journal.logSpared(() => layers.delete(situation));
    return layer;
  }
  cell(term, slot, situation, facet) {
    const frame = this.find(term);
    if (this.reads !== void 0 && frame !== void 0) {
      this.reads.note(frame.name, aspectOfSlot(slot, facet));
      this.reads.note(slot, Aspect.slot);
    }
    const layer = this.layerOf(frame, situation);
    if (layer === void 0 || (layer.slotBits & slot.bit) === 0) return void 0;
    return findCell(cellsOf(layer, facet), slot);
  }
  /** What the slot stores in this one layer, with unified names resolved. */
  read(term, slot, situation = W.Global, facet = "own") {
    const cell = this.cell(term, slot, situation, facet);
    if (cell === void 0) return NONE;
    return cell.resolvedAt === this.caches.bindings ? cell.resolved : this.valuesIn(cell);
  }
  /** The frame's own global slots as they were stored, with the names that have since been unified. Such a name has none. */
  unresolvedFillers(name) {
    if (this.resolve(name) !== name) return NONE;
    return this.fillers(name, W.Global).map(({ slot }) => ({
      slot,
      values: this.cell(name, slot, W.Global, "own")?.values.slice() ?? NONE
    }));
  }
  /** With unified names resolved. The list is never changed afterwards. */
  valuesIn(cell) {
    if (cell.resolvedAt !== this.caches.bindings) {
      cell.resolved = this.resolveAll(cell.values);
      cell.resolvedAt = this.caches.bindings;
      cell.isShared = true;
    }
    return cell.resolved;
  }
  /** The global `instance-of`, if it holds only names of classes and the frame has no definition. */
  plainClassesOf(frame) {
    if (this.reads !== void 0) this.reads.note(frame.name, Aspect.facts);
    if (frame.plainClasses !== void 0 || !this.takesShortcuts) return frame.plainClasses;
    if (this.count(frame.name, W.instanceOf, W.Global, "ownDefinition") > 0) return void 0;
    const stored = this.read(frame.name, W.instanceOf);
    if (stored.every((term) => isFrame(term) && !term.isAnonymous)) frame.plainClasses = stored;
    return frame.plainClasses;
  }
  count(term, slot, situation = W.Global, facet = "own") {
    return this.cell(term, slot, situation, facet)?.values.length ?? 0;
  }
  /** The slots that store something in this one layer, in the order in which they were filled. */
  fillers(term, situation, facet = "own") {
    const frame = this.find(term);
    if (frame !== void 0) this.reads?.note(frame.name, aspectOfAll(facet));
    const layer = this.layerOf(frame, situation);
    if (layer === void 0) return NONE;
    const fillers = [];
    for (const cell of cellsOf(layer, facet)) {
      if (cell.values.length > 0) fillers.push({ slot: cell.slot, values: this.valuesIn(cell) });
    }
    return fillers;
  }
  /** Whether the slot stores the value. A long slot that is searched often gets an index of its names. */
  stores(term, slot, situation, value) {
    const cell = this.cell(term, slot, situation, "own");
    if (cell === void 0) return false;
    const wanted = this.resolve(value);
    if (cell.values.length <= SHORT || !(wanted instanceof Sym) || !this.takesShortcuts)
      return includes(this.valuesIn(cell), wanted);
    if (cell.holds(wanted)) return true;
    for (const alias of this.peek(wanted)?.aliases ?? NONE) if (cell.holds(alias)) return true;
    return false;
  }
  /** KM quirk: a write under a name that has been unified away is lost, although a read finds the survivor. */
  write(name, slot, situation, facet, values3) {
    const frame = this.record(name);
    this.caches.settled.noteWrite(name, slot, situation);
    const layer = this.openLayer(frame, situation);
    const cells = cellsOf(layer, facet);
    let cell = findCell(cells, slot);
    if (cell === void 0 || cell.values.length === 0) {
      if (values3.length === 0) return;
      const others2 = cell === void 0 ? cells : cells.toSpliced(cells.indexOf(cell), 1);
      cell = new Cell(slot);
      this.journal.set(layer, facet, [...others2, cell]);
      layer.slotBits |= slot.bit;
      if (!this.peek(slot)?.isUsedAsSlot) this.journal.set(this.record(slot), "isUsedAsSlot", true);
    }
    if (layer !== frame && facet !== "own" && facet !== "ownDefinition") this.noteLocalRule(slot);
    this.fill(frame, facet, cell, values3);
    if (frame.knownAt === 0) this.makeKnown(name);
  }
  noteLocalRule(slot) {
    if (this.locallyRuledSlots.has(slot)) return;
    this.locallyRuledSlots.add(slot);
    this.journal.logSpared(() => this.locallyRuledSlots.delete(slot));
  }
  /** Adds a value to an own slot, without copying those that it has. */
  append(name, slot, situation, value) {
    const frame = this.record(name);
    const cell = frame.binding === void 0 ? this.cell(name, slot, situation, "own") : void 0;
    if (cell === void 0 || cell.values.length <= SHORT || !this.takesShortcuts) {
      this.write(name, slot, situation, "own", [...this.read(name, slot, situation), value]);
      return;
    }
    this.save(frame, "own", cell);
    const values3 = cell.isShared ? cell.values.slice() : cell.values;
    values3.push(value);
    cell.values = values3;
    cell.isShared = false;
    cell.index?.add(value);
    this.changed(frame, "own", cell);
  }
  fill(frame, facet, cell, values3) {
    this.save(frame, facet, cell);
    cell.values = values3;
    cell.isShared = true;
    cell.index = void 0;
    cell.searches = 0;
    this.changed(frame, facet, cell);
  }
  save(frame, facet, cell) {
    if (cell.savedAt === this.journal.stamp || !this.journal.isLogging) return;
    cell.savedAt = this.journal.stamp;
    cell.isShared = true;
    this.journal.log(this.fill.bind(this, frame, facet, cell, cell.values));
  }
  changed(frame, facet, cell) {
    this.caches.cellChanged(frame, facet, cell);
    if (facet !== "own") return;
    const { slot, values: values3 } = cell;
    if (slot === W.participantOf) {
      frame.isParticipant = values3.length > 0;
      if (frame.isParticipant) this.journal.raise(this, "mayHaveParticipants");
    } else if (slot === W.prototypeScope && values3.length > 0) {
      this.journal.raise(this, "mayHavePrototypes");
    } else if (slot === W.prototypeOf && values3.length > 0) {
      this.journal.raise(this, "hasPrototypeRoots");
    } else if (slot === W.superclasses) {
      for (const parent of values3) {
        if (parent instanceof Sym) this.journal.raise(this.record(parent), "mayHaveSubclasses");
      }
    }
  }
};

// src/km/terms/show.ts
var MAX_TERMS = 60;
var MAX_LENGTH = 240;
var ELLIPSIS = sym("\u2026");
function show(term) {
  let room = MAX_TERMS;
  const cut = (whole2) => {
    const part = unwrap(whole2);
    room--;
    if (!(part instanceof List)) return part;
    const items = [];
    for (const item of part.items) {
      if (room <= 0) return list([...items, ELLIPSIS]);
      items.push(cut(item));
    }
    return list(items);
  };
  const text = printTerm(cut(isTerms(term) ? list(term) : term));
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}\u2026` : text;
}
function isTerms(term) {
  return Array.isArray(term);
}

// src/km/terms/descriptions.ts
function partsAfterHead({ items }) {
  if (items.length < 2) return void 0;
  const className = items[1];
  const isTagged = (items[2] === W.called || items[2] === W.uniquelyCalled) && items.length > 3;
  const next = isTagged ? 4 : 2;
  if (items.length > next && items[next] !== W.with) return void 0;
  const pairs = items.length > next ? items.slice(next + 1) : NONE;
  return { className, pairs: isTagged ? [list([items[2], list(unpack(items[3]))]), ...pairs] : pairs };
}
function instanceDescription(term) {
  const expression = unwrap(term);
  return isExistential(expression) ? partsAfterHead(expression) : void 0;
}
function classDescription(term) {
  const body = isQuoted(term) && isHeaded(term.items[1], W.every) ? term.items[1] : term;
  if (body === term && !isHeaded(term, W.theClass)) return void 0;
  const { items } = body;
  return partsAfterHead(body) ?? { className: items[1] ?? NIL, pairs: items.slice(3) };
}
function existential({ className, pairs }) {
  return list(pairs.length === 0 ? [W.a, className] : [W.a, className, W.with, ...pairs]);
}
function pairOf({ slot, values: values3 }) {
  return list([slot, list(values3)]);
}
function checkNotReserved(terms2, at) {
  for (let i = 0; i < terms2.length; i++) {
    if (!RESERVED.has(terms2[i])) continue;
    const message = `${show(terms2[i])} is a reserved word, and cannot be a frame, a slot or a value.`;
    throw new KmError("reserved-word", message, { span: at?.span });
  }
}
function readFillers(pairs) {
  return pairs.map(readFiller);
}
function readFiller(pair) {
  if (!(pair instanceof List) || pair.items.length !== 2 || pair.note?.tags.length) throw notAFiller(pair);
  const slot = pair.items[0];
  const written2 = pair.items[1];
  if (!(slot instanceof Sym && written2 instanceof List)) throw notAFiller(pair);
  if (RESERVED.has(slot)) checkNotReserved([slot], pair);
  checkNotReserved(written2.items, written2);
  return { slot, values: written2.items, written: written2 };
}
function notAFiller(pair) {
  const span = pair instanceof List ? pair.span : void 0;
  return new KmError("malformed", `${show(pair)} is not of the form (slot (values)).`, { span });
}
function valuesFor(fillers, slot) {
  for (const filler of fillers) if (filler.slot === slot) return filler.values;
  return NONE;
}
function withFiller(fillers, slot, values3) {
  const index = fillers.findIndex((filler) => filler.slot === slot);
  return index < 0 ? [...fillers, { slot, values: values3 }] : fillers.with(index, { slot, values: values3 });
}
function classesFirst(fillers) {
  if (fillers.length < 2 || fillers.findLastIndex(givesClasses) <= 0) return fillers;
  return [fillers[fillers.findIndex(givesClasses)], ...fillers.filter((filler) => !givesClasses(filler))];
}
function givesClasses({ slot }) {
  return slot === W.instanceOf;
}
function fillersWithSelf(fillers, self) {
  return fillers.map((filler) => {
    const values3 = withSelf(filler.values, self);
    return values3 === filler.values ? filler : { slot: filler.slot, values: values3, written: filler.written };
  });
}

// src/km/terms/chains.ts
var STORED_VALUE_JOINERS = new WordSet("& &! &+ ==");
var VALUE_JOINERS = new WordSet("&+! &+? &?", STORED_VALUE_JOINERS);
var SET_JOINERS = new WordSet("&& &&! ===");
var JOINERS = new WordSet("", VALUE_JOINERS, SET_JOINERS);
function operandsOf(chain2) {
  const operands = [];
  for (let i = 0; i <= chain2.items.length; i += 2) {
    operands.push(chain2.items[i] ?? NIL);
    if (i + 1 >= chain2.items.length) break;
    if (!JOINERS.has(chain2.items[i + 1])) {
      throw new KmError("malformed", `${show(chain2)} needs an operator between each two operands.`, {
        span: chain2.span
      });
    }
  }
  return operands;
}
function chain(operands, joiner) {
  if (operands.length < 2) return operands[0] ?? NIL;
  const items = [operands[0]];
  for (let i = 1; i < operands.length; i++) items.push(joiner, operands[i]);
  return list(items);
}
function isValueChain(term) {
  return STORED_VALUE_JOINERS.has(operatorOf(term));
}
function splitValues(terms2) {
  if (!terms2.some((term) => term === NIL || isValueChain(term))) return terms2;
  return gather(terms2, (term) => {
    if (term === NIL) return NONE;
    return term instanceof List && isValueChain(term) ? splitValues(operandsOf(term)) : [term];
  });
}
function joinValues(terms2) {
  return unpack(chain(terms2, W.unify));
}
function splitSets(terms2) {
  if (terms2.length === 0) return NONE;
  const [first] = terms2;
  if (terms2.length > 1 || !(first instanceof List) || !SET_JOINERS.has(operatorOf(first))) return [list(terms2)];
  return gather(operandsOf(first), (side) => {
    const set = asSet(side, first);
    return set.items.length > 1 || set !== NIL && !SET_JOINERS.has(operatorOf(set.items[0])) ? [set] : splitSets(set.items);
  });
}
function asSet(side, whole2) {
  if (side instanceof List) return side;
  throw new KmError("malformed", `Each side of ${show(whole2.items[1])} must be a list, but ${show(side)} is not.`, {
    span: whole2.span,
    fix: `Write (${show(side)}).`
  });
}
function joinSets(sets2) {
  if (sets2.length < 2) return sets2[0]?.items ?? NONE;
  return [chain(sets2, W.unifySets)];
}
var SINGLE_VALUED = { isSingleValued: true };
var MULTI_VALUED = { isSingleValued: false };
function mergeExpression(sets2, { isSingleValued }) {
  const different = distinct(sets2.includes(NIL) ? sets2.filter((set) => set !== NIL) : sets2);
  if (different.length < 2) return pack(different[0]?.items ?? NONE);
  if (!isSingleValued) return chain(different, W.unifySets);
  const values3 = different.map((set) => chain(set.items, W.unify));
  return chain(values3, W.unify);
}
function findInChains(terms2, wanted) {
  if (terms2.length > 2 && JOINERS.has(terms2[1])) return findInChains([list(terms2)], wanted);
  let found;
  for (const term of terms2) {
    if (term instanceof List && JOINERS.has(operatorOf(term))) {
      const operands = operandsOf(term);
      const inner = SET_JOINERS.has(term.items[1]) ? gather(operands, (side) => side instanceof List ? findInChains(side.items, wanted) : NONE) : findInChains(operands, wanted);
      if (inner.length > 0) found = (found ?? []).concat(inner);
    } else if (wanted(term)) {
      found ??= [];
      found.push(term);
    }
  }
  return found ?? NONE;
}
function constraintsIn(terms2) {
  return findInChains(terms2, isConstraint);
}
function constraintsInSets(sets2) {
  return sets2.length === 0 ? NONE : gather(sets2, (set) => constraintsIn(set.items));
}
function topLevel(stored) {
  return stored.length === 1 && VALUE_JOINERS.has(operatorOf(stored[0])) ? splitValues(stored) : stored;
}
function withoutConstraints(stored) {
  const terms2 = topLevel(stored);
  return terms2.some(isConstraint) ? terms2.filter((term) => !isConstraint(term)) : terms2;
}
function topLevelConstraints(stored) {
  return topLevel(stored).filter(isConstraint);
}

// src/km/reason/situations/situation-links.ts
var ONLY_GLOBAL = [W.Global];
function supersituationsOf(km, situation) {
  if (situation === W.Global) return NONE;
  const stored = km.store.read(situation, W.supersituations);
  if (stored.length === 0 || stored.length === 1 && stored[0] === W.Global) return ONLY_GLOBAL;
  const named2 = stored.map((link) => isFrame(link) ? link : km.evaluate(link)[0]).filter(isFrame);
  return named2.length > 0 ? named2 : ONLY_GLOBAL;
}
function allSupersituations(km, situation) {
  const direct = supersituationsOf(km, situation);
  if (direct.length === 0 || direct.length === 1 && direct[0] === W.Global) return direct;
  const upwardsFrom = (start, below) => {
    if (start === W.Global || below.includes(start)) return NONE;
    return [start, ...gather(supersituationsOf(km, start), (above) => upwardsFrom(above, [...below, start]))];
  };
  return [W.Global, ...distinctLast(gather(direct, (above) => upwardsFrom(above, [situation])))];
}
function previousSituation(km, situation) {
  const stored = km.store.read(situation, W.prevSituation);
  if (stored.length === 0) return void 0;
  const [link] = isLiteral(stored[0]) ? stored : km.evaluate(pack(stored));
  const previous = link === void 0 ? void 0 : firstArgument(link);
  return isFrame(previous) ? previous : void 0;
}
function situationsFrom(km, start) {
  const found = /* @__PURE__ */ new Set([start]);
  for (const situation of found) {
    for (const link of km.store.read(situation, W.nextSituation)) {
      const next = firstArgument(link);
      if (isFrame(next)) found.add(next);
    }
  }
  return found;
}
function knownSituations(km) {
  const classes = [W.Situation, ...km.taxonomy.descendantsOf(W.Situation)];
  const instances = gather(classes, (name) => km.store.read(name, W.instances)).filter(isFrame);
  return [W.Global, ...distinctLast(instances).filter((name) => name !== W.Global && !km.isParticipant(name))];
}
function knownTheories(km) {
  return km.store.read(W.Theory, W.instances).filter(isFrame);
}
function localLayersOf(km, frames) {
  const used = /* @__PURE__ */ new Set();
  for (const name of frames) {
    for (const [situation, layer] of km.store.find(name)?.layers ?? NONE) {
      const hasValues = layer.own.some((cell) => cell.values.length > 0);
      if (hasValues && km.store.resolve(situation) === situation) used.add(situation);
    }
  }
  if (used.size < 2) return [...used];
  return [.../* @__PURE__ */ new Set([...knownSituations(km), ...knownTheories(km)])].filter((situation) => used.has(situation));
}

// src/km/store/done-marks.ts
function without2(marks, unwanted) {
  if (marks === void 0 || marks === unwanted) return unwanted.next;
  return { slot: marks.slot, at: marks.at, next: without2(marks.next, unwanted) };
}
function findMark(layer, slot, after) {
  for (let mark = layer?.marks; mark && mark.at > after; mark = mark.next) if (mark.slot === slot) return mark;
  return void 0;
}
var FOR_EVER = 2 ** 30 - 1;
function marksValidAfter(frame, { marksClearedAt }) {
  return marksClearedAt > frame.marksSparedUntil ? Math.max(frame.marksClearedAt, marksClearedAt) : frame.marksClearedAt;
}
function keepMarks(copy, state) {
  const after = marksValidAfter(copy, state);
  const layers = [copy, ...copy.layers?.values() ?? []];
  const hasMarks = layers.some(({ marks }) => marks !== void 0 && marks.at > after);
  copy.marksClearedAt = after;
  copy.marksSparedUntil = hasMarks ? FOR_EVER : 0;
  return hasMarks;
}
var DoneMarks = class {
  constructor(store2) {
    this.store = store2;
  }
  /** False only if it is certain that nothing is marked. */
  get mayHaveAny() {
    return this.store.state.hasMarks || this.store.mayHaveRestoredMarks;
  }
  validAfter(frame) {
    return marksValidAfter(frame, this.store.state);
  }
  has(name, slot, situation) {
    const frame = name instanceof Sym ? this.store.peek(name) : void 0;
    if (frame === void 0) return false;
    return findMark(this.store.layerOf(frame, situation), slot, this.validAfter(frame)) !== void 0;
  }
  add(name, slot, situation) {
    const frame = this.store.record(name);
    const layer = this.store.openLayer(frame, situation);
    const after = this.validAfter(frame);
    if (findMark(layer, slot, after)) return;
    if (frame.marksSparedUntil === FOR_EVER) this.store.journal.setSpared(frame, "marksSparedUntil", this.store.tick());
    const next = layer.marks && layer.marks.at > after ? layer.marks : void 0;
    this.store.journal.setSpared(layer, "marks", { slot, at: this.store.tick(), next });
    this.store.journal.raise(this.store.state, "hasMarks");
  }
  clearAll() {
    if (!this.store.state.hasMarks) return;
    this.store.journal.setSpared(this.store.state, "marksClearedAt", this.store.tick());
    this.store.journal.setSpared(this.store.state, "hasMarks", false);
  }
  clearFrame(name) {
    const frame = name instanceof Sym && this.mayHaveAny ? this.store.peek(name) : void 0;
    if (frame?.marks || frame?.layers) this.store.journal.setSpared(frame, "marksClearedAt", this.store.tick());
  }
  /** In the given situations, or else in all. */
  clearSlot(name, slot, situations) {
    const frame = this.mayHaveAny ? this.store.peek(name) : void 0;
    if (frame === void 0) return;
    if (situations === void 0) {
      this.remove(frame, frame, slot);
      if (frame.layers) for (const layer of frame.layers.values()) this.remove(frame, layer, slot);
    } else if (frame.layers) {
      for (const situation of situations()) this.remove(frame, this.store.layerOf(frame, situation), slot);
    }
  }
  remove(frame, layer, slot) {
    const found = findMark(layer, slot, this.validAfter(frame));
    if (layer && found) this.store.journal.setSpared(layer, "marks", without2(layer.marks, found));
  }
};

// src/km/store/slots.ts
var INVERSE_SUFFIX = "-of";
var [ONE_TO_MANY, MANY_TO_ONE, MANY_TO_MANY] = syms("1-to-N N-to-1 N-to-N");
var NOW_EXISTS = sym("nowexists");
var BLOCK_PROJECTION = sym("block-projection-for");
var IGNORES_INVERSES = sym("ignore-inverses");
var APPENDS = sym("combine-values-by-appending");
var DROPS_SUBSUMERS = sym("remove-subsumers");
var DROPS_SUBSUMEES = sym("remove-subsumees");
var OVERRIDES = sym("inherit-with-overrides");
var OVERRIDES_SIMPLY = sym("simple-inherit-with-overrides");
var SKIPS_CACHE = sym("dont-cache-values");
var SlotInfo = class {
  constructor(store2, slot, version) {
    this.store = store2;
    this.slot = slot;
    this.version = version;
    this.single = void 0;
    this.status = void 0;
    const declares = (property) => store2.count(slot, property) > 0;
    const builtIn = BUILT_IN_INVERSES.get(slot);
    const inverses = builtIn ? [builtIn] : store2.read(slot, W.inverse);
    this.inverse = inverses[0] instanceof Sym ? inverses[0] : usualInverse(slot);
    this.badInverse = inverses.some((name) => name !== this.inverse) ? inverses : void 0;
    this.recordsInverses = !SLOTS_WITHOUT_INVERSES.has(slot) && !declares(IGNORES_INVERSES);
    this.appends = APPENDING_SLOTS.has(slot) || declares(APPENDS);
    this.keepsMostSpecific = store2.state.mostSpecificSlots.includes(slot) || declares(DROPS_SUBSUMERS);
    this.keepsMostGeneral = store2.state.mostGeneralSlots.includes(slot) || declares(DROPS_SUBSUMEES);
    this.overridesSimply = declares(OVERRIDES_SIMPLY);
    this.overrides = this.overridesSimply || declares(OVERRIDES);
    this.cachesValues = !declares(SKIPS_CACHE);
    this.isUniversal = this.builtInStatus() === W.NonFluent;
  }
  /** True if the declarations that have changed since were those of other slots. */
  isCurrent() {
    const { store: store2, version } = this;
    const declaredAt = (name) => store2.find(name)?.declaredAt ?? 0;
    return Math.max(store2.caches.allSlotsChangedAt, declaredAt(this.slot), declaredAt(this.inverse)) <= version;
  }
  /** The inverse, to write to. Throws if the declared one is not a single name. */
  checkedInverse() {
    if (this.badInverse === void 0) return this.inverse;
    throw new KmError("malformed", `The inverse of ${this.slot.name} is ${show(this.badInverse)}.`, {
      fix: "Give it the name of one slot.",
      span: this.lastWritten([this.slot], W.inverse)
    });
  }
  get isSingleValued() {
    return this.single ?? this.checkCardinality();
  }
  /** Throws if the declared cardinality is none of KM's. Otherwise says whether it allows only one value. */
  checkCardinality() {
    this.single ??= this.cardinality().name.endsWith("-to-1");
    return this.single;
  }
  get isFluent() {
    return (this.status ?? this.findStatus()) !== W.NonFluent;
  }
  /** Keeps its value from one situation to the next. */
  get isInertial() {
    return (this.status ?? this.findStatus()) === W.InertialFluent;
  }
  cardinality() {
    if (BUILT_IN_SLOTS.has(this.slot)) return SINGLE_VALUED_SLOTS.has(this.slot) ? MANY_TO_ONE : MANY_TO_MANY;
    const own = this.declared(this.slot, W.cardinality, CARDINALITIES.members);
    if (own) return own;
    const mirrored = this.declared(this.inverse, W.cardinality, CARDINALITIES.members);
    if (mirrored === MANY_TO_ONE) return ONE_TO_MANY;
    return mirrored === ONE_TO_MANY ? MANY_TO_ONE : mirrored ?? this.store.state.defaultCardinality;
  }
  /** Undefined where the KB's default applies. */
  declaredStatus() {
    const builtIn = this.builtInStatus();
    if (builtIn) return builtIn;
    const own = this.declared(this.slot, W.fluentStatus, FLUENT_STATUSES.members);
    const mirrored = this.declared(this.inverse, W.fluentStatus, FLUENT_STATUSES.members);
    if (own && mirrored && own !== mirrored) {
      const message = `${this.slot.name} is a ${own.name}, but its inverse ${this.inverse.name} is a ${mirrored.name}.`;
      const span = this.lastWritten([this.slot, this.inverse], W.fluentStatus);
      throw new KmError("malformed", message, { fix: "Give a slot and its inverse the same fluent-status.", span });
    }
    return own ?? mirrored;
  }
  findStatus() {
    this.status = this.declaredStatus() ?? this.store.state.defaultFluentStatus;
    return this.status;
  }
  builtInStatus() {
    const { slot } = this;
    if (!BUILT_IN_SLOTS.has(slot)) return void 0;
    const isMembership = slot === W.instanceOf || slot === W.instances;
    if (slot === NOW_EXISTS || isMembership && this.store.state.instanceOfIsFluent) return W.InertialFluent;
    return ACTION_LISTS.has(slot) || slot === BLOCK_PROJECTION ? W.Fluent : W.NonFluent;
  }
  declared(slot, property, allowed) {
    const values3 = this.store.read(slot, property);
    if (values3.length === 0) return void 0;
    const value = values3.length === 1 ? allowed.find((name) => name === values3[0]) : void 0;
    if (value) return value;
    const { message, fix } = badDeclaration(slot, property, values3, allowed);
    throw new KmError("malformed", message, { fix, span: this.lastWritten([slot], property) });
  }
  lastWritten(slots, property) {
    return newestFirst(this.store.state.writtenFacts).flatMap(({ frame, fillers }) => slots.includes(frame) ? fillers : []).find(({ slot }) => slot === property)?.written?.span;
  }
};
function badDeclaration(slot, property, values3, allowed) {
  return {
    message: `The ${property.name} of ${show(slot)} is ${show(values3)}.`,
    fix: `Give it one of ${allowed.map((name) => name.name).join(", ")}.`
  };
}
function usualInverse({ name }) {
  const hasSuffix = name.length > INVERSE_SUFFIX.length && name.endsWith(INVERSE_SUFFIX);
  return sym(hasSuffix ? name.slice(0, -INVERSE_SUFFIX.length) : name + INVERSE_SUFFIX);
}
var Slots = class {
  constructor(store2) {
    this.store = store2;
  }
  info(slot) {
    const { caches, reads } = this.store;
    const cached2 = caches.slotInfos.get(slot);
    const info = cached2 !== void 0 && cached2.version === caches.slots ? cached2 : this.refresh(slot, cached2);
    if (reads !== void 0) {
      reads.note(slot, Aspect.standing | Aspect.facts);
      reads.note(info.inverse, Aspect.standing | Aspect.facts);
    }
    return info;
  }
  refresh(slot, old) {
    const { caches } = this.store;
    if (old?.isCurrent()) {
      old.version = caches.slots;
      return old;
    }
    const info = new SlotInfo(this.store, slot, caches.slots);
    caches.slotInfos.set(slot, info);
    return info;
  }
  /** `end` is `domain` or `range`. If the slot declares none, it mirrors its inverse. */
  classesAt(slot, end) {
    const own = this.store.read(slot, end);
    return own.length > 0 ? own : this.store.read(this.info(slot).inverse, end === W.domain ? W.range : W.domain);
  }
  /** All that `link`, `subslots` or `superslots`, leads to from the slot. */
  related(slot, link, seen = /* @__PURE__ */ new Set()) {
    if (this.store.count(slot, link) === 0) return this.store.read(slot, link);
    const direct = this.store.read(slot, link).filter((other) => !seen.has(other));
    for (const other of direct) seen.add(other);
    return [...direct, ...direct.flatMap((other) => this.related(other, link, seen))];
  }
};

// src/km/store/taxonomy.ts
var ONLY_THING = [W.Thing];
function lastVisitOrder(roots, next) {
  const order = [];
  const seen = /* @__PURE__ */ new Set();
  const path = [{ node: W.Thing, ahead: roots.slice() }];
  while (path.length > 0) {
    const top = path[path.length - 1];
    const node = top.ahead.pop();
    if (node === void 0) {
      path.pop();
      if (path.length > 0) order.push(top.node);
    } else if (!seen.has(node)) {
      seen.add(node);
      path.push({ node, ahead: next(node).slice() });
    }
  }
  return order.reverse();
}
function names(terms2) {
  return terms2.filter(isFrame);
}
function refuseStrays(classes) {
  const stray = classes.find((term) => !(term instanceof Sym || isConstraint(term)));
  if (stray !== void 0)
    throw new KmError("wrong-type", `${show(stray)} is given as a class, but is not the name of one.`);
}
var Taxonomy = class {
  constructor(store2) {
    this.store = store2;
  }
  superclassesOf(term) {
    if (term === W.Thing) return NONE;
    if (!(term instanceof Sym)) return names([classDescription(term)?.className ?? W.Thing]);
    const stored = this.store.read(term, W.superclasses);
    if (stored.length > 0) return names(stored);
    const builtIn = BUILT_IN_SUPERCLASS.get(term);
    return builtIn ? [builtIn] : ONLY_THING;
  }
  /** KM quirk: a built-in class's own subclasses are listed only until the KB gives it others. */
  subclassesOf(name) {
    const stored = names(this.store.read(name, W.subclasses));
    if (name !== W.Thing && (stored.length > 0 || !BUILT_IN_CLASSES.has(name))) return stored;
    const builtIn = [...BUILT_IN_SUPERCLASS].filter(([, parent]) => parent === name).map(([child]) => child);
    if (name !== W.Thing) return builtIn;
    const isUnplaced = (child) => this.store.count(child, W.superclasses) === 0;
    const loose = this.store.allRecords().map((frame) => frame.name).filter((child) => !BUILT_IN_CLASSES.has(child) && isUnplaced(child) && this.isClass(child));
    return distinctLast([...stored, ...builtIn.filter(isUnplaced), ...loose.reverse()]);
  }
  descendantsOf(name) {
    const below = lastVisitOrder(this.subclassesOf(name), (node) => this.subclassesOf(node));
    if (this.store.mayHaveStrayClasses)
      for (const node of [name, ...below]) refuseStrays(this.store.read(node, W.subclasses));
    return below;
  }
  lineage(direct) {
    const { lineages } = this.store.caches;
    const key = direct.length === 1 ? direct[0] : direct.map((name) => name.id).join();
    let lineage = lineages.get(key);
    if (lineage === void 0) {
      lineage = this.trace(direct);
      lineages.set(key, lineage);
    }
    return this.noted(lineage);
  }
  noted(lineage) {
    const { reads } = this.store;
    if (reads === void 0 || lineage.notedAt === reads.turn) return lineage;
    lineage.notedAt = reads.turn;
    for (const name of lineage.classes) reads.note(name, Aspect.standing | Aspect.facts);
    return lineage;
  }
  trace(direct) {
    const above = lastVisitOrder(direct, (name) => {
      this.store.caches.noteInLineage(name);
      return this.superclassesOf(name);
    });
    const classes = [W.Thing, ...above.filter((name) => name !== W.Thing)];
    return { direct, classes, members: new Set(classes), heritage: void 0, notedAt: 0 };
  }
  /** True if it is certain that no class lies below it. */
  isLeaf(term) {
    if (!(term instanceof Sym)) return true;
    return this.store.takesShortcuts && !this.store.peek(term)?.mayHaveSubclasses && !BUILT_IN_CLASSES.has(term);
  }
  /** True also when the two are the same. */
  isSubclass(subclass, superclass) {
    if (subclass === superclass) return true;
    if (!(subclass instanceof Sym && superclass instanceof Sym)) return false;
    if (superclass === W.Thing) return isFrame(subclass);
    if (this.isLeaf(superclass)) return false;
    const known2 = this.store.caches.lineages.get(subclass);
    return (known2 ? this.noted(known2) : this.lineage([subclass])).members.has(superclass);
  }
  isTimeless(term) {
    return TIMELESS_CLASSES.some((timeless) => this.isSubclass(term, timeless));
  }
  /** The superclass links that lead from one class up to another, both included. */
  pathUp(from2, to) {
    const path = [from2];
    for (let at = from2; at !== void 0 && at !== to; ) {
      at = this.superclassesOf(at).find((parent) => this.isSubclass(parent, to));
      if (at) path.push(at);
    }
    return path;
  }
  /** Drops each class that lies above another. Constraints stay. */
  mostSpecific(terms2) {
    return this.undominated(terms2, (kept, other) => this.isSubclass(other, kept));
  }
  mostGeneral(terms2) {
    if (terms2.length > 1 && this.store.mayHaveStrayClasses) refuseStrays(terms2);
    return this.undominated(terms2, (kept, other) => this.isSubclass(kept, other));
  }
  undominated(terms2, yieldsTo) {
    if (terms2.length < 2) return terms2;
    const all = distinct(terms2);
    return all.filter((term) => isConstraint(term) || !all.some((other) => other !== term && yieldsTo(term, other)));
  }
  /** True if each of `general` has one of `specific` at or below it. */
  subsumesAll(general, specific) {
    return general.every((above) => specific.some((below) => this.isSubclass(below, above)));
  }
  /** A partition that has a class of each side among its members, and so keeps the two apart. */
  separatingPartition(left, right) {
    const [a, b] = [this.lineage(left), this.lineage(right)];
    const partitionsOnlyIn = (side, other) => side.classes.flatMap((name) => other.members.has(name) ? NONE : this.store.read(name, W.memberOf));
    if (a === b) return void 0;
    const ofLeft = partitionsOnlyIn(a, b);
    return ofLeft.length === 0 ? void 0 : partitionsOnlyIn(b, a).find((partition) => ofLeft.includes(partition));
  }
  isClass(term) {
    if (BUILT_IN_CLASSES.has(term)) return true;
    if (this.store.find(term) === void 0) return false;
    const has2 = (slot) => this.store.count(term, slot) > 0;
    if (has2(W.superclasses)) return true;
    if (has2(W.instanceOf)) return false;
    const hasRules = (facet) => this.store.fillers(term, W.Global, facet).length > 0;
    return has2(W.instances) || has2(W.subclasses) || hasRules("member") || hasRules("memberDefinition");
  }
};

// src/km/store/value-equality.ts
var ValueEquality = class {
  constructor(store2) {
    this.store = store2;
    /** For each name's id, the last pass of `distinct` that met it. */
    this.seenIn = new Float64Array(0);
    this.pass = 0;
  }
  equal(a, b) {
    if (a instanceof Sym || b instanceof Sym || a === NIL) return a === b || isNothing(a) && isNothing(b);
    const { tolerance } = this.store.state;
    if (isNumber(a) && isNumber(b)) return isNumber(tolerance) ? withinTolerance(a, b, tolerance) : sameTerm(a, b);
    if (!(a instanceof List && b instanceof List)) return a === b;
    if (isExistential(a)) return false;
    const [kind] = a.items;
    if (kind !== W.set && !isStructure(a)) return identical(a, b);
    if (kind !== b.items[0] || !sameNote(a, b)) return false;
    if (kind === W.set) return this.sameSet(a.items, b.items);
    if (kind === W.function || a.items.length !== b.items.length) return false;
    return kind === W.bag ? this.sameBag(a.items, b.items) : a.items.every((item, i) => this.equal(item, b.items[i]));
  }
  sameSet(a, b) {
    const covers2 = (whole2, part) => {
      const index = new ValueIndex(this, this.bucketWidth(), whole2);
      return part.every((value) => index.has(value));
    };
    return covers2(a, b) && covers2(b, a);
  }
  sameBag(a, b) {
    const unmatched = b.slice();
    return a.every((item) => {
      const index = unmatched.findIndex((other) => this.equal(item, other));
      return index >= 0 && unmatched.splice(index, 1).length > 0;
    });
  }
  bucketWidth() {
    const { tolerance } = this.store.state;
    return Math.max(isNumber(tolerance) ? 2 * toDouble(tolerance) : 0, 1e-6);
  }
  /** Resolves unified names, and keeps the first of each group of equal values. */
  distinct(unresolved) {
    const values3 = this.store.resolveAll(unresolved);
    if (values3.length < 2) return values3;
    const pass = ++this.pass;
    let others2;
    let kept;
    for (let i = 0; i < values3.length; i++) {
      const value = values3[i];
      let isNew;
      if (value instanceof Sym) {
        if (value.id >= this.seenIn.length) this.grow(value.id);
        isNew = this.seenIn[value.id] !== pass;
        this.seenIn[value.id] = pass;
      } else {
        others2 ??= new ValueIndex(this, this.bucketWidth(), []);
        isNew = !others2.has(value);
        if (isNew) others2.add(value);
      }
      if (isNew) kept?.push(value);
      else kept ??= values3.slice(0, i);
    }
    return kept ?? values3;
  }
  /** The values that are not among `old`. Names are told apart as they are written, and a list is always new. */
  added(values3, old) {
    if (old.length === 0) return values3;
    const pass = ++this.pass;
    for (const value of old) {
      if (!(value instanceof Sym)) continue;
      if (value.id >= this.seenIn.length) this.grow(value.id);
      this.seenIn[value.id] = pass;
    }
    return values3.filter((value) => !(value instanceof Sym) || this.seenIn[value.id] !== pass);
  }
  grow(id) {
    const larger = new Float64Array(2 * id + 1024);
    larger.set(this.seenIn);
    this.seenIn = larger;
  }
};
var ValueIndex = class {
  constructor(equality, width, values3) {
    this.equality = equality;
    this.width = width;
    this.few = [];
    this.buckets = void 0;
    for (const value of values3) this.add(value);
  }
  add(value) {
    if (this.buckets === void 0) {
      if (this.few.push(value) <= SHORT) return;
      this.buckets = /* @__PURE__ */ new Map();
      for (const earlier of this.few) this.add(earlier);
      return;
    }
    const key = this.keyOf(value);
    const bucket = this.buckets.get(key);
    if (bucket) bucket.push(value);
    else this.buckets.set(key, [value]);
  }
  has(value) {
    const holds2 = (bucket) => !!bucket?.some((other) => this.equality.equal(value, other));
    if (this.buckets === void 0) return holds2(this.few);
    const key = this.keyOf(value);
    if (holds2(this.buckets.get(key))) return true;
    return isNumber(value) && (holds2(this.buckets.get(key - 1)) || holds2(this.buckets.get(key + 1)));
  }
  /** Equal values have the same key, but for numbers, whose keys may be neighbours. */
  keyOf(value) {
    return isNumber(value) ? Math.floor(toDouble(value) / this.width) : looseHash(value);
  }
};
function looseHash(value) {
  if (isNumber(value) || isNothing(value)) return 0;
  if (!(value instanceof List)) return hashTerm(value);
  return value.items[0] === W.set ? 1 : value.items.reduce((sum2, item) => sum2 + looseHash(item) | 0, 2);
}

// src/km/reason/budget.ts
var MAX_DEPTH = 5e4;
var MAX_WRITES = 12e5;
var MAX_TEXT = 2e7;
var MAX_VALUES = 5e6;
var STEPS_BETWEEN_CHECKS = 64;
var MILLISECONDS_BETWEEN_MEMORY_CHECKS = 4;
var Meter = class {
  constructor(journal, isOutOfMemory) {
    this.journal = journal;
    this.isOutOfMemory = isOutOfMemory;
    this.budget = {};
    this.deadline = Infinity;
    this.granted = 0;
    this.fuel = 0;
    this.writesAtStart = 0;
    this.nextMemoryCheck = 0;
  }
  startForm() {
    this.writesAtStart = this.journal.writes;
    this.checkMemory(performance.now());
  }
  start(budget) {
    this.budget = budget;
    this.deadline = performance.now() + 1e3 * (budget.seconds ?? Infinity);
    this.granted = 0;
    this.fuel = 0;
  }
  step() {
    this.fuel--;
    if (this.fuel < 0) this.refuel();
  }
  /** The steps of `work` have a count of their own. The deadline stands. */
  uncounted(work) {
    const { granted, fuel } = this;
    this.granted = 0;
    this.fuel = 0;
    try {
      return work();
    } finally {
      this.granted = granted;
      this.fuel = fuel;
    }
  }
  get stepsTaken() {
    return this.granted - this.fuel;
  }
  refuel() {
    this.fuel = 0;
    const { maxSteps = Infinity, seconds, interrupted } = this.budget;
    if (this.granted >= maxSteps) throw new KmError("step-limit", `Not finished after ${maxSteps} steps.`);
    const now = performance.now();
    if (now > this.deadline) throw new KmError("timeout", `Timed out after ${seconds} s.`);
    this.checkMemory(now);
    if (interrupted?.()) throw new KmError("interrupted", "Interrupted.");
    if (this.journal.writes - this.writesAtStart > MAX_WRITES) {
      throw new KmError("size-limit", `One form made more than ${MAX_WRITES} changes to the KB.`);
    }
    const more = Math.min(maxSteps - this.granted, STEPS_BETWEEN_CHECKS);
    this.granted += more;
    this.fuel = more - 1;
  }
  /** Bounds what forms keep between them, which no count can tell from what they throw away. */
  checkMemory(now) {
    if (now < this.nextMemoryCheck) return;
    this.nextMemoryCheck = now + MILLISECONDS_BETWEEN_MEMORY_CHECKS;
    if (!this.isOutOfMemory()) return;
    throw new KmError("size-limit", "The KB and what has been evaluated take more memory than is allowed.", {
      fix: "Look for forms that keep ever more data."
    });
  }
};

// src/km/reason/goal-stack.ts
var BUCKETS = 1 << 14;
var EQUATING = new WordSet("& &! ==");
var UNIFYING = new WordSet("&+ &+!", EQUATING);
function canonical(expression) {
  const { items } = expression;
  if (items.length === 2) return RESERVED.has(items[0]) ? expression : slotQuery(items[1], items[0]);
  if (items.length !== 3 || !JOINERS.has(items[1]) || items[1] === W.unifyRelatedEagerly) return expression;
  if (SET_JOINERS.has(items[1])) return new List([items[0], W.unifySets, items[2]]);
  const [left, right] = sidesOf(expression);
  const swap = left instanceof Sym && right instanceof Sym && left.name > right.name;
  return new List(swap ? [right, W.unify, left] : [left, W.unify, right]);
}
function isUnification(term, operators) {
  return term instanceof List && term.items.length === 3 && operators.has(term.items[1]);
}
function sidesOf({ items }) {
  return [unwrap(items[0]), unwrap(items[2])];
}
var GoalStack = class {
  constructor(store2) {
    this.store = store2;
    this.goals = [];
    this.buckets = Array(BUCKETS).fill(void 0);
    /** The unifications on the stack, and those in a set on the stack. */
    this.pending = [];
    this.partners = /* @__PURE__ */ new Map();
    this.partnersAt = 0;
    /** Instances that an open goal is unifying. Another unification of one of them has to wait. */
    this.busy = /* @__PURE__ */ new Set();
    this.deferred = [];
    this.attempted = [];
  }
  get depth() {
    return this.goals.length;
  }
  /** The depth as KM counts it for `*KM-DEPTH-LIMIT*`. It opens a goal each time that it restates a form as another. */
  get kmDepth() {
    return this.goals.length === 0 ? 0 : this.goals[this.goals.length - 1].kmDepth;
  }
  /** Makes the innermost goal count for so many more. */
  deepen(goals) {
    this.goals[this.goals.length - 1].kmDepth += goals;
  }
  get hasPending() {
    return this.pending.length > 0;
  }
  situationOf(expression) {
    return JOINERS.has(operatorOf(expression)) ? void 0 : this.store.state.situation;
  }
  keyOf(expression) {
    return this.store.resolve(canonical(expression));
  }
  bucketOf(key, situation) {
    return mix(hashTerm(key), situation?.id ?? 0) & BUCKETS - 1;
  }
  holds(key, situation, bucket = this.bucketOf(key, situation)) {
    for (let goal = this.buckets[bucket]; goal; goal = goal.older) {
      if (goal.situation === situation && sameTerm(goal.key, key)) return true;
    }
    return situation === void 0 && this.holdsAsValues(key);
  }
  /** `((x) && (y))` is met again in `(x & y)` and in `(x &? y)`. */
  holdsAsValues({ items: [left, operator, right, extra] }) {
    if (operator !== W.unifySets || extra !== void 0) return false;
    if (!(left instanceof List && right instanceof List) || left.items.length !== 1 || right.items.length !== 1) {
      return false;
    }
    const x = left.items[0];
    const y = right.items[0];
    return this.holds(new List([x, W.unify, y]), void 0) || this.holds(new List([y, W.unify, x]), void 0);
  }
  has(expression) {
    return expression instanceof List && this.holds(this.keyOf(expression), this.situationOf(expression));
  }
  /** Opens the goal, unless it is a repeat that is refused. Says whether it did. */
  push(expression, repeats) {
    const key = this.keyOf(expression);
    const situation = this.situationOf(expression);
    const bucket = this.bucketOf(key, situation);
    if (repeats === "refuse-repeat" && this.holds(key, situation, bucket)) return false;
    const goal = {
      expression,
      key,
      situation,
      bucket,
      older: this.buckets[bucket],
      pendingBefore: this.pending.length,
      kmDepth: this.kmDepth + 1
    };
    this.buckets[bucket] = goal;
    this.goals.push(goal);
    if (situation === void 0) this.openUnification(expression);
    else if (isHeaded(expression, W.set)) for (const member of expression.items) this.addPending(member);
    return true;
  }
  openUnification(expression) {
    this.addPending(expression);
    if (!isUnification(expression, EQUATING)) return;
    const [left, right] = sidesOf(expression);
    if (isFrame(left) && isFrame(right)) this.busy.add(left).add(right);
  }
  addPending(term) {
    if (!isUnification(term, UNIFYING)) return;
    this.pending.push(term);
    this.partnersAt = 0;
  }
  pop() {
    const goal = this.goals.pop();
    if (goal === void 0) return;
    this.buckets[goal.bucket] = goal.older;
    if (this.pending.length === goal.pendingBefore) return;
    this.pending.length = goal.pendingBefore;
    this.partnersAt = 0;
    if (!isUnification(goal.expression, EQUATING)) return;
    for (const side of sidesOf(goal.expression)) this.busy.delete(side);
  }
  unwindTo(depth) {
    while (this.goals.length > depth) this.pop();
  }
  forgetDeferred() {
    if (this.deferred.length > 0) this.deferred = [];
    if (this.attempted.length > 0) this.attempted = [];
  }
  /** Evaluates `body` with a goal open for it, without a check for a loop. */
  within(expression, depth, body) {
    this.push(expression, "allow-repeat");
    if (depth === "uncounted") this.deepen(-1);
    const result = body();
    this.pop();
    return result;
  }
  equatesFrames(expression) {
    return isUnification(expression, EQUATING) && isFrame(expression.items[0]) && isFrame(expression.items[2]);
  }
  /** The instance for whose sake the goal must wait, if it must. */
  blockerOf(expression) {
    if (this.busy.size === 0 || !this.equatesFrames(expression)) return void 0;
    return [expression.items[0], expression.items[2]].find((side) => this.busy.has(side));
  }
  /** True if an open goal is about to unify the two. */
  isPending(a, b) {
    return this.hasPending && this.partnersOf(a).includes(this.store.resolve(b));
  }
  partnersOf(term) {
    if (this.partnersAt !== this.store.caches.bindings) {
      this.partners = /* @__PURE__ */ new Map();
      this.partnersAt = this.store.caches.bindings;
      for (const unification of this.pending) {
        const sides = sidesOf(unification);
        if (sides[0] instanceof List || sides[1] instanceof List) continue;
        const [left, right] = this.store.resolveAll(sides);
        this.partners.set(left, [...this.partners.get(left) ?? NONE, right]);
        this.partners.set(right, [...this.partners.get(right) ?? NONE, left]);
      }
    }
    return this.partners.get(this.store.resolve(term)) ?? NONE;
  }
  /** To be called when a name has been unified: goals that mention it now stand for other ones. */
  rekey(name) {
    const bit = nameBit(name);
    const first = this.goals.findIndex((goal) => hasTrait(goal.key, bit) && this.store.resolve(goal.key) !== goal.key);
    if (first >= 0) this.rehash(first, ({ key }) => hasTrait(key, bit) ? this.store.resolve(key) : key);
  }
  /** To be called when unifications have been taken back. */
  restoreKeys() {
    this.rehash(0, (goal) => this.keyOf(goal.expression));
  }
  rehash(first, keyFor) {
    for (let i = this.goals.length - 1; i >= first; i--) this.buckets[this.goals[i].bucket] = this.goals[i].older;
    for (let i = first; i < this.goals.length; i++) {
      const goal = this.goals[i];
      goal.key = keyFor(goal);
      goal.bucket = this.bucketOf(goal.key, goal.situation);
      goal.older = this.buckets[goal.bucket];
      this.buckets[goal.bucket] = goal;
    }
  }
  /** The open goals that were written somewhere, innermost first. */
  *located() {
    for (let i = this.goals.length - 1; i >= 0; i--) {
      const { expression } = this.goals[i];
      const span = expression.span ?? expression.note?.rule?.span;
      if (span) yield { expression, span };
    }
  }
};

// src/km/reason/reasoner.ts
var OPTIONAL = { required: false, target: void 0, restated: false };
var REQUIRED = { required: true, target: void 0, restated: false };
function forTarget(target) {
  return target ? { required: false, target, restated: false } : OPTIONAL;
}
function untargeted(demand) {
  return demand.required ? REQUIRED : OPTIONAL;
}
function restated({ required, target }) {
  return { required, target, restated: true };
}
var CARRY_ON = new WordSet("CONTINUE CONTINUE-SILENTLY IGNORE");
var IGNORE = new WordSet("IGNORE");
var Reasoner = class {
  constructor() {
    this.store = new Store();
    this.state = this.store.state;
    this.slots = new Slots(this.store);
    this.taxonomy = new Taxonomy(this.store);
    this.marks = new DoneMarks(this.store);
    this.equality = new ValueEquality(this.store);
    this.goals = new GoalStack(this.store);
    this.meter = new Meter(this.store.journal, () => this.isOutOfMemory());
    this.observer = void 0;
    // These last for one top-level form at most, and so are not logged.
    this.output = "";
    /** Where the top-level form stands. */
    this.place = void 0;
    /** The first error that evaluation carried on from. */
    this.passedError = void 0;
    /** Instances that are classified only once their slot has been stored. */
    this.unclassified = [];
    this.classifying = void 0;
    /** A prototype being unified into an instance that already has part of it. */
    this.overlappingPrototype = void 0;
  }
  /** The one value of the expression, or NIL. More than one is an error, and so is none if one is required. */
  single(expression, demand = OPTIONAL) {
    const values3 = this.evaluate(expression, demand);
    if (values3.length === 1) return values3[0];
    if (values3.length === 0) {
      if (demand.required) this.complainOfNoValue(expression);
      return NIL;
    }
    const message = `${show(expression)} must have one value, but has ${values3.length}: ${show(values3)}.`;
    this.complain(new KmError("wrong-count", message));
    return values3[0];
  }
  complainOfNoValue(expression) {
    const span = expression instanceof List ? expression.span : void 0;
    this.complain(new KmError("no-value", `${show(expression)} has no value.`, { span }));
  }
  holds(expression) {
    return this.evaluate(expression).length > 0;
  }
  ask(frame, slot) {
    return this.evaluate(slotQuery(slot, frame));
  }
  /** True if a goal opened inside `further` more than are open is past KM's depth limit. That counts as meeting a loop. */
  hitsDepthLimit(further = 0) {
    const { depthLimit } = this.state;
    if (typeof depthLimit !== "number" || this.goals.kmDepth + further <= depthLimit) return false;
    this.store.setSpared("metLoop", true);
    return true;
  }
  /** Runs `body` where KM would first restate the form so many times. That shows only against its depth limit. */
  restating(times, body) {
    if (this.state.depthLimit === NIL) return body();
    if (this.hitsDepthLimit(times - 1)) return NONE;
    this.goals.deepen(times);
    const values3 = body();
    this.goals.deepen(-times);
    return values3;
  }
  get carriesOnAfterErrors() {
    return CARRY_ON.has(this.state.onError);
  }
  /** Throws, unless `*ON-ERROR*` says to carry on. */
  complain(error) {
    if (!this.carriesOnAfterErrors) throw error;
    if (!IGNORE.has(this.state.onError)) this.passOver(error);
  }
  /** Lets evaluation go on. The top-level form then has the error beside its answer. */
  passOver(error) {
    this.passedError ??= new KmError(error.code, error.message, { ...error.details, span: this.placeOf(error) });
  }
  /** The error's own place, or else that of the innermost goal that has one. */
  placeOf(error) {
    const [innermost] = this.goals.located();
    return error.details.span ?? innermost?.span ?? this.place;
  }
  print(text) {
    this.output += text;
    if (this.output.length > MAX_TEXT) {
      throw new KmError("size-limit", `Printed more than ${MAX_TEXT} characters.`);
    }
  }
  warn(message) {
    this.print(`Warning: ${message}.
`);
  }
  get inPrototypeMode() {
    return this.state.prototype !== NIL;
  }
  isTheory(name) {
    return this.store.stores(W.Theory, W.instances, W.Global, name);
  }
  get inLocalSituation() {
    return this.state.situation !== W.Global && !this.isTheory(this.state.situation);
  }
  /** Part of a prototype. */
  isParticipant(term) {
    return this.store.mayHaveParticipants && (this.store.find(term)?.isParticipant ?? false);
  }
  /** The layer in which the frame's slot is kept, when it is asserted in `situation`. */
  home(frame, slot, situation = this.state.situation) {
    if (situation === W.Global) return situation;
    const info = this.slots.info(slot);
    if (info.isUniversal || this.isParticipant(frame)) return W.Global;
    if (!info.isFluent && !this.isTheory(situation)) return W.Global;
    return slot === W.instances && this.taxonomy.isTimeless(frame) ? W.Global : situation;
  }
  /** What the slot stores, seen from the current situation. */
  stored(frame, slot) {
    return this.store.read(frame, slot, this.home(frame, slot));
  }
  isDone(frame, slot) {
    return this.marks.has(frame, slot, this.home(frame, slot));
  }
  markDone(frame, slot, home) {
    const { inherits, usesPrototypes } = this.state;
    if (inherits && usesPrototypes && isFrame(frame)) this.marks.add(frame, slot, home ?? this.home(frame, slot));
  }
  /** Once situations are in use, a fluent has no value in the global one. */
  isOutOfBounds(slot) {
    const { inSituationsMode, situation } = this.state;
    return inSituationsMode && situation === W.Global && !this.inPrototypeMode && this.slots.info(slot).isFluent;
  }
  /** Runs `body` with a setting changed. Both changes are logged, since `body` may log one of its own between them. */
  with(key, value, body) {
    const before = this.state[key];
    this.store.journal.setSpared(this.state, key, value);
    try {
      return body();
    } finally {
      this.store.journal.setSpared(this.state, key, before);
    }
  }
  /** Runs `body` in another situation. */
  visit(situation, body) {
    const before = this.state.situation;
    if (situation === before) return body();
    this.store.set("situation", situation);
    try {
      return body();
    } finally {
      const resolved = this.store.resolve(before);
      this.store.set("situation", isFrame(resolved) ? resolved : before);
    }
  }
  /** Tells the observer, if the expression is a rule or part of one. */
  observeRule(expression, values3) {
    const rule = this.observer && expression instanceof List ? expression.note?.rule : void 0;
    if (rule === void 0) return;
    this.observer?.ruleUsed?.(rule);
    if (values3.length > 0) this.observer?.ruleGave?.(rule, values3);
  }
};

// src/km/reason/classify/definitions.ts
function inOrderOfTrial(km, classes) {
  if (classes.every((name) => km.taxonomy.isLeaf(name))) return classes.toReversed();
  const queue = classes.slice();
  const waiting = new Set(classes);
  const generalFirst = [];
  for (const name of queue) {
    const mustWait = km.taxonomy.lineage([name]).classes.some((above) => above !== name && waiting.has(above));
    if (mustWait) {
      queue.push(name);
    } else {
      waiting.delete(name);
      generalFirst.push(name);
    }
  }
  return generalFirst.reverse();
}
function listDefinition(km, defined, parents, key) {
  for (const parent of parents) {
    const listed = km.store.peek(parent)?.extras[key] ?? NONE;
    if (!listed.includes(defined)) km.store.setExtras(parent, { [key]: inOrderOfTrial(km, [defined, ...listed]) });
  }
  km.store.set("hasDefinitions", true);
}
function unlistDefinition(km, defined, parents, key) {
  for (const parent of parents.filter(isFrame)) {
    km.store.setExtras(parent, { [key]: km.store.peek(parent)?.extras[key]?.filter((name) => name !== defined) });
  }
}
function classesInScope(scope) {
  if (isFrame(scope)) return [scope];
  const description = classDescription(scope);
  if (description === void 0) {
    throw new KmError("prototype", `The prototype-scope ${show(scope)} is neither a class nor (the-class \u2026).`);
  }
  return [description.className, ...valuesFor(readFillers(description.pairs), W.instanceOf)];
}
function listPrototype(km, root2, scopes) {
  for (const scope of scopes) {
    for (const parent of classesInScope(scope).filter(isFrame)) {
      const listed = km.store.peek(parent)?.extras.scopedPrototypes ?? NONE;
      if (listed.includes(root2)) continue;
      km.store.setExtras(parent, { scopedPrototypes: narrowestScopeFirst(km, [root2, ...listed]) });
      if (!isFrame(scope)) km.store.set("hasDefinitions", true);
    }
  }
}
function narrowestScopeFirst(km, roots) {
  const scopeClasses = roots.map((root2) => {
    const classes2 = km.store.read(root2, W.prototypeScope).map((scope) => classDescription(scope)?.className ?? scope);
    return km.taxonomy.mostSpecific(classes2.filter(isFrame));
  });
  const classes = inOrderOfTrial(km, distinctLast(scopeClasses.flat()));
  return distinct(classes.flatMap((name) => roots.filter((_, i) => scopeClasses[i].includes(name))));
}

// src/km/store/heritage.ts
var Heritage = class {
  constructor(store2, lineage) {
    this.bySlot = /* @__PURE__ */ new Map();
    /** For each slot that has rules, the classes that give them, in the order of the lineage. */
    this.givers = /* @__PURE__ */ new Map();
    this.prototypes = [];
    /** The turn of the read log in which its reads were last noted. */
    this.notedAt = 0;
    this.version = store2.caches.rules;
    for (const name of lineage.classes) {
      const frame = store2.find(name);
      if (frame === void 0) continue;
      this.prototypes.push(...frame.extras.scopedPrototypes ?? NONE);
      for (const { slot } of concat(frame.member, frame.memberDefinition)) {
        const givers = this.givers.get(slot);
        if (givers === void 0) this.givers.set(slot, [name]);
        else if (givers.at(-1) !== name) givers.push(name);
      }
    }
  }
};
function heritageOf(store2, lineage) {
  if (lineage.heritage?.version !== store2.caches.rules) lineage.heritage = new Heritage(store2, lineage);
  const { heritage } = lineage;
  const { reads } = store2;
  if (reads !== void 0 && heritage.notedAt !== reads.turn) {
    heritage.notedAt = reads.turn;
    for (const name of lineage.classes) reads.note(name, Aspect.standing | Aspect.rules | Aspect.definition);
  }
  return heritage;
}

// src/km/reason/slots/rule-sets.ts
var GLOBAL_ONLY = [W.Global];
var NO_RULES = { sets: NONE, allSets: NONE, constraints: NONE };
function prototypesFor(km, instance) {
  return km.store.mayHavePrototypes ? heritageOf(km.store, lineageOf(km, instance)).prototypes : NONE;
}
function setsWithSelf(sets2, self) {
  return withSelf(sets2, self);
}
function visibleLayers(km, info, situation) {
  const isLocal = situation !== W.Global && info.isFluent;
  const situations = isLocal ? [situation, ...allSupersituations(km, situation)] : GLOBAL_ONLY;
  return concat(situations, km.state.visibleTheories.filter(isFrame));
}
function setsOfClass(km, name, info, layers) {
  const sets2 = gather(layers, (layer) => {
    const rules2 = km.store.read(name, info.slot, layer, "member");
    const defining = km.store.read(name, info.slot, layer, "memberDefinition");
    if (!info.isSingleValued) return concat(splitSets(rules2), splitSets(defining));
    return distinct(splitValues(concat(rules2, defining))).map((rule) => new List([rule]));
  });
  return distinctLast(sets2);
}
function mostSpecificSets(km, classes, setsOf2) {
  const found = [];
  climb(km, classes, (name) => {
    const sets2 = setsOf2(name);
    if (sets2.every((set) => set.items.every(isConstraint))) return true;
    found.push(...sets2);
    return false;
  });
  return found;
}
function climb(km, start, visit) {
  const seen = /* @__PURE__ */ new Set();
  const ahead = start.toReversed();
  for (let name = ahead.pop(); name; name = ahead.pop()) {
    if (seen.has(name)) continue;
    seen.add(name);
    if (visit(name)) ahead.push(...km.taxonomy.superclassesOf(name).toReversed());
  }
}
function collect(km, direct, all, info, layers) {
  const setsOf2 = (name) => setsOfClass(km, name, info, layers);
  const allSets = distinct(gather(all, setsOf2));
  if (allSets.length === 0 && !info.overrides) return NO_RULES;
  const sets2 = info.overrides ? distinct(mostSpecificSets(km, direct, setsOf2)) : allSets;
  return { sets: sets2, allSets, constraints: constraintsInSets(allSets) };
}
function hasCachedRules({ store: store2 }, { slot }) {
  return store2.takesShortcuts && !store2.locallyRuledSlots.has(slot);
}
function cached(km, lineage, info) {
  const { givers, bySlot } = heritageOf(km.store, lineage);
  km.store.reads?.note(info.slot, Aspect.slot);
  const classes = givers.get(info.slot);
  if (classes === void 0) return void 0;
  let entry = bySlot.get(info.slot);
  if (entry?.info !== info) {
    entry = { info, ofInstance: collect(km, lineage.direct, classes, info, GLOBAL_ONLY), ofDescription: void 0 };
    bySlot.set(info.slot, entry);
  }
  return entry;
}
function inheritedRules(km, frame, info) {
  const lineage = lineageOf(km, frame);
  if (km.store.mayHaveStrayClasses)
    refuseStrays(km.store.read(frame, W.instanceOf).filter((term) => !(term instanceof List)));
  if (km.observer && isFrame(frame)) km.observer.slotRead?.(frame, info.slot, lineage.direct);
  if (hasCachedRules(km, info)) return cached(km, lineage, info)?.ofInstance ?? NO_RULES;
  return collect(km, lineage.direct, lineage.classes, info, visibleLayers(km, info, km.home(frame, info.slot)));
}
function describedRules(km, classes, info) {
  const find2 = (layers) => {
    const all = [];
    climb(km, classes, (name) => {
      if (name !== W.Thing) all.push(name);
      return name !== W.Thing;
    });
    const rules2 = collect(km, classes, all, info, layers);
    const selfless = (sets2) => sets2.filter((set) => !hasTrait(set, Trait.self));
    const allSets = selfless(rules2.allSets);
    return { sets: selfless(rules2.sets), allSets, constraints: constraintsInSets(allSets) };
  };
  if (km.observer) for (const name of classes) km.observer.slotRead?.(name, info.slot, classes);
  if (!hasCachedRules(km, info)) return find2(visibleLayers(km, info, km.state.situation));
  const entry = cached(km, km.taxonomy.lineage(classes), info);
  if (entry === void 0) return NO_RULES;
  entry.ofDescription ??= find2(GLOBAL_ONLY);
  return entry.ofDescription;
}
function storedSets(km, frame, slot, layer) {
  const own = km.store.read(frame, slot, layer);
  return splitSets(own.length > 0 ? own : km.store.read(frame, slot, layer, "ownDefinition"));
}
function lentSets(km, frame, info, home) {
  const isLocal = home !== W.Global;
  if (!isLocal && km.state.visibleTheories.length === 0) return NONE;
  const isProjected = isLocal && info.isInertial && km.store.count(home, W.prevSituation) > 0;
  if (isProjected && km.store.count(frame, W.clonedFrom) > 0) return NONE;
  const above = isLocal && info.isFluent ? allSupersituations(km, home) : NONE;
  const { visibleTheories } = km.state;
  const layers = visibleTheories.length > 0 ? [...above, ...visibleTheories.filter(isFrame)] : above;
  if (layers.length === 1) return distinct(storedSets(km, frame, info.slot, layers[0]));
  return distinct(gather(layers, (layer) => storedSets(km, frame, info.slot, layer)));
}
function ownSets(km, frame, info, home) {
  return setsWithSelf(concat(storedSets(km, frame, info.slot, home), lentSets(km, frame, info, home)), frame);
}

// src/km/reason/frames/written-facts.ts
function noteFacts(km, frame, fillers, effect) {
  if (fillers[0]?.written?.source === void 0) return;
  const { situation, writtenFacts } = km.state;
  km.store.set("writtenFacts", { top: { frame, fillers, effect, situation }, below: writtenFacts });
}
function factsWrittenOn(km, name) {
  const frame = km.store.resolve(name);
  const factOf = ({ slot, values: values3, written: written2 }) => ({
    slot,
    values: km.store.resolveAll(values3.map(plain)),
    effect: "add",
    span: written2?.span
  });
  const asserted = newestFirst(km.state.writtenFacts).filter((entry) => km.store.resolve(entry.frame) === frame).flatMap(({ fillers, effect, situation }) => fillers.map((filler) => ({ ...factOf(filler), effect, situation })));
  const described = (km.store.find(frame)?.origins ?? []).flatMap((origin) => {
    const description = instanceDescription(origin);
    if (description === void 0) return [];
    const made = { slot: W.instanceOf, values: [description.className], effect: "add", span: origin.span };
    return [...readFillers(description.pairs).map(factOf), made];
  });
  return [...asserted, ...described];
}

// src/km/reason/unify/partitions.ts
function knownClasses(km, term) {
  return (isExistential(term) ? term.items.slice(1, 2) : km.store.read(term, W.instanceOf)).filter(isFrame);
}
function separationOf(km, left, right) {
  const sides = [knownClasses(km, left), knownClasses(km, right)];
  const partition = km.taxonomy.separatingPartition(sides[0], sides[1]);
  if (!isFrame(partition)) return void 0;
  const isMember2 = (name) => km.store.stores(name, W.memberOf, W.Global, partition);
  const [a, b] = sides.map((classes) => km.taxonomy.lineage(classes).classes.find(isMember2) ?? classes[0]);
  const span = km.store.find(partition)?.origins[0]?.span ?? factsWrittenOn(km, partition).at(-1)?.span;
  return { classes: [a, b], span };
}
function partitionNotes(km, lefts, rights) {
  for (const left of lefts) {
    for (const right of rights) {
      const found = separationOf(km, left, right);
      if (found === void 0) continue;
      const { file, line, column } = placeAt(found.span);
      const [a, b] = found.classes;
      return [{ file, line, column, note: `${a.name} and ${b.name} are in a partition, so nothing is both` }];
    }
  }
  return void 0;
}
function clashNotes(km, [lefts, rights], constraint) {
  if (!(constraint instanceof List)) return partitionNotes(km, lefts, rights);
  const { file, line, column } = placeAt(constraint.span);
  return file === void 0 ? void 0 : [{ file, line, column, note: `the constraint ${show(constraint)}` }];
}

// src/km/reason/constraints/constraint-enforcement.ts
function violation(km, { frame, slot }, values3, constraint) {
  km.observer?.rejected?.({ kind: "constraint", constraint, values: values3 });
  const subject = values3.length === 1 ? `the value ${show(values3[0])}` : `the values ${show(values3)}`;
  const message = `The ${slot.name} of ${frame.name}: ${subject} cannot meet ${show(constraint)}.`;
  km.complain(new KmError("constraint", message, { span: constraint.span }));
}
function dropViolators(km, place2, values3, offenders) {
  if (!km.state.removesViolators) return values3;
  for (const offender of offenders) removeValue(km, place2.frame, place2.slot, offender);
  return without(values3, offenders);
}
function fitToConstraints(km, given2, constraints, place2) {
  const values3 = fitToSetConstraints(km, given2, constraints, place2);
  const offenders = [];
  for (const value of values3) {
    for (const constraint of constraints) {
      if (!isValueConstraint(constraint)) continue;
      km.observeRule(constraint, NONE);
      if (enforceOnValue(km, value, constraint, place2)) continue;
      violation(km, place2, [value], constraint);
      offenders.push(value);
      break;
    }
  }
  return dropViolators(km, place2, values3, offenders);
}
function fitToSetConstraints(km, given2, constraints, place2) {
  let values3 = km.goals.hasPending ? withoutPendingTwins(km, given2) : given2;
  for (const constraint of constraints) {
    if (!isSetConstraint(constraint)) continue;
    km.observeRule(constraint, NONE);
    values3 = enforceOnSet(km, values3, constraint, place2);
  }
  return values3;
}
function withoutPendingTwins(km, values3) {
  if (values3.length < 2) return values3;
  const resolved = km.store.resolveAll(values3);
  return values3.filter((value, i) => !km.goals.partnersOf(value).some((twin) => resolved.includes(twin, i + 1)));
}
function enforceOnSet(km, values3, constraint, place2) {
  const kind = kindOf(constraint);
  if (kind === "sometimes") return values3;
  if (kind === "set-filter") {
    const kept = km.callLisp(constraint.items[1] ?? NIL, [list(values3)]);
    return dropViolators(km, place2, values3, without(values3, kept instanceof List ? kept.items : NONE));
  }
  if (kind === "set-constraint") {
    if (!passesSetTest(km, values3, constraint)) violation(km, place2, values3, constraint);
    return values3;
  }
  const bound = boundOf(constraint);
  const className = constraint.items[2];
  const counted = values3.filter((value) => isa(km, value, className));
  if (counted.length > 1 && allowsOnlyOne(constraint)) {
    if (neighboursCanUnify(km, values3)) {
      return [km.single(chain(counted, W.unify), REQUIRED), ...without(values3, counted)];
    }
    violation(km, place2, counted, constraint);
    return values3;
  }
  if (counted.length > bound && kind !== "at-least") {
    violation(km, place2, counted, constraint);
    return dropViolators(km, place2, values3, counted);
  }
  const { maxPadding } = km.state;
  if (kind === "at-most" || counted.length >= bound || typeof maxPadding !== "number" || bound > maxPadding) {
    return values3;
  }
  const padding = Array.from({ length: bound - counted.length }, () => km.single(list([W.a, className]), REQUIRED));
  return [...values3, ...padding];
}
function enforceOnValue(km, value, constraint, place2) {
  const operand = constraint.items[1] ?? NIL;
  switch (kindOf(constraint)) {
    case "must-be-a": {
      const fits2 = aggregateFits(km, value, constraint);
      if (fits2 !== void 0 || operand === W.Thing && constraint.items.length === 2) return fits2 ?? true;
      return km.holds(new List([value, W.unify, demandedUnit(constraint)], constraint.source, constraint.offset));
    }
    case "mustnt-be-a":
      return !km.holds(infix(value, W.is, quoted(demandedUnit(constraint))));
    case "<>":
      return km.holds(list([value, W.distinct, operand], constraint));
    case "excluded-values":
      return exclude(km, value, listedValues(km, constraint), place2);
    case "possible-values":
      return narrow(km, value, listedValues(km, constraint), place2);
    case "constraint":
      return passesTest(km, value, constraint);
    default:
      return true;
  }
}
function exclude(km, value, excluded, { slot }) {
  const info = km.slots.info(slot);
  if (excluded.some((other) => isExcluded(km, value, other, info))) return false;
  if (excluded.length === 0 || holdsClasses(info)) return true;
  if (!isFrame(value)) {
    throw new KmError("wrong-type", `KM can hold only a frame to excluded-values, and ${show(value)} is none.`, {
      fix: `Write ${excluded.map((other) => `(<> ${show(other)})`).join(" ")} instead.`
    });
  }
  for (const other of excluded) addValue(km, value, W.distinct, other);
  return true;
}
function narrow(km, value, possible, { frame, slot }) {
  if (possible.length === 0 || includes(possible, value)) return true;
  const info = km.slots.info(slot);
  if (info.keepsMostGeneral && !info.keepsMostSpecific) return couldBeAmongClasses(km, value, possible);
  const subject = info.keepsMostSpecific ? frame : value;
  const options = info.keepsMostSpecific ? possible.map((name) => list([W.a, name])) : possible;
  const open = [];
  for (const option of options) {
    if (open.length < 2 && (options.length === 1 || km.holds(infix(subject, W.canUnify, option)))) open.push(option);
  }
  if (open.length < 2) return open.length === 1 && km.holds(infix(subject, W.equate, open[0]));
  const choice = list([W.possibleValues, ...possible]);
  if (info.keepsMostSpecific || km.store.stores(value, W.equate, W.Global, choice)) return true;
  return km.evaluate(infix(value, W.has, list([W.equate, list([choice])])), REQUIRED).length > 0;
}

// src/km/reason/prototypes/clone-overlap.ts
var SCORE_PER_SHARED_SOURCE = 100;
function likeness(km, a, b, roots) {
  const sourcesA = sourcesOf(km, a);
  const sourcesB = sourcesOf(km, b);
  const shared = sharedSources(sourcesA, sourcesB);
  const isFromRoots = (sources) => rootsOf(km, sources).some((root2) => roots.includes(root2));
  if (shared.length === 0 || !isFromRoots(sourcesA) || !isFromRoots(sourcesB)) return void 0;
  const [classesA, classesB] = [a, b].map((value) => km.store.read(value, W.instanceOf).filter(isFrame));
  if (!km.taxonomy.subsumesAll(classesA, classesB) && !km.taxonomy.subsumesAll(classesB, classesA)) return void 0;
  const [aboveA, aboveB] = [classesA, classesB].map((classes) => {
    const parents = km.taxonomy.mostSpecific(classes).flatMap((name) => km.taxonomy.superclassesOf(name));
    return km.taxonomy.lineage(parents).classes;
  });
  if (!isSubset(aboveA, aboveB) && !isSubset(aboveB, aboveA)) return void 0;
  const [linksA, linksB] = [a, b].map(
    (value) => distinct(km.store.fillers(value, km.state.situation).flatMap((f) => f.values))
  );
  const sharedLinks = linksA.filter(
    (link) => isSubset([link], linksB) || linksB.some((other) => km.goals.isPending(link, other))
  );
  return SCORE_PER_SHARED_SOURCE * shared.length + sharedLinks.length;
}
function canPair(km, a, b) {
  const isLocked = km.store.count(a, W.lockedInstanceOf) + km.store.count(b, W.lockedInstanceOf) > 0;
  return (!isLocked || areCompatible(km, partyOf(km, a), partyOf(km, b), RELATED_TRIAL)) && km.holds(infix(a, W.canUnify, b));
}
function appendOverlapping(km, left, right, slot, ofLeft, ofRight) {
  const directSources = concat(km.store.read(left, W.clonedFrom), km.store.read(right, W.clonedFrom));
  const overlaps = rootsOf(km, directSources).some((root2) => root2 === km.overlappingPrototype);
  const sourcesLeft = sourcesOf(km, left);
  const sourcesRight = sourcesOf(km, right);
  if (!overlaps || rootsOf(km, sharedSources(sourcesLeft, sourcesRight)).length === 0) return concat(ofLeft, ofRight);
  const roots = sharedSources(new Set(rootsOf(km, sourcesLeft)), new Set(rootsOf(km, sourcesRight)));
  const unmatched = (values3, others2) => values3.filter(isFrame).filter((value) => !others2.some((other) => other === value || km.goals.isPending(value, other)));
  const candidates2 = unmatched(ofRight, ofLeft);
  const pairs = unmatched(ofLeft, ofRight).flatMap((a) => candidates2.map((b) => ({ a, b, score: likeness(km, a, b, roots) ?? -1 }))).filter(({ score }) => score >= 0).sort((x, y) => y.score - x.score);
  const partners = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { a, b } of pairs) {
    if (partners.has(a) || taken.has(b) || !canPair(km, a, b)) continue;
    partners.set(a, b);
    taken.add(b);
  }
  if (partners.size === 0) return concat(ofLeft, ofRight);
  const unified = ofLeft.map((a) => {
    const b = partners.get(a);
    return b === void 0 ? a : infix(a, W.unifyEagerly, b);
  });
  return km.evaluate(
    pack([...unified, ...ofRight.filter((b) => !taken.has(b))]),
    forTarget({ frame: void 0, slot })
  );
}
var NO_SOURCES = /* @__PURE__ */ new Set();
function sourcesOf(km, instance, link = W.clonedFrom) {
  const direct = km.store.read(instance, link);
  if (direct.length === 0) return NO_SOURCES;
  const sources = new Set(direct);
  for (const source of sources) for (const further of km.store.read(source, link)) sources.add(further);
  return sources;
}
function sharedSources(a, b) {
  return a.size === 0 || b.size === 0 ? NONE : [...a].filter((source) => b.has(source));
}
function rootsOf(km, nodes) {
  return [...nodes].flatMap((node) => km.store.read(node, W.participantOf));
}

// src/km/reason/unify/unify-slots.ts
function unifyFillers(km, sides, ofLeft, ofRight, mode, constraints = "checked") {
  const unified = [];
  const add2 = (slot, left, right) => {
    if (left.length + right.length === 0) return true;
    const info = km.slots.info(slot);
    if (constraints === "checked" && !leftOverrides(km, info, left, right)) {
      if (!slotsAgree(km, sides, info, left, right, mode) && !mode.required) return false;
    }
    const values3 = mergeValues(km, sides, info, left, right, mode);
    if (values3?.length) unified.push({ slot, values: values3 });
    return values3 !== void 0;
  };
  for (const { slot, values: values3 } of ofLeft) if (!add2(slot, values3, valuesFor(ofRight, slot))) return void 0;
  for (const [i, { slot, values: values3 }] of ofRight.entries()) {
    const isFirst = !ofLeft.some((other) => other.slot === slot) && ofRight.findIndex((other) => other.slot === slot) === i;
    if (isFirst && !add2(slot, NONE, values3)) return void 0;
  }
  return unified;
}
function leftOverrides(km, info, left, right) {
  if (!info.overrides || !km.state.overridesInPrototypes) return false;
  return !km.store.resolveAll(concat(left, right)).some(isAnonymous);
}
function mergeValues(km, sides, info, left, right, mode) {
  if (right.length === 0 || identicalLists(left, right)) return left;
  if (isSubbag(left, right)) return right;
  if (isSubbag(right, left)) return left;
  if (info.keepsMostSpecific) return km.taxonomy.mostSpecific(concat(left, right));
  if (info.keepsMostGeneral) return km.taxonomy.mostGeneral(concat(left, right));
  if (info.appends) {
    const mayOverlap = mode.eager && km.overlappingPrototype !== void 0 && !APPENDING_SLOTS.has(info.slot);
    if (!mayOverlap || sides.right === void 0) return km.equality.distinct(concat(left, right));
    return km.equality.distinct(appendOverlapping(km, sides.left, sides.right, info.slot, left, right));
  }
  if (leftOverrides(km, info, left, right)) return concat(km.evaluate(pack(left)), constraintsIn(left));
  if (info.isSingleValued) return unifySingleValues(km, sides, info, left, right, mode);
  if (mode.eager) return unifySetsNow(km, sides, info, left, right);
  return joinSets(distinct(concat(splitSets(left), splitSets(right))));
}
function demandFor({ left, right }, { slot }) {
  return forTarget({ frame: right === void 0 && isFrame(left) ? left : void 0, slot });
}
function severalValuesWarning(left, right) {
  const unification = printTerm(infix(plain(list(left)), W.unify, plain(list(right))));
  return `WARNING! A single-valued slot has multiple values!
Doing unification ${unification}
Continuing, assuming all these values should be unified together...
`;
}
function unifySingleValues(km, sides, info, left, right, mode) {
  if (left.length !== 1 || right.length !== 1) km.print(severalValuesWarning(left, right));
  const [a] = left;
  const [b] = right;
  const demand = demandFor(sides, info);
  const goesUntested = km.state.checksStoredValuesOnly || km.isOutOfBounds(info.slot) && (a instanceof List || b instanceof List);
  if (!goesUntested && km.evaluate(infix(a, mode.related ? W.canUnifyRelated : W.canUnify, b), demand).length === 0) {
    return void 0;
  }
  if (!mode.eager) return joinValues(distinctLast(concat(splitValues(left), splitValues(right))));
  const [x, y] = km.store.resolveAll([a, b]);
  const values3 = km.evaluate(identicalLists([x], [y]) ? x : infix(x, W.unifyEagerly, y), demand);
  return joinValues(distinctLast([...values3, ...constraintsIn(left), ...constraintsIn(right)]));
}
function unifySetsNow(km, sides, info, left, right) {
  const own = concat(constraintsIn(left), constraintsIn(right));
  const valuesLeft = withoutConstraints(left);
  const valuesRight = withoutConstraints(right);
  if (valuesLeft.length === 0 || valuesRight.length === 0) return concat(concat(valuesLeft, valuesRight), own);
  const constraintsOf = (instance, stored) => {
    const inherited = instance === void 0 ? NONE : withSelf(inheritedRules(km, instance, info).constraints, instance);
    return concat(constraintsIn(stored), inherited);
  };
  const constraints = distinctLast(concat(constraintsOf(sides.left, left), constraintsOf(sides.right, right)));
  const a = km.equality.distinct(left);
  const b = km.equality.distinct(right);
  const expression = identicalLists(a, b) ? pack(a) : infix(list(a), W.unifySetsEagerly, list(b));
  const values3 = km.evaluate(expression, demandFor(sides, info));
  if (constraints.length === 0 || !isFrame(sides.left)) return values3;
  const broken = brokenConstraint(km, values3, constraints, info);
  if (broken === void 0) {
    return concat(fitToConstraints(km, values3, constraints, { frame: sides.left, slot: info.slot }), distinctLast(own));
  }
  const message = `The ${info.slot.name} of ${sides.left.name} would hold ${show(values3)}, which cannot meet ${show(broken)}.`;
  km.complain(new KmError("constraint", message));
  return void 0;
}

// src/km/reason/unify/unify-instances.ts
function cannotUnify(km, a, b, why2, related = partitionNotes(km, [a], [b])) {
  const message = `Cannot unify ${show(a)} with ${show(b)}${why2 ? `: ${why2}` : ""}.`;
  km.complain(new KmError("unification", message, related && { related }));
  return void 0;
}
function keptApart(km, left, right, { required, why: why2 }) {
  km.observer?.rejected?.({ kind: "unification", left, right, reason: why2() });
  return required ? cannotUnify(km, left, right, why2()) : void 0;
}
function chooseSurvivor(km, a, b, mode) {
  const { required } = mode;
  const obstacle = cannotBeSame(km, a, b);
  if (obstacle !== void 0) return keptApart(km, a, b, { required, why: () => obstacle });
  const left = partyOf(km, a);
  const right = partyOf(km, b);
  const isAnonymousA = isAnonymous(km.store.resolve(a));
  const isAnonymousB = isAnonymous(km.store.resolve(b));
  if (!isFrame(a) && isAnonymousB) return km.taxonomy.subsumesAll(right.classes, left.classes) ? a : void 0;
  if (!isFrame(b) && isAnonymousA) return km.taxonomy.subsumesAll(left.classes, right.classes) ? b : void 0;
  if (!areCompatible(km, left, right, mode)) {
    return keptApart(km, a, b, { required, why: () => describeClash(km, left, right) });
  }
  if (!isAnonymousB || !isAnonymousA) return isAnonymousB ? a : b;
  if (!km.taxonomy.subsumesAll(left.classes, right.classes)) return a;
  const isTidy = km.slots.info(W.instanceOf).keepsMostSpecific;
  const isAsSpecific = isTidy ? sameSet(left.classes, right.classes) : km.taxonomy.subsumesAll(right.classes, left.classes);
  return isAsSpecific ? a : b;
}
function plan(km, left, right, mode) {
  const survivor = chooseSurvivor(km, left, right, mode);
  if (survivor === void 0) return void 0;
  const sides = { left, right, describedClasses: NONE };
  const layers = [];
  const unifyIn = (situation) => {
    const ofLeft = km.store.fillers(left, situation);
    const ofRight = km.store.fillers(right, situation);
    const isOneSided = situation === W.Global && (ofLeft.length === 0 || ofRight.length === 0);
    const fillers = isOneSided ? concat(ofLeft, ofRight) : km.visit(situation, () => unifyFillers(km, sides, ofLeft, ofRight, mode));
    if (fillers === void 0) return false;
    layers.push({ situation, fillers });
    return true;
  };
  if (!unifyIn(W.Global)) return void 0;
  for (const situation of localLayersOf(km, [left, right])) if (!unifyIn(situation)) return void 0;
  return chooseSurvivor(km, left, right, mode) === void 0 ? void 0 : { survivor, layers };
}
function canUnify(km, x, y, mode) {
  const a = plain(km.store.resolve(x));
  const b = plain(km.store.resolve(y));
  if (a === NIL || b === NIL || km.equality.equal(a, b)) return true;
  if (isTriple(a) && isTriple(b)) return false;
  if (isHeaded(a, W.set) || isHeaded(b, W.set)) return true;
  if (isStructure(a) && isStructure(b)) {
    const fits2 = (item, other = NIL) => (item !== NIL || other !== NIL) && canUnify(km, item, other, mode);
    return a.items[0] === b.items[0] && a.items.every((item, i) => fits2(item, b.items[i]));
  }
  return (isStructure(a) || isStructure(b) ? chooseSurvivor(km, a, b, mode) : plan(km, a, b, mode)) !== void 0;
}
function unifyValues(km, x, y, mode) {
  const a = km.store.resolve(x);
  const b = km.store.resolve(y);
  let unified = a === NIL ? b : a;
  if (a !== NIL && b !== NIL && !identical(a, b)) {
    const found = plan(km, a, b, mode);
    unified = found?.survivor;
    if (found) carryOut(km, found.survivor === a ? b : a, found);
  }
  makeKnown(km, x);
  makeKnown(km, y);
  return unified === void 0 && mode.required ? cannotUnify(km, a, b) : unified;
}
function makeKnown(km, name) {
  if (isFrame(name) && !km.store.isKnown(name)) km.store.makeKnown(name);
}
function sameFillers(a, b) {
  return a.length === b.length && a.every(({ slot, values: values3 }, i) => slot === b[i].slot && identicalLists(values3, b[i].values));
}
function isStoredAlready(km, frame, fillers) {
  return sameFillers(fillers, km.store.fillers(frame, km.state.situation));
}
function wouldBeProjected(km, frame, fillers) {
  const previous = previousSituation(km, km.state.situation);
  if (previous === void 0 || km.store.fillers(frame, km.state.situation).length > 0) return false;
  const before = km.store.fillers(frame, previous);
  return fillers.every((filler) => before.some((other) => sameFillers([filler], [other])));
}
function carryOut(km, absorbed, { survivor, layers }) {
  const gone = km.store.resolve(absorbed);
  const kept = km.store.resolve(survivor);
  if (gone !== kept && gone instanceof Sym && gone.isAnonymous) absorb(km, gone, kept);
  else if (gone !== kept && kept instanceof Sym && kept.isAnonymous) throw namedInstanceLost(gone, kept);
  if (!isFrame(survivor)) return;
  let isChanged = false;
  for (const { situation, fillers } of layers) {
    km.visit(situation, () => {
      isChanged ||= !isStoredAlready(km, survivor, fillers) && !wouldBeProjected(km, survivor, fillers);
      for (const { slot, values: values3 } of classesFirst(fillers)) putValues(km, survivor, slot, values3, situation);
    });
  }
  if (isa(km, survivor, W.Situation) && isFrame(absorbed)) {
    isChanged = true;
    moveContents(km, absorbed, survivor);
  }
  if (!isChanged) return;
  km.marks.clearFrame(survivor);
  classify(km, survivor);
}
function namedInstanceLost(named2, survivor) {
  const message = `A loop of rules makes KM 2.5.45 replace ${show(named2)} by ${survivor.name} throughout the KB.`;
  return new KmError("unsupported", message, {
    fix: `Look for a rule that gives ${show(named2)} as a value of itself.`
  });
}
function absorb(km, name, survivor) {
  const { store: store2 } = km;
  if (substitute(survivor, name, NIL) !== survivor) {
    throw new KmError("unification", `Cannot unify ${name.name} with ${show(survivor)}, which holds it.`);
  }
  const gone = store2.record(name);
  if (isFrame(survivor)) {
    leaveCoveredClasses(km, name, survivor);
    const kept = store2.record(survivor);
    store2.journal.set(kept, "aliases", [...kept.aliases, name, ...gone.aliases]);
    store2.journal.set(kept, "origins", concat(gone.origins, kept.origins));
    if (km.state.situation === name) store2.set("situation", survivor);
  }
  km.marks.clearFrame(name);
  store2.bind(name, survivor);
  km.goals.rekey(name);
}
function leaveCoveredClasses(km, name, survivor) {
  const classes = km.store.read(survivor, W.instanceOf);
  for (const alias of [name, ...km.store.record(name).aliases]) {
    for (const reason of newestFirst(km.store.peek(alias)?.reasons)) {
      if (reason.slot !== W.instanceOf) continue;
      for (const made of reason.values) {
        if (!isFrame(made) || !km.taxonomy.subsumesAll([made], classes)) continue;
        if (!km.store.stores(made, W.instances, W.Global, name)) continue;
        const others2 = km.equality.distinct(km.store.read(made, W.instances)).filter((other) => other !== name);
        putValues(km, made, W.instances, others2, W.Global, "one-way");
      }
    }
  }
}
function moveContents(km, from2, to) {
  const records = km.store.allRecords().filter((frame) => frame.binding === void 0 && hasCells(frame.layers?.get(from2)));
  const frames = records.map((frame) => frame.name).reverse();
  km.visit(to, () => {
    for (const frame of frames) {
      const sides = { left: frame, right: void 0, describedClasses: classesOf(km, frame) };
      for (const facet of ["own", "member"]) {
        const moved = km.store.fillers(frame, from2, facet);
        const there = km.store.fillers(frame, to, facet);
        const fillers = moved.length === 0 ? NONE : unifyFillers(km, sides, moved, there, { ...TRIAL, required: true }, "unchecked");
        if (fillers === void 0) cannotUnify(km, from2, to, `they disagree about ${frame.name}`);
        for (const { slot, values: values3 } of classesFirst(fillers ?? NONE)) {
          putValues(km, frame, slot, values3, to, "one-way", facet);
        }
      }
    }
    for (const frame of frames) km.marks.clearFrame(frame);
    for (const frame of frames) classify(km, frame);
  });
}

// src/km/reason/unify/slot-agreement.ts
var ONE_VALUE = list([W.exactly, 1, W.Thing]);
var IDENTITY_SLOTS = new WordSet("== < >");
function instanceView(km, instance, info, own) {
  const lent = lentSets(km, instance, info, km.home(instance, info.slot));
  const rules2 = inheritedRules(km, instance, info);
  const constraints = concat(
    concat(constraintsIn(own), constraintsInSets(lent)),
    withSelf(rules2.constraints, instance)
  );
  return { instance, own, lent, rules: rules2, constraints };
}
function descriptionView(km, { describedClasses }, info, given2) {
  const own = given2.some((term) => hasTrait(term, Trait.self)) ? NONE : given2;
  const rules2 = describedRules(km, describedClasses, info);
  return { instance: void 0, own, lent: NONE, rules: rules2, constraints: concat(constraintsIn(own), rules2.constraints) };
}
function setsOf({ instance, own, lent, rules: rules2 }, inherits) {
  const local = concat(own.length > 0 ? [list(own)] : NONE, lent);
  if (!inherits) return local;
  return concat(local, instance === void 0 ? rules2.allSets : setsWithSelf(rules2.allSets, instance));
}
function valuesOf(km, view, info, sets2) {
  const { instance } = view;
  if (IDENTITY_SLOTS.has(info.slot)) return instance === void 0 ? NONE : [instance];
  if (km.state.checksStoredValuesOnly) {
    return (instance === void 0 ? view.own : km.stored(instance, info.slot)).filter((term) => isLiteral(term));
  }
  if (instance === void 0) {
    const withoutUnits = sets2.filter((set) => !hasTrait(set, Trait.article));
    return km.evaluate(mergeExpression(withoutUnits, MULTI_VALUED));
  }
  if (km.isDone(instance, info.slot)) return withoutConstraints(km.stored(instance, info.slot));
  const expression = mergeExpression(sets2, MULTI_VALUED);
  if (!(expression instanceof List) || expression === NIL) return km.evaluate(expression);
  return km.goals.within(slotQuery(info.slot, instance), "counted", () => km.evaluate(expression));
}
function eagerTrialError({ left, right, describedClasses }) {
  const other = right ?? list([W.a, ...describedClasses]);
  const message = `KM 2.5.45 stops with an internal error as it tries to unify ${show(left)} with ${show(other)} eagerly.`;
  return new KmError("unification", message, { fix: "Use && in place of &&!, or & in place of &!." });
}
function slotsAgree(km, sides, info, ofLeft, ofRight, { eager, required }) {
  const { left, right } = sides;
  if (right !== void 0 && km.store.resolve(left) === km.store.resolve(right)) return true;
  if (eager && !required) km.complain(eagerTrialError(sides));
  if (info.slot === W.distinct || km.isOutOfBounds(info.slot)) return true;
  if (right === void 0 && ofRight.length === 0 && sides.describedClasses.every((name) => isa(km, left, name))) {
    return true;
  }
  const a = instanceView(km, left, info, ofLeft);
  const b = right === void 0 ? descriptionView(km, sides, info, ofRight) : instanceView(km, right, info, ofRight);
  if (a.constraints.length + b.constraints.length === 0 && !info.isSingleValued) return true;
  const isBlocked = (own) => constraintsIn(own).some((c) => isHeaded(c, W.noInheritance));
  const inherits = km.state.inherits && !km.inPrototypeMode && !info.overrides && !isBlocked(ofLeft) && !(right !== void 0 && isBlocked(ofRight));
  const setsA = setsOf(a, inherits);
  const setsB = setsOf(b, inherits);
  const valuesA = valuesOf(km, a, info, setsA);
  const valuesB = valuesOf(km, b, info, setsB);
  const allOfB = right === void 0 ? [valuesB, ...setsB.map((set) => set.items)] : [valuesB];
  const rulesA = a.constraints.map(plain);
  const rulesB = b.constraints.map(plain);
  const all = distinct(concat(info.isSingleValued ? [ONE_VALUE] : NONE, concat(rulesA, rulesB)));
  const nonEmpty = (sets2) => sets2.filter((set) => set.length > 0);
  const broken = brokenConstraint(km, valuesA, without(rulesB, rulesA).toReversed(), info) ?? brokenConstraint(km, valuesB, without(rulesA, rulesB).toReversed(), info) ?? brokenBySets(km, nonEmpty([valuesA, ...allOfB]), all);
  if (broken === void 0) return true;
  if (km.observer) for (const constraint2 of concat(a.constraints, b.constraints)) km.observeRule(constraint2, NONE);
  const other = right ?? list([W.a, ...sides.describedClasses]);
  const reason = () => {
    const demand = broken === ONE_VALUE ? "has room for one value" : `must meet ${show(broken)}`;
    const values4 = `${show(valuesA)} and ${show(right === void 0 ? ofRight : valuesB)}`;
    return `their ${info.slot.name} ${demand}, but would hold ${values4}`;
  };
  const values3 = [valuesA, right === void 0 ? concat(valuesB, withoutConstraints(ofRight)) : valuesB];
  const constraint = broken === ONE_VALUE ? void 0 : broken;
  km.observer?.rejected?.({
    kind: "unification",
    left,
    right: other,
    slot: info.slot,
    values: values3,
    constraint,
    reason: reason()
  });
  const isOwnFault = () => isSetConstraint(broken) && (brokenBySets(km, nonEmpty([valuesA]), rulesA) ?? brokenBySets(km, nonEmpty(allOfB), rulesB)) !== void 0;
  if (required && !isOwnFault()) cannotUnify(km, left, other, reason(), clashNotes(km, values3, constraint));
  return false;
}

// src/km/reason/unify/compatibility.ts
var STRUCTURE_CLASSES = new WordSet("Sequence Pair Triple Bag");
var TRIAL = { related: false, eager: false, required: false };
var RELATED_TRIAL = { related: true, eager: false, required: false };
function partyOf(km, instance) {
  return { instance, classes: classesOf(km, instance) };
}
function breaksLock(km, { instance }, other) {
  const locked = instance === void 0 ? NONE : km.store.read(instance, W.lockedInstanceOf);
  return locked.some((lock) => other.classes.some((name) => name !== lock && km.taxonomy.isSubclass(name, lock)));
}
function isStructured({ instance, classes }) {
  return instance !== void 0 && !isFrame(instance) && classes.some((name) => STRUCTURE_CLASSES.has(name));
}
function areCompatible(km, a, b, { related }) {
  if (km.observer?.classUsed) for (const name of [...a.classes, ...b.classes]) km.observer.classUsed(name);
  if (related && (breaksLock(km, a, b) || breaksLock(km, b, a))) return false;
  if (related || isStructured(a) || isStructured(b)) {
    return km.taxonomy.subsumesAll(a.classes, b.classes) || km.taxonomy.subsumesAll(b.classes, a.classes);
  }
  return km.taxonomy.separatingPartition(a.classes, b.classes) === void 0;
}
function describeClash(km, a, b) {
  const partition = km.taxonomy.separatingPartition(a.classes, b.classes);
  const classes = `${a.classes.map(show).join("&")} and ${b.classes.map(show).join("&")}`;
  return partition === void 0 ? `${classes} do not fit together` : `the partition ${show(partition)} keeps ${classes} apart`;
}
function declaredDistinct(km, frame) {
  return km.store.count(frame, W.distinct) > 0 ? km.ask(frame, W.distinct).filter((other) => other !== frame) : NONE;
}
function breaksBound(km, value, frame) {
  if (!isNumber(value) || !isFrame(frame)) return false;
  return km.ask(frame, W.greater).some((bound) => isNumber(bound) && compareNumbers(value, bound) <= 0) || km.ask(frame, W.less).some((bound) => isNumber(bound) && compareNumbers(value, bound) >= 0);
}
function identitiesAgree(km, left, right) {
  const ofLeft = km.store.read(left, W.equate);
  const ofRight = km.store.read(right, W.equate);
  return slotsAgree(km, { left, right, describedClasses: NONE }, km.slots.info(W.equate), ofLeft, ofRight, TRIAL);
}
function cannotBeClass(km, term) {
  return isa(km, term, W.Class) ? void 0 : "only one of them is a class";
}
function cannotBeSame(km, a, b) {
  if (identical(a, b)) return void 0;
  if (!isAnonymous(km.store.resolve(a)) && !isAnonymous(km.store.resolve(b))) return "they are different things";
  if (km.taxonomy.isClass(a)) return cannotBeClass(km, b);
  if (km.taxonomy.isClass(b)) return cannotBeClass(km, a);
  const notA = declaredDistinct(km, a);
  const notB = declaredDistinct(km, b);
  const isRuledOut2 = (term, excluded) => excluded.some((value) => identical(value, term) || km.goals.isPending(term, value));
  if (isRuledOut2(b, notA) || isRuledOut2(a, notB)) return "they were said to be distinct";
  if (breaksBound(km, a, b) || breaksBound(km, b, a)) return "the number is out of the bounds given for the other";
  const hasIdentityConstraints = km.store.count(a, W.equate) > 0 || km.store.count(b, W.equate) > 0;
  return hasIdentityConstraints && !identitiesAgree(km, a, b) ? "one is not among the possible values of the other" : void 0;
}

// src/km/reason/slots/slot-checks.ts
function warnAboutSlot(km, slot) {
  if (BUILT_IN_FRAMES.has(slot)) return;
  if (!km.store.isKnown(slot) && !km.store.isKnown(km.slots.info(slot).inverse)) {
    km.warn(`the slot ${slot.name} is not declared`);
    return;
  }
  for (const end of [W.domain, W.range]) {
    if (km.slots.classesAt(slot, end).length === 0) km.warn(`the slot ${slot.name} has no ${end.name}`);
  }
}
function checkEnd(km, slot, end, frames) {
  const classes = km.slots.classesAt(slot, end).filter(isFrame);
  for (const frame of classes.length === 0 ? [] : frames.filter(isFrame)) {
    if (classes.some((name) => isa(km, frame, name))) continue;
    const claim = `in the ${end.name} of ${slot.name}, ${show(classes)}`;
    if (classes.some((name) => areCompatible(km, partyOf(km, frame), { classes: [name] }, TRIAL))) {
      km.warn(`${frame.name} is not known to be ${claim}`);
    } else km.complain(new KmError("constraint", `${frame.name} cannot be ${claim}.`));
  }
}
function checkStore(km, frame, slot, values3) {
  if (km.state.checksSlots) {
    checkEnd(km, slot, W.domain, [frame]);
    checkEnd(km, slot, W.range, values3);
  }
  if (km.state.coercesSlots && !isa(km, slot, W.Slot)) addValue(km, slot, W.instanceOf, W.Slot, W.Global);
}

// src/km/reason/frames/reasons.ts
function recordOf(km, name) {
  return km.store.find(name) ?? (isFrame(name) ? km.store.record(name) : void 0);
}
function addReason(km, name, reason) {
  const frame = recordOf(km, name);
  if (frame) km.store.journal.set(frame, "reasons", { top: reason, below: frame.reasons });
}
function isRecorded(km, slot) {
  const wanted = km.state.recordsReasons;
  if (!(wanted instanceof List)) return true;
  return wanted.items.includes(slot) || wanted !== NIL && wanted.items.includes(km.slots.info(slot).inverse);
}
function recordReason(km, target, values3, expression) {
  if (target?.frame === void 0 || values3.length === 0 || !(expression instanceof List)) return;
  const { frame, slot } = target;
  if (isHeaded(expression, W.set) || !isRecorded(km, slot) || km.store.resolve(frame) !== frame) return;
  addReason(km, frame, { slot, values: values3, expression, situation: km.home(frame, slot), frame, at: km.store.tick() });
}
function recordOrigin(km, instance, expression, classes) {
  const frame = recordOf(km, instance);
  if (frame === void 0 || frame.name !== instance) return;
  if (!hasOrigin(km, instance, expression)) km.store.journal.set(frame, "origins", [expression, ...frame.origins]);
  const held = classes.filter((name) => km.store.stores(instance, W.instanceOf, W.Global, name));
  recordReason(km, { frame: frame.name, slot: W.instanceOf }, held, expression);
}
function hasOrigin(km, instance, expression) {
  const origins = isExistential(expression) ? km.store.find(instance)?.origins : void 0;
  return origins?.some((origin) => sameTerm(km.store.resolve(origin), expression)) ?? false;
}
function reasonsOf(km, name, seen = /* @__PURE__ */ new Set()) {
  const frame = km.store.find(name);
  if (frame === void 0 || seen.has(frame.name)) return [];
  seen.add(frame.name);
  const reasons = [frame.name, ...frame.aliases].flatMap((alias) => newestFirst(km.store.peek(alias)?.reasons));
  return reasons.flatMap((reason) => reason.slot ? [reason] : reasonsOfCopy(km, reason, seen));
}
function reasonsOfCopy(km, copy, seen) {
  const { copiedFrom, root: root2, copies } = copy;
  const rename = (term) => replaceNames(term, Trait.anonymous, (name) => copies.get(name) ?? name);
  const expression = list([W.clonedFrom, root2, rename(root2), copiedFrom]);
  const copied = km.store.fillers(copiedFrom, W.Global).filter(({ slot }) => slot !== W.instanceOf && !km.state.unclonableSlots.includes(slot)).map(({ slot, values: values3 }) => ({ slot, values: values3.map(rename), expression, situation: W.Global }));
  const inherited = reasonsOf(km, copiedFrom, seen).map(({ slot, values: values3, expression: original, situation }) => ({
    slot,
    values: values3.map(rename),
    expression: isHeaded(original, W.clonedFrom) ? original : rename(original),
    situation
  }));
  return [...copied, ...inherited];
}
function replaceReasons(km, frame, reasons) {
  for (const alias of frame.aliases) km.store.journal.set(km.store.record(alias), "reasons", void 0);
  km.store.journal.set(frame, "reasons", stackOf(reasons));
}
function recordNewClass(km, instance, className, definition) {
  const situation = km.home(instance, W.instanceOf);
  const isInView = (reason) => reason.situation === situation || reason.situation === W.Global;
  const old = reasonsOf(km, instance);
  const ofClasses = old.filter((reason) => reason.slot === W.instanceOf && isInView(reason));
  const expressions = distinct([definition, ...ofClasses.map((reason) => reason.expression)]);
  const renewed = expressions.map((expression) => ({ slot: W.instanceOf, values: [className], expression, situation }));
  replaceReasons(km, km.store.record(instance), [...renewed, ...old.filter((reason) => !isInView(reason))]);
}
function forgetReasons(km, name, slot, value, situation) {
  const frame = km.store.find(name);
  if (frame === void 0) return;
  const isAbout = (reason) => reason.slot === slot && reason.situation === situation && includes(km.store.resolveAll(reason.values), value);
  const reasons = reasonsOf(km, name);
  if (!reasons.some(isAbout)) return;
  const kept = reasons.flatMap((reason) => {
    if (!isAbout(reason)) return [reason];
    const values3 = reason.values.filter((given2) => !identical(km.store.resolve(given2), value));
    const { expression, frame: holder, at } = reason;
    return values3.length > 0 ? [{ slot, values: values3, expression, situation, frame: holder, at }] : [];
  });
  replaceReasons(km, frame, kept);
}
function withoutRepeats(km, reasons, value) {
  const claimsAt = (time, { frame, values: values3, expression }) => values3.filter((given2) => identical(km.store.resolve(given2), value)).map((given2) => km.store.resolveAsOf(list([frame ?? NIL, given2, expression]), time));
  const oldestFirst = reasons.toReversed().sort((a, b) => (a.at ?? 0) - (b.at ?? 0));
  const kept = /* @__PURE__ */ new Set();
  for (const reason of oldestFirst) {
    const { at = 0 } = reason;
    const known2 = [...kept].flatMap((older) => claimsAt(at, older));
    if (!isSubset(claimsAt(at, reason), known2)) kept.add(reason);
  }
  return reasons.filter((reason) => kept.has(reason));
}
function reasonsFor(km, frame, slot, value, situation) {
  if (!isFrame(frame)) return NONE;
  const wanted = km.store.resolve(value);
  const matching = reasonsOf(km, frame).filter(
    (reason) => reason.slot === slot && includes(km.store.resolveAll(reason.values), wanted)
  );
  const found = [];
  const visited = /* @__PURE__ */ new Set();
  for (let at = situation; isFrame(at) && !visited.has(at); ) {
    visited.add(at);
    const home = km.home(frame, slot, at);
    const here = [.../* @__PURE__ */ new Set([home, W.Global])].flatMap((layer) => matching.filter((r) => r.situation === layer));
    const expressions = distinct(
      withoutRepeats(km, here, wanted).map(({ expression }) => km.store.resolve(expression))
    );
    found.push(...expressions.filter((expression) => !isHeaded(expression, W.projectedFrom)));
    at = expressions.find((expression) => isHeaded(expression, W.projectedFrom))?.items[1];
  }
  return distinctLast(found);
}
function hasGivenValue(km, { frame, slot }, expression) {
  if (frame === void 0) return false;
  const home = km.home(frame, slot);
  return reasonsOf(km, frame).some(
    (reason) => (reason.situation === home || reason.situation === W.Global) && identical(km.store.resolve(reason.expression), expression)
  );
}

// src/km/reason/frames/facts.ts
var INVERSE2 = sym("inverse2");
var INVERSE3 = sym("inverse3");
var INVERSE12 = sym("inverse12");
function stripNotes(km, frame, slot, values3) {
  let stripped;
  for (let i = 0; i < values3.length; i++) {
    const value = values3[i];
    if (!(value instanceof List) || value.note === void 0) continue;
    const { wraps, tags, path } = value.note;
    const count = tags.length + (path ? 1 : 0);
    if (count === 0 || wraps && count > 1) continue;
    const bare = wraps ? value.items[0] : list(value.items, value);
    if (isNothing(bare) || !isLiteral(bare)) continue;
    recordReason(km, { frame, slot }, [bare], value);
    km.observeRule(value, [bare]);
    stripped ??= values3.slice();
    stripped[i] = bare;
  }
  return stripped ?? values3;
}
function putValues(km, frame, slot, given2, layer = km.home(frame, slot), linking = "both-ways", facet = "own") {
  const { store: store2, state } = km;
  const situation = layer === W.Global || touchesPrototype(km, frame, given2) ? W.Global : layer;
  const isOwn = facet === "own" || facet === "ownDefinition";
  const values3 = isOwn && slot !== W.prototypeScope ? stripNotes(km, frame, slot, given2) : given2;
  if (state.checksSlots || state.coercesSlots) checkStore(km, frame, slot, values3);
  if (RESERVED.has(frame)) checkNotReserved([frame]);
  if (state.keepsContextActive) for (const name of [frame, ...values3]) enterContext(km, name);
  const old = store2.read(frame, slot, situation, facet);
  if (identicalLists(values3, old)) {
    if (values3.length > 0 && km.isParticipant(frame)) store2.write(frame, slot, situation, facet, values3);
    return;
  }
  if (slot === W.superclasses) {
    checkClassNames(km, frame, values3);
    if (facet === "own") placeClass(km, frame, without(values3, old));
  }
  if (!store2.isKnown(frame)) enterContext(km, frame);
  store2.write(frame, slot, situation, facet, values3);
  if (slot === W.prototypeScope) listPrototype(km, frame, values3);
  if (linking === "both-ways" && isOwn) linkInverses(km, frame, slot, km.equality.added(values3, old), situation);
}
function touchesPrototype(km, frame, values3) {
  return km.isParticipant(frame) || values3.some((value) => km.isParticipant(value));
}
function checkClassNames(km, name, superclasses) {
  const stray = superclasses.find((superclass) => !isFrame(superclass));
  if (stray === void 0) return;
  const message = `${show(stray)} is not the name of a class, and cannot be a superclass of ${name.name}.`;
  km.complain(new KmError("wrong-type", message, { fix: "List the names: (superclasses (Class1 Class2))." }));
}
function placeClass(km, name, superclasses) {
  const [goal] = km.goals.located();
  for (const superclass of superclasses.filter(isFrame)) {
    if (km.taxonomy.isSubclass(superclass, name) && (name !== W.Thing || superclass === name)) {
      const cycle = km.taxonomy.pathUp(superclass, name);
      const related = cycle.slice(1).map((parent, i) => {
        const links = newestFirst(km.store.peek(cycle[i])?.extras.placements);
        const { file, line, column } = placeAt(links.find((link) => link.superclass === parent)?.span);
        return { file, line, column, note: `${cycle[i].name} is put under ${parent.name} here` };
      });
      const message = `The taxonomy has a cycle: ${[name, ...cycle].map(show).join(" is under ")}.`;
      throw new KmError("taxonomy-cycle", message, { related, fix: "Remove one of these superclass links." });
    }
    const below = km.store.peek(name)?.extras.placements;
    km.store.setExtras(name, { placements: { top: { superclass, span: goal?.span }, below } });
  }
}
function reopenSlot(km, frame, slot, situation) {
  if (!km.marks.mayHaveAny) return;
  if (slot === W.instanceOf) {
    km.marks.clearFrame(frame);
    for (const layer of [W.Global, ...localLayersOf(km, [frame])]) {
      for (const { values: values3 } of km.store.fillers(frame, layer)) for (const value of values3) km.marks.clearFrame(value);
    }
  } else if (situation === W.Global || !km.slots.info(slot).isFluent) km.marks.clearSlot(frame, slot);
  else km.marks.clearSlot(frame, slot, () => situationsFrom(km, situation));
}
function addValue(km, frame, slot, value, situation = km.home(frame, slot), linking = "both-ways") {
  const info = km.slots.info(slot);
  const isEmpty = km.store.count(frame, slot, situation) === 0;
  if (!isEmpty && !info.isSingleValued && !info.keepsMostSpecific && !info.keepsMostGeneral) {
    if (!km.store.stores(frame, slot, situation, value)) appendValue(km, frame, slot, value, situation, linking);
    return;
  }
  const stored = km.store.read(frame, slot, situation);
  const old = info.isSingleValued ? splitValues(stored) : stored;
  if (includes(old, value)) return;
  if (info.isSingleValued && !isEmpty) {
    reopenSlot(km, frame, slot, situation);
    putValues(km, frame, slot, joinValues([...old, value]), situation, "one-way");
    if (linking === "both-ways") linkInverses(km, frame, slot, [value], situation);
    return;
  }
  if (!isEmpty && isOutranked(km, info, value, old)) return;
  reopenSlot(km, frame, slot, situation);
  const outranksNone = old.length === 0 || !info.keepsMostSpecific && km.taxonomy.isLeaf(value);
  const kept = outranksNone ? old : old.filter((other) => !outranks(km, info, value, other));
  putValues(km, frame, slot, concat([value], kept), situation, linking);
}
function outranks(km, info, a, b) {
  return info.keepsMostSpecific ? km.taxonomy.isSubclass(a, b) : km.taxonomy.isSubclass(b, a);
}
function isOutranked(km, info, value, others2) {
  if (others2.length > SHORT && km.store.takesShortcuts && !info.keepsMostSpecific && isFrame(value)) {
    return km.taxonomy.lineage([value]).classes.some((above) => others2.includes(above));
  }
  return others2.some((other) => outranks(km, info, other, value));
}
function appendValue(km, frame, slot, value, situation, linking) {
  const { checksSlots, coercesSlots, keepsContextActive } = km.state;
  const isPlain = !(value instanceof List) && slot !== W.prototypeScope;
  const staysPut = situation === W.Global || !touchesPrototype(km, frame, [value]);
  if (isPlain && staysPut && !checksSlots && !coercesSlots && !keepsContextActive) {
    km.store.append(frame, slot, situation, value);
    if (linking === "both-ways") linkInverses(km, frame, slot, [value], situation);
  } else putValues(km, frame, slot, [...km.store.read(frame, slot, situation), value], situation, linking);
}
function linkInverses(km, frame, slot, values3, situation) {
  if (values3.length === 0 || !km.state.installsInverses) return;
  const info = km.slots.info(slot);
  if (!info.recordsInverses) return;
  for (const value of values3) {
    if (isFrame(value) || isHeaded(value, W.args)) linkBack(km, value, info.checkedInverse(), frame, slot, situation);
    else if (isValueChain(value)) linkInverses(km, frame, slot, splitValues([value]), km.home(frame, slot));
  }
}
function linkBack(km, unresolved, backSlot, back, slot, situation) {
  const holder = km.store.resolve(unresolved);
  if (isHeaded(holder, W.args)) linkArguments(km, holder.items.slice(1), backSlot, back, slot, situation);
  else if (isFrame(holder) && !BUILT_IN_INSTANCES.has(holder) && !km.store.stores(holder, backSlot, situation, back)) {
    addValue(km, holder, backSlot, back, situation, isHeaded(back, W.args) ? "both-ways" : "one-way");
    if (km.state.hasDefinitions) classify(km, holder, [backSlot]);
  }
}
function linkArguments(km, args, backSlot, frame, slot, situation) {
  const declared = (property) => km.store.read(slot, property).find(isFrame);
  const link = (position, inverse) => {
    if (inverse === void 0 || position >= args.length) return;
    linkBack(km, args[position], inverse, list([W.args, ...args.with(position, frame)]), slot, situation);
  };
  link(0, backSlot);
  link(1, BUILT_IN_SECOND_INVERSES.get(slot) ?? declared(INVERSE2));
  const swapped = declared(INVERSE12);
  if (swapped && args.length > 1 && isFrame(args[1]) && isFrame(frame)) {
    addValue(km, frame, swapped, list([W.args, args[1], args[0], ...args.slice(2)]), situation);
  }
  link(2, declared(INVERSE3));
}
function unlinkInverses(km, frame, slot, values3, situation) {
  const { recordsInverses, inverse } = km.slots.info(slot);
  if (!recordsInverses) return;
  for (const value of km.store.resolveAll(values3)) {
    if (!isFrame(value) || !km.store.stores(value, inverse, situation, frame)) continue;
    forgetReasons(km, value, inverse, frame, situation);
    putValues(km, value, inverse, without(km.store.read(value, inverse, situation), [frame]), situation, "one-way");
  }
}
function removeValue(km, frame, slot, value) {
  const situation = km.home(frame, slot);
  const { isSingleValued } = km.slots.info(slot);
  const stored = km.equality.distinct(km.store.read(frame, slot, situation));
  const old = isSingleValued ? splitValues(stored) : stored;
  if (!includes(old, value)) {
    km.warn(`the ${slot.name} of ${frame.name} has no value ${show(value)} to remove`);
    return;
  }
  const rest = without(old, [value]);
  putValues(km, frame, slot, isSingleValued ? joinValues(rest) : rest, situation, "one-way");
  forgetReasons(km, frame, slot, value, situation);
  unlinkInverses(km, frame, slot, [value], situation);
  if (isSingleValued) km.marks.clearFrame(frame);
  else reopenSlot(km, frame, slot, situation);
}

// src/km/reason/frames/assertion.ts
var SLOT_PROPERTIES = new WordSet(`domain range cardinality inverse inverse2 inverse3 inverse12 fluent-status
  inherit-with-overrides simple-inherit-with-overrides aggregation-function`);
var MAX_COMPARED_SETS = 10;
function assertFillers(km, frame, given2, facet = "own", combination = "unify", self = "fill-in-self") {
  if (km.state.keepsContextActive || !km.store.isKnown(frame)) enterContext(km, frame);
  const isOwn = facet === "own" || facet === "ownDefinition";
  const fillers = isOwn && self === "fill-in-self" ? fillersWithSelf(given2, frame) : given2;
  for (const filler of classesFirst(fillers)) {
    const info = km.slots.info(filler.slot);
    const { slot } = filler;
    noteStrayClasses(km, filler);
    const added = tidied(km, info, filler.values);
    const isTimeless = slot === W.instanceOf && km.state.instanceOfIsFluent && added.some((c) => km.taxonomy.isTimeless(c));
    const situation = isTimeless ? W.Global : km.home(frame, slot);
    const old = km.store.read(frame, slot, situation, facet);
    if (combination === "replace" && facet === "own") release(km, frame, info, old, added, situation);
    const startsAfresh = old.length === 0 || combination === "replace";
    const values3 = startsAfresh ? asStored(info, added) : combine(km, info, old, added, combination);
    if (km.state.keepsContextActive) for (const value of added) enterContext(km, value);
    if (values3 === void 0 || values3.length === 0 && combination !== "replace") continue;
    putValues(km, frame, slot, values3, situation, "one-way", facet);
    if (isOwn) linkInverses(km, frame, slot, added, situation);
  }
  if (facet === "own") declareInverse(km, frame, given2);
}
function noteStrayClasses({ store: store2 }, { slot, values: values3 }) {
  const holdsClasses2 = slot === W.subclasses || slot === W.instanceOf;
  if (holdsClasses2 && !values3.every(isFrame)) store2.journal.raise(store2, "mayHaveStrayClasses");
}
function tidied(km, info, values3) {
  if (info.isSingleValued) return splitValues(values3);
  if (info.keepsMostSpecific) return km.taxonomy.mostSpecific(values3);
  return info.keepsMostGeneral ? km.taxonomy.mostGeneral(values3) : values3;
}
function asStored(info, values3) {
  return info.isSingleValued ? joinValues(values3) : values3;
}
function release(km, frame, info, old, added, situation) {
  unlinkInverses(km, frame, info.slot, without(old, added), situation);
  if (!km.slots.info(info.inverse).isSingleValued) return;
  for (const value of added.filter(isFrame)) {
    const holders = km.store.read(value, info.inverse, situation);
    for (const holder of without(holders, [frame])) removeValue(km, value, info.inverse, holder);
  }
}
function combine(km, info, stored, added, combination) {
  const old = info.isSingleValued ? splitValues(stored) : stored;
  if (info.keepsMostSpecific || info.keepsMostGeneral || info.appends) {
    const extra = without(added, old);
    if (extra.length === 0) return stored;
    const all = concat(old, extra);
    if (info.keepsMostSpecific) return km.taxonomy.mostSpecific(all);
    return info.keepsMostGeneral ? km.taxonomy.mostGeneral(all) : km.equality.distinct(all);
  }
  if (combination === "append") return asStored(info, km.equality.distinct(concat(old, added)));
  if (info.isSingleValued) {
    const isKnown = added.every((value) => !(value instanceof List) && old.some((other) => identical(value, other)));
    return isKnown || addsNothing(km, added, old) ? void 0 : joinValues(concat(old, added));
  }
  const sets2 = splitSets(old);
  const newSet = list(added);
  const compares = sets2.length <= MAX_COMPARED_SETS;
  if (sets2.some((set) => identical(set, newSet))) return void 0;
  if (compares && sets2.some((set) => addsNothing(km, added, set.items))) return void 0;
  if (sets2.length === 1 && added.every(isConstraint)) return distinctLast(concat(sets2[0].items, added));
  const kept = compares ? sets2.filter((set) => !addsNothing(km, set.items, added)) : sets2;
  return joinSets(distinct(concat(kept, splitSets(added))));
}
function declareInverse(km, frame, fillers) {
  const hasSlotProperty = fillers.some(({ slot }) => SLOT_PROPERTIES.has(slot));
  const wasSlot = isa(km, frame, W.Slot);
  if (!hasSlotProperty && !wasSlot) return;
  const info = km.slots.info(frame);
  const { recordsInverses } = info;
  if (recordsInverses) {
    for (const name of valuesFor(fillers, W.domain)) addValue(km, info.checkedInverse(), W.range, name, W.Global);
    for (const name of valuesFor(fillers, W.range)) addValue(km, info.checkedInverse(), W.domain, name, W.Global);
  }
  const hasClass = fillers.some(({ slot }) => slot === W.instanceOf);
  const { coercesSlots, installsInverses } = km.state;
  if (coercesSlots && !hasClass && !wasSlot) addValue(km, frame, W.instanceOf, W.Slot, W.Global);
  if (installsInverses && recordsInverses && (coercesSlots || wasSlot || hasClass)) {
    addValue(km, info.checkedInverse(), W.instanceOf, W.Slot, W.Global);
  }
}
function runAssertions(km, frame, fillers) {
  const { classesWithAssertions } = km.state;
  const inherits = classesWithAssertions.some((c) => lineageOf(km, frame).members.has(c));
  if (!inherits && !fillers.some(({ slot }) => slot === W.assertions)) return;
  for (const assertion of km.ask(frame, W.assertions)) {
    if (!isQuoted(assertion)) {
      throw new KmError("wrong-type", `The assertion ${show(assertion)} of ${frame.name} must be quoted.`);
    }
    const form3 = substitute(assertion.items[1], W.SubSelf, W.Self);
    km.evaluate(isa(km, frame, W.Situation) ? list([W.inSituation, frame, form3]) : form3, REQUIRED);
  }
}
function noteWritten(km, frame, fillers) {
  if (frame.isAnonymous) km.store.set("writtenFillers", { top: { frame, fillers }, below: km.state.writtenFillers });
}

// src/km/reason/classify/definition-keys.ts
var MANY_DEFINITIONS = 32;
function keyOf(km, defined) {
  const first = km.store.fillers(defined, W.Global, "memberDefinition").find(({ slot }) => slot !== W.instanceOf);
  const value = first?.values.length === 1 ? unwrap(first.values[0]) : void 0;
  const isName = isFrame(value) && !value.isAnonymous && !value.isVariable && value !== W.Self;
  return first && isName ? { slot: first.slot, value } : void 0;
}
function keysWorthTesting(km, classes) {
  if (classes.length <= MANY_DEFINITIONS || !km.store.takesShortcuts || km.observer) return NONE;
  const { caches, reads } = km.store;
  if (reads !== void 0) for (const name of classes) reads.note(name, Aspect.standing | Aspect.allDefinition);
  const keys = caches.definitionKeys.get(classes) ?? classes.map((name) => keyOf(km, name));
  caches.definitionKeys.set(classes, keys);
  return keys;
}
function computedNames(km, instance, slot) {
  const values3 = km.isDone(instance, slot) ? km.stored(instance, slot) : void 0;
  return values3 && !values3.some((value) => value instanceof List) ? { slot, names: new Set(values3) } : void 0;
}

// src/km/reason/classify/screening.ts
function cannotBeAmong(wanted, values3) {
  const isName = !(wanted instanceof List) && !isAnonymous(wanted);
  if (isName) return !includes(values3, wanted) && !values3.some(isAnonymous);
  return values3.length === 0 && !isConstraint(wanted);
}
function contradicts(km, instance, { slot, values: wanted }) {
  if (!km.isDone(instance, slot) || holdsClasses(km.slots.info(slot))) return false;
  const values3 = km.stored(instance, slot);
  return wanted.some((term) => cannotBeAmong(term, values3));
}
function hasOtherClass(km, instance, { slot, values: wanted }) {
  const [unit] = wanted;
  if (wanted.length !== 1 || !isHeaded(unit, W.a) || !km.isDone(instance, slot)) return false;
  const values3 = km.stored(instance, slot);
  return values3.length === 1 && isFrame(values3[0]) && !isa(km, values3[0], unit.items[1]);
}
function isRuledOut(km, instance, definition) {
  for (const filler of definition) if (contradicts(km, instance, filler)) return true;
  return definition.length > 1 && definition[0].slot === W.instanceOf && hasOtherClass(km, instance, definition[1]);
}

// src/km/reason/classify/classification.ts
var isDistinctness = (slot) => slot === W.distinct;
function classify(km, instance, changed) {
  const { state } = km;
  if (!state.hasDefinitions || !state.classifies || !isFrame(instance)) return;
  if (changed?.every(isDistinctness)) return;
  if (km.isParticipant(instance) && !km.inPrototypeMode) return;
  const outer = km.classifying;
  if (outer === instance || outer !== void 0 && !state.recursiveClassification) return;
  km.classifying = instance;
  try {
    let cause = changed;
    while (isInstance(km, instance) && meetsNewDefinition(km, instance, cause)) {
      km.meter.step();
      cause = void 0;
    }
  } finally {
    km.classifying = outer;
  }
}
function meetsNewDefinition(km, instance, changed) {
  const { classes } = lineageOf(km, instance);
  for (let i = 0; i < classes.length; i++) {
    const extras = km.store.peek(classes[i])?.extras;
    if (extras === void 0 || !(extras.definedClasses || extras.definedInstances || extras.scopedPrototypes)) {
      continue;
    }
    if (meetsOneOf(km, instance, extras, changed)) return true;
  }
  return false;
}
function meetsOneOf(km, instance, extras, changed) {
  const { definedClasses, definedInstances = NONE, scopedPrototypes = NONE } = extras;
  if (definedClasses !== void 0 && joinsDefinedClass(km, instance, definedClasses, changed)) return true;
  for (const named2 of definedInstances) if (turnsOutToBe(km, instance, named2, changed)) return true;
  if (!km.state.classifiesByPrototype) return false;
  if (!km.store.hasPrototypeRoots) return false;
  for (const root2 of scopedPrototypes) if (fallsInScope(km, instance, root2)) return true;
  return false;
}
function joinsDefinedClass(km, instance, classes, changed) {
  const keys = keysWorthTesting(km, classes);
  let known2;
  for (let i = 0; i < classes.length; i++) {
    const key = i < keys.length ? keys[i] : void 0;
    if (key !== void 0) {
      if (known2?.slot !== key.slot) known2 = computedNames(km, instance, key.slot);
      if (known2 && !known2.names.has(key.value)) continue;
    }
    if (joinsClass(km, instance, classes[i], changed)) return true;
    known2 = void 0;
  }
  return false;
}
function joinsClass(km, instance, defined, changed) {
  km.observer?.classUsed?.(defined);
  const local = km.inLocalSituation ? km.store.fillers(defined, km.state.situation, "memberDefinition") : NONE;
  if (isRuledOut(km, instance, [...km.store.fillers(defined, W.Global, "memberDefinition"), ...local])) {
    km.observer?.rejected?.({ kind: "definition", instance, defined });
    return false;
  }
  if (isa(km, instance, defined)) return false;
  const constraints = topLevelConstraints(km.store.read(instance, W.instanceOf));
  if (brokenByValue(km, defined, constraints, km.slots.info(W.instanceOf), "could") !== void 0) return false;
  if (km.taxonomy.separatingPartition(classesOf(km, instance), [defined]) !== void 0) return false;
  const definition = metDefinition(km, instance, defined, "memberDefinition", changed);
  if (definition === void 0) return false;
  const pairs = km.store.fillers(defined, W.Global, "member").map(pairOf);
  if (!km.holds(infix(instance, W.canUnify, list([W.a, defined, W.with, ...pairs])))) return false;
  addClass(km, instance, defined, definition);
  return true;
}
function metDefinition(km, instance, defined, facet, changed) {
  const fillers = fillersWithSelf(km.store.fillers(defined, W.Global, facet), instance);
  if (!km.state.indirectClassification && changed && !fillers.some(({ slot }) => changed.includes(slot))) {
    return void 0;
  }
  const pairs = fillers.map(pairOf);
  if (!km.holds(infix(instance, W.is, quoted(existential({ className: W.Thing, pairs }))))) {
    km.observer?.rejected?.({ kind: "definition", instance, defined });
    return void 0;
  }
  if (km.observer) for (const { values: values3 } of fillers) for (const value of values3) km.observeRule(value, [defined]);
  return pairs;
}
function addClass(km, unresolved, className, pairs, scope) {
  const instance = km.store.resolve(unresolved);
  if (!isFrame(instance)) return;
  const situation = km.taxonomy.isTimeless(className) ? W.Global : km.home(instance, W.instanceOf);
  addValue(km, instance, W.instanceOf, className, situation);
  const definition = substitute(
    noted([W.every, className, W.hasDefinition, ...pairs], scope, {}),
    W.Self,
    instance
  );
  recordNewClass(km, instance, className, definition);
  runAssertions(km, instance, NONE);
  km.marks.clearFrame(instance);
}
function turnsOutToBe(km, unresolved, named2, changed) {
  const instance = km.store.resolve(unresolved);
  if (instance === km.store.resolve(named2) || !metDefinition(km, instance, named2, "ownDefinition", changed)) {
    return false;
  }
  if (!km.holds(infix(instance, W.unify, named2))) {
    throw new KmError(
      "unification",
      `${show(instance)} meets the definition of ${named2.name}, but cannot be unified with it.`
    );
  }
  km.marks.clearFrame(instance);
  return km.store.resolve(instance) === km.store.resolve(named2);
}
function fallsInScope(km, instance, root2) {
  const scopes = km.store.read(root2, W.prototypeScope).filter((scope) => isHeaded(scope, W.theClass));
  if (scopes.length === 0) return false;
  const classes = km.taxonomy.mostSpecific(km.store.read(root2, W.instanceOf).filter(isFrame));
  if (classes.length === 0 || classes.some((name) => isa(km, instance, name))) return false;
  for (const written2 of scopes) {
    if (joinsByScope(km, instance, substitute(written2, root2, W.Self), classes)) return true;
  }
  return false;
}
function joinsByScope(km, instance, scope, classes) {
  const description = classDescription(scope);
  if (description === void 0 || includes(classes, description.className)) return false;
  if (isRuledOut(km, instance, readFillers(description.pairs))) return false;
  if (km.taxonomy.separatingPartition(classesOf(km, instance), classes) !== void 0) return false;
  return km.goals.within(infix(instance, W.isa, classes[0]), "uncounted", () => {
    if (!km.holds(infix(instance, W.isa, scope))) return false;
    const pairs = [pairOf({ slot: W.instanceOf, values: [description.className] }), ...description.pairs];
    for (const name of classes) addClass(km, instance, name, pairs, scope);
    return true;
  });
}
function classifyNewValues(km, frame, slot) {
  const waiting = km.unclassified;
  if (waiting.length === 0) return;
  const isDue = ({ target }) => target.frame === frame && target.slot === slot;
  if (!waiting.some(isDue)) return;
  const entries = waiting.slice();
  for (const entry of entries) if (isDue(entry)) classify(km, entry.instance);
  km.unclassified = entries.filter((entry) => !isDue(entry));
}

// src/km/reason/text/punctuation.ts
var GLUE = "nospace";
var BLANK3 = /^[ \t]*$/;
var TAKES_NO_SPACE_AFTER = /[( ]$/;
var TAKES_NO_SPACE_BEFORE = /^['). ,]/;
function capitalize(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
function startsSentence(words, at) {
  const stop = words[at - 1] === "\n" ? at - 2 : at - 1;
  return words[stop] === ".";
}
function hasSpaceBefore(words, at) {
  const before = words[at - 1];
  const word = words[at];
  if (at === 0 || before === GLUE || word === GLUE) return false;
  if (startsSentence(words, at)) return before === "." && word !== "\n";
  return !TAKES_NO_SPACE_AFTER.test(before) && !TAKES_NO_SPACE_BEFORE.test(word);
}
function isPrinted(words, at) {
  if (words[at] !== GLUE) return true;
  return at === words.length - 1 && (at === 0 || words[at - 1] === GLUE);
}
function punctuate(fragments) {
  const spoken = fragments.filter((fragment, at) => at === 0 || !BLANK3.test(fragment));
  const words = spoken.map((word, at) => startsSentence(spoken, at) ? capitalize(word) : word);
  let text = "";
  for (const [at, word] of words.entries()) {
    if (hasSpaceBefore(words, at)) text += " ";
    if (isPrinted(words, at)) text += word;
  }
  return text.trim();
}

// src/km/reason/text/text.ts
var MAX_NAME_DEPTH = 100;
function numberText(km, value) {
  const precision = km.state.outputPrecision;
  if (isInteger(value) || typeof precision !== "number") return formatNumber(value);
  const size = toDouble(value);
  const format2 = (directive) => km.format(directive, [value]);
  if (size >= 1) return format2(`~,${precision}f`);
  if (size < 10 ** -precision) return format2(`~,${precision}e`);
  const magnitude = Math.floor(Math.fround(Math.log10(size)));
  return format2(`~,${precision - magnitude}f`).replace(/0+$/, "");
}
function collectFragments(km, item, depth, fragments) {
  km.meter.step();
  if (depth > MAX_NAME_DEPTH) throw new KmError("malformed", "A name is defined in terms of itself.");
  if (typeof item === "string") fragments.push(item);
  else if (isNumber(item)) fragments.push(numberText(km, item));
  else if (item instanceof List) for (const part of item.items) collectFragments(km, part, depth + 1, fragments);
  else if (item === W.bag || item === W.pair) fragments.push(item.name.slice(1));
  else if (isFrame(item)) {
    const name = nameOf2(km, item);
    if (name instanceof Sym && name === item) fragments.push(item.name.toLowerCase());
    else collectFragments(km, name, depth + 1, fragments);
  } else if (item !== W.seq && item !== W.set) {
    throw new KmError("wrong-type", `${show(item)} cannot be made into text.`);
  }
}
function makePhrase(km, values3) {
  const fragments = [];
  for (const value of values3) collectFragments(km, value, 1, fragments);
  if (fragments.reduce((length2, fragment) => length2 + fragment.length, 0) > MAX_TEXT) {
    throw new KmError("size-limit", `A text has more than ${MAX_TEXT} characters.`);
  }
  return punctuate(fragments);
}
function makeSentence(km, values3) {
  const phrase = makePhrase(km, values3);
  return capitalize(phrase === "" || phrase.endsWith(".") ? phrase : `${phrase}.`);
}
function andify(values3) {
  if (values3.length === 2) return [values3[0], " and ", values3[1]];
  return values3.flatMap((value, i) => i === 0 ? [value] : [i === values3.length - 1 ? ", and " : ", ", value]);
}
function nameOf2(km, value) {
  if (typeof value === "string") return value;
  if (isNumber(value)) return formatNumber(value);
  if (isTriple(value)) {
    const frame = nameOf2(km, value.items[1]);
    const slot = nameOf2(km, value.items[2]);
    const names2 = unpack(value.items[3]).map((filler) => nameOf2(km, filler));
    return list([W.seq, frame, slot, names2.length > 1 ? list([W.seq, ...andify(names2)]) : names2[0] ?? NIL]);
  }
  const [given2] = km.ask(value, W.name);
  if (given2 !== void 0) return given2;
  if (isFrame(value) && isAnonymous(value)) return list([W.seq, "the", nameOf2(km, classesOf(km, value)[0])]);
  return value instanceof Sym ? value.name.replace(/^[*:]/, "").toLowerCase() : value;
}

// src/km/reason/slots/aggregates.ts
var AGGREGATION_FUNCTION = sym("aggregation-function");
var sum = (numbers) => numbers.reduce(add, 0);
var OF_BAG = /* @__PURE__ */ new Map([
  [sym("sum"), sum],
  [sym("average"), (numbers) => divide(sum(numbers), numbers.length)],
  [sym("product"), (numbers) => numbers.reduce(multiply)],
  [sym("difference"), (numbers) => numbers.length === 1 ? negate(numbers[0]) : numbers.reduce(subtract)],
  [sym("quotient"), (numbers) => numbers.length === 1 ? divide(1, numbers[0]) : numbers.reduce(divide)],
  [sym("min"), (numbers) => numbers.reduce((a, b) => compareNumbers(b, a) < 0 ? b : a)],
  [sym("max"), (numbers) => numbers.reduce((a, b) => compareNumbers(b, a) > 0 ? b : a)]
]);
function compute(km, slot, values3) {
  const operation = OF_BAG.get(slot);
  if (operation && values3.every(isNumber) && (values3.length > 0 || operation === sum)) return [operation(values3)];
  return km.evaluate(list([W.a, W.Number]), REQUIRED);
}
function isExtreme(slot) {
  return slot.name === "min" || slot.name === "max";
}
function aggregateBag(km, slot, value) {
  if (isHeaded(value, W.bag)) return compute(km, slot, value.items.slice(1));
  if (isExtreme(slot)) return [value];
  throw new KmError("wrong-type", `The ${slot.name} needs a bag, but got ${show(value)}.`, {
    fix: `Write (the ${slot.name} of (the bag of \u2026)).`
  });
}
function itemsOfOnly(values3, kind, slot) {
  const [only] = values3;
  if (values3.length === 1 && isHeaded(only, kind)) return only.items.slice(1);
  throw new KmError("wrong-type", `The ${slot} needs one ${kind.name}, but got ${show(values3)}.`);
}
function appendAll(_km, values3) {
  if (values3.length === 0) return NONE;
  const kind = isHeaded(values3[0], W.bag) ? W.bag : W.seq;
  return [list([kind, ...itemsOfOnly(values3, kind, "append").flatMap((part) => itemsOfOnly([part], kind, "append"))])];
}
function unifyAll(capacity) {
  return (km, values3) => {
    const sets2 = values3.map((value) => list([value]));
    return km.evaluate(mergeExpression(sets2, capacity));
  };
}
var ORDINALS = ["first", "second", "third", "fourth", "fifth"];
var OF_LIST = new NameTable(
  Object.entries({
    ...Object.fromEntries(
      ORDINALS.map((name, i) => [name, (_, values3) => values3.slice(i, i + 1)])
    ),
    last: (_, values3) => values3.slice(-1),
    number: (_, values3) => [values3.length],
    bag: (_, values3) => [list([W.bag, ...values3])],
    seq: (_, values3) => [list([W.seq, ...values3])],
    bag2seq: (_, values3) => [list([W.seq, ...itemsOfOnly(values3, W.bag, "bag2seq")])],
    seq2bag: (_, values3) => [list([W.bag, ...itemsOfOnly(values3, W.seq, "seq2bag")])],
    append: appendAll,
    "most-specific": (km, values3) => km.taxonomy.mostSpecific(values3),
    "most-general": (km, values3) => km.taxonomy.mostGeneral(values3),
    unification: unifyAll(SINGLE_VALUED),
    "set-unification": unifyAll(MULTI_VALUED)
  }).map(([name, aggregate]) => [sym(name), aggregate])
);
function aggregateList(km, slot, values3) {
  const aggregate = OF_LIST.get(slot);
  if (aggregate) return aggregate(km, values3);
  if (values3.length !== 1 && OF_BAG.has(slot)) {
    if (!isExtreme(slot)) {
      return values3.length === 0 && (slot.name === "sum" || slot.name === "average") ? [0] : void 0;
    }
    if (values3.length === 0) throw new KmError("no-value", `There are no values to take the ${slot.name} of.`);
    return compute(km, slot, values3);
  }
  const isInUse = km.store.peek(SET_AGGREGATION_SLOT)?.knownAt;
  if (!isInUse || !isa(km, slot, SET_AGGREGATION_SLOT)) return void 0;
  const quotedFunction = km.ask(slot, AGGREGATION_FUNCTION)[0] ?? NIL;
  if (!isQuoted(quotedFunction)) {
    throw new KmError("malformed", `The aggregation slot ${slot.name} needs a quoted aggregation-function.`, {
      fix: "Give it (aggregation-function ('#'(LAMBDA (VALUES) \u2026)))."
    });
  }
  return [km.callLisp(quotedFunction.items[1], [list(values3)])];
}

// src/km/reason/slots/built-in-slots.ts
function ofFrame(read) {
  return (km, value) => isFrame(value) ? read(km, value) : NONE;
}
function ofNumber(operation) {
  return (_, value) => [isNumber(value) ? operation(value) : value];
}
function withoutParticipants(km, instances) {
  return instances.filter((instance) => !km.isParticipant(instance));
}
function watched(km, classes) {
  if (km.observer?.classUsed) for (const name of classes) km.observer.classUsed(name);
  return classes;
}
function statedClasses(km, value) {
  const classes = classesOf(km, value);
  const stored = km.store.read(value, W.instanceOf);
  return stored.some((name) => typeof name === "string" || isNumber(name)) ? withoutConstraints(stored) : classes;
}
var CLASS_SLOTS = {
  "instance-of": statedClasses,
  classes: statedClasses,
  "all-classes": (km, value) => lineageOf(km, value).classes
};
var READERS = new NameTable(
  Object.entries({
    ...CLASS_SLOTS,
    abs: ofNumber(absolute),
    floor: ofNumber(floor),
    sqrt: ofNumber(squareRoot),
    exp: ofNumber(exponential),
    log: ofNumber((n) => logarithm(n)),
    superclasses: ofFrame((km, name) => km.taxonomy.superclassesOf(watched(km, [name])[0])),
    subclasses: ofFrame((km, name) => watched(km, km.taxonomy.subclassesOf(name))),
    "all-superclasses": ofFrame(
      (km, name) => km.taxonomy.lineage(watched(km, [name])).classes.filter((c) => c !== name)
    ),
    "all-subclasses": ofFrame((km, name) => watched(km, km.taxonomy.descendantsOf(name))),
    instances: ofFrame((km, name) => withoutParticipants(km, directInstances(km, name))),
    "all-instances": ofFrame((km, name) => withoutParticipants(km, allInstances(km, name))),
    "full-all-instances": ofFrame(allInstances),
    "all-prototypes": ofFrame(
      (km, name) => distinctLast(gather([name, ...km.taxonomy.descendantsOf(name)], (c) => km.store.read(c, W.prototypes)))
    ),
    supersituations: ofFrame(supersituationsOf),
    "all-supersituations": ofFrame(allSupersituations),
    "all-subslots": (km, slot) => km.slots.related(slot, W.subslots),
    "all-superslots": (km, slot) => km.slots.related(slot, W.superslots),
    domain: ofFrame((km, slot) => km.slots.classesAt(slot, W.domain)),
    range: ofFrame((km, slot) => km.slots.classesAt(slot, W.range)),
    inverse: ofFrame((km, slot) => [km.slots.info(slot).inverse]),
    cardinality: ofFrame((km, slot) => [km.slots.info(slot).cardinality()]),
    "fluent-status": ofFrame((km, slot) => [km.slots.info(slot).declaredStatus()].filter(isFrame)),
    called: (km, value) => km.evaluate(pack(concat(km.store.read(value, W.called), km.store.read(value, W.uniquelyCalled)))),
    "uniquely-called": (km, value) => km.evaluate(list(km.store.read(value, W.uniquelyCalled)))
  }).map(([name, reader]) => [sym(name), reader])
);
var MEMBERS = sym("members");
function withoutImpliedClasses(km, slot, values3) {
  const info = km.slots.info(slot);
  if (info.keepsMostSpecific) return km.taxonomy.mostSpecific(values3);
  return info.keepsMostGeneral ? km.taxonomy.mostGeneral(values3) : values3;
}
function readBuiltInSlot(km, value, slot) {
  const found = READERS.get(slot)?.(km, value) ?? NONE;
  if (found.length > 0) return withoutImpliedClasses(km, slot, found);
  const isStoredOnly = PLAIN_SLOTS.has(slot) && slot !== MEMBERS || slot === W.prototypeScope;
  if (!isStoredOnly || !(value instanceof Sym)) return void 0;
  km.observer?.slotRead?.(value, slot, NONE);
  return km.store.read(value, slot);
}

// src/km/reason/frames/lifecycle.ts
function newName(km, className, isInPrototype = km.inPrototypeMode) {
  if (km.state.checksKb && !km.store.isKnown(className)) km.warn(`the class ${className.name} is not declared`);
  const stem = (isInPrototype ? "_Proto" : "_") + className.name;
  let counter = km.state.nameCounter + 1;
  let name = sym(stem + counter);
  while (km.store.isKnown(name)) {
    counter++;
    name = sym(stem + counter);
  }
  km.store.set("nameCounter", counter);
  km.store.journal.set(km.store.record(name), "isGenerated", true);
  return name;
}
function buildInstance(km, classTerm, given2, purpose = {}) {
  const { target, isPrototypeRoot = false } = purpose;
  const description = classDescription(classTerm);
  const className = km.store.resolve(description?.className ?? classTerm);
  if (!isFrame(className)) {
    throw new KmError("wrong-type", `Cannot make an instance of ${show(classTerm)}, which is not a class name.`, {
      fix: "To compute the class, write (an instance of \u2026)."
    });
  }
  const written2 = description ? [...readFillers(description.pairs), ...given2] : given2;
  const instance = newName(km, className, isPrototypeRoot || km.inPrototypeMode);
  const classes = distinctLast([className, ...valuesFor(written2, W.instanceOf)]);
  const unbound = withFiller(written2, W.instanceOf, classes);
  const fillers = (isPrototypeRoot ? unbound : fillersWithSelf(unbound, instance)).map(({ slot, values: values3 }) => ({
    slot,
    values: stripNotes(km, instance, slot, km.store.resolveAll(values3))
  }));
  assertFillers(km, instance, fillers, "own", "unify", "leave-self");
  if (isPrototypeRoot || km.inPrototypeMode) noteWritten(km, instance, written2);
  if (km.inPrototypeMode) addValue(km, instance, W.participantOf, km.state.prototype, W.Global);
  runAssertions(km, instance, fillers);
  km.marks.clearFrame(instance);
  if (target === void 0) {
    const givenSlots = fillers.map(({ slot }) => slot).filter((slot) => slot !== W.instanceOf);
    classify(km, instance, givenSlots);
  } else if (target.frame && km.state.hasDefinitions) {
    km.unclassified.push({ target, instance });
  }
  const { allSets } = inheritedRules(km, km.store.resolve(instance), km.slots.info(W.eagerSlots));
  for (const slot of distinctLast(allSets.flatMap((set) => set.items))) km.ask(instance, slot);
  return instance;
}
function eraseFrame(km, term) {
  const { store: store2 } = km;
  const name = store2.resolve(term);
  if (!isFrame(name) || !store2.isKnown(name)) {
    throw new KmError("no-value", `Cannot delete ${show(name)}, which is not a frame of the KB.`);
  }
  unlistDefinition(km, name, store2.read(name, W.instanceOf, W.Global, "ownDefinition"), "definedInstances");
  unlistDefinition(km, name, store2.read(name, W.instanceOf, W.Global, "memberDefinition"), "definedClasses");
  for (const layer of [W.Global, ...localLayersOf(km, [name])]) {
    for (const facet of ["own", "ownDefinition"]) {
      for (const { slot, values: values3 } of store2.fillers(name, layer, facet)) unlinkInverses(km, name, slot, values3, layer);
    }
  }
  leaveContext(km, name);
  store2.replaceRecord(new Frame(name));
}

// src/km/reason/frames/annotate.ts
var UNITS = new WordSet("a every must-be-a");
var CONSTRAINTS_WITH_PATHS = new WordSet("must-be-a exactly at-most at-least");
var VALUE_CHAINS = new WordSet("& &+");
var CHAINS = new WordSet("&&", VALUE_CHAINS);
var WrittenRule = class {
  constructor(kind, frame, slot, expression, written2, index) {
    this.kind = kind;
    this.frame = frame;
    this.slot = slot;
    this.expression = expression;
    this.written = written2;
    this.index = index;
  }
  get span() {
    if (this.expression instanceof List && this.expression.source) return this.expression.span;
    return this.written && (itemSpan(this.written, this.index) ?? this.written.span);
  }
};
function annotateRules(km, kind, frame, fillers) {
  return fillers.map((filler) => {
    const { slot, values: values3, written: written2 } = filler;
    if (PLAIN_SLOTS.has(slot)) return filler;
    const path = list([frame, slot]);
    const annotated = values3.map((value, index) => {
      const rule = new WrittenRule(kind, frame, slot, value, written2, index);
      km.store.set("rules", { top: rule, below: km.state.rules });
      return km.state.recordsSources ? annotate(value, path, rule) : withRule(value, rule);
    });
    return { slot, values: annotated };
  });
}
function withRule(value, rule) {
  return value instanceof List && value !== NIL ? noted(value.items, value, { rule }) : value;
}
function from(path, rule) {
  return { path, rule, heir: path.items.length > 2 ? W.Self : void 0 };
}
function annotate(value, path, rule, position = "whole") {
  if (!(value instanceof List)) {
    const takesNote = isFrame(value) && !value.isVariable || isNumber(value) || typeof value === "string";
    return takesNote && position === "whole" ? noted([value], void 0, from(path, rule)) : value;
  }
  const { items } = value;
  const goesWithout = isConstraint(value) && !CONSTRAINTS_WITH_PATHS.has(items[0]);
  if (value === NIL || goesWithout || isQuoted(value) || isClassDescription(value)) return withRule(value, rule);
  if (UNITS.has(headOf(value.note?.wraps ? items[0] : value))) return annotateUnit(value, path, rule);
  const annotateItem = (item) => annotate(item, path, rule, position);
  if (VALUE_CHAINS.has(items[1])) return noted(onOperands(items, annotateItem), value, { rule });
  if (items[1] === W.unifySets) {
    const annotateSide = (side) => side instanceof List ? list(side.items.map(annotateItem), side) : side;
    return noted(onOperands(items, annotateSide), value, { rule });
  }
  if (items.some((item) => CHAINS.has(item))) return withRule(value, rule);
  if (CONTROL_FORMS.has(items[0])) {
    const inner2 = items.map((item) => item instanceof List ? annotate(item, partway(path), rule, "embedded") : item);
    return noted(inner2, value, from(path, rule));
  }
  const inner = annotateUnitsIn(value, path, rule);
  return position === "embedded" ? inner : noted(inner.items, value, from(path, rule));
}
function onOperands(items, change) {
  return items.map((item, i) => i % 2 === 0 ? change(item) : item);
}
function annotateUnitsIn(expression, path, rule) {
  if (!hasTrait(expression, Trait.article)) return expression;
  const items = expression.items.map((item) => {
    if (isHeaded(item, W.a)) return annotate(item, partway(path), rule);
    return item instanceof List ? annotateUnitsIn(item, path, rule) : item;
  });
  return rebuilt(expression, items);
}
function partway(path) {
  const last = path.items.at(-1);
  return last instanceof Sym && !last.name.endsWith("...") ? list(path.items.with(-1, sym(`${last.name}...`))) : path;
}
function annotateUnit(unit, outer, rule) {
  const body = unit.note?.wraps ? unit.items[0] : unit;
  const [head, className, ...rest] = body.items;
  const last = outer.items[outer.items.length - 1];
  const path = head === W.mustBeA ? list(outer.items.with(-1, list([last, head]))) : outer;
  const keywordAt = rest[0] === W.called || rest[0] === W.uniquelyCalled ? 2 : 0;
  if (rest.length > keywordAt && rest[keywordAt] !== W.with && rest[keywordAt] !== W.has) {
    throw new KmError("malformed", `${show(body)} needs "with" between its class and its slots.`, { span: body.span });
  }
  const annotatePair = (pair) => {
    if (!(pair instanceof List)) throw notAFiller(pair);
    const [slot = NIL, values3 = NIL] = pair.items;
    if (PLAIN_SLOTS.has(slot)) return pair;
    if (!(values3 instanceof List)) throw notAFiller(pair);
    const inner = list([...path.items, className, slot]);
    const annotated = values3.items.map((value) => annotate(value, inner, rule));
    return list([slot, list(annotated, values3)], pair);
  };
  const items = body.items.map((item, i) => i > keywordAt + 2 ? annotatePair(item) : item);
  return noted(body === unit ? items : [rebuilt(body, items)], unit, from(path, rule));
}

// src/km/reason/prototypes/prototype-rules.ts
var rulesOfEntry = /* @__PURE__ */ new WeakMap();
var byNode = /* @__PURE__ */ new WeakMap();
var NO_RULES2 = /* @__PURE__ */ new Map();
function rulesIn(entry) {
  let rules2 = rulesOfEntry.get(entry);
  if (rules2 === void 0) {
    rules2 = entry.fillers.filter(({ slot, written: written2 }) => written2?.source && !PLAIN_SLOTS.has(slot) && slot !== W.prototypeOf).flatMap(
      ({ slot, values: values3, written: written2 }) => values3.map((value, i) => new WrittenRule("prototype", entry.frame, slot, value, written2, i))
    );
    rulesOfEntry.set(entry, rules2);
  }
  return rules2;
}
function prototypeRulesOf(km) {
  const { writtenFillers } = km.state;
  if (writtenFillers === void 0) return NO_RULES2;
  let rules2 = byNode.get(writtenFillers);
  if (rules2 === void 0) {
    rules2 = /* @__PURE__ */ new Map();
    for (const entry of newestFirst(writtenFillers).reverse()) {
      const node = km.store.resolve(entry.frame);
      if (isFrame(node) && km.isParticipant(node)) rules2.set(node, [...rules2.get(node) ?? [], ...rulesIn(entry)]);
    }
    byNode.set(writtenFillers, rules2);
  }
  return rules2;
}

// src/km/reason/prototypes/prototypes.ts
var UNIFYING_CLONE = sym("unifying-a-clone-of");
var MAX_EXPANSION_ROUNDS = 100;
function isRoot(km, term) {
  return km.store.count(term, W.prototypeOf) > 0;
}
function saysSomethingAbout(km, root2, info) {
  const slots = [info.slot, ...km.slots.related(info.slot, W.subslots)].filter(isFrame);
  const layers = visibleLayers(km, info, km.home(root2, info.slot));
  return layers.some((layer) => slots.some((slot) => km.store.count(root2, slot, layer) > 0));
}
function applies(km, root2, instance, info) {
  if (root2 === instance || root2 === km.state.prototype || !isRoot(km, root2)) return false;
  if (info && !saysSomethingAbout(km, root2, info)) return false;
  if (sourcesOf(km, instance, W.cloneBuiltFrom).has(root2)) return false;
  if (km.taxonomy.mostSpecific(km.store.read(root2, W.instanceOf)).some((name) => isa(km, instance, name))) return true;
  return km.state.classifiesByPrototype && fallsInScope(km, instance, root2);
}
function applyPrototypes(km, instance, info) {
  const listed = prototypesFor(km, instance);
  if (listed.length === 0) return;
  km.with("usesPrototypes", km.state.recursivePrototypes, () => {
    for (const root2 of listed.filter((candidate) => applies(km, candidate, instance, info))) {
      if (!sourcesOf(km, instance, W.cloneBuiltFrom).has(root2)) unifyWithClone(km, instance, root2);
    }
  });
}
function unifyWithClone(km, instance, root2) {
  km.goals.within(list([UNIFYING_CLONE, root2]), "uncounted", () => {
    const clone = km.single(list([W.clone, root2]));
    const outer = km.overlappingPrototype;
    if (sourcesOf(km, instance).has(root2)) km.overlappingPrototype = root2;
    try {
      km.evaluate(infix(instance, km.state.unifiesPrototypesEagerly ? W.unifyEagerly : W.unify, clone), REQUIRED);
    } finally {
      km.overlappingPrototype = outer;
    }
  });
}
function copiedFillers(km, node, copies) {
  const rename = (name) => copies.get(name) ?? name;
  return km.store.unresolvedFillers(node).flatMap(({ slot, values: values3 }) => {
    if (km.state.unclonableSlots.includes(slot)) return NONE;
    const kept = CLONE_LINKS.has(slot) ? values3.filter((value) => !copies.has(value)) : values3;
    return kept.length === 0 ? NONE : [{ slot, values: replaceInEach(kept, Trait.anonymous, rename) }];
  });
}
function clonePrototype(km, root2) {
  if (!isRoot(km, root2)) throw new KmError("prototype", `${show(root2)} is not a prototype, and cannot be cloned.`);
  if (km.state.inSituationsMode && km.state.situation === W.Global) {
    throw new KmError("prototype", "Once situations are in use, a prototype cannot be cloned in the global one.", {
      fix: "Enter a situation first, with (new-situation)."
    });
  }
  const nodes = valuesFor(km.store.unresolvedFillers(root2), W.participants).filter(isFrame);
  const classOf = (node) => km.store.resolve(node) === node ? classesOf(km, node)[0] : W.Thing;
  const copies = /* @__PURE__ */ new Map();
  for (const node of nodes) copies.set(node, node.isAnonymous ? newName(km, classOf(node)) : node);
  const rootCopy = copies.get(root2);
  if (rootCopy === void 0) {
    throw new KmError("prototype", `The prototype ${root2.name} is not among its own participants.`);
  }
  const built = [...copies].filter(([node]) => isAnonymous(node)).map(([node, copy]) => ({ node, copy, fillers: copiedFillers(km, node, copies) }));
  km.with("classifies", false, () => {
    for (const { node, copy, fillers } of built) {
      assertFillers(km, copy, fillers);
      addReason(km, copy, { copiedFrom: node, root: root2, copies });
      if (km.inPrototypeMode) addValue(km, copy, W.participantOf, km.state.prototype, W.Global);
    }
  });
  if (km.observer) observeClone(km, copies);
  for (const [node, copy] of [...copies].reverse()) addValue(km, copy, W.clonedFrom, node);
  addValue(km, rootCopy, W.cloneBuiltFrom, root2);
  km.with(
    "inherits",
    false,
    () => km.with(
      "usesPrototypes",
      false,
      () => km.with("recursiveClassification", true, () => {
        for (const { copy } of built) classify(km, copy);
      })
    )
  );
  return rootCopy;
}
function observeClone(km, copies) {
  for (const node of copies.keys()) {
    for (const rule of prototypeRulesOf(km).get(node) ?? NONE) {
      km.observer?.ruleUsed?.(rule);
      km.observer?.ruleGave?.(
        rule,
        replaceInEach([rule.expression], Trait.anonymous, (name) => copies.get(name) ?? name)
      );
    }
  }
}
function expandInstances(km, start) {
  let instances = start.filter(isFrame);
  for (let round = 0; instances.length > 0; round++) {
    if (round >= MAX_EXPANSION_ROUNDS) {
      throw new KmError(
        "prototype",
        `Still making instances after ${MAX_EXPANSION_ROUNDS} rounds of evaluating paths.`
      );
    }
    const before = contextFrames(km);
    for (const instance of instances) {
      for (const { slot, values: values3 } of km.store.fillers(instance, km.state.situation)) {
        if (values3.some((value) => !isLiteral(value) && !isConstraint(value))) km.ask(instance, slot);
      }
    }
    if (km.state.usesPrototypes && !km.inPrototypeMode) {
      for (const instance of km.store.resolveAll(instances).filter(isFrame)) applyPrototypes(km, instance);
      for (const instance of instances) classify(km, instance);
    } else for (const instance of instances) evaluateExclusions(km, instance);
    instances = without(contextFrames(km), before).filter(isFrame);
  }
}
function evaluateExclusions(km, instance) {
  for (const { slot, values: values3 } of km.store.fillers(instance, km.state.situation)) {
    const evaluated = values3.map(
      (value) => isHeaded(value, W.never) && value.items.length === 2 ? list([W.never, km.single(value.items[1], REQUIRED)]) : value
    );
    putValues(km, instance, slot, evaluated, km.home(instance, slot), "one-way");
  }
}

// src/km/reason/unify/unit-candidates.ts
function isConstant(km, term) {
  if (typeof term === "number") return !isNumber(km.state.tolerance) || toDouble(km.state.tolerance) < 1;
  return typeof term === "string" || isFrame(term) && !term.isAnonymous && !term.isVariable && term !== W.Self;
}
var UnitCandidates = class {
  constructor(km, instances) {
    this.km = km;
    this.instances = instances;
    this.firstFree = 0;
    this.indexes = /* @__PURE__ */ new Map();
    this.isTaken = new Uint8Array(instances.length);
  }
  /** Takes out and gives the first candidate that `accepts` is true of. */
  take(unit, accepts) {
    while (this.isTaken[this.firstFree]) this.firstFree++;
    const isLarge = this.instances.length > 4 * SHORT;
    const shortlist = isLarge && this.km.store.takesShortcuts ? this.shortlist(unit) : void 0;
    const count = shortlist?.length ?? this.instances.length;
    for (let i = shortlist ? 0 : this.firstFree; i < count; i++) {
      const position = shortlist ? shortlist[i] : i;
      if (this.isTaken[position] || !accepts(this.instances[position])) continue;
      this.isTaken[position] = 1;
      return this.instances[position];
    }
    return void 0;
  }
  get rest() {
    return this.instances.filter((_, position) => !this.isTaken[position]);
  }
  shortlist(unit) {
    for (const pair of instanceDescription(unit)?.pairs ?? NONE) {
      const [slot, values3] = pair instanceof List ? pair.items : NONE;
      if (!isFrame(slot) || !(values3 instanceof List) || values3.items.length !== 1) continue;
      const value = unwrap(values3.items[0]);
      const info = this.km.slots.info(slot);
      const isStrict = info.isSingleValued && !info.appends && !info.overrides && !this.km.isOutOfBounds(slot);
      if (!isStrict || info.keepsMostSpecific || info.keepsMostGeneral || !isConstant(this.km, value)) continue;
      const index = this.indexOf(slot);
      return [...index.get(value) ?? NONE, ...index.get(void 0) ?? NONE].sort((a, b) => a - b);
    }
    return void 0;
  }
  indexOf(slot) {
    let index = this.indexes.get(slot);
    if (index === void 0) {
      index = /* @__PURE__ */ new Map();
      this.indexes.set(slot, index);
      for (const [position, instance] of this.instances.entries()) {
        const stored = this.km.stored(instance, slot);
        const key = stored.length === 1 && isConstant(this.km, stored[0]) ? stored[0] : void 0;
        const positions = index.get(key);
        if (positions) positions.push(position);
        else index.set(key, [position]);
      }
    }
    return index;
  }
};

// src/km/reason/situations/projection.ts
function isOnlyStored(km, frame, info) {
  const { store: store2, state } = km;
  if (!info.isSingleValued || store2.locallyRuledSlots.size > 0 || state.projectsCachedOnly || state.visibleTheories.length > 0) {
    return false;
  }
  if (store2.count(info.slot, W.subslots) > 0 || store2.count(frame, info.slot) > 0) return false;
  return prototypesFor(km, frame).length === 0 && inheritedRules(km, frame, info) === NO_RULES;
}
function valuesBefore(km, frame, info, previous) {
  const { slot } = info;
  const settled = km.store.caches.settled.get(frame, slot, previous);
  if (settled && isOnlyStored(km, frame, info)) return settled;
  let source = previous;
  while (km.state.projectsCachedOnly && source && km.store.count(frame, slot, source) === 0) {
    km.meter.step();
    source = previousSituation(km, source);
  }
  return source === void 0 ? NONE : km.evaluate(new List([W.inSituation, source, slotQuery(slot, frame)]));
}
function noteIfSettled(km, frame, info, before, values3) {
  const { store: store2 } = km;
  const { situation } = km.state;
  if (!store2.takesShortcuts || !info.isSingleValued) return;
  if (!identicalLists(before, store2.read(frame, info.slot, situation))) return;
  if (store2.count(situation, W.nextSituation) === 0 || !isOnlyStored(km, frame, info)) return;
  const isData = (term) => isConstant(km, term) && !isFrame(term);
  const isInert = (term) => isHeaded(term, W.never) ? isData(term.items[1]) && values3.every(isData) : isConstant(km, term);
  if (!splitValues(before).every(isInert) || supersituationsOf(km, situation).some((above) => above !== W.Global)) {
    return;
  }
  const previous = previousSituation(km, situation);
  if (previous === void 0 || store2.caches.settled.get(frame, info.slot, previous)) {
    store2.caches.settled.add(frame, info.slot, situation, values3);
  }
}

// src/km/reason/slots/slot-sources.ts
function slotSources(km, frame, { slot }, own, rules2) {
  const expressionsIn = (sets2) => withSelf(splitValues(sets2.flatMap(({ items }) => items)), frame).filter((term) => !isConstraint(term));
  const used = new Set(rules2.sets.flatMap(({ items }) => items));
  const unused = rules2.allSets.filter(({ items }) => !items.some((item) => used.has(item)));
  return {
    frame,
    slot,
    own: expressionsIn(own),
    inherited: km.state.inherits ? expressionsIn(rules2.sets) : [],
    overridden: expressionsIn(unused),
    constraints: [...withSelf(rules2.constraints, frame), ...constraintsInSets(own)]
  };
}

// src/km/reason/slots/slot-values.ts
var SUBSLOT_TAG = sym("[subslot-reasoning]");
var NEVER_CLONED_FOR = new WordSet(`prototype-participant-of prototype-participants prototypes prototype-of instance-of
  cloned-from has-clones clone-built-from has-built-clones`);
function computeSlot(km, asked, info) {
  const usesPrototypes = km.state.usesPrototypes && !km.inPrototypeMode && !km.isParticipant(asked);
  if (usesPrototypes && !NEVER_CLONED_FOR.has(info.slot)) applyPrototypes(km, asked, info);
  const frame = km.store.resolve(asked);
  if (!isFrame(frame)) return km.ask(frame, info.slot);
  const home = km.home(frame, info.slot);
  const own = ownSets(km, frame, info, home);
  const rules2 = inheritedRules(km, frame, info);
  km.observer?.slotComputed?.(slotSources(km, frame, info, own, rules2));
  const plain2 = rules2 === NO_RULES && km.store.takesShortcuts ? plainValues(km, frame, info, own, home) : void 0;
  return plain2 ?? new SlotComputation(km, frame, info, own, rules2).run(asked);
}
function isLoneAtom(values3) {
  return values3.length === 1 && !(values3[0] instanceof List) && values3[0] !== W.incomplete;
}
function plainValues(km, frame, info, own, home) {
  const { slot } = info;
  if (own.length > 1 || km.store.count(slot, W.subslots) > 0) return void 0;
  const { situation, checksSlots, coercesSlots, keepsContextActive } = km.state;
  if (checksSlots || coercesSlots || keepsContextActive) return void 0;
  if (situation !== W.Global && info.isInertial && isInChain(km, situation)) return void 0;
  const stored = own.length === 0 ? NONE : km.store.read(frame, slot, home);
  const isPlain = own.length === 0 || own[0].items === stored && isLoneAtom(stored);
  if (!isPlain) return void 0;
  info.checkCardinality();
  if (info.cachesValues) km.markDone(frame, slot, home);
  return stored;
}
function isInChain({ store: store2 }, situation) {
  return store2.count(situation, W.prevSituation) + store2.count(situation, W.nextSituation) > 0;
}
var SlotComputation = class {
  constructor(km, frame, info, own, rules2) {
    this.km = km;
    this.frame = frame;
    this.info = info;
    this.own = own;
    this.slot = info.slot;
    this.demand = forTarget({ frame, slot: info.slot });
    this.constraints = concat(withSelf(rules2.constraints, frame), constraintsInSets(this.own));
    const inherits = km.state.inherits && !km.inPrototypeMode;
    this.inherited = inherits ? this.prepare(setsWithSelf(rules2.sets, frame)) : NONE;
    this.inherits = inherits && !this.isCutOff();
  }
  isCutOff() {
    return this.km.state.obeysNoInheritance && this.constraints.some((c) => isHeaded(c, W.noInheritance));
  }
  prepare(inherited) {
    if (inherited.length === 0) return inherited;
    const isTimeless = this.own.length === 0 && this.km.inLocalSituation && !this.info.isFluent;
    const sets2 = isTimeless ? concat(
      inherited,
      inherited.map((set) => this.madeGlobally(set))
    ) : inherited;
    return this.info.appends ? [list(gather(sets2, (set) => set.items))] : sets2;
  }
  /** The value of a non-fluent holds in all situations, so a unit that mentions a fluent is made in the global one. */
  madeGlobally(set) {
    const { km } = this;
    const items = set.items.map((expression) => {
      const slots = (instanceDescription(expression)?.pairs ?? NONE).map(headOf);
      if (expression instanceof List && expression.note?.wraps) return expression;
      const mentionsFluent = slots.some((slot) => isFrame(slot) && km.slots.info(slot).isFluent);
      return mentionsFluent ? km.single(list([W.inSituation, W.Global, expression]), REQUIRED) : expression;
    });
    return list(items);
  }
  run(asked) {
    const { km, info } = this;
    const projects = km.inLocalSituation && info.isInertial;
    const before = projects ? km.stored(this.frame, this.slot) : NONE;
    const previous = projects ? previousSituation(km, km.state.situation) : void 0;
    const projected = previous ? this.projectedFrom(previous) : NONE;
    const fromSubslots = this.fromSubslots(asked);
    const own = this.fromOwnSets();
    const ownConstraints = constraintsIn(withSelf(km.stored(this.frame, this.slot), this.frame));
    let values3 = this.storeLocalValues(info.isSingleValued ? NONE : projected, fromSubslots, own);
    const sets2 = this.withDefaults(values3);
    if (this.inherits && sets2.length > 0) values3 = this.inherit(values3, sets2);
    if (previous && info.isSingleValued && projected.length > 0) {
      values3 = this.projectOne(projected[0], values3, previous);
    }
    if (this.constraints.length > 0 && (values3.length > 0 || km.state.maxPadding !== 0)) {
      values3 = fitToConstraints(km, values3, this.constraints, this);
    }
    if (info.keepsMostSpecific) values3 = km.taxonomy.mostSpecific(values3);
    else if (info.keepsMostGeneral) values3 = km.taxonomy.mostGeneral(values3);
    this.finish(values3, ownConstraints);
    if (projects) noteIfSettled(km, this.frame, info, before, values3);
    return values3;
  }
  projectedFrom(previous) {
    const { km, frame, info } = this;
    const before = valuesBefore(km, frame, info, previous);
    const constraints = km.store.resolveAll(this.constraints);
    const kept = before.filter((value) => brokenByValue(km, value, constraints, info, "could") === void 0);
    if (!info.isSingleValued) recordReason(km, this.demand.target, kept, list([W.projectedFrom, previous]));
    return kept;
  }
  /** A single value carries over if it fits what is known here. If it does not, it is dropped without an error. */
  projectOne(projected, values3, previous) {
    const unified = values3.length === 0 || identicalLists([projected], values3) ? projected : unifyValues(this.km, projected, values3[0], TRIAL);
    if (unified === void 0) return values3;
    recordReason(this.km, this.demand.target, [unified], list([W.projectedFrom, previous]));
    return [unified];
  }
  fromSubslots(asked) {
    const subslots = this.km.store.read(this.slot, W.subslots);
    if (subslots.length === 0 || this.isCutOff()) return NONE;
    const queries = subslots.map((subslot) => {
      if (!isFrame(subslot)) return slotQuery(subslot, asked);
      return noted([W.the, subslot, W.of, asked], void 0, { tags: [{ name: SUBSLOT_TAG, self: W.Self, subslot }] });
    });
    return this.km.evaluate(pack(queries), this.demand);
  }
  fromOwnSets() {
    const { own } = this;
    if (own.length === 0) return NONE;
    const { items } = own[0];
    if (own.length === 1 && isLoneAtom(items) && items[0] === this.km.store.resolve(items[0])) return items;
    return this.km.evaluate(this.joined(own), this.demand);
  }
  joined(sets2) {
    if (!this.info.appends || distinct(sets2).length < 2) return mergeExpression(sets2, this.info);
    return pack(this.km.equality.distinct(gather(distinct(sets2), (set) => set.items)));
  }
  /** From here on the frame's own expressions are gone, and a rule that loops back to this slot sees these values. */
  storeLocalValues(projected, fromSubslots, own) {
    const { km } = this;
    let values3 = own;
    if (projected.length + fromSubslots.length > 0) {
      const sets2 = distinctLast([projected, fromSubslots, own].filter((set) => set.length > 0).map((set) => list(set)));
      values3 = sets2.length === 1 ? sets2[0].items : km.evaluate(this.joined(sets2), this.demand);
      if (sets2.length === 1 && !this.info.cachesValues) return values3;
    } else if (own.length === 0 || !this.info.cachesValues) return own;
    values3 = fitToSetConstraints(km, values3, this.constraints.filter(allowsOnlyOne), this);
    if (this.info.cachesValues) putValues(km, this.frame, this.slot, values3);
    return values3;
  }
  /** The inherited sets, after the frame's own defaults, with each default replaced by those of its values that fit. */
  withDefaults(values3) {
    const sets2 = concat(gather(this.own, defaultsIn), this.inherited);
    if (!sets2.some(hasDefault)) return sets2;
    return sets2.map(
      (set) => list(gather(set.items, (term) => isHeaded(term, W.default) ? this.fitting(term, values3) : [term]))
    );
  }
  fitting(fallback, values3) {
    const { km, info } = this;
    const offered = km.evaluate(fallback.items[1] ?? NIL);
    const clashes = info.isSingleValued && values3.length > 0 && offered.length > 0 && !km.holds(infix(values3[0], W.canUnify, offered[0]));
    const fits2 = clashes ? NONE : offered.filter((value) => brokenConstraint(km, [...values3, value], this.constraints, info) === void 0);
    km.observeRule(fallback, fits2);
    return fits2;
  }
  inherit(local, sets2) {
    const { km, info, frame, slot } = this;
    const mergedWith = (values4) => km.evaluate(mergeExpression(values4.length > 0 ? [list(values4), ...sets2] : sets2, info), this.demand);
    let values3;
    if (local.length === 0 || !info.overrides) values3 = mergedWith(local);
    else values3 = info.overridesSimply ? local : this.mergeIfPossible(local, sets2);
    if (values3.length === 0 || !info.cachesValues || !sets2.some((set) => mentions(set, slot, frame))) return values3;
    putValues(km, frame, slot, values3);
    return mergedWith(values3);
  }
  mergeIfPossible(local, sets2) {
    const { km, info, demand } = this;
    const values3 = km.evaluate(info.isSingleValued ? chain(local, W.unify) : pack(local), demand);
    if (info.isSingleValued) {
      const inherited = mergeExpression(sets2, SINGLE_VALUED);
      return km.holds(infix(list(values3), W.canUnify, inherited)) ? km.evaluate(infix(list(values3), W.unify, inherited), demand) : values3;
    }
    const merged2 = km.evaluate(mergeExpression([list(values3), ...sets2], MULTI_VALUED), demand);
    return areKnownToMeet(km, merged2, this.constraints, info) ? merged2 : values3;
  }
  finish(values3, ownConstraints) {
    const { km, frame, slot, info } = this;
    const all = concat(values3, ownConstraints);
    const stored = ownConstraints.length > 0 && info.isSingleValued ? joinValues(all) : all;
    const home = km.home(frame, slot);
    if (info.cachesValues) putValues(km, frame, slot, stored, home);
    if (home !== W.Global && !identicalLists(stored, km.store.read(frame, slot, home))) {
      reopenSlot(km, frame, slot, home);
    }
    if (info.cachesValues) km.markDone(frame, slot);
  }
};
function isDefault(term) {
  return isHeaded(term, W.default);
}
function hasDefault(set) {
  return set.items.some(isDefault);
}
function defaultsIn(set) {
  const found = findInChains(set.items, isDefault);
  return found.length > 0 ? [list(found)] : NONE;
}
function mentions(term, slot, frame) {
  const { items } = term;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item === slot && items[i + 1] === W.of) {
      let next = items[i + 2];
      while (next instanceof List) next = next.items[0];
      if (next === frame) return true;
    }
    if (item instanceof List && mentions(item, slot, frame)) return true;
  }
  return false;
}

// src/km/reason/slots/slot-query.ts
var OPAQUE_STRUCTURES = new WordSet(":triple :pair :function");
var COLLECTION_SLOTS = new WordSet("elements seq-length bag-length");
function slotOfValues(km, slot, values3) {
  checkNotReserved(values3);
  const aggregated = aggregateList(km, slot, values3);
  if (aggregated) return aggregated;
  return values3.length === 1 ? slotOfValue(km, slot, values3[0]) : gather(values3, (value) => km.ask(value, slot));
}
function slotOfValue(km, slot, value) {
  if (value instanceof List && (OPAQUE_STRUCTURES.has(value.items[0]) || isQuoted(value))) {
    if (slot === W.name) return [nameOf2(km, value)];
    return Object.hasOwn(CLASS_SLOTS, slot.name) ? withoutImpliedClasses(km, slot, CLASS_SLOTS[slot.name](km, value)) : NONE;
  }
  if (BAG_AGGREGATES.has(slot)) return aggregateBag(km, slot, value);
  if (isHeaded(value, W.args)) return km.ask(value.items[1] ?? NIL, slot);
  if (COLLECTION_SLOTS.has(slot)) {
    if (!isStructure(value)) {
      throw new KmError("wrong-type", `${show(value)} is no sequence or bag, and has no ${slot.name}.`);
    }
    return slot.name === "elements" ? spliceSets(value.items.slice(1)) : [value.items.length - 1];
  }
  if (isStructure(value)) {
    return [list([value.items[0], ...gather(value.items.slice(1), (item) => km.ask(item, slot))])];
  }
  if (value instanceof List) {
    const description = classDescription(value);
    if (description && slot === W.instanceOf) return [W.Class];
    if (description && slot === W.superclasses) return [description.className];
  } else {
    const values3 = readBuiltInSlot(km, value, slot);
    if (values3) return values3;
    if (isFrame(value)) return slotOfFrame(km, value, slot);
    if (slot === W.name) return [nameOf2(km, value)];
  }
  throw new KmError("wrong-type", `${show(slotQuery(slot, value))} asks for a slot of something that is not a frame.`);
}
function spliceSets(items) {
  return gather(items, (item) => isHeaded(item, W.set) ? spliceSets(item.items.slice(1)) : [item]);
}
function storedClasses(km, frame) {
  const classes = concat(km.store.read(frame, W.instanceOf), km.stored(frame, W.instanceOf)).filter(isFrame);
  return classes.length > 0 ? classes : [W.Thing];
}
function slotOfFrame(km, frame, slot) {
  const home = km.home(frame, slot);
  if (km.marks.has(frame, slot, home)) {
    km.observer?.slotRead?.(frame, slot, storedClasses(km, frame));
    return withoutConstraints(km.store.read(frame, slot, home));
  }
  if (km.isOutOfBounds(slot)) {
    const message = `${slot.name} is a fluent, so once situations are in use, the ${slot.name} of ${frame.name} has no value in the global one.`;
    throw new KmError("situation", message, {
      fix: "Ask within a situation, or declare (fluent-status (*Non-Fluent))."
    });
  }
  if (km.isParticipant(frame) && !km.inPrototypeMode) {
    km.warn(`${frame.name} is part of a prototype, so its ${slot.name} is only looked up`);
    const stored = withoutConstraints(km.store.read(frame, slot));
    if (stored.every((value) => isLiteral(value))) return stored;
    throw new KmError("prototype", `The ${slot.name} of ${frame.name} cannot be evaluated outside prototype mode.`);
  }
  const values3 = computeSlot(km, frame, km.slots.info(slot));
  if (km.state.checksKb) warnAboutSlot(km, slot);
  classifyNewValues(km, frame, slot);
  if (values3.length > 0 || slot !== W.name) return values3;
  const name = nameOf2(km, frame);
  putValues(km, frame, slot, [name], W.Global, "one-way");
  return [name];
}

// src/km/reason/frames/classes.ts
var [THING, INTEGER2, NUMBER, STRING, CLASS, QUOTED] = syms("Thing Integer Number String Class Quoted-Expression").map(
  (name) => [name]
);
var STRUCTURE_CLASSES2 = /* @__PURE__ */ new Map([
  [W.seq, [sym("Sequence")]],
  [W.bag, [sym("Bag")]],
  [W.pair, [sym("Pair")]],
  [W.triple, [sym("Triple")]],
  [W.function, [sym("Function")]]
]);
function classesOf(km, value, situation = km.state.situation) {
  if (!isFrame(value)) return classesOfData(km, value);
  const builtIn = builtInClassOf(value);
  if (builtIn) return [builtIn];
  const isLocal = km.state.instanceOfIsFluent && situation !== W.Global;
  const classes = isLocal ? localClasses(km, value, situation) : globalClasses(km, value);
  if (km.observer?.classUsed) for (const name of classes) km.observer.classUsed(name);
  return classes.length > 0 ? classes : THING;
}
function classesOfData(km, value) {
  if (isNumber(value)) return isInteger(value) ? INTEGER2 : NUMBER;
  if (typeof value === "string") return STRING;
  if (isClassDescription(value)) return CLASS;
  if (isQuoted(value)) return QUOTED;
  if (isStructure(value)) return STRUCTURE_CLASSES2.get(value.items[0]) ?? classesOf(km, value.items[1] ?? NIL);
  throw new KmError("wrong-type", `${show(value)} is not an instance, and has no class.`);
}
function allFrames(terms2) {
  for (const term of terms2) if (!isFrame(term)) return false;
  return true;
}
function globalClasses(km, frame) {
  const record = km.store.find(frame);
  if (record === void 0) return NONE;
  const plainClasses = km.store.plainClassesOf(record);
  if (plainClasses !== void 0) return plainClasses;
  const defined = km.store.read(frame, W.instanceOf, W.Global, "ownDefinition");
  const stored = concat(km.state.hasDefinitions ? defined : NONE, km.store.read(frame, W.instanceOf));
  if (allFrames(stored)) return stored;
  const expressions = withoutConstraints(stored);
  if (allFrames(expressions)) return expressions;
  const classes = km.taxonomy.mostSpecific(km.evaluate(pack(expressions)));
  putValues(km, frame, W.instanceOf, concat(classes, topLevelConstraints(stored)));
  km.markDone(frame, W.instanceOf);
  return classes.filter(isFrame);
}
function localClasses(km, frame, situation) {
  const stored = km.store.read(frame, W.instanceOf, situation);
  const local = withoutConstraints(stored).filter(isFrame);
  if (km.isDone(frame, W.instanceOf)) {
    return local.length > 0 ? local : withoutConstraints(km.store.read(frame, W.instanceOf)).filter(isFrame);
  }
  const constraints = topLevelConstraints(stored);
  const isRuledOut2 = (name) => constraints.some((c) => isHeaded(c, W.never) && c.items[1] === name);
  const above = gather(supersituationsOf(km, situation), (other) => classesOf(km, frame, other));
  const previous = previousSituation(km, situation);
  const others2 = [
    ...above,
    ...previous ? classesOf(km, frame, previous).filter((name) => !isRuledOut2(name)) : NONE,
    ...km.store.read(frame, W.instanceOf, situation, "ownDefinition").filter(isFrame)
  ];
  let classes = local;
  if (others2.some((name) => name !== W.Thing && !stored.includes(name))) {
    classes = km.taxonomy.mostSpecific([...local, ...others2]);
    putValues(km, frame, W.instanceOf, concat(constraints, classes), situation);
  }
  km.markDone(frame, W.instanceOf);
  return classes;
}
function lineageOf(km, value) {
  return km.taxonomy.lineage(classesOf(km, value));
}
function isa(km, value, className) {
  const classes = classesOf(km, value);
  for (let i = 0; i < classes.length; i++) if (km.taxonomy.isSubclass(classes[i], className)) return true;
  return false;
}
function isInstance(km, value) {
  if (!(value instanceof Sym)) {
    return isNumber(value) || typeof value === "string" || isStructure(value) || isClassDescription(value);
  }
  const home = km.home(value, W.instanceOf);
  return isAnonymous(km.store.resolve(value)) || km.store.count(value, W.instanceOf, home) > 0 || km.store.count(value, W.instanceOf, home, "ownDefinition") > 0;
}
function directInstances(km, className) {
  const constants = [...CLASS_OF_CONSTANT].filter(([, owner]) => owner === className && owner !== W.Situation);
  if (constants.length > 0) return constants.map(([constant]) => constant);
  const isLocal = km.state.instanceOfIsFluent && !km.taxonomy.isTimeless(className);
  return (isLocal ? slotOfFrame(km, className, W.instances) : km.store.read(className, W.instances)).filter(isFrame);
}
function allInstances(km, className) {
  const classes = [className, ...km.taxonomy.descendantsOf(className)];
  return distinctLast(gather(classes, (name) => directInstances(km, name)));
}

// src/km/reason/constraints/constraint-tests.ts
var AGGREGATE = sym("Aggregate");
var ELEMENT_TYPE = sym("element-type");
function kindOf(constraint) {
  return constraint.items[0].name;
}
function demandedUnit(constraint) {
  return noted([W.a, ...constraint.items.slice(1)], constraint, {});
}
function listedValues(km, constraint) {
  return km.evaluate(pack(constraint.items.slice(1)));
}
function boundOf(constraint) {
  const [, bound, className] = constraint.items;
  if (typeof bound === "number" && className !== void 0) return bound;
  throw new KmError("malformed", `${show(constraint)} needs a whole number and a class.`, { span: constraint.span });
}
function allowsOnlyOne(constraint) {
  return (isHeaded(constraint, W.atMost) || isHeaded(constraint, W.exactly)) && constraint.items[1] === 1;
}
function aggregateFits(km, value, constraint) {
  if (!isa(km, value, AGGREGATE)) return void 0;
  const types = isStructure(value) ? [] : km.ask(value, ELEMENT_TYPE).filter(isFrame);
  const wanted = constraint.items.slice(1, 2).filter(isFrame);
  return types.length === 0 || km.taxonomy.separatingPartition(types, wanted) === void 0;
}
function isExcluded(km, value, excluded, slot) {
  if (slot?.keepsMostSpecific) return km.taxonomy.isSubclass(value, excluded);
  return slot?.keepsMostGeneral ? km.taxonomy.isSubclass(excluded, value) : includes([excluded], value);
}
function isWrittenOut(excluded, constraint) {
  return (typeof excluded === "string" || excluded instanceof List) && includes(constraint.items, excluded);
}
function holdsClasses(slot) {
  return slot !== void 0 && (slot.keepsMostSpecific || slot.keepsMostGeneral);
}
function couldBeAmongClasses(km, value, classes) {
  return km.taxonomy.separatingPartition([value].filter(isFrame), classes.filter(isFrame)) === void 0;
}
function passesTest(km, value, constraint) {
  const test2 = substitute(constraint.items[1] ?? NIL, W.TheValue, value);
  return km.goals.has(test2) || km.holds(test2);
}
function passesSetTest(km, values3, constraint) {
  return km.holds(substitute(constraint.items[1] ?? NIL, W.TheValues, pack(values3)));
}
function meetsValueConstraint(km, value, constraint, slot, how) {
  const operand = constraint.items[1] ?? NIL;
  switch (kindOf(constraint)) {
    case "must-be-a": {
      const fits2 = aggregateFits(km, value, constraint);
      if (fits2 !== void 0 || operand === W.Thing && constraint.items.length === 2) return fits2 ?? true;
      const unit = demandedUnit(constraint);
      return km.holds(how === "could" ? infix(value, W.canUnify, unit) : infix(value, W.is, quoted(unit)));
    }
    case "mustnt-be-a":
      return !km.holds(infix(value, W.is, quoted(demandedUnit(constraint))));
    case "<>":
      return isValue(operand) ? !isExcluded(km, value, operand, slot) : km.holds(infix(value, W.differs, operand));
    case "excluded-values":
      return !listedValues(km, constraint).some(
        (excluded) => isExcluded(km, value, excluded, slot) && !isWrittenOut(excluded, constraint)
      );
    case "possible-values": {
      const possible = listedValues(km, constraint);
      if (possible.length === 0) return true;
      if (holdsClasses(slot)) return couldBeAmongClasses(km, value, possible);
      if (how === "does") return includes(possible, value);
      return possible.some((other) => km.holds(infix(value, W.canUnify, other)));
    }
    case "constraint":
      return passesTest(km, value, constraint);
    default:
      return true;
  }
}
function brokenByValue(km, value, constraints, slot, how) {
  if (isConstraint(value)) return void 0;
  for (const constraint of constraints) {
    if (!isValueConstraint(constraint) || meetsValueConstraint(km, value, constraint, slot, how)) continue;
    km.observeRule(constraint, []);
    km.observer?.rejected?.({ kind: "constraint", constraint, values: [value] });
    return constraint;
  }
  return void 0;
}
function brokenConstraint(km, given2, unresolved, slot) {
  if (unresolved.length === 0) return void 0;
  const values3 = km.equality.distinct(given2);
  const constraints = km.store.resolveAll(unresolved);
  let broken = brokenBySets(km, [values3], constraints);
  for (const value of values3) broken ??= brokenByValue(km, value, constraints, slot, "could");
  return broken;
}
function areKnownToMeet(km, given2, unresolved, slot, isIncomplete2 = false) {
  if (unresolved.length === 0) return true;
  const values3 = km.equality.distinct(given2);
  const constraints = km.store.resolveAll(unresolved);
  return constraints.every(
    (c) => !isSetConstraint(c) || meetsSetConstraint(km, withoutConstraints(values3), c, isIncomplete2)
  ) && values3.every((value) => brokenByValue(km, value, constraints, slot, "does") === void 0);
}
function neighboursCanUnify(km, values3) {
  return values3.every((value, i) => i === 0 || km.holds(infix(values3[i - 1], W.canUnify, value)));
}
function meetsSetConstraint(km, values3, constraint, isIncomplete2) {
  const kind = kindOf(constraint);
  if (kind === "set-constraint") return passesSetTest(km, values3, constraint);
  if (kind === "sometimes" || kind === "set-filter") return true;
  const bound = boundOf(constraint);
  const counted = values3.filter((value) => isa(km, value, constraint.items[2]));
  if (counted.length > 1 && allowsOnlyOne(constraint)) return neighboursCanUnify(km, counted);
  if (kind === "at-least") return counted.length >= bound;
  return !isIncomplete2 && (kind === "exactly" ? counted.length === bound : counted.length <= bound);
}
function brokenBySets(km, sets2, constraints) {
  return constraints.find((constraint) => {
    if (isHeaded(constraint, W.setConstraint)) {
      return !passesSetTest(km, joinSets(sets2.map((set) => list(set))), constraint);
    }
    return (isHeaded(constraint, W.atMost) || isHeaded(constraint, W.exactly)) && mustExceed(km, sets2, constraint);
  });
}
function mustExceed(km, sets2, constraint) {
  const bound = boundOf(constraint);
  const className = constraint.items[2];
  const all = gather(sets2, (set) => set);
  if (all.length <= bound) return false;
  const counted = distinctLast(
    all.filter(
      (term) => isExistential(term) ? km.taxonomy.isSubclass(term.items[1], className) : isLiteral(term) && !isConstraint(term) && !isNothing(term) && isa(km, term, className)
    )
  );
  if (counted.length <= bound) return false;
  const groups = [];
  for (const term of counted) {
    const group = groups.find((members) => members.every((member) => mightUnify(km, member, term)));
    if (group) group.push(term);
    else groups.push([term]);
    if (groups.length > bound) return true;
  }
  return false;
}
function mightUnify(km, a, b) {
  if (!(a instanceof List || b instanceof List) && cannotBeSame(km, a, b) !== void 0) return false;
  const [left, right] = [a, b].map((term) => {
    if (isFrame(term)) return classesOf(km, term);
    return isExistential(term) ? term.items.slice(1, 2).filter(isFrame) : [];
  });
  return left.length === 0 || right.length === 0 || areCompatible(km, { classes: left }, { classes: right }, TRIAL);
}

// src/km/reason/classify/subsumption.ts
var UNBOUND = /* @__PURE__ */ new Map();
var ANY_CLASS = quoted(list([W.a, W.Class]));
function matches(km, value, expression) {
  return match(km, value, expression, UNBOUND) !== void 0;
}
function match(km, value, expression, bindings) {
  if (isStructure(value) && isStructure(expression) && value.items[0] === expression.items[0]) {
    if (value.items.length === expression.items.length) return matchParts(km, value, expression, bindings);
  }
  const description = instanceDescription(expression);
  if (description) {
    const className = description.className === W.Self ? value : description.className;
    if (!isa(km, value, className)) return void 0;
    let found = bindings;
    for (const filler of fillersWithSelf(readFillers(description.pairs), value)) {
      found &&= matchSlot(km, value, filler, found);
    }
    return found;
  }
  if (isConstraint(expression)) return areKnownToMeet(km, [value], [expression], void 0) ? bindings : void 0;
  const definite = km.single(expression);
  return definite !== NIL && identical(definite, value) ? bindings : void 0;
}
function matchParts(km, value, pattern, bindings) {
  let found = bindings;
  for (let i = 1; i < value.items.length && found; i++) {
    const before = found;
    const choices = isTriple(value) && i === 3 ? unpack(value.items[i]) : [value.items[i]];
    found = void 0;
    for (const choice of choices) found ??= match(km, choice, plain(pattern.items[i]), before);
  }
  return found;
}
function matchSlot(km, frame, { slot, values: wanted }, bindings) {
  if (!isFrame(frame))
    throw new KmError("wrong-type", `${show(frame)} is not a frame, and has no ${slot.name} to match.`);
  const { situation, visibleTheories } = km.state;
  const layers = [situation, ...allSupersituations(km, situation), ...visibleTheories.filter(isFrame)];
  if (layers.some((layer) => identicalLists(wanted, km.store.read(frame, slot, layer)))) return bindings;
  const actual = km.isOutOfBounds(slot) ? [] : km.ask(frame, slot);
  if (wanted.filter((term) => !isConstraint(term)).length > actual.length) return void 0;
  if (slot === W.instanceOf) return km.taxonomy.subsumesAll(wanted, actual) ? bindings : void 0;
  const info = km.slots.info(slot);
  const isIncomplete2 = km.stored(frame, slot).includes(W.incomplete) || km.store.read(frame, slot).includes(W.incomplete);
  if (!areKnownToMeet(km, actual, constraintsIn(wanted), info, isIncomplete2)) return void 0;
  return matchValues(km, info.isSingleValued ? splitValues(wanted.slice(0, 1)) : wanted, actual, bindings);
}
function matchValues(km, wanted, actual, initial) {
  let bindings = initial;
  let free = actual;
  for (const [i, written2] of wanted.entries()) {
    if (identicalLists(wanted.slice(i), free)) break;
    const { variable: variable2, expression } = readVariable(written2);
    const known2 = variable2 && bindings.get(variable2);
    let taken;
    if (known2 !== void 0) {
      if (!includes(free, known2) || expression && !matchValues(km, [expression], [known2], UNBOUND)) return void 0;
      taken = known2;
    } else if (expression === void 0) {
      if (free.length === 0) return void 0;
      taken = free[0];
    } else if (isExistential(expression) || isStructure(expression)) {
      const trials = free.map((value) => match(km, value, expression, bindings));
      const index = trials.findIndex((trial) => trial !== void 0);
      if (index < 0) return void 0;
      bindings = trials[index] ?? bindings;
      taken = free[index];
    } else {
      const values3 = km.evaluate(expression);
      if (!isSubset(values3, free)) return void 0;
      if (variable2 && values3.length !== 1) {
        throw new KmError(
          "wrong-count",
          `${variable2.name} must stand for one value, but ${show(expression)} has ${values3.length}.`
        );
      }
      if (variable2) bindings = new Map(bindings).set(variable2, values3[0]);
      continue;
    }
    if (variable2 && known2 === void 0) bindings = new Map(bindings).set(variable2, taken);
    free = without(free, [taken]);
  }
  return bindings;
}
function readVariable(written2) {
  if (written2 instanceof Sym && written2.isVariable) return { variable: written2 };
  const head = headOf(written2);
  if (!(head instanceof Sym && head.isVariable && written2 instanceof List)) return { expression: written2 };
  if (written2.items.length === 3 && written2.items[1] === W.equate) {
    return { variable: head, expression: written2.items[2] };
  }
  throw new KmError("malformed", `${show(written2)} is not of the form (?x == expression).`, { span: written2.span });
}
function quotedInstance(term) {
  const body = isQuoted(term) ? unwrap(term.items[1]) : void 0;
  if (!(body instanceof List)) return void 0;
  if (isExistential(body) || isTriple(body)) return body;
  throw new KmError("wrong-type", `${show(term)} does not describe an instance.`, { fix: "Write '(a Class with \u2026)." });
}
function is(km, x, y) {
  if (identical(y, ANY_CLASS)) {
    if (x instanceof Sym || classDescription(x)) return true;
    throw new KmError("wrong-type", `${show(x)} is not a class.`);
  }
  const specific = quotedInstance(x);
  const general = quotedInstance(y);
  if (specific === void 0) return general === void 0 ? km.holds(infix(x, W.equals, y)) : matches(km, x, general);
  if (general === void 0) {
    throw new KmError("wrong-type", `Cannot tell whether the description ${show(x)} is ${show(y)}.`);
  }
  const { unclassified } = km;
  try {
    return km.store.journal.tentatively(() => km.holds(infix(km.single(specific, REQUIRED), W.is, y)));
  } finally {
    km.unclassified = unclassified;
    km.goals.restoreKeys();
  }
}
function describedClass(values3) {
  if (values3.length !== 1) return void 0;
  return isFrame(values3[0]) ? { className: values3[0], pairs: [] } : classDescription(values3[0]);
}
function covers(km, general, instance) {
  const description = describedClass([general]);
  if (description) return km.holds(infix(instance, W.is, quoted(existential(description))));
  return quotedInstance(instance) ? km.holds(infix(general, W.is, instance)) : identical(general, instance);
}
function subsumes(km, general, specific) {
  const above = describedClass(general);
  const below = describedClass(specific);
  if (above && below) return is(km, quoted(existential(below)), quoted(existential(above)));
  if (above) return specific.every((value) => km.holds(infix(value, W.is, quoted(existential(above)))));
  if (below) {
    throw new KmError(
      "wrong-type",
      `Cannot tell whether the set ${show(general)} subsumes the class ${show(specific[0])}.`
    );
  }
  return isSubset(specific, km.store.resolveAll(general));
}
function addsNothing(km, general, specific) {
  const free = specific.slice();
  for (const expression of general) {
    let index = free.findIndex((other) => identical(expression, other));
    if (index < 0 && isExistential(expression)) {
      index = free.findIndex((other) => {
        if (isInstance(km, other)) return matches(km, other, expression);
        return isExistential(other) && is(km, quoted(other), quoted(expression));
      });
    }
    if (index < 0) return false;
    free.splice(index, 1);
  }
  return true;
}

// src/km/reason/frames/context.ts
function isSlot(km, name) {
  return BUILT_IN_SLOTS.has(name) || km.store.read(name, W.instanceOf).some((c) => km.taxonomy.isSubclass(c, W.Slot));
}
function enterContext(km, name) {
  if (!isFrame(name) || name === W.t) return;
  const frame = km.store.record(name);
  if (frame.context === km.state.contextNumber) return;
  if (km.store.isKnown(name) && (km.taxonomy.isClass(name) || isSlot(km, name))) return;
  km.store.journal.set(frame, "context", km.state.contextNumber);
  km.store.set("context", { top: name, below: km.state.context });
}
function leaveContext(km, name) {
  const stays = newestFirst(km.state.context).filter((other) => km.store.resolve(other) !== name);
  km.store.set("context", stackOf(stays));
}
function clearContext(km) {
  km.store.set("context", void 0);
  km.store.set("contextNumber", km.store.tick() + 1);
}
function contextFrames(km) {
  km.store.reads?.note(CONTEXT, Aspect.standing);
  return km.store.resolveAll(newestFirst(km.state.context));
}
function lastInContext(km, className) {
  const { store: store2 } = km;
  const names2 = newestFirst(km.state.context);
  const frames = store2.resolveAll(names2);
  const at = frames.findIndex((frame) => isFrame(frame) ? isa(km, frame, className) : className === W.Thing);
  const record = store2.reads && at >= 0 && names2[at] instanceof Sym ? store2.peek(names2[at]) : void 0;
  const isNew = record?.isGenerated && record.knownAt > (store2.reads?.startedAt ?? 0);
  if (!isNew) store2.reads?.note(CONTEXT, Aspect.standing);
  return frames[at];
}
function findInContext(km, unit) {
  const description = instanceDescription(unit);
  if (description === void 0 || !isFrame(description.className)) {
    throw new KmError("malformed", `${show(unit.items[1])} is not the name of a class.`);
  }
  const { className } = description;
  for (const { slot, values: values3 } of readFillers(description.pairs)) {
    const { inverse } = km.slots.info(slot);
    for (const value of values3) {
      const found = (isExistential(value) ? findInContext(km, value) : km.evaluate(value)).filter(isFrame);
      const neighbours = isExistential(value) || found.length === 0 ? found : [pack(found)];
      for (const neighbour of neighbours) km.evaluate(list([W.the, className, inverse, W.of, neighbour]));
    }
  }
  return contextFrames(km).filter((frame) => isa(km, frame, className)).filter((frame) => matches(km, frame, unit));
}

// src/km/changes/contents.ts
var FRAME_FIELDS = {
  name: "key",
  own: "cells",
  member: "cells",
  ownDefinition: "cells",
  memberDefinition: "cells",
  layers: (frame) => [...frame.layers ?? NONE].map(([situation, layer]) => layerStanding(situation, layer)),
  binding: (frame, store2) => frame.binding === void 0 ? void 0 : store2.resolve(frame.binding),
  boundAt: "a clock reading, whose order follows from the reasons and the aliases",
  aliases: (frame) => frame.aliases,
  knownAt: (frame) => frame.knownAt > 0,
  isGenerated: (frame) => frame.isGenerated,
  isUsedAsSlot: (frame) => frame.isUsedAsSlot,
  isParticipant: (frame) => frame.isParticipant,
  mayHaveSubclasses: (frame) => frame.mayHaveSubclasses,
  context: (frame, store2) => frame.context === store2.state.contextNumber,
  origins: (frame) => frame.origins,
  reasons: (frame) => newestFirst(frame.reasons).map(reasonDatum),
  extras: ({ extras }) => [
    extras.definedClasses,
    extras.definedInstances,
    extras.scopedPrototypes,
    extras.prototypeText,
    extras.comment
  ],
  marks: "with any marks, no contents are alike",
  marksClearedAt: "with any marks, no contents are alike",
  marksSparedUntil: "with any marks, no contents are alike",
  slotBits: "derived",
  plainClasses: "derived",
  mayBeInRules: "derived",
  inLineageAt: "derived",
  declaredAt: "derived"
};
var STANDING = Object.values(FRAME_FIELDS).filter((field) => typeof field !== "string");
var NOT_SETTINGS = [
  "context",
  "contextNumber",
  "marksClearedAt",
  "creationsStop",
  "rules",
  "writtenFillers",
  "writtenFacts",
  "onErrorOrigin"
];
var SETTINGS = Object.keys(new State()).filter((key) => !NOT_SETTINGS.some((other) => other === key));
function layerStanding(situation, layer) {
  return [situation, hasCells(layer), layer.own.some((cell) => cell.values.length > 0)];
}
function reasonDatum(reason) {
  if (reason.slot) return [reason.slot, reason.values, reason.expression, reason.situation];
  return [reason.copiedFrom, reason.root, reason.copies.get(reason.root)];
}
function frameContents(store2, frame) {
  const cells = [];
  const addCellsOf = (layer, situation) => {
    for (const facet of FACETS) {
      for (const cell of cellsOf(layer, facet)) {
        if (cell.values.length > 0) cells.push({ situation, facet, slot: cell.slot, values: store2.valuesIn(cell) });
      }
    }
  };
  addCellsOf(frame, W.Global);
  frame.layers?.forEach(addCellsOf);
  return { standing: STANDING.map((read) => read(frame, store2)), cells, listed: listedBy(frame) };
}
function listedBy({ binding, aliases, extras }) {
  const { definedClasses = NONE, definedInstances = NONE, scopedPrototypes = NONE } = extras;
  const tried = concat(concat(definedClasses, definedInstances), scopedPrototypes);
  return concat(concat(aliases, tried), binding === void 0 ? NONE : [binding]);
}
function settingsOf(km) {
  const { store: store2, state } = km;
  if (km.marks.mayHaveAny || state.creationsStop || km.storedKb || store2.journal.hasHistory) return void 0;
  return [
    SETTINGS.map((key) => key === "infixOperators" ? km.lisp.describe(list(state[key])) : state[key]),
    store2.mayHavePrototypes,
    store2.hasPrototypeRoots,
    store2.mayHaveStrayClasses,
    store2.mayHaveParticipants,
    [...store2.locallyRuledSlots],
    store2.journal.isKeepingHistory,
    [...km.savedFiles].map(([name, { text, isFast }]) => [name, text, isFast])
  ];
}
function contentsOf(km, only) {
  const { store: store2 } = km;
  const records = only ? [...only].flatMap((name) => store2.peek(name) ?? []) : store2.everyRecord();
  const frames = /* @__PURE__ */ new Map();
  for (const frame of records) frames.set(frame.name, frameContents(store2, frame));
  const known2 = records.filter(({ knownAt }) => knownAt > 0).sort((a, b) => a.knownAt - b.knownAt);
  return {
    frames,
    order: known2.map(({ name }) => name),
    lisp: km.lisp.describeAll(km.variables.keys()),
    context: contextFrames(km),
    settings: settingsOf(km)
  };
}

// src/km/changes/changes.ts
var Changes = class {
  constructor(byName2, other) {
    this.byName = byName2;
    this.other = other;
  }
  get isEmpty() {
    return this.byName.size === 0 && this.other === void 0;
  }
  /** Whether the class's rules for the slot, or its definition's, are others. */
  hasRules(className, slot) {
    const cells = this.byName.get(className)?.cells ?? [];
    return cells.some((cell) => cell.slot === slot && (cell.aspect & (Aspect.rules | Aspect.definition)) !== 0);
  }
  /** If not, the work goes exactly the same way in both KBs, step for step. */
  touch({ aspects, isTotal }) {
    if (this.other === "settings" || isTotal && !this.isEmpty) return true;
    const isRead = (name, aspect) => ((aspects.get(name) ?? 0) & aspect) !== 0;
    for (const name of this.byName.size < aspects.size ? this.byName.keys() : aspects.keys()) {
      const change = this.byName.get(name);
      if (change === void 0) continue;
      if (isRead(name, change.aspects)) return true;
      if (change.cells.some(({ slot, aspect }) => isRead(name, aspect) && isRead(slot, Aspect.slot))) return true;
    }
    return false;
  }
};
var NO_CHANGES = new Changes(/* @__PURE__ */ new Map(), void 0);
function isDatumList(datum) {
  return Array.isArray(datum);
}
function isAlike(a, b) {
  if (a === b) return true;
  if (isDatumList(a)) return isDatumList(b) && a.length === b.length && a.every((item, i) => isAlike(item, b[i]));
  if (isDatumList(b) || typeof a !== "object" || typeof b !== "object") return false;
  return identical(a, b);
}
function isSameCell(a, b) {
  return a.slot === b.slot && a.facet === b.facet && a.situation === b.situation;
}
function areSameCells(a, b) {
  return a.length === b.length && a.every((cell, i) => isSameCell(cell, b[i]) && identicalLists(cell.values, b[i].values));
}
function differingCells(cells, others2) {
  return cells.filter((cell, index) => {
    const isInPlace = index < others2.length && isSameCell(cell, others2[index]);
    const other = isInPlace ? others2[index] : others2.find((each) => isSameCell(cell, each));
    return other === void 0 || !identicalLists(cell.values, other.values);
  });
}
function frameChange(before, after) {
  const isSameStanding = isAlike(before.standing, after.standing);
  if (isSameStanding && areSameCells(before.cells, after.cells)) return void 0;
  const differing = [...differingCells(before.cells, after.cells), ...differingCells(after.cells, before.cells)];
  const change = {
    aspects: isSameStanding ? 0 : Aspect.standing,
    cells: differing.map(({ slot, facet }) => ({ slot, aspect: aspectOfSlot(slot, facet) }))
  };
  for (const { aspect } of change.cells) change.aspects |= whole(aspect);
  const [keptBefore, keptAfter] = [before, after].map(({ cells }) => cells.filter((cell) => !differing.includes(cell)));
  for (const [index, cell] of keptBefore.entries()) {
    if (!isSameCell(cell, keptAfter[index])) change.aspects |= aspectOfAll(cell.facet);
  }
  return change.aspects === 0 ? void 0 : change;
}
var BLANK4 = frameContents(new Store(), new Frame(CONTEXT));
function changesBetween(before, after) {
  const byName2 = /* @__PURE__ */ new Map();
  for (const name of /* @__PURE__ */ new Set([...before.frames.keys(), ...after.frames.keys()])) {
    const change = frameChange(before.frames.get(name) ?? BLANK4, after.frames.get(name) ?? BLANK4);
    if (change) byName2.set(name, change);
  }
  for (const name of /* @__PURE__ */ new Set([...before.lisp.keys(), ...after.lisp.keys()])) {
    if (isAlike(before.lisp.get(name), after.lisp.get(name))) continue;
    const change = byName2.get(name) ?? { aspects: 0, cells: [] };
    change.aspects |= Aspect.lisp;
    byName2.set(name, change);
  }
  if (!isAlike(before.context, after.context)) byName2.set(CONTEXT, { aspects: Aspect.standing, cells: [] });
  if (before.settings === void 0 || !isAlike(before.settings, after.settings))
    return new Changes(byName2, "settings");
  return new Changes(byName2, isAlike(before.order, after.order) ? void 0 : "order");
}

// src/km/reason/situations/propositions.ts
var OPPOSITES = new Map(
  Object.entries({ "<": ">=", ">": "<=", ">=": "<", "<=": ">", "/=": "=" }).map(([a, b]) => [sym(a), sym(b)])
);
function isComparison(km, slot) {
  if (OPPOSITES.has(slot) || slot === W.equals || slot === W.canUnify) return true;
  return km.state.infixOperators.some((entry) => headOf(entry) === slot);
}
function readProposition(term) {
  if (isTriple(term) && term.items[2] instanceof Sym) {
    return { frame: term.items[1], slot: term.items[2], value: term.items[3] };
  }
  throw new KmError("wrong-type", `${show(term)} is not a proposition.`, { fix: "Write (:triple frame slot value)." });
}
function anythingWith(slot, values3) {
  return existential({ className: W.Thing, pairs: [list([slot, list(values3)])] });
}
function isTrue(km, { frame, slot, value }) {
  if (isComparison(km, slot)) return km.holds(infix(frame, slot, value));
  const subject = km.single(frame, REQUIRED);
  return value === NIL || km.holds(infix(subject, W.is, quoted(anythingWith(slot, [value]))));
}
function asBound(km, { frame, value }, opposite) {
  if (!isSlotQuery(frame)) return void 0;
  const bound = list([W.constraint, list([W.not, infix(W.TheValue, opposite, value)])]);
  return { owner: km.single(frame.items[3], REQUIRED), slot: frame.items[1], bound };
}
function denials(km, { frame, slot }, value) {
  const { inverse, recordsInverses } = km.slots.info(slot);
  const forward = { owner: frame, slot, denial: list([W.never, value]) };
  if (!isFrame(value) || !recordsInverses || BUILT_IN_INSTANCES.has(value)) return [forward];
  return [forward, { owner: value, slot: inverse, denial: list([W.never, frame]) }];
}
function couldBeTrue(km, proposition) {
  const { frame, slot, value } = proposition;
  const opposite = OPPOSITES.get(slot);
  if (opposite === void 0) return km.holds(infix(frame, W.canUnify, anythingWith(slot, unpack(value))));
  if (unpack(value).length !== 1) {
    throw new KmError("wrong-count", `${slot.name} needs one value, but got ${show(value)}.`);
  }
  const limit = asBound(km, proposition, opposite);
  if (limit) return km.holds(infix(limit.owner, W.canUnify, anythingWith(limit.slot, [limit.bound])));
  return !km.holds(infix(frame, opposite, value));
}
function couldBeFalse(km, proposition) {
  return km.evaluate(proposition.value).every(
    (value) => denials(km, proposition, value).every(
      ({ owner, slot, denial }) => km.holds(infix(owner, W.canUnify, anythingWith(slot, [denial])))
    )
  );
}
function makeTrue(km, proposition, cause) {
  const { frame, slot, value } = proposition;
  const opposite = OPPOSITES.get(slot);
  if (opposite) {
    const limit = asBound(km, proposition, opposite);
    if (limit) km.evaluate(infix(limit.owner, W.alsoHas, list([limit.slot, list([limit.bound])])), REQUIRED);
    return;
  }
  const values3 = km.evaluate(value);
  km.evaluate(
    infix(frame, W.has, pairOf({ slot, values: concat(values3, topLevelConstraints(unpack(value))) })),
    REQUIRED
  );
  if (isFrame(frame)) recordReason(km, { frame, slot }, values3, cause);
}
function makeFalse(km, proposition) {
  if (OPPOSITES.has(proposition.slot)) return;
  for (const value of km.evaluate(proposition.value)) {
    for (const { owner, slot, denial } of denials(km, proposition, value)) {
      km.evaluate(infix(owner, W.alsoHas, pairOf({ slot, values: [denial] })), REQUIRED);
    }
  }
}

// src/km/reason/situations/situations.ts
function enter(km, where, body = NIL, kind = W.Situation) {
  const value = km.single(where);
  const place2 = kind === W.Situation ? firstArgument(value) : value;
  if (kind === W.Situation && where !== W.Global) km.store.set("inSituationsMode", true);
  if (place2 === km.state.situation) return body === NIL ? [place2] : km.evaluate(body);
  if (km.inPrototypeMode) {
    throw new KmError("prototype", "Prototype mode allows no situation or theory.", {
      fix: "Call (end-prototype) first."
    });
  }
  if (!isFrame(place2) || !isa(km, place2, kind)) throw new KmError("situation", `${show(where)} is not a ${kind.name}.`);
  if (body !== NIL) return km.visit(place2, () => km.evaluate(body));
  km.store.set("situation", place2);
  return [place2];
}
function makeSituation(km) {
  return km.single(list([W.a, W.Situation, W.with, pairOf({ slot: W.supersituations, values: [W.Global] })]), REQUIRED);
}
function linkNextSituation(km, action, next) {
  const link = pairOf({ slot: W.prevSituation, values: [list([W.args, km.state.situation, action])] });
  const membership2 = pairOf({ slot: W.instanceOf, values: [W.Situation] });
  return km.single(list([next ?? makeSituation(km), W.alsoHas, membership2, link]), REQUIRED);
}
function setTheoryVisible(km, theory, isVisible) {
  if (!km.isTheory(theory) && !isa(km, theory, W.Situation)) {
    throw new KmError("situation", `${show(theory)} is not a Theory.`);
  }
  const { visibleTheories } = km.state;
  if (visibleTheories.includes(theory) === isVisible) return;
  km.marks.clearAll();
  km.store.set(
    "visibleTheories",
    isVisible ? [theory, ...visibleTheories] : visibleTheories.filter((t) => t !== theory)
  );
}

// src/km/reason/situations/actions.ts
var [PCS_LIST, NCS_LIST, ADD_LIST, DEL_LIST] = syms("pcs-list ncs-list add-list del-list");
var [PRECONDITION_FOR, RESULT_OF] = syms("precondition-for result-of");
var [FIRST_SUBEVENT, NEXT_EVENT, NEXT_EVENT_TEST, EVALUATE] = syms(
  "first-subevent next-event next-event-test evaluate"
);
function propositionsOn(km, action, slot) {
  const propositions = km.ask(action, slot).map(readProposition);
  const denied = slot === NCS_LIST || slot === DEL_LIST ? propositions.find(({ value }) => isConstraint(value)) : void 0;
  if (denied) {
    throw new KmError(
      "malformed",
      `The ${slot.name} of ${show(action)} cannot deny the constraint ${show(denied.value)}.`
    );
  }
  return propositions;
}
function performAction(km, expression, { movesOn, isCautious, next }) {
  if (km.state.situation === W.Global) return NIL;
  return km.with("classifies", false, () => {
    const before = km.state.situation;
    const action = km.single(expression);
    if (action !== NIL && !meetPreconditions(km, action, { isCautious })) return NIL;
    const after = linkNextSituation(km, action, next);
    const applyEffects = action === NIL ? void 0 : effectsOf(km, action);
    enter(km, after);
    applyEffects?.();
    const result = km.state.situation;
    if (!movesOn) enter(km, before);
    return result;
  });
}
function refuse(km, action, why2, propositions) {
  const triples = propositions.map(({ frame, slot, value }) => list([W.triple, frame, slot, value]));
  for (const triple2 of triples) km.observer?.rejected?.({ kind: "precondition", action, triple: triple2, reason: why2 });
  if (triples.length > 0) km.print(`${show(action)} cannot be done, as ${why2}: ${triples.map(show).join(" ")}
`);
  return triples.length > 0;
}
function meetPreconditions(km, action, { isCautious }) {
  const needed = propositionsOn(km, action, PCS_LIST);
  const barred = propositionsOn(km, action, NCS_LIST);
  for (const { frame, slot } of [...needed, ...barred]) {
    if (isComparison(km, slot)) km.evaluate(frame);
    else km.ask(frame, slot);
  }
  const impossible = needed.filter((proposition) => !couldBeTrue(km, proposition));
  const unavoidable = barred.filter((proposition) => !couldBeFalse(km, proposition));
  if (refuse(km, action, "this cannot hold", impossible) || refuse(km, action, "this holds", unavoidable)) return false;
  const unmet = needed.filter((proposition) => !isTrue(km, proposition));
  if (isCautious && refuse(km, action, "this is not known to hold", unmet)) return false;
  for (const proposition of barred) makeFalse(km, proposition);
  for (const proposition of unmet) makeTrue(km, proposition, list([PRECONDITION_FOR, action]));
  if (barred.length + unmet.length > 0) km.marks.clearFrame(action);
  return true;
}
function effectsOf(km, action) {
  const evaluated = (proposition) => {
    const { frame, slot, value } = proposition;
    if (!(value instanceof List) || isComparison(km, slot)) return proposition;
    return { frame: km.single(frame, REQUIRED), slot, value: pack(km.evaluate(value)) };
  };
  const adds = propositionsOn(km, action, ADD_LIST);
  const deletes = propositionsOn(km, action, DEL_LIST);
  const added = adds.map(evaluated);
  const deleted = deletes.map(evaluated);
  const displaced = added.flatMap((proposition) => displacedBy(km, proposition));
  return () => {
    for (const proposition of deleted) makeFalse(km, proposition);
    for (const proposition of [...displaced, ...added]) makeTrue(km, proposition, list([RESULT_OF, action]));
  };
}
function displacedBy(km, { frame, slot, value }) {
  const info = km.slots.info(slot);
  if (!info.isSingleValued || isConstraint(value)) return NONE;
  if (isHeaded(value, W.set)) {
    throw new KmError("wrong-count", `${slot.name} has room for one value, but an action adds ${show(value)}.`);
  }
  const old = km.ask(frame, slot).filter((other) => other !== value && isFrame(other));
  return old.map((other) => ({ frame: other, slot: info.inverse, value: list([W.never, frame]) }));
}
function doPlan(km, plan2) {
  let event = km.single(list([W.the, FIRST_SUBEVENT, W.of, plan2]), REQUIRED);
  while (event !== NIL) {
    if (performAction(km, event, { movesOn: true }) === NIL) {
      throw new KmError("situation", `The event ${show(event)} of the plan cannot be done.`);
    }
    event = eventAfter(km, event);
  }
  return [km.state.situation];
}
function eventAfter(km, event) {
  const links = km.ask(event, NEXT_EVENT);
  const test2 = km.single(list([W.the, NEXT_EVENT_TEST, W.of, event]));
  const branches = links.filter((link) => isHeaded(link, W.args));
  if (branches.length !== (test2 === NIL ? 0 : links.length)) {
    throw new KmError(
      "malformed",
      `${show(event)} needs a next-event-test exactly if its next events are (:args result event).`
    );
  }
  const result = test2 === NIL ? NIL : km.single(list([EVALUATE, test2]));
  const chosen = test2 === NIL ? links : branches.filter(({ items }) => includes([result], items[1])).map(({ items }) => items[2]);
  if (chosen.length > 1) {
    throw new KmError("wrong-count", `${show(event)} has more than one next event: ${show(chosen)}.`);
  }
  return chosen[0] ?? NIL;
}

// src/km/forms/form-table.ts
function compile(form3, pattern) {
  const tokens = pattern.split(" ").map((token) => /^<([a-z.]+)>$/.exec(token)?.[1] ?? sym(token));
  const last = tokens.at(-1);
  const hasRest = typeof last === "string" && last.endsWith("...");
  return { form: form3, tokens: hasRest ? tokens.slice(0, -1) : tokens, rest: hasRest ? last.slice(0, -3) : void 0 };
}
function fits({ tokens, rest }, items) {
  if (rest === void 0 ? items.length !== tokens.length : items.length < tokens.length) return false;
  for (let i = 0; i < tokens.length; i++) if (typeof tokens[i] !== "string" && tokens[i] !== items[i]) return false;
  return true;
}
function partsOf({ tokens }, items) {
  const parts = [];
  for (let i = 0; i < items.length; i++) if (i >= tokens.length || typeof tokens[i] === "string") parts.push(items[i]);
  return parts;
}
var FormTable = class {
  constructor(forms) {
    this.byHead = new NameTable();
    this.byOperator = new NameTable();
    this.entries = forms.map((form3) => compile(form3, form3.pattern));
    const shouted = forms.filter((form3) => form3.isCommand).map(
      (form3) => compile(
        form3,
        form3.pattern.replace(/^\S+/, (word) => word.toUpperCase())
      )
    );
    for (const entry of [...this.entries, ...shouted]) {
      const [head, operator] = entry.tokens;
      const [index, key] = head instanceof Sym ? [this.byHead, head] : [this.byOperator, operator];
      if (key instanceof Sym) index.set(key, [...index.get(key) ?? [], entry]);
    }
  }
  search(entries, items) {
    if (entries) {
      for (let i = 0; i < entries.length; i++) if (fits(entries[i], items)) return entries[i];
    }
    return void 0;
  }
  /** A first word that is not reserved may be a frame, as in `(comment has …)`, so an operator after it comes first. */
  find({ items }) {
    const head = items[0];
    const prefixed = this.search(this.byHead.get(head), items);
    if (prefixed && (RESERVED.has(head) || items.length < 2)) return prefixed;
    return (items.length > 1 ? this.search(this.byOperator.get(items[1]), items) : void 0) ?? prefixed;
  }
  /** The pattern that a list with no form was most likely meant to have. */
  nearest({ items }) {
    const meant = (word, index, guesses) => {
      if (!(word instanceof Sym)) return [];
      if (!guesses) return index.get(word) ?? [];
      const words = this.entries.flatMap(({ tokens }) => tokens.slice(0, 2)).flatMap((key) => key instanceof Sym && index.get(key) && /^[a-z:]/.test(key.name) ? [key.name] : []);
      const guess = /^[a-z:].../i.test(word.name) ? nearestName(word.name, words) : void 0;
      return guess === void 0 ? [] : index.get(sym(guess)) ?? [];
    };
    for (const guesses of [false, true]) {
      const candidates2 = [...meant(items[0], this.byHead, guesses), ...meant(items[1], this.byOperator, guesses)];
      const [best] = candidates2.sort((a, b) => distance(a, items) - distance(b, items));
      if (best) return `(${best.form.pattern})`;
    }
    return void 0;
  }
};
function distance({ tokens, rest }, items) {
  const words = tokens.filter((token) => token instanceof Sym);
  const present = words.filter((word) => items.includes(word)).length;
  const surplus = items.length - tokens.length;
  return words.length - 3 * present + (rest !== void 0 && surplus >= 0 ? 0.5 : Math.abs(surplus));
}
function form(pattern, run) {
  return { pattern, run, isCommand: false };
}
function restating(run, times = 1) {
  return times === 0 ? run : (km, parts, demand, whole2) => km.restating(times, () => run(km, parts, demand, whole2));
}
function command(pattern, run) {
  return { pattern, run, isCommand: true };
}

// src/km/forms/families/action-forms.ts
var ACTIONS = sym("actions");
function checkSituation(km, next) {
  if (next !== void 0 && (next instanceof List || !isa(km, next, W.Situation))) {
    throw new KmError("situation", `${show(next)} is not the name of a Situation.`);
  }
}
function doing(manner) {
  return (km, [action, next]) => {
    checkSituation(km, next);
    return [performAction(km, action, { ...manner, next })];
  };
}
function doingTogether({ movesOn }) {
  return (km, [expression, given2]) => {
    checkSituation(km, given2);
    const actions = km.evaluate(expression);
    const next = given2 ?? performAction(km, actions[0] ?? NIL, {});
    checkSituation(km, actions.length > 1 || movesOn ? next : void 0);
    for (const action of given2 ? actions : actions.slice(1)) performAction(km, action, { next });
    if (movesOn) enter(km, next);
    return [next];
  };
}
var WAYS = {
  do: doing({}),
  "do-and-next": doing({ movesOn: true }),
  "try-do": doing({ isCautious: true }),
  "try-do-and-next": doing({ isCautious: true, movesOn: true }),
  "do-concurrently": doingTogether({ movesOn: false }),
  "do-concurrently-and-next": doingTogether({ movesOn: true })
};
function holds(km, triple2) {
  return isTrue(km, readProposition(km.single(triple2)));
}
function holdsAmongOthers(km, triple2) {
  return km.restating(1, () => truth(holds(km, triple2))).length > 0;
}
var actionForms = [
  ...Object.entries(WAYS).flatMap(([word, run]) => [form(`${word} <expr>`, run), form(`${word} <expr> <name>`, run)]),
  form("next-situation", (km) => {
    if (km.inLocalSituation) return [performAction(km, NIL, { movesOn: true })];
    throw new KmError("situation", "Only a situation has a next one.", {
      fix: "Enter one first, with (new-situation)."
    });
  }),
  form(
    "do-script <expr>",
    (km, [script]) => km.restating(
      2,
      () => km.ask(script, ACTIONS).flatMap((action) => km.restating(1, () => [performAction(km, action, { movesOn: true })]))
    )
  ),
  form("do-plan <expr>", (km, [plan2]) => doPlan(km, km.single(plan2))),
  form("assert <expr>", (km, [triple2]) => {
    const { frame, slot, value } = readProposition(km.single(triple2));
    return km.evaluate(infix(frame, W.has, pairOf({ slot, values: unpack(value) })), REQUIRED);
  }),
  form("is-true <expr>", (km, [triple2]) => truth(holds(km, triple2))),
  form(
    "all-true <expr>",
    (km, [triples]) => truth(km.evaluate(triples).every((triple2) => holdsAmongOthers(km, triple2)))
  ),
  form(
    "some-true <expr>",
    (km, [triples]) => truth(km.evaluate(triples).some((triple2) => holdsAmongOthers(km, triple2)))
  )
];

// src/km/reason/unify/unify-description.ts
function readUnit(unit, instance) {
  const description = instanceDescription(unit);
  if (description === void 0) {
    throw new KmError("malformed", `${show(unit)} is not of the form (a Class with (slot (values))\u2026).`, {
      span: unit.span
    });
  }
  const fillers = fillersWithSelf(readFillers(description.pairs), instance);
  const className = description.className === W.Self ? instance : description.className;
  return { classes: [className, ...valuesFor(fillers, W.instanceOf)], fillers };
}
function sidesFor(instance, classes) {
  return { left: instance, right: void 0, describedClasses: classes.filter(isFrame) };
}
function unifyHere(km, sides, fillers, mode) {
  return unifyFillers(km, sides, km.store.fillers(sides.left, km.state.situation), fillers, mode);
}
function isFluent(km, { slot }) {
  return km.slots.info(slot).isFluent;
}
function canUnifyWithUnit(km, instance, unit, mode) {
  if (hasOrigin(km, instance, unit)) return true;
  const written2 = readUnit(unit, instance);
  const classes = distinctLast(written2.classes);
  const fillers = withFiller(written2.fillers, W.instanceOf, classes);
  const sides = sidesFor(instance, classes);
  const own = partyOf(km, instance);
  const described = { classes: sides.describedClasses };
  if (!areCompatible(km, own, described, mode)) {
    keptApart(km, instance, unit, { required: false, why: () => describeClash(km, own, described) });
    return false;
  }
  if (unifyHere(km, sides, fillers, mode) === void 0) return false;
  if (km.state.situation === W.Global) return true;
  const timeless = fillers.filter((filler) => !isFluent(km, filler));
  return km.visit(W.Global, () => unifyHere(km, sides, timeless, mode) !== void 0);
}
function unifyWithUnit(km, instance, unit, mode, target) {
  if (!hasOrigin(km, instance, unit)) {
    const { classes, fillers } = readUnit(unit, instance);
    const isSoAlready = fillers.length === 0 && isa(km, instance, classes[0]) && km.slots.info(W.instanceOf).keepsMostSpecific;
    if (!isSoAlready) {
      const own = partyOf(km, instance);
      const described = { classes: classes.slice(0, 1).filter(isFrame) };
      if (!areCompatible(km, own, described, mode)) {
        return keptApart(km, instance, unit, { required: mode.required, why: () => describeClash(km, own, described) });
      }
      if (isFrame(instance) && !takeOn(km, instance, classes, fillers, mode)) {
        return mode.required ? cannotUnify(km, instance, unit) : void 0;
      }
    }
    recordReason(km, target, [instance], unit);
    recordOrigin(km, instance, unit, classes);
  }
  km.observeRule(unit, [instance]);
  return instance;
}
function takeOn(km, instance, classes, written2, mode) {
  const sides = sidesFor(instance, classes);
  const fillers = withFiller(written2, W.instanceOf, classes);
  const here = km.state.situation;
  const parts = here === W.Global ? [{ situation: here, fillers }] : [
    { situation: here, fillers: fillers.filter((filler) => isFluent(km, filler)) },
    { situation: W.Global, fillers: fillers.filter((filler) => !isFluent(km, filler)) }
  ];
  const unified = [];
  for (const { situation, fillers: part } of parts) {
    const result = km.visit(situation, () => unifyHere(km, sides, part, mode));
    if (result === void 0) return false;
    unified.unshift({ situation, fillers: result });
  }
  const changed = [];
  for (const part of unified) {
    km.visit(part.situation, () => {
      if (isStoredAlready(km, instance, part.fillers)) return;
      for (const { slot, values: values3 } of part.fillers) putValues(km, instance, slot, values3);
      if (classes.some((name) => km.taxonomy.isSubclass(name, W.Situation))) runAssertions(km, instance, part.fillers);
      changed.push(part);
    });
  }
  for (const { situation, fillers: result } of changed) {
    for (const { slot } of result) reopenSlot(km, instance, slot, situation);
  }
  if (changed.length > 0) classify(km, instance);
  return true;
}

// src/km/reason/unify/set-pairing.ts
var SAME_CLASSES = 50;
var SAME_CLASSES_AND_SLOTS = 100;
var MAX_TELLING_VALUES = 2;
function telling(values3) {
  return values3.length > MAX_TELLING_VALUES ? NONE : values3;
}
function leadsOf(km, instance, through2) {
  const leads = [];
  for (const { slot, values: values3 } of km.store.fillers(instance, W.Global)) {
    if (slot === W.instanceOf || slot === W.distinct || CLONE_LINKS.has(slot)) continue;
    if (km.state.unclonableSlots.includes(slot)) continue;
    for (const value of telling(values3)) {
      if (!isFrame(value)) continue;
      const partners = km.goals.partnersOf(value);
      if (partners.length > 0) leads.push({ slot: through2 ?? slot, nextSlot: through2 && slot, partners });
      if (through2 === void 0) leads.push(...leadsOf(km, value, slot));
    }
  }
  return leads;
}
function support(km, { left, right }) {
  if (!km.goals.hasPending) return 0;
  left.leads ??= leadsOf(km, left.value);
  let score = 0;
  for (const { slot, nextSlot, partners } of left.leads) {
    for (const value of telling(km.store.read(right.value, slot))) {
      if (nextSlot === void 0) score += isFrame(value) && partners.includes(value) ? 2 : 0;
      else {
        score += telling(km.store.read(value, nextSlot)).filter((far) => isFrame(far) && partners.includes(far)).length;
      }
    }
  }
  return score;
}
function profileOf(km, candidate) {
  const { value } = candidate;
  candidate.profile ??= {
    classes: isHeaded(value, W.set) ? NONE : classesOf(km, value),
    slots: km.store.fillers(value, km.state.situation).map(({ slot }) => slot),
    sources: sourcesOf(km, isAnonymous(km.store.resolve(value)) ? value : W.nil)
  };
  return candidate.profile;
}
function rank(km, pair) {
  const a = profileOf(km, pair.left);
  const b = profileOf(km, pair.right);
  let likeness2 = 0;
  if (sameSet(a.classes, b.classes)) likeness2 = sameSet(a.slots, b.slots) ? SAME_CLASSES_AND_SLOTS : SAME_CLASSES;
  return sharedSources(a.sources, b.sources).length + likeness2 + 2 * support(km, pair);
}
function possiblePairs(km, lefts, rights) {
  const isOpen = ({ value }) => value instanceof List || isAnonymous(value);
  const openRights = rights.filter(isOpen);
  const pairs = [];
  for (const left of lefts) {
    for (const right of isOpen(left) ? rights : openRights) pairs.push({ left, right, rank: 0 });
    if (pairs.length > MAX_VALUES) {
      throw new KmError("size-limit", `Unifying two sets would have to weigh more than ${MAX_VALUES} pairs.`);
    }
  }
  if (pairs.length < 2) return pairs;
  for (const pair of pairs) {
    km.meter.step();
    pair.rank = rank(km, pair);
  }
  return pairs.sort((a, b) => b.rank - a.rank);
}
function pairUp(km, left, right, eager, target) {
  if (left.length === 0 || right.length === 0 || km.state.skipsHeuristics) return NONE;
  const [lefts, rights] = [left, right].map((values3) => values3.map((value) => ({ value, isTaken: false })));
  const unify = (a, b) => {
    if (!eager) return unifyValues(km, a, b, RELATED_TRIAL) !== void 0;
    return canUnify(km, a, b, RELATED_TRIAL) && km.evaluate(infix(a, W.unifyEagerly, b), forTarget(target)).length > 0;
  };
  const isLive = (pair) => !pair.left.isTaken && !pair.right.isTaken;
  const pairs = possiblePairs(km, lefts, rights);
  const paired2 = [];
  for (let start = 0, end = 0; start < pairs.length; start = end) {
    while (end < pairs.length && pairs[end].rank === pairs[start].rank) end++;
    const last = pairs[end - 1];
    let untried = pairs.slice(start, end).filter((pair) => isLive(pair) && (pair === last || !hasStructure(pair)));
    while (untried.length > 0) {
      const failed = /* @__PURE__ */ new Set();
      let winner;
      for (const pair of bySupport(km, untried)) {
        km.meter.step();
        if (unify(pair.left.value, pair.right.value)) {
          winner = pair;
          break;
        }
        failed.add(pair);
      }
      if (winner === void 0) break;
      winner.left.isTaken = true;
      winner.right.isTaken = true;
      paired2.push(winner.left.value);
      for (const candidate of lefts) candidate.leads = void 0;
      untried = untried.filter((pair) => isLive(pair) && !failed.has(pair));
    }
  }
  if (!eager) for (const values3 of [left, right]) for (const value of values3) makeKnown(km, value);
  return paired2;
}
function hasStructure({ left, right }) {
  return left.value instanceof List || right.value instanceof List;
}
function bySupport(km, pairs) {
  if (pairs.length < 2 || !km.goals.hasPending) return pairs;
  const scored = pairs.map((pair) => ({ pair, score: support(km, pair) }));
  return scored.sort((a, b) => b.score - a.score).map(({ pair }) => pair);
}

// src/km/reason/unify/unify-sets.ts
function checkJoiners(chain2) {
  if (chain2.items.every((item, i) => i % 2 === 0 || item === chain2.items[1])) return;
  throw new KmError("malformed", `${show(chain2)} mixes operators.`, {
    span: chain2.span,
    fix: "Group them with parentheses."
  });
}
function checkNotPrototypes(km, terms2) {
  const participant = km.inPrototypeMode ? void 0 : terms2.find((term) => km.isParticipant(term));
  if (participant === void 0) return;
  throw new KmError(
    "prototype",
    `${show(participant)} is part of a prototype, and can be unified only in prototype mode.`
  );
}
function unifySetChain(km, chain2, demand) {
  checkJoiners(chain2);
  const joiner = chain2.items[1];
  const eager = joiner === W.unifySetsEagerly;
  const expressionsOf = (side) => {
    const set = asSet(side, chain2);
    const inner = set.items.length === 1 ? set.items[0] : set;
    return inner instanceof List && operatorOf(inner) === joiner ? unifySetChain(km, inner, demand) : set.items;
  };
  const operands = operandsOf(chain2);
  let merged2 = expressionsOf(operands[0]);
  for (let next = 1; next < operands.length; next++) {
    merged2 = unifySets(km, merged2, expressionsOf(operands[next]), eager, demand);
    if (operands.length - next <= SHORT || !km.store.takesShortcuts) continue;
    if (!merged2.every((value) => isConstant(km, value))) continue;
    const constants = new Set(merged2);
    for (; next + 1 < operands.length; next++) {
      const side = operands[next + 1];
      if (!(side instanceof List) || !side.items.every((item) => isConstant(km, unwrap(item)))) break;
      for (const item of side.items) for (const value of km.evaluate(item, demand)) constants.add(value);
    }
    merged2 = [...constants];
    if (!eager) for (const value of merged2) makeKnown(km, value);
  }
  return merged2;
}
function unifySets(km, ofLeft, ofRight, eager, demand) {
  checkNotPrototypes(km, ofLeft);
  checkNotPrototypes(km, ofRight);
  const isCovered = isSubbag(ofRight, ofLeft);
  const left = km.evaluate(pack(ofLeft), demand);
  if (isCovered) return left;
  if (left.length === 0) return km.evaluate(pack(ofRight), demand);
  const waits = (expression) => isExistential(expression) || isStructure(expression);
  const [unexplained, expressions] = skipOwnUnits(km, left, km.store.resolveAll(ofRight), demand);
  const evaluated = gather(expressions, (e) => waits(e) && !km.state.skipsHeuristics ? [e] : km.evaluate(e, demand));
  let rest = withoutShared(unexplained, km.equality.distinct(evaluated));
  if (km.goals.hasPending) {
    rest = matchEach(
      rest,
      (value, others2) => others2.find((other) => isFrame(other) && km.goals.isPending(value, other))
    );
  }
  if (km.state.tagsForceUnification) {
    rest = matchEach(rest, (value, others2) => matchByTag(km, value, others2, eager, demand));
  }
  rest = matchUnits(km, rest, eager, demand);
  const added = gather(rest[1], (expression) => waits(expression) ? km.evaluate(expression, demand) : [expression]);
  const paired2 = pairUp(km, rest[0], added, eager, demand.target);
  const isPaired = memberTest(km.store.resolveAll(paired2), added.length);
  const unpaired = added.filter((value) => value instanceof List || !isPaired(km.store.resolve(value)));
  const values3 = km.equality.distinct(concat(left, unpaired));
  if (eager) for (const value of values3) finishEagerSlots(km, value);
  return values3;
}
function withoutShared(left, right) {
  return cancelShared(left, right, (value, position) => position === 0 || !(value instanceof List));
}
function skipOwnUnits(km, values3, expressions, { target }) {
  let next = 0;
  if (expressions.length === 0 || !isExistential(expressions[0])) return [values3, expressions];
  const unexplained = [];
  for (const value of values3) {
    const unit = expressions[next];
    if (unit === void 0 || hasTrait(unit, Trait.tagged) || !hasOrigin(km, value, unit)) {
      unexplained.push(value);
      continue;
    }
    recordReason(km, target, [value], unit);
    km.observeRule(unit, [value]);
    next++;
  }
  return [unexplained, expressions.slice(next)];
}
function matchEach([left, right], partnerOf) {
  let others2 = right;
  const unmatched = [];
  for (const value of left) {
    const partner = others2.length === 0 ? void 0 : partnerOf(value, others2);
    if (partner === void 0) unmatched.push(value);
    else others2 = without(others2, [partner]);
  }
  return [unmatched, others2];
}
function tagsOf(km, term) {
  if (isFrame(term)) return concat(km.store.read(term, W.called), km.store.read(term, W.uniquelyCalled));
  const fillers = readFillers(instanceDescription(term)?.pairs ?? NONE);
  return concat(valuesFor(fillers, W.called), valuesFor(fillers, W.uniquelyCalled));
}
function matchByTag(km, value, others2, eager, demand) {
  const tags = isFrame(value) ? tagsOf(km, value) : NONE;
  if (tags.length === 0) return void 0;
  const namesakes = others2.filter((other2) => tagsOf(km, other2).some((tag) => includes(tags, tag)));
  if (namesakes.length === 0) return void 0;
  const [other] = namesakes;
  const all = concat(tags, tagsOf(km, other));
  const constraints = all.filter(isConstraint);
  if (brokenConstraint(km, without(all, constraints), constraints, void 0) !== void 0) {
    km.complain(
      new KmError("unification", `${show(value)} and ${show(other)} share a tag, but their tags clash: ${show(all)}.`)
    );
    return void 0;
  }
  if (namesakes.length > 1) {
    km.complain(new KmError("unification", `${show(value)} shares a tag with more than one of ${show(namesakes)}.`));
  }
  const mode = { related: true, eager, required: false };
  if (isExistential(other)) {
    return unifyWithUnit(km, value, other, mode, demand.target) === void 0 ? void 0 : other;
  }
  if (!eager) return unifyValues(km, value, other, mode) === void 0 ? void 0 : other;
  return km.evaluate(infix(value, W.unifyRelatedEagerly, other), demand).length > 0 ? other : void 0;
}
function matchUnits(km, [values3, expressions], eager, demand) {
  if (values3.length === 0 || expressions.length === 0) return [values3, expressions];
  const candidates2 = new UnitCandidates(km, values3);
  const operator = eager ? W.unifyRelatedEagerly : W.unifyRelated;
  const unmatched = [];
  for (const unit of expressions) {
    if (!(isExistential(unit) || isStructure(unit)) || hasTrait(unit, Trait.self)) {
      unmatched.push(unit);
      continue;
    }
    const accepts = (value) => isInstance(km, value) && km.evaluate(infix(value, operator, unit), demand).length > 0;
    const partner = candidates2.take(unit, accepts);
    if (partner === void 0) {
      unmatched.push(unit);
      continue;
    }
    recordReason(km, demand.target, [partner], unit);
    if (isExistential(unit) && hasTrait(unit, Trait.tagged)) recordOrigin(km, partner, unit, unit.items.slice(1, 2));
    km.observeRule(unit, [partner]);
  }
  return [candidates2.rest, unmatched];
}
function finishEagerSlots(km, value) {
  for (const { slot, values: values3 } of km.store.fillers(value, km.state.situation)) {
    if (operatorOf(values3[0]) === W.unifySetsEagerly) km.ask(value, slot);
  }
}

// src/km/reason/unify/unify-expressions.ts
function unifyChain(km, chain2, target) {
  checkJoiners(chain2);
  const joiner = chain2.items[1];
  const mode = { related: false, eager: joiner === W.unifyEagerly, required: true };
  const operand = (term) => term instanceof List && operatorOf(term) === joiner ? unifyChain(km, term, target) : term;
  const [first, ...rest] = operandsOf(chain2);
  return rest.reduce(
    (unified, next) => unifyExpressions(km, unified, operand(next), mode, target) ?? NIL,
    operand(first)
  );
}
function unifyExpressions(km, x, y, mode, target) {
  checkNotPrototypes(km, [x, y]);
  const demand = forTarget(target);
  if (x === NIL) return km.single(y, demand);
  if (y === NIL || km.equality.equal(x, y)) return km.single(x, demand);
  if (isTriple(x) && isTriple(y)) return void 0;
  if (isStructure(x) || isStructure(y)) {
    const unified = unifyWithStructure(km, plain(x), plain(y), mode);
    if (unified !== void 0) for (const side of [x, y]) km.observeRule(side, [unified]);
    return unified;
  }
  const [other, unit] = isExistential(y) ? [x, y] : [y, x];
  if (isExistential(unit)) {
    const instance = km.single(other, demand);
    return instance === NIL ? km.single(unit, demand) : unifyWithUnit(km, instance, unit, mode, target);
  }
  if (hasOrigin(km, x, unwrap(y))) return x;
  const a = km.single(x, demand);
  const b = km.single(y, demand);
  if (a === NIL || b === NIL) return a === NIL ? b : a;
  return isStructure(a) || isStructure(b) ? unifyExpressions(km, a, b, mode, target) : unifyValues(km, a, b, mode);
}
function unifyWithStructure(km, x, y, mode) {
  const failure = () => mode.required ? cannotUnify(km, x, y) : void 0;
  if (isStructure(x) && isStructure(y)) return unifyParts(km, x, y, mode) ?? failure();
  const isLeft = isStructure(x);
  const structure2 = isLeft ? x : y;
  const value = km.single(isLeft ? y : x);
  const plainMode = { ...TRIAL, required: mode.required };
  const again = (other) => isLeft ? unifyExpressions(km, structure2, other, plainMode, void 0) : unifyExpressions(km, other, structure2, plainMode, void 0);
  if (isStructure(value)) return again(value);
  if (value === NIL) return km.single(structure2);
  if (isAnonymous(value)) {
    const whole2 = km.single(structure2);
    return isLeft ? unifyValues(km, whole2, value, plainMode) : unifyValues(km, value, whole2, plainMode);
  }
  return isHeaded(structure2, W.args) ? again(list([W.args, value])) : failure();
}
function unifyParts(km, x, y, mode) {
  const [kind] = x.items;
  if (kind !== y.items[0] || kind === W.triple) return void 0;
  const longer = x.items.length >= y.items.length ? x : y;
  const pairs = longer.items.slice(1).map((_, i) => [x.items[i + 1], y.items[i + 1]]);
  const hasSet = (a, b) => isHeaded(a, W.set) || isHeaded(b, W.set);
  const test2 = mode.related ? W.canUnifyRelated : W.canUnify;
  if (!pairs.every(([a, b]) => hasSet(a, b) || km.holds(infix(a ?? NIL, test2, b ?? NIL)))) return void 0;
  const parts = [kind];
  for (const [a, b] of pairs) {
    let part = a ?? b;
    if (a !== void 0 && b !== void 0) {
      part = hasSet(a, b) ? pack(unifySets(km, unpack(a), unpack(b), mode.eager, OPTIONAL)) : unifyExpressions(km, a, b, mode, void 0);
      if (part === void 0 && (isNothing(a) || isNothing(b))) part = NIL;
    }
    if (part === void 0) return cannotUnify(km, x, y);
    parts.push(part);
  }
  return list(parts);
}
function expressionsCanUnify(km, x, y, mode) {
  if (!mode.related && (x === NIL || y === NIL)) return true;
  const [other, unit] = isExistential(y) || !isExistential(x) ? [x, y] : [y, x];
  const value = km.single(other);
  if (value === NIL) return true;
  return isExistential(unit) ? canUnifyWithUnit(km, value, unit, mode) : canUnify(km, value, km.single(unit), mode);
}

// src/km/forms/families/logic-forms.ts
var FALSE_WORDS = new WordSet("f F");
var STRAY_NAME = sym("YY");
function restOf(whole2) {
  return whole2.items.length === 3 ? whole2.items[2] : list(whole2.items.slice(2), whole2);
}
function withRest(km, whole2, evaluate) {
  const rest = restOf(whole2);
  return whole2.items.length === 3 ? km.restating(1, () => evaluate(rest)) : evaluate(rest);
}
function isVariable(term) {
  return term instanceof Sym && term.isVariable;
}
var and = (km, [first], _, whole2) => {
  const goOn = (variable3, value = NIL) => withRest(km, whole2, (rest) => km.evaluate(variable3 ? substitute(rest, variable3, value) : rest));
  if (!(first instanceof List && first.items.length === 3 && first.items[1] === W.equate)) {
    return km.holds(first) ? goOn() : NONE;
  }
  const [left, , right] = first.items;
  if (isVariable(left) && isVariable(right)) return goOn(right, left);
  const [variable2, expression] = isVariable(left) ? [left, right] : [right, left];
  if (isVariable(variable2)) return goOn(variable2, pack(km.evaluate(expression)));
  unifyChain(km, list([left, W.equate, STRAY_NAME], first), void 0);
  return goOn();
};
var or = (km, [first], _, whole2) => {
  const values3 = km.goals.has(first) ? NONE : km.evaluate(first);
  return values3.length > 0 ? values3 : withRest(km, whole2, (rest) => km.evaluate(rest));
};
var conditional = (km, [test2, consequent, alternative = NIL], demand, whole2) => {
  const holds2 = km.holds(test2);
  km.observer?.branchTaken?.(whole2, holds2);
  return km.evaluate(holds2 ? consequent : alternative, untargeted(demand));
};
function areEqual(km, x, y, demand) {
  const left = km.evaluate(x, untargeted(demand));
  const right = km.evaluate(y, untargeted(demand));
  km.observer?.compared?.(left.map(plain), right.map(plain), km.goals.depth - 1);
  return km.equality.sameSet(km.store.resolveAll(left), right);
}
function isMember(km, instanceExpression, classExpression) {
  const [instance, className] = [instanceExpression, classExpression].map((expression) => {
    const value = km.single(expression);
    if (value === NIL) {
      throw new KmError("no-value", `isa needs a value on each side, but ${show(expression)} has none.`);
    }
    return value;
  });
  if (isFrame(className)) km.observer?.classUsed?.(className);
  return truth(isFrame(className) ? isa(km, instance, className) : covers(km, className, instance));
}
function subsumption(km, generalExpression, specificExpression) {
  const specific = km.evaluate(specificExpression);
  if (specific.length === 0) return TRUE;
  const general = km.evaluate(generalExpression);
  return truth(general.length > 0 && subsumes(km, general, specific));
}
function fillUnquotes(km, term) {
  if (!(term instanceof List) || !hasTrait(term, Trait.unquote)) return term;
  if (term.items[0] === UNQUOTE && term.items.length === 2) return pack(km.evaluate(term.items[1]));
  return rebuilt(
    term,
    term.items.map((item) => fillUnquotes(km, item))
  );
}
var classDescription2 = (km, _, __, whole2) => [fillUnquotes(km, list(whole2.items, whole2))];
var logicForms = [
  form("if <expr> then <expr>", restating(conditional)),
  form("if <expr> then <expr> else <expr>", conditional),
  form("<expr> and <chain...>", and),
  form("<expr> or <chain...>", or),
  form("not <expr>", (km, [expression]) => truth(!km.holds(expression))),
  form("has-value <expr>", (km, [expression]) => truth(km.holds(expression))),
  form("exists <expr>", (km, [expression]) => {
    km.warn("exists is the old name of has-value");
    return km.restating(1, () => truth(km.holds(expression)));
  }),
  form("numberp <expr>", (km, [expression]) => truth(isNumber(km.single(expression)))),
  form("<expr> = <expr>", (km, [x, y], demand) => truth(areEqual(km, x, y, demand))),
  form("<expr> /= <expr>", (km, [x, y], demand) => truth(!areEqual(km, x, y, demand))),
  form("<expr> includes <expr>", (km, [whole2, part]) => {
    const values3 = km.evaluate(whole2);
    const value = km.single(part);
    return truth(includes(km.store.resolveAll(values3), value));
  }),
  form("<expr> is-superset-of <expr>", (km, [whole2, part]) => {
    const values3 = km.evaluate(whole2);
    const wanted = km.evaluate(part);
    return truth(isSubset(wanted, km.store.resolveAll(values3)));
  }),
  form("<expr> isa <expr>", (km, [instance, className]) => isMember(km, instance, className)),
  form(
    "<expr> is-covered-by <expr>",
    restating((km, [instance, className]) => isMember(km, instance, className), 2)
  ),
  form(
    "<expr> covers <expr>",
    restating((km, [className, instance]) => isMember(km, instance, className))
  ),
  form("<expr> subsumes <expr>", (km, [general, specific]) => subsumption(km, general, specific)),
  form(
    "<expr> is-subsumed-by <expr>",
    restating((km, [specific, general]) => subsumption(km, general, specific))
  ),
  form("<expr> is <expr>", (km, [x, y]) => {
    const value = km.single(x);
    const description = value === NIL ? NIL : km.single(y);
    return truth(description !== NIL && is(km, value, description));
  }),
  form("the-class <class>", classDescription2),
  form("the-class <class> with <filler...>", classDescription2),
  form("the-class <class> called <raw>", classDescription2),
  form("the-class <class> called <raw> with <filler...>", classDescription2),
  form("QUOTE <raw>", (km, [body], _, whole2) => {
    const filled = fillUnquotes(km, body);
    return filled === NIL ? NONE : [list([QUOTE, filled], whole2)];
  }),
  form(
    "evaluate <expr>",
    (km, [expression], demand) => gather(km.evaluate(expression, restated(demand)), (value) => {
      if (isQuoted(value)) return km.evaluate(value.items[1], demand.required ? REQUIRED : void 0);
      if (FALSE_WORDS.has(value)) return NONE;
      throw new KmError("wrong-type", `Only a quoted expression can be evaluated, and ${show(value)} is none.`);
    })
  ),
  form("ignore <raw>", () => NONE),
  form("ignore-result <expr>", (km, [expression]) => {
    km.evaluate(expression);
    return NONE;
  })
];

// src/km/forms/families/arithmetic-forms.ts
var INFINITY = 999999;
function divideAsKm(x, y) {
  if (isZero(x)) return isZero(y) ? 1 : 0;
  return isZero(y) ? INFINITY : divide(x, y);
}
var OPERATORS = /* @__PURE__ */ new Map([
  [sym("+"), { rank: 1, apply: add, isAssociative: true }],
  [sym("-"), { rank: 1, apply: subtract }],
  [sym("*"), { rank: 2, apply: multiply, isAssociative: true }],
  [sym("/"), { rank: 2, apply: divideAsKm }],
  [sym("^"), { rank: 3, apply: power }]
]);
function precedenceOf(word) {
  return operatorNamed(word)?.rank ?? 0;
}
function operatorNamed(word) {
  return word instanceof Sym ? OPERATORS.get(word) : void 0;
}
function groupsLeft(first, next) {
  const operator = operatorNamed(next);
  return operator !== void 0 && operator.rank <= precedenceOf(first) && !(next === first && operator.isAssociative);
}
function arithmetic(operator) {
  return (km, [first], demand, whole2) => {
    const { items } = whole2;
    if (groupsLeft(items[1], items[3])) {
      return km.evaluate(list([list(items.slice(0, 3), whole2), ...items.slice(3)], whole2), restated(demand));
    }
    if (operator.apply === power && items.length !== 3) {
      throw new KmError("unknown-form", `${show(whole2)} is no form of KM.`, { fix: "Put the power in parentheses." });
    }
    const x = km.single(first, restated(demand));
    const operand = (term) => [km.single(term, restated(demand))];
    const [y = NIL] = operator.apply === power ? operand(items[2]) : withRest(km, whole2, operand);
    return isNumber(x) && isNumber(y) ? [operator.apply(x, y)] : NONE;
  };
}
function numericTest(pattern, test2) {
  return form(pattern, (km, parts) => {
    const values3 = parts.map((part) => km.single(part, REQUIRED));
    km.observer?.compared?.([values3[0]], [values3[1]], km.goals.depth - 1);
    return truth(values3.every(isNumber) && test2(...values3));
  });
}
function isWithin(x, y, margin) {
  return compareNumbers(absolute(subtract(x, y)), absolute(margin)) <= 0;
}
var arithmeticForms = [
  ...[...OPERATORS].map(([{ name }, operator]) => form(`<expr> ${name} <chain...>`, arithmetic(operator))),
  numericTest("<expr> < <expr>", (x, y) => compareNumbers(x, y) < 0),
  numericTest("<expr> <= <expr>", (x, y) => compareNumbers(x, y) <= 0),
  numericTest("<expr> > <expr>", (x, y) => compareNumbers(x, y) > 0),
  numericTest("<expr> >= <expr>", (x, y) => compareNumbers(x, y) >= 0),
  numericTest("<expr> = <expr> +/- <expr>", isWithin),
  numericTest("<expr> = <expr> +/- <expr> %", (x, y, percent) => {
    const larger = compareNumbers(absolute(x), absolute(y)) >= 0 ? x : y;
    return isWithin(x, y, multiply(multiply(larger, percent), single(0.01)));
  })
];

// src/km/forms/families/instance-forms.ts
function settlePrototype(km) {
  if (km.inPrototypeMode) km.evaluate(list([W.evaluatePaths]));
}
function isTag3(term) {
  if (isHeaded(term, W.set)) return term.items.slice(1).every(isTag3);
  return !(term instanceof List) || isConstraint(term);
}
function tagFiller(slot, tag) {
  if (isTag3(tag)) return { slot, values: unpack(tag) };
  throw new KmError("malformed", `${show(tag)} cannot be a tag.`, { fix: "Use a string, a name or a set of them." });
}
function make(km, className, fillers, { target }) {
  const instance = buildInstance(km, className, fillers, { target });
  settlePrototype(km);
  return [instance];
}
var instanceOf = (km, [classes, ...pairs]) => {
  const fillers = readFillers(pairs);
  const [first = NIL, ...others2] = km.evaluate(classes);
  const all = distinctLast([...others2, ...valuesFor(fillers, W.instanceOf)]);
  if (first === NIL && all.length === 0) return NONE;
  return [buildInstance(km, first, others2.length > 0 ? withFiller(fillers, W.instanceOf, all) : fillers)];
};
var every = (km, [className, ...pairs]) => findInContext(km, existential({ className, pairs }));
function everyOf(km, className, pairs) {
  return km.evaluate(list([W.every, className, W.with, ...pairs]));
}
var theOne = (km, [className, ...pairs], _, whole2) => {
  const found = everyOf(km, className, pairs);
  if (found.length === 1) return found;
  if (found.length === 0) {
    const fix = km.taxonomy.isClass(className) ? `Make one first, or write (every ${show(className)}) for however many there are.` : `${show(className)} is no class. For all instances of a class, write (the all-instances of Class).`;
    throw new KmError("no-value", `Nothing in the context fits ${show(whole2)}.`, { fix });
  }
  throw new KmError("wrong-count", `More than one instance in the context fits ${show(whole2)}: ${show(found)}.`);
};
function findOrMake(km, className, pairs) {
  const found = km.single(list([W.every, className, W.with, ...pairs]));
  if (found !== NIL) return [found];
  const made = km.evaluate(list([W.a, className, W.with, ...pairs]), REQUIRED);
  expandInstances(km, made);
  return made;
}
function findOrMakeValue(km, className, slot, frames) {
  if (!isFrame(slot)) throw new KmError("wrong-type", `${show(slot)} is not the name of a slot.`);
  return findOrMake(km, className, [pairOf({ slot: km.slots.info(slot).inverse, values: [frames] })]);
}
var instanceForms = [
  form("a <class>", (km, [className], { target }) => [buildInstance(km, className, NONE, { target })]),
  form(
    "a <class> with <filler...>",
    (km, [className, ...pairs], demand) => make(km, className, readFillers(pairs), demand)
  ),
  ...[W.called, W.uniquelyCalled].flatMap((slot) => [
    form(`a <class> ${slot.name} <raw>`, (km, [className, tag], { target }) => [
      buildInstance(km, className, [tagFiller(slot, tag)], { target })
    ]),
    form(
      `a <class> ${slot.name} <raw> with <filler...>`,
      (km, [className, tag, ...pairs], demand) => make(km, className, [tagFiller(slot, tag), ...readFillers(pairs)], demand)
    )
  ]),
  form("an instance of <expr>", restating(instanceOf)),
  form("an instance of <expr> with <filler...>", instanceOf),
  form("every <class>", restating(every)),
  form("every <class> with <filler...>", every),
  form("the <class>", restating(theOne)),
  form("the <class> with <filler...>", theOne),
  ...["the+", "a+"].flatMap((word, restated2) => [
    form(
      `${word} <slot> of <expr>`,
      restating((km, [slot, frames]) => findOrMakeValue(km, W.Thing, slot, frames), restated2 + 1)
    ),
    form(
      `${word} <class> <slot> of <expr>`,
      restating((km, [className, slot, frames]) => findOrMakeValue(km, className, slot, frames), restated2 + 1)
    ),
    form(
      `${word} <class>`,
      restating((km, [className]) => findOrMake(km, className, NONE), restated2 + 1)
    ),
    form(
      `${word} <class> with <filler...>`,
      restating((km, [className, ...pairs]) => findOrMake(km, className, pairs), restated2)
    )
  ]),
  form("thelast <class>", (km, [className]) => {
    const last = lastInContext(km, className);
    return last === void 0 ? NONE : [last];
  }),
  form("new-context", (km) => {
    clearContext(km);
    return TRUE;
  }),
  form("anonymous-instancep <expr>", (km, [expression]) => truth(isAnonymous(km.single(expression, REQUIRED))))
];

// src/km/forms/families/assertion-forms.ts
function about(assert) {
  return (km, parts) => {
    const frame = km.single(parts[0], REQUIRED);
    if (!isFrame(frame)) throw new KmError("wrong-type", `${show(frame)} is not a frame, and cannot have slots.`);
    assert(km, frame, readFillers(parts.slice(1)));
    return [frame];
  };
}
function slotsOf(fillers) {
  return fillers.map(({ slot }) => slot);
}
function facts(combination) {
  return about((km, frame, fillers) => {
    noteFacts(km, frame, fillers, combination === "replace" ? "replace" : "add");
    assertFillers(km, frame, fillers, "own", combination);
    if (km.openFiles.length > 0 || km.inPrototypeMode) noteWritten(km, frame, fillers);
    if (combination === "unify") runAssertions(km, frame, fillers);
    km.marks.clearFrame(frame);
    classify(km, frame, combination === "replace" ? void 0 : slotsOf(fillers));
    if (combination !== "replace") settlePrototype(km);
  });
}
function reopenInstances(km, className) {
  if (!km.marks.mayHaveAny && !km.store.mayHaveStrayClasses) return;
  for (const instance of allInstances(km, className)) km.marks.clearFrame(instance);
}
function rules(combination) {
  return about((km, className, fillers) => {
    assertFillers(km, className, annotateRules(km, "every", className, fillers), "member", combination);
    const { classesWithAssertions } = km.state;
    if (slotsOf(fillers).includes(W.assertions) && !classesWithAssertions.includes(className)) {
      km.store.set("classesWithAssertions", [className, ...classesWithAssertions]);
    }
    reopenInstances(km, className);
  });
}
function parentsIn(frame, fillers, replaces) {
  const parents = valuesFor(fillers, W.instanceOf).map(plain);
  if (parents.every(isFrame) && (parents.length > 0 || replaces && fillers.length === 0)) return parents;
  throw new KmError("malformed", `The definition of ${show(frame)} must name the classes that it narrows down.`, {
    fix: "Start it with (instance-of (Class))."
  });
}
function dropDefinition(km, frame, facet) {
  const parents = km.store.read(frame, W.instanceOf, W.Global, facet);
  unlistDefinition(km, frame, parents, facet === "ownDefinition" ? "definedInstances" : "definedClasses");
  for (const layer of [W.Global, ...km.store.peek(frame)?.layers?.keys() ?? NONE]) {
    for (const { slot, values: values3 } of km.store.fillers(frame, layer, facet)) {
      if (facet === "ownDefinition") unlinkInverses(km, frame, slot, values3, layer);
      putValues(km, frame, slot, NONE, layer, "one-way", facet);
    }
  }
}
function classDefinition({ replaces }) {
  return about((km, className, fillers) => {
    const parents = parentsIn(className, fillers, replaces);
    if (replaces) dropDefinition(km, className, "memberDefinition");
    if (parents.length === 0) return;
    assertFillers(km, className, annotateRules(km, "definition", className, fillers), "memberDefinition");
    listDefinition(km, className, parents, "definedClasses");
    reopenInstances(km, className);
  });
}
function instanceDefinition({ replaces }) {
  return about((km, frame, written2) => {
    const parents = parentsIn(frame, written2, replaces);
    if (replaces) dropDefinition(km, frame, "ownDefinition");
    if (parents.length === 0) return;
    const fillers = written2.map(({ slot, values: values3 }) => ({ slot, values: values3.map(plain) }));
    assertFillers(km, frame, fillers, "ownDefinition");
    listDefinition(km, frame, parents, "definedInstances");
    km.marks.clearFrame(frame);
    classify(km, frame, slotsOf(fillers));
  });
}
var retraction = about((km, frame, fillers) => {
  noteFacts(km, frame, fillers, "retract");
  for (const { slot, values: values3 } of fillers) for (const value of values3) removeValue(km, frame, slot, value);
  km.marks.clearFrame(frame);
});
var assertionForms = [
  form("<expr> has <filler...>", facts("unify")),
  form("<expr> also-has <filler...>", facts("append")),
  form("<expr> now-has <filler...>", facts("replace")),
  form("<expr> also-hasnt <filler...>", retraction),
  form("<expr> has-definition <filler...>", instanceDefinition({ replaces: false })),
  form("<expr> now-has-definition <filler...>", instanceDefinition({ replaces: true })),
  form("every <expr> has <filler...>", rules("unify")),
  form("every <expr> also-has <filler...>", rules("append")),
  form("every <expr> now-has <filler...>", rules("replace")),
  form("every <expr> has-definition <filler...>", classDefinition({ replaces: false })),
  form("every <expr> now-has-definition <filler...>", classDefinition({ replaces: true })),
  form("delete <expr>", (km, [frames], demand) => {
    for (const frame of km.evaluate(frames, restated(demand))) eraseFrame(km, frame);
    return TRUE;
  })
];

// src/km/forms/families/collection-forms.ts
var structure = (km, elements2, _, whole2) => elements2.length === 0 ? NONE : [list([whole2.items[0], ...elements2.map((element) => pack(km.evaluate(element)))])];
var triple = (km, [frameExpression, slotExpression, valueExpression]) => {
  const slot = isComparison(km, slotExpression) ? slotExpression : km.single(slotExpression, REQUIRED);
  const compares = isComparison(km, slot);
  const frame = compares && isSlotQuery(frameExpression) ? frameExpression : km.single(frameExpression, REQUIRED);
  const written2 = plain(valueExpression);
  const value = compares || isConstraint(written2) || isExistential(written2) ? written2 : pack(km.evaluate(valueExpression));
  return [list([W.triple, frame, slot, value])];
};
function elementsAt(km, position, collections, demand) {
  const elements2 = km.evaluate(collections, restated(demand)).map((value) => {
    if (isStructure(value)) return value.items[position] ?? NIL;
    return position === 1 ? value : NIL;
  });
  return km.evaluate(pack(elements2));
}
function positionOf(km, expression) {
  const position = km.single(expression, REQUIRED);
  if (typeof position === "number" && position >= 1) return position;
  throw new KmError("wrong-type", `A position must be a whole number from 1 up, and ${show(position)} is not.`);
}
var append2 = (km, parts) => {
  const operands = parts.map((part) => km.single(part));
  const [hasSequence, hasBag] = [W.seq, W.bag].map((kind) => operands.some((operand) => isHeaded(operand, kind)));
  if (hasSequence && hasBag) throw new KmError("wrong-type", `Cannot append a sequence and a bag: ${show(operands)}.`);
  const elements2 = operands.flatMap((operand) => {
    if (isHeaded(operand, W.seq) || isHeaded(operand, W.bag)) return operand.items.slice(1);
    return operand === NIL ? NONE : [operand];
  });
  return [list([hasBag ? W.bag : W.seq, ...elements2])];
};
var collectionForms = [
  form(":set <expr...>", (km, members, { target }) => {
    const demand = forTarget(target);
    return gather(members, (member) => km.evaluate(member, demand));
  }),
  form(":seq <expr...>", structure),
  form(":bag <expr...>", structure),
  form(":args <expr...>", structure),
  form(":function <expr...>", structure),
  form(":pair <expr> <expr>", structure),
  form(":triple <expr> <slot> <expr>", triple),
  ...[1, 2, 3].flatMap((position) => [
    form(`the${position} of <expr>`, (km, [collections], demand) => elementsAt(km, position, collections, demand)),
    form(
      `the${position} <slot> of <expr>`,
      restating((km, [slot, frames], demand) => elementsAt(km, position, slotQuery(slot, frames), demand))
    )
  ]),
  form(
    "theN <expr> of <expr>",
    (km, [position, collections], demand) => elementsAt(km, positionOf(km, position), collections, demand)
  ),
  form("theNth <expr> of <expr>", (km, [position, values3], demand) => {
    const index = positionOf(km, position) - 1;
    return km.evaluate(values3, restated(demand)).slice(index, index + 1);
  }),
  form("<expr> append <expr>", append2),
  form("reverse <expr>", (km, [expression], demand) => {
    const sequence = km.single(expression, restated(demand));
    if (isHeaded(sequence, W.seq)) return [list([W.seq, ...sequence.items.slice(1).reverse()])];
    if (sequence === NIL) return NONE;
    throw new KmError("wrong-type", `Only a sequence can be reversed, and ${show(sequence)} is none.`);
  })
];

// src/km/forms/families/constraint-forms.ts
var VALUELESS = [
  "must-be-a <class>",
  "must-be-a <class> with <filler...>",
  "must-be-a <class> called <raw>",
  "must-be-a <class> called <raw> with <filler...>",
  "mustnt-be-a <class>",
  "mustnt-be-a <class> with <filler...>",
  "<> <expr>",
  "possible-values <expr...>",
  "excluded-values <expr...>",
  "constraint <expr>",
  "at-least <raw> <class>",
  "at-most <raw> <class>",
  "exactly <raw> <class>",
  "set-constraint <expr>",
  "set-filter <raw>",
  "sometimes <expr>",
  "no-inheritance",
  ":default <expr>"
];
var BUILT_INS_WITH_CONSTRAINTS = new WordSet("instance-of == < > called uniquely-called");
function queriedSlot(km, query) {
  const frame = isSlotQuery(query) ? km.single(query.items[3], REQUIRED) : void 0;
  if (isSlotQuery(query) && isFrame(frame) && isFrame(query.items[1])) {
    return { frame, info: km.slots.info(query.items[1]) };
  }
  throw new KmError("malformed", `${show(query)} is not of the form (the slot of frame).`);
}
function setsFor(km, frame, info) {
  const bare = (sets2) => sets2.map((set) => list(set.items.map(plain)));
  return {
    own: bare(ownSets(km, frame, info, km.home(frame, info.slot))),
    inherited: bare(setsWithSelf(inheritedRules(km, frame, info).sets, frame))
  };
}
function prototypeConstraints(km, frame, slot) {
  const { classes } = km.taxonomy.lineage(classesOf(km, frame));
  const nodes = [...classes.flatMap((name) => km.store.read(name, W.prototypes)), ...sourcesOf(km, frame)].filter(
    isFrame
  );
  return nodes.flatMap(
    (node) => constraintsIn(km.store.read(node, slot)).map((constraint) => substitute(constraint, node, frame))
  ).filter(
    (constraint) => replaceNames(constraint, Trait.anonymous, (name) => km.isParticipant(name) ? W.nil : name) === constraint
  );
}
function constraintsOn(km, frame, info) {
  if (BUILT_IN_SLOTS.has(info.slot) && !BUILT_INS_WITH_CONSTRAINTS.has(info.slot)) return NONE;
  const { own, inherited } = setsFor(km, frame, info);
  const all = [...constraintsInSets([...inherited, ...own]), ...prototypeConstraints(km, frame, info.slot).map(plain)];
  return distinct(all);
}
var constraintForms = [
  ...VALUELESS.map((pattern) => form(pattern, () => NONE)),
  form("retain-expr <expr>", (km, [expression], demand, whole2) => {
    const isSpent = demand.target !== void 0 && hasGivenValue(km, demand.target, whole2);
    return isSpent ? NONE : km.evaluate(expression, { ...demand, restated: false });
  }),
  form(
    "sanity-check <expr>",
    (km, [expression], demand) => km.state.runsSanityChecks ? km.evaluate(expression, demand) : TRUE
  ),
  form("constraints-for <expr>", (km, [query]) => {
    const { frame, info } = queriedSlot(km, query);
    return constraintsOn(km, frame, info).map(quoted);
  }),
  form("rules-for <expr>", (km, [query]) => {
    const { frame, info } = queriedSlot(km, query);
    const { own, inherited } = setsFor(km, frame, info);
    return unpack(mergeExpression([...own, ...inherited], info)).map(quoted);
  })
];

// src/km/forms/printing/rule-text.ts
var WHOLE_REASONS = new WordSet("every cloned-from added-at projected-from");
var NO_PLACE = sym("<location unknown>");
function written(term) {
  return printTerm(withWrittenTags(term));
}
function ruleAround(reason) {
  if (WHOLE_REASONS.has(reason.items[0])) return reason;
  const path = reason.note?.path?.items ?? [];
  if (path.length === 0 || path.length % 2 === 1) return list([NO_PLACE, reason]);
  const demands = (slot) => slot instanceof List && slot.items[1] === W.mustBeA;
  const isDemanded = demands(path[path.length - 1]) && isHeaded(reason, W.a);
  let rule = isDemanded ? new List([W.mustBeA, ...reason.items.slice(1)], void 0, 0, reason.note) : reason;
  for (let i = path.length - 2; i >= 0; i -= 2) {
    const filler = list([demands(path[i + 1]) ? headOf(path[i + 1]) ?? NIL : path[i + 1], list([rule])]);
    if (i === 0) rule = list([W.every, path[i], W.has, filler]);
    else rule = list([demands(path[i - 1]) ? W.mustBeA : W.a, path[i], W.with, filler]);
  }
  return rule;
}
function withWrittenNotes(reason, frame) {
  const text = withWrittenTags(
    reason,
    ({ name, self, subslot }) => list([W.comm, name, self, ...subslot ? [subslot] : []])
  );
  const path = reason.note?.path;
  if (path === void 0) return text;
  const isBare = reason.note?.wraps && reason.note.tags.length === 0;
  return list([
    ...isBare || !(text instanceof List) ? [text] : text.items,
    list([W.at, frame, ...path.items.map(plain)])
  ]);
}
function withMarks(term, { paths: paths2 }) {
  if (!(term instanceof List) || term === NIL) return term;
  const { tags = [], path, wraps, heir = W.Self } = term.note ?? {};
  const items = term.items.map((item) => withMarks(item, { paths: paths2 }));
  const marks = tags.map(({ name, self }) => list([W.comm, name, self]));
  if (paths2 && path) marks.push(list([W.at, heir, ...path.items]));
  return wraps && marks.length === 0 ? items[0] : list([...items, ...marks], term);
}

// src/km/forms/printing/justification.ts
var MAX_DEPTH2 = 20;
var [VALUE1, THE_SLOT, VALUE2, THE_SUBSLOT, ADDED_AT] = syms("Value1 TheSlot Value2 TheSubslot added-at");
var SUBSLOT_COMMENT = [
  "",
  list([W.seq, "The", THE_SUBSLOT, "of", VALUE1, "=", VALUE2, ", and", THE_SUBSLOT, "is a subslot of", THE_SLOT]),
  list([W.triple, VALUE1, THE_SUBSLOT, VALUE2])
];
var INDENTED = (_, text, depth) => "  ".repeat(depth) + text;
function tripleOf({ frame, slot, value }) {
  return list([W.triple, frame, slot, value]);
}
function inverseOf(km, { frame, slot, value }) {
  return { frame: value, slot: km.slots.info(slot).inverse, value: frame };
}
function reasonsOfFact(km, { frame, slot, value }) {
  return reasonsFor(km, frame, slot, value, km.state.situation);
}
function readFact(term) {
  if (isTriple(term) && isFrame(term.items[2])) {
    return { frame: term.items[1], slot: term.items[2], value: term.items[3] };
  }
  throw new KmError("wrong-type", `${show(term)} is not a fact to explain.`, {
    fix: "Write (:triple frame slot value)."
  });
}
function factsIn(km, triple2) {
  readFact(triple2);
  const { frame, slot, value } = readFact(km.single(triple2));
  return (value === W.star ? km.ask(frame, slot) : unpack(value)).map((each) => ({ frame, slot, value: each }));
}
function commentOf(km, { name, self }) {
  return name === SUBSLOT_TAG ? SUBSLOT_COMMENT : withSelf(km.store.peek(name)?.extras.comment ?? NONE, self);
}
function justify(km, facts2, layout = INDENTED, open = NONE, depth = 0) {
  if (depth > MAX_DEPTH2) return [];
  const nowOpen = [...facts2.map(tripleOf), ...open];
  return facts2.flatMap((fact) => {
    if (includes(open, tripleOf(fact))) return NONE;
    return fromComments(km, fact, layout, nowOpen, depth) ?? fromComments(km, inverseOf(km, fact), layout, nowOpen, depth) ?? asLeaf(km, fact, layout, depth);
  });
}
function statement(km, { frame, slot, value }) {
  return `The ${slot.name} of ${makePhrase(km, [frame])} = ${makePhrase(km, [value])}`;
}
function fromComments(km, fact, layout, open, depth) {
  const all = reasonsOfFact(km, fact).flatMap(tagsIn);
  const tags = all.filter((tag, i) => all.findIndex((other) => sameTag(tag, other)) === i);
  if (tags.length === 0) return void 0;
  const heading2 = km.state.justifiesWithBecause ? [INDENTED("entry", `${statement(km, fact)} because:`, depth)] : [];
  const body = tags.flatMap((tag) => {
    const meanings = /* @__PURE__ */ new Map([
      [VALUE1, fact.frame],
      [THE_SLOT, fact.slot],
      [VALUE2, fact.value],
      [THE_SUBSLOT, tag.subslot ?? NIL]
    ]);
    const [exit = NIL, entry = NIL, support2 = NIL] = replaceInEach(
      commentOf(km, tag),
      Trait.any,
      (name) => meanings.get(name) ?? name
    );
    const line = (role, text) => text === NIL ? [] : [layout(role, makePhrase(km, km.evaluate(text)), depth)];
    const opening = line("entry", entry);
    const supporting = km.evaluate(support2).flatMap((triple2) => justify(km, factsIn(km, triple2), layout, open, depth + 1));
    return [...opening, ...supporting, ...line("exit", exit)];
  });
  return [...heading2, ...body];
}
function rulesText(fact, reasons, margin) {
  const rules2 = reasons.map((reason) => `${margin}  ${written(ruleAround(reason))}
`).join("");
  return `
${margin}subgoal ${written(tripleOf(fact))}: Computed from:${rules2 ? `
${rules2}` : " (unrecorded!)"}`;
}
function sourceClasses(km, { items: [kind, source = NIL] }) {
  if (kind === W.clonedFrom) return km.store.read(source, W.prototypeOf);
  return kind === ADDED_AT ? [source] : NONE;
}
function asLeaf(km, fact, layout, depth) {
  const { justifiesLeaves, justifiesWithRules } = km.state;
  if (!justifiesWithRules && (!justifiesLeaves || fact.slot === W.instanceOf)) return NONE;
  const inverse = inverseOf(km, fact);
  if (justifiesWithRules) {
    const reasons = [fact, inverse].flatMap((side) => reasonsOfFact(km, side));
    return [rulesText(fact, reasons, "  ".repeat(depth))];
  }
  const sourcesOf2 = (side) => km.taxonomy.mostSpecific(reasonsOfFact(km, side).flatMap((reason) => sourceClasses(km, reason)));
  const sources = distinctLast([fact, inverse].flatMap(sourcesOf2));
  const isSource = (term) => classesOf(km, term).some((name) => sources.includes(name));
  const shown = !isSource(fact.frame) && isSource(fact.value) ? inverse : fact;
  const origin = sources.length > 0 ? ` (from ${sources.map(show).join(", ")})` : "";
  return [layout("leaf", `${statement(km, shown)}.${origin}`, depth)];
}

// src/km/forms/families/explanation-forms.ts
function tagNamed(term) {
  if (isTag2(term)) return term;
  throw new KmError("malformed", `${show(term)} is not a comment tag.`, { fix: "Write its name in brackets: [Tag]." });
}
function lastFacts(km, preamble) {
  const { lastQuestion, lastAnswer } = km.state;
  const slot = isSlotQuery(lastQuestion) ? lastQuestion.items[1] : void 0;
  if (lastAnswer.length === 0 || !isSlotQuery(lastQuestion) || !isFrame(slot)) {
    km.print("There is no last answer to explain.\n");
    return NONE;
  }
  const frames = km.evaluate(lastQuestion.items[3]);
  km.print(`${preamble}${written(lastQuestion)} = ${written(list(lastAnswer))}...

`);
  return frames.flatMap((frame) => lastAnswer.map((value) => ({ frame, slot, value })));
}
function justification(km, triple2) {
  const { lastQuestion } = km.state;
  const facts2 = triple2 === void 0 ? lastFacts(km, "I'll assume you're asking me to justify:\n   ") : factsIn(km, triple2);
  const lines = justify(km, facts2);
  km.store.setSpared("lastQuestion", lastQuestion);
  return lines;
}
function heading({ frame, slot, value }, situation) {
  return `(:triple ${[frame, slot, value].map(written).join(" ")} [in ${situation.name}]) because:
`;
}
function printRules(km, fact) {
  const sides = [fact, inverseOf(km, fact)].filter((side) => reasonsOfFact(km, side).length > 0);
  if (sides.length === 0) km.print(`${heading(fact, km.state.situation)}  (no explanation available)
`);
  for (const side of sides) {
    km.print(heading(side, km.state.situation));
    for (const reason of reasonsOfFact(km, side)) {
      const comments = (reason.note?.tags ?? NONE).filter((tag) => !tag.subslot).map((tag) => commentOf(km, tag));
      for (const [label, index] of [
        ["ENTRY", 1],
        ["EXIT", 0]
      ]) {
        const texts = comments.map((parts) => parts[index] ?? NIL).filter((text) => text !== NIL);
        if (texts.length > 0) km.print(`   ${label} TEXT: ${written(list(texts))}
`);
      }
      km.print(`   RULE: ${written(ruleAround(reason))}
`);
    }
    km.print("\n");
  }
}
var why = (km, [triple2]) => {
  const facts2 = triple2 === void 0 ? lastFacts(km, "I'll assume you're asking me:\nWhy ") : [readFact(km.store.resolve(triple2))];
  for (const fact of facts2) printRules(km, fact);
  return truth(facts2.length > 0);
};
var printJustification = (km, [triple2]) => {
  for (const line of justification(km, triple2)) km.print(`${line}
`);
  return TRUE;
};
var getJustification = (km, [triple2]) => [justification(km, triple2).join("\n")];
var WrittenReason = class {
  constructor(slot, value, text) {
    this.slot = slot;
    this.value = value;
    this.text = text;
    this.situation = W.Global;
  }
  get values() {
    return [this.value];
  }
  get expression() {
    return liftNotes(this.text);
  }
};
function soleRuleIn(set) {
  const members = set.items.slice(1);
  if (members.length === 1) return isHeaded(members[0], W.set) ? soleRuleIn(members[0]) : members[0];
  const isValue2 = (term) => !(term instanceof List) || [isClassDescription, isQuoted, isStructure, isConstraint].some((is2) => is2(term)) || isHeaded(term, W.set);
  if (members.every((member) => isValue2(plain(liftNotes(member))))) return void 0;
  throw new KmError("malformed", `${show(set)} holds several rules, and cannot be one reason.`, {
    fix: "List each rule as a reason of its own."
  });
}
var explanation = (km, [triple2, reasons]) => {
  const { frame, slot, value } = readFact(triple2);
  if (!(reasons instanceof List)) throw new KmError("malformed", `${show(reasons)} is not a list of reasons.`);
  for (const given2 of km.state.recordsReasons === NIL ? NONE : reasons.items) {
    const reason = isHeaded(given2, W.set) ? soleRuleIn(given2) : given2;
    if (reason instanceof List) addReason(km, frame, new WrittenReason(slot, value, reason));
  }
  return TRUE;
};
function explainAll(km) {
  for (const { name, binding } of km.store.allRecords()) {
    for (const { slot, values: values3, expression, situation } of binding === void 0 ? reasonsOf(km, name) : NONE) {
      for (const value of km.store.resolveAll(values3)) {
        km.print(`
${heading({ frame: name, slot, value }, situation)}   ${written(ruleAround(expression))}
`);
      }
    }
  }
  return [W.T];
}
function clearExplanations(km) {
  for (const frame of km.store.allRecords()) {
    const kept = newestFirst(frame.reasons).filter(
      (reason) => reason.slot === void 0 || reason.situation === W.Global
    );
    km.store.journal.setSpared(frame, "reasons", stackOf(kept));
  }
  return [W.T];
}
function recordFor(km, slots) {
  km.store.setSpared("recordsReasons", slots);
  return slots instanceof List ? slots.items : [slots];
}
var explanationForms = [
  form("comment <name> <raw...>", (km, [tag, ...texts]) => {
    const name = tagNamed(tag);
    km.store.journal.withHistory(false, () => {
      km.store.makeKnown(name);
      km.store.setExtras(name, { comment: texts });
    });
    return texts;
  }),
  form("show-comment <name>", (km, [tag]) => km.store.peek(tagNamed(tag))?.extras.comment ?? NONE),
  form("why", why),
  form("why <raw>", why),
  form("justify", printJustification),
  form("justify <expr>", printJustification),
  form("get-justification", getJustification),
  form("get-justification <expr>", getJustification),
  form("explanation <raw> <raw>", explanation),
  form("explained-by <name> <raw>", (km, [instance, unit]) => {
    const origins = hasOrigin(km, instance, unit) ? km.store.find(instance)?.origins ?? NONE : NONE;
    const first = origins.findIndex((origin) => written(km.store.resolve(origin)) === written(unit));
    return first < 0 ? origins : origins.slice(first);
  }),
  command("explanations", (km) => recordFor(km, W.T)),
  command("explanations <raw>", (km, [slots]) => {
    const wanted = km.lisp.evaluate(slots);
    return recordFor(km, wanted instanceof List && wanted !== NIL ? wanted : W.T);
  }),
  command("no-explanations", (km) => recordFor(km, NIL)),
  command("explain-all", explainAll),
  command("clear-explanations", clearExplanations)
];

// src/km/store/snapshot.ts
var NOT_RESTORED = /* @__PURE__ */ new Set([
  "context",
  "contextNumber",
  "marksClearedAt",
  "hasMarks",
  "metLoop",
  "lastQuestion",
  "lastAnswer",
  "isTracing",
  "spyPoints",
  "silentSpyPoints",
  "creationsStop",
  "failsNoisily",
  "infixOperators",
  "overridesInPrototypes",
  "obeysNoInheritance",
  "skipsHeuristics",
  "checksStoredValuesOnly",
  "removesViolators",
  "installsInverses"
]);
function replaceKb(store2, frames, state, keys) {
  store2.journal.withHistory(false, () => {
    store2.replaceAllRecords(frames);
    for (const key of keys) store2.set(key, state[key]);
    store2.set("context", void 0);
    store2.set("contextNumber", store2.tick() + 1);
  });
  store2.journal.forgetHistory();
}
function resetKb(store2) {
  replaceKb(store2, [], new State(), RESET_KEYS);
}
var Snapshot = class extends Foreign {
  constructor(store2) {
    super();
    this.frames = store2.everyRecord().map(copyFrame);
    this.hasMarks = this.frames.filter((frame) => keepMarks(frame, store2.state)).length > 0;
    this.state = Object.assign(new State(), store2.state);
    this.state.instanceOfIsFluent = false;
    this.keepsHistory = store2.journal.isKeepingHistory;
  }
  restore(store2) {
    const keys = Object.keys(this.state).filter((key) => !NOT_RESTORED.has(key));
    replaceKb(store2, this.frames.map(copyFrame), this.state, keys);
    if (this.hasMarks) store2.journal.withHistory(false, () => store2.journal.raise(store2, "mayHaveRestoredMarks"));
    store2.journal.keepHistory(this.keepsHistory);
  }
  print() {
    return "#<stored KB>";
  }
};

// src/km/terms/patterns.ts
function isRest(term) {
  return term instanceof Sym && term.name.toLowerCase() === "&rest";
}
function matchPattern(term, pattern) {
  if (pattern instanceof Sym && pattern.isVariable) return [term];
  if (!(pattern instanceof List && term instanceof List)) return sameTerm(term, pattern) ? [] : void 0;
  const hasRest = isRest(pattern.items.at(-1));
  const fixed = hasRest ? pattern.items.slice(0, -1) : pattern.items;
  if (hasRest ? term.items.length < fixed.length : term.items.length !== fixed.length) return void 0;
  const matched2 = [];
  for (const [i, part] of fixed.entries()) {
    const found = matchPattern(term.items[i], part);
    if (found === void 0) return void 0;
    matched2.push(...found);
  }
  return hasRest ? [...matched2, list(term.items.slice(fixed.length))] : matched2;
}

// src/km/forms/failure.ts
var GOALS_SEARCHED = 400;
var GOALS_SHOWN = 5;
function isFatal(error) {
  return isLimit(error) || error.code === "internal";
}
function asKmError(thrown) {
  if (thrown instanceof KmError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (!(thrown instanceof RangeError)) return new KmError("internal", `km-test failed here: ${message}.`);
  return /call stack/i.test(message) ? new KmError("stack-overflow", "The recursion is too deep.") : new KmError("size-limit", message);
}
function repeatingGoals(km) {
  const byPlace = /* @__PURE__ */ new Map();
  let searched = 0;
  for (const { expression, span } of km.goals.located()) {
    searched++;
    if (searched > GOALS_SEARCHED) break;
    const key = `${span.source.file}:${span.offset}`;
    const entry = byPlace.get(key) ?? {
      goal: { ...span.source.locate(span.offset), note: show(expression) },
      count: 0
    };
    entry.count++;
    byPlace.set(key, entry);
  }
  const repeating = [...byPlace.values()].filter(({ count }) => count > 1);
  const [label, entries] = repeating.length > 0 ? ["repeats", repeating] : ["was evaluating", [...byPlace.values()]];
  return entries.slice(0, GOALS_SHOWN).map(({ goal }) => ({ ...goal, note: `${label}: ${goal.note}` }));
}
function recover(km, thrown, depth) {
  const error = asKmError(thrown);
  const span = km.placeOf(error);
  const ranAway = isLimit(error) && error.code !== "interrupted";
  const related = error.details.related ?? (ranAway ? repeatingGoals(km) : void 0);
  km.goals.unwindTo(depth);
  return new KmError(error.code, error.message, { ...error.details, span, ...related && { related } });
}

// src/km/forms/families/text-forms.ts
function formatting({ readably }) {
  return (km, [destination, control, ...expressions]) => {
    if (destination !== W.t && !isNothing(destination) || typeof control !== "string") {
      throw new KmError(
        "malformed",
        `format needs t or nil and then a string, but got ${show([destination, control])}.`
      );
    }
    const args = expressions.map((expression) => plain(list(km.evaluate(expression))));
    const text = km.lisp.format(control, args, { readably });
    if (destination !== W.t) return [text];
    km.print(text);
    return TRUE;
  };
}
function printValues(km, values3) {
  km.print(km.lisp.format("~a~%", [plain(list(values3))], { readably: true }));
  return values3;
}
var textForms = [
  form("make-sentence <expr>", (km, [text]) => [makeSentence(km, km.evaluate(text))]),
  form("make-phrase <expr>", (km, [text]) => [makePhrase(km, km.evaluate(text))]),
  form("andify <expr>", (km, [values3], demand) => [list([W.seq, ...andify(km.evaluate(values3, restated(demand)))])]),
  form("pluralize <expr>", () => {
    throw new KmError("unsupported", "KM 2.5.45 no longer has pluralize.", {
      fix: 'Write (:seq \u2026 "nospace" "s").',
      isKmsError: true
    });
  }),
  form("print <expr>", (km, [expression]) => printValues(km, km.evaluate(expression))),
  form("format <raw> <raw> <expr...>", formatting({ readably: false })),
  form("km-format <raw> <raw> <expr...>", formatting({ readably: true }))
];

// src/km/lisp/values.ts
var MultipleValues = class {
  constructor(values3) {
    this.values = values3;
  }
};
var T = sym("T");
function truth2(condition) {
  return condition ? T : NIL;
}
function isTrue2(value) {
  return value !== void 0 && value !== NIL;
}
function primary(result) {
  return result instanceof MultipleValues ? result.values[0] ?? NIL : result;
}
function allValues(result) {
  return result instanceof MultipleValues ? result.values : [result];
}
var Opaque = class extends Foreign {
  /** All that it holds, for comparing it with another of its type. Undefined if it is alike only to itself. */
  get parts() {
    return void 0;
  }
  print(_readably) {
    return `#<${this.type}>`;
  }
};
var LispString = class extends Opaque {
  constructor(text, isFromKm = false) {
    super();
    this.text = text;
    this.isFromKm = isFromKm;
    this.type = "STRING";
    this.isShared = isFromKm;
  }
  get characters() {
    return this.text.split("").map((each) => Character.of(each));
  }
  get parts() {
    return [this.text, truth2(this.isShared), truth2(this.isFromKm)];
  }
  print(readably) {
    return printTerm(this.text, { readably });
  }
};
var Unknown = class extends Opaque {
  constructor(what, example) {
    super();
    this.what = what;
    this.example = example;
    this.type = "UNKNOWN";
  }
  get parts() {
    return [this.what, this.example ?? NIL];
  }
  get error() {
    return new KmError("unsupported", `km-test cannot know ${this.what}.`, {
      fix: "Write the code so that no answer or output depends on it."
    });
  }
};
var Complex = class extends Opaque {
  constructor(real, imaginary) {
    super();
    this.real = real;
    this.imaginary = imaginary;
    this.type = "COMPLEX";
  }
  get parts() {
    return [this.real, this.imaginary];
  }
  print() {
    return `#C(${printTerm(this.real)} ${printTerm(this.imaginary)})`;
  }
};
function known(value) {
  if (value instanceof Unknown) throw value.error;
  return value;
}
var Cons = class extends Opaque {
  constructor(car2, cdr2, origin) {
    super();
    this.car = car2;
    this.cdr = cdr2;
    this.origin = origin;
  }
  get type() {
    return "CONS";
  }
  get parts() {
    return [this.car, this.cdr];
  }
};
var KbCons = class extends Cons {
  constructor(car2, cdr2, whole2, index) {
    super(car2, cdr2, index === 0 ? whole2 : void 0);
    this.whole = whole2;
    this.index = index;
  }
  /** True if both may be copies of one cons. */
  mayBe(other) {
    return this.index === other.index && sameTerm(this.whole, other.whole);
  }
};
var LispArray = class extends Opaque {
  constructor(items, dimensions, traits = {}) {
    super();
    this.items = items;
    this.dimensions = dimensions;
    this.traits = traits;
    this.type = "ARRAY";
  }
  get parts() {
    const { elementType = T, hasFillPointer = false } = this.traits;
    return [String(this.dimensions), elementType, truth2(hasFillPointer), ...this.items];
  }
};
var BUILT_IN = { code: [], scope: void 0 };
var LispFunction = class extends Opaque {
  constructor(name, run, origin) {
    super();
    this.name = name;
    this.run = run;
    this.origin = origin;
    this.type = "FUNCTION";
    this.isMacro = origin?.isMacro ?? false;
  }
  print() {
    return `#<FUNCTION ${this.name}>`;
  }
};
var Structure = class extends Opaque {
  constructor(type, slots, items) {
    super();
    this.type = type;
    this.slots = slots;
    this.items = items;
  }
  get parts() {
    return [...this.slots, ...this.items];
  }
};
var Condition = class extends Opaque {
  constructor(error) {
    super();
    this.error = error;
    this.type = "CONDITION";
  }
  get parts() {
    return ["condition" in this.error ? String(this.error.condition) : "", this.error.message];
  }
  print(readably) {
    return readably ? super.print(readably) : this.error.message;
  }
};

// src/km/lisp/fresh-symbols.ts
var SYMBOLS_MADE = sym("the number of symbols made");
var MARK2 = "\uE000";
var NUMBER2 = new Unknown("the number in a name that GENSYM made, which depends on all that SBCL has compiled");
function freshSymbol(name, { isNumbered }, lisp) {
  const count = Number(lisp.globals.find(SYMBOLS_MADE) ?? 0) + 1;
  lisp.globals.set(SYMBOLS_MADE, count);
  lisp.heap.allocate(8 + (name.length >> 4));
  return uninterned(isNumbered ? name + MARK2 + count : name, String(count));
}
function checkShowsNoGensym(term) {
  if ((typeof term === "string" ? term : nameOf(term)).includes(MARK2)) throw NUMBER2.error;
  for (const item of itemsOf(term)) checkShowsNoGensym(item);
}

// src/km/forms/families/setting-forms.ts
var DONE = [W.T];
var LISP_DATA = [new Unknown("the table that this command answers with")];
var VERSION = [2, 5, 45];
function switching(word, keys, to, answer = DONE) {
  return command(word, (km) => {
    for (const key of keys) km.store.set(key, to === "on");
    return answer;
  });
}
function unsupported(word, why2) {
  return command(`${word} <raw...>`, () => {
    throw new KmError("unsupported", `${word} has no meaning here: ${why2}.`);
  });
}
function saying(word, text, answer = DONE) {
  return command(word, (km) => {
    km.print(`${text}
`);
    return answer;
  });
}
function isLater(wanted) {
  const index = wanted.findIndex((part, i) => part !== VERSION[i]);
  return index >= 0 && wanted[index] > (VERSION[index] ?? -1);
}
var settingForms = [
  switching("fail-noisily", ["failsNoisily"], "on"),
  switching("fail-quietly", ["failsNoisily"], "off"),
  switching("enable-classification", ["classifies", "classifiesByPrototype"], "on", TRUE),
  switching("disable-classification", ["classifies", "classifiesByPrototype"], "off", TRUE),
  switching("enable-installing-inverses", ["installsInverses"], "on", TRUE),
  switching("disable-installing-inverses", ["installsInverses"], "off", TRUE),
  switching("enable-slot-checking", ["checksSlots"], "on"),
  switching("disable-slot-checking", ["checksSlots"], "off"),
  switching("sanity-checks", ["runsSanityChecks"], "on", TRUE),
  switching("no-sanity-checks", ["runsSanityChecks"], "off", TRUE),
  switching("instance-of-is-fluent", ["instanceOfIsFluent", "saysInstanceOfIsFluent"], "on", LISP_DATA),
  switching("instance-of-is-nonfluent", ["instanceOfIsFluent", "saysInstanceOfIsFluent"], "off", LISP_DATA),
  switching("checkkbon", ["checksKb"], "on"),
  command("checkkboff", (km) => {
    const wasOn = km.state.checksKb;
    km.store.set("checksKb", false);
    return wasOn ? NONE : DONE;
  }),
  saying("comments", "km-test makes no running comments. To follow an evaluation, use (trace)."),
  command("nocomments", () => DONE),
  saying("version", `km-test, which answers as KM ${VERSION.join(".")} by Peter Clark and Bruce Porter does.`),
  saying("license", "km-test is free software under the MIT licence.", NONE),
  command("requires-km-version <raw>", (_, [version]) => {
    if (typeof version !== "string" || !/^\d+(\.\d+)*$/.test(version)) {
      throw new KmError("malformed", 'requires-km-version needs a string such as "2.5".');
    }
    if (!isLater(version.split(".").map(Number))) return TRUE;
    const message = `This KB needs KM ${version}, and km-test answers as KM ${VERSION.join(".")}.`;
    throw new KmError("unsupported", message, { isKmsError: true });
  }),
  ...["trace-to-file-on", "trace-to-file-off", "t2f-on", "t2f-off"].map(
    (word) => unsupported(word, "a trace is part of the output")
  ),
  ...["catch-explanations", "show-explanations", "show-explanations-xml"].map(
    (word) => unsupported(word, "use (justify) or (why)")
  )
];

// src/km/forms/families/history-forms.ts
var Stop = class {
  constructor(label) {
    this.label = label;
  }
};
function addStop(km, label) {
  return km.store.journal.addStop(new Stop(label));
}
function undo(km, label = NIL) {
  const stop = km.store.journal.undoTo(
    (found) => found instanceof Stop && (label === NIL || sameTerm(found.label, label))
  );
  if (!(stop instanceof Stop)) return NIL;
  km.marks.clearAll();
  return stop.label;
}
function keepingKb(km, body) {
  const { journal } = km.store;
  return journal.withHistory(true, () => {
    const stop = {};
    journal.addStop(stop);
    try {
      return body();
    } finally {
      journal.undoTo((found) => found === stop);
      km.marks.clearAll();
    }
  });
}
function undoCreations(km) {
  const { store: store2, state } = km;
  const stop = state.creationsStop;
  if (stop === void 0 || store2.journal.isKeepingHistory) {
    km.print("Creations can be undone only after (set-creations-checkpoint), and while (start-logging) is off.\n");
    return NONE;
  }
  const isNew = (frame) => (frame?.knownAt ?? 0) > stop.at;
  const made = store2.allRecords().filter((frame) => isNew(frame) && frame.name.isAnonymous);
  const unwanted = made.filter((frame) => frame.aliases.every((alias) => isNew(store2.peek(alias))));
  for (const { name, binding } of unwanted) if (binding === void 0) eraseFrame(km, name);
  for (const { name, binding } of unwanted) if (binding !== void 0) store2.replaceRecord(new Frame(name));
  store2.set("nameCounter", stop.nameCounter);
  clearContext(km);
  return DONE;
}
function doing2(pattern, act, answer = DONE) {
  return command(pattern, (km) => {
    act(km);
    return answer;
  });
}
var historyForms = [
  doing2("reset-kb", (km) => resetKb(km.store)),
  doing2("store-kb", (km) => km.store.journal.setSpared(km, "storedKb", new Snapshot(km.store)), TRUE),
  command("restore-kb <raw...>", (km) => {
    if (km.storedKb === void 0) km.print("There is no stored KB to restore.\n");
    km.storedKb?.restore(km.store);
    return km.storedKb ? TRUE : NONE;
  }),
  doing2("start-logging <raw...>", (km) => km.store.journal.keepHistory(true)),
  doing2("stop-logging <raw...>", (km) => {
    km.store.journal.keepHistory(false);
    km.store.journal.forgetHistory();
  }),
  form("checkpoint", (km) => {
    addStop(km, W.T);
    return TRUE;
  }),
  form("checkpoint <raw>", (km, [label]) => {
    if (label === NIL) throw new KmError("malformed", "A checkpoint cannot be called NIL.");
    addStop(km, label);
    return TRUE;
  }),
  command("set-checkpoint", (km) => addStop(km, W.T) ? DONE : NONE),
  command("set-checkpoint <raw>", (km, [label]) => addStop(km, km.lisp.evaluate(label)) ? DONE : NONE),
  command("undo", (km) => {
    const label = undo(km);
    km.print(label === NIL ? "There is nothing to undo.\n" : `Took back ${show(label)}.
`);
    return label === NIL ? NONE : TRUE;
  }),
  command("start-creations-logging <raw...>", () => DONE),
  doing2("stop-creations-logging <raw...>", (km) => km.store.setSpared("creationsStop", void 0)),
  doing2(
    "set-creations-checkpoint <raw...>",
    (km) => km.store.setSpared("creationsStop", { nameCounter: km.state.nameCounter, at: km.store.tick() })
  ),
  command("undo-creations <raw...>", undoCreations)
];

// src/km/forms/top-level.ts
var TAKES_NAMES_AS_TYPED = new WordSet("showme showme-all explanation");
var NEVER_UNDONE = new WordSet("showme undo why");
function evaluateTopLevel(km, written2) {
  const { store: store2, state } = km;
  km.goals.forgetDeferred();
  km.meter.startForm();
  if (km.marks.mayHaveAny && (state.metLoop || looksLikeAssertion(written2))) km.marks.clearAll();
  store2.setSpared("metLoop", false);
  if (isFrame(state.prototype)) {
    const before = store2.peek(state.prototype)?.extras.prototypeText ?? NONE;
    store2.setExtras(state.prototype, { prototypeText: [...before, written2] });
  }
  const form3 = TAKES_NAMES_AS_TYPED.has(headOf(written2)) ? written2 : store2.resolve(liftNotes(written2));
  const values3 = km.evaluate(form3, state.failsNoisily ? REQUIRED : OPTIONAL);
  if (km.variables.has(SYMBOLS_MADE) && km.openFiles.length === 0) checkShowsNoGensym(list([km.output, ...values3]));
  if (isSlotQuery(form3)) store2.setSpared("lastAnswer", values3);
  return values3;
}
function evaluateAtPrompt(km, form3) {
  km.unclassified = [];
  km.store.setSpared("installsInverses", true);
  if (!NEVER_UNDONE.has(headOf(form3))) addStop(km, form3);
  return evaluateTopLevel(km, form3);
}

// src/km/forms/loader.ts
var RENAMING_TABLE = sym("symbol-renaming-table");
var ARROW = sym("->");
function readRenaming(table) {
  if (isQuoted(table)) return readRenaming(table.items[1]);
  const rows2 = (table instanceof List ? table.items : [table]).map((row) => {
    const [from2, arrow, to, extra] = row instanceof List ? row.items : [];
    if (from2 instanceof Sym && arrow === ARROW && to !== void 0 && extra === void 0) return [from2, to];
    throw new KmError("malformed", `${show(row)} is not of the form (Old -> New).`);
  });
  return new Map(rows2.reverse());
}
function findFile(km, name) {
  const saved = km.savedFiles.get(name);
  if (saved) return new Source(name, saved.text);
  const from2 = km.place?.source.file;
  return km.host.readFile?.(name, from2 !== void 0 && km.savedFiles.has(from2) ? void 0 : from2);
}
function formsOf(km, source, reading) {
  const report2 = (problem) => {
    if (km.loadReporter === void 0) {
      const code2 = problem.code === "top-level-nil" ? problem.code : "syntax";
      throw new KmError(code2, problem.message, { fix: problem.fix, span: spanOf(problem, source) });
    }
    km.loadReporter.problem(problem);
  };
  return reading ? replay(reading, report2) : readForLoading(source, report2);
}
function spanOf({ line, excerpt }, source) {
  return excerpt ? { source: new Source(source.file, excerpt.text, line), offset: excerpt.caret } : { source, offset: 0 };
}
function loadSource(km, source, options = {}) {
  if (km.openFiles.includes(source.file)) {
    throw new KmError("file", `${source.file} loads itself: ${[...km.openFiles, source.file].join(" loads ")}.`);
  }
  const { place: place2, renaming } = km;
  km.store.journal.setSpared(km, "charactersLoaded", km.charactersLoaded + source.text.length);
  km.openFiles.push(source.file);
  km.renaming = options.renaming ?? renaming;
  try {
    km.store.journal.withHistory(false, () => {
      km.unclassified = [];
      km.store.set("installsInverses", true);
      if (km.state.situation !== W.Global) enter(km, W.Global);
      loadForms(km, source, options);
      km.marks.clearAll();
    });
  } finally {
    km.openFiles.pop();
    km.place = place2;
    km.renaming = renaming;
  }
}
function loadForms(km, source, options) {
  const { patterns, expandsInstances, isVerbose, reading } = options;
  const { depth } = km.goals;
  let { renaming } = km;
  const rename = (name) => renaming?.get(name) ?? name;
  for (const form3 of formsOf(km, source, reading)) {
    km.place = form3.span;
    const { writtenFacts } = km.state;
    try {
      km.meter.step();
      const term = renaming ? replaceNames(form3.term, Trait.any, rename) : form3.term;
      if (isHeaded(term, RENAMING_TABLE) && term.items.length === 2) renaming = readRenaming(term.items[1]);
      else if (patterns?.some((pattern) => matchPattern(term, pattern)) ?? true) {
        if (isVerbose) km.print(`KM> ${written(term)}
`);
        const values3 = evaluateTopLevel(km, term);
        if (isVerbose) printValues(km, values3);
        if (expandsInstances || km.inPrototypeMode) expandInstances(km, values3);
      }
    } catch (thrown) {
      const error = recover(km, thrown, depth);
      if (km.loadReporter === void 0 || isFatal(error)) throw error;
      if (!form3.isCutShort) km.loadReporter.failure(form3, error);
    }
    if (km.loadReporter === void 0) continue;
    km.loadReporter.loaded(writtenFacts);
    if (km.passedError) km.loadReporter.failure(form3, km.passedError);
    km.passedError = void 0;
  }
}

// src/km/lisp/errors.ts
var LispError = class extends KmError {
  constructor(message, condition = "SIMPLE-ERROR", fix) {
    super("lisp", message, fix === void 0 ? {} : { fix });
    this.condition = condition;
  }
};
function wrongType(value, expected) {
  if (value instanceof Unknown) return value.error;
  if (value instanceof Complex) return outsideSubset("such use of a complex number");
  return new LispError(`Lisp expected ${expected}, but got ${sketch(value)}.`, "TYPE-ERROR");
}
function malformed(code2, expected) {
  const found = code2 === void 0 ? "nothing" : sketch(code2);
  return new LispError(`This Lisp code has ${found} where ${expected} belongs.`, "PROGRAM-ERROR");
}
function wrongArgumentCount(name, count, min, max) {
  let range = `${min} to ${max}`;
  if (max === Number.POSITIVE_INFINITY) range = `at least ${min}`;
  else if (min === max) range = String(min);
  const plural = range.endsWith(" 1") || range === "1" ? "" : "s";
  return new LispError(`${name} takes ${range} argument${plural}, but got ${count}.`, "PROGRAM-ERROR");
}
var REACH_THE_MACHINE = /^(OPEN|WITH-OPEN-(FILE|STREAM)|LOAD|DIRECTORY|(PROBE|DELETE|RENAME|COMPILE)-FILE|RUN-(PROGRAM|SHELL-COMMAND)|READ(-LINE|-CHAR)?|(POSIX-)?GETENV|EXIT|QUIT|SLEEP|#P)$/;
var ALLOW_REDEFINITION = "; km-test allow lisp-redefinition: the reason";
function needsLisp(name, isOriginals) {
  let lack = isOriginals ? "is not in the sandbox" : "is not defined";
  if (REACH_THE_MACHINE.test(name)) lack = "is not in the sandbox, which has no files or processes";
  return new KmError("needs-lisp", `The Lisp function ${name} ${lack}.`, {
    lispName: name,
    fix: wayToSupply(name, isOriginals)
  });
}
function wayToSupply(name, isOriginals) {
  if (name === "LOAD" || name === "DIRECTORY") return "List the files under kb instead.";
  if (!isOriginals) return `Define ${name} in a .lisp file, and list that file under kb.`;
  return `Define a stand-in for ${name} in a .lisp file for km-test alone, below the comment "${ALLOW_REDEFINITION}".`;
}
function outsideSubset(feature) {
  return new KmError("needs-lisp", `The Lisp subset has no ${feature}.`, {
    lispName: feature,
    fix: "Write the function without it in a .lisp file, and list that file under kb."
  });
}
function sketch(value, depth = 3) {
  if (!(value instanceof Cons || value instanceof List && value.items.length > 0)) {
    const text = printTerm(value);
    return text.length > 60 ? `${text.slice(0, 57)}...` : text;
  }
  if (depth === 0) return "(...)";
  const items = value instanceof List ? value.items.slice(0, 7) : [];
  let rest = value;
  for (; rest instanceof Cons && items.length < 7; rest = rest.cdr) items.push(rest.car);
  const shown = items.map((item, index) => index < 6 ? sketch(item, depth - 1) : "...");
  if (!(rest instanceof Cons || rest instanceof List)) shown.push(".", sketch(rest));
  return `(${shown.join(" ")})`;
}

// src/km/lisp/code.ts
var SETF = sym("SETF");
function itemsOf2(code2, expected = "a list") {
  if (code2 instanceof List) return code2.items;
  throw malformed(code2, expected);
}
function variableName(code2) {
  if (code2 instanceof Sym && !code2.isKeyword && code2.name !== "T") return code2;
  throw malformed(code2, "the name of a variable");
}
function functionName(code2) {
  if (code2 instanceof Sym) return code2;
  if (startsWith(code2, SETF) && code2.items[1] instanceof Sym) return setterName(code2.items[1]);
  throw malformed(code2, "the name of a function");
}
function setterName(getter) {
  return sym(`(SETF ${getter.name})`);
}
function bindingParts(code2) {
  const [name, initial = NIL, more] = code2 instanceof List ? code2.items : [code2];
  return [variableName(name), initial, more];
}
function form2(operator, ...args) {
  return list([sym(operator), ...args]);
}
function progn(body) {
  return list([sym("PROGN"), ...body]);
}
function bareName(name) {
  return name.isKeyword ? name.name.slice(1) : uninternedName(name) ?? name.name;
}

// src/km/lisp/arguments.ts
function asNumber(value) {
  if (isNumber(value)) return value;
  throw wrongType(value, "a number");
}
function asInteger(value) {
  if (isInteger(value)) return BigInt(value);
  throw wrongType(value, "an integer");
}
function asIndex(value, max = Number.POSITIVE_INFINITY) {
  if (typeof value === "number" && value >= 0 && value <= max) return value;
  if (max < 0) throw wrongType(value, "an index into a sequence that has items");
  throw wrongType(value, Number.isFinite(max) ? `an index from 0 to ${max}` : "an integer of 0 or more");
}
function asCons(value) {
  if (value instanceof Cons) return value;
  throw wrongType(value, "a list that is not empty");
}
function asSymbol(value) {
  if (value instanceof Sym) return value;
  throw wrongType(value, "a symbol");
}
function asCharacter(value) {
  if (value instanceof Character) return value.text;
  throw wrongType(value, "a character");
}
function asString(value) {
  if (value instanceof LispString) return value.text;
  throw wrongType(value, "a string");
}
function asText(value) {
  if (value instanceof Sym) return bareName(value);
  if (value instanceof Character) return value.text;
  return value === NIL ? "NIL" : asString(value);
}
function car(value) {
  if (value instanceof Cons) return value.car;
  if (value === NIL) return NIL;
  throw wrongType(value, "a list");
}
function cdr(value) {
  return value instanceof Cons ? value.cdr : car(value);
}
function keywords(args, allowed) {
  const found = {};
  for (let i = 0; i < args.length; i += 2) {
    const key = allowed.find((name) => nameOf(args[i]) === `:${name.toUpperCase()}`);
    if (key === void 0) throw unknownKeyword(args[i], allowed);
    if (i + 1 === args.length) throw new LispError(`No value follows ${sketch(args[i])}.`, "PROGRAM-ERROR");
    found[key] ??= args[i + 1];
  }
  return found;
}
function unknownKeyword(key, allowed) {
  const known2 = allowed.map((name) => `:${name.toUpperCase()}`).join(", ");
  return new LispError(`This Lisp function takes no ${sketch(key)}. Its keywords are: ${known2}.`, "PROGRAM-ERROR");
}
function bounds(length2, start, end) {
  const last = isTrue2(end) ? asIndex(end, length2) : length2;
  return [start === void 0 ? 0 : asIndex(start, last), last];
}

// src/km/forms/lisp-bridge/interface-row.ts
var ONLY_NIL = /* @__PURE__ */ new Set([
  "target",
  "rewritep",
  "slot-of-interest",
  "enforce-constraints",
  "path-so-far",
  "retain-commentsp",
  "ignore-prototypes",
  "including-extra-slots",
  "without-bookkeeping",
  "htmlify"
]);
function callRow(km, name, row, args) {
  const [min, max, run, allowed] = row;
  if (args.length < min || args.length > max && allowed === void 0) {
    throw wrongArgumentCount(name.name, args.length, min, max);
  }
  const options = keywords(args.slice(max), allowed ?? []);
  for (const [key, value] of Object.entries(options)) {
    if (ONLY_NIL.has(key) && value !== NIL) throw outsideSubset(`${name.name} with :${key.toUpperCase()}`);
  }
  return run(km, args.slice(0, max), options);
}
function lispBoolean(holds2) {
  return holds2 ? W.T : NIL;
}
function nameIn(term) {
  if (term instanceof Sym) return term;
  throw new KmError("lisp", `${show(term)} is not a name.`);
}
function itemsIn(term) {
  if (term instanceof List) return term.items;
  throw new KmError("lisp", `${show(term)} is not a list.`);
}
function situationIn(km, term) {
  return term === void 0 ? km.state.situation : nameIn(km.store.resolve(term));
}

// src/km/forms/lisp-bridge/unobeyed-variables.ts
function withValues(check, text) {
  const items = itemsOf(readTerm(`(${text})`));
  return items.flatMap(
    (name, i) => name instanceof Sym && i % 2 === 0 ? [[name, { value: items[i + 1], check }]] : []
  );
}
function refusal({ name }, value, fix) {
  const message = `Setting ${name} to ${show(value)} can change KM's answers, and km-test cannot follow it.`;
  return new KmError("unsupported", message, { fix });
}
var keepsValue = (_, name, value, own) => {
  if (sameTerm(value, own)) return;
  const advice = own instanceof Unknown ? "Leave it alone." : `Leave it at ${show(own)}.`;
  throw refusal(name, value, `${advice} If the variable is meant to be your own, give it another name.`);
};
var isNeverSet = (_, { name }) => {
  throw new LispError(`${name} is a constant of KM's.`);
};
function unknownValue({ name }) {
  return new Unknown(`the value of ${name}, which belongs to the original's own workings`);
}
var HARMLESS = withValues(
  void 0,
  `
  *ALLOW-UNUNIFY* NIL  *CLASSIFY-SLOTLESS-INSTANCES* T  *COMPILE-HANDLERS* T
  *COMPILED-HANDLERS-FILE* "compiled-handlers.lisp"  *FLUENT-INSTANCE-MARKER-STRING* "_Some"  *HTML-ACTION* "frame"
  *HTML-WINDOW* ""  *INDENT-LEVEL* 0  *INFERENCE-REPORT-FREQUENCY* NIL  *PRINT-EXPLANATIONS* NIL
  *PROTOTYPE-EXPLANATION-TYPES-TO-SAVE* NIL  *REPORT-EXPLANATION-CLONE-WARNINGS* NIL  *RESET-STATISTICS-ENABLED* T
  *SEE-UNIFICATIONS* NIL  *SHOW-INFERENCE-NUMBERS* NIL  *SILENT-SPYPOINTS-LOG* NIL  *SILENT-SPYPOINTS-STACK* NIL
  *STATS* NIL  *TMP-COUNTER* 0  *TRACE-FILE* "%trace.km"  *TRACE-GOAL-STACK* NIL  *TRACE-MERGE-PROTOTYPE-VALS* NIL
  *TRACE-PROTOTYPE-ASSERTIONS* NIL  *TRACE-RULES* NIL  *TRACE-UNIFY-IN-PROTOTYPE* NIL  *USER-HAS-BEEN-WARNED* NIL
  *USING-KM-PACKAGE* NIL  *YEAR* "2015"  *SHOW-COMMENTS* NIL  *PRINT-RIGHT-MARGIN* NIL  *PRINT-MISER-WIDTH* NIL
  *PRINT-LINES* NIL  *LOAD-VERBOSE* NIL  *LOAD-PRINT* NIL  *COMPILE-VERBOSE* T  *COMPILE-PRINT* NIL  *READ-EVAL* T`
);
var COUNTERS = syms(`
  *PROFILING* *SPOT-RUNTIME* *SPYPOINTS* *STATISTICS-CLASSIFICATION-INFERENCES* *STATISTICS-CLASSIFICATIONS-ATTEMPTED*
  *STATISTICS-CLASSIFICATIONS-SUCCEEDED* *STATISTICS-CPU-TIME* *STATISTICS-KB-ACCESS* *STATISTICS-MAX-DEPTH*
  *STATISTICS-QUERY-DIRECTED-INFERENCES* *STATISTICS-SKOLEMS* *STATISTICS-UNIFICATIONS* *SUSPENDED-TRACE* *TRACE*
  *TRACE-CLASSIFY* *TRACE-CONSTRAINTS* *TRACE-OTHER-SITUATIONS* *TRACE-SUBSUMES* *TRACE-UNIFY*`).map(
  (name) => [name, { value: unknownValue(name) }]
);
var FIXED = withValues(
  keepsValue,
  `
  *ADD-CLONED-FROM-LINKS* T  *APPEND-STREAM* T  *CLASSES-TO-NEVER-HEURISTICALLY-MERGE* NIL
  *CLONE-BUILT-FROM-SLOT* clone-built-from  *DEFAULT-IGNORE-ADDED-AT-EXPLANATIONS* NIL
  *DEFAULT-KM-BEHAVIOR-FOR-EXPAND-TEXT* T  *DEREFERENCE-EXPLANATIONS-DURING-CLONING* T  *DEREFERENCING-ON* T
  *EXCLUDE-EXPLANATIONS-FOR-PROTOTYPE-SLOTS* NIL  *EXPAND-ESSENTIALS* T  *FAST-DELETE-FRAME-STRUCTURE* NIL
  *FORCE-WITH-CLONED-FROM* NIL  *INFINITY* 999999  *INTERACTIVE-PRECONDITIONS* NIL  *INTERACTIVE-TRACE* NIL
  *INVERSE-SUFFIX* "-of"  *KM-VERSION-STR* "2.5.45"  *LENGTH-OF-INVERSE-SUFFIX* 3  *MAX-CONCAT-LENGTH* 100
  *MAXDEPTH* 9999  *NEW-TRIPLE-CLONED-FROM-ORIGINALLY* T  *NODES-CLONED-TO-CACHING* NIL  *NOSPACE-STRING* "nospace"
  *PROPOGATE-EXPLANATIONS-TO-CLONES* T  *PROTO-MARKER-STRING* "_Proto"  *RECORD-EXPLANATIONS-FOR-CLONES* T
  *REMOVE-TEMPORARY-VIA-BACKTRACKING* T  *SEE-STREAM* T  *SLOTS-TO-NEVER-HEURISTICALLY-MERGE* NIL
  *SUBSLOT-COMMENT-TAG* [subslot-reasoning]  *TELL-STREAM* T  *TRACE-TO-FILE?* NIL  *VAR-MARKER-STRING* "_"
  *VERBOSE-NUMBER-TO-TEXT* NIL  *PRINT-PRETTY* NIL  *PRINT-CASE* :UPCASE  *PRINT-BASE* 10  *PRINT-RADIX* NIL
  *PRINT-LENGTH* NIL  *PRINT-LEVEL* NIL  *PRINT-CIRCLE* NIL  *PRINT-ESCAPE* T  *PRINT-READABLY* NIL  *PRINT-ARRAY* T
  *PRINT-GENSYM* T  *READ-BASE* 10  *READ-SUPPRESS* NIL  *READ-DEFAULT-FLOAT-FORMAT* SINGLE-FLOAT
  *CONSTRAINT-KEYWORDS* (must-be-a mustnt-be-a <> possible-values excluded-values constraint no-inheritance retain-expr
    at-least at-most exactly set-constraint sometimes set-filter)`
);
var CONSTANTS = withValues(
  isNeverSet,
  `
  *BUILT-IN-SEQ-AGGREGATION-SLOTS* NIL  *BUILT-IN-SUBSLOTS* NIL  *CHECKPOINT* CHECKPOINT
  *CLASSIFY-IN-LOCAL-SITUATIONS* T  *COMMENT-MARKER-CHAR* #\\[  *DEFAULT-DEFAULT-FLUENT-STATUS* *Fluent
  *DEFAULT-FAIL-MODE* FAIL  *GLOBAL-SITUATION* *Global  *IGNORE-ITEMS* NIL  *INDENT-INCREMENT* 3  *PRUNE-POINTS* NIL
  *VAR-MARKER-CHAR* #\\_`
);
var WORKINGS = syms(`
  *ADDITIONAL-KEYWORDS* *ALL-FACETS* *AM-CLASSIFYING* *AM-REASONING* *ANNOTATED-CONSTRAINTS* *BINDINGS*
  *BREAK-ON-SIGNALS* *BUILT-IN-AGGREGATION-SLOTS* *BUILT-IN-ATOMIC-VALS-ONLY-SLOTS* *BUILT-IN-BAG-AGGREGATION-SLOTS*
  *BUILT-IN-CLASSES* *BUILT-IN-CLASSES-WITH-NONFLUENT-INSTANCES-RELATION* *BUILT-IN-COMBINE-VALUES-BY-APPENDING-SLOTS*
  *BUILT-IN-FRAMES* *BUILT-IN-INERTIAL-FLUENT-SLOTS* *BUILT-IN-INSTANCE-OF-LINKS* *BUILT-IN-INSTANCES*
  *BUILT-IN-INVERSE2S* *BUILT-IN-INVERSES* *BUILT-IN-MULTIVALUED-SLOTS* *BUILT-IN-NON-FLUENT-SLOTS*
  *BUILT-IN-NON-INERTIAL-FLUENT-SLOTS* *BUILT-IN-NONFLUENT-LOOKUP-ONLY-SLOTS* *BUILT-IN-SET-AGGREGATION-SLOTS*
  *BUILT-IN-SINGLE-VALUED-SLOTS* *BUILT-IN-SLOTS* *BUILT-IN-SLOTS-WITH-CONSTRAINTS* *BUILT-IN-SUPERCLASS-LINKS*
  *CASE-PRESERVING-READTABLE* *CATCH-EXPLANATIONS* *CATCH-NEXT-EXPLANATIONS* *CLONED-HASH* *CONSTRAINT-SLOTS*
  *CREATIONS* *CURRENT-RENAMING-ALIST* *DECOMMENT-TOP-LEVEL-ONLY-HEADWORDS* *DEFAULT-BUILT-IN-INERTIAL-FLUENT-SLOTS*
  *DEFAULT-PATHNAME-DEFAULTS* *DEFERRED-UNIFICATIONS* *DELETED-FRAMES* *DEPTH* *DOWNCASE-KM-LISP-EXPRS*
  *END-OF-SENTENCE-CHARS* *EQUALITY-RELATIONS* *ERROR-STRUCTURES* *ERRORS* *EXPLANATIONS*
  *FAILED-UNIFICATION-ATTEMPTS* *FEATURES* *FILENAME-EXTENSIONS* *GENSYM-COUNTER* *GOAL-STACK* *HISTORY*
  *INEQUALITY-RELATIONS* *INSTANCES-BEING-UNIFIED* *INTERNAL-LOGGING* *KB-OBJECTS* *KM-BEHAVIOR-PARAMETERS*
  *KM-FIXED-PARAMETERS* *KM-HANDLER-ALIST* *KM-HANDLER-ALIST1* *KM-HANDLER-ALIST2* *KM-HANDLER-FUNCTION*
  *KM-LISP-EXPRS* *KM-PROFILE-START-CPU* *KM-PROFILE-TOTAL-CPU* *KM-PROFILE-TOTAL-ENTRIES* *KM-RUNTIME-VARIABLES*
  *KM-STATE-PARAMETERS* *LOAD-PATHNAME* *LOAD-TRUENAME* *LOADSAVE-COMMANDS-WITH-KEYWORDS* *LOGGING-CREATIONS*
  *LOOPING* *MACROEXPAND-HOOK* *MODULES* *NEQ-SLOTS* *NEWLINE-STR* *NEWLINE-STRING* *NO-DECOMMENT-HEADWORDS*
  *NODE-RESULT-HASH* *NODE-VISITED-HASH* *NODES-CLONED-TO-KEYS* *NON-INVERSE-RECORDING-CONCEPT*
  *NON-INVERSE-RECORDING-SLOT* *NOTED-DONE* *NULL-BINDING* *NULL-BINDINGS* *OBJ-STACK* *PARTIALLY-INCLUDED-PROTOTYPE*
  *POSTPONED-CLASSIFICATIONS* *PRINT-PPRINT-DISPATCH* *PROTOTYPE-SLOTS-NOT-TO-SAVE-TO-FILE* *RANDOM-STATE*
  *RESERVED-KEYWORDS* *SET-CONSTRAINT-KEYWORDS* *SLOTS-NOT-TO-CLONE-FOR* *SLOTS-SLOTS*
  *SLOTS-WITH-NONPARTICIPANT-SKOLEMS* *SPECIAL-SYMBOL-ALIST* *STORED-KB* *STRUCTURED-LIST-VAL-KEYWORDS*
  *SUBSLOT-COMMENT* *T-PACKAGE* *T-READTABLE* *UNSTACKABLE-KB-INSTANCES* *VAL-CONSTRAINT-KEYWORDS*
  *VALID-CARDINALITIES* *VALID-FLUENT-STATUSES* *WARNINGS* *WHITESPACE-CHARS*`).map(
  (name) => [name, { value: unknownValue(name), check: keepsValue }]
);
function kbHas({ store: store2 }, test2) {
  return store2.everyRecord().some(
    (frame) => [frame, ...frame.layers?.values() ?? []].some(
      (layer) => FACETS.some(
        (facet) => cellsOf(layer, facet).some((cell) => store2.valuesIn(cell).some((value) => test2(value, cell.slot)))
      )
    )
  );
}
function usesSlot(names2) {
  const slots = new WordSet(names2);
  return (km) => kbHas(km, (_, slot) => slots.has(slot));
}
function hasDefinitions({ store: store2 }) {
  return store2.everyRecord().some(({ extras }) => extras.definedClasses?.length || extras.definedInstances?.length);
}
var SHORTCUTS = Object.entries({
  DEFINITIONS: hasDefinitions,
  "PROTOTYPE-DEFINITIONS": (km) => kbHas(km, (value, slot) => slot.name === "prototype-scope" && value instanceof List),
  PROTOTYPES: usesSlot("prototype-of"),
  SUBSLOTS: usesSlot("subslots superslots"),
  TAGS: usesSlot("called uniquely-called"),
  CONSTRAINTS: (km) => kbHas(km, (value) => isConstraint(value)),
  DEFAULTS: (km) => kbHas(km, (value) => isHeaded(value, sym(":default")))
}).map(([kind, hasSome]) => {
  const name = sym(`*ARE-SOME-${kind}*`);
  const check = (km, _, value) => {
    if (value === NIL && hasSome(km)) throw refusal(name, value, "The KB has some, so leave it at T.");
  };
  return [name, { value: unknownValue(name), check }];
});
var UNOBEYED_VARIABLES = new Map([
  ...HARMLESS,
  ...COUNTERS,
  ...FIXED,
  ...CONSTANTS,
  ...WORKINGS,
  ...SHORTCUTS
]);

// src/km/forms/lisp-bridge/variables.ts
function variable(key, toTerm, fromTerm) {
  return {
    get: (km) => toTerm(km.state[key]),
    set(km, term) {
      const value = fromTerm(term);
      if (value !== void 0) km.store.set(key, value);
      return value !== void 0;
    }
  };
}
var same = (value) => value;
var flag = (key) => variable(key, lispBoolean, (term) => term !== NIL);
var anyTerm = (key) => variable(key, same, same);
var terms = (key) => variable(key, list, (term) => term instanceof List ? term.items : void 0);
var SAVED = {
  "*RECURSIVE-CLASSIFICATION*": flag("recursiveClassification"),
  "*INDIRECT-CLASSIFICATION*": flag("indirectClassification"),
  "*CLASSIFICATION-ENABLED*": flag("classifies"),
  "*PROTOTYPE-CLASSIFICATION-ENABLED*": flag("classifiesByPrototype"),
  "*USE-INHERITANCE*": flag("inherits"),
  "*USE-PROTOTYPES*": flag("usesPrototypes"),
  "*RECURSIVE-PROTOTYPES*": flag("recursivePrototypes"),
  "*EAGERLY-UNIFY-PROTOTYPES*": flag("unifiesPrototypesEagerly"),
  "*UNCLONABLE-SLOTS*": terms("unclonableSlots"),
  "*SANITY-CHECKS*": flag("runsSanityChecks"),
  "*SLOT-CHECKING-ENABLED*": flag("checksSlots"),
  "*CHECK-KB*": flag("checksKb"),
  "*COERCE-UNDECLARED-SLOTS*": flag("coercesSlots"),
  "*MAX-PADDING-INSTANCES*": anyTerm("maxPadding"),
  "*TOLERANCE*": anyTerm("tolerance"),
  "*OUTPUT-PRECISION*": anyTerm("outputPrecision"),
  "*KM-DEPTH-LIMIT*": anyTerm("depthLimit"),
  "*LINEAR-PATHS*": flag("linearPaths"),
  // KM quirk: this only reports what the command of that name did. Setting it steers nothing.
  "*INSTANCE-OF-IS-FLUENT*": flag("saysInstanceOfIsFluent"),
  "*DEFAULT-FLUENT-STATUS*": anyTerm("defaultFluentStatus"),
  "*PROJECT-CACHED-VALUES-ONLY*": flag("projectsCachedOnly"),
  "*RECORD-EXPLANATIONS*": anyTerm("recordsReasons"),
  "*RECORD-SOURCES*": flag("recordsSources"),
  "*JUSTIFY-LEAVES*": flag("justifiesLeaves"),
  "*START-JUSTIFICATIONS-WITH-BECAUSE*": flag("justifiesWithBecause"),
  "*ADD-COMMENTS-TO-NAMES*": flag("commentsNames"),
  "*BUILT-IN-REMOVE-SUBSUMERS-SLOTS*": terms("mostSpecificSlots"),
  "*BUILT-IN-REMOVE-SUBSUMEES-SLOTS*": terms("mostGeneralSlots"),
  "*ACTIVE-OBJ-STACK*": flag("keepsContextActive"),
  "*CALLED-FORCES-UNIFICATION*": flag("tagsForceUnification"),
  "*KM-GENSYM-COUNTER*": variable("nameCounter", same, (term) => typeof term === "number" ? term : void 0),
  "*VISIBLE-THEORIES*": terms("visibleTheories"),
  "*CURR-PROTOTYPE*": anyTerm("prototype"),
  "*CURR-SITUATION*": variable("situation", same, (term) => isFrame(term) ? term : void 0),
  "*CLASSES-USING-ASSERTIONS-SLOT*": terms("classesWithAssertions"),
  "*AM-IN-SITUATIONS-MODE*": flag("inSituationsMode")
};
var UNSAVED = {
  "*ON-ERROR*": {
    get: (km) => km.state.onError,
    set(km, value) {
      if (value !== km.state.onError) km.store.set("onErrorOrigin", { span: km.place });
      km.store.set("onError", value);
      return true;
    }
  },
  "*DEFAULT-CARDINALITY*": variable(
    "defaultCardinality",
    same,
    (term) => CARDINALITIES.members.find((name) => name === term)
  ),
  "*MULTIDEPTH-PATH-DEFAULT-SEARCHDEPTH*": anyTerm("searchDepth"),
  "*TOP-LEVEL-FAIL-MODE*": variable(
    "failsNoisily",
    (isNoisy) => sym(isNoisy ? "ERROR" : "FAIL"),
    (term) => term === sym("ERROR")
  ),
  "*DEVELOPER-MODE*": flag("justifiesWithRules"),
  "*OVERRIDING-IN-PROTOTYPES*": flag("overridesInPrototypes"),
  "*USE-NO-INHERITANCE-FLAG*": flag("obeysNoInheritance"),
  "*NO-HEURISTIC-UNIFICATION*": flag("skipsHeuristics"),
  "*LESS-AGGRESSIVE-CONSTRAINT-CHECKING*": flag("checksStoredValuesOnly"),
  "*REMOVE-VIOLATING-INSTANCES*": flag("removesViolators"),
  "*INSTALLING-INVERSES-ENABLED*": flag("installsInverses"),
  "*USER-DEFINED-INFIX-OPERATORS*": terms("infixOperators"),
  "*SILENT-SPYPOINTS*": variable("silentSpyPoints", list, (term) => {
    if (!itemsOf(term).every(isSlotQuery))
      throw outsideSubset("silent spy points but those of the form (the slot of frame)");
    return term instanceof List ? term.items : void 0;
  }),
  "*LAST-QUESTION*": anyTerm("lastQuestion"),
  "*LAST-ANSWER*": terms("lastAnswer"),
  "*LOGGING*": {
    get: (km) => lispBoolean(km.store.journal.isKeepingHistory),
    set(km, value) {
      km.store.journal.keepHistory(value !== NIL);
      return true;
    }
  }
};
var BY_NAME2 = new Map(Object.entries({ ...SAVED, ...UNSAVED }).map(([name, entry]) => [sym(name), entry]));
var SPY_LOG = sym("*SILENT-SPYPOINTS-LOG*");
function kmVariables() {
  const readable = [...UNOBEYED_VARIABLES].filter(([, { value }]) => !(value instanceof Unknown));
  return [...BY_NAME2.keys(), ...readable.map(([name]) => name)];
}
function isKmVariable(name) {
  return BY_NAME2.has(name) || UNOBEYED_VARIABLES.has(name);
}
function readVariable2(km, name) {
  km.store.reads?.note(name, Aspect.lisp);
  return BY_NAME2.get(name)?.get(km) ?? km.variables.get(name) ?? UNOBEYED_VARIABLES.get(name)?.value;
}
function writeVariable(km, name, value, change = "lasting") {
  const { journal } = km.store;
  const setting = BY_NAME2.get(name);
  const unobeyed = UNOBEYED_VARIABLES.get(name);
  if (value === void 0 && (setting || unobeyed))
    throw new KmError("unsupported", `KM needs ${name.name} to have a value.`);
  if (unobeyed && value !== void 0 && !(value instanceof Unknown)) unobeyed.check?.(km, name, value, unobeyed.value);
  if (unobeyed?.value instanceof Unknown) return;
  const set = () => {
    if (setting) return setting.set(km, value ?? NIL);
    journal.setEntry(km.variables, name, value);
    return true;
  };
  const isLogged = change === "undoable" || name.name === "*LOGGING*";
  const isAccepted = isLogged ? set() : journal.withHistory(false, set);
  if (isAccepted) return;
  throw new KmError("wrong-type", `${name.name} cannot be ${show(value ?? NIL)}.`);
}
function savedVariables(km) {
  return Object.entries(SAVED).map(([name, entry]) => [sym(name), entry.get(km)]);
}
var STATE = /^\*(KM-GENSYM-COUNTER|CURR-.*|CLASSES-USING-.*|LAST-.*|USER-DEFINED-.*|AM-IN-.*)\*$/;
function isSetting(name) {
  return BY_NAME2.has(name) && !STATE.test(name.name);
}
function settingValues(km) {
  return new Map([...BY_NAME2].filter(([name]) => isSetting(name)).map(([name, entry]) => [name, entry.get(km)]));
}

// src/km/forms/printing/frame-text.ts
var EMPTY_LIST = sym("()");
var OPENINGS = {
  own: ["", "has"],
  member: ["every ", "has"],
  ownDefinition: ["", "has-definition"],
  memberDefinition: ["every ", "has-definition"]
};
function mapTerms(term, replace2) {
  return replace2(term) ?? (term instanceof List ? list(term.items.map((item) => mapTerms(item, replace2))) : term);
}
function termText(term) {
  const shown = mapTerms(withWrittenTags(term), (part) => part === NIL ? EMPTY_LIST : void 0);
  return printTerm(shown, { name: (name) => name === EMPTY_LIST ? name.name : void 0 });
}
function assertionText(km, frame, facet, layer, fillers) {
  const [prefix, verb] = OPENINGS[facet];
  const margin = layer === W.Global ? "" : "  ";
  const lines = fillers.map(({ slot, values: values3 }) => {
    const opening = `
${margin}  (${termText(slot)} (`;
    return `${opening}${values3.map(termText).join(`
${" ".repeat(opening.length - 1)}`)}))`;
  });
  const text = `${margin}(${prefix}${termText(frame)} ${verb} ${lines.join("")})`;
  return layer === W.Global ? `${text}

` : `(${km.isTheory(layer) ? "in-theory" : "in-situation"} ${termText(layer)}
${text})

`;
}
function layerText(km, frame, layer) {
  const texts = FACETS.map((facet) => {
    const fillers = km.store.fillers(frame, layer, facet).filter(({ slot }) => slot !== W.assertions).map(({ slot, values: values3 }) => ({ slot, values: km.equality.distinct(values3) }));
    return fillers.length === 0 ? "" : assertionText(km, frame, facet, layer, fillers);
  });
  return texts.join("");
}
function prototypeText(km, className) {
  const texts = km.store.read(className, W.prototypes).map((root2) => {
    const forms = km.store.resolveAll(km.store.find(root2)?.extras.prototypeText ?? NONE);
    return `
;;; Prototype ${termText(root2)} defined by:
${forms.map((form3) => `${termText(form3)}
`).join("")}`;
  });
  return texts.length === 0 ? "" : `#|${texts.join("")}|#

`;
}
function everySituationText(km, className) {
  if (!km.taxonomy.isSubclass(className, W.Situation)) return "";
  const asWritten = (part) => {
    if (isHeaded(part, UNQUOTE) && part.items[1] === W.Self) return W.TheSituation;
    return part === W.SubSelf ? W.Self : void 0;
  };
  return splitSets(km.store.read(className, W.assertions, W.Global, "member")).flatMap((set) => set.items.filter(isQuoted)).map(
    ({ items }) => `(in-every-situation ${termText(className)}
  ${termText(mapTerms(withWrittenTags(items[1]), asWritten))})

`
  ).join("");
}
function wholeView(km) {
  return { situations: knownSituations(km), theories: knownTheories(km) };
}
function frameText(km, frame, { situations, theories }) {
  const inLayers = (layers) => {
    const used = layers.filter((layer) => km.store.peek(frame)?.layers?.has(layer));
    return used.map((layer) => layerText(km, frame, layer)).join("");
  };
  const global = situations.includes(W.Global) ? layerText(km, frame, W.Global) : "";
  return global + prototypeText(km, frame) + inLayers(theories) + everySituationText(km, frame) + inLayers(situations);
}

// src/km/forms/printing/kb-text.ts
var SAVED_KB_HEADING = ";;; A saved knowledge base, for KM 2.5.45.";
function loadingRank(km, name) {
  const classes = km.store.read(name, W.instanceOf);
  const tests = [W.Slot, W.Theory, W.Situation].flatMap((kind) => [
    km.taxonomy.isSubclass(name, kind),
    kind !== W.Slot && km.taxonomy.subsumesAll([kind], classes)
  ]);
  const rank2 = [...tests, km.store.count(name, W.prototypeOf) > 0].indexOf(true);
  return rank2 < 0 ? tests.length + 1 : rank2;
}
function explanationsText(km, frame) {
  const forms = reasonsOf(km, frame).flatMap(({ slot, values: values3, expression, situation }) => {
    if (situation !== W.Global) return NONE;
    const reason = printTerm(km.store.resolve(withWrittenNotes(expression, frame)));
    return km.store.resolveAll(values3).map((value) => `(explanation ${termText(list([W.triple, frame, slot, value]))}
  (${reason}))
`);
  });
  return [...new Set(forms.reverse())].join("");
}
function kbText(km, { resets, hasExplanations }) {
  const names2 = km.store.allRecords().filter((frame) => frame.binding === void 0).map(({ name }) => ({ name, rank: loadingRank(km, name), key: name.name.toUpperCase() })).sort((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ name }) => name);
  const frames = names2.filter((name) => !isTag2(name));
  const view = wholeView(km);
  const section = (title, texts) => `
;;; ${title}

${texts.join("")}`;
  const placement = (name) => {
    const values3 = km.store.read(name, W.superclasses);
    return values3.length === 0 ? "" : assertionText(km, name, "own", W.Global, [{ slot: W.superclasses, values: values3 }]);
  };
  const comment = (tag) => `${termText(list([W.comment, tag, ...km.store.peek(tag)?.extras.comment ?? NONE]))}

`;
  return [
    `${SAVED_KB_HEADING}

`,
    resets ? "(reset-kb)\n" : "",
    "(disable-slot-checking)\n(disable-classification)\n(disable-installing-inverses)\n",
    section("Taxonomy", frames.map(placement)),
    section(
      "Frames",
      frames.map((name) => frameText(km, name, view) || `(${termText(name)} has)

`)
    ),
    hasExplanations ? section(
      "Explanations",
      frames.map((name) => explanationsText(km, name))
    ) : "",
    section("Comments", names2.filter(isTag2).map(comment)),
    "(enable-installing-inverses)\n",
    section(
      "Settings",
      savedVariables(km).map(([name, value]) => `(SETQ ${name.name} '${printTerm(value)})
`)
    )
  ].join("");
}

// src/km/forms/families/file-forms.ts
var LOAD_KEYS = [":verbose", ":with-morphism", ":eval-instances", ":load-patterns"];
var SAVE_KEYS = [":reset-kb", ":include-explanationsp"];
var FAST_SAVE_KEYS = [":reset-kb", ":compile"];
function fileName(km, argument) {
  const name = typeof argument === "string" ? argument : km.lisp.evaluate(argument);
  if (typeof name === "string") return name;
  throw new KmError("wrong-type", `${show(name)} is not the name of a file.`, { fix: "Put it in double quotes." });
}
function optionValue(km, written2) {
  if (written2 === W.nil) throw new KmError("malformed", "An option cannot be nil.", { fix: "Write NIL." });
  return written2 === W.t ? W.T : km.lisp.evaluate(written2);
}
function readOptions(km, args, keys) {
  const options = /* @__PURE__ */ new Map();
  for (let i = 0; i < args.length; i += 2) {
    const written2 = nameOf(args[i]);
    const key = keys.find((each) => written2 === each || written2 === each.toUpperCase());
    if (key === void 0 || i + 1 === args.length) {
      throw new KmError("malformed", `${show(args[i])} is not an option of this command, with a value.`, {
        fix: `Its options are ${keys.join(", ")}.`
      });
    }
    const value = optionValue(km, args[i + 1]);
    if (!options.has(key)) options.set(key, value);
  }
  return options;
}
function given(options, key) {
  return options.get(key) === NIL ? void 0 : options.get(key);
}
function requireFile(km, name) {
  const source = findFile(km, name);
  if (source === void 0) throw new KmError("file", `There is no file ${name}.`);
  if (/^\s*(\((RESET-KB|IN-PACKAGE :KM)\)\s*)*\(PUT-LIST /.test(source.text)) {
    throw new KmError("unsupported", `${source.file} is a dump of the original's Lisp tables.`, {
      fix: "Save the KB with save-kb instead."
    });
  }
  return source;
}
function loadKb(km, name, options, { resets }) {
  const source = requireFile(km, name);
  if (km.savedFiles.get(name)?.isFast) {
    throw new KmError("file", `In KM, a fast save writes ${name} as Lisp, which load-kb cannot read.`, {
      fix: "Load it with fastload-kb."
    });
  }
  const morphism = given(options, ":with-morphism");
  const patterns = given(options, ":load-patterns");
  const announces = given(options, ":SILENTP") === void 0;
  if (resets) resetKb(km.store);
  if (announces) km.print(`Loading ${name}...
`);
  loadSource(km, source, {
    renaming: morphism === void 0 ? void 0 : readRenaming(morphism),
    patterns: patterns instanceof List ? patterns.items : void 0,
    expandsInstances: given(options, ":eval-instances") !== void 0,
    isVerbose: given(options, ":verbose") !== void 0
  });
  if (announces) km.print(`${name} loaded!
`);
}
function fastLoadKb(km, name, { resets }) {
  const source = requireFile(km, name);
  const isFast = km.savedFiles.get(name)?.isFast ?? (/\.fkm$/i.test(name) && source.text.startsWith(SAVED_KB_HEADING));
  if (!isFast) {
    throw new KmError("file", `KM reads ${name} as the Lisp that fastsave-kb writes, and it is not that.`, {
      fix: "Load KM text with load-kb."
    });
  }
  if (resets) resetKb(km.store);
  loadSource(km, source);
  km.print(`${name} loaded!
`);
}
function newestOf(km, name) {
  const names2 = [".km", ".fkm"].map((ending) => name.replace(/(\.\w+)?$/, ending));
  const [slowAt, fastAt] = names2.map((each) => km.savedFiles.get(each)?.savedAt ?? 0);
  if (fastAt > slowAt) return names2[1];
  if (slowAt > 0 && fastAt === 0) return names2[0];
  const found = names2.filter((each) => findFile(km, each) !== void 0);
  if (found.length === 1) return found[0];
  if (found.length === 0) throw new KmError("file", `There is no file ${names2.join(" or ")}.`);
  throw new KmError(
    "unsupported",
    `KM chooses between ${names2.join(" and ")} by their dates, which a test cannot rely on.`,
    {
      fix: "Remove one of them, or use load-kb."
    }
  );
}
function fileCommand(word, keys, run) {
  return command(`${word} <raw> <raw...>`, (km, [file, ...args]) => {
    const options = readOptions(km, args, keys);
    run(km, fileName(km, file), options);
    return TRUE;
  });
}
function savedText(km, options) {
  return kbText(km, {
    resets: options.get(":reset-kb") !== NIL,
    hasExplanations: options.get(":include-explanationsp") !== NIL
  });
}
function saveText(km, name, text, isFast = false) {
  const kept = km.host.writeFile?.(name, text) ? void 0 : { text, isFast, savedAt: km.store.tick() };
  km.store.journal.withHistory(false, () => km.store.journal.setEntry(km.savedFiles, name, kept));
}
function saveCommand(word, { isFast }) {
  return fileCommand(word, isFast ? FAST_SAVE_KEYS : SAVE_KEYS, (km, name, options) => {
    saveText(km, name, savedText(km, options), isFast);
    km.print(`${name} saved!
`);
  });
}
var loadTriples = (km, [file]) => {
  const slotsByFrame = /* @__PURE__ */ new Map();
  for (const { term, span } of formsOf(km, requireFile(km, fileName(km, file)))) {
    const [frame, slot, value] = term instanceof List && term.items.length === 3 ? term.items : [];
    if (!isFrame(slot)) {
      throw new KmError("malformed", `${show(term)} is not of the form (frame slot value).`, { span });
    }
    const [holder, link, filler] = isFrame(frame) ? [frame, slot, value] : [value, km.slots.info(slot).inverse, frame];
    if (!isFrame(holder)) {
      km.warn(`${show(term)} has no frame in it, and is left out`);
      continue;
    }
    const slots = slotsByFrame.get(holder) ?? /* @__PURE__ */ new Map();
    slotsByFrame.set(holder, slots);
    const values3 = slots.get(link);
    if (values3) values3.push(filler);
    else slots.set(link, [filler]);
  }
  for (const [frame, slots] of slotsByFrame) {
    for (const [slot, values3] of slots) km.evaluate(infix(frame, W.has, pairOf({ slot, values: distinct(values3) })));
  }
  return DONE;
};
var fileForms = [
  fileCommand(
    "load-kb",
    [...LOAD_KEYS, ":SILENTP", ":PRINT-STATISTICS"],
    (km, name, options) => loadKb(km, name, options, { resets: false })
  ),
  fileCommand("reload-kb", LOAD_KEYS, (km, name, options) => loadKb(km, name, options, { resets: true })),
  fileCommand("fastload-kb", [":force-fkm"], (km, name) => fastLoadKb(km, name, { resets: false })),
  fileCommand("load-newest-kb", [...LOAD_KEYS, ":reset-kb"], (km, name, options) => {
    const newest = newestOf(km, name);
    const resets = given(options, ":reset-kb") !== void 0;
    if (newest.endsWith(".fkm")) fastLoadKb(km, newest, { resets });
    else loadKb(km, newest, options, { resets });
  }),
  command("load-triples <raw>", loadTriples),
  saveCommand("save-kb", { isFast: false }),
  saveCommand("fastsave-kb", { isFast: true }),
  saveCommand("faslsave-kb", { isFast: true }),
  command("write-kb <raw...>", (km, args) => {
    km.print(savedText(km, readOptions(km, args, SAVE_KEYS)));
    return TRUE;
  })
];

// src/km/forms/printing/taxonomy-text.ts
var INDENT = 3;
function byName(terms2) {
  return terms2.filter(isFrame).sort((a, b) => a.name < b.name ? -1 : Number(a.name > b.name));
}
function taxonomyText(km, root2, relation) {
  const lines = [];
  const shown = /* @__PURE__ */ new Set();
  const line = (depth, text, mark = "") => {
    lines.push(mark.padEnd(depth * INDENT) + text);
  };
  const isWhole = root2 === W.Thing && relation === W.subclasses;
  const descend = (node, depth) => {
    line(depth, termText(node));
    const instances = isWhole && depth === 0 ? [] : km.ask(node, W.instances);
    const children = byName(km.ask(node, relation));
    if (children.length > 0 && shown.has(node)) {
      line(depth + 1, "...");
      return;
    }
    for (const term of [node, ...instances]) shown.add(term);
    for (const instance of byName(instances)) if (!isAnonymous(instance)) line(depth + 1, termText(instance), "I");
    for (const child of children) if (relation !== W.instanceOf || !isAnonymous(child)) descend(child, depth + 1);
  };
  descend(root2, 0);
  if (isWhole) {
    const unplaced = km.store.allRecords().filter(({ name }) => !name.isAnonymous && !shown.has(name));
    for (const name of byName(unplaced.map((frame) => frame.name))) line(1, termText(name), "?");
  }
  return `${lines.join("\n")}
`;
}

// src/km/forms/printing/whole-frame-text.ts
function formText(subject, layer, body) {
  const form3 = `(${subject} has${body})`;
  return layer === W.Global ? `${form3}

` : `(in-situation ${termText(layer)}
 ${form3})

`;
}
function slotText(km, slot, sets2) {
  const opening = `
  (${termText(slot)} `;
  if (sets2.length === 1) return `${opening}${termText(sets2[0])})`;
  const { isSingleValued } = km.slots.info(slot);
  const joiner = isSingleValued ? "& " : "&& ";
  const operands = sets2.map((set) => termText(isSingleValued ? chain(set.items, W.unify) : set));
  const margin = " ".repeat(slot.name.length + 6);
  return `${opening}((${" ".repeat(joiner.length)}${operands.join(`
${margin}${joiner}`)}))`;
}
function slotsText(km, sources, layer, self) {
  const setsBySlot = /* @__PURE__ */ new Map();
  for (const [frame, facet] of sources) {
    const isOwn = facet === "own" || facet === "ownDefinition";
    for (const { slot, values: values3 } of km.store.fillers(frame, layer, facet)) {
      const bound = withSelf(values3, self);
      setsBySlot.set(slot, [...setsBySlot.get(slot) ?? NONE, ...isOwn ? [list(bound)] : splitSets(bound)]);
    }
  }
  const slots = byName([...setsBySlot.keys()]);
  return slots.map((slot) => slotText(km, slot, distinct(setsBySlot.get(slot) ?? NONE))).join("");
}
function rulesOf(classes) {
  return classes.flatMap((name) => [
    [name, "member"],
    [name, "memberDefinition"]
  ]);
}
function inheritedText(km, frame) {
  const asInstance = [[frame, "own"], [frame, "ownDefinition"], ...rulesOf(lineageOf(km, frame).classes)];
  const asClass = rulesOf([frame, ...km.taxonomy.lineage([frame]).classes.filter((name) => name !== frame)]);
  const texts = wholeView(km).situations.flatMap((layer) => {
    const own = slotsText(km, asInstance, layer, frame);
    const member = slotsText(km, asClass, layer, W.Self);
    return [
      own && formText(termText(frame), layer, own),
      member && formText(`every ${termText(frame)}`, layer, member)
    ];
  });
  return texts.join("");
}
function computedText(km, frame) {
  const slotLines = () => byName(allInstances(km, W.Slot)).filter((slot) => isa(km, frame, km.slots.classesAt(slot, W.domain)[0] ?? W.Thing)).map((slot) => `  (${termText(slot)} ${termText(list(km.ask(frame, slot)))})
`);
  const { situations } = wholeView(km);
  return situations.map((layer) => formText(termText(frame), layer, `
${slotLines().join("")}`)).join("");
}

// src/km/forms/families/maintenance-forms.ts
var OTHER_WORDS = new WordSet("TheValue TheValues Self * == /== < > called uniquely-called UNQUOTE");
function framesOf(km) {
  const records = km.store.allRecords().filter(({ name, binding }) => binding === void 0 && isFrame(name));
  return records.map(({ name }) => name).reverse();
}
function cleanTaxonomy(km) {
  km.print("Removing redundant superclasses...\nRemoving redundant subclasses...\nComputing subclasses of Thing...\n");
  const changed = /* @__PURE__ */ new Set();
  for (const slot of [W.superclasses, W.subclasses]) {
    for (const name of framesOf(km)) {
      const links = km.store.read(name, slot);
      const needed = slot === W.superclasses ? km.taxonomy.mostSpecific(links) : km.taxonomy.mostGeneral(links);
      for (const redundant of without(links, needed)) {
        removeValue(km, name, slot, redundant);
        changed.add(slot === W.superclasses ? name : redundant);
      }
    }
  }
  return [...changed];
}
function storedTerms(km, name) {
  const layers = [W.Global, ...km.store.peek(name)?.layers?.keys() ?? NONE];
  const fillers = layers.flatMap((layer) => FACETS.flatMap((facet) => km.store.fillers(name, layer, facet)));
  return fillers.flatMap(({ slot, values: values3 }) => [slot, ...values3]);
}
function namesIn(term) {
  if (!(term instanceof List)) return [term];
  return isQuoted(term) || term.items[0] === FUNCTION ? NONE : term.items.flatMap(namesIn);
}
function scanKb(km) {
  const frames = framesOf(km);
  const report2 = (title, names2) => {
    if (names2.length === 0) return;
    const lines = byName(names2).map(({ name }) => `   ${name}
`);
    km.print(`${title}:
${lines.join("")}`);
  };
  const used = [...new Set(frames.flatMap((name) => storedTerms(km, name).flatMap(namesIn)))].filter(isFrame);
  const isDeclared = (name) => km.store.isKnown(name) || km.store.isKnown(km.slots.info(name).inverse);
  report2(
    "Used but never declared",
    used.filter((name) => !isDeclared(name) && !name.isVariable && !RESERVED.has(name) && !OTHER_WORDS.has(name))
  );
  report2(
    "Declared with neither instance-of nor superclasses",
    frames.filter((name) => lacks(km, name, [W.instanceOf, W.superclasses]))
  );
  return TRUE;
}
function lacks(km, name, slots) {
  return !BUILT_IN_FRAMES.has(name) && slots.every((slot) => km.store.count(name, slot) === 0);
}
function kbSize(km) {
  const named2 = framesOf(km).filter((name) => !name.isAnonymous);
  const weight = (term) => {
    if (!(term instanceof List)) return 0;
    return term.items.reduce((sum2, item) => sum2 + weight(item), term.note?.path ? 1 : 0);
  };
  const layers = Object.values(wholeView(km)).flat();
  const values3 = named2.flatMap(
    (name) => layers.flatMap((layer) => FACETS.flatMap((facet) => km.store.fillers(name, layer, facet)))
  );
  return [
    Math.floor(
      values3.flatMap((filler) => filler.values).reduce((sum2, v) => sum2 + (isFrame(v) ? 0.5 : weight(v)), 0)
    )
  ];
}
function clearSituations(km) {
  const { store: store2 } = km;
  store2.journal.forgetHistory();
  store2.journal.withHistory(false, () => {
    enter(km, W.Global);
    const situations = framesOf(km).filter((name) => name !== W.Global && isa(km, name, W.Situation));
    for (const situation of situations) eraseFrame(km, situation);
    for (const frame of store2.allRecords()) {
      const kept = [...frame.layers ?? NONE].filter(([layer]) => !situations.includes(layer));
      if (frame.layers) store2.journal.set(frame, "layers", new Map(kept));
    }
    store2.set("inSituationsMode", false);
  });
  return DONE;
}
var maintenanceForms = [
  command("reset-done", (km) => {
    km.marks.clearAll();
    return DONE;
  }),
  command("clear-evaluation-cache", (km) => {
    for (const frame of km.store.allRecords()) km.store.journal.set(frame, "origins", NONE);
    return TRUE;
  }),
  command("clear-obj-stack", (km) => {
    const wasEmpty = contextFrames(km).length === 0;
    clearContext(km);
    return wasEmpty ? DONE : NONE;
  }),
  command("clear-situations", clearSituations),
  command("clean-taxonomy", cleanTaxonomy),
  command("install-all-subclasses", (km) => {
    km.print("install-all-subclasses is now called clean-taxonomy.\n");
    return NONE;
  }),
  // Unified names are resolved whenever they are read, so only the side effect on the undo log is left to do.
  command("dereference-kb", (km) => {
    km.store.journal.forgetHistory();
    return km.store.state.boundBits === 0 ? NONE : LISP_DATA;
  }),
  command(
    "orphans",
    (km) => framesOf(km).filter((name) => lacks(km, name, [W.superclasses, W.subclasses, W.instances, W.instanceOf]))
  ),
  command("scan-kb", scanKb),
  command("kb-size", kbSize)
];

// src/km/forms/families/inspection-forms.ts
function report(expression, values3, textOf, gap = "\n") {
  if (values3.length === 0) return `;;; (No frames to show: ${termText(expression)} evaluates to NIL)
`;
  const isAlias = values3.length === 1 && isFrame(expression) && expression !== values3[0];
  const texts = values3.map((value) => isFrame(value) ? textOf(value) : `;;; (${termText(value)} is not a frame)

`);
  if (values3.length > 1) return texts.map((text) => `${text};;; ----------

`).join("");
  return (isAlias ? `;;; (${termText(expression)} is bound to ${termText(values3[0])})
${gap}` : "") + texts[0];
}
function storedText(km, frame, view) {
  const remark = BUILT_IN_FRAMES.has(frame) ? "built in" : "not declared anywhere in the KB";
  return frameText(km, frame, view) || `;;; (Concept ${termText(frame)} is ${remark})

`;
}
function showing(viewOf2) {
  return (km, [expression, file]) => {
    const values3 = km.evaluate(expression);
    const text = report(expression, values3, (frame) => storedText(km, frame, viewOf2(km)));
    if (file === void 0) km.print(text);
    else if (typeof file === "string") saveText(km, file, text);
    else {
      throw new KmError("wrong-type", `${termText(file)} is not the name of a file.`, {
        fix: "Put it in double quotes."
      });
    }
    return values3;
  };
}
function reporting(textOf, { gap }) {
  return (km, [expression]) => {
    const values3 = km.evaluate(expression, REQUIRED);
    km.print(report(expression, values3, (frame) => textOf(km, frame), gap));
    return values3;
  };
}
var taxonomy = (km, parts) => {
  const [root2 = W.Thing, relation = W.subclasses] = parts.map((part) => km.single(part));
  if (relation === W.subclasses) cleanTaxonomy(km);
  km.print(taxonomyText(km, root2, relation));
  return TRUE;
};
var showContext = (km) => {
  for (const frame of contextFrames(km)) km.print(`   ${termText(frame)}
`);
  return DONE;
};
function tracing({ isOn }) {
  return (km) => {
    const change = km.state.isTracing === isOn ? "is already switched" : "switched";
    km.store.setSpared("isTracing", isOn);
    km.print(`(Tracing of KM ${change} ${isOn ? "on" : "off"})
`);
    return TRUE;
  };
}
function spyOn(km, patterns) {
  km.store.setSpared("spyPoints", patterns);
  km.print(
    patterns.length === 0 ? "There are no spy points.\n" : `Tracing starts at a goal that fits one of ${termText(list(patterns))}.
`
  );
  return TRUE;
}
var inspectionForms = [
  form("showme <expr>", showing(wholeView)),
  form("showme <expr> <raw>", showing(wholeView)),
  form(
    "showme-here <expr>",
    showing((km) => ({ situations: [km.state.situation], theories: km.state.visibleTheories.filter(isFrame) }))
  ),
  form("showme-all <expr>", reporting(inheritedText, { gap: "" })),
  form("evaluate-all <expr>", reporting(computedText, { gap: "\n" })),
  form("taxonomy", taxonomy),
  form("taxonomy <expr>", taxonomy),
  form("taxonomy <expr> <expr>", taxonomy),
  command("show-context", showContext),
  command("show-obj-stack", showContext),
  command("show-bindings", (km) => {
    for (const { name, binding } of km.store.allRecords()) {
      if (binding !== void 0) km.print(`${name.name} -> ${termText(binding)}
`);
    }
    return DONE;
  }),
  ...["trace", "tracekm"].map((word) => command(word, tracing({ isOn: true }))),
  ...["untrace", "untracekm"].map((word) => command(word, tracing({ isOn: false }))),
  form("spy", (km) => spyOn(km, km.state.spyPoints)),
  form(
    "spy <raw>",
    (km, [pattern]) => spyOn(km, includes(km.state.spyPoints, pattern) ? km.state.spyPoints : [pattern, ...km.state.spyPoints])
  ),
  form("unspy", (km) => spyOn(km, NONE)),
  form("profile <expr>", (km, [expression]) => {
    const before = km.meter.stepsTaken;
    const values3 = printValues(km, km.evaluate(expression));
    km.print(`That took ${km.meter.stepsTaken - before} steps.
`);
    return values3;
  }),
  form("profile-report <raw...>", (km) => {
    km.print("km-test keeps no profile beyond the count of steps that (profile \u2026) prints.\n");
    return TRUE;
  })
];

// src/km/forms/families/lisp-forms.ts
function asValues(result) {
  return result instanceof List ? result.items : [result];
}
function evaluatedValues(result, callee) {
  const values3 = asValues(result);
  if (values3.every((value) => isLiteral(value))) return values3;
  throw new KmError(
    "wrong-type",
    `${show(callee)} must return a list of evaluated values, but returned ${show(result)}.`
  );
}
function applyOperator(km, { items: [x, operator, y] }) {
  const entry = km.state.infixOperators.find((candidate) => headOf(candidate) === operator);
  if (!(entry instanceof List)) return void 0;
  const implementation = entry.items[1];
  if (!(implementation instanceof Foreign)) {
    throw new KmError("lisp", `The operator ${show(operator)} must be paired with a function.`, {
      fix: "Write #'NAME for it."
    });
  }
  const operands = [x, y].map((operand) => plain(pack(km.evaluate(operand))));
  return evaluatedValues(km.callLisp(implementation, operands), operator);
}
var asLisp = (km, parts, _, whole2) => {
  const [head] = whole2.items;
  const code2 = list([head instanceof Sym ? sym(head.name.toUpperCase()) : head, ...parts], whole2);
  return asValues(km.lisp.evaluate(code2, { isKept: km.goals.depth > 0 }));
};
var lispForms = [
  form("FUNCTION <raw>", (km, [code2]) => evaluatedValues(km.callLisp(plain(code2), []), code2)),
  command("setq <raw...>", asLisp),
  command("eval <raw>", asLisp),
  command("keeping-kb <raw...>", asLisp)
];

// src/km/forms/families/path-forms.ts
function isRepeated(slot) {
  return operatorOf(slot) === W.star;
}
function followRepeatedly(km, { items: [slot, , given2] }, start) {
  const depth = given2 === void 0 || given2 === NIL ? km.state.searchDepth : given2;
  if (start.length > 0 && (typeof depth !== "number" || depth < 1)) {
    throw new KmError("malformed", `The depth in (${show(slot)} * ${show(depth)}) must be a whole number from 1 up.`);
  }
  const found = /* @__PURE__ */ new Set();
  let previous = start;
  let frontier = start;
  for (let level = 0; frontier.length > 0 && level < Number(depth); level++) {
    const reached = without(km.ask(pack(frontier), slot), previous).filter((value) => !found.has(value));
    const novel = reached.some((value) => value instanceof List) ? without(reached, [...found]) : reached;
    for (const value of novel) found.add(value);
    previous = frontier;
    frontier = novel;
  }
  return [...found];
}
function needsNoEvaluation(term) {
  return term instanceof List ? term === NIL || isClassDescription(term) : !RESERVED.has(term);
}
function followSlot(km, slot, frames, demand) {
  if (isRepeated(slot)) return followRepeatedly(km, slot, km.evaluate(frames, untargeted(demand)));
  if (slot instanceof List) return km.evaluate(slotQuery(km.single(slot, REQUIRED), frames), untargeted(demand));
  if (!(slot instanceof Sym)) throw new KmError("wrong-type", `${show(slot)} is not the name of a slot.`);
  const inner = demand.required && !AGGREGATES.has(slot) ? REQUIRED : OPTIONAL;
  const written2 = unpack(frames);
  const values3 = written2.every(needsNoEvaluation) ? km.equality.distinct(written2) : km.evaluateAgain(frames, inner);
  if (km.goals.depth === 1) km.store.setSpared("lastQuestion", slotQuery(slot, pack(values3)));
  const found = identicalLists(values3, written2) ? slotOfValues(km, slot, values3) : km.evaluate(slotQuery(slot, pack(values3)), inner);
  return found.every(isValue) ? found : found.filter(isValue);
}
function ofClass(km, values3, className) {
  return className === W.star ? values3 : values3.filter((value) => isa(km, value, className));
}
function followLinearPath(km, path, demand) {
  const { items } = path;
  const last = items[items.length - 1];
  const before = items.length === 2 ? items[0] : list(items.slice(0, -1), path);
  if (items.length % 2 === 1) return ofClass(km, km.evaluate(before, untargeted(demand)), last);
  return followSlot(km, last, before, demand);
}
function hasTags(km, value, tags) {
  return isSubset(tags, concat(km.ask(value, W.called), km.ask(value, W.uniquelyCalled)));
}
var tagged = (km, [expression, tag]) => km.evaluate(expression).filter((value) => hasTags(km, value, unpack(tag)));
var pathForms = [
  form("the <slot> of <expr>", (km, parts, demand) => followSlot(km, parts[0], parts[1], demand)),
  form("the <class> <slot> of <expr>", (km, [className, slot, frames], demand, whole2) => {
    const required = demand.required && !AGGREGATES.has(slot);
    const query = list([W.the, slot, W.of, frames], whole2);
    return ofClass(km, km.evaluate(query, required === demand.required ? restated(demand) : OPTIONAL), className);
  }),
  form("<expr> called <raw>", tagged),
  form("<expr> uniquely-called <raw>", restating(tagged))
];

// src/km/forms/families/prototype-forms.ts
var startPrototype = (km, [className, ...pairs], _, whole2) => {
  if (km.inPrototypeMode) {
    throw new KmError("prototype", "A prototype is being built already.", { fix: "Call (end-prototype) first." });
  }
  if (km.state.situation !== W.Global) {
    throw new KmError("prototype", "A prototype can be built only in the global situation.", {
      fix: "Call (global-situation) first."
    });
  }
  const scope = pairs.length === 0 ? className : list([W.theClass, className, W.with, ...pairs]);
  const fillers = [
    { slot: W.prototypeOf, values: [className] },
    { slot: W.prototypeScope, values: [scope] },
    ...readFillers(pairs)
  ];
  clearContext(km);
  const root2 = buildInstance(km, className, fillers, { isPrototypeRoot: true });
  km.store.set("prototype", root2);
  addValue(km, root2, W.participants, root2);
  km.store.setExtras(root2, { prototypeText: [whole2] });
  return [root2];
};
var prototypeForms = [
  form("a-prototype <class>", restating(startPrototype)),
  form("a-prototype <class> with <filler...>", startPrototype),
  form("end-prototype", (km) => {
    km.store.set("prototype", NIL);
    enter(km, W.Global);
    clearContext(km);
    return TRUE;
  }),
  form("clone <expr>", (km, [prototype]) => [clonePrototype(km, km.single(prototype, REQUIRED))]),
  form("evaluate-paths", (km) => {
    expandInstances(km, contextFrames(km));
    return TRUE;
  })
];

// src/km/forms/families/quantifier-forms.ts
function membersOf({ km, members }) {
  return km.evaluate(members);
}
function valuesAt({ km, variable: variable2 }, member, expression) {
  return km.evaluate(substitute(expression, variable2, member));
}
function holdsAt(loop, member, test2) {
  return valuesAt(loop, member, test2).length > 0;
}
function select(loop, test2) {
  const chosen = gather(membersOf(loop), (member) => holdsAt(loop, member, test2) ? loop.km.evaluate(member) : NONE);
  return loop.km.equality.distinct(chosen);
}
function testAndBody(clauses) {
  return clauses.length === 1 ? [W.t, clauses[0]] : [clauses[0], clauses[1]];
}
var forall = (loop, clauses) => {
  const [test2, body] = testAndBody(clauses);
  return gather(membersOf(loop), (member) => holdsAt(loop, member, test2) ? valuesAt(loop, member, body) : NONE);
};
function mapCollection(kind) {
  return (loop, clauses) => {
    const { variable: variable2 } = loop;
    const members = membersOf(loop);
    const [collection] = members;
    if (members.length === 0 && !variable2.isVariable) return NONE;
    if (members.length !== 1 || !isHeaded(collection, kind)) {
      throw new KmError("wrong-type", `Forall-${kind.name.slice(1)} needs one ${kind.name}, but got ${show(members)}.`);
    }
    const [test2, body] = testAndBody(clauses);
    const results2 = gather(
      collection.items.slice(1),
      (item) => holdsAt(loop, item, test2) ? [pack(valuesAt(loop, item, body))] : NONE
    );
    return [list([kind, ...kind === W.bag ? results2.filter((result) => result !== NIL) : results2])];
  };
}
var theOneOf = (loop, [test2]) => {
  const chosen = select(loop, test2);
  if (chosen.length > 1) throw new KmError("wrong-count", `theoneof found more than one value: ${show(chosen)}.`);
  return chosen;
};
var allWhereMust = (loop, [filter, test2]) => {
  const chosen = loop.km.restating(2, () => select(loop, filter));
  return truth(chosen.every((member) => holdsAt(loop, member, test2)));
};
var QUANTIFIERS = [
  ["forall", "<expr>", forall, 1],
  ["forall", "where <expr> <expr>", forall],
  ["forall-seq", "<expr>", mapCollection(W.seq), 1],
  ["forall-seq", "where <expr> <expr>", mapCollection(W.seq)],
  ["forall-bag", "<expr>", mapCollection(W.bag), 1],
  ["forall-bag", "where <expr> <expr>", mapCollection(W.bag)],
  ["allof", "where <expr>", (loop, [test2]) => select(loop, test2), 1],
  ["allof", "must <expr>", (loop, [test2]) => truth(membersOf(loop).every((member) => holdsAt(loop, member, test2)))],
  ["allof", "where <expr> must <expr>", allWhereMust],
  ["oneof", "where <expr>", (loop, [test2]) => [membersOf(loop).find((member) => holdsAt(loop, member, test2)) ?? NIL]],
  ["theoneof", "where <expr>", theOneOf, 1]
];
var quantifierForms = QUANTIFIERS.flatMap(([word, clauses, run, restated2 = 0]) => {
  const named2 = (km, [variable2, members, ...rest]) => {
    if (variable2 instanceof Sym && variable2.isVariable) return run({ km, variable: variable2, members }, rest);
    throw new KmError("malformed", `${show(variable2)} cannot be the variable of ${word}.`, {
      fix: "Start its name with ?."
    });
  };
  return [
    form(`${word} <name> in <expr> ${clauses}`, restating(named2, restated2)),
    ...[W.It, W.It2].map(
      (variable2) => form(
        `${word}${variable2 === W.It2 ? "2" : ""} <expr> ${clauses}`,
        restating((km, [members, ...rest]) => run({ km, variable: variable2, members }, rest), restated2)
      )
    )
  ];
});

// src/km/forms/families/situation-forms.ts
var inSituation = (km, [situation, body]) => {
  if (isSlotQuery(body) && isFrame(situation) && isFrame(body.items[1])) {
    const [, slot, , frame] = body.items;
    if (isFrame(slot) && km.isDone(frame, slot) && isa(km, situation, W.Situation)) {
      return withoutConstraints(km.store.read(frame, slot, km.home(frame, slot, situation)));
    }
  }
  return enter(km, situation, body);
};
var inEverySituation = (km, [className, body], demand) => {
  if (!km.taxonomy.isSubclass(className, W.Situation)) {
    throw new KmError("situation", `${show(className)} is not a kind of Situation.`);
  }
  const assertion = replaceNames(body, Trait.self | Trait.placeholder, (name) => {
    if (name === W.TheSituation) return list([UNQUOTE, W.Self]);
    return name === W.Self ? W.SubSelf : name;
  });
  const rule = list([W.every, className, W.has, pairOf({ slot: W.assertions, values: [quoted(assertion)] })]);
  return km.evaluate(list([W.inSituation, W.Global, rule]), restated(demand));
};
function showTheories({ isVisible }) {
  return (km, [theories]) => {
    for (const theory of km.evaluate(theories)) setTheoryVisible(km, theory, isVisible);
    return isVisible || km.state.visibleTheories.length > 0 ? km.state.visibleTheories : TRUE;
  };
}
var defaultFluentStatus = (km, [status = km.state.defaultFluentStatus]) => {
  if (!FLUENT_STATUSES.has(status)) {
    throw new KmError("malformed", `${show(status)} is not a fluent status.`, {
      fix: "Use *Fluent, *Inertial-Fluent or *Non-Fluent."
    });
  }
  km.store.set("defaultFluentStatus", status);
  km.print(`A slot that declares no fluent-status is a ${show(status)}.
`);
  return TRUE;
};
var situationForms = [
  form("new-situation", (km) => enter(km, makeSituation(km))),
  form("in-situation <expr>", (km, [situation]) => enter(km, situation)),
  form("in-situation <expr> <expr>", inSituation),
  form("in-every-situation <class> <expr>", inEverySituation),
  form("curr-situation", (km) => [km.state.situation]),
  ...["global-situation", "end-situation", "end-theory"].map((word) => form(word, (km) => enter(km, W.Global))),
  // KM quirk: all after the first argument is ignored.
  form("default-fluent-status <raw...>", defaultFluentStatus),
  form("in-theory <expr>", (km, [theory]) => enter(km, theory, void 0, W.Theory)),
  form("in-theory <expr> <expr>", (km, [theory, body]) => enter(km, theory, body, W.Theory)),
  form("see-theory <expr>", showTheories({ isVisible: true })),
  form("hide-theory <expr>", showTheories({ isVisible: false })),
  form("visible-theories", (km) => km.state.visibleTheories)
];

// src/km/forms/families/unification-forms.ts
var values = (km, _, { target }, whole2) => [unifyChain(km, whole2, target)];
var sets = (km, _, { target }, whole2) => unifySetChain(km, whole2, forTarget(target));
var unificationForms = [
  form("<expr> & <chain...>", values),
  form("<expr> &! <chain...>", values),
  form("<expr> == <expr>", values),
  form("<exprs> && <chain...>", sets),
  form("<exprs> &&! <chain...>", sets),
  form("<exprs> === <chain...>", sets),
  form("<expr> &? <expr>", (km, [x, y]) => truth(expressionsCanUnify(km, x, y, TRIAL))),
  form("<expr> &+? <expr>", (km, [x, y]) => truth(expressionsCanUnify(km, x, y, RELATED_TRIAL))),
  form("<expr> &+ <expr>", (km, [x, y], { required, target }) => [
    unifyExpressions(km, x, y, { related: true, eager: false, required }, target) ?? NIL
  ]),
  form("<expr> &+! <expr>", (km, [x, y], { target }) => {
    if (km.evaluate(infix(x, W.canUnifyRelated, y), forTarget(target)).length === 0) return NONE;
    return km.evaluate(infix(x, W.unifyEagerly, y), { required: true, target, restated: false });
  }),
  form("<expr> /== <expr>", (km, [x, y]) => {
    const a = km.single(x, REQUIRED);
    const b = km.single(y, REQUIRED);
    if (identical(a, b)) {
      throw new KmError("constraint", `${show(x)} must differ from ${show(y)}, but both are ${show(a)}.`);
    }
    const [frame, other] = isFrame(a) ? [a, b] : [b, a];
    return isFrame(frame) ? km.evaluate(infix(frame, W.has, pairOf({ slot: W.distinct, values: [other] })), REQUIRED) : TRUE;
  })
];

// src/km/forms/grammar.ts
var FORMS = new FormTable([
  ...pathForms,
  ...instanceForms,
  ...assertionForms,
  ...unificationForms,
  ...constraintForms,
  ...logicForms,
  ...quantifierForms,
  ...arithmeticForms,
  ...collectionForms,
  ...situationForms,
  ...actionForms,
  ...prototypeForms,
  ...textForms,
  ...explanationForms,
  ...inspectionForms,
  ...maintenanceForms,
  ...fileForms,
  ...historyForms,
  ...settingForms,
  ...lispForms
]);
var ROLES = {
  expr: "expression",
  exprs: "expression-list",
  class: "class",
  slot: "slot",
  filler: "slot-values",
  name: "name",
  raw: "raw"
};
var LONGEST_PATTERN = Math.max(...FORMS.entries.map(({ tokens }) => tokens.length));
function parseForm(expression) {
  const { items } = expression;
  const parts = [];
  let pattern;
  for (let start = 0, lastRole = "expression"; ; ) {
    const isLastOperand = start === items.length - 1;
    const entry = start > 0 && isLastOperand ? void 0 : FORMS.find(start === 0 ? expression : list(items.slice(start, start + LONGEST_PATTERN + 1)));
    if (entry === void 0) {
      return isLastOperand ? { pattern: pattern ?? "<expr>", parts: [...parts, { role: lastRole, index: start }] } : void 0;
    }
    pattern ??= entry.form.pattern;
    const { tokens, rest } = entry;
    const end = rest === "chain" ? start + tokens.length : items.length;
    for (let index = start; index < end; index++) {
      const token = tokens[index - start] ?? rest;
      if (typeof token === "string") parts.push({ role: ROLES[token], index });
    }
    if (rest !== "chain") return { pattern, parts };
    lastRole = tokens[0] === "exprs" ? "expression-list" : "expression";
    start = end;
  }
}
function nearestForm(expression) {
  return FORMS.nearest(expression);
}
function hasOwnMeaning(name) {
  return RESERVED.has(name) || BUILT_IN_FRAMES.has(name) || Object.values(W).includes(name);
}
function isReservedWord(name) {
  return RESERVED.has(name);
}

// src/km/diagnose/item.ts
var Item = class _Item {
  constructor(term, locate) {
    this.term = term;
    this.locate = locate;
  }
  static of({ term, span }) {
    return new _Item(term, () => span);
  }
  get span() {
    return (this.term instanceof List ? this.term.span : void 0) ?? this.locate();
  }
  /** Empty unless it is a name. */
  get name() {
    return this.term instanceof Sym ? this.term.name : "";
  }
  /** As it must be written, so a name has its bars. Messages and fixes use this. */
  get text() {
    return printTerm(this.term);
  }
  /** What a list holds, less its comment tags and source marks. */
  children() {
    const { term } = this;
    if (!(term instanceof List)) return [];
    const children = [];
    for (let index = 0; index < term.items.length; index++) {
      const child = term.items[index];
      if (isTag2(child) || startsWith(child, W.at) || startsWith(child, W.comm)) continue;
      children.push(new _Item(child, () => this.spanOfChild(term, index)));
    }
    return children;
  }
  spanOfChild(term, index) {
    this.spans ??= itemSpans(term);
    return this.spans[index] ?? this.span;
  }
  problem(severity, code2, message, fix) {
    return { severity, code: code2, message, fix, ...placeAt(this.span) };
  }
};
function listOf(items) {
  return list(items.map(({ term }) => term));
}
function brief(term, room = 70) {
  const text = printTerm(term);
  if (text.length <= room) return text;
  if (!(term instanceof List)) return `${text.slice(0, room)}\u2026`;
  let shown = "";
  for (const item of term.items) {
    const part = printTerm(item);
    if (shown.length + part.length > room)
      return `(${shown}${item instanceof List && room > 30 ? `${brief(item, 30)} ` : ""}\u2026)`;
    shown += `${part} `;
  }
  return `(${shown.trimEnd()})`;
}

// src/km/forms/slot-declarations.ts
var SlotDeclarations = class {
  constructor(km) {
    this.km = km;
    this.reported = /* @__PURE__ */ new Set();
    /** A form that loads a file has that file's facts among its own. */
    this.seen = /* @__PURE__ */ new WeakSet();
  }
  /** The mistakes in what has been declared since `before`. */
  check(before) {
    const errors = [];
    for (let facts2 = this.km.state.writtenFacts; facts2 && facts2 !== before; facts2 = facts2.below) {
      const { frame, fillers } = facts2.top;
      if (!fillers.some(isChecked) || this.seen.has(facts2)) continue;
      this.seen.add(facts2);
      errors.push(...fillers.filter(isChecked).flatMap(({ slot }) => this.mistakeIn(frame, slot) ?? []));
    }
    for (const error of errors) this.reported.add(keyOf2(error));
    return errors.map((error) => error.toProblem());
  }
  wasReported(error) {
    return this.reported.has(keyOf2(error));
  }
  mistakeIn(frame, property) {
    if (!mayBeSlot(frame)) return void 0;
    const info = this.km.slots.info(frame);
    try {
      if (property === W.cardinality) info.cardinality();
      else info.declaredStatus();
      return void 0;
    } catch (error) {
      if (error instanceof KmError) return error;
      throw error;
    }
  }
};
function isChecked({ slot }) {
  return slot === W.cardinality || slot === W.fluentStatus;
}
function mayBeSlot({ name }) {
  return !/^[*_?]/.test(name);
}
function keyOf2({ message, details: { span } }) {
  return `${span?.source.file}:${span?.offset}:${message}`;
}

// src/km/diagnose/slot-properties.ts
var ALLOWED = /* @__PURE__ */ new Map([
  [W.cardinality, CARDINALITIES.members],
  [W.fluentStatus, FLUENT_STATUSES.members]
]);
function slotPropertyProblem({ owner, slot, values: values3 }) {
  const [{ term: frame }, verb] = owner;
  const allowed = ALLOWED.get(slot.term);
  if (!(allowed && slot.term instanceof Sym && frame instanceof Sym && givesValues(verb.name))) return void 0;
  if (!mayBeSlot(frame)) return void 0;
  const terms2 = values3.map(({ term }) => term);
  if (terms2.length === 0 || terms2.length === 1 && allowed.some((name) => name === terms2[0])) return void 0;
  if (terms2.some((term) => term === W.It || term === W.It2 || term instanceof Sym && term.isVariable))
    return void 0;
  const { message, fix } = badDeclaration(frame, slot.term, terms2, allowed);
  return values3[0].problem("error", "malformed", message, fix);
}

// src/km/diagnose/slot-values.ts
var OPENING_WORDS = /^(a|an|the|if|must-be-a|forall|allof|oneof)$/;
function looksLikeSlot(item, walk) {
  const [slot, values3] = item.children();
  return slot?.term instanceof Sym && !walk.isReserved(slot) && values3?.term instanceof List;
}
function checkSlots(owner, pairs, walk) {
  for (let i = 0; i < pairs.length; i++) {
    const pair = pairs[i];
    const items = pair.children();
    const next = pairs[i + 1];
    if (items[0]?.term instanceof Sym && !(isExpression(items, walk) && !isPair(items)))
      checkSlot(owner, pair, items, walk);
    else if (items.length > 0 && items.every((item) => looksLikeSlot(item, walk))) {
      walk.error(pair, "malformed", "These slots have a pair of parentheses too many.", "Remove the outer pair.");
      checkSlots(owner, items, walk);
    } else if (pair.term instanceof Sym && !walk.isReserved(pair) && next && !looksLikeSlot(next, walk)) {
      const fix = `Write ${mended(pair, [next], walk)}.`;
      walk.error(pair, "malformed", `The slot ${pair.text} and its values need parentheses around them.`, fix);
      i++;
    } else {
      const fix = "Give each slot as (slot (values)). If this belongs to the slot before it, move it inside that list of values.";
      walk.error(pair, "malformed", `${brief(pair.term)} stands where a slot and its values belong.`, fix);
    }
  }
}
function isPair(items) {
  return items.length === 2 && items[1].term instanceof List;
}
function checkSlot(owner, pair, [slot, ...rest], walk) {
  if (walk.isReserved(slot)) walk.reservedWord(slot, "a slot");
  else walk.findings.slotName?.(slot);
  const [values3, ...extra] = rest;
  if (values3 === void 0) {
    walk.error(
      pair,
      "malformed",
      `The slot ${slot.text} has no list of values.`,
      `Write (${slot.text} (values)), or remove it.`
    );
  } else if (values3.term instanceof List && extra.every((item) => looksLikeSlot(item, walk))) {
    checkValues(owner, slot, values3, walk);
    if (extra.length === 0) return;
    const fix = `Add ) after the values of ${slot.text}, and remove one after the last slot.`;
    walk.error(pair, "malformed", `The slot ${slot.text} is not closed, so the slots after it are inside it.`, fix);
    checkSlots(owner, extra, walk);
  } else {
    const message = `The values of ${slot.text} must be in one list.`;
    walk.error(
      values3.term instanceof List ? extra[0] : values3,
      "malformed",
      message,
      `Write ${mended(slot, rest, walk)}.`
    );
  }
}
function checkValues(owner, slot, written2, walk) {
  const values3 = written2.children();
  if (!isExpression(values3, walk)) {
    walk.findings.writtenSlot?.({ owner, slot, values: values3 });
    for (const value of values3) walk.expression(value, "value");
    return;
  }
  const message = "An expression needs parentheses of its own inside the list of values.";
  walk.error(written2, "malformed", message, `Write (${brief(withA(values3))}).`);
  walk.findings.writtenSlot?.({ owner, slot, values: [written2] });
  walk.expression(written2, "value");
}
function isExpression(items, walk) {
  if (items.length < 2 || !items.some((item) => walk.isReserved(item))) return false;
  return OPENING_WORDS.test(items[0].name) || parseForm(listOf(items)) !== void 0;
}
function withA(items) {
  const [first, ...rest] = listOf(items).items;
  return list([first === W.an && items[1].name !== "instance" ? W.a : first, ...rest]);
}
function mended(slot, written2, walk) {
  const asValues2 = (items2) => isExpression(items2, walk) ? [withA(items2)] : listOf(items2).items;
  const items = written2[0].term === W.set ? written2.slice(1) : written2;
  const values3 = isExpression(items, walk) ? asValues2(items) : items.flatMap((item) => item.term instanceof List ? asValues2(item.children()) : [item.term]);
  return `(${slot.text} ${values3.length === 0 ? "()" : brief(list(values3))})`;
}

// src/km/forms/formless.ts
var SHORT_PATH = "is a short path, which KM's manual uses but KM 2.5.45 rejects.";
function shortPathError(path) {
  return new KmError("short-path", `${show(path)} ${SHORT_PATH}`, {
    fix: `Write (the ${show(path.items[1])} of \u2026) in its place, or put (SETQ *LINEAR-PATHS* T) before it.`
  });
}
function isKnownSlot(km, term) {
  return isFrame(term) && (km.store.peek(term)?.isUsedAsSlot === true || isa(km, term, W.Slot));
}
function couldBeOperator(term) {
  return isFrame(term) && !/^[*_]\w/.test(term.name);
}
function evaluateFormless(km, expression, demand) {
  const { items } = expression;
  if (items.length === 1) return km.evaluate(items[0], untargeted(demand));
  const applied = items.length === 3 ? applyOperator(km, expression) : void 0;
  if (applied) return applied;
  const hasReservedWord = items.some((item) => RESERVED.has(item));
  const startsPath = !hasReservedWord && isKnownSlot(km, items[1]);
  const isShortPath = startsPath && items.length === 2 && (km.goals.depth > 1 || isa(km, items[1], W.Slot));
  if (km.state.linearPaths || isShortPath && !km.carriesOnAfterErrors) {
    if (!km.state.linearPaths) km.passOver(shortPathError(expression));
    checkNotReserved(items, expression);
    return followLinearPath(km, expression, demand);
  }
  const message = `${show(expression)} is no form of KM.`;
  if (startsPath) {
    throw new KmError("unknown-form", message, {
      fix: "Write the path with (the slot of \u2026), or allow it with (SETQ *LINEAR-PATHS* T)."
    });
  }
  const nearest = nearestForm(expression);
  if (nearest === void 0 && items.length === 3 && !hasReservedWord && couldBeOperator(items[1])) {
    throw new KmError("needs-lisp", `${items[1].name} is not an operator of KM, and no Lisp defines it.`, {
      lispName: items[1].name,
      isKmsError: true,
      fix: "List a .lisp file under kb that adds it to *USER-DEFINED-INFIX-OPERATORS*."
    });
  }
  throw new KmError("unknown-form", message, nearest === void 0 ? {} : { fix: `The nearest form is ${nearest}.` });
}

// src/km/diagnose/one-word-off.ts
var MOST_ITEMS = 30;
var SYNONYMS = /* @__PURE__ */ new Map([
  ["!=", "/="],
  ["=<", "<="],
  ["=>", ">="],
  ["is-a", "isa"],
  ["must-be", "must-be-a"],
  ["must-be-an", "must-be-a"],
  ["mustnt-be", "mustnt-be-a"],
  ["mustnt-be-an", "mustnt-be-a"]
]);
var JOINTS = /* @__PURE__ */ new Map([
  ["the", "of"],
  ["if", "then"]
]);
var KEYWORDS = new Set(
  FORMS.entries.flatMap(
    ({ tokens }) => tokens.flatMap((word) => word instanceof Sym && /^[a-z:]/.test(word.name) ? word.name : [])
  )
);
function oneWordOff(items, context) {
  if (items.length > MOST_ITEMS) return void 0;
  return [...misspellings(items, context), ...omissions(items)].find(
    (each) => parseForm(listOf(each.items)) !== void 0
  );
}
function misspellings(items, context) {
  return items.flatMap((at, index) => {
    const { name, term } = at;
    if (!(term instanceof Sym) || isReservedWord(term) || context.isSlot(term)) return [];
    const joint = index > 1 ? JOINTS.get(items[0].name) : void 0;
    const meant = SYNONYMS.get(name) ?? (/^[a-z:]/i.test(name) ? nearestName(name, joint ? [joint, "else"] : KEYWORDS) : void 0);
    if (meant === void 0) return [];
    return { at, fix: `Write ${meant} for ${at.text}.`, items: items.with(index, new Item(sym(meant), () => at.span)) };
  });
}
function omissions(items) {
  const joint = JOINTS.get(items[0].name);
  if (joint === void 0 || items.some(({ name }) => name === joint) || items.length < 3) return [];
  const index = joint === "of" ? items.length - 1 : 2;
  const at = items[index];
  return [{ at, fix: `Add ${joint} here.`, items: items.toSpliced(index, 0, new Item(sym(joint), () => at.span)) }];
}

// src/km/diagnose/top-level-forms.ts
var formsBySource = /* @__PURE__ */ new WeakMap();
function formAround({ source, offset }) {
  const forms = formsIn(source);
  const form3 = forms[countEndedBy(forms, offset)];
  return form3 && form3.span.offset <= offset ? form3 : void 0;
}
function formBefore({ source, offset }) {
  const forms = formsIn(source);
  return forms[countEndedBy(forms, offset) - 1];
}
function formsIn(source) {
  const forms = formsBySource.get(source) ?? [...readForms(source, () => {
  })];
  formsBySource.set(source, forms);
  return forms;
}
function countEndedBy(forms, offset) {
  let low = 0;
  let high = forms.length;
  while (low < high) {
    const middle = low + high >> 1;
    if (forms[middle].span.end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
function closedTooEarly(slot) {
  const { span } = slot;
  const before = span && formBefore(span);
  if (!(span && before?.term instanceof List)) return void 0;
  if (!before.term.items.some((item) => item instanceof Sym && comesBeforeSlots(item.name))) return void 0;
  return {
    severity: "error",
    code: "malformed",
    message: "This form closes too early, which leaves the next slot outside it.",
    fix: "Move this ) to after the last slot.",
    ...placeAt({ source: span.source, offset: before.span.end - 1 }),
    related: [{ ...span.source.locate(span.offset), note: "the slot that is left outside" }]
  };
}

// src/km/diagnose/unmatched.ts
var unseenCharacter = (_whole, items, _, walk) => {
  for (const item of items) {
    const unseen = /(?! )[\p{Zs}\p{Cf}]/u.exec(item.name)?.[0].codePointAt(0);
    if (unseen === void 0) continue;
    const code2 = `U+${unseen.toString(16).toUpperCase().padStart(4, "0")}`;
    const fix = `Replace the ${code2} here with an ordinary space, or remove it.`;
    walk.error(item, "unknown-form", `KM takes the invisible character ${code2} for part of a name.`, fix);
    return true;
  }
  return false;
};
var anForA = (whole2, [an, ...rest], position, walk) => {
  if (an.term !== W.an || rest.length === 0 || rest[0].name === "instance") return false;
  walk.error(
    an,
    "unknown-form",
    "KM has no form that starts with an and a class.",
    "Write a for an, even before a vowel."
  );
  walk.form(whole2, [new Item(W.a, () => an.span), ...rest], position);
  return true;
};
var bareIf = (_whole, items, _, walk) => {
  const starts = items.flatMap(
    (item, i) => item.name === "if" && /^(else|then)$/.test(items[i - 1]?.name ?? "") ? i : []
  );
  if (items[0].name !== "if" || starts.length === 0) return false;
  for (const at of starts) {
    const word = items[at - 1].name;
    const fix = `Write ${word} (if \u2026 then \u2026), and close that parenthesis at the end of the inner if.`;
    walk.error(items[at], "unknown-form", `An if that follows ${word} needs parentheses of its own.`, fix);
  }
  for (const item of items) if (item.term instanceof List) walk.expression(item);
  return true;
};
var severalDefaults = (_whole, [head, first, ignored2], _, walk) => {
  if (head.term !== W.default || ignored2 === void 0) return false;
  const message = "KM uses only the first expression of a :default, and ignores this one.";
  walk.findings.problem(ignored2.problem("warning", "ignored-default", message, "Give it a (:default \u2026) of its own."));
  walk.expression(first);
  return true;
};
var operatorFirst = (whole2, [word, first, ...rest], position, walk) => {
  if (first === void 0 || rest.length > 1 || !isWord(word) || isWord(first) || rest.some(isWord)) return false;
  const mended2 = [first, word, ...rest];
  const pattern = parseForm(listOf(mended2))?.pattern;
  if (pattern?.split(" ")[1] !== word.name || walk.isReserved(first)) return false;
  const fix = `KM has no command ${word.text}: the word comes second, as in ${brief(listOf(mended2))}.`;
  walk.error(word, "unknown-form", `${brief(whole2.term)} matches no form of KM.`, fix);
  walk.form(whole2, mended2, position);
  return true;
};
var unknownCommand = (whole2, items, position, walk) => {
  const [word] = items;
  if (!looksLikeCall(items, position) || items.some((item) => walk.isReserved(item))) return false;
  if (nearestForm(listOf(items)) !== void 0) return false;
  const fix = `KM has no command ${word.text}. ${adviceOnCall(items, walk)}`;
  walk.error(whole2, "unknown-form", `${brief(listOf(items))} matches no form of KM.`, fix);
  checkInside(items, walk);
  return true;
};
function adviceOnCall([word, frame, extra], walk) {
  const isSlot2 = frame !== void 0 && extra === void 0 && walk.context.isSlot(sym(word.name));
  if (isSlot2) return `To ask for the slot, write (the ${word.text} of ${brief(frame.term)}).`;
  return "Check its spelling, and the parentheses around it.";
}
function looksLikeCall([head, ...rest], position) {
  if (!(position === "top" ? /^[a-z]/i : /^[a-z]/).test(head.name)) return false;
  return position !== "value" || head.name.endsWith("?") || rest.some(({ term }) => !(term instanceof Sym));
}
var straySlot = (whole2, items, position, walk) => {
  if (items.length !== 2 || !looksLikeSlot(whole2, walk) || !(items[0].term instanceof Sym)) return false;
  const isCall = isForm(items[1]) && items[1].children().length > 1 && !walk.context.isSlot(items[0].term);
  const early = position === "top" && !isCall ? closedTooEarly(whole2) : void 0;
  if (early) walk.findings.problem(early);
  else if (walk.context.isSlot(items[0].term)) {
    const fix = "Check the parentheses before it: a slot and its values belong directly in a has or a with.";
    walk.error(whole2, "malformed", `The slot ${items[0].text} stands outside any frame.`, fix);
  } else return false;
  return true;
};
var doubledParentheses = (whole2, items, position, walk) => {
  const [first, second] = items;
  const isPlain = (item) => !walk.isReserved(item) && (!(item.term instanceof List) || isForm(item));
  if (second === void 0 || !items.every(isPlain) || looksLikeCall(items, position)) return false;
  if (position !== "value" && items.some(isWord)) return false;
  if (walk.context.linearPaths && isPath(items, walk)) return false;
  const startsPath = first.term instanceof List || /^([*_?]|Self$|It2?$|TheValue)/.test(first.name);
  if (isWord(second) && (startsPath || !items.every(({ term }) => term instanceof Sym))) return false;
  const fix = position === "value" ? "To give several values, remove one pair of parentheses around them." : `To give several values, write ${brief(list([W.set, ...listOf(items).items]))}.`;
  walk.error(whole2, "unknown-form", `${brief(whole2.term)} matches no form of KM.`, fix);
  checkInside(items, walk);
  return true;
};
var linearPath = (whole2, items, _, walk) => {
  if (!isPath(items, walk)) return false;
  const [start] = items;
  let path = brief(start.term, 30);
  for (let i = 1; i < items.length; i += 2) {
    const filter = items[i + 1]?.name === "*" ? void 0 : items[i + 1];
    path = `(the ${filter ? `${brief(filter.term)} ` : ""}${brief(items[i].term)} of ${path})`;
    walk.findings.slotName?.(items[i]);
    if (filter) walk.findings.className?.(filter);
  }
  walk.expression(start);
  if (walk.context.linearPaths) return true;
  const fix = `Write ${path}, or put (SETQ *LINEAR-PATHS* T) before it.`;
  if (items.length > 2 || items[1].term instanceof List)
    walk.error(whole2, "unknown-form", `${brief(whole2.term)} is a linear path, and those are off.`, fix);
  else {
    walk.error(whole2, "short-path", `${brief(whole2.term)} ${SHORT_PATH}`, fix);
  }
  return true;
};
function isPath(items, walk) {
  const { context } = walk;
  if (items.length < 2 || items.some((item) => walk.isReserved(item))) return false;
  const [step, star] = items[1].children();
  const slot = star?.name === "*" ? step : items[1];
  if (!(slot.term instanceof Sym) || items.length === 3 && context.isOperator?.(slot.term)) return false;
  return context.isSlot(slot.term) || context.linearPaths === true && isWord(slot);
}
var missingHas = (whole2, items, position, walk) => {
  const first = items.findIndex((item) => looksLikeSlot(item, walk) && !isForm(item));
  const start = Number(items[0].term === W.every || items[0].term === W.a);
  const word = items[0].term === W.a ? W.with : W.has;
  const extra = first - start - 1;
  if (extra < 0 || extra > 1 || walk.isReserved(items[start]) || items[start].term instanceof List) return false;
  const at = items[start + 1];
  const mended2 = [...items.slice(0, start + 1), new Item(word, () => at.span), ...items.slice(first)];
  if (at.term === word || parseForm(listOf(mended2)) === void 0) return false;
  const fix = extra === 1 ? `Write ${word.name} for ${brief(at.term)}.` : `Add ${word.name} here.`;
  walk.error(at, "unknown-form", `The slots of ${items[start].text} must follow the word ${word.name}.`, fix);
  walk.form(whole2, mended2, position);
  return true;
};
var wrongKeyword = (whole2, items, position, walk) => {
  const mending = isPath(items, walk) || isOperation(items, walk) ? void 0 : oneWordOff(items, walk.context);
  if (mending === void 0) return false;
  walk.error(mending.at, "unknown-form", `${brief(listOf(items))} matches no form of KM.`, mending.fix);
  walk.form(whole2, mending.items, position);
  return true;
};
function isOperation(items, walk) {
  const operator = items[1]?.term;
  if (items.length !== 3 || !(operator instanceof Sym) || items.some((item) => walk.isReserved(item))) return false;
  return walk.context.isOperator?.(operator) === true || isWord(items[1]);
}
var infixOperator = (_whole, items, _, walk) => {
  const [left, operator, right] = items;
  if (!isOperation(items, walk)) return false;
  if (!walk.context.isOperator?.(sym(operator.name))) {
    const fix = oneWordOff(items, walk.context)?.fix ?? "Correct it, or register it in *USER-DEFINED-INFIX-OPERATORS* in a .lisp file of the KB.";
    walk.findings.problem(
      operator.problem("warning", "unknown-operator", `${operator.text} is not an operator of KM.`, fix)
    );
  }
  walk.expression(left);
  walk.expression(right);
  return true;
};
var EXPLANATIONS = [
  unseenCharacter,
  anForA,
  bareIf,
  severalDefaults,
  operatorFirst,
  straySlot,
  missingHas,
  wrongKeyword,
  doubledParentheses,
  linearPath,
  infixOperator,
  unknownCommand
];
function checkUnmatched(whole2, items, position, walk) {
  walk.findings.unmatched?.(whole2, position);
  if (EXPLANATIONS.some((explain) => explain(whole2, items, position, walk))) return;
  const nearest = items[0].term === W.a ? "(a <class> with (slot (values)) \u2026)" : nearestForm(listOf(items));
  const fix = nearest === void 0 ? "Check its keywords and its parentheses." : `The nearest form is ${nearest}.`;
  walk.error(whole2, "unknown-form", `${brief(listOf(items))} matches no form of KM.`, fix);
  checkInside(items, walk);
}
function checkInside(items, walk) {
  for (const item of items) if (isForm(item)) walk.expression(item);
}
function isForm(item) {
  return item.term instanceof List && parseForm(listOf(item.children())) !== void 0;
}
function isWord({ name }) {
  return /^([^A-Z*_?]|\*+$)/.test(name);
}

// src/km/diagnose/walk-form.ts
var QUANTIFIER = /^(forall|allof|oneof|theoneof)/;
var SET_OPERATOR = /^(&&!?|===)$/;
function walkForm(form3, context, findings, position = "top") {
  new FormWalk(context, findings).expression(Item.of(form3), position);
}
var FormWalk = class {
  constructor(context, findings) {
    this.context = context;
    this.findings = findings;
    this.quantifiers = 0;
    /** In the `(a …)` of a `:triple`, which KM keeps as it is written. A slot of the wrong shape may never matter there. */
    this.inDescription = false;
  }
  error(at, code2, message, fix) {
    const isLatent = this.inDescription && code2 === "malformed";
    this.findings.problem(
      at.problem(isLatent ? "warning" : "error", isLatent ? "malformed-description" : code2, message, fix)
    );
  }
  isReserved({ term }) {
    const isBound = this.quantifiers > 0 && (term === W.It || term === W.It2);
    return term instanceof Sym && isReservedWord(term) && !isBound;
  }
  reservedWord(item, use) {
    const { name, term } = item;
    if (term === W.It || term === W.It2) {
      const fix2 = "Write Self for the frame that holds the rule, or put the expression inside a forall.";
      this.error(item, "reserved-word", `${name} means something only inside forall, allof, oneof and their kin.`, fix2);
      return;
    }
    if (use === "a slot" && name === "isa") {
      const fix2 = "Write superclasses for a class, or instance-of for an instance.";
      this.error(item, "reserved-word", "isa is a reserved word of KM, so it cannot be a slot.", fix2);
      return;
    }
    const example = use === "a slot" ? `${name}-slot` : use === "a value" ? `*${name}` : `${name}-word`;
    const fix = `Rename it${/^[a-z]/i.test(name) ? `, for example to ${example}` : ""}.`;
    this.error(item, "reserved-word", `${name} is a reserved word of KM, so it cannot be ${use}.`, fix);
  }
  expression(item, position = "inner") {
    if (item.term instanceof List) {
      if (item.term !== NIL) this.form(item, item.children(), position);
    } else if (this.isReserved(item) && position === "top") {
      const fix = "Put parentheses around the whole form. If this is a comment, start it with ;.";
      this.error(item, "reserved-word", `${item.name} is a reserved word of KM, and stands outside any form.`, fix);
    } else if (this.isReserved(item)) this.reservedWord(item, position === "value" ? "a value" : "a name");
    else if (item.term instanceof Sym) this.findings.frameName?.(item);
  }
  form(whole2, items, position = "inner") {
    if (items.length === 0) return;
    const binds = Number(QUANTIFIER.test(items[0].name));
    this.quantifiers += binds;
    const parsed = parseForm(listOf(items));
    if (parsed === void 0) checkUnmatched(whole2, items, position, this);
    else {
      this.findings.form?.(whole2, items);
      const pairs = [];
      for (const { role, index } of parsed.parts) {
        if (role === "slot-values") pairs.push(items[index]);
        else if (items.length === 1) this.expression(items[0], position);
        else if (index === 3 && items[0].term === W.triple) this.tripleValue(items[index]);
        else this.part(items[index], namesClass(items, index) ? "class" : role);
      }
      checkSlots(items, pairs, this);
    }
    this.quantifiers -= binds;
  }
  tripleValue(value) {
    const outer = this.inDescription;
    this.inDescription ||= startsWith(value.term, W.a);
    this.expression(value);
    this.inDescription = outer;
  }
  part(item, role) {
    const isList2 = item.term instanceof List;
    const isSet = role === "expression-list" && isList2 && !SET_OPERATOR.test(item.children()[1]?.name ?? "");
    if (isSet) for (const child of item.children()) this.expression(child, "value");
    else if (role === "expression" || role === "expression-list" || role === "class" && isList2) this.expression(item);
    else if (role === "slot" && !this.isReserved(item)) this.findings.slotName?.(item);
    else if (role === "class" && this.isReserved(item)) this.reservedWord(item, "a class");
    else if (role === "class") this.findings.className?.(item);
  }
};
function namesClass(items, index) {
  const before = items[index - 1]?.term;
  return before === W.isa || before === W.every && index === 1;
}

// src/km/changes/patch.ts
function patchFrom(km, before, names2) {
  const after = contentsOf(km, names2);
  const changes = changesBetween(narrowedTo(names2, before), after);
  if (changes.other !== void 0) return void 0;
  const writes = [];
  for (const [frame, { aspects }] of changes.byName) {
    if ((aspects & (Aspect.standing | Aspect.lisp)) !== 0) return void 0;
    const rewritten = rewrittenCells(before.frames.get(frame)?.cells ?? [], after.frames.get(frame)?.cells ?? []);
    if (rewritten === void 0) return void 0;
    writes.push(...rewritten.map((cell) => ({ ...cell, frame })));
  }
  return { changes, writes };
}
function applyPatch({ store: store2 }, { writes }) {
  store2.journal.withHistory(false, () => {
    for (const { frame, slot, situation, facet, values: values3 } of writes) store2.write(frame, slot, situation, facet, values3);
  });
}
function narrowedTo(names2, contents) {
  const frames = /* @__PURE__ */ new Map();
  for (const name of names2) {
    const frame = contents.frames.get(name);
    if (frame) frames.set(name, frame);
  }
  return { ...contents, frames, order: contents.order.filter((name) => names2.has(name)) };
}
function rewrittenCells(before, after) {
  const rewritten = [];
  let next = 0;
  for (const cell of before) {
    const isKept = next < after.length && isSameCell(cell, after[next]);
    const values3 = isKept ? after[next].values : NONE;
    if (isKept) next++;
    if (!identicalLists(cell.values, values3)) rewritten.push({ ...cell, values: values3 });
  }
  return next === after.length ? rewritten : void 0;
}

// src/km/diagnose/diagnose-form.ts
function diagnoseForm(form3, context) {
  const problems = [];
  walkForm(form3, context, { problem: (problem) => problems.push(problem) });
  return problems.filter(isError);
}
function fixAt(span, context) {
  const reader = new TermReader(span.source, {}, span.offset);
  const term = reader.read();
  if (term === void 0) return void 0;
  const problems = [];
  const findings = { problem: (problem) => problems.push(problem) };
  walkForm({ term, span }, context, findings, positionOf2(span, context));
  return problems.find(({ code: code2 }) => code2 === "unknown-form")?.fix;
}
function positionOf2(span, context) {
  const form3 = formAround(span);
  let found = "inner";
  const unmatched = (whole2, position) => {
    if (whole2.span?.offset === span.offset) found = position;
  };
  if (form3) walkForm(form3, context, { problem: () => {
  }, unmatched });
  return found;
}

// src/km/lisp/describe.ts
var Describer = class {
  constructor() {
    /** The name under which each object was met first. Data that two names share is not the same as two copies of it. */
    this.owners = /* @__PURE__ */ new Map();
  }
  describe(owner, roots) {
    const description = [];
    const numbers = /* @__PURE__ */ new Map();
    const ahead = roots.toReversed();
    for (let next = ahead.pop(); next !== void 0; next = ahead.pop()) {
      if (next instanceof List && holdsObjects(next)) {
        description.push(LIST, next.items.length);
        for (const item of next.items.toReversed()) ahead.push(item);
        continue;
      }
      if (!(next instanceof Opaque || isBinding(next))) {
        description.push(next);
        continue;
      }
      const number = numbers.get(next);
      if (number !== void 0) {
        description.push(AGAIN, number);
        continue;
      }
      numbers.set(next, numbers.size);
      const parts = partsOf2(next);
      if (parts === void 0) description.push(next);
      else description.push(OBJECT, this.ownerOf(next, owner), parts.length);
      for (const part of parts?.toReversed() ?? []) ahead.push(part);
    }
    return description;
  }
  ownerOf(object, owner) {
    if (object instanceof LispFunction) return NIL;
    if (!this.owners.has(object)) this.owners.set(object, owner);
    return this.owners.get(object) ?? owner;
  }
};
var LIST = sym("a list");
var OBJECT = sym("an object");
var AGAIN = sym("the same object");
function holdsObjects({ items }) {
  return items.some((item) => item instanceof Opaque || item instanceof List && holdsObjects(item));
}
function isBinding(item) {
  return typeof item === "object" && "namespace" in item;
}
function partsOf2(object) {
  if (isBinding(object)) return [object.namespace, object.name, object.value, object.outer ?? NIL];
  if (!(object instanceof LispFunction)) return object.parts && [object.type, ...object.parts];
  const { name, isMacro, origin } = object;
  return origin && [name, truth2(isMacro), ...origin.code, origin.scope ?? NIL];
}

// src/km/lisp/heap.ts
var MAX_LENGTH2 = 1e6;
var MAX_CELLS = 1e7;
var ITEMS_A_STEP = 32;
var WORTH_SHARING = 64;
function checkLength(length2) {
  if (length2 <= MAX_LENGTH2) return length2;
  throw new KmError("size-limit", `A Lisp list, string or array is circular, or longer than ${MAX_LENGTH2} items.`);
}
function deeper(depth) {
  if (depth < MAX_NESTING) return depth + 1;
  throw new KmError("size-limit", `Lisp data is circular, or nests more than ${MAX_NESTING} deep.`);
}
function changesKb(value) {
  const message = `Lisp changes ${sketch(value)} in place. In the original that changes what KM holds, and km-test cannot follow it.`;
  return new KmError("unsupported", message, { fix: "Change a copy, made with COPY-SEQ or COPY-TREE." });
}
var Heap = class {
  constructor(host) {
    this.host = host;
    this.cells = 0;
    this.work = 0;
  }
  /** Starts the count afresh, for a new call from KM. */
  reset() {
    this.cells = 0;
    this.work = 0;
  }
  pass(items) {
    this.work += items;
    while (this.work >= ITEMS_A_STEP) {
      this.host.step();
      this.work -= ITEMS_A_STEP;
    }
  }
  allocate(cells) {
    this.cells += cells;
    if (this.cells > MAX_CELLS) {
      throw new KmError("size-limit", `One call of Lisp has used more than ${MAX_CELLS} cells of memory.`);
    }
    this.pass(cells);
  }
  set(holder, key, value) {
    if (holder instanceof KbCons || holder instanceof LispString && holder.isShared) throw changesKb(holder);
    const old = holder[key];
    this.onRollback(() => {
      holder[key] = old;
    });
    holder[key] = value;
    return value;
  }
  /** With undefined, takes the key out. */
  setEntry(table, key, entry) {
    const put = (value) => value === void 0 ? table.delete(key) : table.set(key, value);
    const old = table.get(key);
    this.onRollback(() => put(old));
    put(entry);
  }
  onRollback(undo2) {
    this.allocate(3);
    this.host.onRollback(undo2);
  }
  cons(car2, cdr2) {
    this.allocate(1);
    return new Cons(car2, cdr2);
  }
  list(items, tail = NIL) {
    this.allocate(checkLength(items.length));
    return items.reduceRight((rest, item) => new Cons(item, rest), tail);
  }
  string(text) {
    this.allocate(1 + (checkLength(text.length) >> 5));
    return new LispString(text);
  }
  array(items, dimensions, traits) {
    this.allocate(2 + checkLength(items.length));
    return new LispArray(items, dimensions, traits);
  }
  /** The conses of a list, which may be dotted. */
  conses(value) {
    if (value !== NIL && !(value instanceof Cons)) throw wrongType(value, "a list");
    const conses = [];
    for (let rest = value; rest instanceof Cons; rest = rest.cdr) {
      conses.push(rest);
      checkLength(conses.length);
    }
    this.pass(conses.length);
    return conses;
  }
  items(value) {
    const conses = this.conses(value);
    if ((conses.at(-1)?.cdr ?? NIL) !== NIL) throw wrongType(value, "a list without a dot");
    return conses.map((cons) => cons.car);
  }
  /** Makes a list of these very conses, in this order. */
  relink(conses, tail = NIL) {
    return conses.reduceRight((rest, cons) => {
      if (cons.cdr !== rest) this.set(cons, "cdr", rest);
      return cons;
    }, tail);
  }
  /** A bare string in the term is one of KM's. With `isKbs`, so are its lists. */
  fromTerm(term, isKbs = false) {
    if (typeof term === "string") return new LispString(term, true);
    if (!(term instanceof List) || term === NIL) return term;
    const [head, contents] = term.items;
    if (head === VECTOR_LITERAL && contents instanceof List) return this.array(this.items(this.fromTerm(contents)));
    const items = term.items.map((item) => this.fromTerm(item, isKbs));
    const tail = items.at(-2) === DOT ? items.splice(-2)[1] : NIL;
    this.allocate(checkLength(items.length));
    return items.reduceRight(
      (rest, item, i) => isKbs ? new KbCons(item, rest, term, i) : new Cons(item, rest, i === 0 ? term : void 0),
      tail
    );
  }
  /** Its strings stay the objects that they are. */
  toCode(value) {
    return this.toTerm(value, (atom) => atom);
  }
  /**
   * `convert` gives the term for each atom, and for the dot of a dotted list. A large list that occurs twice is converted
   * once. It counts twice all the same, since KM will walk it twice.
   */
  toTerm(value, convert) {
    return value instanceof Cons ? this.listToTerm(value, convert, 0, /* @__PURE__ */ new Map()) : convert(value);
  }
  listToTerm(value, convert, depth, converted) {
    const known2 = converted.get(value);
    if (known2 && depth <= known2.depth) {
      this.allocate(known2.cells);
      return known2.term;
    }
    const cellsBefore = this.cells;
    const conses = this.conses(value);
    const inner = deeper(depth);
    const items = conses.map(
      ({ car: car2 }) => car2 instanceof Cons ? this.listToTerm(car2, convert, inner, converted) : convert(car2)
    );
    const tail = conses[conses.length - 1].cdr;
    if (tail !== NIL) items.push(convert(DOT), convert(tail));
    const { origin } = value;
    if (origin?.items.length === items.length && origin.items.every((item, i) => item === items[i])) return origin;
    this.allocate(items.length);
    const term = list(items, origin);
    const cells = this.cells - cellsBefore;
    if (cells >= WORTH_SHARING) converted.set(value, { term, cells, depth });
    return term;
  }
};

// src/km/lisp/operator.ts
var ANY = Number.POSITIVE_INFINITY;

// src/km/lisp/functions/comparisons.ts
var ORDER_TESTS = [
  (order) => order === 0,
  (order) => order !== 0,
  (order) => order < 0,
  (order) => order > 0,
  (order) => order <= 0,
  (order) => order >= 0
];
var CASELESS_ENDINGS = ["-EQUAL", "-NOT-EQUAL", "-LESSP", "-GREATERP", "-NOT-GREATERP", "-NOT-LESSP"];
var EXACT_ENDINGS = ["=", "/=", "<", ">", "<=", ">="];
function comparisons(names2, compare) {
  const rows2 = ORDER_TESTS.map((holds2, kind) => [
    names2[kind],
    [
      1,
      ANY,
      (args, { heap }) => {
        if (args.length === 1) compare(args[0], args[0]);
        for (let i = 1; i < args.length; i++) {
          if (kind === 1) heap.pass(i);
          for (let j = kind === 1 ? 0 : i - 1; j < i; j++) if (!holds2(compare(args[j], args[i]))) return truth2(false);
        }
        return truth2(true);
      }
    ]
  ]);
  return Object.fromEntries(rows2);
}

// src/km/lisp/redefinition.ts
var RENAME = "Give it another name, here and where it is used.";
var LockViolation = class extends LispError {
  constructor(name, role) {
    super(`${name} is a name of Lisp's own, and SBCL refuses to make it ${role}.`, "PACKAGE-ERROR", RENAME);
  }
};
var KmRedefinition = class extends KmError {
  constructor({ name }) {
    const message = `${name} is one of KM's own functions. A new definition would steer KM itself, and km-test cannot follow that.`;
    const fix = `${RENAME} If it is a stand-in for km-test alone, write "${ALLOW_REDEFINITION}" above it in a .lisp file.`;
    super("unsupported", message, { fix });
  }
};
var LIBRARY_DEFINITIONS = /* @__PURE__ */ new Map([
  ["SET-EQUAL", 232333777],
  ["ALL-PAIRS", 842190151],
  ["GET-TIME-OF-DAY", 371557675]
]);
function isLibrarys({ name }, code2) {
  return LIBRARY_DEFINITIONS.has(name) && LIBRARY_DEFINITIONS.get(name) === hashTerm(printTerm(list(code2)));
}
function ownName({ name }) {
  return /^\(SETF (.*)\)$/.exec(name)?.[1] ?? name;
}
function checkUnlocked(name, role) {
  if (isLockedName(name.name)) throw new LockViolation(name.name, role);
}
function checkLocalFunction(name) {
  if (isLockedOperator(ownName(name))) throw new LockViolation(ownName(name), "a local function");
}
function defineFunction(name, definition, lisp) {
  const isLocked = isLockedName(ownName(name));
  if (isLocked || lisp.host.steersKm(name)) {
    if (isLibrarys(name, definition?.origin?.code ?? [])) {
      if (isLocked) return;
    } else if (!lisp.loading?.allowsRedefinition()) {
      throw isLocked ? new LockViolation(ownName(name), "a new function") : new KmRedefinition(name);
    }
  }
  lisp.heap.setEntry(lisp.globals.functions, name, definition);
}

// src/km/lisp/scope.ts
function findBinding(scope, namespace, name) {
  let binding = scope;
  while (binding !== void 0 && (binding.name !== name || binding.namespace !== namespace)) binding = binding.outer;
  return binding;
}
var Exit = class {
  constructor(target, result) {
    this.target = target;
    this.result = result;
  }
};
var Frame2 = class {
  constructor(scope, globals, specials) {
    this.scope = scope;
    this.globals = globals;
    this.specials = specials;
    this.restorers = [];
  }
  bind(name, value) {
    if (this.globals.isSpecial(name)) this.restorers.push(this.globals.shadow(name, value));
    else if (this.specials?.includes(name)) {
      this.restorers.push(this.globals.shadow(name, value));
      this.referToGlobal(name);
    } else this.scope = { namespace: "variable", name, value, outer: this.scope };
  }
  referToGlobal(name) {
    this.scope = { namespace: "variable", name, value: name, isGlobal: true, outer: this.scope };
  }
  release() {
    while (this.restorers.length > 0) this.restorers.pop()?.();
  }
};

// src/km/lisp/identity.ts
var FIXNUM_LIMIT = 2n ** 62n;
function cannotTell(value, kind, fix) {
  const message = `Lisp compares ${sketch(value)} by identity with an equal ${kind}, and km-test cannot know whether they are one object in KM.`;
  return new KmError("unsupported", message, { fix });
}
var USE_EQUAL = "Compare with EQUAL, as with :TEST #'EQUAL.";
function eql(a, b) {
  if (a === b) return true;
  if (a instanceof Sym && b instanceof Sym) return false;
  if (a instanceof LispString && b instanceof LispString) {
    if ((a.isFromKm || b.isFromKm) && a.isShared && b.isShared && a.text === b.text) {
      throw cannotTell(a, "string", USE_EQUAL);
    }
    return false;
  }
  if (a instanceof Cons && b instanceof Cons) {
    if (a instanceof KbCons && b instanceof KbCons && a.mayBe(b)) throw cannotTell(a, "list", USE_EQUAL);
    return false;
  }
  if (a instanceof Float && b instanceof Float) return a.isDouble === b.isDouble && Object.is(a.value, b.value);
  if (a instanceof Complex && b instanceof Complex) return eql(a.real, b.real) && eql(a.imaginary, b.imaginary);
  return sameTerm(known(a), known(b));
}
function isBoxed(value) {
  if (typeof value === "bigint") return value >= FIXNUM_LIMIT || value < -FIXNUM_LIMIT;
  return value instanceof Ratio || value instanceof Complex || value instanceof Float && value.isDouble;
}
function eq(a, b) {
  if (!eql(a, b)) return false;
  if (isBoxed(a) && (a !== b || typeof a === "bigint")) throw cannotTell(a, "number", "Compare with EQL or =.");
  return true;
}

// src/km/lisp/types.ts
var UNSPECIFIED = sym("*");
var NOT_TYPES = /^(IGNORE|IGNORABLE|OPTIMIZE|(NOT)?INLINE|DYNAMIC-EXTENT|FTYPE|DECLARATION|VALUES)$/;
var SPECIALIZED = /^(FIXNUM|BIT|CHARACTER|(SINGLE|DOUBLE)-FLOAT)$/;
var UNSPECIALIZED = /^(T|NUMBER|REAL|RATIONAL|INTEGER|FLOAT|SYMBOL|KEYWORD|BOOLEAN|STRING|LIST|CONS)$/;
var isList = (value) => value === NIL || value instanceof Cons;
var isString = (value) => value instanceof LispString;
var isVector = (value) => isString(value) || value instanceof LispArray && !value.dimensions;
var isSimple = (value) => !(value instanceof LispArray && (value.traits.hasFillPointer || value.traits.isAdjustable));
var isSingle = (value) => value instanceof Float && !value.isDouble;
var TYPES = {
  T: () => true,
  NULL: (value) => value === NIL,
  BOOLEAN: (value) => value === NIL || value === T,
  SYMBOL: (value) => value === NIL || value instanceof Sym,
  KEYWORD: (value) => value instanceof Sym && value.isKeyword,
  ATOM: (value) => !(value instanceof Cons),
  CONS: (value) => value instanceof Cons,
  LIST: isList,
  NUMBER: (value) => isNumber(value) || value instanceof Complex,
  REAL: isNumber,
  RATIONAL: (value) => isInteger(value) || value instanceof Ratio,
  RATIO: (value) => value instanceof Ratio,
  INTEGER: isInteger,
  FIXNUM: (value) => isInteger(value) && value < 2n ** 62n && value >= -(2n ** 62n),
  BIT: (value) => value === 0 || value === 1,
  BIGNUM: (value) => isInteger(value) && !TYPES.FIXNUM(value),
  COMPLEX: (value) => value instanceof Complex,
  "STANDARD-CHAR": (value) => value instanceof Character && /[ -~\n]/.test(value.text),
  "SIMPLE-VECTOR": (value) => value instanceof LispArray && !value.dimensions && isSimple(value) && !value.traits.elementType,
  "SIMPLE-ARRAY": (value) => TYPES.ARRAY(value) && isSimple(value),
  FLOAT: (value) => value instanceof Float,
  "SINGLE-FLOAT": isSingle,
  "SHORT-FLOAT": isSingle,
  "DOUBLE-FLOAT": (value) => isNumber(value) && isDoubleFloat(value),
  "LONG-FLOAT": (value) => TYPES["DOUBLE-FLOAT"](value),
  "BASE-CHAR": (value) => value instanceof Character && value.text < "\x80",
  CHARACTER: (value) => value instanceof Character,
  STRING: isString,
  "SIMPLE-STRING": isString,
  VECTOR: isVector,
  ARRAY: (value) => isString(value) || value instanceof LispArray,
  SEQUENCE: (value) => isList(value) || isVector(value),
  FUNCTION: (value) => value instanceof Opaque && value.type === "FUNCTION",
  "HASH-TABLE": (value) => value instanceof Opaque && value.type === "HASH-TABLE",
  STREAM: (value) => value instanceof Opaque && value.type === "STREAM"
};
var SUPERTYPES = new Map([
  ...["SIMPLE-ERROR", "TYPE-ERROR", "PROGRAM-ERROR", "CONTROL-ERROR", "PARSE-ERROR", "PACKAGE-ERROR"].map(
    (type) => [type, "ERROR"]
  ),
  ["UNBOUND-VARIABLE", "ERROR"],
  ["UNDEFINED-FUNCTION", "ERROR"],
  ["ARITHMETIC-ERROR", "ERROR"],
  ["END-OF-FILE", "ERROR"],
  ["READER-ERROR", "PARSE-ERROR"],
  ["DIVISION-BY-ZERO", "ARITHMETIC-ERROR"],
  ["ERROR", "SERIOUS-CONDITION"],
  ["SERIOUS-CONDITION", "CONDITION"],
  ["WARNING", "CONDITION"],
  ["CONDITION", "T"],
  ["STRUCTURE-OBJECT", "T"]
]);
function isSubtype(type, ancestor, lisp) {
  let current = type;
  while (current !== void 0 && current !== ancestor) current = supertype(current, lisp);
  return current !== void 0;
}
function supertype(type, lisp) {
  return SUPERTYPES.get(type) ?? lisp.globals.supertypeOf(type);
}
function ownType(value) {
  if (!(value instanceof Condition)) return value instanceof Opaque ? value.type : void 0;
  if (value.error instanceof LispError) return value.error.condition;
  return value.error instanceof KmError && value.error.message.startsWith("Division") ? "DIVISION-BY-ZERO" : "ARITHMETIC-ERROR";
}
var NARROWEST_FIRST = "NULL BOOLEAN KEYWORD SYMBOL FIXNUM RATIO SINGLE-FLOAT DOUBLE-FLOAT".split(" ");
function typeOf(value) {
  if (known(value) === 0 || value === 1) return sym("BIT");
  if (isInteger(value) && value > 0) {
    const limit = 2n ** 62n;
    return list(value < limit ? [sym("INTEGER"), 0, limit - 1n] : [sym("INTEGER"), limit]);
  }
  if (value instanceof LispString) return list([sym("SIMPLE-ARRAY"), sym("CHARACTER"), list([value.text.length])]);
  if (value instanceof Character) return sym(TYPES["STANDARD-CHAR"](value) ? "STANDARD-CHAR" : "CHARACTER");
  if (value instanceof LispArray) {
    const { dimensions, items } = value;
    return list(dimensions ? [sym("SIMPLE-ARRAY"), T, list(dimensions)] : [sym("SIMPLE-VECTOR"), items.length]);
  }
  const name = NARROWEST_FIRST.find((type) => TYPES[type](value)) ?? ownType(value);
  return sym(name ?? (isInteger(value) ? "BIGNUM" : "T"));
}
function isOfType(value, type, lisp) {
  if (type === NIL) return false;
  if (type === T || type === UNSPECIFIED) return true;
  known(value);
  const [head, ...operands] = type instanceof List ? type.items : [type];
  if (!(head instanceof Sym)) throw malformed(type, "a type");
  const holds2 = (operand) => isOfType(value, operand, lisp);
  switch (head.name) {
    case "OR":
      return operands.some(holds2);
    case "AND":
      return operands.every(holds2);
    case "NOT":
      return !operands.some(holds2);
    case "MEMBER":
    case "EQL":
      return operands.some((operand) => eql(lisp.heap.fromTerm(operand), value));
    case "SATISFIES":
      return lisp.call(lisp.heap.fromTerm(operands[0] ?? NIL), value) !== NIL;
    case "MOD":
      return holds2(list([sym("INTEGER"), 0, list([operands[0] ?? UNSPECIFIED])]));
    case "UNSIGNED-BYTE":
    case "SIGNED-BYTE":
      return isByte(value, head.name === "SIGNED-BYTE", operands[0]);
    case "CONS":
      return value instanceof Cons && operands.every(
        (part, index) => part === UNSPECIFIED || isOfType(index === 0 ? value.car : value.cdr, part, lisp)
      );
  }
  if (Object.hasOwn(TYPES, head.name))
    return TYPES[head.name](value) && (TYPES.ARRAY(value) ? hasShape(value, head, operands) : isInRange(value, operands));
  const expander = lisp.globals.functionNamed(expanderName(head));
  if (expander) {
    const expansion = lisp.call(expander, ...operands.map((operand) => lisp.heap.fromTerm(operand)));
    return holds2(lisp.heap.toCode(expansion));
  }
  if (supertype(head.name, lisp) === void 0) throw outsideSubset(`type ${head.name}`);
  return isSubtype(ownType(value), head.name, lisp);
}
function expanderName({ name }) {
  return sym(`(TYPE ${name})`);
}
function isTypeName(name, lisp) {
  if (!(name instanceof Sym) || NOT_TYPES.test(name.name)) return false;
  return isCommonLispName(name.name) || supertype(name.name, lisp) !== void 0 || lisp.globals.functionNamed(expanderName(name)) !== void 0;
}
function isByte(value, isSigned, size) {
  if (!isInteger(value)) return false;
  if (typeof size !== "number") return isSigned || value >= 0;
  const bits = value < 0 ? -BigInt(value) - 1n : BigInt(value);
  return (isSigned || value >= 0) && bits >> BigInt(isSigned ? size - 1 : size) === 0n;
}
function upgradedType(type) {
  if (SPECIALIZED.test(nameOf(type)) || nameOf(itemsOf(type)[0]).endsWith("SIGNED-BYTE")) return type;
  if (UNSPECIALIZED.test(nameOf(type))) return void 0;
  throw outsideSubset(`arrays of ${sketch(type)}`);
}
function hasShape(array, { name }, operands) {
  const namesItemType = name === "VECTOR" || name.endsWith("ARRAY");
  const [itemType = UNSPECIFIED, size = UNSPECIFIED] = namesItemType ? operands : [UNSPECIFIED, ...operands];
  if (itemType !== UNSPECIFIED) {
    const own = array instanceof LispArray ? array.traits.elementType : sym("CHARACTER");
    if (!sameTerm(own ?? T, upgradedType(itemType) ?? T)) return false;
  }
  if (size === UNSPECIFIED) return true;
  const sizes = array instanceof LispArray ? array.dimensions ?? [array.items.length] : [asString(array).length];
  if (!(size instanceof List)) return size === (name.endsWith("ARRAY") ? sizes.length : sizes[0]);
  return size.items.length === sizes.length && size.items.every((each, i) => each === UNSPECIFIED || each === sizes[i]);
}
function isInRange(value, limits) {
  return limits.slice(0, 2).every((limit, index) => {
    const bound = limit instanceof List ? limit.items[0] : limit;
    if (!isNumber(value) || !isNumber(bound)) return true;
    return compareNumbers(value, bound) * (index === 0 ? 1 : -1) >= (limit instanceof List ? 1 : 0);
  });
}
function zeroOf(type) {
  const name = nameOf(type);
  if (name.endsWith("FLOAT")) return new Float(0, name === "DOUBLE-FLOAT");
  return /^(FIXNUM|INTEGER|RATIONAL|REAL|NUMBER)$/.test(name) ? 0 : void 0;
}

// src/km/lisp/declarations.ts
var DECLARE = sym("DECLARE");
function splitBody(body) {
  let end = 0;
  for (let i = 0; startsWith(body[i], DECLARE) || body[i] instanceof LispString; i++) {
    if (body[i] instanceof List) end = i + 1;
  }
  return end === 0 ? [NIL.items, body] : [body.slice(0, end), body.slice(end)];
}
function readBody(body, lisp) {
  const [head, forms] = splitBody(body);
  if (head.length === 0) return { forms };
  const specifiers = head.flatMap((each) => each instanceof List ? each.items.slice(1) : []);
  const declarations = readSpecifiers(specifiers, lisp);
  return declarations.specials.length + declarations.types.length === 0 ? { forms } : { declarations, forms };
}
function readSpecifiers(specifiers, lisp) {
  const specials = [];
  const types = [];
  for (const specifier of specifiers) {
    const [kind = NIL, ...rest] = itemsOf2(specifier, "a declaration");
    if (nameOf(kind) === "SPECIAL") specials.push(...rest.map(variableName));
    else if (nameOf(kind) === "TYPE" || kind instanceof List || isTypeName(kind, lisp)) {
      const [type, ...names2] = nameOf(kind) === "TYPE" ? rest : [kind, ...rest];
      for (const name of names2) types.push([variableName(name), type]);
    }
  }
  for (const name of specials) checkUnlocked(name, "a special variable");
  return { specials, types };
}
function checkType(value, type, subject, lisp) {
  if (isOfType(value, type, lisp)) return;
  const message = `${typeof subject === "string" ? subject : sketch(subject)} is declared to be of the type ${sketch(type)}, but is ${sketch(value)}.`;
  throw new LispError(message, "TYPE-ERROR", "Correct the declaration, or remove it.");
}
function checkResult(result, type, subject, lisp) {
  const values3 = allValues(result);
  const types = startsWith(type, sym("VALUES")) ? requiredIn(type.items.slice(1)) : [type];
  for (const [index, each] of types.entries()) checkType(values3[index] ?? NIL, each, subject, lisp);
  return result;
}
function requiredIn(types) {
  const end = types.findIndex((type) => nameOf(type).startsWith("&"));
  return end < 0 ? types : types.slice(0, end);
}
function declare(declarations, frame, lisp) {
  if (declarations === void 0) return;
  for (const name of declarations.specials) frame.referToGlobal(name);
  for (const [name, type] of declarations.types) declareType(name, type, frame, lisp);
}
function declareType(name, type, frame, lisp) {
  const binding = findBinding(frame.scope, "variable", name);
  const value = binding && !binding.isGlobal ? binding.value : lisp.globals.find(name);
  if (value !== void 0) checkType(value, type, name, lisp);
  frame.scope = { namespace: "type", name, value: lisp.heap.fromTerm(type), outer: frame.scope };
  lisp.hasDeclaredTypes = true;
}
function proclaim(specifiers, lisp) {
  const { globals, heap } = lisp;
  const { specials, types } = readSpecifiers(specifiers, lisp);
  for (const name of specials) globals.declare(name);
  for (const [name, type] of types) {
    const value = globals.find(name);
    if (value !== void 0) checkType(value, type, name, lisp);
    heap.setEntry(globals.variableTypes, name, type);
  }
  for (const [kind, type, ...names2] of specifiers.map((specifier) => itemsOf2(specifier))) {
    for (const name of nameOf(kind) === "FTYPE" ? names2.map(functionName) : []) {
      heap.setEntry(globals.functionTypes, name, type);
      const defined = globals.functionNamed(name);
      if (defined) heap.setEntry(globals.functions, name, withDeclaimedType(name, defined, lisp));
    }
  }
  return NIL;
}
function withDeclaimedType(name, definition, lisp) {
  lisp.host.noteRead(name);
  const type = lisp.globals.functionTypes.get(name);
  if (!(type instanceof List)) return definition;
  const [, parameters, resultType = sym("*")] = type.items;
  const types = parameters instanceof List ? parameters.items : [];
  const run = (args) => {
    for (const [index, arg] of args.entries()) {
      const wanted = argumentType(types, args, index);
      if (wanted !== void 0) checkType(arg, wanted, `An argument of ${name.name}`, lisp);
    }
    return checkResult(definition.run(args), resultType, list([name]), lisp);
  };
  return new LispFunction(definition.name, run, definition.origin);
}
function argumentType(types, args, index) {
  const given2 = types.filter((type) => nameOf(type) !== "&OPTIONAL");
  const { length: length2 } = requiredIn(given2);
  if (index < length2) return given2[index];
  if (nameOf(given2[length2]) === "&REST") return given2[length2 + 1];
  const key = (index - length2) % 2 === 1 ? args[index - 1] : void 0;
  const entry = key instanceof Sym ? given2.slice(length2).find((type) => startsWith(type, key)) : void 0;
  return entry && itemsOf2(entry)[1];
}

// src/km/lisp/functions/lists.ts
var ORDINALS2 = ["FIRST", "SECOND", "THIRD", "FOURTH", "FIFTH", "SIXTH", "SEVENTH", "EIGHTH", "NINTH", "TENTH"];
function accessor(name, path) {
  const follow = (value, steps) => {
    let reached = value;
    for (let i = steps.length - 1; i >= 0; i--) reached = steps[i] === "A" ? car(reached) : cdr(reached);
    return reached;
  };
  const field = path[0] === "A" ? "car" : "cdr";
  return [
    [name, [1, 1, ([value]) => follow(value, path)]],
    [
      `(SETF ${name})`,
      [2, 2, ([item, value], { heap }) => heap.set(asCons(follow(value, path.slice(1))), field, item)]
    ]
  ];
}
function paths(maxLength) {
  return maxLength === 0 ? [] : ["A", "D"].flatMap((step) => [step, ...paths(maxLength - 1).map((rest) => step + rest)]);
}
function nthcdr(count, value, heap) {
  let rest = value;
  for (let left = asIndex(count); left > 0 && rest !== NIL; left--) {
    heap.pass(1);
    rest = cdr(rest);
  }
  return rest;
}
function nconc(lists, heap) {
  return lists.reduceRight((tail, value, index) => {
    if (index === lists.length - 1) return value;
    const last = heap.conses(value).at(-1);
    if (last && last.cdr !== tail) heap.set(last, "cdr", tail);
    return last ? value : tail;
  }, NIL);
}
function copyList(value, heap, copy = (item) => item) {
  const conses = heap.conses(value);
  return heap.list(
    conses.map((cons) => copy(cons.car)),
    conses.at(-1)?.cdr
  );
}
function replacing(field) {
  return [
    2,
    2,
    ([cons, item], { heap }) => {
      heap.set(asCons(cons), field, item);
      return cons;
    }
  ];
}
function butLast(join) {
  return [
    1,
    2,
    ([value, count = 1], { heap }) => {
      const conses = heap.conses(value);
      return join(conses.slice(0, Math.max(0, conses.length - asIndex(count))), heap);
    }
  ];
}
var listFunctions = {
  ...Object.fromEntries([
    ...paths(4).flatMap((path) => accessor(`C${path}R`, path)),
    ...ORDINALS2.flatMap((name, index) => accessor(name, `A${"D".repeat(index)}`)),
    ...accessor("REST", "D")
  ]),
  CONS: [2, 2, ([first, rest], { heap }) => heap.cons(first, rest)],
  LIST: [0, ANY, (items, { heap }) => heap.list(items)],
  "LIST*": [1, ANY, (items, { heap }) => heap.list(items.slice(0, -1), items.at(-1))],
  "MAKE-LIST": [
    1,
    3,
    ([length2, ...rest], { heap }) => {
      const filler = keywords(rest, ["initial-element"])["initial-element"] ?? NIL;
      return heap.list(Array.from({ length: checkLength(asIndex(length2)) }, () => filler));
    }
  ],
  ENDP: [1, 1, ([value]) => truth2(value === NIL || !asCons(value))],
  "LIST-LENGTH": [1, 1, ([value], { heap }) => heap.items(value).length],
  NTHCDR: [2, 2, ([count, value], { heap }) => nthcdr(count, value, heap)],
  NTH: [2, 2, ([index, value], { heap }) => car(nthcdr(index, value, heap))],
  "(SETF NTH)": [3, 3, ([item, index, value], { heap }) => heap.set(asCons(nthcdr(index, value, heap)), "car", item)],
  LAST: [
    1,
    2,
    ([value, count = 1], { heap }) => {
      const conses = heap.conses(value);
      return conses[Math.max(0, conses.length - asIndex(count))] ?? conses.at(-1)?.cdr ?? NIL;
    }
  ],
  BUTLAST: butLast((kept, heap) => heap.list(kept.map((cons) => cons.car))),
  NBUTLAST: butLast((kept, heap) => heap.relink(kept)),
  LDIFF: [
    2,
    2,
    ([value, tail], { heap }) => {
      const conses = heap.conses(value);
      const end = conses.findIndex((cons) => cons === tail);
      if (end < 0 && conses.at(-1)?.cdr !== tail) return copyList(value, heap);
      return heap.list((end < 0 ? conses : conses.slice(0, end)).map((cons) => cons.car));
    }
  ],
  APPEND: [
    0,
    ANY,
    (lists, { heap }) => lists.slice(0, -1).reduceRight((tail, value) => heap.list(heap.items(value), tail), lists.at(-1) ?? NIL)
  ],
  NCONC: [0, ANY, (lists, { heap }) => nconc(lists, heap)],
  REVAPPEND: [2, 2, ([value, tail], { heap }) => heap.list(heap.items(value).reverse(), tail)],
  RPLACA: replacing("car"),
  RPLACD: replacing("cdr"),
  "COPY-LIST": [1, 1, ([value], { heap }) => copyList(value, heap)],
  "COPY-ALIST": [
    1,
    1,
    ([value], { heap }) => copyList(value, heap, (item) => item instanceof Cons ? heap.cons(item.car, item.cdr) : item)
  ],
  ACONS: [3, 3, ([key, value, rest], { heap }) => heap.cons(heap.cons(key, value), rest)],
  PAIRLIS: [
    2,
    3,
    ([keys, values3, rest], { heap }) => {
      const items = heap.items(values3);
      return heap.list(
        heap.items(keys).map((key, index) => heap.cons(key, items[index] ?? NIL)).reverse(),
        rest
      );
    }
  ]
};

// src/km/lisp/functions/matching.ts
var TEST_KEYWORDS = ["test", "test-not", "key"];
function keyOf3({ key }, lisp) {
  return isTrue2(key) ? (item) => lisp.call(key, item) : (item) => item;
}
function testOf({ test: test2, "test-not": opposite }, lisp) {
  if (test2 !== void 0) return (a, b) => lisp.call(test2, a, b) !== NIL;
  if (opposite !== void 0) return (a, b) => lisp.call(opposite, a, b) === NIL;
  return (a, b) => {
    lisp.heap.pass(1);
    return eql(a, b);
  };
}
function searchVariants(name, moreKeywords, run, { takesReplacement = false } = {}) {
  const count = takesReplacement ? 3 : 2;
  const variant = (kind) => [
    count,
    ANY,
    (args, lisp) => {
      const [sought, subject] = args.slice(count - 2);
      const options = keywords(args.slice(count), [...kind === "item" ? TEST_KEYWORDS : ["key"], ...moreKeywords]);
      const key = keyOf3(options, lisp);
      const test2 = testOf(options, lisp);
      const matches2 = (item) => kind === "item" ? test2(sought, key(item)) : lisp.call(sought, key(item)) !== NIL === (kind === "if");
      return run({ matches: matches2, subject, replacement: args[0], options }, lisp);
    }
  ];
  return { [name]: variant("item"), [`${name}-IF`]: variant("if"), [`${name}-IF-NOT`]: variant("if-not") };
}

// src/km/lisp/functions/sequence.ts
function elements(sequence, lisp) {
  if (sequence === NIL || sequence instanceof Cons) return lisp.heap.items(sequence);
  lisp.heap.pass(length(sequence, lisp));
  return sequence instanceof LispString ? sequence.characters : [...asVector(sequence).items];
}
function asVector(sequence) {
  if (sequence instanceof LispArray && !sequence.dimensions) return sequence;
  throw wrongType(sequence, "a list, a string or a vector");
}
function length(sequence, lisp) {
  if (sequence === NIL || sequence instanceof Cons) return lisp.heap.items(sequence).length;
  return sequence instanceof LispString ? sequence.text.length : asVector(sequence).items.length;
}
function fittingItem(item, { traits: { elementType } }, lisp) {
  if (elementType !== void 0) checkType(item, elementType, "An item of this array", lisp);
  return item;
}
function sequenceLike(model, items, lisp) {
  if (model instanceof LispString) return lisp.heap.string(items.map(asCharacter).join(""));
  return model instanceof LispArray ? lisp.heap.array(items, void 0, { elementType: model.traits.elementType }) : lisp.heap.list(items);
}
function sequenceOfType(type, items, lisp) {
  const head = type instanceof Cons ? type.car : type;
  const name = head instanceof Sym ? head.name.replace("SIMPLE-", "") : "";
  if (name === "VECTOR" || name === "ARRAY") return lisp.heap.array(items);
  if (name === "LIST") return lisp.heap.list(items);
  if (name === "STRING") return lisp.heap.string(items.map(asCharacter).join(""));
  throw wrongType(type, "LIST, STRING or VECTOR");
}
function overwrite(sequence, items, lisp) {
  const { heap } = lisp;
  if (sequence instanceof LispString) {
    const text = items.map(asCharacter).join("") + sequence.text.slice(items.length);
    if (text !== sequence.text) heap.set(sequence, "text", text);
  } else if (sequence instanceof LispArray) {
    for (const [i, item] of items.entries()) heap.set(sequence.items, i, fittingItem(item, sequence, lisp));
  } else {
    for (const [i, cons] of heap.conses(sequence).entries()) if (cons.car !== items[i]) heap.set(cons, "car", items[i]);
  }
  return sequence;
}
function replace([target, source, ...rest], lisp) {
  const options = keywords(rest, ["start1", "end1", "start2", "end2"]);
  const items = elements(target, lisp);
  const offered = elements(source, lisp);
  const [start, end] = bounds(items.length, options.start1, options.end1);
  const taken = offered.slice(...bounds(offered.length, options.start2, options.end2)).slice(0, end - start);
  for (const [index, item] of taken.entries()) items[start + index] = item;
  return overwrite(target, items, lisp);
}
var reverse = [1, 1, ([sequence], lisp) => sequenceLike(sequence, elements(sequence, lisp).reverse(), lisp)];
function reverseInPlace([sequence], lisp) {
  const items = elements(sequence, lisp).reverse();
  return sequence instanceof Cons ? lisp.heap.relink(lisp.heap.conses(sequence).reverse()) : overwrite(sequence, items, lisp);
}
function reduce([combine2, sequence, ...rest], lisp) {
  const options = keywords(rest, ["key", "from-end", "start", "end", "initial-value"]);
  const all = elements(sequence, lisp);
  const items = all.slice(...bounds(all.length, options.start, options.end)).map(keyOf3(options, lisp));
  const fromEnd = isTrue2(options["from-end"]);
  if (fromEnd) items.reverse();
  if (options["initial-value"] !== void 0) items.unshift(options["initial-value"]);
  if (items.length === 0) return lisp.call(combine2);
  return items.reduce((sofar, item) => fromEnd ? lisp.call(combine2, item, sofar) : lisp.call(combine2, sofar, item));
}
var sequenceFunctions = {
  LENGTH: [1, 1, ([sequence], lisp) => length(sequence, lisp)],
  ELT: [
    2,
    2,
    ([sequence, index], lisp) => {
      if (sequence instanceof Cons) return asCons(nthcdr(index, sequence, lisp.heap)).car;
      const at = asIndex(index, length(sequence, lisp) - 1);
      return sequence instanceof LispArray ? sequence.items[at] : Character.of(asString(sequence)[at]);
    }
  ],
  "(SETF ELT)": [
    3,
    3,
    ([item, sequence, index], lisp) => sequence instanceof LispArray || sequence instanceof LispString ? lisp.call(sym("(SETF AREF)"), item, sequence, index) : lisp.heap.set(asCons(nthcdr(index, sequence, lisp.heap)), "car", item)
  ],
  SUBSEQ: [
    2,
    3,
    ([sequence, start, end], lisp) => {
      const range = bounds(length(sequence, lisp), start, end);
      if (sequence instanceof LispString) return sequence.text.slice(...range);
      return sequenceLike(sequence, elements(sequence, lisp).slice(...range), lisp);
    }
  ],
  "COPY-SEQ": [1, 1, ([sequence], lisp) => sequenceLike(sequence, elements(sequence, lisp), lisp)],
  REVERSE: reverse,
  NREVERSE: [1, 1, reverseInPlace],
  CONCATENATE: [
    1,
    ANY,
    ([type, ...sequences], lisp) => {
      checkLength(sequences.reduce((total, sequence) => total + length(sequence, lisp), 0));
      const isText = type instanceof Sym && type.name === "STRING" && sequences.every((part) => part instanceof LispString);
      if (isText) return sequences.map(asString).join("");
      return sequenceOfType(
        type,
        sequences.flatMap((sequence) => elements(sequence, lisp)),
        lisp
      );
    }
  ],
  FILL: [
    2,
    ANY,
    ([sequence, filler, ...rest], lisp) => {
      const options = keywords(rest, ["start", "end"]);
      const items = elements(sequence, lisp);
      return overwrite(sequence, items.fill(filler, ...bounds(items.length, options.start, options.end)), lisp);
    }
  ],
  REPLACE: [2, ANY, replace],
  REDUCE: [2, ANY, reduce]
};

// src/km/lisp/functions/packages.ts
var BUILT_IN_PACKAGE = /^(KEYWORD|CL|COMMON-LISP|SB-.*)$/;
var MODULE = /^(SB-.*|ASDF|UIOP|REGEXP2)$/i;
function marker(kind, name) {
  return sym(`the ${kind} ${name}`);
}
function has(kind, name, { globals }) {
  return globals.find(marker(kind, name)) !== void 0;
}
function maker(kind) {
  return [
    1,
    ANY,
    ([name], { globals }) => {
      globals.set(marker(kind, asText(name)), T);
      return name;
    }
  ];
}
function nameKmPackage({ globals }) {
  globals.set(marker("package", "KM"), T);
}
function findPackage(designator, lisp) {
  if (designator === T || isUserPackage(asText(designator), has("package", "KM", lisp))) return T;
  const name = asText(designator);
  return BUILT_IN_PACKAGE.test(name) || has("package", name, lisp) ? designator : NIL;
}
function checkKmPackage(designator, lisp) {
  const found = findPackage(designator, lisp);
  if (found === T) return T;
  const fix = "Keep the code and its names in the package of KM, which is *KM-PACKAGE*.";
  if (found === NIL) throw new LispError(`There is no package ${asText(designator)}.`, "PACKAGE-ERROR", fix);
  const message = `The names in the package ${asText(designator)} are not KM's, and km-test has no second package.`;
  throw new KmError("unsupported", message, { fix });
}
var ignored = [1, 2, () => T];
var packageFunctions = {
  "FIND-PACKAGE": [1, 1, ([name], lisp) => findPackage(name, lisp)],
  "MAKE-PACKAGE": maker("package"),
  // With all names in one package, these change nothing.
  EXPORT: ignored,
  IMPORT: ignored,
  SHADOW: ignored,
  "USE-PACKAGE": ignored,
  PROVIDE: maker("module"),
  REQUIRE: [
    1,
    2,
    ([module], lisp) => {
      const name = asText(module);
      if (MODULE.test(name) || has("module", name, lisp)) return NIL;
      throw new KmError("needs-lisp", `REQUIRE cannot load ${name}, since the sandbox has no files.`, {
        lispName: "REQUIRE",
        fix: `List its file under kb ahead of this one, and end that file with (provide "${name}").`
      });
    }
  ]
};

// src/km/lisp/functions/symbols.ts
function findProperty(properties, key, lisp) {
  const found = lisp.heap.conses(properties).find((cons, index) => index % 2 === 0 && eq(cons.car, key));
  return found && asCons(found.cdr);
}
function withProperty(properties, key, value, lisp) {
  const holder = findProperty(properties, key, lisp);
  if (holder === void 0) return lisp.heap.list([key, value], properties);
  lisp.heap.set(holder, "car", value);
  return properties;
}
function withoutProperty(properties, key, lisp) {
  const conses = lisp.heap.conses(properties);
  const at = conses.findIndex((cons, index) => index % 2 === 0 && eq(cons.car, key));
  return at < 0 ? properties : lisp.heap.relink(conses.toSpliced(at, 2));
}
function propertiesOf(name, lisp) {
  return name === NIL ? NIL : lisp.globals.propertiesOf(asSymbol(name));
}
function intern(name, lisp) {
  lisp.heap.allocate(8 + (name.length >> 4));
  return name === "NIL" ? NIL : sym(name);
}
function symbolName(symbol, { symbolNames }) {
  let name = symbolNames.get(symbol);
  if (name === void 0) {
    name = new LispString(asText(symbol === NIL ? symbol : asSymbol(symbol)));
    name.isShared = true;
    symbolNames.set(symbol, name);
  }
  return name;
}
function isFunctionName(name, lisp) {
  return lisp.isDefined(name) || lisp.isOriginals(name);
}
function setValue(name, value, lisp) {
  lisp.globals.set(asSymbol(name), value);
  return value;
}
var symbolFunction = [1, 1, ([name], lisp) => lisp.asFunction(name)];
var setSymbolFunction = [
  2,
  2,
  ([definition, name], lisp) => {
    if (!(definition instanceof LispFunction)) throw wrongType(definition, "a function");
    defineFunction(functionName(lisp.heap.toCode(name)), definition, lisp);
    return definition;
  }
];
var symbolFunctions = {
  "SYMBOL-NAME": [1, 1, ([name], lisp) => symbolName(name, lisp)],
  INTERN: [
    1,
    2,
    ([name, home], lisp) => {
      const isKeyword = home !== void 0 && asText(home) === "KEYWORD";
      if (home !== void 0 && !isKeyword) checkKmPackage(home, lisp);
      return intern((isKeyword ? ":" : "") + asString(name), lisp);
    }
  ],
  GENSYM: [
    0,
    1,
    ([prefix], lisp) => freshSymbol(prefix === void 0 ? "G" : asString(prefix), { isNumbered: true }, lisp)
  ],
  "MAKE-SYMBOL": [1, 1, ([name], lisp) => freshSymbol(asString(name), { isNumbered: false }, lisp)],
  BOUNDP: [1, 1, ([name], lisp) => truth2(name === NIL || lisp.globals.find(asSymbol(name)) !== void 0)],
  "SYMBOL-VALUE": [1, 1, ([name], lisp) => name === NIL ? NIL : lisp.globals.get(asSymbol(name))],
  "(SETF SYMBOL-VALUE)": [2, 2, ([value, name], lisp) => setValue(name, value, lisp)],
  SET: [2, 2, ([name, value], lisp) => setValue(name, value, lisp)],
  MAKUNBOUND: [
    1,
    1,
    ([name], lisp) => {
      lisp.globals.set(asSymbol(name), void 0);
      return name;
    }
  ],
  FBOUNDP: [1, 1, ([name], lisp) => truth2(name !== NIL && isFunctionName(functionName(lisp.heap.toCode(name)), lisp))],
  FMAKUNBOUND: [
    1,
    1,
    ([name], lisp) => {
      defineFunction(functionName(lisp.heap.toCode(name)), void 0, lisp);
      return name;
    }
  ],
  "SYMBOL-FUNCTION": symbolFunction,
  FDEFINITION: symbolFunction,
  "(SETF SYMBOL-FUNCTION)": setSymbolFunction,
  "(SETF FDEFINITION)": setSymbolFunction,
  GETF: [2, 3, ([properties, key, fallback = NIL], lisp) => findProperty(properties, key, lisp)?.car ?? fallback],
  "SYMBOL-PLIST": [1, 1, ([name], lisp) => propertiesOf(name, lisp)],
  GET: [
    2,
    3,
    ([name, key, fallback = NIL], lisp) => findProperty(propertiesOf(name, lisp), key, lisp)?.car ?? fallback
  ],
  "(SETF GET)": [
    3,
    4,
    ([value, name, key], lisp) => {
      lisp.heap.setEntry(
        lisp.globals.properties,
        asSymbol(name),
        withProperty(propertiesOf(name, lisp), key, value, lisp)
      );
      return value;
    }
  ],
  REMPROP: [
    2,
    2,
    ([name, key], lisp) => {
      const properties = propertiesOf(name, lisp);
      const had = findProperty(properties, key, lisp) !== void 0;
      lisp.heap.setEntry(lisp.globals.properties, asSymbol(name), withoutProperty(properties, key, lisp));
      return truth2(had);
    }
  ]
};

// src/km/lisp/functions/strings.ts
function upcase(text) {
  return text.replace(/./gsu, upperCase);
}
function downcase(text) {
  return text.toLowerCase();
}
function capitalize2(text) {
  return text.replace(
    /([\p{L}\p{Nd}])([\p{L}\p{Nd}]*)/gu,
    (_, first, rest) => upcase(first) + downcase(rest)
  );
}
function caseChange(change) {
  return [
    1,
    ANY,
    ([designator, ...rest]) => {
      const text = asText(designator);
      const options = keywords(rest, ["start", "end"]);
      const [start, end] = bounds(text.length, options.start, options.end);
      return text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
    }
  ];
}
function stringFor(designator, lisp) {
  if (designator instanceof Character) return designator.text;
  return designator instanceof LispString ? designator : symbolName(designator, lisp);
}
function trimming(ends) {
  return [
    2,
    2,
    ([characters, designator], lisp) => {
      const unwanted = new Set(elements(characters, lisp).map(asCharacter));
      const text = asText(designator);
      lisp.heap.pass(text.length);
      let start = 0;
      let end = text.length;
      while (ends !== "right" && start < end && unwanted.has(text[start])) start++;
      while (ends !== "left" && start < end && unwanted.has(text[end - 1])) end--;
      return end - start === text.length ? stringFor(designator, lisp) : text.slice(start, end);
    }
  ];
}
function ordering(endings, normalize) {
  const compare = (kind, [a, b, ...rest], lisp) => {
    const options = keywords(rest, ["start1", "end1", "start2", "end2"]);
    const range = bounds(asText(a).length, options.start1, options.end1);
    const left = normalize(asText(a).slice(...range));
    const right = normalize(asText(b).slice(...bounds(asText(b).length, options.start2, options.end2)));
    lisp.heap.pass(left.length + right.length >> 3);
    if (!ORDER_TESTS[kind](left < right ? -1 : Number(left > right))) return NIL;
    if (kind === 0) return T;
    let same2 = 0;
    while (same2 < left.length && left[same2] === right[same2]) same2++;
    return range[0] + same2;
  };
  return Object.fromEntries(
    endings.map((ending, kind) => [`STRING${ending}`, [2, ANY, (args, lisp) => compare(kind, args, lisp)]])
  );
}
function parseInteger([value, ...rest], lisp) {
  const options = keywords(rest, ["start", "end", "radix", "junk-allowed"]);
  const [start, end] = bounds(asString(value).length, options.start, options.end);
  const text = asString(value).slice(start, end);
  lisp.heap.pass(text.length);
  const radix = asIndex(options.radix ?? 10, 36);
  const prefix = /^\s*[+-]?/.exec(text)?.[0] ?? "";
  let size = 0n;
  let at = prefix.length;
  for (; Number.parseInt(text.charAt(at), 36) < radix; at++) {
    size = BigInt(integer(size * BigInt(radix) + BigInt(Number.parseInt(text[at], 36))));
  }
  const result = at === prefix.length ? NIL : integer(prefix.endsWith("-") ? -size : size);
  if (isTrue2(options["junk-allowed"])) return new MultipleValues([result, start + at]);
  if (result === NIL || text.slice(at).trim() !== "") {
    throw new LispError(`${sketch(text)} is not an integer.`, "PARSE-ERROR");
  }
  return new MultipleValues([result, end]);
}
var characterAt = [
  2,
  2,
  ([text, index]) => Character.of(asString(text)[asIndex(index, asString(text).length - 1)])
];
var setCharacterAt = [
  3,
  3,
  ([character, string, index], lisp) => {
    const at = asIndex(index, asString(string).length - 1);
    overwrite(string, elements(string, lisp).with(at, character), lisp);
    return character;
  }
];
var stringFunctions = {
  ...ordering(EXACT_ENDINGS, (text) => text),
  ...ordering(CASELESS_ENDINGS, downcase),
  STRING: [1, 1, ([designator], lisp) => stringFor(designator, lisp)],
  CHAR: characterAt,
  SCHAR: characterAt,
  "(SETF CHAR)": setCharacterAt,
  "(SETF SCHAR)": setCharacterAt,
  "STRING-UPCASE": caseChange(upcase),
  "STRING-DOWNCASE": caseChange(downcase),
  "STRING-CAPITALIZE": caseChange(capitalize2),
  "STRING-TRIM": trimming("both"),
  "STRING-LEFT-TRIM": trimming("left"),
  "STRING-RIGHT-TRIM": trimming("right"),
  "MAKE-STRING": [
    1,
    ANY,
    ([length2, ...rest]) => {
      const filler = keywords(rest, ["initial-element", "element-type"])["initial-element"];
      return (filler === void 0 ? "\0" : asCharacter(filler)).repeat(checkLength(asIndex(length2)));
    }
  ],
  "PARSE-INTEGER": [1, ANY, parseInteger]
};

// src/km/lisp/text-stream.ts
var TextStream = class extends Opaque {
  constructor(heap, sink, column = 0) {
    super();
    this.heap = heap;
    this.sink = sink;
    this.column = column;
    this.type = "STREAM";
    this.text = "";
  }
  write(text) {
    this.heap.allocate(1 + (text.length >> 5));
    const lineEnd = text.lastIndexOf("\n");
    this.column = lineEnd < 0 ? this.column + text.length : text.length - lineEnd - 1;
    if (this.sink) this.sink(text);
    else {
      checkLength(this.text.length + text.length);
      this.text += text;
    }
  }
  freshLine() {
    if (this.column > 0) this.write("\n");
  }
};
var LastingStream = class extends TextStream {
  get parts() {
    return [this.text, this.column];
  }
  write(text) {
    const before = { text: this.text, column: this.column };
    this.heap.onRollback(() => Object.assign(this, before));
    super.write(text);
  }
};

// src/km/lisp/format/directives.ts
var CLOSERS = { "(": ")", "[": "]", "{": "}", "<": ">" };
var PARAMETER = /[+-]?\d+|'.|[vV#]|/sy;
function badFormat(control, reason) {
  return new LispError(`The format string ${JSON.stringify(control.slice(0, 80))} ${reason}.`);
}
function parseControl(control) {
  let position = 0;
  const readDirective = () => {
    const parameters = [];
    do {
      position++;
      PARAMETER.lastIndex = position;
      const text = PARAMETER.exec(control)?.[0] ?? "";
      position += text.length;
      if (text.startsWith("'")) parameters.push(Character.of(text[1]));
      else if (/\d/.test(text)) parameters.push(Number(text));
      else if (text === "") parameters.push(void 0);
      else parameters.push(text === "#" ? "#" : "V");
    } while (control[position] === ",");
    let modifiers = "";
    while (control[position] === ":" || control[position] === "@") {
      modifiers += control[position];
      position++;
    }
    if (position >= control.length) throw badFormat(control, "ends in the middle of a directive");
    const letter = control[position].toUpperCase();
    position++;
    return { letter, parameters, colon: modifiers.includes(":"), at: modifiers.includes("@"), clauses: [] };
  };
  const readPieces = (depth) => {
    const pieces2 = [];
    for (; ; ) {
      const tilde = control.indexOf("~", position);
      pieces2.push(control.slice(position, tilde < 0 ? void 0 : tilde));
      if (tilde < 0) return { pieces: pieces2 };
      position = tilde;
      const directive = readDirective();
      if (";)]}>".includes(directive.letter)) return { pieces: pieces2, end: directive };
      if (directive.letter === "\n") {
        if (directive.at) pieces2.push("\n");
        while (!directive.colon && /[ \t]/.test(control.charAt(position))) position++;
      } else pieces2.push(directive);
      const closer = CLOSERS[directive.letter];
      while (closer !== void 0 && directive.clauses.at(-1)?.end.letter !== closer) {
        const { pieces: inside, end: end2 } = readPieces(deeper(depth));
        if (end2?.letter !== closer && end2?.letter !== ";") throw badFormat(control, `lacks a ~${closer}`);
        directive.clauses.push({ pieces: inside, end: end2 });
      }
    }
  };
  const { pieces, end } = readPieces(0);
  if (end) throw badFormat(control, `has a stray ~${end.letter}`);
  return pieces;
}

// src/km/lisp/border.ts
function mapItems(code2, change) {
  let items;
  for (const [index, item] of code2.items.entries()) {
    const changed = change(item, index);
    if (changed === item) continue;
    items ??= [...code2.items];
    items[index] = changed;
  }
  return items ? new List(items, code2.source, code2.offset, code2.note) : code2;
}
function asRead(term) {
  if (typeof term === "string") return new LispString(term);
  return term instanceof List ? mapItems(term, asRead) : term;
}
function checkReadable(term) {
  if (term instanceof UnreadableName) {
    const message = `${term.token} names a package that is not there, or a name that its package does not export.`;
    const fix = "Remove the prefix, or put the form behind #-sbcl.";
    throw new KmError("needs-lisp", message, { lispName: term.token, fix });
  }
  for (const item of itemsOf(term)) checkReadable(item);
}
function textOrSelf(atom) {
  return atom instanceof LispString ? atom.text : atom;
}
var Border = class {
  constructor(heap) {
    this.heap = heap;
    this.codes = /* @__PURE__ */ new WeakMap();
    /** By place and text. Undefined where KM put the string in. */
    this.literals = /* @__PURE__ */ new WeakMap();
  }
  /** Code from KM text. A string that is written in it is one object, in every copy that KM makes of the code. */
  codeFromKm(code2) {
    if (!(code2 instanceof List)) return this.heap.fromTerm(code2);
    let made = this.codes.get(code2);
    if (made === void 0) {
      made = mapItems(
        code2,
        (item, index) => typeof item === "string" ? this.stringAt(code2, index, item) : this.codeFromKm(item)
      );
      if (made !== code2) this.codes.set(code2, made);
    }
    return made;
  }
  stringAt(code2, index, text) {
    const { source, offset } = code2;
    if (source === void 0) return new LispString(text, true);
    const literals = this.literals.get(source) ?? /* @__PURE__ */ new Map();
    this.literals.set(source, literals);
    const key = `${offset} ${index} ${text}`;
    if (!literals.has(key)) {
      const span = itemSpan(code2, index);
      literals.set(key, span && textIn(span) === printTerm(text) ? new LispString(text) : void 0);
    }
    return literals.get(key) ?? new LispString(text, true);
  }
  /** A value that KM only shows. */
  answer(value) {
    return this.heap.toTerm(value, atomForKm);
  }
  /** A value that KM may keep, and give back. */
  toKm(value) {
    return this.heap.toTerm(value, (atom) => {
      if (atom instanceof LispString && !atom.isShared) {
        this.heap.onRollback(() => Object.assign(atom, { isShared: false }));
        atom.isShared = true;
      }
      return atomForKm(atom);
    });
  }
};
function atomForKm(atom) {
  if (atom instanceof Complex) throw wrongType(atom, "a real number");
  if (atom === DOT) {
    throw new LispError(
      "Lisp gave KM a dotted pair, which KM crashes on.",
      "TYPE-ERROR",
      "Make it with LIST, not CONS."
    );
  }
  return atom instanceof LispString ? atom.text : known(atom);
}

// src/km/lisp/globals.ts
var CONSTANTS2 = /* @__PURE__ */ new Map([
  ["T", T],
  ["PI", new Float(Math.PI, true)],
  ["INTERNAL-TIME-UNITS-PER-SECOND", 1e6],
  ["MOST-POSITIVE-FIXNUM", 2n ** 62n - 1n],
  ["MOST-NEGATIVE-FIXNUM", -(2n ** 62n)]
]);
var PREDEFINED = /^\*((STANDARD|ERROR|TRACE)-OUTPUT|TERMINAL-IO|(KM-|ACL-)?(PACKAGE|READTABLE))\*$/;
function copyOf({ code: code2, message, details }) {
  return new KmError(code2, message, { ...details });
}
function checkVariable(name) {
  if (!/^\*\w/.test(name.name)) checkUnlocked(name, "a global variable");
}
var Globals = class {
  constructor(host, heap, border, checkType2) {
    this.host = host;
    this.heap = heap;
    this.border = border;
    this.checkType = checkType2;
    this.functions = /* @__PURE__ */ new Map();
    /** Each name's property list. */
    this.properties = /* @__PURE__ */ new Map();
    /** For each structure or condition type, the type that it includes. */
    this.supertypes = /* @__PURE__ */ new Map();
    /** The names that `defconstant` defined. */
    this.constants = /* @__PURE__ */ new Map();
    /** Why a variable has no value, if a form that was to give it one failed. */
    this.failures = /* @__PURE__ */ new Map();
    /** The types that `declaim` gave to variables, and to functions. */
    this.variableTypes = /* @__PURE__ */ new Map();
    this.functionTypes = /* @__PURE__ */ new Map();
    this.declared = /* @__PURE__ */ new Map();
    this.lists = /* @__PURE__ */ new WeakMap();
  }
  functionNamed(name) {
    this.host.noteRead(name);
    return this.functions.get(name);
  }
  propertiesOf(name) {
    this.host.noteRead(name);
    return this.properties.get(name) ?? NIL;
  }
  supertypeOf(type) {
    this.host.noteRead(sym(type));
    return this.supertypes.get(type);
  }
  /** The names under which something is kept here. */
  names() {
    const types = [...this.supertypes.keys()].map(sym);
    return [
      ...this.functions.keys(),
      ...this.properties.keys(),
      ...this.declared.keys(),
      ...this.failures.keys(),
      ...this.variableTypes.keys(),
      ...this.functionTypes.keys(),
      ...types
    ];
  }
  /** All that is kept under the name, its value as a variable included. */
  keptUnder(name) {
    const variable2 = this.host.variable(name);
    const kept = [
      this.functions.get(name),
      this.properties.get(name),
      this.supertypes.get(name.name),
      this.variableTypes.get(name),
      this.functionTypes.get(name),
      this.failures.get(name)?.message,
      String([this.declared.get(name), this.constants.has(name)]),
      variable2,
      variable2 instanceof List ? this.lists.get(variable2) : void 0
    ];
    return kept.flatMap((value) => value === void 0 ? [NIL] : [T, value]);
  }
  /** A binding of a special variable is seen by the functions that are called under it, and by KM. */
  isSpecial(name) {
    this.host.noteRead(name);
    return this.declared.has(name) || name.name === "PI" || name.name.startsWith("*") && (this.host.isSetting(name) || PREDEFINED.test(name.name));
  }
  isConstant(name) {
    this.host.noteRead(name);
    return name.isKeyword || CONSTANTS2.has(name.name) || this.constants.has(name);
  }
  /** Reading the variable fails, until it is given a value. KM's settings are left as they are. */
  spoilVariable(name, failure) {
    if (this.host.isSetting(name) || CONSTANTS2.has(name.name)) return;
    this.heap.setEntry(this.constants, name, void 0);
    this.host.setVariable(name, void 0);
    this.heap.setEntry(this.failures, name, failure);
  }
  /** Calling the function fails, until it is defined again. */
  spoilFunction(name, failure) {
    const fail = () => {
      throw copyOf(failure);
    };
    const origin = { code: [failure.message], scope: void 0 };
    this.heap.setEntry(this.functions, name, new LispFunction(name.name, fail, origin));
  }
  declare(name) {
    checkVariable(name);
    this.host.noteRead(name);
    if (!this.declared.has(name)) this.heap.setEntry(this.declared, name, true);
  }
  find(name) {
    if (name.isKeyword) return name;
    const term = CONSTANTS2.get(name.name) ?? this.host.variable(name);
    if (term === void 0) return PREDEFINED.test(name.name) ? T : void 0;
    return term instanceof List && this.host.isSetting(name) ? this.heap.fromTerm(term, true) : this.literal(term);
  }
  get(name) {
    const value = this.find(name);
    if (value instanceof Unknown && this.host.isSetting(name)) throw value.error;
    if (value !== void 0) return value;
    const failure = this.failures.get(name);
    if (failure) throw copyOf(failure);
    const fix = `If the name itself is meant, quote it: '${name.name}. If not, give it a value with SETQ or DEFVAR.`;
    throw new LispError(`The Lisp variable ${name.name} has no value.`, "UNBOUND-VARIABLE", fix);
  }
  set(name, value) {
    if (this.isConstant(name)) throw new LispError(`${name.name} is a constant.`);
    if (!this.declared.has(name)) checkVariable(name);
    this.heap.allocate(3);
    const type = this.variableTypes.get(name);
    if (type !== void 0 && value !== void 0) this.checkType(value, type, name);
    this.host.setVariable(name, value !== void 0 && this.host.isSetting(name) ? this.border.toKm(value) : value);
  }
  /** Gives a function that puts the old value back. That one costs nothing, so it works with the budget spent. */
  shadow(name, value) {
    const old = this.host.variable(name);
    this.set(name, value);
    return () => this.host.setVariable(name, old);
  }
  /** The same conses each time for the same term, as a quoted list or the value of a variable must be. */
  literal(term) {
    if (!(term instanceof List) || term === NIL) return this.heap.fromTerm(term);
    let value = this.lists.get(term);
    if (value === void 0) {
      value = this.heap.fromTerm(term);
      this.heap.onRollback(() => this.lists.delete(term));
      this.lists.set(term, value);
    }
    return value;
  }
};

// src/km/lisp/lambda-list.ts
var SECTIONS = /* @__PURE__ */ new Map([
  ["&OPTIONAL", "optional"],
  ["&REST", "rest"],
  ["&BODY", "rest"],
  ["&KEY", "key"],
  ["&AUX", "aux"]
]);
var LambdaList = class _LambdaList {
  constructor(code2, owner, defaults) {
    this.owner = owner;
    this.defaults = defaults;
    this.sections = { required: [], optional: [], rest: [], key: [], aux: [] };
    this.takesKeys = false;
    this.allowsOtherKeys = false;
    let section = "required";
    for (const item of itemsOf2(code2, "a list of parameters")) {
      const marker2 = item === DOT ? "&REST" : item instanceof Sym && item.name.startsWith("&") && item.name;
      if (!marker2) this.sections[section].push(this.parameter(item, section));
      else if (marker2 === "&ALLOW-OTHER-KEYS") this.allowsOtherKeys = true;
      else {
        const next = SECTIONS.get(marker2);
        if (next === void 0) {
          throw marker2 === marker2.toUpperCase() ? outsideSubset(marker2) : malformed(item, "an upper-case name");
        }
        section = next;
        this.takesKeys ||= next === "key";
      }
    }
  }
  /** The variables at its top level. */
  get names() {
    return Object.values(this.sections).flatMap(
      (all) => all.flatMap(({ target }) => target instanceof Sym ? target : [])
    );
  }
  parameter(code2, section) {
    const hasDefault2 = code2 instanceof List && section !== "required" && section !== "rest";
    const [head, given2, flag2] = hasDefault2 ? code2.items : [code2];
    const initial = given2 ?? this.defaults?.get(head) ?? NIL;
    const supplied = flag2 === void 0 ? void 0 : variableName(flag2);
    if (section !== "key") return { target: this.target(head), initial, supplied };
    const [keyword, name] = head instanceof List ? head.items : [sym(`:${variableName(head).name}`), head];
    return { target: this.target(name), initial, supplied, keyword };
  }
  target(code2) {
    return code2 instanceof List ? new _LambdaList(code2, this.owner) : variableName(code2);
  }
  /** `tail` is what follows the dot of a dotted list. */
  bind(args, frame, lisp, tail = NIL) {
    const { required, optional, rest, key, aux } = this.sections;
    const positional = required.length + optional.length;
    const max = rest.length > 0 || this.takesKeys ? ANY : positional;
    if (args.length < required.length || args.length > max || tail !== NIL && rest.length === 0) {
      throw wrongArgumentCount(this.owner, args.length, required.length, max);
    }
    for (let i = 0; i < required.length; i++) bindParameter(required[i], args[i], frame, lisp);
    for (let i = 0; i < optional.length; i++) bindParameter(optional[i], args[required.length + i], frame, lisp);
    for (const parameter of rest) bindParameter(parameter, lisp.heap.list(args.slice(positional), tail), frame, lisp);
    if (this.takesKeys) {
      const given2 = this.keywordArguments(args.slice(positional));
      for (const parameter of key) bindParameter(parameter, given2.get(parameter.keyword), frame, lisp);
    }
    for (const parameter of aux) bindParameter(parameter, void 0, frame, lisp);
  }
  destructure(value, frame, lisp) {
    const conses = lisp.heap.conses(value);
    const items = conses.map((cons) => cons.car);
    this.bind(items, frame, lisp, conses.at(-1)?.cdr);
  }
  keywordArguments(args) {
    if (args.length % 2 === 1) throw new LispError(`${this.owner} got a keyword without a value.`, "PROGRAM-ERROR");
    const known2 = this.sections.key.map(({ keyword }) => keyword);
    const given2 = /* @__PURE__ */ new Map();
    for (let i = args.length - 2; i >= 0; i -= 2) {
      if (!this.allowsOtherKeys && !known2.includes(args[i])) {
        throw unknownKeyword(
          args[i],
          known2.flatMap((keyword) => keyword instanceof Sym ? bareName(keyword) : [])
        );
      }
      given2.set(args[i], args[i + 1]);
    }
    return given2;
  }
};
function bindParameter(parameter, given2, frame, lisp) {
  const { target, initial, supplied } = parameter;
  const value = given2 ?? lisp.evaluate(initial, frame.scope);
  if (target instanceof Sym) frame.bind(target, value);
  else target.destructure(value, frame, lisp);
  if (supplied) frame.bind(supplied, truth2(given2 !== void 0));
}

// src/km/lisp/functions/arrays.ts
function asArray(value) {
  if (value instanceof LispArray) return value;
  throw value instanceof LispString ? outsideSubset("such function of strings") : wrongType(value, "an array");
}
function stackIn(vector) {
  const { items, traits } = asArray(vector);
  if (traits.hasFillPointer) return items;
  throw wrongType(vector, "a vector with a fill pointer");
}
function dimensionsOf({ dimensions, items }) {
  return dimensions ?? [items.length];
}
function offsetIn(array, subscripts) {
  const dimensions = dimensionsOf(asArray(array));
  const rank2 = dimensions.length;
  if (subscripts.length !== rank2) throw wrongArgumentCount("This AREF", subscripts.length + 1, rank2 + 1, rank2 + 1);
  return dimensions.reduce((offset, size, axis) => offset * size + asIndex(subscripts[axis], size - 1), 0);
}
function makeArray([shape, ...rest], lisp) {
  const options = keywords(rest, [
    "initial-element",
    "initial-contents",
    "element-type",
    "adjustable",
    "fill-pointer",
    "displaced-to"
  ]);
  if (isTrue2(options["displaced-to"])) throw outsideSubset("displaced arrays");
  const elementType = upgradedType(lisp.heap.toCode(options["element-type"] ?? T));
  if (elementType === sym("CHARACTER")) throw outsideSubset("MAKE-ARRAY of characters");
  const dimensions = (typeof shape === "number" ? [shape] : lisp.heap.items(shape)).map(
    (size) => checkLength(asIndex(size))
  );
  const length2 = dimensions.reduce((product2, size) => checkLength(product2 * size), 1);
  const contents = options["initial-contents"];
  const items = contents === void 0 ? Array.from({ length: length2 }, () => options["initial-element"] ?? zeroOf(elementType) ?? 0) : dimensions.reduce((rows2) => rows2.flatMap((row) => elements(row, lisp)), [contents]);
  if (items.length !== length2) throw wrongType(contents ?? NIL, `${length2} items`);
  const fill2 = options["fill-pointer"];
  if (isTrue2(fill2) && fill2 !== T) items.length = asIndex(fill2, length2);
  const traits = { elementType, hasFillPointer: isTrue2(fill2), isAdjustable: isTrue2(options.adjustable) };
  const array = lisp.heap.array(items, dimensions.length === 1 ? void 0 : dimensions, traits);
  for (const item of items) fittingItem(item, array, lisp);
  return array;
}
var aref = [
  1,
  ANY,
  ([array, ...subscripts], lisp) => array instanceof LispString ? lisp.call(sym("CHAR"), array, ...subscripts) : asArray(array).items[offsetIn(array, subscripts)]
];
var setAref = [
  2,
  ANY,
  ([item, array, ...subscripts], lisp) => array instanceof LispString ? lisp.call(sym("(SETF CHAR)"), item, array, ...subscripts) : lisp.heap.set(asArray(array).items, offsetIn(array, subscripts), fittingItem(item, asArray(array), lisp))
];
var arrayFunctions = {
  VECTOR: [0, ANY, (items, { heap }) => heap.array([...items])],
  "MAKE-ARRAY": [1, ANY, makeArray],
  AREF: aref,
  SVREF: aref,
  "(SETF AREF)": setAref,
  "(SETF SVREF)": setAref,
  "ARRAY-DIMENSIONS": [1, 1, ([array], { heap }) => heap.list(dimensionsOf(asArray(array)))],
  "ARRAY-DIMENSION": [
    2,
    2,
    ([array, axis]) => {
      const dimensions = dimensionsOf(asArray(array));
      return dimensions[asIndex(axis, dimensions.length - 1)];
    }
  ],
  "VECTOR-PUSH-EXTEND": [
    2,
    3,
    ([item, vector], lisp) => {
      const { heap } = lisp;
      const items = stackIn(vector);
      fittingItem(item, asArray(vector), lisp);
      checkLength(items.length + 1);
      heap.onRollback(() => items.pop());
      items.push(item);
      return items.length - 1;
    }
  ],
  "VECTOR-POP": [
    1,
    1,
    ([vector], { heap }) => {
      const items = stackIn(vector);
      const last = items.at(-1);
      if (last === void 0) throw wrongType(vector, "a vector that has items");
      heap.onRollback(() => items.push(last));
      items.pop();
      return last;
    }
  ]
};

// src/km/lisp/functions/characters.ts
function test(pattern) {
  return [1, 1, ([character]) => truth2(pattern.test(asCharacter(character)))];
}
function code(text) {
  return text.codePointAt(0) ?? 0;
}
function ordering2(endings, normalize) {
  const rank2 = (character) => code(normalize(asCharacter(character)));
  return comparisons(
    endings.map((ending) => `CHAR${ending}`),
    (a, b) => rank2(a) - rank2(b)
  );
}
var characterFunctions = {
  ...ordering2(EXACT_ENDINGS, (text) => text),
  ...ordering2(CASELESS_ENDINGS, (text) => text.toLowerCase()),
  "CHAR-CODE": [1, 1, ([character]) => code(asCharacter(character))],
  "CODE-CHAR": [1, 1, ([point]) => Character.of(String.fromCodePoint(asIndex(point, 1114111)))],
  "CHAR-UPCASE": [1, 1, ([character]) => Character.of(upperCase(asCharacter(character)))],
  "CHAR-DOWNCASE": [1, 1, ([character]) => Character.of(asCharacter(character).toLowerCase())],
  "ALPHA-CHAR-P": test(new RegExp("\\p{L}", "u")),
  ALPHANUMERICP: test(/[\p{L}\p{Nd}]/u),
  "UPPER-CASE-P": test(new RegExp("\\p{Lu}", "u")),
  "LOWER-CASE-P": test(new RegExp("\\p{Ll}", "u")),
  "BOTH-CASE-P": test(/[\p{Lu}\p{Ll}]/u),
  "DIGIT-CHAR-P": [
    1,
    2,
    ([character, radix = 10]) => {
      const weight = Number.parseInt(asCharacter(character), 36);
      return weight < asIndex(radix, 36) ? weight : NIL;
    }
  ],
  "DIGIT-CHAR": [
    1,
    2,
    ([weight, radix = 10]) => asIndex(weight) < asIndex(radix, 36) ? Character.of(asIndex(weight).toString(36).toUpperCase()) : NIL
  ]
};

// src/km/lisp/functions/complex-numbers.ts
var realPart = (n) => n instanceof Complex ? n.real : asNumber(n);
var imaginaryPart = (n) => n instanceof Complex ? n.imaginary : multiply(0, asNumber(n));
var eitherIsComplex = (a, b) => a instanceof Complex || b instanceof Complex;
function partByPart(operate) {
  return (a, b) => {
    const real = operate(realPart(a), realPart(b));
    if (!eitherIsComplex(a, b)) return real;
    const [x, y] = [a, b].map((n) => n instanceof Complex ? n.imaginary : 0);
    return new Complex(real, toFloat(operate(x, y), isDoubleFloat(real)));
  };
}
var product = (a, b) => {
  if (!(a instanceof Complex)) return b instanceof Complex ? product(b, a) : multiply(asNumber(a), asNumber(b));
  if (!(b instanceof Complex)) return new Complex(multiply(a.real, asNumber(b)), multiply(a.imaginary, asNumber(b)));
  return new Complex(
    subtract(multiply(a.real, b.real), multiply(a.imaginary, b.imaginary)),
    add(multiply(a.real, b.imaginary), multiply(a.imaginary, b.real))
  );
};
var quotient = (a, b) => {
  const real = divide(realPart(a), asNumber(b));
  return a instanceof Complex ? new Complex(real, divide(a.imaginary, asNumber(b))) : real;
};
function areEqual2(a, b) {
  if (compareNumbers(realPart(a), realPart(b)) !== 0) return false;
  return !eitherIsComplex(a, b) || compareNumbers(imaginaryPart(a), imaginaryPart(b)) === 0;
}
var COMPLEX_ARITHMETIC = {
  "+": (args) => args.reduce(partByPart(add)),
  "-": (args) => args.length === 1 ? product(args[0], -1) : args.reduce(partByPart(subtract)),
  "=": (args) => truth2(args.every((arg) => areEqual2(arg, args[0]))),
  "*": (args) => args.reduce(product),
  "/": (args) => args.length === 1 ? quotient(1, args[0]) : args.reduce(quotient)
};
function root(n) {
  if (compareNumbers(n, 0) >= 0) return squareRoot(n);
  return new Complex(toFloat(0, isDoubleFloat(n)), squareRoot(negate(n)));
}
function raised(base, exponent) {
  const turns = toDouble(exponent);
  if (compareNumbers(base, 0) >= 0 || isInteger(exponent) || Number.isInteger(turns)) return power(base, exponent);
  const size = (-toDouble(base)) ** turns;
  const isDouble = isDoubleFloat(base) || isDoubleFloat(exponent);
  const [real, imaginary] = [Math.cos, Math.sin].map((part) => float(size * part(turns * Math.PI), isDouble));
  return new Complex(real, imaginary);
}
function arc(within, beyond) {
  return [
    1,
    1,
    ([value]) => {
      const n = asNumber(value);
      const x = toDouble(n);
      if (Math.abs(x) <= 1) return irrational(n, within);
      const [above, below] = [1, -1].map((one) => squareRoot(add(absolute(n), one)));
      const size = Math.asinh(toDouble(multiply(above, below)));
      const [real, imaginary] = beyond(Math.sign(x), size).map((part) => float(part, isDoubleFloat(n)));
      return new Complex(real, imaginary);
    }
  ];
}
function wave(own, slope) {
  return [
    1,
    1,
    ([n]) => {
      if (!(n instanceof Complex)) return irrational(asNumber(n), own);
      return new Complex(
        multiply(irrational(n.real, own), irrational(n.imaginary, Math.cosh)),
        multiply(irrational(n.real, slope), irrational(n.imaginary, Math.sinh))
      );
    }
  ];
}
var complexFunctions = {
  ASIN: arc(Math.asin, (sign2, size) => [sign2 * Math.PI / 2, -sign2 * size]),
  ACOS: arc(Math.acos, (sign2, size) => [sign2 > 0 ? 0 : Math.PI, sign2 * size]),
  SIN: wave(Math.sin, Math.cos),
  COS: wave(Math.cos, (x) => -Math.sin(x)),
  EXPT: [2, 2, ([base, exponent]) => raised(asNumber(base), asNumber(exponent))],
  SQRT: [1, 1, ([n]) => root(asNumber(n))],
  ZEROP: [1, 1, ([n]) => truth2(areEqual2(n, 0))],
  REALPART: [1, 1, ([n]) => realPart(n)],
  IMAGPART: [1, 1, ([n]) => imaginaryPart(n)]
};

// src/km/lisp/functions/environment.ts
var TIME = new Unknown("the time at which KM runs", 0);
var DECODED_TIME = new MultipleValues(Array.from({ length: 9 }, () => new Unknown(TIME.what)));
function partOfFileName(part) {
  return [
    1,
    3,
    ([path, ...options]) => {
      keywords(options, ["case"]);
      const file = asString(path).slice(asString(path).lastIndexOf("/") + 1);
      const dot = file.lastIndexOf(".");
      if (part === "type") return dot > 0 ? file.slice(dot + 1) : NIL;
      return dot > 0 ? file.slice(0, dot) : file || NIL;
    }
  ];
}
var environmentFunctions = {
  "GET-UNIVERSAL-TIME": [0, 0, () => TIME],
  "GET-DECODED-TIME": [0, 0, () => DECODED_TIME],
  "GET-INTERNAL-RUN-TIME": [0, 0, () => TIME],
  "GET-INTERNAL-REAL-TIME": [0, 0, () => TIME],
  "PATHNAME-NAME": partOfFileName("name"),
  "PATHNAME-TYPE": partOfFileName("type")
};

// src/km/lisp/functions/evaluation.ts
function conditionError([datum, ...args], lisp) {
  if (datum instanceof Condition) return datum.error;
  if (!(datum instanceof Sym)) return new LispError(formatText(asString(datum), args, lisp));
  const option = (key) => findProperty(lisp.heap.list(args), sym(key), lisp)?.car;
  const control = option(":FORMAT-CONTROL");
  if (!(control instanceof LispString)) return new LispError(`Lisp signalled ${datum.name}.`, datum.name);
  return new LispError(formatText(control.text, lisp.heap.items(option(":FORMAT-ARGUMENTS") ?? NIL), lisp), datum.name);
}
function coerce([value, type], lisp) {
  if (isOfType(value, lisp.heap.toCode(type), lisp)) return value;
  const name = type instanceof Sym ? type.name : "";
  if (name.endsWith("FLOAT")) return toFloat(asNumber(value), name === "DOUBLE-FLOAT");
  if (name === "FUNCTION") return lisp.asFunction(value);
  if (name !== "CHARACTER") return sequenceOfType(type, elements(value, lisp), lisp);
  if (asText(value).length !== 1) throw wrongType(value, "one character");
  return Character.of(asText(value));
}
function readFromString([text, mustFind = T, atEnd = NIL, ...rest], lisp) {
  const options = keywords(rest, ["start", "end"]);
  const [start, end] = bounds(asString(text).length, options.start, options.end);
  lisp.heap.allocate(end - start);
  const source = new Source("<Lisp string>", asString(text).slice(0, end));
  const reader = new TermReader(source, { foldCase: true }, start);
  const term = reader.read();
  const fault = reader.faults[0];
  if (fault) throw new LispError(fault.message, "READER-ERROR");
  if (term === void 0 && (reader.stop || isTrue2(mustFind))) {
    throw new LispError("The string that Lisp reads from holds no whole expression.", "END-OF-FILE");
  }
  if (term !== void 0) checkReadable(term);
  const blank = /\s/.test(source.text.charAt(reader.position)) ? 1 : 0;
  return new MultipleValues([term === void 0 ? atEnd : lisp.heap.fromTerm(asRead(term)), reader.position + blank]);
}
function expandOnce(value, lisp) {
  const code2 = lisp.heap.toCode(value);
  if (!(code2 instanceof List && code2.items[0] instanceof Sym)) return void 0;
  const macro = lisp.defined(code2.items[0], void 0);
  return macro?.isMacro ? lisp.heap.fromTerm(lisp.expand(macro, code2)) : void 0;
}
function derived(name, source, run, lisp) {
  lisp.heap.allocate(4);
  return new LispFunction("LAMBDA", run, { code: [name, source], scope: void 0 });
}
function isConstant2(code2, lisp) {
  if (code2 instanceof Sym) return lisp.globals.isConstant(code2);
  return !(code2 instanceof Cons) || code2.car === QUOTE;
}
var evaluationFunctions = {
  FUNCALL: [1, ANY, ([callee, ...args], lisp) => lisp.apply(callee, args)],
  APPLY: [
    2,
    ANY,
    (args, lisp) => lisp.apply(args[0], args.slice(1, -1).concat(lisp.heap.items(args[args.length - 1])))
  ],
  EVAL: [1, 1, ([code2], lisp) => lisp.runNested(lisp.heap.toCode(code2), void 0)],
  "MACROEXPAND-1": [
    1,
    1,
    ([code2], lisp) => {
      const expansion = expandOnce(code2, lisp);
      return new MultipleValues([expansion ?? code2, truth2(expansion !== void 0)]);
    }
  ],
  VALUES: [0, ANY, (values3) => new MultipleValues(values3)],
  "VALUES-LIST": [1, 1, ([values3], { heap }) => new MultipleValues(heap.items(values3))],
  CONSTANTP: [1, 2, ([code2], lisp) => truth2(isConstant2(code2, lisp))],
  IDENTITY: [1, 1, ([value]) => value],
  CONSTANTLY: [1, 1, ([value], lisp) => derived("CONSTANTLY", value, () => value, lisp)],
  COMPLEMENT: [
    1,
    1,
    ([test2], lisp) => derived("COMPLEMENT", test2, (args) => truth2(lisp.call(test2, ...args) === NIL), lisp)
  ],
  PROCLAIM: [1, 1, ([specifier], lisp) => proclaim([lisp.heap.toCode(specifier)], lisp)],
  COERCE: [2, 2, coerce],
  "READ-FROM-STRING": [1, ANY, readFromString],
  ERROR: [
    1,
    ANY,
    (args, lisp) => {
      throw conditionError(args, lisp);
    }
  ],
  WARN: [
    1,
    ANY,
    (args, lisp) => {
      lisp.warn(conditionError(args, lisp).message);
      return NIL;
    }
  ]
};

// src/km/lisp/hash-table.ts
var HashTable = class _HashTable extends Opaque {
  constructor(test2) {
    super();
    this.test = test2;
    this.type = "HASH-TABLE";
    this.count = 0;
    /** The entries by their keys' canonical form. Only `eq` and `eql` tell keys apart that have the same. */
    this.buckets = /* @__PURE__ */ new Map();
    this.slots = [];
    this.space = { used: 0, freed: NIL };
    this.identities = /* @__PURE__ */ new Map();
  }
  get parts() {
    const slots = this.slots.slice(0, this.space.used);
    return [
      this.test,
      this.space.freed,
      ...slots.flatMap((entry) => entry ? [entry.key, entry.value] : ["free"])
    ];
  }
  get(key, heap) {
    return this.entryIn(this.buckets.get(this.canonical(key, heap)), key, heap)?.value;
  }
  /** With undefined, takes the key out. */
  set(key, value, heap) {
    const canonical2 = this.canonical(key, heap);
    const bucket = this.buckets.get(canonical2) ?? [];
    const entry = this.entryIn(bucket, key, heap);
    if (entry && value !== void 0) heap.set(entry, "value", value);
    else if (entry) {
      const others2 = bucket.filter((other) => other !== entry);
      heap.setEntry(this.buckets, canonical2, others2.length > 0 ? others2 : void 0);
      heap.set(this.space, "freed", heap.cons(entry.slot, this.space.freed));
      this.fill(entry.slot, void 0, heap);
    } else if (value !== void 0) {
      const added = { key, value, slot: this.takeSlot(heap) };
      heap.setEntry(this.buckets, canonical2, [...bucket, added]);
      this.fill(added.slot, added, heap);
    }
  }
  clear(heap) {
    for (const [key] of this.entries(heap)) this.set(key, void 0, heap);
    heap.set(this.space, "used", 0);
    heap.set(this.space, "freed", NIL);
  }
  entries(heap) {
    heap.pass(this.space.used);
    return this.slots.slice(0, this.space.used).flatMap((entry) => entry ? [[entry.key, entry.value]] : []);
  }
  takeSlot(heap) {
    const { used, freed } = this.space;
    if (!(freed instanceof Cons)) return heap.set(this.space, "used", used + 1) - 1;
    heap.set(this.space, "freed", freed.cdr);
    return Number(freed.car);
  }
  fill(slot, entry, heap) {
    heap.set(this.slots, slot, entry);
    heap.set(this, "count", this.count + (entry ? 1 : -1));
  }
  entryIn(bucket, key, heap) {
    if (bucket === void 0 || !(this.test === "EQ" || this.test === "EQL")) return bucket?.[0];
    heap.pass(bucket.length);
    return bucket.find((entry) => (this.test === "EQ" ? eq : eql)(entry.key, key));
  }
  canonical(key, heap) {
    if (key instanceof Sym && this.test !== "STRING=") return key;
    if (this.test === "STRING=") return asText(key);
    if (key instanceof KbCons && !this.test.startsWith("EQUAL")) return KbCons;
    const isObject = known(key) instanceof Opaque && !(key instanceof LispString);
    if (isObject && this.partsOf(key, heap) === void 0) return key;
    const out = new TextStream(heap);
    const write = (part, depth) => {
      const parts = this.partsOf(part, heap);
      out.write(
        parts ? `(${part instanceof Structure || part instanceof Cons ? part.type : ""} ` : `${this.atomText(part)} `
      );
      for (const item of parts ?? []) write(item, deeper(depth));
      if (parts) out.write(")");
    };
    write(key, 0);
    return out.text;
  }
  partsOf(value, heap) {
    if (this.test === "EQUALP") {
      if (value instanceof _HashTable) throw outsideSubset("hash table as the key of an EQUALP table");
      if (value instanceof LispArray || value instanceof Structure) return value.items;
      if (value instanceof LispString) return value.characters;
    }
    if (!(value instanceof Cons && this.test.startsWith("EQUAL"))) return void 0;
    const conses = heap.conses(value);
    return [...conses.map((cons) => cons.car), conses[conses.length - 1].cdr];
  }
  atomText(value) {
    const loosely = this.test === "EQUALP";
    if (isNumber(value)) return formatNumber(loosely ? rational(...fractionOf(value)) : value);
    if (value instanceof LispString) return JSON.stringify(value.text);
    if (value instanceof Character) return `#\\${loosely ? value.text.toLowerCase() : value.text}`;
    if (!this.identities.has(known(value))) this.identities.set(value, this.identities.size);
    return `@${this.identities.get(value)}`;
  }
};

// src/km/lisp/functions/hash-tables.ts
var TESTS = ["EQ", "EQL", "EQUAL", "EQUALP", "STRING="];
function asHashTable(value) {
  if (value instanceof HashTable) return value;
  throw wrongType(value, "a hash table");
}
var hashTableFunctions = {
  "MAKE-HASH-TABLE": [
    0,
    ANY,
    (args, lisp) => {
      const { test: test2 } = keywords(args, ["test", "size", "rehash-size", "rehash-threshold", "synchronized"]);
      const name = test2 === void 0 ? "EQL" : lisp.asFunction(test2).name;
      if (!TESTS.includes(name)) throw wrongType(test2 ?? NIL, `one of ${TESTS.join(", ")}`);
      lisp.heap.allocate(12);
      return new HashTable(name);
    }
  ],
  GETHASH: [
    2,
    3,
    ([key, table, fallback = NIL], { heap }) => {
      const value = asHashTable(table).get(key, heap);
      return new MultipleValues([value ?? fallback, truth2(value !== void 0)]);
    }
  ],
  "(SETF GETHASH)": [
    3,
    4,
    ([value, key, table], { heap }) => {
      asHashTable(table).set(key, value, heap);
      return value;
    }
  ],
  REMHASH: [
    2,
    2,
    ([key, table], { heap }) => {
      const had = asHashTable(table).get(key, heap) !== void 0;
      asHashTable(table).set(key, void 0, heap);
      return truth2(had);
    }
  ],
  CLRHASH: [
    1,
    1,
    ([table], { heap }) => {
      asHashTable(table).clear(heap);
      return table;
    }
  ],
  "HASH-TABLE-COUNT": [1, 1, ([table]) => asHashTable(table).count],
  MAPHASH: [
    2,
    2,
    ([visit, table], lisp) => {
      for (const entry of asHashTable(table).entries(lisp.heap)) lisp.apply(visit, entry);
      return NIL;
    }
  ]
};

// src/km/lisp/equality.ts
function equal(a, b, test2, heap, depth = 0) {
  let left = a;
  let right = b;
  while (left !== right && left instanceof Cons && right instanceof Cons) {
    heap.pass(1);
    if (!equal(left.car, right.car, test2, heap, deeper(depth))) return false;
    left = left.cdr;
    right = right.cdr;
  }
  if (left instanceof LispString && right instanceof LispString) {
    return left.text === right.text || test2 === "equalp" && left.text.toLowerCase() === right.text.toLowerCase();
  }
  return eql(left, right) || test2 === "equalp" && areAlike(left, right, heap, depth);
}
function areAlike(left, right, heap, depth) {
  const alike = (a, b) => b !== void 0 && equal(a, b, "equalp", heap, deeper(depth));
  if (isNumber(left)) return isNumber(right) && compareNumbers(left, right) === 0;
  if (left instanceof Character) {
    return right instanceof Character && left.text.toLowerCase() === right.text.toLowerCase();
  }
  if (left instanceof HashTable) {
    if (!(right instanceof HashTable) || left.test !== right.test || left.count !== right.count) return false;
    return left.entries(heap).every(([key, value]) => alike(value, right.get(key, heap)));
  }
  const [some, others2] = [contentsOf2(left), contentsOf2(right)];
  if (some === void 0 || others2 === void 0 || some.shape !== others2.shape) return false;
  heap.pass(some.items.length);
  return some.items.length === others2.items.length && some.items.every((item, i) => alike(item, others2.items[i]));
}
function contentsOf2(value) {
  if (value instanceof Structure) return { shape: `a ${value.type}`, items: value.items };
  if (value instanceof LispArray) return { shape: value.dimensions?.join() ?? "vector", items: value.items };
  return value instanceof LispString ? { shape: "vector", items: value.characters } : void 0;
}

// src/km/lisp/functions/km-helpers.ts
function isListOf(length2, value) {
  let rest = value;
  for (let left = length2; left > 0; left--) {
    if (!(rest instanceof Cons)) return false;
    rest = rest.cdr;
  }
  return rest === NIL;
}
var isHeaded2 = (value, head) => value instanceof Cons && value.car === head;
var isQuoted2 = (value) => isHeaded2(value, QUOTE) && isListOf(2, value);
var headTest = (head) => [1, 1, ([value]) => truth2(isHeaded2(value, sym(head)))];
function gatherAtoms(tree, atoms, depth, heap) {
  if (tree instanceof Cons) {
    const conses = heap.conses(tree);
    for (const cons of conses) gatherAtoms(cons.car, atoms, deeper(depth), heap);
    gatherAtoms(conses[conses.length - 1].cdr, atoms, depth, heap);
  } else if (tree !== NIL) checkLength(atoms.push(tree));
}
function numberIn(text, lisp) {
  const digits = text.replaceAll(",", "");
  try {
    const [value, end] = allValues(lisp.apply(sym("READ-FROM-STRING"), [lisp.heap.string(digits)]));
    return isNumber(value) && end === digits.length ? value : NIL;
  } catch (error) {
    if (error instanceof LispError) return NIL;
    throw error;
  }
}
var kmHelperFunctions = {
  NEQ: [2, 2, ([a, b]) => truth2(!eq(a, b))],
  QUOTEP: [1, 1, ([value]) => truth2(isQuoted2(value))],
  UNQUOTE: [
    1,
    1,
    ([value], lisp) => {
      if (isQuoted2(value)) return car(cdr(value));
      lisp.warn("UNQUOTE was given something that is not quoted.");
      return value;
    }
  ],
  FLATTEN: [
    1,
    1,
    ([tree], { heap }) => {
      const atoms = [];
      gatherAtoms(tree, atoms, 0, heap);
      return heap.list(atoms);
    }
  ],
  "STRING-TO-NUMBER": [
    1,
    3,
    ([text, ...rest], lisp) => {
      const mustFind = keywords(rest, ["fail-mode"])["fail-mode"] === sym("ERROR");
      const number = text instanceof LispString ? numberIn(text.text, lisp) : NIL;
      if (!(text instanceof LispString)) lisp.warn("STRING-TO-NUMBER was given something that is not a string.");
      else if (number === NIL && mustFind && text.text !== "") lisp.warn(`${text.text} is not a number.`);
      return number;
    }
  ],
  "SET-EQUAL": [
    2,
    2,
    ([a, b], { heap }) => {
      const [left, right] = [heap.items(a), heap.items(b)];
      heap.pass(left.length * right.length);
      const covers2 = (some, others2) => others2.every((other) => some.some((item) => equal(item, other, "equal", heap)));
      return truth2(covers2(left, right) && covers2(right, left));
    }
  ],
  "SLOT-IN": [1, 1, ([filler]) => car(filler)],
  "VALS-IN": [1, 1, ([filler]) => car(cdr(filler))],
  TRIPLEP: [1, 1, ([value]) => truth2(isListOf(3, value))],
  "KM-TRIPLEP": [1, 1, ([value]) => truth2(isHeaded2(value, sym(":triple")) && isListOf(4, value))],
  "KM-BAGP": headTest(":bag"),
  "KM-PAIRP": headTest(":pair"),
  "KM-SEQP": headTest(":seq"),
  "KM-SETP": headTest(":set"),
  "COMMENT-TAGP": [
    1,
    1,
    ([value]) => truth2(value instanceof Sym ? /^\[.*\]$/s.test(value.name) : isHeaded2(value, sym("comm")))
  ]
};

// src/km/lisp/functions/mapping.ts
function* results(callee, columns, lisp) {
  const count = columns.reduce((least, column) => Math.min(least, column.length), ANY);
  for (let i = 0; i < count; i++) {
    const args = columns.map((column) => column[i]);
    yield primary(lisp.apply(callee, args));
  }
}
function overLists(part, gather2) {
  return [
    2,
    ANY,
    ([callee, ...lists], lisp) => {
      const columns = lists.map((each) => lisp.heap[part](each));
      const values3 = [...results(callee, columns, lisp)];
      if (gather2 === "drop") return lists[0];
      return gather2 === "list" ? lisp.heap.list(values3) : nconc(values3, lisp.heap);
    }
  ];
}
function quantifier({ stopsAt }, answer) {
  return [
    2,
    ANY,
    ([test2, ...sequences], lisp) => {
      const columns = sequences.map((each) => elements(each, lisp));
      for (const value of results(test2, columns, lisp)) {
        if (value !== NIL === stopsAt) return answer(value);
      }
      return answer(void 0);
    }
  ];
}
var mappingFunctions = {
  MAPCAR: overLists("items", "list"),
  MAPCAN: overLists("items", "join"),
  MAPC: overLists("items", "drop"),
  MAPLIST: overLists("conses", "list"),
  MAPCON: overLists("conses", "join"),
  MAPL: overLists("conses", "drop"),
  MAP: [
    3,
    ANY,
    ([type, callee, ...sequences], lisp) => {
      const columns = sequences.map((each) => elements(each, lisp));
      const values3 = [...results(callee, columns, lisp)];
      return type === NIL ? NIL : sequenceOfType(type, values3, lisp);
    }
  ],
  SOME: quantifier({ stopsAt: true }, (found) => found ?? NIL),
  NOTANY: quantifier({ stopsAt: true }, (found) => truth2(found === void 0)),
  EVERY: quantifier({ stopsAt: false }, (found) => truth2(found === void 0)),
  NOTEVERY: quantifier({ stopsAt: false }, (found) => truth2(found !== void 0))
};

// src/km/lisp/functions/numbers.ts
function unary(operate) {
  return [1, 1, ([n]) => operate(asNumber(n))];
}
function binary(operate) {
  return [2, 2, ([a, b]) => operate(asNumber(a), asNumber(b))];
}
function fold(operate, identity, alone = (n) => n) {
  return [
    identity === void 0 ? 1 : 0,
    ANY,
    (args, { heap }) => {
      const unknown = args.find((arg) => arg instanceof Unknown);
      if (unknown) return new Unknown(unknown.what);
      if (args.length < 2) return args.length === 0 ? identity ?? 0 : alone(asNumber(args[0]));
      return args.map(asNumber).reduce((a, b) => {
        heap.pass(typeof a === "number" ? 0 : 32);
        return operate(a, b);
      });
    }
  ];
}
function orComplex(name, [min, max, run]) {
  const isComplex = (arg) => arg instanceof Complex;
  return [min, max, (args, lisp) => args.some(isComplex) ? COMPLEX_ARITHMETIC[name](args) : run(args, lisp)];
}
function integerFold(operate, identity) {
  return [0, ANY, (args) => args.reduce((a, b) => integer(operate(asInteger(a), asInteger(b))), integer(identity))];
}
var truncateFraction = ([top, bottom]) => top / bottom;
var ROUNDINGS = {
  FLOOR: floorFraction,
  CEILING: ([top, bottom]) => -floorFraction([-top, bottom]),
  TRUNCATE: truncateFraction,
  ROUND: roundFraction
};
function division(n, divisor, round) {
  const by = isDoubleFloat(n) ? toFloat(divisor, true) : divisor;
  const exact = fractionOf(divide(n, by));
  const truncated = truncateFraction(exact);
  const quotient2 = round(exact);
  const remainder = subtract(n, multiply(integer(truncated), by));
  return [integer(quotient2), subtract(remainder, multiply(integer(quotient2 - truncated), by))];
}
function rounding(round, { toFloats }) {
  return [
    1,
    2,
    ([n, divisor = 1]) => {
      const [quotient2, remainder] = division(asNumber(n), asNumber(divisor), round);
      return new MultipleValues([toFloats ? toFloat(quotient2, isDoubleFloat(remainder)) : quotient2, remainder]);
    }
  ];
}
function exactFraction(n) {
  if (n instanceof Float) throw wrongType(n, "an integer or a ratio");
  return fractionOf(n);
}
function integerSquareRoot(n) {
  const square = asInteger(n);
  if (square < 0n) throw wrongType(n, "an integer of 0 or more");
  let root2 = 1n << BigInt((bitLength(square) >> 1) + 1);
  while (root2 * root2 > square) root2 = root2 + square / root2 >> 1n;
  return integer(root2);
}
var COMPARISONS = comparisons(EXACT_ENDINGS, (a, b) => compareNumbers(asNumber(a), asNumber(b)));
var REAL_FUNCTIONS = ["tan", "sinh", "cosh", "tanh"];
var numberFunctions = {
  "+": orComplex("+", fold(add, 0)),
  "*": orComplex("*", fold(multiply, 1)),
  "-": orComplex("-", fold(subtract, void 0, negate)),
  "/": orComplex(
    "/",
    fold(divide, void 0, (n) => divide(1, n))
  ),
  MAX: fold((a, b) => compareNumbers(b, a) > 0 ? b : a),
  MIN: fold((a, b) => compareNumbers(b, a) < 0 ? b : a),
  ...COMPARISONS,
  "=": orComplex("=", COMPARISONS["="]),
  "1+": unary((n) => add(n, 1)),
  "1-": unary((n) => subtract(n, 1)),
  ABS: unary(absolute),
  SIGNUM: unary((n) => n instanceof Float ? float(Math.sign(n.value), n.isDouble) : compareNumbers(n, 0)),
  PLUSP: unary((n) => truth2(compareNumbers(n, 0) > 0)),
  MINUSP: unary((n) => truth2(compareNumbers(n, 0) < 0)),
  EVENP: unary((n) => truth2(asInteger(n) % 2n === 0n)),
  ODDP: unary((n) => truth2(asInteger(n) % 2n !== 0n)),
  ...Object.fromEntries(Object.entries(ROUNDINGS).map(([name, round]) => [name, rounding(round, { toFloats: false })])),
  ...Object.fromEntries(
    Object.entries(ROUNDINGS).map(([name, round]) => [`F${name}`, rounding(round, { toFloats: true })])
  ),
  MOD: binary((n, divisor) => division(n, divisor, floorFraction)[1]),
  REM: binary((n, divisor) => division(n, divisor, truncateFraction)[1]),
  EXP: unary(exponential),
  ISQRT: unary(integerSquareRoot),
  LOG: [1, 2, ([n, base]) => logarithm(asNumber(n), base === void 0 ? void 0 : asNumber(base))],
  ...Object.fromEntries(REAL_FUNCTIONS.map((name) => [name.toUpperCase(), unary((n) => irrational(n, Math[name]))])),
  ATAN: [
    1,
    2,
    ([rise, run = 1]) => {
      const y = asNumber(rise);
      const x = asNumber(run);
      return float(Math.atan2(toDouble(y), toDouble(x)), isDoubleFloat(y) || isDoubleFloat(x));
    }
  ],
  FLOAT: [1, 2, ([n, like = n]) => toFloat(asNumber(n), isDoubleFloat(asNumber(like)))],
  RATIONAL: unary((n) => rational(...fractionOf(n))),
  NUMERATOR: unary((n) => integer(exactFraction(n)[0])),
  DENOMINATOR: unary((n) => integer(exactFraction(n)[1])),
  GCD: integerFold(greatestCommonDivisor, 0n),
  LCM: integerFold((a, b) => a === 0n ? a : a * (b < 0n ? -b : b) / greatestCommonDivisor(a, b), 1n),
  LOGAND: integerFold((a, b) => a & b, -1n),
  LOGIOR: integerFold((a, b) => a | b, 0n),
  LOGXOR: integerFold((a, b) => a ^ b, 0n),
  ASH: binary(
    (n, shift) => integer(floorFraction(fractionOf(multiply(integer(asInteger(n)), power(2, integer(asInteger(shift)))))))
  )
};

// src/km/lisp/write-value.ts
var PRINT_OBJECT = sym("PRINT-OBJECT");
function valueText(value, printer, { heap, globals }) {
  const readably = printer === "prin1";
  const out = new TextStream(heap);
  const writeAll = (open, items, depth, tail = NIL) => {
    out.write(open);
    items.forEach((item, index) => {
      if (index > 0) out.write(" ");
      write(item, deeper(depth));
    });
    if (tail === NIL) out.write(")");
    else writeAll(" . ", [tail], depth);
  };
  const write = (item, depth) => {
    if (item instanceof Cons) {
      const conses = heap.conses(item);
      const items = conses.map((cons) => cons.car);
      writeAll("(", items, depth, conses[conses.length - 1].cdr);
    } else if (item instanceof LispArray) {
      const { items, dimensions } = item;
      if (dimensions) writeAll(`#${dimensions.length}A(`, rows(items, dimensions, heap), depth);
      else writeAll("#(", items, depth);
    } else if (item instanceof Structure) {
      if (globals.functionNamed(PRINT_OBJECT)) throw outsideSubset("PRINT-OBJECT");
      out.write(`#S(${item.type}`);
      item.slots.forEach((slot, index) => {
        out.write(` :${slot.name} `);
        write(item.items[index], deeper(depth));
      });
      out.write(")");
    } else if (isSubnormal(item)) throw outsideSubset("printing of floats that are too small to be normalized");
    else out.write(printTerm(known(item), { readably, name: readably ? readableName : bareName }));
  };
  write(value, 0);
  return out.text;
}
function isSubnormal(value) {
  return value instanceof Float && value.value !== 0 && Math.abs(value.value) < 2 ** (value.isDouble ? -1022 : -126);
}
function readableName(name) {
  const bare = uninternedName(name);
  if (bare !== void 0) return `#:${printTerm(sym(bare), { name: readableName })}`;
  if (!new RegExp("\\p{Ll}", "u").test(name.name)) return void 0;
  return `${name.isKeyword ? ":" : ""}|${bareName(name).replace(/[|\\]/g, "\\$&")}|`;
}
function rows(items, [count, ...inner], heap) {
  if (inner.length === 0) return items;
  const size = items.length / count;
  return Array.from(
    { length: count },
    (_, row) => heap.list(rows(items.slice(row * size, (row + 1) * size), inner, heap))
  );
}

// src/km/lisp/functions/output.ts
function asStream(value, lisp) {
  const stream = value === void 0 || value === NIL || value === T ? lisp.globals.get(sym("*STANDARD-OUTPUT*")) : value;
  if (stream === T) return lisp.standardOutput;
  if (stream instanceof TextStream) return stream;
  throw wrongType(stream, "a stream");
}
function writer(text) {
  return [
    1,
    2,
    ([value, stream], lisp) => {
      asStream(stream, lisp).write(text(value, lisp));
      return value;
    }
  ];
}
function format([destination, control, ...args], lisp) {
  if (destination === NIL) return formatText(asString(control), args, lisp);
  const stream = asStream(destination, lisp);
  stream.write(formatText(asString(control), args, lisp, stream.column));
  return NIL;
}
var readableText = [1, 1, ([value], lisp) => valueText(value, "prin1", lisp)];
var flush = [0, 1, () => NIL];
var outputFunctions = {
  FORMAT: [2, ANY, format],
  "KM-FORMAT": [
    2,
    ANY,
    (args, lisp) => {
      const quoted2 = args.slice(2).map((arg) => lisp.heap.fromTerm(withKmQuotes(lisp.heap.toTerm(arg, textOrSelf))));
      return format([args[0], args[1], ...quoted2], lisp);
    }
  ],
  PRINC: writer((value, lisp) => valueText(value, "princ", lisp)),
  PRIN1: writer((value, lisp) => valueText(value, "prin1", lisp)),
  PRINT: writer((value, lisp) => `
${valueText(value, "prin1", lisp)} `),
  "WRITE-STRING": writer(asString),
  "WRITE-LINE": writer((value) => `${asString(value)}
`),
  "WRITE-CHAR": writer(asCharacter),
  TERPRI: [0, 1, ([stream = T], lisp) => format([stream === NIL ? T : stream, lisp.heap.string("~%")], lisp)],
  "FRESH-LINE": [
    0,
    1,
    ([destination], lisp) => {
      const stream = asStream(destination, lisp);
      const wasInLine = stream.column > 0;
      stream.freshLine();
      return truth2(wasInLine);
    }
  ],
  "FORCE-OUTPUT": flush,
  "FINISH-OUTPUT": flush,
  "PRINC-TO-STRING": [1, 1, ([value], lisp) => valueText(value, "princ", lisp)],
  "PRIN1-TO-STRING": readableText,
  "WRITE-TO-STRING": readableText,
  "MAKE-STRING-OUTPUT-STREAM": [
    0,
    0,
    (_, { heap }) => {
      heap.allocate(2);
      return new LastingStream(heap);
    }
  ],
  "GET-OUTPUT-STREAM-STRING": [
    1,
    1,
    ([destination], lisp) => {
      const stream = asStream(destination, lisp);
      const { text } = stream;
      lisp.heap.set(stream, "text", "");
      return text;
    }
  ]
};

// src/km/lisp/functions/predicates.ts
function typeTest(type) {
  return [1, 1, ([value]) => truth2(TYPES[type](value instanceof Unknown ? value.example ?? known(value) : value))];
}
function treeEqual([first, second, ...rest], lisp) {
  const { test: test2, "test-not": testNot } = keywords(rest, ["test", "test-not"]);
  const leavesMatch = (a, b) => {
    if (testNot !== void 0) return lisp.call(testNot, a, b) === NIL;
    return test2 === void 0 ? eql(a, b) : lisp.call(test2, a, b) !== NIL;
  };
  const treesMatch = (a, b, depth) => {
    let [left, right] = [a, b];
    for (; left instanceof Cons && right instanceof Cons; [left, right] = [left.cdr, right.cdr]) {
      lisp.heap.pass(1);
      if (!treesMatch(left.car, right.car, deeper(depth))) return false;
    }
    return !(left instanceof Cons || right instanceof Cons) && leavesMatch(left, right);
  };
  return truth2(treesMatch(first, second, 0));
}
var SUFFIXED = "SYMBOL KEYWORD CONS LIST NUMBER COMPLEX REAL RATIONAL INTEGER FLOAT CHARACTER STRING VECTOR ARRAY FUNCTION STREAM";
var predicateFunctions = {
  ...Object.fromEntries(SUFFIXED.split(" ").map((type) => [`${type}P`, typeTest(type)])),
  "HASH-TABLE-P": typeTest("HASH-TABLE"),
  ATOM: typeTest("ATOM"),
  NULL: typeTest("NULL"),
  NOT: typeTest("NULL"),
  TYPEP: [2, 2, ([value, type], lisp) => truth2(isOfType(value, lisp.heap.toCode(type), lisp))],
  "TYPE-OF": [1, 1, ([value], { heap }) => heap.fromTerm(typeOf(value))],
  "TREE-EQUAL": [2, 4, treeEqual],
  EQ: [2, 2, ([a, b]) => truth2(eq(a, b))],
  EQL: [2, 2, ([a, b]) => truth2(eql(a, b))],
  EQUAL: [2, 2, ([a, b], { heap }) => truth2(equal(a, b, "equal", heap))],
  EQUALP: [2, 2, ([a, b], { heap }) => truth2(equal(a, b, "equalp", heap))]
};

// src/km/lisp/functions/random.ts
var SIZE = 624;
var SHIFT = 397;
var SEED = 5489;
var STATE2 = sym("the random state");
var RandomState = class extends Opaque {
  constructor(words, used) {
    super();
    this.words = words;
    this.used = used;
    this.type = "RANDOM-STATE";
  }
  get parts() {
    return [this.words[0], this.words[1], this.used];
  }
};
function seeded() {
  const words = new Uint32Array(SIZE).fill(SEED);
  for (let i = 1; i < SIZE; i++) words[i] = Math.imul(1812433253, words[i - 1] ^ words[i - 1] >>> 30) + i;
  return new RandomState(words, SIZE);
}
function twisted(old) {
  const words = old.slice();
  for (let i = 0; i < SIZE; i++) {
    const joined = words[i] & 2147483648 | words[(i + 1) % SIZE] & 2147483647;
    words[i] = words[(i + SHIFT) % SIZE] ^ joined >>> 1 ^ (joined & 1 ? 2567483615 : 0);
  }
  return new RandomState(words, 0);
}
function draw({ globals }) {
  const found = globals.find(STATE2);
  const state = found instanceof RandomState ? found : seeded();
  const { words, used } = state.used === SIZE ? twisted(state.words) : state;
  globals.set(STATE2, new RandomState(words, used + 1));
  let bits = words[used];
  bits ^= bits >>> 11;
  bits ^= bits << 7 & 2636928640;
  bits ^= bits << 15 & 4022730752;
  return (bits ^ bits >>> 18) >>> 0;
}
function randomInteger(limit, lisp) {
  if (limit >= 2n ** 62n) throw outsideSubset("RANDOM of a bignum");
  if (limit === 1n) return 0;
  const size = bitLength(limit - 1n);
  for (; ; ) {
    const first = BigInt(draw(lisp));
    const bits = BigInt.asUintN(size, size > 32 ? first << 32n | BigInt(draw(lisp)) : first);
    if (bits < limit) return integer(bits);
  }
}
function random([limit], lisp) {
  if (!(isInteger(limit) || limit instanceof Float) || compareNumbers(limit, 0) <= 0) {
    throw wrongType(limit, "an integer or a float above 0");
  }
  if (!(limit instanceof Float)) return randomInteger(BigInt(limit), lisp);
  const fraction = limit.isDouble ? ((draw(lisp) >>> 11) % 2 ** 20 * 2 ** 32 + draw(lisp)) / 2 ** 52 : (draw(lisp) >>> 8) % 2 ** 23 / 2 ** 23;
  return multiply(float(fraction, limit.isDouble), limit);
}
var randomFunctions = { RANDOM: [1, 2, random] };

// src/km/lisp/functions/searching.ts
var RANGE = ["start", "end", "from-end"];
function indexesWhere([start, end], options, limit, passes) {
  const found = [];
  for (let i = start; i < end && found.length < limit; i++) {
    const index = isTrue2(options["from-end"]) ? start + end - 1 - i : i;
    if (passes(index)) found.push(index);
  }
  return found;
}
function find({ matches: matches2, subject, options }, lisp, limit = ANY) {
  const items = elements(subject, lisp);
  const most = isTrue2(options.count) ? Number(asInteger(options.count)) : limit;
  const range = bounds(items.length, options.start, options.end);
  return { items, indexes: indexesWhere(range, options, most, (index) => matches2(items[index])) };
}
function others(items, indexes) {
  const unwanted = new Set(indexes);
  return items.filter((_, index) => !unwanted.has(index));
}
var fromCopy = (sequence, items, indexes, lisp) => sequenceLike(sequence, others(items, indexes), lisp);
var inPlace = (sequence, items, indexes, lisp) => {
  const { heap } = lisp;
  if (indexes.length === 0) return sequence;
  if (sequence instanceof Cons) return heap.relink(others(heap.conses(sequence), indexes));
  const kept = others(items, indexes);
  if (sequence instanceof LispArray && sequence.traits.hasFillPointer) {
    overwrite(sequence, kept, lisp);
    heap.onRollback(() => sequence.items.push(...items.slice(kept.length)));
    sequence.items.length = kept.length;
    return sequence;
  }
  overwrite(sequence, indexes.includes(items.length - 1) ? [...kept, ...items.slice(-1)] : kept, lisp);
  return sequenceLike(sequence, kept, lisp);
};
function removing(removal) {
  return (search, lisp) => {
    const { items, indexes } = find(search, lisp);
    return removal(search.subject, items, indexes, lisp);
  };
}
function substituting(store2) {
  return (search, lisp) => {
    const { items, indexes } = find(search, lisp);
    for (const index of indexes) items[index] = search.replacement;
    return store2(search.subject, items, lisp);
  };
}
var withoutDuplicates = (removal) => [
  1,
  ANY,
  ([sequence, ...rest], lisp) => {
    const options = keywords(rest, [...TEST_KEYWORDS, ...RANGE]);
    const items = elements(sequence, lisp);
    const keys = items.map(keyOf3(options, lisp));
    const test2 = testOf(options, lisp);
    const [start, end] = bounds(items.length, options.start, options.end);
    const isRepeat = (i) => isTrue2(options["from-end"]) ? indexesWhere([start, i], {}, 1, (j) => test2(keys[j], keys[i])).length > 0 : indexesWhere([i + 1, end], {}, 1, (j) => test2(keys[i], keys[j])).length > 0;
    return removal(sequence, items, indexesWhere([start, end], {}, ANY, isRepeat), lisp);
  }
];
function ofTwo(run) {
  return [
    2,
    ANY,
    ([a, b, ...rest], lisp) => {
      const options = keywords(rest, [...TEST_KEYWORDS, "from-end", "start1", "end1", "start2", "end2"]);
      const stretch = (sequence, side) => {
        const items = elements(sequence, lisp);
        const [start, end] = bounds(items.length, options[`start${side}`], options[`end${side}`]);
        return { keys: items.slice(start, end).map(keyOf3(options, lisp)), start };
      };
      return run(stretch(a, 1), stretch(b, 2), testOf(options, lisp), options);
    }
  ];
}
var searchFunctions = {
  ...searchVariants("FIND", RANGE, (search, lisp) => {
    const { items, indexes } = find(search, lisp, 1);
    return items[indexes[0]] ?? NIL;
  }),
  ...searchVariants("POSITION", RANGE, (search, lisp) => find(search, lisp, 1).indexes[0] ?? NIL),
  ...searchVariants("COUNT", RANGE, (search, lisp) => find(search, lisp).indexes.length),
  ...searchVariants("REMOVE", [...RANGE, "count"], removing(fromCopy)),
  ...searchVariants("DELETE", [...RANGE, "count"], removing(inPlace)),
  ...searchVariants("SUBSTITUTE", [...RANGE, "count"], substituting(sequenceLike), { takesReplacement: true }),
  ...searchVariants("NSUBSTITUTE", [...RANGE, "count"], substituting(overwrite), { takesReplacement: true }),
  "REMOVE-DUPLICATES": withoutDuplicates(fromCopy),
  "DELETE-DUPLICATES": withoutDuplicates(inPlace),
  SEARCH: ofTwo((part, whole2, test2, options) => {
    const startsAt = (at) => part.keys.every((key, i) => test2(key, whole2.keys[at + i]));
    const [found] = indexesWhere([0, whole2.keys.length - part.keys.length + 1], options, 1, startsAt);
    return found === void 0 ? NIL : whole2.start + found;
  }),
  MISMATCH: ofTwo((a, b, test2, options) => {
    const fromEnd = isTrue2(options["from-end"]);
    const [left, right] = [a.keys, b.keys].map((keys) => fromEnd ? keys.toReversed() : keys);
    let same2 = 0;
    while (same2 < left.length && same2 < right.length && test2(left[same2], right[same2])) same2++;
    if (same2 === left.length && same2 === right.length) return NIL;
    return a.start + (fromEnd ? left.length - same2 : same2);
  })
};

// src/km/lisp/functions/sets.ts
function membership(rest, lisp) {
  const options = keywords(rest, TEST_KEYWORDS);
  const key = keyOf3(options, lisp);
  const test2 = testOf(options, lisp);
  return (items, item) => {
    const sought = key(item);
    return items.some((other) => test2(sought, key(other)));
  };
}
function setOperation(operate, { reusesConses = false } = {}) {
  return [
    2,
    ANY,
    ([a, b, ...rest], lisp) => {
      const { heap } = lisp;
      const contains = membership(rest, lisp);
      const [conses, tail] = operate(a, b, (some, wanted, others2) => {
        const items = heap.items(others2);
        return heap.conses(some).filter(({ car: car2 }) => contains(items, car2) === (wanted === "in")).reverse();
      });
      if (reusesConses) return heap.relink(conses, tail);
      return heap.list(
        conses.map(({ car: car2 }) => car2),
        tail
      );
    }
  ];
}
function isShorter(a, b) {
  let [left, right] = [a, b];
  for (let count = 0; left instanceof Cons && right instanceof Cons; count = checkLength(count + 1)) {
    [left, right] = [left.cdr, right.cdr];
  }
  return right instanceof Cons;
}
function findTail(value, matches2, heap) {
  let rest = value;
  for (; rest !== NIL && !matches2(car(rest)); rest = cdr(rest)) heap.pass(1);
  return rest;
}
function association(name, field) {
  return searchVariants(
    name,
    [],
    ({ matches: matches2, subject }, { heap }) => car(findTail(subject, (pair) => pair !== NIL && matches2(asCons(pair)[field]), heap))
  );
}
function rebuild(tree, replace2, heap, shares = true, depth = 0) {
  const steps = [];
  for (let rest = tree; ; rest = rest.cdr) {
    const replacement = replace2(rest);
    if (replacement !== void 0 || !(rest instanceof Cons)) {
      return steps.reduceRight(
        (tail, [cons, item]) => shares && cons.car === item && cons.cdr === tail ? cons : new Cons(item, tail),
        replacement ?? rest
      );
    }
    heap.allocate(2);
    steps.push([rest, rebuild(rest.car, replace2, heap, shares, deeper(depth))]);
  }
}
var union = (a, b, sift) => isShorter(a, b) ? [sift(b, "not in", a), a] : [sift(a, "not in", b), b];
var exclusion = (a, b, sift) => [[...sift(b, "not in", a), ...sift(a, "not in", b)], NIL];
var intersection = (a, b, sift) => [sift(a, "in", b), NIL];
var difference = (a, b, sift) => b === NIL ? [[], a] : [sift(a, "not in", b), NIL];
var setFunctions = {
  ...searchVariants("MEMBER", [], ({ matches: matches2, subject }, { heap }) => findTail(subject, matches2, heap)),
  ...association("ASSOC", "car"),
  ...association("RASSOC", "cdr"),
  ...searchVariants(
    "SUBST",
    [],
    ({ matches: matches2, subject, replacement }, { heap }) => rebuild(subject, (part) => matches2(part) ? replacement : void 0, heap),
    { takesReplacement: true }
  ),
  SUBLIS: [
    2,
    ANY,
    ([table, tree, ...rest], lisp) => {
      const options = keywords(rest, TEST_KEYWORDS);
      const key = keyOf3(options, lisp);
      const test2 = testOf(options, lisp);
      const pairs = lisp.heap.items(table).map(asCons);
      return rebuild(tree, (part) => pairs.find((pair) => test2(key(part), pair.car))?.cdr, lisp.heap);
    }
  ],
  "COPY-TREE": [1, 1, ([tree], { heap }) => rebuild(tree, () => void 0, heap, false)],
  ADJOIN: [
    2,
    ANY,
    ([item, items, ...rest], lisp) => membership(rest, lisp)(lisp.heap.items(items), item) ? items : lisp.heap.cons(item, items)
  ],
  UNION: setOperation(union),
  NUNION: setOperation(union, { reusesConses: true }),
  INTERSECTION: setOperation(intersection),
  NINTERSECTION: setOperation(intersection, { reusesConses: true }),
  "SET-DIFFERENCE": setOperation(difference),
  "NSET-DIFFERENCE": setOperation(difference, { reusesConses: true }),
  "SET-EXCLUSIVE-OR": setOperation(exclusion),
  SUBSETP: [
    2,
    ANY,
    ([a, b, ...rest], lisp) => {
      const contains = membership(rest, lisp);
      const items = lisp.heap.items(b);
      return truth2(lisp.heap.items(a).every((item) => contains(items, item)));
    }
  ]
};

// src/km/lisp/functions/sorting.ts
var LONG_RUN = 8;
function ordering3(predicate, options, lisp) {
  const key = keyOf3(keywords(options, ["key"]), lisp);
  return (a, b) => lisp.call(predicate, key(a), key(b)) !== NIL;
}
function interleave(left, right, precedes) {
  let i = 0;
  let j = 0;
  const merged2 = [];
  while (merged2.length < left.length + right.length) {
    if (i === left.length || j < right.length && precedes(right[j], left[i])) {
      merged2.push(right[j]);
      j++;
    } else {
      merged2.push(left[i]);
      i++;
    }
  }
  return merged2;
}
function mergeSort(conses, precedes, lisp) {
  if (conses.length < 4) {
    const items = conses.map((cons) => cons.car);
    for (let i = 1; i < items.length; i++) {
      for (let j = i; j > 0 && precedes(items[j], items[j - 1]); j--)
        [items[j - 1], items[j]] = [items[j], items[j - 1]];
    }
    for (const [i, cons] of conses.entries()) if (cons.car !== items[i]) lisp.heap.set(cons, "car", items[i]);
    return conses;
  }
  const left = mergeSort(conses.slice(0, conses.length >> 1), precedes, lisp);
  const right = mergeSort(conses.slice(conses.length >> 1), precedes, lisp);
  if (conses.length >= LONG_RUN) {
    if (!precedes(right[0].car, left[left.length - 1].car)) return [...left, ...right];
    if (precedes(right[right.length - 1].car, left[0].car)) return [...right, ...left];
  }
  return interleave(left, right, (a, b) => precedes(a.car, b.car));
}
function heapSort(items, precedes) {
  const siftDown = (root2, size) => {
    const item = items[root2];
    let at = root2;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(items[child], items[child + 1])) child++;
      if (!precedes(item, items[child])) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
  };
  for (let root2 = (items.length >> 1) - 1; root2 >= 0; root2--) siftDown(root2, items.length);
  for (let last = items.length - 1; last > 0; last--) {
    [items[0], items[last]] = [items[last], items[0]];
    siftDown(0, last);
  }
  return items;
}
function sorting({ isStable }) {
  return [
    2,
    4,
    ([sequence, predicate, ...rest], lisp) => {
      const { heap } = lisp;
      const precedes = ordering3(predicate, rest, lisp);
      const items = elements(sequence, lisp);
      if (sequence instanceof Cons) return heap.relink(mergeSort(heap.conses(sequence), precedes, lisp));
      const sorted = isStable ? mergeSort(heap.conses(heap.list(items)), precedes, lisp).map((cons) => cons.car) : heapSort(items, precedes);
      return overwrite(sequence, sorted, lisp);
    }
  ];
}
function merge([type, first, second, predicate, ...rest], lisp) {
  const { heap } = lisp;
  const precedes = ordering3(predicate, rest, lisp);
  const [left, right] = [first, second].map(
    (each) => heap.conses(each instanceof Cons ? each : heap.list(elements(each, lisp)))
  );
  const conses = interleave(left, right, (a, b) => precedes(a.car, b.car));
  const items = conses.map((cons) => cons.car);
  const merged2 = sequenceOfType(type, items, lisp);
  return merged2 instanceof Cons ? heap.relink(conses) : merged2;
}
var sortFunctions = {
  SORT: sorting({ isStable: false }),
  "STABLE-SORT": sorting({ isStable: true }),
  MERGE: [4, 6, merge]
};

// src/km/lisp/functions/split-re.ts
var TOKEN = /(\[\^?(?:\\.|[^\]\\])+\]|\\[dDsSwWnrtf\W]|[^\\[()|*+?{^$])([*+?]?)|\|/sy;
function compile2(pattern, flags) {
  const unsupported2 = () => outsideSubset(`regular expression such as ${pattern}`);
  const branches = [[]];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < pattern.length; ) {
    const token = TOKEN.exec(pattern);
    if (token === null) throw unsupported2();
    const [whole2, character, count] = token;
    if (whole2 === "|") {
      branches.push([]);
      continue;
    }
    let fits2;
    try {
      fits2 = new RegExp(character, flags);
    } catch {
      throw unsupported2();
    }
    const steps = branches[branches.length - 1];
    if (count === "" || count === "+") steps.push({ fits: fits2, isOptional: false, repeats: false });
    if (count !== "") steps.push({ fits: fits2, isOptional: true, repeats: count !== "?" });
  }
  return branches;
}
function matchEnd(steps, text, start, heap) {
  let end = -1;
  let open = /* @__PURE__ */ new Set([0]);
  for (let at = start; open.size > 0; at++) {
    for (const index of open) if (steps[index]?.isOptional) open.add(index + 1);
    heap.pass(open.size);
    if (open.has(steps.length)) end = at;
    const passed = [...open].filter((index) => at < text.length && steps[index]?.fits.test(text[at]));
    open = new Set(passed.map((index) => steps[index].repeats ? index : index + 1));
  }
  return end;
}
var splitFunctions = {
  "EXCL::SPLIT-RE": [
    2,
    ANY,
    ([pattern, whole2, ...rest], { heap }) => {
      const options = keywords(rest, ["start", "end", "case-fold"]);
      const branches = compile2(asString(pattern), isTrue2(options["case-fold"]) ? "i" : "");
      const text = asString(whole2).slice(...bounds(asString(whole2).length, options.start, options.end));
      const parts = [];
      let start = 0;
      for (let at = 0; at < text.length; at++) {
        const end = branches.map((steps) => matchEnd(steps, text, at, heap)).find((each) => each >= 0);
        if (end === void 0 || end === start) continue;
        parts.push(text.slice(start, at));
        start = end;
        at = Math.max(at, end - 1);
      }
      return heap.list([...parts, text.slice(start)].map((part) => heap.string(part)));
    }
  ]
};

// src/km/lisp/special/loop-drivers.ts
var END = { assignments: [], ends: true };
var COUNTING_WORDS = ["FROM", "UPFROM", "DOWNFROM", "TO", "UPTO", "BELOW", "DOWNTO", "ABOVE", "BY"];
function matchPattern2(pattern, value) {
  if (!(pattern instanceof List)) return [[variableName(pattern), value]];
  const pairs = [];
  let rest = value;
  for (const [index, item] of pattern.items.entries()) {
    if (item === DOT) return pairs.concat(matchPattern2(pattern.items[index + 1], rest));
    pairs.push(...matchPattern2(item, car(rest)));
    rest = cdr(rest);
  }
  return pairs;
}
function startDriver(words, frame, lisp) {
  const pattern = words.next();
  const type = words.acceptType();
  const { driver, variables } = readDriver(pattern, words, frame, lisp);
  if (type === void 0) return { driver, variables };
  const types = new Map(typesIn(pattern, type));
  const checked2 = () => {
    const advance = driver();
    for (const [name, value] of advance.ends ? [] : advance.assignments)
      checkType(value, types.get(name) ?? T, name, lisp);
    return advance;
  };
  return { driver: checked2, variables };
}
function typesIn(pattern, type) {
  if (!(pattern instanceof List)) return [[pattern, type]];
  return pattern.items.flatMap((item, index) => typesIn(item, type instanceof List ? type.items[index] ?? T : type));
}
function readDriver(pattern, words, frame, lisp) {
  const word = words.expect("IN", "ON", "ACROSS", "=", "BEING", ...COUNTING_WORDS);
  const argument = () => lisp.evaluate(words.next(), frame.scope);
  const variables = matchPattern2(pattern, NIL);
  let driver;
  if (word === "IN" || word === "ON") {
    const items = argument();
    driver = alongList(pattern, word === "ON", items, words.accept("BY") ? argument() : sym("CDR"), lisp);
  } else if (word === "ACROSS") {
    const items = elements(argument(), lisp);
    driver = through(items.length, (index) => matchPattern2(pattern, items[index]));
  } else if (word === "=") {
    let code2 = words.next();
    const later = words.accept("THEN") ? words.next() : code2;
    driver = () => {
      const value = lisp.evaluate(code2, frame.scope);
      code2 = later;
      return { assignments: matchPattern2(pattern, value) };
    };
  } else if (word === "BEING") {
    words.expect("THE", "EACH");
    const byKey = words.expect("HASH-KEY", "HASH-KEYS", "HASH-VALUE", "HASH-VALUES").startsWith("HASH-KEY");
    words.expect("IN", "OF");
    const entries = asHashTable(argument()).entries(lisp.heap);
    const other = words.accept("USING") ? itemsOf2(words.next())[1] ?? NIL : NIL;
    const [keyPattern, valuePattern] = byKey ? [pattern, other] : [other, pattern];
    variables.push(...matchPattern2(other, NIL));
    driver = through(
      entries.length,
      (index) => matchPattern2(keyPattern, entries[index][0]).concat(matchPattern2(valuePattern, entries[index][1]))
    );
  } else {
    const limits = /* @__PURE__ */ new Map([[word, argument()]]);
    for (let next = words.accept(...COUNTING_WORDS); next; next = words.accept(...COUNTING_WORDS)) {
      limits.set(next, argument());
    }
    const name = variableName(pattern);
    const start = asNumber(limits.get("FROM") ?? limits.get("UPFROM") ?? limits.get("DOWNFROM") ?? 0);
    return { driver: counting(name, start, limits, frame, lisp), variables: [[name, start]] };
  }
  return { driver, variables };
}
function through(count, assignments) {
  let index = 0;
  return () => {
    if (index >= count) return END;
    const advance = { assignments: assignments(index) };
    index++;
    return advance;
  };
}
function alongList(pattern, givesTails, items, by, lisp) {
  let rest;
  return () => {
    rest = rest === void 0 ? items : lisp.call(by, rest);
    if (givesTails ? !(rest instanceof Cons) : rest === NIL) return END;
    return { assignments: matchPattern2(pattern, givesTails ? rest : car(rest)) };
  };
}
function counting(name, start, limits, frame, lisp) {
  const given2 = (...words) => words.map((word) => limits.get(word)).find((x) => x !== void 0);
  const step = asNumber(given2("BY") ?? 1);
  if (compareNumbers(step, 0) <= 0) throw wrongType(step, "a step above zero");
  const limit = given2("TO", "UPTO", "BELOW", "DOWNTO", "ABOVE");
  const direction = given2("DOWNFROM", "DOWNTO", "ABOVE") === void 0 ? 1 : -1;
  const leastExcess = given2("BELOW", "ABOVE") === void 0 ? 1 : 0;
  const move = direction > 0 ? add : subtract;
  let isFirst = true;
  return () => {
    const value = isFirst ? start : move(asNumber(lisp.evaluate(name, frame.scope)), step);
    isFirst = false;
    const ends = limit !== void 0 && direction * compareNumbers(value, asNumber(limit)) >= leastExcess;
    return { assignments: [[name, value]], ends };
  };
}

// src/km/lisp/special/loop-words.ts
var LoopWords = class {
  constructor(items) {
    this.items = items;
    this.position = 0;
  }
  get isDone() {
    return this.position >= this.items.length;
  }
  next() {
    if (this.isDone) throw malformed(void 0, "the rest of a LOOP clause");
    const item = this.items[this.position];
    this.position++;
    return item;
  }
  /** Takes the next item if it is one of these words. */
  accept(...words) {
    const item = this.items[this.position];
    if (!(item instanceof Sym && words.includes(bareName(item)))) return void 0;
    this.position++;
    return bareName(item);
  }
  expect(...words) {
    const word = this.accept(...words);
    if (word === void 0) throw malformed(this.items[this.position], `one of ${words.join(", ")}`);
    return word;
  }
  /** The forms up to the next word. */
  forms() {
    const forms = [];
    while (this.items[this.position] instanceof List) forms.push(this.next());
    return forms;
  }
  /** Takes the next item if it is a type. */
  acceptType() {
    if (this.accept("OF-TYPE")) return this.next();
    const name = this.accept("FIXNUM", "FLOAT", "T");
    return name === void 0 ? void 0 : sym(name);
  }
};

// src/km/lisp/special/loop.ts
var ACCUMULATIONS = ["COLLECT", "APPEND", "NCONC", "SUM", "COUNT", "MAXIMIZE", "MINIMIZE"];
var GERUNDS = ["COLLECTING", "APPENDING", "NCONCING", "SUMMING", "COUNTING", "MAXIMIZING", "MINIMIZING"];
var IT = sym("IT");
var LOOP_BODY = sym("the body of a LOOP");
function runLoop(args, lisp, scope) {
  const isSimple2 = args.every((arg) => arg instanceof List);
  const words = new LoopWords(isSimple2 ? [sym("DO"), ...args] : args);
  const name = words.accept("NAMED") ? words.next() : NIL;
  return lisp.block(name, scope, (outer) => {
    const body = { namespace: "block", name: LOOP_BODY, value: T, outer };
    try {
      return lisp.within(isSimple2 ? outer : body, (frame) => new Loop(words, frame, lisp).run(body));
    } finally {
      body.value = NIL;
    }
  });
}
function perform(actions) {
  for (const action of actions) {
    const outcome = action();
    if (outcome !== void 0) return outcome;
  }
  return void 0;
}
var Loop = class {
  constructor(words, frame, lisp) {
    this.words = words;
    this.frame = frame;
    this.lisp = lisp;
    this.prologue = [];
    this.actions = [];
    this.epilogue = [];
    /** By the variable after `into`. The loop's own result has none. */
    this.accumulators = /* @__PURE__ */ new Map();
    /** The value of the last test, which `it` stands for. */
    this.tested = NIL;
  }
  run(body) {
    while (!this.words.isDone) this.readClause();
    let outcome;
    try {
      this.lisp.runBody(this.prologue, this.frame.scope);
      while (outcome === void 0) {
        this.lisp.host.step();
        outcome = perform(this.actions);
      }
    } catch (thrown) {
      if (!(thrown instanceof Exit && thrown.target === body)) throw thrown;
      outcome = "finish";
    }
    body.value = NIL;
    if (outcome !== "finish") return outcome.result;
    this.lisp.runBody(this.epilogue, this.frame.scope);
    return this.accumulators.get(void 0)?.value ?? NIL;
  }
  evaluate(code2) {
    return this.lisp.evaluate(code2, this.frame.scope);
  }
  readClause() {
    const { words, actions } = this;
    if (words.accept("WITH")) this.readWith();
    else if (words.accept("FOR", "AS")) actions.push(this.readFor());
    else if (words.accept("INITIALLY")) this.prologue.push(...words.forms());
    else if (words.accept("FINALLY")) this.epilogue.push(...words.forms());
    else if (words.accept("REPEAT")) {
      let left = Number(asInteger(this.evaluate(words.next())));
      actions.splice(this.bodyStart ?? actions.length, 0, () => {
        left--;
        return left < 0 ? "finish" : void 0;
      });
    } else {
      const endTest = this.readEndTest();
      if (endTest === void 0) this.bodyStart ??= actions.length;
      actions.push(endTest ?? this.readAction());
    }
  }
  readWith() {
    const pairs = [];
    const types = [];
    do {
      const pattern = this.words.next();
      const type = this.words.acceptType();
      const zero = zeroOf(type);
      const hasValue = this.words.accept("=") !== void 0;
      if (hasValue) pairs.push(...matchPattern2(pattern, this.evaluate(this.words.next())));
      else for (const [name] of matchPattern2(pattern, NIL)) pairs.push([name, zero ?? NIL]);
      if (type !== void 0 && (hasValue || zero !== void 0)) types.push(...typesIn(pattern, type));
    } while (this.words.accept("AND"));
    for (const [name, value] of pairs) this.frame.bind(name, value);
    for (const [name, type] of types) if (name instanceof Sym) declareType(name, type, this.frame, this.lisp);
  }
  /** Clauses that `and` joins step in parallel. */
  readFor() {
    const clauses = [startDriver(this.words, this.frame, this.lisp)];
    while (this.words.accept("AND")) clauses.push(startDriver(this.words, this.frame, this.lisp));
    for (const [name, value] of clauses.flatMap(({ variables }) => variables)) this.frame.bind(name, value);
    return () => {
      const advances = clauses.map(({ driver }) => driver());
      for (const { assignments, ends } of advances) {
        for (const [name, value] of assignments) this.lisp.assign(name, value, this.frame.scope);
        if (ends) return "finish";
      }
      return void 0;
    };
  }
  readEndTest() {
    const word = this.words.accept("WHILE", "UNTIL", "ALWAYS", "NEVER", "THEREIS");
    if (word === void 0) return void 0;
    const test2 = this.words.next();
    if (word === "ALWAYS" || word === "NEVER") this.accumulators.set(void 0, { value: T });
    const goesOnIfTrue = word === "WHILE" || word === "ALWAYS";
    return () => {
      const value = this.evaluate(test2);
      if (value !== NIL === goesOnIfTrue) return void 0;
      if (word === "WHILE" || word === "UNTIL") return "finish";
      return { result: word === "THEREIS" ? value : NIL };
    };
  }
  readAction({ inCondition = false } = {}) {
    const word = this.words.expect("DO", "DOING", "RETURN", "IF", "WHEN", "UNLESS", ...ACCUMULATIONS, ...GERUNDS);
    if (word === "DO" || word === "DOING") {
      const body = this.words.forms();
      return () => {
        this.lisp.runBody(body, this.frame.scope);
        return void 0;
      };
    }
    const code2 = this.words.next();
    const isIt = inCondition && code2 === IT;
    if (word === "RETURN") return () => ({ result: isIt ? this.tested : this.lisp.run(code2, this.frame.scope) });
    if (word === "IF" || word === "WHEN" || word === "UNLESS") return this.readCondition(code2, word !== "UNLESS");
    const kind = ACCUMULATIONS[GERUNDS.indexOf(word)] ?? word;
    return this.readAccumulation(kind, () => isIt ? this.tested : this.evaluate(code2));
  }
  readCondition(test2, wanted) {
    const readBranch = () => {
      const branch = [this.readAction({ inCondition: true })];
      while (this.words.accept("AND")) branch.push(this.readAction({ inCondition: true }));
      return branch;
    };
    const yes = readBranch();
    const no = this.words.accept("ELSE") ? readBranch() : [];
    this.words.accept("END");
    return () => {
      this.tested = this.evaluate(test2);
      return perform(this.tested !== NIL === wanted ? yes : no);
    };
  }
  readAccumulation(kind, next) {
    const into = this.words.accept("INTO") ? variableName(this.words.next()) : void 0;
    const type = this.words.acceptType();
    const zero = zeroOf(type) ?? 0;
    const isList2 = kind === "COLLECT" || kind === "APPEND" || kind === "NCONC";
    const total = this.accumulators.get(into) ?? { value: isList2 ? NIL : zero };
    if (into && !this.accumulators.has(into)) this.frame.bind(into, total.value);
    this.accumulators.set(into, total);
    return () => {
      const value = next();
      if (kind === "NCONC") this.join(total, value);
      else if (isList2) {
        for (const item of kind === "COLLECT" ? [value] : this.lisp.heap.items(value)) this.append(total, item);
      } else if (kind === "SUM" || kind === "COUNT") {
        const sum2 = asNumber(into ? this.evaluate(into) : total.value);
        total.value = add(sum2, kind === "SUM" ? asNumber(value) : Number(value !== NIL));
      } else {
        const order = compareNumbers(asNumber(value), asNumber(total.value));
        if (!total.hasStarted || order === (kind === "MAXIMIZE" ? 1 : -1)) total.value = value;
      }
      if (type !== void 0) checkType(total.value, type, into ?? `The result of this LOOP`, this.lisp);
      total.hasStarted = true;
      if (into) this.lisp.assign(into, total.value, this.frame.scope);
      return void 0;
    };
  }
  join(total, items) {
    if (total.last) this.lisp.heap.relink([total.last], items);
    else total.value = items;
    total.isBorrowed = true;
    total.last = this.lisp.heap.conses(items).at(-1) ?? total.last;
  }
  append(total, item) {
    const cons = this.lisp.heap.cons(item, NIL);
    if (total.isBorrowed) this.join(total, cons);
    else if (total.last) total.last.cdr = cons;
    else total.value = cons;
    total.last = cons;
  }
};

// src/km/lisp/macros.ts
function prog(binder2) {
  return [
    1,
    ANY,
    ([bindings, ...body]) => {
      const [declarations, forms] = splitBody(body);
      return form2("BLOCK", NIL, form2(binder2, bindings, ...declarations, form2("TAGBODY", ...forms)));
    }
  ];
}
var isNow = (situation) => /^(:EXECUTE|EVAL)$/.test(nameOf(situation));
var macros = {
  LAMBDA: [1, ANY, (definition) => list([FUNCTION, list([sym("LAMBDA"), ...definition])])],
  WHEN: [1, ANY, ([test2, ...body]) => form2("IF", test2, progn(body))],
  UNLESS: [1, ANY, ([test2, ...body]) => form2("IF", test2, NIL, progn(body))],
  RETURN: [0, 1, ([value = NIL]) => form2("RETURN-FROM", NIL, value)],
  PROG1: [1, ANY, (body) => form2("VALUES", list([sym("MULTIPLE-VALUE-PROG1"), ...body]))],
  PROG2: [2, ANY, ([first, ...body]) => progn([first, list([sym("PROG1"), ...body])])],
  PROG: prog("LET"),
  "PROG*": prog("LET*"),
  "LOOP-FINISH": [0, 0, () => form2("RETURN-FROM", LOOP_BODY)],
  // Allegro's. The test's own budget is the only limit, so that a slow machine gives the same answer.
  "WITH-TIMEOUT": [1, ANY, ([, ...body]) => progn(body)],
  LOCALLY: [0, ANY, (body) => form2("LET", NIL, ...body)],
  TIME: [1, 1, progn],
  "EVAL-WHEN": [1, ANY, ([situations, ...body]) => itemsOf2(situations).some(isNow) ? progn(body) : NIL],
  "NTH-VALUE": [2, 2, ([index, values3]) => form2("NTH", index, form2("MULTIPLE-VALUE-LIST", values3))],
  "MULTIPLE-VALUE-LIST": [1, 1, ([values3]) => form2("MULTIPLE-VALUE-CALL", list([FUNCTION, sym("LIST")]), values3)],
  "MULTIPLE-VALUE-SETQ": [
    2,
    2,
    ([names2, values3]) => form2("VALUES", form2("SETF", list([sym("VALUES"), ...itemsOf2(names2)]), values3))
  ],
  ASSERT: [
    1,
    ANY,
    ([test2, , ...report2]) => {
      const reason = report2.length > 0 ? report2 : ["The assertion ~S failed.", list([QUOTE, test2])];
      return form2("UNLESS", test2, list([sym("ERROR"), ...reason]));
    }
  ],
  "CHECK-TYPE": [2, 3, ([place2, type]) => form2("ETYPECASE", place2, list([type, NIL]))],
  "WITH-OUTPUT-TO-STRING": [
    1,
    ANY,
    ([spec, ...body]) => {
      const [stream = NIL, target = NIL] = itemsOf2(spec);
      if (target !== NIL) throw outsideSubset("WITH-OUTPUT-TO-STRING into a given string");
      const bindings = list([list([stream, form2("MAKE-STRING-OUTPUT-STREAM")])]);
      return form2("LET", bindings, ...body, form2("GET-OUTPUT-STREAM-STRING", stream));
    }
  ],
  DECLARE: [
    0,
    ANY,
    () => {
      throw new LispError("This DECLARE is not at the start of a body.", "PROGRAM-ERROR", "Move it there.");
    }
  ]
};

// src/km/lisp/special/backquote.ts
function fill(template, level, lisp, scope) {
  if (!(template instanceof List) || template === NIL) return lisp.heap.fromTerm(template);
  const { items } = template;
  const [head, operand] = items;
  const isComma = items.length === 2 && (head === COMMA || head === COMMA_AT);
  if (isComma && level === 1) {
    if (head === COMMA_AT) throw malformed(template, "a comma without @");
    return lisp.evaluate(operand, scope);
  }
  if (head === VECTOR_LITERAL) return lisp.heap.array(lisp.heap.items(fill(operand, level, lisp, scope)));
  const inner = isComma ? level - 1 : level + Number(head === BACKQUOTE);
  const marker2 = items.length > 2 ? items.at(-2) : void 0;
  const hasTail = marker2 === DOT || marker2 === COMMA;
  const values3 = (hasTail ? items.slice(0, -2) : items).flatMap(
    (item) => inner === 1 && startsWith(item, COMMA_AT) ? lisp.heap.items(lisp.evaluate(item.items[1] ?? NIL, scope)) : [fill(item, inner, lisp, scope)]
  );
  let tail = NIL;
  if (marker2 === DOT) tail = lisp.heap.fromTerm(items[items.length - 1]);
  else if (marker2 === COMMA) tail = fill(list(items.slice(-2)), inner, lisp, scope);
  const filled = lisp.heap.list(values3, tail);
  return filled instanceof Cons ? new Cons(filled.car, filled.cdr, template) : filled;
}
var templateForms = {
  BACKQUOTE: [1, 1, ([template], lisp, scope) => fill(template, 1, lisp, scope)],
  "VECTOR-LITERAL": [1, 1, (_, lisp, __, whole2) => lisp.globals.literal(whole2)]
};

// src/km/lisp/special/binding.ts
var IN_PARALLEL = { inSequence: false };
var IN_SEQUENCE = { inSequence: true };
function bindAll(bindings, { inSequence }, frame, lisp) {
  const pending = [];
  for (const binding of itemsOf2(bindings, "a list of bindings")) {
    const [name, initial] = bindingParts(binding);
    const value = lisp.evaluate(initial, frame.scope);
    if (inSequence) frame.bind(name, value);
    else pending.push([name, value]);
  }
  for (const [name, value] of pending) frame.bind(name, value);
}
function binder(count, bind) {
  const run = (args, lisp, scope) => lisp.runBound(args.slice(count), scope, (frame) => bind(args, frame, lisp));
  return [count, ANY, run];
}
function localFunctions(kind) {
  return binder(1, ([definitions], frame, lisp) => {
    const outer = frame.scope;
    const locals = itemsOf2(definitions).map((definition) => {
      const [code2, ...rest] = itemsOf2(definition, "a function definition");
      const name = functionName(code2);
      checkLocalFunction(name);
      const binding = { namespace: "function", name, value: NIL, outer: frame.scope };
      frame.scope = binding;
      return { name, rest, binding };
    });
    for (const { name, rest, binding } of locals) {
      binding.value = lisp.closure(name, rest, kind === "labels" ? frame.scope : outer, kind === "macrolet");
    }
  });
}
var bindingForms = {
  LET: binder(1, ([bindings], frame, lisp) => bindAll(bindings, IN_PARALLEL, frame, lisp)),
  "LET*": binder(1, ([bindings], frame, lisp) => bindAll(bindings, IN_SEQUENCE, frame, lisp)),
  FLET: localFunctions("flet"),
  LABELS: localFunctions("labels"),
  MACROLET: localFunctions("macrolet"),
  "MULTIPLE-VALUE-BIND": binder(2, ([names2, code2], frame, lisp) => {
    const values3 = allValues(lisp.run(code2, frame.scope));
    for (const [index, name] of itemsOf2(names2).entries()) frame.bind(variableName(name), values3[index] ?? NIL);
  }),
  "DESTRUCTURING-BIND": binder(
    2,
    ([pattern, code2], frame, lisp) => new LambdaList(pattern, "This DESTRUCTURING-BIND").destructure(lisp.evaluate(code2, frame.scope), frame, lisp)
  )
};

// src/km/lisp/special/conditions.ts
var NO_ERROR = sym(":NO-ERROR");
function asCondition(thrown, lisp) {
  const isLisps = thrown instanceof KmError && (thrown.code === "lisp" || thrown.code === "arithmetic");
  return isLisps && !lisp.hostErrors.has(thrown) ? new Condition(thrown) : void 0;
}
function handlerCase([code2, ...clauses], lisp, scope) {
  const noError = clauses.find((clause) => startsWith(clause, NO_ERROR));
  let result;
  try {
    result = lisp.run(code2, scope);
  } catch (thrown) {
    const condition = asCondition(thrown, lisp);
    const clause = condition && clauses.find((each) => each !== noError && isOfType(condition, itemsOf2(each)[0] ?? NIL, lisp));
    if (condition === void 0 || clause === void 0) throw thrown;
    const [, parameters, ...body] = itemsOf2(clause);
    return lisp.runBound(body, scope, (frame) => {
      for (const name of itemsOf2(parameters)) frame.bind(variableName(name), condition);
    });
  }
  return noError ? lisp.closure(NO_ERROR, itemsOf2(noError).slice(1), scope).run(allValues(result)) : result;
}
var conditionForms = {
  "HANDLER-CASE": [1, ANY, handlerCase],
  "IGNORE-ERRORS": [
    0,
    ANY,
    (body, lisp, scope) => {
      try {
        return lisp.runBody(body, scope);
      } catch (thrown) {
        const condition = asCondition(thrown, lisp);
        if (condition === void 0 || !isOfType(condition, sym("ERROR"), lisp)) throw thrown;
        return new MultipleValues([NIL, condition]);
      }
    }
  ],
  "UNWIND-PROTECT": [
    1,
    ANY,
    ([code2, ...cleanup], lisp, scope) => {
      let result;
      try {
        result = lisp.run(code2, scope);
      } catch (thrown) {
        if (thrown instanceof Exit || thrown instanceof KmError && !isLimit(thrown)) lisp.runBody(cleanup, scope);
        throw thrown;
      }
      lisp.runBody(cleanup, scope);
      return result;
    }
  ]
};

// src/km/lisp/special/control.ts
var OTHERWISE = sym("OTHERWISE");
var hasKey = (value, keys, { heap }) => (keys instanceof List ? keys.items : [keys]).some((key) => eql(heap.fromTerm(key), value));
var hasType = (value, type, lisp) => isOfType(value, type, lisp);
function selection(matches2, { mustMatch }) {
  return [
    1,
    ANY,
    ([subject, ...clauses], lisp, scope) => {
      const value = lisp.evaluate(subject, scope);
      for (const clause of clauses) {
        const [keys = NIL, ...body] = itemsOf2(clause, "a clause");
        const isDefault2 = !mustMatch && (keys === T || keys === OTHERWISE);
        if (isDefault2 || matches2(value, keys, lisp)) return lisp.runBody(body, scope);
      }
      if (!mustMatch) return NIL;
      throw wrongType(value, clauses.map((clause) => sketch(itemsOf2(clause)[0] ?? NIL)).join(" or "));
    }
  ];
}
function exitTo(namespace, name, scope, result) {
  const target = findBinding(scope, namespace, name);
  if (target === void 0 || target.value === NIL) {
    throw new LispError(`No ${namespace} named ${sketch(name)} is running here.`, "CONTROL-ERROR");
  }
  throw new Exit(target, result);
}
function runTagBody(body, lisp, scope) {
  const tags = /* @__PURE__ */ new Map();
  const bindings = [];
  let inner = scope;
  body.forEach((name, index) => {
    if (!(name instanceof Sym || typeof name === "number")) return;
    inner = { namespace: "tag", name, value: T, outer: inner };
    bindings.push(inner);
    tags.set(inner, index);
  });
  try {
    for (let next = 0; next < body.length; next++) {
      try {
        if (body[next] instanceof List) lisp.run(body[next], inner);
      } catch (thrown) {
        const index = thrown instanceof Exit ? tags.get(thrown.target) : void 0;
        if (index === void 0) throw thrown;
        next = index;
      }
    }
    return NIL;
  } finally {
    for (const binding of bindings) binding.value = NIL;
  }
}
var controlForms = {
  QUOTE: [1, 1, ([quoted2], lisp) => lisp.globals.literal(quoted2)],
  FUNCTION: [1, 1, ([code2], lisp, scope) => lisp.functionFor(code2, scope)],
  THE: [2, 2, ([type, code2], lisp, scope) => checkResult(lisp.run(code2, scope), type, code2, lisp)],
  PROGN: [0, ANY, (body, lisp, scope) => lisp.runBody(body, scope)],
  IF: [2, 3, ([test2, yes, no = NIL], lisp, scope) => lisp.run(lisp.evaluate(test2, scope) === NIL ? no : yes, scope)],
  COND: [
    0,
    ANY,
    (clauses, lisp, scope) => {
      for (const clause of clauses) {
        const items = itemsOf2(clause, "a clause");
        const value = lisp.evaluate(items[0] ?? NIL, scope);
        if (value !== NIL) return items.length === 1 ? value : lisp.runBody(items.slice(1), scope);
      }
      return NIL;
    }
  ],
  AND: [
    0,
    ANY,
    (tests, lisp, scope) => {
      for (let i = 0; i < tests.length - 1; i++) if (lisp.evaluate(tests[i], scope) === NIL) return NIL;
      return lisp.run(tests.at(-1) ?? T, scope);
    }
  ],
  OR: [
    0,
    ANY,
    (tests, lisp, scope) => {
      for (let i = 0; i < tests.length - 1; i++) {
        const value = lisp.evaluate(tests[i], scope);
        if (value !== NIL) return value;
      }
      return lisp.run(tests.at(-1) ?? NIL, scope);
    }
  ],
  CASE: selection(hasKey, { mustMatch: false }),
  ECASE: selection(hasKey, { mustMatch: true }),
  TYPECASE: selection(hasType, { mustMatch: false }),
  ETYPECASE: selection(hasType, { mustMatch: true }),
  BLOCK: [1, ANY, ([name, ...body], lisp, scope) => lisp.block(name, scope, (inner) => lisp.runBody(body, inner))],
  "RETURN-FROM": [1, 2, ([name, value = NIL], lisp, scope) => exitTo("block", name, scope, lisp.run(value, scope))],
  TAGBODY: [0, ANY, runTagBody],
  GO: [1, 1, ([tag], _, scope) => exitTo("tag", tag, scope, NIL)],
  CATCH: [
    1,
    ANY,
    ([tag, ...body], lisp, scope) => {
      const catcher = { tag: lisp.evaluate(tag, scope) };
      lisp.catchers.push(catcher);
      try {
        return lisp.runBody(body, scope);
      } catch (thrown) {
        if (thrown instanceof Exit && thrown.target === catcher) return thrown.result;
        throw thrown;
      } finally {
        lisp.catchers.pop();
      }
    }
  ],
  THROW: [
    2,
    2,
    ([tagCode, value], lisp, scope) => {
      const tag = lisp.evaluate(tagCode, scope);
      const result = lisp.run(value, scope);
      const catcher = lisp.catchers.findLast((candidate) => eq(candidate.tag, tag));
      throw catcher ? new Exit(catcher, result) : new LispError(`Nothing catches ${sketch(tag)}.`, "CONTROL-ERROR");
    }
  ],
  "MULTIPLE-VALUE-CALL": [
    1,
    ANY,
    ([callee, ...args], lisp, scope) => lisp.apply(
      lisp.evaluate(callee, scope),
      args.flatMap((arg) => allValues(lisp.run(arg, scope)))
    )
  ],
  "MULTIPLE-VALUE-PROG1": [
    1,
    ANY,
    ([first, ...body], lisp, scope) => {
      const result = lisp.run(first, scope);
      lisp.runBody(body, scope);
      return result;
    }
  ],
  "KEEPING-KB": [0, ANY, (body, lisp, scope) => lisp.host.keepingKb(() => lisp.runBody(body, scope))]
};

// src/km/lisp/special/definitions.ts
function functionDefiner({ isMacro }) {
  return [
    2,
    ANY,
    ([code2, ...definition], lisp, scope) => {
      const name = functionName(code2);
      defineFunction(name, withDeclaimedType(name, lisp.closure(name, definition, scope, isMacro), lisp), lisp);
      return lisp.heap.fromTerm(code2);
    }
  ];
}
function variableDefiner({ keepsValue: keepsValue2 }) {
  return [
    keepsValue2 ? 1 : 2,
    3,
    ([code2, initial], lisp, scope) => {
      const name = variableName(code2);
      lisp.globals.declare(name);
      if (initial === void 0 || keepsValue2 && lisp.globals.find(name) !== void 0) return name;
      lisp.globals.set(name, lisp.evaluate(initial, scope));
      return name;
    }
  ];
}
var defineConstant = [
  2,
  3,
  ([code2, initial], lisp, scope) => {
    const { globals, heap } = lisp;
    const name = variableName(code2);
    const value = lisp.evaluate(initial, scope);
    globals.declare(name);
    if (!globals.isConstant(name)) {
      globals.set(name, value);
      heap.setEntry(globals.constants, name, true);
      return name;
    }
    const old = globals.get(name);
    if (lisp.loading ? equal(old, value, "equal", heap) : eql(old, value)) return name;
    throw new LispError(`The constant ${name.name} has another value already.`, "SIMPLE-ERROR", "Use DEFPARAMETER.");
  }
];
function failingFunction(feature) {
  const fail = () => {
    throw outsideSubset(feature);
  };
  return new LispFunction(feature, fail, BUILT_IN);
}
var OPEN_TO_METHODS = /^(PRINT-OBJECT|DESCRIBE-OBJECT|MAKE-LOAD-FORM|(RE)?INITIALIZE-INSTANCE|SHARED-INITIALIZE)$/;
function unsupportedDefiner(definer) {
  return [
    1,
    ANY,
    ([code2], lisp) => {
      const name = functionName(code2);
      const definition = failingFunction(name === PRINT_OBJECT ? name.name : definer);
      if (OPEN_TO_METHODS.test(name.name)) lisp.heap.setEntry(lisp.globals.functions, name, definition);
      else defineFunction(name, definition, lisp);
      return name;
    }
  ];
}
var definitionForms = {
  DEFUN: functionDefiner({ isMacro: false }),
  DEFMACRO: functionDefiner({ isMacro: true }),
  DEFVAR: variableDefiner({ keepsValue: true }),
  DEFPARAMETER: variableDefiner({ keepsValue: false }),
  DEFCONSTANT: defineConstant,
  DEFGENERIC: unsupportedDefiner("DEFGENERIC"),
  DEFMETHOD: unsupportedDefiner("DEFMETHOD"),
  DEFTYPE: [
    2,
    ANY,
    ([code2, ...definition], lisp, scope) => {
      const name = variableName(code2);
      checkUnlocked(name, "a type");
      defineFunction(expanderName(name), lisp.closure(name, definition, scope), lisp);
      return name;
    }
  ],
  "DEFINE-CONDITION": [
    2,
    ANY,
    ([code2, parents], lisp) => {
      const name = variableName(code2);
      checkUnlocked(name, "a type");
      const parent = variableName(itemsOf2(parents)[0] ?? sym("CONDITION")).name;
      if (isSubtype(parent, name.name, lisp)) throw wrongType(name, "a type that does not include itself");
      lisp.heap.setEntry(lisp.globals.supertypes, name.name, parent);
      return name;
    }
  ],
  DECLAIM: [0, ANY, (specifiers, lisp) => proclaim(specifiers, lisp)],
  DEFPACKAGE: [1, ANY, ([name], lisp) => lisp.call(sym("MAKE-PACKAGE"), lisp.heap.fromTerm(name))],
  "IN-PACKAGE": [1, 1, ([name], lisp) => checkKmPackage(lisp.heap.fromTerm(name), lisp)]
};

// src/km/lisp/special/iteration.ts
function loopForm(count, run) {
  return [
    count,
    ANY,
    (args, lisp, scope) => {
      const { declarations, forms } = readBody(args.slice(count), lisp);
      const iterate = (frame) => {
        const pass = () => {
          lisp.host.step();
          runTagBody(forms, lisp, frame.scope);
        };
        return run(args, { frame, pass, declare: () => declare(declarations, frame, lisp) }, lisp);
      };
      return lisp.block(NIL, scope, (inner) => lisp.within(inner, iterate, declarations));
    }
  ];
}
function doLoop(order) {
  return loopForm(2, ([bindings, end], { frame, declare: declare2, pass }, lisp) => {
    bindAll(bindings, order, frame, lisp);
    declare2();
    const [test2 = NIL, ...results2] = itemsOf2(end, "an end test");
    const variables = itemsOf2(bindings).map(bindingParts);
    while (lisp.evaluate(test2, frame.scope) === NIL) {
      pass();
      const pending = [];
      for (const [name, , step] of variables) {
        if (step === void 0) continue;
        const value = lisp.evaluate(step, frame.scope);
        if (order.inSequence) lisp.assign(name, value, frame.scope);
        else pending.push([name, value]);
      }
      for (const [name, value] of pending) lisp.assign(name, value, frame.scope);
    }
    return lisp.runBody(results2, frame.scope);
  });
}
var iterationForms = {
  DOLIST: loopForm(1, ([spec], { frame, declare: declare2, pass }, lisp) => {
    const [name, items = NIL, result = NIL] = itemsOf2(spec);
    const outer = frame.scope;
    const rebind = (value) => {
      frame.release();
      frame.scope = outer;
      frame.bind(variableName(name), value);
    };
    for (let rest = lisp.evaluate(items, outer); rest !== NIL; ) {
      rebind(car(rest));
      declare2();
      rest = cdr(rest);
      pass();
    }
    rebind(NIL);
    if (result === name) declare2();
    return lisp.run(result, frame.scope);
  }),
  DOTIMES: loopForm(1, ([spec], { frame, declare: declare2, pass }, lisp) => {
    const [code2, countCode = NIL, result = NIL] = itemsOf2(spec);
    const name = variableName(code2);
    const count = Number(asInteger(lisp.evaluate(countCode, frame.scope)));
    frame.bind(name, 0);
    declare2();
    for (let index = 0; index < count; index++) {
      pass();
      lisp.assign(name, index + 1, frame.scope);
    }
    return lisp.run(result, frame.scope);
  }),
  DO: doLoop(IN_PARALLEL),
  "DO*": doLoop(IN_SEQUENCE),
  LOOP: [0, ANY, runLoop]
};

// src/km/lisp/special/places.ts
var VALUES = sym("VALUES");
function place(code2, lisp, scope) {
  if (!(code2 instanceof List) || code2 === NIL) {
    const name = variableName(code2);
    return { get: () => lisp.evaluate(name, scope), set: (result) => lisp.assign(name, primary(result), scope) };
  }
  const [head, ...codes] = code2.items;
  if (!(head instanceof Sym)) throw malformed(code2, "a place");
  const macro = lisp.defined(head, scope);
  if (macro?.isMacro) return place(lisp.expand(macro, code2), lisp, scope);
  if (head.name === "THE" && codes.length === 2) {
    const inner = place(codes[1], lisp, scope);
    const checked2 = (result) => checkResult(result, codes[0], codes[1], lisp);
    return { get: () => primary(checked2(inner.get())), set: (result) => inner.set(checked2(result)) };
  }
  if (head === VALUES) {
    const places = codes.map((each) => place(each, lisp, scope));
    return {
      get: () => places[0]?.get() ?? NIL,
      set: (result) => {
        for (const [index, each] of places.entries()) each.set(allValues(result)[index] ?? NIL);
      }
    };
  }
  if (head.name === "GETF" && codes.length > 1) {
    const holder = place(codes[0], lisp, scope);
    const [key, fallback = NIL] = codes.slice(1).map((each) => lisp.evaluate(each, scope));
    return {
      get: () => findProperty(holder.get(), key, lisp)?.car ?? fallback,
      set: (result) => holder.set(withProperty(holder.get(), key, primary(result), lisp))
    };
  }
  const setter = lisp.findFunction(setterName(head), scope);
  if (setter === void 0 && lisp.isDefined(head)) throw outsideSubset(setterName(head).name);
  const args = codes.map((each) => lisp.evaluate(each, scope));
  return {
    get: () => primary(lisp.apply(lisp.functionFor(head, scope), args)),
    set: (result) => lisp.apply(setter ?? lisp.functionFor(head, scope), [primary(result), ...args])
  };
}
function assignment({ inParallel }) {
  return [
    0,
    ANY,
    (args, lisp, scope) => {
      if (args.length % 2 === 1) throw malformed(void 0, "the last value");
      const pending = [];
      let result = NIL;
      for (let i = 0; i < args.length; i += 2) {
        const target = place(args[i], lisp, scope);
        result = lisp.run(args[i + 1], scope);
        if (inParallel) pending.push([target, result]);
        else target.set(result);
      }
      for (const [target, value] of pending) target.set(value);
      if (inParallel) return NIL;
      const last = args.at(-2);
      if (!startsWith(last, VALUES)) return primary(result);
      const values3 = allValues(result);
      return new MultipleValues(last.items.slice(1).map((_, index) => values3[index] ?? NIL));
    }
  ];
}
function store(target, value) {
  target.set(value);
  return value;
}
function adjustment(operate) {
  return [
    1,
    2,
    ([code2, amount = 1], lisp, scope) => {
      const target = place(code2, lisp, scope);
      const change = asNumber(lisp.evaluate(amount, scope));
      return store(target, operate(asNumber(target.get()), change));
    }
  ];
}
function insertion(operator, max) {
  return [
    2,
    max,
    ([itemCode, code2, ...options], lisp, scope) => {
      const item = lisp.evaluate(itemCode, scope);
      const target = place(code2, lisp, scope);
      const keywords2 = options.map((option) => lisp.evaluate(option, scope));
      return store(target, lisp.call(sym(operator), item, target.get(), ...keywords2));
    }
  ];
}
var placeForms = {
  SETQ: assignment({ inParallel: false }),
  SETF: assignment({ inParallel: false }),
  PSETQ: assignment({ inParallel: true }),
  PSETF: assignment({ inParallel: true }),
  INCF: adjustment(add),
  DECF: adjustment(subtract),
  PUSH: insertion("CONS", 2),
  PUSHNEW: insertion("ADJOIN", 8),
  POP: [
    1,
    1,
    ([code2], lisp, scope) => {
      const target = place(code2, lisp, scope);
      const items = target.get();
      target.set(cdr(items));
      return car(items);
    }
  ],
  REMF: [
    2,
    2,
    ([code2, keyCode], lisp, scope) => {
      const target = place(code2, lisp, scope);
      const key = lisp.evaluate(keyCode, scope);
      const had = findProperty(target.get(), key, lisp) !== void 0;
      target.set(withoutProperty(target.get(), key, lisp));
      return truth2(had);
    }
  ],
  SHIFTF: [
    2,
    ANY,
    (codes, lisp, scope) => {
      const places = codes.slice(0, -1).map((code2) => place(code2, lisp, scope));
      const values3 = [...places.map((each) => each.get()), lisp.evaluate(codes[codes.length - 1], scope)];
      for (const [index, each] of places.entries()) each.set(values3[index + 1]);
      return values3[0];
    }
  ],
  ROTATEF: [
    0,
    ANY,
    (codes, lisp, scope) => {
      const places = codes.map((code2) => place(code2, lisp, scope));
      const values3 = places.map((each) => each.get());
      for (const [index, each] of places.entries()) each.set(values3[(index + 1) % values3.length]);
      return NIL;
    }
  ]
};

// src/km/lisp/special/structures.ts
function defineStructure([header, ...slotCodes], lisp, scope) {
  const [nameCode, ...optionCodes] = header instanceof List ? header.items : [header];
  checkUnlocked(variableName(nameCode), "a type");
  const type = variableName(nameCode).name;
  const options = optionCodes.map((option2) => option2 instanceof List ? option2.items : [option2]);
  const option = (key) => options.filter(([head]) => head === sym(key));
  const written2 = slotCodes.filter((code2) => !(code2 instanceof LispString));
  const parts = written2.map(bindingParts);
  const traits = written2.map(
    (code2) => keywords(code2 instanceof List ? code2.items.slice(2) : [], ["type", "read-only"])
  );
  const slots = parts.map(([slot]) => slot);
  const lacking = [":INCLUDE", ":TYPE"].find((key) => option(key).length > 0);
  const hasPrinter = [":PRINT-FUNCTION", ":PRINT-OBJECT"].some((key) => option(key).length > 0);
  const provide = (name, count, run) => {
    if (!(name instanceof Sym)) return;
    const checked2 = (args) => {
      if (lacking) throw outsideSubset(`DEFSTRUCT ${lacking}`);
      if (count !== void 0 && args.length !== count) throw wrongArgumentCount(name.name, args.length, count, count);
      return run(args);
    };
    defineFunction(name, new LispFunction(name.name, checked2, { code: [header, ...slotCodes], scope }), lisp);
  };
  const fitting = (item, index) => {
    const wanted = traits[index].type;
    if (wanted !== void 0) checkType(item, wanted, slots[index], lisp);
    return item;
  };
  const make2 = (items) => {
    lisp.heap.allocate(2 + items.length);
    return new Structure(type, slots, items.map(fitting));
  };
  const isInstance2 = (value) => value instanceof Structure && value.type === type;
  const itemsIn2 = (value) => {
    if (isInstance2(value)) return value.items;
    throw wrongType(value, `a ${type}`);
  };
  const byKeyword = list([sym("&KEY"), ...slots]);
  const defaults = new Map(parts.map(([slot, initial]) => [slot, initial]));
  const constructors = option(":CONSTRUCTOR");
  for (const [, name = sym(`MAKE-${type}`), code2 = byKeyword] of constructors.length > 0 ? constructors : [[]]) {
    const parameters = new LambdaList(code2, asText(lisp.heap.fromTerm(name)), defaults);
    const given2 = parameters.names;
    provide(
      name,
      void 0,
      (args) => lisp.within(scope, (frame) => {
        parameters.bind(args, frame, lisp);
        return make2(parts.map(([slot, initial]) => lisp.evaluate(given2.includes(slot) ? slot : initial, frame.scope)));
      })
    );
  }
  provide(option(":PREDICATE")[0]?.[1] ?? sym(`${type}-P`), 1, ([value]) => truth2(isInstance2(value)));
  provide(option(":COPIER")[0]?.[1] ?? sym(`COPY-${type}`), 1, ([value]) => make2([...itemsIn2(value)]));
  const [, prefix = NIL] = option(":CONC-NAME")[0] ?? [NIL, `${type}-`];
  slots.forEach((slot, index) => {
    const getter = sym((prefix === NIL ? "" : asText(lisp.heap.fromTerm(prefix))) + slot.name);
    provide(getter, 1, ([value]) => itemsIn2(value)[index]);
    if ((traits[index]["read-only"] ?? NIL) !== NIL) return;
    provide(setterName(getter), 2, ([item, value]) => lisp.heap.set(itemsIn2(value), index, fitting(item, index)));
  });
  lisp.heap.setEntry(lisp.globals.supertypes, type, "STRUCTURE-OBJECT");
  if (hasPrinter) lisp.heap.setEntry(lisp.globals.functions, PRINT_OBJECT, failingFunction("PRINT-OBJECT"));
  return sym(type);
}
var structureForms = { DEFSTRUCT: [1, ANY, defineStructure] };

// src/km/lisp/tables.ts
function merged(...tables) {
  return new Map(tables.flatMap((table) => Object.entries(table)));
}
var SPECIAL_FORMS = merged(
  controlForms,
  bindingForms,
  definitionForms,
  structureForms,
  placeForms,
  iterationForms,
  conditionForms,
  templateForms
);
var MACROS = merged(macros);
var FUNCTIONS = merged(
  predicateFunctions,
  evaluationFunctions,
  symbolFunctions,
  numberFunctions,
  complexFunctions,
  characterFunctions,
  stringFunctions,
  listFunctions,
  setFunctions,
  sequenceFunctions,
  searchFunctions,
  sortFunctions,
  mappingFunctions,
  arrayFunctions,
  hashTableFunctions,
  outputFunctions,
  environmentFunctions,
  packageFunctions,
  randomFunctions,
  splitFunctions,
  kmHelperFunctions
);

// src/km/lisp/interpreter.ts
var LAMBDA = sym("LAMBDA");
var STANDARD_OUTPUT = sym("*STANDARD-OUTPUT*");
var Interpreter = class {
  constructor(host) {
    this.host = host;
    /** The tags of the `catch` forms that are running, innermost last. */
    this.catchers = [];
    /** Errors that came out of KM, which Lisp may not handle: KM has abandoned the query. */
    this.hostErrors = /* @__PURE__ */ new WeakSet();
    /** Set while a form of a `.lisp` file runs, where a comment may allow a redefinition. */
    this.loading = void 0;
    /** Until some code has declared a type, no assignment needs to look for one. */
    this.hasDeclaredTypes = false;
    /** The name of a symbol is one string, however often it is asked for. */
    this.symbolNames = /* @__PURE__ */ new Map();
    this.builtins = /* @__PURE__ */ new Map();
    this.expansions = /* @__PURE__ */ new WeakMap();
    this.heap = new Heap(host);
    this.border = new Border(this.heap);
    this.globals = new Globals(host, this.heap, this.border, (value, type, name) => checkType(value, type, name, this));
    this.standardOutput = new TextStream(this.heap, (text) => host.print(text));
  }
  evaluate(code2, scope) {
    return primary(this.run(code2, scope));
  }
  /** Gives all the values of the form. */
  run(code2, scope) {
    if (code2 instanceof Sym) {
      if (code2 === T) return T;
      const binding = findBinding(scope, "variable", code2);
      return binding === void 0 || binding.isGlobal ? this.globals.get(code2) : binding.value;
    }
    if (typeof code2 === "string") return new LispString(code2);
    if (!(code2 instanceof List) || code2 === NIL) return code2;
    this.host.step(code2);
    try {
      const head = code2.items[0];
      const args = code2.items.slice(1);
      const defined = head instanceof Sym ? this.defined(head, scope) : void 0;
      if (defined?.isMacro) return this.runNested(this.expand(defined, code2), scope);
      if (defined === void 0 && head instanceof Sym) {
        const special = SPECIAL_FORMS.get(head.name);
        if (special) return checked(special, head, args)[2](args, this, scope, code2);
        const macro = MACROS.get(head.name);
        if (macro) return this.run(checked(macro, head, args)[2](args), scope);
      }
      const callee = defined ?? this.functionFor(head, scope);
      for (let i = 0; i < args.length; i++) args[i] = primary(this.run(args[i], scope));
      return callee.run(args);
    } catch (error) {
      throw placed(error, code2);
    }
  }
  runBody(body, scope) {
    let result = NIL;
    for (const code2 of body) result = this.run(code2, scope);
    return result;
  }
  /** Runs code that the program has made, which may make more, so it counts towards the depth limit. */
  runNested(code2, scope) {
    this.host.enter();
    try {
      return this.run(code2, scope);
    } finally {
      this.host.leave();
    }
  }
  expand(macro, code2) {
    const known2 = this.expansions.get(code2);
    if (known2?.macro === macro) return known2.code;
    const args = code2.items.slice(1).map((item) => this.heap.fromTerm(item));
    const expansion = this.heap.toCode(primary(macro.run(args)));
    const { expansions } = this;
    expansions.set(code2, { macro, code: expansion });
    this.heap.onRollback(() => expansions.delete(code2));
    return expansion;
  }
  /** An expansion depends on all that its macro called, and a later file may define any of that anew. */
  forgetExpansions() {
    this.expansions = /* @__PURE__ */ new WeakMap();
  }
  warn(message) {
    this.standardOutput.freshLine();
    this.standardOutput.write(`WARNING: ${message}
`);
  }
  assign(name, value, scope) {
    const binding = findBinding(scope, "variable", name);
    for (let inner = this.hasDeclaredTypes ? scope : binding; inner && inner !== binding; inner = inner.outer) {
      if (inner.namespace === "type" && inner.name === name)
        checkType(value, this.heap.toCode(inner.value), name, this);
    }
    if (binding === void 0 || binding.isGlobal) this.globals.set(name, value);
    else if (binding.isCaptured) this.heap.set(binding, "value", value);
    else binding.value = value;
    return value;
  }
  /** Runs `body` with a frame to bind variables in. */
  within(scope, body, declarations) {
    const frame = new Frame2(scope, this.globals, declarations?.specials);
    try {
      return body(frame);
    } finally {
      frame.release();
    }
  }
  /** Runs a body that may start with declarations, after `bind` has bound its variables. */
  runBound(body, scope, bind) {
    const { declarations, forms } = readBody(body, this);
    const run = (frame) => {
      bind(frame);
      declare(declarations, frame, this);
      return this.runBody(forms, frame.scope);
    };
    return this.within(scope, run, declarations);
  }
  block(name, scope, body) {
    const block = { namespace: "block", name, value: T, outer: scope };
    try {
      return body(block);
    } catch (thrown) {
      if (thrown instanceof Exit && thrown.target === block) return thrown.result;
      throw thrown;
    } finally {
      block.value = NIL;
    }
  }
  /** `definition` is a lambda list and a body. Neither is looked at before the first call. */
  closure(name, definition, scope, isMacro = false) {
    for (let binding = scope; binding && !binding.isCaptured; binding = binding.outer) {
      this.heap.allocate(2);
      binding.isCaptured = true;
    }
    this.heap.allocate(4);
    let body;
    let parameters;
    const run = (args) => {
      parameters ??= new LambdaList(definition[0], name.name);
      body ??= readBody(definition.slice(1), this);
      const { declarations, forms } = body;
      const frame = new Frame2(scope, this.globals, declarations?.specials);
      this.host.enter();
      try {
        parameters.bind(args, frame, this);
        declare(declarations, frame, this);
        return this.block(name, frame.scope, (inner) => this.runBody(forms, inner));
      } finally {
        this.host.leave();
        frame.release();
      }
    };
    return new LispFunction(name.name, run, { code: definition, scope, isMacro });
  }
  /** A function or a macro that the program has defined. */
  defined(name, scope) {
    const local = findBinding(scope, "function", name)?.value;
    return local instanceof LispFunction ? local : this.globals.functionNamed(name);
  }
  findFunction(name, scope) {
    const defined = this.defined(name, scope);
    if (defined) return defined;
    const fromHost = this.host.hostFunction(name);
    if (fromHost) return new LispFunction(name.name, (args) => this.callHost(name, fromHost, args), BUILT_IN);
    return this.builtins.get(name) ?? this.makeBuiltin(name);
  }
  isDefined(name) {
    return SPECIAL_FORMS.has(name.name) || MACROS.has(name.name) || this.findFunction(name, void 0) !== void 0;
  }
  /** True for a function that the original has, in SBCL or in KM. */
  isOriginals(name) {
    return isLockedOperator(name.name) || this.host.isKmFunction(name);
  }
  /** The function that `(FUNCTION code)` stands for. */
  functionFor(code2, scope) {
    if (startsWith(code2, LAMBDA)) return this.closure(LAMBDA, code2.items.slice(1), scope);
    if (code2 instanceof LispFunction) return code2;
    const name = functionName(code2 instanceof List && code2.items[0] === sym("lambda") ? code2.items[0] : code2);
    const found = this.findFunction(name, scope);
    if (found && !found.isMacro) return found;
    if (found || this.isDefined(name)) throw malformed(name, "a function, and not a macro,");
    const upper = name.name.toUpperCase();
    if (!this.isDefined(sym(upper))) throw needsLisp(name.name, this.isOriginals(name));
    const fix = `Write ${upper}: KM keeps the case of names, and Lisp's are in upper case.`;
    throw new LispError(`There is no Lisp function ${name.name}.`, "UNDEFINED-FUNCTION", fix);
  }
  /** The function that a value designates: itself, its name, or its code. */
  asFunction(value) {
    if (value instanceof LispFunction) return value;
    if (!(value instanceof Sym || value instanceof Cons)) throw wrongType(value, "a function");
    return this.functionInCode(this.heap.toCode(value));
  }
  /** As `functionFor` at the top level, with or without the `FUNCTION` around the code. */
  functionInCode(code2) {
    return this.functionFor(startsWith(code2, FUNCTION) ? code2.items[1] : code2, void 0);
  }
  /** Calls a function on behalf of a built-in one, and gives its first value. */
  call(designator, ...args) {
    return primary(this.apply(designator, args));
  }
  apply(designator, args) {
    this.host.step();
    return this.asFunction(designator).run(args);
  }
  callHost(name, run, args) {
    const terms2 = args.map((arg) => this.border.toKm(arg));
    const stream = this.globals.find(STANDARD_OUTPUT);
    let values3 = [];
    const call = () => {
      values3 = [run(terms2)].flat();
    };
    try {
      if (stream instanceof TextStream) stream.write(this.host.capture(call));
      else call();
    } catch (error) {
      if (error instanceof Error) this.hostErrors.add(error);
      throw error;
    }
    const isKbs = this.host.givesKbLists(name);
    return new MultipleValues(values3.map((term) => this.heap.fromTerm(term, isKbs)));
  }
  makeBuiltin(name) {
    const row = FUNCTIONS.get(name.name);
    if (row === void 0) return void 0;
    const run = (args) => this.metered(checked(row, name, args)[2](args, this));
    const builtin = new LispFunction(name.name, run, BUILT_IN);
    this.builtins.set(name, builtin);
    return builtin;
  }
  /** Big numbers are not made by the heap, so they are counted here. */
  metered(result) {
    if (typeof result === "string") return this.heap.string(result);
    if (typeof result === "bigint") this.heap.allocate(bitLength(result) >> 6);
    else if (result instanceof Ratio) this.heap.allocate(bitLength(result.numerator * result.denominator) >> 2);
    return result;
  }
};
function checked(row, name, args) {
  if (args.length < row[0] || args.length > row[1]) throw wrongArgumentCount(name.name, args.length, row[0], row[1]);
  return row;
}
function placed(error, code2) {
  if (error instanceof KmError && error.details.span === void 0 && code2.source !== void 0) {
    Object.assign(error.details, { span: code2.span });
  }
  return error;
}

// src/km/lisp/format/float-text.ts
function fixedDigits(n, places, scale = 0) {
  const { digits, exponent } = shortestDigits(n);
  const needed = n.value === 0 ? 0 : digits.length - 1 - exponent - scale;
  const count = places ?? Math.max(needed, 0);
  let scaled = digits + "0".repeat(Math.max(count - needed, 0));
  if (count < needed) {
    const [top, bottom] = fractionOf(n);
    const [up, down] = [Math.max(count + scale, 0), Math.max(-count - scale, 0)].map((shift) => 10n ** BigInt(shift));
    scaled = String(floorFraction([2n * (top < 0n ? -top : top) * up + bottom * down, 2n * bottom * down]));
  }
  const padded2 = scaled.padStart(count + 1, "0");
  return [padded2.slice(0, padded2.length - count), padded2.slice(padded2.length - count)];
}
function fixedText(n, room, places, scale) {
  let [whole2, fraction] = fixedDigits(n, places, scale);
  if (places === void 0) {
    const available = room === void 0 ? fraction.length : room - 1 - (whole2 === "0" ? 0 : whole2.length);
    if (fraction.length > available) [whole2, fraction] = fixedDigits(n, Math.max(available, 0), scale);
    if (room === void 0 || available > 0) fraction = fraction.replace(/0+$/, "") || "0";
  }
  const dropsZero = whole2 === "0" && fraction !== "" && room !== void 0 && fraction.length + 2 > room;
  return `${dropsZero ? "" : whole2}.${fraction}`;
}
function scaledDown({ value, isDouble }) {
  const size = Math.abs(value);
  if (size === 0) return [float(0, isDouble), 1];
  let exponent = Math.round((Math.floor(Math.log2(size)) + 1) * Math.log10(2));
  const near = exponent < 0 ? size * 10 * powerOfTen(-exponent - 1) : size / 10 / powerOfTen(exponent - 1);
  let below = near;
  for (let divisor = 10; below >= 1; divisor *= 10, exponent++) below = near / divisor;
  let fraction = below;
  for (let factor = 10; fraction < 0.1; factor *= 10, exponent--) fraction = below * factor;
  const rounded = float(fraction, isDouble);
  return rounded.value === 1 ? [float(0.1, isDouble), exponent + 1] : [rounded, exponent];
}
function powerOfTen(exponent) {
  return exponent === 23 ? 10000000000000001e7 : Number(`1e${exponent}`);
}
function exponentText(n, places, exponentWidth, marker2) {
  const [fraction, scale] = scaledDown(n);
  const exponent = scale - 1;
  const power2 = String(Math.abs(exponent)).padStart(exponentWidth, "0");
  return `${fixedText(fraction, void 0, places, 1)}${marker2}${exponent < 0 ? "-" : "+"}${power2}`;
}

// src/km/lisp/format/number-words.ts
var SMALL = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
  " "
);
var TENS = ["", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];
var SCALES = [
  [1e15, "quadrillion"],
  [1e12, "trillion"],
  [1e9, "billion"],
  [1e6, "million"],
  [1e3, "thousand"],
  [100, "hundred"]
];
var ORDINALS3 = {
  one: "first",
  two: "second",
  three: "third",
  five: "fifth",
  eight: "eighth",
  nine: "ninth",
  twelve: "twelfth"
};
var NUMERALS = { M: 1e3, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 };
function cardinal(n) {
  if (n < 0) return `negative ${cardinal(-n)}`;
  if (n < 20) return SMALL[n];
  const scale = SCALES.find(([size2]) => n >= size2);
  if (scale === void 0) return TENS[Math.floor(n / 10)] + (n % 10 === 0 ? "" : `-${SMALL[n % 10]}`);
  const [size, word] = scale;
  return `${cardinal(Math.floor(n / size))} ${word}${n % size === 0 ? "" : ` ${cardinal(n % size)}`}`;
}
function ordinal(n) {
  return cardinal(n).replace(/[a-z]+$/, (word) => ORDINALS3[word] ?? `${word.replace(/y$/, "ie")}th`);
}
function roman(n) {
  if (n < 1 || n > 3999) throw wrongType(n, "a number from 1 to 3999");
  let rest = n;
  let text = "";
  for (const [numeral, size] of Object.entries(NUMERALS)) for (; rest >= size; rest -= size) text += numeral;
  return text;
}

// src/km/lisp/format/value-directives.ts
var Options = class {
  constructor(parameters, colon, at) {
    this.parameters = parameters;
    this.colon = colon;
    this.at = at;
  }
  count(index) {
    const parameter = this.parameters[index];
    return parameter === void 0 ? void 0 : checkLength(asIndex(parameter));
  }
  character(index, fallback) {
    const parameter = this.parameters[index];
    return parameter === void 0 ? fallback : asCharacter(parameter);
  }
};
function padded(printer) {
  return (value, options, lisp) => {
    const text = value === NIL && options.colon ? "()" : valueText(value, printer, lisp);
    const step = options.count(1) || 1;
    const least = options.count(2) ?? 0;
    const more = Math.max(0, Math.ceil(((options.count(0) ?? 0) - text.length - least) / step)) * step;
    const padding = options.character(3, " ").repeat(least + more);
    return options.at ? padding + text : text + padding;
  };
}
function sign(isNegative, options) {
  if (isNegative) return "-";
  return options.at ? "+" : "";
}
function inRadix(radix) {
  return (value, options, lisp) => {
    const pad = (text) => text.padStart(options.count(0) ?? 0, options.character(1, " "));
    if (!isInteger(value)) return valueText(value, "princ", lisp);
    const digits = (value < 0 ? -value : value).toString(radix).toUpperCase();
    const size = options.colon ? options.count(3) || 3 : digits.length;
    const groups = [];
    for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
    return pad(sign(value < 0, options) + groups.reverse().join(options.character(2, ",")));
  };
}
function ofFloat(write) {
  return (value, options, lisp) => {
    if (!isNumber(value)) return valueText(value, "princ", lisp).padStart(options.count(0) ?? 0);
    const n = value instanceof Float ? value : toFloat(value, false);
    return write(n, sign(n.value < 0 || Object.is(n.value, -0), options), options);
  };
}
function fit(text, options, overflow) {
  const width = options.count(0) ?? text.length;
  const marks = options.character(overflow, "").repeat(width);
  return text.length > width && marks !== "" ? marks : text.padStart(width, options.character(overflow + 1, " "));
}
var VALUE_DIRECTIVES = {
  A: padded("princ"),
  S: padded("prin1"),
  W: padded("prin1"),
  D: inRadix(10),
  B: inRadix(2),
  O: inRadix(8),
  X: inRadix(16),
  R: (value, options, lisp) => {
    const { parameters, colon, at } = options;
    const radix = options.count(0);
    if (radix !== void 0 && (radix < 2 || radix > 36)) throw wrongType(radix, "a radix from 2 to 36");
    if (radix !== void 0) return inRadix(radix)(value, new Options(parameters.slice(1), colon, at), lisp);
    if (typeof value !== "number") throw wrongType(value, "an integer of at most 15 digits");
    if (at) return roman(value);
    return colon ? ordinal(value) : cardinal(value);
  },
  C: (value, { colon, at }) => {
    const character = Character.of(asCharacter(value));
    return colon ? character.print(true).slice(2).replace(" ", "Space") : character.print(at);
  },
  P: (value, { at }) => {
    if (value === 1) return at ? "y" : "";
    return at ? "ies" : "s";
  },
  F: ofFloat((n, prefix, options) => {
    const width = options.count(0);
    const scale = options.parameters[2] ?? 0;
    if (typeof scale !== "number" || Math.abs(scale) > 1e3) throw wrongType(scale, "a scale from -1000 to 1000");
    return fit(prefix + fixedText(n, width && width - prefix.length, options.count(1), scale), options, 3);
  }),
  E: ofFloat((n, prefix, options) => {
    if ((options.parameters[3] ?? 1) !== 1) throw outsideSubset("scale factor in ~E");
    const marker2 = options.character(6, n.isDouble ? "d" : "e");
    return fit(prefix + exponentText(n, options.count(1), options.count(2) ?? 0, marker2), options, 4);
  }),
  $: ofFloat((n, prefix, options) => {
    const [whole2, fraction] = fixedDigits(n, options.count(0) ?? 2);
    const text = `${whole2.replace(/^0$/, "").padStart(options.count(1) ?? 1, "0")}.${fraction}`;
    const padding = options.character(3, " ").repeat(Math.max(0, (options.count(2) ?? 0) - text.length - prefix.length));
    return options.colon ? prefix + padding + text : padding + prefix + text;
  })
};

// src/km/lisp/format/format.ts
function formatText(control, args, lisp, column = 0) {
  const out = new TextStream(lisp.heap, void 0, column);
  new Formatter(control, args, out, lisp, 0).run(parseControl(control));
  return out.text;
}
var REPEATED = { "%": "\n", "~": "~", "|": "\f" };
var Formatter = class _Formatter {
  constructor(control, args, out, lisp, depth) {
    this.control = control;
    this.args = args;
    this.out = out;
    this.lisp = lisp;
    this.depth = depth;
    this.position = 0;
    /** In one pass of `~:{`, whether it is the last. */
    this.isLastPass = false;
  }
  run(pieces) {
    this.depth = deeper(this.depth);
    let finished = true;
    for (const piece of pieces) {
      if (typeof piece === "string") this.out.write(piece);
      else finished = this.obey(piece, this.optionsOf(piece));
      if (!finished) break;
    }
    this.depth--;
    return finished;
  }
  get left() {
    return this.args.length - this.position;
  }
  next() {
    if (this.left <= 0) throw badFormat(this.control, "needs more arguments");
    const value = this.args[this.position];
    this.position++;
    return value;
  }
  moveTo(position) {
    if (position < 0 || position > this.args.length) throw badFormat(this.control, "goes outside its arguments");
    this.position = position;
  }
  over(args) {
    return new _Formatter(this.control, this.lisp.heap.items(args), this.out, this.lisp, this.depth);
  }
  optionsOf({ parameters, colon, at }) {
    const values3 = [];
    for (const given2 of parameters) {
      const value = this.parameterValue(given2);
      values3.push(value === NIL ? void 0 : value);
    }
    return new Options(values3, colon, at);
  }
  parameterValue(given2) {
    if (given2 === "V") return this.next();
    return given2 === "#" ? this.left : given2;
  }
  obey(directive, options) {
    const { letter, colon, at } = directive;
    if (letter === "^") return !this.mustEscape(options);
    if (letter === "[") return this.choose(directive, options);
    if (letter === "(") return this.changeCase(directive);
    if (letter === "P" && colon) this.moveTo(this.position - 1);
    if (letter in VALUE_DIRECTIVES) this.out.write(VALUE_DIRECTIVES[letter](this.next(), options, this.lisp));
    else if (letter in REPEATED) this.out.write(REPEATED[letter].repeat(options.count(0) ?? 1));
    else if (letter === "&") {
      this.out.write("\n".repeat(Math.max(0, (options.count(0) ?? 1) - Number(this.out.column === 0))));
    } else if (letter === "T") this.tabulate(options);
    else if (letter === "*") {
      this.skip(options);
    } else if (letter === "{") this.iterate(directive, options);
    else if (letter === "?") {
      const pieces = parseControl(asString(this.next()));
      (at ? this : this.over(this.next())).run(pieces);
    } else if ("G<_I/".includes(letter)) throw outsideSubset(`FORMAT directive ~${letter}`);
    else throw badFormat(this.control, `has the unknown directive ~${letter}`);
    return true;
  }
  mustEscape({ parameters: [first, second, third], colon }) {
    if (third !== void 0) return Number(first) <= Number(second) && Number(second) <= Number(third);
    if (first !== void 0) return first === (second ?? 0);
    return colon ? this.isLastPass : this.left === 0;
  }
  skip(options) {
    if (options.at) this.moveTo(options.count(0) ?? 0);
    else if (options.colon) this.moveTo(this.position - (options.count(0) ?? 1));
    else this.moveTo(this.position + (options.count(0) ?? 1));
  }
  tabulate(options) {
    const { column } = this.out;
    const amount = options.count(0) ?? 1;
    const step = options.count(1) ?? 1;
    let target = options.at ? column + amount : amount;
    if (options.at && step > 0) target = Math.ceil(target / step) * step;
    else if (!options.at && column >= target) target = step === 0 ? column : column + step - (column - target) % step;
    this.out.write(" ".repeat(target - column));
  }
  choose({ clauses, colon, at }, options) {
    const selector = options.parameters[0] ?? this.next();
    let index = 0;
    if (at) {
      if (selector === NIL) return true;
      this.moveTo(this.position - 1);
    } else if (colon) index = selector === NIL ? 0 : 1;
    else index = Number(asInteger(selector));
    const chosen = clauses[index] ?? (clauses.at(-2)?.end.colon ? clauses.at(-1) : void 0);
    return chosen === void 0 || this.run(chosen.pieces);
  }
  changeCase({ clauses, colon, at }) {
    const { out } = this;
    this.out = new TextStream(this.lisp.heap, void 0, out.column);
    const finished = this.run(clauses[0].pieces);
    const { text } = this.out;
    this.out = out;
    if (colon) out.write(at ? upcase(text) : capitalize2(text));
    else out.write(at ? downcase(text).replace(/[\p{L}\p{Nd}]/u, upcase) : downcase(text));
    return finished;
  }
  iterate({ clauses: [{ pieces, end }], colon, at }, options) {
    const body = pieces.length === 1 && pieces[0] === "" ? parseControl(asString(this.next())) : pieces;
    const source = at ? this : this.over(this.next());
    const most = options.count(0) ?? Number.POSITIVE_INFINITY;
    for (let passes = 0; passes < most && (source.left > 0 || passes === 0 && end.colon); passes++) {
      if (!colon) {
        if (source.run(body)) continue;
        return;
      }
      const pass = this.over(source.left > 0 ? source.next() : NIL);
      pass.isLastPass = source.left === 0;
      pass.run(body);
    }
  }
};
function withKmQuotes(term) {
  if (term instanceof List) return list(term.items.map(withKmQuotes));
  if (typeof term === "string") return printTerm(term);
  if (!(term instanceof Sym)) return term;
  const name = bareName(term).replaceAll("|", "\\|");
  if (/[() ,;:'"]|^\d*$/.test(name)) return `|${name}|`;
  if (term.isKeyword) return term.name;
  return name.includes("|") ? name : term;
}

// src/km/lisp/references.ts
var LAMBDA2 = sym("LAMBDA");
var GET = sym("GET");
var ANY_PROPERTY = sym("any property");
var TAKES_NO_CODE = /^(DECLARE|DECLAIM|GO|IN-PACKAGE|DEFPACKAGE|DEFINE-CONDITION|DEFCLASS|DEFTYPE)$/;
var LOOKS_LIKE_MACRO = /^(WITH-|DO-|DEF)|-(BIND|CASE)$/;
var ALTERED_ARGUMENT = new Map(
  Object.entries({ PUSH: 1, PUSHNEW: 1, POP: 0, INCF: 0, DECF: 0, REMF: 0, NCONC: 0, REMHASH: 1, CLRHASH: 0 })
);
var HOLDER_ARGUMENT = new Map(Object.entries({ GETHASH: 1, NTH: 1, ASSOC: 1 }));
var TAKES_FUNCTION = /^(FUNCALL|APPLY|MAPC(AR|AN)?|SOME|EVERY|REDUCE|(REMOVE|FIND|MEMBER)-IF(-NOT)?)$/;
function referencesIn(code2, isMacro) {
  const walker = new Walker(isMacro);
  walker.code(code2, { at: NIL, variables: [], functions: [], isDeferred: false });
  return walker.found;
}
function propertyIn(key) {
  return startsWith(key, QUOTE) ? sym(`the property ${nameOf(key.items[1])}`) : ANY_PROPERTY;
}
function isProperty(name) {
  return name === ANY_PROPERTY || name.name.startsWith("the property ");
}
function namesIn2(pattern) {
  return pattern instanceof List ? pattern.items.flatMap(namesIn2) : [pattern];
}
function withVariables(context, names2) {
  return { ...context, variables: [...context.variables, ...names2] };
}
var Walker = class {
  constructor(isMacro) {
    this.isMacro = isMacro;
    this.found = [];
  }
  code(code2, outer) {
    if (!(code2 instanceof List)) return this.note("read", code2, outer);
    const context = code2.source ? { ...outer, at: code2 } : outer;
    const [head, ...args] = code2.items;
    if (!(head instanceof Sym)) return this.body(code2.items, context);
    if (this.isMacro(head)) {
      this.note("call", head, context);
      for (const arg of args) this.macroArgument(arg, context);
    } else if (!this.definition(head.name, args, context) && !this.binding(head.name, args, context)) {
      this.other(head, args, context);
    }
  }
  body(forms, context) {
    for (const form3 of forms) this.code(form3, context);
  }
  note(kind, name, context) {
    if (!(name instanceof Sym) || name.isKeyword) return;
    const locals = kind === "call" || kind === "mention" || kind === "datum" ? context.functions : context.variables;
    const isDefinition2 = kind === "function" || kind === "macro" || kind === "variable";
    if (isDefinition2 || !locals.includes(name)) {
      const { at, isDeferred, isOnlyNamed } = context;
      this.found.push({ kind, name, at, isDeferred, isOnlyNamed });
    }
  }
  /** False if the operator defines nothing. */
  definition(operator, [name, ...rest], context) {
    if (/^DEF(UN|MACRO|METHOD|GENERIC)$/.test(operator)) {
      this.note(operator === "DEFMACRO" ? "macro" : "function", name instanceof List ? name.items[1] : name, context);
      if (operator === "DEFUN" || operator === "DEFMACRO") {
        this.lambda(rest, { ...context, isDeferred: true, quotesCode: operator === "DEFMACRO" });
      }
    } else if (/^DEF(VAR|PARAMETER|CONSTANT)$/.test(operator)) {
      this.note("variable", name, context);
      this.code(rest[0], context);
    } else if (operator === "DEFSTRUCT") {
      for (const each of structureFunctions(name, rest)) this.note("function", each, context);
    } else return false;
    return true;
  }
  /** False if the operator binds nothing. */
  binding(operator, args, context) {
    const [first = NIL, ...rest] = args;
    if (/^(LAMBDA|LET\*?|PROG\*?)$/.test(operator)) this.lambda(args, context);
    else if (/^DO\*?$/.test(operator)) this.lambda([first, ...itemsOf(rest[0]), ...rest.slice(1)], context);
    else if (/^(DOLIST|DOTIMES|WITH-OUTPUT-TO-STRING)$/.test(operator)) {
      this.body([...itemsOf(first).slice(1), ...rest], withVariables(context, itemsOf(first).slice(0, 1)));
    } else if (/^(MULTIPLE-VALUE|DESTRUCTURING)-BIND$/.test(operator)) {
      this.body(rest, withVariables(context, namesIn2(first)));
    } else if (/^(FLET|LABELS|MACROLET)$/.test(operator)) {
      const locals = itemsOf(first).map(itemsOf);
      const inner = { ...context, functions: [...context.functions, ...locals.map(([name]) => name)] };
      for (const local of locals) this.lambda(local.slice(1), operator === "LABELS" ? inner : context);
      if (operator === "MACROLET") for (const form3 of rest) this.macroArgument(form3, inner);
      else this.body(rest, inner);
    } else if (operator === "LOOP") this.loop(args, context);
    else return false;
    return true;
  }
  lambda([parameters, ...body], context) {
    let inner = context;
    for (const parameter of itemsOf(parameters)) {
      const [name = NIL, ...codes] = parameter instanceof List ? parameter.items : [parameter];
      this.code(codes[0], inner);
      inner = withVariables(inner, [...namesIn2(name), ...codes.slice(1).filter((code2) => code2 instanceof Sym)]);
      this.body(codes.slice(1), inner);
    }
    this.body(body, inner);
  }
  loop(words, context) {
    const isBound = (index) => {
      const before = nameOf(words[index - 1]).replace(/^:/, "");
      return /^(FOR|AS|WITH|INTO|USING|OF-TYPE|AND)$/.test(before);
    };
    const bound = words.filter((_, index) => isBound(index)).flatMap(namesIn2);
    const codes = words.filter((_, index) => !isBound(index));
    this.body(codes, withVariables(context, bound));
  }
  other(head, args, context) {
    const operator = head.name;
    const [first = NIL, ...rest] = args;
    if (head === QUOTE || head === BACKQUOTE) this.data(first, context);
    else if (head === FUNCTION) this.functionName(first, context);
    else if (operator === "EVAL") this.code(first, { ...context, quotesCode: true });
    else if (operator === "COND") this.body(args.flatMap(itemsOf), context);
    else if (/^[EC]?(TYPE)?CASE$/.test(operator)) {
      this.body([first, ...rest.flatMap((clause) => itemsOf(clause).slice(1))], context);
    } else if (operator === "HANDLER-CASE") {
      this.code(first, context);
      for (const clause of rest) this.lambda(itemsOf(clause).slice(1), context);
    } else if (/^P?SET[QF]$/.test(operator)) {
      for (const [index, arg] of args.entries()) {
        if (index % 2 === 1) this.code(arg, context);
        else if (arg instanceof List) this.place(arg, context);
        else this.note("assign", arg, context);
      }
    } else if (operator === "MULTIPLE-VALUE-SETQ") {
      for (const name of itemsOf(first)) this.note("assign", name, context);
      this.body(rest, context);
    } else if (/^(THE|BLOCK|RETURN-FROM|EVAL-WHEN|WITH-TIMEOUT)$/.test(operator)) this.body(rest, context);
    else if (operator === "CHECK-TYPE" || operator === "ASSERT") this.code(first, context);
    else if (operator === "VECTOR-LITERAL") this.data(first, context);
    else if (!TAKES_NO_CODE.test(operator)) this.call(head, args, context);
  }
  call(head, args, context) {
    this.note("call", head, context);
    if (head === GET) this.note("read", propertyIn(args[1]), context);
    for (const [index, arg] of args.entries()) {
      if (LOOKS_LIKE_MACRO.test(head.name)) this.macroArgument(arg, context);
      else if (index === ALTERED_ARGUMENT.get(head.name)) this.place(arg, context);
      else if (index === 0 && TAKES_FUNCTION.test(head.name) && startsWith(arg, QUOTE)) {
        this.functionName(arg.items[1], context);
      } else this.code(arg, context);
    }
  }
  functionName(name, context) {
    if (startsWith(name, LAMBDA2)) this.code(name, context);
    else this.note("call", name, context);
  }
  place(place2, context) {
    const [head, , key] = itemsOf(place2);
    if (head === GET) this.note("alter", propertyIn(key), context);
    else if (head instanceof Sym && this.isMacro(head)) this.note("alter", ANY_PROPERTY, context);
    let holder = place2;
    while (holder instanceof List) holder = holder.items[1 + (HOLDER_ARGUMENT.get(nameOf(holder.items[0])) ?? 0)];
    this.note("alter", holder, context);
    this.code(place2, context);
  }
  /** Most likely code, but the macro may take it for anything. */
  macroArgument(arg, context) {
    const start = this.found.length;
    this.code(arg, context);
    for (let i = start; i < this.found.length; i++) {
      if (this.found[i].kind === "call") this.found[i] = { ...this.found[i], kind: "mention" };
    }
  }
  data(data, context) {
    if (!(data instanceof List)) return this.note("mention", data, context);
    const { items } = data;
    if (items[0] === FUNCTION) this.note("mention", items[1], context);
    else this.note(context.quotesCode ? "mention" : "datum", items[0] === QUOTE ? items[1] : items[0], context);
    for (const [index, item] of items.entries()) {
      const isFilledIn = items[index - 1] === COMMA || items[index - 1] === COMMA_AT;
      if (isFilledIn && startsWith(item, FUNCTION) && item.items[1] instanceof Sym) {
        this.note("call", item.items[1], { ...context, isOnlyNamed: true });
      } else if (isFilledIn) this.code(item, context);
      else if (item instanceof List) this.data(item, context);
      else if (/^\*.+\*$/.test(nameOf(item))) this.note("read", item, context);
    }
  }
};
function structureFunctions(header, slots) {
  const [type, ...options] = header instanceof List ? header.items : [header];
  const given2 = (key) => options.filter((option) => startsWith(option, sym(key))).map((option) => itemsOf(option)[1] ?? NIL);
  const name = nameOf(type);
  const [prefix = `${name}-`] = given2(":CONC-NAME").map((text) => typeof text === "string" ? text : nameOf(text));
  const readers = slots.map((slot) => prefix + nameOf(slot instanceof List ? slot.items[0] : slot));
  const usual = [`MAKE-${name}`, `COPY-${name}`, `${name}-P`, ...readers].map(sym);
  return [...usual, ...[":CONSTRUCTOR", ":PREDICATE", ":COPIER"].flatMap(given2)];
}

// src/km/lisp/failed-form.ts
var WRITES = /* @__PURE__ */ new Set(["assign", "alter", "variable"]);
var DEFINER = /^(DEF(UN|MACRO|VAR|PARAMETER|CONSTANT|STRUCT|CLASS|GENERIC|METHOD|TYPE|SETF|PACKAGE)|DEFINE-(CONDITION|(MODIFY|COMPILER|SYMBOL)-MACRO|SETF-EXPANDER))$/;
var GROUPING = new Map(Object.entries({ PROGN: 0, "EVAL-WHEN": 1, LET: 1, "LET*": 1, FLET: 1, LABELS: 1 }));
var RUNS_CODE = /^(LOAD|EVAL|REQUIRE|SET)$/;
function isDefinition(form3) {
  const [head, ...rest] = itemsOf(form3);
  const count = GROUPING.get(nameOf(head));
  if (count === void 0) return DEFINER.test(nameOf(head));
  return rest.length > count && rest.slice(count).every(isDefinition);
}
function onlyDefines(form3, lisp) {
  const { host } = lisp;
  const reachesKm = ({ kind, name }) => {
    if (WRITES.has(kind)) return host.isSetting(name) || isProperty(name);
    return (kind === "call" || kind === "mention") && (host.isKmFunction(name) || RUNS_CODE.test(name.name));
  };
  return isDefinition(form3) && !reachedFrom(form3, lisp).some(reachesKm);
}
function spoilDependents(form3, span, error, lisp) {
  const { globals } = lisp;
  const place2 = placeAt(span);
  const failure = (name) => new KmError(
    "needs-lisp",
    `${name.name} depends on the Lisp form at ${place2.file}:${place2.line}, which failed. ${error.message}`,
    { span, lispName: name.name, fix: "Mend that form, or replace it.", ...error.details }
  );
  const references = reachedFrom(form3, lisp);
  const variables = references.filter(({ kind }) => WRITES.has(kind)).map(({ name }) => name);
  for (const name of new Set(variables)) globals.spoilVariable(name, failure(name));
  for (const { kind, name } of references) {
    if ((kind === "function" || kind === "macro") && !isDefinedIn(form3, name, lisp)) {
      globals.spoilFunction(name, failure(name));
    }
  }
}
function reachedFrom(form3, { globals }) {
  const isMacro = (name) => globals.functionNamed(name)?.isMacro ?? false;
  const inCode = (code2) => referencesIn(code2, isMacro).filter(({ isDeferred }) => !isDeferred);
  const references = inCode(form3);
  const seen = /* @__PURE__ */ new Set();
  for (const { kind, name } of references) {
    if (kind !== "call" || seen.has(name)) continue;
    seen.add(name);
    const code2 = globals.functionNamed(name)?.origin?.code ?? [];
    for (const reference of inCode(list([sym("LAMBDA"), ...code2]))) references.push(reference);
  }
  return references;
}
function isDefinedIn(form3, name, { globals }) {
  const body = globals.functionNamed(name)?.origin?.code.at(-1);
  const holds2 = (code2) => code2 === body || itemsOf(code2).some(holds2);
  return body instanceof List && holds2(form3);
}

// src/km/lisp/lisp-file.ts
var REDEFINITION = "lisp-redefinition";
function loadLispFile(source, enter2) {
  const problems = [];
  const unused = new Set(allowancesIn(source).filter(({ code: code2 }) => code2 === REDEFINITION));
  for (const { term, span } of readForms(source, (problem) => problems.push(problem), { foldCase: true })) {
    const allowsRedefinition = () => {
      const allowance = allowanceFor(source, source.locate(span.offset).line, REDEFINITION);
      if (allowance) unused.delete(allowance);
      return allowance !== void 0;
    };
    problems.push(...enter2(span, (lisp) => loadForm(term, span, lisp, allowsRedefinition)));
  }
  return [...problems, ...[...unused].map(unusedAllowanceWarning)];
}
function loadForm(written2, span, lisp, allowsRedefinition) {
  const form3 = asRead(written2);
  const place2 = placeAt(span);
  const problems = [];
  const report2 = (code2, severity, message, fix) => {
    problems.push({ severity, code: code2, message, ...place2, ...fix && { fix } });
  };
  lisp.loading = { allowsRedefinition };
  try {
    checkReadable(form3);
    lisp.run(form3, void 0);
  } catch (error) {
    if (!(error instanceof KmError) || isLimit(error)) throw error;
    if (error.code === "file") return [error.toProblem(span)];
    const { message, details } = error;
    if (error instanceof LockViolation || error instanceof KmRedefinition)
      report2(REDEFINITION, "error", message, details.fix);
    else {
      if (onlyDefines(form3, lisp)) {
        report2("skipped-lisp", "warning", `${message} What this form defines fails when it is used.`, details.fix);
      } else report2("skipped-lisp", "error", `${message} This form of the file was skipped.`, details.fix);
      spoilDependents(form3, span, error, lisp);
    }
  } finally {
    lisp.loading = void 0;
  }
  return problems;
}

// src/km/lisp/lisp.ts
var Lisp = class {
  constructor(host) {
    /** How many calls from KM are running. */
    this.depth = 0;
    this.interpreter = new Interpreter(host);
  }
  /** `isKept` says that KM may store the value, and not only show it. */
  evaluate(form3, { isKept = false } = {}) {
    return this.enter(({ border }) => {
      const value = this.interpreter.evaluate(border.codeFromKm(form3), void 0);
      return isKept ? border.toKm(value) : border.answer(value);
    });
  }
  /** `callee` is a name, `(FUNCTION x)`, `(LAMBDA …)` or a function object. */
  call(callee, args) {
    return this.enter((lisp) => {
      const { border } = lisp;
      return border.toKm(primary(lisp.apply(lisp.functionInCode(border.codeFromKm(callee)), this.values(args))));
    });
  }
  isDefined(name) {
    return this.interpreter.isDefined(name);
  }
  /** With `readably` it is KM's `km-format`, whose `~a` keeps string quotes and keyword colons. */
  format(control, args, options = {}) {
    return this.enter(
      (lisp) => formatText(control, this.values(options.readably ? args.map(withKmQuotes) : args), lisp)
    );
  }
  /** Evaluates a `.lisp` file. An error that is not about a form, such as a timeout, is thrown. */
  load(source, beforeForm) {
    this.enter(nameKmPackage);
    return loadLispFile(source, (span, load) => {
      beforeForm?.(span);
      return this.enter(load);
    });
  }
  forgetExpansions() {
    this.interpreter.forgetExpansions();
  }
  /** Equal for data that is alike in all that a program can tell. */
  describe(data) {
    return new Describer().describe(NIL, [data]);
  }
  /** The same, for what is kept under each name. `variables` are those that the host holds. */
  describeAll(variables) {
    const { globals } = this.interpreter;
    const describer = new Describer();
    const names2 = [.../* @__PURE__ */ new Set([...globals.names(), ...variables])];
    return new Map(names2.map((name) => [name, describer.describe(name, globals.keptUnder(name))]));
  }
  values(terms2) {
    return terms2.map((term) => this.interpreter.heap.fromTerm(term));
  }
  enter(body) {
    if (this.depth === 0) {
      this.interpreter.heap.reset();
      this.interpreter.standardOutput.column = 0;
    }
    this.depth++;
    try {
      return body(this.interpreter);
    } finally {
      this.depth--;
    }
  }
};

// src/km/forms/lisp-bridge/frame-functions.ts
var OWN_PROPERTIES = sym("OWN-PROPERTIES");
var FACETS2 = /* @__PURE__ */ new Map([
  [OWN_PROPERTIES, "own"],
  [sym("MEMBER-PROPERTIES"), "member"],
  [sym("OWN-DEFINITION"), "ownDefinition"],
  [sym("MEMBER-DEFINITION"), "memberDefinition"]
]);
var STRUCTURE_WORDS = syms(":seq :bag :args :triple :pair :function");
var STORE_KEYWORDS = ["facet", "situation", "dereferencep"];
function asStored2(term) {
  return withMarks(term, { paths: true });
}
function checkResolved(km, dereferences) {
  if (dereferences === NIL && km.state.boundBits !== 0) throw outsideSubset(":DEREFERENCEP NIL after a unification");
}
var GIVE_KB_LISTS = new WordSet(
  "GET-VALS GET-SLOTSVALS IMMEDIATE-SUPERCLASSES IMMEDIATE-SUBCLASSES DOMAINS-OF RANGES-OF"
);
var instanceOf2 = [
  2,
  3,
  (km, [value, name, situation]) => {
    const classes = classesOf(km, value, situationIn(km, situation));
    return classes.some((each) => km.taxonomy.isSubclass(each, name)) ? value : NIL;
  }
];
function slotEnd(near, far) {
  return [
    1,
    1,
    (km, [slot]) => {
      const declared = km.store.read(slot, near);
      return plain(list(declared.length > 0 ? declared : km.store.read(km.slots.info(nameIn(slot)).inverse, far)));
    }
  ];
}
function subslotsOf(km, slot, above) {
  km.meter.step();
  const direct = km.store.read(slot, W.subslots).filter((each) => !above.includes(each));
  return [...direct, ...direct.flatMap((each) => subslotsOf(km, each, [...above, each]))];
}
function instancesOf(km, name) {
  return allInstances(km, name).filter((instance) => !km.isParticipant(instance));
}
var frameFunctions = {
  "GET-VALS": [
    2,
    2,
    (km, [frame, slot], { facet = OWN_PROPERTIES, situation, dereferencep }) => {
      checkResolved(km, dereferencep);
      const layer = situation === void 0 ? km.home(frame, nameIn(slot)) : situationIn(km, situation);
      const kind = FACETS2.get(facet);
      return kind ? asStored2(list(km.store.read(nameIn(frame), nameIn(slot), layer, kind))) : NIL;
    },
    STORE_KEYWORDS
  ],
  "GET-SLOTSVALS": [
    1,
    1,
    (km, [frame], { facet = OWN_PROPERTIES, situation, dereferencep }) => {
      checkResolved(km, dereferencep);
      const kind = FACETS2.get(facet);
      return kind ? asStored2(list(km.store.fillers(frame, situationIn(km, situation), kind).map(pairOf))) : NIL;
    },
    STORE_KEYWORDS
  ],
  "COLLECT-CONSTRAINTS-ON-INSTANCE": [
    2,
    2,
    (km, [frame, slot], { situation }) => km.visit(
      situationIn(km, situation),
      () => list(constraintsOn(km, nameIn(km.store.resolve(frame)), km.slots.info(nameIn(slot))))
    ),
    ["situation", "retain-commentsp", "ignore-prototypes"]
  ],
  DEREFERENCE: [1, 1, (km, [term]) => km.store.resolve(term)],
  "KNOWN-FRAME": [1, 1, (km, [name]) => lispBoolean(km.store.isKnown(nameIn(name)))],
  "KB-OBJECTP": [1, 1, (_, [term]) => lispBoolean(isFrame(term))],
  "ANONYMOUS-INSTANCEP": [1, 1, (km, [term]) => lispBoolean(isAnonymous(km.store.resolve(term)))],
  "NAMED-INSTANCEP": [1, 1, (km, [term]) => lispBoolean(!isAnonymous(km.store.resolve(term)))],
  "IS-AN-INSTANCE": [
    1,
    1,
    (km, [value]) => {
      if (isStructure(value))
        return list(STRUCTURE_WORDS.slice(STRUCTURE_WORDS.findIndex((word) => word === value.items[0])));
      const classes = isFrame(value) && !isAnonymous(value) ? km.stored(value, W.instanceOf) : [];
      return classes.length > 0 ? plain(list(classes)) : lispBoolean(isInstance(km, value));
    }
  ],
  ISA: instanceOf2,
  "INSTANCE-OF": instanceOf2,
  "IMMEDIATE-CLASSES": [
    1,
    1,
    (km, [value], { situation }) => list(classesOf(km, value, situationIn(km, situation))),
    ["situation", "enforce-constraints"]
  ],
  "ALL-CLASSES": [1, 1, (km, [value]) => list(lineageOf(km, value).classes)],
  "ALL-INSTANCES": [1, 1, (km, [name]) => list(instancesOf(km, nameIn(name)))],
  CLASSP: [1, 1, (km, [name]) => lispBoolean(km.taxonomy.isClass(name))],
  "IS-SUBCLASS-OF": [
    2,
    2,
    (km, [below, above]) => km.taxonomy.isSubclass(below, above) ? below : NIL,
    ["path-so-far"]
  ],
  "IMMEDIATE-SUPERCLASSES": [1, 1, (km, [name]) => list(km.taxonomy.superclassesOf(name))],
  "IMMEDIATE-SUBCLASSES": [1, 1, (km, [name]) => list(km.taxonomy.subclassesOf(nameIn(name)))],
  "ALL-SUPERCLASSES": [
    1,
    1,
    (km, [name]) => list(km.taxonomy.lineage([nameIn(name)]).classes.filter((above) => above !== name))
  ],
  "ALL-SUBCLASSES": [1, 1, (km, [name]) => list(km.taxonomy.descendantsOf(nameIn(name)))],
  "REMOVE-SUBSUMERS": [1, 1, (km, [classes]) => list(km.taxonomy.mostSpecific(itemsIn(classes)))],
  "REMOVE-SUBSUMEES": [1, 1, (km, [classes]) => list(km.taxonomy.mostGeneral(itemsIn(classes)))],
  SLOTP: [1, 1, (km, [name]) => lispBoolean(isFrame(name) && isa(km, name, W.Slot))],
  "INVERT-SLOT": [1, 1, (km, [slot]) => km.slots.info(nameIn(slot)).inverse],
  "DOMAINS-OF": slotEnd(sym("domain"), sym("range")),
  "RANGES-OF": slotEnd(sym("range"), sym("domain")),
  "ALL-SUBSLOTS": [1, 1, (km, [slot]) => list(subslotsOf(km, slot, [slot]))],
  "CURR-SITUATION": [0, 0, (km) => km.state.situation],
  "ALL-SITUATIONS": [
    0,
    0,
    (km) => km.visit(W.Global, () => list(distinct([W.Global, ...instancesOf(km, W.Situation)])))
  ]
};

// src/km/forms/lisp-bridge/original-functions.ts
function isOriginalFunction(name) {
  return isCalledByOriginal(name) || isOnlyOffered(name);
}
var isCalledByOriginal = nameList(`
  &&-EXPRP &&-EXPRS-TO-VALSETS &-EXPR-TO-VALS &-EXPRP A-SPACE ACONSP ADD-BINDING ADD-IMMEDIATE-CLASS
  ADD-LISP&KM-FUNCTION ADD-QUOTES ADD-SLOTSVALS ADD-TO-PROTOTYPE-DEFINITION ADD-TO-SOURCE ADD-VAL ADD-VAL-TO-GROUP
  ADD-VALS AGGREGATE-VALS ALL-ACTIVE-SITUATIONS ALL-ADJACENT-PAIRS ALL-APPLICABLE-PROTOTYPES ALL-CLASSES ALL-INSTANCES
  ALL-NEXT-SITUATIONS ALL-PAIRS ALL-PROTOTYPES ALL-SITUATIONS ALL-SITUATIONS-AND-THEORIES ALL-SUBCLASSES
  ALL-SUBCLASSES0 ALL-SUBSLOTS ALL-SUPERCLASSES ALL-SUPERCLASSES0 ALL-SUPERSITUATIONS ALL-SUPERSITUATIONS0
  ALL-SUPERSLOTS ALL-THEORIES ALLOF-MUST ALLOF-WHERE-MUST ALREADY-DONE AM-IN-GLOBAL-SITUATION AM-IN-LOCAL-SITUATION
  AM-IN-LOCAL-SITUATION-OR-THEORY AM-IN-LOCAL-THEORY AM-IN-PROTOTYPE-MODE AM-IN-SITUATIONS-MODE AND-APPEND AND-APPEND2
  AND-LISTP AND-MEMBER ANDIFY ANNOTATE-EMBEDDED-STRUCTURES ANNOTATE-EVERY-EXPR ANNOTATE-EVERY-EXPR0 ANNOTATE-SLOTSVALS
  ANNOTATE-VAL ANNOTATE-VALS ANONYMOUS-INSTANCE-NAME ANONYMOUS-INSTANCEP ANONYMOUS-MINIMATCH-VARP APAIRP APPEND-BAGS
  APPEND-LISTS APPEND-SEQS ARE-CONSISTENT-WITH-CONSTRAINTS ARE-SLOTSVALS ARG1OF ARG2OF ARG3OF ATOMIC-ACONSP
  ATTACH-SOURCE-TO-EXPR BAG-DIFFERENCE BAG-TO-LIST BEST-PAIR BIND BIND-SELF BLOCK-LIST BOUND BREAK-UP BREAK-UP2
  BREAKUP-EXISTENTIAL-EXPR BUILD-CLONE BUILD-CLONES BUILD-EMBEDDED-VAL BUILD-RULE BUILT-IN-AGGREGATION-SLOT
  BUILT-IN-CONCEPT BUILT-IN-CONCEPT-TYPE BUILT-IN-INSTANCE-OF-LINKS BUILT-IN-SLOT BUTFIRST-CHAR BUTLAST-CHAR
  CACHE-EXPLANATION-FOR CACHED-EXPLANATIONS-FOR CAPITALIZE CARDINALITY-OF CARDINALITY-OF2 CASE-SENSITIVE-READ
  CASE-SENSITIVE-READ-FROM-STRING CASE-SENSITIVE-READ-KM CATCH-EXPLANATION CATCH-EXPLANATIONS CHANGE-TO-SITUATION
  CHECK-CLASSIFICATION-WITH-USER CHECK-DOMAIN-AND-RANGE CHECK-ISA-SLOT-OBJECT CHECK-PARTITIONS CHECK-SITUATIONS-MODE
  CHECK-SLOT CHECK-SLOTVALS-CONSTRAINTS CHECK-SLOTVALS-CONSTRAINTS0 CHECKKBOFF CHECKKBON CHECKKBP CHECKPOINT-ID
  CHECKPOINT-P CLASS-DESCRIPTION-TO-CLASS+SLOTSVALS CLASS-DESCRIPTIONP CLASS-HAS-SOMETHING-TO-SAY-ABOUT
  CLASS-IN-EXISTENTIAL-EXPR CLASSES-IN-DESCRIPTION CLASSES-SUBSUME-CLASSES CLASSIFICATION-ENABLED CLASSIFY
  CLASSIFY-AS-COREFERENTIAL CLASSIFY-AS-MEMBER CLASSIFY-AS-PROTOTYPE CLASSIFY-AS-PROTOTYPE0 CLASSIFY0 CLASSP
  CLEAN-TAXONOMY CLEAR-EVALUATION-CACHE CLEAR-EXPLANATIONS CLEAR-GOAL-STACK CLEAR-OBJ-STACK CLEAR-SCREEN
  CLEAR-SITUATIONS CLONE CLONE-BUILT-FROM* CLONE-CYCLE CLONED-FROM* COLLECT-CONSTRAINTS+SOURCES-ON-INSTANCE
  COLLECT-CONSTRAINTS-ON-INSTANCE COLLECT-PROTOTYPES-FOR-CLASSES COMBINE-BINDINGS COMBINE-VALUES-BY-APPENDING-SLOTP
  COMMAED-LIST COMMAIFY COMMENT COMMENT-OR-SOURCEP COMMENT-TAGP COMMENTS COMPARISON-OPERATOR COMPATIBLE-CLASSES
  COMPILED-KM-HANDLER-FUNCTION COMPUTE-BUILT-IN-NON-FLUENT-SLOTS COMPUTE-NEW-VALS COMPUTE-TRANSITIVE-CLOSURE-OF-SLOT
  COMPUTE-TRIPLES CONCAT CONCAT-LIST CONSISTENT-TO-DO-ACTION CONSTRAINT-EXPRP CONTAINS-SELF-KEYWORD CONTAINS-SOME
  CONTAINS-SOME-EXISTENTIAL-EXPRS CONVERT-COMMENT-TO-INTERNAL-FORM CONVERT-COMMENTS-TO-INTERNAL-FORM
  COPY-SITUATION-CONTENTS COVERS CREATE-INSTANCE CREATE-INSTANCE-NAME CREATE-NAMED-INSTANCE CURR-PROTOTYPE
  CURR-SITUATION CURR-SITUATION-FACET DATE DECOMMENT DECREMENT-TRACE-DEPTH DEFAULT-FLUENT-STATUS DELAY
  DELETE-EXPLANATION DELETE-FRAME DELETE-FRAME-STRUCTURE DELETE-VAL DELIMETER DELISTIFIABLE-COMMENTED-OR-SOURCED-PAIRP
  DELISTIFIABLE-COMMENTED-PAIRP DELISTIFIABLE-SOURCED-PAIRP DELISTIFY DEREFERENCE DEREFERENCE-CHAIN DEREFERENCE-KB
  DEREFERENCE0 DESCRIPTION-SUBSUMES-DESCRIPTION DESCRIPTIONP DESOURCE DESOURCE+DECOMMENT DESOURCE+DECOMMENT-TOP-LEVEL
  DESOURCE+DECOMMENT1 DESOURCE-ALL-BUT-TOP-LEVEL DESOURCE-FOR-PRINTING DESOURCE-TOP-LEVEL DESOURCE1
  DISABLE-CLASSIFICATION DISABLE-INSTALLING-INVERSES DISABLE-SLOT-CHECKING DISJOINT-CLASS-SETS DISJOINT-CLASS-SETS0
  DISJOINT-CLASSES DO-ACTION DO-FORCED-UNIFICATIONS DO-OBJECTS DO-PENDING-EQUALITIES DO-PLAN
  DO-POSTPONED-CLASSIFICATIONS DO-SETIFY DOMAINS-OF DONT-CACHE-VALUES-SLOTP DONT-MERGE-PROTOTYPE-VALS-FOR DOT-SOURCE
  DOTTED-SLOT EAGERLY-EVALUATE-EXPRS ENABLE-CLASSIFICATION ENABLE-INSTALLING-INVERSES ENABLE-SLOT-CHECKING ENDS-WITH
  ENFORCE-CONSTRAINTS ENFORCE-CONSTRAINTS0 ENFORCE-SET-CONSTRAINT ENFORCE-SET-CONSTRAINT2 ENFORCE-SET-CONSTRAINTS
  ENFORCE-SET-CONSTRAINTS0 ENFORCE-VAL-CONSTRAINT ENFORCE-VAL-CONSTRAINTS EQUALITY-ASSERTION-OPERATOR EVAL-CONSTRAINTS
  EVAL-INSTANCE EVAL-INSTANCES EVALUATE-ALL EVALUATE-ALL-FRAME EVALUATE-ALL-FRAME-IN-SITUATION
  EVALUATE-AND-FILTER-DEFAULTS EVALUATE-TRIPLE EVERY-TO-A EXISTENTIAL-EXPRP EXPAND-TEXT EXPAND-TEXT0 EXPLAIN-ALL
  EXPLAINED-BY EXPLANATION-IN EXPLANATION-TYPE EXPLANATIONS EXPLANATIONS-IN EXPLODE EXPR2STRING EXTRACT-CONSTRAINTS
  EXTRACT-EXPRS-IN-CLASS FAIL-NOISILY FAIL-QUIETLY FASLSAVE-KB FASTLOAD-KB FASTSAVE-KB FILTER-USING-CONSTRAINTS
  FILTER-USING-CONSTRAINTS0 FIND-CANDIDATES FIND-CANDIDATES2 FIND-CONSTRAINTS-IN-EXPRS FIND-EXPRS FIND-HANDLER
  FIND-PATTERN FIND-PROPOSITIONS FIND-SUBSUMEES+BINDINGS FIND-SUBSUMEES-ON-OBJECT-STACK FIRST-CHAR FIRST-N
  FIRST-N-UNIFIABLE-VALUES FIRST-N-UNIFIABLE-VALUES2 FLATTEN FLATTEN-AUX FLATTEN-SET FLATTEN-SETS FLATTEN-TO-KB-OBJS
  FLUENT-INSTANCEP FLUENT-STATUS FLUENTP FOLLOW-EVENT-CHAIN FOLLOW-MULTIDEPTH-PATH FOLLOW-MULTIDEPTH-PATH0
  FRAME-HAS-SOMETHING-TO-SAY-ABOUT FULL-ALL-INSTANCES FULL-EQUALITY-ASSERTION-OPERATOR FULL-IMMEDIATE-INSTANCES
  FULLY-EVALUATEDP GATHER-BY-KEY GET-ALL-CONCEPTS GET-ALL-EXPLANATIONS GET-ALL-OBJECTS GET-BINDING GET-COMMENT
  GET-COMMENT-JUSTIFICATION GET-COMMENT-TAGS GET-COMMENT-TAGS-RECURSIVE GET-COMMENT2 GET-COMMENTS GET-EXPLANATION-DATA
  GET-EXPLANATIONS GET-EXPLANATIONS0 GET-EXPLANATIONS1 GET-JUSTIFICATION GET-JUSTIFICATION0 GET-JUSTIFICATION1
  GET-JUSTIFICATION2 GET-KB GET-RULE-SETS-IN-SITUATION GET-SLOTSVALS GET-UNIQUE-VAL GET-VALS GETOBJ GLOBAL-SITUATION
  GOAL-STACK GROUP-VALS-UNIFIABLY GROUP-VALS-UNIFIABLY0 HANDLE-LOOPING HAS-SITUATION-SPECIFIC-INFO HASH-COMMA-READER
  HASH-DOLLAR-READER HASH-T-READER HIDE-THEORY HTEXTIFY IGNORE-SLOT-DUE-TO-SITUATIONS-MODE IMMEDIATE-CLASSES
  IMMEDIATE-CLASSES-SUBSUME-IMMEDIATE-CLASSES IMMEDIATE-CLASSES0 IMMEDIATE-INSTANCES IMMEDIATE-SUBCLASSES
  IMMEDIATE-SUBSLOTS IMMEDIATE-SUPERCLASSES IMMEDIATE-SUPERSITUATIONS IMMEDIATE-SUPERSLOTS IN-PROTOTYPE IN-SITUATION
  IN-SITUATION0 IN-THEORY INCOMPATIBLE-INSTANCES INCONSISTENT-PROPOSITIONS INCREMENT-INFERENCE-STATISTICS
  INCREMENT-TRACE-DEPTH INERTIAL-FLUENTP INFERENCE-NUMBER INHERIT-WITH-OVERRIDES-SLOTP INHERITED-RULE-SETS
  INHERITED-RULE-SETS+CLASSES-WITH-OVERRIDES INHERITED-RULE-SETS+CLASSES-WITH-OVERRIDES2 INHERITED-RULE-SETS+CLASSES2
  INHERITED-RULE-SETS-ON-CLASSES INHERITED-RULE-SETS-WITH-OVERRIDES INHERITED-RULE-SETS2 INHERITED-RULESETS+CLASSES
  INSERT-DELIMETER INSTALL-ALL-SUBCLASSES INSTALL-INVERSES INSTALL-INVERSES0 INSTANCE-DESCRIPTIONP
  INSTANCE-HAS-SOMETHING-TO-SAY-ABOUT INSTANCE-OF INSTANCE-OF-IS-FLUENT INSTANCE-OF-IS-NONFLUENT INTERNAL-COMMENTP
  INV-ASSOC INVERT-CARDINALITY INVERT-INEQUALITY-RELATION INVERT-SLOT IS IS-AN-INSTANCE IS-CONSISTENT
  IS-CONSISTENT-TO-ASSERT IS-KM-TERM IS-SIMPLE-KM-TERM IS-SUBCLASS-OF IS-SUBSET-OF IS0 IS0S ISA ISA-CLONE
  ISA-SITUATION-FACET ISA-THEORY ITEM-TO-STACK JOIN-BINDS JUSTIFY JUSTIFY-LEAF KB-OBJECTP KB-SIZE KEEPING-KB KM
  KM-ADD-TO-KB-OBJECT-LIST KM-ARGSP KM-ASSERT KM-ASSERTION-EXPR KM-BAG-EQUAL KM-BAG-EQUAL0 KM-BAGP KM-BIND
  KM-BOOLEAN-EXPRP KM-CANONICALIZE KM-DEFAULTP KM-EQUAL KM-EVAL-PRINT KM-FORMAT KM-FUNCTIONP KM-INT KM-INT-WITH-TRACE
  KM-MULTI-SLOTVALS KM-MULTI-SLOTVALS0 KM-NAME KM-NULL KM-PAIRP KM-PROPERTYP KM-PUSH KM-READ-EVAL-PRINT
  KM-REMOVE-FROM-KB-OBJECT-LIST KM-REMPROP KM-REMPROPS KM-SEQ-EQUAL KM-SEQ-EQUAL0 KM-SEQP KM-SET-EQUAL KM-SETF KM-SETP
  KM-SETQ KM-SLOTVALS KM-SLOTVALS-FROM-KB KM-SLOTVALS-VIA-PROJECTION KM-SLOTVALS2 KM-STRUCTURED-LIST-VALP
  KM-SYMBOL-PLIST KM-TAGP KM-TRACE KM-TRACE2 KM-TRIPLEP KM-UNINTERN KM-UNIQUE KM-UNIQUE-INT KM-VARP
  KM-VERSION-BITS-GREATER-THAN KM-VERSION-GREATER-THAN KM1 KNOWN-FRAME LAST-CHAR LAST-EL LAZY-UNIFY LAZY-UNIFY-&-EXPR
  LAZY-UNIFY-&-EXPR0 LAZY-UNIFY-&-EXPR1 LAZY-UNIFY-EXPR-SETS LAZY-UNIFY-EXPRS LAZY-UNIFY-SETS LAZY-UNIFY-SETS2
  LAZY-UNIFY-SLOTSVALS LAZY-UNIFY-VALS LAZY-UNIFY0 LAZY-UNIFY2 LICENSE LIST-NEEDS-DEREFERENCING LISTIFY LOAD-B
  LOAD-EXPR LOAD-EXPRS LOAD-KB LOAD-NEWEST-KB LOAD-TRIPLES LOAD-TRIPLES0 LOCAL-CONSTRAINTS LOG-UNDO-COMMAND LOOPING-ON
  MAKE-ASSERTIONS MAKE-COMMENT MAKE-DELAY MAKE-NEW-SITUATION MAKE-PHRASE MAKE-SENTENCE MAKE-SLOTVALS MAKE-SOURCE
  MAKE-TAX MAKE-TAX0 MAKE-TAXES MAYBE-PROJECT-VALUE MERGE-CACHED-EXPLANATIONS MERGE-EXPLANATIONS
  MERGE-EXPLANATIONS-IN-SITUATION MERGE-PROTOTYPE-VALS MERGE-SLOTSVALS MIGHT-BE-MEMBER MIGHT-HAVE-SLOTSVALS MINIMATCH
  MINIMATCH1 MODIFY-SET-EXPLANATION MOST-GENERAL-FIRST MOST-SPECIFIC-FIRST MOST-SPECIFIC-PROTOTYPE-SCOPES-FIRST
  MY-CONCAT MY-MAPCAN NAMED-INSTANCEP NEED-TO-DEFER-UNIFICATION NEEDS-DEREFERENCING NEQ NEW-CONTEXT NEW-SITUATION
  NEXT-EVENT NEXT-SITUATION NEXT-SITUATIONS NO-EXPLANATIONS NO-FOLLOWING-SPACES NO-OF-PENDING-EQUALITIES
  NO-OF-PENDING-EQUALITIES-BETWEEN-SLOTSVALS NO-PRECEEDING-SPACES NO-RESERVED-KEYWORDS NO-SANITY-CHECKS NOCOMMENTS
  NODE-CLONED-FROM* NON-CONSTRAINT-EXPRP NON-INVERSE-RECORDING-CONCEPT NON-INVERSE-RECORDING-SLOT NON-UNIFIABLE-PAIRS
  NONESSENTIALS-IN NONESSENTIALS-IN-EXPR NOR NOTE-ARE-CONSTRAINTS NOTE-DONE NOW OBJ-STACK OBJWRITE OBJWRITE2
  ODD-ELEMENTS ON-ERROR ON-GOAL-STACKP ONEOF-WHERE ORDERED-INTERSECTION ORDERED-SET-DIFFERENCE ORIGINATED-FROM-CLASS
  ORIGINATED-FROM-CLASSES ORPHANP ORPHANS OWN-RULE-SETS PAIRP PAIRS-WITH-RANK PATH-TO-EXISTENTIAL-EXPR
  PATH-TO-EXISTENTIAL-EXPR2 PATHP PENDING-EQUALITY PENDING-EQUALITY-EXPR PERMUTE POINT-PARENTS-TO-DEFINED-CONCEPT
  POP-FROM-GOAL-STACK PREV-SITUATION PREV-SITUATION-WITH-VALS PRINT-KM-PROMPT PRINT-SLOT-EXPRS PRINT-TRACE-MESSAGE
  PRINT-TRACE-OPTIONS PROCESS-KM1-RESULT PROCESS-LOAD-EXPRESSION PROCESS-UNQUOTES PROFILE-CALL PROFILE-EXIT
  PROFILE-REPORT PROFILE-RESET PROJECTABLE PROJECTED-CLASSES PROTOCLASS PROTOINSTANCEP PROTOTYPE-CLASSES
  PROTOTYPE-CONSTRAINTS+SOURCES PROTOTYPE-MERGE-EXPR1 PROTOTYPE-MERGE-EXPR2 PROTOTYPEP PUSH-TO-GOAL-STACK
  PUSH-TO-OBJ-STACK PUT-EXPLANATION-DATA PUT-EXPLANATIONS PUT-KB PUT-LIST PUT-SLOTSVALS PUT-VALS PUTOBJ QUADRUPLEP
  QUOTED-DESCRIPTIONP QUOTED-EXPRESSIONP QUOTEP QUOTIFY RANGES-OF RANK-UNIFICATION READ-FILE RECORD-EXPLANATION-FOR
  RECORD-EXPLANATION-LATER RECURSIVE-FIND RECURSIVE-RULESET REIFY-EXISTENTIALS-IN-EXPR REIFY-EXISTENTIALS-IN-RULE-SET
  REIFY-EXISTENTIALS-IN-RULE-SETS RELOAD-KB REMOVE-ASSOC-ENTRY REMOVE-CLONE-CYCLES REMOVE-CONSTRAINTS
  REMOVE-DUP-ATOMIC-INSTANCES REMOVE-DUP-INSTANCES REMOVE-EQUAL-ITEMS REMOVE-EQUAL-ITEMS0 REMOVE-EXPLAINED-VALS
  REMOVE-FROM-STACK REMOVE-PENDING-EQUALITIES REMOVE-REDUNDANT-SUBCLASSES REMOVE-REDUNDANT-SUPERCLASSES
  REMOVE-SHARED-ELEMENTS REMOVE-SINGLETONS REMOVE-SOURCES-FROM-VALS REMOVE-SUBSUMEES REMOVE-SUBSUMEES-SLOTP
  REMOVE-SUBSUMERS REMOVE-SUBSUMERS-SLOTP REMOVE-SUBSUMING-EXPRS REMOVE-SUBSUMING-EXPRS0 RENAME-SYMBOLS
  REORDER-SLOTSVALS REPORT-ERROR REPORT-STATISTICS REQUIRES-KM-VERSION RESET-CREATIONS RESET-DONE
  RESET-FOR-TOP-LEVEL-CALL RESET-HISTORY RESET-INFERENCE-ENGINE RESET-KB RESET-STATISTICS RESET-TRACE
  RESET-TRACE-DEPTH RESTORE-KB RESTVAR-P RETAIN-EXPRP RULES-FOR SANITY-CHECKS SATISFIES-CLASS-DEFINITION
  SATISFIES-CONSTRAINTS SATISFIES-DEFINITION SATISFIES-DEFINITION2 SATISFIES-PROTOTYPE-DEFINITION SAVE-EXPLANATION
  SAVE-EXPLANATIONS SAVE-FRAME SAVE-KB SCAN-KB SCORE-PAIR SEARCH-STACK SEE SEE-THEORY SEQ-TO-LIST SET-CHECKPOINT
  SET-CONSTRAINT-EXPRP SET-CONSTRAINT-SATISFIED SET-CREATIONS-CHECKPOINT SET-EQUAL SET-SITUATIONS-MODE SET-TO-LIST
  SET-UNIFICATION-OPERATOR SHARED-SLOTSVALS SHOW-BINDING SHOW-BINDING0 SHOW-BINDINGS SHOW-COMMENT SHOW-CONTEXT
  SHOW-EXPLANATION SHOW-EXPLANATIONS SHOW-EXPLANATIONS-XML SHOW-GOAL-STACK SHOW-GOAL-STACK2 SHOW-OBJ-STACK SHOWME
  SHOWME-ALL SHOWME-ALL-FRAME SHOWME-FRAME SHOWME-MEMBER-SLOTS-IN-SITUATION SHOWME-OWN-SLOTS-IN-SITUATION
  SIMPLE-EVAL-INSTANCE SIMPLE-INHERIT-WITH-OVERRIDES-SLOTP SIMPLE-UNIFIABLE SIMPLIFY-CLONED-FROM SINGLE-VALUED-SLOTP
  SINGLETONP SKIP-CHECKPOINT SKOLEM-ROOT SLOT-IN SLOT-OBJECTP SLOTP SLOTS-TO-OPPORTUNISTICALLY-EVALUATE
  SLOTSVALS-SUBSUME SLOTVALS-SUBSUME SORT-OBJECTS-FOR-WRITING SOURCE-CLASSES-FOR-TRIPLE SOURCE-PATH SOURCEP SOURCES
  SPACES SPACIFY SPECIAL-SLOT-TYPE SPY STACK-EQUAL STACKABLE STACKED-EXPR STACKED-INFERENCE-NUMBER STACKED-SITUATION
  STACKED-TARGET START-CREATIONS-LOGGING START-LOGGING STARTS-WITH STOP-CREATIONS-LOGGING STOP-LOGGING STORE-KB
  STRUCTURED-SLOTP SUBBAGP SUBCLASSES-OF-THING SUBLIS* SUBSTITUTE-STRING SUBSTITUTE-STRING0 SUBSUMES
  SUITABLE-FOR-CLONING SUPERSITUATION-OWN-RULE-SETS SUSPEND-TRACE SYMBOL-STARTS-WITH T2F-OFF T2F-ON TAG-WRITE
  TAGS-IN-EXPR TARGET-SITUATION TAX-OBJ-WRITE TAXONOMY TELL TEST-VAL-CONSTRAINT TEST-VAL-CONSTRAINTS THE-CLASS-EXPRP
  TIDY-CLASSES TRACE-TO-FILE-OFF TRACE-TO-FILE-ON TRACECLASSIFYP TRACECONSTRAINTSP TRACEKM TRACEOTHERSITUATIONSP
  TRACEP TRACESUBSUMESP TRACEUNIFYP TRANSPOSE TRIM-FAILED-EXPLANATIONS TRIM-FROM-END TRIM-FROM-START TRIM-WHITESPACE
  TRIPLE-IN TRIPLE-NAME TRIPLEP TRIPLES-TO-ALIST TRUNCATE-STRING TRY-CLASSIFYING TRY-CLASSIFYING-AS-PROTOTYPE
  TRY-EQUATING TRY-LAZY-UNIFY TRY-LAZY-UNIFY2 UN-ANDIFY UN-DONE UNDECLARED-SLOT UNDO UNDO-CREATIONS UNDO-POSSIBLE
  UNDO0 UNDO1 UNIFIABLE-WITH-EXISTENTIAL-EXPR UNIFICATION-OPERATOR UNIFIED-SVS UNIFIED-SVS-IN-SITUATION
  UNIFY-IN-PROTOTYPE UNIFY-IN-PROTOTYPES UNIFY-NAMES UNIFY-STRUCTURED-LIST-VALS UNIFY-STRUCTURED-LIST-VALS2
  UNIFY-WITH-EXISTENTIAL-EXPR UNIFY-WITH-INSTANCE UNIFY-WITH-SLOTSVALS2 UNINSTALL-INVERSES UNIQUEP UNIVERSALP
  UNPLACED-CLASS UNPLACED-CLASSES UNPOINT-PARENTS-TO-DEFINED-CONCEPT UNQUOTE UNSATISFIED-PROPOSITIONS UNSPY
  UNSUSPEND-TRACE UNTRACEKM UNUSABLE-FRAME-NAME UPDATE-ASSOC-LIST UPDATE-DICT USE-INHERITANCE USE-PROTOTYPES
  USED-SLOT-IN USER-COMMENTP VAL-CONSTRAINT-EXPRP VAL-OF VAL-SETS-TO-EXPR VAL-SETS-TO-EXPR0 VAL-TO-VALS
  VAL-UNIFICATION-OPERATOR VALS-IN VALS-IN-CLASS VALS-SUBSUME VALS-TO-&-EXPR VALS-TO-CLASS-DESCRIPTION VALS-TO-VAL
  VALSET-SUBSUMES-VALSET VALSETS-TO-&&-EXPRS VAR-P VERSION VIOLATED-CARDINALITY-CONSTRAINT VIOLATED-CONSTRAINTS
  VIOLATED-PARTITIONS-AT-CLASS VIOLATED-SET-CONSTRAINTS VIOLATED-VAL-CONSTRAINTS VISIBLE-THEORIES WHITE-SPACE-P
  WHITE-SPACE2-P WHY WHY0 WILDCARD-VARP WRITE-BEHAVIOR-VARIABLES WRITE-FRAME WRITE-FRAME-IN-SITUATION WRITE-FRAME0
  WRITE-FRAME2 WRITE-KB WRITE-KM-LIST WRITE-KM-VALS WRITE-KM-VALS2 WRITE-LINES WRITE-SITUATION-SPECIFIC-ASSERTIONS
  WRITE-SLOTSVALS WRITE-SLOTVALS WRITE-STATE-VARIABLES WRITE-VALS X-OR XMLIFY YNREAD`);
var isOnlyOffered = nameList(`
  ADD-DOUBLEQUOTES ADD-ESCAPES ADD-QUOTE-IF-NEEDED ADD-SUPPORT ADD-TO-ACTIVE-SITUATIONS ADD-TRIPLE
  ADD-TRIPLE-ASIF-CLONED ALL-PROTOINSTANCES APPEND-LIST APPLY-HANDLER APPLY-RECURSIVE APPLY-TO-FILE-EXPRS
  APPLY-TO-FILE-LINES AREVERSE ARG4OF ARGS-TO-SYMBOL ASSOC-EQUAL ASSOC-SORT ATRANSPOSE BAG-EQUAL BAG-EQUAL0
  BEFORE-SITUATION BINDINGS-FOR BREAK-LIST BREAK-STRING-AT BREAK-UP-AT BREAK-UP-AT0 BUILT-IN-BAG-AGGREGATION-SLOT
  BUILT-IN-SEQ-AGGREGATION-SLOT BUILT-IN-SET-AGGREGATION-SLOT BUTFIRST-WORD BUTLAST-WORD
  CASE-SENSITIVE-READ-FILE-EXPRS CHECK-FOR-CYCLES CHECK-FOR-CYCLES0 CLASS-INFERRED-BY-CLASSIFICATIONP
  CLASSES-IN-SUPPORT-DETAIL CLEAR-ALL-EXPLANATIONS CLEAR-NODES-CLONED-TO-CACHE CLEAR-SILENT-SPY-LOG
  CLEAR-SILENT-SPYPOINTS-STACK CLONE-WITHOUT-BOOKKEEPING CLOSE-STREAM COLLECT-CLONESETS COMBINE-ATTVALS
  COMBINE-EXPLANATIONS COMMON-STARTSTRING COMPILE-EXPR COMPILE-HANDLERS COMPILE-LIST COMPILE-RULE COMPILE-RULES
  CONS-BINDING CONTAINS CONTAINS-WHITESPACE COPY-DELAY COPY-EXPLANATIONS-FOR COUNT-ELEMENTS COUNTS-TO COUNTS-TO0
  CURR-ITERATION DELAY-FUNCTION DELAY-P DELAY-VALUE DELETE-ALL-SUPPORTS-FROM-CLASS DELETE-EXPLANATIONS
  DELETE-ISV-EXPLANATION DELETE-ISV-EXPLANATIONS DELETE-NONESSENTIAL-EXPLANATION DELETE-NONESSENTIAL-EXPLANATIONS
  DELETE-PROTOTYPE-TRIPLE DELETE-SLOT DELETE-SUPPORT-BY-PROTOTYPES DELETE-SUPPORT-BY-PROTOTYPES-IN-CLASS
  DELETE-SUPPORTS-FROM-CLASS DELETE-SUPPORTS-FROM-CLASS0 DELETE-TRIPLE DEPTH-TO-THING DEPTH-TO-THING1 DOUBLE-QUOTIFY
  DOUBLE-QUOTIFY-LIST DUPLICATE EVEN-ELEMENTS FAST-DELETE-VAL FIND-AND-APPLY-HANDLER FIND-CLONE-OF-NODE
  FIND-ESSENTIALS FIND-ESSENTIALS0 FIND-IGNORED FIND-PATTERN1 FIRST-WORD FLUENT-INSTANCE-EXPRP FOLD FOLD0 FORCE
  FULL-MATCH GATHER-BY-AKEY GATHER-BY-KEY-INC-NILS GATHERS-BY-KEY GET-KM-CREATIONS GET-SUPPORT-DETAILS GET-SUPPORTS
  GETS-VALS GRAB-EXPLANATIONS GRAB-EXPLANATIONS-HTML GRAB-EXPLANATIONS-XML HANDLE-CTRL-C-ERROR HASH-DOLLAR
  IMMEDIATE-PROTOINSTANCES IMMEDIATE-PROTOTYPES IMPLODE INHERITED-TO-INSTANCE INSERT-SPACES INSPECT-SILENT-SPY-LOG
  INTERSECTIONS INTERSECTS INVERT-PREDICATE INVERT-TYPE IS-SUBSLOT-OF IS-TYPE IS-USER-INTERRUPT ITEM-EXPANDED-FROM
  KM-FILE-EXISTS KM-FLATTEN KM-POP KM-PUT-LIST KM-UNIQUE0 KM0 LAST-BUT-N-CHAR LAST-BUT-ONE-EL LAST-MEMBER LAST-WORD
  LEFT-OF LICENCE LIST-DEFINED-SUBCLASSES LIST-DEFINITIONS LIST-DEFINITIONS-FOR-CLASS LIST-DEFINITIONS-FOR-PROTOTYPE
  LIST-TO-LINES LIST-TO-LINES-WITH-SIZE-LIMIT LIST-TO-LINES-WITH-SIZE-LIMIT0 LISTIFY-IF-THERE MAP-RECURSIVE MAPCHAR
  MEMBER-EQUAL MERGE-CODE MERGEABLE MINIMATCH-PATTERN MINIMATCH-PATTERN1 MULTIPLE-VALUE-MAPCAR MULTIPLE-VALUE-SOME
  MULTIVALUED-SLOTP MV-MINIMATCH MV-MINIMATCH-PATTERN MV-SPLITS-AT MV-STRING-MATCH MY-PARSE-INTEGER NEW-SCAN-TO
  NEW-SCAN-TO0 NEXT-CHECKPOINT NLIST NODE-CLONED-FROM NODE-CLONED-FROM-ORIGINALLY NODE-CLONED-TO NODE-EXPANDED-FROM
  NODES-CLONED-TO NODES-CLONED-TO0 NOWEXISTS NOWEXISTS-VAL NREPLACE NUMBER-EQ NUMBER-STRINGP NUMERIC-CHAR-P
  ORDERED-COUNT ORDERED-GATHER-BY-KEY ORDERED-GATHERS-BY-KEY ORDERED-GATHERS-BY-KEY0 ORIFY PAIR-FILTER PAIR-LESS-THAN
  PAIR-TO-LIST PARTICIPANTS PARTICIPANTS0 PARTITION PAUSE PERMUTATIONS PERMUTATIONS0 PERMUTE-CLONESETS PORT-TO-PACKAGE
  PRINT-LIST PROTOROOTP RAISE-PARTICIPANT RAISE-PROTOTYPE RANK-SORT READ-AND-PRINT READ-AND-PRINT2 READ-FILE-ARRAY
  READ-FILE-BYTES READ-FILE-CHARS READ-FILE-EXPRS READ-FILE-LINES READ-FILE-STRING READ-TO READ-TO2
  REMOVE-CLONED-FROM-EXPLANATIONS REMOVE-CLONED-FROM-EXPLNS REMOVE-DELIMETERS REMOVE-DOUBLEQUOTES REMOVE-ELEMENT-N
  REMOVE-FROM-END REMOVE-LEADING-WHITESPACE REMOVE-STRING REMOVE-SUPPORT REMOVE-SUPPORTS REMOVE-TRAILING-WHITESPACE
  REMOVE-WRAPPER REMPROPS RENAME-CLASS REPLACE-ELEMENT REPLACE-STRING REPORT-STATISTICS-LONG RESET-HANDLER-FUNCTIONS
  RESET-TRACE-AT-ITERATION REUSE-CONS RIGHT-OF RIGHTMOST-WORD SAVE-PROTOTYPE SCAN-TO SEEN SELECT-REAL-TRIPLES
  SELF-REACHABLE-TRIPLE SHIFT-CHAR SHOW-DONE SHOW-EXPLANATIONS-HTML SHOW-SUPPORT SHOWME-STRINGS SILENT-SPY
  SILENT-SPYPOINTS-STACK SILENT-UNSPY SIMPLE-ADD-INVERSES SIMPLE-ADD-SLOTSVALS SIMPLE-COMPUTE-NEW-SLOTSVALS
  SIMPLE-SLOTP SIMPLELOAD-EXPR SIMPLELOAD-KB SITUATION-INVARIANT-EXPRP SOMETIMES-EXPRP SPACED-LIST SPACED-STRING
  SPLIT-AT SPLIT-AT1 SPLITS-AT STACKED-CANONICAL-EXPR STRING-MATCH STRING-MATCH1 STRING-TO-FRAME STRING-TO-LIST
  STRING-TO-NUMBER STRING-TO-WORDS STRIP-ENDCHARS SUBSTITUTE-STRINGS SYMBOL-LESS-THAN TELL-APPEND THROW-CTRL-C-ERROR
  TOLD TOLD-APPEND TOP-LEVEL-GOAL TRACE-AT-ITERATION TRACE-RULE TRIM-NUMBERS TRIM-PROTOTYPE TRIPLE-CLASSES
  TRIPLE-CLONED-FROM TRIPLE-CLONED-FROM* TRIPLE-CLONED-FROM-COMPLEX* TRIPLE-CLONED-FROM-ORIGINALLY
  TRIPLE-CLONED-FROM-SIMPLE* TRIPLE-CLONED-FROM0* TRIPLE-CLONED-TO TRIPLE-CLONED-TO-COMPLEX* TRIPLE-CLONED-TO-SIMPLE*
  TRIPLE-EXPANDED-FROM UNFILTERED-OBJ-STACK UNINSTALL-INVERSE UNUNIFIABLE UNUNIFY UPDATE-SUBCLASSES-OF-THING
  UPPERCASE-LETTERP VAR-BOUNDP VARIABLES-IN WHITESPACE-CHAR WRITE-COMPILED-HANDLERS WRITE-FILE WRITE-FILE-ARRAY
  WRITE-KMEXPR ZERO`);

// src/km/forms/lisp-bridge/query-functions.ts
var QUERY_KEYWORDS = ["fail-mode", "reset-statistics", "target", "rewritep"];
function demandIn(options) {
  return options["fail-mode"] === sym("ERROR") ? REQUIRED : OPTIONAL;
}
var values2 = [
  1,
  1,
  (km, [expression], options) => plain(list(km.evaluate(liftNotes(expression), demandIn(options)))),
  QUERY_KEYWORDS
];
var oneValue = [
  1,
  1,
  (km, [expression], options) => plain(km.single(liftNotes(expression), demandIn(options))),
  QUERY_KEYWORDS
];
var queryFunctions = {
  KM: values2,
  KM0: values2,
  "KM-INT": values2,
  "KM-UNIQUE": oneValue,
  "KM-UNIQUE0": oneValue,
  "KM-UNIQUE-INT": oneValue,
  "KM-SLOTVALS": [
    2,
    2,
    (km, [frame, slot], options) => {
      if (demandIn(options).required) throw outsideSubset("KM-SLOTVALS with :FAIL-MODE ERROR");
      return frame === NIL ? NIL : plain(list(slotOfValues(km, nameIn(slot), [km.store.resolve(frame)])));
    },
    ["fail-mode"]
  ],
  IS0: [2, 2, (km, [value, description]) => lispBoolean(matches(km, value, liftNotes(description)))],
  CLASSIFY: [
    1,
    1,
    (km, [instance], { "slots-that-changed": changed }) => {
      classify(km, km.store.resolve(instance), changed instanceof List ? changed.items.map(nameIn) : void 0);
      return NIL;
    },
    ["slots-that-changed", "slot-of-interest"]
  ],
  CLONE: [
    1,
    1,
    (km, [prototype]) => [clonePrototype(km, km.store.resolve(prototype)), new Unknown("the second value of CLONE")],
    ["including-extra-slots", "without-bookkeeping"]
  ],
  "IN-SITUATION": [
    1,
    3,
    (km, [where, body = NIL, isTheory = NIL]) => plain(list(enter(km, where, liftNotes(body), isTheory === NIL ? W.Situation : W.Theory)))
  ],
  "NEW-SITUATION": [0, 0, (km) => list(enter(km, makeSituation(km)))],
  "DELETE-VAL": [
    3,
    5,
    (km, [frame, slot, value, dropsInverse, situation]) => {
      if (dropsInverse === NIL) throw outsideSubset("DELETE-VAL that keeps the inverse");
      km.visit(
        situationIn(km, situation),
        () => removeValue(km, nameIn(km.store.resolve(frame)), nameIn(slot), km.store.resolve(value))
      );
      return W.T;
    }
  ],
  "KM-SETQ": [
    2,
    2,
    (km, [name, value]) => {
      const old = readVariable2(km, nameIn(name));
      if (old === void 0) throw new KmError("lisp", `KM-SETQ needs ${show(name)} to have a value already.`);
      writeVariable(km, nameIn(name), value, "undoable");
      return sameTerm(old, value) ? W.T : value;
    }
  ],
  "INSPECT-SILENT-SPY-LOG": [0, 0, (km) => readVariable2(km, SPY_LOG) ?? NIL],
  "CLEAR-SILENT-SPY-LOG": [
    0,
    0,
    (km) => {
      writeVariable(km, SPY_LOG, NIL);
      return NIL;
    }
  ],
  "SET-CHECKPOINT": [0, 1, (km, [label = W.T]) => lispBoolean(addStop(km, label))],
  UNDO: [0, 1, (km, [label]) => undo(km, label)],
  "GET-KB": [0, 0, (km) => new Snapshot(km.store)],
  "PUT-KB": [
    1,
    1,
    (km, [snapshot]) => {
      if (!(snapshot instanceof Snapshot)) {
        throw new KmError("lisp", `PUT-KB needs what GET-KB gave, and not ${show(snapshot)}.`);
      }
      snapshot.restore(km.store);
      return W.T;
    },
    ["unintern-symbols"]
  ]
};

// src/km/forms/lisp-bridge/text-functions.ts
var XML_ESCAPES = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;"
};
var asXml = (role, text) => {
  const escaped = text.replace(/[&<>"']/g, (character) => XML_ESCAPES[character]);
  if (role === "leaf") return `<explanation><leaf>${escaped}</leaf></explanation>`;
  return role === "entry" ? `<explanation><call>${escaped}</call>` : `<exit>${escaped}</exit></explanation>`;
};
function matched(parts) {
  if (parts === void 0) return NIL;
  return parts.length === 0 ? W.T : list(parts);
}
function textIn2(term) {
  return typeof term === "string" ? term : nameIn(term).name;
}
function factIn(km, [frame, slot, value]) {
  return { frame: km.store.resolve(frame), slot: nameIn(slot), value: km.store.resolve(value) };
}
function explanationOf(km, { frame, slot, value }, situation) {
  const reasons = reasonsFor(km, frame, slot, value, situation).map((reason) => withWrittenNotes(reason, frame));
  return reasons.length === 0 ? NIL : list([frame, slot, value, list(reasons)]);
}
function commentsOn(km, written2) {
  const expression = liftNotes(written2);
  if (!(expression instanceof List)) return NIL;
  const comments = (expression.note?.tags ?? []).map((tag) => commentOf(km, tag));
  const texts = (index) => list(comments.map((comment) => comment[index] ?? NIL).filter((text) => text !== NIL));
  const tagged2 = (term) => withMarks(term, { paths: false });
  return [texts(0), texts(1), tagged2(ruleAround(expression)), expression.note?.path ?? NIL, tagged2(expression)];
}
function lastFacts2(km) {
  const { lastQuestion, lastAnswer } = km.state;
  if (!isSlotQuery(lastQuestion)) return [];
  const slot = nameIn(lastQuestion.items[1]);
  return km.evaluate(lastQuestion.items[3]).flatMap((frame) => lastAnswer.map((value) => ({ frame, slot, value })));
}
var textFunctions = {
  "KM-NAME": [1, 1, (km, [value]) => value === NIL ? "nil" : plain(nameOf2(km, km.store.resolve(value))), ["htmlify"]],
  "MAKE-PHRASE": [1, 1, (km, [text]) => makePhrase(km, [text]), ["htmlify"]],
  "MAKE-SENTENCE": [
    1,
    1,
    (km, [text], { capitalize: isCapitalized = W.T, terminator = "." }) => {
      const phrase = makePhrase(km, [text]);
      const ending = textIn2(terminator);
      const sentence = phrase === "" || phrase.endsWith(ending) ? phrase : phrase + ending;
      return isCapitalized === NIL ? sentence : capitalize(sentence);
    },
    ["capitalize", "terminator", "htmlify"]
  ],
  CAPITALIZE: [1, 1, (_, [text]) => capitalize(textIn2(text))],
  ANDIFY: [1, 1, (_, [terms2]) => list(andify(itemsIn(terms2)))],
  SHOWME: [
    1,
    4,
    (km, [expression, situations, theories, stream = W.T]) => {
      if (stream !== W.T) throw outsideSubset("SHOWME with a stream");
      if (situations === void 0) return list(km.evaluate(list([sym("showme"), expression])));
      const frames = km.evaluate(expression);
      const view = {
        situations: itemsIn(situations).map(nameIn),
        theories: theories === void 0 ? wholeView(km).theories : itemsIn(theories).map(nameIn)
      };
      for (const frame of frames.filter(isFrame)) km.print(frameText(km, frame, view));
      return list(frames);
    }
  ],
  "GET-EXPLANATIONS0": [3, 4, (km, args) => explanationOf(km, factIn(km, args), situationIn(km, args[3]))],
  "GET-EXPLANATIONS": [
    3,
    4,
    (km, args) => {
      const fact = factIn(km, args);
      const entries = [fact, inverseOf(km, fact)].map((side) => explanationOf(km, side, situationIn(km, args[3])));
      return list(entries.filter((entry) => entry !== NIL));
    }
  ],
  "GET-COMMENTS": [1, 1, (km, [expression]) => commentsOn(km, expression)],
  "GET-JUSTIFICATION": [
    0,
    0,
    (km, _, { triple: triple2 = NIL, situation, format: format2 = sym("XML"), tab = 0, depth = 0 }) => km.visit(situationIn(km, situation), () => {
      if (depth !== 0) throw outsideSubset("GET-JUSTIFICATION with :DEPTH");
      const facts2 = triple2 === NIL ? lastFacts2(km) : factsIn(km, triple2);
      if (format2 === sym("XML"))
        return list(["<explanation-structure>", ...justify(km, facts2, asXml), "</explanation-structure>"]);
      return list(justify(km, facts2).map((line) => " ".repeat(Number(tab)) + line));
    }),
    ["triple", "situation", "format", "tab", "depth"]
  ],
  "BUILD-RULE": [
    1,
    1,
    (_, [written2]) => {
      const reason = liftNotes(written2);
      return reason instanceof List ? plain(ruleAround(reason)) : reason;
    }
  ],
  "VALS-TO-VAL": [1, 1, (_, [terms2]) => pack(itemsIn(terms2))],
  "VAL-TO-VALS": [1, 1, (_, [term]) => list(unpack(term))],
  "UN-ANDIFY": [1, 1, (_, [terms2]) => list(splitValues(itemsIn(terms2)))],
  MINIMATCH: [2, 2, (_, [term, pattern]) => matched(matchPattern(term, pattern))],
  "FIND-PATTERN": [
    2,
    2,
    (_, [terms2, pattern]) => matched(
      itemsIn(terms2).map((term) => matchPattern(term, pattern)).find(Boolean)
    )
  ]
};

// src/km/forms/lisp-bridge/sandbox-host.ts
var INTERFACE = new Map(Object.entries({ ...queryFunctions, ...frameFunctions, ...textFunctions }));
var COMMAND_NAMES = new Set(
  FORMS.entries.flatMap(
    ({ form: form3, tokens: [word] }) => form3.isCommand && word instanceof Sym && !lispForms.includes(form3) ? [word.name.toUpperCase()] : []
  )
);
function builtInLispNames() {
  return new Set([SPECIAL_FORMS, MACROS, FUNCTIONS, INTERFACE, COMMAND_NAMES].flatMap((table) => [...table.keys()]));
}
var SandboxHost = class {
  constructor(km) {
    this.km = km;
    /** Procedures that the engine's user defined in TypeScript. */
    this.procedures = /* @__PURE__ */ new Map();
    /** Lisp calls that are open. */
    this.depth = 0;
  }
  step(code2) {
    this.km.meter.step();
    if (code2) this.km.observer?.lispEntered?.(code2);
  }
  enter() {
    this.depth++;
    if (this.depth > MAX_DEPTH) {
      throw new KmError("depth-limit", `More than ${MAX_DEPTH} Lisp calls are open at once.`);
    }
  }
  leave() {
    this.depth--;
  }
  print(text) {
    this.km.print(text);
  }
  variable(name) {
    return readVariable2(this.km, name);
  }
  setVariable(name, value) {
    writeVariable(this.km, name, value);
  }
  isSetting(name) {
    return isKmVariable(name);
  }
  noteRead(name) {
    this.km.store.reads?.note(name, Aspect.lisp);
  }
  onRollback(undo2) {
    this.km.store.journal.logSpared(undo2);
  }
  hostFunction(name) {
    const procedure = this.procedures.get(name);
    if (procedure) return procedure;
    const row = INTERFACE.get(name.name);
    if (row) return (args) => callRow(this.km, name, row, args);
    return COMMAND_NAMES.has(name.name) ? (args) => this.runCommand(name, args) : void 0;
  }
  isKmFunction({ name }) {
    return isOriginalFunction(name);
  }
  steersKm({ name }) {
    return isCalledByOriginal(name);
  }
  givesKbLists(name) {
    return GIVE_KB_LISTS.has(name);
  }
  capture(body) {
    const { km } = this;
    const before = km.output;
    km.output = "";
    try {
      body();
      return km.output;
    } finally {
      km.output = before;
    }
  }
  runCommand(name, args) {
    const call = list([
      name,
      ...args.map((arg) => arg instanceof Sym && arg.isKeyword || typeof arg === "string" ? arg : quoted(arg))
    ]);
    const entry = FORMS.find(call);
    if (entry === void 0) throw new KmError("lisp", `${name.name} does not take ${args.length} arguments.`);
    const values3 = entry.form.run(this.km, partsOf(entry, call.items), OPTIONAL, call);
    if (values3.length === 0) return NIL;
    return values3.length === 1 ? values3[0] : list(values3);
  }
  keepingKb(body) {
    return keepingKb(this.km, body);
  }
};

// src/km/forms/loops.ts
function answerInLoop(km, goal) {
  km.store.setSpared("metLoop", true);
  const query = canonical(goal);
  if (isSlotQuery(query) && isFrame(query.items[1]) && isFrame(query.items[3])) {
    return storedSoFar(km, query.items[3], query.items[1]);
  }
  const operator = operatorOf(goal);
  if (operator === W.canUnify || operator === W.canUnifyRelated) return TRUE;
  if (VALUE_JOINERS.has(operator)) return splitValues([goal]).filter(isFrame).slice(0, 1);
  if (!SET_JOINERS.has(operator)) return NONE;
  return splitSets([goal]).find((set) => set.items.every(isFrame))?.items ?? NONE;
}
function storedSoFar(km, frame, slot) {
  const stored = km.stored(frame, slot);
  if (stored.every((value) => isLiteral(value))) return stored;
  const expression = pack(stored);
  if (km.goals.has(expression)) return NONE;
  const values3 = km.evaluate(expression);
  if (km.slots.info(slot).cachesValues) putValues(km, frame, slot, values3);
  return values3;
}
function defer(km, goal) {
  const { goals } = km;
  const blocker = goals.blockerOf(goal);
  if (blocker === void 0) return void 0;
  if (!includes(goals.deferred, goal)) goals.deferred = [goal, ...goals.deferred];
  return [blocker];
}
function resumeDeferred(km, finished, hadTarget) {
  const { goals } = km;
  if (!UNIFYING.has(operatorOf(finished))) return;
  if (!hadTarget && goals.equatesFrames(finished)) goals.attempted.push(finished);
  for (const waiting of goals.deferred) {
    if (goals.blockerOf(waiting) !== void 0) continue;
    goals.deferred = goals.deferred.filter((other) => other !== waiting);
    if (!includes(goals.attempted, waiting)) km.evaluate(waiting);
  }
}

// src/km/forms/machine.ts
var Machine = class extends Reasoner {
  constructor(host) {
    super();
    this.host = host;
    /** Lisp's global variables, other than KM's settings. */
    this.variables = /* @__PURE__ */ new Map();
    /** What `save-kb` wrote, where the host takes no files. */
    this.savedFiles = /* @__PURE__ */ new Map();
    /** What `store-kb` kept. */
    this.storedKb = void 0;
    /** The length of all the KM files that have been loaded. */
    this.charactersLoaded = 0;
    // These last for one top-level form at most, and so are not logged.
    /** The files being loaded, outermost first. */
    this.openFiles = [];
    /** The names that the files being loaded are read under. */
    this.renaming = void 0;
    this.loadReporter = void 0;
  }
  isOutOfMemory() {
    return this.host.isOutOfMemory?.(this.charactersLoaded) ?? false;
  }
};

// src/km/forms/printing/tracing.ts
var MAX_INDENT = 60;
function logIfSpied(km, goal) {
  if (!km.state.silentSpyPoints.some((pattern) => matchPattern(goal, pattern))) return;
  writeVariable(km, SPY_LOG, list([plain(goal), ...itemsOf(readVariable2(km, SPY_LOG))]));
}
function traced(km, goal, run) {
  const { isTracing, spyPoints } = km.state;
  if (!isTracing) {
    const isSpied = spyPoints.some((pattern) => matchPattern(goal, pattern));
    return isSpied ? km.with("isTracing", true, () => traced(km, goal, run)) : run();
  }
  const { depth } = km.goals;
  const margin = `${depth}${" ".repeat(Math.min(depth, MAX_INDENT))}`;
  km.print(`${margin}-> ${show(goal)}
`);
  const values3 = run();
  km.print(`${margin}<- ${show(values3)}  ${show(goal)}
`);
  return values3;
}

// src/km/forms/evaluator.ts
var Evaluator = class extends Machine {
  constructor() {
    super(...arguments);
    this.sandbox = new SandboxHost(this);
    this.interpreter = void 0;
  }
  get lisp() {
    this.interpreter ??= new Lisp(this.sandbox);
    return this.interpreter;
  }
  /** To be called after each file that the host loads. */
  finishFile() {
    this.interpreter?.forgetExpansions();
  }
  evaluate(expression, demand = OPTIONAL) {
    return expression instanceof List ? this.evaluateList(expression, demand, "refuse-repeat") : this.evaluateAtom(expression, demand);
  }
  evaluateAgain(expression, demand) {
    return expression instanceof List ? this.evaluateList(expression, demand, "allow-repeat") : this.evaluateAtom(expression, demand);
  }
  evaluateAtom(atom, demand) {
    if (!(atom instanceof Sym)) return [atom];
    if (atom.isAnonymous) return [this.store.resolve(atom)];
    if (atom === W.nil || atom === W.incomplete) return this.nothing(atom, demand);
    if (atom.isVariable || atom === W.It || atom === W.It2) {
      this.complain(new KmError("unbound-variable", `${atom.name} has no value here.`));
      return NONE;
    }
    if (RESERVED.has(atom)) checkNotReserved([atom]);
    return [atom];
  }
  nothing(expression, { required }) {
    if (required) this.complainOfNoValue(expression);
    return NONE;
  }
  evaluateList(expression, demand, repeats) {
    const written2 = expression.note === void 0 ? expression : unwrap(expression);
    if (!(written2 instanceof List)) {
      return this.hitsDepthLimit() ? NONE : this.credit(expression, this.evaluateAtom(written2, demand), demand);
    }
    const body = hasTrait(written2, Trait.tagged) && !this.keepsTags(written2, demand) ? withoutInnerTags(written2) : written2;
    const head = body.items[0];
    if (body === NIL || isConstraint(body) && head !== W.retainExpr) return this.nothing(body, demand);
    if (written2 === expression && isLiteral(body) && hasRightLength(body) && this.store.resolve(body) === body) {
      const value = hasTrait(body, Trait.tagged) ? plain(body) : body;
      if (this.observer) this.observeRule(body, [value]);
      return [value];
    }
    this.meter.step();
    if (!this.store.takesShortcuts) this.store.caches.dropAll();
    const entry = FORMS.find(body);
    if (entry?.form.isCommand) return entry.form.run(this, partsOf(entry, body.items), demand, body);
    const { goals, state } = this;
    if (state.silentSpyPoints.length > 0) logIfSpied(this, body);
    const { depth } = goals;
    if (depth > MAX_DEPTH) throw new KmError("depth-limit", `More than ${MAX_DEPTH} goals are open at once.`);
    if (this.hitsDepthLimit()) return answerInLoop(this, body);
    if (goals.busy.size > 0 && !(repeats === "refuse-repeat" && goals.has(body))) {
      const standIn = defer(this, body);
      if (standIn) return standIn;
    }
    const isOpened = goals.push(body, repeats);
    if (!isOpened) return answerInLoop(this, body);
    if (this.observer) {
      this.observer.goalEntered?.(body, depth);
      this.observeRule(expression, NONE);
    }
    const isWatched = state.isTracing || state.spyPoints.length > 0 || this.carriesOnAfterErrors;
    let values3;
    if (isTaggedFromOutside(expression)) values3 = answerInLoop(this, body);
    else values3 = isWatched ? this.runWatched(entry, body, demand) : this.run(entry, body, demand);
    if (isExistential(body)) for (const instance of values3) recordOrigin(this, instance, body, body.items.slice(1, 2));
    if (this.observer) this.observer.goalLeft?.(body, depth, values3);
    if (values3.length === 0) this.nothing(body, demand);
    else this.credit(expression, values3, demand);
    goals.pop();
    if (goals.deferred.length > 0) resumeDeferred(this, body, demand.target !== void 0);
    return values3;
  }
  /** KM quirk: most forms drop the comment tags inside them before they run. `also-has` and `in-theory` are among those. */
  keepsTags(form3, { target }) {
    if (looksLikeAssertion(form3) || CONTROL_FORMS.has(form3.items[0]) || readsTags(form3)) return true;
    return target !== void 0 && this.state.recordsReasons !== NIL && JOINERS.has(operatorOf(form3));
  }
  run(entry, body, demand) {
    const found = entry ? entry.form.run(this, partsOf(entry, body.items), demand, body) : evaluateFormless(this, body, demand);
    if (found.length > MAX_VALUES) throw new KmError("size-limit", `An answer has more than ${MAX_VALUES} values.`);
    return this.equality.distinct(found.includes(NIL) ? found.filter((value) => value !== NIL) : found);
  }
  /** With a trace, or under an `*ON-ERROR*` that lets a failed goal count as having no value. */
  runWatched(entry, body, demand) {
    const { depth } = this.goals;
    try {
      return traced(this, body, () => this.run(entry, body, demand));
    } catch (thrown) {
      if (!(thrown instanceof KmError) || isFatal(thrown) || !this.carriesOnAfterErrors) throw thrown;
      this.complain(recover(this, thrown, depth));
      return NONE;
    }
  }
  /** Records the expression as the reason for its values. A unification leaves that to its operands. */
  credit(expression, values3, { target, restated: restated2 }) {
    if (target !== void 0 && !restated2 && !JOINERS.has(operatorOf(expression))) {
      recordReason(this, target, values3, expression);
    }
    if (this.observer) this.observeRule(expression, values3);
    return values3;
  }
  callLisp(fn, args) {
    return this.lisp.call(fn, args);
  }
  format(control, args) {
    return this.lisp.format(control, args);
  }
};
function isTaggedFromOutside({ note }) {
  return note !== void 0 && note.wraps && note.path === void 0;
}
function hasRightLength({ items }) {
  if (items[0] === W.triple) return items.length === 4;
  return items[0] !== W.pair || items.length === 3;
}

// src/km/kb-view.ts
var IGNORE2 = sym("IGNORE");
function slotsOf2(km, frame, facet) {
  return km.store.fillers(frame, W.Global, facet).map(({ slot }) => slot);
}
function currentClasses(km, name) {
  const isPlain = !km.state.instanceOfIsFluent && km.store.read(name, W.instanceOf).every(isFrame);
  if (isPlain) return classesOf(km, name);
  try {
    return km.store.journal.tentatively(() => classesOf(km, name));
  } catch (error) {
    if (!(error instanceof KmError)) throw error;
    km.goals.unwindTo(0);
    return [W.Thing];
  }
}
function memberSlots(km, className) {
  const slots = km.taxonomy.lineage([className]).classes.flatMap((name) => [
    ...slotsOf2(km, name, "member"),
    ...slotsOf2(km, name, "memberDefinition"),
    ...(km.store.peek(name)?.extras.scopedPrototypes ?? NONE).flatMap((root2) => slotsOf2(km, root2, "own"))
  ]);
  return [...new Set(slots)].filter(
    (slot) => !PLAIN_SLOTS.has(slot) && slot !== W.prototypeOf && slot !== W.prototypeScope
  );
}
function factsOf(km, name) {
  const layers = [.../* @__PURE__ */ new Set([W.Global, km.state.situation])];
  return layers.flatMap((layer) => km.store.fillers(name, layer)).filter(({ slot }) => !PLAIN_SLOTS.has(slot)).map(({ slot, values: values3 }) => ({ slot, inverse: km.slots.info(slot).inverse, values: values3.map(plain) }));
}
function watchNewFrames({ store: store2 }) {
  const start = store2.tick();
  return () => {
    const made = store2.everyRecord().filter(({ knownAt }) => knownAt > start);
    return made.sort((a, b) => a.knownAt - b.knownAt).map(({ name }) => name);
  };
}
function viewOf(km) {
  const { store: store2, taxonomy: taxonomy2 } = km;
  return {
    frames: () => store2.allRecords().filter(({ name, binding }) => binding === void 0 && isFrame(name)).map(({ name }) => name),
    knows: (name) => store2.isKnown(name),
    isBuiltIn: (name) => BUILT_IN_FRAMES.has(name),
    isClass: (name) => taxonomy2.isClass(name),
    isSlot: (name) => taxonomy2.subsumesAll([W.Slot], currentClasses(km, name)),
    isUsedAsSlot: (name) => isKnownSlot(km, name),
    commentsNames: () => km.state.commentsNames,
    errorsSwitchedOff: () => km.state.onError === IGNORE2 ? km.state.onErrorOrigin : void 0,
    isGenerated: (name) => store2.peek(name)?.isGenerated ?? false,
    resolve: (name) => store2.resolve(name),
    aliasesOf: (name) => store2.peek(name)?.aliases ?? NONE,
    classesOf: (name) => isFrame(name) ? [...taxonomy2.mostSpecific(currentClasses(km, name))] : [],
    superclassesOf: (name) => taxonomy2.superclassesOf(name),
    classesNarrowedBy: (name) => store2.read(name, W.instanceOf, W.Global, "memberDefinition").map(plain).filter(isFrame),
    settings: () => settingValues(km),
    isSubclass: (subclass, superclass) => taxonomy2.isSubclass(subclass, superclass),
    tagsOf: (name) => withoutConstraints(concat(store2.read(name, W.called), store2.read(name, W.uniquelyCalled))),
    ownSlots: (name) => slotsOf2(km, name, "own"),
    storedValues: (name, slot) => store2.read(name, slot).map(plain),
    factsOf: (name) => factsOf(km, name),
    watchNewFrames: () => watchNewFrames(km),
    situation: () => km.state.situation,
    slotManner: (slot) => km.slots.info(slot),
    writtenFacts: (name) => factsWrittenOn(km, name),
    storedReasons: (name, slot, value, situation) => reasonsFor(km, name, slot, value, situation),
    separation: (left, right) => separationOf(km, left, right),
    memberSlots: (className) => memberSlots(km, className),
    rules: () => [...newestFirst(km.state.rules).reverse(), ...[...prototypeRulesOf(km).values()].flat()]
  };
}

// src/common/group-by.ts
function groupBy(items, keyOf4) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf4(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

// src/km/reach/graph.ts
var Node = class {
  constructor(about2) {
    this.about = about2;
    // These belong to the walk.
    this.exits = void 0;
    this.isReached = false;
    /** The passages that lack only this node. */
    this.waiting = [];
  }
};
var Exits = class {
  constructor() {
    this.links = [];
    this.passages = [];
    /** It looks at something that differs, or may look at anything. */
    this.meetsChange = false;
  }
  link(node) {
    this.links.push(node);
  }
  /** What `fill` adds follows only if the work may come to `key` as well. It is not called until then. */
  linkIf(key, fill2) {
    this.passages.push(new Passage(key, fill2));
  }
  meetChange() {
    this.meetsChange = true;
  }
  meetChangeIf(key) {
    this.linkIf(key, (exits) => exits.meetChange());
  }
};
var Passage = class {
  constructor(key, fill2) {
    this.key = key;
    this.fill = fill2;
    this.filled = void 0;
  }
  get exits() {
    if (this.filled === void 0) {
      this.filled = new Exits();
      this.fill(this.filled);
    }
    return this.filled;
  }
};
var Nodes = class {
  constructor() {
    /** It does an action, or tests a triple. Until then a triple is only data. */
    this.action = new Node();
    /** It takes the values of some slot for the names of slots. */
    this.slotsFromAny = new Node();
    /** It writes to a slot whose name it has worked out. */
    this.computedWrite = new Node();
    this.byKind = {
      hold: new NameTable(),
      ask: new NameTable(),
      compute: new NameTable(),
      slotsFrom: new NameTable(),
      list: new NameTable(),
      search: new NameTable(),
      askListed: new NameTable()
    };
  }
  of(kind, name) {
    const table = this.byKind[kind];
    let node = table.get(name);
    if (node === void 0) {
      node = new Node({ kind, name });
      table.set(name, node);
    }
    return node;
  }
};

// src/km/reach/vocabulary.ts
var ALWAYS_HELD = new WordSet("Quoted-Expression", BUILT_IN_CLASSES, BUILT_IN_INSTANCES);
var ALWAYS_ASKED = new WordSet(
  `instance-of locked-instance-of superclasses member-of subslots inverse2 inverse3 inverse12 block-projection-for
  name called uniquely-called == /== < > assertions slots-to-opportunistically-evaluate aggregation-function element-type
  supersituations prev-situation next-situation before-situation after-situation
  prototypes prototype-of prototype-scope prototype-participants prototype-participant-of cloned-from clone-built-from`,
  SLOT_SWITCHES
);
var DECLARING_SLOTS = new WordSet(
  "subslots superslots inverse2 inverse3 inverse12 aggregation-function slots-to-opportunistically-evaluate",
  SLOT_SWITCHES
);
var AGGREGATION_FUNCTION2 = sym("aggregation-function");
var SLOT_RELATIONS = syms("subslots inverse2 inverse3 inverse12");
var IMPLIED_SLOTS = /* @__PURE__ */ new Map([
  [W.domain, [W.range]],
  [W.range, [W.domain]],
  [sym("all-superslots"), [W.superslots]]
]);
var ACTION_SLOTS = new WordSet("actions", ACTION_LISTS);
var LISTING_SLOTS = new WordSet("instances all-instances full-all-instances");
var DESCENDING_SLOTS = new WordSet("subclasses all-subclasses all-prototypes", LISTING_SLOTS);
var SEARCHING = /^((every|the) <class> with|the\+|a\+|delete|in-every-situation|do-plan)/;
var CONFINED_FORMS = new Set(
  [
    ...actionForms,
    ...arithmeticForms,
    ...assertionForms,
    ...collectionForms,
    ...constraintForms,
    ...instanceForms,
    ...logicForms,
    ...pathForms,
    ...quantifierForms,
    ...situationForms,
    ...textForms,
    ...unificationForms
  ].filter(({ pattern }) => !SEARCHING.test(pattern))
);
var ACTION_FORMS = new Set(actionForms);
var QUANTIFIER_FORMS = new Set(quantifierForms);

// src/km/reach/clearance.ts
var Clearance = class {
  constructor(nodes, kb, walk) {
    this.nodes = nodes;
    this.kb = kb;
    this.walk = walk;
    /** A frame that is not here can meet a change. */
    this.verdicts = /* @__PURE__ */ new Map();
    const children = groupBy(kb.namedFrames(), (name) => kb.parentsOf(name).at(0));
    const ahead = [];
    const enter2 = (name, above) => {
      ahead.push(walk.mark());
      if (!walk.keep(this.only("hold", name))) return;
      const verdicts = { isClear: this.judge(this.untriedSlots(name, above)), above };
      this.verdicts.set(name, verdicts);
      for (const child of children.get(name) ?? []) ahead.push(() => enter2(child, verdicts));
    };
    for (const root2 of children.get(void 0) ?? []) ahead.push(() => enter2(root2, void 0));
    for (let step = ahead.pop(); step; step = ahead.pop()) step();
  }
  isClear(frame, slot) {
    const verdicts = this.verdicts.get(frame);
    return verdicts !== void 0 && (ALWAYS_ASKED.has(slot) || verdictOn(slot, verdicts) === true);
  }
  /** Those that its first parent has are tried already. */
  untriedSlots(name, above) {
    const { kb } = this;
    const givers = new Set(kb.parentsOf(name).slice(1));
    for (const giver of givers) for (const parent of kb.parentsOf(giver)) givers.add(parent);
    const slots = new Set([name, ...givers].flatMap((giver) => kb.ruledSlotsOf(giver)));
    return [...slots].filter((slot) => verdictOn(slot, above) === void 0);
  }
  /** Slots that are clear apart may not be so together. Then those that come first stay clear, so it tries both ways round. */
  judge(slots) {
    const keepAll = (order) => order.filter((slot) => !this.walk.keep(this.only("ask", slot)));
    const goBack = this.walk.mark();
    let doubtful = keepAll(slots);
    if (doubtful.length > 1) {
      goBack();
      const others2 = keepAll([...doubtful, ...slots.filter((slot) => !doubtful.includes(slot))]);
      if (others2.length > doubtful.length) goBack();
      doubtful = others2.length > doubtful.length ? keepAll(slots) : others2;
    }
    return new Map(slots.map((slot) => [slot, !doubtful.includes(slot)]));
  }
  only(kind, name) {
    const exits = new Exits();
    exits.link(this.nodes.of(kind, name));
    return exits;
  }
};
function verdictOn(slot, verdicts) {
  for (let each = verdicts; each; each = each.above) {
    const verdict = each.isClear.get(slot);
    if (verdict !== void 0) return verdict;
  }
  return void 0;
}

// src/km/reach/consequences.ts
var Consequences = class {
  constructor(nodes, kb, scanner, changes) {
    this.nodes = nodes;
    this.kb = kb;
    this.scanner = scanner;
    this.changes = changes;
  }
  of({ about: about2 }) {
    const exits = new Exits();
    if (about2 === void 0) return exits;
    const { kind, name } = about2;
    if (kind === "hold") this.ofHolding(name, exits);
    else if (kind === "ask") this.ofAsking(name, exits);
    else if (kind === "compute") this.ofComputing(name, exits);
    else if (kind === "slotsFrom") this.ofTakingSlotsFrom(name, exits);
    else if (kind === "search") this.ofSearching(name, exits);
    else this.ofListing(name, kind, exits);
    return exits;
  }
  ofHolding(name, exits) {
    const { nodes, kb, scanner } = this;
    const { cells, listed } = kb.frame(name);
    const change = this.changes.byName.get(name);
    if (change && this.isMetAtOnce(name, change)) return exits.meetChange();
    for (const { slot } of change?.cells ?? NONE) exits.meetChangeIf(nodes.of("ask", slot));
    scanner.scanAll([...listed, ...kb.framesIn(name)], void 0, exits);
    exits.linkIf(nodes.of("ask", W.inverse), (more) => {
      if (kb.hasFrame(kb.inverseOf(name))) more.link(nodes.of("hold", kb.inverseOf(name)));
    });
    const isReadUnasked = this.testForUnaskedReads(name);
    for (const cell of cells) {
      const { slot, values: values3, facet, situation } = cell;
      if (situation !== W.Global) exits.link(nodes.of("hold", situation));
      if (isReadUnasked(cell)) exits.link(nodes.of("ask", slot));
      exits.linkIf(nodes.of("ask", slot), (more) => {
        scanner.scanAll(values3, void 0, more);
        if (slot === W.eagerSlots) for (const value of values3) scanner.slotNames.askAll(value, void 0, more);
      });
      const isLinkedBack = facet === "own" && !name.isAnonymous && !values3.some((value) => value instanceof List);
      exits.linkIf(
        this.nodes.slotsFromAny,
        (more) => scanner.scanStored(slot, values3, void 0, more, { isLinkedBack })
      );
    }
  }
  ofAsking(slot, exits) {
    const { nodes, kb } = this;
    const inverse = kb.inverseOf(slot);
    if (this.changes.byName.has(slot) || this.changes.byName.has(inverse)) return exits.meetChange();
    this.scanner.scanAll(kb.facts(slot, W.instanceOf), void 0, exits);
    if (kb.facts(slot, AGGREGATION_FUNCTION2).length > 0) exits.link(nodes.of("hold", slot));
    if (kb.isCompared(inverse)) exits.link(nodes.of("ask", inverse));
    const related = SLOT_RELATIONS.flatMap((relation) => kb.facts(slot, relation)).filter(isFrame);
    for (const each of [...related, ...IMPLIED_SLOTS.get(slot) ?? NONE]) exits.link(nodes.of("ask", each));
  }
  ofComputing(slot, exits) {
    const { nodes } = this;
    if (DESCENDING_SLOTS.has(slot)) return exits.meetChange();
    exits.link(nodes.of("ask", slot));
    if (DECLARING_SLOTS.has(slot)) exits.meetChangeIf(nodes.computedWrite);
    else exits.linkIf(nodes.computedWrite, (more) => more.meetChangeIf(nodes.of("slotsFrom", slot)));
  }
  ofTakingSlotsFrom(slot, exits) {
    exits.link(this.nodes.slotsFromAny);
    for (const each of this.kb.facts(slot, W.subslots).filter(isFrame)) exits.link(this.nodes.of("slotsFrom", each));
  }
  ofListing(className, kind, exits) {
    const { nodes, kb, scanner } = this;
    const aspects = this.changes.byName.get(className)?.aspects ?? 0;
    const hasUnlisted = className === W.Thing || kind === "askListed" && BUILT_IN_CLASSES.has(className);
    if (hasUnlisted || aspects & (Aspect.standing | Aspect.allBelow)) return exits.meetChange();
    for (const subclass of kb.subclassesOf(className)) exits.link(nodes.of(kind, subclass));
    const instances = kb.frame(className).cells.flatMap(({ slot, values: values3 }) => slot === W.instances ? values3 : NONE);
    if (kind === "list") scanner.scanAll(instances, void 0, exits);
    else for (const instance of instances) scanner.slotNames.askAll(instance, void 0, exits);
  }
  ofSearching(className, exits) {
    const altersClasses = ({ aspects, cells }) => (aspects & Aspect.standing) !== 0 || cells.some(({ slot }) => slot === W.instanceOf || slot === W.superclasses);
    if ([...this.changes.byName.values()].some(altersClasses)) return exits.meetChange();
    this.scanner.scanAll([className, ...this.kb.candidatesInContext(className)], void 0, exits);
  }
  /** Unifying, cloning and classifying go through a frame's slots without being given their names. */
  testForUnaskedReads(name) {
    const { kb } = this;
    const stores = (slot) => kb.facts(name, slot).length > 0;
    const isParticipant = stores(W.participantOf);
    const isDefined = this.isDefined(name);
    const isInstance2 = name.isAnonymous || stores(W.instanceOf) && ![W.superclasses, W.domain, W.range].some(stores);
    return ({ slot, facet, situation, values: values3 }) => {
      if (isParticipant || situation !== W.Global) return true;
      if (facet === "member") return isDefined || PLAIN_SLOTS.has(slot);
      if (facet !== "own") return true;
      return kb.isCompared(slot) || constraintsIn(values3).length > 0 || isInstance2 && !PLAIN_SLOTS.has(slot);
    };
  }
  /** Whether having the frame's name is enough to meet the change, whatever slots are read. */
  isMetAtOnce(name, { aspects, cells }) {
    if (aspects & (Aspect.standing | Aspect.allFacts | Aspect.allDefinition)) return true;
    const isPlaced = [W.superclasses, W.instanceOf].some((slot) => this.kb.facts(name, slot).length > 0);
    if (!isPlaced && aspects & (Aspect.allRules | Aspect.allBelow)) return true;
    if ((aspects & Aspect.allRules) === 0) return false;
    return this.isDefined(name) || cells.some(({ slot, aspect }) => aspect === Aspect.rules && PLAIN_SLOTS.has(slot));
  }
  isDefined(name) {
    return this.kb.frame(name).cells.some(({ facet }) => facet === "memberDefinition");
  }
};

// src/km/reach/scope.ts
var PLACEHOLDERS2 = new WordSet("Self SubSelf It It2 TheValue TheValues TheSituation");
function isPlaceholder(term) {
  return term instanceof Sym && (term.isVariable || PLACEHOLDERS2.has(term));
}
function bindingOf(variable2, scope) {
  let found;
  for (let each = scope; each; each = each.outer) if (each.variable === variable2) found = each;
  return found;
}
function binderOf({ form: form3, tokens }, parts, outer) {
  if (QUANTIFIER_FORMS.has(form3)) {
    if (tokens[1] === "name") return { source: 1, inner: { variable: parts[0], source: parts[1], outer } };
    const variable3 = form3.pattern.includes("2") ? W.It2 : W.It;
    return { source: 0, inner: { variable: variable3, source: parts[0], outer } };
  }
  const [first] = parts;
  if (!form3.pattern.startsWith("<expr> and ") || !(first instanceof List) || first.items.length !== 3) return void 0;
  const [variable2, operator, source] = first.items;
  const binds = operator === W.equate && isVariable2(variable2) && !isVariable2(source);
  return binds ? { source: 0, inner: { variable: variable2, source, outer } } : void 0;
}
function isVariable2(term) {
  return term instanceof Sym && term.isVariable;
}

// src/km/reach/kb-text.ts
var NO_FRAME = { standing: void 0, cells: NONE, listed: NONE };
var ANY_NUMBER = new WordSet("N-to-N 1-to-N");
var ANY_NUMBER_BACK = new WordSet("N-to-N N-to-1");
var KbText = class {
  constructor(km, contents, changes) {
    this.km = km;
    this.contents = contents;
    this.changes = changes;
    /** The slots for which some class has a constraint, in either version. */
    this.constrainedSlots = /* @__PURE__ */ new Set();
    this.bySituation = /* @__PURE__ */ new Map();
    this.inverses = new NameTable();
    this.operators = new Set(km.state.infixOperators.map(headOf));
    for (const [name, { cells }] of contents.frames) {
      for (const cell of cells) {
        if (isRule(cell) && constraintsIn(cell.values).length > 0) this.constrainedSlots.add(cell.slot);
        if (cell.situation !== W.Global) this.framesIn(cell.situation).push(name);
      }
    }
    for (const { cells } of changes.byName.values()) {
      for (const { slot } of cells) this.constrainedSlots.add(slot);
    }
  }
  /** In either version. */
  hasFrame(name) {
    return this.contents.frames.has(name) || this.changes.byName.has(name);
  }
  frame(name) {
    return this.contents.frames.get(name) ?? NO_FRAME;
  }
  /** What the frame itself stores in the global situation. */
  facts(name, slot) {
    return this.frame(name).cells.find((cell) => cell.slot === slot && cell.facet === "own")?.values ?? NONE;
  }
  namedFrames() {
    return [...this.contents.frames.keys()].filter((name) => !name.isAnonymous);
  }
  /** Its superclasses and its classes. */
  parentsOf(name) {
    const parents = [...this.facts(name, W.superclasses), ...this.facts(name, W.instanceOf)].filter(isFrame);
    return parents.length > 0 || name === W.Thing ? parents : [W.Thing];
  }
  subclassesOf(className) {
    const builtIn = [...BUILT_IN_SUPERCLASS].flatMap(([name, parent]) => parent === className ? [name] : []);
    return [...this.facts(className, W.subclasses).filter(isFrame), ...builtIn];
  }
  /** The frames in the context that are of the class, or whose classes have to be worked out. */
  candidatesInContext(className) {
    this.context ??= this.contextByClass();
    return [...this.context.values()].flatMap(
      ({ lineage, frames }) => lineage?.has(className) ?? true ? frames : []
    );
  }
  contextByClass() {
    const byClass = /* @__PURE__ */ new Map();
    for (const name of this.contents.context.filter(isFrame)) {
      const stated = this.frame(name).cells.flatMap(
        ({ slot, facet, values: values3 }) => slot === W.instanceOf && facet.startsWith("own") ? values3 : NONE
      );
      for (const each of stated.length > 0 ? stated : [builtInClassOf(name) ?? W.Thing]) {
        const kin = byClass.get(each) ?? { lineage: isFrame(each) ? this.lineageOf(each) : void 0, frames: [] };
        kin.frames.push(name);
        byClass.set(each, kin);
      }
    }
    return byClass;
  }
  lineageOf(className) {
    const lineage = /* @__PURE__ */ new Set([className, W.Thing]);
    for (const name of lineage) {
      for (const above of [...this.facts(name, W.superclasses), BUILT_IN_SUPERCLASS.get(name)].filter(isFrame))
        lineage.add(above);
    }
    return lineage;
  }
  /** Those that the class itself gives to its instances, by a rule or by a prototype. */
  ruledSlotsOf(className) {
    const { cells, listed } = this.frame(className);
    const ofPrototypes = listed.filter(isFrame).flatMap((root2) => root2.isAnonymous ? this.frame(root2).cells : NONE);
    return [...cells.filter(isRule), ...ofPrototypes].map(({ slot }) => slot).filter((slot) => !PLAIN_SLOTS.has(slot));
  }
  /** Those of which something holds there. */
  framesIn(situation) {
    const frames = this.bySituation.get(situation) ?? [];
    this.bySituation.set(situation, frames);
    return frames;
  }
  inverseOf(slot) {
    let inverse = this.inverses.get(slot);
    if (inverse === void 0) {
      const [declared] = this.facts(slot, W.inverse);
      inverse = BUILT_IN_INVERSES.get(slot) ?? (declared instanceof Sym ? declared : usualInverse(slot));
      this.inverses.set(slot, inverse);
    }
    return inverse;
  }
  /** Whether unifying two frames may evaluate the slot, although only one of them has values on it. */
  isCompared(slot) {
    if (PLAIN_SLOTS.has(slot)) return SINGLE_VALUED_SLOTS.has(slot);
    if (this.constrainedSlots.has(slot) || SINGLE_VALUED_SLOTS.has(slot)) return true;
    if (BUILT_IN_SLOTS.has(slot)) return false;
    return !ANY_NUMBER.has(this.km.state.defaultCardinality) || this.facts(slot, W.cardinality).some((value) => !ANY_NUMBER.has(value)) || this.facts(this.inverseOf(slot), W.cardinality).some((value) => !ANY_NUMBER_BACK.has(value));
  }
  hasNewStanding(name) {
    return ((this.changes.byName.get(name)?.aspects ?? 0) & Aspect.standing) !== 0;
  }
  isOperator(word) {
    return this.operators.has(word);
  }
  /** For a list of no form: its operator may be the KB's own, or a variable's value may be the word that it lacks. */
  mayGetForm({ items }) {
    const isOpen = (item) => isPlaceholder(item) && item !== W.Self;
    return items.length > 1 && (isOpen(items[0]) || isOpen(items[1]) || this.isOperator(items[1]));
  }
  isLispFunction(name) {
    return this.km.lisp.isDefined(name);
  }
};
function isRule({ facet }) {
  return facet === "member" || facet === "memberDefinition";
}

// src/km/reach/lisp-escapes.ts
var QUERIES = new WordSet("KM KM0 KM-INT KM-UNIQUE KM-UNIQUE0 KM-UNIQUE-INT");
var LAMBDA3 = new WordSet("LAMBDA");
var CONSTANTS3 = new WordSet("T");
var HARMLESS2 = new WordSet(`IF WHEN UNLESS AND OR NOT NULL PROGN EQ EQL EQUAL = /= < <= > >= + - * / ABS MIN MAX
  FIRST SECOND THIRD NTH LENGTH ATOM LISTP CONSP SYMBOLP NUMBERP STRINGP
  STRING STRING= STRING-UPCASE STRING-DOWNCASE CHAR SUBSEQ`);
var ITEM_OF_LIST = /^CA[AD]{0,3}R$/;
function textInEscape(code2, isDefined) {
  const bare = plain(code2);
  if (bare instanceof Sym) return isDefined(bare) ? void 0 : [];
  if (!(bare instanceof List && LAMBDA3.has(bare.items[0]) && bare.items[1] instanceof List)) return void 0;
  const parameters = bare.items[1].items;
  const texts = [];
  const isConfined = (form3) => {
    if (form3 instanceof Sym) return form3.isKeyword || CONSTANTS3.has(form3) || parameters.includes(form3);
    if (!(form3 instanceof List) || form3 === NIL) return true;
    const [operator, ...operands] = form3.items;
    if (operator === QUOTE) texts.push(...operands);
    else if (!(operator instanceof Sym) || QUERIES.has(operator) && !isQuoted(operands[0])) return false;
    else if (isDefined(operator) && !HARMLESS2.has(operator) && !ITEM_OF_LIST.test(operator.name) && !QUERIES.has(operator))
      return false;
    return operator === QUOTE || operands.every(isConfined);
  };
  return parameters.every((each) => each instanceof Sym) && bare.items.slice(2).every(isConfined) ? texts : void 0;
}

// src/km/reach/parse.ts
function parse(expression) {
  const entry = FORMS.find(expression);
  if (entry === void 0) return void 0;
  const fixed = entry.tokens.filter((token) => typeof token === "string");
  const parts = partsOf(entry, expression.items);
  if (entry.rest !== "chain") return { entry, parts, roles: parts.map((_, i) => fixed[i] ?? entry.rest) };
  const [first, ...rest] = parts;
  if (rest.length === 1) return { entry, parts, roles: [fixed[0], fixed[0]] };
  return { entry, parts: [first, list(rest)], roles: [fixed[0], "expr"] };
}

// src/km/reach/slot-names.ts
var SELECTING_SLOTS = new WordSet("first second third fourth fifth last elements inverse");
var VALUELESS2 = /^(must-be-a|mustnt-be-a|<>|excluded-values|constraint|set-constraint|at-most|no-inheritance)/;
var GATHERING = /^(<expr> (or|&|append) |<exprs> && |:(set|seq|bag|pair|default) |the[123] of |reverse )/;
var SlotNames = class {
  constructor(nodes, kb) {
    this.nodes = nodes;
    this.kb = kb;
  }
  /** Adds that every name in the expression's values, at any depth, may be asked. */
  askAll(expression, scope, exits) {
    if (expression instanceof Sym) this.askName(expression, scope, exits);
    if (!(expression instanceof List) || expression === NIL) return;
    const parsed = parse(expression);
    if (parsed) this.askValuesOf(parsed, scope, exits);
    else if (expression.items.length === 1) this.askAll(expression.items[0], scope, exits);
    else if (this.kb.mayGetForm(expression)) exits.meetChange();
    else if (expression.items.length === 2) this.askValuesOfSlot(expression.items.toReversed(), scope, exits);
  }
  askName(name, scope, exits) {
    const binding = bindingOf(name, scope);
    if (binding) this.askAll(binding.source, binding.outer, exits);
    else if (isPlaceholder(name) || name.isAnonymous) exits.meetChange();
    else for (const slot of [name, this.kb.inverseOf(name)]) exits.link(this.nodes.of("compute", slot));
  }
  askValuesOf({ entry, parts, roles }, scope, exits) {
    const { pattern } = entry.form;
    const binder2 = binderOf(entry, parts, scope);
    const last = parts[parts.length - 1];
    if (VALUELESS2.test(pattern)) return;
    if (pattern === "the <slot> of <expr>") this.askValuesOfSlot(parts, scope, exits);
    else if (pattern === "the <class> <slot> of <expr>") this.askInstancesOf(parts[0], exits);
    else if (/^(forall|<expr> and )/.test(pattern)) this.askAll(last, binder2?.inner ?? scope, exits);
    else if (binder2 && QUANTIFIER_FORMS.has(entry.form) && !pattern.includes("must")) {
      this.askAll(parts[binder2.source], scope, exits);
    } else if (pattern.startsWith("if ")) for (const branch of parts.slice(1)) this.askAll(branch, scope, exits);
    else if (GATHERING.test(pattern)) {
      const operands = parts.flatMap((part, i) => roles[i] === "exprs" && part instanceof List ? part.items : [part]);
      for (const operand of operands) this.askAll(operand, scope, exits);
    } else exits.meetChange();
  }
  askValuesOfSlot([slot, frames], scope, exits) {
    if (SELECTING_SLOTS.has(slot)) this.askAll(frames, scope, exits);
    else if (LISTING_SLOTS.has(slot)) this.askInstancesOf(frames, exits);
    else if (!isFrame(slot) || isPlaceholder(slot) || BUILT_IN_SLOTS.has(slot)) exits.meetChange();
    else exits.link(this.nodes.of("slotsFrom", slot));
  }
  askInstancesOf(className, exits) {
    const isNamed = isFrame(className) && !isPlaceholder(className) && className !== W.star;
    if (isNamed) exits.link(this.nodes.of("askListed", className));
    else exits.meetChange();
  }
};

// src/km/reach/scanner.ts
var ONLY_COMPARED = /* @__PURE__ */ new Map([
  ["<expr> = <expr>", [0, 1]],
  ["<expr> /= <expr>", [0, 1]],
  ["<expr> includes <expr>", [0, 1]],
  ["<expr> isa <expr>", [1]],
  ["<expr> subsumes <expr>", [0]],
  ["the <class> <slot> of <expr>", [0]]
]);
var Scanner = class {
  constructor(nodes, kb) {
    this.nodes = nodes;
    this.kb = kb;
    this.slotNames = new SlotNames(nodes, kb);
  }
  scanAll(expressions, scope, exits) {
    for (const expression of expressions) this.scan(expression, scope, exits);
  }
  /** For values that may be stored on a slot: that matters further if its values, or its inverse's, are taken for slots. */
  scanStored(slot, values3, scope, exits, { isLinkedBack = false }) {
    exits.linkIf(this.nodes.of("slotsFrom", slot), (more) => {
      for (const value of values3) this.slotNames.askAll(value, scope, more);
    });
    if (!isLinkedBack && !values3.every(isNothing))
      exits.meetChangeIf(this.nodes.of("slotsFrom", this.kb.inverseOf(slot)));
  }
  scan(expression, scope, exits) {
    if (expression instanceof Sym && !isPlaceholder(expression)) exits.link(this.nodes.of("hold", expression));
    if (!(expression instanceof List) || expression === NIL) return;
    if (expression.items[0] === FUNCTION) return this.scanLisp(expression.items[1], scope, exits);
    const parsed = parse(expression);
    if (parsed === void 0) this.scanFormless(expression, scope, exits);
    else if (CONFINED_FORMS.has(parsed.entry.form)) this.scanForm(parsed, scope, exits);
    else exits.meetChange();
  }
  scanForm({ entry, parts, roles }, scope, exits) {
    const { form: form3, tokens } = entry;
    if (tokens[0] === W.triple) return this.scanTriple(parts, scope, exits);
    if (form3.pattern.startsWith("set-filter ")) return this.scanLisp(parts[0], scope, exits);
    if (form3.pattern === "the <slot> of <expr>" && this.scanListing(parts, exits)) return;
    if (/^(every|the|thelast) <class>$/.test(form3.pattern)) return this.scanSearch(parts[0], exits);
    if (ACTION_FORMS.has(form3)) {
      exits.link(this.nodes.action);
      for (const slot of ACTION_SLOTS.members) exits.link(this.nodes.of("ask", slot));
    }
    const binder2 = binderOf(entry, parts, scope);
    for (const [i, part] of parts.entries()) {
      const here = binder2 && i > binder2.source ? binder2.inner : scope;
      if (ONLY_COMPARED.get(form3.pattern)?.includes(i) && part instanceof Sym && !this.kb.hasNewStanding(part))
        continue;
      if (roles[i] === "slot") this.scanSlot(part, here, exits);
      else if (roles[i] === "filler") this.scanFiller(part, here, exits);
      else if (roles[i] === "exprs" && part instanceof List) this.scanAll(part.items, here, exits);
      else this.scan(part, here, exits);
    }
  }
  /** `(the all-instances of Class)`, with the class written out. Gives false for anything else. */
  scanListing([slot, className], exits) {
    if (!LISTING_SLOTS.has(slot) || !isFrame(slot) || !isFrame(className) || isPlaceholder(className)) return false;
    exits.link(this.nodes.of("ask", slot));
    exits.link(this.nodes.of("hold", className));
    exits.link(this.nodes.of("list", className));
    return true;
  }
  scanSearch(className, exits) {
    if (isFrame(className) && !isPlaceholder(className)) exits.link(this.nodes.of("search", className));
    else exits.meetChange();
  }
  scanSlot(slot, scope, exits) {
    if (slot instanceof Sym && !isPlaceholder(slot)) {
      if (DESCENDING_SLOTS.has(slot)) exits.meetChange();
      else exits.link(this.nodes.of("ask", slot));
    } else if (slot instanceof List && operatorOf(slot) === W.star) {
      this.scanSlot(slot.items[0], scope, exits);
    } else {
      this.scan(slot, scope, exits);
      this.slotNames.askAll(slot, scope, exits);
    }
  }
  scanFiller(filler, scope, exits) {
    const [slot, values3] = filler instanceof List ? filler.items : [];
    if (slot === void 0 || values3 === void 0) return exits.meetChange();
    const written2 = values3 instanceof List ? values3.items : [values3];
    this.scanAll(written2, scope, exits);
    this.scanWrite(slot, written2, scope, exits);
  }
  scanWrite(slot, values3, scope, exits) {
    this.scanSlot(slot, scope, exits);
    if (DECLARING_SLOTS.has(slot)) exits.meetChange();
    else if (slot instanceof Sym && !isPlaceholder(slot)) this.scanStored(slot, values3, scope, exits, {});
    else exits.link(this.nodes.computedWrite);
  }
  scanTriple([frame, slot, value], scope, exits) {
    this.scanAll([frame, slot, value], scope, exits);
    exits.linkIf(this.nodes.action, (more) => {
      if (this.kb.isOperator(slot)) more.meetChange();
      this.scanWrite(slot, [value], scope, more);
      if (isFrame(slot)) more.link(this.nodes.of("ask", this.kb.inverseOf(slot)));
    });
  }
  /** Extra parentheses, an operator of the KB's Lisp, the short path `(frame slot)`, or an error. */
  scanFormless(expression, scope, exits) {
    const { items } = expression;
    this.scanAll(items, scope, exits);
    if (this.kb.mayGetForm(expression)) exits.meetChange();
    else if (items.length === 2 && items[1] instanceof Sym) this.scanSlot(items[1], scope, exits);
  }
  scanLisp(code2, scope, exits) {
    const texts = textInEscape(isHeaded(code2, FUNCTION) ? code2.items[1] : code2, (name) => this.kb.isLispFunction(name));
    if (texts === void 0) exits.meetChange();
    else this.scanAll(texts.map(liftNotes), scope, exits);
  }
};

// src/km/reach/walk.ts
var Walk = class {
  constructor(exitsOf) {
    this.exitsOf = exitsOf;
    this.reached = [];
    /** The key of each passage that has been left waiting, in order. */
    this.keys = [];
    this.hasMetChange = false;
  }
  /** Keeps the work, and gives true, unless with all that has been kept it can meet a change. */
  keep(work) {
    const { reached } = this;
    const goBack = this.mark();
    let next = reached.length;
    this.hasMetChange = false;
    this.follow(work);
    for (; next < reached.length && !this.hasMetChange; next++) {
      const node = reached[next];
      node.exits ??= this.exitsOf(node);
      this.follow(node.exits);
      for (let i = 0; i < node.waiting.length; i++) this.follow(node.waiting[i].exits);
    }
    if (this.hasMetChange) goBack();
    return !this.hasMetChange;
  }
  /** Gives a function that forgets all that is kept from now on, and says whether that was anything. */
  mark() {
    const { reached, keys } = this;
    const nodeCount = reached.length;
    const keyCount = keys.length;
    return () => {
      const hasKept = reached.length > nodeCount || keys.length > keyCount;
      for (let i = nodeCount; i < reached.length; i++) reached[i].isReached = false;
      for (let i = keyCount; i < keys.length; i++) keys[i].waiting.pop();
      reached.length = nodeCount;
      keys.length = keyCount;
      return hasKept;
    };
  }
  follow({ links, passages, meetsChange }) {
    if (meetsChange) this.hasMetChange = true;
    for (let i = 0; i < links.length; i++) {
      const node = links[i];
      if (node.isReached) continue;
      node.isReached = true;
      this.reached.push(node);
    }
    for (let i = 0; i < passages.length && !this.hasMetChange; i++) {
      const passage = passages[i];
      if (passage.key.isReached) {
        this.follow(passage.exits);
      } else {
        passage.key.waiting.push(passage);
        this.keys.push(passage.key);
      }
    }
  }
};

// src/km/reach/reach.ts
var Reach = class {
  /** `km` holds `contents`, and `changes` lead from those to another KB. */
  constructor(km, contents, changes) {
    this.nodes = new Nodes();
    this.kb = new KbText(km, contents, changes);
    this.scanner = new Scanner(this.nodes, this.kb);
    const consequences = new Consequences(this.nodes, this.kb, this.scanner, changes);
    this.walk = new Walk((node) => consequences.of(node));
    const { situation, prototype, visibleTheories } = km.state;
    const always = this.evaluating([...ALWAYS_HELD.members, situation, prototype, ...visibleTheories]);
    for (const slot of ALWAYS_ASKED.members) always.link(this.nodes.of("ask", slot));
    this.isAlwaysMet = isBeyondText(km, changes) || !this.walk.keep(always);
    this.startAfresh = this.walk.mark();
  }
  /** Whether evaluating these forms in turn, on the loaded KB, can meet a change. */
  canMeet(forms) {
    if (this.isAlwaysMet) return true;
    const work = this.evaluating(forms.map(liftNotes));
    if (this.walk.keep(work)) return false;
    return !this.startAfresh() || !this.walk.keep(work);
  }
  /** The same for asking the slot of the frame, or of a new instance of it, in a new situation. It is quicker for many. */
  canMeetAt(frame, slot) {
    if (this.isAlwaysMet) return true;
    if (this.clearance === void 0) this.startAfresh();
    this.clearance ??= new Clearance(this.nodes, this.kb, this.walk);
    return !this.clearance.isClear(frame, slot);
  }
  evaluating(expressions) {
    const exits = new Exits();
    this.scanner.scanAll(expressions, void 0, exits);
    return exits;
  }
};
function isBeyondText({ state, taxonomy: taxonomy2 }, { byName: byName2, other }) {
  const checksSlots = state.checksSlots || state.checksKb || state.coercesSlots;
  if (other === "settings" || state.linearPaths || checksSlots) return true;
  const isPlace = (name) => name === W.Theory || taxonomy2.isSubclass(name, W.Situation);
  return [...byName2].some(
    ([name, { aspects }]) => aspects & Aspect.lisp || aspects & Aspect.allBelow && isPlace(name)
  );
}

// src/km/engine.ts
var SHAPE_ERRORS = /* @__PURE__ */ new Set(["malformed", "unknown-form", "reserved-word"]);
var EmbeddedEngine = class {
  constructor(host, { takesShortcuts = true }) {
    this.marks = /* @__PURE__ */ new WeakMap();
    this.readLog = new ReadLog();
    this.km = new Evaluator(host);
    this.km.store.takesShortcuts = takesShortcuts;
    this.kb = viewOf(this.km);
    this.declarations = new SlotDeclarations(this.km);
  }
  /** Runs one request from outside, and gives the error that it ended with or was told to carry on from. */
  attempt(place2, request) {
    const { km } = this;
    km.place = place2;
    km.output = "";
    km.passedError = void 0;
    km.sandbox.depth = 0;
    try {
      request();
      return km.passedError;
    } catch (thrown) {
      return recover(km, thrown, 0);
    }
  }
  load(source, reading) {
    const { km } = this;
    const problems = [];
    km.loadReporter = {
      problem: (problem) => problems.push(problem),
      failure: (form3, error2) => {
        if (!this.declarations.wasReported(error2)) problems.push(...this.explain(form3, error2));
      },
      loaded: (factsBefore) => problems.push(...this.declarations.check(factsBefore))
    };
    const error = this.attempt({ source, offset: 0 }, () => loadSource(km, source, { reading }));
    km.loadReporter = void 0;
    km.finishFile();
    return error ? [...problems, error.toProblem()] : problems;
  }
  /** For a badly shaped form, every mistake in it with its fix. Otherwise the error itself. */
  explain(form3, error) {
    const mistakes = SHAPE_ERRORS.has(error.code) ? diagnoseForm(form3, this.context()) : NONE;
    return mistakes.length > 0 ? [...mistakes] : [error.toProblem(form3.span)];
  }
  /** An expression that is no form gets the fix that lint would give. */
  problemOf(error) {
    const { span } = error.details;
    const fix = error.code === "unknown-form" && span ? fixAt(span, this.context()) : void 0;
    return { ...error.toProblem(), ...fix && { fix } };
  }
  context() {
    const { state } = this.km;
    return {
      isSlot: (name) => this.kb.isUsedAsSlot(name),
      isOperator: (name) => state.infixOperators.some((entry) => headOf(entry) === name),
      linearPaths: state.linearPaths
    };
  }
  loadLisp(source) {
    let problems = [];
    const error = this.attempt({ source, offset: 0 }, () => {
      problems = this.km.lisp.load(source, (span) => {
        this.km.place = span;
      });
    });
    this.km.finishFile();
    return error ? [...problems, error.toProblem()] : problems;
  }
  evaluate(form3, { span, inFile } = {}) {
    const { km } = this;
    let values3 = NONE;
    const error = this.attempt(span ?? (form3 instanceof List ? form3.span : void 0), () => {
      values3 = (inFile ? evaluateTopLevel(km, form3) : evaluateAtPrompt(km, form3)).map(plain);
    });
    const isCommand = form3 instanceof List && (FORMS.find(form3)?.form.isCommand ?? false);
    return { values: values3, error: error && this.problemOf(error), output: km.output, isCommand };
  }
  describes(description, value) {
    const { km } = this;
    let fits2 = false;
    const error = km.store.journal.tentatively(
      () => this.attempt(description instanceof List ? description.span : void 0, () => {
        km.meter.startForm();
        fits2 = matches(km, km.store.resolve(value), km.store.resolve(liftNotes(description)));
      })
    );
    return { fits: fits2, error: error && this.problemOf(error) };
  }
  define(name, procedure) {
    const { journal } = this.km.store;
    journal.withHistory(false, () => journal.setEntry(this.km.sandbox.procedures, sym(name), procedure));
  }
  checkpoint() {
    const mark = this.km.store.journal.mark();
    const checkpoint = { depth: mark.depth };
    this.marks.set(checkpoint, mark);
    return checkpoint;
  }
  rollback(checkpoint) {
    const mark = this.marks.get(checkpoint);
    if (mark === void 0) throw new TypeError("This checkpoint was not taken from this engine.");
    this.km.store.journal.rollback(mark);
    this.km.unclassified = [];
  }
  tentatively(work) {
    const { km } = this;
    const { unclassified } = km;
    try {
      return km.meter.uncounted(() => km.store.journal.tentatively(work));
    } finally {
      km.unclassified = unclassified;
    }
  }
  setBudget(budget) {
    this.km.meter.start(budget);
  }
  get stepsTaken() {
    return this.km.meter.stepsTaken;
  }
  observe(observer) {
    this.km.observer = observer;
  }
  track(work) {
    const { store: store2 } = this.km;
    if (store2.reads !== void 0) throw new TypeError("Work is being tracked already.");
    store2.reads = this.readLog;
    this.readLog.start(store2.tick());
    try {
      return { result: work(), reads: this.readLog.reads() };
    } finally {
      store2.reads = void 0;
    }
  }
  contents() {
    return contentsOf(this.km);
  }
  reachOf(contents, changes) {
    return new Reach(this.km, contents, changes);
  }
  patchFrom(before, names2) {
    return patchFrom(this.km, before, names2);
  }
  applyPatch(patch) {
    applyPatch(this.km, patch);
  }
};
function createEngine(host = {}, options = {}) {
  return new EmbeddedEngine(host, options);
}

export {
  groupBy,
  Sym,
  sym,
  Ratio,
  Float,
  List,
  NIL,
  list,
  isNumber,
  itemsOf,
  nameOf,
  startsWith,
  QUOTE,
  sameTerm,
  isError,
  isLimit,
  KmError,
  placeAt,
  plain,
  BUILT_IN_SLOTS,
  BUILT_IN_CLASSES,
  joinReads,
  hasReadLisp,
  isConstraint,
  toDouble,
  single,
  subtract,
  absolute,
  compareNumbers,
  withinTolerance,
  parseNumber,
  formatNumber,
  printTerm,
  show,
  verbNamed,
  givesValues,
  textIn,
  textWith,
  rangeOf,
  itemSpans,
  itemSpan,
  NO_CHANGES,
  changesBetween,
  nearestName,
  NameIndex,
  precedenceOf,
  groupsLeft,
  Source,
  readForms,
  readTerm,
  isIncomplete,
  allowancesIn,
  allowanceFor,
  unusedAllowanceWarning,
  untilNil,
  readAll,
  kmVariables,
  isSetting,
  parseForm,
  hasOwnMeaning,
  isReservedWord,
  Item,
  brief,
  slotPropertyProblem,
  walkForm,
  ANY_PROPERTY,
  referencesIn,
  builtInLispNames,
  createEngine,
  decodeText,
  isBinary,
  encodeText
};
