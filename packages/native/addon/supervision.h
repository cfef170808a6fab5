// Lets a host see what a realm is doing, and interrupt its JavaScript when that runs for too long or fills its heap.
// The host's thread only samples. It hands over what it saw in an interrupt, and the thread that runs the JavaScript
// adds that to its own visits, so one thread's time never counts against another's.
#pragma once

#include <jni.h>
#include <napi.h>

#include <atomic>
#include <cstdint>

#include "protocol.h"
#include "visit.h"

namespace bbmc {

struct Supervision {
  // The atomic members are shared with the watching thread. `doing` is of the thread that came last.
  std::atomic<uint64_t> doing{kIdle}, last_call{kScript};
  // Time that has been sampled, and that no visit has been charged with yet.
  std::atomic<int64_t> script_nanos{0}, held_nanos{0};
  std::atomic<int64_t> script_limit{0}, held_limit{0};
  // JavaScript went on far beyond its limit, and was terminated without the handler's consent.
  std::atomic<bool> forced{false};
  // Whether the last pump left timers or I/O that keep the loop alive.
  std::atomic<bool> pending_work{false};
  uint32_t visits = 0;
  bool out_of_heap = false;
  bool handling = false;
  // What V8 is given in place of a pointer, since it may call after the realm has gone.
  uintptr_t key = 0;
  napi_ref handler = nullptr;

  uint64_t Now() const { return doing.load(std::memory_order_relaxed); }
  void Do(uint64_t next) { doing.store(next, std::memory_order_relaxed); }
  void BeginCall() {
    uint64_t call = last_call.load(std::memory_order_relaxed) + 1;
    last_call.store(call, std::memory_order_relaxed);
    Do(call);
  }
};

// A visit that ran out of time while a callback was above it is stopped when it next runs, and not in that callback.
void StopIfOverdue(Realm& realm, const Visit& visit);

// A thread other than the event loop's has waited in Java, so its visits start afresh.
void ForgiveTime(Visit* innermost);

void DefineSupervision(Realm& realm, Napi::Object target);
void EndSupervision(Realm& realm);
void RegisterSupervisionNatives(JNIEnv* jni);

}  // namespace bbmc
