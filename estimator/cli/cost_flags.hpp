#pragma once

#include <vector>

#include "solvers/encoding.hpp"
#include "terminal/command.hpp"

// The flags of the commands that count queries. Reading one throws `Error` naming it.
namespace qlsbench {

Flag epsilon_flag();
Flag solvers_flag();
Flag encoding_flag();

/// In the order given, once each.
std::vector<double> chosen_epsilons(const Arguments& arguments);
SolverList chosen_solvers(const Arguments& arguments);
EncodingList chosen_encodings(const Arguments& arguments);

}  // namespace qlsbench
