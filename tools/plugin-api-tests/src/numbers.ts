import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  Bukkit,
  Commands,
  Component,
  DataComponentType,
  DataComponentTypes,
  GameRules,
  ItemStack,
  Material,
  MemoryKey,
  NamespacedKey,
  Particle,
  ParticleBuilder,
  PersistentDataType,
  PlainTextComponentSerializer,
  Registry,
  Villager,
  YamlConfiguration,
} from '@bbmc/bukkit';
import { Range } from '@bbmc/bukkit/com/google/common/collect';
import { implement, importClass, type JavaClass, type JavaObject, jint, signature } from '@bbmc/general';
import { JavaDouble, JavaString } from '@bbmc/java/lang';
import { JavaArrayList } from '@bbmc/java/util';
import { failureOf, scenarios } from './scenarios.js';
import type { Call, Sample, SweptMember } from './sweep-plan.js';

/** The test writes it, and names it in the environment. */
interface Plan {
  classpath: string[];
  members: SweptMember[];
}

class Unavailable extends Error {}

/** Pauses after every few members, so that the server's thread is never held for long. */
function* sweep() {
  const { classpath, members }: Plan = JSON.parse(readFileSync(process.env.SWEEP_PLAN as string, 'utf8'));
  const [Url, UrlLoader] = ['URL', 'URLClassLoader'].map((name) => importClass(`java.net.${name}`));
  const api = Bukkit.class.getClassLoader();
  const urls = classpath.map((path) => new Url(pathToFileURL(path).href));
  const Mirrors = importClass(new UrlLoader(urls, api).loadClass('fixture.sweep.Mirrors'));
  const mirrors = new Mirrors(api);

  function argumentFor(sample: Sample): unknown {
    if ('plain' in sample) return sample.plain;
    if ('list' in sample) return sample.list.map(argumentFor);
    if ('entry' in sample) return new Map([[argumentFor(sample.entry[0]), argumentFor(sample.entry[1])]]);
    if ('returning' in sample) return () => argumentFor(sample.returning);
    if ('boxClass' in sample) return importClass(`java.lang.${sample.boxClass}`);
    const [owner, name, method] = 'constant' in sample ? sample.constant : sample.subtype;
    const type = importClass(owner);
    if ('constant' in sample) return method ? type[name][method]() : type[name];
    const instance = mirrors.instance(type, name);
    if (!instance) throw new Unavailable(`a subtype of ${owner.replace(/.*\./, '')}`);
    return instance;
  }

  function boxesOf(mirror: JavaClass, { name, isStatic }: SweptMember, { receiver, args }: Call): string {
    const values = args.map(argumentFor);
    const target: JavaObject = isStatic || name === '<init>' ? mirror : mirrors.instance(mirror, receiver);
    // Twice, since the second call takes the way that the first one left.
    for (let i = 0; i < 2; i++) signature(target, name)(...values);
    return Mirrors.take();
  }

  const outcome = { right: 0, wrong: [] as string[], unavailable: [] as string[] };
  for (const [at, member] of members.entries()) {
    if (at % 25 === 24) yield;
    const { owner, variables, isStatic, name, descriptor, indexes } = member;
    const mirror = importClass(mirrors.withMember(variables, isStatic, name, descriptor, member.signature, indexes));
    for (const call of member.calls) {
      try {
        const boxes = boxesOf(mirror, member, call);
        if (boxes === call.expected) outcome.right++;
        else outcome.wrong.push(`${owner}.${name}${descriptor} got ${boxes} for ${call.expected}`);
      } catch (error) {
        if (error instanceof Unavailable) outcome.unavailable.push(error.message);
        else outcome.wrong.push(`${owner}.${name}${descriptor} threw ${error}`);
      }
    }
  }
  return outcome;
}

const key = (name: string) => new NamespacedKey('numbers', name);
/** Java's text for a value, in which a Float is 1.0 and has few digits. */
const inJava = (list: unknown) => JavaString.valueOf(list);

const sweeping = sweep();

