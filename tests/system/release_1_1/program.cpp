// A program written against release 1.1, which uses all that its public headers added to 1.0's.
// Never change it: it stands for the programs that users have.
//
// `program --library INPUTS` checks the estimator; any other command line runs its family.

#include <qlsbench/generator.hpp>
#include <qlsbench/matrix_market.hpp>
#include <qlsbench/measure.hpp>
#include <qlsbench/solvers.hpp>

#include <algorithm>
#include <cmath>
#include <iostream>

namespace {

namespace fs = std::filesystem;
namespace q = qlsbench;

void require(bool holds, const std::string& what) {
  if (!holds) throw std::logic_error("release 1.1 promised: " + what);
}

bool near(double found, double expected) {
  return std::abs(found / expected - 1) < 2e-6;
}

template <class Call>
bool is_refused(const Call& call) {
  try {
    call();
    return false;
  } catch (const q::Error&) {
    return true;
  }
}

void use_files(const fs::path& inputs) {
  q::System (*const read)(const fs::path&, const std::optional<fs::path>&, const q::Warn&,
                          const q::ReadOptions&) = q::read_system;
  const q::ReadOptions defaults;
  require(defaults.symmetry.empty() && defaults.format.empty() && !defaults.rectangular,
          "the default options");

  // The second difference on three points, whose norm is 2 + √2.
  const q::Measurement m = q::measure(
      read(inputs / "lower.txt", {}, q::ignore_warning, {"symmetric", "triplets", false}));
  require(m.nnz == 7 && near(m.sum_norm.value(), 4 / (2 + std::sqrt(2.0))), "sum_norm");
  require(q::Measurement{q::Status::ok, 2, 2, 1, true, 4, 4, 1, 4, 1.5}.sum_norm == 1.5,
          "the order of a measurement's members");

  const q::System tall = read(inputs / "tall.txt", {}, q::ignore_warning,
                              {.symmetry = "", .format = "dense", .rectangular = true});
  require(std::get<q::RealSystem>(tall).matrix.rows() == 4, "a rectangular matrix");
  require(is_refused([&] {
            read(inputs / "tall.txt", {}, q::ignore_warning, {"", "dense"});
          }),
          "an error for a rectangular matrix");

  const q::System picked = q::read_system(inputs / "arrays.npz:K", inputs / "arrays.npz:load");
  require(std::get<q::RealSystem>(picked).rhs[1] == -2, "arrays by name");
}

void use_solvers() {
  q::Cost (*const estimate)(std::string_view, const q::Parameters&, double, double) = q::estimate;
  const std::vector<std::string_view> names = q::solver_names();
  const q::Parameters parameters = {50, 4, 0.5, 7};
  for (const char* name : {"shortcut-guess", "shortcut-known"}) {
    require(std::count(names.begin(), names.end(), name) == 1, name);
  }
  require(near(estimate("shortcut-guess", parameters, 1e-3, 2).queries, 7383.2844496),
          "a count on a block encoding");
  require(is_refused([&] { estimate("qsvt", parameters, 1e-3, 0.5); }), "an error for alpha < 1");
}

q::Family own_family() {
  const auto forecast = [](const q::Settings& point) {
    const auto size = static_cast<double>(point.integer("size"));
    return q::Forecast{.unknowns = size, .nonzeros = size, .warning = "a forecast's warning"};
  };
  const auto identity = [](const q::Settings& point, std::uint64_t /*seed*/) {
    const Eigen::Index size = point.integer("size");
    q::RealSystem system{Eigen::SparseMatrix<double>(size, size), Eigen::VectorXd::Ones(size)};
    system.matrix.setIdentity();
    return q::System(system);
  };
  const q::Setting size = {"size", "The rows.", q::Integer{1, 9}, "", true};
  return q::grid_family({"frozen", "Identities.", "", {size}, {}, {}, {}, forecast}, identity);
}

void use_forecast() {
  const q::Family family = own_family();
  const q::Settings settings(q::Settings::Values{{"size", {q::Settings::Value(std::int64_t{3})}}});
  require(family.forecast(settings).nonzeros == 3 && q::Forecast{1, 2, "three"}.nonzeros == 2,
          "a forecast");
  require(family.plan(settings).task(0).memory_bytes > 0, "a task's memory, from the forecast");
  require(q::Task{"task", {}, 1, 1, 10, 20}.memory_bytes == 20, "the order of a task's members");
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3 || argv[1] != std::string("--library")) {
    return q::run_generator(own_family(), argc, argv);
  }
  use_files(argv[2]);
  use_solvers();
  use_forecast();
  std::cout << "all promises hold\n";
}
