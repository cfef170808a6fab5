package bbmc.host.plugins;

import bbmc.host.guest.Guest;
import bbmc.host.guest.Pump;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What every plugin needs to get a Worker, run it and end it. */
public record GuestServices(
        Supervisor supervisor,
        Pump pump,
        Map<Integer, Guest> byId,
        long startMillis,
        long stopMillis,
        int mostIsolates) {
    public GuestServices(Supervisor supervisor, long startMillis, long stopMillis, int mostIsolates) {
        this(supervisor, new Pump(), new ConcurrentHashMap<>(), startMillis, stopMillis, mostIsolates);
    }

    /** Gives false if the Worker's thread is still there when the time is up. */
    public boolean end(Guest guest) {
        return pump.dismiss(guest, () -> supervisor.terminate(guest.id()), Math.max(stopMillis, 1000));
    }

    /** Ends the Worker of a preparation that will not be used. */
    public void discard(Preparation unused) {
        unused.code.thenAccept(code -> pump.later(() -> {
            Guest guest = byId.get(code.worker());
            if (guest == null) return;
            pump.adopt(guest);
            end(guest);
        }));
    }
}