export default scenarios({
  sweep: () => sweeping.next(),
  persistentData(_, steve) {
    const data = steve.getPersistentDataContainer();
    const { BYTE, SHORT, INTEGER, FLOAT, DOUBLE, LIST } = PersistentDataType;
    const stored = [BYTE, SHORT, INTEGER, FLOAT, DOUBLE].map((type) => {
      data.set(key('one'), type, 100);
      return [data.get(key('one'), type), data.has(key('one'), INTEGER)];
    });
    data.set(key('list'), LIST.listTypeFrom(LIST.floats()), [[1, 0.1]]);
    data.set(key('names'), LIST.strings(), ['a']);
    const refused = failureOf(() => data.set(key('one'), BYTE, 200));
    return {
      stored,
      lists: [
        inJava(data.get(key('list'), LIST.listTypeFrom(LIST.floats()))),
        inJava(data.get(key('names'), LIST.strings())),
      ],
      refused: [refused, data.get(key('one'), DOUBLE)],
    };
  },
  ownDataType(_, steve) {
    const data = steve.getPersistentDataContainer();
    const text = implement(PersistentDataType, {
      getPrimitiveType: () => JavaDouble.class,
      getComplexType: () => JavaString.class,
      toPrimitive: (complex) => Number(complex),
      fromPrimitive: (primitive) => `${primitive}`,
    });
    data.set(key('own'), text, '7');
    return data.get(key('own'), PersistentDataType.DOUBLE);
  },
  storedAsInteger(_, steve) {
    const data = steve.getPersistentDataContainer();
    data.set(key('old'), PersistentDataType.INTEGER, jint(100));
    const config = new YamlConfiguration();
    config.set('whole', 100);
    config.set('list', [1, 2.5]);
    return [data.get(key('old'), PersistentDataType.INTEGER), config.saveToString()];
  },
  dataComponents() {
    const item = ItemStack.of(Material.STICK);
    // From the registry first, while no constant has been read by its name.
    const type = Registry.DATA_COMPONENT_TYPE.get(NamespacedKey.minecraft('potion_duration_scale'));
    if (type instanceof DataComponentType.Valued) item.setData(type, 0.1);
    item.setData(DataComponentTypes.MINIMUM_ATTACK_CHARGE, 0.1);
    return [
      item.getData(DataComponentTypes.POTION_DURATION_SCALE),
      item.getData(DataComponentTypes.MINIMUM_ATTACK_CHARGE),
    ];
  },
  rulesAndMemories(_, steve) {
    const world = steve.getWorld();
    world.setGameRule(GameRules.RANDOM_TICK_SPEED, 7);
    const villager = world.spawn(steve.getLocation(), Villager);
    return [
      failureOf(() => world.setGameRule(GameRules.RANDOM_TICK_SPEED, 0.5)),
      world.getGameRuleValue(GameRules.RANDOM_TICK_SPEED),
      failureOf(() => villager.setMemory(MemoryKey.ATTACK_TARGET_COOLDOWN, 2 ** 31)),
    ];
  },
  particles: () =>
    [Particle.SCULK_CHARGE, Particle.FLAME].map((particle) => new ParticleBuilder(particle).data(0.1).data()),
  returnedLists() {
    const config = new YamlConfiguration();
    config.set('list', [1]);
    const floats = new JavaArrayList(config.getFloatList('list'));
    floats.add(2);
    return [inJava(floats), floats.contains(1)];
  },
  comparedKeys: () => [Range.closed<number>(1, 2.5).contains(2), Range.closed(1, 3).toString()],
  text: () => PlainTextComponentSerializer.plainText().serialize(Component.text(3_000_000_000)),
  blockCoordinates: (_, steve) => failureOf(() => steve.getWorld().getBlockAt(0.5, 64, 0)),
  async brigadier() {
    const build = async () => Commands.literal('a').then(Commands.literal('b')).then$(Commands.literal('c'));
    const builder = await build();
    return [...builder.build().getChildren()].map((child) => child.getName());
  },
});
