import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { freshMachine, testRepository } from './fresh-machine.js';

const profile = (id: string, url: string, more = '') =>
  `<profile><id>${id}</id>${more}<repositories><repository><id>${id}</id><url>${url}</url></repository></repositories></profile>`;

test("the user's mirror, credentials, profiles and local repository are used", async () => {
  const { central, home, jars, settings } = await freshMachine();
  const [mirror, team, byJdk, inactive] = await Promise.all([1, 2, 3, 4].map(testRepository));
  mirror.publish('t:app:1', { needs: ['t:private:1', 't:modern:1'] });
  team.publish('t:private:1');
  byJdk.publish('t:modern:1');
  mirror.faults.set(/./, (response, { headers }) => {
    if (headers.authorization === `Basic ${btoa('me:secret')}`) return false;
    return response.writeHead(401, { 'www-authenticate': 'Basic realm="mirror"' }).end();
  });
  team.faults.set(/./, (response, { headers }) => headers['private-token'] !== 'abc' && response.writeHead(403).end());
  const header = '<httpHeaders><property><name>Private-Token</name><value>abc</value></property></httpHeaders>';
  settings(`<!-- <localRepository>/no</localRepository> --><localRepository>\${user.home}/my jars</localRepository>
    <mirrors><mirror><id>company</id><url>${mirror.url}</url><mirrorOf>central</mirrorOf></mirror></mirrors>
    <servers><server><id>company</id><username>me</username><password>\${env.PASSWORD}</password></server>
      <server><id>team</id><configuration>${header}</configuration></server></servers>
    <profiles>${profile('team', team.url)}${profile('inactive', inactive.url)}
      ${profile('jdk', byJdk.url, '<activation><jdk>[17,)</jdk></activation>')}</profiles>
    <activeProfiles><activeProfile>team</activeProfile></activeProfiles>`);

  vi.stubEnv('PASSWORD', 'wrong');
  await expect(jars(['t:app:1'])).rejects.toThrow(/401.*Give its credentials/);
  vi.stubEnv('PASSWORD', 'secret');
  const expected = ['app', 'private', 'modern'].map((name) => join(home.folder, `my jars/t/${name}/1/${name}-1.jar`));
  expect(await jars(['t:app:1'])).toEqual(expected);
  expect([central.requests, inactive.requests]).toEqual([[], []]);
});

test('settings read the same however they were saved, and a change to them counts at once', async () => {
  const { central, home, jars } = await freshMachine();
  central.publish('t:app:1');
  const text = (name: string) =>
    `\uFEFF<settings>\r\n<localRepository>${join(home.folder, name)}</localRepository>\r\n</settings>`;
  for (const encoding of ['utf8', 'utf16le'] as const) {
    home.write('.m2/settings.xml', Buffer.from(text(`café ${encoding}`), encoding));
    expect(await jars(['t:app:1'])).toEqual([join(home.folder, `café ${encoding}`, 't/app/1/app-1.jar')]);
  }
});

test('damaged settings are named', async () => {
  const { resolve, settings } = await freshMachine();
  const file = settings('<mirrors>');
  await expect(resolve(['t:app:1'])).rejects.toMatchObject({
    code: 'MAVEN_SETTINGS',
    message: expect.stringContaining(file),
  });
});

test('offline in the settings keeps every repository from being asked', async () => {
  const { central, resolve, settings } = await freshMachine();
  central.publish('t:app:1');
  settings('<offline>true</offline>');
  await expect(resolve(['t:app:1'])).rejects.toThrow(/^t:app:1 is not in .*repository, and Maven is to stay offline/);
  expect(central.requests).toEqual([]);
});

test('a proxy comes from the settings, or else from the environment', async () => {
  const { central, resolve, settings } = await freshMachine();
  const proxy = await testRepository();
  for (const name of ['one', 'two']) proxy.publish(`t:${name}:1`);
  vi.stubEnv('no_proxy', 'elsewhere.invalid');
  vi.stubEnv('http_proxy', proxy.url);
  expect(await resolve(['t:one:1'])).toEqual(['t:one:1']);
  vi.stubEnv('http_proxy', '');
  settings(`<proxies><proxy><host>127.0.0.1</host><port>${proxy.port}</port></proxy></proxies>`);
  expect(await resolve(['t:two:1'])).toEqual(['t:two:1']);
  expect(proxy.requests).toContain(`${central.url}/t/two/1/two-1.jar`);
  expect(central.requests).toEqual([]);
});

test('a folder can be a repository, and BBMC_MAVEN_REPOSITORY takes the place of Maven Central', async () => {
  const { central, home, resolve } = await freshMachine();
  const other = await testRepository();
  other.publish('t:app:1');
  home.write('shared/t/filed/1/filed-1.jar', 'filed');
  vi.stubEnv('BBMC_MAVEN_REPOSITORY', `${other.url}/`);
  const repositories = { shared: pathToFileURL(join(home.folder, 'shared')).href };
  expect(await resolve(['t:app:1', 't:filed:1'], { repositories })).toEqual(['t:app:1', 'filed']);
  expect(central.requests).toEqual([]);
});
