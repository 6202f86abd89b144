#include "qlsbench/measure.hpp"

#include <filesystem>
#include <string>
#include <vector>

#include "cli/commands.hpp"
#include "dataset/instance_table.hpp"
#include "matrix_market/system_files.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

struct MeasuredSystem {
  Instance instance;
  std::string rhs_name;
};

}  // namespace
}  // namespace qlsbench
