#include "entry.h"

#include "event_loop.h"
#include "platform.h"
#include "realm.h"

namespace bbmc {

struct Thread {
  // Entering an isolate costs half as much as a call, so a thread that keeps a realm's lock stays in it afterwards.
  Realm* staying;
  Visit* innermost;
};

namespace {

// Below V8's limit there is still room for Java to run, and for the JVM's guard and shadow pages.
constexpr uintptr_t kJavaRoom = 256 * 1024;
// What the dispatcher needs to call a function and to report that it overflowed.
constexpr uintptr_t kDispatchRoom = 64 * 1024;
// Each call leaves one handle in the kept scope, and V8's first block of handles holds about twice as many.
constexpr int kCallsPerScope = 512;

thread_local Thread this_thread;

uintptr_t StackPosition() {
#ifdef _MSC_VER
  return reinterpret_cast<uintptr_t>(_AddressOfReturnAddress());
#else
  return reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
#endif
}

bool HasRoom(uintptr_t stack_limit) { return StackPosition() >= stack_limit + kDispatchRoom; }

void Leave(Thread& thread) {
  v8.exit(thread.staying->isolate);
  thread.staying->kept_lock->entered = false;
  thread.staying = nullptr;
}

void LeaveIfIdle(Thread& thread) {
  if (thread.staying && !thread.staying->kept_lock->running) Leave(thread);
}

// Isolates are left in the reverse order, so a thread can stay only in one that has no other under it.
bool Stay(Realm& realm, JNIEnv* jni) {
  Thread& thread = realm.kept_lock->thread;
  LeaveIfIdle(thread);
  if (v8.current() != nullptr) return false;
  v8.enter(realm.isolate);
  realm.jni = realm.last_entered = jni;
  thread.staying = &realm;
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
  kept.scope.emplace(realm.scopes);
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
  HandleScope scope(realm.scopes);
  if (action == kDispatch) return Dispatch(realm, Dispatcher(realm));
  return action == kDrain ? Drain(realm) : action == kPump ? Pump(realm) : Follow(realm);
}

template <typename Body>
Outcome During(Visit& visit, Visit*& innermost_here, Body body) {
  Realm& realm = *visit.realm;
  Supervision& supervision = realm.supervision;
  // A call that gave up the lock has noted its number already.
  if (visit.parent && visit.parent == realm.visit && supervision.Now() > kScript) {
    visit.parent->call = supervision.Now();
  }
  innermost_here = realm.visit = &visit;
  supervision.visits++;
  supervision.Do(kScript);
  Outcome outcome = body();
  innermost_here = visit.below;
  realm.visit = visit.parent;
  supervision.Do(visit.parent ? visit.parent->call : uint64_t{kIdle});
  if (realm.terminating) {
    realm.terminating = false;
    if (!realm.ending) v8.cancel_termination(realm.isolate);
  }
  if (visit.parent && visit.parent->script_nanos != 0) StopIfOverdue(realm, *visit.parent);
  return outcome;
}

Outcome LockAndRun(Realm& realm, JNIEnv* jni, jint action, bool locked, std::jmp_buf* escape) {
  uintptr_t stack_limit = StackLimit();
  if (!HasRoom(stack_limit)) return kNoStack;
  LeaveIdleIsolate();
  std::optional<Locker> lock;
  if (!locked) lock.emplace(realm.isolate);
  // A callback from inside a call of the event loop's thread finds the isolate entered.
  std::optional<IsolateScope> entered;
  if (realm.last_entered != jni || v8.current() != realm.isolate) entered.emplace(realm.isolate);
  if (!locked) v8.set_stack_limit(realm.isolate, stack_limit);
  realm.jni = realm.last_entered = jni;
  Visit visit(realm, this_thread.innermost, action == kDispatch, escape);
  return During(visit, this_thread.innermost, [&] { return Run(realm, action); });
}

jint JNICALL EnterAsVisitor(JNIEnv* jni, jclass, jlong address, jboolean locked) {
  Visit* const volatile below = this_thread.innermost;
  std::jmp_buf escape;
#ifdef _WIN32
  if (setjmp(escape) == 0)
#else
  // The plain one saves the signal mask on some systems, which takes a system call.
  if (_setjmp(escape) == 0)
#endif
    return LockAndRun(Realm::From(address), jni, kDispatch, locked, &escape);
  this_thread.innermost = below;
  return kAbandoned;
}

jint JNICALL Enter(JNIEnv* jni, jclass, jlong address, jint action, jboolean locked, jboolean outermost) {
  Realm& realm = Realm::From(address);
  bool stays = outermost && locked && realm.kept_lock && (realm.kept_lock->entered || Stay(realm, jni));
  if (!stays) return LockAndRun(realm, jni, action, locked, nullptr);
  KeptLock& kept = *realm.kept_lock;
  if (!HasRoom(kept.stack_limit)) return kNoStack;
  Visit*& innermost_here = kept.thread.innermost;
  Visit visit(realm, innermost_here, action == kDispatch, nullptr);
  kept.running = true;
  Outcome outcome = During(visit, innermost_here, [&] {
    return action == kDispatch ? Dispatch(realm, KeptDispatcher(realm)) : Run(realm, action);
  });
  kept.running = false;
  return outcome;
}

void JNICALL KeepLock(JNIEnv*, jclass, jlong address, jboolean keep) {
  Realm& realm = Realm::From(address);
  if (keep) {
    realm.kept_lock.emplace(realm.isolate, StackLimit(), this_thread);
    IsolateScope entered(realm.isolate);
    v8.set_stack_limit(realm.isolate, StackLimit());
    return;
  }
  if (this_thread.staying == &realm) Leave(this_thread);
  realm.kept_lock.reset();
}

}  // namespace

uintptr_t StackLimit() {
  thread_local uintptr_t limit = 0;
  if (!limit) limit = platform::StackFloor(runtime.stack_size) + kJavaRoom;
  return limit;
}

void LeaveIdleIsolate() { LeaveIfIdle(this_thread); }

void RegisterEntryNatives(JNIEnv* jni) {
  RegisterNative(jni, "enterAsVisitor", "(JZ)I", EnterAsVisitor);
  RegisterNative(jni, "enter", "(JIZZ)I", Enter);
  RegisterNative(jni, "keepLock", "(JZ)V", KeepLock);
}

}  // namespace bbmc
