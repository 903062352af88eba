import { nearestName } from '../km/index.ts';
import { isNull, SpecError, type YamlEntry, type YamlNode, type YamlScalar } from './yaml-node.ts';

/** How users of YAML, Lisp and shells write the truth values. schema/spec.schema.json lists the same. */
const YES = /^(true|yes|on|y|t|1)$/i;
const NO = /^(false|no|off|n|f|0|nil|null|none|~|)$/i;
/** Those of them that no one would look for in a message. */
const NEVER_QUOTED_FROM_MESSAGE = /^(true|false|yes|no|on|off|null|~)$/i;

const DECIMAL = /^\+?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const OTHER_BASE = /^0(x[\da-fA-F]+|o[0-7]+)$/;

/** The keys of one YAML map. Each method gives undefined for an absent key, and throws `SpecError` for a bad value. */
export class Fields<Key extends string> {
  private readonly entries = new Map<string, YamlEntry>();

  /** `what` the map is, and an `example` of one, are for messages. */
  constructor(
    readonly node: YamlNode,
    keys: readonly Key[],
    what: string,
    example: string,
  ) {
    if (node.kind !== 'map') {
      throw new SpecError(node.start, `Expected the keys of ${what} here.`, `Write it like this: ${example}`);
    }
    for (const entry of node.entries) {
      const { value: name, start } = entry.key;
      if (!keys.includes(name as Key)) {
        const nearest = nearestName(name, keys);
        const message = `Unknown key "${name}" in ${what}${nearest ? `: did you mean "${nearest}"?` : '.'}`;
        throw new SpecError(start, message, `The keys are ${keys.join(', ')}.`);
      }
      if (this.entries.has(name)) {
        const fix = 'Remove one, or start a new test or step with a dash.';
        throw new SpecError(start, `The key "${name}" is given twice.`, fix);
      }
      this.entries.set(name, entry);
    }
  }

  has(key: Key): boolean {
    return this.entries.has(key);
  }

  get(key: Key): YamlNode | undefined {
    return this.entries.get(key)?.value;
  }

  /** Where the key stands, or else its map. */
  offsetOf(key: Key): number {
    return (this.entries.get(key)?.key ?? this.node).start;
  }

  isBlank(key: Key): boolean {
    const node = this.get(key);
    return node?.kind === 'scalar' && node.style === 'empty';
  }

  error(key: Key, message: string, fix: string): SpecError {
    return new SpecError(this.offsetOf(key), message, fix);
  }

  scalar(key: Key, wanted: string): YamlScalar | undefined {
    const node = this.get(key);
    if (node === undefined || (node.kind === 'scalar' && node.style !== 'empty')) return node;
    const fix = node.kind === 'scalar' ? 'Give it a value, or remove it.' : 'If this is text, put it in single quotes.';
    throw this.error(key, `"${key}" must be ${wanted}.`, fix);
  }

  text(key: Key): string | undefined {
    const node = this.unlessBlank(key, 'text');
    return node && textOf(node);
  }

  /** For a key at which `null` means no. To YAML, a blank is the same. */
  private unlessBlank(key: Key, wanted: string): YamlScalar | undefined {
    return this.isBlank(key) ? undefined : this.scalar(key, wanted);
  }

  isNull(key: Key): boolean {
    return isNull(this.get(key));
  }

  boolean(key: Key): boolean | undefined {
    const node = this.unlessBlank(key, 'true or false');
    if (node === undefined) return undefined;
    const value = booleanOf(node);
    if (value === undefined) throw this.error(key, `"${key}" must be true or false.`, `Write ${key}: true.`);
    return value;
  }

  /** `true` or a reason. A no is as good as absent. */
  flag(key: Key): true | string | undefined {
    const node = this.unlessBlank(key, 'true or text');
    if (node === undefined) return undefined;
    const truth = booleanOf(node);
    if (truth === false) return undefined;
    return truth ?? (textOf(node).trim() || true);
  }

  /** As `flag`, where the text is a part of a message, as `NIL`, `0` or a quoted `"no"` may be. */
  flagOrExcerpt(key: Key): true | string | undefined {
    const node = this.unlessBlank(key, 'true or text');
    if (node === undefined) return undefined;
    const text = textOf(node).trim();
    const truthWords = node.style === 'plain' ? NEVER_QUOTED_FROM_MESSAGE : /^(true|false)$/i;
    if (truthWords.test(text)) return booleanOf(node) ? true : undefined;
    return text === '' ? true : text;
  }

  number(key: Key, wanted: string, isValid: (value: number) => boolean): number | undefined {
    const node = this.scalar(key, wanted);
    if (node === undefined) return undefined;
    const text = node.value.trim();
    const value = DECIMAL.test(text) || (node.style === 'plain' && OTHER_BASE.test(text)) ? Number(text) : Number.NaN;
    if (Number.isFinite(value) && isValid(value)) return value;
    throw this.error(key, `"${key}" must be ${wanted}, not ${text}.`, `Write it like this: ${key}: 2`);
  }

  /** The items of a list. */
  list(key: Key, example: string): readonly YamlNode[] | undefined {
    const node = this.get(key);
    if (node === undefined || node.kind === 'list') return node?.items;
    throw this.error(key, `"${key}" must be a list.`, `Start each item with a dash, like this: - ${example}`);
  }

  /** One scalar, or a list of them. */
  scalars(key: Key, wanted: string): YamlScalar[] | undefined {
    const node = this.get(key);
    if (node === undefined) return undefined;
    return (node.kind === 'list' ? node.items : [node]).map((item) => {
      if (item.kind === 'scalar' && item.style !== 'empty') return item;
      const fix = item.kind === 'scalar' ? 'Give it a value, or remove it.' : 'Put this one in single quotes.';
      throw new SpecError(item.start, `"${key}" must be ${wanted}, or a list of them.`, fix);
    });
  }
}

export function textOf({ style, value }: YamlScalar): string {
  return style === 'plain' && value.includes('\n') ? unfold(value) : value;
}

/** Joins lines with a space, as YAML does. */
export function unfold(text: string): string {
  const lines = text.split('\n');
  return lines.map((line) => line.trim()).join(' ');
}

/** In any case, and with or without quotes. */
export function booleanOf({ value }: YamlScalar): boolean | undefined {
  const word = value.trim();
  if (YES.test(word)) return true;
  return NO.test(word) ? false : undefined;
}
