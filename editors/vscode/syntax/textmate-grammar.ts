// The TextMate grammar of KM. Its words come from KM's own grammar, when the extension is packed.
import {
  BUILT_IN_CLASSES,
  isPlaceholder,
  isReservedWord,
  PATTERNS,
  type Pattern,
  SLOTS,
  Sym,
  W,
} from '../../../src/km/index.ts';

interface Rule {
  readonly name?: string;
  readonly include?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly beginCaptures?: Readonly<Record<number, Rule>>;
  readonly patterns?: readonly Rule[];
}

const DELIMITERS = String.raw` \t\n\r\f()'"\x60,;`;
const REST_OF_NAME = String.raw`[^${DELIMITERS}|\\]*`;
const NUMBER = String.raw`[+-]?(?:\d+/\d+|(?:\d+\.?\d*|\.\d+)(?i:[esfdl][+-]?\d+)?)|#(?i:x\h+|o[0-7]+|b[01]+)`;
/** A parenthesis in the margin starts a new form, so one that is left open does not change the colours below it. */
const MARGIN = String.raw`^(?=\()`;

function whole(pattern: string): string {
  return String.raw`(?<!\|)(?:${pattern})(?![^${DELIMITERS}])`;
}

function anyOf(words: readonly Sym[]): string {
  return whole([...new Set(words)].map(({ name }) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|'));
}

function token(scope: string, match: string): Rule {
  return { name: `${scope}.km`, match };
}

function wordsIn(tokens: Pattern['tokens']): Sym[] {
  return tokens.filter((each) => each instanceof Sym);
}

function keywords(): Rule[] {
  const words = PATTERNS.flatMap(({ tokens }) => wordsIn(tokens));
  const inner = PATTERNS.flatMap(({ tokens }) => wordsIn(tokens.slice(1)));
  const heads = PATTERNS.flatMap(({ tokens }) => wordsIn(tokens.slice(0, 1)));
  const operators = PATTERNS.flatMap(({ tokens }) => (tokens[0] instanceof Sym ? [] : wordsIn(tokens.slice(1, 2))));
  const commands = PATTERNS.flatMap(({ tokens, isCommand }) => (isCommand ? wordsIn(tokens.slice(0, 1)) : []));
  const shouted = commands.map(({ name }) => Sym.intern(name.toUpperCase()));
  return [
    token('keyword.operator', anyOf(words.filter(({ name }) => !/\w/.test(name)))),
    token('keyword.control', anyOf([...words.filter(isReservedWord), ...inner])),
    // Any other word may also be a slot or a frame, as in `(the version of …)` and `(comment has …)`.
    token('keyword.control', String.raw`(?<=\()${anyOf([...heads, ...shouted])}(?!\s+${anyOf(operators)})`),
  ];
}

/** From `has` or `with` to the end of its form, each list starts with a slot, however that is spelt. */
function fillers(): Rule {
  const openers = PATTERNS.flatMap(({ tokens, rest }) => (rest === 'fillers' ? wordsIn(tokens.slice(-1)) : []));
  const filler = list(String.raw`\(\s*(?:(${anyOf(SLOTS.builtIn.members)})|(${whole(`\\p{L}${REST_OF_NAME}`)}))?`);
  const slot = { 1: { name: 'support.function.slot.km' }, 2: { name: 'entity.name.function.slot.km' } };
  return {
    begin: anyOf(openers),
    beginCaptures: { 0: { name: 'keyword.control.km' } },
    end: String.raw`(?=\))|${MARGIN}`,
    patterns: [{ ...filler, beginCaptures: slot }, { include: '#term' }],
  };
}

function list(begin: string): Rule {
  return { begin, end: String.raw`\)|${MARGIN}`, patterns: [{ include: '#term' }] };
}

/** The first rule that fits counts. The last takes any name whole, so that no rule starts in the middle of one. */
function names(): Rule[] {
  const startingWith = (start: string): string => whole(start + REST_OF_NAME);
  return [
    token('constant.numeric', whole(NUMBER)),
    token('constant.language', `${anyOf([W.t, W.T, W.f, W.nil])}|${whole('NIL')}`),
    token('variable.language', anyOf(Object.values(W).filter(isPlaceholder))),
    fillers(),
    ...keywords(),
    token('support.class', anyOf(BUILT_IN_CLASSES.members)),
    token('support.function.slot', anyOf(SLOTS.builtIn.members)),
    token('variable.parameter', startingWith(String.raw`\?`)),
    token('variable.other.anonymous', startingWith('_')),
    token('variable.other.constant', startingWith(String.raw`\*`)),
    token('constant.other.keyword', startingWith(':')),
    token('entity.name.tag', startingWith(String.raw`\[`)),
    token('entity.name.type.class', startingWith(String.raw`\p{Lu}`)),
    token('entity.name.function.slot', startingWith(String.raw`\p{Ll}`)),
    { name: 'meta.name.escaped.km', begin: String.raw`\|`, end: String.raw`\|`, patterns: [{ match: '\\\\.' }] },
    token('meta.name.escaped', String.raw`(?:\\.${REST_OF_NAME})+`),
    { match: String.raw`[^${DELIMITERS}|\\]+` },
  ];
}

const blockComment: Rule = {
  name: 'comment.block.km',
  begin: String.raw`#\|`,
  end: String.raw`\|#`,
  patterns: [{ include: '#blockComment' }],
};

const term: Rule = {
  patterns: [
    token('comment.line.semicolon', ';.*'),
    { include: '#blockComment' },
    { name: 'string.quoted.double.km', begin: '"', end: '"', patterns: [token('constant.character.escape', '\\\\.')] },
    token('constant.character', String.raw`#\\.${REST_OF_NAME}`),
    token('keyword.operator.quote', String.raw`['\x60]|,[@.]?|#[',$+tT-]`),
    list(String.raw`\(`),
    ...names(),
  ],
};

export const textMateGrammar = {
  name: 'KM',
  scopeName: 'source.km',
  patterns: [{ include: '#term' }],
  repository: { term, blockComment },
};
