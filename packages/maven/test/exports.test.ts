import { resolveClasspath } from '@bbmc/maven';
import { expect, test } from 'vitest';

test('the public exports do not change by accident', async () => {
  expect(Object.keys(await import('@bbmc/maven')).sort()).toEqual(['MavenError', 'resolveClasspath']);
});

test.each([
  [['com.h2database:h2'], '"com.h2database:h2" has no version'],
  [['h2.jar'], '"h2.jar" is not the name of a library'],
  [['a:b:../../1'], 'is not the name of a library'],
  [['a..:b:1'], 'is not the name of a library'],
  [['a:b:1\noffline yes'], 'is not the name of a library'],
  [[undefined], 'undefined is not the name of a library'],
  ['a:b:1', 'Give an array of coordinates'],
])('%j is refused before Java starts', async (coordinates: any, message) => {
  await expect(resolveClasspath(coordinates, { offline: true })).rejects.toMatchObject({
    code: 'MAVEN_COORDINATES',
    message: expect.stringContaining(message),
  });
});

test('a repository needs an address and a plain id', async () => {
  const resolve = (repositories: Record<string, string>) =>
    resolveClasspath(['a:b:1'], { offline: true, repositories });
  await expect(resolve({ mine: 'nexus/releases' })).rejects.toThrow('must be an https, http or file address');
  await expect(resolve({ '../x': 'file:///r' })).rejects.toThrow('cannot be the id of a repository');
});
