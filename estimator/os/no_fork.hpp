#pragma once

namespace qlsbench {

/// While this lives, a `fork` on any other thread waits. A child has only the thread that forked,
/// so it could never release a lock, or finish a change of global state, that another thread had
/// begun. Make one before taking such a lock. They may nest, and never wait for each other.
class NoFork {
 public:
  NoFork();
  NoFork(const NoFork&) = delete;
  NoFork& operator=(const NoFork&) = delete;
  ~NoFork();
};

}  // namespace qlsbench
