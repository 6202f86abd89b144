#include "inputs/input_stream.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "dataset/instance_files.hpp"
#include "dataset/instance_table.hpp"
#include "inputs/filter.hpp"
#include "inputs/parameter_table.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

/// A table in which every row is wrong needs no message for each.
constexpr std::int64_t max_rejected_shown = 20;

void replace_rhs(System& system, const Eigen::VectorXcd& rhs) {
  if (auto* real = std::get_if<RealSystem>(&system)) {
    real->rhs = rhs.real();
  } else {
    std::get<ComplexSystem>(system).rhs = rhs;
  }
}

/// An import keeps these in columns of the family's.
LeastSquares recorded_least_squares(const Dataset& dataset, const Instance& row) {
  const auto value = [&](const char* name) {
    return family_value(dataset, row, name).value_or("");
  };
  return {.rows = parse_whole_number(value("rows")).value_or(row.measurement.n),
          .rank = parse_whole_number(value("rank")),
          .residual = parse_real(value("residual"))};
}

/// Tests a row of instances.csv against the source's comparisons.
auto filter_of(const Source& source, const std::vector<std::string>& family_columns) {
  const RowFilter filter(source.where, instance_columns(family_columns, true), source.path);
  return [filter, keeps_all = source.where.empty()](const Instance& row) {
    if (keeps_all) return true;
    const std::vector<Cell> cells = instance_cells(row, true);
    return filter.keeps([&](std::size_t column) { return cells[column]; });
  };
}

}  // namespace

Reporter throwing_errors(Reporter reporter) {
  reporter.error = [](const std::string& message) { throw Error(message); };
  return reporter;
}

Diagnostic fitted_to(const LoadedSystem& loaded, Diagnostic diagnostic) {
  if (!loaded.shape_is_guessed || !diagnostic.option.starts_with(spelled("pseudo-inverse")))
    return diagnostic;
  return {
      diagnostic.text +
      "; the file does not state the matrix's shape, so check first that it was read as you meant"};
}

bool InputSystem::measure(const std::string& dataset, const MeasureOptions& options,
                          const Reporter& reporter, const VisitRow& visit) const {
  enum { loading, measuring, visiting } step = loading;
  try {
    LoadedSystem loaded = load(reporter);
    step = measuring;
    const Diagnose tell = [&](const Diagnostic& diagnostic) {
      (diagnostic.is_remark ? reporter.remark : reporter.warning)(
          place + ": " + fitted_to(loaded, diagnostic).message());
    };
    const auto sides =
        measure_transformed(loaded.system, loaded.further_rhs, options, tell, any_shape);
    step = visiting;
    for (std::size_t side = 0; side < sides.size(); ++side) {
      if (side > 0) replace_rhs(loaded.system, loaded.further_rhs[side - 1]);
      visit({.dataset = dataset,
             .id = sides.size() > 1 ? fmt::format("{}-b{}", name, side + 1) : name,
             .measurement = sides[side].measurement,
             .least_squares = sides[side].least_squares,
             .cutoff = options.cutoff,
             .rhs = loaded.rhs_name,
             .system = [&]() -> const System& { return loaded.system; },
             .family_values = [this] { return values; }});
    }
    return true;
  } catch (const Error& error) {
    if (step == visiting) throw;
    reporter.error((step == measuring ? place + ": " : "") + error.what());
    return false;
  }
}

void InputStream::show_progress(const Source& source, double fraction) const {
  const auto sources_done = static_cast<double>(&source - sources_.data());
  reporter_.progress((sources_done + fraction) / static_cast<double>(sources_.size()));
}

void InputStream::for_each_chosen(const Source& source,
                                  const std::function<void(const Instance&)>& visit) {
  const std::vector<std::string> ids = inputs_.options.list("--id");
  const auto chosen = ids.empty() ? std::vector<Instance>() : find_instances(source.path, ids);
  const auto keeps = filter_of(source, source.dataset.family_columns);
  const auto total = static_cast<double>(chosen.empty() ? source.dataset.rows : std::ssize(chosen));
  double done = 0;
  const auto visit_next = [&](const Instance& row) {
    // A long table's rows take less time each than showing progress does.
    if (total < 1e4 || static_cast<std::int64_t>(done) % 64 == 0)
      show_progress(source, done / total);
    ++done;
    if (!keeps(row)) return;
    kept_a_row_ = true;
    visit(row);
  };
  if (chosen.empty()) for_each_instance(source.dataset, visit_next);
  std::for_each(chosen.begin(), chosen.end(), visit_next);
}

void InputStream::for_each_system(const Source& source,
                                  const std::function<void(InputSystem)>& visit) {
  if (source.kind == Source::Kind::matrix) {
    show_progress(source, 0);
    const SystemFiles& files = source.files;
    const auto load = [files](const Reporter& reporter) {
      LoadedSystem loaded = load_system(files, reporter.warning);
      std::ranges::for_each(loaded.notes, reporter.remark);
      return loaded;
    };
    return visit(inputs_.system.value_or(
        InputSystem{files.name, files.matrix, load, {{"file", files.matrix.filename()}}}));
  }
  const Dataset& dataset = source.dataset;
  for_each_chosen(source, [&](const Instance& row) {
    const auto load = [this, &dataset, row](const Reporter& /*reporter*/) {
      return LoadedSystem{
          load_instance(dataset, row, inputs_.options.path("--inputs").value_or("")),
          std::string(family_value(dataset, row, "rhs").value_or("b.mtx"))};
    };
    InputSystem system{row.id, dataset.folder / row.id, load, {{"file", dataset.name}}};
    for (std::size_t i = 0; i < row.values.size(); ++i)
      system.values[dataset.family_columns[i]] = row.values[i];
    visit(std::move(system));
  });
}

