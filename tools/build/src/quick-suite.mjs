/**
 * The files that `npm test` runs, by package. Every other test file, and so any new one that no pattern here matches, is
 * in the slow suite, which `npm run test:all` adds.
 *
 * The quick suite has three minutes on two cores. It reaches every layer, and runs a plugin through the real command. Keep
 * out what starts a JVM for each test, installs packages, or waits for a watchdog.
 * @type {Record<string, string[]>}
 */
export const quickSuite = {
  'packages/native': ['test/*.test.ts'],
  'packages/general': [
    'test/{callbacks,classes,env,exceptions,exports,inference,natives,overloads,own-values,subclasses,threads,values,waiting}.test.ts',
  ],
  'packages/java': ['test/{exports,linked-hash-map}.test.ts'],
  'packages/bukkit': ['test/*.test.ts'],
  'packages/host': ['test/{exports,settings,supplied-packages}.test.ts', 'test/packaging/{build,unpack}.test.ts'],
  'packages/maven': ['test/exports.test.ts'],
  'packages/testing': ['test/exports.test.ts', 'test/servers/console.test.ts'],
  'tools/bindgen': ['test/{api-index,exports}.test.ts'],
  'tools/build': ['test/*.test.ts'],
  'tools/cli': ['test/{build,frame}.test.ts'],
  'tools/host-tests': ['test/first-plugin.test.ts'],
  'tools/plugin-api-tests': ['test/{events,features}.test.ts'],
  'examples/hello': ['test/*.test.ts'],
};
