#include <nanobind/stl/map.h>

#include <algorithm>

#include "core/arguments.hpp"
#include "core/arrays.hpp"
#include "core/frame.hpp"
#include "core/job.hpp"
#include "dataset/instance_files.hpp"
#include "dataset/instance_table.hpp"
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

nb::tuple read_dataset(const fs::path& folder) {
  const Dataset dataset = open_dataset(folder);
  const nb::list table = frame_of([dataset](TableSink& sink, const Reporter& reporter) {
    // A family's own column of that name stays.
    const auto& own = dataset.family_columns;
    const bool with_sum_norm = std::count(own.begin(), own.end(), sum_norm_column) == 0;
    sink.begin(instance_columns(own, with_sum_norm));
    for_each_instance(dataset, [&](const Instance& row) {
      reporter.progress(0);
      sink.add_row(instance_cells(row, with_sum_norm));
    });
  });
  return nb::make_tuple(dataset.family, dataset.family_columns, table);
}

nb::tuple read_row(const fs::path& folder, const std::string& id) {
  return from_system(*run([=](const Reporter& /*reporter*/) {
    return LoadedSystem{load_instance(open_dataset(folder), find_instance(folder, id)), {}};
  }));
}

/// Shared with the job that adds to it, which may outlive an interrupted call.
class Writer {
 public:
  Writer(const fs::path& folder, std::vector<std::string> columns, nb::handle options, bool force) {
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
    importer_ = std::make_shared<Importer>(folder, std::vector<Yaml>(), columns,
                                           measure_options(to_inputs(options).options), force);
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
  module.def("read_row", read_row);
  nb::class_<Writer>(module, "Writer")
      .def(nb::init<const fs::path&, std::vector<std::string>, nb::handle, bool>())
      .def("add", &Writer::add)
      .def("finish", &Writer::finish)
      .def("close", &Writer::close);
}

}  // namespace qlsbench::python
