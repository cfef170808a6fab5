// The little of V8 that N-API lacks. The functions are looked up by name, so one binary serves every Node.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace bbmc {

struct Isolate;

using GcCallback = void (*)(Isolate*, int type, int flags, void* data);

struct V8Functions {
  void (*lock)(void* locker, Isolate*);
  void (*end_lock)(void* locker);
  void (*unlock)(void* unlocker, Isolate*);
  void (*end_unlock)(void* unlocker);
  Isolate* (*current)();
  void (*enter)(Isolate*);
  void (*exit)(Isolate*);
  void (*set_stack_limit)(Isolate*, uintptr_t);
  void (*terminate)(Isolate*);
  void (*cancel_termination)(Isolate*);
  void (*request_interrupt)(Isolate*, void (*callback)(Isolate*, void*), void* data);
  void (*add_near_heap_limit_callback)(Isolate*, size_t (*callback)(void*, size_t, size_t), void* data);

  // The rest may be used only if this is true. Node 20 has no such data in an isolate. A value is a napi_value.
  bool has_continuation_data;
#ifdef _WIN32
  void* (*get_continuation_data)(Isolate*, void** result);
#else
  void* (*get_continuation_data)(Isolate*);
#endif
  void (*set_continuation_data)(Isolate*, void* value);
  void (*add_gc_prologue)(Isolate*, GcCallback, void* data, int types);
  void (*add_gc_epilogue)(Isolate*, GcCallback, void* data, int types);
  void (*remove_gc_prologue)(Isolate*, GcCallback, void* data);
  void (*remove_gc_epilogue)(Isolate*, GcCallback, void* data);
};

extern V8Functions v8;

inline void* ContinuationData(Isolate* isolate) {
#ifdef _WIN32
  // MSVC's methods return even the smallest class through a pointer.
  void* result;
  v8.get_continuation_data(isolate, &result);
  return result;
#else
  return v8.get_continuation_data(isolate);
#endif
}

// Fills in `v8` once, and returns the names of the functions that this Node lacks.
const std::vector<std::string>& BindV8();

class Pinned {
 public:
  Pinned() = default;
  Pinned(const Pinned&) = delete;
  Pinned& operator=(const Pinned&) = delete;
};

class Locker : Pinned {
 public:
  explicit Locker(Isolate* isolate) { v8.lock(storage_, isolate); }
  ~Locker() { v8.end_lock(storage_); }

 private:
  void* storage_[4];  // V8's object takes two words.
};

class Unlocker : Pinned {
 public:
  explicit Unlocker(Isolate* isolate) { v8.unlock(storage_, isolate); }
  ~Unlocker() { v8.end_unlock(storage_); }

 private:
  void* storage_[4];
};

class IsolateScope : Pinned {
 public:
  explicit IsolateScope(Isolate* isolate) : isolate_(isolate) { v8.enter(isolate); }
  ~IsolateScope() { v8.exit(isolate_); }

 private:
  Isolate* isolate_;
};

}  // namespace bbmc
