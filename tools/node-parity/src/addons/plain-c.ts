import { ClassicLevel } from 'classic-level';
import { type Probes, scratch } from '../probe.js';

export const plainC: Probes = {
  'classic-level: async work writes and iterates': async () => {
    const database = new ClassicLevel(scratch());
    await Promise.all([database.put('b', '2'), database.put('a', '1')]);
    const entries = await database.iterator().all();
    await database.close();
    return entries;
  },
};
