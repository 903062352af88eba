import { series } from '../../../common/text.ts';
import { type Bound, type Possible } from '../../../index/index.ts';
import { brief, printTerm, type Sym } from '../../../km/index.ts';

const MOST_SHOWN = 5;

/** `*Red, *Green or *Blue` */
export function anyOf(texts: readonly string[]): string {
  const all = [...new Set(texts)];
  if (all.length > MOST_SHOWN)
    return `${all.slice(0, MOST_SHOWN - 1).join(', ')} or ${all.length - MOST_SHOWN + 1} others`;
  return series(all, 'or');
}

/** `an Employee`, or `*Young or *Adult`. */
export function inWords(values: readonly Possible[]): string {
  return anyOf(values.map(({ constant, className }) => (className ? withArticle(className) : brief(constant))));
}

function withArticle(className: Sym): string {
  return `${/^[AEIO]/.test(className.name) ? 'an' : 'a'} ${printTerm(className)}`;
}

/** `status holds a Status` */
export function boundInWords(slot: Sym, { by, values }: Bound): string {
  const [name, what] = [printTerm(slot), inWords(values)];
  if (by === 'rules') return `the rules for ${name} give only ${what}`;
  return by === 'range' ? `${name} holds ${what}` : `a constraint on ${name} allows only ${what}`;
}
