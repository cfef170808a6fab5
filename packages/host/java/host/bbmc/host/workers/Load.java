package bbmc.host.workers;

/** The share of the recent time in which a Worker was running. It is sampled, so that events pay nothing for it. */
final class Load {
  /** How quickly the past is forgotten. */
  private static final double MEMORY_NANOS = 10e9;

  private double busy;
  private double all;

  synchronized void sample(long nanos, boolean running) {
    double kept = Math.exp(-nanos / MEMORY_NANOS);
    busy = busy * kept + (running ? nanos : 0);
    all = all * kept + nanos;
  }

  synchronized double share() {
    return all == 0 ? 0 : busy / all;
  }
}
