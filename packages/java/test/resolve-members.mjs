// Run by jdk-index.test.ts on each JDK, since a process can start only one.
import { readFileSync } from 'node:fs';
import { has, parseIndex } from '@bbmc/bindgen/internal';
import { requireMember } from '@bbmc/general/internal';
import { JavaRuntime } from '@bbmc/java/lang';
import * as util from '@bbmc/java/util';

const version = JavaRuntime.version().feature();
const isHere = ({ since = 0, removed = Number.POSITIVE_INFINITY }) =>
  Number(since) <= version && version < Number(removed);
const messageOf = (run) => {
  try {
    run();
  } catch (error) {
    return error.message;
  }
};

const report = { resolved: 0, absent: 0, wrong: [] };
for (const type of parseIndex(readFileSync('api/jdk.txt', 'utf8')).types) {
  // Hidden supertypes come and go, and the classes that extend them have their members.
  if (!has(type, 'public') && !has(type, 'protected')) continue;
  for (const member of [...type.fields, ...type.methods]) {
    const problem = messageOf(() => requireMember(type.name, member.name, member.descriptor, has(member, 'static')));
    report[problem ? 'absent' : 'resolved']++;
    if (problem && isHere(type) && isHere(member)) report.wrong.push(problem);
  }
}

const uses = [
  () => new util.JavaArrayList([1]).getFirst(),
  () => util.JavaHashMap.newHashMap(1),
  () => util.JavaSequencedMap.class,
  // It is declared only by an interface that the class gains in 21.
  () => new util.JavaLinkedHashMap().firstEntry(),
  () => JavaRuntime.getRuntime().noSuchThing,
];
console.log(JSON.stringify({ ...report, messages: uses.map(messageOf) }));
