import type * as Api from '@bbmc/bukkit';
import type { TestPlayer } from './player.js';
import type { ConstantName, ItemView, MaterialName } from './views.js';

/** The name of an event of `@bbmc/bukkit`, such as `'FoodLevelChangeEvent'`. */
export type EventName = Extract<keyof typeof Api, `${string}Event`>;

/** x, y and z. */
type Triple = readonly [number, number, number];

type Instance<Class> = Class extends { prototype: infer Event } ? Event : never;

/** What a method gives when it is called with nothing, whichever of its overloads that is. */
type Read<Method> = Method extends { (): infer First; (...args: never[]): unknown }
  ? unknown extends First
    ? Method extends () => infer Only
      ? Only
      : never
    : First
  : never;

type FieldName<Getter> = Getter extends `${'get' | 'is'}${infer Rest}`
  ? Rest extends Capitalize<Rest>
    ? Uncapitalize<Rest>
    : Getter
  : Getter;

/** The enums whose constants the compiler can check: those inside the event's class, and the common ones. */
type Enums<Class> =
  | Class[keyof Class]
  | (typeof Api)['Material' | 'GameMode' | 'EntityType' | 'EquipmentSlot' | 'BlockFace']
  | (typeof Api)['Action' | 'ClickType' | 'InventoryAction'];

type NamesIn<Candidate, Value> = Candidate extends { values(): Value[] } ? ConstantName<Candidate> : never;
type Constant<Value, Class> = [NamesIn<Enums<Class>, Value>] extends [never]
  ? Uppercase<string>
  : NamesIn<Enums<Class>, Value>;

/** How a test writes a value, with `Who` for a player and `Item` for an item. It is `never` for one that it cannot. */
type Plain<Value, Class, Who, Item> = Value extends string | number | boolean | null
  ? Value
  : Value extends bigint
    ? number
    : Value extends Api.Entity | Api.CommandSender | Api.OfflinePlayer
      ? Who
      : Value extends Api.Location | Api.Block
        ? Triple
        : Value extends Api.ItemStack
          ? Item
          : Value extends Api.Component | Api.World | { getMostSignificantBits(): unknown }
            ? string
            : Value extends { getDeclaringClass(): unknown }
              ? Constant<Value, Class>
              : Value extends Iterable<infer Element> & { size(): number; toArray(): unknown }
                ? Element extends Iterable<unknown> & object
                  ? never
                  : readonly Plain<Element, Class, Who, Item>[]
                : never;

type Fields<Class, Who, Item, Event = Instance<Class>> = {
  [Getter in Exclude<keyof Event, keyof Api.Event> as [
    NonNullable<Plain<Read<Event[Getter]>, Class, Who, Item>>,
  ] extends [never]
    ? never
    : FieldName<Getter>]: Plain<Read<Event[Getter]>, Class, Who, Item>;
};

type GivenItem = MaterialName | { readonly type: MaterialName; readonly amount?: number };

/** What a test can give an event. Each field is named after its getter: `getTo` is `to`. */
export type GivenFields<Name extends EventName> = Partial<Fields<(typeof Api)[Name], TestPlayer | string, GivenItem>>;

/** An event's fields as its handlers left them. A player is a name, and another entity its UUID. */
export type FiredEvent<Name extends EventName> = { readonly cancelled: boolean } & Readonly<
  Fields<(typeof Api)[Name], string, ItemView | null>
>;
