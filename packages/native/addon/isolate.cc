#include "isolate.h"

#include "platform.h"

namespace bbmc {

V8Functions v8;

const std::vector<std::string>& BindV8() {
  static const std::vector<std::string> missing = [] {
    std::vector<std::string> names;
    auto bind = [&](auto*& function, const char* name, const char* itanium_name, const char* msvc_name) {
      function = reinterpret_cast<decltype(+function)>(platform::FindNodeSymbol(itanium_name, msvc_name));
      if (!function) names.push_back(std::string("v8::") + name);
    };
    bind(v8.lock, "Locker::Initialize", "_ZN2v86Locker10InitializeEPNS_7IsolateE",
         "?Initialize@Locker@v8@@AEAAXPEAVIsolate@2@@Z");
    bind(v8.end_lock, "Locker::~Locker", "_ZN2v86LockerD1Ev", "??1Locker@v8@@QEAA@XZ");
    bind(v8.unlock, "Unlocker::Initialize", "_ZN2v88Unlocker10InitializeEPNS_7IsolateE",
         "?Initialize@Unlocker@v8@@AEAAXPEAVIsolate@2@@Z");
    bind(v8.end_unlock, "Unlocker::~Unlocker", "_ZN2v88UnlockerD1Ev", "??1Unlocker@v8@@QEAA@XZ");
    bind(v8.current, "Isolate::GetCurrent", "_ZN2v87Isolate10GetCurrentEv", "?GetCurrent@Isolate@v8@@SAPEAV12@XZ");
    bind(v8.enter, "Isolate::Enter", "_ZN2v87Isolate5EnterEv", "?Enter@Isolate@v8@@QEAAXXZ");
    bind(v8.exit, "Isolate::Exit", "_ZN2v87Isolate4ExitEv", "?Exit@Isolate@v8@@QEAAXXZ");
    bind(v8.set_stack_limit, "Isolate::SetStackLimit", "_ZN2v87Isolate13SetStackLimitEm",
         "?SetStackLimit@Isolate@v8@@QEAAX_K@Z");
    bind(v8.terminate, "Isolate::TerminateExecution", "_ZN2v87Isolate18TerminateExecutionEv",
         "?TerminateExecution@Isolate@v8@@QEAAXXZ");
    bind(v8.cancel_termination, "Isolate::CancelTerminateExecution", "_ZN2v87Isolate24CancelTerminateExecutionEv",
         "?CancelTerminateExecution@Isolate@v8@@QEAAXXZ");
    bind(v8.request_interrupt, "Isolate::RequestInterrupt", "_ZN2v87Isolate16RequestInterruptEPFvPS0_PvES2_",
         "?RequestInterrupt@Isolate@v8@@QEAAXP6AXPEAV12@PEAX@Z1@Z");
    bind(v8.add_near_heap_limit_callback, "Isolate::AddNearHeapLimitCallback",
         "_ZN2v87Isolate24AddNearHeapLimitCallbackEPFmPvmmES1_",
         "?AddNearHeapLimitCallback@Isolate@v8@@QEAAXP6A_KPEAX_K1@Z0@Z");

    size_t required = names.size();
    bind(v8.get_continuation_data, "Isolate::GetContinuationPreservedEmbedderData",
         "_ZN2v87Isolate36GetContinuationPreservedEmbedderDataEv",
         "?GetContinuationPreservedEmbedderData@Isolate@v8@@QEAA?AV?$Local@VValue@v8@@@2@XZ");
    bind(v8.set_continuation_data, "Isolate::SetContinuationPreservedEmbedderData",
         "_ZN2v87Isolate36SetContinuationPreservedEmbedderDataENS_5LocalINS_5ValueEEE",
         "?SetContinuationPreservedEmbedderData@Isolate@v8@@QEAAXV?$Local@VValue@v8@@@2@@Z");
    bind(v8.add_gc_prologue, "Isolate::AddGCPrologueCallback",
         "_ZN2v87Isolate21AddGCPrologueCallbackEPFvPS0_NS_6GCTypeENS_15GCCallbackFlagsEPvES4_S2_",
         "?AddGCPrologueCallback@Isolate@v8@@QEAAXP6AXPEAV12@W4GCType@2@W4GCCallbackFlags@2@PEAX@Z31@Z");
    bind(v8.add_gc_epilogue, "Isolate::AddGCEpilogueCallback",
         "_ZN2v87Isolate21AddGCEpilogueCallbackEPFvPS0_NS_6GCTypeENS_15GCCallbackFlagsEPvES4_S2_",
         "?AddGCEpilogueCallback@Isolate@v8@@QEAAXP6AXPEAV12@W4GCType@2@W4GCCallbackFlags@2@PEAX@Z31@Z");
    bind(v8.remove_gc_prologue, "Isolate::RemoveGCPrologueCallback",
         "_ZN2v87Isolate24RemoveGCPrologueCallbackEPFvPS0_NS_6GCTypeENS_15GCCallbackFlagsEPvES4_",
         "?RemoveGCPrologueCallback@Isolate@v8@@QEAAXP6AXPEAV12@W4GCType@2@W4GCCallbackFlags@2@PEAX@Z3@Z");
    bind(v8.remove_gc_epilogue, "Isolate::RemoveGCEpilogueCallback",
         "_ZN2v87Isolate24RemoveGCEpilogueCallbackEPFvPS0_NS_6GCTypeENS_15GCCallbackFlagsEPvES4_",
         "?RemoveGCEpilogueCallback@Isolate@v8@@QEAAXP6AXPEAV12@W4GCType@2@W4GCCallbackFlags@2@PEAX@Z3@Z");
    v8.has_continuation_data = names.size() == required;
    names.resize(required);
    return names;
  }();
  return missing;
}

}  // namespace bbmc
