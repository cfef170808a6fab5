#include "event_loop.h"

#include <memory>

#include "away.h"
#include "platform.h"
#include "teardown.h"

namespace bbmc {
namespace {

napi_value ValueOf(Realm& realm, napi_ref reference) {
  napi_value value;
  napi_get_reference_value(realm.env, reference, &value);
  return value;
}

Outcome CallPlainly(Realm& realm, napi_ref reference) {
  napi_value function = ValueOf(realm, reference), result;
  if (napi_call_function(realm.env, function, function, 0, nullptr, &result) == napi_ok) return kDone;
  return Failure(realm, &result);
}

// Calls a function as the loop would: queued work runs after it, and what is thrown is an uncaught exception.
Outcome MakeCallback(Realm& realm, napi_ref reference) {
  for (;; reference = realm.nothing) {
    HandleScope scope(realm.scopes);
    napi_value function = ValueOf(realm, reference);
    napi_value result;
    if (napi_make_callback(realm.env, nullptr, function, function, 0, nullptr, &result) == napi_ok) return kDone;
    if (Outcome outcome = Failure(realm, &result); outcome != kDone) return outcome;
    // Raising needs a current context, which only a call provides. The rest of the queue then gets its turn.
    napi_value raise = ValueOf(realm, realm.raise);
    if (napi_call_function(realm.env, raise, raise, 1, &result, &result) != napi_ok) return Failure(realm, &result);
  }
}

napi_value Raise(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value error;
  napi_get_cb_info(env, info, &count, &error, nullptr, nullptr);
  napi_fatal_exception(env, error);
  return nullptr;
}

napi_value Nothing(napi_env, napi_callback_info) { return nullptr; }

// Node and its addons expect a current context in whatever the loop calls. Being called as a function provides one, and
// opens no callback scope, which would hold back microtasks.
napi_value Turn(napi_env env, napi_callback_info info) {
  void* loop;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &loop);
  uv_run(static_cast<uv_loop_t*>(loop), UV_RUN_NOWAIT);
  return nullptr;
}

napi_ref NewFunction(napi_env env, napi_callback callback, void* data = nullptr) {
  napi_value function;
  napi_ref reference;
  napi_create_function(env, nullptr, 0, callback, data, &function);
  napi_create_reference(env, function, 1, &reference);
  return reference;
}

// A loop with nothing alive does not poll, so a parked realm always counts as alive.
void UpdateLiveness(Realm& realm) {
  bool alive = realm.keep_alive || realm.parked || realm.awaits_visitors;
  auto* wake = reinterpret_cast<uv_handle_t*>(&realm.wake);
  if (alive) {
    uv_ref(wake);
  } else {
    uv_unref(wake);
  }
}

Napi::Value KeepAlive(Realm& realm, const Napi::CallbackInfo& info) {
  realm.keep_alive = info[0].ToBoolean();
  UpdateLiveness(realm);
  return {};
}

// A close callback is outside every callback scope, and libuv holds no list open across it, so another thread can
// run the same loop meanwhile.
void ParkInCloseCallback(uv_handle_t* handle) {
  std::unique_ptr<uv_idle_t> owned(reinterpret_cast<uv_idle_t*>(handle));
  Realm& realm = *static_cast<Realm*>(handle->data);
  JNIEnv* jni = realm.jni;
  realm.parked = true;
  UpdateLiveness(realm);
  {
    // Node 24 aborts if an isolate is unlocked with no handle scope open.
    HandleScope scope(realm.scopes);
    realm.supervision.Do(kIdle);
    {
      Away away(realm);
      jni->CallStaticVoidMethod(runtime.addon, runtime.park, realm.id);
      jni->ExceptionClear();
    }
    Follow(realm);
  }
  realm.parked = false;
  UpdateLiveness(realm);
  // A pump may have used up the stop that was meant for this run of the loop. Node starts another if it needs one.
  uv_stop(realm.loop);
  BeginTeardownIfStopping(realm.loop);
}

Napi::Value Park(Realm& realm, const Napi::CallbackInfo&) {
  auto* handle = new uv_idle_t();
  uv_idle_init(realm.loop, handle);
  handle->data = &realm;
  uv_close(reinterpret_cast<uv_handle_t*>(handle), ParkInCloseCallback);
  return {};
}

void JNICALL Wake(JNIEnv*, jclass, jlong address) { uv_async_send(&Realm::From(address).wake); }

void JNICALL AwaitVisitors(JNIEnv*, jclass, jlong address, jboolean awaits) {
  Realm& realm = Realm::From(address);
  realm.awaits_visitors = awaits;
  UpdateLiveness(realm);
}

jint JNICALL LoopTimeout(JNIEnv*, jclass, jlong address) {
  uv_loop_t* loop = Realm::From(address).loop;
  uv_update_time(loop);
  return uv_backend_timeout(loop);
}

void JNICALL AwaitIo(JNIEnv*, jclass, jlong address, jint timeout_ms) {
  platform::AwaitIo(Realm::From(address).loop, timeout_ms);
}

}  // namespace

void OpenEventLoop(Realm& realm, Napi::Object target) {
  realm.raise = NewFunction(realm.env, Raise);
  realm.nothing = NewFunction(realm.env, Nothing);
  napi_get_uv_event_loop(realm.env, &realm.loop);
  realm.turn = NewFunction(realm.env, Turn, realm.loop);
  uv_async_init(realm.loop, &realm.wake, [](uv_async_t* handle) {
    Realm& woken = *static_cast<Realm*>(handle->data);
    MakeCallback(woken, woken.on_wake);
  });
  realm.wake.data = &realm;
  UpdateLiveness(realm);
  Define(realm, target, "keepAlive", KeepAlive);
  Define(realm, target, "park", Park);
}

Outcome Follow(Realm& realm) { return CallPlainly(realm, realm.follow); }

Outcome Drain(Realm& realm) { return MakeCallback(realm, realm.nothing); }

Outcome Pump(Realm& realm) {
  if (Outcome outcome = Drain(realm); outcome != kDone) return outcome;
  if (Outcome outcome = CallPlainly(realm, realm.turn); outcome != kDone) return outcome;
  Outcome outcome = Drain(realm);
  uv_unref(reinterpret_cast<uv_handle_t*>(&realm.wake));
  realm.supervision.pending_work = uv_loop_alive(realm.loop);
  UpdateLiveness(realm);
  return outcome;
}

void RegisterEventLoopNatives(JNIEnv* jni) {
  RegisterNative(jni, "wake", "(J)V", Wake);
  RegisterNative(jni, "awaitVisitors", "(JZ)V", AwaitVisitors);
  RegisterNative(jni, "loopTimeout", "(J)I", LoopTimeout);
  RegisterNative(jni, "awaitIo", "(JI)V", AwaitIo);
}

}  // namespace bbmc
