import { startServer, type TestServer } from '@bbmc/testing';
import { afterAll, beforeAll, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { checks } from './checks/all.js';
import { standInJar } from './projects.js';
import { recipes } from './recipes.js';
import { Trial } from './trial.js';

onBothServers((kind) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer({ server: kind, plugins: [standInJar('Vault')] });
  });
  afterAll(() => server?.stop());

  test.each(recipes)('the recipe $title does what its page says', async (recipe) => {
    const since = server.log.length;
    const trial = new Trial(server, recipe);
    try {
      await checks[recipe.title]!(trial);
    } catch (error) {
      console.error(server.log.slice(since).join('\n'));
      throw error;
    } finally {
      await trial.end();
    }
  });
});
