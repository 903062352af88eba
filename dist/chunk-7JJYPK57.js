import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  PROJECT_FILES,
  isProjectFile,
  placedAt
} from "./chunk-HSKU3QZG.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  Fields,
  blamePasting,
  parseKmSuite,
  parseSpec,
  pathOf,
  readYaml,
  withoutLoneReturns
} from "./chunk-Y5MNOAKK.js";
import {
  SpecError,
  entryOf,
  isNull
} from "./chunk-2S2PD5DM.js";
import {
  checkoutAround,
  displayPath,
  filesUnder,
  hasKbName,
  hasSuiteName,
  isKmFile,
  isLispFile,
  isWithin,
  isYamlFile,
  kbTextOf,
  readBytes,
  realPath,
  stat,
  textOf,
  unlistable,
  unreadable
} from "./chunk-UJW3WINH.js";
import {
  Source,
  groupBy
} from "./chunk-ZNX6LSGB.js";
import {
  __commonJS,
  __toESM
} from "./chunk-Z4JKDUNB.js";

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
      let isGlob2 = false;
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
              isGlob2 = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob2 = token.isGlob = true;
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
            isGlob2 = token.isGlob = true;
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
          isGlob2 = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob2 = token.isGlob = true;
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
              isGlob2 = token.isGlob = true;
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
          isGlob2 = token.isGlob = true;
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
        if (isGlob2 === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob2 = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob2 === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob2 === true) {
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
        isGlob: isGlob2,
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
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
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
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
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
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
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
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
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
      } = constants.globChars(opts.windows);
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
    var constants = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch3 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch3(input, options, returnState));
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
      const regex = isState ? picomatch3.compileRe(glob, options) : picomatch3.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch3(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch3.test(input, regex, options, { glob, posix });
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
    picomatch3.test = (input, regex, options, { glob, posix } = {}) => {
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
          match = picomatch3.matchBase(input, regex, options, posix);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch3.matchBase = (input, glob, options, posix = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch3.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch3.isMatch = (str, patterns, options) => picomatch3(patterns, options)(str);
    picomatch3.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch3.parse(p, options));
      return parse(pattern, { ...options, fastpaths: false });
    };
    picomatch3.scan = (input, options) => scan(input, options);
    picomatch3.compileRe = (state, options, returnOutput = false, returnState = false) => {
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
      const regex = picomatch3.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch3.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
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
      return picomatch3.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch3.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch3.constants = constants;
    module.exports = picomatch3;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch3(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch3, pico);
    module.exports = picomatch3;
  }
});

// src/project/read-project.ts
import { dirname, join, resolve } from "node:path";

// src/common/is-taken.ts
import { lstatSync } from "node:fs";
function isTaken(path) {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== void 0;
  } catch {
    return false;
  }
}

// src/project/parse-project.ts
var PROJECT_KEYS = ["kb", "specs", "timeout", "max-steps", "min-coverage", "ignore"];
async function parseProject({ file, text }, path) {
  const source = new Source(file, withoutLoneReturns(text));
  try {
    const root = await readYaml(source.text);
    if (isSpec(root)) {
      const message = "This is a spec, but it has the name of the project file.";
      throw new SpecError(root.start, message, "Rename it, for example to km-test.spec.yaml.");
    }
    return isNull(root) ? { problems: [] } : { ...settingsOf(root, source, path), problems: [] };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const problem = blamePasting(error, source, PROJECT_KEYS).toProblem(source);
    return { problems: [{ ...problem, code: "invalid-project" }] };
  }
}
function isSpec(root) {
  if (root.kind !== "map") return false;
  if (entryOf(root, "test-cases")) return true;
  const tests = entryOf(root, "tests")?.value;
  return tests?.kind === "list" && tests.items.some(({ kind }) => kind === "map");
}
function settingsOf(root, source, path) {
  const fields = new Fields(root, PROJECT_KEYS, "the project file", "kb: [kb]");
  function entries(key, wanted) {
    const scalars = fields.scalars(key, wanted);
    if (scalars === void 0 || scalars.length === 0) return void 0;
    return scalars.map((scalar) => {
      const text = pathOf(scalar, source);
      if (text.trim() === "")
        throw new SpecError(scalar.start, `"${key}" has an empty item.`, "Fill it in, or remove it.");
      return { text, file: source.file, line: source.locate(scalar.start).line };
    });
  }
  function paths(key) {
    const found = entries(key, "a path");
    return found && { path, entries: found };
  }
  return {
    kb: paths("kb"),
    specs: paths("specs"),
    timeout: fields.number("timeout", "a number of seconds above 0", (seconds) => seconds > 0),
    maxSteps: fields.number("max-steps", "a whole number from 1", (steps) => Number.isSafeInteger(steps) && steps >= 1),
    minCoverage: fields.number("min-coverage", "a percentage from 0 to 100", (percent) => percent <= 100),
    ignore: entries("ignore", "a lint code")
  };
}

