#include "supervision.h"

#include <map>
#include <mutex>

#include "realm.h"

namespace bbmc {
namespace {

// Node itself grants 16 MB, and the process dies if the allocation in hand needs more. V8's largest takes 1 GB.
constexpr size_t kLastAllowance = size_t{1536} * 1024 * 1024;

std::mutex supervised_mutex;
std::map<uintptr_t, Realm*> supervised;
uintptr_t last_key;

// Only for the thread that holds the isolate's lock, which keeps the realm from closing.
Realm* Find(void* key) {
  std::lock_guard<std::mutex> lock(supervised_mutex);
  auto found = supervised.find(reinterpret_cast<uintptr_t>(key));
  return found == supervised.end() ? nullptr : found->second;
}

// The handler runs on top of the interrupted code, as Node's inspector does, so it sees that code's stack.
bool HandlerSaysStop(Realm& realm) {
  Supervision& state = realm.supervision;
  HandleScope scope(realm.env);
  napi_value handler, arguments[2], result;
  napi_get_reference_value(realm.env, state.handler, &handler);
  napi_get_boolean(realm.env, state.out_of_heap, &arguments[0]);
  napi_get_boolean(realm.env, state.in_callback, &arguments[1]);
  if (napi_call_function(realm.env, handler, handler, 2, arguments, &result) != napi_ok) {
    return Failure(realm, &result) != kDone;
  }
  bool stop = false;
  napi_get_value_bool(realm.env, result, &stop);
  return stop;
}

void OnInterrupt(Isolate*, void* key) {
  Realm* realm = Find(key);
  if (!realm) return;
  Supervision& state = realm->supervision;
  state.answers++;
  uint32_t asked = state.entry_to_stop.exchange(0);
  if (state.handling || !(state.out_of_heap || (asked != 0 && asked == state.entry))) return;
  state.handling = true;
  bool stop = HandlerSaysStop(*realm);
  state.handling = false;
  if (!stop) return;
  realm->terminating = true;
  v8.terminate(realm->isolate);
}

size_t OnNearHeapLimit(void* key, size_t limit, size_t) {
  if (Realm* realm = Find(key)) {
    realm->supervision.out_of_heap = true;
    v8.request_interrupt(realm->isolate, OnInterrupt, key);
  }
  return limit + kLastAllowance;
}

Napi::Value Supervise(Realm& realm, const Napi::CallbackInfo& info) {
  Supervision& state = realm.supervision;
  if (state.handler) throw std::runtime_error("This realm already has an interrupt handler.");
  napi_create_reference(realm.env, info[0], 1, &state.handler);
  std::lock_guard<std::mutex> lock(supervised_mutex);
  state.key = ++last_key;
  supervised[state.key] = &realm;
  // V8 calls only the newest, so this replaces Node's.
  v8.add_near_heap_limit_callback(realm.isolate, OnNearHeapLimit, reinterpret_cast<void*>(state.key));
  return {};
}

void JNICALL Interrupt(JNIEnv*, jclass, jlong address, jint entry_to_stop) {
  Realm& realm = Realm::From(address);
  realm.supervision.entry_to_stop = entry_to_stop;
  v8.request_interrupt(realm.isolate, OnInterrupt, reinterpret_cast<void*>(realm.supervision.key));
}

jint JNICALL Entry(JNIEnv*, jclass, jlong address) { return Realm::From(address).supervision.entry; }

jint JNICALL Answers(JNIEnv*, jclass, jlong address) { return Realm::From(address).supervision.answers; }

jboolean JNICALL HasPendingWork(JNIEnv*, jclass, jlong address) {
  return Realm::From(address).supervision.pending_work;
}

}  // namespace

void DefineSupervision(Realm& realm, Napi::Object target) { Define(realm, target, "supervise", Supervise); }

void EndSupervision(Realm& realm) {
  if (!realm.supervision.handler) return;
  napi_delete_reference(realm.env, realm.supervision.handler);
  std::lock_guard<std::mutex> lock(supervised_mutex);
  supervised.erase(realm.supervision.key);
}

void RegisterSupervisionNatives(JNIEnv* jni) {
  RegisterNative(jni, "interrupt", "(JI)V", Interrupt);
  RegisterNative(jni, "entry", "(J)I", Entry);
  RegisterNative(jni, "answers", "(J)I", Answers);
  RegisterNative(jni, "hasPendingWork", "(J)Z", HasPendingWork);
}

}  // namespace bbmc
