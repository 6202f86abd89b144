#include "random/instance.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dataset/sha256.hpp"
#include "random/largest_entry.hpp"
#include "random/spectrum.hpp"
#include "text/numbers.hpp"

namespace qlsbench::random {

std::string Identity::id() const {
  return fmt::format("n{}-d{}-k{}-s{}-r{}", size, sparsity, format_real(kappa), seed, repeat);
}

Key Identity::key() const {
  const auto hash = sha256_words("random/" + id());
  return {hash[0], hash[1]};
}

std::int64_t Identity::largest_block() const {
  return kappa == 1 ? 1 : std::min(sparsity, size);
}

Measurement parameters_of(const Identity& identity) {
  const Key key = identity.key();
  const BlockLayout layout(key, identity.size, identity.largest_block());
  Spectrum spectrum(key, identity.size, identity.kappa);
  const double max_norm = largest_entry(key, layout, spectrum);
  const WeightSums sums = spectrum.sums();
  return {.status = Status::ok,
          .n = identity.size,
          .nnz = layout.entries(),
          .sparsity = identity.largest_block(),
          .hermitian = true,
          .norm = 1,
          .kappa = identity.kappa,
          .max_norm = max_norm,
          .x_norm = std::clamp(std::sqrt(sums.of_solution / sums.of_rhs), 1.0, identity.kappa)};
}

}  // namespace qlsbench::random
