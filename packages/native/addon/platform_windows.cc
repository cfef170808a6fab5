#ifdef _WIN32

#include <cstdio>
#include <stdexcept>

#include "platform.h"

namespace bbmc::platform {
namespace {

std::wstring Wide(const std::string& utf8) {
  int size = static_cast<int>(utf8.size());
  std::wstring wide(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, nullptr, 0), L'\0');
  MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, wide.data(), static_cast<int>(wide.size()));
  return wide;
}

// Every supported JDK uses the system's universal C runtime.
template <typename Function>
Function* JvmRuntimeFunction(const char* name) {
  return reinterpret_cast<Function*>(FindSymbol(LoadLibraryW(L"ucrtbase.dll"), name));
}

}  // namespace

void* LoadLibraryFile(const std::string& path) {
  // bin\server\jvm.dll needs the C runtime that the JDK keeps in bin.
  std::wstring file = Wide(path);
  std::wstring server = file.substr(0, file.find_last_of(L"\\/"));
  SetDllDirectoryW(server.substr(0, server.find_last_of(L"\\/")).c_str());
  HMODULE library = LoadLibraryW(file.c_str());
  if (!library) throw std::runtime_error(path + ": Windows error " + std::to_string(GetLastError()));

  // Node unloads an addon when the last Worker that loaded it ends, but the JVM goes on calling this one.
  HMODULE self;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     reinterpret_cast<LPCWSTR>(&LoadLibraryFile), &self);
  return library;
}

void* FindSymbol(void* library, const char* name) {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}

void* FindNodeSymbol(const char*, const char* msvc_name) { return FindSymbol(GetModuleHandleW(nullptr), msvc_name); }

uintptr_t StackFloor(size_t) {
  MEMORY_BASIC_INFORMATION region{};
  VirtualQuery(&region, &region, sizeof region);
  return reinterpret_cast<uintptr_t>(region.AllocationBase);
}

std::string OptionText(const std::string& utf8) {
  std::wstring wide = Wide(utf8);
  int size = static_cast<int>(wide.size());
  std::string text(WideCharToMultiByte(CP_ACP, 0, wide.data(), size, nullptr, 0, nullptr, nullptr), '\0');
  WideCharToMultiByte(CP_ACP, 0, wide.data(), size, text.data(), static_cast<int>(text.size()), nullptr, nullptr);
  return text;
}

FILE* StandardStreamFor(FILE* jvm_stream) {
  static auto* standard = JvmRuntimeFunction<FILE*(unsigned)>("__acrt_iob_func");
  return jvm_stream == standard(1) ? stdout : jvm_stream == standard(2) ? stderr : nullptr;
}

int PrintToJvmStream(FILE* jvm_stream, const char* format, va_list arguments) {
  static auto* print = JvmRuntimeFunction<int(uint64_t, FILE*, const char*, void*, va_list)>("__stdio_common_vfprintf");
  static auto* flush = JvmRuntimeFunction<int(FILE*)>("fflush");
  int length = print(0, jvm_stream, format, nullptr, arguments);
  flush(jvm_stream);
  return length;
}

void KeepingChildSignal(const std::function<void()>&) {}

StartupScope::StartupScope() = default;
StartupScope::~StartupScope() = default;

void AwaitIo(uv_loop_t* loop, int timeout_ms) {
  // A completion port cannot be peeked at, so the packet is taken and put back.
  DWORD bytes = 0;
  ULONG_PTR key = 0;
  OVERLAPPED* overlapped = nullptr;
  GetQueuedCompletionStatus(loop->iocp, &bytes, &key, &overlapped,
                            timeout_ms < 0 ? INFINITE : static_cast<DWORD>(timeout_ms));
  if (overlapped) PostQueuedCompletionStatus(loop->iocp, bytes, key, overlapped);
}

void ReturnFreeMemory() {}

void ExitNow(int code) {
  fflush(stdout);
  fflush(stderr);
  uv_tty_reset_mode();
  TerminateProcess(GetCurrentProcess(), static_cast<UINT>(code));
  _exit(code);
}

}  // namespace bbmc::platform

#endif
