package bbmc.host.guest;

/** The share of the recent time in which a Worker was running. It is sampled, so that events pay nothing for it. */
final class Load {
    /** How quickly the past is forgotten. */
    private static final double MEMORY_NANOS = 10e9;

    private double busy;
    private double all;
    private long everBusy;
    private long everIdle;

    synchronized void sample(long nanos, boolean running) {
        double kept = Math.exp(-nanos / MEMORY_NANOS);
        busy = busy * kept + (running ? nanos : 0);
        all = all * kept + nanos;
        if (running) everBusy += nanos;
        else everIdle += nanos;
    }

    synchronized double totalMillis(boolean running) {
        return (running ? everBusy : everIdle) / 1e6;
    }

    synchronized double share() {
        return all == 0 ? 0 : busy / all;
    }
}
