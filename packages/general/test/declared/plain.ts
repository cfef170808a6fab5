// The classes of decorated.ts, without decorators.
import { annotation, declareClass, generic, importClass, JavaObject } from '@bbmc/general';

const JSON_PROPERTY = 'com.fasterxml.jackson.annotation.JsonProperty';

export function classesIn(packageName: string) {
  class Home extends JavaObject {
    name = 'base';
    height!: number;
    visits: unknown = [];
    owner: unknown = null;
    #secret = 'kept';

    secret() {
      return this.#secret;
    }
  }
  class Owner extends JavaObject {
    homes: unknown = [];
  }
  declareClass(Home, {
    name: `${packageName}.Home`,
    fields: {
      name: { type: 'String', annotations: [annotation('com.google.gson.annotations.SerializedName', 'title')] },
      height: 'double',
      visits: generic('java.util.List', 'Long'),
      owner: Owner,
    },
  });
  declareClass(Owner, { name: `${packageName}.Owner`, fields: { homes: [Home] } });

  class Registry extends JavaObject {
    static made = 7;
    static INSTANCE: Registry;
  }
  declareClass(Registry, { name: `${packageName}.Registry`, staticFields: { made: 'int', INSTANCE: Registry } });
  Registry.INSTANCE = new Registry();

  class Point extends JavaObject {
    readonly x: number;
    readonly label: string;

    constructor(x: number, label: string) {
      super();
      this.x = x;
      this.label = label;
    }

    getLabel() {
      return this.label;
    }

    doubled() {
      return this.x * 2;
    }
  }
  declareClass(Point, {
    annotations: [annotation('com.fasterxml.jackson.annotation.JsonPropertyOrder', ['label', 'twice'])],
    constructors: [
      {
        parameters: [
          { type: 'int', annotations: [annotation(JSON_PROPERTY, 'x')] },
          { type: 'String', annotations: [annotation(JSON_PROPERTY, { value: 'label', required: true })] },
        ],
        annotations: [annotation('com.fasterxml.jackson.annotation.JsonCreator')],
      },
    ],
    methods: {
      getLabel: { parameters: [], returns: 'String' },
      doubled: { parameters: [], returns: 'long', annotations: [annotation(JSON_PROPERTY, 'twice')] },
    },
  });

  class Subscriber extends JavaObject {
    heard: unknown[] = [];

    on(event: unknown) {
      if (event === 'fail') throw new Error('The subscriber failed.');
      this.heard.push(event);
    }
  }
  const annotations = [annotation('com.google.common.eventbus.Subscribe')];
  declareClass(Subscriber, { methods: { on: ['String', Home].map((type) => ({ parameters: [type], annotations })) } });

  const typeArguments = [generic('java.util.Map', 'String', generic('java.util.List', Home))];
  const Token = declareClass(class extends importClass('com.google.gson.reflect.TypeToken') {}, { typeArguments });
  const TypeReference = importClass('com.fasterxml.jackson.core.type.TypeReference');
  const Reference = declareClass(class extends TypeReference {}, { typeArguments });

  return { Home, Owner, Registry, Point, Subscriber, Token, Reference };
}
