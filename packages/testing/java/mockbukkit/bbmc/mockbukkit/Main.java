package bbmc.mockbukkit;

import bbmc.sim.Simulation;
import org.mockbukkit.mockbukkit.MockBukkit;

/** The mockbukkit server: the real Paper API, with MockBukkit behind it. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Simulation.start(args, simulation -> MockBukkit.mock(new MockServer(simulation)));
  }
}
