import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { mavenJars } from '@bbmc/build/maven';
import { scratchProject } from '@bbmc/build/typescript';
import { annotation, declareClass, importClass, JavaObject, startJvm } from '@bbmc/general';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const env = startJvm({
  classpath: mavenJars([
    'com.google.guava:guava:33.3.1-jre',
    'com.google.code.gson:gson:2.13.2',
    'com.fasterxml.jackson.core:jackson-databind:2.19.2',
  ]),
  options: ['-Xcheck:jni', '-XX:TieredStopAtLevel=1'],
});
const gson = new (importClass('com.google.gson.Gson'))();
const jackson = new (importClass('com.fasterxml.jackson.databind.ObjectMapper'))();
const EventBus = importClass('com.google.common.eventbus.EventBus');

const scratch = scratchProject();
afterAll(scratch.remove);
const source = 'test/declared/decorated.ts';
const compiled = (folder: string) => import(pathToFileURL(join(scratch.folder, folder, 'decorated.js')).href);

const forms = {
  esbuild() {
    buildSync({ entryPoints: [source], outdir: join(scratch.folder, 'esbuild'), target: 'node20', format: 'esm' });
    return compiled('esbuild');
  },
  tsc() {
    const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
    const options = '--ignoreConfig --strict --skipLibCheck --types node --target es2023 --module nodenext'.split(' ');
    const folders = ['--rootDir', 'test/declared', '--outDir', join(scratch.folder, 'tsc')];
    execFileSync(process.execPath, [tsc, ...options, ...folders, source], { stdio: 'inherit' });
    return compiled('tsc');
  },
  declareClass: () => import('./plain.js'),
};

describe.each(Object.keys(forms))('through %s', (form) => {
  let it: any;
  beforeAll(async () => {
    it = (await forms[form]()).classesIn(`from.${form}`);
  });

  test('Gson writes the fields as JavaScript last set them', () => {
    const home = new it.Home();
    expect(gson.toJson(home)).toBe('{"title":"base","height":0.0,"visits":[]}');
    home.height = 64;
    home.visits = [1, 2];
    home.owner = new it.Owner();
    expect(gson.toJson(home)).toBe('{"title":"base","height":64.0,"visits":[1,2],"owner":{"homes":[]}}');
    expect([...home.visits]).toEqual([1n, 2n]);
  });

  test('Gson reads into instances whose constructors have run, by a TypeToken', () => {
    const read = gson.fromJson('{"a":[{"height":2},{"title":"é","owner":{"homes":[{"visits":[3]}]}}]}', new it.Token());
    env.collectGarbage();
    const [first, second] = read.get('a');
    expect(first).toBeInstanceOf(it.Home);
    expect([first.name, first.height, first.secret(), second.name]).toEqual(['base', 2, 'kept', 'é']);
    expect([...second.owner.homes[0].visits]).toEqual([3n]);
  });

  test('Jackson writes and reads fields, by a TypeReference', () => {
    const text = '{"a":[{"name":"far","height":1.5,"visits":[9],"owner":null}]}';
    const read = jackson.readValue(text, new it.Reference());
    expect(read.get('a').get(0).name).toBe('far');
    expect(jackson.writeValueAsString(read)).toBe(text);
  });

  test('Jackson calls an annotated constructor, and typed getters', () => {
    const point = jackson.readValue('{"label":"p","x":21}', it.Point);
    expect([point instanceof it.Point, point.x]).toEqual([true, 21]);
    expect(jackson.writeValueAsString(point)).toBe('{"label":"p","twice":42}');
    expect(() => jackson.readValue('{"x":1}', it.Point)).toThrow("Missing required creator property 'label'");
  });

  test('an EventBus delivers by type, subclasses included, and gets what a subscriber throws', () => {
    const failures: string[] = [];
    const bus = new EventBus((error) => failures.push(error.getMessage()));
    const subscriber = new it.Subscriber();
    const castle = new (class Castle extends it.Home {})();
    bus.register(subscriber);
    for (const event of ['text', 5, 'fail', castle]) bus.post(event);
    bus.unregister(subscriber);
    bus.post('unheard');
    expect(subscriber.heard).toEqual(['text', castle]);
    expect(failures).toEqual([expect.stringContaining('The subscriber failed.')]);
  });

  test('the class is found by its name, and its static fields are shared with Java', () => {
    const found = importClass('java.lang.Class').forName(`from.${form}.Registry`);
    expect(importClass(`from.${form}.Registry`)).toBe(it.Registry);
    expect(found.getField('INSTANCE').get(null)).toBe(it.Registry.INSTANCE);
    expect(it.Registry.INSTANCE).toBeInstanceOf(it.Registry);
    it.Registry.made++;
    found.getField('made').setInt(null, found.getField('made').getInt(null) * 2);
    expect(it.Registry.made).toBe(16);
  });
});

test('Jackson finds a subclass by the name that it wrote', () => {
  class Pet extends JavaObject {}
  class Cat extends Pet {
    lives = 9;
  }
  const typeInfo = annotation('com.fasterxml.jackson.annotation.JsonTypeInfo', { use: 'CLASS' });
  declareClass(Pet, { annotations: [typeInfo] });
  declareClass(Cat, { name: 'pets.Cat', fields: { lives: 'int' } });
  expect(jackson.writeValueAsString(new Cat())).toBe('{"@class":"pets.Cat","lives":9}');
  const read = jackson.readValue('{"@class":"pets.Cat","lives":3}', Pet);
  expect([read instanceof Cat, read.lives]).toEqual([true, 3]);
});

test('an object that Gson allocates with no constructor has its fields and its methods', () => {
  class Job extends importClass('java.util.function.Supplier') {
    name: string;
    constructor(name: string) {
      super();
      this.name = name;
    }
    get() {
      return `ran ${this.name}`;
    }
  }
  declareClass(Job, { fields: { name: 'String' } });
  const job = gson.fromJson('{"name":"a"}', Job);
  expect(importClass('java.util.Optional').empty().orElseGet(job)).toBe('ran a');
});
