# MUMPS, Scotch and OpenBLAS as one object of the estimator library, with their symbols made local.
# A program may then hold any other MUMPS, MPI or BLAS, as deal.II and NumPy do: neither side can
# reach the other's. This BLAS starts no threads, and nothing is loaded when a program starts.
set(mumps_archives)
foreach(name dmumps_seq zmumps_seq mumps_common_seq pord_seq mpiseq_seq esmumps scotch scotcherr)
  find_library(QLSBENCH_${name}_ARCHIVE lib${name}.a REQUIRED)
  list(APPEND mumps_archives ${QLSBENCH_${name}_ARCHIVE})
endforeach()
find_file(QLSBENCH_OPENBLAS_ARCHIVE openblas-pthread/libopenblas.a
  PATHS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE} REQUIRED)
list(APPEND mumps_archives ${QLSBENCH_OPENBLAS_ARCHIVE})

# Calls of these go to measure/factor/dense_kernels.cpp.
set(diverted dgemm_ zgemm_ dtrsm_ ztrsm_ cabs getenv)
# These stay visible, with a prefix that the sources get as a macro.
set(kept dgemm_ zgemm_ dtrsm_ ztrsm_ dgemv_ zgemv_ dtrsv_ dgebrd_ dormbr_ dbdsqr_ dmumps_c zmumps_c)
foreach(name contextBindGraph contextExit contextInit contextOptionSetNum contextRandomClone
             contextRandomSeed contextThreadSpawn graphBuild graphExit graphInit graphOrder
             stratExit stratGraphOrder stratInit)
  list(APPEND kept SCOTCH_${name})
endforeach()

set(link_flags)
set(objcopy_flags)
set(macros)
foreach(name ${diverted})
  string(REGEX REPLACE "_$" "" ours qlsbench_diverted_${name})
  list(APPEND link_flags -Wl,--wrap=${name})
  list(APPEND objcopy_flags --redefine-sym=__wrap_${name}=${ours})
endforeach()
foreach(name ${kept})
  list(APPEND link_flags -Wl,--undefined=${name})
  # GNU's objcopy wants -G with the new name, and LLVM's with the old.
  list(APPEND objcopy_flags --redefine-sym=${name}=qlsbench_${name} -G qlsbench_${name} -G ${name})
  list(APPEND macros ${name}=qlsbench_${name})
endforeach()

set(mumps_object ${CMAKE_CURRENT_BINARY_DIR}/mumps.o)
# -d gives Fortran's common blocks a place, without which they could not be made local.
add_custom_command(OUTPUT ${mumps_object}
  COMMAND ${CMAKE_CXX_COMPILER} -r -nostdlib -Wl,-d,-z,noexecstack -o ${mumps_object}.whole
          ${link_flags} -Wl,--start-group ${mumps_archives} -Wl,--end-group
  COMMAND ${CMAKE_OBJCOPY} ${objcopy_flags} ${mumps_object}.whole ${mumps_object}
  COMMAND ${CMAKE_COMMAND} -E rm ${mumps_object}.whole
  DEPENDS ${mumps_archives} COMMENT "Joining MUMPS, Scotch and OpenBLAS" VERBATIM)
target_sources(qlsbench_estimator PRIVATE ${mumps_object})
target_link_libraries(qlsbench_estimator PRIVATE -l:libgfortran.so.5)
set_source_files_properties(
  measure/factor/dense_kernels.cpp measure/factor/multifrontal.cpp measure/factor/ordering.cpp
  PROPERTIES COMPILE_DEFINITIONS "${macros}")
