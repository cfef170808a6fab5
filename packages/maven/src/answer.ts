// What the program in java/ prints.

export interface Problem {
  readonly kind: 'missing' | 'unreachable' | 'checksum' | 'settings' | 'other';
  readonly artifact?: string;
  /** The address of the repository that failed. */
  readonly repository?: string;
  /** In Maven's words. */
  readonly detail: string;
}

/** An artifact, with either its file or its problem. */
export interface Found {
  readonly coordinates: string;
  readonly file?: string;
  readonly problem?: Problem;
  /** The libraries through which it is needed, outermost first. */
  readonly through?: readonly string[];
  readonly asked?: boolean;
  readonly sources?: Found;
}

export interface Answer {
  readonly found?: readonly Found[];
  /** Why nothing was found at all. */
  readonly problem?: Problem;
  readonly offline?: boolean;
  readonly localRepository?: string;
  /** The addresses that were in use, after mirrors. */
  readonly repositories?: readonly string[];
  /** The size and time of each file that the answer rests on. They are empty for a file that was absent. */
  readonly evidence: Readonly<Record<string, string>>;
  /** Whether a repository could give another answer tomorrow, as for a snapshot or a range. */
  readonly changing: boolean;
  /** The artifacts whose POM is missing or invalid. */
  readonly undescribed: readonly string[];
}
