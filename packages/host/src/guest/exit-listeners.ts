/**
 * Packages write out what they have buffered in an `exit` listener, which a Worker that is terminated never calls.
 * Returns what calls, once, those that are added from now on.
 */
export function trackExitListeners(report: (error: unknown) => void): () => void {
  const nodesOwn = new Set(process.listeners('exit'));
  return () => {
    for (const listener of process.listeners('exit').filter((each) => !nodesOwn.has(each))) {
      process.off('exit', listener);
      try {
        listener.call(process, 0);
      } catch (error) {
        report(error);
      }
    }
  };
}
