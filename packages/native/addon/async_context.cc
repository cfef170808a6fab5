#include "async_context.h"

namespace bbmc {
namespace {

constexpr int kScavenge = 1;

void SetAside(Isolate* isolate, int, int, void* data) {
  Realm& realm = *static_cast<Realm*>(data);
  HandleScope scope(realm.env);
  auto frame = static_cast<napi_value>(ContinuationData(isolate));
  napi_valuetype type;
  if (napi_typeof(realm.env, frame, &type) != napi_ok || type != napi_object) return;
  if (napi_create_reference(realm.env, frame, 1, &realm.async_context) != napi_ok) return;
  napi_value nothing;
  napi_get_undefined(realm.env, &nothing);
  v8.set_continuation_data(isolate, nothing);
}

void PutBack(Isolate* isolate, int, int, void* data) {
  Realm& realm = *static_cast<Realm*>(data);
  if (!realm.async_context) return;
  HandleScope scope(realm.env);
  napi_value frame;
  napi_get_reference_value(realm.env, realm.async_context, &frame);
  v8.set_continuation_data(isolate, frame);
  napi_delete_reference(realm.env, realm.async_context);
  realm.async_context = nullptr;
}

}  // namespace

void GuardAsyncContext(Realm& realm) {
  if (!v8.has_continuation_data) return;
  v8.add_gc_prologue(realm.isolate, SetAside, &realm, kScavenge);
  v8.add_gc_epilogue(realm.isolate, PutBack, &realm, kScavenge);
}

void EndAsyncContextGuard(Realm& realm) {
  if (!v8.has_continuation_data) return;
  v8.remove_gc_prologue(realm.isolate, SetAside, &realm);
  v8.remove_gc_epilogue(realm.isolate, PutBack, &realm);
}

}  // namespace bbmc
