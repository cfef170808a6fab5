// Values that are too large for the frame: long strings, primitive arrays and direct buffers.
#pragma once

#include "realm.h"

namespace bbmc {

// An ArrayBuffer over a direct buffer's memory, which it keeps alive.
Napi::Value ViewOf(Realm& realm, jobject buffer);

void DefineMemoryFunctions(Realm& realm, Napi::Object target);

}  // namespace bbmc
