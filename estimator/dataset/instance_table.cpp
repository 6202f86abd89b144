#include "dataset/instance_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dataset/manifest.hpp"
#include "dataset/published.hpp"
#include "qlsbench/dataset.hpp"
#include "qlsbench/error.hpp"
#include "text/csv_reader.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

namespace column {
enum : std::size_t {
  id,
  status,
  n,
  nnz,
  sparsity,
  hermitian,
  norm,
  kappa,
  max_norm,
  x_norm,
  count
};
}

/// In the order of that enumeration.
const std::vector<std::string>& shared_columns() {
  static const std::vector<std::string> names = instance_columns({}, false);
  return names;
}

class InstanceReader {
 public:
  InstanceReader(const fs::path& table, bool with_sum_norm)
      : csv_(LineReader(table), required_columns()) {
    for (const ColumnNames& names : required_columns()) shared_.push_back(*csv_.find_column(names));
    if (with_sum_norm) sum_norm_ = csv_.find_column({sum_norm_column, "sumnorm"});
    for (std::size_t i = 0; i < csv_.header().size(); ++i) {
      const bool is_shared = std::find(shared_.begin(), shared_.end(), i) != shared_.end();
      if (!is_shared && i != sum_norm_ && !csv_.header()[i].empty()) family_.push_back(i);
    }
  }

  [[nodiscard]] std::vector<std::string> family_columns() const {
    std::vector<std::string> names;
    names.reserve(family_.size());
    for (const std::size_t i : family_) names.push_back(csv_.header()[i]);
    return names;
  }

  bool read(Instance& instance) {
    if (!csv_.next_row()) return false;
    instance.id = text(column::id);
    if (instance.id.empty()) csv_.lines().fail("id is empty");
    const auto status = parse_status(text(column::status));
    if (!status) csv_.lines().fail("unknown status " + in_quotes(text(column::status)));
    const bool ok = status == Status::ok;
    instance.measurement = {.status = *status,
                            .n = count(column::n),
                            .nnz = count(column::nnz),
                            .sparsity = count(column::sparsity),
                            .hermitian = truth(column::hermitian),
                            .norm = real(column::norm, false),
                            .kappa = real(column::kappa, ok),
                            .max_norm = real(column::max_norm, ok),
                            .x_norm = real(column::x_norm, ok),
                            .sum_norm = sum_norm_ ? csv_.real(*sum_norm_) : std::nullopt};
    instance.values.resize(family_.size());
    for (std::size_t i = 0; i < family_.size(); ++i) instance.values[i] = csv_.text(family_[i]);
    return true;
  }

 private:
  static std::vector<ColumnNames> required_columns() {
    static const std::vector<std::string> keys = [] {
      std::vector<std::string> made(shared_columns().size());
      std::transform(shared_columns().begin(), shared_columns().end(), made.begin(), column_key);
      return made;
    }();
    std::vector<ColumnNames> required;
    required.reserve(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i)
      required.push_back({shared_columns()[i], keys[i]});
    return required;
  }

  [[nodiscard]] std::string_view text(std::size_t which) const { return csv_.text(shared_[which]); }

  [[nodiscard]] std::int64_t count(std::size_t which) const {
    const auto value = csv_.integer(shared_[which]);
    if (!value || *value < 0) fail(which, "is not a count");
    return *value;
  }

  [[nodiscard]] std::optional<double> real(std::size_t which, bool needed) const {
    const auto value = csv_.real(shared_[which]);
    if (needed && !value) fail(which, "is empty, although the status is ok");
    return value;
  }

  /// Spreadsheets translate these two words.
  [[nodiscard]] bool truth(std::size_t which) const {
    const std::string word = lower_case(text(which));
    for (const std::string_view yes :
         {"true", "1", "yes", "wahr", "vrai", "vero", "verdadero", "verdadeiro", "waar"}) {
      if (word == yes) return true;
    }
    for (const std::string_view no : {"false", "0", "no", "falsch", "faux", "falso", "onwaar"}) {
      if (word == no) return false;
    }
    fail(which, "is neither true nor false");
  }

