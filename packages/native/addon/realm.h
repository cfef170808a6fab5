// A realm is one Node environment (the main thread or a Worker) joined to the JVM. This is its native half: calls go
// out through it, and Java threads come in. Arguments and results travel in a frame of shared memory.
#pragma once

#include <jni.h>
#include <napi.h>
#include <uv.h>

#include <atomic>
#include <optional>
#include <stdexcept>
#include <vector>

#include "isolate.h"
#include "jvm.h"
#include "protocol.h"
#include "supervision.h"

namespace bbmc {

class Away;
struct Thread;

class HandleScope : Pinned {
 public:
  explicit HandleScope(napi_env env) : env_(env) { napi_open_handle_scope(env, &scope_); }
  ~HandleScope() { napi_close_handle_scope(env_, scope_); }

 private:
  napi_env env_;
  napi_handle_scope scope_;
};

// The isolate's lock, while the hosting thread keeps it between entries. Its callbacks share one handle scope, because
// an outermost scope allocates memory each time that it is opened.
struct KeptLock {
  KeptLock(Isolate* isolate, uintptr_t limit, Thread& thread) : lock(isolate), stack_limit(limit), thread(thread) {}

  Locker lock;
  uintptr_t stack_limit;
  // That of the thread that keeps the lock. A loaded library reaches its thread-local variables only through a call.
  Thread& thread;
  // The thread has stayed in the isolate.
  bool entered = false;
  bool running = false;
  std::optional<HandleScope> scope;
  napi_value dispatcher = nullptr;
  int calls_left = 0;
};

// Only the thread that holds the isolate's lock may touch a realm, except for `wake` and its supervision.
struct Realm : Pinned {
  napi_env env;
  // The env of every handle scope: see away.h.
  napi_env scopes;
  Isolate* isolate;
  jint id;
  // That of the thread that is running the realm's JavaScript.
  JNIEnv* jni;
  // That of the thread that last entered the isolate, which V8 takes to be the stack to scan.
  JNIEnv* last_entered;
  // That thread's innermost visit. Node's own thread has none under its first callback.
  Visit* visit = nullptr;
  // The calls of the event loop's thread that Java has given up the lock for. Only that thread touches it.
  std::vector<Away*> stepped_out;
  // Set once the isolate is gone, so it outlives the realm.
  std::atomic<bool>* disposed = new std::atomic<bool>(false);
  napi_ref dispatch, on_wake, follow, raise, nothing, turn;
  // AsyncLocalStorage's frame, during a scavenge.
  napi_ref async_context = nullptr;
  uv_loop_t* loop;
  uv_async_t wake;
  std::optional<KeptLock> kept_lock;
  // For each handle, a weak reference to its wrapper.
  std::vector<napi_ref> wrappers;
  // The innermost visit is being stopped.
  bool terminating = false;
  Supervision supervision;
  // Node is stopping this environment, so no more JavaScript can run in it.
  bool ending = false;
  bool keep_alive = false;
  bool parked = false;
  // A thread that is no daemon is in the middle of a callback.
  bool awaits_visitors = false;

  static Realm& From(jlong address) { return *reinterpret_cast<Realm*>(address); }
};

// The one place where a C++ exception becomes a JavaScript one.
template <typename Body>
Napi::Value Guarded(Napi::Env env, Body body) {
  try {
    return body();
  } catch (const std::runtime_error& error) {
    throw Napi::Error::New(env, error.what());
  } catch (const std::bad_alloc&) {
    throw Napi::Error::New(env, "The process is out of memory.");
  }
}

using RealmFunction = Napi::Value (*)(Realm&, const Napi::CallbackInfo&);

// Adds a function to the realm's JavaScript object. It runs guarded, inside a frame for its local references.
void Define(Realm& realm, Napi::Object target, const char* name, RealmFunction function);

// Adds a function that is called too often for that, and that neither throws nor makes local references.
void DefineBare(Realm& realm, Napi::Object target, const char* name, napi_callback function);

// What a failed call into JavaScript means. Takes the pending exception, if there is one, into `thrown`.
Outcome Failure(Realm& realm, napi_value* thrown);

// Sets `ending` if Node is stopping the environment. No exception may be pending.
void NoticeEnding(Realm& realm);

Napi::Value OpenRealm(const Napi::CallbackInfo& info);
void RegisterRealmNatives(JNIEnv* jni);

}  // namespace bbmc
