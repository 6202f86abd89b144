# By pattern, so that a new solver needs no line here.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
target_sources(qlsbench_estimator PRIVATE ${sources})

# Headers only, so the installed package does not ask for it.
find_package(Boost 1.74 REQUIRED)
target_include_directories(qlsbench_estimator SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
