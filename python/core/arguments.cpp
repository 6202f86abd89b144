#include "core/arguments.hpp"

#include <memory>

#include "core/arrays.hpp"
#include "text/words.hpp"

namespace qlsbench::python {
namespace {

namespace nb = nanobind;

/// `given` maps a keyword's flag to its values, as bytes.
Arguments to_arguments(const nb::dict& given) {
  const std::vector<Option> of_systems = system_options();
  Arguments arguments;
  for (const auto& [flag, values] : given) {
    const auto name = nb::cast<std::string>(flag);
    const auto found = std::ranges::find(of_systems, name, &Option::name);
    const Option* option = found == of_systems.end() ? find_option(name) : &*found;
    if (option == nullptr) throw std::logic_error("no option is called " + name);
    std::vector<std::string> texts;
    for (const nb::handle value : values)
      texts.emplace_back(nb::borrow<nb::bytes>(value).c_str(), nb::len(value));
    if (texts.size() != 1 && !option->many)
      throw Error(spelled(name.substr(2)) + " takes one value");
    if (option->is_switch() && texts[0] == "False") continue;
    if (option->is_switch() && texts[0] != "True")
      throw Error("expected " + spelled(name.substr(2)) + " or False, not " + in_quotes(texts[0]));
    arguments.set(*option, texts);
  }
  return arguments;
}

/// The system can be loaded once, which takes its arrays without a copy.
InputSystem held_system(nb::handle triplets) {
  // NOLINTNEXTLINE(modernize-make-shared): Eigen's sparse matrices are copied when moved
  const std::shared_ptr<LoadedSystem> held(new LoadedSystem(to_system(triplets)));
  const auto load = [held](const Reporter& /*reporter*/) {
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
  return {"A", "A", load};
}

}  // namespace

Inputs to_inputs(nb::handle inputs) {
  Inputs result{.paths = nb::cast<std::vector<std::filesystem::path>>(inputs.attr("paths")),
                .options = to_arguments(nb::cast<nb::dict>(inputs.attr("options"))),
                .table = nb::cast<std::optional<std::string>>(inputs.attr("table")),
                .where = nb::cast<std::vector<std::vector<std::string>>>(inputs.attr("where"))};
  if (const nb::object triplets = inputs.attr("triplets"); !triplets.is_none())
    result.system = held_system(triplets);
  return result;
}

}  // namespace qlsbench::python
