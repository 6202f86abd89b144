#include "core/options.hpp"

#include <memory>

#include "core/arrays.hpp"

namespace qlsbench::python {

Inputs to_inputs(nanobind::handle inputs) {
  using Number = std::optional<double>;
  using Word = std::optional<std::string>;
  Inputs result{.paths = member<std::vector<std::filesystem::path>>(inputs, "paths"),
                .rhs = member<std::optional<std::filesystem::path>>(inputs, "rhs"),
                .reading = {.symmetry = member<Word>(inputs, "symmetry").value_or(""),
                            .format = member<Word>(inputs, "input_format").value_or("")},
                .measuring = measure_options(
                    member<Number>(inputs, "drop"), member<Word>(inputs, "scale"),
                    member<bool>(inputs, "pseudo_inverse"), member<Number>(inputs, "cutoff"))};
  check_read_options(result.reading);
  if (const nanobind::object triplets = inputs.attr("triplets"); !triplets.is_none()) {
    // NOLINTNEXTLINE(modernize-make-shared): Eigen's sparse matrices are copied when moved
    const std::shared_ptr<LoadedSystem> held(new LoadedSystem(to_system(triplets)));
    result.given = [held] {
      LoadedSystem loaded{{}, held->rhs_name, std::move(held->further_rhs)};
      std::visit(
          [&]<class Typed>(Typed& system) {
            auto& taken = loaded.system.emplace<Typed>();
            taken.matrix.swap(system.matrix);
            taken.rhs.swap(system.rhs);
          },
          held->system);
      return loaded;
    };
  }
  return result;
}

}  // namespace qlsbench::python
