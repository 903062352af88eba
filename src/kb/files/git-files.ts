import { getOrMake } from '../../common/collections.ts';
import { KmError } from '../../km/index.ts';
import { displayPath, kbTextOf, oldTextOf, refuseOn } from '../disk/files.ts';
import { ReadAccess } from '../disk/read-access.ts';
import { type Blob, readBlobs } from '../git/blobs.ts';
import { unlessLfsPointer } from '../git/git-error.ts';
import { locate } from '../git/tree.ts';
import { DiskFiles } from './disk-files.ts';
import { KbFiles, type Origin } from './kb-files.ts';

/** The trees of one history share most of their blobs. */
const texts = new WeakMap<Blob, string>();

/** The files as a checkout of a revision would have them. What git ignores comes from the disk. */
export class GitFiles extends KbFiles {
  private readonly disk = new DiskFiles(this.cwd);
  private expected: ReadonlyMap<Blob, Buffer> = new Map();

  constructor(
    readonly origin: Extract<Origin, { kind: 'git' }>,
    cwd: string,
  ) {
    super(cwd);
  }

  has(path: string): boolean {
    const place = locate(this.origin.tree, path);
    return typeof place === 'string' ? this.disk.has(place) : place !== undefined;
  }

  textAt(path: string): string {
    const place = locate(this.origin.tree, path);
    if (place === undefined) {
      throw new KmError('file', `Cannot read ${displayPath(path, this.cwd)}: the revision does not have it.`);
    }
    if (typeof place === 'string') {
      // A link that only the revision has leads here without passing any link on the disk.
      if (this.origin.tree.links.has(path)) this.disk.checkReach(place, undefined);
      else if (place !== path) refuseOn(new ReadAccess(this.cwd).objectionToListing(place), place, this.cwd);
      return this.disk.textAt(place);
    }
    return getOrMake(texts, place, () => {
      const bytes = place.bytes ?? this.expected.get(place) ?? readBlobs([place]).get(place);
      const text = (this.origin.tree.isWorkingTree ? kbTextOf : oldTextOf)(bytes ?? Buffer.alloc(0), path, this.cwd);
      return unlessLfsPointer(text, `${place.name} in the revision`);
    });
  }

  checkReach(path: string, from: string | undefined): void {
    const place = locate(this.origin.tree, path);
    if (typeof place === 'string') this.disk.checkReach(place, from);
  }

  override expect(paths: readonly string[]): void {
    const places = paths.map((path) => locate(this.origin.tree, path));
    const blobs = places.filter((place) => typeof place === 'object');
    this.expected = readBlobs(blobs.filter((blob) => !blob.bytes && !texts.has(blob)));
  }
}
