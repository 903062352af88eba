import type { Sym } from '../syntax/term.ts';
import type { Frame } from './frame.ts';

/** Records by name. Listing or emptying it costs what it holds, however many names the process has met. */
export class FrameTable {
  /** By the name's id. It has no holes, so that V8 reads it fastest. */
  private readonly byId: (Frame | undefined)[] = [];
  private names: Sym[] = [];

  get({ id }: Sym): Frame | undefined {
    return id < this.byId.length ? this.byId[id] : undefined;
  }

  /** Takes the place of any record of the same name. */
  put(frame: Frame): Frame {
    const { byId } = this;
    const { id } = frame.name;
    while (byId.length <= id) byId.push(undefined);
    if (byId[id] === undefined) this.names.push(frame.name);
    byId[id] = frame;
    return frame;
  }

  all(): Frame[] {
    return this.names.map(({ id }) => this.byId[id] as Frame);
  }

  replaceAll(frames: readonly Frame[]): void {
    for (const { id } of this.names) this.byId[id] = undefined;
    this.names = [];
    for (const frame of frames) this.put(frame);
  }
}
