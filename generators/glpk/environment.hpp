#pragma once

#include <glpk.h>

#include <mutex>
#include <string>
#include <vector>

#include "models/model.hpp"

namespace qlsbench::glpk {

struct Aborted {};

/// This thread's GLPK, silenced, and made to throw `Aborted` where it would end the process.
/// Its state is then undefined, so all that it allocated is freed together.
class Environment {
 public:
  Environment();
  Environment(const Environment&) = delete;
  Environment& operator=(const Environment&) = delete;
  ~Environment();

  /// Why it aborted.
  [[nodiscard]] std::string error_message() const;

 private:
  std::unique_lock<std::mutex> turn_;
  std::string message_;
};

/// GLP_FR, GLP_LO, GLP_UP, GLP_DB or GLP_FX.
int bound_type(const models::Interval& bounds);

/// The model with its standard basis. It belongs to the `Environment`.
glp_prob* load(const models::Model& model);

/// GLP_BS, GLP_NL and so on, for each row and then each column.
std::vector<int> basis_of(const models::Model& model, glp_prob* problem);
void set_basis(const models::Model& model, glp_prob* problem, const std::vector<int>& basis);

}  // namespace qlsbench::glpk
