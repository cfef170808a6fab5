// From Node 24 on, AsyncLocalStorage keeps its frame in a root of the isolate. V8 visits that root once for each thread
// that is in the isolate or has stepped out of it, and Node 24's scavenger corrupts the heap when it meets a young
// frame the second time. So for the length of each scavenge, the frame is moved to an ordinary reference.
#pragma once

#include "realm.h"

namespace bbmc {

void GuardAsyncContext(Realm& realm);
void EndAsyncContextGuard(Realm& realm);

}  // namespace bbmc
