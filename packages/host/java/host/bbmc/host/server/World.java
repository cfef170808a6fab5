package bbmc.host.server;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A loaded {@code org.bukkit.World}. */
public record World(Object object) {
  public String name() {
    return (String) Reflect.call(object, "getName");
  }

  /** Its generator, biome provider and populators, as far as this server has such things. */
  public List<Object> makers() {
    List<Object> makers = new ArrayList<>();
    for (String getter : List.of("getGenerator", "getBiomeProvider", "getPopulators")) {
      try {
        Object maker = Reflect.call(object, getter);
        if (maker instanceof Collection<?> several)
          makers.addAll(several);
        else if (maker != null)
          makers.add(maker);
      } catch (RuntimeException absent) {
        continue;
      }
    }
    return makers;
  }
}
