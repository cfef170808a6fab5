package bbmc.runtime;

import java.lang.ref.Reference;
import java.util.function.BiFunction;

/**
 * Stands for a JavaScript value, which its realm keeps for as long as Java keeps this. Generated classes call it as a
 * BiFunction, so they need no class that their loader cannot see.
 */
public final class Peer implements BiFunction<Integer, Object[], Object> {
  final Realm realm;
  final int id;
  final boolean wantsSelf;

  Peer(Realm realm, int id, boolean wantsSelf) {
    this.realm = realm;
    this.id = id;
    this.wantsSelf = wantsSelf;
  }

  /**
   * @param method the method's number, or for a void method the complement of it
   * @param arguments the object that was called, then the arguments
   */
  @Override
  public Object apply(Integer method, Object[] arguments) {
    int number = method;
    try {
      return realm.callBack(this, number < 0 ? ~number : number, arguments, number >= 0);
    } finally {
      Reference.reachabilityFence(this);
    }
  }
}