// src/project/read-project.ts
var MAX_PROJECT_MB = 1;
async function readProject(cwd, readText = textOnDisk, from = cwd) {
  const dependencies = [];
  for (const folder of foldersToLookIn(resolve(from))) {
    const paths = PROJECT_FILES.map((name) => join(folder, name));
    dependencies.push(...paths);
    const found = [];
    for (const path2 of paths) {
      try {
        const text = readText(path2, cwd);
        if (text !== void 0) found.push({ path: path2, source: new Source(displayPath(path2, cwd), text) });
      } catch (error) {
        return { path: path2, problems: [unreadable(error, path2, cwd)], dependencies };
      }
    }
    if (found.length === 0) continue;
    const [{ path, source }, twin] = found;
    if (twin) return { path, problems: [twoFiles(source.file, twin.source.file)], dependencies };
    return { ...await parseProject(source, path), path, dependencies };
  }
  return { problems: [], dependencies };
}
function twoFiles(first, file) {
  const message = `This folder has two project files: ${first} and ${file}.`;
  return { severity: "error", code: "invalid-project", message, fix: "Keep one of them.", file, line: 1, column: 1 };
}
function* foldersToLookIn(start) {
  const top = checkoutAround(start);
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (folder === top || folder === dirname(folder)) return;
  }
}
function textOnDisk(path, cwd) {
  return isTaken(path) ? textOf(readBytes(path, cwd, MAX_PROJECT_MB), path, cwd) : void 0;
}

// src/project/path-lists.ts
import { dirname as dirname2, resolve as resolve5 } from "node:path";

// src/kb/paths/expand-kb.ts
import { extname, resolve as resolve4 } from "node:path";

