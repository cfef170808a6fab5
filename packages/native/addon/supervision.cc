#include "supervision.h"

#include <algorithm>
#include <map>
#include <mutex>

#include "realm.h"

namespace bbmc {
namespace {

// Node itself grants 16 MB, and the process dies if the allocation in hand needs more. V8's largest takes 1 GB.
constexpr size_t kLastAllowance = size_t{1536} * 1024 * 1024;

// The callbacks of one Java call count against its caller up to this part of the limit. So a loop of such calls is
// stopped, and one long call that makes many short callbacks, as creating a world does, is not.
constexpr int kLentPart = 8;
// How long the handler has to stop the JavaScript, at the least. It cannot when that has no stack left.
constexpr int64_t kLeastGrace = int64_t{5} * 1000 * 1000 * 1000;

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
  HandleScope scope(realm.scopes);
  napi_value handler, arguments[2], result;
  napi_get_reference_value(realm.env, state.handler, &handler);
  napi_get_boolean(realm.env, state.out_of_heap, &arguments[0]);
  napi_get_boolean(realm.env, realm.visit && realm.visit->callback, &arguments[1]);
  if (napi_call_function(realm.env, handler, handler, 2, arguments, &result) != napi_ok) {
    return Failure(realm, &result) != kDone;
  }
  bool stop = false;
  napi_get_value_bool(realm.env, result, &stop);
  return stop;
}

void Charge(Visit* visit, int64_t nanos, int64_t limit) {
  visit->script_nanos += nanos;
  for (Visit* caller = visit->parent; caller; caller = caller->parent) {
    if (caller->lending_call != caller->call) caller->lent_nanos = 0;
    caller->lending_call = caller->call;
    nanos = std::clamp<int64_t>(limit / kLentPart - caller->lent_nanos, 0, nanos);
    caller->lent_nanos += nanos;
    caller->script_nanos += nanos;
  }
}

// How far a visit is beyond its limits. Negative while it is within them.
int64_t Excess(const Supervision& state, const Visit& visit) {
  if (state.script_limit == 0) return -1;
  return std::max(visit.script_nanos - state.script_limit, visit.held_nanos - state.held_limit);
}

void OnInterrupt(Isolate*, void* key) {
  Realm* realm = Find(key);
  if (!realm) return;
  Supervision& state = realm->supervision;
  int64_t script = state.script_nanos.exchange(0), held = state.held_nanos.exchange(0), excess = -1;
  if (Visit* visit = realm->visit) {
    Charge(visit, script, state.script_limit);
    if (!visit->escape) visit->held_nanos += script + held;
    excess = Excess(state, *visit);
  }
  if (excess > std::max(state.script_limit.load(), kLeastGrace)) {
    state.forced = true;
  } else {
    if (state.handling || (!state.out_of_heap && excess < 0)) return;
    state.handling = true;
    bool stop = HandlerSaysStop(*realm);
    state.handling = false;
    if (!stop) return;
  }
  realm->terminating = true;
  v8.terminate(realm->isolate);
}

void RequestInterrupt(Realm& realm) {
  v8.request_interrupt(realm.isolate, OnInterrupt, reinterpret_cast<void*>(realm.supervision.key));
}

size_t OnNearHeapLimit(void* key, size_t limit, size_t) {
  if (Realm* realm = Find(key)) {
    realm->supervision.out_of_heap = true;
    RequestInterrupt(*realm);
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

// JavaScript that answers no interrupt is in native code or paused in a debugger, so only so much of that adds up.
void JNICALL ChargeSample(JNIEnv*, jclass, jlong address, jboolean script, jlong nanos, jlong most_unanswered) {
  Realm& realm = Realm::From(address);
  std::atomic<int64_t>& sampled = script ? realm.supervision.script_nanos : realm.supervision.held_nanos;
  if (sampled < most_unanswered) sampled += std::min(nanos, most_unanswered);
  RequestInterrupt(realm);
}

jboolean JNICALL WasForced(JNIEnv*, jclass, jlong address) { return Realm::From(address).supervision.forced; }

void JNICALL SetLimits(JNIEnv*, jclass, jlong address, jlong script_nanos, jlong held_nanos) {
  Supervision& state = Realm::From(address).supervision;
  state.held_limit = held_nanos;
  state.script_limit = script_nanos;
}

jlong JNICALL DoingNow(JNIEnv*, jclass, jlong address) { return Realm::From(address).supervision.doing; }

jlong JNICALL LastCall(JNIEnv*, jclass, jlong address) { return Realm::From(address).supervision.last_call; }

jint JNICALL Visits(JNIEnv*, jclass, jlong address) { return Realm::From(address).supervision.visits; }

jboolean JNICALL HasPendingWork(JNIEnv*, jclass, jlong address) {
  return Realm::From(address).supervision.pending_work;
}

}  // namespace

void StopIfOverdue(Realm& realm, const Visit& visit) {
  if (Excess(realm.supervision, visit) >= 0) RequestInterrupt(realm);
}

void ForgiveTime(Visit* innermost) {
  for (Visit* visit = innermost; visit; visit = visit->parent) visit->script_nanos = 0;
}

void DefineSupervision(Realm& realm, Napi::Object target) { Define(realm, target, "supervise", Supervise); }

void EndSupervision(Realm& realm) {
  if (!realm.supervision.handler) return;
  napi_delete_reference(realm.env, realm.supervision.handler);
  std::lock_guard<std::mutex> lock(supervised_mutex);
  supervised.erase(realm.supervision.key);
}

void RegisterSupervisionNatives(JNIEnv* jni) {
  RegisterNative(jni, "charge", "(JZJJ)V", ChargeSample);
  RegisterNative(jni, "wasForced", "(J)Z", WasForced);
  RegisterNative(jni, "setLimits", "(JJJ)V", SetLimits);
  RegisterNative(jni, "doing", "(J)J", DoingNow);
  RegisterNative(jni, "lastCall", "(J)J", LastCall);
  RegisterNative(jni, "visits", "(J)I", Visits);
  RegisterNative(jni, "hasPendingWork", "(J)Z", HasPendingWork);
}

}  // namespace bbmc
