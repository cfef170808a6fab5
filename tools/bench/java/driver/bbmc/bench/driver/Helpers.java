package bbmc.bench.driver;

import bbmc.bench.Engine;
import bbmc.runtime.chains.Chain;
import bbmc.runtime.chains.Chains;
import bbmc.runtime.chains.Condition;
import bbmc.runtime.chains.Filter;
import bbmc.runtime.chains.Row;
import bbmc.runtime.reflection.Access;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bukkit.Material;

/** Gives another engine what the options {@code when} and {@code read} of src/contestants/with-helpers.ts give bbmc. */
final class Helpers {
    private final Chains chains = new Chains(new Access());
    private final Engine engine;
    private final Chain event;

    Helpers(Engine engine, Class<?> eventClass) {
        this.engine = engine;
        event = new Chain(eventClass);
    }

    Consumer<Object> handler(String name) throws Exception {
        Consumer<Object> better = switch (name) {
            case "fiveCalls" ->
                reading("fiveCallsOf", playerName(), event.follow("getBlock").follow("getY"));
            case "falling" -> filtered("getBlock", "getType", Condition.among(Material.SAND, Material.GRAVEL));
            case "sinking" -> filtered("getTo", "getY", Condition.between(Double.NEGATIVE_INFINITY, true, 0, false));
            case "move" -> {
                Chain to = event.follow("getTo");
                yield reading("moveTo", to.follow("getX"), to.follow("getZ"), playerName());
            }
            case "chat" -> reading("chatOf", event.follow("getMessage"), playerName());
            default -> null;
        };
        return better != null ? better : engine.handler(name);
    }

    private Chain playerName() {
        return event.follow("getPlayer").follow("getName");
    }

    private Consumer<Object> filtered(String first, String second, Condition condition) throws Exception {
        Chain chain = event.follow(first);
        Condition whole = Condition.at(chain, Condition.at(chain.follow(second), condition));
        Predicate<Object> when = new Filter(chains, whole, Throwable::printStackTrace);
        Consumer<Object> handler = engine.handler("empty");
        return fired -> {
            if (when.test(fired)) handler.accept(fired);
        };
    }

    private Consumer<Object> reading(String name, Chain... values) throws Exception {
        Consumer<Object[]> handler = engine.handlerOfValues(name);
        if (handler == null) return null;
        Row row = new Row(chains, event, values);
        return fired -> handler.accept(row.read(fired));
    }
}
