import type { Bridge, Workloads } from './bridge.js';

/** Each loop is written out, because a shared one would add a call of its own that no engine could inline. */
export function callWorkloads(bridge: Bridge): Workloads {
  const Subject = bridge.type('bbmc.bench.Subject');
  const Point = bridge.type('bbmc.bench.Subject$Point');
  const subject = new Subject();
  const home = subject.getHome();
  return {
    intGetter(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += subject.getLevel();
      return sum;
    },
    seenObject(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) if (subject.getHome() !== null) sum++;
      return sum;
    },
    shortString(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += subject.getName().length;
      return sum;
    },
    newObject(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) if (subject.getLocation() !== null) sum++;
      return sum;
    },
    overloaded(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) {
        sum += i % 3 === 0 ? subject.send(3) : i % 3 === 1 ? subject.send('abc') : subject.send(home);
      }
      return sum;
    },
    construct(count) {
      let point = home;
      for (let i = 1; i <= count; i++) point = new Point(i);
      return point.getY();
    },
    readField(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += subject.score;
      return sum;
    },
    writeField(count) {
      for (let i = 1; i <= count; i++) subject.score = i;
      const last = subject.score;
      subject.score = 3;
      return last;
    },
    exception(count) {
      let caught = 0;
      for (let i = 0; i < count; i++) {
        try {
          subject.fail();
        } catch (error) {
          if (i > 0 || String(error).indexOf('refused') >= 0) caught++;
        }
      }
      return caught;
    },
  };
}
