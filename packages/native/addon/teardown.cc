#include "teardown.h"

#include <atomic>
#include <cstddef>
#include <cstdio>
#include <mutex>
#include <stdexcept>
#include <string>
#include <vector>

#ifndef _WIN32
#include <pthread.h>
#include <signal.h>
#endif

namespace bbmc {
namespace {

// It is the data of the handle by which libuv's pool wakes the loop, until the environment has been cleaned up.
struct Guard {
  napi_env env;
  uv_loop_t* loop;
  std::atomic<int32_t>* stranded;
  // How the loop's requests and handles of these two kinds are told from the others.
  decltype(uv__work::done) queued_work_completion;
  uv_async_cb threadsafe_function_dispatch;
};

[[noreturn]] void Strand(std::atomic<int32_t>* stranded, const char* reason) {
  fprintf(stderr, "%s The memory of that Worker is not freed.\n", reason);
  *stranded = 1;
  for (;;) uv_sleep(60'000);
}

bool IsStopping(napi_env env) {
  bool flag;
  // N-API checks that JavaScript may run before it checks the arguments.
  if (napi_strict_equals(env, nullptr, nullptr, &flag) == napi_invalid_arg) return false;
  return napi_is_exception_pending(env, &flag) == napi_ok && !flag;
}

// libuv has no hook between its pool and a loop. These structures are in its headers, and so are fixed for all of 1.x.
std::vector<uv__work*> TakeFinishedWork(uv_loop_t* loop) {
  std::vector<uv__work*> finished;
  uv_mutex_lock(&loop->wq_mutex);
  for (uv__queue* link = loop->wq.next; link != &loop->wq; link = link->next) {
    finished.push_back(reinterpret_cast<uv__work*>(reinterpret_cast<char*>(link) - offsetof(uv__work, wq)));
  }
  loop->wq.next = loop->wq.prev = &loop->wq;
  // An empty link is how uv_cancel knows that it is too late.
  for (uv__work* work : finished) work->wq.next = work->wq.prev = &work->wq;
  uv_mutex_unlock(&loop->wq_mutex);
  return finished;
}

// Takes the place of libuv's own function. The pool's other requests, such as a file's, cannot be cancelled this late.
void CompleteWork(uv_async_t* handle) {
  for (uv__work* work : TakeFinishedWork(handle->loop)) {
    auto* guard = static_cast<Guard*>(handle->data);
    bool never_ran = work->work != nullptr;
    bool unwanted = guard && work->done == guard->queued_work_completion && IsStopping(guard->env);
    work->done(work, never_ran || unwanted ? UV_ECANCELED : 0);
  }
}

// The sample has a loop of its own. Node waits only for its own requests, and aborts if a Worker's loop has another.
decltype(uv__work::done) SampleQueuedWork() {
  uv_loop_t loop;
  if (int error = uv_loop_init(&loop)) throw std::runtime_error(std::string("No event loop: ") + uv_strerror(error));
  uv_work_t sample;
  uv_queue_work(&loop, &sample, [](uv_work_t*) {}, nullptr);
  auto completion = sample.work_req.done;
  // This fails only once a thread has taken the sample, so a busy pool is not waited for.
  uv_cancel(reinterpret_cast<uv_req_t*>(&sample));
  uv_run(&loop, UV_RUN_DEFAULT);
  uv_loop_close(&loop);
  return completion;
}

// Oldest first.
std::vector<uv_async_t*> AsyncHandles(uv_loop_t* loop) {
  std::vector<uv_async_t*> handles;
  auto collect = [](uv_handle_t* handle, void* all) {
    if (handle->type == UV_ASYNC)
      static_cast<decltype(handles)*>(all)->push_back(reinterpret_cast<uv_async_t*>(handle));
  };
  uv_walk(loop, collect, &handles);
  return handles;
}

uv_async_cb ThreadsafeFunctionDispatch(Napi::Env env, uv_loop_t* loop) {
  auto sample = Napi::ThreadSafeFunction::New(env, Napi::Function(), "bbmc", 0, 1);
  uv_async_cb dispatch = AsyncHandles(loop).back()->async_cb;
  sample.Release();
  return dispatch;
}

void Muted(uv_async_t*) {}

// What is queued for them is dropped when Node closes them.
void MuteThreadsafeFunctions(Guard& guard) {
  for (uv_async_t* handle : AsyncHandles(guard.loop)) {
    if (handle->async_cb == guard.threadsafe_function_dispatch) handle->async_cb = Muted;
  }
}

// Hooks run newest first, so each addon has had its own. Node is closing the thread-safe functions, to free them.
void AfterAddonsCleanUp(void* data) {
  auto* guard = static_cast<Guard*>(data);
  for (uv_async_t* handle : AsyncHandles(guard->loop)) {
    // One that keeps the loop alive is one that its addon still expects to call.
    if (handle->async_cb == Muted && uv_has_ref(reinterpret_cast<uv_handle_t*>(handle))) {
      Strand(guard->stranded, "A native addon was still at work when its Worker ended.");
    }
  }
  guard->loop->wq_async.data = nullptr;
  delete guard;
}

#ifndef _WIN32

// Not thread_local, whose first use on a thread allocates, which a signal handler must not.
pthread_key_t stranded_flag;
struct sigaction previous_action;

void OnAbort(int signal) {
  if (void* stranded = pthread_getspecific(stranded_flag)) {
    Strand(static_cast<std::atomic<int32_t>*>(stranded), "A native addon aborted as its Worker ended.");
  }
  sigaction(signal, &previous_action, nullptr);
  raise(signal);
}

void StrandThisThreadOnAbort(std::atomic<int32_t>* stranded) {
  static std::once_flag once;
  std::call_once(once, [] {
    pthread_key_create(&stranded_flag, nullptr);
    struct sigaction action = {};
    action.sa_handler = OnAbort;
    sigaction(SIGABRT, &action, &previous_action);
  });
  pthread_setspecific(stranded_flag, stranded);
}

#else

// Each addon has a C runtime of its own, and with it an abort that nothing else sees.
void StrandThisThreadOnAbort(std::atomic<int32_t>*) {}

#endif

}  // namespace

Napi::Value GuardTeardown(const Napi::CallbackInfo& info) {
  Napi::Env env = info.Env();
  uv_loop_t* loop;
  napi_get_uv_event_loop(env, &loop);
  auto* stranded = reinterpret_cast<std::atomic<int32_t>*>(info[0].As<Napi::Int32Array>().Data());
  static const auto completion = SampleQueuedWork();
  auto* guard = new Guard{env, loop, stranded, completion, ThreadsafeFunctionDispatch(env, loop)};
  loop->wq_async.data = guard;
  loop->wq_async.async_cb = CompleteWork;
  napi_add_env_cleanup_hook(env, AfterAddonsCleanUp, guard);
  return Napi::Function::New(env, [guard](const Napi::CallbackInfo&) { MuteThreadsafeFunctions(*guard); });
}

void BeginTeardownIfStopping(uv_loop_t* loop) {
  if (loop->wq_async.async_cb != CompleteWork) return;
  auto* guard = static_cast<Guard*>(loop->wq_async.data);
  if (!guard || !IsStopping(guard->env)) return;
  MuteThreadsafeFunctions(*guard);
  StrandThisThreadOnAbort(guard->stranded);
}

}  // namespace bbmc
