// circuit_timer FILE: measures a system. circuit_timer FILE compile: then compiles it too.
// Prints the processor seconds of each step, for job_circuit.py.
#include <fmt/format.h>

#include <ctime>

#include "circuit/compile.hpp"
#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"

namespace {

template <class Work>
auto timed(const Work& work) {
  const std::clock_t start = std::clock();
  auto result = work();
  fmt::print("{}\n", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  return result;
}

}  // namespace

int main(int count, char** arguments) {
  if (count < 2) return 2;
  const qlsbench::System system = qlsbench::read_system(arguments[1]);
  const qlsbench::Measurement measurement = timed([&] { return qlsbench::measure(system); });
  if (count > 2) timed([&] { return qlsbench::compile(system, measurement, {}); });
}
