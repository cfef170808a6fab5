// A host ends a Worker at each reload, with other addons' work still in flight. Node's way of ending one can take the
// process with it:
//
// - It runs an addon's callbacks and destructors but refuses their calls into JavaScript, and node-addon-api aborts.
// - It frees a thread-safe function that the addon's threads still call. Since 24.14 and 25.4 it waits until a call has
//   been refused, which is no help with an addon that ignores the refusal.
//
// So work that comes back from libuv's pool by then is reported as cancelled, and thread-safe functions are no longer
// dispatched. For the rest the Worker is stranded: its thread stops for good in the middle of the teardown, and its
// memory is never freed.
#pragma once

#include <napi.h>
#include <uv.h>

namespace bbmc {

// Call it in a Worker before it loads other addons. The argument is an Int32Array whose memory outlives the Worker's
// thread, and which is set to 1 if that is stranded. Gives a function that the Worker must call before it ends itself.
Napi::Value GuardTeardown(const Napi::CallbackInfo& info);

// Call it on the Worker's own thread, as that gets its loop back from the host.
void BeginTeardownIfStopping(uv_loop_t* loop);

}  // namespace bbmc
