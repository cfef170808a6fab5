// Lets a host see that a realm's JavaScript is running, and interrupt it when it runs for too long or fills its heap.
#pragma once

#include <jni.h>
#include <napi.h>

#include <atomic>
#include <cstdint>

namespace bbmc {

struct Realm;

// The atomic members are for the watching thread.
struct Supervision {
  // The number of the outermost entry that is under way, which is odd, or 0.
  std::atomic<uint32_t> entry{0};
  std::atomic<uint32_t> entry_to_stop{0};
  // How many interrupts have been answered.
  std::atomic<uint32_t> answers{0};
  // Whether the last pump left timers or I/O that keep the loop alive.
  std::atomic<bool> pending_work{false};
  uint32_t entries = 1;
  // The outermost entry is a plain callback, with none of Node's own scopes under it.
  bool in_callback = false;
  bool out_of_heap = false;
  bool handling = false;
  // What V8 is given in place of a pointer, since it may call after the realm has gone.
  uintptr_t key = 0;
  napi_ref handler = nullptr;

  void Begin(bool callback) {
    in_callback = callback;
    entry.store(entries += 2, std::memory_order_relaxed);
  }
  bool IsRunning() const { return entry.load(std::memory_order_relaxed) != 0; }
  void End() { entry.store(0, std::memory_order_relaxed); }
};

void DefineSupervision(Realm& realm, Napi::Object target);
void EndSupervision(Realm& realm);
void RegisterSupervisionNatives(JNIEnv* jni);

}  // namespace bbmc
