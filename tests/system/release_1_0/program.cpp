// A program written against release 1.0, which uses every public header, function and member.
// Never change it: it stands for the programs that users have.
//
// `program --library FOLDER` checks the estimator; any other command line runs its family.

#include <qlsbench/dataset.hpp>
#include <qlsbench/error.hpp>
#include <qlsbench/generator.hpp>
#include <qlsbench/matrix_market.hpp>
#include <qlsbench/measure.hpp>
#include <qlsbench/parameters.hpp>
#include <qlsbench/settings.hpp>
#include <qlsbench/solvers.hpp>
#include <qlsbench/system.hpp>
#include <qlsbench/version.hpp>

#include <algorithm>
#include <cmath>
#include <iostream>

namespace {

namespace fs = std::filesystem;
namespace q = qlsbench;

void require(bool holds, const std::string& what) {
  if (!holds) throw std::logic_error("release 1.0 promised: " + what);
}

bool near(double found, double expected) {
  return std::abs(found / expected - 1) < 2e-6;
}

/// diag(1, top) with b = (1, 0), so that κ = x_norm = top.
template <class Scalar>
q::LinearSystem<Scalar> diagonal(double top) {
  q::LinearSystem<Scalar> system{Eigen::SparseMatrix<Scalar>(2, 2), Eigen::VectorX<Scalar>(2)};
  system.matrix.insert(0, 0) = 1;
  system.matrix.insert(1, 1) = top;
  system.rhs << 1, 0;
  return system;
}

void use_measure() {
  q::Measurement (*const real)(const q::RealSystem&) = q::measure;
  q::Measurement (*const complex)(const q::ComplexSystem&) = q::measure;
  q::Measurement (*const either)(const q::System&) = q::measure;
  for (const q::Measurement& m :
       {real(diagonal<double>(4)), complex(diagonal<std::complex<double>>(4)),
        either(diagonal<double>(4)), q::Measurement{q::Status::ok, 2, 2, 1, true, 4, 4, 1, 4}}) {
    require(m.status == q::Status::ok && m.n == 2 && m.nnz == 2 && m.sparsity == 1 && m.hermitian,
            "the counts of a measurement");
    require(near(m.norm.value(), 4) && near(m.kappa.value(), 4) && near(m.max_norm.value(), 1) &&
                near(m.x_norm.value(), 4),
            "the norms of a measurement");
    const q::Parameters p = m.parameters();
    require(near(p.kappa, 4) && p.sparsity == 1 && near(p.max_norm, 1) && near(p.x_norm, 4),
            "its parameters");
  }
  require(q::measure(diagonal<double>(0)).status == q::Status::singular, "a singular status");
  require(q::to_string(q::Status::ok) == "ok" && q::to_string(q::Status::singular) == "singular" &&
              q::to_string(q::Status::zero_rhs) == "zero_rhs" &&
              q::to_string(q::Status::not_converged) == "not_converged",
          "the words of the statuses");
}

void use_solvers() {
  const std::vector<std::string_view> names = q::solver_names();
  q::Cost (*const estimate)(std::string_view, const q::Parameters&, double) = q::estimate;
  for (const char* name : {"hhl", "fourier", "chebyshev", "qsvt", "qsvt-printed", "qsvt-optimal",
                           "adiabatic", "shortcut"}) {
    require(std::count(names.begin(), names.end(), name) == 1, name);
    const q::Cost cost = q::estimate(name, {50, 4, 1, 1});
    const q::Parameters named = {.kappa = 50, .sparsity = 4, .max_norm = 1, .x_norm = 1};
    require(cost.queries == estimate(name, named, 1e-8).queries, "the default epsilon");
    require(near(cost.queries, cost.queries_per_run * cost.runs) &&
                cost.probability_bound <= cost.success_probability,
            "the parts of a cost");
  }
  require(q::Cost{1, 1, 1, 2, 2}.queries == 2, "the order of a cost's members");
  try {
    q::estimate("no such solver", {});
    require(false, "an error for an unknown solver");
  } catch (const q::Error& error) {
    const std::runtime_error& base = error;
    require(std::string(base.what()).find("no such solver") != std::string::npos, "its message");
  }
}

void use_files(const fs::path& folder) {
  q::write_system(diagonal<double>(3), folder);
  const q::System both = q::read_system(folder / "A.mtx", folder / "b.mtx");
  require(std::get<q::RealSystem>(both).rhs[1] == 0, "b as it was written");
  require(q::read_system(folder / "A.mtx").index() == 0, "a real system");

  int warnings = 0;
  const q::Warn count = [&](const std::string& /*message*/) { ++warnings; };
  q::System (*const read)(const fs::path&, const std::optional<fs::path>&, const q::Warn&) =
      q::read_system;
  require(std::get<q::RealSystem>(read(folder / "A.mtx", {}, count)).rhs[1] == 1 && warnings == 1,
          "ones for b, with a warning");
  q::read_system(folder / "A.mtx", {}, q::ignore_warning);
}

void use_dataset(const fs::path& folder) {
  const q::Dataset dataset = q::open_dataset(folder);
  require(dataset.folder == folder && dataset.name == folder.filename() &&
              dataset.family == "frozen" && dataset.version == q::version() && dataset.rows == 2 &&
              dataset.settings.find("top") != std::string::npos &&
              dataset.family_columns == std::vector<std::string>{"how"},
          "the description of a dataset");
  std::string seen;
  q::for_each_instance(dataset, [&](const q::Instance& instance) {
    require(near(instance.measurement.kappa.value(), 5), "a row's kappa");
    seen += instance.id + ':' + instance.values.at(0) + ' ';
  });
  require(seen == "task-a:measured task-b:known ", "the rows, in order");
}

void run_task(const q::Settings& settings, q::TaskOutput& output) {
  const q::InputFile file = settings.file("files");
  require(settings.has("top") && !settings.has("spare") && settings.values().contains("top") &&
              settings.integers("count") == std::vector{settings.integer("count")} &&
              settings.reals("top") == std::vector{settings.real("top")} &&
              settings.choices("mood") == std::vector{settings.choice("mood")} &&
              settings.files("files").at(0).path == file.path && !file.id.empty() &&
              file.sha256.size() == 64 && file.problem.empty(),
          "the settings");
  const double top = settings.real("top");
  const q::TaskOutput::WriteSystem write = [&](const fs::path& folder) {
    q::write_system(diagonal<double>(top), folder);
  };
  if (output.wanted_id().value_or("task-a") == "task-a") {
    output.add("task-a", diagonal<double>(top), {"measured"});
  }
  output.add({"task-b", {q::Status::ok, 2, 2, 1, true, top, top, 1, top}, {"known"}}, write);
  output.add_task_row({file.id});
  output.depends_on(file);
  output.warn("a warning");
  if (settings.choice("mood") == "bad") output.report_failure("a failure");
}

q::Family own_family() {
  const auto plan = [](const q::Settings& settings) {
    const auto task = [&settings](std::size_t /*index*/) {
      return q::Task{.name = "task",
                     .run = [&settings](q::TaskOutput& output) { run_task(settings, output); },
                     .work = 1,
                     .max_instances = 2,
                     .matrix_bytes = 1000};
    };
    return q::Plan{.size = 1, .task = task, .bounds_are_loose = false};
  };
  return {.name = "frozen",
          .summary = "Two diagonal systems.",
          .example = "qlsbench-frozen FILE -o set",
          .settings = {{"files", "Any file.", q::Files{.extensions = {".mtx"}, .how_to_get = "-"}},
                       {"top", "The larger entry.", q::Real{.min = 1, .max = 9}, "5", true, false},
                       {"count", "Unused.", q::Integer{.min = 1, .max = 9}, "1"},
                       {"mood", "Whether to fail.", q::Choice{.words = {"good", "bad"}}, "good"},
                       {.name = "spare",
                        .help = "Unused.",
                        .kind = q::Integer{1, 9},
                        .default_value = {},
                        .list = false,
                        .optional = true}},
          .columns = {"how"},
          .task_table = q::TaskTable{.file = "tasks.csv", .columns = {"file"}},
          .plan = plan};
}

void use_grid() {
  const q::BuildSystem build = [](const q::Settings& point, std::uint64_t /*seed*/) {
    return q::System(diagonal<double>(point.real("top")));
  };
  const q::Family family =
      q::grid_family({"grid", "", "", {{"top", "", q::Real{1, 9}, "", true}}}, build);
  const q::Settings settings(q::Settings::Values{{"top", {q::Settings::Value(2.0), 3.0}}});
  const q::Plan plan = family.plan(settings);
  require(family.columns.at(0) == "top" && plan.size == 2 && plan.task(1).name == "top3", "a grid");
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3 || argv[1] != std::string("--library")) {
    return q::run_generator(own_family(), argc, argv);
  }
  use_measure();
  use_solvers();
  use_files(fs::path(argv[2]) / "written");
  use_dataset(argv[2]);
  use_grid();
  std::cout << "all promises hold\n";
}
