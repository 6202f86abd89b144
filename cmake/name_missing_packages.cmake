# Someone who runs pip has not read our list of packages, so all that are missing are named at once.
set(missing)
foreach(pair libarchive-dev=archive.h libboost-dev=boost/version.hpp libcli11-dev=CLI/App.hpp
             libeigen3-dev=Eigen/Core libfast-float-dev=fast_float/fast_float.h
             libfmt-dev=fmt/format.h libhdf5-dev=hdf5.h libmumps-seq-dev=libdmumps_seq.a
             libopenblas-pthread-dev=openblas-pthread/libopenblas.a libscotch-dev=libscotch.a
             libssl-dev=openssl/evp.h libsuitesparse-dev=klu.h libyaml-cpp-dev=yaml-cpp/yaml.h
             zlib1g-dev=zlib.h)
  string(REPLACE = ";" pair ${pair})
  list(POP_FRONT pair package file)
  unset(found)
  find_file(found ${file} PATHS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}
    PATH_SUFFIXES eigen3 hdf5/serial suitesparse NO_CACHE)
  if(NOT found)
    string(APPEND missing " ${package}")
  endif()
endforeach()
if(missing)
  message(FATAL_ERROR "qlsbench needs libraries that are not installed. On Debian or Ubuntu:\n"
                      "  sudo apt-get install${missing}\n")
endif()