InputSystem InputStream::only_system() {
  std::optional<InputSystem> only;
  for (const Source& source : sources_) {
    if (source.kind == Source::Kind::dataset && !inputs_.options.has("--id") &&
        source.where.empty()) {
      throw Error(fmt::format("{}: is a dataset; name one of the rows of its instances.csv with {}",
                              source.path.string(), spelled("id")));
    }
    for_each_system(source, [&](InputSystem system) {
      if (only) {
        throw Error(fmt::format(
            "{}: holds several systems; name one, or compare them with 'qlsbench report'",
            inputs_.paths.at(0).string()));
      }
      only = std::move(system);
    });
  }
  finish();
  return only.value();
}

void InputStream::read_dataset(const Source& source, const VisitRow& visit) {
  const Dataset& dataset = source.dataset;
  const Instance* current = nullptr;
  std::unique_ptr<System> loaded;
  SystemRow row = {.dataset = source.name, .id = {}, .cutoff = source.recorded.cutoff};
  row.system = [&]() -> const System& {
    if (!loaded) {
      // NOLINTNEXTLINE(modernize-make-unique): Eigen's sparse matrices are copied when moved
      loaded.reset(new System(
          load_instance(dataset, *current, inputs_.options.path("--inputs").value_or(""))));
    }
    return *loaded;
  };
  row.family_values = [&] {
    std::map<std::string, std::string> values;
    for (std::size_t i = 0; i < current->values.size(); ++i)
      values[dataset.family_columns[i]] = current->values[i];
    return values;
  };
  for_each_chosen(source, [&](const Instance& instance) {
    current = &instance;
    row.id = instance.id;
    row.measurement = instance.measurement;
    if (source.names_rhs) row.rhs = family_value(dataset, instance, "rhs").value();
    if (row.cutoff) row.least_squares = recorded_least_squares(dataset, instance);
    visit(row);
    loaded.reset();
  });
}

void InputStream::read_table(const Source& source, const VisitRow& visit) {
  std::error_code unknown;  // a pipe has no size, and its progress stays at 0
  const auto size = static_cast<double>(std::filesystem::file_size(source.path, unknown));
  const ByteSource bytes = inputs_.table ? bytes_of(*inputs_.table) : open_bytes(source.path);
  double read = 0;
  const auto kept = [&](const SystemRow& row) {
    kept_a_row_ = true;
    visit(row);
  };
  const auto watched = [&](std::span<char> buffer) {
    show_progress(source, read < size ? read / size : 1);
    const std::size_t count = bytes(buffer);
    read += static_cast<double>(count);
    return count;
  };
  read_parameter_table(
      {watched, source.path.string()}, source.name, !inputs_.options.has("--epsilon"),
      {kept, [&](const std::string& why) { reject(why); }, reporter_.warning}, source.where);
}

void InputStream::read_measured(const Source& source, const VisitRow& visit) {
  std::vector<SystemRow>* memory = nullptr;
  if (inputs_.measured) {
    const auto [rows, is_new] = inputs_.measured->try_emplace(&source - sources_.data());
    memory = &rows->second;
    kept_a_row_ |= !memory->empty();
    if (!is_new) return (void)std::ranges::for_each(*memory, visit);
  }
  // A dataset's rows are chosen by their recorded columns, and a matrix by its measured ones.
  const auto keeps = filter_of(source.kind == Source::Kind::matrix ? source : Source(), {"rhs"});
  const auto visit_kept = [&](const SystemRow& row) {
    if (!keeps({row.id, row.measurement, {row.rhs}})) return;
    kept_a_row_ = true;
    if (memory != nullptr) {
      memory->emplace_back(row).system = {};
      memory->back().family_values = {};
    }
    visit(row);
  };
  for_each_system(source, [&](const InputSystem& system) {
    if (!system.measure(source.name, measuring(source), reporter_, visit_kept)) ++batch.failed;
  });
}

void InputStream::for_each_row(const Source& source, const VisitRow& visit) {
  if (source.kind == Source::Kind::table) return read_table(source, visit);
  if (source.kind == Source::Kind::dataset && measuring_.transforms.empty() && !measuring_.cutoff)
    return read_dataset(source, visit);
  read_measured(source, visit);
}

void InputStream::for_each_row(const VisitRow& visit) {
  for (const Source& source : sources_) {
    for (const std::string& caveat : caveats_of(source.recorded))
      reporter_.note(source.name + ": " + caveat);
    bool visiting = false;
    try {
      for_each_row(source, [&](const SystemRow& row) {
        visiting = true;
        visit(row);
        visiting = false;
      });
    } catch (const Error& error) {
      if (visiting) throw;  // a full disk is no fault of this input, and ends the batch
      reporter_.error(error.what());
      ++batch.failed;
    }
  }
  finish();
}

void InputStream::finish() {
  for (const Source& source : sources_) {
    if (kept_a_row_ || batch.failed > 0 || source.where.empty()) continue;
    throw Error(fmt::format("{}: no row meets {}", source.path.string(),
                            printable(fmt::format("{}", fmt::join(source.where, " and ")))));
  }
  if (rejected_ > max_rejected_shown) {
    reporter_.error(fmt::format("{} left out in all; only the first {} are shown",
                                count_of(rejected_, "bad row"), max_rejected_shown));
  }
}

void InputStream::reject(const std::string& why) {
  ++batch.failed;
  if (++rejected_ <= max_rejected_shown) reporter_.error(why);
}

}  // namespace qlsbench
