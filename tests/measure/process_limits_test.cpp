// Measuring in a child process: one forked at a bad moment, or one with little address space.

#include <gtest/gtest.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <fstream>
#include <functional>
#include <numbers>
#include <thread>

#include "grids.hpp"
#include "measure/factor/multifrontal.hpp"
#include "qlsbench/measure.hpp"

namespace qlsbench::test {
namespace {

bool holds_in_a_child(const std::function<bool()>& claim) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(60);  // Ends a deadlock.
    try {
      _exit(claim() ? 0 : 1);
    } catch (...) {
      _exit(2);
    }
  }
  int status = -1;
  waitpid(child, &status, 0);
  return status == 0;
}

TEST(Fork, LeavesMumpsUsableInTheChildWhileOtherThreadsFactor) {
#ifdef __SANITIZE_ADDRESS__
  GTEST_SKIP() << "the sanitizer's allocator can stay locked in the child of a fork";
#endif
  const auto a = grid<double>(12, 3, -1.3, 2.1, -0.7);
  const auto solves = [&] {
    measuring::Multifrontal<double> factors(a, {});
    factors.factor();
    Eigen::VectorXd x = a * Eigen::VectorXd::Ones(a.cols());
    factors.solve(measuring::Side::plain, x);
    return x.isOnes(1e-9);
  };
  std::atomic<int> rounds = 0;
  const auto keep_factoring = [&](const std::stop_token& stop) {
    for (; !stop.stop_requested(); ++rounds) EXPECT_TRUE(solves());
  };
  const std::jthread one(keep_factoring);
  const std::jthread other(keep_factoring);
  for (int child = 0; child < 5; ++child) {
    for (const int before = rounds; rounds == before;) std::this_thread::yield();
    ASSERT_TRUE(holds_in_a_child(solves));
  }
}

TEST(LittleAddressSpace, OtherFactorsStandInWhereMumpsIsChosenButDoesNotFit) {
#ifdef __SANITIZE_ADDRESS__
  GTEST_SKIP() << "the sanitizer cannot work under a limit on address space";
#endif
  constexpr int side = 20;
  const double edge = 2 * std::cos(std::numbers::pi / (side + 1));
  // Definite, for Eigen, and indefinite, for KLU. Both are too ill-conditioned for an iteration.
  for (const double lowest : {1e-9, -1e-9}) {
    const RealSystem system{grid<double>(side, 3, -1, edge + lowest / 3, -1),
                            Eigen::VectorXd::Ones(Eigen::Index{side} * side * side)};
    // MUMPS is tried with more than 350 MB.
    for (const double spare : {356e6, 380e6}) {
      EXPECT_TRUE(holds_in_a_child([&] {
        double pages = 0;
        std::ifstream("/proc/self/statm") >> pages;
        const auto bytes = static_cast<rlim_t>(pages * getpagesize() + spare);
        const rlimit limit{bytes, bytes};
        setrlimit(RLIMIT_AS, &limit);
        return std::abs(measure(system).kappa.value_or(0) * 1e-9 / (6 * edge) - 1) < 1e-3;
      })) << lowest
          << ", " << spare;
    }
  }
}

}  // namespace
}  // namespace qlsbench::test
