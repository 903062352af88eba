const COLUMNS = [
  ['Work', 22],
  ['Time', 8, 'right'],
  ['Against', 8, 'right'],
  ['Ratio', 14, 'right'],
  ['Target', 30],
  ['Memory', 7, 'right'],
  ['Limit', 7, 'right'],
  ['Holds', 11],
];

/** A line of a Markdown table, padded to read well on a terminal too. */
function line(cells) {
  const padded = COLUMNS.map(([, width, side], i) => (cells[i] ?? '')[side ? 'padStart' : 'padEnd'](width));
  return `| ${padded.join(' | ')} |`;
}

export const heading = [
  line(COLUMNS.map(([title]) => title)),
  line(COLUMNS.map(([, width, side]) => '-'.repeat(width - 1) + (side ? ':' : '-'))),
].join('\n');

/** The time's target, how the row did against it, and whether that is enough: undefined if there was no peer to race. */
function timeTarget({ faster, within, base, paired, atMost }, { seconds, otherSeconds }) {
  if (atMost) return { target: `at most ${atMost} s`, holds: seconds <= atMost };
  if (paired) {
    const target = 'no slower than the baseline';
    if (otherSeconds === undefined) return { target };
    return { target, ratio: `${(seconds / otherSeconds).toFixed(2)}x`, holds: seconds <= otherSeconds };
  }
  if (within) {
    const target = `within ${within}x ${base?.name ?? 'node -e 0'}`;
    return { target, ratio: `${(seconds / otherSeconds).toFixed(2)}x`, holds: seconds <= within * otherSeconds };
  }
  if (!faster) return { target: 'finishes', holds: true };
  const target = faster === 1 ? 'no slower than the peer' : `${faster}x faster than the peer`;
  if (otherSeconds === undefined) return { target };
  return { target, ratio: `${(otherSeconds / seconds).toFixed(2)}x faster`, holds: faster * seconds <= otherSeconds };
}

export function judge(row, result) {
  const { target, ratio, holds } = timeTarget(row, result);
  const missed = [holds === false && 'time', result.megabytes > row.megabytes && 'memory'].filter(Boolean);
  const time = (seconds) => seconds && `${seconds.toFixed(seconds < 1 ? 3 : 2)} s`;
  const memory = (megabytes) => megabytes && `${Math.round(megabytes)} MB`;
  const verdict = missed.length > 0 ? `NO: ${missed.join(', ')}` : holds ? 'yes' : 'memory only';
  const times = [time(result.seconds), time(result.otherSeconds), ratio, target];
  return {
    holds: missed.length === 0,
    text: line([row.name, ...times, memory(result.megabytes), memory(row.megabytes), verdict]),
  };
}

export function failedLine(row) {
  return line(Object.assign([row.name], { [COLUMNS.length - 1]: 'NO: failed' }));
}
