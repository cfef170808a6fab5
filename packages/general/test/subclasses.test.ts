import { IllegalUseError, JavaObject, lazyClass, MissingMethodsError } from '@bbmc/general';
import { expect, test } from 'vitest';
import { caught, env, fixture, java } from './jvm.js';

const Animal = fixture('Animal');

class Dog extends Animal {
  noise = 'woof';
  sound() {
    return `${this.noise}`;
  }
  speed(effort: number) {
    return effort * this.legs;
  }
}

test('a subclass is a real Java subclass, whose overrides Java calls', () => {
  const dog = new Dog(4);
  expect(dog.describe()).toBe('woof at 8 on 4');
  expect(java('lang.reflect.Modifier').toString(Dog.class.getModifiers())).toBe('public final');
  expect([dog.getClass().getSuperclass(), dog.getClass()]).toEqual([Animal.class, Dog.class]);
  expect([dog instanceof Dog, dog instanceof Animal, java('util.List').of(dog).get(0) === dog]).toEqual([
    true,
    true,
    true,
  ]);
});

test('constructors are overloaded like methods, and what they throw is thrown', () => {
  expect(new Dog('dog', 1, 2, 3).legs).toBe(3);
  expect(() => new Dog('')).toThrow('no species');
  expect(() => new Dog(true)).toThrow('new Animal does not take (boolean).');
});

test('super reaches Java, through several levels, and protected members are there', () => {
  class Loud extends Dog {
    describe() {
      return `${super.describe()}! ${super.secret()}`;
    }
  }
  class Puppy extends Loud {
    sound() {
      return `small ${super.sound()}`;
    }
  }
  const puppy = new Puppy(4);
  puppy.legs = 3;
  expect(env.callMethod(puppy, 'describe', '()Ljava/lang/String;')).toBe('small woof at 6 on 3! secret');
  expect([puppy instanceof Dog, new Dog(4) instanceof Puppy]).toEqual([true, false]);
});

test("an override that Java's constructor calls runs before the subclass's fields are set, as in Java", () => {
  expect(new Dog(0).soundAtBirth).toBe('undefined');
});

test('missing abstract methods, final methods and final classes are errors at construction', () => {
  const error = caught(() => new (class Mute extends Animal {})(1));
  expect(error).toBeInstanceOf(MissingMethodsError);
  expect(error.message).toBe('Mute must implement sound(), speed(int).');
  class Plant extends Dog {
    kingdom() {}
  }
  expect(() => new Plant(1)).toThrow('Plant cannot override kingdom, which is final in fixtures.Animal.');
  expect(() => new (class extends java('lang.String') {})()).toThrow(IllegalUseError);
});

test('an LRU cache overrides a protected method of a class that was not loaded yet', () => {
  class Lru extends (lazyClass('java.util.LinkedHashMap') as any) {
    constructor() {
      super(16, 0.75, true);
    }
    removeEldestEntry() {
      return this.size() > 2;
    }
  }
  const cache: any = new Lru();
  for (const key of ['a', 'b', 'a', 'c']) cache.put(key, 1);
  expect([...cache.keySet()]).toEqual(['a', 'c']);
});

test('a class can extend an interface, and list more', () => {
  class Countdown extends JavaObject {
    static implements = [java('util.Iterator'), 'java.lang.Comparable'];
    left = 3;
    hasNext() {
      return this.left > 0;
    }
    next() {
      return this.left--;
    }
    compareTo(other: Countdown) {
      return this.left - other.left;
    }
  }
  const [full, empty]: any = [new Countdown(), new Countdown()];
  expect([...empty]).toEqual([3, 2, 1]);
  expect(java('util.Collections').max([empty, full])).toBe(full);
  expect(caught(() => full.remove()).className).toBe('java.lang.UnsupportedOperationException');
  class Task extends java('util.function.Supplier') {
    get() {
      return 'got';
    }
  }
  expect(java('util.Optional').empty().orElseGet(new Task())).toBe('got');
});

test('an override can fill the buffer that Java passes', () => {
  class Letters extends java('io.Reader') {
    read(buffer: Uint16Array, offset: number) {
      buffer.set([104, 105, 10], offset);
      return 3;
    }
    close() {}
  }
  expect(new (java('io.BufferedReader'))(new Letters()).readLine()).toBe('hi');
});

test("Java's clone makes a separate instance with copied fields", () => {
  const dog = new Dog(4);
  const copy = dog.copy();
  copy.noise = 'yap';
  expect([copy instanceof Dog, dog.describe(), copy.describe()]).toEqual([true, 'woof at 8 on 4', 'yap at 8 on 4']);
});

test('an instance that only Java holds keeps its fields, private ones too', () => {
  class Secretive extends Dog {
    #noise = 'hiss';
    sound() {
      return this.#noise;
    }
  }
  const list = new (java('util.ArrayList'))();
  (() => {
    list.add(Object.assign(new Dog(1), { noise: 'changed' }));
    list.add(new Secretive(1));
  })();
  env.collectGarbage();
  expect([...list].map((animal) => animal.describe())).toEqual(['changed at 2 on 1', 'hiss at 2 on 1']);
});
