// The places where the API wants one box for a number, and its generic signatures do not lead the bridge to it.
import { importClass, JavaException } from '@bbmc/general';
import { inferFromConstants, inferFromDataClass } from '@bbmc/general/internal';

interface Particle {
  getDataType(): unknown;
}

inferFromDataClass('org.bukkit.Particle', (particle: Particle) => particle.getDataType());
inferFromDataClass('org.bukkit.Effect', (effect: { getData(): unknown }) => effect.getData());
inferFromDataClass('com.destroystokyo.paper.ParticleBuilder', (builder: { particle(): Particle }) =>
  builder.particle().getDataType(),
);

// For a type that came from the registry or from an item, and not by its name.
inferFromConstants('io.papermc.paper.datacomponent.DataComponentType$Valued', () => {
  const constants: object = importClass('io.papermc.paper.datacomponent.DataComponentTypes');
  try {
    return Object.getOwnPropertyNames(constants).map((name) => /^[A-Z]/.test(name) && Reflect.get(constants, name));
  } catch (error) {
    // A server with no registry of them has only those that plugins made.
    if (error instanceof JavaException) return [];
    throw error;
  }
});
