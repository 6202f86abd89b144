#pragma once

#include <chrono>
#include <optional>
#include <string_view>

namespace qlsbench::measuring {

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Names what its thread is doing, while it lives. Steps nest, and the outermost is a measurement.
class Step {
 public:
  /// `name` must be a literal.
  explicit Step(const char* name);
  Step(const Step&) = delete;
  Step& operator=(const Step&) = delete;
  ~Step();

 private:
  const char* outer_name_;
};

struct Progress {
  std::string_view step;
  double seconds;  ///< since the measurement began
};

/// Of the measurement that has run longest, on any thread. A factorisation cannot report from
/// within, so whoever shows progress asks for it.
std::optional<Progress> longest_measurement();

}  // namespace qlsbench::measuring
