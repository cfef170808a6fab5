// Finds every member of the API's index that can be given a number through a generic type, and the calls that try it.
import { createRequire } from 'node:module';
import { functionShape, Hierarchy, has, loadLibrary, printMethodSignature } from '@bbmc/bindgen/internal';
import type { Call, Sample, SweptMember } from '../src/sweep-plan.js';

const require = createRequire(import.meta.url);
const [paper, jdk] = ['bukkit', 'java'].map(
  (name) => loadLibrary(require.resolve(`@bbmc/${name}/internal/library.json`)).types,
);
const hierarchy = new Hierarchy([...paper, ...jdk]);

const BOX = /^java\.lang\.(Byte|Short|Integer|Long|Float|Double)$/;
/** What the constants of these enums say their data is, from Paper's Javadoc. */
const dataConstants = {
  'org.bukkit.Particle': { SCULK_CHARGE: 'Float', DRAGON_BREATH: 'Float', SHRIEK: 'Integer' },
  'org.bukkit.Effect': { BONE_MEAL_USE: 'Integer' },
};

/** The type behind a wildcard or a bound variable. A plain `?` has none. */
const unwrap = (type) => (type?.kind === 'wildcard' || type?.value ? unwrap(type.bound ?? type.value) : type);
const isOpen = (type) =>
  type?.kind === 'variable' && type.bounds.every((bound) => hierarchy.isSubtype('java.lang.Float', bound));
const typeArguments = (count: number, box: string) => (count > 0 ? `<${`Ljava/lang/${box};`.repeat(count)}>` : '');

/** A value with numbers wherever the type takes one. `found` is told of each such place, and says if it gets one. */
function sampleFor(given, found: (leaf) => boolean, isResult = false): Sample | undefined {
  const type = unwrap(given);
  if (isOpen(type) || BOX.test(type?.name)) return found(type) ? { plain: 1 } : undefined;
  const within = (part) => part && sampleFor(part, found, isResult);
  if (type?.kind === 'array' || /^java\.(util\.(List|Set|Collection)|lang\.Iterable)$/.test(type?.name)) {
    const element = within(type.element ?? type.args[0]);
    return element && { list: [element] };
  }
  if (type?.name === 'java.util.Map') {
    const [key, value] = type.args.map(within);
    const other = (at: number) => ({ plain: unwrap(type.args[at])?.name === 'java.lang.String' ? 'a' : null });
    return (key || value) && { entry: [key ?? other(0), value ?? other(1)] };
  }
  const result = !isResult && type?.kind === 'class' && functionShape(hierarchy, type)?.signature.result;
  // A result that is declared as a box is no matter of generics.
  const returned = result && !(result.kind === 'class' && BOX.test(result.name)) && sampleFor(result, found, true);
  return returned ? { returning: returned } : undefined;
}

/** The API's constants with a number for a type argument, and what their methods give, as `LIST.floats()`. */
const constants = paper.flatMap((owner) =>
  owner.fields
    .filter((field) => has(field, 'static') && has(field, 'public') && !field.since)
    .flatMap((field) => {
      const type = hierarchy.signatureOf(owner, field).result;
      const provider = type.name?.endsWith('Provider') ? hierarchy.get(type.name) : undefined;
      const provided = (provider?.methods ?? [])
        .filter((method) => method.descriptor.startsWith('()L') && has(method, 'public') && !has(method, 'static'))
        .map((method) => ({
          path: [owner.name, field.name, method.name],
          type: hierarchy.signatureOf(provider, method).result,
        }));
      return [{ path: [owner.name, field.name], type }, ...provided];
    })
    .filter(({ type }) => type.args?.some((argument) => BOX.test(argument.name))),
);

function callsOf(owner, member): { indexes: number[]; calls: Call[]; isFree: boolean } {
  const { parameters } = hierarchy.signatureOf(owner, member);
  const leaves: any[] = [];
  const indexes = [...parameters.keys()].filter(
    (i) => !BOX.test(parameters[i].name) && sampleFor(parameters[i], (leaf) => leaves.push(leaf) > 0),
  );
  const classVariables = hierarchy.header(owner.name).typeParameters.length;
  const calls: Call[] = [];
  let isFree = false;
  const isSame = (a, b) => a?.kind === b.kind && a.name === b.name && a.of === b.of;
  for (const leaf of leaves.filter((each, at) => leaves.findIndex((other) => isSame(other, each)) === at)) {
    const call = (box: string, witness?: [at: number, sample: Sample], inList = false) => {
      const args = parameters.map((type, i): Sample => {
        if (i === witness?.[0]) return witness[1];
        const sample = indexes.includes(i) ? sampleFor(type, (other) => isSame(other, leaf)) : undefined;
        if (sample) return inList ? { list: [sample] } : sample;
        return { plain: type.kind === 'primitive' ? ({ Z: false, C: 'a' }[type.code] ?? 0) : null };
      });
      calls.push({ receiver: typeArguments(classVariables, box), args, expected: box });
    };
    const before = calls.length;
    if (leaf.kind === 'class') call(leaf.name.slice('java.lang.'.length));
    else if (leaf.of === 'class' && member.name !== '<init>') for (const box of ['Float', 'Long']) call(box);
    else {
      for (const [at, type] of parameters.entries()) {
        for (const [name, box] of Object.entries(dataConstants[type.name] ?? {}))
          call(box, [at, { constant: [type.name, name] }]);
        const position = type.args?.findIndex((argument) => isSame(unwrap(argument), leaf)) ?? -1;
        if (position < 0 || indexes.includes(at)) continue;
        if (type.name === 'java.lang.Class') call('Float', [at, { boxClass: 'Float' }]);
        else call('Short', [at, { subtype: [type.name, typeArguments(type.args.length, 'Short')] }]);
        for (const { path, type: declared } of constants) {
          const argument = hierarchy.asSupertype(declared, type.name)?.args[position];
          const value = argument && unwrap(argument);
          const inList = value?.name === 'java.util.List';
          const box = BOX.exec((inList ? unwrap(value.args[0]) : value)?.name)?.[1];
          if (box) call(box, [at, { constant: path }], inList);
        }
      }
    }
    if (calls.length > before) continue;
    // javac too has only the value to go by, so any box is right.
    isFree = true;
    call('Integer');
  }
  return { indexes, calls, isFree };
}

export function sweptMembers(): (SweptMember & { isFree: boolean })[] {
  return paper.flatMap((owner) =>
    owner.methods
      .filter((member) => !has(member, 'bridge') && !member.since && !owner.since)
      .map((member) => {
        const { typeParameters } = hierarchy.header(owner.name);
        const head = printMethodSignature({ typeParameters, parameters: [], result: { kind: 'primitive', code: 'V' } });
        return {
          owner: owner.name,
          name: member.name,
          descriptor: member.descriptor,
          signature: member.signature.replace(/[?!]/g, ''),
          isStatic: has(member, 'static'),
          variables: head.replace(/[?!]|\(\)V$/g, ''),
          ...callsOf(owner, member),
        };
      })
      .filter(({ calls }) => calls.length > 0),
  );
}
