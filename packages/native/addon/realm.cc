#include "realm.h"

#include "async_context.h"
#include "away.h"
#include "entry.h"
#include "event_loop.h"
#include "memory.h"
#include "wrappers.h"

namespace bbmc {
namespace {

// The realms of Node's main thread, of which each copy of @bbmc/general opens one. Guarded by its isolate's lock.
int main_realms;

// An environment nearly always has one realm, and its instance data is quicker to get than a function's.
template <bool kFirst>
Realm& RealmOf(napi_env env, napi_callback_info info) {
  void* data;
  kFirst ? napi_get_instance_data(env, &data) : napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
  return *static_cast<Realm*>(data);
}

bool ClaimInstanceData(Realm& realm) {
  void* data;
  napi_get_instance_data(realm.env, &data);
  return !data && napi_set_instance_data(realm.env, &realm, nullptr, nullptr) == napi_ok;
}

// Addon.call catches everything, so only a failure of the JVM itself can be pending afterwards.
jint CallJava(JNIEnv* jni, jint realm) {
  if (auto upcall = runtime.upcall.load(std::memory_order_acquire)) return upcall(realm);
  jvalue argument;
  argument.i = realm;
  jint how = jni->CallStaticIntMethodA(runtime.addon, runtime.call, &argument);
  if (!jni->ExceptionCheck()) return how;
  jni->ExceptionClear();
  return kJvmFailed;
}

void AfterRareReturn(Realm& realm, jint how) {
  if (how == kSteppedOut) {
    StepIn(realm);
    // JavaScript looks for another thread's state only after a call that it knew would let others in.
    Follow(realm);
  }
  if (how == kRested) ForgiveTime(realm.visit);
  if (how == kJvmFailed) napi_throw_range_error(realm.env, nullptr, "Java ran out of memory or stack.");
  // A termination stops only the thread that had the lock when it came.
  if (realm.ending) v8.terminate(realm.isolate);
}

template <bool kFirst>
napi_value Call(napi_env env, napi_callback_info info) {
  Realm& realm = RealmOf<kFirst>(env, info);
  realm.supervision.BeginCall();
  if (jint how = CallJava(realm.jni, realm.id); how != kPlain) AfterRareReturn(realm, how);
  realm.supervision.Do(kScript);
  return nullptr;
}

template <bool kFirst>
napi_value CallReleasing(napi_env env, napi_callback_info info) {
  Realm& realm = RealmOf<kFirst>(env, info);
  JNIEnv* jni = realm.jni;
  jint id = realm.id, how;
  realm.supervision.BeginCall();
  {
    Away away(realm);
    how = CallJava(jni, id);
    if (how == kRealmEnded) away.Abandon();
  }
  if (how != kPlain || realm.ending) AfterRareReturn(realm, how);
  realm.supervision.Do(kScript);
  return nullptr;
}

void Close(napi_async_cleanup_hook_handle hook, void* data) {
  auto* realm = static_cast<Realm*>(data);
  JNIEnv* jni = AttachThread();
  bool abandons = jni->CallStaticBooleanMethod(runtime.addon, runtime.close, realm->id);
  jni->ExceptionClear();
  EndVisits(*realm, abandons);
  runtime.vm->DetachCurrentThread();
  // Node has ended every Worker by now, and goes on to reset the signal handlers.
  if (realm->loop == uv_default_loop() && --main_realms == 0) HaltJvm();

  ForgetAllWrappers(*realm);
  EndSupervision(*realm);
  EndAsyncContextGuard(*realm);
  for (napi_ref function :
       {realm->dispatch, realm->on_wake, realm->follow, realm->raise, realm->nothing, realm->turn}) {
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

void NoticeEnding(Realm& realm) {
  // N-API has no way to ask whether the environment is stopping, but this call is refused when it is.
  napi_value any;
  bool same;
  napi_get_undefined(realm.env, &any);
  if (napi_strict_equals(realm.env, any, any, &same) != napi_ok) realm.ending = true;
}

Outcome Failure(Realm& realm, napi_value* thrown) {
  napi_get_and_clear_last_exception(realm.env, thrown);
  NoticeEnding(realm);
  return realm.ending ? kEnding : realm.terminating ? kTerminated : kDone;
}

Napi::Value OpenRealm(const Napi::CallbackInfo& info) {
  Napi::Env env = info.Env();
  JNIEnv* jni = AttachThread();
  LocalFrame frame(jni);

  auto& realm = *new Realm();
  realm.env = env;
  realm.scopes = info[3].As<Napi::External<napi_env__>>().Data();
  realm.isolate = v8.current();
  realm.jni = realm.last_entered = jni;
  v8.set_stack_limit(realm.isolate, StackLimit());
  napi_create_reference(env, info[0], 1, &realm.dispatch);
  napi_create_reference(env, info[1], 1, &realm.on_wake);
  napi_create_reference(env, info[2], 1, &realm.follow);

  Napi::Object result = Napi::Object::New(env);
  OpenEventLoop(realm, result);
  realm.id = jni->CallStaticIntMethod(runtime.addon, runtime.open, reinterpret_cast<jlong>(&realm));
  ThrowIfPending(jni);
  napi_add_async_cleanup_hook(env, Close, &realm, nullptr);
  if (realm.loop == uv_default_loop()) main_realms++;
  GuardAsyncContext(realm);

  jobject buffer = jni->CallStaticObjectMethod(runtime.addon, runtime.frame, realm.id);
  ThrowIfPending(jni);
  result.Set("frame", ViewOf(realm, buffer));
  result.Set("jniVersion", jni->GetVersion());
  bool first = ClaimInstanceData(realm);
  DefineBare(realm, result, "call", first ? Call<true> : Call<false>);
  DefineBare(realm, result, "callReleasing", first ? CallReleasing<true> : CallReleasing<false>);
  DefineWrapperFunctions(realm, result);
  DefineMemoryFunctions(realm, result);
  DefineSupervision(realm, result);
  return result;
}

void RegisterRealmNatives(JNIEnv* jni) {
  RegisterEntryNatives(jni);
  RegisterAwayNatives(jni);
  RegisterSupervisionNatives(jni);
}

}  // namespace bbmc
