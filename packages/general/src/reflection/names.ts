// A Java member keeps its name unless that is taken, and then gets a `$` after it.

const takenOnObjects = new Set(['constructor', '__proto__', 'then', 'jniObject', 'jniRef', 'instanceOf']);
const takenOnClasses = new Set(['prototype', '__proto__', 'then', 'class', 'className', 'fromRaw', 'fromExtendable']);

export function methodName(name: string, isStatic: boolean): string {
  return (isStatic ? takenOnClasses : takenOnObjects).has(name) ? `${name}$` : name;
}

export function fieldName(name: string, methods: readonly string[], isStatic: boolean): string {
  return methods.includes(name) ? `${methodName(name, isStatic)}$` : methodName(name, isStatic);
}

/** The method that a property name stands for. */
export function javaMethodName(property: string, isStatic: boolean): string {
  const stem = property.slice(0, -1);
  return methodName(stem, isStatic) === property ? stem : property;
}
