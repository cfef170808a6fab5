import { findJdk } from '@bbmc/native';
import { defineCommand } from '../frame/command.js';

export default defineCommand({
  usage: 'bbmc doctor',
  about: 'Checks Node and the JDK.',
  examples: ['bbmc doctor'],
  run() {
    const jdk = findJdk();
    console.log(`Node ${process.versions.node}\nJava ${jdk.version} in ${jdk.home}`);
  },
});
