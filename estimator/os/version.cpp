#include "qlsbench/version.hpp"

namespace qlsbench {

std::string_view version() {
  return QLSBENCH_VERSION;
}

}  // namespace qlsbench
