import { getOrMake } from '../../common/collections.ts';
import { nameList } from './name-list.ts';
import { Foreign, List, Sym, sym, type Term } from './term.ts';

const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  Space: ' ',
  Newline: '\n',
  Linefeed: '\n',
  Tab: '\t',
  Return: '\r',
  Page: '\f',
  Backspace: '\b',
  Rubout: '\x7f',
  Nul: '\0',
  Null: '\0',
};

/** `#\a`. Interned, so `===` compares characters. */
export class Character extends Foreign {
  private static readonly table = new Map<string, Character>();

  private constructor(readonly text: string) {
    super();
  }

  static of(text: string): Character {
    return getOrMake(Character.table, text, () => new Character(text));
  }

  /** From what follows `#\`: the character itself, or its name. */
  static parse(token: string): Character | undefined {
    if (/^.$/su.test(token)) return Character.of(token);
    const named = Object.keys(CHARACTER_NAMES).find((name) => name.toLowerCase() === token.toLowerCase());
    return named === undefined ? undefined : Character.of(CHARACTER_NAMES[named]);
  }

  print(readably: boolean): string {
    if (!readably) return this.text;
    const name = Object.keys(CHARACTER_NAMES).find((key) => CHARACTER_NAMES[key] === this.text);
    return `#\\${this.text === ' ' ? ' ' : (name ?? this.text)}`;
  }
}

class Dot extends Foreign {
  print(): string {
    return '.';
  }
}

/** Stands before the last item of a dotted list, such as `(a . b)`. That item is never a list. */
export const DOT: Foreign = new Dot();

/** In a Lisp file, a name whose package prefix SBCL's reader refuses. The form that holds it fails. Interned. */
export class UnreadableName extends Foreign {
  private static readonly table = new Map<string, UnreadableName>();

  private constructor(readonly token: string) {
    super();
  }

  static of(token: string): UnreadableName {
    return getOrMake(UnreadableName.table, token, () => new UnreadableName(token));
  }

  print(): string {
    return this.token;
  }
}

/** A name that is in no package, as `#:name` is. `serial` tells it from the others that are spelled like it. */
export function uninterned(name: string, serial: string): Sym {
  return sym(`#:${name} ${serial}`);
}

/** Undefined for a name that is in a package. */
export function uninternedName({ name }: Sym): string | undefined {
  return name.startsWith('#:') ? /^#:(.*) \S+$/s.exec(name)?.[1] : undefined;
}

/** Those of SBCL 2.2.9 on 64-bit Linux. */
const isFeature =
  nameList(`COMMON-LISP ANSI-CL SBCL UNIX LINUX ELF X86-64 64-BIT LITTLE-ENDIAN IEEE-FLOATING-POINT GENCGC
  PACKAGE-LOCAL-NICKNAMES SB-CORE-COMPRESSION SB-LDB SB-PACKAGE-LOCKS SB-THREAD SB-UNICODE`);

/** Decides the test that follows `#+` or `#-`. */
export function hasFeature(test: Term): boolean {
  if (!(test instanceof List)) return isFeature(featureName(test));
  const [operator, ...operands] = test.items;
  if (featureName(operator) === 'AND') return operands.every(hasFeature);
  if (featureName(operator) === 'NOT') return !operands.some(hasFeature);
  return operands.some(hasFeature);
}

function featureName(term: Term | undefined): string {
  return term instanceof Sym ? term.name.replace(/^:/, '') : '';
}
