import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  BUILT_IN_SLOTS,
  Float,
  INVALID_SPEC,
  KmError,
  List,
  MAX_PARTS,
  NIL,
  QUOTE,
  Source,
  SpecError,
  Sym,
  __commonJS,
  __toESM,
  absolute,
  compareNumbers,
  createEngine,
  decodeText,
  encodeText,
  formatNumber,
  isError,
  isNumber,
  list,
  nearestName,
  printTerm,
  readForms,
  sameTerm,
  single,
  startsWith,
  subtract,
  sym,
  toDouble,
  walkForm,
  withinTolerance
} from "./plain-chunk-DDHKHGRH.js";

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path, { windows } = {}) => {
      const segs = path.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants2 = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants2;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants2.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal = normalizeSimpleBranch(branch);
        if (literal && literal.length === 1) {
          safeChars.push(literal);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants2.globChars(opts.windows);
      const EXTGLOB_CHARS = constants2.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal;
          open.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix = POSIX_REGEX_SOURCE[rest2];
                if (posix) {
                  prev.value = pre + posix;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup2 = prev && prev.value === "(";
          if (!isGroup2 && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants2.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan = require_scan();
    var parse = require_parse();
    var utils = require_utils();
    var constants2 = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch2 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch2(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix = opts.windows;
      const regex = isState ? picomatch2.compileRe(glob, options) : picomatch2.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch2.test(input, regex, options, { glob, posix });
        const result = { glob, state, regex, posix, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch2.test = (input, regex, options, { glob, posix } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch2.matchBase(input, regex, options, posix);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch2.matchBase = (input, glob, options, posix = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch2.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse(pattern, { ...options, fastpaths: false });
    };
    picomatch2.scan = (input, options) => scan(input, options);
    picomatch2.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch2.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch2.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse(input, options);
      }
      return picomatch2.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch2.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch2.constants = constants2;
    module.exports = picomatch2;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch2(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch2, pico);
    module.exports = picomatch2;
  }
});

// src/report/github.ts
import { appendFileSync, statSync } from "node:fs";

// src/report/annotations.ts
import { isAbsolute, relative, resolve, sep } from "node:path";

// src/common/group-by.ts
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group2 = groups.get(key);
    if (group2) group2.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

// src/common/repository-root.ts
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
function repositoryRoot() {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (folder === dirname(folder)) break;
  }
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace && existsSync(workspace) ? realpathSync(workspace) : process.cwd();
}

// src/common/counted.ts
function counted(count, noun, plural = `${noun}s`) {
  return `${count} ${count === 1 ? noun : plural}`;
}

// src/common/unicode-escape.ts
function unicodeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

// src/report/terminal.ts
function styleWith(paint2) {
  return {
    bold: paint2(1, 22),
    dim: paint2(2, 22),
    red: paint2(31, 39),
    green: paint2(32, 39),
    yellow: paint2(33, 39),
    cyan: paint2(36, 39)
  };
}
var plain = styleWith(() => (text) => text);
var coloured = styleWith((on, off) => (text) => `\x1B[${on}m${text}\x1B[${off}m`);
var unsafe = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
function withoutWorkflowCommands(text) {
  return text.replaceAll("##[", "##\\[").replace(/^([^\S\r\n]*):(?=:)/gm, "$1\\:");
}
function printable(text) {
  return withoutWorkflowCommands(splitLines(text).join(" ").replaceAll("	", " ").replace(unsafe, unicodeEscape));
}
function printableLines(text) {
  return splitLines(text.trimEnd()).map(printable);
}
function splitLines(text) {
  return text.split(/\r\n?|\n/);
}
function indent(lines, by = 2) {
  return lines.map((line) => line && " ".repeat(by) + line);
}

// src/report/wording.ts
function placeText({ file, line, column }) {
  return [file, line, column].filter((part) => part !== void 0).join(":");
}
function messageWithFix({ message, fix }) {
  if (fix === void 0) return message;
  return `${message}${/[.?!]$/.test(message) ? "" : "."} ${fix}`;
}
function clip(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}

// src/report/pretty-problems.ts
var EXCERPT_WIDTH = 110;
var MOST_BLOCKS = 500;
var MOST_PLACES = 100;
var THE_REST = "--reporter json lists them all";
function groupRepeats(problems) {
  const keyOf = ({ severity, code, message, fix, related }) => JSON.stringify([severity, code, message, fix, related]);
  return [...groupBy(problems, keyOf).values()];
}
function prettyProblems(problems, style) {
  const groups = groupRepeats(problems);
  const rank = ([{ severity }]) => Number(severity !== "error");
  const hidden = new Set(groups.toSorted((a, b) => rank(a) - rank(b)).slice(MOST_BLOCKS));
  const blocks = groups.filter((group2) => !hidden.has(group2)).map((group2) => groupLines(group2, style));
  if (hidden.size === 0) return blocks;
  return [...blocks, [`Not shown: ${problemTally([...hidden].flat())}. ${THE_REST}.`]];
}
function groupLines([first, ...repeats], style) {
  const places = repeats.slice(0, MOST_PLACES).map((repeat) => `also at ${printable(placeText(repeat))}`);
  const more = repeats.length - places.length;
  if (more > 0) places.push(`and at ${counted(more, "more place")}: ${THE_REST}`);
  return [...prettyProblem(first, style), ...places.map((place) => style.dim(`  ${place}`))];
}
function prettyProblem(problem, style) {
  const { severity, code, fix, related = [] } = problem;
  const place = placeText(problem);
  const label = (severity === "error" ? style.red : style.yellow)(`${severity}[${code}]`);
  const [headline, ...more] = printableLines(problem.message);
  return [
    `${place && `${style.bold(printable(place))}: `}${label}: ${headline}`,
    ...indent([
      ...more,
      ...excerptLines(problem, style),
      ...related.map((each) => printable([placeText(each), each.note].filter(Boolean).join(": "))),
      ...fix === void 0 ? [] : printableLines(`fix: ${fix}`).map(style.cyan)
    ])
  ];
}
function excerptLines({ excerpt, line }, style) {
  if (excerpt === void 0) return [];
  const start = excerpt.caret < EXCERPT_WIDTH - 20 ? 0 : excerpt.caret - 40;
  const before = (start > 0 ? "\u2026" : "") + excerpt.text.slice(start, excerpt.caret);
  const text = clip(before + excerpt.text.slice(excerpt.caret), EXCERPT_WIDTH);
  const number = String(line ?? "");
  return [
    `${style.dim(`${number} |`)} ${printable(text)}`,
    `${style.dim(`${" ".repeat(number.length)} |`)} ${" ".repeat(printable(before).length)}${style.red("^")}`
  ];
}
function countProblems(problems) {
  const errors = problems.filter(isError).length;
  return { errors, warnings: problems.length - errors };
}
function problemTally(problems) {
  const { errors, warnings } = countProblems(problems);
  return `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
}

// src/report/annotations.ts
var MOST_SHOWN = 10;
var LONGEST_MESSAGE = 4e3;
function problemAnnotation(problem) {
  const { severity: level, file, line, column, code } = problem;
  return { level, file, line, column, title: code, message: prettyProblem(problem, plain).join("\n") };
}
function annotationCommands(annotations) {
  const root = repositoryRoot();
  return [...groupBy(annotations, ({ level }) => level).values()].flatMap(withinCap).map((annotation) => `${command(annotation, root)}
`).join("");
}
function withinCap(annotations) {
  if (annotations.length <= MOST_SHOWN) return annotations;
  const shown2 = annotations.slice(0, MOST_SHOWN - 1);
  const last = annotations[shown2.length];
  const more = `\u2026 and ${annotations.length - MOST_SHOWN} more: see the step summary or the log.`;
  return [...shown2, { ...last, message: `${clip(last.message, LONGEST_MESSAGE / 2)}

${more}` }];
}
function command({ level, file, line, column, title, message }, root) {
  const path = file && relative(root, resolve(file)).replaceAll(sep, "/");
  const inRepository = path && !path.startsWith("../") && !isAbsolute(path);
  const properties = Object.entries({ ...inRepository && { file: path, line, col: column }, title: clip(title, 200) }).filter(([, value]) => value !== void 0).map(([name, value]) => `${name}=${escapeCommand(printable(String(value)), /[%:,]/g)}`);
  const text = clip(printableLines(message).join("\n"), LONGEST_MESSAGE);
  return `::${level} ${properties.join(",")}::${escapeCommand(text, /[%\n]/g)}`;
}
function escapeCommand(text, special) {
  return text.replace(special, encodeURIComponent);
}

// src/report/markdown.ts
function markdownText(text) {
  return escapeHtml(printable(text)).replace(/[\\*_[\]|~$]/g, "\\$&");
}
function markdownCode(text) {
  return `<code>${markdownText(text)}</code>`;
}
function markdownBlock(lines) {
  return `<pre lang="diff">
${lines.map((line) => escapeHtml(printable(line))).join("\n")}
</pre>`;
}
var entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "`": "&#96;" };
function escapeHtml(text) {
  return text.replace(/[&<>`]/g, (character) => entities[character]);
}

// src/report/step-summary.ts
var RESERVE = 200;
var SHORTEST_DETAILS = 100;
function stepSummary(sections, limit) {
  const room = limit - RESERVE;
  if (room < 0) return "";
  let share = sections.reduce((longest, { lines = [] }) => Math.max(longest, lines.join("\n").length), 0);
  let texts2;
  do {
    texts2 = sections.map((section) => sectionText(section, share));
    if (Buffer.byteLength(texts2.join("")) <= room) return texts2.join("");
    share = Math.min(room, Math.floor(share / 2));
  } while (share >= SHORTEST_DETAILS);
  let used = 0;
  const kept = texts2.filter((text) => {
    used += Buffer.byteLength(text);
    return used <= room;
  });
  return `${kept.join("")}\u2026 and ${sections.length - kept.length} more, for which there is no room here: see the log.

`;
}
function sectionText({ markdown, lines = [] }, share) {
  if (lines.length === 0) return `${markdown}

`;
  return `${markdown}

${markdownBlock(clip(lines.join("\n"), share).split("\n"))}

`;
}

// src/report/github.ts
var SUMMARY_BYTES = 1024 * 1024;
function publishToGitHub(output, reports) {
  output.write(annotationCommands(reports.flatMap(({ annotations }) => annotations)));
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const sections = reports.flatMap(({ summary }) => summary);
  appendFileSync(file, stepSummary(sections, SUMMARY_BYTES - used));
}
function problemSections(problems) {
  return prettyProblems(problems, plain).map((lines, index) => ({
    markdown: index === 0 ? "### Problems" : "",
    lines
  }));
}

// src/report/failures.ts
var todoPassedNote = "This test passes now, so its todo mark can go.";
function failuresOf({ file, line, name: test, error, steps }) {
  const failures = steps.flatMap(
    ({ line: line2, query, failure }) => failure ? [{ ...failure, file, line: line2, test, query }] : []
  );
  return error ? [{ kind: "error", message: error.message, error, file, line, test }, ...failures] : failures;
}
function foldedFailures({ tests, problems }) {
  const failures = tests.filter(({ status }) => status === "failed").flatMap(failuresOf);
  const groups = groupBy(failures, (each) => each.query === void 0 ? `${each.file}
${each.message}` : each);
  const shown2 = new Set(problems.map(placeText));
  return [...groups.values()].map(([first, ...rest]) => {
    const test = rest.length === 0 ? first.test : `${first.test}, and ${counted(rest.length, "other test")}`;
    const cause = first.query === void 0 && first.error && placeText(first.error);
    if (!cause || !shown2.has(cause)) return { ...first, test };
    return { ...first, test, error: void 0, message: `Not run, because of the error at ${cause}.` };
  });
}

// src/report/pretty-diff.ts
var CONTEXT = 3;
function prettyDiff(diff, style) {
  const blocks = [];
  let folded = [];
  const flush = () => {
    if (folded.length > 1) blocks.push([style.dim(`  \u2026 ${folded.length} more, the same`)]);
    else if (folded.length === 1) blocks.push(diffLine(folded[0], style));
    folded = [];
  };
  missingFirst(diff).forEach((line, index) => {
    const nearby = diff.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1);
    if (nearby.every(({ kind }) => kind === "same")) {
      folded.push(line);
    } else {
      flush();
      blocks.push(diffLine(line, style));
    }
  });
  flush();
  return blocks.flat();
}
function missingFirst(diff) {
  let run = 0;
  const runs = groupBy(diff, ({ kind }) => kind === "same" ? ++run : run + 0.5);
  return [...runs.values()].flatMap(
    (lines) => lines.sort((a, b) => Number(b.kind === "missing") - Number(a.kind === "missing"))
  );
}
function diffLine({ kind, text }, style) {
  return printableLines(text).map((line) => {
    if (kind === "missing") return style.red(`- ${line}`);
    return kind === "unexpected" ? style.green(`+ ${line}`) : `  ${line}`;
  });
}

// src/report/pretty-failure.ts
var SOURCES_SHOWN = 10;
var sourceHeadings = {
  gave: "Rules that gave the unexpected values:",
  tried: "Rules that were tried:"
};
function failureDetails(failure, style) {
  const { query, message, error, sources = [] } = failure;
  return [
    ...query === void 0 ? [] : queryLines(query, style),
    ...error && message.includes(error.message) ? [] : printableLines(message),
    ...error ? prettyProblem(error, style) : [],
    ...answerLines(failure, style),
    ...sourceLines(sources, "gave", style),
    ...sourceLines(sources, "tried", style)
  ];
}
function prettyFailure(failure, style) {
  const label = failure.kind === "needs-lisp" ? style.yellow("NEEDS-LISP") : style.red("FAIL");
  return [heading(label, failure, style), ...indent(failureDetails(failure, style))];
}
function prettyUpdate(label, update, style) {
  const diff = update.diff.length > 0 ? update.diff : [{ kind: "unexpected", text: update.after }];
  return [
    heading(style.cyan(label), update, style),
    ...indent([...queryLines(update.query, style), ...prettyDiff(diff, style)])
  ];
}
function heading(label, { file, line, test }, style) {
  return `${label} ${style.bold(printable(placeText({ file, line })))} ${printable(test)}`;
}
function queryLines(query, style) {
  const [first, ...rest] = printableLines(query);
  return [`${style.dim("KM>")} ${first}`, ...indent(rest, 4)];
}
function answerLines({ diff, expected, actual }, style) {
  if (diff?.some(({ kind }) => kind !== "same")) return prettyDiff(diff, style);
  return [
    ...expected === void 0 ? [] : printableLines(`expected: ${expected}`),
    ...actual === void 0 ? [] : printableLines(`actual:   ${actual}`)
  ];
}
function sourceLines(sources, role, style) {
  const all = sources.filter((source) => source.role === role);
  if (all.length === 0) return [];
  const lines = all.slice(0, SOURCES_SHOWN).map(({ file, line, rule }) => `${printable(placeText({ file, line }))} ${style.dim(printable(clip(rule, 100)))}`);
  if (all.length > SOURCES_SHOWN) lines.push(`and ${all.length - SOURCES_SHOWN} more`);
  return [sourceHeadings[role], ...indent(lines)];
}

// src/report/run-summary.ts
function testTally(tests) {
  const byStatus = groupBy(tests, ({ status }) => status);
  return ["passed", "failed", "skipped", "todo"].filter((status) => status === "passed" || byStatus.has(status)).map((status) => `${byStatus.get(status)?.length ?? 0} ${status}`).join(", ");
}
function runTally({ tests, problems, updates, bailed }) {
  return [
    `${counted(tests.length, "test")}: ${testTally(tests)}`,
    problems.length > 0 && problemTally(problems),
    updates.length > 0 && `${counted(updates.length, "answer")} written`,
    bailed && "stopped at the first failure"
  ].filter(Boolean).join("; ");
}
function runNotes({ tests, coverageSummary }) {
  const coverage = coverageSummary ? printableLines(coverageSummary.table) : [];
  return [missingLisp(tests), passingTodos(tests), coverage].filter((lines) => lines.length > 0);
}
function missingLisp(tests) {
  const calls = tests.flatMap((test) => {
    const names = new Set(failuresOf(test).flatMap(({ error }) => error?.lispName ?? []));
    return [...names];
  });
  if (calls.length === 0) return [];
  const lines = [...groupBy(calls, (name) => name)].sort(([, a], [, b]) => b.length - a.length).map(([name, uses]) => printable(`${name}: ${counted(uses.length, "test")}`));
  return [
    "needs-lisp: nothing defines these functions. Name a .lisp file that does as part of the KB.",
    ...indent(lines)
  ];
}
function passingTodos(tests) {
  const lines = tests.filter((test) => test.todoPassed).map((test) => printable(`${placeText(test)} ${test.name}`));
  return lines.length === 0 ? [] : ["These tests pass now, so their todo marks can go:", ...indent(lines)];
}

// src/report/github-run.ts
function githubRun(report) {
  const { problems, tests, exitCode } = report;
  const failures = foldedFailures(report);
  return {
    annotations: [
      ...problems.map(problemAnnotation),
      ...failures.map(failureAnnotation),
      ...tests.filter(({ todoPassed }) => todoPassed).map(todoAnnotation)
    ],
    summary: [
      { markdown: `## ${exitCode === 0 ? "\u2705" : "\u274C"} km-test

${runTally(report)}` },
      ...runNotes(report).map((lines) => ({ markdown: "", lines })),
      ...problemSections(problems),
      ...failures.map(failureSection)
    ]
  };
}
function failureAnnotation(failure) {
  const { file, line, test } = failure;
  return { level: "error", file, line, title: test, message: failureDetails(failure, plain).join("\n") };
}
function todoAnnotation({ file, line, name }) {
  return { level: "notice", file, line, title: name, message: todoPassedNote };
}
function failureSection(failure) {
  return {
    markdown: `### ${markdownCode(placeText(failure))} ${markdownText(clip(failure.test, 200))}`,
    lines: failureDetails(failure, plain)
  };
}

// src/report/json.ts
function jsonText(value, indentation = 0) {
  return JSON.stringify(value, null, indentation).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|(?<=##)\[/g,
    unicodeEscape
  );
}
function writeJson(output, fields) {
  output.write(`${jsonText({ version: 1, ...fields }, 2)}
`);
}
function problemJson(problem) {
  const { file, line, column, severity, code, related } = problem;
  return { file, line, column, severity, code, message: messageWithFix(problem), related };
}

// src/report/json-run.ts
function jsonRun({ summary, tests, problems, updates, coverageSummary }) {
  return {
    summary,
    tests: tests.map(testJson),
    problems: problems.map(problemJson),
    updates: updates.length === 0 ? void 0 : updates.map((update) => ({ ...update, diff: void 0 })),
    coverage: coverageSummary && { rules: coverageSummary.rules, covered: coverageSummary.covered }
  };
}
function testJson({ file, line, name, status, reason, todoPassed, error, steps }) {
  return { file, line, name, status, reason, todoPassed, error: error && errorText(error), steps: steps.map(stepJson) };
}
function stepJson({ line, query, status, expected, actual, failure }) {
  return { line, query, status, ...failure ? failureJson(failure) : { expected, actual } };
}
function failureJson({ message, expected, actual, error, sources }) {
  return {
    message,
    expected,
    actual,
    error: error && errorText(error),
    sources: sources?.map(({ file, line, role, rule }) => ({ file, line, role, rule }))
  };
}
function errorText(error) {
  const at = (place) => place && ` (${place})`;
  return [
    `${error.code}: ${messageWithFix(error)}${at(placeText(error))}`,
    ...(error.related ?? []).map((each) => `${each.note}${at(placeText(each))}`)
  ].join("\n");
}

// src/report/junit-xml.ts
function junitXml(cases) {
  const suites = [...groupBy(cases, ({ file }) => file)].flatMap(([file, members]) => {
    const uniqueName = nameKeeper();
    return [
      `  <testsuite${attributes({ name: file, ...totals(members) })}>`,
      ...members.map((member) => testcase(member, uniqueName(member.name))),
      "  </testsuite>"
    ];
  });
  const root = `<testsuites${attributes({ name: "km-test", ...totals(cases) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, "</testsuites>", ""].join("\n");
}
function problemCase(problem) {
  const { file = "km-test", line, severity, code, message } = problem;
  const lines = prettyProblem(problem, plain);
  return {
    file,
    line,
    name: `${placeText(problem)} ${code}`.trim(),
    outcome: severity === "error" ? { element: "error", type: code, message, lines } : { element: "system-out", lines }
  };
}
function nameKeeper() {
  const lastCopy = /* @__PURE__ */ new Map();
  return (text) => {
    const name = printable(text);
    let unique = name;
    let copy = lastCopy.get(name) ?? 1;
    while (lastCopy.has(unique)) unique = `${name} (${++copy})`;
    lastCopy.set(unique, 1).set(name, copy);
    return unique;
  };
}
function testcase({ file, line, seconds = 0, outcome }, name) {
  const start = `    <testcase${attributes({ name, classname: file, file, line, time: seconds.toFixed(3) })}`;
  if (outcome === void 0) return `${start}/>`;
  const { element, type, message, lines = [] } = outcome;
  const body = lines.map(escapeXml).join("\n");
  return `${start}>
      <${element}${attributes({ message, type })}>${body}</${element}>
    </testcase>`;
}
function totals(cases) {
  const count = (element) => cases.filter(({ outcome }) => outcome?.element === element).length;
  return {
    tests: cases.length,
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
    time: cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3)
  };
}
function attributes(values) {
  return Object.entries(values).map(([name, value]) => value === void 0 ? "" : ` ${name}="${escapeXml(String(value))}"`).join("");
}
var entities2 = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
function escapeXml(text) {
  return printable(text).replace(/[&<>"]/g, (character) => entities2[character]);
}

// src/report/junit-run.ts
function junitRun({ problems, tests }) {
  return [
    ...problems.filter(isError).map(problemCase),
    ...tests.map((test) => ({ ...test, outcome: outcomeOf(test) }))
  ];
}
function outcomeOf(test) {
  const { status, reason, todoPassed } = test;
  if (status === "passed") return void 0;
  if (status === "skipped") return { element: "skipped", message: reason };
  if (todoPassed) return { element: "system-out", lines: [todoPassedNote] };
  if (status === "todo") return { element: "skipped", message: reason ? `todo: ${reason}` : "todo" };
  const failures = failuresOf(test);
  const [{ kind, message, error }] = failures;
  return {
    element: kind === "error" || kind === "needs-lisp" ? "error" : "failure",
    type: error?.code ?? kind,
    message,
    lines: failures.flatMap((failure) => prettyFailure(failure, plain))
  };
}

// src/report/output.ts
var reporterNames = ["pretty", "tap", "json", "junit", "github"];
function writeBlocks(output, blocks) {
  const texts2 = blocks.filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}
`);
  output.write(texts2.join("\n"));
}

// src/report/pretty-run.ts
function prettyRun(output) {
  const { style } = output;
  let current = [];
  function finishFile() {
    const mark = current.some(({ status }) => status === "failed") ? style.red("\u2717") : style.green("\u2713");
    output.write(`${mark} ${printable(suiteOf(current[0]))} ${style.dim(`(${testTally(current)})`)}
`);
    current = [];
  }
  return {
    test(test) {
      if (current.length > 0 && suiteOf(current[0]) !== suiteOf(test)) finishFile();
      current.push(test);
    },
    end(report) {
      if (current.length > 0) {
        finishFile();
        output.write("\n");
      }
      const paint2 = report.exitCode === 0 ? style.green : style.red;
      const tally = `${paint2(runTally(report))} ${style.dim(`(${report.seconds.toFixed(2)} s)`)}`;
      writeBlocks(output, [
        ...report.updates.map((update) => prettyUpdate("UPDATED", update, style)),
        ...prettyProblems(report.problems, style),
        ...foldedFailures(report).map((failure) => prettyFailure(failure, style)),
        ...runNotes(report),
        report.tests.length === 0 && report.exitCode === 2 ? [] : [tally]
      ]);
    }
  };
}
function suiteOf({ spec, file }) {
  return spec ?? file;
}

// src/report/tap-writer.ts
var LONGEST_QUOTED = 1e4;
var TapBlock = class {
  constructor(lines) {
    this.lines = lines;
  }
};
var TapWriter = class {
  constructor(output) {
    this.output = output;
    this.count = 0;
    output.write("TAP version 13\n");
  }
  point({ ok, name, directive, reason, diagnostics }) {
    const mark = directive ? ` # ${directive}${reason ? ` ${escapeTap(reason)}` : ""}` : "";
    const yaml = diagnostics ? ["---", ...yamlLines(diagnostics), "..."].map(nested) : [];
    this.write([`${ok ? "ok" : "not ok"} ${++this.count} - ${escapeTap(name)}${mark}`, ...yaml]);
  }
  /** An error is a failed point, so that a reader fails the run as km-test does. A warning is a comment. */
  problem(problem) {
    const lines = prettyProblem(problem, plain);
    if (problem.severity === "warning") return this.comment(lines);
    const excerpt = problem.excerpt && new TapBlock(lines);
    this.point({ ok: false, name: lines[0], diagnostics: { ...problemJson(problem), excerpt } });
  }
  comment(lines) {
    this.write(lines.map((line) => `# ${printable(line).replace(/^Subtest/, " $&")}`.trimEnd()));
  }
  end() {
    this.write([`1..${this.count}`]);
  }
  bailOut(reason) {
    this.write([`Bail out! ${escapeTap(reason)}`]);
  }
  write(lines) {
    this.output.write(`${lines.join("\n")}
`);
  }
};
function escapeTap(text) {
  return text.trim().replace(/\{$/, unicodeEscape).split("#").map(printable).join("#").replace(/[\\#]/g, "\\$&");
}
function nested(line) {
  return `  ${line}`;
}
function yamlLines(fields) {
  return Object.entries(fields).flatMap(([key, value]) => {
    if (value === void 0) return [];
    if (value instanceof TapBlock) return blockLines(key, value.lines);
    if (Array.isArray(value)) return value.length === 0 ? [] : [`${key}:`, ...value.flatMap(itemLines).map(nested)];
    if (typeof value === "object" && value !== null) return [`${key}:`, ...yamlLines(value).map(nested)];
    const text = jsonText(value);
    return typeof value === "string" && text.length > LONGEST_QUOTED ? blockLines(key, printableLines(value.trimStart())) : [`${key}: ${text}`];
  });
}
function blockLines(key, lines) {
  return [`${key}: |`, ...lines.map(nested)];
}
function itemLines(item) {
  const [first, ...rest] = yamlLines(item);
  return [`- ${first}`, ...rest.map(nested)];
}

// src/report/tap-run.ts
function tapRun(output) {
  const tap = new TapWriter(output);
  let file;
  return {
    problem: (problem) => tap.problem(problem),
    test(test) {
      if (test.file !== file) tap.comment([test.file]);
      file = test.file;
      tap.point(testPoint(test));
    },
    end(report) {
      const updates = report.updates.map((update) => prettyUpdate("UPDATED", update, plain));
      tap.comment([...updates, ...runNotes(report), runTally(report)].flat());
      if (report.bailed) tap.bailOut("--bail stops at the first failure");
      else tap.end();
    }
  };
}
function testPoint(test) {
  const { name, status, reason } = test;
  if (status === "skipped") return { ok: true, name, directive: "SKIP", reason };
  if (status === "todo") return { ok: test.todoPassed === true, name, directive: "TODO", reason };
  if (status === "passed") return { ok: true, name };
  const failures = failuresOf(test).map(failureDiagnostics);
  return { ok: false, name, diagnostics: { file: test.file, line: test.line, failures } };
}
function failureDiagnostics(failure) {
  const { query, diff } = failure;
  return {
    at: placeText(failure),
    query,
    ...failureJson(failure),
    diff: diff && new TapBlock(["--- expected", "+++ actual", ...prettyDiff(diff, plain)])
  };
}

// src/report/run-reporters.ts
var runReporters = {
  pretty: prettyRun,
  tap: tapRun,
  json: (output) => ({ end: (report) => writeJson(output, jsonRun(report)) }),
  junit: (output) => ({ end: (report) => output.write(junitXml(junitRun(report))) }),
  github: (output) => ({ end: (report) => publishToGitHub(output, [githubRun(report)]) })
};

// src/run/find-suites.ts
import { basename, join as join3, resolve as resolve3 } from "node:path";

// src/run/expand-paths.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
import { realpathSync as realpathSync3 } from "node:fs";
import { resolve as resolve2 } from "node:path";

// src/run/files.ts
import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync as realpathSync2,
  statSync as statSync2
} from "node:fs";
import { join as join2, relative as relative2, sep as sep2 } from "node:path";
var MAX_KB_FILE_MB = 64;
var SCRATCH = Buffer.allocUnsafeSlow(1 << 16);
var REASONS = {
  ENOENT: "it does not exist",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its symbolic links form a loop"
};
function displayPath(path, cwd) {
  const isInside = path.startsWith(cwd) && path[cwd.length] === sep2;
  return (isInside ? path.slice(cwd.length + 1) : relative2(cwd, path)).replaceAll(sep2, "/") || ".";
}
function stat(path) {
  try {
    return statSync2(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function readBytes(path, cwd, maxMb = MAX_KB_FILE_MB) {
  const bytes = readBriefly(path, cwd, maxMb);
  return bytes.buffer === SCRATCH.buffer ? Buffer.from(bytes) : bytes;
}
function readSource(path, cwd) {
  return new Source(displayPath(path, cwd), decodeText(readBriefly(path, cwd, MAX_KB_FILE_MB)).text);
}
function readBriefly(path, cwd, maxMb) {
  const refusal2 = (reason) => `Cannot read ${displayPath(path, cwd)}: ${reason}.`;
  let descriptor;
  try {
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const length = readStart(descriptor);
    if (length > 0 && length < SCRATCH.length) return SCRATCH.subarray(0, length);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new KmError("file", refusal2("it is not a regular file"));
    if (stats.size > maxMb * 2 ** 20) {
      throw new KmError("size-limit", refusal2(`it is larger than ${maxMb} MB`), {
        fix: "Split it into smaller files."
      });
    }
    return readFileSync(descriptor);
  } catch (error) {
    throw error instanceof KmError ? error : new KmError("file", refusal2(reasonFor(error)));
  } finally {
    if (descriptor !== void 0) closeSync(descriptor);
  }
}
function readStart(descriptor) {
  try {
    return readSync(descriptor, SCRATCH, 0, SCRATCH.length, 0);
  } catch {
    return 0;
  }
}
function unreadable(error, path, cwd) {
  if (!(error instanceof KmError)) throw error;
  return { ...error.toProblem(), file: displayPath(path, cwd) };
}
function reasonFor(error) {
  const { code = "", message } = error;
  return REASONS[code] ?? message;
}
function filesUnder(folder, isWanted) {
  const files = [];
  const entered = /* @__PURE__ */ new Set();
  const enter = (path) => {
    try {
      const real = realpathSync2.native(path);
      if (entered.has(real)) return;
      entered.add(real);
      const prefix = join2(path, sep2);
      for (const entry of readdirSync(path, { withFileTypes: true })) {
        if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
        const child = prefix + entry.name;
        const isFolder = entry.isSymbolicLink() ? stat(child)?.isDirectory() : entry.isDirectory();
        if (isFolder) enter(child);
        else if (isWanted(child)) files.push(child);
      }
    } catch {
      files.push(path);
    }
  };
  enter(folder);
  return inByteOrder(files);
}
function inByteOrder(paths) {
  const keyed = paths.map((path) => ({ path, key: Buffer.from(path.replaceAll(sep2, "/")).toString("latin1") }));
  return keyed.sort((a, b) => a.key < b.key ? -1 : 1).map(({ path }) => path);
}

// src/run/expand-paths.ts
function expandPaths(patterns, base, wanted) {
  const found = patterns.map((pattern) => ({ pattern, ...expand(pattern, base, wanted) }));
  const files = found.flatMap((each) => each.files);
  return {
    files: patterns.length > 1 ? withoutRepeats(files) : files,
    roots: found.map(({ root }) => root),
    missing: found.filter((each) => each.files.length === 0).map(({ pattern }) => pattern)
  };
}
function expand(pattern, base, wanted) {
  const portable = pattern.replaceAll("\\", "/");
  for (const spelling of /* @__PURE__ */ new Set([pattern, portable, portable.normalize("NFC"), portable.normalize("NFD")])) {
    const root2 = resolve2(base, spelling);
    const stats = spelling === "" ? void 0 : stat(root2);
    if (stats) return { root: root2, files: stats.isDirectory() ? filesUnder(root2, (path) => wanted.inFolder(path)) : [root2] };
  }
  const segments = portable.replace(/\/$/, "").split("/");
  const folderOf = (count) => resolve2(base, [...segments.slice(0, count), "."].join("/"));
  const plain2 = segments.findIndex((_, index) => !stat(folderOf(index + 1))?.isDirectory());
  const glob = segments.slice(plain2).join("/");
  if (!/[*?[{]/.test(glob)) return { root: resolve2(base, portable), files: [] };
  const root = folderOf(plain2);
  const matches = (0, import_picomatch.default)(glob, { nonegate: true });
  const isWanted = (path) => {
    const parts = displayPath(path, root).split("/");
    const isInMatch = () => parts.some((_, depth) => depth > 0 && matches(parts.slice(0, depth).join("/")));
    return wanted.inGlob(path) && matches(parts.join("/")) || wanted.inFolder(path) && isInMatch();
  };
  return { root, files: filesUnder(root, isWanted) };
}
function withoutRepeats(files) {
  const byIdentity = /* @__PURE__ */ new Map();
  for (const file of files) {
    const identity = stat(file) ? realpathSync3.native(file) : file;
    if (!byIdentity.has(identity)) byIdentity.set(identity, file);
  }
  return [...byIdentity.values()];
}

// src/run/find-suites.ts
var SUITE_NAMES = "*.spec.yaml, *.spec.yml, *.test.km or test-suite.km";
function findSuites(paths, cwd) {
  const fallback = stat(join3(cwd, "specs"))?.isDirectory() ? "specs" : ".";
  const { files, missing } = expandPaths(paths.length > 0 ? paths : [fallback], cwd, {
    inFolder: (path) => /\.(spec\.ya?ml|test\.km)$/.test(path) || basename(path) === "test-suite.km",
    inGlob: isSuite
  });
  const problems = [
    // A folder with no suites is no mistake while another path gives some.
    ...missing.filter((path) => !stat(resolve3(cwd, path))).map((path) => refusal(`Nothing was found at ${path}.`, "Check the path.")),
    ...files.filter((path) => !isSuite(path)).map((path) => refusal(`${displayPath(path, cwd)} is not a spec.`, "Name a .yaml, .yml or .km file."))
  ];
  return { files: files.filter(isSuite), problems };
}
function isSuite(path) {
  return /\.(ya?ml|km)$/i.test(path);
}
function refusal(message, fix) {
  return { severity: "error", code: "file", message, fix };
}

// src/run/run-specs.ts
import { resolve as resolve5 } from "node:path";

// src/run/kb-files.ts
function expandKb(patterns, base) {
  return expandPaths(patterns, base, {
    inFolder: (path) => path.endsWith(".km"),
    inGlob: (path) => path.endsWith(".km") || isLispFile(path)
  });
}
function isLispFile(path) {
  return path.endsWith(".lisp");
}
function missingKb(pattern) {
  return {
    severity: "error",
    code: "file",
    message: `No KB was found at ${pattern}.`,
    fix: "Name a file, a folder that holds .km files, or a glob that matches some."
  };
}

// src/run/rule-hits.ts
var RuleLog = class {
  constructor() {
    this.rules = /* @__PURE__ */ new Set();
    this.used = [];
    this.current = /* @__PURE__ */ new Set();
  }
  ruleUsed(rule) {
    this.current.add(rule);
  }
  /** With `counts` false, what the test used is dropped. */
  endTest(counts = true) {
    if (counts) for (const id of new Set(placesOf(this.current).map((place) => place.id))) this.used.push(id);
    this.current.clear();
  }
  /** These count towards the total. */
  declare(rules) {
    for (const rule of rules) this.rules.add(rule);
  }
};
function placesOf(rules) {
  return [...rules].flatMap(({ span, expression }) => {
    if (span === void 0) return [];
    const place = span.source.locate(span.offset);
    const atom = expression instanceof List ? "" : printTerm(expression);
    return { ...place, id: `${place.file}:${place.line}:${place.column}:${atom}` };
  });
}
var RuleTally = class {
  constructor() {
    this.places = /* @__PURE__ */ new Map();
    this.hits = /* @__PURE__ */ new Map();
  }
  add({ rules = [], rulesUsed = [] }) {
    for (const place of rules) this.places.set(place.id, place);
    for (const id of rulesUsed) this.hits.set(id, (this.hits.get(id) ?? 0) + 1);
  }
  totals() {
    return [...this.places.values()].sort((a, b) => byText(a.file, b.file) || a.line - b.line || a.column - b.column || byText(a.id, b.id)).map(({ id, ...place }) => ({ ...place, hits: this.hits.get(id) ?? 0 }));
  }
};
function byText(a, b) {
  return Number(a > b) - Number(a < b);
}

// src/run/task.ts
function testsOf(work) {
  if (work.kind === "km-suite") return work.wanted;
  return work.kind === "find-test-cases" ? [] : [work.test];
}

// src/run/verdict.ts
var LIMIT_CODES = /* @__PURE__ */ new Set(["timeout", "step-limit", "depth-limit", "interrupted"]);
function isLimit(error) {
  return error !== void 0 && LIMIT_CODES.has(error.code);
}
function errorFailure(error) {
  return { kind: error.code === "needs-lisp" ? "needs-lisp" : "error", message: error.message, error };
}
function stepResult(line, query, failure) {
  return failure ? { line, query, status: "failed", failure } : { line, query, status: "passed" };
}
function testResult(file, test, steps, seconds) {
  const { name, line, skip, todo } = test;
  const passed = steps.every(({ status }) => status === "passed");
  const mark = skip ?? todo;
  return {
    file,
    line,
    name,
    status: skip ? "skipped" : todo ? "todo" : passed ? "passed" : "failed",
    ...typeof mark === "string" && { reason: mark },
    ...todo && !skip && passed && { todoPassed: true },
    steps,
    seconds
  };
}
function failAll(file, work, error) {
  const tests = testsOf(work).map(({ name, line }) => {
    return { file, line, name, status: "failed", steps: [], error, seconds: 0 };
  });
  return { tests, problems: tests.length === 0 ? [error] : [] };
}
function secondsSince(start) {
  return (performance.now() - start) / 1e3;
}

// src/run/ledger.ts
var Ledger = class {
  constructor(options) {
    this.options = options;
    this.start = performance.now();
    this.tests = [];
    this.problems = /* @__PURE__ */ new Map();
    this.dependencies = /* @__PURE__ */ new Map();
    this.rules = new RuleTally();
    this.isRefused = false;
  }
  get hasProblems() {
    return [...this.problems.values()].some(isError);
  }
  addTest(test) {
    this.tests.push(test);
    this.options.onTest?.(test);
  }
  /** Suites that share a KB all meet its problems, which are reported once. */
  addProblem(problem) {
    const key = JSON.stringify([problem.file, problem.line, problem.column, problem.message]);
    if (this.problems.has(key)) return;
    this.problems.set(key, problem);
    this.options.onProblem?.(problem);
  }
  /** For a problem that keeps the run from being done as asked. */
  refuse(problem) {
    this.isRefused = true;
    this.addProblem(problem);
  }
  addDependencies(suite, paths) {
    const known = this.dependencies.get(suite) ?? /* @__PURE__ */ new Set([suite]);
    for (const path of paths) known.add(path);
    this.dependencies.set(suite, known);
  }
  /** All that a task found but its tests. */
  addFindings(suite, result) {
    for (const problem of result.problems ?? []) this.addProblem(problem);
    this.addDependencies(suite, result.filesRead ?? []);
    this.rules.add(result);
  }
  close(updates, planned) {
    const { tests } = this;
    const count = (status) => tests.filter((test) => test.status === status).length;
    const failed = count("failed");
    return {
      summary: { tests: tests.length, passed: count("passed"), failed, skipped: count("skipped"), todo: count("todo") },
      tests,
      problems: [...this.problems.values()],
      updates,
      ...this.options.coverage && { coverage: this.rules.totals() },
      dependencies: Object.fromEntries([...this.dependencies].map(([suite, paths]) => [suite, [...paths]])),
      bailed: tests.length < planned,
      seconds: secondsSince(this.start),
      exitCode: this.isRefused ? 2 : failed > 0 || this.hasProblems ? 1 : 0
    };
  }
};

// src/run/options.ts
var DEFAULT_TIMEOUT = 30;

// src/spec/km-suite.ts
import { basename as basename2 } from "node:path";
function parseKmSuite(source) {
  const forms = [];
  for (const form of readForms(source, (problem) => forms.push({ problem }))) forms.push(form);
  if (forms.length === 0) return [];
  const file = basename2(source.file);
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

// src/compare/names.ts
var NAME_IN_TEXT = /(?<![\p{L}\p{N}_*-])(_[^\s()"',;|]{0,200}?\d+)(?![\p{L}\p{N}_-])/u;
function isAnonymous(term) {
  return term instanceof Sym && term.isAnonymous;
}
function stemOf({ name }) {
  return withoutTrailingDigits(name.slice(1));
}
function withoutTrailingDigits(text) {
  let end = text.length;
  while (end > 0 && text[end - 1] >= "0" && text[end - 1] <= "9") end--;
  return text.slice(0, end);
}
function splitAtNames(text) {
  return text.includes("_") ? text.split(NAME_IN_TEXT) : [text];
}
function anonymousNames(terms, found = /* @__PURE__ */ new Set()) {
  for (const term of terms) {
    if (term instanceof List) anonymousNames(term.items, found);
    else if (isAnonymous(term)) found.add(term);
  }
  return found;
}

// src/compare/claims.ts
function classText(classes) {
  const names = classes.map(({ name }) => name).sort();
  return names.join("&").replace(/\|(?=#)|#(?=\|)/g, "$& ");
}
function traitsOf(instance, kb) {
  const tags = kb.tagsOf(instance).map((tag) => printTerm(tag, { readably: false }));
  if (tags.length > 1) tags.push(tags.join('" "'));
  return [`class ${classText(kb.classesOf(instance))}`, `stem ${stemOf(instance)}`, ...tags.map((tag) => `tag ${tag}`)];
}
function satisfies(traits, claims) {
  return claims.every((claim) => claim.some((trait) => traits.includes(trait)));
}
function stemClaim(label) {
  return classesInStem(label).map((name) => `class ${name}`);
}
function textClaim(label) {
  return [...stemClaim(label), `stem ${stemOf(label)}`];
}
function commentClaim(comment, kb) {
  const classes = classesInComment(comment);
  const isRedundant = (name) => classes.some((other) => other !== name && kb.isSubclass(other, name));
  const specific = classText(classes.filter((name) => !isRedundant(name)));
  return [`class ${specific}`, `class ${withoutArticle(comment)}`, `tag ${unquoted(comment)}`];
}
function isCoveredBy(value, label, comments, kb) {
  if (!(value instanceof Sym)) return false;
  const isA = (name) => kb.classesOf(value).some((direct) => kb.isSubclass(direct, name));
  if (comments.length === 0) return classesInStem(label).some((name) => isA(sym(name)));
  return comments.every(
    (comment) => classesInComment(comment).every(isA) || satisfies(traitsOf(value, kb), [commentClaim(comment, kb)])
  );
}
function classesInStem(label) {
  const stem = stemOf(label);
  const rest = stem.replace(/^(Proto|Some)(?=.)/, "");
  return rest === stem ? [stem] : [stem, rest];
}
function classesInComment(comment) {
  const names = withoutArticle(comment).split("&");
  return [...new Set(names.map((name) => sym(name.trim())))];
}
function withoutArticle(comment) {
  return unquoted(comment).replace(/^an? /, "");
}
function unquoted(comment) {
  return comment.trim().replace(/^"(.*)"$/s, "$1");
}

// src/compare/numbers.ts
var KM_TOLERANCE = 1e-4;
var KM_TOLERANCE_TERM = single(KM_TOLERANCE);
var SINGLE_PRECISION = 2 ** -22;
function sameNumber(a, b, tolerance) {
  if (tolerance === void 0) return withinTolerance(a, b, KM_TOLERANCE_TERM);
  if (tolerance === 0) return kindOf(a) === kindOf(b) && compareNumbers(a, b) === 0;
  if (!(a instanceof Float || b instanceof Float)) return toDouble(absolute(subtract(a, b))) <= tolerance;
  const [x, y] = [asWritten(a), asWritten(b)];
  return Math.abs(x - y) <= tolerance + Math.max(Math.abs(x), Math.abs(y)) * Number.EPSILON * 2;
}
function areClose(low, high, tolerance) {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const allowed = tolerance ?? KM_TOLERANCE * Math.min(1, size);
  return low === high || high - low <= allowed * 1.01 + size * SINGLE_PRECISION;
}
function kindOf(n) {
  if (n instanceof Float) return n.isDouble ? "double" : "single";
  return "exact";
}
function asWritten(n) {
  return n instanceof Float && !n.isDouble ? Number(formatNumber(n)) : toDouble(n);
}

// src/compare/compare-error.ts
var CompareError = class extends Error {
  constructor(code, message, fix) {
    super(message);
    this.code = code;
    this.fix = fix;
  }
};

// src/compare/shape.ts
var MAX_PARTS2 = 1e6;
var MAX_NESTING = 900;
var UNORDERED = [sym(":set"), sym(":bag")];
function isGroup(shape) {
  return "items" in shape;
}
function hasUnknowns(shape) {
  return isGroup(shape) ? shape.unknowns : shape.kind === "unknown";
}
function hasWildcards(shape) {
  return isGroup(shape) ? shape.wildcards : shape.kind === "wildcard";
}
function unknownsIn(shape, found = []) {
  if (shape.kind === "unknown") found.push(shape.unknown);
  else if (isGroup(shape) && shape.unknowns) for (const item of shape.items) unknownsIn(item, found);
  return found;
}
function constant(term, value = term) {
  if (isNumber(value)) return { kind: "number", term, colour: 0, value };
  const key = value instanceof Sym || typeof value === "string" ? value : `\0${printTerm(value)}`;
  return { kind: "constant", term, colour: 0, key };
}
function group(kind, term, items) {
  return { kind, term, colour: 0, items, unknowns: items.some(hasUnknowns), wildcards: items.some(hasWildcards) };
}
var ShapeBuilder = class {
  constructor(reading) {
    this.reading = reading;
    this.unknowns = /* @__PURE__ */ new Map();
    this.parts = 0;
  }
  build(term, depth = 0) {
    if (++this.parts > MAX_PARTS2) throw tooLarge(`has more than ${MAX_PARTS2.toLocaleString("en")} parts`);
    if (depth > MAX_NESTING) throw tooLarge(`is nested more than ${MAX_NESTING} deep`);
    if (term instanceof Sym && term.isAnonymous) return this.name(term, true);
    if (typeof term === "string") return this.text(term);
    if (!(term instanceof List)) return constant(term);
    const isSet = UNORDERED.includes(term.items[0]);
    const items = [];
    for (let index = isSet ? 1 : 0; index < term.items.length; index++) {
      items.push(this.build(term.items[index], depth + 1));
    }
    return group(isSet ? "set" : "list", term, items);
  }
  name(name, isValue) {
    const known = this.reading.known(name);
    if (known) return known;
    let unknown = this.unknowns.get(name);
    if (unknown === void 0) {
      unknown = { name, claims: [], traits: [], isValue, occurrences: 0, colour: 0 };
      this.unknowns.set(name, unknown);
    }
    unknown.isValue ||= isValue;
    unknown.occurrences++;
    return { kind: "unknown", term: name, colour: 0, unknown };
  }
  text(text) {
    const items = [];
    let pending = "";
    splitAtNames(text).forEach((part, index) => {
      if (index % 2 === 1 && this.reading.isName(sym(part))) {
        items.push(constant(pending), this.name(sym(part), false));
        pending = "";
      } else pending += part;
    });
    return items.length === 0 ? constant(text) : group("text", text, [...items, constant(pending)]);
  }
};
function tooLarge(how) {
  return new CompareError("size-limit", `The answer ${how}.`, "Check its count, or ask for a part of it.");
}

// src/compare/colours.ts
var REFINEMENT_BUDGET = 15e5;
function colourNumbers(shapes, tolerance) {
  const numbers = [];
  const collect = (shape) => {
    if (shape.kind === "number") numbers.push({ shape, value: toDouble(shape.value) });
    else if (isGroup(shape)) shape.items.forEach(collect);
  };
  shapes.forEach(collect);
  numbers.sort((a, b) => a.value - b.value || 0);
  let cluster = 0;
  numbers.forEach(({ shape, value }, index) => {
    if (index > 0 && !areClose(numbers[index - 1].value, value, tolerance)) cluster++;
    shape.colour = mix(1, cluster);
  });
}
function colourUnknowns(labels, instances) {
  const parents = /* @__PURE__ */ new Map();
  const root = (trait) => {
    let top = trait;
    for (let up = parents.get(top); up !== void 0 && up !== top; up = parents.get(top)) top = up;
    parents.set(trait, top);
    return top;
  };
  const join5 = (traits) => {
    for (const trait of traits) parents.set(root(trait), root(traits[0]));
  };
  const claimed = ({ traits }) => traits.filter((trait) => parents.has(trait));
  for (const label of labels) join5(label.claims[0]);
  for (const instance of instances) join5(claimed(instance));
  for (const label of labels) label.colour = hashText(root(label.claims[0][0]));
  for (const instance of instances) instance.colour = hashText(root(claimed(instance)[0] ?? ""));
}
function paint(shape) {
  if (shape.kind === "constant") shape.colour ||= hashText(typeof shape.key === "string" ? shape.key : shape.key.name);
  else if (shape.kind === "unknown") shape.colour = shape.unknown.colour;
  else if (isGroup(shape)) {
    let colour = shape.kind.length;
    for (const item of shape.items) {
      colour = shape.kind === "set" ? colour + mix(2, paint(item)) | 0 : mix(colour, paint(item));
    }
    shape.colour = mix(3, colour);
  }
  return shape.colour;
}
function refine(shapes, unknowns, parts) {
  if (unknowns.every(({ occurrences }) => occurrences === 1)) return;
  const open = shapes.filter(hasUnknowns);
  let colours = 0;
  for (let rounds = Math.max(2, REFINEMENT_BUDGET / parts); rounds > 0; rounds--) {
    const distinct = new Set(unknowns.map(({ colour }) => colour)).size;
    if (distinct <= colours) return;
    colours = distinct;
    for (const shape of open) spread(shape, 0);
    for (const shape of open) paint(shape);
  }
}
function spread(shape, context) {
  const here = mix(context, shape.colour);
  if (shape.kind === "unknown") shape.unknown.colour = shape.unknown.colour + here | 0;
  else if (isGroup(shape) && shape.unknowns) {
    for (let index = 0; index < shape.items.length; index++) {
      spread(shape.items[index], shape.kind === "set" ? here : mix(here, index));
    }
  }
}
function hashText(text) {
  let hash = 4;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}
function mix(hash, part) {
  const product = Math.imul(Math.imul(hash, 16777619) + part + 2135587861 | 0, 739982445);
  return product ^ product >>> 15;
}

// src/compare/render.ts
function sortWithin(shape, nameText) {
  if (!isGroup(shape)) {
    const text = isAnonymous(shape.term) ? nameText(shape.term) : printTerm(shape.term);
    return { shape, text: text.replace(/\d+/g, (digits) => digits.padStart(16, "0")) };
  }
  const keys = shape.items.map((item) => sortWithin(item, nameText));
  if (shape.kind === "set") {
    keys.sort(byKey).forEach((key, index) => {
      shape.items[index] = key.shape;
    });
  }
  const opening = shape.kind === "set" ? `(${printTerm(shape.term.items[0])} ` : "(";
  return { shape, text: (shape.kind === "text" ? "" : opening) + keys.map(({ text }) => text).join(" ") };
}
function byKey(a, b) {
  if (a.shape.kind === "number" && b.shape.kind === "number") {
    const order = compareNumbers(a.shape.value, b.shape.value);
    if (order !== 0) return order;
  } else if (a.shape.kind === "number" || b.shape.kind === "number") return a.shape.kind === "number" ? -1 : 1;
  if (a.text !== b.text) return a.text < b.text ? -1 : 1;
  return a.shape.colour - b.shape.colour;
}
function render(shape, naming) {
  const name = (each) => each.isAnonymous ? printTerm(naming.label(each)) + naming.comment(each) : void 0;
  return printTerm(toTerm(shape, naming), { name });
}
function toTerm(shape, naming) {
  if (!isGroup(shape)) return shape.term;
  if (shape.kind === "text") {
    return shape.items.map(({ term }) => isAnonymous(term) ? naming.label(term).name : term).join("");
  }
  const items = shape.items.map((item) => toTerm(item, naming));
  return list(shape.kind === "set" ? [shape.term.items[0], ...items] : items);
}
function answerText(values) {
  return values.length === 0 ? "NIL" : `(${values.join(" ")})`;
}

// src/compare/canonical.ts
function canonicalValues(values, labels, { ordered = false, preferred = /* @__PURE__ */ new Map(), isReserved } = {}) {
  const { kb } = labels;
  const labelOf = new Map([...preferred].map(([label, name]) => [name, label]));
  const verbatim = /* @__PURE__ */ new Set();
  let byIndividual;
  const builder = new ShapeBuilder({
    known(name) {
      const individual = kb.resolve(name);
      byIndividual ??= labels.byIndividual();
      const label = labelOf.get(name) ?? byIndividual.get(individual);
      if (label !== void 0) labelOf.set(name, label);
      return label && constant(name, label);
    },
    isName(word) {
      if (!kb.isGenerated(word)) verbatim.add(word);
      return !verbatim.has(word);
    }
  });
  const shapes = values.map((value) => builder.build(value));
  const positions = new Map(shapes.map((shape, position) => [shape, position]));
  const stems = new Map([...builder.unknowns.values()].map((unknown) => [unknown.name, stemFor(unknown, kb)]));
  const sort = () => {
    const keys = shapes.map((shape) => sortWithin(shape, (name) => labelOf.get(name)?.name ?? `_${stems.get(name)}~`));
    return ordered ? keys : keys.sort(byKey);
  };
  if (stems.size > 0) {
    colourByStructure(shapes, builder, kb);
    const nextLabel = labelMaker(
      (label) => labels.nameOf(label) !== void 0 || preferred.has(label) || verbatim.has(label) || kb.knows(label) && !kb.isGenerated(label) || isReserved?.(label) === true
    );
    for (const { name } of sort().flatMap(({ shape }) => unknownsIn(shape))) {
      if (!labelOf.has(name)) labelOf.set(name, nextLabel(stems.get(name) ?? ""));
    }
  }
  const naming = {
    label: (name) => labelOf.get(name) ?? name,
    comment: (name) => commentFor(naming.label(name), name, kb)
  };
  return sort().map((key) => ({
    position: positions.get(key.shape) ?? 0,
    text: render(key.shape, naming),
    term: toTerm(key.shape, naming),
    key
  }));
}
function colourByStructure(shapes, builder, kb) {
  const unknowns = [...builder.unknowns.values()];
  for (const unknown of unknowns) unknown.colour = hashText(classText(kb.classesOf(unknown.name)));
  colourNumbers(shapes, 0);
  for (const shape of shapes) paint(shape);
  refine(shapes, unknowns, builder.parts);
}
function stemFor({ name, isValue }, kb) {
  if (!isValue) return stemOf(name);
  const [first = "Thing"] = kb.classesOf(name).map((each) => each.name).sort();
  return withoutTrailingDigits(first);
}
function labelMaker(isInUse) {
  const counts = /* @__PURE__ */ new Map();
  return (stem) => {
    for (let count = (counts.get(stem) ?? 0) + 1; ; count++) {
      const label = sym(`_${stem}${count}`);
      if (isInUse(label)) continue;
      counts.set(stem, count);
      return label;
    }
  };
}
function commentFor(label, name, kb) {
  const classes = classText(kb.classesOf(name));
  return stemOf(label) === classes ? "" : ` #|"a ${classes}"|#`;
}

// src/compare/expected.ts
var STRUCTURES = /* @__PURE__ */ new Set([":seq", ":bag", ":pair", ":args", ":triple", ":function"]);
function readAnswer(source, onProblem) {
  const { values, comments, isList } = read([source], onProblem);
  const [only] = values;
  if (values.length !== 1) return { values, comments };
  if (only === sym("nil")) return { values: [], comments };
  if (!(only instanceof List)) return { values, comments };
  const [head] = only.items;
  if (head === void 0 || head === sym(":set")) return { values: only.items.slice(1), comments };
  if (!isList || head instanceof Sym && STRUCTURES.has(head.name)) return { values, comments };
  return { values: only.items, comments, asDescription: isDescription(only) ? only : void 0 };
}
function readValues(sources, onProblem) {
  const { values, comments } = read(sources, onProblem);
  return { values, comments };
}
function isDescription(term) {
  if (!(term instanceof List)) return false;
  const [article, name, next] = term.items;
  const goesOn = next instanceof Sym && ["with", "called", "uniquely-called"].includes(next.name);
  return article === sym("a") && name instanceof Sym && (next === void 0 || goesOn);
}
function read(sources, onProblem) {
  const values = [];
  const comments = /* @__PURE__ */ new Map();
  const onComment = (text, before) => {
    let previous = before;
    while (startsWith(previous, QUOTE)) previous = previous.items[1];
    if (!isAnonymous(previous)) return;
    const earlier = comments.get(previous) ?? [];
    if (!earlier.includes(text)) comments.set(previous, [...earlier, text]);
  };
  let isList = false;
  for (const source of sources) {
    for (const { term, span } of readForms(source, onProblem, { onComment })) {
      values.push(term);
      isList = source.text[span.offset] === "(";
    }
  }
  return { values, comments, isList };
}

// src/compare/match-in-step.ts
function matchInStep(expected, actual, labels) {
  const { kb } = labels;
  const bindings = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  const commentsHold = (comments, name) => satisfies(
    traitsOf(name, kb),
    comments.map((comment) => commentClaim(comment, kb))
  );
  const stemHolds = (label, name) => {
    const classes = kb.classesOf(name);
    return classes.length === 1 && classes[0].name === stemOf(label);
  };
  const labelMatches = (label, value) => {
    if (!isAnonymous(value)) return false;
    if (bindings.has(label)) return bindings.get(label) === value;
    const known = labels.nameOf(label);
    const comments = expected.comments.get(label);
    if (known !== void 0) return known === value && (comments === void 0 || commentsHold(comments, value));
    if (labels.isTaken(value) || taken.has(value)) return false;
    bindings.set(label, value);
    taken.add(value);
    return comments ? commentsHold(comments, value) : stemHolds(label, value);
  };
  const allMatch = (patterns, values) => {
    if (patterns.length !== values.length) return false;
    for (let index = 0; index < patterns.length; index++) if (!matches(patterns[index], values[index])) return false;
    return true;
  };
  const matches = (pattern, value) => {
    if (pattern instanceof List) return value instanceof List && allMatch(pattern.items, value.items);
    if (isAnonymous(pattern)) return labelMatches(pattern, value);
    return sameTerm(pattern, value) && !(typeof pattern === "string" && pattern.includes("_"));
  };
  return allMatch(expected.values, actual) ? bindings : void 0;
}

// src/compare/pairing.ts
function pairUp(patterns, pool, search) {
  const positionOf = [];
  const ownerOf = /* @__PURE__ */ new Map();
  const firstFree = /* @__PURE__ */ new Map();
  const isFree = (position) => !pool.used[position] && !ownerOf.has(position);
  const fits = (pattern, position) => search.couldMatch(patterns[pattern], pool.values[position]);
  const findFree = (pattern) => {
    const { positions } = pool.candidates(patterns[pattern]);
    let next = firstFree.get(positions) ?? 0;
    while (next < positions.length && !isFree(positions[next]) && search.step()) next++;
    firstFree.set(positions, next);
    for (; next < positions.length && search.step(); next++) {
      if (isFree(positions[next]) && fits(pattern, positions[next])) return positions[next];
    }
    return void 0;
  };
  const place = (start) => {
    const displacedBy = /* @__PURE__ */ new Map([[start, void 0]]);
    for (const pattern of displacedBy.keys()) {
      let position = findFree(pattern);
      if (position !== void 0) {
        for (let mover = pattern; mover !== void 0; mover = displacedBy.get(mover)) {
          ownerOf.set(position, mover);
          [positionOf[mover], position] = [position, positionOf[mover]];
        }
        return true;
      }
      for (const taken of pool.candidates(patterns[pattern]).positions) {
        if (!search.step()) return false;
        const owner = ownerOf.get(taken);
        if (owner !== void 0 && !displacedBy.has(owner) && fits(pattern, taken)) displacedBy.set(owner, pattern);
      }
    }
    return false;
  };
  return patterns.every((_, pattern) => place(pattern)) ? positionOf : void 0;
}

// src/compare/pool.ts
var Pool = class {
  constructor(values) {
    this.values = values;
    this.byColour = /* @__PURE__ */ new Map();
    this.byUnknown = void 0;
    this.all = void 0;
    this.used = values.map(() => false);
    values.forEach(({ colour }, position) => {
      add(this.byColour, colour, position);
    });
    for (const { positions } of this.byColour.values()) {
      if (values[positions[0]].kind === "number") positions.sort((a, b) => byNumber(values[a], values[b]));
    }
  }
  /** False if the patterns ask for more values of some colour than there are. */
  canServe(patterns) {
    const wanted = /* @__PURE__ */ new Map();
    for (const pattern of patterns) {
      if (!hasWildcards(pattern)) wanted.set(pattern.colour, (wanted.get(pattern.colour) ?? 0) + 1);
    }
    return [...wanted].every(([colour, count]) => count <= (this.byColour.get(colour)?.positions.length ?? 0));
  }
  candidates(pattern) {
    if (hasWildcards(pattern)) {
      this.all ??= { positions: [...this.values.keys()], first: 0 };
      return this.all;
    }
    let best = this.byColour.get(pattern.colour) ?? { positions: [], first: 0 };
    if (best.positions.length < 4) return best;
    for (const { partner } of unknownsIn(pattern)) {
      const holders = partner && this.holdersOf(partner);
      if (holders && holders.positions.length < best.positions.length) best = holders;
    }
    return best;
  }
  holdersOf(instance) {
    if (this.byUnknown === void 0) {
      this.byUnknown = /* @__PURE__ */ new Map();
      for (const [position, value] of this.values.entries()) {
        for (const unknown of new Set(unknownsIn(value))) add(this.byUnknown, unknown, position);
      }
    }
    return this.byUnknown.get(instance) ?? { positions: [], first: 0 };
  }
};
function searchOrder(patterns) {
  const fixed = patterns.filter((pattern) => !hasUnknowns(pattern));
  const numbers = fixed.filter(({ kind }) => kind === "number").sort(byNumber);
  const others = fixed.filter((pattern) => pattern.kind !== "number" && !hasWildcards(pattern));
  return [...others, ...numbers, ...linkedOrder(patterns.filter(hasUnknowns)), ...fixed.filter(hasWildcards)];
}
function linkedOrder(patterns) {
  const holders = /* @__PURE__ */ new Map();
  patterns.forEach((pattern, position) => {
    for (const label of unknownsIn(pattern)) add(holders, label, position);
  });
  const order = /* @__PURE__ */ new Set();
  const stack = patterns.toReversed();
  for (let pattern = stack.pop(); pattern !== void 0; pattern = stack.pop()) {
    if (order.has(pattern)) continue;
    order.add(pattern);
    for (const label of unknownsIn(pattern).sort((a, b) => b.occurrences - a.occurrences)) {
      for (const position of holders.get(label)?.positions.reverse() ?? []) stack.push(patterns[position]);
      holders.delete(label);
    }
  }
  return order;
}
function add(index, key, position) {
  const candidates = index.get(key);
  if (candidates) candidates.positions.push(position);
  else index.set(key, { positions: [position], first: 0 });
}
function byNumber(a, b) {
  return a.kind === "number" && b.kind === "number" ? compareNumbers(a.value, b.value) : 0;
}

// src/compare/search.ts
var Search = class {
  constructor(tolerance, steps) {
    this.tolerance = tolerance;
    this.steps = steps;
    this.trail = [];
  }
  get gaveUp() {
    return this.steps < 0;
  }
  /** Counts a step, and says whether there was one left. */
  step() {
    return --this.steps >= 0;
  }
  /** Binds nothing if it fails. */
  matchOne(pattern, value) {
    const mark = this.trail.length;
    const goals = this.unify(pattern, value, "done");
    return goals !== void 0 && this.solve(goals, () => true) || this.undo(mark);
  }
  /** As `matchOne`, but binds nothing either way. */
  couldMatch(pattern, value) {
    const mark = this.trail.length;
    const matches = this.matchOne(pattern, value);
    this.undo(mark);
    return matches;
  }
  /** Finds each pattern a value of its own, in such a way that `accept` then agrees. */
  matchAll(patterns, pool, accept) {
    const mark = this.trail.length;
    return this.solve({ pool, patterns: searchOrder(patterns), index: 0, rest: "done" }, accept) || this.undo(mark);
  }
  /** Finds each pattern a value after that of the pattern before. */
  matchInOrder(patterns, values) {
    const choices = [];
    for (let index = 0, position = 0; index < patterns.length; position++) {
      const mark = this.trail.length;
      if (!this.step()) return false;
      if (values.length - position < patterns.length - index) {
        const choice = choices.pop();
        if (choice === void 0) return false;
        this.undo(choice.mark);
        ({ index, position } = choice);
      } else if (this.matchOne(patterns[index], values[position])) {
        const isChoice = this.trail.length > mark && unknownsIn(patterns[index]).some((label) => label.occurrences > 1);
        if (isChoice) choices.push({ index, position, mark });
        index++;
      }
    }
    return true;
  }
  /** Takes the first unused value that matches, for good, and gives its position. */
  takeFirst(pattern, pool) {
    const candidates = pool.candidates(pattern);
    const { positions } = candidates;
    for (let next = this.skipUsed(candidates, pool); next < positions.length && this.step(); next++) {
      const position = positions[next];
      if (!pool.used[position] && this.matchOne(pattern, pool.values[position])) {
        pool.used[position] = true;
        return position;
      }
    }
    return void 0;
  }
  solve(start, accept) {
    const choices = [];
    let goals = start;
    while (this.step()) {
      if (goals === void 0) {
        const choice = choices.pop();
        if (choice === void 0) return false;
        this.undo(choice.mark);
        goals = this.choose(choice.goal, choice.candidates, choice.next, choices);
      } else if (goals === "done") {
        if (accept()) return true;
        goals = void 0;
      } else if (goals.index === goals.patterns.length) goals = goals.rest;
      else {
        const candidates = goals.pool.candidates(goals.patterns[goals.index]);
        goals = this.choose(goals, candidates, this.skipUsed(candidates, goals.pool), choices);
      }
    }
    return false;
  }
  choose(goal, candidates, from, choices) {
    const { pool, patterns, index, rest } = goal;
    const pattern = patterns[index];
    const mark = this.trail.length;
    for (let next = from; next < candidates.positions.length && this.step(); next++) {
      const position = candidates.positions[next];
      if (pool.used[position]) continue;
      const goals = this.unify(pattern, pool.values[position], { pool, patterns, index: index + 1, rest });
      if (goals === void 0) {
        this.undo(mark);
        continue;
      }
      pool.used[position] = true;
      this.trail.push(() => {
        pool.used[position] = false;
      });
      const hasAlternatives = pattern.kind !== "constant" && pattern.kind !== "number";
      if (hasAlternatives) choices.push({ goal, candidates, next: next + 1, mark });
      return goals;
    }
    return void 0;
  }
  skipUsed(candidates, pool) {
    const { first, positions } = candidates;
    while (pool.used[positions[candidates.first]]) candidates.first++;
    if (candidates.first > first) {
      this.trail.push(() => {
        candidates.first = first;
      });
    }
    return candidates.first;
  }
  /** Settles all that is ordered at once, and adds a goal for each set inside. Undefined means a mismatch. */
  unify(pattern, value, rest) {
    if (pattern.kind === "wildcard") return this.fill(pattern.wildcard, value) ? rest : void 0;
    if (pattern.colour !== value.colour && !hasWildcards(pattern)) return void 0;
    if (isGroup(pattern)) return isGroup(value) ? this.unifyGroups(pattern, value, rest) : void 0;
    const matches = pattern.kind === "constant" && value.kind === "constant" && pattern.key === value.key || pattern.kind === "number" && value.kind === "number" && sameNumber(pattern.value, value.value, this.tolerance) || pattern.kind === "unknown" && value.kind === "unknown" && this.bind(pattern.unknown, value.unknown);
    return matches ? rest : void 0;
  }
  unifyGroups(pattern, value, rest) {
    if (pattern.kind !== value.kind || pattern.items.length !== value.items.length) return void 0;
    this.steps -= pattern.items.length;
    if (pattern.kind === "set") {
      if (pattern.term.items[0] !== value.term.items[0]) return void 0;
      return { pool: new Pool(value.items), patterns: searchOrder(pattern.items), index: 0, rest };
    }
    let goals = rest;
    for (let index = pattern.items.length - 1; index >= 0 && goals !== void 0; index--) {
      goals = this.unify(pattern.items[index], value.items[index], goals);
    }
    return goals;
  }
  bind(label, instance) {
    if (label.partner || instance.partner) return label.partner === instance;
    if (!satisfies(instance.traits, label.claims)) return false;
    label.partner = instance;
    instance.partner = label;
    this.trail.push(() => {
      label.partner = void 0;
      instance.partner = void 0;
    });
    return true;
  }
  fill(wildcard, { term }) {
    if (wildcard.value !== void 0) return sameTerm(wildcard.value, term);
    if (!wildcard.accepts(term)) return false;
    wildcard.value = term;
    this.trail.push(() => {
      wildcard.value = void 0;
    });
    return true;
  }
  undo(mark) {
    while (this.trail.length > mark) this.trail.pop()?.();
    return false;
  }
};

// src/compare/match-shapes.ts
var MAX_STEPS = 1e7;
function matchShapes(expected, actual, mode, tolerance) {
  const [patterns, values] = [expected.shapes, actual.shapes];
  if (mode.partial ? patterns.length > values.length : patterns.length !== values.length) return false;
  const search = prepare(expected, actual, tolerance);
  if (!mode.partial && !patterns.some(hasWildcards)) {
    refine([...patterns, ...values], [...expected.unknowns, ...actual.unknowns], expected.parts + actual.parts);
  }
  const inOrder = mode.partial ? matchSubsequence : matchSequence;
  const matches = mode.ordered ? inOrder(patterns, values, search) : matchSet(patterns, new Pool(values), search);
  if (!matches) refuseIfSpent(search);
  return matches;
}
function alignShapes(expected, actual, tolerance) {
  const search = prepare(expected, actual, tolerance);
  const pool = new Pool(actual.shapes);
  const pairs = /* @__PURE__ */ new Map();
  for (const pattern of searchOrder(expected.shapes)) {
    const position = search.takeFirst(pattern, pool);
    if (position !== void 0) pairs.set(pattern, position);
  }
  return pairs;
}
function findShapes(expected, actual, tolerance) {
  const search = prepare(expected, actual, tolerance);
  const pool = new Pool(actual.shapes);
  const found = /* @__PURE__ */ new Set();
  for (const pattern of expected.shapes) {
    for (const position of pool.candidates(pattern).positions) {
      if (search.step() && search.couldMatch(pattern, pool.values[position])) found.add(position);
    }
  }
  if (found.size === 0) refuseIfSpent(search);
  return found;
}
function prepare(expected, actual, tolerance) {
  const shapes = [...expected.shapes, ...actual.shapes];
  colourNumbers(shapes, tolerance);
  colourUnknowns(expected.unknowns, actual.unknowns);
  for (const shape of shapes) paint(shape);
  return new Search(tolerance, MAX_STEPS);
}
function matchSequence(patterns, values, search) {
  return search.matchOne(group("list", NIL, [...patterns]), group("list", NIL, [...values]));
}
function matchSubsequence(patterns, values, search) {
  let matched = 0;
  for (const value of values) if (matched < patterns.length && search.couldMatch(patterns[matched], value)) matched++;
  return matched === patterns.length && search.matchInOrder(patterns, values);
}
function matchSet(patterns, pool, search) {
  if (!pool.canServe(patterns)) return false;
  const hasRepeats = repeatsAnInstance(pool.values);
  const standsAlone = (pattern) => pattern.kind === "wildcard" || pattern.kind === "unknown" && pattern.unknown.occurrences === 1 && !hasRepeats;
  const alone = patterns.filter(standsAlone);
  const linked = patterns.filter((pattern) => !standsAlone(pattern));
  if (linked.length > 0 && pairUp(alone, pool, search) === void 0) return false;
  const placeTheRest = () => pairUp(alone, pool, search)?.every((position, index) => search.matchOne(alone[index], pool.values[position])) ?? false;
  return search.matchAll(linked, pool, placeTheRest);
}
function repeatsAnInstance(values) {
  const instances = values.filter(({ kind }) => kind === "unknown").map(({ term }) => term);
  return new Set(instances).size < instances.length;
}
function refuseIfSpent(search) {
  if (!search.gaveUp) return;
  throw new CompareError(
    "match-limit",
    `No way to match the labels was found in ${MAX_STEPS.toLocaleString("en")} steps.`,
    "Bind some of the labels in an earlier step, or check fewer values at once."
  );
}

// src/compare/comparison.ts
var Comparison = class {
  constructor(expected, actual, context) {
    this.expected = expected;
    this.actual = actual;
    this.context = context;
    /** Words in the actual strings that look like names, but are only text. */
    this.verbatim = /* @__PURE__ */ new Set();
    /** The actual answer has a name that no label took, for an individual that the expected answer refers to. */
    this.hasRenamed = false;
    const { asDescription } = expected;
    const name = asDescription?.items[1];
    const isLone = asDescription && !actual.includes(sym("a")) && (new RegExp("^\\p{Lu}", "u").test(name.name) || context.labels.kb.isClass(name));
    this.values = isLone ? [asDescription] : expected.values;
  }
  /** The new labels' meanings, if the answers match. */
  match(mode = {}) {
    const inStep = matchInStep(this.expected, this.actual, this.context.labels);
    return inStep ?? this.search(mode, false) ?? (this.hasRenamed ? this.search(mode, true) : void 0);
  }
  align() {
    const actual = this.actualSide(false);
    const expected = this.expectedSide();
    const pairs = alignShapes(expected, actual, this.context.tolerance);
    return { patterns: expected.shapes, pairs, bindings: bindingsOf(expected) };
  }
  /** The positions of the actual values that an expected one covers, if a new label is any instance of its class. */
  findAny() {
    const { kb } = this.context.labels;
    const actual = sideOf(
      this.actual,
      new ShapeBuilder({ known: (name) => constant(name, kb.resolve(name)), isName: (word) => this.isGenerated(word) })
    );
    const wildcards = /* @__PURE__ */ new Map();
    const expected = this.expectedSide((label) => {
      const comments = this.expected.comments.get(label) ?? [];
      const wildcard = wildcards.get(label) ?? { accepts: (value) => isCoveredBy(value, label, comments, kb) };
      wildcards.set(label, wildcard);
      return { kind: "wildcard", term: label, colour: 0, wildcard };
    });
    return findShapes(expected, actual, this.context.tolerance);
  }
  search(mode, renamedAreNew) {
    const actual = this.actualSide(renamedAreNew);
    const expected = this.expectedSide();
    return matchShapes(expected, actual, mode, this.context.tolerance) ? bindingsOf(expected) : void 0;
  }
  actualSide(renamedAreNew) {
    const { labels } = this.context;
    let mentioned;
    const known = (name) => {
      const individual = labels.kb.resolve(name);
      if (labels.isTaken(name)) return constant(name, individual);
      mentioned ??= this.mentionedIndividuals();
      if (renamedAreNew || !mentioned.has(individual)) return void 0;
      this.hasRenamed = true;
      return constant(name, individual);
    };
    const side = sideOf(this.actual, new ShapeBuilder({ known, isName: (word) => this.isGenerated(word) }));
    for (const instance of side.unknowns) instance.traits = traitsOf(instance.name, labels.kb);
    return side;
  }
  /** Must follow the actual side, which finds the words that are only text. */
  expectedSide(readNewLabel) {
    const { labels } = this.context;
    const reading = {
      known: (label) => this.knownLabel(label) ?? readNewLabel?.(label),
      isName: (word) => !this.verbatim.has(word)
    };
    const builder = new ShapeBuilder(reading);
    const quoted = new Set(this.actual.filter(isDescription).map(({ items }) => items[1]));
    const described = /* @__PURE__ */ new Map();
    for (const value of this.values) {
      if (isDescription(value) && !quoted.has(value.items[1])) described.set(value, this.description(value));
    }
    const side = sideOf(this.values, builder, described);
    for (const label of side.unknowns) {
      const claims = this.expected.comments.get(label.name)?.map((comment) => commentClaim(comment, labels.kb));
      label.claims = claims ?? [label.isValue ? stemClaim(label.name) : textClaim(label.name)];
    }
    return side;
  }
  knownLabel(label) {
    const { labels } = this.context;
    const name = labels.nameOf(label);
    if (name === void 0) return void 0;
    const claims = this.expected.comments.get(label)?.map((comment) => commentClaim(comment, labels.kb));
    const holds = claims === void 0 || satisfies(traitsOf(name, labels.kb), claims);
    return constant(label, holds ? labels.kb.resolve(name) : new List([label]));
  }
  description(term) {
    const { engine, labels } = this.context;
    const form = labels.substitute(term);
    const verdicts = /* @__PURE__ */ new Map();
    const accepts = (value) => {
      const verdict = verdicts.get(value) ?? engine.describes(form, value);
      verdicts.set(value, verdict);
      return verdict;
    };
    return { kind: "wildcard", term, colour: 0, wildcard: { accepts } };
  }
  mentionedIndividuals() {
    const { labels } = this.context;
    const mentioned = /* @__PURE__ */ new Set();
    const visit = (term) => {
      if (term instanceof List) term.items.forEach(visit);
      else if (typeof term === "string") splitAtNames(term).forEach((part, index) => index % 2 && visit(sym(part)));
      else if (isAnonymous(term)) {
        const name = labels.nameOf(term);
        if (name !== void 0) mentioned.add(labels.kb.resolve(name));
      }
    };
    this.values.forEach(visit);
    return mentioned;
  }
  isGenerated(word) {
    const isGenerated = this.context.labels.kb.isGenerated(word);
    if (!isGenerated) this.verbatim.add(word);
    return isGenerated;
  }
};
function sideOf(values, builder, ready) {
  const shapes = values.map((value) => ready?.get(value) ?? builder.build(value));
  return { shapes, unknowns: [...builder.unknowns.values()], parts: builder.parts };
}
function bindingsOf({ unknowns }) {
  return new Map(unknowns.flatMap(({ name, partner }) => partner ? [[name, partner.name]] : []));
}

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
  tokenize(value) {
    return value.slice();
  }
  join(value) {
    return value;
  }
  removeEmpty(value) {
    return value;
  }
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// src/compare/difference.ts
var MAX_EDITS = 500;
function difference(comparison, { partial, ordered } = {}) {
  const { patterns, pairs, bindings } = comparison.align();
  const { labels } = comparison.context;
  const actual = canonicalValues(comparison.actual, labels, { ordered, preferred: bindings });
  const naming = asWritten2(comparison);
  const keys = patterns.map((pattern) => sortWithin(pattern, ({ name }) => name));
  const expected = (ordered ? keys : keys.sort(byKey)).map((key) => ({ key, text: render(key.shape, naming) }));
  const matched = new Set(pairs.values());
  const isUnexpected = ({ position }) => !partial && !matched.has(position);
  const unexpected = actual.filter(isUnexpected).map(({ position }) => comparison.actual[position]);
  const foreseen = new Set(bindings.values());
  const strangers = [...anonymousNames(unexpected)].filter((name) => !labels.isTaken(name) && !foreseen.has(name));
  const inOrder = () => diffLines(
    expected.map(({ key, text }) => actual[pairs.get(key.shape) ?? -1]?.text ?? text),
    texts(actual)
  );
  const asSets = () => [
    ...expected.filter(({ key }) => !pairs.has(key.shape)).map((value) => ({ value, kind: "missing" })),
    ...actual.map((value) => ({ value, kind: isUnexpected(value) ? "unexpected" : "same" }))
  ].sort((a, b) => byKey(a.value.key, b.value.key)).map(({ value, kind }) => ({ kind, text: value.text }));
  return {
    expected: answerText(texts(expected)),
    actual: answerText(texts(actual)),
    diff: ordered && !partial ? inOrder() : asSets(),
    unexpected: [...unexpected, ...strangers]
  };
}
function intrusion(comparison) {
  const found = comparison.findAny();
  if (found.size === 0) return void 0;
  const actual = canonicalValues(comparison.actual, comparison.context.labels);
  return {
    actual: answerText(texts(actual)),
    diff: actual.map(({ position, text }) => ({ kind: found.has(position) ? "unexpected" : "same", text })),
    unexpected: [...found].map((position) => comparison.actual[position])
  };
}
function diffLines(expected, actual) {
  const changes = diffArrays(expected, actual, { maxEditLength: MAX_EDITS }) ?? [
    { value: expected, removed: true, added: false },
    { value: actual, removed: false, added: true }
  ];
  return changes.flatMap(({ value, added, removed }) => {
    const kind = added ? "unexpected" : removed ? "missing" : "same";
    return value.map((text) => ({ kind, text }));
  });
}
function asWritten2({ expected }) {
  return {
    label: (name) => name,
    comment: (name) => (expected.comments.get(name) ?? []).map((comment) => ` #|${comment}|#`).join("")
  };
}
function texts(values) {
  return values.map(({ text }) => text);
}

// src/compare/labels.ts
var ASSERTING_VERBS = /* @__PURE__ */ new Set(["has", "also-has", "now-has", "has-definition", "now-has-definition", "=="]);
var ASSERTING_HEADS = /* @__PURE__ */ new Set(["every", "in-every-situation", "assert"]);
var LISTED_LABELS = 20;
var Labels = class {
  constructor(kb, isInKbFile = () => false) {
    this.kb = kb;
    this.isInKbFile = isInKbFile;
    this.names = /* @__PURE__ */ new Map();
    this.taken = /* @__PURE__ */ new Set();
  }
  nameOf(label) {
    return this.names.get(label);
  }
  isTaken(name) {
    return this.taken.has(name);
  }
  bind(bindings) {
    for (const [label, name] of bindings) {
      this.names.set(label, name);
      this.taken.add(name);
    }
  }
  /** Each of these stands for itself from now on. */
  addLiterals(names) {
    for (const name of names) this.bind([[name, name]]);
  }
  /** True if the KB was told this name, as opposed to making it up. */
  isLiteral(name) {
    return this.kb.knows(name) && !this.kb.isGenerated(name) || this.isInKbFile(name);
  }
  /** The oldest label of each individual that has any. Unification can give one individual several. */
  byIndividual() {
    const labels = /* @__PURE__ */ new Map();
    for (const [label, name] of this.names) {
      const individual = this.kb.resolve(name);
      if (!labels.has(individual)) labels.set(individual, label);
    }
    return labels;
  }
  /** The form as KM must see it. Its other anonymous names become literals, unless they rely on the name counter. */
  substitute(form) {
    const unknown = /* @__PURE__ */ new Map();
    const result = this.replace(form, false, unknown);
    if (unknown.size === 0) return result;
    for (const [name, isAsserted] of unknown) {
      if (!isAsserted && /\d$/.test(name.name) && !this.isLiteral(name)) throw this.unknownLabel(name);
    }
    this.addLiterals(unknown.keys());
    return result;
  }
  replace(term, inAssertion, unknown) {
    if (term instanceof List) {
      const asserts = inAssertion || isAssertion(term);
      let items;
      for (let index = 0; index < term.items.length; index++) {
        const replaced = this.replace(term.items[index], asserts, unknown);
        if (replaced === term.items[index]) continue;
        items ??= term.items.slice();
        items[index] = replaced;
      }
      return items ? list(items, term) : term;
    }
    if (!isAnonymous(term)) return term;
    const name = this.names.get(term);
    if (name === void 0 && !unknown.get(term)) unknown.set(term, inAssertion);
    return name ?? term;
  }
  unknownLabel({ name }) {
    const known = [...this.names.keys()].map((label) => label.name);
    const more = known.length > LISTED_LABELS ? ` and ${known.length - LISTED_LABELS} more` : "";
    const listed = known.length === 0 ? "No label is known yet" : `Known labels: ${known.slice(0, LISTED_LABELS).join(", ")}${more}`;
    return new CompareError(
      "unknown-label",
      `${name} is an unknown label. ${listed}.`,
      `Name it first in the expect or includes of an earlier step of this test.`
    );
  }
};
function isAssertion({ items: [head, verb] }) {
  return verb instanceof Sym && ASSERTING_VERBS.has(verb.name) || head instanceof Sym && ASSERTING_HEADS.has(head.name);
}

// src/compare/output.ts
function matchOutput(expected, actual, context) {
  return new Comparison({ values: [squeeze(expected)], comments: /* @__PURE__ */ new Map() }, [squeeze(actual)], context).match();
}
function canonicalOutput(output, labels, isReserved) {
  const lines = output.trim().split(/\r\n?|\n/);
  const [{ term }] = canonicalValues([lines.map((line) => line.trimEnd()).join("\n")], labels, { isReserved });
  return term;
}
function diffOutput(expected, actual) {
  const lines = (text) => text.split("\n").map(squeeze).filter(Boolean);
  return diffLines(lines(expected), lines(actual));
}
function squeeze(text) {
  return text.trim().replace(/\s+/g, " ");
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
  constructor(file, { text, line, indent: indent2 }) {
    super(file, text, line);
    this.indent = indent2;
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
  const text = read2(scalar2, source, mayBeString);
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
function read2({ style, start, end, value }, source, mayBeString) {
  const at = (offset, text, indent2 = 0) => {
    const { line, column } = source.locate(offset);
    return { text, line, column: column + indent2, indent: indent2 };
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
  const texts2 = (fields.scalars(key, "KM text") ?? []).map((scalar2) => scalarToKm(scalar2, source, false));
  const text = texts2.length === 1 ? texts2[0] : joinTexts(texts2);
  formsOf(text, source.file).problems.forEach(onProblem);
  return text;
}
function joinTexts(texts2) {
  const { line, column } = texts2.at(0) ?? { line: 1, column: 1 };
  let lastLine = line;
  const parts = texts2.map(({ text, line: firstLine }, index) => {
    const breaks = Math.max(firstLine - lastLine, index > 0 && texts2[index - 1].text.includes(";") ? 1 : 0);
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
  const texts2 = fields.scalars(key, "KM text")?.map((scalar2) => scalarToKm(scalar2, source, true));
  if (texts2 === void 0) return void 0;
  const values = fields.get(key)?.kind === "list" ? texts2 : texts2[0];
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
    let indent2 = 0;
    let end = 0;
    let lineStart = contentStart;
    for (; lineStart < this.text.length; lineStart = endOfLine(this.text, lineStart) + 1) {
      const line = this.text.slice(lineStart, endOfLine(this.text, lineStart)).replace(/\r$/, "");
      const spaces = line.search(/[^ ]|$/);
      indent2 ||= spaces;
      if (indent2 <= column || line !== "" && line.trim() === "") throw new NotSimple();
      if (line !== "" && spaces < indent2) break;
      lines.push(line.slice(indent2));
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
  return readSimpleYaml(masked, original) ?? (await import("./plain-full-yaml-VMI2VFRY.js")).readFullYaml(masked, original);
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
function yamlValue(text, indent2) {
  if (!text.includes("\n") || text.search(UNPRINTABLE) >= 0 || text !== text.trim())
    return inlineYamlValue(text, false);
  const margin = " ".repeat(indent2);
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
  const indent2 = Math.max(column + 2, nextIndent(text, end) + 1);
  const value = yamlValue(recording.key === "expect" ? layOutAnswer(recording.values) : recording.text, indent2);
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

// src/run/blame.ts
var MAX_SOURCES = 12;
var MAX_RULE_TEXT = 120;
var Blame = class {
  constructor(kb) {
    this.kb = kb;
    /** For each rule, the last step that used it. An answer may come from what an earlier step left in the cache. */
    this.used = /* @__PURE__ */ new Map();
    this.gifts = [];
    this.step = 0;
  }
  ruleUsed(rule) {
    this.used.set(rule, this.step);
  }
  ruleGave(rule, values) {
    this.gifts.push({ rule, values, step: this.step });
  }
  nextStep() {
    this.step++;
  }
  /** Forgets the steps so far. */
  clear() {
    this.used.clear();
    this.gifts.length = 0;
  }
  sources(forms, { unexpected = [], diff = [] }) {
    const slots = namesIn(forms);
    const gave = this.givers(unexpected, slots);
    const lacksValue = diff.some(({ kind }) => kind === "missing");
    const tried = lacksValue || gave.length === 0 ? this.tried(slots) : [];
    const sources = /* @__PURE__ */ new Map();
    for (const rule of [...gave, ...tried]) {
      if (rule.span === void 0 || sources.size === MAX_SOURCES) continue;
      const place = rule.span.source.locate(rule.span.offset);
      const key = `${place.file}:${place.line}`;
      if (!sources.has(key))
        sources.set(key, { ...place, role: gave.includes(rule) ? "gave" : "tried", rule: describe(rule) });
    }
    return [...sources.values()];
  }
  givers(unexpected, slots) {
    if (unexpected.length === 0) return [];
    const keyOf = (value) => printTerm(value instanceof Sym ? this.kb.resolve(value) : value);
    const keys = new Set(unexpected.map(keyOf));
    const gifts = this.gifts.filter(
      ({ rule, values, step }) => (step === this.step || slots.has(rule.slot) || values.some((value) => value instanceof Sym && value.isAnonymous)) && values.some((value) => keys.has(keyOf(value)))
    );
    return nearestFirst([...new Set(gifts.map(({ rule }) => rule))], slots);
  }
  tried(slots) {
    const now = [...this.used].filter(([, step]) => step === this.step).map(([rule]) => rule);
    const wasCached = !now.some(({ slot }) => slots.has(slot));
    const earlier = wasCached ? [...this.used.keys()].filter(({ slot }) => slots.has(slot)) : [];
    return nearestFirst([...earlier, ...now], slots);
  }
};
function reported(finding, forms, blame) {
  const { unexpected: _, ...failure } = finding;
  return blame && isTraceable(failure) ? { ...failure, sources: blame.sources(forms, finding) } : failure;
}
function needsBlame(steps) {
  const failures = steps.flatMap(({ failure }) => failure ?? []);
  return failures.some(isTraceable) && !failures.some(({ error }) => isLimit(error));
}
function isTraceable({ kind }) {
  return kind === "mismatch" || kind === "error";
}
function nearestFirst(rules, slots) {
  const ranks = new Map([...slots].map((slot, rank) => [slot, rank]));
  return rules.sort((a, b) => (ranks.get(a.slot) ?? slots.size) - (ranks.get(b.slot) ?? slots.size));
}
function namesIn(terms, found = /* @__PURE__ */ new Set()) {
  for (const term of terms) {
    if (term instanceof Sym) found.add(term);
    else if (term instanceof List) namesIn(term.items, found);
  }
  return found;
}
function describe({ kind, frame, slot, expression }) {
  const owner = { every: "every", definition: "the definition of", prototype: "the prototype" }[kind];
  const text = `the ${printTerm(slot)} of ${owner} ${printTerm(frame)}: ${printTerm(expression)}`.replace(/\s+/g, " ");
  return text.length > MAX_RULE_TEXT ? `${text.slice(0, MAX_RULE_TEXT - 3)}...` : text;
}

// src/run/check-truth.ts
function checkTruth({ values, error, sides }, mayBeNil, kb) {
  if (error && !(sides && error.code === "no-value")) return errorFailure(error);
  if (!error && (values.length > 0 || mayBeNil)) return void 0;
  return (sides && compareSides(sides, kb)) ?? { kind: "mismatch", message: "The answer is NIL.", actual: "NIL" };
}
function compareSides([left, right], kb) {
  try {
    const values = canonicalValues([...left, ...right], new Labels(kb));
    const actual = values.filter(({ position }) => position < left.length);
    const expected = values.filter(({ position }) => position >= left.length);
    const [inActual, inExpected] = [new Set(texts(actual)), new Set(texts(expected))];
    const kindOf2 = (text) => inActual.has(text) ? inExpected.has(text) ? "same" : "unexpected" : "missing";
    return {
      kind: "mismatch",
      message: "The two sides of = differ.",
      expected: answerText(texts(expected)),
      actual: answerText(texts(actual)),
      diff: [...new Set(texts(values))].map((text) => ({ kind: kindOf2(text), text })),
      unexpected: actual.filter(({ text }) => !inExpected.has(text)).map(({ position }) => left[position])
    };
  } catch (error) {
    if (error instanceof CompareError) return void 0;
    throw error;
  }
}

// src/run/run-km-suite.ts
function runKmSuite(session, file, tests, wanted, log) {
  const results = new SuiteRun(session, file, void 0, log).run(tests, wanted);
  const runaway = results.findIndex(({ steps }) => steps.some(({ failure }) => isLimit(failure?.error)));
  const last = results.slice(0, runaway < 0 ? void 0 : runaway).findLastIndex(({ steps }) => needsBlame(steps));
  if (last < 0) return results;
  const blame = new Blame(session.engine.kb);
  session.reset();
  session.engine.observe(blame);
  const traced = new SuiteRun(session, file, blame).run(tests, wanted.slice(0, last + 1));
  return results.map(
    (result, index) => result.status === "failed" && traced[index]?.status === "failed" ? { ...result, steps: traced[index].steps } : result
  );
}
var SuiteRun = class {
  constructor(session, file, blame, log) {
    this.session = session;
    this.file = file;
    this.blame = blame;
    this.log = log;
    this.isQuiet = false;
    this.ignoresErrors = false;
  }
  run(tests, wanted) {
    const results = [];
    for (const [index, test] of tests.entries()) {
      if (results.length === wanted.length) break;
      const start = performance.now();
      this.session.startClock();
      const steps = test.forms.map((form) => this.step(form, test));
      const isWanted = index === wanted[results.length];
      this.log?.declare(this.session.engine.kb.rules());
      this.log?.endTest(isWanted);
      if (!isWanted) continue;
      const result = testResult(this.file, test, steps, secondsSince(start));
      results.push(result);
      if (result.status === "failed" && this.session.settings.bail) break;
    }
    return results;
  }
  step(form, test) {
    if ("problem" in form) {
      const { line = test.line, excerpt } = form.problem;
      return stepResult(line, excerpt?.text.trim() ?? "", errorFailure(form.problem));
    }
    const { term, span } = form;
    const { engine } = this.session;
    if (isCall(term, "reset-kb")) {
      this.log?.declare(engine.kb.rules());
      this.blame?.clear();
    }
    this.blame?.nextStep();
    const outcome = this.session.evaluate(term, { span, inFile: true });
    const ranAway = isLimit(outcome.error);
    if (ranAway) this.session.startClock();
    const isIgnored = this.ignoresErrors && !ranAway && outcome.error?.code !== "internal";
    const finding = isIgnored ? void 0 : checkTruth(outcome, this.isQuiet || outcome.isCommand, engine.kb);
    this.noteMode(term);
    return stepResult(
      span.source.locate(span.offset).line,
      textOf2(form),
      finding && reported(finding, [term], this.blame)
    );
  }
  noteMode(form) {
    if (isCall(form, "fail-quietly")) this.isQuiet = true;
    if (isCall(form, "fail-noisily")) this.isQuiet = false;
    if (!(form instanceof List) || form.items.length !== 3) return;
    const [head, setting, value] = form.items;
    if (head instanceof Sym && /^(SETQ|setq)$/.test(head.name) && setting instanceof Sym && setting.name === "*ON-ERROR*") {
      this.ignoresErrors = printTerm(value) === "'IGNORE";
    }
  }
};
function textOf2({ span: { source, offset }, end }) {
  return source.text.slice(offset, end);
}

// src/run/hints.ts
var TRUTH = /^(true|yes|t)$/i;
var FALSITY = /^(false|no|null|none|~)$/i;
var BUILT_IN = BUILT_IN_SLOTS.members.filter(({ name }) => name.length > 6);
function notationHint(diff) {
  const [missing, unexpected] = ["missing", "unexpected"].map(
    (kind) => diff.filter((line) => line.kind === kind).map(({ text }) => text)
  );
  const [first] = missing;
  if (missing.length === 1 && diff.length === 1 && FALSITY.test(first)) return `Write NIL for ${first}.`;
  if (missing.length === 1 && unexpected.join() === "t" && TRUTH.test(first)) return `Write t for ${first}.`;
  if (first?.startsWith('"') && unexpected.includes(first.slice(1, -1))) {
    return "Double quotes make a KM string. If none is meant, remove them.";
  }
  return void 0;
}
function spellingHint(forms, otherText, kb) {
  let hint;
  const check = (kind, name, isOfKind) => {
    if (hint || !/^[a-z]/i.test(name) || kb.knows(sym(name)) || isOfKind(sym(name))) return;
    if (otherText().split(/[\s()']+/).includes(name))
      return;
    const candidates = kind === "class" ? kb.frames() : [.../* @__PURE__ */ new Set([...kb.frames(), ...kb.rules().map(({ slot }) => slot), ...BUILT_IN])];
    const isClose = (frame) => nearestName(name, [frame.name]) !== void 0 && isOfKind(frame);
    const nearest = nearestName(
      name,
      candidates.filter(isClose).map((frame) => frame.name)
    );
    if (nearest !== void 0) hint = `The KB has no ${kind} ${name}. Did you mean ${nearest}?`;
  };
  const isSlot = (name) => kb.isUsedAsSlot(name);
  for (const form of forms) {
    walkForm(
      form,
      { isSlot },
      {
        problem: () => {
        },
        className: ({ name }) => check("class", name, (frame) => kb.isClass(frame)),
        slotName: ({ name }) => check("slot", name, isSlot)
      }
    );
  }
  return hint;
}

// src/run/checks.ts
var UNRECORDED = "Nothing is expected yet: run km-test --update to fill it in.";
function checkValues(expected, values, mode, context) {
  if (expected.values.length === 0 && values.length === 0) return void 0;
  const comparison = new Comparison(expected, values, context);
  const bindings = comparison.match(mode);
  if (bindings) {
    context.labels.bind(bindings);
    return void 0;
  }
  const isMisordered = mode.ordered && comparison.match({ ...mode, ordered: false }) !== void 0;
  const found = difference(comparison, mode);
  const message = isMisordered ? "The values came in another order." : summarize(found.diff);
  const hint = notationHint(found.diff);
  return { kind: "mismatch", message: hint ? `${message} ${hint}` : message, ...found };
}
function checkExcluded(expected, values, context) {
  const found = intrusion(new Comparison(expected, values, context));
  return found && {
    kind: "mismatch",
    message: `The answer has ${counted(found.unexpected.length, "excluded value")}.`,
    ...found
  };
}
function checkCount(expected, values, { labels }) {
  if (values.length === expected) return void 0;
  return {
    kind: "mismatch",
    message: `Expected ${counted(expected, "value")}, but the answer has ${values.length}.`,
    expected: counted(expected, "value"),
    actual: answerText(texts(canonicalValues(values, labels)))
  };
}
function checkOutput(expected, output, context) {
  const bindings = expected === void 0 ? void 0 : matchOutput(expected, output, context);
  if (bindings) {
    context.labels.bind(bindings);
    return void 0;
  }
  const actual = canonicalOutput(output, context.labels);
  const diff = diffOutput(expected ?? "", actual);
  if (expected === void 0) return { kind: "unrecorded", message: UNRECORDED, actual, diff };
  return { kind: "mismatch", message: "The output differs.", expected: expected.trim(), actual, diff };
}
function unrecordedAnswer(values, ordered, { labels }) {
  const actual = texts(canonicalValues(values, labels, { ordered }));
  const diff = actual.map((text) => ({ kind: "unexpected", text }));
  return { kind: "unrecorded", message: UNRECORDED, actual: answerText(actual), diff };
}
function checkError(expected, error, values, { labels }) {
  if (expected === void 0) return error && errorFailure(error);
  if (error === void 0) {
    const actual = answerText(texts(canonicalValues(values, labels)));
    return { kind: "mismatch", message: "Expected an error, but there was none.", actual, unexpected: values };
  }
  if (expected === error.code) return void 0;
  if (error.code === "internal" || expected === true && isLimit(error)) return errorFailure(error);
  if (expected === true || error.message.includes(expected)) return void 0;
  const failure = errorFailure(error);
  return { ...failure, message: `Expected an error that says "${expected}", but it says: ${error.message}` };
}
function summarize(diff) {
  const [missing, unexpected] = ["missing", "unexpected"].map(
    (kind) => diff.filter((line) => line.kind === kind).length
  );
  const faults = [
    missing && `lacks ${counted(missing, "value")}`,
    unexpected && `has ${counted(unexpected, "unexpected value")}`
  ];
  return `The answer ${faults.filter(Boolean).join(" and ") || "differs"}.`;
}

// src/run/label-uses.ts
var LabelUses = class {
  constructor(steps, file) {
    this.uses = /* @__PURE__ */ new Map();
    steps.forEach((step, index) => {
      const forms = formsOf(step.forms, file).forms.map(({ term }) => term);
      this.note(forms.flatMap(declaredBy), index, "declaration");
      this.note(anonymousNames(forms), index, "query");
      if (step.expect) this.note(anonymousNames(expectedOf(step.expect, file).values), index, "answer");
      for (const values of [step.includes, step.excludes]) {
        if (values) this.note(anonymousNames(expectedOf(values, file).values), index + 0.5, "answer");
      }
      const printed = splitAtNames(step.output ?? "").filter((_, position) => position % 2 === 1);
      this.note(printed.map(sym), index + 0.5, "answer");
    });
  }
  /** The first use after the `expect` of that step. */
  after(step, label) {
    return this.uses.get(label)?.find(({ position }) => position > step)?.use;
  }
  note(labels, position, use) {
    for (const label of labels) {
      const uses = this.uses.get(label) ?? [];
      uses.push({ position, use });
      this.uses.set(label, uses);
    }
  }
};
function declaredBy(form) {
  if (!(form instanceof List) || form.items[1] !== sym("has")) return [];
  const declares = form.items.some((item) => startsWith(item, sym("instance-of")));
  return declares ? [...anonymousNames(form.items.slice(0, 1).filter((item) => !(item instanceof List)))] : [];
}

// src/run/recorder.ts
var Recorder = class {
  constructor(steps, file, isBold) {
    this.steps = steps;
    this.file = file;
    this.isBold = isBold;
    /** A label was held back because a later step uses it, which may have been meant for this very instance. */
    this.heldBack = false;
  }
  answer(index, values, context) {
    const { expect, ordered } = this.steps[index];
    const { labels } = context;
    const old = expect && expectedOf(expect, this.file);
    const preferred = old && this.keptLabels(index, old, values, context);
    const isReserved = (label) => this.isReserved(label, index, old === void 0, labels);
    const canonical = canonicalValues(values, labels, { ordered, preferred, isReserved });
    const written = texts(ordered ? canonical : alikeInReturnedOrder(canonical, labels));
    const readBack = readAnswer(new Source(this.file, answerText(written)), () => {
    });
    const failure = checkValues({ ...readBack, asDescription: void 0 }, values, { ordered }, context);
    return failure ? void 0 : { key: "expect", values: written };
  }
  output(index, output, context) {
    const { labels } = context;
    const text = canonicalOutput(output, labels, (label) => this.isReserved(label, index + 0.5, true, labels));
    return checkOutput(text, output, context) ? void 0 : { key: "output", text };
  }
  useAfter(index, label) {
    this.uses ??= new LabelUses(this.steps, this.file);
    return this.uses.after(index, label);
  }
  isReserved(label, index, wasEmpty, labels) {
    const use = this.useAfter(index, label);
    if (use === void 0) return false;
    if (use === "declaration" || use === "query" && labels.isLiteral(label)) return true;
    if (this.isBold || use === "query" && wasEmpty) return false;
    this.heldBack = true;
    return true;
  }
  /** Queries are never rewritten, so a label that later steps use must go on, if any instance is left to take it. */
  keptLabels(index, old, values, context) {
    const { labels } = context;
    const needed = [...anonymousNames(old.values)].filter(
      (label) => labels.nameOf(label) === void 0 && this.useAfter(index, label) !== void 0
    );
    const kept = /* @__PURE__ */ new Map();
    if (needed.length === 0) return kept;
    const { bindings } = new Comparison(old, values, context).align();
    const labelled = labels.byIndividual();
    const free = new Set([...anonymousNames(values)].filter((name) => !labelled.has(labels.kb.resolve(name))));
    for (const name of bindings.values()) free.delete(name);
    const keep = (choose) => {
      for (const label of needed) {
        const name = kept.get(label) ?? choose(label);
        if (name === void 0) continue;
        kept.set(label, name);
        free.delete(name);
      }
    };
    keep((label) => bindings.get(label));
    keep((label) => [...free].find((name) => isCoveredBy(name, label, old.comments.get(label) ?? [], labels.kb)));
    keep(() => free.values().next().value);
    return kept;
  }
};
function alikeInReturnedOrder(values, labels) {
  const kinds = values.map(
    ({ term }) => term instanceof Sym && term.isAnonymous && !labels.isTaken(term) ? labels.kb.classesOf(term).map(({ name }) => name).sort().join(" ") : void 0
  );
  const queues = new Map(kinds.map((kind) => [kind, []]));
  for (const [index, value] of values.entries()) queues.get(kinds[index])?.push(value);
  for (const queue of queues.values()) queue.sort((a, b) => b.position - a.position);
  return values.map(
    (value, index) => kinds[index] === void 0 ? value : queues.get(kinds[index])?.pop() ?? value
  );
}

// src/run/step-run.ts
var StepRun = class {
  constructor(session, file, test, recorder, blame) {
    this.session = session;
    this.file = file;
    this.recorder = recorder;
    this.blame = blame;
    this.steps = [];
    this.mends = [];
    this.labels = session.newLabels();
    session.startClock(test.timeout);
    for (const step of test.steps) {
      const result = this.run(step);
      this.steps.push(result);
      if (result.failure && (recorder === void 0 || isLimit(result.failure.error))) break;
    }
  }
  run(step) {
    this.blame?.nextStep();
    const query = step.forms.text.trim();
    let finding;
    try {
      const outcome = this.evaluate(step);
      finding = this.check(step, outcome);
      if (!finding) return Object.assign(stepResult(step.line, query, void 0), this.answers(step, outcome));
    } catch (error) {
      if (!(error instanceof CompareError)) throw error;
      const { code, message, fix } = error;
      const { line, column } = step.forms;
      const problem = { severity: "error", code, message, fix, file: this.file, line, column };
      return stepResult(step.line, query, errorFailure(problem));
    }
    const forms = formsOf(step.forms, this.file).forms.map(({ term }) => term);
    return stepResult(step.line, query, reported(finding, forms, this.blame));
  }
  evaluate(step) {
    const { forms, problems } = formsOf(step.forms, this.file);
    let last = { values: [], error: problems[0], output: "" };
    for (const { term, span } of forms) {
      if (last.error) break;
      const { values, error, output } = this.session.evaluate(this.labels.substitute(term), { span });
      last = { values, error, output: last.output + output };
    }
    return last;
  }
  /** Gives the first failure that no mend covers. */
  check(step, { values, error, output }) {
    const context = { engine: this.session.engine, labels: this.labels, tolerance: step.tolerance };
    const wrongError = checkError(step.error, error, values, context);
    if (wrongError) return wrongError;
    const { includes, excludes, count, ordered } = step;
    let first = this.checkAnswer(step, values, context);
    const goesOn = () => first === void 0 || this.recorder !== void 0;
    if (includes && goesOn()) {
      const finding = checkValues(expectedOf(includes, this.file), values, { partial: true, ordered }, context);
      first ??= finding;
    }
    if (excludes) first ??= checkExcluded(expectedOf(excludes, this.file), values, context);
    if (count !== void 0) first ??= checkCount(count, values, context);
    const wrongOutput = goesOn() ? this.checkPrinted(step, output, context) : void 0;
    return first ?? wrongOutput;
  }
  checkAnswer({ expect, ordered, unrecorded }, values, context) {
    if (expect === void 0 && !unrecorded.includes("expect")) return void 0;
    const finding = expect ? checkValues(expectedOf(expect, this.file), values, { ordered }, context) : unrecordedAnswer(values, ordered, context);
    return finding && this.mend(finding, this.recorder?.answer(this.steps.length, values, context));
  }
  checkPrinted(step, output, context) {
    if (step.output === void 0 && !step.unrecorded.includes("output")) return void 0;
    const finding = checkOutput(step.output, output, context);
    return finding && this.mend(finding, this.recorder?.output(this.steps.length, output, context));
  }
  mend(finding, recording) {
    if (recording === void 0) return finding;
    const failure = reported(finding, [], void 0);
    const { expected: before, diff = [] } = failure;
    const step = this.steps.length;
    this.mends.push(
      recording.key === "expect" ? { step, recording, failure, before, after: answerText(recording.values), diff } : { step, recording, failure, before, after: recording.text, diff: diffOutput(before ?? "", recording.text) }
    );
    return void 0;
  }
  answers({ kind, expect, ordered }, { values, error }) {
    if (!this.session.settings.recordAnswers || kind === "do" || error) return {};
    try {
      const actual = answerText(texts(canonicalValues(values, this.labels, { ordered })));
      const wasMended = this.mends.at(-1)?.step === this.steps.length;
      return wasMended ? { expected: actual, actual } : { ...expect && { expected: asTyped(expect) }, actual };
    } catch (tooLarge2) {
      if (tooLarge2 instanceof CompareError) return {};
      throw tooLarge2;
    }
  }
};
function asTyped(values) {
  return Array.isArray(values) ? answerText(texts(values)) : values.text.trim();
}

// src/run/run-steps.ts
function runSteps(session, file, test) {
  const start = performance.now();
  const { engine, settings } = session;
  const newRecorder = (isBold2) => settings.update && !test.todo ? new Recorder(test.steps, file, isBold2) : void 0;
  const again = (isBold2, blame) => {
    session.reset();
    engine.observe(blame);
    return new StepRun(session, file, test, newRecorder(isBold2), blame);
  };
  const recorder = newRecorder(false);
  let run = new StepRun(session, file, test, recorder);
  let isBold = false;
  if (recorder?.heldBack) {
    const bold = again(true);
    isBold = upheaval(bold) < upheaval(run);
    if (isBold) run = bold;
  }
  const seconds = secondsSince(start);
  if (!test.todo && needsBlame(run.steps)) {
    const traced = again(isBold, new Blame(engine.kb));
    if (needsBlame(traced.steps)) run = traced;
  }
  const { steps, mends } = withHints(run, session, file, test);
  return { tests: [testResult(file, test, steps, seconds)], mends };
}
function withHints(run, session, file, test) {
  const hintFor = (index) => {
    const others = () => test.steps.flatMap(({ forms }, at) => at === index ? [] : forms.text).join(" ");
    session.reset();
    return spellingHint(formsOf(test.steps[index].forms, file).forms, others, session.engine.kb);
  };
  return {
    steps: run.steps.map((step, index) => {
      const { failure } = step;
      const hint = (failure?.kind === "mismatch" || failure?.kind === "unrecorded") && hintFor(index);
      return hint ? { ...step, failure: { ...failure, message: `${failure.message} ${hint}` } } : step;
    }),
    mends: run.mends.map((mend) => mend.after === "NIL" ? { ...mend, doubt: hintFor(mend.step) } : mend)
  };
}
function upheaval({ steps, mends }) {
  return mends.length + steps.filter(({ failure }) => failure).length * steps.length;
}

// src/run/load-kb.ts
import { dirname as dirname2, resolve as resolve4 } from "node:path";
function fileHost(cwd, onRead) {
  return {
    readFile(name, from) {
      const folders = from === void 0 ? [cwd] : [dirname2(resolve4(cwd, from)), cwd];
      const path = folders.flatMap((folder) => [resolve4(folder, name), resolve4(folder, name.replaceAll("\\", "/"))]).find((candidate) => stat(candidate)?.isFile());
      if (path === void 0) return void 0;
      const source = readSource(path, cwd);
      onRead?.(source, path);
      return source;
    }
  };
}
function loadKb(engine, files, cwd, { seconds = DEFAULT_TIMEOUT, onRead } = {}) {
  const problems = files.flatMap((path) => {
    let source;
    try {
      source = readSource(path, cwd);
    } catch (error) {
      return unreadable(error, path, cwd);
    }
    onRead?.(source, path);
    engine.setBudget({ seconds });
    return isLispFile(path) ? engine.loadLisp(source) : engine.load(source);
  });
  engine.setBudget({});
  return problems;
}

// src/run/session.ts
var MIN_LOAD_SECONDS = 5;
var StackOverflow = class extends Error {
  constructor(problem) {
    super(problem.message);
    this.problem = problem;
  }
};
var Session = class {
  constructor(kbFiles, settings) {
    this.kbFiles = kbFiles;
    this.settings = settings;
    this.read = [];
    this.literals = /* @__PURE__ */ new Set();
    const onRead = (source, path) => void this.read.push({ source, path });
    this.engine = createEngine(fileHost(settings.cwd, onRead));
    const problems = loadKb(this.engine, kbFiles, settings.cwd, { seconds: this.loadSeconds, onRead });
    problems.forEach(refuseOverflow);
    this.loaded = this.stage(problems);
    this.ready = this.loaded;
  }
  /** Brings the engine to the state that the fixture describes, and gives the problems of its KB and setup. */
  prepare(fixture) {
    if (fixture === this.fixture) {
      this.reset();
      return this.ready.problems;
    }
    this.fixture = fixture;
    this.ready = this.loaded;
    this.reset();
    const forms = fixture.setup ? formsOf(fixture.setup, fixture.file).forms : [];
    this.literals = anonymousNames(forms.map(({ term }) => term));
    if (forms.length > 0 && !this.loaded.problems.some(isError)) {
      this.engine.setBudget({ seconds: this.loadSeconds });
      const errors = forms.flatMap(({ term, span }) => this.evaluate(term, { span }).error ?? []);
      this.ready = this.stage([...this.loaded.problems, ...errors]);
    }
    return this.ready.problems;
  }
  /** Takes back all that happened since `prepare`. */
  reset() {
    this.engine.rollback(this.ready.checkpoint);
    this.read.length = this.ready.filesRead;
  }
  startClock(seconds = this.settings.timeout) {
    this.engine.setBudget({ seconds, maxSteps: this.settings.maxSteps });
  }
  evaluate(form, options) {
    const outcome = this.engine.evaluate(form, options);
    if (outcome.error) refuseOverflow(outcome.error);
    return outcome;
  }
  /** The labels that a test starts with. */
  newLabels() {
    const labels = new Labels(this.engine.kb, (name) => this.read.some(({ source }) => mentions(source, name)));
    labels.addLiterals(this.literals);
    return labels;
  }
  /** What `load-kb` has read: since `prepare`, or else in all. */
  filesRead(inAll) {
    const paths = this.read.slice(inAll ? 0 : this.ready.filesRead).map(({ path }) => path);
    const named = new Set(inAll ? this.kbFiles : []);
    return paths.filter((path) => !named.has(path));
  }
  get loadSeconds() {
    return Math.max(this.settings.timeout, MIN_LOAD_SECONDS);
  }
  stage(problems) {
    return { checkpoint: this.engine.checkpoint(), filesRead: this.read.length, problems };
  }
};
function refuseOverflow(problem) {
  if (problem.code === "stack-overflow") throw new StackOverflow(problem);
}
function mentions(source, name) {
  if (!source.text.includes(name.name)) return false;
  return anonymousNames(
    Array.from(
      readForms(source, () => {
      }),
      ({ term }) => term
    )
  ).has(name);
}

// src/run/test-cases.ts
var SLOT = sym("test-case");
function findTestCases(kb) {
  const frames = kb.frames().filter((frame) => kb.storedValues(frame, SLOT).length > 0);
  return frames.map(({ name }) => name).sort();
}
function runTestCase(session, spec, test) {
  const start = performance.now();
  const [value] = session.engine.kb.storedValues(sym(test.name), SLOT);
  const span = value instanceof List ? value.span : void 0;
  const { file, line } = span?.source.locate(span.offset) ?? { file: spec, line: test.line };
  const result = (steps2, seconds2) => ({
    ...testResult(file, { ...test, line }, steps2, seconds2),
    spec
  });
  const forms = formsIn(value);
  if (forms === void 0) {
    const message = `The test-case of ${test.name} is not a quoted list of forms.`;
    const error = { severity: "error", code: "malformed", message, fix: "Write it as '(FORM \u2026).", file, line };
    return result([stepResult(line, printTerm(value), errorFailure(error))], 0);
  }
  const run = (blame) => {
    session.startClock();
    const { error } = session.evaluate(list([sym("new-situation")]));
    if (error) return [stepResult(line, "(new-situation)", errorFailure(error))];
    const steps2 = [];
    for (const form of forms) {
      blame?.nextStep();
      const place = form instanceof List && form.span || span;
      const finding = checkTruth(session.evaluate(form, { span: place }), false, session.engine.kb);
      const formLine = place?.source.locate(place.offset).line ?? line;
      steps2.push(stepResult(formLine, printTerm(form), finding && reported(finding, [form], blame)));
      if (finding) break;
    }
    return steps2;
  };
  let steps = run();
  const seconds = secondsSince(start);
  if (!test.todo && needsBlame(steps)) {
    const blame = new Blame(session.engine.kb);
    session.reset();
    session.engine.observe(blame);
    const traced = run(blame);
    if (needsBlame(traced)) steps = traced;
  }
  return result(steps, seconds);
}
function formsIn(value) {
  const quoted = startsWith(value, QUOTE) ? value.items[1] : void 0;
  return quoted instanceof List ? quoted.items : void 0;
}

// src/run/executor.ts
var parsedSuites = /* @__PURE__ */ new WeakMap();
var Executor = class {
  constructor(settings) {
    this.settings = settings;
    /** How long the last KB took to load. Another thread would spend as long. */
    this.loadSeconds = 0;
    this.sessions = /* @__PURE__ */ new Map();
  }
  /** Throws `StackOverflow` if the task needs a deeper stack than this thread has. */
  execute(task) {
    const fixture = this.settings.fixtures[task.suite];
    try {
      return this.attempt(task, fixture);
    } catch (error) {
      this.sessions.delete(fixture.firstUser);
      if (error instanceof StackOverflow) throw error;
      const { message } = error;
      const problem = { severity: "error", code: "internal", message: `km-test failed: ${message}` };
      if (error instanceof RangeError && message.includes("call stack")) throw new StackOverflow(problem);
      return failAll(fixture.file, task.work, problem);
    }
  }
  attempt({ suite, work, isFirst }, fixture) {
    const session = this.sessionFor(suite);
    const { engine } = session;
    engine.observe(void 0);
    const problems = session.prepare(fixture);
    const log = this.settings.coverage ? new RuleLog() : void 0;
    if (isFirst) log?.declare(engine.kb.rules());
    const error = problems.find(isError);
    engine.observe(log);
    const result = error && work.kind !== "find-test-cases" ? failAll(fixture.file, work, error) : perform(work, session, fixture.file, log);
    const filesRead = session.filesRead(isFirst);
    if (log === void 0) return { ...result, problems: isFirst ? problems : [], filesRead };
    log.endTest();
    if (filesRead.length > 0) log.declare(engine.kb.rules().filter(({ span }) => span?.source.file !== fixture.file));
    return { ...result, problems: isFirst ? problems : [], filesRead, rules: placesOf(log.rules), rulesUsed: log.used };
  }
  sessionFor(suite) {
    const { fixtures } = this.settings;
    for (const firstUser2 of this.sessions.keys()) {
      if (fixtures[firstUser2].lastUser < suite) this.sessions.delete(firstUser2);
    }
    const { firstUser, kb } = fixtures[suite];
    let session = this.sessions.get(firstUser);
    if (session === void 0) {
      const start = performance.now();
      session = new Session(kb, this.settings);
      this.loadSeconds = (performance.now() - start) / 1e3;
      this.sessions.set(firstUser, session);
    }
    return session;
  }
};
function perform(work, session, file, log) {
  switch (work.kind) {
    case "steps":
      return runSteps(session, file, work.test);
    case "find-test-cases":
      return { tests: [], testCases: findTestCases(session.engine.kb) };
    case "test-case":
      return { tests: [runTestCase(session, file, work.test)] };
    case "km-suite": {
      const tests = parsedSuites.get(work) ?? parseKmSuite(new Source(file, work.text));
      const wanted = work.wanted.map(({ index }) => index);
      return { tests: runKmSuite(session, file, tests, wanted, log) };
    }
  }
}

// src/run/plan.ts
function fixturesOf(suites) {
  const kbs = suites.map(({ kb }) => kb.join("\0"));
  const lastUsers = new Map(kbs.map((kb, index) => [kb, index]));
  const firstUsers = new Map([...kbs.entries()].reverse().map(([index, kb]) => [kb, index]));
  return suites.map((suite, index) => ({
    file: suite.file,
    kb: suite.kb,
    setup: "spec" in suite ? suite.spec.setup : void 0,
    firstUser: firstUsers.get(kbs[index]) ?? index,
    lastUser: lastUsers.get(kbs[index]) ?? index
  }));
}
var Selection = class {
  constructor(options) {
    this.options = options;
    this.found = 0;
    this.matched = 0;
    this.chosen = 0;
  }
  /** Tests are dealt to the shards in turn, so one large file spreads over all of them. */
  includes({ name }) {
    const { grep = "", shard = { index: 1, count: 1 } } = this.options;
    this.found++;
    if (!name.includes(grep) || this.matched++ % shard.count !== shard.index - 1) return false;
    this.chosen++;
    return true;
  }
};
function tasksOf(suite, index, frames, selection) {
  const works = worksOf(suite, frames, selection);
  const first = works.findIndex((work) => !("test" in work && work.test.skip));
  return works.map((work, position) => ({ suite: index, work, isFirst: position === first }));
}
function worksOf(suite, frames, selection) {
  if (!("spec" in suite)) {
    const heads = suite.tests.map(({ name, line: line2 }, index) => ({ name, line: line2, index }));
    const wanted = heads.filter((test) => selection.includes(test));
    const work = { kind: "km-suite", text: suite.text, wanted };
    parsedSuites.set(work, suite.tests);
    return wanted.length === 0 ? [] : [work];
  }
  const { tests, testCases } = suite.spec;
  const todo = new Set(testCases?.todo.map(({ name }) => name));
  const line = testCases?.line ?? 1;
  return [
    ...tests.map((test) => ({ kind: "steps", test })),
    ...frames.map((name) => ({ kind: "test-case", test: { name, line, todo: todo.has(name) || void 0 } }))
  ].filter(({ test }) => selection.includes(test));
}
function staleTodos(file, todo, frames) {
  const known = new Set(frames);
  return todo.filter(({ name }) => !known.has(name)).map(({ name, line }) => {
    const nearest = nearestName(name, frames);
    const fix = nearest ? `Did you mean ${nearest}?` : "Take it off the list.";
    return {
      severity: "warning",
      code: "stale-todo",
      message: `${name} has no test-case.`,
      fix,
      file,
      line,
      column: 1
    };
  });
}

// src/run/read-suite.ts
import { dirname as dirname3 } from "node:path";
var MAX_SUITE_MB = 16;
async function readSuite(path, cwd, sharedKb) {
  const file = displayPath(path, cwd);
  let bytes;
  try {
    bytes = readBytes(path, cwd, MAX_SUITE_MB);
  } catch (error) {
    return { problems: [unreadable(error, path, cwd)], dependencies: [] };
  }
  const source = new Source(file, decodeText(bytes).text);
  if (/\.km$/i.test(path)) {
    const kb = sharedKb.files.filter((each) => each !== path);
    const suite = { path, file, kb, text: source.text, tests: parseKmSuite(source) };
    return { suite, problems: [], dependencies: [...sharedKb.roots, ...kb] };
  }
  const { spec, problems, places } = await parseSpec(source);
  if (spec === void 0) return { problems, dependencies: [] };
  const patterns = spec.kb.map(({ pattern }) => pattern);
  const { files, roots, missing } = expandKb(patterns, dirname3(path));
  return {
    suite: missing.length === 0 ? { path, file, kb: files, spec, places, bytes } : void 0,
    problems: spec.kb.filter(({ pattern }) => missing.includes(pattern)).map(({ pattern, line }) => ({ ...missingKb(pattern), file, line, column: 1 })),
    dependencies: [...roots, ...files]
  };
}

// src/run/scheduler.ts
import { availableParallelism, freemem } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";

// src/run/worker-pool.ts
import { parentPort, Worker } from "node:worker_threads";
var DEEP_STACK = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 };
var TASKS_PER_WORKER = 2;
var WorkerPool = class {
  constructor(entry, { size, data }) {
    this.entry = entry;
    this.workers = /* @__PURE__ */ new Map();
    this.waiting = [];
    this.next = 0;
    this.size = size;
    this.data = data;
  }
  /** Rejects if the worker dies during this task. Other tasks go on, on a new worker. */
  run(task) {
    return new Promise((resolve7, reject) => {
      this.waiting.push({ task, resolve: resolve7, reject });
      this.dispatch();
    });
  }
  /** Stops every worker. Tasks that are unfinished never settle. */
  async close() {
    const workers = [...this.workers.keys()];
    this.workers.clear();
    this.waiting = [];
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  dispatch() {
    while (this.next < this.waiting.length) {
      let [worker, jobs] = [...this.workers].sort(([, a], [, b]) => a.length - b.length)[0] ?? [];
      if (jobs?.length !== 0 && this.workers.size < this.size) [worker, jobs] = this.start();
      if (jobs.length >= TASKS_PER_WORKER) return;
      const job = this.waiting[this.next++];
      jobs.push(job);
      worker.postMessage(job.task);
    }
    this.waiting = [];
    this.next = 0;
  }
  start() {
    const worker = new Worker(this.entry, { workerData: this.data, resourceLimits: DEEP_STACK, execArgv: [] });
    const jobs = [];
    let cause;
    worker.on("message", (result) => {
      if (!this.workers.has(worker)) return;
      jobs.shift()?.resolve(result);
      this.dispatch();
    });
    worker.on("error", (error) => {
      cause = error;
    });
    worker.on("exit", (code) => {
      if (!this.workers.delete(worker)) return;
      jobs.shift()?.reject(cause ?? new Error(`it exited with status ${code}`));
      this.waiting.splice(this.next, 0, ...jobs);
      this.dispatch();
    });
    this.workers.set(worker, jobs);
    return [worker, jobs];
  }
};

// src/run/scheduler.ts
var WARM_UP_SECONDS = 1.5;
var TURN_SECONDS = 0.05;
var Scheduler = class {
  constructor(settings, jobs) {
    this.settings = settings;
    this.jobs = jobs;
    this.deepSuites = /* @__PURE__ */ new Set();
    this.helpers = jobs !== void 0 && jobs > 1 ? jobs : 0;
    this.executor = this.helpers === 0 ? new Executor(settings) : void 0;
    const entry = new URL("./run-worker.js", import.meta.url);
    this.pool = new WorkerPool(entry, { size: Math.max(1, this.helpers), data: settings });
  }
  /** Gives each task's result, in the order of the tasks. */
  async *run(tasks) {
    const results = [];
    const pace = new Pace(tasks);
    let away = 0;
    const sendAway = (index) => {
      away++;
      results[index] = this.onWorker(tasks[index]).then((result) => {
        away--;
        results[index] = result;
        feedHelpers();
        return result;
      });
    };
    const feedHelpers = () => {
      while (away < this.helpers * TASKS_PER_WORKER && results.length < tasks.length) sendAway(results.length);
    };
    let lastTurn = performance.now();
    for (const [index, task] of tasks.entries()) {
      feedHelpers();
      while (this.executor && results.length < tasks.length && !isDone(results[index])) {
        const next = results.length;
        const result2 = pace.time(next, () => this.onMainThread(tasks[next]));
        if (result2) results[next] = result2;
        else sendAway(next);
        if (this.jobs === void 0 && this.helpers === 0) this.hireFor(pace, this.executor.loadSeconds);
        if (away === 0 && secondsSince(lastTurn) < TURN_SECONDS) continue;
        await nextTurn();
        lastTurn = performance.now();
      }
      const result = await results[index];
      if (result) yield [task, result];
    }
  }
  close() {
    this.helpers = 0;
    return this.pool.close();
  }
  /** Undefined if the task needs a deeper stack. */
  onMainThread(task) {
    if (this.deepSuites.has(task.suite)) return void 0;
    try {
      return this.skipped(task) ?? this.executor?.execute(task);
    } catch (error) {
      if (!(error instanceof StackOverflow)) throw error;
      this.deepSuites.add(task.suite);
      return void 0;
    }
  }
  async onWorker(task) {
    try {
      return this.skipped(task) ?? await this.pool.run(task);
    } catch (error) {
      const message = `The worker thread that ran this died: ${error.message}`;
      return failAll(this.settings.fixtures[task.suite].file, task.work, {
        severity: "error",
        code: "internal",
        message
      });
    }
  }
  skipped({ suite, work }) {
    const [test] = testsOf(work);
    return test?.skip ? { tests: [testResult(this.settings.fixtures[suite].file, test, [], 0)] } : void 0;
  }
  hireFor(pace, loadSeconds) {
    const repaid = Math.floor(pace.secondsLeft(loadSeconds) / (2 * (WARM_UP_SECONDS + loadSeconds)));
    if (repaid < 1) return;
    const fit = Math.floor(freemem() / (2 * process.memoryUsage.rss()));
    this.helpers = Math.min(repaid, fit, availableParallelism() - 1);
    this.pool.size = Math.max(1, this.helpers);
  }
};
function isDone(result) {
  return result !== void 0 && !(result instanceof Promise);
}
var Pace = class {
  constructor(tasks) {
    this.tasks = tasks;
    this.done = 0;
    this.seconds = 0;
    this.total = tasks.reduce((sum, task) => sum + sizeOf(task), 0);
  }
  time(index, work) {
    const start = performance.now();
    const result = work();
    this.seconds += secondsSince(start);
    this.done += sizeOf(this.tasks[index]);
    return result;
  }
  /** Zero until there is enough to judge by: the first tests run slowly, before the compiler has warmed up. */
  secondsLeft(loadSeconds) {
    const testing = this.seconds - loadSeconds;
    return testing < WARM_UP_SECONDS ? 0 : testing / this.done * (this.total - this.done);
  }
};
function sizeOf({ work }) {
  return work.kind === "steps" ? work.test.steps.length : Math.max(1, testsOf(work).length) * 10;
}

// src/run/replace-file.ts
import { chmodSync, readFileSync as readFileSync2, realpathSync as realpathSync4, renameSync, rmSync, statSync as statSync3, writeFileSync } from "node:fs";
import { basename as basename3, dirname as dirname4, join as join4 } from "node:path";
function replaceFile(path, before, after) {
  const target = realpathSync4(path);
  const draft = join4(dirname4(target), `.${basename3(target)}.${process.pid}.tmp`);
  const { mode } = statSync3(target);
  try {
    writeFileSync(draft, after, { mode, flush: true });
    chmodSync(draft, mode);
    if (!readFileSync2(target).equals(before)) return false;
    renameSync(draft, target);
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}

// src/run/updater.ts
var Updater = class {
  constructor(ask, onProblem) {
    this.ask = ask;
    this.onProblem = onProblem;
    this.written = [];
  }
  /** Gives the suite's results as they stand once the file has been written. */
  async update(suite, done) {
    const accepted = [];
    for (const [{ work }, { mends = [] }] of done) {
      for (const mend of mends) {
        const proposal = work.kind === "steps" ? this.propose(suite, work.test, mend) : void 0;
        if (proposal && await this.accepts(proposal.update)) accepted.push(proposal);
      }
    }
    const applied = accepted.length > 0 && this.write(suite, accepted) ? accepted : [];
    for (const { update, mend } of applied) {
      this.written.push(update);
      if (mend.doubt) this.warn(update, `NIL was recorded for ${update.query}.`, mend.doubt);
    }
    const mended = new Set(applied.map(({ mend }) => mend));
    return done.flatMap(([, { tests, mends = [] }]) => {
      const left = mends.filter((mend) => !mended.has(mend));
      return left.length === 0 ? tests : tests.map((test) => withFailures(test, left));
    });
  }
  propose({ file, places }, test, mend) {
    const step = test.steps[mend.step];
    const { recording, before, after, diff } = mend;
    const place = places.get(step);
    const { line } = step;
    if (place === void 0 || !canRewrite({ place, recording })) {
      const message = `This ${recording.key} was not updated, because a YAML anchor shares it.`;
      this.warn({ file, line }, message, "Change it by hand.");
      return void 0;
    }
    const query = step.forms.text.trim();
    const update = { file, line, test: test.name, query, key: recording.key, before, after, diff };
    return { mend, rewrite: { place, recording }, update };
  }
  warn({ file, line }, message, fix) {
    this.onProblem({ severity: "warning", code: "update", message, fix, file, line, column: 1 });
  }
  async accepts(proposal) {
    const choice = this.standing ?? await this.ask?.(proposal) ?? "accept";
    if (choice === "accept-all" || choice === "quit") this.standing = choice;
    return choice === "accept" || choice === "accept-all";
  }
  write({ path, file, bytes }, accepted) {
    const decoded = decodeText(bytes);
    const text = rewrite(
      decoded.text,
      accepted.map((each) => each.rewrite)
    );
    let reason = "it changed during the run";
    try {
      if (replaceFile(path, bytes, encodeText({ ...decoded, text }))) return true;
    } catch (error) {
      reason = reasonFor(error);
    }
    this.onProblem({ severity: "error", code: "update", message: `${file} was not updated: ${reason}.`, file });
    return false;
  }
};
function withFailures(test, mends) {
  const failures = new Map(mends.toReversed().map(({ step, failure }) => [step, failure]));
  const steps = test.steps.map(
    (step, index) => failures.has(index) ? stepResult(step.line, step.query, failures.get(index)) : step
  );
  return { ...test, status: "failed", steps };
}

// src/run/run-specs.ts
async function runSpecs(paths = [], options = {}) {
  const cwd = resolve5(options.cwd ?? ".");
  const ledger = new Ledger(options);
  const suites = await readSuites(paths, options.kb ?? [], cwd, ledger);
  const {
    timeout = DEFAULT_TIMEOUT,
    maxSteps,
    bail = false,
    coverage = false,
    recordAnswers = false,
    update
  } = options;
  const scheduler = new Scheduler(
    { cwd, timeout, maxSteps, bail, coverage, recordAnswers, update: Boolean(update), fixtures: fixturesOf(suites) },
    options.jobs
  );
  const updater = new Updater(
    typeof update === "function" ? update : void 0,
    (problem) => ledger.addProblem(problem)
  );
  const selection = new Selection(options);
  try {
    const frames = await findTestCases2(suites, scheduler, ledger);
    const tasks = suites.flatMap((suite, index) => tasksOf(suite, index, frames.get(index) ?? [], selection));
    if (selection.matched === 0 && (selection.found > 0 || !ledger.hasProblems))
      ledger.refuse(noTests(selection, options));
    options.onStart?.({ files: suites.length, tests: selection.chosen });
    let position = 0;
    let held = [];
    for await (const [task, result] of scheduler.run(tasks)) {
      const suite = suites[task.suite];
      const stops = bail && result.tests.some(({ status }) => status === "failed");
      ledger.addFindings(suite.path, result);
      position++;
      let { tests } = result;
      if (update && "spec" in suite) {
        held.push([task, result]);
        if (!stops && tasks[position]?.suite === task.suite) continue;
        tests = await updater.update(suite, held);
        held = [];
      }
      for (const test of tests) ledger.addTest(test);
      if (stops) break;
    }
  } finally {
    await scheduler.close();
  }
  return ledger.close(updater.written, selection.chosen);
}
async function readSuites(paths, kb, cwd, ledger) {
  const { files, problems } = findSuites(paths, cwd);
  const sharedKb = expandKb(kb, cwd);
  for (const problem of [...problems, ...sharedKb.missing.map(missingKb)]) ledger.refuse(problem);
  const suites = [];
  for (const path of files) {
    const { suite, problems: faults, dependencies } = await readSuite(path, cwd, sharedKb);
    for (const problem of faults) ledger.refuse(problem);
    ledger.addDependencies(path, dependencies);
    if (suite && ("spec" in suite || sharedKb.missing.length === 0)) suites.push(suite);
  }
  return suites;
}
async function findTestCases2(suites, scheduler, ledger) {
  const asked = suites.map((suite) => "spec" in suite ? suite.spec.testCases : void 0);
  const tasks = asked.flatMap(
    (testCases, suite) => testCases ? [{ suite, work: { kind: "find-test-cases" }, isFirst: true }] : []
  );
  const frames = /* @__PURE__ */ new Map();
  for await (const [{ suite }, result] of scheduler.run(tasks)) {
    const { path, file } = suites[suite];
    const { testCases = [] } = result;
    ledger.addFindings(path, result);
    for (const problem of staleTodos(file, asked[suite]?.todo ?? [], testCases)) ledger.addProblem(problem);
    frames.set(suite, testCases);
  }
  return frames;
}
function noTests({ found }, { grep }) {
  const [message, fix] = found > 0 ? [`No test has "${grep}" in its name.`, "Check the text after --grep."] : [
    "No tests were found.",
    `Name a spec, or a folder that holds ${SUITE_NAMES}. km-test init writes a first one.`
  ];
  return { severity: "error", code: "no-tests", message, fix };
}

// src/cli/progress.ts
var REDRAW_MILLISECONDS = 100;
var shown = "";
var shownAt = 0;
function showProgress(text) {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return;
  if (shown && performance.now() - shownAt < REDRAW_MILLISECONDS) return;
  const line = clip(printable(text), (stderr.columns || 80) - 1);
  stderr.write(`\r${line.padEnd(shown.length)}`);
  shown = line;
  shownAt = performance.now();
}
function clearProgress() {
  if (shown) process.stderr.write(`\r${" ".repeat(shown.length)}\r`);
  shown = "";
}

// src/cli/reporters.ts
import { appendFileSync as appendFileSync2, mkdirSync, writeFileSync as writeFileSync2 } from "node:fs";
import { dirname as dirname5, resolve as resolve6 } from "node:path";

// src/cli/command.ts
var UsageError = class extends Error {
};

// src/cli/standard-streams.ts
var PIPE_CLOSED = 141;
function endWhenPipeCloses() {
  process.stdout.on("error", onWriteError);
  process.stderr.on("error", onWriteError);
}
function onWriteError(error) {
  if (error.code === "EPIPE") process.exit(process.exitCode ?? PIPE_CLOSED);
  process.stderr.write(`km-test: cannot write its output: ${error.message}
`);
  process.exit(2);
}
function write(stream, text) {
  clearProgress();
  stream.write(text);
  if (stream.errored) onWriteError(stream.errored);
}
function exitIfAllIsWritten() {
  if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
}
function styleOf(stream) {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return plain;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY && TERM !== "dumb";
  return wanted ? coloured : plain;
}

// src/cli/reporters.ts
function streamOutput(stream) {
  return { write: (text) => write(stream, text), style: styleOf(stream) };
}
function fileOutput(file) {
  const attempt = (action) => {
    try {
      action();
    } catch (error) {
      throw new UsageError(`Cannot write ${file}: ${error.message}`);
    }
  };
  attempt(() => {
    mkdirSync(dirname5(file), { recursive: true });
    writeFileSync2(file, "");
  });
  return { write: (text) => attempt(() => appendFileSync2(file, text)), style: plain };
}
function openOutputs(choices = []) {
  refuseSharedOutputs(choices);
  return withDefaults(choices).map((choice) => ({
    ...choice,
    output: choice.file === void 0 ? streamOutput(process.stdout) : fileOutput(choice.file)
  }));
}
function explainRefusal(outputs, problems) {
  if (outputs.some(({ name, file }) => name === "pretty" && file === void 0)) return;
  const stderr = streamOutput(process.stderr);
  writeBlocks(stderr, prettyProblems(problems, stderr.style));
}
function withDefaults(choices) {
  if (choices.some(({ name: name2, file }) => file === void 0 && name2 !== "github")) return choices;
  const github = choices.find(({ name: name2 }) => name2 === "github");
  const name = process.stdout.isTTY || github && !github.file ? "pretty" : "tap";
  const annotate = !github && process.env.GITHUB_ACTIONS === "true";
  return [{ name }, ...choices, ...annotate ? [{ name: "github" }] : []];
}
function refuseSharedOutputs(choices) {
  const writers = /* @__PURE__ */ new Map();
  for (const { name, file } of choices) {
    if (name === "github" && file === void 0) continue;
    const target = file === void 0 ? "standard output" : resolve6(file);
    const other = writers.get(target);
    if (other !== void 0) {
      throw new UsageError(`Both ${other} and ${name} would write to ${file ?? target}. Use --reporter ${name}=FILE.`);
    }
    writers.set(target, name);
  }
}

// src/coverage/coverage-totals.ts
function coverageTotals(rules) {
  return { rules: rules.length, covered: rules.filter(({ hits }) => hits > 0).length };
}
function coveragePercent({ rules, covered }) {
  return rules === 0 ? 100 : Math.floor(1e3 * covered / rules) / 10;
}

// src/coverage/rule-lines.ts
function ruleLines(rules) {
  return [...groupBy(rules, ({ line }) => line)].sort(([a], [b]) => a - b).map(([line, rules2]) => ({ line, rules: rules2 }));
}

// src/coverage/coverage-table.ts
var HEADINGS = ["File", "Covered", "Rules", "%", "Uncovered lines"];
function coverageTable(rules) {
  const rows = [
    HEADINGS,
    ...[...groupBy(rules, ({ file }) => file)].map(([file, inFile]) => row(file, inFile, uncoveredLines(inFile))),
    row("All files", rules, "")
  ];
  const widths = HEADINGS.map((_, column) => rows.reduce((widest, cells) => Math.max(widest, cells[column].length), 0));
  const layOut = ([file, covered, total, percent, uncovered]) => {
    const figures = [covered, total, percent].map((figure, index) => figure.padStart(widths[index + 1]));
    return [file.padEnd(widths[0]), ...figures, uncovered].join("  ").trimEnd();
  };
  return `${rows.map(layOut).join("\n")}
`;
}
function row(name, rules, uncovered) {
  const totals2 = coverageTotals(rules);
  return [name, String(totals2.covered), String(totals2.rules), coveragePercent(totals2).toFixed(1), uncovered];
}
function uncoveredLines(rules) {
  const ranges = [];
  for (const { line } of ruleLines(rules.filter(({ hits }) => hits === 0))) {
    const range = ranges.at(-1);
    if (range?.last === line - 1) range.last = line;
    else ranges.push({ first: line, last: line });
  }
  return ranges.map(({ first, last }) => first === last ? first : `${first}-${last}`).join(", ");
}

// src/coverage/lcov-text.ts
function lcovText(rules) {
  return [...groupBy(rules, ({ file }) => file)].map(([file, inFile]) => record(file, inFile)).join("");
}
function record(file, rules) {
  const lines = ruleLines(rules).map((each) => ({
    ...each,
    hits: each.rules.reduce((most, { hits }) => Math.max(most, hits), 0)
  }));
  const shared = lines.filter((each) => each.rules.length > 1);
  const branches = coverageTotals(shared.flatMap((each) => each.rules));
  return [
    "TN:",
    `SF:${file.replace(/[\r\n]/g, "?")}`,
    ...shared.flatMap((each) => each.rules.map(({ hits }, index) => `BRDA:${each.line},0,${index},${hits}`)),
    ...branches.rules > 0 ? [`BRF:${branches.rules}`, `BRH:${branches.covered}`] : [],
    ...lines.map(({ line, hits }) => `DA:${line},${hits}`),
    `LF:${lines.length}`,
    `LH:${lines.filter(({ hits }) => hits > 0).length}`,
    "end_of_record\n"
  ].join("\n");
}

// src/cli/with-coverage.ts
function withCoverage(result, minimum = 0, lcov) {
  const { coverage, exitCode, tests } = result;
  if (coverage === void 0 || exitCode === 2 && tests.length === 0) return result;
  lcov?.write(lcovText(coverage));
  const totals2 = coverageTotals(coverage);
  const report = { ...result, coverageSummary: { ...totals2, table: coverageTable(coverage) } };
  if (totals2.rules === 0 || 100 * totals2.covered / totals2.rules >= minimum) return report;
  const problem = {
    severity: "error",
    code: "min-coverage",
    message: `The tests use ${totals2.covered} of ${totals2.rules} rules (${coveragePercent(totals2)}%), and the minimum is ${minimum}%.`,
    fix: "Add tests that use the rules on the uncovered lines."
  };
  return { ...report, problems: [...result.problems, problem], exitCode: exitCode || 1 };
}

// src/cli/run-and-report.ts
function wantsCoverage({ coverage }, { lcov, minCoverage }) {
  return coverage === true || lcov !== void 0 || minCoverage !== void 0;
}
async function runAndReport(paths, options, reporting) {
  const outputs = openOutputs(reporting.reporters);
  const reporters = outputs.map(({ name, output }) => runReporters[name](output));
  const lcov = reporting.lcov === void 0 ? void 0 : fileOutput(reporting.lcov);
  const count = { planned: 0, done: 0, failed: 0 };
  showProgress("Loading\u2026");
  const result = await runSpecs(paths, {
    ...options,
    coverage: wantsCoverage(options, reporting),
    recordAnswers: outputs.some(({ name }) => name === "json"),
    onStart({ tests }) {
      count.planned = tests;
    },
    onProblem(problem) {
      for (const reporter of reporters) reporter.problem?.(problem);
    },
    onTest(test) {
      for (const reporter of reporters) reporter.test?.(test);
      count.done++;
      if (test.status === "failed") count.failed++;
      showProgress(`${count.done}/${Math.max(count.done, count.planned)} tests, ${count.failed} failed: ${test.file}`);
    }
  });
  clearProgress();
  const report = withCoverage(result, reporting.minCoverage, lcov);
  for (const problem of report.problems.slice(result.problems.length)) {
    for (const reporter of reporters) reporter.problem?.(problem);
  }
  for (const reporter of reporters) reporter.end(report);
  if (report.exitCode === 2) explainRefusal(outputs, report.problems);
  return report;
}

// src/cli/options.ts
function valueOption(describe3, parse) {
  const coerce = (given) => parse(typeof given === "string" ? given : given[given.length - 1]);
  return { type: "string", requiresArg: true, describe: describe3, coerce };
}
function listOption(describe3) {
  return { type: "string", requiresArg: true, describe: describe3, coerce: (given) => [given].flat() };
}
function numberParser(wanted, accepts) {
  return (name, text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (!Number.isFinite(value) || !accepts(value)) throw new UsageError(`${name} takes ${wanted}, not "${text}".`);
    return value;
  };
}
var parseCount = numberParser("a whole number from 1", (value) => Number.isSafeInteger(value) && value >= 1);
var parseSeconds = numberParser("a number of seconds above 0", (value) => value > 0);
var parsePercentage = numberParser("a percentage from 0 to 100", (value) => value >= 0 && value <= 100);
function parseShard(name, text) {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) {
    throw new UsageError(`${name} takes I/N with I from 1 to N, such as 2/4, not "${text}".`);
  }
  return { index, count };
}
function parseReporter(text) {
  const [given, ...rest] = text.split("=");
  const name = reporterNames.find((known) => known === given);
  if (name === void 0) throw new UsageError(`There is no reporter "${given}". Use ${reporterNames.join(", ")}.`);
  if (rest.length === 0) return { name };
  const file = rest.join("=");
  if (file === "") throw new UsageError(`--reporter ${text} lacks the name of a file.`);
  return { name, file };
}
var reporterOption = {
  ...listOption(`NAME or NAME=FILE, repeatable: ${reporterNames.join(", ")}`),
  coerce: (given) => [given].flat().map(parseReporter)
};
var jobsOption = valueOption("Use this many threads", (text) => parseCount("--jobs", text));
var shardOption = valueOption("I/N: do only part I of N", (text) => parseShard("--shard", text));
var timeoutOption = (describe3) => valueOption(describe3, (text) => parseSeconds("--timeout", text));
var maxStepsOption = (describe3) => valueOption(describe3, (text) => parseCount("--max-steps", text));

// src/cli/run-flags.ts
var runFlags = {
  update: { type: "boolean", alias: "u", describe: "Write the actual answer over each wrong or missing one" },
  interactive: { type: "boolean", describe: "With --update: show each change, and ask" },
  watch: { type: "boolean", describe: "Run again whatever a saved file affects" },
  grep: valueOption("Run only the tests whose name holds this text", String),
  bail: { type: "boolean", describe: "Stop at the first failed test" },
  kb: listOption("Load this ahead of each .km suite; repeatable"),
  reporter: reporterOption,
  jobs: jobsOption,
  shard: shardOption,
  timeout: timeoutOption(`Seconds that one test may take (default: ${DEFAULT_TIMEOUT})`),
  "max-steps": maxStepsOption("Evaluation steps that one test may take"),
  coverage: { type: "boolean", describe: "Show which rules the tests use" },
  lcov: valueOption("Write coverage to this file, as lcov", String),
  "min-coverage": valueOption(
    "Fail if the tests use less than this percentage of the rules",
    (text) => parsePercentage("--min-coverage", text)
  )
};
function runSettings(args) {
  const { paths = [], kb, grep, bail, jobs, shard, timeout, update, coverage, lcov, reporter } = args;
  return {
    paths,
    options: { kb, grep, bail, jobs, shard, timeout, update, coverage, maxSteps: args["max-steps"] },
    reporting: { reporters: reporter, lcov, minCoverage: args["min-coverage"] }
  };
}

// src/cli/tune-compiler.ts
import { setFlagsFromString } from "node:v8";
var FOR_NODE_20 = [
  "--interrupt-budget=100000",
  "--max-inlined-bytecode-size-cumulative=0",
  "--max-inlined-bytecode-size-small=60",
  "--max-inlined-bytecode-size-absolute=300",
  "--no-turbo-loop-peeling",
  "--no-turbo-inline-array-builtins"
];
function tuneCompiler() {
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  if (process.versions.node.startsWith("20.")) for (const flag of FOR_NODE_20) setFlagsFromString(flag);
}

// src/cli/run-program.ts
async function runProgram(work, complain = complainOnStderr) {
  function fail(error) {
    clearProgress();
    complain(printableLines(describe2(error)).join("\n"));
    process.exitCode = 2;
  }
  endWhenPipeCloses();
  tuneCompiler();
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });
  try {
    process.exitCode = await work();
  } catch (error) {
    fail(error);
  }
}
function complainOnStderr(message) {
  process.stderr.write(`km-test: ${message}
`);
}
function describe2(error) {
  if (!(error instanceof Error)) return String(error);
  const isUsersToMend = error instanceof UsageError || "syscall" in error;
  return isUsersToMend ? error.message : `internal error: ${error.message}
This is a fault in km-test. Please report it.`;
}

// src/cli/plain-main.ts
async function plainMain(args) {
  const { paths, options, reporting } = runSettings(args);
  await runProgram(async () => (await runAndReport(paths, options, reporting)).exitCode);
  exitIfAllIsWritten();
}
export {
  plainMain
};
