/** What is open in the editor, as one project is to see it. Paths are absolute. */
export interface Buffers {
  /** Those of every open file, since a project may list a file from anywhere. */
  readonly texts: ReadonlyMap<string, string>;
  /** The open files that this project answers for. */
  readonly open: readonly string[];
  /** The folders of the other projects that are being served. */
  readonly others: readonly string[];
}

/** Where a project is served from. */
export interface Home {
  /** That of its project file, or else of the workspace. It is as `km-test` is when run there. */
  readonly folder: string;
  /** It has neither, and is only the folder of some open files. */
  readonly isLoose: boolean;
}

/** What both threads of a project start from. They get it again after each change. */
export interface Setup extends Buffers, Home {
  /** Rises each time that the disk is to be read again. */
  readonly diskChanges: number;
  /** The cells of two `Turns`: that of the work which follows each change, and that of the user's commands. */
  readonly changes: Int32Array;
  readonly commands: Int32Array;
}
