export interface CodeBlock {
  readonly language: string;
  /** From `file=NAME` after the language: the example's commands find the block in this file. */
  readonly file?: string;
  readonly body: string;
}

export function codeBlocks(markdown: string): CodeBlock[] {
  return [...markdown.matchAll(/^(`{3,})(\w*)(?: file=(\S+))?.*\n([\s\S]*?)^\1$/gm)].map(
    ([, , language, file, body]) => ({ language, file, body }),
  );
}

/** The `$ ` lines of a console block, each with the output that is shown below it. */
export function commandsOf(body: string): { command: string; output: string }[] {
  return body
    .split(/^\$ /m)
    .slice(1)
    .map((part) => ({ command: part.slice(0, part.indexOf('\n')), output: part.slice(part.indexOf('\n') + 1) }));
}

/** A line of `...` stands for any lines, and a time such as `0.12 s` for any time. */
export function outputPattern(shown: string): RegExp {
  const lines = shown.trimEnd() === '' ? [] : shown.trimEnd().split('\n');
  const patterns = lines.map((line) => {
    if (line.trim() === '...') return '(?:.*\\n)*?';
    const literal = line.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return `${literal.replace(/\d+\\\.\d+ s\b/g, '[\\d.]+ s')} *\\n`;
  });
  return new RegExp(`^${patterns.join('')}\\s*$`);
}
