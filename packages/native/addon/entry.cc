#include "entry.h"

#include "event_loop.h"
#include "platform.h"
#include "realm.h"

namespace bbmc {
namespace {

// Below V8's limit there is still room for Java to run, and for the JVM's guard and shadow pages.
constexpr uintptr_t kJavaRoom = 256 * 1024;
// What the dispatcher needs to call a function and to report that it overflowed.
constexpr uintptr_t kDispatchRoom = 64 * 1024;
// Each call leaves one handle in the kept scope, and V8's first block of handles holds about twice as many.
constexpr int kCallsPerScope = 512;

// Entering an isolate costs half as much as a call, so a thread that keeps a realm's lock stays in it afterwards.
thread_local Realm* staying;

uintptr_t StackPosition() {
#ifdef _MSC_VER
  return reinterpret_cast<uintptr_t>(_AddressOfReturnAddress());
#else
  return reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
#endif
}

bool HasRoom(uintptr_t stack_limit) { return StackPosition() >= stack_limit + kDispatchRoom; }

void Leave() {
  v8.exit(staying->isolate);
  staying->kept_lock->entered = false;
  staying = nullptr;
}

void LeaveIfIdle() {
  if (staying && !staying->supervision.IsRunning()) Leave();
}

// Isolates are left in the reverse order, so a thread can stay only in one that has no other under it.
bool Stay(Realm& realm, JNIEnv* jni) {
  LeaveIfIdle();
  if (v8.current() != nullptr) return false;
  v8.enter(realm.isolate);
  realm.jni = realm.last_entered = jni;
  staying = &realm;
  return realm.kept_lock->entered = true;
}

napi_value Dispatcher(Realm& realm) {
  napi_value function;
  napi_get_reference_value(realm.env, realm.dispatch, &function);
  return function;
}

napi_value KeptDispatcher(Realm& realm) {
  KeptLock& kept = *realm.kept_lock;
  if (kept.calls_left-- > 0) return kept.dispatcher;
  kept.scope.reset();
  kept.scope.emplace(realm.env);
  kept.calls_left = kCallsPerScope;
  return kept.dispatcher = Dispatcher(realm);
}

Outcome Dispatch(Realm& realm, napi_value dispatcher) {
  if (napi_call_function(realm.env, dispatcher, dispatcher, 0, nullptr, nullptr) == napi_ok) return kDone;
  // The dispatcher catches what the callback throws, unless it has no stack left to do so.
  napi_value thrown;
  Outcome outcome = Failure(realm, &thrown);
  return outcome == kDone ? kNoStack : outcome;
}

Outcome Run(Realm& realm, jint action) {
  HandleScope scope(realm.env);
  return action == kDispatch ? Dispatch(realm, Dispatcher(realm)) : action == kDrain ? Drain(realm) : Pump(realm);
}

template <typename Body>
Outcome Supervised(Realm& realm, jint action, Body body) {
  realm.supervision.Begin(action == kDispatch);
  Outcome outcome = body();
  realm.supervision.End();
  if (realm.terminating.load(std::memory_order_relaxed)) {
    realm.terminating = false;
    if (!realm.ending) v8.cancel_termination(realm.isolate);
  }
  return outcome;
}

Outcome Visit(Realm& realm, JNIEnv* jni, jint action, bool locked, bool outermost) {
  uintptr_t stack_limit = StackLimit();
  if (!HasRoom(stack_limit)) return kNoStack;
  LeaveIfIdle();
  std::optional<Locker> lock;
  if (!locked) lock.emplace(realm.isolate);
  // A callback from inside this thread's own call finds the isolate entered.
  std::optional<IsolateScope> entered;
  if (realm.last_entered != jni || v8.current() != realm.isolate) entered.emplace(realm.isolate);
  if (!locked) v8.set_stack_limit(realm.isolate, stack_limit);
  realm.jni = realm.last_entered = jni;
  return outermost ? Supervised(realm, action, [&] { return Run(realm, action); }) : Run(realm, action);
}

jint JNICALL Enter(JNIEnv* jni, jclass, jlong address, jint action, jboolean locked, jboolean outermost) {
  Realm& realm = Realm::From(address);
  bool stays = outermost && locked && realm.kept_lock && (realm.kept_lock->entered || Stay(realm, jni));
  if (!stays) return Visit(realm, jni, action, locked, outermost);
  if (!HasRoom(realm.kept_lock->stack_limit)) return kNoStack;
  return Supervised(realm, action,
                    [&] { return action == kDispatch ? Dispatch(realm, KeptDispatcher(realm)) : Run(realm, action); });
}

void JNICALL KeepLock(JNIEnv*, jclass, jlong address, jboolean keep) {
  Realm& realm = Realm::From(address);
  if (keep) {
    realm.kept_lock.emplace(realm.isolate, StackLimit());
    IsolateScope entered(realm.isolate);
    v8.set_stack_limit(realm.isolate, StackLimit());
    return;
  }
  if (staying == &realm) Leave();
  realm.kept_lock.reset();
}

}  // namespace

uintptr_t StackLimit() {
  thread_local uintptr_t limit = 0;
  if (!limit) limit = platform::StackFloor(runtime.stack_size) + kJavaRoom;
  return limit;
}

void RegisterEntryNatives(JNIEnv* jni) {
  RegisterNative(jni, "enter", "(JIZZ)I", Enter);
  RegisterNative(jni, "keepLock", "(JZ)V", KeepLock);
}

}  // namespace bbmc
