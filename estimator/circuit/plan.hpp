#pragma once

#include "circuit/search.hpp"

namespace qlsbench::compiling {

/// The two circuits of a system, from which both the counts and the gates come.
struct Plan {
  Encoding call;
  Preparation rhs;

  void rhs_gates(GateSink& sink) const {
    rhs.gates(consecutive_qubits(0, call.registers().system), true, sink);
  }
};

/// Counts the gates that it receives.
class GateCounter : public GateSink {
 public:
  explicit GateCounter(const Plan& plan) : GateSink(plan.call.registers().first_work()) {}
  void add(const Gate& /*gate*/) override { ++gates_; }
  [[nodiscard]] std::int64_t gates() const { return gates_; }

 private:
  std::int64_t gates_ = 0;
};

}  // namespace qlsbench::compiling
