// The floors, which carry no argument and check nothing. That of a call is a bare N-API function around one JNI call.
// That of an event is a native method around one call of a JavaScript function, in an isolate that is already entered.
#include <jni.h>
#include <node_api.h>
#include <uv.h>

#include <algorithm>

namespace {

constexpr int kEventsPerScope = 512;

JNIEnv* jni;
jobject subject;
jclass java_half;
jmethodID getter, fire, call;
void (*upcall)();
napi_env handler_env;
napi_value handler;

napi_value GetLevel(napi_env env, napi_callback_info) {
  napi_value result;
  napi_create_int32(env, jni->CallIntMethodA(subject, getter, nullptr), &result);
  return result;
}

// The quickest way into Java that this JDK has.
napi_value Call(napi_env, napi_callback_info) {
  upcall ? upcall() : jni->CallStaticVoidMethodA(java_half, call, nullptr);
  return nullptr;
}

void JNICALL Handle(JNIEnv*, jclass) { napi_call_function(handler_env, handler, handler, 0, nullptr, nullptr); }

// (handler, count)
napi_value Fire(napi_env env, napi_callback_info info) {
  size_t count = 2;
  napi_value arguments[2];
  int left = 0;
  napi_get_cb_info(env, info, &count, arguments, nullptr, nullptr);
  napi_get_value_int32(env, arguments[1], &left);
  handler_env = env;
  handler = arguments[0];
  for (; left > 0; left -= kEventsPerScope) {
    napi_handle_scope scope;
    napi_open_handle_scope(env, &scope);
    jni->CallStaticVoidMethod(java_half, fire, std::min(left, kEventsPerScope));
    napi_close_handle_scope(env, scope);
  }
  return nullptr;
}

bool JoinJvm(const char* path) {
  uv_lib_t library;
  jint(JNICALL * created)(JavaVM**, jsize, jsize*);
  JavaVM* vm;
  jsize found = 0;
  return uv_dlopen(path, &library) == 0 &&
         uv_dlsym(&library, "JNI_GetCreatedJavaVMs", reinterpret_cast<void**>(&created)) == 0 &&
         created(&vm, 1, &found) == JNI_OK && found == 1 &&
         vm->AttachCurrentThread(reinterpret_cast<void**>(&jni), nullptr) == JNI_OK;
}

// Joins the JVM that runs on this thread, given the path of its library, and returns the functions to measure.
napi_value Attach(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value argument;
  char path[4096] = "";
  napi_get_cb_info(env, info, &count, &argument, nullptr, nullptr);
  napi_get_value_string_utf8(env, argument, path, sizeof path, nullptr);

  jclass type = JoinJvm(path) ? jni->FindClass("bbmc/bench/Subject") : nullptr;
  if (!type) {
    napi_throw_error(env, nullptr, "The floor found no running JVM with the fixture on its class path.");
    return nullptr;
  }
  subject = jni->NewGlobalRef(jni->NewObject(type, jni->GetMethodID(type, "<init>", "()V")));
  getter = jni->GetMethodID(type, "getLevel", "()I");

  java_half = static_cast<jclass>(jni->NewGlobalRef(jni->FindClass("bbmc/bench/Floor")));
  fire = jni->GetStaticMethodID(java_half, "fire", "(I)V");
  call = jni->GetStaticMethodID(java_half, "call", "()V");
  jlong stub = jni->CallStaticLongMethod(java_half, jni->GetStaticMethodID(java_half, "upcall", "()J"));
  if (jni->ExceptionCheck()) {
    jni->ExceptionDescribe();
    napi_throw_error(env, nullptr, "The floor could not make an upcall stub.");
    return nullptr;
  }
  upcall = reinterpret_cast<void (*)()>(stub);
  JNINativeMethod handle{const_cast<char*>("handle"), const_cast<char*>("()V"), reinterpret_cast<void*>(Handle)};
  jni->RegisterNatives(java_half, &handle, 1);

  napi_value functions;
  napi_create_object(env, &functions);
  auto define = [&](const char* name, napi_callback callback) {
    napi_value function;
    napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, nullptr, &function);
    napi_set_named_property(env, functions, name, function);
  };
  define("getLevel", GetLevel);
  define("call", Call);
  define("fire", Fire);
  return functions;
}

}  // namespace

NAPI_MODULE_INIT() {
  napi_create_function(env, "attach", NAPI_AUTO_LENGTH, Attach, nullptr, &exports);
  return exports;
}
