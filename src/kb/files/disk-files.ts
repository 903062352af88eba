import { stat } from '../disk/entries.ts';
import { displayPath, kbTextOf, oldTextOf, readBytes, refuseOn, textOf } from '../disk/files.ts';
import { ReadAccess } from '../disk/read-access.ts';
import { isWithin, rebased } from '../disk/real-paths.ts';
import { unlessLfsPointer } from '../git/git-error.ts';
import { isYamlFile } from '../paths/file-names.ts';
import { KbFiles, type Origin } from './kb-files.ts';

/** The files as they are at the time of each read. */
export class DiskFiles extends KbFiles {
  readonly origin: Origin = { kind: 'disk' };

  has(path: string): boolean {
    return stat(path)?.isFile() ?? false;
  }

  /** A spec may be in UTF-16, which KM text may not. */
  textAt(path: string): string {
    const decode = isYamlFile(path) ? textOf : kbTextOf;
    return unlessLfsPointer(decode(readBytes(path, this.cwd), path, this.cwd), displayPath(path, this.cwd));
  }

  checkReach(path: string, from: string | undefined): void {
    refuseOn(new ReadAccess(this.cwd, from).objectionToLoading(path), path, this.cwd);
  }
}

/** The disk, with one folder in the place of another. */
export class FolderFiles extends DiskFiles {
  constructor(
    override readonly origin: Extract<Origin, { kind: 'folder' }>,
    cwd: string,
  ) {
    super(cwd);
  }

  override has(path: string): boolean {
    return super.has(this.placeOf(path));
  }

  override textAt(path: string): string {
    const place = this.placeOf(path);
    return unlessLfsPointer(oldTextOf(readBytes(place, this.cwd), place, this.cwd), displayPath(place, this.cwd));
  }

  override checkReach(path: string, from: string | undefined): void {
    const { folder } = this.origin;
    const place = this.placeOf(path);
    if (isWithin(folder, place)) refuseOn(new ReadAccess(folder).objectionToLoading(place), place, this.cwd);
    else super.checkReach(place, from && this.placeOf(from));
  }

  /** A file outside the folder is shared by both versions, unless the other folder has one of its own beside it. */
  override placeOf(path: string): string {
    const { folder, standsFor, file } = this.origin;
    if (path === file?.standsFor) return file.path;
    const counterpart = rebased(path, standsFor, folder);
    return isWithin(standsFor, path) || stat(counterpart) ? counterpart : path;
  }
}