// src/kb/paths/expand-paths.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
import { resolve as resolve2 } from "node:path";
function expandPaths(patterns, base, wanted) {
  const found = patterns.map((pattern) => ({ pattern, ...expand(pattern, base, wanted) }));
  const files = found.flatMap((each, index) => each.files.filter((path) => wanted.keeps?.(path, index) ?? true));
  return {
    files: patterns.length > 1 ? withoutRepeats(files) : files,
    roots: found.map(({ root }) => root),
    missing: found.filter((each) => each.files.length === 0).map(({ pattern }) => pattern)
  };
}
function isGlob(pattern) {
  return /[*?[{]/.test(pattern);
}
function expand(pattern, base, wanted) {
  const portable2 = pattern.replaceAll("\\", "/");
  for (const spelling of /* @__PURE__ */ new Set([pattern, portable2, portable2.normalize("NFC"), portable2.normalize("NFD")])) {
    const root2 = resolve2(base, spelling);
    const stats = spelling === "" ? void 0 : stat(root2);
    if (stats) return { root: root2, files: stats.isDirectory() ? filesUnder(root2, (path) => wanted.inFolder(path)) : [root2] };
  }
  const segments = portable2.replace(/\/$/, "").split("/");
  const folderOf = (count) => resolve2(base, [...segments.slice(0, count), "."].join("/"));
  const plain = segments.findIndex((_, index) => !stat(folderOf(index + 1))?.isDirectory());
  const glob = segments.slice(plain).join("/");
  if (!isGlob(glob)) return { root: resolve2(base, portable2), files: [] };
  const root = folderOf(plain);
  const matches = (0, import_picomatch.default)(glob, { nonegate: true });
  const isWanted = (path) => {
    const parts = displayPath(path, root).split("/");
    const isInMatch = () => parts.some((_, depth) => depth > 0 && matches(parts.slice(0, depth).join("/")));
    const match = withEitherEnding(parts.join("/")).find((name) => matches(name));
    if (match !== void 0 && wanted.inGlob(path, { spellsEnding: !matches(`${match}~`) })) return true;
    return wanted.inFolder(path) && isInMatch();
  };
  return { root, files: filesUnder(root, isWanted) };
}
function withEitherEnding(name) {
  return [name, name.replace(/\.[^/]*$/, (ending) => ending.toLowerCase())];
}
function withoutRepeats(files) {
  const byIdentity = /* @__PURE__ */ new Map();
  for (const file of files) {
    const identity = realPath(file);
    if (!byIdentity.has(identity)) byIdentity.set(identity, file);
  }
  return [...byIdentity.values()];
}

// src/kb/paths/kb-list.ts
var import_picomatch2 = __toESM(require_picomatch2(), 1);
import { resolve as resolve3 } from "node:path";
var ANY_FILE = { inFolder: () => true, inGlob: () => true };
var KbList = class {
  /** `exists` picks the paths that a version has although the disk does not. */
  constructor(patterns, base, exists) {
    this.base = base;
    /** The patterns that give files. */
    this.included = [];
    this.exclusions = [];
    for (const pattern of patterns) {
      if (isExclusion(pattern, base) && !exists?.(resolve3(base, pattern))) {
        const covers = coverage(pattern.slice(1), base);
        this.exclusions.push({ pattern, next: this.included.length, covers, isUsed: false });
      } else this.included.push(pattern);
    }
  }
  /** The `!` patterns. */
  get excluded() {
    return this.exclusions.map(({ pattern }) => pattern);
  }
  /** Those of them that have left out nothing so far. */
  get idle() {
    return this.exclusions.filter(({ isUsed }) => !isUsed).map(({ pattern }) => pattern);
  }
  /** Whether to take a file of `included[index]`. A later pattern that points inside what is left out brings that back. */
  keeps(path, index) {
    let isKept = true;
    for (const exclusion of this.exclusions) {
      if (!exclusion.covers(path)) continue;
      if (index >= exclusion.next && exclusion.covers(resolve3(this.base, portable(this.included[index])))) continue;
      exclusion.isUsed = true;
      isKept = false;
    }
    return isKept;
  }
};
function isExclusion(pattern, base) {
  if (!pattern.startsWith("!") || pattern === "!" || stat(resolve3(base, pattern))) return false;
  return expandPaths([pattern], base, ANY_FILE).files.length === 0;
}
function coverage(pattern, base) {
  const named = resolve3(base, portable(pattern)).normalize();
  if (!isGlob(pattern) || stat(named)) return (path) => isWithin(named, path.normalize());
  const segments = portable(pattern).replace(/\/$/, "").split("/");
  const folderOf = (count) => resolve3(base, [...segments.slice(0, count), "."].join("/"));
  const plain = segments.findIndex((segment, index) => isGlob(segment) && !stat(folderOf(index + 1)));
  const root = folderOf(plain).normalize();
  const matches = (0, import_picomatch2.default)(segments.slice(plain).join("/").normalize(), { nonegate: true, dot: true });
  return (given) => {
    const path = given.normalize();
    if (path === root || !isWithin(root, path)) return false;
    const parts = displayPath(path, root).split("/");
    const folders = parts.slice(1).map((_, depth) => parts.slice(0, depth + 1).join("/"));
    return [...folders, ...withEitherEnding(parts.join("/"))].some((name) => matches(name));
  };
}
function portable(pattern) {
  return pattern.replaceAll("\\", "/");
}

// src/kb/paths/expand-kb.ts
var ENDINGS_SHOWN = 3;
function expandKb(patterns, base) {
  const list = new KbList(patterns, base);
  const found = expandIncluded(list.included, base, (path, index) => list.keeps(path, index));
  return { ...found, ...verdictOn(list, found) };
}
function expandIncluded(patterns, base, keeps) {
  return expandPaths(patterns, base, {
    inFolder: isKmFile,
    inGlob: (path, { spellsEnding }) => spellsEnding || isKmFile(path) || isLispFile(path),
    keeps
  });
}
function verdictOn(list, { files, missing }) {
  if (files.length > 0 || missing.length > 0) return { missing, idle: list.idle };
  const used = list.excluded.filter((pattern) => !list.idle.includes(pattern));
  return { missing: used.length > 0 ? used : list.excluded, idle: [] };
}
function idleExclusion(pattern) {
  const fix = "Correct its path, which starts where the others of the list do, or remove it.";
  return { severity: "warning", code: "file", message: `${pattern} leaves out no file of the KB.`, fix };
}
function missingKb(pattern, base) {
  if (isExclusion(pattern, base)) {
    const fix = "Name some files that no ! leaves out.";
    return { severity: "error", code: "file", message: `No KB is left after ${pattern}.`, fix };
  }
  const endings = pattern === "" ? [] : endingsUnder(resolve4(base, pattern)).slice(0, ENDINGS_SHOWN);
  const problem = { severity: "error", code: "file", message: `No KB was found at ${pattern}.` };
  if (endings.length === 0) {
    return { ...problem, fix: "Name a file, a folder that holds .km files, or a glob that matches some." };
  }
  return {
    ...problem,
    message: `${problem.message} It holds ${endings.join(", ")} files, and a folder gives only its .km files.`,
    fix: `If those are the KB, name them with a glob: '${pattern.replace(/[\\/]+$/, "")}/**/*${endings[0]}'.`
  };
}
function endingsUnder(folder) {
  if (!stat(folder)?.isDirectory()) return [];
  const counts = /* @__PURE__ */ new Map();
  for (const ending of filesUnder(folder, () => true).map((path) => extname(path))) {
    if (ending !== "") counts.set(ending, (counts.get(ending) ?? 0) + 1);
  }
  return [...counts].sort(([a, aCount], [b, bCount]) => Number(hasKbName(b)) - Number(hasKbName(a)) || bCount - aCount).map(([ending]) => ending);
}

// src/project/path-lists.ts
function findKb(named, { kb }, cwd) {
  if (named.length > 0 || kb === void 0) {
    const { files, roots, missing, idle } = expandKb(named, cwd);
    const problems = missing.map((pattern) => missingKb(pattern, cwd));
    return { files, roots, problems, warnings: idle.map(idleExclusion) };
  }
  const found = expandKb(patternsOf(kb, cwd), cwd);
  const warnings = entriesFor(kb, found.idle, cwd).map((entry) => placedAt(idleExclusion(entry.text), entry));
  return { files: found.files, roots: found.roots, problems: listProblems(kb, found, cwd), warnings };
}
function listProblems(list, { files, missing }, cwd) {
  return [
    ...entriesFor(list, missing, cwd).map((entry) => placedAt(missingKb(entry.text, dirname2(list.path)), entry)),
    ...unlistable(files, list.path, cwd).map((problem) => placedAt(problem, list.entries[0]))
  ];
}
function entriesFor(list, patterns, cwd) {
  if (patterns.length === 0) return [];
  const all = patternsOf(list, cwd);
  return list.entries.filter((_, index) => patterns.includes(all[index]));
}
function patternsOf({ path, entries }, cwd) {
  return entries.map(({ text }) => movePattern(text, dirname2(path), cwd));
}
function movePattern(pattern, from, to) {
  if (isExclusion(pattern, from)) return `!${movePattern(pattern.slice(1), from, to)}`;
  const portable2 = stat(resolve5(from, pattern)) ? pattern : pattern.replaceAll("\\", "/");
  const moved = displayPath(resolve5(from, portable2), to);
  return moved.startsWith("!") ? `./${moved}` : moved;
}

// src/project/projects.ts
import { dirname as dirname3 } from "node:path";
var Projects = class {
  constructor(cwd) {
    this.cwd = cwd;
    this.byFolder = /* @__PURE__ */ new Map();
  }
  around(folder) {
    const project = this.byFolder.get(folder) ?? readProject(this.cwd, void 0, folder);
    this.byFolder.set(folder, project);
    return project;
  }
  /** That of the project file nearest above a spec or suite. With none there, that of the working directory. */
  async ofSuite(path) {
    const nearest = await this.around(dirname3(path));
    if (nearest.path !== void 0) return nearest;
    const home = await this.around(this.cwd);
    return { ...home, dependencies: [.../* @__PURE__ */ new Set([...nearest.dependencies, ...home.dependencies])] };
  }
};

// src/run/coverage-totals.ts
function coverageTotals(rules) {
  return { rules: rules.length, covered: rules.filter(({ hits }) => hits > 0).length };
}
function coveragePercent({ rules, covered }) {
  return rules === 0 ? void 0 : Math.floor(1e3 * covered / rules) / 10;
}
function ruleLines(rules) {
  return [...groupBy(rules, ({ line }) => line)].sort(([a], [b]) => a - b).map(([line, rules2]) => ({ line, rules: rules2 }));
}

// src/run/find-suites.ts
import { join as join2, resolve as resolve6 } from "node:path";
var SUITE_NAMES = "*.spec.yaml, *.spec.yml, *.test.km or test-suite.km";
function findSuites(paths, cwd, { specs } = {}) {
  if (paths.length > 0) return suitesAt(paths, cwd);
  if (specs === void 0) return suitesAt([stat(join2(cwd, "specs"))?.isDirectory() ? "specs" : "."], cwd);
  const patterns = patternsOf(specs, cwd);
  const { files, problems } = suitesAt(patterns, cwd);
  const refused = unlistable(
    files.filter((path) => !hasSuiteName(path)),
    specs.path,
    cwd
  );
  if (refused.length > 0) return { files: [], problems: refused.map((each) => placedAt(each, specs.entries[0])) };
  if (problems.length === 0) return { files, problems };
  const placed = specs.entries.flatMap(
    (entry, index) => suitesAt([patterns[index]], cwd).problems.map((problem) => placedAt(problem, entry))
  );
  return { files, problems: placed.length > 0 ? placed : problems };
}
function suitesAt(paths, cwd) {
  const { files, missing } = expandPaths(paths, cwd, {
    inFolder: hasSuiteName,
    inGlob: isSuite
  });
  const absent = missing.filter((path) => !stat(resolve6(cwd, path)));
  const others = files.filter((path) => !isSuite(path));
  const problems = [
    ...absent.map((path) => refusal(`Nothing was found at ${path}.`, "Check the path.")),
    ...others.map((path) => notASpec(displayPath(path, cwd)))
  ];
  return { files: files.filter(isSuite), problems };
}
function isSuite(path) {
  return isYamlFile(path) && !isProjectFile(path) || isKmFile(path);
}
function notASpec(file) {
  if (!isProjectFile(file)) return refusal(`${file} is not a spec.`, "Name a .yaml, .yml or .km file.");
  const fix = "Run km-test with no path in its folder. If it holds tests, rename it to km-test.spec.yaml.";
  return refusal(`${file} is a project file, and not a spec.`, fix);
}
function refusal(message, fix) {
  return { severity: "error", code: "file", message, fix };
}

// src/run/min-coverage.ts
import { dirname as dirname4 } from "node:path";
async function minimumsOf(groups, projects, { minCoverage, grep }) {
  const minimums = [];
  const unchecked = [];
  for (const { project, kb, files, suites: suites2 } of groups) {
    const percent = minCoverage ?? project.minCoverage;
    if (!percent || suites2.length === 0) continue;
    const file = project.path && displayPath(project.path, projects.cwd);
    const isWhole = !grep && await holdsAllSuites(files, project, projects);
    if (isWhole || minCoverage !== void 0) minimums.push({ percent, suites: suites2, kbs: isWhole ? [kb.files] : [], file });
    else unchecked.push({ ...MINIMUM_UNCHECKED, file });
  }
  if (minCoverage === void 0 || minimums.length === 0) return { minimums, unchecked };
  const suites = minimums.flatMap((each) => each.suites);
  return { minimums: [{ percent: minCoverage, suites, kbs: minimums.flatMap(({ kbs }) => kbs) }], unchecked };
}
async function holdsAllSuites(files, project, projects) {
  const folder = project.path === void 0 ? projects.cwd : dirname4(project.path);
  for (const path of findSuites([], folder, project).files) {
    if (!files.has(path) && (await projects.ofSuite(path)).path === project.path) return false;
  }
  return true;
}
var MINIMUM_UNCHECKED = {
  severity: "warning",
  code: "min-coverage",
  message: "The project's min-coverage is for all its tests, and this run has only some of them.",
  fix: "Run them all to check it. For a run that need not, give --min-coverage 0."
};
function shortfall({ percent, file }, rules) {
  const totals = coverageTotals(rules);
  if (totals.rules > 0 && 100 * totals.covered / totals.rules >= percent) return void 0;
  const [found, fix] = totals.rules === 0 ? ["The tests load no rule to cover", "Name a KB that has rules, or remove the minimum."] : [
    `The tests use ${totals.covered} of ${totals.rules} rules (${coveragePercent(totals)}%)`,
    "Add tests that use the rules on the uncovered lines."
  ];
  const message = `${found}, and the minimum is ${percent}%.`;
  return { severity: "error", code: "min-coverage", message, fix, ...file && { file } };
}

// src/run/read-suite.ts
import { dirname as dirname5 } from "node:path";
var MAX_SUITE_MB = 16;
async function readSuite(path, cwd, defaults, draft) {
  const file = displayPath(path, cwd);
  const limits = { timeout: defaults.limits.timeout, maxSteps: defaults.limits.maxSteps };
  let bytes;
  let source;
  try {
    bytes = draft ?? readBytes(path, cwd, MAX_SUITE_MB);
    source = new Source(file, (isKmFile(path) ? kbTextOf : textOf)(bytes, path, cwd));
  } catch (error) {
    return { problems: [unreadable(error, path, cwd)], dependencies: [] };
  }
  if (isKmFile(path)) {
    const kb = defaults.kb.files.filter((each) => each !== path);
    return withDefaultKb({ path, file, kb, limits, text: source.text, tests: parseKmSuite(source) }, defaults.kb);
  }
  const { spec, problems, places } = await parseSpec(source);
  if (spec === void 0) return { problems, dependencies: [] };
  if (spec.kb === void 0) {
    return withDefaultKb({ path, file, kb: defaults.kb.files, limits, spec, places, bytes }, defaults.kb);
  }
  const entries = spec.kb;
  const patterns = entries.map(({ pattern }) => pattern);
  const { files, roots, missing, idle } = expandKb(patterns, dirname5(path));
  const refused = unlistable(files, path, cwd).map((each) => ({ ...each, file, line: entries[0].line, column: 1 }));
  if (refused.length > 0) return { problems: refused, dependencies: roots };
  return {
    suite: missing.length === 0 ? { path, file, kb: files, limits, spec, places, bytes } : void 0,
    problems: entries.filter(({ pattern }) => missing.includes(pattern)).map(({ pattern, line }) => ({ ...missingKb(pattern, dirname5(path)), file, line, column: 1 })),
    warnings: entries.filter(({ pattern }) => idle.includes(pattern)).map(({ pattern, line }) => ({ ...idleExclusion(pattern), file, line, column: 1 })),
    dependencies: [...roots, ...files]
  };
}
function withDefaultKb(suite, { roots, problems }) {
  return { suite: problems.length === 0 ? suite : void 0, problems: [], dependencies: [...roots, ...suite.kb] };
}

// src/run/read-run.ts
async function readRun(paths, options, cwd, draft) {
  const start = performance.now();
  const projects = new Projects(cwd);
  const home = await projects.around(cwd);
  const { files, problems } = draft ? { files: [draft.path], problems: [] } : findSuites(paths, cwd, home);
  const refusals = [...home.problems, ...problems];
  const warnings = [];
  const groups = /* @__PURE__ */ new Map();
  const groupOf = (project) => {
    const known = groups.get(project.path);
    if (known) return known;
    const group = { project, kb: findKb(options.kb ?? [], project, cwd), files: /* @__PURE__ */ new Set(), suites: [] };
    groups.set(project.path, group);
    refusals.push(...project.path === home.path ? [] : project.problems, ...group.kb.problems);
    warnings.push(...group.kb.warnings);
    return group;
  };
  const { kb: homeKb } = groupOf(home);
  let suites = [];
  const dependencies = /* @__PURE__ */ new Map();
  for (const path of files) {
    const project = await projects.ofSuite(path);
    const group = groupOf(project);
    const reading = await readSuite(path, cwd, { kb: group.kb, limits: project }, draft?.bytes);
    refusals.push(...reading.problems);
    warnings.push(...reading.warnings ?? []);
    dependencies.set(path, [...reading.dependencies, ...project.dependencies]);
    group.files.add(path);
    if (reading.suite === void 0 || project.problems.length > 0) continue;
    suites.push(reading.suite);
    group.suites.push(reading.suite);
  }
  const unused = options.kb?.length ? unusedKb(homeKb, suites) : void 0;
  if (unused?.severity === "error") {
    refusals.push(unused);
    suites = [];
  } else if (unused) warnings.push(unused);
  const { minimums, unchecked } = await minimumsOf(draft ? [] : [...groups.values()], projects, options);
  warnings.push(...unchecked);
  return { start, cwd, options, suites, minimums, refusals, warnings, dependencies };
}
function unusedKb({ files }, suites) {
  const others = suites.filter((suite) => {
    const loaded = /* @__PURE__ */ new Set([suite.path, ...suite.kb]);
    return !files.every((path) => loaded.has(path));
  });
  const [first] = others;
  if (first === void 0) return void 0;
  const rest = others.length === 1 ? "" : ` The same holds for ${counted(others.length - 1, "other spec")}.`;
  return {
    severity: others.length === suites.length ? "error" : "warning",
    code: "unused-kb",
    message: `--kb does not apply to this spec, which names its own KB.${rest}`,
    fix: 'Remove "kb" from the spec, or run it without --kb.',
    file: first.file,
    line: "spec" in first && first.spec.kb?.at(0)?.line || 1,
    column: 1
  };
}

export {
  require_picomatch2 as require_picomatch,
  isGlob,
  KbList,
  isExclusion,
  expandKb,
  expandIncluded,
  verdictOn,
  idleExclusion,
  missingKb,
  isTaken,
  readProject,
  findKb,
  listProblems,
  patternsOf,
  movePattern,
  Projects,
  SUITE_NAMES,
  findSuites,
  coverageTotals,
  coveragePercent,
  ruleLines,
  shortfall,
  readRun
};
