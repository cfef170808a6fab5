#include "realm.h"

#include "event_loop.h"
#include "memory.h"
#include "platform.h"
#include "wrappers.h"

namespace bbmc {
namespace {

// Below V8's limit there is still room for Java to run, and for the JVM's guard and shadow pages.
constexpr uintptr_t kJavaRoom = 256 * 1024;
// What the dispatcher needs to call a function and to report that it overflowed.
constexpr uintptr_t kDispatchRoom = 64 * 1024;

uintptr_t StackLimit() {
  thread_local uintptr_t limit = 0;
  if (!limit) limit = platform::StackFloor(runtime.stack_size) + kJavaRoom;
  return limit;
}

uintptr_t StackPosition() {
#ifdef _MSC_VER
  return reinterpret_cast<uintptr_t>(_AddressOfReturnAddress());
#else
  return reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
#endif
}

Realm& RealmOf(napi_env env, napi_callback_info info) {
  void* data;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
  return *static_cast<Realm*>(data);
}

// Addon.call catches everything, so only a failure of the JVM itself can be pending afterwards.
bool CallJava(JNIEnv* jni, jint realm) {
  if (auto upcall = runtime.upcall.load(std::memory_order_acquire)) {
    upcall(realm);
    return true;
  }
  jvalue argument;
  argument.i = realm;
  jni->CallStaticVoidMethodA(runtime.addon, runtime.call, &argument);
  if (!jni->ExceptionCheck()) return true;
  jni->ExceptionClear();
  return false;
}

napi_value Finish(napi_env env, bool called) {
  if (!called) napi_throw_range_error(env, nullptr, "Java ran out of memory or stack.");
  return nullptr;
}

napi_value Call(napi_env env, napi_callback_info info) {
  Realm& realm = RealmOf(env, info);
  return Finish(env, CallJava(realm.jni, realm.id));
}

napi_value CallReleasing(napi_env env, napi_callback_info info) {
  Realm& realm = RealmOf(env, info);
  JNIEnv* jni = realm.jni;
  bool called;
  {
    Away away(realm);
    called = CallJava(jni, realm.id);
  }
  // A termination stops only the thread that had the lock when it came.
  if (realm.ending) v8.terminate(realm.isolate);
  return Finish(env, called);
}

Outcome Dispatch(Realm& realm) {
  napi_value function, result;
  napi_get_reference_value(realm.env, realm.dispatch, &function);
  if (napi_call_function(realm.env, function, function, 0, nullptr, &result) == napi_ok) return kDone;
  // The dispatcher catches what the callback throws, unless it has no stack left to do so.
  Outcome outcome = Failure(realm, &result);
  return outcome == kDone ? kNoStack : outcome;
}

jint JNICALL Enter(JNIEnv* jni, jclass, jlong address, jint action, jboolean locked, jboolean outermost) {
  Realm& realm = Realm::From(address);
  uintptr_t limit = StackLimit();
  if (StackPosition() < limit + kDispatchRoom) return kNoStack;

  std::optional<Locker> lock;
  if (!locked) lock.emplace(realm.isolate);
  // A callback from inside this thread's own call finds the isolate entered.
  std::optional<IsolateScope> entered;
  if (realm.last_entered != jni || v8.current() != realm.isolate) entered.emplace(realm.isolate);
  if (!locked) v8.set_stack_limit(realm.isolate, limit);
  realm.jni = realm.last_entered = jni;

  HandleScope scope(realm.env);
  if (outermost) realm.supervision.Begin(action == kDispatch);
  Outcome outcome = action == kDispatch ? Dispatch(realm) : action == kDrain ? Drain(realm) : Pump(realm);
  if (outermost) realm.supervision.End();
  if (outermost && realm.terminating.load(std::memory_order_relaxed)) {
    realm.terminating = false;
    if (!realm.ending) v8.cancel_termination(realm.isolate);
  }
  return outcome;
}

void JNICALL KeepLock(JNIEnv*, jclass, jlong address, jboolean keep) {
  Realm& realm = Realm::From(address);
  if (!keep) return realm.kept_lock.reset();
  realm.kept_lock.emplace(realm.isolate);
  IsolateScope entered(realm.isolate);
  v8.set_stack_limit(realm.isolate, StackLimit());
}

void JNICALL Terminate(JNIEnv*, jclass, jlong address) {
  Realm& realm = Realm::From(address);
  realm.terminating = true;
  v8.terminate(realm.isolate);
}

void Close(napi_async_cleanup_hook_handle hook, void* data) {
  auto* realm = static_cast<Realm*>(data);
  JNIEnv* jni = AttachThread();
  jni->CallStaticVoidMethod(runtime.addon, runtime.close, realm->id);
  jni->ExceptionClear();
  runtime.vm->DetachCurrentThread();
  // Node has ended every Worker by now, and goes on to reset the signal handlers.
  if (realm->loop == uv_default_loop()) HaltJvm();

  ForgetAllWrappers(*realm);
  EndSupervision(*realm);
  for (napi_ref function : {realm->dispatch, realm->on_wake, realm->raise, realm->nothing}) {
    napi_delete_reference(realm->env, function);
  }
  realm->wake.data = new std::pair(realm, hook);
  uv_close(reinterpret_cast<uv_handle_t*>(&realm->wake), [](uv_handle_t* handle) {
    auto* closing = static_cast<std::pair<Realm*, napi_async_cleanup_hook_handle>*>(handle->data);
    napi_remove_async_cleanup_hook(closing->second);
    delete closing->first;
    delete closing;
  });
}

}  // namespace

Away::Away(Realm& realm) : realm_(realm), jni_(realm.jni) { unlocker_.emplace(realm.isolate); }

Away::~Away() {
  unlocker_.reset();
  realm_.jni = jni_;
  if (realm_.last_entered == jni_) return;
  // Entering is what tells V8's collector where this thread's stack starts.
  IsolateScope entered(realm_.isolate);
  realm_.last_entered = jni_;
}

void Define(Realm& realm, Napi::Object target, const char* name, RealmFunction function) {
  auto guarded = [&realm, function](const Napi::CallbackInfo& info) {
    return Guarded(info.Env(), [&] {
      LocalFrame frame(realm.jni);
      return function(realm, info);
    });
  };
  target.Set(name, Napi::Function::New(realm.env, guarded, name));
}

void DefineBare(Realm& realm, Napi::Object target, const char* name, napi_callback function) {
  napi_value value;
  napi_create_function(realm.env, name, NAPI_AUTO_LENGTH, function, &realm, &value);
  target.Set(name, value);
}

Outcome Failure(Realm& realm, napi_value* thrown) {
  napi_get_and_clear_last_exception(realm.env, thrown);
  // N-API has no way to ask whether the environment is stopping, but this call is refused when it is.
  bool same;
  if (napi_strict_equals(realm.env, *thrown, *thrown, &same) != napi_ok) realm.ending = true;
  return realm.ending ? kEnding : realm.terminating ? kTerminated : kDone;
}

Napi::Value OpenRealm(const Napi::CallbackInfo& info) {
  Napi::Env env = info.Env();
  JNIEnv* jni = AttachThread();
  LocalFrame frame(jni);

  auto& realm = *new Realm();
  realm.env = env;
  realm.isolate = v8.current();
  realm.jni = realm.last_entered = jni;
  v8.set_stack_limit(realm.isolate, StackLimit());
  napi_create_reference(env, info[0], 1, &realm.dispatch);
  napi_create_reference(env, info[1], 1, &realm.on_wake);

  Napi::Object result = Napi::Object::New(env);
  OpenEventLoop(realm, result);
  realm.id = jni->CallStaticIntMethod(runtime.addon, runtime.open, reinterpret_cast<jlong>(&realm));
  ThrowIfPending(jni);
  napi_add_async_cleanup_hook(env, Close, &realm, nullptr);

  jobject buffer = jni->CallStaticObjectMethod(runtime.addon, runtime.frame, realm.id);
  ThrowIfPending(jni);
  result.Set("frame", ViewOf(realm, buffer));
  result.Set("jniVersion", jni->GetVersion());
  DefineBare(realm, result, "call", Call);
  DefineBare(realm, result, "callReleasing", CallReleasing);
  DefineWrapperFunctions(realm, result);
  DefineMemoryFunctions(realm, result);
  DefineSupervision(realm, result);
  return result;
}

void RegisterRealmNatives(JNIEnv* jni) {
  RegisterNative(jni, "enter", "(JIZZ)I", Enter);
  RegisterNative(jni, "keepLock", "(JZ)V", KeepLock);
  RegisterNative(jni, "terminate", "(J)V", Terminate);
  RegisterSupervisionNatives(jni);
}

}  // namespace bbmc
