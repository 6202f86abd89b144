#include "dataset/user_systems.hpp"

#include "dataset/manifest.hpp"
#include "qlsbench/measure.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

std::vector<SystemFiles> find_user_systems(const fs::path& file_or_folder,
                                           const std::optional<fs::path>& rhs, const Warn& warn) {
  std::vector<SystemFiles> systems = find_systems(file_or_folder, rhs, {}, warn);
  if (!systems.empty()) return systems;
  refuse_folder_of_datasets(file_or_folder);
  throw Error(file_or_folder.string() + ": the folder holds no matrix (.mtx or .tar.gz)");
}

MeasuredSystem measure_files(const SystemFiles& files, const Warn& warn) {
  MeasuredSystem measured{load_system(files, warn), {}};
  try {
    measured.measurement = measure(measured.loaded.system);
  } catch (const Error& error) {
    throw Error(files.matrix.string() + ": " + error.what());
  }
  return measured;
}

void refuse_input_as_output(const std::vector<fs::path>& inputs,
                            const std::optional<fs::path>& output) {
  for (const fs::path& file : inputs) {
    if (std::error_code missing; output && fs::equivalent(file, *output, missing)) {
      throw Error(output->string() +
                  ": the output would overwrite one of the inputs; choose another --output");
    }
  }
}

}  // namespace qlsbench
