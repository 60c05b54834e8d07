# What `cmake --install` puts in place, so that find_package(pivotwise) finds it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/pivotwise)
install(TARGETS pivotwise EXPORT pivotwise INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY cpp/pivotwise ${PIVOTWISE_GENERATED}/pivotwise
  TYPE INCLUDE FILES_MATCHING PATTERN "*.hpp")
include(cmake/moved_headers.cmake)
install(EXPORT pivotwise NAMESPACE pivotwise:: FILE pivotwiseConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(pivotwiseConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/pivotwiseConfigVersion.cmake DESTINATION ${package_dir})
