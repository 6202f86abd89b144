#include "estimate/measure_inputs.hpp"

#include "dataset/ids.hpp"
#include "dataset/user_systems.hpp"

namespace qlsbench {

MeasuredInputs measure_inputs(const Inputs& inputs, const Reporter& reporter) {
  MeasuredInputs result;
  std::vector<SystemFiles> systems;
  for (const std::filesystem::path& input : inputs.paths) {
    result.batch.attempt(reporter, [&] {
      const auto found = find_user_systems(input, inputs.rhs, reporter.warning);
      systems.insert(systems.end(), found.begin(), found.end());
    });
  }
  for (const SystemFiles& files : systems) {
    refuse_input_as_output({files.matrix, files.rhs.value_or("")}, inputs.output);
  }
  IdMaker ids;
  for (std::size_t i = 0; i < systems.size(); ++i) {
    reporter.progress(static_cast<double>(i) / static_cast<double>(systems.size()));
    result.batch.attempt(reporter, [&] {
      const auto [loaded, measurement] = measure_files(systems[i], reporter.warning);
      result.instances.push_back({ids.make(systems[i].name), measurement, {loaded.rhs_name}});
      ++result.batch.succeeded;
    });
  }
  return result;
}

}  // namespace qlsbench
