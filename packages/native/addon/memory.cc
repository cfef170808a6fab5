#include "memory.h"

#include <limits>
#include <string>

namespace bbmc {
namespace {

jobject ObjectAt(Realm& realm, Napi::Value handle, bool take) {
  jobject object = realm.jni->CallStaticObjectMethod(
      runtime.addon, runtime.object, realm.id, handle.As<Napi::Number>().Int32Value(), static_cast<jboolean>(take));
  ThrowIfPending(realm.jni);
  if (!object) throw std::runtime_error("The handle has no object.");
  return object;
}

Napi::Value Temporary(Realm& realm, jobject object) {
  ThrowIfPending(realm.jni);
  jint handle = realm.jni->CallStaticIntMethod(runtime.addon, runtime.temporary, realm.id, object);
  ThrowIfPending(realm.jni);
  return Napi::Number::New(realm.env, handle);
}

jsize JavaLength(size_t length) {
  if (length > static_cast<size_t>(std::numeric_limits<jsize>::max())) {
    throw std::runtime_error("Java holds at most 2147483647 elements in one array or buffer.");
  }
  return static_cast<jsize>(length);
}

struct Elements {
  explicit Elements(Napi::Value view) {
    size_t count = 0;
    if (napi_get_typedarray_info(view.Env(), view, nullptr, &count, &data, nullptr, nullptr) != napi_ok) {
      throw std::runtime_error("A typed array was expected.");
    }
    length = JavaLength(count);
  }

  void* data = nullptr;
  jsize length;
};

// Calls `body` with JNI's three functions for arrays of the primitive that a descriptor letter names.
template <typename Body>
void WithArrayFunctions(Napi::Value letter, Body body) {
  switch (letter.As<Napi::Number>().Int32Value()) {
    case 'Z':
      return body(&JNIEnv::NewBooleanArray, &JNIEnv::GetBooleanArrayRegion, &JNIEnv::SetBooleanArrayRegion, jboolean{});
    case 'B':
      return body(&JNIEnv::NewByteArray, &JNIEnv::GetByteArrayRegion, &JNIEnv::SetByteArrayRegion, jbyte{});
    case 'C':
      return body(&JNIEnv::NewCharArray, &JNIEnv::GetCharArrayRegion, &JNIEnv::SetCharArrayRegion, jchar{});
    case 'S':
      return body(&JNIEnv::NewShortArray, &JNIEnv::GetShortArrayRegion, &JNIEnv::SetShortArrayRegion, jshort{});
    case 'I':
      return body(&JNIEnv::NewIntArray, &JNIEnv::GetIntArrayRegion, &JNIEnv::SetIntArrayRegion, jint{});
    case 'J':
      return body(&JNIEnv::NewLongArray, &JNIEnv::GetLongArrayRegion, &JNIEnv::SetLongArrayRegion, jlong{});
    case 'F':
      return body(&JNIEnv::NewFloatArray, &JNIEnv::GetFloatArrayRegion, &JNIEnv::SetFloatArrayRegion, jfloat{});
    case 'D':
      return body(&JNIEnv::NewDoubleArray, &JNIEnv::GetDoubleArrayRegion, &JNIEnv::SetDoubleArrayRegion, jdouble{});
    default:
      throw std::runtime_error("The letter names no primitive type.");
  }
}

Napi::Value NewString(Realm& realm, const Napi::CallbackInfo& info) {
  std::u16string text = info[0].As<Napi::String>().Utf16Value();
  return Temporary(realm, realm.jni->NewString(reinterpret_cast<const jchar*>(text.data()), JavaLength(text.size())));
}

Napi::Value TakeString(Realm& realm, const Napi::CallbackInfo& info) {
  auto string = static_cast<jstring>(ObjectAt(realm, info[0], true));
  std::u16string text(realm.jni->GetStringLength(string), u'\0');
  realm.jni->GetStringRegion(string, 0, JavaLength(text.size()), reinterpret_cast<jchar*>(text.data()));
  ThrowIfPending(realm.jni);
  return Napi::String::New(realm.env, text);
}

// (letter, view)
Napi::Value NewArray(Realm& realm, const Napi::CallbackInfo& info) {
  Elements elements(info[1]);
  jobject result = nullptr;
  WithArrayFunctions(info[0], [&](auto create, auto, auto set, auto element) {
    auto array = (realm.jni->*create)(elements.length);
    ThrowIfPending(realm.jni);
    (realm.jni->*set)(array, 0, elements.length, static_cast<decltype(element)*>(elements.data));
    result = array;
  });
  return Temporary(realm, result);
}

// (letter, view, handle, start, take)
template <bool kWrite>
Napi::Value CopyRegion(Realm& realm, const Napi::CallbackInfo& info) {
  jobject object = ObjectAt(realm, info[2], info[4].ToBoolean());
  jsize start = info[3].As<Napi::Number>().Int32Value();
  Elements elements(info[1]);
  WithArrayFunctions(info[0], [&](auto create, auto get, auto set, auto element) {
    auto array = static_cast<decltype((realm.jni->*create)(0))>(object);
    auto* data = static_cast<decltype(element)*>(elements.data);
    kWrite ? (realm.jni->*set)(array, start, elements.length, data)
           : (realm.jni->*get)(array, start, elements.length, data);
  });
  ThrowIfPending(realm.jni);
  return {};
}

Napi::Value NewDirectBuffer(Realm& realm, const Napi::CallbackInfo& info) {
  static char empty;
  Elements bytes(info[0]);
  return Temporary(realm, realm.jni->NewDirectByteBuffer(bytes.data ? bytes.data : &empty, bytes.length));
}

Napi::Value ViewDirectBuffer(Realm& realm, const Napi::CallbackInfo& info) {
  return ViewOf(realm, ObjectAt(realm, info[0], false));
}

}  // namespace

Napi::Value ViewOf(Realm& realm, jobject buffer) {
  void* address = realm.jni->GetDirectBufferAddress(buffer);
  jlong size = realm.jni->GetDirectBufferCapacity(buffer);
  if (!address || size <= 0) return Napi::ArrayBuffer::New(realm.env, 0);
  auto release = [](Napi::Env, void*, GlobalRef* owner) { delete owner; };
  return Napi::ArrayBuffer::New(realm.env, address, static_cast<size_t>(size), release,
                                new GlobalRef(realm.jni, buffer));
}

void DefineMemoryFunctions(Realm& realm, Napi::Object target) {
  Define(realm, target, "newString", NewString);
  Define(realm, target, "takeString", TakeString);
  Define(realm, target, "newArray", NewArray);
  Define(realm, target, "readRegion", CopyRegion<false>);
  Define(realm, target, "writeRegion", CopyRegion<true>);
  Define(realm, target, "newDirectBuffer", NewDirectBuffer);
  Define(realm, target, "viewDirectBuffer", ViewDirectBuffer);
}

}  // namespace bbmc
