/** Gives a function that makes a value when it is first called, and keeps it. */
export function once(make) {
  let made;
  return (...args) => (made ??= make(...args));
}
