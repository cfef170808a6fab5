import { existsSync, readFileSync } from 'node:fs';

interface Entry {
  supertypes: string[];
  members: Record<string, string[]>;
}

/** bindgen's `members.json`. Only the lines that are asked for are parsed: all of it would cost each plugin 5 MB. */
export class MemberTable {
  private readonly entries = new Map<string, Entry | undefined>();
  private bytes: WeakRef<Buffer> | undefined;

  constructor(private readonly file: URL) {}

  /** `[since, removed, only]`, if the type declares the key. */
  factsOf(type: string, key: string): string[] | undefined {
    const members = this.entryOf(type)?.members;
    return members && Object.hasOwn(members, key) ? members[key] : undefined;
  }

  /** A type and its supertypes in the index, of which an older JVM's class may have only some. */
  lineOf(type: string): Set<string> {
    const line = new Set([type]);
    for (const each of line) for (const supertype of this.entryOf(each)?.supertypes ?? []) line.add(supertype);
    return line;
  }

  /** A bundle has lost the file, and then only goes without the explanations. */
  private read(): Buffer {
    return existsSync(this.file) ? readFileSync(this.file) : Buffer.alloc(0);
  }

  private entryOf(type: string): Entry | undefined {
    if (!this.entries.has(type)) {
      const bytes = this.bytes?.deref() ?? this.read();
      this.bytes = new WeakRef(bytes);
      const head = `\n${JSON.stringify(type)}:`;
      const start = bytes.indexOf(head);
      const line = start < 0 ? '' : bytes.toString('utf8', start, bytes.indexOf('\n', start + 1));
      this.entries.set(type, line ? JSON.parse(line.slice(head.length).replace(/,$/, '')) : undefined);
    }
    return this.entries.get(type);
  }
}
