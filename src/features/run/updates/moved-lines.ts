import { partitionPoint } from '../../../common/collections.ts';
import type { Spec } from '../../../spec/index.ts';

/** Where the lines of specs stand, now that answers have been written into them. */
export class MovedLines {
  /** For each file, in order, lines of the old text with their lines in the new. */
  private readonly landmarks = new Map<string, [old: number, now: number][]>();

  /** The two specs must have the same tests and steps. */
  add(file: string, before: Spec, after: Spec): void {
    const now = landmarksOf(after);
    const pairs = landmarksOf(before).map((line, index): [number, number] => [line, now[index]]);
    this.landmarks.set(
      file,
      pairs.sort(([a], [b]) => a - b),
    );
  }

  /** A copy of a result, with each place in those specs moved. A `line` with no `file` is in the file of what holds it. */
  applyTo<Data>(data: Data, outerFile?: string): Data {
    if (this.landmarks.size === 0 || typeof data !== 'object' || data === null) return data;
    if (Array.isArray(data)) return data.map((item: unknown) => this.applyTo(item, outerFile)) as Data;
    const file = 'file' in data && typeof data.file === 'string' ? data.file : outerFile;
    const fields = Object.entries(data).map(([key, value]: [string, unknown]) => {
      const isLine = (key === 'line' || key === 'endLine') && typeof value === 'number';
      return [key, isLine ? this.moved(file, value) : this.applyTo(value, file)];
    });
    return Object.fromEntries(fields) as Data;
  }

  private moved(file: string | undefined, line: number): number {
    const landmarks = (file && this.landmarks.get(file)) || [];
    const [old, now] = landmarks[partitionPoint(landmarks, ([each]) => each <= line) - 1] ?? [line, line];
    return now + line - old;
  }
}

function landmarksOf({ setup, testCases, tests }: Spec): number[] {
  const parts = tests.flatMap((test) => [test, test.table, ...test.steps.flatMap((step) => [step, step.forms])]);
  return [setup, testCases, ...parts].flatMap((part) => part?.line ?? []);
}