  [[noreturn]] void fail(std::size_t which, std::string_view cause) const {
    csv_.lines().fail(
        fmt::format("{}: {} {}", shared_columns()[which], in_quotes(text(which)), cause));
  }

  CsvReader csv_;
  std::vector<std::size_t> shared_;  ///< where each shared column stands in this file
  std::optional<std::size_t> sum_norm_;
  std::vector<std::size_t> family_;
};

}  // namespace

const Columns<Measurement>& measurement_columns() {
  static const Columns<Measurement> columns = {
      {"status", [](const Measurement& m) { return to_string(m.status); }},
      {"n", &Measurement::n},
      {"nnz", &Measurement::nnz},
      {"sparsity", &Measurement::sparsity},
      {"hermitian", &Measurement::hermitian},
      {"norm", &Measurement::norm},
      {"kappa", &Measurement::kappa},
      {"max_norm", &Measurement::max_norm},
      {"x_norm", &Measurement::x_norm}};
  return columns;
}

std::vector<std::string> instance_columns(const std::vector<std::string>& family_columns,
                                          bool with_sum_norm) {
  std::vector<std::string> columns = {"id"};
  for (const auto& shared : measurement_columns()) columns.push_back(shared.name);
  columns.insert(columns.end(), family_columns.begin(), family_columns.end());
  if (with_sum_norm) columns.emplace_back(sum_norm_column);
  return columns;
}

bool is_shared_column(std::string_view heading) {
  return std::any_of(shared_columns().begin(), shared_columns().end(), [&](std::string_view name) {
    return column_key(name) == column_key(heading);
  });
}

std::vector<Cell> instance_cells(const Instance& instance, bool with_sum_norm) {
  std::vector<Cell> cells;
  cells.reserve(column::count + instance.values.size() + 1);
  cells.emplace_back(instance.id);
  for (const auto& shared : measurement_columns())
    cells.push_back(shared.value(instance.measurement));
  cells.insert(cells.end(), instance.values.begin(), instance.values.end());
  if (with_sum_norm) cells.push_back(cell_of(instance.measurement.sum_norm));
  return cells;
}

std::optional<Status> parse_status(std::string_view word) {
  const std::string lower = lower_case(word);
  for (const Status status :
       {Status::ok, Status::singular, Status::zero_rhs, Status::not_converged}) {
    if (lower == to_string(status)) return status;
  }
  return {};
}

std::vector<std::string> read_family_columns(const fs::path& table, bool with_sum_norm) {
  return InstanceReader(table, with_sum_norm).family_columns();
}

void read_instances(const fs::path& table, std::optional<std::int64_t> expected_rows,
                    const std::function<void(const Instance&)>& visit, bool with_sum_norm) {
  InstanceReader reader(table, with_sum_norm);
  std::int64_t rows = 0;
  for (Instance instance; reader.read(instance); ++rows) visit(instance);
  if (expected_rows && rows != *expected_rows) {
    throw Error(fmt::format(
        "{}: has {} rows, but dataset.yaml records {}. To use a table edited on purpose, pass "
        "the file rather than its folder.",
        table.string(), format_count(rows), format_count(*expected_rows)));
  }
}

Dataset open_dataset(const fs::path& name_or_folder) {
  const fs::path folder = find_dataset(name_or_folder);
  const Manifest manifest = read_finished_manifest(folder);
  if (manifest.shard && manifest.shard->count > 1) {
    throw Error(fmt::format("{}: is only shard {} of a dataset; join them with 'qlsbench merge'",
                            folder.string(), to_string(*manifest.shard)));
  }
  return {
      .folder = folder,
      .name = (fs::absolute(folder) / "").lexically_normal().parent_path().filename(),
      .family = manifest.family,
      .version = manifest.version,
      .settings = block_text(manifest.settings),
      .family_columns = read_family_columns(folder / instance_table_file, manifest.has_sum_norm),
      .rows = manifest.instances.value_or(0)};
}

void for_each_instance(const Dataset& dataset, const std::function<void(const Instance&)>& visit) {
  const Manifest manifest = read_finished_manifest(dataset.folder);
  read_instances(dataset.folder / instance_table_file, manifest.instances, visit,
                 manifest.has_sum_norm);
}

}  // namespace qlsbench
