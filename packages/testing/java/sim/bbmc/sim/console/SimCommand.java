package bbmc.sim.console;

import bbmc.sim.Simulation;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One of the {@code sim} commands. */
record SimCommand(String name, String parameters, String about, BiFunction<Simulation, Arguments, Result> run) {
    SimCommand(String name, String parameters, String about, Function<Arguments, Result> run) {
        this(name, parameters, about, (simulation, args) -> run.apply(args));
    }

    String usage() {
        return ("sim " + name + " " + parameters).strip();
    }
}
