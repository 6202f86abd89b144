#include "core/arguments.hpp"
#include "core/job.hpp"
#include "qlsbench/version.hpp"

namespace nb = nanobind;

namespace {

void raise_as_error(const std::exception& error) {
  const nb::object make = nb::module_::import_("qlsbench._messages").attr("error");
  const nb::object raised = make(nb::bytes(error.what()));
  PyErr_SetObject(raised.type().ptr(), raised.ptr());
}

void translate(const std::exception_ptr& thrown, void* /*payload*/) try {
  std::rethrow_exception(thrown);
} catch (const qlsbench::Error& error) {
  raise_as_error(error);
} catch (const std::filesystem::filesystem_error& error) {
  raise_as_error(error);
}

}  // namespace

NB_MODULE(_core, module) {  // NOLINT
  qlsbench::spell_options_for_python();
  nb::register_exception_translator(translate);
  module.attr("version") = std::string(qlsbench::version());
  qlsbench::python::bind_costs(module);
  qlsbench::python::bind_systems(module);
  nb::module_::import_("atexit").attr("register")(
      nb::cpp_function(qlsbench::python::wait_for_stopped_jobs));
}
