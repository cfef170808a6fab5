// One entry into a realm's JavaScript, from Java. Each thread has a stack of them, across all realms.
#pragma once

#include <csetjmp>
#include <cstdint>

#include "isolate.h"

namespace bbmc {

struct Realm;

struct Visit : Pinned {
  Realm* realm;
  // The one under it on this thread, and the nearest of those that is in the same realm.
  Visit* below;
  Visit* parent;
  // It runs a callback, and not the event loop.
  bool callback;
  // Where its thread goes on if the realm ends under it. Null on the event loop's thread, which the realm waits for.
  std::jmp_buf* escape;

  // The rest is supervision's. The number of the Java call that it is in, if a visit or another thread is above it.
  uint64_t call = 0;
  int64_t script_nanos = 0, held_nanos = 0;
  // How much of `script_nanos` came from the callbacks of one call.
  uint64_t lending_call = 0;
  int64_t lent_nanos = 0;

  Visit(Realm& realm, Visit* below, bool callback, std::jmp_buf* escape)
      : realm(&realm), below(below), parent(below), callback(callback), escape(escape) {
    while (parent && parent->realm != &realm) parent = parent->below;
  }
};

}  // namespace bbmc
