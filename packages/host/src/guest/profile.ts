import { mkdirSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector';
import { join } from 'node:path';

/**
 * Starts V8's sampling profiler, which samples the thread that starts it. Returns what stops it, writes the
 * `.cpuprofile` and gives its path.
 */
export function startProfile(name: string, folder: string): () => string {
  const session = new Session();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.start');
  return () => {
    let profile: object | undefined;
    // A session in the same thread answers before `post` returns.
    session.post('Profiler.stop', (_, result) => {
      profile = result?.profile;
    });
    session.disconnect();
    if (!profile) throw new Error('Node gave no profile.');
    const file = join(folder, `${name}-${new Date().toISOString().replace(/[:.]/g, '-')}.cpuprofile`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, JSON.stringify(profile));
    return file;
  };
}
