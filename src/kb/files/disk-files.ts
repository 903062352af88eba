import { isWithin, rebased } from '../disk/file-access.ts';
import { checkReach, displayPath, readText, stat } from '../disk/files.ts';
import { refuseLfsPointer } from '../git/git-error.ts';
import { KbFiles, type Origin } from './kb-files.ts';

/** The files as they are at the time of each read. */
export class DiskFiles extends KbFiles {
  readonly origin: Origin = { kind: 'disk' };

  has(path: string): boolean {
    return stat(path)?.isFile() ?? false;
  }

  textAt(path: string): string {
    const text = readText(path, this.cwd);
    refuseLfsPointer(text, displayPath(path, this.cwd));
    return text;
  }

  checkReach(path: string, from: string | undefined): void {
    checkReach(path, this.cwd, { from });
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
    return super.textAt(this.placeOf(path));
  }

  override checkReach(path: string, from: string | undefined): void {
    checkReach(this.placeOf(path), this.cwd, { from, folder: this.origin.folder });
  }

  /** A file outside the folder is shared by both versions, unless the other folder has one of its own beside it. */
  override placeOf(path: string): string {
    const { folder, standsFor, file } = this.origin;
    if (path === file?.standsFor) return file.path;
    const counterpart = rebased(path, standsFor, folder);
    return isWithin(standsFor, path) || stat(counterpart) ? counterpart : path;
  }
}
