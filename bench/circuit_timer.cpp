// circuit_timer FILE: measures a system and compiles it. After each step it prints the processor
// seconds of that step and the peak megabytes so far, for job_circuit.py.
#include <fmt/format.h>
#include <sys/resource.h>

#include <ctime>

#include "circuit/compile.hpp"
#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"

namespace {

template <class Work>
auto timed(const Work& work) {
  const std::clock_t start = std::clock();
  auto result = work();
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  fmt::print("{} {}\n", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC,
             usage.ru_maxrss / 1000);
  return result;
}

}  // namespace

int main(int count, char** arguments) {
  if (count < 2) return 2;
  const qlsbench::System system = qlsbench::read_system(arguments[1]);
  const qlsbench::Measurement measurement = timed([&] { return qlsbench::measure(system); });
  timed([&] { return qlsbench::compile(system, measurement, {}); });
}
