// How a thread steps out of an isolate for a Java call, so that threads can come back in any order. V8 keeps handle
// scopes, contexts and try-catch blocks for each thread. Three things need care:
// - An isolate has one stack of entries. So every thread but the event loop's takes its own off before it unlocks.
// - N-API aborts if a native function returns with another count of open handle scopes than it began with. So the
//   scopes that stay open meanwhile belong to a second napi_env, whose functions are never called.
// - A realm may end while a thread is still in a call. That thread then jumps over its JavaScript frames.
#pragma once

#include <atomic>
#include <optional>

#include "realm.h"

namespace bbmc {

// Gives up the isolate's lock for as long as it lives. A handle scope must be open, as one is under any JavaScript.
class Away : Pinned {
 public:
  explicit Away(Realm& realm);
  ~Away();

  // In place of the destructor, when the realm has ended. Returns from the visit that this thread is in.
  [[noreturn]] void Abandon();

 private:
  Realm& realm_;
  JNIEnv* jni_;
  Visit* visit_;
  const std::atomic<bool>* disposed_;
  std::optional<Unlocker> unlocker_;
};

// Ends the Away that Java began, on this thread, in the middle of a call that had kept the lock.
void StepIn(Realm& realm);

// Called on Node's own thread when it closes the realm. `abandons` says whether other threads are still in calls.
void EndVisits(Realm& realm, bool abandons);

void RegisterAwayNatives(JNIEnv* jni);

}  // namespace bbmc
