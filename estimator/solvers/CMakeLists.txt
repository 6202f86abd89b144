# By pattern, so that a new solver needs no line here.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
target_sources(qlsbench_estimator PRIVATE ${sources})
# Solvers may share the names of their own functions.
set_source_files_properties(${sources} TARGET_DIRECTORY qlsbench_estimator
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Headers only, so the installed package does not ask for it.
find_package(Boost 1.74 REQUIRED)
target_include_directories(qlsbench_estimator SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
