// api.test.ts compiles this under each TypeScript. It is never run.
import {
  BlockBreakEvent,
  ConfigurationSerializable,
  EventHandler,
  EventPriority,
  Listener,
  Location,
  type PlayerJoinEvent,
  SerializableAs,
} from '@bbmc/bukkit';
import { annotation, declareClass, generic, javaClass, javaConstructor, javaField, javaMethod } from '@bbmc/general';
import { JavaArrayList, JavaLinkedHashMap, JavaList, JavaMap } from '@bbmc/java/util';

export class Guard extends Listener {
  @annotation(EventHandler, { priority: EventPriority.HIGH, ignoreCancelled: true })
  @javaMethod([BlockBreakEvent])
  async right(_event: BlockBreakEvent) {}

  // @ts-expect-error: Java would pass another event
  @javaMethod([BlockBreakEvent])
  otherEvent(_event: PlayerJoinEvent) {}

  // @ts-expect-error: a long is a bigint
  @javaMethod(['long'])
  narrow(_ticks: number) {}

  // @ts-expect-error: the result is no int
  @javaMethod([], 'int')
  text() {
    return 'text';
  }

  // @ts-expect-error: Java passes one argument
  @javaMethod(['String'])
  two(_a: string, _b: string) {}

  @javaMethod(['Object', { type: 'java.lang.String', name: 'b' }, ['int']], 'long')
  loose(_a: number, _b: string, _c: Int32Array) {
    return 1;
  }

  // @ts-expect-error: there is no such element
  @annotation(EventHandler, { priorty: 'HIGH' })
  misspelt() {}

  // @ts-expect-error: the element is a boolean
  @annotation(EventHandler, { ignoreCancelled: 'yes' })
  mistyped() {}
}

@javaClass('com.example.Home')
@javaConstructor([JavaMap])
@annotation(SerializableAs, 'Home')
export class Home extends ConfigurationSerializable {
  @javaField('String') name = '';
  @javaField(Location) place: Location | null = null;
  @javaField(() => Home) next?: Home;
  @javaField(generic(JavaList, 'String')) guests = new JavaArrayList<string>();
  // @ts-expect-error: reading it gives a Java list
  @javaField(generic(JavaList, 'String')) array: string[] = [];
  // @ts-expect-error: reading it gives a bigint
  @javaField('long') visits = 0;

  override serialize() {
    return new JavaLinkedHashMap<string, unknown>();
  }

  @javaMethod([generic(JavaMap, 'String', 'Object')], () => Home)
  static deserialize(_map: JavaMap<string, unknown>) {
    return new Home();
  }
}

declareClass(Home, { fields: { name: 'String' }, staticMethods: { deserialize: { parameters: [JavaMap] } } });
// @ts-expect-error: the class has no such field
declareClass(Home, { fields: { nmae: 'String' } });
