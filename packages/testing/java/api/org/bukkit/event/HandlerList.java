package org.bukkit.event;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.RegisteredListener;

public class HandlerList {
    private static final List<HandlerList> ALL = new CopyOnWriteArrayList<>();

    /** In the order of calling. It is replaced and never changed, so events read it with no lock. */
    private volatile RegisteredListener[] listeners = {};

    public HandlerList() {
        ALL.add(this);
    }

    public static ArrayList<HandlerList> getHandlerLists() {
        return new ArrayList<>(ALL);
    }

    public static ArrayList<RegisteredListener> getRegisteredListeners(Plugin plugin) {
        return ALL.stream()
                .flatMap(list -> Stream.of(list.listeners))
                .filter(each -> each.getPlugin().equals(plugin))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static void unregisterAll() {
        for (HandlerList list : ALL) list.remove(each -> true);
    }

    public static void unregisterAll(Plugin plugin) {
        for (HandlerList list : ALL) list.unregister(plugin);
    }

    public static void unregisterAll(Listener listener) {
        for (HandlerList list : ALL) list.unregister(listener);
    }

    public RegisteredListener[] getRegisteredListeners() {
        return listeners;
    }

    public synchronized void register(RegisteredListener added) {
        if (List.of(listeners).contains(added)) throw new IllegalStateException("The listener is already registered");
        listeners = Stream.concat(Stream.of(listeners), Stream.of(added))
                .sorted(Comparator.comparing(RegisteredListener::getPriority))
                .toArray(RegisteredListener[]::new);
    }

    public void registerAll(Collection<RegisteredListener> added) {
        added.forEach(this::register);
    }

    public void unregister(RegisteredListener listener) {
        remove(listener::equals);
    }

    public void unregister(Plugin plugin) {
        remove(each -> each.getPlugin().equals(plugin));
    }

    public void unregister(Listener listener) {
        remove(each -> each.getListener().equals(listener));
    }

    private synchronized void remove(Predicate<RegisteredListener> unwanted) {
        listeners = Stream.of(listeners).filter(unwanted.negate()).toArray(RegisteredListener[]::new);
    }
}
