// How rows become series.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "dataset/instance_table.hpp"
#include "estimate/compiled.hpp"
#include "estimate/scaling.hpp"
#include "text/csv_reader.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/table_writer.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

using ColumnValues = std::map<std::string, std::string>;

/// A counted row that has no series yet.
struct Sample {
  ColumnValues values;  ///< of the dataset and the family, without the column of --along
  std::string along;    ///< the value in that column
  std::string encoding = {};
  SeriesPoint point = {};
};

Sample sample_of(const SystemRow& row, const std::optional<std::string>& along) {
  Sample sample = {row.family_values(), {}};
  // A dataset's rows that are measured anew repeat its name as their file.
  std::erase_if(sample.values, [&](const auto& cell) {
    return cell.first == "file" && cell.second == row.dataset;
  });
  if (!row.dataset.empty()) sample.values["dataset"] = row.dataset;
  if (!along) return sample;

  ColumnValues all = sample.values;
  all.emplace("id", row.id);
  for (const auto& column : measurement_columns())
    all.emplace(column.name, text_of(column.value(row.measurement)));
  auto found = all.find(*along);
  if (found == all.end()) {
    found = std::ranges::find(all, column_key(*along),
                              [](const auto& cell) { return column_key(cell.first); });
  }
  if (found == all.end()) {
    std::vector<std::string> names;
    for (const auto& [name, value] : all) names.push_back(printable(name));
    throw Error(fmt::format("{}{}: {}", row.dataset.empty() ? "" : printable(row.dataset) + ": ",
                            spelled("along"), unknown_word("column", *along, names)));
  }
  sample.along = found->second;
  sample.values.erase(found->first);
  return sample;
}

SeriesPoint point_of_row(const SystemRow& row) {
  const Measurement& measured = row.measurement;
  return {row.id, static_cast<double>(measured.n), static_cast<double>(measured.nnz),
          static_cast<double>(measured.sparsity)};
}

SeriesPoint compiled_point(const SystemRow& row, const CountRequest& request) {
  CompiledRow compiled = compile_row(row, request.solvers, only_epsilon(request), request.options);
  compiled.compilation.plan.reset();  // it is as large as the matrix
  const Parameters parameters = checked(row.measurement.parameters());
  const BlockEncoding encoding = {compiled.compilation.circuit.alpha, 1};
  SeriesPoint point = point_of_row(row);
  point.problem = {parameters.kappa, parameters.x_norm, encoding, encoding};
  point.solver = compiled.best()->solver;
  point.count = compiled.best()->toffolis.queries;
  point.compilation = compiled.compilation;
  if (!request.options.has("--classical-time")) {
    point.solve_seconds =
        row.least_squares ? row.least_squares->seconds : seconds_to_solve(row.system());
  }
  return point;
}

SeriesPoint counted_point(const SystemRow& row, const CountRequest& request,
                          const RowCosts& costs) {
  const std::size_t best = cheapest(request.solvers, costs.of_solver).value();
  SeriesPoint point = point_of_row(row);
  point.problem =
      encode(checked(row.measurement.parameters()), *costs.encoding, row.measurement.sum_norm);
  point.solver = request.solvers[best];
  point.count = costs.of_solver[best].queries;
  return point;
}

std::vector<Sample> read_samples(InputStream& stream, const CountRequest& request,
                                 const Reporter& reporter) {
  std::vector<Sample> samples;
  std::map<Status, std::pair<std::int64_t, std::string>> not_ok;  // how many, and the first's id
  const auto along = request.options.text("--along");
  stream.for_each_row([&](const SystemRow& row) {
    if (row.measurement.status != Status::ok) {
      ++not_ok.try_emplace(row.measurement.status, 0, row.id).first->second.first;
      return;
    }
    const std::string place =
        (row.dataset.empty() ? "" : printable(row.dataset) + ": ") + in_quotes(row.id) + ": ";
    if (row.measurement.n < 1 || row.measurement.nnz < 1)
      throw Error(place + "scaling needs the columns n and nnz, with positive whole numbers");
    const Sample sample = sample_of(row, along);
    const auto add = [&](const std::string& encoding, SeriesPoint point) {
      samples.push_back({sample.values, sample.along, encoding, std::move(point)});
      ++stream.batch.succeeded;
    };
    if (!request.in_toffolis) {
      return count_row(
          row, request,
          [&](const SystemRow& /*row*/, const RowCosts& costs) {
            add(costs.encoding->name, counted_point(row, request, costs));
          },
          [&](const std::string& why, const Encoding& /*encoding*/) { stream.reject(why); });
    }
    try {
      add("", compiled_point(row, request));
    } catch (const Error& error) {
      stream.reject(place + error.what());
    }
  });
  for (const auto& [status, rows] : not_ok) {
    reporter.warning(fmt::format("left out {} with the status {}, {}{}",
                                 count_of(rows.first, "row"), to_string(status),
                                 rows.first > 1 ? "such as " : "", in_quotes(rows.second)));
  }
  if (samples.empty()) throw Error("no system could be counted, so there is nothing to fit");
  return samples;
}

