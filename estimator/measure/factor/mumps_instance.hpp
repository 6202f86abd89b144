#pragma once

#include <dmumps_c.h>
#include <zmumps_c.h>

#include <complex>
#include <mutex>
#include <new>
#include <optional>
#include <type_traits>

#include "os/no_fork.hpp"
#include "os/second_core.hpp"

namespace qlsbench::measuring {

/// MUMPS keeps the state of a running call in global variables, so threads and forks take turns.
class MumpsTurn {
  static inline std::recursive_mutex mutex;
  NoFork no_fork_;
  std::lock_guard<std::recursive_mutex> lock_{mutex};
};

template <class Scalar>
using MumpsStructure =
    std::conditional_t<std::is_same_v<Scalar, double>, DMUMPS_STRUC_C, ZMUMPS_STRUC_C>;

/// MUMPS's C structure, silenced and freed, with its arrays numbered as in its manual.
template <class Scalar>
class MumpsInstance : public MumpsStructure<Scalar> {
 public:
  using Entry = std::conditional_t<std::is_same_v<Scalar, double>, double, mumps_double_complex>;
  enum class Job { end = -2, start = -1, analyse = 1, factor = 2, solve = 3 };

  /// `symmetry` is the manual's SYM.
  explicit MumpsInstance(int symmetry) : MumpsStructure<Scalar>{} {
    constexpr int whole_world = -987654;
    this->comm_fortran = whole_world;
    this->par = 1;
    this->sym = symmetry;
    if (run(Job::start) < 0) throw std::bad_alloc();
    for (const int stream : {1, 2, 3}) control(stream) = -1;
    control(4) = 0;
  }
  MumpsInstance(const MumpsInstance&) = delete;
  MumpsInstance& operator=(const MumpsInstance&) = delete;
  ~MumpsInstance() { run(Job::end); }

  /// Returns INFOG(1), which is negative after an error.
  int run(Job what) {
    const MumpsTurn turn;
    // A helper for the dense kernels, if the analysis foresees enough flops to keep it busy.
    std::optional<SecondCore> helper;
    if (this->rinfog[0] > 5e8) helper.emplace();
    this->job = static_cast<int>(what);
    if constexpr (std::is_same_v<Scalar, double>) {
      dmumps_c(this);
    } else {
      zmumps_c(this);
    }
    return this->infog[0];
  }

  int& control(int number) { return this->icntl[number - 1]; }
  double& real_control(int number) { return this->cntl[number - 1]; }
  [[nodiscard]] int global_info(int number) const { return this->infog[number - 1]; }
  /// INFO(number), for the sizes that are given in millions when negative.
  [[nodiscard]] double size_info(int number) const {
    const double size = this->info[number - 1];
    return size < 0 ? -1e6 * size : size;
  }

  static Entry* entries(Scalar* values) { return reinterpret_cast<Entry*>(values); }
};

}  // namespace qlsbench::measuring
