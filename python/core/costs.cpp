#include <cmath>

#include "assess/assessment_text.hpp"
#include "core/arrays.hpp"
#include "core/columns.hpp"
#include "core/job.hpp"
#include "core/options.hpp"
#include "emulate/polynomial.hpp"
#include "estimate/cost_cells.hpp"
#include "estimate/count.hpp"
#include "estimate/solver_list.hpp"
#include "estimate/tables.hpp"
#include "inputs/parameter_table.hpp"
#include "report/assessment_report.hpp"
#include "text/numbers.hpp"

namespace qlsbench::python {
namespace {

namespace nb = nanobind;
using Words = std::vector<std::string>;

/// From `_inputs.Counting`.
struct Counting {
  CostLayout layout;
  std::vector<double> epsilons;
  bool epsilon_given;

  explicit Counting(nb::handle counting)
      : layout{.solvers = default_solvers(),
               .details = member<bool>(counting, "details"),
               .encodings = select_encodings(member<Words>(counting, "encoding"))},
        epsilons(member<std::vector<double>>(counting, "epsilon")),
        epsilon_given(!epsilons.empty()) {
    if (const auto names = member<std::optional<Words>>(counting, "solvers"))
      layout.solvers = select_solvers(*names);
    if (epsilons.empty()) epsilons = {1e-8};
    for (double& epsilon : epsilons) epsilon = checked_epsilon(epsilon);
  }
};

/// Gathers a cost table, and warns as the command does.
class CostFrame {
 public:
  explicit CostFrame(const CostLayout& layout)
      : layout_(layout), columns_(cost_columns(layout)), cells_(layout, columns_.adder()) {}

  void add(const SystemRow& row, const RowCosts& costs) {
    if (costs.alpha && !epsilon_is_small(costs.epsilon, *row.kappa)) ++loose_rows_;
    cells_.add(row, costs);
  }

  void add(const SystemRow& row, std::span<const double> epsilons) {
    for (const double epsilon : row.epsilon ? std::span(&*row.epsilon, 1) : epsilons) {
      for (const Encoding& encoding : or_paper(layout_.encodings)) {
        costs_.epsilon = epsilon;
        costs_.encoding = &encoding;
        cost_row(row, layout_.solvers, costs_);
        add(row, costs_);
      }
    }
  }

  Columns finish(const Reporter& reporter) {
    for (const std::string& note : oracle_notes(layout_.encodings)) reporter.note(note);
    if (loose_rows_ > 0) reporter.warning(loose_epsilon_warning(loose_rows_));
    return std::move(columns_);
  }

 private:
  CostLayout layout_;
  Columns columns_;
  CostCells cells_;
  RowCosts costs_;
  std::int64_t loose_rows_ = 0;
};

nb::list estimate_files(nb::handle given, nb::handle counting) {
  return run([inputs = to_inputs(given), how = Counting(counting)](const Reporter& reporter) {
           CostLayout layout = how.layout;
           layout.least_squares = inputs.measuring.cutoff.has_value();
           std::optional<CostFrame> frame;
           const auto begin = [&](bool names_rhs) {
             layout.rhs = names_rhs;
             frame.emplace(layout);
           };
           estimate_inputs(
               {inputs, layout.solvers, how.epsilons, layout.encodings, !how.epsilon_given},
               {begin,
                [&](const SystemRow& row, const RowCosts& costs) { frame->add(row, costs); }},
               reporter);
           return frame->finish(reporter);
         })
      ->take();
}

nb::list estimate_table(const std::string& csv, nb::handle counting) {
  return run([csv, how = Counting(counting)](const Reporter& reporter) {
           CostFrame frame(how.layout);
           const auto add = [&](const SystemRow& row) {
             reporter.progress(0);
             frame.add(row, how.epsilons);
           };
           read_parameter_table({bytes_of(csv), "the DataFrame"}, "", !how.epsilon_given,
                                {.row = add, .bad_row = reporter.error, .warn = reporter.warning});
           return frame.finish(reporter);
         })
      ->take();
}

/// `points` has κ, d, max_norm, x_norm and sum_norm for one system after another.
nb::list cost(const Flat<double>& points, nb::handle counting) {
  constexpr std::size_t each = 5;
  return run([values = std::vector(points.data(), points.data() + points.size()),
              how = Counting(counting)](const Reporter& reporter) {
           CostFrame frame(how.layout);
           SystemRow row;
           for (std::size_t at = 0; at + each <= values.size(); at += each) {
             reporter.progress(0);
             const double d = values[at + 1];
             if (!(std::abs(d) < 1e18 && d == std::floor(d))) {
               throw Error("sparsity must be a whole number, not " + format_real(d));
             }
             row.kappa = values[at];
             row.sparsity = static_cast<std::int64_t>(d);
             row.max_norm = values[at + 2];
             row.x_norm = values[at + 3];
             row.sum_norm =
                 std::isnan(values[at + 4]) ? std::nullopt : std::optional(values[at + 4]);
             frame.add(row, how.epsilons);
           }
           return frame.finish(reporter);
         })
      ->take();
}

nb::list verify(nb::handle given, nb::handle counting, const Words& ids,
                std::optional<double> max_work) {
  const Counting how(counting);
  if (max_work && !(*max_work > 0)) throw Error("max_work must be a positive number");
  const VerifyRequest request = {
      to_inputs(given),     ids,
      how.layout.solvers,   how.epsilons,
      how.layout.encodings, {.work = max_work.value_or(emulate::Limits().work)}};
  return run([request](const Reporter& reporter) {
           Columns columns(check_columns(request));
           verify_inputs(request, columns.adder(), reporter);
           return columns;
         })
      ->take();
}

Assessment assess_one(nb::handle given, nb::handle counting, const std::optional<std::string>& id) {
  const Counting how(counting);
  const AssessRequest request = {to_inputs(given), id, how.epsilons.at(0), how.layout.encodings};
  return *run([request](const Reporter& /*reporter*/) { return assess(request); });
}

std::string page_of(const Assessment& assessment) {
  // The page itself says if its figure is missing.
  return *run([assessment](const Reporter& /*reporter*/) {
    return assessment_files(assessment, ignore_warning).at("index.html");
  });
}

void save_page(const Assessment& assessment, const std::filesystem::path& folder) {
  run_job(
      [=](const Reporter& reporter) { write_assessment(assessment, folder, reporter.warning); });
}

nb::object polynomial(const std::string& solver, double kappa, double alpha, double epsilon) {
  const auto values = run([=](const Reporter& reporter) {
    return emulate::polynomial_values(solver, kappa, alpha, epsilon, reporter.progress);
  });
  return to_numpy(std::vector(values->begin(), values->end()));
}

nb::list solvers() {
  Columns columns(solver_columns);
  list_solvers(columns.adder());
  return columns.take();
}

}  // namespace

void bind_costs(nb::module_& module) {
  using nb::arg;
  module.def("estimate_files", estimate_files);
  module.def("estimate_table", estimate_table);
  module.def("cost", cost);
  module.def("verify", verify, arg(), arg(), arg(), arg().none());
  module.def("assess", assess_one, arg(), arg(), arg().none());
  module.def("polynomial", polynomial);
  module.def("solvers", solvers);
  nb::class_<Assessment>(module, "Assessment")
      .def("text", assessment_text)
      .def("json", assessment_json)
      .def("page", page_of)
      .def("save", save_page);
}

}  // namespace qlsbench::python
