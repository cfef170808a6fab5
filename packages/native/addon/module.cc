// What the addon exports. src/addon.ts has the types.
#include <napi.h>

#include <csignal>

#include "exec.h"
#include "isolate.h"
#include "jvm.h"
#include "platform.h"
#include "realm.h"
#include "teardown.h"

namespace bbmc {
namespace {

Napi::Value Start(const Napi::CallbackInfo& info) {
  JvmOptions request;
  request.library = info[0].As<Napi::String>();
  auto options = info[1].As<Napi::Array>();
  for (uint32_t i = 0; i < options.Length(); i++) request.options.push_back(options.Get(i).As<Napi::String>());
  auto jars = info[2].As<Napi::Array>();
  for (uint32_t i = 0; i < jars.Length(); i++) request.runtime_jars.push_back(jars.Get(i).As<Napi::String>());
  request.stack_size = static_cast<size_t>(info[3].As<Napi::Number>().Int64Value());
  return Napi::Boolean::New(info.Env(), StartJvm(request));
}

Napi::Value IsRunning(const Napi::CallbackInfo& info) { return Napi::Boolean::New(info.Env(), JvmIsRunning()); }

void SetExitCode(const Napi::CallbackInfo& info) { OverrideExitCode(info[0].As<Napi::Number>()); }

void ReturnFreeMemory(const Napi::CallbackInfo&) { platform::ReturnFreeMemory(); }

void IgnoreSignal(const Napi::CallbackInfo& info) { std::signal(info[0].As<Napi::Number>(), SIG_IGN); }

Napi::Value Exec(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), ReplaceProcess(info[0].As<Napi::String>()));
}

template <Napi::Value (*kFunction)(const Napi::CallbackInfo&)>
Napi::Value Entry(const Napi::CallbackInfo& info) {
  return Guarded(info.Env(), [&] { return kFunction(info); });
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  Napi::Array missing = Napi::Array::New(env);
  for (const std::string& name : BindV8()) missing.Set(missing.Length(), name);
  exports.Set("missingSymbols", missing);
  exports.Set("env", Napi::External<napi_env__>::New(env, env));
  exports.Set("start", Napi::Function::New<Entry<Start>>(env));
  exports.Set("isRunning", Napi::Function::New<Entry<IsRunning>>(env));
  exports.Set("openRealm", Napi::Function::New<Entry<OpenRealm>>(env));
  exports.Set("overrideExitCode", Napi::Function::New<SetExitCode>(env));
  exports.Set("returnFreeMemory", Napi::Function::New<ReturnFreeMemory>(env));
  exports.Set("guardTeardown", Napi::Function::New<Entry<GuardTeardown>>(env));
  exports.Set("ignoreSignal", Napi::Function::New<IgnoreSignal>(env));
  exports.Set("replaceProcess", Napi::Function::New<Exec>(env));
  return exports;
}

}  // namespace
}  // namespace bbmc

using bbmc::Init;
NODE_API_MODULE(bbmc, Init)
