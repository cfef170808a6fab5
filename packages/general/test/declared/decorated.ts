// libraries.test.ts compiles this with esbuild and with tsc. plain.ts has the same classes without decorators.
import {
  annotation,
  generic,
  importClass,
  JavaObject,
  javaClass,
  javaConstructor,
  javaField,
  javaMethod,
} from '@bbmc/general';

const JSON_PROPERTY = 'com.fasterxml.jackson.annotation.JsonProperty';

export function classesIn(packageName: string) {
  @javaClass(`${packageName}.Owner`)
  class Owner extends JavaObject {
    @javaField(() => [Home]) homes: unknown = [];
  }

  @javaClass(`${packageName}.Home`)
  class Home extends JavaObject {
    @annotation('com.google.gson.annotations.SerializedName', 'title')
    @javaField('String')
    name = 'base';
    @javaField('double') height!: number;
    @javaField(generic('java.util.List', 'Long')) visits: unknown = [];
    @javaField(Owner) owner: Owner | null = null;
    #secret = 'kept';

    secret() {
      return this.#secret;
    }
  }

  @javaClass(`${packageName}.Registry`)
  class Registry extends JavaObject {
    @javaField('int') static made = 7;
    @javaField(() => Registry) static INSTANCE = new Registry();
  }

  @javaConstructor(
    [
      { type: 'int', annotations: [annotation(JSON_PROPERTY, 'x')] },
      { type: 'String', annotations: [annotation(JSON_PROPERTY, { value: 'label', required: true })] },
    ],
    { annotations: [annotation('com.fasterxml.jackson.annotation.JsonCreator')] },
  )
  @annotation('com.fasterxml.jackson.annotation.JsonPropertyOrder', ['label', 'twice'])
  class Point extends JavaObject {
    readonly x: number;
    readonly label: string;

    constructor(x: number, label: string) {
      super();
      this.x = x;
      this.label = label;
    }

    @javaMethod([], 'String') getLabel() {
      return this.label;
    }

    @annotation(JSON_PROPERTY, 'twice') @javaMethod([], 'long') doubled() {
      return this.x * 2;
    }
  }

  // With no decorator on the class.
  class Subscriber extends JavaObject {
    heard: unknown[] = [];

    @annotation('com.google.common.eventbus.Subscribe') @javaMethod(['String']) @javaMethod([Home]) on(event: unknown) {
      if (event === 'fail') throw new Error('The subscriber failed.');
      this.heard.push(event);
    }
  }

  const homes = generic('java.util.Map', 'String', generic('java.util.List', Home));
  @javaClass({ typeArguments: [homes] })
  class Token extends importClass('com.google.gson.reflect.TypeToken') {}
  @javaClass({ typeArguments: [homes] })
  class Reference extends importClass('com.fasterxml.jackson.core.type.TypeReference') {}

  return { Home, Owner, Registry, Point, Subscriber, Token, Reference };
}
