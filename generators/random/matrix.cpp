#include "random/matrix.hpp"

#include <algorithm>
#include <armadillo>
#include <mutex>
#include <numbers>
#include <numeric>

#include "formats/matrix_market/writer.hpp"
#include "qlsbench/error.hpp"
#include "random/largest_entry.hpp"
#include "random/spectrum.hpp"

// Null unless the system's BLAS is OpenBLAS.
extern "C" [[gnu::weak]] void openblas_set_num_threads(int count);

namespace qlsbench::random {
namespace {

/// With more threads, the last digits would depend on their number.
void keep_blas_to_one_thread() {
  static std::once_flag once;
  if (openblas_set_num_threads != nullptr) std::call_once(once, openblas_set_num_threads, 1);
}

arma::cx_mat haar_unitary(arma::uword size, Stream stream) {
  arma::cx_mat normals(size, size, arma::fill::none);
  for (std::complex<double>& entry : normals) entry = stream.normal();
  arma::cx_mat q;
  arma::cx_mat r;
  if (!arma::qr(q, r, normals)) throw Error("a QR decomposition failed");
  // Only with a positive diagonal in R is Q Haar distributed, and what Gram–Schmidt gives.
  for (arma::uword k = 0; k < size; ++k) q.col(k) *= r(k, k) / std::abs(r(k, k));
  return q;
}

/// The paper's step 5, by Fisher and Yates.
std::vector<std::uint32_t> permutation(const Key& key, std::int64_t size) {
  std::vector<std::uint32_t> places(size);
  std::iota(places.begin(), places.end(), 0);
  Stream stream(key, Purpose::permutation);
  for (std::size_t i = places.size(); i > 1; --i) std::swap(places[i - 1], places[stream.below(i)]);
  return places;
}

}  // namespace

void form_blocks(const Identity& identity, const VisitBlock& visit) {
  keep_blas_to_one_thread();
  const Key key = identity.key();
  const BlockLayout layout(key, identity.size, identity.largest_block());
  Spectrum spectrum(key, identity.size, identity.kappa);
  const double total_weight = spectrum.sums().of_rhs;
  Stream phases(key, Purpose::phases);

  std::vector<Mode> modes;
  for (Block block; block.end() < identity.size;) {
    block = layout.block_at(block.end());
    spectrum.read(block, modes);
    std::stable_sort(modes.begin(), modes.end(),
                     [](Mode x, Mode y) { return x.eigenvalue > y.eigenvalue; });

    const arma::cx_mat u = haar_unitary(modes.size(), unitary_stream(key, block));
    arma::cx_mat u_d = u;
    arma::cx_vec g(modes.size());
    for (arma::uword k = 0; k < modes.size(); ++k) {
      u_d.col(k) *= modes[k].eigenvalue;
      g(k) = std::polar(std::sqrt(modes[k].weight / total_weight),
                        2 * std::numbers::pi * phases.uniform());
    }
    arma::cx_mat a = u_d * u.t();
    if (block.size == 1) a(0, 0) = modes[0].eigenvalue;  // without the round-off in |U|² = 1
    const arma::cx_vec b = u * g;
    visit(block, {a.memptr(), a.n_elem}, {b.memptr(), b.n_elem});
  }
}

void write_instance(const Identity& identity, const std::filesystem::path& folder) {
  using Writer = MatrixMarketWriter;
  const std::int64_t n = identity.size;
  const std::int64_t entries = BlockLayout(identity.key(), n, identity.largest_block()).entries();
  const std::vector<std::uint32_t> places = permutation(identity.key(), n);
  std::vector<std::complex<double>> rhs(n);

  Writer matrix(folder / "A.mtx", Writer::Field::complex, Writer::Symmetry::hermitian, n, n,
                (entries + n) / 2);
  form_blocks(identity, [&](const Block& block, auto a, auto b) {
    const std::uint32_t* place = &places[block.first_row];
    for (std::int64_t j = 0; j < block.size; ++j) {
      rhs[place[j]] = b[j];
      matrix.add(place[j], place[j], a[j * block.size + j].real());
      for (std::int64_t i = 0; i < block.size; ++i) {
        if (place[i] > place[j]) matrix.add(place[i], place[j], a[j * block.size + i]);
      }
    }
  });
  matrix.commit();

  Writer vector(folder / "b.mtx", Writer::Field::complex, n);
  for (const std::complex<double> value : rhs) vector.add(value);
  vector.commit();
}

}  // namespace qlsbench::random
