package bbmc.host.plugins;

import bbmc.host.plugins.Preparation.Code;
import bbmc.host.server.JavaPlugin;
import bbmc.host.server.Leftovers;
import bbmc.host.workers.Guest;
import bbmc.host.workers.Guest.Phase;
import bbmc.host.workers.Script;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The life of one plugin. The server's object for it stays, while each enabling gives it a new Worker. */
public final class HostedPlugin {
  final JavaPlugin plugin;
  private final Workers workers;
  private final Set<String> worlds = ConcurrentHashMap.newKeySet();
  private Preparation next;
  private volatile Code code;
  private volatile Guest guest;
  private boolean failed;
  private boolean turnedOff;

  /** Starts on its code at once, so that plugins get ready side by side while the server loads. */
  HostedPlugin(JavaPlugin plugin, Workers workers) {
    this.plugin = plugin;
    this.workers = workers;
    next = prepare();
  }

  /** The server's onEnable. It returns when the plugin is set up, or has failed. */
  public void start() {
    Code prepared = (next == null ? prepare() : next).await();
    next = null;
    turnedOff = false;
    Guest started = workers.byId().get(prepared.worker());
    if (started == null) {
      plugin.logger().severe(prepared.problem() == null ? "Its Worker ended before it could start."
                                                        : prepared.problem());
      failed = true;
      plugin.suspend();
      return;
    }

    code = prepared;
    guest = started;
    failed = false;
    started.assign(plugin.logger(), () -> workers.pump().later(() -> suspendIfRunning(started)));
    workers.pump().adopt(started);
    started.reach(Phase.IMPORTING);
    started.loading = true;
    started.tell(script -> script.start(plugin.object(), plugin.object().getClass().getClassLoader()));
    // Set-up that waits for nothing in Node is waiting for a tick or an event, which cannot come meanwhile.
    boolean inTime = workers.pump().until(
        () -> started.hasReached(Phase.RUNNING) || !started.hasPendingWork(), workers.startMillis());
    started.loading = false;
    if (!inTime)
      plugin.logger().warning("It is still starting after " + seconds(workers.startMillis())
                              + ". The server goes on meanwhile.");
    if (started.hasReached(Phase.BROKEN))
      suspendIfRunning(started);
  }

  /** The server's onDisable. */
  public void stop() {
    Guest stopping = guest;
    if (stopping == null)
      return;
    guest = null;
    failed = stopping.hasReached(Phase.BROKEN);
    if (stopping.isHome())
      stop(stopping);
    else
      stopFromAnotherThread(stopping);
  }

  /** Paper's watchdog and its shutdown hook disable plugins while the server thread may be stuck for good. */
  private void stopFromAnotherThread(Guest stopping) {
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    workers.pump().later(() -> {
      stop(stopping);
      stopped.complete(true);
    });
    if (stopped.completeOnTimeout(false, workers.stopMillis() + 1000, TimeUnit.MILLISECONDS).join())
      return;
    plugin.logger().warning("Its clean-up could not run, because the server thread is not responding.");
  }

  private void stop(Guest stopping) {
    stopping.reach(Phase.STOPPING);
    stopping.tell(script -> script.disable());
    if (stopping.isCalling()) {
      // The plugin is disabling itself, and its event loop cannot run until that call returns.
      removeRegistrations(stopping);
      workers.pump().later(() -> {
        awaitCleanUp(stopping);
        end(stopping);
      });
      return;
    }
    awaitCleanUp(stopping);
    removeRegistrations(stopping);
    end(stopping);
  }

  /** Gives why the new code cannot be used, in which case nothing has changed, or else null. */
  String reload(Preparation preparation) {
    String problem = whyItMustRun();
    if (problem != null) {
      workers.discard(preparation);
      return problem;
    }
    problem = preparation.await().problem();
    if (problem != null)
      return problem;
    plugin.suspend();
    if (next != null)
      workers.discard(next);
    next = preparation;
    plugin.enable();
    return null;
  }

  /** Asks the plugin for a world's generator or biome provider. */
  public Object supply(String world, Function<Script, Object> question) {
    Guest running = guest;
    Object supplied = running == null ? null : running.ask(question);
    if (supplied != null)
      worlds.add(world);
    return supplied;
  }

  /** A world keeps its generator, and one whose Worker has ended would have empty chunks saved. Null if none does. */
  String whyItMustRun() {
    if (guest == null || guest.hasReached(Phase.BROKEN))
      return null;
    return worlds.stream()
        .filter(plugin.server()::hasWorld)
        .findFirst()
        .map(world -> plugin.name() + " generates the world " + world + ". Unload that world, or restart the server.")
        .orElse(null);
  }

  void turnOff() {
    turnedOff = true;
    plugin.suspend();
  }

  Preparation prepare() {
    Preparation preparation = new Preparation();
    workers.supervisor().prepare(plugin.name(), code == null ? plugin.jar().getPath() : code.jar(), preparation);
    return preparation;
  }

  /** The server has replaced its object for this plugin, as Bukkit's own reload does. */
  void forget() {
    if (next != null)
      workers.discard(next);
  }

  /** Its Worker, or null while it is disabled. */
  public Guest guest() {
    return guest;
  }

  boolean isTurnedOff() {
    return turnedOff;
  }

  String state() {
    Guest running = guest;
    if (running == null)
      return failed ? "failed" : "disabled";
    return running.hasReached(Phase.BROKEN) ? "failed" : running.hasReached(Phase.RUNNING) ? "enabled" : "starting";
  }

  String title() {
    return code == null ? plugin.name() : plugin.name() + " " + code.version();
  }

  /**
   * A file of the running version, which after a reload is not in the jar that the server opened. Gives
   * false if there is no such file, and null to leave the question to the server.
   */
  public Object resource(String name) {
    if (code == null || name == null)
      return null;
    try {
      Path folder = Path.of(code.folder());
      Path file = folder.resolve(name).normalize();
      return file.startsWith(folder) && Files.isRegularFile(file) ? new ByteArrayInputStream(Files.readAllBytes(file))
                                                                  : Boolean.FALSE;
    } catch (IOException | InvalidPathException unreadable) {
      return Boolean.FALSE;
    }
  }

  private void suspendIfRunning(Guest broken) {
    if (guest != broken)
      return;
    plugin.suspend();
    plugin.logger().warning("The plugin is disabled. To start it again: bbmc enable " + plugin.name());
  }

  private void awaitCleanUp(Guest stopping) {
    if (workers.pump().until(() -> stopping.hasReached(Phase.STOPPED), workers.stopMillis()))
      return;
    plugin.logger().warning("Its clean-up had not finished after " + seconds(workers.stopMillis())
                            + ", and was cut short.");
  }

  private void removeRegistrations(Guest stopping) {
    stopping.tell(script -> script.dispose());
    Leftovers.remove(plugin);
  }

  private void end(Guest stopping) {
    // Only the Worker's own event loop can collect the exit of a child that it has just signalled.
    if (Boolean.TRUE.equals(stopping.ask(Script::hasChildProcesses)))
      workers.pump().until(() -> !Boolean.TRUE.equals(stopping.ask(Script::hasChildProcesses)), workers.stopMillis());
    if (!workers.end(stopping))
      plugin.logger().warning("Its Worker is still waiting for native code to return.");
  }

  private static String seconds(long millis) {
    return (millis % 1000 == 0 ? Long.toString(millis / 1000) : Double.toString(millis / 1000.0)) + " s";
  }
}
