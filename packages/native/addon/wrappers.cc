#include "wrappers.h"

#include <algorithm>

namespace bbmc {
namespace {

void Clear(Realm& realm, napi_ref& reference) {
  if (reference) napi_delete_reference(realm.env, reference);
  reference = nullptr;
}

// A call whose first argument is a handle.
struct HandleCall {
  HandleCall(napi_env env, napi_callback_info info) {
    size_t count = 2;
    void* data;
    uint32_t handle = 0;
    napi_get_cb_info(env, info, &count, arguments, nullptr, &data);
    napi_get_value_uint32(env, arguments[0], &handle);
    realm = static_cast<Realm*>(data);
    if (handle >= realm->wrappers.size()) realm->wrappers.resize(size_t{handle} + 1);
    reference = &realm->wrappers[handle];
  }

  Realm* realm;
  napi_ref* reference;
  napi_value arguments[2];
};

napi_value Track(napi_env env, napi_callback_info info) {
  HandleCall call(env, info);
  Clear(*call.realm, *call.reference);
  napi_create_reference(env, call.arguments[1], 0, call.reference);
  return nullptr;
}

napi_value Forget(napi_env env, napi_callback_info info) {
  HandleCall call(env, info);
  Clear(*call.realm, *call.reference);
  return nullptr;
}

napi_value Lookup(napi_env env, napi_callback_info info) {
  HandleCall call(env, info);
  napi_value wrapper = nullptr;
  if (*call.reference) napi_get_reference_value(env, *call.reference, &wrapper);
  return wrapper;
}

Napi::Value Sweep(Realm& realm, const Napi::CallbackInfo& info) {
  std::vector<int32_t> dead;
  {
    HandleScope scope(realm.env);
    for (size_t handle = 0; handle < realm.wrappers.size(); handle++) {
      napi_ref& reference = realm.wrappers[handle];
      if (!reference) continue;
      napi_value wrapper = nullptr;
      napi_get_reference_value(realm.env, reference, &wrapper);
      if (wrapper) continue;
      Clear(realm, reference);
      dead.push_back(static_cast<int32_t>(handle));
    }
  }
  while (!realm.wrappers.empty() && !realm.wrappers.back()) realm.wrappers.pop_back();
  Napi::Int32Array handles = Napi::Int32Array::New(info.Env(), dead.size());
  std::copy(dead.begin(), dead.end(), handles.Data());
  return handles;
}

}  // namespace

void DefineWrapperFunctions(Realm& realm, Napi::Object target) {
  DefineBare(realm, target, "track", Track);
  DefineBare(realm, target, "forget", Forget);
  DefineBare(realm, target, "lookup", Lookup);
  Define(realm, target, "sweep", Sweep);
}

void ForgetAllWrappers(Realm& realm) {
  for (napi_ref& reference : realm.wrappers) Clear(realm, reference);
}

}  // namespace bbmc
