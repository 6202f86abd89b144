#include <nanobind/stl/map.h>

#include <algorithm>

#include "core/arguments.hpp"
#include "core/arrays.hpp"
#include "core/frame.hpp"
#include "core/job.hpp"
#include "dataset/instance_files.hpp"
#include "dataset/instance_table.hpp"
#include "dataset/published.hpp"
#include "inputs/import.hpp"
#include "text/csv_reader.hpp"
#include "text/words.hpp"

namespace qlsbench::python {
namespace {

namespace fs = std::filesystem;
namespace nb = nanobind;

nb::tuple read_one(nb::handle given) {
  return from_system(*run([inputs = to_inputs(given)](const Reporter& reporter) {
    return InputStream(inputs, Need::systems, reporter).only_system().load(reporter);
  }));
}

/// (folder, family, settings, own columns, table), with only the rows that meet the comparisons.
nb::tuple read_dataset(const fs::path& name_or_folder, const std::vector<std::string>& where) {
  const Dataset dataset = open_dataset(name_or_folder);
  const nb::list table = frame_of([=](TableSink& sink, const Reporter& reporter) {
    // A family's own column of that name stays.
    const auto& own = dataset.family_columns;
    const bool with_sum_norm = std::count(own.begin(), own.end(), sum_norm_column) == 0;
    sink.begin(instance_columns(own, with_sum_norm));
    InputStream stream({.paths = {dataset.folder}, .where = {where}}, Need::systems, reporter);
    stream.for_each_chosen(stream.sources().at(0), [&](const Instance& row) {
      sink.add_row(instance_cells(row, with_sum_norm));
    });
    stream.finish();
  });
  return nb::make_tuple(dataset.folder, dataset.family, dataset.settings, dataset.family_columns,
                        table);
}

/// `given` is a `_datasets.Dataset`, and `row` has the shared columns of its row `id`.
nb::tuple read_row(nb::handle given, const std::string& id, const nb::dict& row, bool standard) {
  const Dataset dataset = {.folder = nb::cast<fs::path>(given.attr("path")),
                           .name = {},
                           .family = nb::cast<std::string>(given.attr("family")),
                           .version = {},
                           .settings = nb::cast<std::string>(given.attr("_settings")),
                           .family_columns = {}};
  const auto inputs = nb::cast<std::optional<fs::path>>(given.attr("_inputs")).value_or("");
  const auto whole = [&](const char* name) { return nb::cast<std::int64_t>(row[name]); };
  const auto real = [&](const char* name) { return nb::cast<std::optional<double>>(row[name]); };
  const Instance instance = {
      id,
      {parse_status(nb::cast<std::string>(row["status"])).value(), whole("n"), whole("nnz"),
       whole("sparsity"), nb::cast<bool>(row["hermitian"]), real("norm"), real("kappa"),
       real("max_norm"), real("x_norm")}};
  return from_system(*run([=](const Reporter& /*reporter*/) {
    if (!standard) return LoadedSystem{load_instance(dataset, instance, inputs), {}};
    return LoadedSystem{
        standard_form(load_instance(dataset, instance, inputs), instance.measurement, id), {}};
  }));
}

/// Shared with the job that adds to it, which may outlive an interrupted call.
class Writer {
 public:
  Writer(const fs::path& folder, std::vector<std::string> columns, nb::handle options, bool force,
         const std::string& family) {
    for (const std::string& column : columns) {
      const std::string key = column_key(column);
      if (key.empty() || is_shared_column(column) || key == "rhs" ||
          key == column_key(sum_norm_column)) {
        throw Error(in_quotes(column) +
                    " cannot be a further column; qlsbench writes one of that name");
      }
    }
    // Nothing records which systems an earlier call was given, so its work is never taken over.
    if (is_dataset(folder) && !force)
      throw Error(folder.string() + ": holds a dataset; replace it with force=True");
    columns.insert(columns.begin(), "rhs");
    importer_ =
        std::make_shared<Importer>(folder, std::vector<Yaml>(), columns,
                                   measure_options(to_inputs(options).options), force, family);
  }

  void add(const std::string& id, nb::handle given,
           const std::map<std::string, std::string>& values) {
    const InputSystem system{id, printable(id), to_inputs(given).system.value().load, values};
    run_job([importer = importer_, system](const Reporter& reporter) {
      importer->add(system, reporter);
    });
  }

  void finish() {
    run_job([importer = importer_](const Reporter& /*reporter*/) { importer->finish(); });
  }

  /// Gives up the folder's lock.
  void close() { importer_.reset(); }

 private:
  std::shared_ptr<Importer> importer_;
};

}  // namespace

void bind_systems(nb::module_& module) {
  module.def("read_system", read_one);
  module.def("read_dataset", read_dataset);
  module.def("set_data_folder", set_data_folder);
  module.def("read_row", read_row);
  nb::class_<Writer>(module, "Writer")
      .def(nb::init<const fs::path&, std::vector<std::string>, nb::handle, bool,
                    const std::string&>())
      .def("add", &Writer::add)
      .def("finish", &Writer::finish)
      .def("close", &Writer::close);
}

}  // namespace qlsbench::python
