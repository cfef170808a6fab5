// Wine 8 lacks this library, without which no program written in Go or Rust starts, esbuild among them.
unsigned char __stdcall SystemFunction036(void* buffer, unsigned long length);  // RtlGenRandom

__declspec(dllexport) int __stdcall ProcessPrng(void* buffer, unsigned long long length) {
  return SystemFunction036(buffer, (unsigned long)length);
}
