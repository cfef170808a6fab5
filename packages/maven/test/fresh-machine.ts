import { readFileSync } from 'node:fs';
import { type ResolveOptions, resolveClasspath } from '@bbmc/maven';
import { onTestFinished, vi } from 'vitest';
import { mavenHome, mockRepository } from './mock-repository.js';

export async function testRepository() {
  const repository = await mockRepository();
  onTestFinished(() => void repository.close());
  return repository;
}

/** For one test, this process is a user with an empty local repository, and a mock in place of Maven Central. */
export async function freshMachine() {
  const central = await testRepository();
  const home = mavenHome(central.url);
  for (const [name, value] of Object.entries(home.env)) vi.stubEnv(name, value);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    home.remove();
  });
  const logged: string[] = [];
  const jars = (coordinates: string[], options: ResolveOptions = {}) =>
    resolveClasspath(coordinates, { log: (line) => logged.push(line), ...options });
  return {
    central,
    home,
    logged,
    jars,
    /** What is in each jar, which by default is its coordinates. */
    resolve: async (...args: Parameters<typeof jars>) => (await jars(...args)).map((jar) => readFileSync(jar, 'utf8')),
    settings: (xml: string) => home.write('.m2/settings.xml', `<settings>${xml}</settings>`),
  };
}
