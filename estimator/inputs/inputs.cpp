#include "inputs/inputs.hpp"

#include <fmt/format.h>

#include "dataset/manifest.hpp"
#include "transform/transform.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

void Inputs::refuse_matrix_options(const fs::path& input, std::string_view what) const {
  const auto refuse = [&](bool is_set, std::string_view flag, std::string_view advice) {
    if (!is_set) return;
    throw Error(fmt::format("{}: {} goes only with matrices, and this is {}{}", input.string(),
                            flag, what, is_dataset(input) ? advice : ""));
  };
  constexpr std::string_view import = "; 'qlsbench import' measures a dataset anew with that flag";
  refuse(rhs.has_value(), "--rhs", "");
  refuse(measuring.drop.has_value(), "--drop", import);
  refuse(measuring.scale_rows, "--scale", import);
  refuse(measuring.cutoff.has_value(), "--pseudo-inverse", import);
}

void Inputs::refuse_as_output(const std::vector<fs::path>& files) const {
  for (const fs::path& file : files) {
    if (std::error_code missing; output && fs::equivalent(file, *output, missing)) {
      throw Error(output->string() +
                  ": the output would overwrite one of the inputs; choose another --output");
    }
  }
}

bool is_dataset(const fs::path& folder) {
  std::error_code unreadable;  // opening it gives the message
  return fs::exists(folder / manifest_file, unreadable);
}

std::vector<SystemFiles> find_user_systems(const fs::path& file_or_folder, const Inputs& inputs,
                                           const Warn& warn) {
  ReadOptions reading = inputs.reading;
  reading.rectangular = inputs.measuring.cutoff.has_value();
  std::vector<SystemFiles> systems = find_systems(file_or_folder, inputs.rhs, reading, warn);
  if (!systems.empty()) return systems;
  refuse_folder_of_datasets(file_or_folder);
  throw Error(file_or_folder.string() +
              ": the folder holds no matrix; a table or triplets as text are read only when named");
}

void MeasuredSystem::measure(const std::string& name, const MeasureOptions& options,
                             const Warn& warn) try {
  findings = measure_adjusted(loaded.system, loaded.further_rhs, options,
                              [&](const std::string& message) { warn(name + ": " + message); });
} catch (const Error& error) {
  throw Error(name + ": " + error.what());
}

std::string MeasuredSystem::id_suffix(std::size_t side) const {
  return findings.size() > 1 ? fmt::format("-b{}", side + 1) : "";
}

const System& MeasuredSystem::with_rhs(std::size_t side) {
  if (side == 0) return loaded.system;
  const Eigen::VectorXcd& rhs = loaded.further_rhs[side - 1];
  if (auto* real = std::get_if<RealSystem>(&loaded.system)) {
    real->rhs = rhs.real();
  } else {
    std::get<ComplexSystem>(loaded.system).rhs = rhs;
  }
  return loaded.system;
}

MeasuredSystem measure_files(const SystemFiles& files, const MeasureOptions& options,
                             const Warn& warn, const GivenSystem& given) {
  MeasuredSystem measured{given ? given() : load_system(files, warn)};
  measured.measure(files.matrix.string(), options, warn);
  return measured;
}

void append_least_squares(std::vector<Cell>& cells, const std::optional<LeastSquares>& found) {
  cells.push_back(found ? Cell(found->rows) : Cell());
  cells.push_back(found && found->rank ? Cell(*found->rank) : Cell());
  cells.push_back(found ? cell_of(found->residual) : Cell());
}

}  // namespace qlsbench
