// Weak references from handles to wrappers. Unlike a WeakRef, these do not pin their target until the job ends.
#pragma once

#include "realm.h"

namespace bbmc {

void DefineWrapperFunctions(Realm& realm, Napi::Object target);
void ForgetAllWrappers(Realm& realm);

}  // namespace bbmc
