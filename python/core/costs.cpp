#include <cmath>

#include "core/arguments.hpp"
#include "core/arrays.hpp"
#include "core/frame.hpp"
#include "core/job.hpp"
#include "emulate/verify.hpp"
#include "estimate/cost_table.hpp"
#include "estimate/tables.hpp"
#include "os/interruption.hpp"
#include "report/report.hpp"
#include "text/numbers.hpp"

namespace qlsbench::python {
namespace {

namespace nb = nanobind;

template <class Rows>
void write_costs(Rows&& rows, const Arguments& options, CostLayout layout, TableSink& sink,
                 const Reporter& reporter) {
  const CountRequest request = count_request(options);
  CostTable table(request, sink, layout);
  count_rows(rows, request, std::bind_front(&CostTable::add, &table), reporter.warning);
  for (const std::string& note : oracle_notes(request.encodings)) reporter.note(note);
}

nb::list estimate_inputs(nb::handle given) {
  return frame_of([inputs = to_inputs(given)](TableSink& sink, const Reporter& reporter) {
    InputStream stream(inputs, Need::parameters, reporter);
    write_costs(stream, inputs.options, {.names_rhs = names_rhs(stream)}, sink, reporter);
  });
}

/// `values` has κ, d, max_norm, x_norm and sum_norm for one system after another.
void visit_points(std::span<const double> values, const VisitRow& visit) {
  SystemRow row;
  for (; values.size() >= 5; values = values.subspan(5)) {
    stop_if_interrupted();
    const double d = values[1];
    if (!(std::abs(d) < 1e18 && d == std::floor(d)))
      throw Error("sparsity must be a whole number, not " + format_real(d));
    row.measurement = {.sparsity = static_cast<std::int64_t>(d),
                       .kappa = values[0],
                       .max_norm = values[2],
                       .x_norm = values[3],
                       .sum_norm = std::isnan(values[4]) ? std::nullopt : std::optional(values[4])};
    visit(row);
  }
}

nb::list cost(const Flat<double>& points, nb::handle given) {
  return frame_of([values = std::vector(points.data(), points.data() + points.size()),
                   options = to_inputs(given).options](TableSink& sink, const Reporter& reporter) {
    write_costs([&](const VisitRow& visit) { visit_points(values, visit); }, options, {}, sink,
                reporter);
  });
}

Assessment assess_one(nb::handle given) {
  return *run([inputs = to_inputs(given)](const Reporter& /*reporter*/) { return assess(inputs); });
}

/// ({name: bytes}, why the figure is missing).
nb::tuple files_of(const Assessment& assessment) {
  const auto drawn = run([assessment](const Reporter& /*reporter*/) {
    std::string why;
    ReportFiles files = assessment_files(assessment, [&](const std::string& text) { why = text; });
    return std::pair(files, why);
  });
  nb::dict files;
  for (const auto& [name, bytes] : drawn->first)
    files[name.c_str()] = nb::bytes(bytes.data(), bytes.size());
  return nb::make_tuple(files, nb::bytes(drawn->second.c_str()));
}

void save_page(const std::filesystem::path& folder, const nb::dict& given) {
  ReportFiles files;
  for (const auto& [name, bytes] : given)
    files[nb::cast<std::string>(name)].assign(nb::cast<nb::bytes>(bytes).c_str(), nb::len(bytes));
  replace_report(folder, files);
}

nb::object polynomial(const std::string& solver, double kappa, double alpha, double epsilon) {
  const auto values = run([=](const Reporter& reporter) {
    return emulate::polynomial_values(solver, kappa, alpha, epsilon, reporter.progress);
  });
  return to_numpy(std::vector(values->begin(), values->end()));
}

}  // namespace

void bind_costs(nb::module_& module) {
  module.def("estimate", estimate_inputs);
  module.def("cost", cost);
  module.def("verify", [](nb::handle given) {
    return frame_of(std::bind_front(write_verify_table, to_inputs(given)));
  });
  module.def("measure", [](nb::handle given) {
    return frame_of(std::bind_front(write_measure_table, to_inputs(given)));
  });
  module.def("solvers", [] {
    return frame_of(
        [](TableSink& sink, const Reporter& /*reporter*/) { write_solver_table(sink); });
  });
  module.def("assess", assess_one);
  module.def("polynomial", polynomial);
  nb::class_<Assessment>(module, "Assessment")
      .def("text", assessment_text)
      .def("json", assessment_json)
      .def("files", files_of);
  module.def("save_page", save_page);
}

}  // namespace qlsbench::python
