#include "dataset/instance_files.hpp"
#include "inputs/import.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

Batch export_systems(const Inputs& inputs, const std::function<void(const fs::path&)>& written,
                     const Reporter& reporter) {
  const Arguments& options = inputs.options;
  InputStream stream(inputs, Need::systems, reporter);
  IdMaker ids;
  for (const Source& source : stream.sources()) {
    const bool is_dataset = source.kind == Source::Kind::dataset;
    const bool is_one =
        !options.has("--where") &&
        (is_dataset ? options.all("--id").size() == 1 : !fs::is_directory(inputs.paths[0]));
    const auto write = [&](const SystemRow& row) {
      fs::path folder = options.path("--output").value();
      // A further right-hand side has a longer id than its system.
      if (!is_one || (!is_dataset && row.id != source.files.name)) folder /= ids.make(row.id);
      for (const char* name : {"A.mtx", "b.mtx"}) {
        if (fs::exists(folder / name) && !options.has("--force"))
          throw Error((folder / name).string() + ": exists; choose another folder, or use " +
                      spelled("force"));
      }
      if (options.has("--standard-form")) {
        write_system(standard_form(row.system(), row.measurement, row.id), folder);
      } else if (is_dataset && stream.measuring().transforms.empty()) {
        export_instance(source.dataset, {row.id, row.measurement}, folder,
                        options.path("--inputs").value_or(""));
      } else {
        write_system(row.system(), folder);
      }
      written(folder);
      ++stream.batch.succeeded;
    };
    stream.for_each_row(source, [&](const SystemRow& row) {
      try {
        write(row);
      } catch (const Error& error) {
        stream.reject(error.what());
      }
    });
  }
  stream.finish();
  return stream.batch;
}

}  // namespace qlsbench