/// The columns with a value that occurs at several values of --along. Any other column, such as a
/// mesh width or a file's name, changes with the size and would put each row in a series of its
/// own.
std::set<std::string> series_columns(const std::vector<Sample>& samples) {
  std::set<std::string> columns;
  std::map<std::pair<std::string, std::string>, std::string> first_along;
  for (const Sample& sample : samples) {
    for (const auto& cell : sample.values) {
      if (first_along.try_emplace(cell, sample.along).first->second != sample.along)
        columns.insert(cell.first);
    }
  }
  return columns;
}

/// The columns in which some of the `rows` differ.
std::set<std::string> differing_columns(const std::vector<const ColumnValues*>& rows) {
  ColumnValues differing;
  for (const ColumnValues* row : rows)
    std::ranges::set_symmetric_difference(*row, *rows[0],
                                          std::inserter(differing, differing.end()));
  std::set<std::string> columns;
  for (const auto& [name, value] : differing) columns.insert(name);
  return columns;
}

std::string series_name(const Series& series, const std::set<std::string>& columns,
                        bool with_encoding) {
  std::vector<std::string> parts;
  for (const auto& [name, value] : series.values) {
    if (columns.contains(name)) parts.push_back(printable(fmt::format("{}={}", name, value)));
  }
  if (with_encoding) parts.push_back("encoding=" + series.encoding);
  return parts.empty() ? "all systems" : fmt::format("{}", fmt::join(parts, ", "));
}

/// Names the first two rows of one size, and what would tell them apart.
std::optional<std::string> repeated_size(const std::vector<const Sample*>& rows) {
  const auto pair = std::ranges::adjacent_find(rows, {}, [](auto* row) { return row->point.n; });
  if (pair == rows.end()) return {};
  const auto columns = differing_columns({&pair[0]->values, &pair[1]->values});
  return fmt::format(
      "the size n = {} is repeated, in {} and {}{}; a series needs one row for each size, so "
      "choose rows with {} or split them with {}",
      format_count(static_cast<std::int64_t>(pair[0]->point.n)), in_quotes(pair[0]->point.id),
      in_quotes(pair[1]->point.id),
      columns.empty() ? ""
                      : printable(fmt::format(", which differ in {}", fmt::join(columns, ", "))),
      spelled("where"), spelled("along"));
}

}  // namespace

std::vector<Series> read_series(InputStream& stream, const CountRequest& request,
                                const Reporter& reporter) {
  const std::vector<Sample> samples = read_samples(stream, request, reporter);
  const auto along = request.options.text("--along");
  const std::set<std::string> columns = series_columns(samples);

  std::vector<Series> all;  // in the order in which they first appear
  std::vector<std::vector<const Sample*>> rows_of;
  std::map<std::pair<ColumnValues, std::string>, std::size_t> places;
  bool along_changes_n = false;
  for (const Sample& sample : samples) {
    ColumnValues values = sample.values;
    std::erase_if(values, [&](const auto& cell) { return !columns.contains(cell.first); });
    const auto [place, is_new] = places.try_emplace({values, sample.encoding}, all.size());
    if (is_new) {
      all.push_back({"", values, sample.encoding});
      rows_of.emplace_back();
    }
    std::vector<const Sample*>& rows = rows_of[place->second];
    rows.push_back(&sample);
    along_changes_n |= sample.along != rows[0]->along && sample.point.n != rows[0]->point.n;
  }

  std::vector<const ColumnValues*> keys;
  keys.reserve(all.size());
  for (const Series& series : all) keys.push_back(&series.values);
  const std::set<std::string> naming = differing_columns(keys);
  const std::string split_by = printable(fmt::format("{}", fmt::join(naming, ", ")));
  if (along && !along_changes_n) {
    throw Error(
        fmt::format("{}: the column {} does not change n{}; name the column that sets the size",
                    spelled("along"), in_quotes(*along),
                    naming.empty() ? "" : " among rows that agree in " + split_by));
  }

  std::int64_t with_repeats = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    all[i].name = series_name(all[i], naming, request.encodings.size() > 1);
    std::ranges::stable_sort(rows_of[i], {}, [](const Sample* row) { return row->point.n; });
    for (const Sample* row : rows_of[i]) all[i].points.push_back(row->point);
    const auto repeat = repeated_size(rows_of[i]);
    // Later series mostly repeat their sizes for the same reason.
    if (repeat && ++with_repeats <= 3)
      reporter.warning((all.size() > 1 ? all[i].name + ": " : "") + *repeat);
  }
  return all;
}

}  // namespace qlsbench
