// Checks that parsed JSON has the shape of a type.

/** Gives the value with only the fields that it knows. Throws `Misshapen`. `path` leads to the value. */
export type Shape<Value> = (value: unknown, path: string) => Value;

/** Its message names the field. */
export class Misshapen extends Error {}

/** A longer path is that of data nested deeper than any report's. */
const LONGEST_PATH = 2000;

function shape<Value>(wanted: string, fits: (value: unknown) => boolean): Shape<Value> {
  return (value, path) => {
    if (path.length > LONGEST_PATH) throw new Misshapen('it is nested too deeply');
    if (!fits(value)) throw new Misshapen(`${path} ${value === undefined ? 'is missing' : `is not ${wanted}`}`);
    return value as Value;
  };
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const text = shape<string>('a string', (value) => typeof value === 'string');
export const flag = shape<boolean>('true or false', (value) => typeof value === 'boolean');
export const amount = shape<number>('a number from 0', (value) => Number.isFinite(value) && Number(value) >= 0);
export const whole = shape<number>('a whole number', (value) => Number.isSafeInteger(value) && Number(value) >= 0);
const anyList = shape<readonly unknown[]>('a list', Array.isArray);
const anyObject = shape<Readonly<Record<string, unknown>>>('an object', isObject);

export function matching<Value extends string>(wanted: string, pattern: RegExp): Shape<Value> {
  return shape(wanted, (value) => typeof value === 'string' && pattern.test(value));
}

export function oneOf<const Value>(...values: readonly Value[]): Shape<Value> {
  return shape(values.join(' or '), (value) => values.some((each) => each === value));
}

export function optional<Value>(inner: Shape<Value>): Shape<Value | undefined> {
  return (value, path) => (value === undefined ? undefined : inner(value, path));
}

export function listOf<Item>(item: Shape<Item>): Shape<Item[]> {
  return (value, path) => anyList(value, path).map((each, index) => item(each, `${path}[${index}]`));
}

export function recordOf<Item>(item: Shape<Item>): Shape<Record<string, Item>> {
  return (value, path) =>
    Object.fromEntries(
      Object.entries(anyObject(value, path)).map(([key, each]) => [key, item(each, `${path}.${key}`)]),
    );
}

type Fields<Value> = { readonly [Key in keyof Required<Value>]: Shape<Value[Key]> };

/** It takes a shape for every field, so a field that is added to the type is a compile error here. They keep their order. */
export function objectOf<Value>(fields: NoInfer<Fields<Value>>): Shape<Value> {
  const shapes = new Map(Object.entries<Shape<unknown>>(fields as Fields<Value>));
  return (value, path) => {
    const given = anyObject(value, path);
    const prefix = path && `${path}.`;
    for (const [key, field] of shapes) if (given[key] === undefined) field(undefined, prefix + key);
    const known = Object.entries(given).filter(([key]) => shapes.has(key));
    return Object.fromEntries(known.map(([key, each]) => [key, shapes.get(key)?.(each, prefix + key)])) as Value;
  };
}
