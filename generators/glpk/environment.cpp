#include "glpk/environment.hpp"

#include <cmath>
#include <vector>

namespace qlsbench::glpk {
namespace {

using models::Entry, models::Interval, models::Model;

std::mutex only_environment;

int keep_first_line(void* message, const char* text) {
  std::string& kept = *static_cast<std::string*>(message);
  if (kept.empty()) kept = text;
  return 1;
}

}  // namespace

Environment::Environment() : turn_(only_environment, std::defer_lock) {
  // Built without thread-local storage, GLPK has one environment for all threads.
  if (glp_config("TLS") == nullptr) turn_.lock();
  glp_term_out(GLP_OFF);
  glp_term_hook(keep_first_line, &message_);
  glp_error_hook([](void*) { throw Aborted(); }, nullptr);
}

Environment::~Environment() {
  glp_free_env();
}

std::string Environment::error_message() const {
  return message_.substr(0, message_.find('\n'));
}

int bound_type(const Interval& bounds) {
  if (std::isinf(bounds.lower)) return std::isinf(bounds.upper) ? GLP_FR : GLP_UP;
  if (std::isinf(bounds.upper)) return GLP_LO;
  return bounds.lower == bounds.upper ? GLP_FX : GLP_DB;
}

glp_prob* load(const Model& model) {
  glp_prob* problem = glp_create_prob();
  glp_set_obj_dir(problem, model.maximise ? GLP_MAX : GLP_MIN);
  glp_set_obj_coef(problem, 0, model.constant);
  if (model.rows() > 0) glp_add_rows(problem, model.rows());
  if (model.columns() > 0) glp_add_cols(problem, model.columns());
  for (int i = 0; i < model.rows(); ++i) {
    const Interval& bounds = model.row_bounds[i];
    glp_set_row_bnds(problem, i + 1, bound_type(bounds), bounds.lower, bounds.upper);
  }
  std::vector<int> rows;
  std::vector<double> values;
  for (int j = 0; j < model.columns(); ++j) {
    const Interval& bounds = model.column_bounds[j];
    glp_set_col_bnds(problem, j + 1, bound_type(bounds), bounds.lower, bounds.upper);
    glp_set_obj_coef(problem, j + 1, model.costs[j]);
    rows.assign(1, 0);
    values.assign(1, 0);
    for (const Entry& entry : model.column(j)) {
      rows.push_back(entry.row + 1);
      values.push_back(entry.value);
    }
    glp_set_mat_col(problem, j + 1, static_cast<int>(rows.size()) - 1, rows.data(), values.data());
  }
  // The order of entries decides ties and round-off. GLPK's own readers sort them too.
  glp_sort_matrix(problem);
  glp_std_basis(problem);
  return problem;
}

std::vector<int> basis_of(const Model& model, glp_prob* problem) {
  std::vector<int> basis;
  for (int i = 1; i <= model.rows(); ++i) basis.push_back(glp_get_row_stat(problem, i));
  for (int j = 1; j <= model.columns(); ++j) basis.push_back(glp_get_col_stat(problem, j));
  return basis;
}

void set_basis(const Model& model, glp_prob* problem, const std::vector<int>& basis) {
  auto state = basis.begin();
  for (int i = 1; i <= model.rows(); ++i) glp_set_row_stat(problem, i, *state++);
  for (int j = 1; j <= model.columns(); ++j) glp_set_col_stat(problem, j, *state++);
}

}  // namespace qlsbench::glpk
