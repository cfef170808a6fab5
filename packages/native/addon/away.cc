#include "away.h"

#include <chrono>
#include <thread>

#include "entry.h"

namespace bbmc {
namespace {

// Node disposes of a Worker's isolate just before its thread ends, and has no later hook than this.
struct ThreadEnd {
  std::vector<std::atomic<bool>*> flags;
  ~ThreadEnd() {
    for (std::atomic<bool>* flag : flags) *flag = true;
  }
};

bool IsVisitor(const Visit* visit) { return visit && visit->escape; }

void JNICALL StepOut(JNIEnv*, jclass, jlong address) {
  Realm& realm = Realm::From(address);
  realm.stepped_out.push_back(new Away(realm));
}

}  // namespace

Away::Away(Realm& realm) : realm_(realm), jni_(realm.jni), visit_(realm.visit), disposed_(realm.disposed) {
  if (visit_) visit_->call = realm.supervision.Now();
  if (IsVisitor(visit_)) v8.exit(realm.isolate);
  unlocker_.emplace(realm.isolate);
}

Away::~Away() {
  unlocker_.reset();
  bool others_came = realm_.last_entered != jni_;
  realm_.jni = realm_.last_entered = jni_;
  realm_.visit = visit_;
  if (IsVisitor(visit_)) {
    LeaveIdleIsolate();
    v8.enter(realm_.isolate);
  } else if (others_came) {
    // Entering is what tells V8's collector where this thread's stack starts.
    IsolateScope entered(realm_.isolate);
  }
  if (others_came) NoticeEnding(realm_);
}

void Away::Abandon() {
  // Until then V8's collector may still read the frames that the jump gives up.
  while (!*disposed_) std::this_thread::sleep_for(std::chrono::milliseconds(1));
#ifdef _WIN32
  // Without a frame to unwind to, Windows only restores the registers. The code of the frames between is gone.
  reinterpret_cast<_JUMP_BUFFER*>(*visit_->escape)->Frame = 0;
  longjmp(*visit_->escape, 1);
#else
  _longjmp(*visit_->escape, 1);
#endif
}

void StepIn(Realm& realm) {
  Away* away = realm.stepped_out.back();
  realm.stepped_out.pop_back();
  delete away;
}

void EndVisits(Realm& realm, bool abandons) {
  if (!abandons) {
    delete realm.disposed;
  } else if (realm.loop != uv_default_loop()) {
    // The flag is never freed, since a call may never return. The main thread halts the JVM instead of setting it.
    thread_local ThreadEnd end;
    end.flags.push_back(realm.disposed);
  }
}

void RegisterAwayNatives(JNIEnv* jni) { RegisterNative(jni, "stepOut", "(J)V", StepOut); }

}  // namespace bbmc
