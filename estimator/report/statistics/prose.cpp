#include "report/statistics/prose.hpp"

#include <fmt/format.h>

#include "estimate/comparison.hpp"
#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

constexpr char verbatim_edge = '\x1f';  // `printable` leaves none in a user's text

}  // namespace

std::string verbatim(std::string_view text) {
  return verbatim_edge + printable(text) + verbatim_edge;
}

std::string converted(std::string_view prose, TextConversion ours, TextConversion theirs) {
  std::string text;
  for (bool is_ours = true; !prose.empty(); is_ours = !is_ours) {
    const std::string_view part = prose.substr(0, prose.find(verbatim_edge));
    text += is_ours ? ours(part) : theirs(part);
    prose.remove_prefix(std::min(part.size() + 1, prose.size()));
  }
  return text;
}

std::string plain_text(std::string_view prose) {
  std::string text(prose);
  std::erase(text, verbatim_edge);
  return text;
}

SolverGroup group_of(const Solver& solver) {
  if (solver.cost == nullptr) return SolverGroup::users;
  return solver.from_paper ? SolverGroup::paper : SolverGroup::newer;
}

std::string_view group_name(SolverGroup group) {
  if (group == SolverGroup::paper) return "Lefterovici et al.";
  return group == SolverGroup::newer ? "newer" : "user-supplied";
}

std::string prose_name(const Solver& solver) {
  return group_of(solver) == SolverGroup::users ? verbatim(solver.name) : marked_name(solver);
}

std::string short_name(const Solver& solver) {
  constexpr std::size_t longest = 20;
  constexpr std::size_t ending = 8;  // variants of a solver tend to differ there
  if (width_of(solver.name) <= longest) return prose_name(solver);
  std::size_t start = solver.name.size();
  while (width_of(solver.name.substr(start)) < ending) --start;
  return verbatim(shortened(solver.name, longest - ending).append(solver.name.substr(start))) +
         std::string(words_for(solver).mark);
}

std::string encoding_note(const Encoding& encoding) {
  using Kind = Encoding::Kind;
  std::string_view alpha = encoding.name;
  if (encoding.kind == Kind::paper) alpha = "d, as in Lefterovici et al.";
  if (encoding.kind == Kind::sparse) alpha = "d · max_norm";
  if (encoding.kind == Kind::weighted) alpha = "sum_norm";
  if (encoding.kind == Kind::ideal) alpha = "1";
  // Verbatim, or gnuplot would take an underscore for a subscript.
  return verbatim(fmt::format("Encoding: {} (α = {}{})",
                              encoding.kind == Kind::own ? "custom" : encoding.name, alpha,
                              encoding.needs_stronger_oracle() ? ", a stronger oracle" : ""));
}

}  // namespace qlsbench
