import { importClass, type JavaObject } from '@bbmc/general';
import type { Outline, OutlineType } from './outline.js';

/** What every node of one tree is made with. */
export interface NodeParts {
  /** Marks a node at which the line may end. */
  readonly command: JavaObject;
  /** Marks a node for which the client asks the server. */
  readonly suggestions: JavaObject;
  requirement(permission: string): JavaObject;
}

const brigadier = (name: string) => importClass(`com.mojang.brigadier.${name}`);

/** One of Minecraft's own types, as its dispatcher holds it. */
function minecraftType(type: JavaObject): JavaObject {
  return 'nativeNmsArgumentType' in type ? (type.nativeNmsArgumentType as () => JavaObject)() : type;
}

function argumentType(type: OutlineType): JavaObject {
  const ArgumentTypes = importClass('io.papermc.paper.command.brigadier.argument.ArgumentTypes');
  switch (type.kind) {
    case 'integer': {
      const min = Math.ceil(Math.max(type.range.min ?? -Infinity, Number.MIN_SAFE_INTEGER));
      const max = Math.floor(Math.min(type.range.max ?? Infinity, Number.MAX_SAFE_INTEGER));
      if (Math.max(-min, max) < 2 ** 31) return brigadier('arguments.IntegerArgumentType').integer(min + 0, max + 0);
      return brigadier('arguments.LongArgumentType').longArg(BigInt(min), BigInt(max));
    }
    case 'number': {
      const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE } = type.range;
      return brigadier('arguments.DoubleArgumentType').doubleArg(min, max);
    }
    case 'string':
      return brigadier('arguments.StringArgumentType').string();
    case 'rest':
      return brigadier('arguments.StringArgumentType').greedyString();
    case 'word':
      // Brigadier's own word refuses accents and colons. This type reads up to the next space.
      return minecraftType(ArgumentTypes.playerProfiles());
    case 'position':
      return minecraftType(ArgumentTypes.finePosition());
    default:
      return minecraftType(ArgumentTypes[type.kind]());
  }
}

/** Brigadier's node for an outline. */
export function nodeOf(outline: Outline, parts: NodeParts, requirement?: JavaObject): JavaObject {
  const { name, type, permission, complete, asks, children } = outline;
  const builder = type
    ? brigadier('builder.RequiredArgumentBuilder').argument(name, argumentType(type))
    : brigadier('builder.LiteralArgumentBuilder').literal(name);
  if (requirement || permission !== undefined) builder.requires(requirement ?? parts.requirement(permission as string));
  if (complete) builder.executes(parts.command);
  if (asks) builder.suggests(parts.suggestions);
  const node = builder.build();
  for (const child of children) node.addChild(nodeOf(child, parts));
  return node;
}
