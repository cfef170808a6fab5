// A realm's libuv loop: waking it from Java, and running it on a Java thread while its own thread is parked.
#pragma once

#include "realm.h"

namespace bbmc {

void OpenEventLoop(Realm& realm, Napi::Object target);

// Has JavaScript put back the state of the event loop's thread, where another thread has left its own.
Outcome Follow(Realm& realm);

// Runs the queued microtasks and process.nextTick callbacks.
Outcome Drain(Realm& realm);

// Runs one turn of the loop without blocking.
Outcome Pump(Realm& realm);

void RegisterEventLoopNatives(JNIEnv* jni);

}  // namespace bbmc
