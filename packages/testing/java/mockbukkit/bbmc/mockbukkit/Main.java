package bbmc.mockbukkit;

import bbmc.sim.Simulation;
import java.io.IOException;
import java.util.Locale;
import org.mockbukkit.mockbukkit.MockBukkit;

/** The mockbukkit server: the real Paper API, with MockBukkit behind it. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, IllegalAccessException {
        // MockBukkit finds constants by changing the case of keys, and in these languages the capital of i is not I.
        if (!"i".toUpperCase(Locale.getDefault()).equals("I")) Locale.setDefault(Locale.ENGLISH);
        Patches.apply();
        Simulation.start(args, simulation -> MockBukkit.mock(new MockServer(simulation)));
    }
}
