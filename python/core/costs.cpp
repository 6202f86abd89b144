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
#include "report/scaling_report.hpp"
#include "text/numbers.hpp"

namespace qlsbench::python {
namespace {

namespace nb = nanobind;

/// Counts every row, and gives the counts to `add`.
using CountAll = std::function<void(const CountRequest&, const AddCosts& add, const Reporter&)>;

/// The request of `given`, with the solvers that the user wrote in Python. Each is called once, on
/// this thread, with the arrays of all points that a first pass of `count_all` has met.
CountRequest request_of(nb::handle given, const Arguments& options, const CountAll& count_all) {
  const auto own = nb::cast<nb::list>(given.attr("solvers"));
  if (nb::len(own) == 0) return count_request(options);
  using Point = std::array<double, 4>;
  const auto point_of = [](const Problem& problem, const RowCosts& costs) {
    return Point{problem.kappa, problem.encoding.alpha, problem.x_norm, costs.epsilon};
  };
  const auto places = std::make_shared<std::map<Point, std::size_t>>();
  const auto request_with = [&](const auto& queries_of) {
    CountRequest request;
    for (const nb::handle solver : own)
      add_user_solver(request, nb::cast<std::string>(solver.attr("name")), queries_of(solver));
    return count_request(options, request);
  };
  const CountRequest gathering = request_with([&](nb::handle /*solver*/) {
    return [=](const SystemRow& /*row*/, const Problem& problem, const RowCosts& costs) {
      places->try_emplace(point_of(problem, costs), places->size());
      return 1.0;
    };
  });
  run_job([=](const Reporter& reporter) {
    count_all(
        gathering, [](auto& /*row*/, auto& /*costs*/) {}, reporter);
  });
  std::vector<double> points(4 * places->size());
  for (const auto& [point, place] : *places) std::ranges::copy(point, &points[4 * place]);
  const nb::object array = to_numpy(std::move(points));
  return request_with([&](nb::handle solver) {
    const auto found = nb::cast<Flat<double>>(solver.attr("_queries")(array));
    return [=, queries = std::vector(found.data(), found.data() + found.size())](
               const SystemRow& /*row*/, const Problem& problem, const RowCosts& costs) {
      return queries.at(places->at(point_of(problem, costs)));
    };
  });
}

/// The same for rows from `inputs`, which then keep what the first pass has measured.
CountRequest request_of(nb::handle given, Inputs& inputs) {
  if (nb::len(nb::cast<nb::list>(given.attr("solvers"))) > 0)
    inputs.measured = std::make_shared<decltype(inputs.measured)::element_type>();
  return request_of(
      given, inputs.options,
      [inputs](const CountRequest& request, const AddCosts& add, const Reporter& reporter) {
        InputStream stream(inputs, Need::parameters, reporter);
        count_rows(stream, request, add, ignore_warning);
      });
}

template <class Rows>
void write_costs(Rows&& rows, const CountRequest& request, CostLayout layout, TableSink& sink,
                 const Reporter& reporter) {
  CostTable table(request, sink, layout);
  count_rows(rows, request, std::bind_front(&CostTable::add, &table), reporter.warning);
  for (const std::string& note : oracle_notes(request.encodings)) reporter.note(note);
}

nb::list estimate_inputs(nb::handle given) {
  Inputs inputs = to_inputs(given);
  const CountRequest request = request_of(given, inputs);
  return frame_of([=](TableSink& sink, const Reporter& reporter) {
    InputStream stream(inputs, Need::parameters, reporter);
    write_costs(stream, request, {.names_rhs = names_rhs(stream)}, sink, reporter);
  });
}

void report(nb::handle given, const std::filesystem::path& folder) {
  Inputs inputs = to_inputs(given);
  inputs.options.values.try_emplace("--epsilon", 1, "1e-8");  // as in the report, not a table's own
  const CountRequest request = request_of(given, inputs);
  run_job([=](const Reporter& reporter) { write_report(inputs, request, folder, reporter); });
}

nb::list scaling(nb::handle given) {
  return frame_of([inputs = to_inputs(given)](TableSink& sink, const Reporter& reporter) {
    const Scaling found = find_scaling(inputs, reporter);
    write_scaling_table(found, sink);
    for (const std::string& note : oracle_notes(found.request.encodings)) reporter.note(note);
    if (const auto folder = inputs.options.path("--output"))
      write_scaling_report(found, *folder, reporter);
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
  const auto values =
      std::make_shared<std::vector<double>>(points.data(), points.data() + points.size());
  const Rows rows = [values](const VisitRow& visit) { visit_points(*values, visit); };
  const CountRequest request = request_of(
      given, to_inputs(given).options,
      [rows](const CountRequest& asked, const AddCosts& add, const Reporter& /*reporter*/) {
        count_rows(rows, asked, add, ignore_warning);
      });
  return frame_of([=](TableSink& sink, const Reporter& reporter) {
    write_costs(rows, request, {}, sink, reporter);
  });
}

Assessment assess_one(nb::handle given) {
  return *run([inputs = to_inputs(given)](const Reporter& reporter) {
    return assess(inputs, reporter.remark);
  });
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

CircuitAnswer compile_one(nb::handle given) {
  return std::move(*run(std::bind_front(compile_input, to_inputs(given))));
}

void save_circuits(const CircuitAnswer& answer, const std::filesystem::path& folder) {
  run_job([=](const Reporter& /*reporter*/) {
    replace_report(folder, circuit_files(answer), "circuit");
  });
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
  module.def("datasets", [] {
    return frame_of(
        [](TableSink& sink, const Reporter& /*reporter*/) { write_dataset_table(sink, true); });
  });
  module.def("report", report);
  module.def("scaling", scaling);
  module.def("assess", assess_one);
  module.def("polynomial", polynomial);
  nb::class_<Assessment>(module, "Assessment")
      .def("text", assessment_text)
      .def("json", assessment_json)
      .def("files", files_of);
  module.def("circuit", compile_one);
  nb::class_<CircuitAnswer>(module, "Circuit")
      .def("text", circuit_text)
      .def("json", circuit_json)
      .def("save", save_circuits);
  module.def("save_page", save_page);
}

}  // namespace qlsbench::python
