# What the two libraries link. The installed package includes this file too.
find_package(Threads REQUIRED)
# Eigen 5 declines a request for 3.4, though it offers all that we use.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "qlsbench needs Eigen 3.4 or later, and found ${Eigen3_VERSION}")
endif()
find_package(fmt 9 REQUIRED)
find_package(yaml-cpp 0.7 REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp) # before 0.8
  add_library(yaml-cpp::yaml-cpp INTERFACE IMPORTED)
  target_link_libraries(yaml-cpp::yaml-cpp INTERFACE yaml-cpp)
endif()
find_package(LibArchive REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(ZLIB REQUIRED)

# SuiteSparse 5 ships no CMake package. KLU is under the LGPL, so it is linked as a shared library.
find_path(SuiteSparse_INCLUDE_DIR klu.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(SuiteSparse_AMD_LIBRARY amd REQUIRED)
find_library(SuiteSparse_KLU_LIBRARY klu REQUIRED)
foreach(part AMD KLU)
  if(NOT TARGET SuiteSparse::${part})
    add_library(SuiteSparse::${part} UNKNOWN IMPORTED)
    set_target_properties(SuiteSparse::${part} PROPERTIES
      IMPORTED_LOCATION ${SuiteSparse_${part}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${SuiteSparse_INCLUDE_DIR})
  endif()
endforeach()
